from math import sqrt

import pytest

import calc
from calc.core import in_unit
from calc.core.blocks import Grid
from calc.core.formula import Step
from calc.core.text import plain
from calc.core.units import symbol_of
from calc.steel.beam_sections import yielding_flange_limit
from calc.steel.channels import channels
from calc.steel.i_sections import catalogue
from calc.steel.plastic_bending import shear_effect_snip, shear_effect_sp
from calc.steel.steel_beam.forces import right_shear
from tests.helpers import failed, refused, utilization
from tests.working import says, shown, sides

# 40Б1: h 392, b 165, t_w 7, t_f 9.5, r 21 mm; A 61.25 cm², I_x 15750 cm⁴, W_x 803.6 cm³, S_x 456 cm³
BEAM = {"norm": "SNiP", "l": "6 m", "q": "20 kN/m", "R_y": "240 MPa", "section": "40Б1"}
TIP = {"scheme": "cantilever", "q": None, "loads": [{"F": "10 kN", "x": "6 m"}], "load_level": "bottom"}
STOUT = {"l": "1 m", "q": None}


def solve(**changes):
    return calc.solve("steel-beam", BEAM | changes)


def force(kilonewtons, metres):
    return {"F": f"{kilonewtons} kN", "x": f"{metres} m"}


@pytest.mark.parametrize(
    ("changes", "checks"),
    [
        ({}, set()),
        ({"q": "42.8 kN/m"}, set()),
        ({"q": "42.9 kN/m"}, {"bending"}),
        ({"l": "1 m", "q": "670 kN/m"}, set()),
        ({"l": "1 m", "q": "680 kN/m"}, {"shear"}),
        ({"l": "1 m", "q": "500 kN/m", "norm": "SP", "catalogue": "ГОСТ 26020-83"}, {"end_shear"}),
        ({"n_0": 570}, set()),
        ({"n_0": 580}, {"deflection"}),
        ({"l_ef": "6 m"}, {"lateral"}),
        ({"l_ef": "6 m", "load_level": "bottom"}, set()),
        ({"l_ef": "3 m"}, set()),
        (STOUT | {"loads": [force(268, 0.5)]}, set()),
        (STOUT | {"loads": [force(272, 0.5)]}, {"local"}),
        (STOUT | {"loads": [force(272, 0.5)], "b_F": "150 mm"}, set()),
        (STOUT | {"loads": [force(272, 0.5)], "stiffeners": True}, set()),
        ({"loads": [force(230, 0)]}, {"local"}),
        ({"q": "40 kN/m", "b_sup": "45 mm"}, set()),
        ({"q": "40 kN/m", "b_sup": "40 mm"}, {"local_end"}),
        ({"q": "40 kN/m", "b_sup": "100 mm", "scheme": "continuous"}, {"local_inner"}),
        ({"scheme": "cantilever", "l": "0.6 m", "q": None, "loads": [force(315, 0.6)], "stiffeners": True}, set()),
        ({"scheme": "cantilever", "l": "0.8 m", "q": None, "loads": [force(250, 0.4), force(50, 0.8)]}, {"reduced"}),
        ({"section": {"h": "800 mm", "b": "200 mm", "t_w": "6 mm", "t_f": "12 mm"}}, {"web"}),
        ({"section": {"h": "400 mm", "b": "300 mm", "t_w": "6 mm", "t_f": "8 mm"}}, {"flange"}),
    ],
)
def test_each_check_on_both_sides(changes, checks):
    assert failed(solve(**changes)) == checks


def test_reduced_stress_over_an_inner_support():
    report = solve(scheme="continuous", l="2.5 m", q="200 kN/m")
    sigma, tau = 15625 * 16.55 / 15750, 312.5 * (456 - 0.7 * 33.1**2 / 8) / (15750 * 0.7)
    assert report.results["sigma_red"].magnitude == pytest.approx(10 * sqrt(sigma**2 + 3 * tau**2))


def test_local_stress_on_a_tensioned_flange_raises_the_reduced_stress():
    report = solve(scheme="continuous", l="4 m", q="90 kN/m", loads=[force(200, 4)])
    sigma, local, tau = 18000 * 16.55 / 15750, 200 / (16.1 * 0.7), 225 * 360.13 / (15750 * 0.7)
    expected = 10 * sqrt(sigma**2 + sigma * local + local**2 + 3 * tau**2)
    assert report.results["sigma_red"].magnitude == pytest.approx(expected, rel=1e-4)
    assert failed(report) == {"reduced"}


def test_importance_factor_is_on_the_design_loads_only():
    plain, raised = (solve(loads=[force(40, 3)], gamma_n=factor).results for factor in (1, 1.1))
    assert raised["M_max"].magnitude == pytest.approx(1.1 * (90 + 60))
    assert raised["f"] == plain["f"]


def test_own_weight():
    results, weight = solve(self_weight=True, q_n="16 kN/m").results, 48.1 * 9.81e-3
    assert results["M_max"].magnitude == pytest.approx((20 + 1.05 * weight) * 4.5)
    assert in_unit(results["f"], "m") == pytest.approx(5 * (16 + weight) * 6**4 / (384 * 206e6 * 15750e-8))


def test_imposed_load_on_one_of_two_spans():
    full, patterned = (solve(scheme="continuous", live_share=share) for share in (0, 1))
    stiffness = 206e6 * 15750e-8 / (20 * 6**4)
    assert in_unit(full.results["f"], "m") * stiffness == pytest.approx(1 / 185, rel=0.005)
    assert in_unit(patterned.results["f"], "m") * stiffness == pytest.approx(0.00915, rel=0.005)
    assert "7,5" in str(patterned.to_dict()["warnings"]).replace(".", ",")  # q l / 16 lifts the far end


def test_an_unbraced_bottom_flange_is_pointed_out():
    assert solve(scheme="continuous").to_dict()["warnings"]
    assert not solve(scheme="continuous", l_ef="2 m").to_dict()["warnings"]


PLASTIC = {"plastic": True, "q": "46 kN/m", "q_n": "38 kN/m"}
C_X = 1.12 - 0.1 * ((61.25 - 26.11) / 2 / 26.11 - 0.5)
IN_SP = {"norm": "SP", "catalogue": "ГОСТ 26020-83"}


def test_plastic_reserve():
    assert solve(**PLASTIC).results["c_1"] == pytest.approx(C_X)
    assert solve(**PLASTIC).ok and failed(solve(**PLASTIC | {"plastic": False})) == {"bending"}
    assert failed(solve(**PLASTIC | {"q": "47.4 kN/m"})) == {"bending"}


def test_pure_bending_keeps_half_the_reserve():
    report = solve(plastic=True, q=None, loads=[force(100, 2), force(100, 4)])
    assert report.results["c_1"] == pytest.approx((1 + C_X) / 2)


def test_shear_takes_from_the_reserve():
    t, short = 220 / (26.11 * 13.92), {"plastic": True, "l": "1.8 m", "q": None, "loads": [force(440, 0.9)]}
    assert solve(**short).results["c_1"] == pytest.approx(1.05 * C_X * sqrt((1 - t**2) / (1 - 0.7 * t**2)))
    assert solve(**short | IN_SP).results["c_1"] == pytest.approx(C_X * (1 - 0.2 / (0.6729 + 0.25) * t**4), rel=1e-4)
    assert solve(**short | {"loads": [force(670, 0.9)]}).results["c_1"] == 1


def test_the_reserve_is_capped_by_the_load_factor():
    assert solve(**PLASTIC | IN_SP | {"q_n": "50 kN/m"}).results["c_1"] == pytest.approx(1.15 * 46 / 50)


@pytest.mark.parametrize(("norm", "delta"), [({}, 0.3), (IN_SP, 0.4)])
def test_a_yielding_beam_needs_closer_restraints(norm, delta):
    n = 165 / 9.5
    l_u = (0.41 + 0.0032 * n + (0.73 - 0.016 * n) * 165 / 382.5) * 0.165 * sqrt(206000 / 240)
    assert utilization(solve(**PLASTIC | norm, l_ef="1 m"), "lateral") == pytest.approx(1 / (delta * l_u))
    assert solve(**PLASTIC | norm | {"q": "40 kN/m"}, l_ef="2 m").ok


@pytest.mark.parametrize(
    "changes",
    [{}, {"plastic": True}, {"l_ef": "6 m"}, {"n_0": 600, "self_weight": True}, {"shape": "channel"}, {"series": "П"}],
)
def test_the_selected_section_is_the_lightest_that_passes(changes):
    inputs = {"R_y": None, "steel": "С245", "q_n": "14 kN/m"} | changes
    report = solve(**inputs, section=None)
    sections = channels(changes.get("series")) if {"shape", "series"} & set(changes) else catalogue("ГОСТ 26020-83")
    assert report.ok
    for section in sections[: [each.name for each in sections].index(report.results["section"])]:
        try:
            assert not solve(**inputs, section=section.name).ok
        except calc.InputError as error:
            assert error.field == "l_ef"


def test_when_nothing_passes_the_nearest_miss_is_shown():
    report = solve(section=None, shape="channel", q="200 kN/m")
    assert not report.ok and report.results["section"].startswith("40")


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"l": None}, "l"),
        ({"q": None}, "q"),
        ({"q": None, "q_n": "5 kN/m", "loads": [force(10, 3)]}, "q"),
        ({"q": None, "loads": [force(10, 6)]}, "loads"),
        ({"loads": [force(10, 6.1)]}, "loads.0.x"),
        ({"n_spans": 3}, "n_spans"),
        ({"scheme": "continuous", "spans": [{"l": "3 m"}, {"l": "4 m"}]}, "l"),
        ({"scheme": "continuous", "l": None, "spans": [{"l": "3 m"}]}, "spans"),
        ({"l_ef": "7 m"}, "l_ef"),
        ({"b_F": "80 mm"}, "b_F"),
        ({"scheme": "cantilever", "b_sup": "80 mm"}, "b_sup"),
        ({"plastic": True, "scheme": "continuous"}, "plastic"),
        ({"plastic": True, "section": "20П"}, "plastic"),
        ({"plastic": True, "R_y": "560 MPa"}, "plastic"),
        ({"section": "20П", "shape": "I"}, "shape"),
        ({"section": None, "shape": "channel", "series": "Б"}, "series"),
        ({"shape": "channel"}, "section"),
        ({"R_y": None}, "steel"),
        ({"R_y": None, "section": None}, "steel"),
    ],
)
def test_refusals(changes, field):
    assert refused("steel-beam", BEAM | changes) == field


@pytest.mark.parametrize(("metres", "spread"), [(1, 130.5), (0.95, 130.5), (0.9, 161)])
def test_a_load_near_the_tip_spreads_one_way(metres, spread):
    report = solve(**STOUT, scheme="cantilever", loads=[force(100, metres)])
    assert in_unit(report.results["sigma_loc"], "MPa") == pytest.approx(100e3 / (spread * 7))


def test_reduced_stress_under_a_tip_load_takes_the_same_spread():
    report = solve(l="0.2 m", q=None, scheme="cantilever", loads=[force(215, 0.2)])
    tau = 215e3 * (456e3 - 7 * 331**2 / 8) / (15750e4 * 7)
    expected = sqrt((215e3 / (130.5 * 7)) ** 2 + 3 * tau**2)
    assert in_unit(report.results["sigma_red"], "MPa") == pytest.approx(expected, rel=1e-3)


def test_plastic_reserve_says_that_it_counts_on_stiffeners():
    elastic = {"plastic": True, "loads": [force(10, 3)]}
    assert solve(**elastic).to_dict()["warnings"]
    assert not solve(**elastic, stiffeners=True).to_dict()["warnings"]


def test_a_share_of_no_load_is_refused():
    inputs = BEAM | {"scheme": "continuous", "q": None, "loads": [force(10, 3)], "live_share": 0.5}
    assert refused("steel-beam", inputs) == "live_share"


@pytest.mark.parametrize(("norm", "given", "taken"), [("SNiP", 1.1, 0.95), ("SNiP", 0.9, 0.9), ("SP", 1, 1)])
def test_service_factor_in_lateral_buckling(norm, given, taken):
    report = solve(norm=norm, catalogue="ГОСТ 26020-83", l_ef="6 m", gamma_c=given)
    assert utilization(report, "lateral") * report.results["phi_b"] == pytest.approx(90e3 / 803.6 / (240 * taken))


@pytest.mark.parametrize(("share", "limit"), [(1, 0.5), (0.25, 1)])
def test_limit_of_an_elastic_flange_rises_as_the_stress_falls(share, limit):
    """Formula (97); `share` of the load that stresses W_x = 803.6 cm³ to 240 · 0.9 MPa."""
    q = share * 8 * 803.6e3 * 216 / 6000**2
    assert sides(solve(**IN_SP, q=f"{q} kN/m", gamma_c=0.9), "flange")[1] == pytest.approx(limit)


def test_limit_of_a_yielding_flange_never_exceeds_the_elastic_one():
    assert yielding_flange_limit(8) == pytest.approx(0.5)


@pytest.mark.parametrize(("t", "is_inside"), [(0.5, False), (0.52, True), (0.9, True), (0.92, False)])
def test_shear_reduces_the_reserve_from_half_to_nine_tenths_of_its_strength(t, is_inside):
    assert shear_effect_sp.applies((t, 1)) == shear_effect_snip.applies((t, 0.7)) == is_inside


def test_shear_moves_the_worst_plastic_section_off_the_greatest_moment():
    """At the loads 286 kN is 0.79 of the web's strength and leaves no reserve; midspan has 3 % more moment."""
    loads = [{"F": "280 kN", "x": x} for x in ("0.65 m", "5.35 m")]
    report = solve(plastic=True, q="2 kN/m", loads=loads)
    assert sides(report, "bending", "MPa")[0] == pytest.approx((286e3 * 650 - 650**2) / 803.6e3)


@pytest.mark.parametrize(("q", "stays"), [("40 kN/m", True), ("46 kN/m", False)])
def test_says_when_the_reserve_is_not_needed(q, stays):
    assert says(solve(plastic=True, q=q), "stays elastic") == stays


@pytest.mark.parametrize(
    ("changes", "psi", "is_least"),
    [
        ({"scheme": "continuous", "l_ef": "3 m"}, lambda alpha: 2.25 + 0.07 * alpha, False),
        ({"scheme": "continuous", "l_ef": "6 m"}, lambda alpha: 1.6 + 0.08 * alpha, True),
        (TIP | {"l_ef": "6 m"}, lambda alpha: 6.2 + 0.08 * alpha, False),
        (TIP | {"l_ef": "5 m"}, lambda alpha: 1.42 * alpha**0.5, True),
    ],
)
def test_row_of_the_table_of_psi(changes, psi, is_least):
    report = solve(**changes, R_y="345 MPa")
    assert shown(report, "psi") == pytest.approx([psi(*shown(report, "alpha"))])
    assert says(report, "scheme with the least") == is_least


def test_the_moment_peaks_past_a_point_load():
    report = solve(loads=[{"F": "30 kN", "x": "1 m"}])  # the left reaction is 85 kN
    assert shown(report, "x", "m")[0] == pytest.approx(2.75)
    assert shown(report, "M_span", "kN*m") == pytest.approx([85 * 2.75 - 10 * 2.75**2 - 30 * 1.75])


@pytest.mark.parametrize(("spans", "share"), [(1, 0), (2, 0), (3, 0), (3, 0.5)])
def test_the_working_speaks_only_of_the_spans_and_arrangements_that_there_are(spans, share):
    continuous = {"scheme": "continuous", "n_spans": spans, "live_share": share} if spans > 1 else {}
    report = solve(**continuous, loads=[{"F": "30 kN", "x": "2 m"}])
    blocks = report._calculation.solution.blocks
    titles = [plain(block.title, "en") for block in blocks if getattr(block, "title", None)]
    assert ("Forces in the spans" in titles) == any("governs" in title for title in titles) == (spans > 1)
    assert titles.count("Their solution") == (spans > 1)
    assert ("Each root substituted back" in titles) == (spans > 2)
    assert says(report, "tried in each arrangement") == says(report, "imposed load is on") == bool(share)
    headings = [row for block in blocks if isinstance(block, Grid) for row in block.rows if len(row) == 1]
    assert len(headings) == (5 if share else 0)
    steps = [block for block in blocks if isinstance(block, Step) and block.formula is right_shear]
    assert [symbol_of(step.arguments[1]) for step in steps] == ["q_1" if spans > 1 else "q_d"]
