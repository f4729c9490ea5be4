from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

import calc
from tests.helpers import failed, refused, utilization
from tests.working import says, shown

COLUMN = {
    "N": "800 kN", "M": "600 kN*m", "Q": "120 kN", "h": "1000 mm", "b_f": "400 mm", "t_f": "20 mm", "t_w": "10 mm",
    "l_ef_y": "4 m", "steel": "С245",
}  # fmt: skip
PLATE = {"b_r": "300 mm", "t_r": "16 mm"}
PARTS = [(400, 20, 10), (10, 264, 152), (300, 16, 292)]  # width, depth and centre of the branch's plates, mm
A = sum(b * t for b, t, _y in PARTS)
Z = sum(b * t * y for b, t, y in PARTS) / A
I_X, I_Y = sum(b * t**3 / 12 + b * t * (y - Z) ** 2 for b, t, y in PARTS), sum(t * b**3 / 12 for b, t, _y in PARTS)
N_B = 400e3 + 600e6 / (1000 - 2 * Z)


def solve(**changes):
    return calc.solve("web-opening", COLUMN | changes)


def test_signs_do_not_matter():
    results = solve(**PLATE, M="-600 kN*m", Q="-120 kN").results
    assert results["N_b"].m_as("N") == approx(N_B)
    assert results["N_b_min"].m_as("N") == approx(800e3 - N_B)
    assert results["sigma"].m_as("MPa") == approx(N_B / A + 54e6 * (300 - Z) / I_X)


def test_coefficient_out_of_the_plane():
    m_x = 27e6 * A * (300 - Z) / (N_B * I_X)
    assert solve(**PLATE).results["c"] == approx(1 / (1 + (1 - 0.3 * (16 * 27) / (20 * 64)) * m_x))


def test_slender_branch_is_held_to_its_elastic_critical_force():
    """With no shear, against the theory of flexural-torsional buckling, with warping twice as stiff, as in the norm."""
    length, I_1, I_2, h_0 = 10_000, 20 * 400**3 / 12, 16 * 300**3 / 12, 282
    y_0 = Z - 10 - h_0 * I_2 / (I_1 + I_2)
    r2 = (I_X + I_Y) / A + y_0**2
    I_t = 1.25 * (400 * 20**3 + 264 * 10**3 + 300 * 16**3) / 3
    flexural = pi**2 * I_Y / length**2
    torsional = (I_t / 2.6 + 2 * pi**2 * I_1 * I_2 / (I_1 + I_2) * h_0**2 / length**2) / r2
    k, total = 1 - y_0**2 / r2, flexural + torsional
    critical = (total - sqrt(total**2 - 4 * k * flexural * torsional)) / (2 * k)
    assert solve(**PLATE, Q="0 kN", l_ef_y="10 m").results["c"] == approx(critical / flexural, rel=3e-3)


def test_anchorage():
    report = solve(**PLATE, l_r="450 mm", k_f="6 mm")
    assert utilization(report, "anchorage") == approx(1152e3 / (2 * 10 * 450) / (0.58 * 240))
    assert utilization(report, "weld_metal") == approx(1152e3 / (4 * 0.7 * 6 * 85 * 0.7 * 6) / 215)
    assert utilization(solve(**PLATE, l_r="300 mm", k_f="6 mm"), "weld_metal") == approx(1152e3 / (4 * 4.2 * 290) / 215)


@pytest.mark.parametrize(
    ("change", "id"),
    [
        ({"M": "2500 kN*m"}, "strength"),
        ({"Q": "800 kN", "h_opening": "400 mm"}, "shear"),
        ({"h_opening": "10 m", "Q": "60 kN", "M": "900 kN*m"}, "in_plane"),
        ({"l_ef_y": "12 m"}, "out_of_plane"),
        ({"l_ef_y": "16 m"}, "slenderness"),
        ({"t_w": "5 mm"}, "web"),
        ({"t_f": "10 mm"}, "flange"),
        ({"t_r": "8 mm"}, "edge_plate"),
        ({"l_r": "200 mm"}, "anchorage"),
        ({"k_f": "3 mm"}, "weld_metal"),
    ],
)
def test_each_check_can_fail(change, id):
    assert id in failed(solve(**PLATE | change))


@pytest.mark.parametrize("norm", ["SP", "SNiP"])
def test_selected_sizes_pass_when_given_back(norm):
    report = solve(norm=norm, M="1300 kN*m")
    sizes = {key: report.results[key] for key in ("b_r", "t_r", "l_r", "k_f")}
    assert report.ok and solve(norm=norm, M="1300 kN*m", **sizes).ok


def test_small_opening_is_no_passage():
    assert not solve().to_dict()["warnings"] and solve(h_opening="1500 mm").to_dict()["warnings"]


@pytest.mark.parametrize(
    ("change", "field"),
    [({"h": "500 mm"}, "b_opening"), ({"N": "1 kN", "M": "0 kN*m"}, "Q"), ({"steel": None}, "steel")],
)
def test_refusals(change, field):
    assert refused("web-opening", COLUMN | PLATE | change) == field


def test_shear_takes_the_peak_stress():
    S = 8000 * (Z - 10) + 10 * (Z - 20) ** 2 / 2
    assert utilization(solve(**PLATE), "shear") == approx(60e3 * S / (I_X * 10) / (0.58 * 240))


def test_bending_and_shear_that_pass_apart_fail_together():
    report = solve(**PLATE, M="1150 kN*m", Q="660 kN", h_opening="600 mm")
    sigma = (400e3 + 1150e6 / (1000 - 2 * Z)) / A + 99e6 * (300 - Z) / I_X
    assert utilization(report, "reduced") == approx(0.87 * sqrt(sigma**2 + 3 * (330e3 / 2640) ** 2) / 240)
    assert failed(report) == {"reduced"}


def test_web_takes_the_smaller_limit_when_the_other_plane_governs():
    root = sqrt(240 / 206e3)
    report = solve(**PLATE, Q="20 kN", l_ef_y="8 m", t_w="10 mm")
    assert utilization(report, "web") == approx(26.4 * root / (1.3 + 0.15 * (1800 * root) ** 2 * A / I_X))


def test_eccentric_branch_against_the_determinant_of_flexural_torsional_buckling():
    """Compression on the side of the smaller flange; warping twice as stiff, and Wagner's term, as in the norm."""
    parts, length = [(400, 20, 10), (14, 264, 152), (300, 16, 292)], 9000
    report = solve(**PLATE, t_w="14 mm", Q="400 kN", l_ef_y="9 m")
    area = sum(b * t for b, t, _y in parts)
    z = sum(b * t * y for b, t, y in parts) / area
    I_x = sum(b * t**3 / 12 + b * t * (y - z) ** 2 for b, t, y in parts)
    I_1, _web, I_2 = across = [t * b**3 / 12 for b, t, _y in parts]
    I_t = 1.25 * sum(max(b, t) * min(b, t) ** 3 for b, t, _y in parts) / 3
    assert shown(report, "I_y", "mm**4") + shown(report, "I_t", "mm**4") == approx([sum(across), I_t])

    y_0, e = z - 10 - 282 * I_2 / (I_1 + I_2), 90e6 / (400e3 + 600e6 / (1000 - 2 * z))
    flexural = pi**2 * sum(across) / length**2
    torsional = I_t / 2.6 + 2 * pi**2 * I_1 * I_2 / (I_1 + I_2) * 282**2 / length**2
    r2 = (I_x + sum(across)) / area + y_0**2 + 2 * shown(report, "beta_s")[0] * 282 * e
    geometric = np.array([[1, y_0 + e], [y_0 + e, r2]])
    critical = 1 / max(np.linalg.eigvals(np.linalg.solve(np.diag([flexural, torsional]), geometric)))
    assert shown(report, "c_max") == approx([critical / flexural], rel=1e-3)


def test_weight_of_an_eccentricity_over_one():
    report = solve(**PLATE, Q="600 kN")
    m_x = 135e6 * A * (300 - Z) / (N_B * I_X)
    symmetric = 0.65 + 0.05 * m_x  # table 21; the shortfall from 1 is scaled by I_2/I_1
    assert m_x > 1 and report.results["c"] == approx(1 / (1 + (1 - (1 - symmetric) * 432 / 1280) * m_x))


def test_run_is_what_the_web_needs_in_shear():
    report = solve(**PLATE, t_w="14 mm")  # 1152 kN on two cuts of 14 mm at 139.2 MPa
    assert shown(report, "l_r_req", "mm") == approx([295.57], abs=0.01)
    assert report.results["l_r"].m_as("mm") == 300
    assert utilization(report, "anchorage") == approx(295.57 / 300, abs=1e-4)
    # Four welds of 290 mm need a leg of 6.6 mm at 0.7 × 215 MPa.
    assert report.results["k_f"].m_as("mm") == 7
    assert shown(solve(**PLATE, t_w="14 mm", gamma_c=0.8), "l_r_req", "mm") == approx([295.57 / 0.8], abs=0.01)


def test_plate_is_of_two_strips_beside_a_narrow_stub_of_web():
    assert says(solve(**PLATE, h="860 mm"), "two strips") and says(solve(**PLATE), "in one piece")


def test_selected_plate_suits_a_given_leg():
    """The lightest plate that the branch needs would want a larger leg."""
    inputs = {"N": "1400 kN", "Q": "220 kN", "b_f": "320 mm", "t_f": "16 mm", "l_ef_y": "5.5 m", "steel": "С255"}
    assert solve(**inputs, welding="automatic", k_f="5 mm").ok


def test_asymmetry_of_a_branch_follows_the_norm():
    # Formula (Ж.12) of СП 16: n = 1280/(1280 + 432) and b_1/h = 400/282 give 0.495327 × (0.47 − 0.112873).
    report = solve(**PLATE, t_w="14 mm", Q="400 kN", l_ef_y="9 m")
    assert shown(report, "beta_s") == approx([0.176895], abs=3e-6)
