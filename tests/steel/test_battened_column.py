from math import hypot, sqrt

import pytest
from pytest import approx

import calc
from tests.helpers import failed, refused, utilization
from tests.oracles import agrees, cells
from tests.working import says, shown

SHEET = "battened-column"
COLUMN = {"N": "1200 kN", "l": "8 m", "steel": "С245"}
# 30У: A = 40.5 cm², i_x = 12.0 cm, I_1 = 327 cm⁴, i_1 = 2.84 cm, z_0 = 2.52 cm, flanges of 100 × 11 mm.
SIZES = {"section": "30У", "b": "320 mm", "l_clear": "900 mm", "h_s": "200 mm", "t_s": "10 mm", "k_f": "8 mm"}
C, LAMBDA_1 = 32 - 5.04, 90 / 2.84
LAMBDA_Y = 800 / hypot(2.84, C / 2)


def solve(**changes):
    return calc.solve(SHEET, COLUMN | changes)


def test_capacity_tables_of_the_guide():
    battens = {"h_s": "400 mm", "t_s": "10 mm", "k_f": "6 mm", "batten_steel": "С245"}
    wrong = []
    for cell in cells("columns-channels"):
        axis = cell["axis"]
        inputs = {"norm": "SNiP", "N": "1 kN", "section": cell["section"], "steel": cell["steel"]}
        inputs |= {"l_ef_x": "0.1 m", "l_ef_y": "0.1 m", f"l_ef_{axis}": f"{cell['l_m']} m"}
        if cell["l_clear_mm"] in ("", "0"):
            inputs["joint"] = "closed"
        else:
            inputs |= battens | {"b": f"{cell['b_mm']} mm", "l_clear": f"{cell['l_clear_mm']} mm"}
        capacity = calc.solve(SHEET, inputs).results[f"N_u{axis}"].m_as(cell["unit"])
        if not agrees(capacity, cell["printed"]):
            wrong.append((cell, capacity))
    assert wrong == []


@pytest.mark.parametrize(("norm", "h_s", "is_rigid"), [("SNiP", 20, True), ("SNiP", 12, False), ("SP", 20, False)])
def test_reduced_slenderness(norm, h_s, is_rigid):
    n = 327 * C / (h_s**3 / 12 * (90 + h_s))
    expected = sqrt(LAMBDA_Y**2 + (1 if is_rigid else 0.82 * (1 + n)) * LAMBDA_1**2)
    assert solve(**SIZES | {"norm": norm, "h_s": f"{h_s} cm"}).results["lambda_ef"] == approx(expected)


def test_spacing_of_the_branches():
    assert solve(**SIZES, flanges="out").results["c"].m_as("cm") == approx(32 - 20 + 5.04)
    assert solve(section="30У", joint="closed").results["c"].m_as("cm") == approx(20 - 5.04)


@pytest.mark.parametrize("flanges", ["in", "out"])
def test_required_width_gives_equal_slenderness(flanges):
    sizes = SIZES | {"norm": "SNiP", "flanges": flanges}
    results = solve(**sizes | {"b": solve(**sizes).results["b_req"]}).results
    assert results["lambda_ef"] == approx(results["lambda_x"])


def test_batten_and_its_weld():
    report = solve(**SIZES)
    Q = 7.15e-6 * (2330 - 206_000 / 240) * 1200 / report.results["phi_y"]
    F, M = Q / 2 * 110 / C, Q / 2 * 55
    assert utilization(report, "batten_bending") == approx(M / (400 / 6) / 24)
    assert utilization(report, "batten_shear") == approx(1.5 * F / 20 / (0.58 * 24))
    assert utilization(report, "weld_metal") == approx(hypot(M / (0.56 * 19**2 / 6), F / (0.56 * 19)) / 21.5)


def test_limit_for_a_branch_differs_between_the_norms():
    assert utilization(solve(**SIZES, norm="SNiP"), "branch") == approx(LAMBDA_1 / 40)
    assert utilization(solve(**SIZES), "branch") == approx(LAMBDA_1 * sqrt(240 / 206_000) / 1.4)


@pytest.mark.parametrize(
    ("change", "id"),
    [
        ({"l_ef_x": "13 m"}, "stability_x"),
        ({"l_ef_y": "14 m"}, "stability_y"),
        ({"l_ef_x": "19 m", "N": "100 kN"}, "slenderness"),
        ({"l_clear": "1200 mm"}, "branch"),
        ({"l": "6 m"}, "panels"),
        ({"h_s": "100 mm"}, "batten_bending"),
        ({"h_s": "60 mm", "t_s": "4 mm"}, "batten_shear"),
        ({"k_f": "4 mm"}, "weld_metal"),
        ({"k_f": "14 mm"}, "weld_leg_max"),
    ],
)
def test_each_check_can_fail(change, id):
    assert solve(**SIZES).ok
    assert id in failed(solve(**SIZES | change))


@pytest.mark.parametrize("norm", ["SP", "SNiP"])
@pytest.mark.parametrize("change", [{}, {"flanges": "out"}, {"N": "200 kN", "l": "3 m"}, {"l_ef_x": "4 m"}])
def test_selected_sizes_pass_when_given_back(norm, change):
    report = solve(norm=norm, **change)
    assert report.ok and solve(norm=norm, **change, **{key: report.results[key] for key in SIZES}).ok


def test_selects_the_guides_channel():
    report = calc.solve(SHEET, {"norm": "SNiP", "N": "1370 kN", "l": "10 m", "steel": "09Г2С"})
    assert report.results["section"] == "30У"


def test_nothing_passes():
    assert not solve(N="9000 kN").ok


def test_narrow_gap_is_warned_of():
    assert solve(**SIZES | {"b": "250 mm"}).to_dict()["warnings"] and not solve(**SIZES).to_dict()["warnings"]


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"l": None}, "l"),
        ({"section": "30У", "b": "200 mm"}, "b"),
        ({"section": "31У"}, "section"),
        ({"joint": "closed", "h_s": "200 mm"}, "h_s"),
        ({"joint": "closed", "R_wf": "200 MPa"}, "R_wf"),
        ({"steel": "ВСт3кп2"}, "batten_steel"),
        ({"ends": "fixed-free", "mu": 1}, "mu"),
    ],
)
def test_refusals(change, field):
    assert refused(SHEET, COLUMN | change) == field


@pytest.mark.parametrize(
    "change", [{"l": "1.5 m", "N": "800 kN"}, {"l": "0.9 m"}, {"l": "3 m", "l_clear": "400 mm", "N": "400 kN"}]
)
def test_short_column_gets_six_panels(change):
    report = solve(**change)
    assert report.ok and 6 * report.results["l_b"].m_as("m") <= float(change["l"].removesuffix(" m"))


def test_given_battens_are_set_closer_before_the_channel_grows():
    free, held = solve(), solve(h_s="140 mm", t_s="8 mm", k_f="6 mm")
    assert held.ok and held.results["section"] == free.results["section"]
    assert held.results["l_clear"] < free.results["l_clear"]


def test_width_where_no_width_gives_equal_stability():
    """It is three depths if the branch alone is too slender, and two flanges with the gap if any width will do."""
    assert solve(section="30У", l_ef_x="3 m", l_clear="900 mm").results["b"].m_as("mm") == 900
    assert solve(section="30У", l_ef_y="1 m", l_clear="900 mm").results["b"].m_as("mm") == 300


def test_strength_by_the_ultimate_is_named_only_for_a_strong_steel():
    assert says(calc.solve(SHEET, SIZES | {"N": "1200 kN", "l": "8 m", "R_y": "500 MPa"}), "over 440 MPa") and not says(
        solve(**SIZES), "over 440 MPa"
    )


def test_outstand_of_a_flange_starts_at_the_fillet():
    assert shown(solve(**SIZES), "b_ef", "mm") == approx([81.5])  # of 100 mm, the web takes 6.5 and the root 12


@pytest.mark.parametrize("N, ok", [("1600 kN", True), ("2500 kN", False)])
def test_selection_reaches_the_last_channel_in_which_the_steel_is_rolled(N, ok):
    # С345К ends at 10 mm, the flange of 24У: λ̄ = 500/9.73 × √(340/206 000) = 2.09, and φ A R_y = 1690 kN at most.
    report = solve(N=N, l="5 m", steel="С345К", batten_steel="С255")
    assert (report.results["section"], report.ok) == ("24У", ok)


def test_the_factor_of_amendment_6_is_listed_only_under_its_norm():
    assert says(solve(**SIZES), "amendment 6") and not says(solve(norm="SNiP", **SIZES), "amendment 6")


def test_selected_battens_are_rigid_though_lighter_ones_pass():
    # 27У, 300 mm wide: n = 12 × 262 × 25.06/(t_s h_s³ l_b) is 0.229 for 160 × 8 mm and 0.158 for 180 × 8 mm.
    column = {"l": "7 m", "section": "27У"}
    results = solve(**column).results
    assert [results[key].m_as("mm") for key in ("b", "h_s", "t_s")] == [300, 180, 8]
    assert solve(**column, h_s="160 mm", t_s="8 mm").ok


def test_battens_are_set_closer_where_that_saves_the_free_axis():
    column = {"N": "1500 kN", "section": "30У", "b": "300 mm"}
    usual = 0.8 * 1.4 * sqrt(206_000 / 240) * 28.4
    assert failed(solve(**column, l_clear=f"{usual} mm", h_s="200 mm", t_s="10 mm")) == {"stability_y"}
    report = solve(**column)
    assert report.ok and report.results["l_clear"].m_as("mm") == 0.7 * usual // 10 * 10
