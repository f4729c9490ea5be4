import pytest
from pytest import approx

import calc
from tests.helpers import failed, refused, utilization
from tests.working import says, shown, sides

MINIMAL = {"F": "800 kN", "section": "30К1", "steel": "С255"}
# 40К1 of ГОСТ 26020-83: h = 393, b = 400, t_w = 11, t_f = 16.5 mm, A = 175.8 cm², I_x = 52 400 cm⁴
GIVEN = {
    "norm": "SNiP", "F": "600 kN", "section": "40К1", "R_y": "240 MPa", "R_p": "336 MPa", "b_rib": "300 mm",
    "t_rib": "12 mm", "h_rib": "320 mm", "t_pl": "25 mm", "k_f": "7 mm", "t_ins": "11 mm", "R_wf": "180 MPa",
}  # fmt: skip
WELDED = {"h": "500 mm", "b": "400 mm", "t_w": "12 mm", "t_f": "16 mm"}


def cap(base=GIVEN, **changes):
    return calc.solve("column-cap", {key: value for key, value in (base | changes).items() if value is not None})


def value(report, key, unit):
    return report.results[key].m_as(unit)


@pytest.mark.parametrize("norm", ["SP", "SNiP"])
@pytest.mark.parametrize("F", [50, 800, 2000])
def test_sizes_from_the_minimal_inputs_pass_when_given_back(norm, F):
    report = cap(MINIMAL, norm=norm, F=f"{F} kN", section="40К1")
    sizes = {key: report.results[key] for key in ("t_pl", "b_rib", "t_rib", "h_rib", "t_ins", "k_f")}
    assert report.ok and cap(MINIMAL, norm=norm, F=f"{F} kN", section="40К1", **sizes).ok


@pytest.mark.parametrize(
    "changes, checks",
    [
        ({}, set()),
        ({"t_pl": "20 mm"}, {"plate"}),
        ({"R_p": "280 MPa"}, {"rib_end"}),
        ({"b_rib": "380 mm"}, {"rib_outstand"}),
        ({"h_rib": "280 mm"}, {"web_shear"}),
        ({"h_rib": "260 mm", "t_ins": "14 mm", "k_f": "8 mm"}, {"rib_shear"}),
        ({"R_wf": "140 MPa"}, {"rib_weld_metal"}),
        ({"R_wz": "100 MPa"}, {"rib_weld_boundary"}),
        ({"h_rib": "440 mm"}, {"rib_weld_length_max"}),
        ({"k_f": "14 mm"}, {"rib_weld_leg_max"}),
        ({"F_w": "1000 kN", "b_w": "320 mm"}, {"web_local", "web_at_flange"}),
        ({"F": "200 kN", "e": "160 mm"}, {"rib_room"}),
        ({"milled": False, "k_f_pl": "8 mm"}, {"plate_weld_metal", "plate_weld_boundary"}),
    ],
)
def test_each_check_can_fail(changes, checks):
    assert failed(cap(**changes)) == checks


def test_eccentric_reaction_loads_the_nearer_flange():
    report = cap(e="100 mm", Q="60 kN")
    I_f = 66 * 37.65**2 / 2
    assert value(report, "F_f", "kN") == approx(600 * 66 / 175.8 + 6000 * I_f / (52_400 * 36), rel=1e-3)
    assert value(report, "tau_web", "MPa") == approx(900e3 * (0.5 + 100 / 360) / (320 * 11) + 60e3 / (360 * 11))


def test_narrow_stiffener_of_the_beam_loads_a_part_of_the_ribs():
    report = cap(b_bearing="200 mm")
    assert value(report, "sigma_p", "MPa") == approx(900e3 / ((200 + 50 - 11 - 30) * 12))
    assert value(report, "t_pl_req", "mm") == approx(900e3 / (139.2 * 200))


def test_insert_is_selected_only_where_the_web_needs_it():
    assert value(cap(t_ins=None), "t_ins", "mm") == 11
    report = cap(t_ins=None, h_rib="280 mm")
    assert report.ok and value(report, "t_ins", "mm") == 14 and "k_f_c" in report.results


def test_welded_column_has_its_flange_welds_checked():
    report = cap(section=WELDED, t_ins=None, k_f_c="5 mm")
    F_f = 600e3 * 6400 / (12_800 + 468 * 12)
    assert utilization(report, "flange_weld_metal") == approx(F_f / (2 * 310 * 0.7 * 5) / 180)
    assert cap(k_f_c="5 mm").to_dict()["warnings"]


def test_plate_and_pad_where_the_steel_is_not_rolled_so_thick():
    report = cap(MINIMAL, steel="С245")  # 1200 kN / (139.2 MPa × 300 mm) = 28.7 mm; С245 ends at 20 mm
    assert report.ok and value(report, "t_pl", "mm") == 32


def test_beams_on_the_flanges():
    flanges = {"kind": "flanges", "section": "30К1", "steel": "С255"}  # 299 × 14 mm at R_p = 360 MPa
    assert cap(flanges, F="2000 kN").ok
    assert failed(cap(flanges, F="2020 kN")) == {"flange_end"}


def test_importance_factor_scales_the_force():
    assert value(cap(gamma_n=1.1), "F_1", "kN") == approx(990)


@pytest.mark.parametrize(
    "changes, field",
    [
        ({"e": "140 mm"}, "e"),
        ({"kind": "flanges", "e": "150 mm"}, "e"),
        ({"t_ins": "8 mm"}, "t_ins"),
        ({"F_w": "100 kN"}, "b_w"),
        ({"k_f_pl": "8 mm"}, "k_f_pl"),
        ({"b_rib": "100 mm", "c_rib": "40 mm"}, "b_rib"),
        ({"steel": None}, "steel"),
    ],
)
def test_refusals(changes, field):
    assert refused("column-cap", {key: v for key, v in (MINIMAL | changes).items() if v is not None}) == field


def test_lever_rule_and_room_for_eccentric_ribs():
    report = cap(e="90 mm")  # a quarter of the web, so the nearer flange takes three quarters
    assert value(report, "tau_web", "MPa") == approx(0.75 * 900e3 / (320 * 11))
    assert sides(report, "rib_room", "mm") == approx([90, 180 - 6 - 22])


def test_outstand_of_a_rib_and_its_welds_to_the_plate():
    report = cap(milled=False, k_f_pl="12 mm")
    assert shown(report, "b_r", "mm") == approx([144.5])
    each = 144.5 - 15 - 10  # less the corner cut and the ends of the weld
    assert utilization(report, "plate_weld_metal") == approx(900e3 / (4 * each * 0.7 * 12) / 180)
    assert says(report, "ribs to the plate have a leg of 12")


def test_conclusion_names_an_insert_only_where_there_is_one():
    assert says(cap(t_ins="14 mm"), "has an insert 14 mm") and not says(cap(), "has an insert")


def test_height_of_the_ribs_follows_the_shear_of_the_web():
    # 900 kN on two cuts of 11 mm at 139.2 MPa need 294 mm.
    assert value(cap(h_rib=None, t_rib="14 mm"), "h_rib", "mm") == 300


def test_nearest_miss_is_warned_of_only_where_there_was_a_choice():
    assert not cap(t_pl="20 mm").to_dict()["warnings"]
    assert cap(t_ins=None, R_p="200 MPa").to_dict()["warnings"]


def test_unmilled_ribs_are_as_thick_as_their_welds_to_the_plate_need():
    # Bearing needs 1350 kN / (261 mm × 480 MPa) = 10.8 mm. The welds need 1350 kN / (482 mm × 0.7 × 180 MPa) = 22.2 mm,
    # so a leg of 24 mm, which is 1.2 of 20 mm.
    report = cap(MINIMAL, F="900 kN", steel="С355", electrode="Э42", milled=False, b_bearing="280 mm")
    assert report.ok and (value(report, "t_rib", "mm"), value(report, "k_f_pl", "mm")) == (20, 24)


def test_unmilled_ribs_are_thick_enough_for_a_given_leg():
    report = cap(MINIMAL, F="300 kN", milled=False, k_f_pl="22 mm")
    assert report.ok and value(report, "t_rib", "mm") == 20  # the first over 22/1.2
