"""The post selects the lightest section, and for it the shallowest chord."""

from calc.core import table
from tests.rivals import assert_no_rival_passes, grid, lighter

SAWN = [{"b": row["b"].magnitude, "h": row["h"].magnitude} for row in table("timber/sawn").rows]


def post(rng):
    joint = rng.choice(["none", "butt", "notch"])
    inputs = {
        "norm": rng.choice(["SP", "SNiP"]),
        "N": f"{15 * (30 if joint == 'none' else 8) ** rng.random():.0f} kN",
        "l": f"{rng.uniform(1, 5):.1f} m",
        "timber_grade": rng.choice([1, 2]),
        "joint": joint,
    }
    inputs |= {"alpha": f"{rng.randint(25, 60)} deg"} if joint == "notch" else rng.choice([{}, {"timber_form": "log"}])
    return inputs | rng.choice([{}, {}, {"l_ef_y": "1 m"}, {"d_hole": "30 mm"}, {"a_cut": "15 mm"}])


def best_notch(h_c):
    """The deepest notch allowed, in steps of 5 mm, and the longest end that counts."""
    h_n = h_c // 15 * 5
    return {"h_c": h_c, "h_n": h_n, "l_sh": 10 * h_n}


def rivals(rng, inputs, r):
    if "D" in r:
        yield from lighter(rng, grid(D=range(100, 401, 10)), lambda D: D, {"D": r["D"]})
        return
    section = {"b": r["b"], "h": r["h"]}
    for sizes in lighter(rng, SAWN, lambda b, h: b * h, section):
        yield sizes
        if "h_c" in r:
            yield sizes | best_notch(250)
    for h_c in range(100, int(r.get("h_c", 0)), 25):
        yield section | best_notch(h_c)


def test_no_lighter_section_or_shallower_chord_passes():
    assert_no_rival_passes("timber-post", post, rivals, 30)
