import pytest
from pytest import approx

import calc
from tests.helpers import failed, refused, utilization
from tests.working import says, shown, sides

PAD = {"N": "1200 kN", "N_n": "1000 kN", "d": "2 m", "b_c": "400 mm", "R": "300 kPa", "gamma_b1": 1}
SOIL = {"R": None, "soil": "loam", "I_L": 0.3, "phi": "20 deg", "c": "20 kPa", "gamma_II": "18 kN/m**3", "b": "2 m"}
OBLONG = {"b": "2 m", "l": "3 m", "h": "0.66 m", "M": "200 kN*m", "Q": "50 kN"}
STRIP = {"N": "360 kN/m", "N_n": "300 kN/m", "R": "200 kPa"}


def solve(**changes):
    return calc.solve("footing", PAD | changes)


def result(key, unit, **changes):
    return solve(**changes).results[key].m_as(unit)


@pytest.mark.parametrize(
    ("phi", "printed"),
    [(0, (0, 1, 3.14)), (10, (0.18, 1.73, 4.17)), (30, (1.15, 5.59, 7.95)), (45, (3.66, 15.64, 14.64))],
)
def test_bearing_factors_match_table_5_5(phi, printed):
    results = solve(**SOIL | {"phi": f"{phi} deg"}).results
    assert [results[key] for key in ("M_gamma", "M_q", "M_c")] == approx(printed, abs=0.006)


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({}, 1.2 / 1.1),
        ({"tested": True}, 1.2),
        ({"I_L": 0.25}, 1.25 / 1.1),
        ({"I_L": 0.5}, 1.2 / 1.1),
        ({"I_L": 0.51}, 1),
        ({"L_H": 1}, 1.2),
        ({"L_H": 2.75}, 1.2 * 1.05 / 1.1),
        ({"soil": "silty-sand", "I_L": None}, 1),
        ({"soil": "silty-sand", "I_L": None, "saturated": False}, 1.25 / 1.1),
        ({"soil": "fine-sand", "I_L": None, "L_H": 9}, 1.3),
        ({"soil": "coarse-sand", "I_L": None}, 1.4 / 1.1),
        ({"gamma_c1": 1, "gamma_c2": 1.1}, 1),
    ],
)
def test_design_resistance(changes, factor):
    assert result("R", "kPa", **SOIL | changes) == approx(factor * (0.51 * 36 + 3.06 * 36 + 5.66 * 20), rel=2e-3)


def test_resistance_with_a_basement_and_under_a_wide_base():
    basement = {"tested": True, "d_1": "0.5 m", "d_b": "1.5 m", "gamma_II_prime": "16 kN/m**3"}
    expected = 1.2 * (0.51 * 36 + 3.06 * 0.5 * 16 + 2.06 * 1.5 * 16 + 5.66 * 20)
    assert result("R", "kPa", **SOIL | basement) == approx(expected, rel=2e-3)
    expected = 1.2 * (0.51 * 0.7 * 16 * 18 + 3.06 * 36 + 5.66 * 20)
    assert result("R", "kPa", **SOIL | {"tested": True, "b": "16 m"}) == approx(expected, rel=4e-3)


def test_base_is_the_smallest_that_passes():
    assert result("b", "m") == approx(2.0)  # the root of 1000 / 260 is 1.96
    assert result("b", "m", l="3 m") == approx(1.3)
    assert result("b", "m", N_n=None) == approx(2.2)
    for changes in (SOIL | {"b": None}, {"M": "400 kN*m"}):
        b = result("b", "m", **changes)
        assert solve(**changes).ok
        assert not solve(**changes | {"b": f"{b - 0.1} m"}).ok


def test_strip():
    report = solve(**STRIP, h="0.36 m", spacing="200 mm")
    p, results = 360 / 1.9, report.results
    assert results["b"].m_as("m") == approx(1.9)
    assert results["A_s_req"].m_as("m**2") == approx(p * 0.75**2 / 2 / (0.9 * 0.3 * results["R_s"].m_as("kPa")))
    assert results["A_s"].m_as("cm**2") == approx(7.70, abs=0.01)
    assert utilization(report, "shear") == approx(p * 0.45 / (0.5 * 900 * 0.3))
    older = solve(**STRIP, h="0.36 m", norm="SNiP", gamma_b1=None)
    assert utilization(older, "shear") == approx(p * 0.45 / (0.6 * 0.9 * 900 * 0.3))


def test_edge_pressures_and_the_sign_of_the_horizontal_force():
    report = solve(**OBLONG, M_n="160 kN*m", Q_n="40 kN")
    assert utilization(report, "edge_pressure") == approx((1000 / 6 + 40 + 240 / 3) / 360)
    assert utilization(report, "lift_off") == approx(240 / 1240 / 0.5)
    assert result("M_d", "kN*m", **OBLONG | {"Q": "-50 kN", "z_Q": "1 m"}) == approx(150)
    assert result("M_d", "kN*m", **OBLONG | {"M": "-200 kN*m", "Q": "-50 kN"}) == approx(300)


def test_eccentric_pad():
    report = solve(**OBLONG)  # the reaction runs from 100 to 300 kPa, and h_0 is 0.6 m
    assert report.results["M_max"].m_as("kN*m") == approx(2 * (300 * 1.3**2 / 2 - 200 / 3 * 1.3**3 / 6))
    assert report.results["M_max_b"].m_as("kN*m") == approx(200 * 3 * 0.8**2 / 2)
    beyond = 0.5 * 2 * (3 - 1.6) - 0.25 * (2 - 1.6) ** 2
    assert utilization(report, "punching_face") == approx(300 * beyond / (900 * 1.0 * 0.6))
    direct = 200 * (6 - 1.6**2) / (900 * 4 * 0.6)
    assert utilization(report, "punching") == approx(1.5 * direct)
    assert utilization(solve(**OBLONG | {"Q": None, "M": "36 kN*m"}), "punching") == approx(direct + 36 / 720)
    assert utilization(solve(**OBLONG, norm="SNiP", gamma_b1=None, gamma_b2=1), "punching") == approx(direct)


def test_pyramid_wider_than_the_base_is_checked_by_one_face():
    report = solve(b="1.2 m", l="4 m", h="0.66 m")
    assert "punching" not in {check.id for check in report.checks}
    assert utilization(report, "punching_face") == approx(250 * 1.2 * 1.2 / (900 * 0.8 * 0.6))


def test_each_step_is_punched_and_bent():
    report = solve(b="2.4 m", h="0.6 m", n_steps=2)
    p = 1200 / 2.4**2
    assert utilization(report, "punching_step_1") == approx(p * (2.4**2 - 1.88**2) / (900 * 4 * 1.64 * 0.24))
    assert report.results["volume"].m_as("m**3") == approx(0.3 * (2.4**2 + 1.4**2))
    assert utilization(report, "compressed_zone") == approx(p * 2.4 / 2 / (0.18 * 11500 * 1.4 * 0.54**2))


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"b": "1.9 m"}, "pressure"),
        (OBLONG | {"M": "370 kN*m"}, "edge_pressure"),
        (OBLONG | {"M": "530 kN*m"}, "lift_off"),
        (OBLONG | {"M": "290 kN*m", "k_min": 0.25}, "lift_off"),
        (OBLONG | {"M": "630 kN*m", "Q_n": "0 kN", "M_n": "100 kN*m"}, "lift_off_design"),
        (OBLONG | {"N": "100 kN", "N_n": None, "M": "70 kN*m", "h": "0.25 m"}, "reverse_moment"),
        (OBLONG | {"h": "0.45 m"}, "punching_face"),
        (OBLONG | {"d_s": "6 mm", "spacing": "200 mm"}, "bending_b"),
        ({"h": "0.35 m"}, "punching"),
        ({"h": "0.25 m"}, "compressed_zone"),
        (STRIP | {"h": "0.25 m"}, "shear"),
        ({"N": "9000 kN", "b": "1 m", "h": "0.4 m"}, "face_shear"),
        ({"h": "0.45 m", "d_s": "10 mm", "spacing": "200 mm"}, "bending"),
        ({"a": "35 mm"}, "cover"),
        ({"d_s": "8 mm"}, "diameter"),
        ({"spacing": "250 mm"}, "spacing"),
    ],
)
def test_each_check_can_fail(changes, check):
    assert check in failed(solve(**changes))


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"R": None}, "R"),
        ({"R": "40 kPa"}, "R"),
        ({"phi": "20 deg"}, "R"),
        (SOIL | {"c": None}, "c"),
        (SOIL | {"I_L": None}, "I_L"),
        (SOIL | {"saturated": True}, "saturated"),
        (SOIL | {"d_b": "1 m"}, "d_1"),
        ({"N_n": "300 kN/m"}, "N_n"),
        (STRIP | {"M": "10 kN*m"}, "M"),
        ({"M_n": "10 kN*m"}, "M"),
        ({"b": "0.3 m"}, "b"),
        ({"h": "0.3 m", "n_steps": 3}, "h"),
        ({"N_n": "200000 kN"}, "N"),
        ({"d_s": "11 mm"}, "d_s"),
    ],
)
def test_refusals(changes, field):
    assert refused("footing", PAD | changes) == field


@pytest.mark.parametrize(("changes", "field"), [({"Q_n": "40 kN", "N_n": None}, "N_n"), ({}, "Q_n")])
def test_characteristic_moment_is_not_mixed_with_design_forces(changes, field):
    assert refused("footing", PAD | OBLONG | {"M_n": "170 kN*m"} | changes) == field


def test_swapped_loads_are_a_warning():
    assert [bool(solve(N_n=f"{N} kN").to_dict()["warnings"]) for N in (1200, 1201)] == [False, True]


@pytest.mark.parametrize(("changes", "cover"), [({}, 40), (STRIP, 50)])
def test_cover_of_a_pad_is_under_two_layers(changes, cover):
    assert utilization(solve(**changes, d_s="20 mm"), "cover") == approx(35 / cover)


def test_width_required_of_a_strip():
    assert result("b_req", "m", **STRIP) == approx(300 / (200 - 20 * 2))


def test_shear_of_an_oblong_pad():
    """The cantilever is 1.3 m long, 2 m wide and 0.6 m deep, under up to 200 + 300 / 3 kPa; R_bt is 900 kPa."""
    report = solve(**OBLONG)
    assert sides(report, "shear", "kN") == approx([300 * 2 * 0.7, 0.5 * 900 * 2 * 0.6])
    assert sides(report, "face_shear", "kN")[1] == approx(2.5 * 900 * 2 * 0.6)


def test_moment_that_the_punching_contour_resists():
    """The contour lies half of the 0.6 m depth outside a column of 0.8 by 0.5 m."""
    along, across = 1.4, 1.1
    inertia = 2 * along**3 / 12 + 2 * across * (along / 2) ** 2
    assert shown(solve(**OBLONG, h_c="800 mm", b_c="500 mm"), "M_u", "kN*m") == [
        approx(900 * 0.6 * inertia / (along / 2))
    ]


def test_top_face_is_plain_concrete_where_the_backfill_outweighs_the_reaction():
    """The least pressure is 200 − 660 / 3 = −20 kPa."""
    report = solve(**OBLONG | {"M": "560 kN*m"})
    assert sides(report, "reverse_moment", "kN*m") == approx([20 * 2 * 1.3**2 / 2, 900 * 2 * 0.66**2 / 6])


@pytest.mark.parametrize(("changes", "oblong"), [({}, False), ({"eta": 1.5}, True)])
def test_rule_for_the_length_is_told_only_of_an_oblong_base(changes, oblong):
    assert says(solve(**changes), "times the width") == oblong
