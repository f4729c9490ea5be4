from math import pi

import pytest
from pytest import approx

import calc
from calc.core.text import plain
from tests.helpers import failed, refused, utilization
from tests.working import shown

SP = {"N": "2000 kN", "l": "4.8 m", "b": "400 mm", "h": "400 mm", "concrete": "B25", "n_s": 4, "d_s": "20 mm"}
SNIP = SP | {"norm": "SNiP"}
A_S = 4 * pi * 20**2 / 4


def solve(base, **changes):
    return calc.solve("rc-column", base | changes)


def value(report, key, unit):
    return report.results[key].m_as(unit)


@pytest.mark.parametrize(
    ("length", "concrete", "phi"),
    [(2, "B25", 0.92), (3.2, "B25", 0.91), (4.8, "B20", 0.872), (8, "B55", 0.7), (8, "B60", 0.65)],
)
def test_long_term_factor(length, concrete, phi):
    assert solve(SP, l=f"{length} m", concrete=concrete).results["phi"] == approx(phi)


def test_both_durations_are_checked():
    report = solve(SP, N_l="1200 kN", rebar="A500")
    assert utilization(report, "capacity_long") == approx(1200e3 / (0.872 * (0.9 * 14.5 * 160e3 + 435 * A_S)))
    assert utilization(report, "capacity") == approx(2000e3 / (0.89 * (14.5 * 160e3 + 400 * A_S)))
    assert report.results["phi"] == approx(0.89)
    assert solve(SP, N_l="0 kN", l="3 m").results["phi"] == approx(0.9)


def test_practicum_factors_come_from_the_table():
    results = solve(SNIP, N_l="1600 kN").results
    assert (results["phi_b"], results["phi_sb"]) == approx((0.868, 0.888))


@pytest.mark.parametrize("force", [1500, 2000, 2500, 3200])
def test_required_area_agrees_with_plain_iteration(force):
    area = 0.0
    for _ in range(60):
        phi = min(0.8 + 2 * 0.08 * 365 * area / (13.05 * 160e3), 0.88)
        area = max((force * 1e3 / phi - 13.05 * 160e3) / 365, 0)
    report = solve(SNIP, N=f"{force} kN", phi_b=0.8, phi_sb=0.88)
    assert value(report, "A_s_req", "mm**2") == approx(area)


@pytest.mark.parametrize(
    ("changes", "phi_sb"),
    [
        ({"n_s": 8}, 0.70),
        ({"n_s": 12}, 0.58),
        ({"cover": "40 mm"}, 0.70),
        ({"cover": "50 mm"}, 0.58),
        ({"n_s": 6, "h": "800 mm"}, 0.70),
        ({"n_s": 6, "h": "420 mm"}, 0.58 + 0.04 * (20 - 8000 / 420)),
    ],
)
def test_layout_of_the_bars_chooses_the_table(changes, phi_sb):
    assert solve(SNIP, l="8 m", **changes).results["phi_sb"] == approx(phi_sb)


@pytest.mark.parametrize(("side", "factor"), [(300, 0.85), (250, 0.85**2)])
def test_upright_casting_weakens_the_concrete(side, factor):
    report = solve(SNIP, b=f"{side} mm", h=f"{side} mm", casting="upright", phi_b=0.8, phi_sb=0.8)
    assert value(report, "N_u", "N") == approx(0.8 * (factor * 13.05 * side**2 + 365 * A_S))


@pytest.mark.parametrize(
    ("base", "length", "ratio"),
    [(SNIP, 1.9, 0.001), (SNIP, 2, 0.002), (SNIP, 4, 0.002), (SNIP, 4.1, 0.004), (SP, 2, 0.002), (SP, 6, 0.0035)],
)
def test_least_steel_follows_slenderness(base, length, ratio):
    assert solve(base, l=f"{length} m").results["mu_min"] == approx(ratio)


@pytest.mark.parametrize(
    ("base", "changes", "spacing", "least_tie"),
    [
        (SP, {}, 300, 5),
        (SP, {"cage": "tied"}, 300, 6),
        (SNIP, {}, 400, 5),
        (SNIP, {"cage": "tied", "d_s": "16 mm"}, 240, 5),
        (SNIP, {"d_s": "32 mm"}, 500, 8),
        (SNIP, {"d_s": "40 mm"}, 300, 10),
        (SNIP, {"b": "180 mm", "l": "3 m"}, 360, 5),
    ],
)
def test_ties(base, changes, spacing, least_tie):
    report = solve(base, **changes)
    assert (value(report, "spacing_max", "mm"), value(report, "d_sw_min", "mm")) == approx((spacing, least_tie))


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"N": "2400 kN"}, "capacity_long"),
        ({"N": "2600 kN", "N_l": "1000 kN"}, "capacity"),
        ({"norm": "SNiP", "N": "2400 kN"}, "capacity"),
        ({"N": "500 kN", "d_s": "12 mm"}, "steel_min"),
        ({"d_s": "40 mm"}, "steel_max"),
        ({"N": "500 kN", "d_s": "10 mm", "n_s": 8}, "bar_size"),
        ({"h": "500 mm"}, "bar_pitch"),
        ({"n_s": 24, "d_s": "12 mm", "casting": "upright"}, "bar_gap"),
        ({"rebar_w": "Вр500", "d_sw": "4 mm"}, "tie_size"),
        ({"spacing": "350 mm"}, "tie_spacing"),
    ],
)
def test_each_check_fails_alone(changes, check):
    assert failed(solve(SP, **changes)) == {check}


@pytest.mark.parametrize("norm", ["SP", "SNiP"])
@pytest.mark.parametrize("force", [200, 2600, 9000])
def test_selected_section_is_the_least(norm, force):
    bare = {"norm": norm, "N": f"{force} kN", "l": "4 m"}
    report = solve(bare)
    side = value(report, "b", "mm")
    assert report.ok
    assert side == 300 or not solve(bare, b=f"{side - 50} mm", h=f"{side - 50} mm").ok


def test_one_side_is_selected_beside_the_other():
    report = solve({"N": "3000 kN", "l": "4 m", "b": "300 mm"})
    assert report.ok and value(report, "b", "mm") == 300 < value(report, "h", "mm")


def test_given_factor_admits_a_class_outside_the_table():
    assert solve(SP, concrete="B15", phi=0.8).results["phi"] == 0.8


@pytest.mark.parametrize(
    ("base", "changes", "field"),
    [
        (SNIP, {"b": "200 mm"}, "b"),
        (SP, {"h": "300 mm", "l": "6.1 m"}, "h"),
        (SP, {"b": "250 mm"}, "b"),
        (SP, {"l": "9 m", "mu": 0.5}, "b"),
        (SP, {"concrete": "B15"}, "concrete"),
        (SNIP, {"concrete": "B45"}, "concrete"),
        (SNIP, {"b": "200 mm", "l": "3 m", "cover": "50 mm"}, "b"),
        (SP, {"N_l": "2001 kN"}, "N_l"),
        (SP, {"n_s": 5}, "n_s"),
        (SP, {"d_s": "19 mm"}, "d_s"),
        (SP, {"d_sw": "4 mm"}, "d_sw"),
        (SP, {"rebar": "A-III"}, "rebar"),
        (SP, {"rebar_w": "A-I"}, "rebar_w"),
        (SP, {"rebar": "Вр500", "d_s": None}, "rebar"),
        (SP, {"gamma_b2": 0.9}, "gamma_b2"),
        (SNIP, {"phi_b": 0.8}, "phi_sb"),
    ],
)
def test_refusals(base, changes, field):
    assert refused("rc-column", base | changes) == field


def test_a_side_is_sought_far_beyond_the_first_plausible_one():
    """With φ = 0.7087 and 3 % of steel, 8000 kN needs 8e6 / (0.7087 · 25.5 · 300) = 1476 mm."""
    report = calc.solve("rc-column", {"N": "8000 kN", "l": "5.9 m", "b": "300 mm", "concrete": "B30"})
    assert not failed(report)
    assert value(report, "h", "mm") in (1500, 1550)


def test_a_long_column_with_fixed_ends_gets_the_side_that_its_eccentricity_needs():
    """l / 600 is within a thirtieth of the side from l / 20 on."""
    report = calc.solve("rc-column", {"N": "1000 kN", "l": "24 m", "mu": 0.5})
    assert (value(report, "b", "mm"), failed(report)) == (1200, set())


@pytest.mark.parametrize(("side", "length", "e_a"), [(300, 3, 10), (600, 4.8, 20), (600, 12, 20)])
def test_accidental_eccentricity(side, length, e_a):
    report = solve(SP, b=f"{side} mm", h=f"{side} mm", l=f"{length} m")
    assert shown(report, "e_a", "mm") == [approx(e_a)]


def test_column_just_over_twenty_sides_long_is_refused_whatever_its_ends():
    assert refused("rc-column", SP | {"l": "8.1 m", "mu": 0.7}) == "b"


def test_least_steel_grows_from_a_slenderness_of_5():
    assert solve(SP, l="2.1 m").results["mu_min"] == approx(2 * (0.001 + 0.0015 * 0.25 / 20))


def test_pitch_of_the_bars_along_each_side():
    """Eight bars, whose centres lie 35 mm from the faces, stand three to a side."""
    report = solve(SP, h="500 mm", n_s=8)
    assert shown(report, "s_b", "mm") + shown(report, "s_h", "mm") == approx([330 / 2, 430 / 2])


def test_tie_of_a_tied_cage_is_a_quarter_of_a_thick_bar():
    assert value(solve(SP, cage="tied", d_s="32 mm"), "d_sw_min", "mm") == approx(8)


def test_buckling_factor_grows_with_the_share_of_the_adopted_bars():
    alpha = 365 * A_S / (0.9 * 14.5 * 400**2)
    assert solve(SNIP, phi_b=0.7, phi_sb=0.9).results["phi"] == approx(0.7 + 2 * 0.2 * alpha)


@pytest.mark.parametrize(("alpha", "phi"), [(0.48, 0.892), (0.52, 0.9)])
def test_buckling_factor_stops_growing_at_a_share_of_one_half(alpha, phi):
    gamma_b2 = 365 * 4 * pi * 16**2 / (alpha * 14.5 * 400**2)
    assert solve(SNIP, phi_b=0.7, phi_sb=0.9, d_s="32 mm", gamma_b2=gamma_b2).results["phi"] == approx(phi)


@pytest.mark.parametrize(("side", "d_s"), [(240, 12), (250, 16)])
def test_thinnest_selected_bar_follows_the_smaller_side(side, d_s):
    report = solve(SNIP, N="100 kN", l="3 m", b=f"{side} mm", n_s=None, d_s=None)
    assert value(report, "d_s", "mm") == d_s


@pytest.mark.parametrize(("base", "row"), [(SNIP, "Reinforcement A-III Ø10–40,"), (SP, "Reinforcement A400,")])
def test_diameters_are_named_only_for_a_class_whose_strength_depends_on_them(base, row):
    titles = [
        plain(block.title, "en") for block in solve(base)._calculation.solution.blocks if hasattr(block, "values")
    ]
    assert any(title.startswith(row) for title in titles)


@pytest.mark.parametrize(("b", "h"), [(200, 400), (400, 200)])
def test_ties_stand_at_most_two_smaller_sides_apart(b, h):
    report = solve(SNIP, b=f"{b} mm", h=f"{h} mm", l="3 m", d_s="22 mm")
    assert value(report, "spacing_max", "mm") == 400
