"""The foundations select the lightest of the stock that their pages in docs/sheets describe."""

from math import ceil

from calc.registry import find_sheet
from tests.rivals import assert_no_rival_passes, grid, lighter
from tests.working import example

MESHES = grid(d_s=(10, 12, 14, 16, 18, 20, 22, 25, 28, 32), spacing=(100, 150, 200))
GROUPS = (4, 5, 6, 8, 9, 12, 16, 20, 25)


def number(inputs, key, default=None):
    return float(inputs[key].split()[0]) if key in inputs else default


def footing(rng):
    kind, N = rng.choice(["strip", "pad", "eccentric"]), round(400 * 20 ** rng.random())
    inputs = {
        "norm": rng.choice(["SP", "SNiP"]),
        "N": f"{N / 5:g} kN/m" if kind == "strip" else f"{N} kN",
        "d": f"{rng.uniform(1.5, 3):.1f} m",
        "b_c": f"{rng.choice([300, 400, 600])} mm",
        "concrete": rng.choice(["B15", "B20", "B30", "B45"]),
        "a": rng.choice(["60 mm", "60 mm", "50 mm"]),
    }
    if kind == "eccentric":
        inputs["M"] = f"{N * rng.uniform(0.05, 0.6):.0f} kN*m"
    soil = {"soil": "fine-sand", "phi": f"{rng.randint(22, 34)} deg", "c": "2 kPa", "gamma_II": "18 kN/m**3"}
    return inputs | rng.choice([soil, {"R": f"{rng.randint(150, 500)} kPa"}])


def footing_rivals(rng, inputs, r):
    base, column = {key: r[key] for key in "bl" if key in r}, number(inputs, "b_c") / 1000
    b, l, ratio = r["b"], r.get("l"), 1.2 if "M" in inputs else 1
    for narrower in (b - 0.1, b - 0.2, b - 0.1 * rng.randint(3, 9)):
        if narrower >= column + 0.2 - 1e-9:
            yield {"b": narrower} | ({"l": ceil(10 * ratio * narrower - 1e-6) / 10} if l else {})

    def concrete(h, n_steps):
        """Equal ledges, but for rounding each step's edge to 50 mm."""

        def side(whole, level):
            return whole - ceil(10 * (whole - column) * level / n_steps - 0.5 - 1e-9) / 10

        return h / n_steps * sum(side(b, level) * (side(l, level) if l else 1) for level in range(n_steps))

    def steel(d_s, spacing):
        """A pad's bars are counted, the outer ones 50 mm from the edges."""
        lengths = [(ceil((1000 * side - 100) / spacing - 1e-6) + 1) * other for side, other in ((b, l), (l, b)) if l]
        return d_s**2 * (sum(lengths) or 1 / spacing)

    body, mesh = {"h": r["h"], "n_steps": r["n_steps"]}, {"d_s": r["d_s"], "spacing": r["spacing"]}
    counts = [n for n in (1, 2, 3) if n == 1 or ((l or b) - column) / 2 >= 0.15 * n]
    bodies = [{"h": round(n * step, 2), "n_steps": n} for n in counts for step in (0.3, 0.45, 0.6, 0.75, 0.9)]
    thickest = max(each["d_s"] for each in MESHES if each["d_s"] <= number(inputs, "a", 60) - 35)
    for sizes in lighter(rng, bodies, concrete, body):
        yield base | sizes | {"d_s": thickest, "spacing": 100}
    for sizes in lighter(rng, MESHES, steel, mesh):
        yield base | body | sizes


def test_no_narrower_base_smaller_body_or_lighter_mesh_passes():
    assert_no_rival_passes("footing", footing, footing_rivals, 25)


def piles(rng):
    """Each layer is stronger than the one above, so no length is passed over for a weaker layer under its tip."""
    N, top = round(600 * 10 ** rng.random()), {"soil": "loam", "t": f"{rng.uniform(2, 7):.1f} m", "I_L": 0.75}
    middle = {"soil": rng.choice(["silty-sand", "fine-sand"]), "t": f"{rng.uniform(1, 6):.1f} m"}
    inputs = {
        "norm": rng.choice(["SP", "SNiP"]),
        "N": rng.choice([f"{N} kN", f"{N / 5:g} kN/m"]),
        "d": f"{rng.uniform(1, 2):.1f} m",
        "b_pile": f"{rng.choice([250, 300, 350])} mm",
        "concrete": rng.choice(["B10", "B15", "B20", "B25"]),
        "layers": [top, middle, {"soil": rng.choice(["medium-sand", "gravelly-sand"]), "t": "20 m"}],
    }
    return inputs | rng.choice([{}, {}, {"h_cap": "0.4 m"}, {"h_cap": "0.7 m"}])


def pile_rivals(rng, inputs, r):
    """The selection leaves room for the piles' weight under both norms, so the rivals must carry it."""
    under_wall, closest = "n_rows" in r, 3 * number(inputs, "b_pile", 300) / 1000
    if under_wall:
        chosen = {"n_rows": r["n_rows"], "l_pile": r["l_pile"]}
        stock, weight = grid(n_rows=(1, 2, 3), l_pile=range(3, 17)), lambda n_rows, l_pile: 100 * n_rows + l_pile
    else:
        chosen = {"n": r["n"], "l_pile": r["l_pile"]}
        stock, weight = grid(n=GROUPS, l_pile=range(3, 17)), lambda n, l_pile: n * l_pile
    for sizes in lighter(rng, stock, weight, chosen):
        for h_cap in [r["h_cap"]] if "h_cap" in inputs else {r["h_cap"], r["h_cap"] + 0.3}:
            yield sizes | {"spacing": closest, "h_cap": h_cap, "pile_weight": True}
    if "h_cap" not in inputs and r["h_cap"] > 0.45:
        yield chosen | {"spacing": r["spacing"], "h_cap": r["h_cap"] - 0.1, "pile_weight": True}
    if under_wall and r["spacing"] + 0.05 < 2 * closest + 1e-9:
        yield chosen | {"spacing": r["spacing"] + 0.05, "h_cap": r["h_cap"], "pile_weight": True}


def test_no_fewer_or_shorter_piles_and_no_lower_cap_pass():
    assert_no_rival_passes("pile-foundation", piles, pile_rivals, 20)


def test_piles_of_weak_concrete_stand_closer_than_the_soil_asks():
    layers = [{"soil": "loam", "t": "3 m", "I_L": 0.75}, {"soil": "gravelly-sand", "t": "20 m"}]
    report = example("pile-foundation", N="500 kN/m", concrete="B10", l_pile="8 m", layers=layers)
    # The pile holds 0.9 · 0.6 · 900 + 34 · 4.52 = 640 kN; less its 20 kN, that is 1.22 m of a wall of 507 kN/m.
    assert report.ok and report.results["n_rows"] == 1
    assert report.results["spacing"].m_as("m") == 1.2 < report.results["spacing_max"].m_as("m") - 0.3


def settling(rng):
    N = round(400 * 10 ** rng.random())
    layers = [
        {"t": f"{t:.1f} m", "gamma": "18 kN/m**3", "E": f"{rng.choice([4, 6, 10, 20, 30])} MPa"}
        for t in (rng.uniform(2.5, 5), rng.uniform(1, 4), 60)
    ]
    return {
        "norm": rng.choice(["SP", "SNiP"]),
        "d": f"{rng.uniform(1, 2.4):.1f} m",
        "R": f"{rng.randint(150, 400)} kPa",
        "s_u": f"{rng.choice([3, 5, 8])} cm",
        "layers": layers,
    } | rng.choice([{"N_n": f"{N} kN"}, {"N_n": f"{N} kN", "l": "3 m"}, {"N_n": f"{N / 5:g} kN/m"}])


def narrower_bases(rng, _inputs, r):
    return lighter(rng, grid(b=[k / 10 for k in range(3, 600)]), lambda b: b, {"b": r["b"]})


def test_no_narrower_base_settles_within_the_limit():
    start = {key: value for key, value in find_sheet("settlement").example.items() if key not in ("b", "l")}
    assert_no_rival_passes("settlement", settling, narrower_bases, 20, start)
