"""The brake beam, the web and the selection of a crane girder, in N and mm."""

from math import hypot, sqrt

import numpy as np
from pytest import approx

from tests.working import example, shown, sides

PLATES = {"h_w": 1500, "t_w": 12, "b_f1": 450, "t_f1": 16, "b_f2": 320, "t_f2": 16}


def girder(**changes):
    return example("crane-girder", **{key: f"{size} mm" for key, size in PLATES.items()} | {"panels": 5} | changes)


def test_brake_beam():
    """Channel 36: 53.4 cm², with its axis 26.8 mm from the back. Two holes leave 400 mm of the flange."""
    results = girder(channel="36", b_t="1250 mm", t_t="6 mm").results
    areas, places = np.array([400 * 16, 1025 * 6, 5340]), np.array([0, 225 + 1025 / 2, 1250 - 26.8])
    x_0 = np.average(places, weights=areas)
    I_y = areas @ (places - x_0) ** 2 + 16 * 400**3 / 12 + 6 * 1025**3 / 12
    assert results["I_y"].m_as("mm**4") == approx(I_y, rel=1e-4)
    assert results["W_y"].m_as("mm**3") == approx(I_y / (x_0 + 225), rel=1e-4)


def test_web_that_is_mostly_compressed_buckles_as_a_deeper_one():
    report = girder(b_f2="500 mm", t_f2="30 mm")
    areas, levels = [400 * 16, 1500 * 12, 500 * 30], [-8, 750, 1515]  # down from the top of the web
    depth = 2 * np.average(levels, weights=areas)
    assert shown(report, "sigma", "MPa")[-1] == approx(shown(report, "sigma_x", "MPa")[-1] * (depth / 1500) ** 2)


def test_fatigue_of_the_web_sums_its_stresses_as_the_norm_does():
    report = girder(duty="heavy", B="6 m")
    demand = next(check for check in report.checks if check.id == "web_fatigue").demand
    sigma_x, tau, local, bending = (stress.m_as("MPa") for stress in demand.arguments)
    assert sides(report, "web_fatigue", "MPa")[0] == approx(hypot(sigma_x / 2, 0.3 * tau) + 0.4 * local + bending / 2)


def test_selected_girder_is_no_heavier_than_one_that_passes():
    given, selected = girder(), example("crane-girder")
    assert given.ok and selected.ok
    assert selected.results["A"] <= given.results["A"]


def test_channel_carries_half_of_the_walkway_and_is_a_chord_of_the_brake_beam():
    """Channel 36: 41.9 kg/m, W_x 601 cm³, I_x 10 820 cm⁴."""
    report = girder(channel="36", b_t="1250 mm", t_t="6 mm", p_n="2 kPa")
    walkway, steel = 2e-3 * 625, 7850 * 9.81e-9 * 6 * 625 + 41.9 * 9.81e-3
    chord = report.results["M_y"].m_as("N*mm") / (1250 - 26.8) / 5340
    bending = (1.2 * walkway + 1.05 * steel) * 12_000**2 / 8 / 601e3
    assert sides(report, "channel", "MPa")[0] == approx(bending + chord, rel=1e-3)
    sag = 5 * (walkway + steel) * 12_000**4 / (384 * 206_000 * 10_820e4)
    assert sides(report, "channel_deflection", "mm") == approx([sag, 48], rel=1e-3)


def test_walkway_load_under_2_kpa_takes_the_greater_load_factor():
    plate = 1.05 * 7.85 * 9.81 * 0.008
    assert shown(girder(p_n="1.5 kPa"), "q_0", "kN/m") == approx([(1.3 * 1.5 + plate) * 1.25 / 2])
    assert shown(girder(p_n="2 kPa"), "q_0", "kN/m") == approx([(1.2 * 2 + plate) * 1.25 / 2])


def test_outstand_of_the_top_flange():
    assert sides(girder(R_y="240 MPa"), "flange") == approx([219 / 16 * sqrt(240 / 206_000), 0.5])
