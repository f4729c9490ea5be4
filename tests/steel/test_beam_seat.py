from math import hypot

import pytest
from pytest import approx

import calc
from tests.helpers import failed, refused, utilization
from tests.working import sides

MINIMAL = {"F": "600 kN", "steel": "С255"}
GIVEN = MINIMAL | {"section": "30К1", "h_seat": "360 mm", "b_seat": "260 mm", "t_seat": "30 mm", "k_f": "8 mm"}
ANGLE = {"kind": "angle", "F": "100 kN", "steel": "С255", "angle": "160x16", "b_seat": "200 mm", "k_f": "8 mm"}


def seat(base=GIVEN, **changes):
    return calc.solve("beam-seat", base | changes)


@pytest.mark.parametrize("norm", ["SP", "SNiP"])
@pytest.mark.parametrize(
    "kind, F", [("plate", 100), ("plate", 1200), ("plate", 4000), ("notched", 3000), ("angle", 200)]
)
def test_sizes_from_the_minimal_inputs_pass_when_given_back(norm, kind, F):
    inputs = MINIMAL | {"norm": norm, "kind": kind, "F": f"{F} kN"}
    report = seat(inputs)
    keys = ("angle", "b_seat", "k_f") if kind == "angle" else ("h_seat", "b_seat", "t_seat", "k_f", "h_cut")
    assert report.ok and seat(inputs, **{key: report.results[key] for key in keys if key in report.results}).ok


# Table 2 of the guide, seats П6, П7, П9 and П11 to П14 in 09Г2С.
@pytest.mark.parametrize(
    "h, b, k_f, printed",
    [(270, 250, 10, 588), (270, 250, 12, 686), (400, 320, 10, 1030), (400, 320, 16, 1482), (500, 350, 10, 1320),
     (500, 350, 12, 1620), (500, 350, 16, 1860)],
)  # fmt: skip
def test_capacities_of_the_guide(h, b, k_f, printed):
    sizes = {"h_seat": f"{h} mm", "b_seat": f"{b} mm", "t_seat": "40 mm", "k_f": f"{k_f} mm"}
    report = seat(sizes, norm="SNiP", F="500 kN", e="50 mm", welding="mechanised")
    assert report.results["F_u"].m_as("kN") == approx(printed, rel=0.06)


def test_notched_seat_against_a_sum_over_points():
    points = [y + 0.5 for length in (350, 350, 140, 140) for y in range(length)] + [0] * (260 - 80 - 20)
    centre = sum(points) / len(points)
    inertia = sum((y - centre) ** 2 for y in points)
    q = hypot(900e3 / len(points), 900e3 * 30 * (350 - centre) / inertia)
    assert seat(kind="notched", h_cut="150 mm").results["tau_w"].m_as("MPa") == approx(q / (0.7 * 8), rel=1e-4)


def test_capacity_is_that_of_the_weaker_section():
    for changes in ({}, {"R_wz": "120 MPa"}, {"gamma_n": 1.1}):
        F_max = seat(**changes).results["F_max"]
        assert seat(F=0.999 * F_max, **changes).ok and not seat(F=1.001 * F_max, **changes).ok


@pytest.mark.parametrize(
    "changes, checks",
    [
        ({}, set()),
        ({"R_wf": "180 MPa"}, {"weld_metal"}),
        ({"R_wz": "120 MPa"}, {"weld_boundary"}),
        ({"h_seat": "500 mm"}, {"weld_length_max"}),
        ({"b_seat": "290 mm"}, {"room"}),
        ({"b_bearing": "150 mm", "t_bearing": "10 mm"}, {"bearing"}),
        ({"b_bearing": "280 mm"}, {"seat_width"}),
        ({"t_bearing": "25 mm"}, {"seat_depth"}),
        ({"h_seat": "220 mm", "k_f": "16 mm"}, {"flange_shear"}),
        ({"t_seat": "8 mm", "k_f": "9 mm"}, {"shear"}),
        ({"k_f": "18 mm"}, {"weld_leg_max"}),
    ],
)
def test_each_check_can_fail(changes, checks):
    assert failed(seat(**changes)) == checks


def test_cut_leg_bends_only_beyond_the_root():
    assert utilization(seat(ANGLE), "leg_bending") == approx(6 * 100e3 * (40 - 16 - 16) / (200 * 16**2) / 240)
    assert "leg_bending" not in {check.id for check in seat(ANGLE, e="30 mm").checks}
    assert failed(seat(ANGLE, b_leg="60 mm")) == {"leg_bending"}
    assert failed(seat(ANGLE, k_f="16 mm")) == {"weld_leg_toe"}


def test_arm_beyond_the_seat_is_warned_of():
    assert seat(e="35 mm").to_dict()["warnings"] and not seat(e="30 mm").to_dict()["warnings"]


@pytest.mark.parametrize(
    "inputs, field",
    [
        ({"F": "600 kN"}, "steel"),
        (MINIMAL | {"column_steel": "С255"}, "section"),
        (GIVEN | {"kind": "notched", "h_cut": "300 mm"}, "h_cut"),
        (GIVEN | {"kind": "notched", "b_cut": "200 mm"}, "b_cut"),
        (ANGLE | {"e": "50 mm"}, "e"),
        (ANGLE | {"b_leg": "200 mm"}, "b_leg"),
        (ANGLE | {"angle": "160x99"}, "angle"),
        (GIVEN | {"steel": "С245"}, "steel"),
    ],
)
def test_refusals(inputs, field):
    assert refused("beam-seat", inputs) == field


def test_seat_needs_room_for_a_weld_on_each_side():
    assert sides(seat(), "room", "mm") == approx([8 + 260 + 8, 299])


def test_shear_of_the_cut_leg_peaks_beyond_the_root():
    mean = 100e3 / (200 * 16)
    assert sides(seat(ANGLE), "leg_shear", "MPa")[0] == approx(1.5 * mean)
    assert sides(seat(ANGLE, e="30 mm"), "leg_shear", "MPa")[0] == approx(mean)


def test_leg_grows_to_keep_the_seat_squat_but_not_past_16_mm():
    def sizes(F):
        results = seat(MINIMAL, F=F, b_seat="200 mm", t_seat="30 mm").results
        return results["h_seat"].m_as("mm"), results["k_f"].m_as("mm")

    h, k_f = sizes("800 kN")
    assert h <= 300 and 12 <= k_f <= 16
    h, k_f = sizes("1400 kN")
    assert h > 300 and k_f <= 16


@pytest.mark.parametrize(
    "b_bearing, b_seat, ok", [(250, 260, True), (270, 270, True), (275, 280, True), (290, 280, False)]
)
def test_selected_seat_is_as_wide_as_the_stiffener_while_its_welds_fit_on_the_flange(b_bearing, b_seat, ok):
    report = seat(MINIMAL, section="30К1", b_bearing=f"{b_bearing} mm")  # the flange is 299 mm wide
    assert (report.results["b_seat"].m_as("mm"), report.ok) == (b_seat, ok)


def test_selected_seat_is_high_enough_for_the_least_length_of_a_large_weld():
    report = seat(MINIMAL, F="150 kN", k_f="24 mm")
    assert report.ok and report.results["h_seat"].m_as("mm") == 110  # 4 × 24 + 10 mm


def test_only_the_part_of_the_cut_leg_near_a_narrow_stiffener_works():
    wide = ANGLE | {"F": "150 kN", "b_seat": "300 mm", "b_leg": "50 mm", "k_f": "10 mm"}
    assert seat(wide, b_bearing="280 mm").ok
    report, b_ef = seat(wide, b_bearing="120 mm"), 120 + 2 * (50 - 16)
    assert failed(report) == {"leg_bending"}
    assert sides(report, "leg_bending", "MPa")[0] == approx(6 * 150e3 * (50 - 16 - 16) / (b_ef * 16**2))
    assert sides(report, "leg_shear", "MPa")[0] == approx(1.5 * 150e3 / (b_ef * 16))
    assert sides(seat(wide, b_bearing="120 mm", e="10 mm"), "leg_shear", "MPa")[0] == approx(150e3 / (120 * 16))
