"""No lighter upper part, lower part or traverse passes. Each is given as an input, which bypasses the sieves."""

import random
from functools import cache
from itertools import product
from math import ceil

import pytest

import calc
from calc.core import InputError, Q
from calc.registry import find_sheet
from calc.steel import angles, i_sections
from calc.steel.local_buckling import REDUCED_WEB
from calc.steel.welded_i import DEPTHS, WIDTHS
from tests.ranges import SCALE
from tests.rivals import between, greatest_factor, likeliest, millimetres, passes, plates

SOLID, LACED, STEP = map(find_sheet, ("eccentric-column", "laced-column", "column-step"))
PLATES, CHANNEL = ("h", "b_f", "t_w", "t_f"), ("h_w", "t_w", "b_f", "t_f", "h")


def common(rng, seed):
    return {"norm": ("SP", "SNiP")[seed % 2], "steel": rng.choice(["С245", "С255", "С345"])}


def scaled(inputs, factor):
    rows = [dict(row) for row in inputs["combinations"]]
    for row in rows:
        for key in ("N", "M", "M_third"):
            if key in row:
                number, unit = row[key].split()
                row[key] = f"{float(number) * factor:.6g} {unit}"
    return inputs | {"combinations": rows}


def solid_inputs(seed):
    if not seed:
        example = dict(SOLID.example)
        return {"combinations": [{key: example.pop(key) for key in ("N", "M", "Q")}]} | example
    rng = random.Random(f"solid {seed}")
    N, e = between(rng, 100, 4000), between(rng, 0.01, 5)
    M = min(N * e, 2500) if seed % 7 else 0
    rows = [{"N": f"{M / e or N:.0f} kN", "M": f"{M:.1f} kN*m", "Q": f"{M / between(rng, 2, 20):.1f} kN"}]
    if rng.random() < 0.3:
        rows[0]["M_third"] = f"{M * rng.uniform(0.3, 1):.1f} kN*m"
    if rng.random() < 0.3:
        rows.append({"N": f"{1.3 * (M / e or N):.0f} kN", "M": f"{-M / 2:.1f} kN*m"})
    inputs = {"combinations": rows, "l_ef_x": f"{between(rng, 3, 25)} m", "l_ef_y": f"{between(rng, 1.5, 10)} m"}
    inputs |= {"member": rng.choice(["main", "secondary"]), "elastic": rng.random() < 0.3}
    return inputs | common(rng, seed) | rng.choice([{}, {}, {"h": "700 mm"}, {"t_w": f"{8 if M < 1000 else 12} mm"}])


def solid_area(sizes):
    h, b_f, t_w, t_f = sizes
    return h * t_w + 2 * (b_f - t_w) * t_f


@cache
def solid_stock():
    every = product(DEPTHS, WIDTHS, plates(6, 25), plates(8, 40))
    return [(h, b_f, t_w, t_f) for h, b_f, t_w, t_f in every if t_w <= t_f <= 3 * t_w and h / 5 <= b_f <= h]


def solid_is_fit(inputs, sizes):
    """It passes with both curves and, unless the web's thickness is given, with the whole web under any forces."""
    for curve in ("c", "b") if inputs.get("norm") != "SNiP" else (None,):
        for row in inputs["combinations"]:
            try:
                report = calc.solve(
                    SOLID.id, inputs | millimetres(PLATES, sizes) | {"curve": curve, "combinations": [row]}
                )
            except InputError:
                return False
            if not report.ok or ("t_w" not in inputs and report.results["A_red"] < report.results["A"]):
                return False
    return True


def solid_selected(inputs):
    report = calc.solve(SOLID.id, inputs)
    assert report.ok
    return tuple(report.results[key].m_as("mm") for key in PLATES)


@pytest.mark.parametrize("seed", range(16 * SCALE))
def test_eccentric_column(seed):
    inputs = solid_inputs(seed)
    chosen = solid_selected(inputs)
    held = [index for index, key in enumerate(PLATES) if key in inputs]
    stock = [each for each in solid_stock() if all(each[index] == chosen[index] for index in held)]
    lighter = likeliest(stock, solid_area, chosen, random.Random(seed), 6)
    assert lighter or solid_area(chosen) == min(map(solid_area, stock))
    assert solid_is_fit(inputs, chosen) and not [each for each in lighter if solid_is_fit(inputs, each)]
    # A sieve that is a little too strict shows where the section has nothing to spare.
    factor = greatest_factor(lambda factor: solid_is_fit(scaled(inputs, factor), chosen))
    assert solid_area(solid_selected(scaled(inputs, factor))) <= solid_area(chosen)


def laced_inputs(seed):
    if not seed:
        return dict(LACED.example)
    if seed in (1, 2):  # so shallow that the stability of the whole decides, under a moment of either sign
        rows = [{"N": f"{N} kN", "M": f"{M * (-1) ** seed} kN*m"} for N, M in ((2000, 600), (1500, -300))]
        return dict(LACED.example) | {"combinations": rows, "l_ef_x": "30 m", "l_ef_y": "5 m", "h_lower": "750 mm"}
    rng = random.Random(f"laced {seed}")
    N, H = between(rng, 500, 4000), between(rng, 7, 16)
    rows = [
        {"N": f"{N * k:.0f} kN", "M": f"{sign * N * between(rng, 0.2, 1):.0f} kN*m"} for k, sign in ((1, -1), (0.9, 1))
    ]
    inputs = {"combinations": rows, "Q": f"{between(rng, 30, 250)} kN", "l_ef_x": f"{H * rng.uniform(2, 3):.1f} m"}
    inputs |= {"l_ef_y": f"{H / rng.choice([1, 1, 2]):.2f} m", "struts": rng.random() < 0.3}
    modes = [{}, {"symmetric": True}, {"h_lower": "1250 mm"}, {"H_lower": f"{H} m"}, {}]
    return inputs | common(rng, seed) | modes[seed % 5]


@cache
def laced_stock(catalogue, symmetric):
    """{(crane branch, back plate's thickness, flange's width and thickness): (area, inputs)}, in millimetres."""
    stock = {}
    for beam in i_sections.catalogue(catalogue):
        h, A = round(beam.h.m_as("mm"), 3), beam.A.m_as("mm**2")
        if "Д" in beam.name or h < 190 or beam.i_x <= 2.2 * beam.i_y:
            continue
        if symmetric:
            stock[beam.name, 0, 0, 0] = 2 * A, h, {"crane_branch": beam.name}
            continue
        h_w = 10 * ceil(h / 10) + 20
        for t_w, t_f, ratio in product(plates(max(6, h / 50), min(40, h / 14)), plates(8, 40), (9, 12, 14, 16)):
            b_f = 10 * round(ratio * t_f / 10)
            if 0.7 * t_w <= t_f <= 1.7 * t_w and max(80, h / 5) <= b_f <= 0.6 * h:
                branches = {"crane_branch": beam.name, "outer_branch": millimetres(CHANNEL, (h_w, t_w, b_f, t_f, h))}
                stock[beam.name, t_w, b_f, t_f] = A + h_w * t_w + 2 * b_f * t_f, h, branches
    return stock


def laced_is_fit(inputs):
    """It passes, and the back plate works whole."""
    try:
        solution = LACED.solve(inputs).solution
    except InputError:
        return False
    (web,) = (check for check in solution.checks if check.id == "outer_web")
    return solution.ok and (inputs.get("symmetric") or web.clause not in REDUCED_WEB)


@pytest.mark.parametrize("seed", range(9 * SCALE))
def test_laced_column(seed):
    inputs = laced_inputs(seed)
    report = calc.solve(LACED.id, inputs)
    results, depth = report.results, report.results["h_lower"].m_as("mm")
    stock = laced_stock(results["catalogue"], inputs.get("symmetric", False))
    outer = results.get("outer_branch")
    chosen = (results["crane_branch"], *(outer[key].m_as("mm") if outer else 0 for key in CHANNEL[1:4]))
    held = inputs | {"h_lower": f"{depth:g} mm"}
    fitting = [each for each in stock if stock[each][1] <= depth]
    lighter = likeliest(fitting, lambda each: stock[each][0], chosen, random.Random(seed), 3)
    assert report.ok and lighter and not [each for each in lighter if laced_is_fit(held | stock[each][2])]

    built = held | stock[chosen][2] | {"l_b": results["l_b"]}
    pitches = [] if "H_lower" in inputs else [50 * int(ratio * depth / 50) for ratio in (2, 1.7, 1.4)]
    longer = [l_b for l_b in pitches if l_b > results["l_b"].m_as("mm")]
    assert not [l_b for l_b in longer if laced_is_fit(built | {"l_b": f"{l_b} mm"})]
    area = angles.find_angle(results["lacing"], "lacing").A
    smaller = [each for each in angles.catalogue() if each.t >= Q(5, "mm") and each.b >= Q(50, "mm") and each.A < area]
    assert not [each.name for each in smaller[-2:] if passes(LACED, built | {"lacing": each.name})]

    factor = greatest_factor(lambda factor: laced_is_fit(scaled(built, factor)), 1.16, 6)
    assert calc.solve(LACED.id, scaled(held, factor)).results["A"] <= results["A"]


def step_inputs(seed):
    if not seed:
        return dict(STEP.example)
    rng = random.Random(f"step {seed}")
    N = between(rng, 300, 1500)
    inputs = dict(STEP.example) | {
        "D_max": f"{between(rng, 400, 2500)} kN",
        "h_lower": f"{rng.choice([1, 1.25, 1.5, 2])} m",
    }
    inputs["combinations"] = [{"N": f"{N} kN", "M": f"{sign * between(rng, 80, 400)} kN*m"} for sign in (1, -1)]
    inputs |= {"crane_branch": rng.choice(["40Б1", "50Б2", "70Б1"]), "method": rng.choice(["textbook", "guide"])}
    modes = [{}, {"slotted": False}, {"k_f_rib": "14 mm"}, {"offset": "250 mm"}, {"k_f_out": "16 mm"}]
    return inputs | common(rng, seed) | modes[seed % 5]


@pytest.mark.parametrize("seed", range(10 * SCALE))
def test_column_step(seed):
    """A higher or thicker traverse is no weaker, so for each thickness the highest of the lighter ones is tried."""
    inputs = step_inputs(seed)
    report = calc.solve(STEP.id, inputs)
    span = int(STEP.model.read(inputs).h_lower.m_as("mm"))
    heights = range(50 * ceil(0.4 * span / 50), span + 1, 50)
    area = report.results["h_tr"].m_as("mm") * report.results["t_tr"].m_as("mm") if report.ok else 1e9
    held = inputs | {"t_ins": report.results.get("t_ins")}
    lighter = [each for t in plates(10, 40) for each in [(h, t) for h in heights if h * t < area][-2:]]
    assert lighter or area == heights[0] * 10
    assert not [each for each in lighter if passes(STEP, held | millimetres(("h_tr", "t_tr"), each))]
