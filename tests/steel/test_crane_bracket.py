from math import hypot, sqrt

import pytest
from pytest import approx

import calc
from tests.helpers import failed, refused, utilization
from tests.working import shown

MINIMAL = {"F": "400 kN", "e": "500 mm", "section": "50Ш1", "steel": "С255"}
# 50Ш1 of ГОСТ 26020-83: h = 484, b = 300, t_w = 11, t_f = 15, r = 26 mm, A = 145.7 cm², I_x = 60 930 cm⁴
GIVEN = MINIMAL | {
    "norm": "SNiP", "h": "500 mm", "b_f": "220 mm", "t_f": "14 mm", "t_w": "10 mm", "N": "600 kN", "M": "180 kN*m",
    "Q": "40 kN",
}  # fmt: skip
DOUBLE = {"kind": "double", "F": "300 kN", "e": "500 mm", "h_c": "1 m", "section": "30У", "steel": "С255"}
H = 400e3 * 500 / 486


def bracket(base=GIVEN, **changes):
    return calc.solve("crane-bracket", base | changes)


@pytest.mark.parametrize("norm", ["SP", "SNiP"])
@pytest.mark.parametrize("F", [30, 400, 600])
def test_sizes_from_the_minimal_inputs_pass_when_given_back(norm, F):
    inputs = MINIMAL | {"norm": norm, "F": f"{F} kN"}
    report = bracket(inputs)
    keys = ("h", "b_f", "t_f", "t_w", "b_s", "k_f", "k_f_f", "k_f_b", "k_f_s")
    assert report.ok and bracket(inputs, **{key: report.results[key] for key in keys}).ok


def test_welds_and_stiffeners():
    report = bracket(k_f="5 mm", k_f_f="8 mm", k_f_b="8 mm", k_f_s="8 mm", b_s="140 mm")
    assert report.ok
    for id, q, k_f in [
        ("flange_weld", H / (210 + 2 * 95), 8),
        ("web_weld", 400e3 / (2 * 462), 5),
        ("seam", hypot(400e3 / 486, 440e3 / 228) / 2, 8),
        ("stiffener_weld", H / (4 * (140 - 26 - 10)), 8),
    ]:
        assert utilization(report, f"{id}_metal") == approx(q / (0.7 * k_f * 215))
    assert utilization(report, "stiffener") == approx(H / (2 * 114 * 14) / 240)


def test_local_pressure_adds_to_the_tension_at_the_top_of_the_web():
    inertia = (220 * 500**3 - 210 * 472**3) / 12
    sigma, local, tau = 400e3 * 114 * 236 / inertia, 440e3 / 2280, 400e3 / 4720
    reduced = sqrt(sigma**2 + sigma * local + local**2 + 3 * tau**2)
    assert utilization(bracket(), "reduced_under_load") == approx(reduced / (1.15 * 240))


@pytest.mark.parametrize(
    "changes, check",
    [
        ({"b_f": "110 mm"}, "flange"),
        ({"t_f": "12 mm"}, "flange_shear"),
        ({"b_f": "300 mm", "t_f": "8 mm"}, "flange_stability"),
        ({"b_f": "320 mm"}, "room"),
        ({"t_w": "6 mm"}, "shear"),
        ({"t_w": "8 mm"}, "local"),
        ({"t_w": "9 mm"}, "reduced_under_load"),
        ({"h": "340 mm"}, "reduced_at_root"),
        ({"h": "800 mm"}, "web_stability"),
        ({"Q": "300 kN"}, "column_shear"),
        ({"M": "540 kN*m"}, "column_normal"),
        ({"M": "510 kN*m"}, "column_reduced"),
        ({"k_f_f": "6 mm"}, "flange_weld_metal"),
        ({"k_f": "4 mm"}, "web_weld_leg_min"),
        ({"k_f_b": "6 mm"}, "seam_metal"),
        ({"k_f_s": "6 mm"}, "stiffener_weld_metal"),
        ({"b_s": "80 mm"}, "stiffener"),
        ({"b_s": "150 mm"}, "stiffener_room"),
        ({"b_s": "210 mm"}, "stiffener_outstand"),
    ],
)
def test_each_check_can_fail(changes, check):
    assert check in failed(bracket(**changes))


def test_signs_of_the_frame_forces_do_not_relieve_the_web():
    assert bracket(M="-180 kN*m", Q="-40 kN").results["sigma_red"].m_as("MPa") == approx(190.4, rel=1e-3)


def test_without_frame_forces_the_column_carries_the_bracket_alone():
    sigma_x = 400e3 / 14_570 + 400e3 * (500 + 242) * 227 / 60_930e4
    assert bracket(MINIMAL, norm="SNiP").results["sigma_x"].m_as("MPa") == approx(sigma_x)


def test_two_channels():
    # 99 kN·m needs W = 412 cm³: 30П has 389 and 33П has 486.
    assert bracket(DOUBLE).results["channel"] == "33П"
    assert "bending" in failed(bracket(DOUBLE, channel="30П"))
    report = bracket(DOUBLE, channel="40П", k_f="6 mm")
    assert utilization(report, "web_weld_metal") == approx(279e3 / (2 * 85 * 0.7 * 6 * 0.7 * 6 * 215))


def test_shear_between_close_branches_governs():
    far, close = (bracket(DOUBLE, channel="40П", h_c=h_c).results["tau"] for h_c in ("1 m", "275 mm"))
    assert close.magnitude == approx(2 * far.magnitude)


@pytest.mark.parametrize(
    "inputs, field",
    [
        (MINIMAL | {"kind": "double"}, "h_c"),
        (DOUBLE | {"h_c": "100 mm"}, "h_c"),
        (DOUBLE | {"channel": "99П"}, "channel"),
        (MINIMAL | {"e": "80 mm"}, "b_bearing"),
        (GIVEN | {"h": "100 mm", "t_f": "40 mm"}, "h"),
        (GIVEN | {"b_s": "30 mm"}, "b_s"),
    ],
)
def test_refusals(inputs, field):
    assert refused("crane-bracket", inputs) == field


def test_channel_fails_where_the_local_pressure_meets_the_shear():
    report = bracket(DOUBLE, F="520 kN", e="100 mm", b_bearing="130 mm", channel="40П", welding="automatic")
    F, h, l_loc = 312e3, 400 - 2 * (13.5 + 15), 130 + 2 * (13.5 + 15)
    sigma, local = F * l_loc / 2 * h / 2 / 15260e4, 1.1 * F / (l_loc * 8)
    tau = F * (445e3 - 8 * h**2 / 8) / (15260e4 * 8)
    reduced = sqrt(sigma**2 + sigma * local + local**2 + 3 * tau**2)
    assert utilization(report, "reduced_under_load") == approx(0.87 * reduced / 240)
    assert failed(report) == {"reduced_under_load"}


def test_each_of_the_three_welds_of_a_flange_loses_its_ends():
    assert shown(bracket(t_w="12 mm"), "sum_l_w", "mm")[0] == approx((220 - 10) + 2 * (104 - 10))


def test_selected_plates_leave_room_for_the_web():
    assert bracket(MINIMAL, h="100 mm", F="2000 kN").results["t_f"].m_as("mm") <= 25
    narrow = {"h": "400 mm", "b": "80 mm", "t_w": "8 mm", "t_f": "12 mm"}
    assert refused("crane-bracket", MINIMAL | {"section": narrow, "t_w": "60 mm", "R_y": "240 MPa"}) == "b_f"


def test_flange_is_no_wider_than_its_given_leg_needs():
    inputs = MINIMAL | {"h": "500 mm", "k_f_f": "8 mm"}
    # 411.5 kN at 0.7 × 8 × 215 N/mm need 342 mm of weld: two widths of 191 mm, less the web and three ends.
    assert bracket(inputs).results["b_f"].m_as("mm") == 200


@pytest.mark.parametrize(
    "given, t_f",
    [
        ({"b_f": "600 mm"}, 20),  # with a web of 16 mm, (600 − 16) √(240/206 000) = 19.9 mm
        ({"b_s": "290 mm"}, 20),  # 2 × 290 √(240/206 000) = 19.8 mm
        ({"b_s": "230 mm"}, 16),
    ],
)
def test_a_given_width_gets_flanges_thick_enough_to_be_stable(given, t_f):
    column = {"h": "800 mm", "b": "600 mm", "t_w": "14 mm", "t_f": "20 mm"}
    report = bracket(MINIMAL, F="150 kN", section=column, **given)
    assert report.ok and report.results["t_f"].m_as("mm") == t_f
