"""The layout and the analysis adopt the least sizes that their rules allow."""

import random

from calc.core import Q
from calc.frame.frame_analysis.sheet import frame_analysis
from calc.frame.frame_layout.sheet import frame_layout
from tests.ranges import SCALE
from tests.rivals import passes
from tests.samples import calculations


def layouts():
    rng = random.Random("frame-layout")
    for _ in range(25 * SCALE):
        yield {
            "L": f"{rng.choice((24, 30, 36))} m",
            "B": f"{rng.choice((6, 12))} m",
            "H_1": f"{rng.uniform(5, 28):.1f} m",
            "cranes": rng.choice(("32", "50 + 32", "80", "100 + 50", "125")),
            "duty": rng.choice(("normal", "heavy")),
            "spans": rng.choice((1, 2, 3)),
        }


def test_no_smaller_layout_on_the_modules_passes():
    """The rules: a height on its module, with 200 mm steps above the rail, and 250 mm inside the grid line."""
    compared = 0
    for inputs in layouts():
        solution = frame_layout.solve(inputs).solution
        sizes = {key: solution.results[key].m_as("mm") for key in ("H_0", "h_cb", "a", "h_upper", "h_lower")}
        assert solution.ok, inputs
        lower_hall = sizes["H_0"] - (1200 if sizes["H_0"] <= 10_800 else 1800)
        headroom = next(check for check in solution.checks if check.id == "headroom").demand.m_as("mm")
        smaller = [{"h_lower": sizes["h_lower"] - 250}]
        if not 0 <= lower_hall - 1000 * float(inputs["H_1"].split()[0]) - headroom < 200:
            smaller.append({"H_0": lower_hall})
        if sizes["h_upper"] - sizes["a"] > 250:
            smaller += [{"h_upper": sizes["h_upper"] - 250, "h_lower": sizes["h_lower"] + d} for d in (-250, 0, 250)]
        for change in smaller:
            assert not passes(frame_layout, inputs | {key: Q(size, "mm") for key, size in (sizes | change).items()})
        compared += len(smaller)
    assert compared


def test_no_less_stiff_column_keeps_the_sway():
    selected = [each for each in calculations("frame-analysis") if "I_lower" not in each.inputs.given]
    assert selected
    for calculation in selected:
        inputs, inertia = calculation.inputs.written(), calculation.solution.results["I_lower"]
        assert passes(frame_analysis, inputs | {"I_lower": inertia})
        assert not passes(frame_analysis, inputs | {"I_lower": inertia - Q(1000, "cm**4")})
