from math import cos, hypot, radians, sin

import pytest
from pytest import approx

import calc
from tests.helpers import failed, refused, utilization
from tests.working import says

PURLIN = {"l": "6 m", "spacing": "1.5 m", "alpha": "10 deg", "g_n": "0.55 kPa", "g": "0.65 kPa", "S_0": "1.5 kPa"}
PURLIN |= {"steel": "С245", "section": "18У"}
COS, SIN = cos(radians(10)), sin(radians(10))
Q, Q_N = (0.65 / COS + 2.1) * 1.5, (0.55 / COS + 1.5) * 1.5


def solve(**changes):
    return calc.solve("purlin", PURLIN | changes)


def test_without_rods_the_deflections_add_up():
    report = solve()
    assert report.results["sigma"].m_as("kPa") == approx(Q * 4.5 * (COS / 121e-6 + SIN / 17e-6))
    assert report.results["f"].m_as("m") == approx(5 * Q_N * 6**4 / 384 / 2.06 * hypot(COS / 1090, SIN / 86))
    assert failed(report) == {"strength", "deflection"}


def test_diaphragm_takes_the_slope_load():
    assert solve(deck="diaphragm").results["sigma"].m_as("kPa") == approx(Q * 4.5 * COS / 121e-6)


def test_own_weight_and_importance():
    results, own = solve(self_weight=True, gamma_n=1.1).results, 16.3 * 9.81e-3
    assert results["q"].m_as("kN/m") == approx(1.1 * (Q + 1.05 * own))
    assert results["q_n"].m_as("kN/m") == approx(Q_N + own)


def test_default_design_load_has_the_purlin_added():
    roof = (1.3 * 0.55 / COS + 2.1) * 1.5
    assert solve(g=None).results["q"].m_as("kN/m") == approx(roof + 1.05 * 16.3 * 9.81e-3)
    assert solve(g=None, self_weight=False).results["q"].m_as("kN/m") == approx(roof)


@pytest.mark.parametrize(("l", "n_0", "ratio"), [(4, None, 200), (12, None, 216.67), (12, 150, 150)])
def test_limit_deflection_grows_stricter_with_the_span(l, n_0, ratio):
    report = solve(l=f"{l} m", n_0=n_0)
    assert utilization(report, "deflection") == approx(report.results["f"].m_as("m") / l * ratio, rel=1e-4)


@pytest.mark.parametrize(("norm", "c_y"), [("SNiP", 1.6), ("SP", 1.15 * Q / Q_N)])
def test_plastic_factors(norm, c_y):
    results = solve(plastic=True, norm=norm).results
    assert results["c_x"] == approx(1.07 + 0.1 * (180 * 5.1 / (2 * 64.9 * 8.7) - 0.5))
    assert results["c_y"] == approx(c_y)


def test_one_given_factor_leaves_the_other_elastic():
    assert solve(c_x=1.1).results["c_y"] == 1


def test_loose_deck_and_suction_need_stability():
    assert not failed(solve(sag_rods=1, w_n="0.3 kPa"))
    assert failed(solve(sag_rods=1, deck="loose")) == {"lateral"}
    assert failed(solve(sag_rods=1, w_n="2 kPa")) == {"uplift"}
    assert not failed(solve(sag_rods=1, w_n="2 kPa", l_ef="2 m"))


@pytest.mark.parametrize("l", ["6 m", "12 m"])
@pytest.mark.parametrize("region", ["I", "VIII"])
def test_selection_from_the_least_inputs(l, region):
    inputs = {"l": l, "spacing": "3 m", "g_n": "0.8 kPa", "snow_region": region, "steel": "С255"}
    report = calc.solve("purlin", inputs)
    assert not failed(report) and {"mass", "h"} <= set(report.results)
    assert not failed(calc.solve("purlin", inputs | {"section": report.results["section"]}))


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"g": "0.5 kPa"}, "g"),
        ({"S_0": None}, "snow_region"),
        ({"snow_region": "II"}, "S_0"),
        ({"plastic": True, "deck": "loose"}, "deck"),
        ({"plastic": True, "R_y": "500 MPa"}, "plastic"),
        ({"deck": "diaphragm", "sag_rods": 1}, "sag_rods"),
        ({"l_ef": "3 m"}, "l_ef"),
    ],
)
def test_refusals(changes, key):
    assert refused("purlin", PURLIN | changes) == key


@pytest.mark.parametrize(("g_n", "is_warned"), [("0.1 kPa", True), ("0.11 kPa", False)])
def test_warns_when_the_purlin_outweighs_the_dead_load_that_should_include_it(g_n, is_warned):
    assert says(solve(g_n=g_n), "alone weighs more") == is_warned  # 0.16 kN/m over a strip of 1.5 m


def test_suction_can_buckle_a_flange_that_snow_cannot():
    section = {"h": "250 mm", "b": "260 mm", "t_w": "4 mm", "t_f": "5 mm"}
    roof = {"spacing": "3 m", "alpha": "0 deg", "g_n": "0.1 kPa", "g": None, "S_0": "0.2 kPa", "w_n": "4 kPa"}
    report = solve(**roof, section=section, l_ef="1.5 m")
    sigma = (1.4 * 4 - 0.9 * 0.1) * 3 * 4.5e6 / ((260 * 250**3 - 256 * 240**3) / 1500)
    assert utilization(report, "flange") == approx(128 / 5 * (sigma / 206_000) ** 0.5 / 0.5)
    assert failed(report) == {"flange"}


@pytest.mark.parametrize(("norm", "failures"), [("SP", {"end_shear"}), ("SNiP", set())])
def test_under_sp_the_web_alone_takes_the_support_shear(norm, failures):
    # Q = 82.5 kN gives 1.5 Q / (162.6 · 5.1) = 149 MPa and Q S / (I t) = 104 MPa, against 139 MPa.
    roof = {"l": "1 m", "spacing": "6 m", "alpha": "0 deg", "g_n": "10 kPa", "g": "13.5 kPa", "S_0": "10 kPa"}
    assert failed(solve(**roof, norm=norm)) == failures


@pytest.mark.parametrize(("l", "n_0", "is_said"), [(6, None, False), (9, None, True), (9, 250, False)])
def test_says_that_a_low_room_has_a_stricter_limit(l, n_0, is_said):
    assert says(solve(l=f"{l} m", n_0=n_0), "room over 6 m high") == is_said
