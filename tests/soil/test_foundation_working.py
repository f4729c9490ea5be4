"""Weights, forces and limits that follow from statics alone."""

from pytest import approx

import calc
from tests.helpers import utilization
from tests.working import example, shown


def test_least_ratio_of_edge_pressures_is_met_exactly():
    """1280 kN and 1.8 m of fill at 20 kN/m³ on 2 × 3 m; edge pressures of 1 to 4 lie 0.6 of the mean from it."""
    M = 0.6 * (1280 / 6 + 36) * 2 * 3**2 / 6
    report = example("footing", b="2 m", l="3 m", M=f"{M} kN*m", M_n=f"{M} kN*m", k_min=0.25)
    assert report.results["p_n_max"] / report.results["p_n_min"] == approx(4)
    assert utilization(report, "lift_off") == approx(1)


def test_piles_required_under_a_column():
    ground = {"d": "1 m", "l_pile": "6.05 m", "layers": [{"soil": "fine-sand", "t": "20 m"}]}
    results = calc.solve("pile-foundation", ground | {"N": "1100 kN", "n": 4, "pile_weight": False}).results
    P = (2400 * 0.09 + 1.2 * 2 * (30 + 38 + 42)) / 1.4
    assert results["n_req"] == approx(results["N_d"].m_as("kN") / P)


def test_cap_under_a_wall_is_a_continuous_beam():
    results = example("pile-foundation", spacing="1.1 m").results
    assert results["cap_along"]["M"].m_as("kN*m") == approx(results["N_d"].m_as("kN/m") * 1.1**2 / 10)


def test_shear_at_the_face_of_a_column_under_a_sloping_pressure():
    report = example("footing", b="2 m", l="3 m", M="300 kN*m", M_n="250 kN*m", n_steps=1, h="0.6 m")
    middle = 1500 / 6 + 300 / (2 * 3**3 / 12) * (0.2 + 1.3 / 2)  # the pressure halfway along the 1.3 m cantilever
    assert shown(report, "Q_1", "kN")[0] == approx(middle * 2 * 1.3)


def test_soil_under_water_weighs_its_grains_less_the_water_that_they_displace():
    """The example's second layer: grains of 2660 kg/m³ and a void ratio of 0.68."""
    report = example("settlement", g="10 m/s**2")
    assert approx(16.6 / 1.68) in shown(report, "gamma_2", "kN/m**3")
