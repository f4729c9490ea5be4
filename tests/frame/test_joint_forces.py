"""What the frame hands to the truss, the splice and the footing, against every combination tried in turn."""

from itertools import permutations, product

import numpy as np
import pytest
from pytest import approx

import calc
from calc.core import Q
from calc.frame import handover
from calc.frame.joint_forces import footing_loads, girder_end_forces, least_dead_factor, splice_combinations

SITE = {"snow_region": "I", "wind_region": "VI", "terrain": "A", "pulsation": True}
RIGID = {"joint": "rigid", "e_R": "0 m", "I_ratio": 5, "I_girder_ratio": 30}


def frame(norm="SP", roof="flexible", joint=RIGID):
    layout = calc.solve("frame-layout", {"L": "24 m", "B": "12 m", "H_1": "16 m", "cranes": "32 + 32"}).results
    loads = calc.solve("frame-loads", handover.loads_inputs(layout) | SITE | {"norm": norm}).results
    return calc.solve("frame-analysis", handover.analysis_inputs(layout, loads, roof) | joint).results, loads


def every_sum(by_case, norm, dead=1):
    brakes = [0, *(sign * by_case[case] for case in ("brake_left", "brake_right") for sign in (1, -1))]
    cranes = [by_case[case] + brake for case in ("crane_left", "crane_right") for brake in brakes]
    sums = []
    for loads in product([None, by_case["snow"]], [None, *cranes], [None, by_case["wind_left"], by_case["wind_right"]]):
        acting = [load for load in loads if load is not None]
        count = len(acting)
        for factors in permutations((1, 0.9, 0.7)[:count]) if norm == "SP" else [[0.9 if count > 1 else 1] * count]:
            sums.append(dead * by_case["dead"] + sum(k * load for k, load in zip(factors, acting, strict=True)))
    return np.array(sums)


def at(analysis, section):
    return {case: np.array([own[section][key].magnitude for key in "MNQ"]) for case, own in analysis["forces"].items()}


def numbers(rows, *keys):
    return np.array([[row[key].magnitude for key in keys] for row in rows])


def girder(analysis, loads):
    """The two end moments and the force along it. The right moment balances the left column's change of force."""
    on_node = {"wind_left": loads["F_w"].magnitude, "wind_right": -loads["F_w_lee"].magnitude}
    return {
        case: np.array([M, M - 24 * N * (case not in ("dead", "snow")), H - on_node.get(case, 0)])
        for case, (M, N, H) in at(analysis, "s1").items()
    }


@pytest.mark.parametrize(("norm", "roof"), [("SP", "flexible"), ("SNiP", "flexible"), ("SP", "none")])
def test_truss_gets_the_worst_end_forces_of_each_member(norm, roof):
    analysis, loads = frame(norm, roof)
    every = every_sum(girder(analysis, loads), norm)
    rows = numbers(girder_end_forces(analysis, loads, Q(315, "cm"), rigid=True), "M_left", "M_right", "N")
    members = [(1 / 24, -1 / 24, 0)] + [((1 - x) / 3.15, x / 3.15, along) for x in np.arange(9) / 8 for along in (0, 1)]
    for (left, right, along), sign in product(members, (1, -1)):
        at_both_ends = sign * np.array([(left, right, along), (right, left, along)]).T
        assert (rows @ at_both_ends).max() == approx((every @ at_both_ends).max(), abs=0.05)


def test_pinned_truss_gets_the_greatest_pull_and_push_alone():
    analysis, loads = frame(joint={})
    rows, along = (
        girder_end_forces(analysis, loads, Q(3.15, "m"), False),
        every_sum(girder(analysis, loads), "SP")[:, 2],
    )
    assert [list(row) for row in rows] == [["N"], ["N"]]
    assert numbers(rows, "N").ravel() == approx([along.max(), along.min()], abs=0.01)


@pytest.mark.parametrize(("gamma_f", "least"), [(1.05, 0.8), (1.14, 0.78), (1.2, 0.75), (1.3, 0.69)])
def test_least_dead_load_is_at_most_nine_tenths_of_the_characteristic_one(gamma_f, least):
    assert least_dead_factor({"load_factors": {"dead": gamma_f}}) == least


@pytest.mark.parametrize("norm", ["SP", "SNiP"])
def test_splice_gets_the_worst_force_of_each_flange(norm):
    analysis, loads = frame(norm)
    rows = numbers(splice_combinations(analysis, loads), "M", "N")
    for arm, (dead, squeeze) in product((0.1, -0.1, 0.5, -0.5, 5, -5), ((1, 1), (least_dead_factor(loads), -1))):
        worst = (every_sum(at(analysis, "s2"), norm, dead) @ (1 / arm, -squeeze, 0)).max()
        assert worst - 0.01 <= (rows @ (1 / arm, squeeze)).max()
    assert rows[:, 1].max() == approx(-every_sum(at(analysis, "s2"), norm)[:, 1].min())


@pytest.mark.parametrize("offset", [0, 0.2])
def test_footing_gets_the_worst_pressure_at_each_edge(offset):
    """Its base is 2.5 m below the column's, whose centroid is `offset` inwards of the middle between the branches."""
    analysis, loads = frame()
    lower = {"h_0": Q(1.4, "m"), "y_crane": Q(0.7 - offset, "m")}
    rows = [row for _factors, row in footing_loads(analysis, loads, lower, Q(2.5, "m"))]
    design = {case: np.array([-N, -M - N * offset + 2.5 * H]) for case, (M, N, H) in at(analysis, "s4").items()}
    service = {case: own / loads["load_factors"][case.partition("_")[0]] for case, own in design.items()}
    least = least_dead_factor(loads)
    for suffix, by_case, light in (("", design, least), ("_n", service, least * loads["load_factors"]["dead"])):
        N, M, H = numbers(rows, *(key + suffix for key in "NMQ")).T
        every = np.vstack([every_sum(by_case, "SP", dead) for dead in (1, light)])
        for core, sign in product((0.3, 0.6, 1.2), (1, -1)):
            worst = (sign * every[:, 0] + abs(every[:, 1]) / core).max()
            assert (sign * N + abs(M + 2.5 * H) / core).max() == approx(worst, rel=1e-6)
