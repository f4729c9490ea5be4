from itertools import product
from math import hypot

import numpy as np
import pytest

import calc
from calc.core import Q, Solution
from calc.core.blocks import Grid
from calc.loads.statics import simple_deflection, simple_moment
from calc.steel import bending
from calc.steel.bearing_stiffeners import Support, check_bearing
from calc.steel.grades import shear_strength
from calc.steel.norms import E
from calc.steel.plate_girder.panels import positions
from calc.steel.plate_girder.section import Plates, properties
from calc.steel.seams import force_on_length
from tests.helpers import failed, refused, utilization
from tests.oracles import agrees, cells
from tests.samples import CASES, read_case
from tests.working import says, shown

LOADS = {"l": "12 m", "q": "150 kN/m", "q_n": "126 kN/m", "R_y": "240 MPa", "R_p": "360 MPa"}
GIRDER = LOADS | {"h_w": "1200 mm", "t_w": "10 mm", "b_f": "400 mm", "t_f": "20 mm"}


def solve(**changes):
    return calc.solve("plate-girder", GIRDER | changes)


def inertia(b_f):
    return (b_f * 1240**3 - (b_f - 10) * 1200**3) / 12


def test_printed_girders():
    for cell in cells("beams-welded"):
        h_w, t_w, b_f, t_f = (float(cell[key + "_mm"]) for key in ("h_w", "t_w", "b_f", "t_f"))
        section, key = properties(Solution(), Plates.of(h_w, t_w, b_f, t_f))[0], cell["quantity"]
        R_s, l = shear_strength(Q(float(cell["R_yw_MPa"]), "MPa")), Q(float(cell["l_m"]), "m")
        if key == "M_u":
            value = bending.moment_capacity(section.W_x, Q(float(cell["R_y_MPa"]), "MPa"), 1)
        elif key == "Q_u":
            value = bending.shear_capacity(R_s, 1, section.I_x, section.t_w, section.S_x)
        elif key == "Q_u_cope":
            tau = bending.web_only_shear_stress(Q(1, "kN"), Q(h_w - 150, "mm"), section.t_w)
            value = Q(R_s.magnitude / tau.magnitude, "kN")
        elif key == "M_n":
            f, f_u = simple_deflection(Q(1, "kN/m"), l, E, section.I_x), bending.deflection_limit(l, 400)
            value = simple_moment(Q(f_u.magnitude / f.magnitude, "kN/m"), l)
        else:
            value = getattr(section, key)
        assert agrees(value.m_as(cell["unit"]), cell["printed"]), cell


def test_printed_bearing_stiffeners():
    for cell in cells("bearing-stiffeners"):
        b_p, t_p = (Q(float(cell[key]), "mm") for key in ("b_p_mm", "t_p_mm"))
        R_y, R_p = (Q(float(cell[key]), "MPa") for key in ("R_y_MPa", "R_p_MPa"))
        # Q_1 is by compression of the end alone, which a stocky strut leaves to govern.
        web = Q(float(cell["h_w_mm"] or 100), "mm"), Q(float(cell["t_w_mm"] or 12), "mm")
        kind = {"a_p": Q(15, "mm")} if cell["bearing"] == "end" else {"c_p": Q(15, "mm")}
        R_p = R_p if cell["quantity"] == "Q_2" else R_y
        support = Support(Q(1, "kN"), *web, Q(1000, "mm"), 1, None, R_y=R_y, R_p=R_p, **kind)
        bearing = check_bearing(Solution("SNiP"), b_p, t_p, support)
        value = bearing.A_p if cell["quantity"] == "A_p" else bearing.F_u
        assert agrees(value.m_as(cell["unit"]), cell["printed"]), cell


def test_given_girder_passes():
    report = solve()
    assert report.ok
    assert report.results["sigma"].m_as("MPa") == pytest.approx(2700e6 * 620 / inertia(400))
    # Web and flanges, four pairs of 70×6 and two end plates of 400×20.
    volume = 28_000 * 12_000 + 8 * 70 * 6 * 1200 + 2 * 400 * 20 * 1255
    assert report.results["mass"].m_as("kg") == pytest.approx(volume * 7.85e-6)


def test_worst_panel_is_found():
    sigma_cr = (33.3 + 1.3 * (0.8 * 8 / 3 - 2) / 2) * 206_000 / 120**2
    tau_cr = 10.3 * 1.19 * 0.58 * 206_000 / 120**2
    usages = [
        hypot(75 * x * (12_000 - x) * 600 / inertia(400) / sigma_cr, 150 * (6000 - x) / 12_000 / tau_cr)
        for x in (600, 1800, 3000, 4200, 5400, 6000)
    ]
    assert utilization(solve(a="2400 mm"), "web") == pytest.approx(max(usages))


def test_change_of_section():
    report = solve(change=True, x_1="2 m", b_f1="250 mm")
    x = np.arange(0.5, 6000)
    f = np.sum(63 * x * (12_000 - x) * x / (206_000 * np.where(x < 2000, inertia(250), inertia(400))))
    sigma, tau = 1500e6 * 600 / inertia(250), 600e3 * 5000 * 610 / (inertia(250) * 10)
    assert report.results["f"].m_as("mm") == pytest.approx(f, rel=1e-4)
    assert utilization(report, "change") == pytest.approx(sigma * 620 / 600 / (0.85 * 240))
    assert utilization(report, "reduced") == pytest.approx((sigma**2 + 3 * tau**2) ** 0.5 * 0.87 / 240)


def test_tested_butt_weld_allows_a_narrower_flange():
    # 1500 kN·m needs 7353 cm³ at 0.85 R_y and 6250 cm³ at R_y; 200 mm, half the flange, gives 7124 and 220 mm 7604.
    assert solve(change=True).results["b_f1"].m_as("mm") == 220
    assert solve(change=True, butt="tested").results["b_f1"].m_as("mm") == 200


def test_flange_welds_take_the_local_load():
    flow, pressure = 900e3 * 8000 * 610 / inertia(400), 100e3 / 190
    assert utilization(solve(k_f="6 mm"), "flange_weld_metal") == pytest.approx(flow / (2 * 0.7 * 6 * 215))
    loaded = solve(k_f="6 mm", F_loc="100 kN", b_loc="150 mm")
    assert utilization(loaded, "flange_weld_metal") == pytest.approx(hypot(flow, pressure) / (2 * 0.7 * 6 * 215))


def test_own_weight():
    M_max = solve(add_weight=True).results["M_max"]
    assert M_max.m_as("kN*m") == pytest.approx((150 + 1.05 * 1.1 * 77 * 0.028) * 18)


def test_stiffeners_follow_the_slenderness():
    assert "a" not in solve(t_w="14 mm").results  # 2.93
    stiffened = solve(t_w="12 mm")  # 3.41
    assert stiffened.results["a"].m_as("mm") == 2400 and "web" not in {check.id for check in stiffened.checks}
    assert "web_long" in {check.id for check in solve(t_w="14 mm", F_loc="50 kN", b_loc="150 mm").checks}
    assert "h_1" not in solve(h_w="1360 mm", t_w="8 mm", norm="SNiP").results  # 5.8
    assert solve(h_w="1440 mm", t_w="8 mm", norm="SNiP").results["h_1"].m_as("mm") == 360  # 6.14


def test_positions_are_symmetric():
    assert positions(12_000, 3000) == (3000, 6000, 9000)
    assert positions(12_000, 2500) == (2500, 5000, 7000, 9500)
    assert positions(12_000, 3500) == (3500, 6000, 8500)


def test_long_projection_bears_with_the_yield_strength():
    plate = {"b_p": "400 mm", "t_p": "22 mm"}
    assert utilization(solve(a_p="33 mm", **plate), "bearing_end") == pytest.approx(900e3 / 8800 / 360)
    assert utilization(solve(a_p="34 mm", **plate), "bearing_end") == pytest.approx(900e3 / 8800 / 240)


def test_thin_steel_gets_a_narrower_bearing_plate_and_a_warning():
    report = solve(R_y=None, steel="С245", b_f="500 mm")
    assert report.ok and report.results["b_p"].m_as("mm") == 400 and report.to_dict()["warnings"]


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"q": "165 kN/m"}, "bending"),
        ({"R_yw": "210 MPa"}, "web_bending"),
        ({"l": "4 m", "q": "800 kN/m"}, "shear"),
        ({"h_c": "300 mm"}, "end_shear"),
        ({"n_0": 600}, "deflection"),
        ({"h_max": "1200 mm"}, "depth"),
        ({"b_f": "650 mm", "norm": "SNiP"}, "flange"),
        ({"b_f": "600 mm", "t_f": "14 mm"}, "flange"),
        ({"l_ef": "12 m"}, "lateral"),
        ({"l_ef": "4 m", "change": True, "b_f1": "220 mm"}, "lateral_end"),
        ({"change": True, "b_f1": "180 mm"}, "change"),
        ({"change": True, "x_1": "3 m", "b_f1": "100 mm"}, "reduced"),
        ({"F_loc": "440 kN", "b_loc": "100 mm"}, "local"),
        ({"F_loc": "440 kN", "b_loc": "100 mm"}, "reduced_support"),
        ({"t_w": "8 mm", "a": "2400 mm", "q": "170 kN/m"}, "web"),
        ({"t_w": "5 mm", "a": "2400 mm"}, "web_lower"),
        ({"a": "2500 mm"}, "spacing"),
        ({"b_s": "60 mm"}, "stiffener_width"),
        ({"b_s": "100 mm", "t_s": "6 mm"}, "stiffener_thickness"),
        ({"longitudinal": True, "b_s": "70 mm", "t_s": "6 mm"}, "stiffener_stiffness"),
        ({"b_sl": "50 mm", "t_sl": "6 mm"}, "longitudinal_stiffness"),
        ({"b_p": "400 mm", "t_p": "16 mm"}, "bearing_thickness"),
        ({"b_p": "160 mm", "t_p": "14 mm"}, "bearing_end"),
        ({"b_p": "150 mm", "t_p": "12 mm"}, "bearing_stability"),
        ({"k_f_p": "6 mm"}, "bearing_weld_metal"),
        ({"k_f": "14 mm"}, "flange_weld_leg_max"),
    ],
)
def test_check_fails(changes, check):
    assert check in failed(solve(**changes))


@pytest.mark.parametrize("changes", [{}, {"norm": "SNiP", "l_ef": "12 m"}])
def test_no_lighter_girder_of_these_proportions_passes(changes):
    best = calc.solve("plate-girder", LOADS | changes)
    assert best.ok
    area = best.results["A"].m_as("mm**2")
    for h_w, t_w, b_f, t_f in product((1090, 1190, 1240, 1390), (8, 10), (300, 340, 380, 420, 480, 530), (16, 18, 20)):
        if 0.93 * area < h_w * t_w + 2 * b_f * t_f < area - 1 and b_f <= t_w + 29.3 * t_f:
            sizes = {"h_w": f"{h_w} mm", "t_w": f"{t_w} mm", "b_f": f"{b_f} mm", "t_f": f"{t_f} mm"}
            report = solve(**changes, **sizes)
            assert not report.ok or "h_1" in report.results, sizes


def test_selection_keeps_given_sizes_and_limits():
    results = calc.solve("plate-girder", LOADS | {"h_max": "1 m", "t_f": "25 mm"}).results
    assert results["h"].m_as("mm") <= 1000 and results["t_f"].m_as("mm") == 25


def test_nearest_miss_when_nothing_passes():
    report = calc.solve("plate-girder", LOADS | {"h_max": "450 mm"})
    assert not report.ok and report.to_dict()["warnings"]


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"q_n": "160 kN/m"}, "q_n"),
        ({"R_y": None}, "steel"),
        ({"F_loc": "100 kN"}, "b_loc"),
        ({"F_loc": "500 kN", "b_loc": "200 mm"}, "F_loc"),
        ({"F_loc": "100 kN", "b_loc": "600 mm"}, "b_loc"),
        ({"x_1": "2 m"}, "x_1"),
        ({"change": True, "x_1": "6 m"}, "x_1"),
        ({"change": True, "b_f1": "420 mm"}, "b_f1"),
        ({"h_1": "500 mm"}, "h_1"),
        ({"l": "3 m"}, "h_w"),
        ({"l_ef": "13 m"}, "l_ef"),
        ({"l_ef": "3 m", "slab": True}, "l_ef"),
        ({"h_c": "1200 mm"}, "h_c"),
        ({"bearing": "inner", "b_p": "50 mm", "c_p": "50 mm"}, "c_p"),
    ],
)
def test_refusals(changes, field):
    assert refused("plate-girder", GIRDER | changes) == field


def test_textbook_depths():
    results = solve().results
    assert results["h_opt"].m_as("cm") == pytest.approx(1.15 * 11_250**0.5)
    assert results["h_min"].m_as("cm") == pytest.approx(5 / 24 * 240 / 206_000 * 1200 * 400 * 0.84)


def test_strut_takes_the_strength_of_a_weaker_web():
    A_ef = solve(R_yw="206 MPa", b_p="400 mm", t_p="20 mm").results["A_ef"]
    assert A_ef.m_as("cm**2") == pytest.approx(80 + 0.65 * 1000**0.5)


def test_the_web_alone_takes_the_reaction_under_the_current_norm():
    short = {"l": "4 m", "q": "600 kN/m", "q_n": "500 kN/m"}
    report = solve(**short)
    assert utilization(report, "end_shear") == pytest.approx(1.5 * 1200e3 / (1200 * 10) / (0.58 * 240))
    assert failed(report) == {"end_shear"}
    assert solve(**short, norm="SNiP").ok


def test_a_weaker_web_is_checked_at_the_change_of_section():
    report = solve(q="100 kN/m", q_n=None, R_yw="180 MPa", change=True, x_1="3 m", b_f1="200 mm", butt="tested")
    assert utilization(report, "web_bending_change") == pytest.approx(1350e6 * 600 / inertia(200) / 180)
    assert failed(report) == {"web_bending_change"}


def test_the_web_limit_goes_by_the_more_stressed_section():
    report = solve(q="100 kN/m", q_n=None, change=True, x_1="3 m", b_f1="200 mm", butt="tested")
    limit = 5.5 * (240 / (1350e6 * 620 / inertia(200))) ** 0.5
    assert utilization(report, "web_slenderness") == pytest.approx(120 * (240 / 206_000) ** 0.5 / limit)


def test_with_unequal_bays_the_narrow_one_may_start_at_the_change():
    even, uneven = (solve(change=True, x_1="2 m", b_f1="200 mm", l_ef=f"{l_ef} m") for l_ef in (4, 3.9))
    moments = (150 * 5.9 * 6.1 / 2) / (150 * 4 * 8 / 2)
    assert utilization(uneven, "lateral_end") / utilization(even, "lateral_end") == pytest.approx(moments, rel=0.06)


def test_panels_of_the_recomputed_girder():
    inputs = read_case(CASES / "plate-girder" / "recomputed.toml")["inputs"]
    assert utilization(calc.solve("plate-girder", inputs), "web") == pytest.approx(0.6648, rel=1e-3)


def test_a_panel_is_checked_where_the_section_changes():
    """A flange of 187.5 mm gives δ = 1, for which table 12 has 31.5."""
    report = solve(change=True, x_1="3.5 m", b_f1="187.5 mm", a="2400 mm")
    sigma, tau = 75 * 3500 * 8500 * 600 / inertia(187.5), 150 * 2500 / 12_000
    expected = hypot(sigma / (31.5 * 206_000 / 120**2), tau / (10.3 * 1.19 * 0.58 * 206_000 / 120**2))
    assert utilization(report, "web") == pytest.approx(expected)
    (panels,) = (block for block in report._calculation.solution.blocks if isinstance(block, Grid))
    assert panels.rows[1][1] == 3500 and panels.rows[0][1] < 2400


@pytest.mark.parametrize(("t_w", "is_needed"), [("10 mm", False), ("6 mm", True)])
def test_says_whether_the_longitudinal_stiffener_is_needed(t_w, is_needed):
    assert says(solve(t_w=t_w, longitudinal=True), "needs a longitudinal stiffener") == is_needed


@pytest.mark.parametrize(("changes", "is_same"), [({}, False), ({"x_1": "3.85 m"}, True)])
def test_says_when_the_flange_cannot_be_narrowed(changes, is_same):
    assert says(solve(change=True, **changes), "No narrower flange") == is_same


def test_a_thicker_web_lowers_the_economic_depth():
    assert solve(t_w="16 mm").results["h_opt"].m_as("mm") == pytest.approx(964.3, abs=0.05)  # 1.15 √(11 250 000 / 16)


@pytest.mark.parametrize(("h_c", "length"), [("800 mm", 400 - 10), (None, 476)])
def test_a_bearing_weld_loses_its_ends_and_counts_up_to_85_throats(h_c, length):
    assert shown(solve(h_c=h_c, k_f_p="8 mm"), "sum_l_w", "mm")[-1] == pytest.approx(2 * length)


def test_force_on_a_length_of_seam():
    assert force_on_length(Q(300, "N/mm"), Q(0.5, "m")).m_as("kN") == pytest.approx(150)


def test_the_web_has_its_own_symbol_for_its_strength():
    report = solve(R_y=None, steel="С255", t_f="25 mm", t_p="25 mm")
    assert set(shown(report, "R_y", "MPa")) == {230} and shown(report, "R_yw", "MPa") == [240]


def test_reduced_stress_where_the_wide_flange_begins():
    plates = {"h_w": "1000 mm", "t_w": "16 mm", "b_f": "500 mm", "t_f": "25 mm", "b_f1": "200 mm", "x_1": "100 mm"}
    loads = {"l": "4 m", "q": "940 kN/m", "F_loc": "570 kN", "b_loc": "100 mm"}
    report = solve(**plates, **loads, norm="SNiP", change=True)
    I, local = (500 * 1050**3 - 484 * 1000**3) / 12, 570e3 / (150 * 16)
    sigma, tau = 940 * 100 * 3900 / 2 * 500 / I, 940 * 1900 * 500 * 25 * 512.5 / (I * 16)
    reduced = (sigma**2 - sigma * local + local**2 + 3 * tau**2) ** 0.5
    assert utilization(report, "reduced_wide") == pytest.approx(reduced / (1.15 * 240))
    assert failed(report) == {"reduced_wide"}


def test_the_search_counts_on_the_step_in_the_lateral_factor():
    # With 20 mm φ_1 = 0.854, so φ_b = 0.68 + 0.21 φ_1 = 0.859 is the larger; the stress is 0.858 R_y.
    report = solve(l="18 m", q="43.1 kN/m", q_n="30 kN/m", l_ef="6.26 m", h_w="1190 mm", b_f="260 mm", t_f=None)
    assert report.ok and report.results["t_f"].m_as("mm") == 20


def test_the_outstand_starts_at_the_face_of_the_web():
    assert utilization(solve(norm="SNiP"), "flange") == pytest.approx(195 / 20 * (240 / 206_000) ** 0.5 / 0.5)
