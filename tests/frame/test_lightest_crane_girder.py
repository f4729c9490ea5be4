"""No crane girder of lighter plates passes. Each is given as an input, which bypasses the screening."""

import random
from itertools import product

import pytest

import calc
from calc.frame.crane_girder.sizes import BOTTOM_WIDTHS, DEPTHS, FLANGES, TOP_WIDTHS, WEBS
from calc.registry import find_sheet
from tests.ranges import SCALE
from tests.rivals import greatest_factor, likeliest, millimetres, passes

SHEET = find_sheet("crane-girder")
PLATES = ("h_w", "t_w", "b_f1", "t_f1", "b_f2", "t_f2")


def girder_inputs(seed):
    if not seed:
        return dict(SHEET.example)
    rng = random.Random(f"girder {seed}")
    crane = rng.choice(["32/5", "50/12.5", "80/20", "125/20"])
    inputs = {
        "L": "30 m",
        "B": rng.choice(["6 m", "12 m", "12 m"]),
        "cranes": " + ".join([crane] * rng.choice([1, 2, 2])),
    }
    inputs |= {"norm": ("SP", "SNiP")[seed % 2], "steel": rng.choice(["С255", "С345"])}
    return inputs | {"group": ("5К", "8К", "6К", "7К", "3К")[seed % 5], "h_max": rng.choice([None, None, "1450 mm"])}


def area(sizes):
    return sizes[0] * sizes[1] + sizes[2] * sizes[3] + sizes[4] * sizes[5]


def stock(inputs, chosen):
    """The standard girders with the web of `chosen` or one near it, and up to 3 % lighter; and its neighbours."""
    i = SHEET.model.read(inputs)
    deepest, limit = i.h_max.m_as("mm") if i.h_max else 9999, area(chosen)
    depths = {h for h in DEPTHS if h <= i.B.m_as("mm") / 4} | {chosen[0]}
    for h_w, t_w in product(depths, WEBS):
        if abs(h_w - chosen[0]) > 300 or abs(t_w - chosen[1]) > 3:
            continue
        bottoms = [(b, t) for b, t in product(BOTTOM_WIDTHS, FLANGES) if 0.7 * t_w <= t <= 3 * t_w and b <= 30 * t]
        for b_1, t_1 in product(TOP_WIDTHS, (t for t in FLANGES if t_w <= t <= 3 * t_w)):
            room = limit - h_w * t_w - b_1 * t_1
            # Flanges far from equal, or a top one that buckles in any steel, would only dilute the sample.
            fit = [(b, t) for b, t in bottoms if 0.3 * b_1 * t_1 < b * t < min(room, 1.3 * b_1 * t_1) and b <= b_1]
            for b_2, t_2 in fit if b_1 - t_w <= 32 * t_1 else ():
                if h_w + t_1 + t_2 <= deepest:
                    yield h_w, t_w, b_1, t_1, b_2, t_2


def selected(inputs):
    report = calc.solve(SHEET.id, inputs)
    assert report.ok
    return tuple(report.results[key].m_as("mm") for key in PLATES)


@pytest.mark.parametrize("seed", range(5 * SCALE))
def test_crane_girder(seed):
    inputs = girder_inputs(seed)
    chosen = selected(inputs)
    lighter = likeliest(stock(inputs, chosen), area, chosen, random.Random(seed), 4)
    assert lighter and not [each for each in lighter if passes(SHEET, inputs | millimetres(PLATES, each))]
    # A screening that is a little too strict shows where the girder has nothing to spare.
    built = inputs | millimetres(PLATES, chosen)
    factor = greatest_factor(lambda factor: passes(SHEET, built | {"gamma_n": factor}), 1.08, 5)
    assert area(selected(inputs | {"gamma_n": factor})) <= area(chosen)


@pytest.mark.parametrize(
    ("inputs", "sizes"),
    [
        ({"cranes": "80/20", "steel": "С345", "group": "7К"}, (2200, 14, 400, 22, 360, 16)),
        ({"cranes": "125 + 125", "norm": "SNiP", "steel": "С345", "group": "3К"}, (1500, 12, 400, 18, 360, 22)),
        ({"cranes": "80 + 80", "norm": "SNiP", "group": "8К"}, (2000, 12, 500, 28, 500, 20)),
    ],
)
def test_flanges_that_steady_a_thin_web_are_found(inputs, sizes):
    """The least flanges that carry the moment leave these webs unstable."""
    inputs = dict(SHEET.example) | inputs
    assert passes(SHEET, inputs | millimetres(PLATES, sizes)) and area(selected(inputs)) <= area(sizes)
