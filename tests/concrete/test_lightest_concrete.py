"""The column and the slab select the lightest of the stock that their pages in docs/sheets describe."""

from math import pi

from tests.rivals import assert_no_rival_passes, grid, lighter

BARS = (10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40)


def steel(n_s, d_s):
    return n_s * pi * d_s**2 / 4


def column(rng):
    norm, N = rng.choice(["SP", "SNiP"]), round(600 * 15 ** rng.random())
    inputs = {
        "norm": norm,
        "N": f"{N} kN",
        "N_l": f"{N * rng.choice([0.5, 0.8, 1]):g} kN",
        "l": f"{rng.uniform(2.5, 9):.1f} m",
        "concrete": rng.choice(["B20", "B25", "B30", "B40"]),
        "rebar": rng.choice({"SP": ["A400", "A500"], "SNiP": ["A-II", "A-III"]}[norm]),
        "cage": rng.choice(["welded", "tied"]),
        "casting": rng.choice(["flat", "upright"]),
        "cover": rng.choice(["20 mm", "20 mm", "40 mm"]),
    }
    return inputs | rng.choice([{}, {}, {"b": "400 mm"}, {"h": "500 mm"}])


def cages(b, h):
    """Up to 3 % of steel and one bar to 100 mm of the perimeter, and no six or ten bars in a square."""
    counts = [n for n in range(4, int(2 * (b + h) / 100) + 1, 2) if b != h or n not in (6, 10)]
    return [cage for cage in grid(n_s=counts, d_s=BARS[3:]) if steel(**cage) <= 0.03 * b * h]


def column_rivals(rng, inputs, r):
    sides = {"b": r["b"], "h": r["h"]}
    for cage in lighter(rng, cages(**sides), steel, {"n_s": r["n_s"], "d_s": r["d_s"]}):
        yield sides | cage
    smaller = {key: side if key in inputs else side - 50 for key, side in sides.items()}
    if min(smaller.values()) >= 300:
        for cage in lighter(rng, cages(**smaller), steel, {"n_s": 60, "d_s": 40}):
            yield smaller | cage


def test_no_smaller_column_and_no_lighter_cage_passes():
    assert_no_rival_passes("rc-column", column, column_rivals, 30)


def slab(rng):
    norm, kind = rng.choice(["SP", "SNiP"]), rng.choice(["hollow", "ribbed"])
    inputs = {
        "norm": norm,
        "kind": kind,
        "l": f"{rng.uniform(4, 7 if kind == 'hollow' else 12):.2f} m",
        "q": f"{rng.uniform(6, 24 if kind == 'hollow' else 60):.1f} kN/m",
        "b_f": f"{rng.choice([960, 1160, 1460, 1760])} mm",
        "concrete": rng.choice(["B20", "B25", "B30", "B40"]),
        "rebar": rng.choice({"SP": ["A600", "A800"], "SNiP": ["A-IV", "A-V"]}[norm]),
    }
    if norm == "SNiP":
        inputs |= {"tensioning": rng.choice(["mechanical", "electrothermal"]), "rebar_w": rng.choice(["A-I", "Вр-I"])}
    return inputs


def tendons(r):
    """An odd number of bars is symmetric only where a web lies on the axis."""
    if r["kind"] == "ribbed":
        return grid(n_s=(2, 4, 6), d_s=BARS[:10])
    return grid(n_s=[n for n in range(2, r["n_voids"] + 2) if n % 2 == 0 or r["n_voids"] % 2 == 0], d_s=BARS[:7])


def slab_rivals(rng, inputs, r):
    bars, depth = {"n_s": r["n_s"], "d_s": r["d_s"]}, {"h": r["h"]}
    for sizes in lighter(rng, tendons(r), steel, bars):
        yield depth | sizes
    if "d_sw" in r:
        stock = grid(d_sw=(4, 5, 6, 8, 10), spacing=(50, 60, 70, 80, 90, 100, 125, 150, 175, 200, 250, 300))
        stock = [each for each in stock if (each["d_sw"] < 6) == (inputs.get("rebar_w") == "Вр-I")]
        chosen = {"d_sw": r["d_sw"], "spacing": r["spacing"]}
        for sizes in lighter(rng, stock, lambda d_sw, spacing: d_sw**2 / spacing, chosen):
            yield depth | bars | sizes
    if r["kind"] == "ribbed" and r["h"] - 50 >= max(1000 * float(inputs["l"].split()[0]) / 20, 200):
        for sizes in tendons(r):
            # A rib holds a bar and two covers of its diameter, so thicker bars would make the slab heavier.
            if 0.8 <= steel(**sizes) / steel(**bars) <= 2 and 6 * sizes["d_s"] <= r["b"]:
                yield {"h": r["h"] - 50} | sizes


def test_no_shallower_slab_and_no_lighter_bars_or_stirrups_pass():
    assert_no_rival_passes("rc-slab", slab, slab_rivals, 20)
