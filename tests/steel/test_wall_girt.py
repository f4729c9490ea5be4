import numpy as np
import pytest
from pytest import approx

import calc
from tests.helpers import failed, refused, utilization
from tests.working import shown, sides

GIRT = {"l": "6 m", "spacing": "1.5 m", "w_n": "0.4 kPa", "g_n": "0.5 kPa", "steel": "С245", "norm": "SNiP"}
OWN = 16.3 * 9.81e-3  # channel 18У
Q_Y = 1.2 * 0.75 + 1.05 * OWN


def solve(**changes):
    return calc.solve("wall-girt", GIRT | {"section": "18У"} | changes)


def continuous(rods):
    """By the force method, for a unit load, span and stiffness: x, moments, deflections and the rods' forces."""
    x, at = np.linspace(0, 1, 601), np.arange(1, rods + 1) / (rods + 1)

    def sag(x):
        return x * (1 - 2 * x**2 + x**3) / 24

    def flexibility(x):
        near, far = np.minimum.outer(x, at), 1 - np.maximum.outer(x, at)
        return near * far * (1 - near**2 - far**2) / 6

    forces = np.linalg.solve(flexibility(at), sag(at)) if rods else at
    moments = x * (1 - x) / 2 - np.minimum.outer(x, at) * (1 - np.maximum.outer(x, at)) @ forces
    return x, moments, sag(x) - flexibility(x) @ forces, forces


@pytest.mark.parametrize("rods", [0, 1, 2])
@pytest.mark.parametrize("wind", [0.05, 0.4, 3])
def test_against_the_force_method(rods, wind):
    x, moments, deflections, forces = continuous(rods)
    results = solve(sag_rods=rods, w_n=f"{wind} kPa").results
    stresses = 1.4 * 1.5 * wind * 36 * x * (1 - x) / 2 / 121e-6 + Q_Y * 36 * abs(moments) / 17e-6
    assert results["sigma"].m_as("kPa") == approx(stresses.max(), rel=2e-3)
    assert results["f_y"].m_as("m") == approx((0.75 + OWN) * 6**4 * deflections.max() / (2.06e8 * 86e-8), rel=2e-3)
    if rods:
        assert results["N_1"].m_as("kN") == approx(Q_Y * 6 * forces[0], rel=1e-3)


@pytest.mark.parametrize(("held", "k"), [(False, 3.15), (True, 5.35)])
def test_lateral_buckling(held, k):
    alpha = 1.54 * 1.12 / 3 * (14 * 0.87**3 + 16.26 * 0.51**3) / 86 * (600 / 18) ** 2
    phi = 0.7 * (k + 0.04 * alpha - 2.7e-5 * alpha**2) * 86 / 1090 * 0.03**2 * 206000 / 240
    stress = 3.78 / (phi * 121e-6) + Q_Y * 36 / 32 / 17e-6
    assert utilization(solve(sag_rods=1, held=held), "lateral") == approx(stress / 0.95 / 240e3, rel=5e-3)


def test_restraints_raise_the_buckling_factor():
    assert solve(l_ef="2 m").results["phi_b"] > 2 * solve().results["phi_b"]


@pytest.mark.parametrize(
    ("changes", "id"),
    [
        ({"g_n": "2 kPa"}, "strength"),
        ({"g_n": "8 kPa", "sag_rods": 2}, "strength_rod"),
        ({"w_n": "4 kPa"}, "deflection"),
        ({}, "deflection_y"),
        ({"sag_rods": 1, "f_u_y": "1 mm"}, "deflection_y"),
        ({"sag_rods": 1, "w_n": "1 kPa"}, "lateral"),
        ({"sag_rods": 1, "n": 12, "d": "16 mm"}, "rod"),
        ({"l": "1 m", "spacing": "12 m", "w_n": "20 kPa"}, "shear"),
        ({"l": "1 m", "spacing": "12 m", "g_n": "20 kPa"}, "shear_y"),
        ({"section": {"h": "500 mm", "b": "200 mm", "t_w": "4 mm", "t_f": "10 mm"}}, "web"),
        ({"section": {"h": "200 mm", "b": "300 mm", "t_w": "6 mm", "t_f": "6 mm"}}, "flange"),
    ],
)
def test_each_check_can_fail(changes, id):
    assert id in failed(solve(**changes))


def test_selection_from_the_least_inputs_passes_when_given_back():
    results = solve(section=None, sag_rods=1, n=12).results
    assert results["d"].m_as("mm") == 20  # 12 * 4.1 kN / 216 MPa needs 2.3 cm² through the thread
    assert not failed(solve(section=results["section"], sag_rods=1, n=12, d=results["d"]))


@pytest.mark.parametrize(
    ("changes", "key"),
    [({"l_ef": "7 m"}, "l_ef"), ({"n": 3}, "n"), ({"sag_rods": 1, "d": "16 mm"}, "n"),
     ({"sag_rods": 1, "n": 2, "d": "17 mm"}, "d"), ({"series": "П", "section": "18У"}, "series")],
)  # fmt: skip
def test_refusals(changes, key):
    assert refused("wall-girt", GIRT | changes) == key


@pytest.mark.parametrize(("norm", "gamma_c"), [("SNiP", 0.95), ("SP", 1)])
def test_service_factor_of_lateral_buckling(norm, gamma_c):
    report = solve(norm=norm)
    stress = 0.84 * 4500 / 121 / report.results["phi_b"] + Q_Y * 4500 / 17
    assert utilization(report, "lateral") == approx(stress / 240 / gamma_c)


@pytest.mark.parametrize(("given", "gamma_c"), [(1, 0.9), (0.8, 0.8)])
def test_rod_takes_the_lower_service_factor(given, gamma_c):
    report = solve(sag_rods=1, n=5, d="16 mm", gamma_c=given)
    assert utilization(report, "rod") == approx(5 * 3750 * Q_Y / 157 / 240 / gamma_c)


def test_deflection_from_the_wind_cites_the_same_clause_as_the_post():
    (check,) = (check for check in solve(norm="SP").checks if check.id == "deflection")
    assert check.clause.clause == "Д.2.4.3"


@pytest.mark.parametrize("rods", [0, 1, 2])
def test_flanges_share_the_shear_as_two_rectangles(rods):
    x, moments, _deflections, _forces = continuous(rods)
    Q_y = Q_Y * 6000 * abs(np.diff(moments) / np.diff(x)).max()
    S, I = 8.7 * 35 * 17.5, 8.7 * 70**3 / 12
    assert sides(solve(sag_rods=rods), "shear_y", "MPa")[0] == approx(Q_y / 2 * S / (I * 8.7), rel=5e-3)


def test_moments_with_two_rods():
    _x, moments, _deflections, _forces = continuous(2)
    report = solve(sag_rods=2)
    assert shown(report, "M_y_0", "kN*m") == approx([Q_Y * 36 * moments[300]])
    assert shown(report, "M_x_1", "kN*m") == approx([0.84 * 2 * 4 / 2])
