"""No lighter girder, open deck or sag rod passes. Each is given as an input, so the searches play no part."""

import random
from itertools import product

import pytest

import calc
from calc.core import InputError, Q, Solution, table
from calc.registry import find_sheet
from calc.steel.grades import strengths
from calc.steel.plate_girder.sizes import DEPTHS, WIDTHS
from calc.steel.plates import THICKNESSES
from tests.helpers import failed
from tests.ranges import SCALE
from tests.rivals import passes
from tests.working import example

E, PLATES = 206_000, ("h_w", "t_w", "b_f", "t_f")
GIRDERS = [
    {"l": 12, "q": 150, "q_n": 126, "steel": "С255"},
    {"l": 24, "q": 104, "q_n": 88, "steel": "С390"},  # deflection governs, so the web may be very slender
    {"l": 18, "q": 80, "q_n": 68, "steel": "С390", "change": True},
    {"l": 12, "q": 150, "q_n": 126, "steel": "С255", "norm": "SNiP", "l_ef": "12 m"},
    {"l": 12, "q": 150, "q_n": 126, "steel": "С255", "l_ef": "6 m"},  # a wide flange waives the lateral check
]


def some_girder(rng):
    l, q = rng.choice([6, 9, 12, 15, 18, 24]), round(25 * 12 ** rng.random())
    modes = [
        {"change": True},
        {"add_weight": True},
        {"l_ef": f"{l / rng.randint(1, 4)} m"},
        {"n_0": rng.choice([250, 600])},
        {"h_max": f"{80 * l} mm"},
        {"bearing": "inner"},
        {"longitudinal": True},
        {"F_loc": f"{q} kN", "b_loc": "120 mm"},
    ]
    girder = {"l": l, "q": q, "q_n": round(0.85 * q), "steel": rng.choice(["С245", "С255", "С390"])}
    first, second = rng.sample(modes, 2)
    return girder | {"norm": rng.choice(["SP", "SNiP"])} | first | second


def yield_strengths(girder):
    found = {}
    for t in THICKNESSES:
        try:
            found[t] = strengths(Solution(girder.get("norm", "SP")), girder["steel"], "plate", Q(t, "mm")).R_y.magnitude
        except InputError:
            continue
    return found


def area(h_w, t_w, b_f, t_f):
    return h_w * t_w + 2 * b_f * t_f


def lighter_stock(girder, chosen):
    """What the sheet says that it searches, heaviest first."""
    R, limit, found = yield_strengths(girder), area(*chosen) - 1, []
    pairs = [(t_w, t_f) for t_w, t_f in product(R, R) if 6 <= t_w <= t_f <= min(3 * t_w, 60) and t_f >= 8]
    for h_w, (t_w, t_f) in product(DEPTHS, pairs):
        h = h_w + 2 * t_f
        widest = min(h / 1.5, t_w + t_f * (E / R[t_f]) ** 0.5, (limit - h_w * t_w) / (2 * t_f))
        if h / 5 <= widest and 3 * h_w <= 1000 * girder["l"] and h_w / t_w * (R[t_w] / E) ** 0.5 <= 10:
            found += [(h_w, t_w, b_f, t_f) for b_f in WIDTHS if h / 5 <= b_f <= widest]
    return sorted(found, key=lambda sizes: -area(*sizes)), R


def has_a_chance(girder, R, h_w, t_w, b_f, t_f):
    """By beam theory, so that the sample is not spent on the hopeless."""
    l, h = 1000 * girder["l"], h_w + 2 * t_f
    I = (b_f * h**3 - (b_f - t_w) * h_w**3) / 12
    sigma, f = girder["q"] * l**2 / 8 * h / 2 / I, 5 * girder["q_n"] * l**4 / (384 * E * I)
    is_stocky = girder.get("longitudinal") or h_w / t_w * (sigma / E) ** 0.5 <= 6
    is_strong = sigma <= R[t_f] and girder["q"] * l / 2 / (h * t_w) <= 0.58 * R[t_w]
    return is_stocky and is_strong and f <= l / girder.get("n_0", 400)


def rivals(girder, chosen, rng):
    stock, R = lighter_stock(girder, chosen)
    nearest = {}  # by the sizes that differ: a step in one, or a trade between two
    for sizes in stock:
        nearest.setdefault(tuple(a != b for a, b in zip(sizes, chosen, strict=True)), sizes)
    likely = [sizes for sizes in stock if has_a_chance(girder, R, *sizes)]
    steps = [sizes for change, sizes in nearest.items() if sum(change) <= 2]
    return {*steps, *likely[:6], *rng.sample(likely, min(8, len(likely))), *rng.sample(stock, min(2, len(stock)))}


def girder_passes(inputs):
    """A web of given thickness gets a longitudinal stiffener unasked; a selected one never does."""
    try:
        report = calc.solve("plate-girder", inputs)
    except InputError:
        return False
    return report.ok and ("h_1" not in report.results or "longitudinal" in inputs)


def test_no_lighter_girder_passes():
    rng, faults, compared = random.Random("plate-girder"), [], 0
    for girder in [*GIRDERS, *(some_girder(rng) for _ in range(4 * SCALE))]:
        inputs = girder | {"l": f"{girder['l']} m", "q": f"{girder['q']} kN/m", "q_n": f"{girder['q_n']} kN/m"}
        report = calc.solve("plate-girder", inputs)
        if not report.ok:
            continue
        chosen = tuple(report.results[key].m_as("mm") for key in PLATES)
        for sizes in rivals(girder, chosen, rng):
            compared += 1
            if girder_passes(inputs | {key: f"{size} mm" for key, size in zip(PLATES, sizes, strict=True)}):
                faults.append((sizes, chosen, inputs))
    assert compared > 100 and not faults, "\n".join(map(str, faults[:3]))


@pytest.mark.parametrize(
    ("changes", "key", "stock"),
    [
        ({"change": True}, "b_f1", [b for b in WIDTHS if b >= 210]),  # half of the main flange
        ({"change": True, "l_ef": "4 m"}, "b_f1", [b for b in WIDTHS if b >= 210]),
        ({}, "k_f_p", range(4, 10)),
        ({"norm": "SNiP"}, "k_f", range(4, 10)),
    ],
)
def test_no_smaller_part_of_a_girder_passes(changes, key, stock):
    given = {"h_w": "1240 mm", "t_w": "10 mm", "b_f": "420 mm", "t_f": "18 mm", "q": "158 kN/m"} | changes
    report = example("plate-girder", **given)
    smaller = [size for size in stock if size < report.results[key].m_as("mm")]
    assert report.ok and smaller
    assert not any(example("plate-girder", **given, **{key: f"{size} mm"}).ok for size in smaller)


@pytest.mark.parametrize("changes", [{}, {"norm": "SNiP"}, {"F_loc": "100 kN", "b_loc": "150 mm", "q": "140 kN/m"}])
def test_no_fewer_panels_pass(changes):
    given = {"h_w": "1240 mm", "t_w": "8 mm", "b_f": "420 mm", "t_f": "18 mm"} | changes
    report = example("plate-girder", **given)
    fewer = range(4, round(12_000 / report.results["a"].m_as("mm")))
    assert report.ok and fewer
    assert not any(example("plate-girder", **given, a=f"{12_000 / count} mm").ok for count in fewer)


def test_a_narrowed_flange_does_not_call_for_a_longitudinal_stiffener():
    # λ̄ = 1790 / 10 · √(380 / 206 000) = 7.69 is within 5.5 √(380 / σ) up to σ = 194 MPa.
    given = {"l": "24 m", "q": "60 kN/m", "q_n": "50 kN/m", "steel": "С390", "change": True, "x_1": "6 m"}
    given |= {"h_w": "1790 mm", "t_w": "10 mm", "b_f": "480 mm", "t_f": "22 mm"}
    results = calc.solve("plate-girder", given).results
    assert "h_1" not in results and 180 < results["sigma_1"].m_as("MPa") < 194.5
    assert calc.solve("plate-girder", given | {"longitudinal": True}).results["b_f1"] < results["b_f1"]


def test_the_search_counts_on_the_waiver_of_the_lateral_check():
    # 240 mm is stressed to 0.998 and needs no check up to 3.97 m; with so heavy a web φ_b would be 0.92.
    plates = {"h_w": "1090 mm", "t_w": "30 mm", "t_f": "16 mm", "R_y": "240 MPa"}
    report = example("plate-girder", **plates, q="132.5 kN/m", q_n="100 kN/m", l_ef="3.95 m")
    assert report.ok and report.results["b_f"].m_as("mm") == 240


def test_no_lighter_expanded_metal_passes():
    sheet, rng, compared = find_sheet("deck-grating"), random.Random("deck-grating"), 0
    masses = {row["name"]: row["mass"] for row in table("steel/deck_expanded_metal").rows}
    for _ in range(20 * SCALE):
        inputs = {"l": f"{rng.randint(500, 1400)} mm", "q_n": f"{20 ** rng.random():.2f} kPa"}
        inputs |= rng.choice([{}, {"ends": "clamped"}, {"P_n": "1 kN/m"}])
        chosen = sheet.solve(inputs).solution
        for name in (name for name in masses if not chosen.ok or masses[name] < chosen.results["mass"]):
            compared += 1
            assert not passes(sheet, inputs | {"grating": name}), (name, inputs)
    assert compared


@pytest.mark.parametrize(("id", "changes"), [("purlin", {"alpha": "12 deg"}), ("wall-girt", {"norm": "SNiP"})])
def test_no_thinner_sag_rod_passes(id, changes):
    chosen = example(id, n=24, **changes)
    thinner = [d for d in (16, 18, 20, 22, 24, 27, 30) if d < chosen.results["d"].m_as("mm")]
    assert chosen.ok and thinner
    assert all(failed(example(id, n=24, d=f"{d} mm", **changes)) == {"rod"} for d in thinner)


@pytest.mark.parametrize(
    ("id", "inputs", "key", "lighter"),
    [
        ("deck-plate", {"l": "700 mm", "q_n": "8.4 kPa", "scheme": "clamped", "n_0": 100, "t_f": "12 mm"}, "t", "4 mm"),
        ("deck-plate", {"l": "500 mm", "q_n": "20 kPa", "scheme": "averaged", "n_0": 100, "t_f": "12 mm"}, "t", "4 mm"),
        ("deck-rib", {"l": "1 m", "a": "1 m", "q_n": "3.7 kPa", "t": "4 mm", "rib": "angle"}, "section", "50x3"),
    ],
)
def test_a_part_too_thin_for_its_weld_is_passed_over(id, inputs, key, lighter):
    inputs = inputs | {"norm": "SNiP", "steel": "С245"}
    assert failed(calc.solve(id, inputs | {key: lighter})) == {"weld_leg_max"}
    assert calc.solve(id, inputs).ok
