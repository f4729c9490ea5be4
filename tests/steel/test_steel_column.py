from math import pi, sqrt

import pytest
from pytest import approx

import calc
from calc.steel.i_sections import catalogue
from calc.steel.local_buckling import channel_flange_limit, equal_leg_limit, flange_limit
from tests.helpers import failed, refused, utilization
from tests.oracles import agrees, cells
from tests.working import says, shown, sides

COLUMN = {"N": "500 kN", "l": "4 m", "steel": "С245"}
WELDED = {"h": "300 mm", "b": "232 mm", "t_w": "12 mm", "t_f": "10 mm"}


def solve(**changes):
    return calc.solve("steel-column", COLUMN | changes)


def at_relative_slenderness(lambda_bar, **changes):
    """20К1 of ГОСТ 26020 has i_y = 5.03 cm."""
    length = lambda_bar * sqrt(206_000 / 240) * 5.03
    return solve(section="20К1", catalogue="ГОСТ 26020-83", l=f"{length} cm", R_y="240 MPa", **changes)


def test_capacity_tables_of_the_guide():
    wrong = []
    for cell in cells("columns-i"):
        lengths = {"l_ef_x": "0.1 m", "l_ef_y": f"{cell['l_y_m']} m"}
        inputs = {"norm": "SNiP", "N": "1 kN", "section": cell["section"], "steel": cell["steel"], **lengths}
        results = calc.solve("steel-column", inputs).results
        # The guide's areas differ from the catalogue's in the last digit, which tips a cell that is just 2 % off.
        capacity = results["N_u"].m_as(cell["unit"]) * float(cell["A_cm2"]) / results["A"].m_as("cm**2")
        assert results["A"].m_as("cm**2") == approx(float(cell["A_cm2"]), rel=0.005)
        if not agrees(capacity, cell["printed"]):
            wrong.append((cell, capacity))
    assert wrong == []


@pytest.mark.parametrize(
    ("lambda_bar", "printed"),
    [(1, (968, 948, 901)), (2, (877, 826, 744)), (3, (704, 643, 562)), (4, (475, 453, 401)), (5, (304, 304, 289))],
)
def test_buckling_factor_matches_table_d1(lambda_bar, printed):
    factors = [at_relative_slenderness(lambda_bar, curve=curve).results["phi"] * 1000 for curve in "abc"]
    assert factors == approx(printed, abs=1.5)


def test_buckling_factor_is_capped_at_both_ends():
    assert at_relative_slenderness(0.1).results["phi"] == 1
    assert at_relative_slenderness(7).results["phi"] == approx(7.6 / 49, rel=1e-3)


@pytest.mark.parametrize(("section", "printed"), [("50Б1", 0.826), ("60Б1", 0.877)])
def test_strong_axis_has_curve_b_and_above_500_mm_curve_a(section, printed):
    i_x = solve(section=section).results["i_x"].m_as("m")
    report = solve(section=section, R_y="240 MPa", l_ef_x=f"{2 * sqrt(206_000 / 240) * i_x} m", l_ef_y="0.5 m")
    assert report.results["phi"] == approx(printed, abs=1.5e-3)


def test_weak_axis_can_govern_with_the_smaller_slenderness():
    sizes = solve(section="20К1").results
    root = sqrt(206_000 / 240)
    report = solve(section="20К1", R_y="240 MPa", l_ef_x=2.1 * root * sizes["i_x"], l_ef_y=2 * root * sizes["i_y"])
    assert report.results["phi"] == approx(0.744, abs=1e-3)


@pytest.mark.parametrize(
    ("ends", "mu"), [("pinned-pinned", 1), ("fixed-pinned", 0.7), ("fixed-fixed", 0.5), ("fixed-free", 2)]
)
def test_end_conditions(ends, mu):
    assert solve(ends=ends).results["l_ef"].m_as("m") == approx(4 * mu)


def test_welded_section_properties():
    results = solve(section=WELDED, steel="С255").results
    inertia_x = 1.2 * 28**3 / 12 + 2 * (23.2 / 12 + 23.2 * 14.5**2)
    assert results["A"].m_as("cm**2") == approx(80)
    assert results["i_x"].m_as("cm") == approx(sqrt(inertia_x / 80))
    assert results["i_y"].m_as("cm") == approx(sqrt((2 * 23.2**3 + 28 * 1.2**3) / 12 / 80))
    assert results["mass"].m_as("kg/m") == approx(62.8)


def test_rolled_section_by_dimensions_agrees_with_its_catalogue_row():
    results = solve(section={"h": "226 mm", "b": "155 mm", "t_w": "6.5 mm", "t_f": "10 mm", "r": "14 mm"}).results
    assert results["A"].m_as("cm**2") == approx(31 + 20.6 * 0.65 + (4 - pi) * 1.96)
    assert [results[key].m_as("cm") for key in ("i_x", "i_y")] == approx([9.62, 3.67], abs=0.006)  # 23Ш1


def test_strength_goes_by_the_thicker_of_flange_and_given_thickness():
    inputs = {"norm": "SNiP", "steel": "С345", "section": "23Ш1"}
    assert [solve(**inputs, t=t).results["R_y"].m_as("MPa") for t in ("5 mm", "10 mm", "10.1 mm")] == [335, 335, 315]


def test_sections_of_gost_57837_take_the_strengths_of_their_own_table():
    assert solve(steel="С345", section="20К1").results["R_y"].m_as("MPa") == 335
    assert solve(steel="С345", section="20К1", catalogue="ГОСТ 26020-83").results["R_y"].m_as("MPa") == 340


def test_high_strength_steel_is_checked_by_its_ultimate_strength():
    report = solve(section=WELDED, steel="С590")
    assert utilization(report, "strength") == approx(500 / 80 / (67 / 1.3))


def test_limit_slenderness_of_main_and_secondary_members():
    slender = {"N": "50 kN", "l": "8 m", "section": "20К1", "norm": "SNiP"}  # λ = 159
    assert failed(solve(**slender)) == {"slenderness"}
    assert solve(**slender, member="secondary").results["lambda_u"] == 180
    assert solve(**slender, member="secondary").ok


def test_thin_flange_fails():
    report = solve(section={"h": "300 mm", "b": "400 mm", "t_w": "10 mm", "t_f": "8 mm"})
    lambda_bar = 400 / sqrt((1.6 * 40**3 + 28.4) / 12 / 92.4) * sqrt(240 / 206_000)
    assert failed(report) == {"flange"}
    assert utilization(report, "flange") == approx(195 / 8 * sqrt(240 / 206_000) / (0.36 + 0.1 * lambda_bar))


def test_web_over_twice_its_limit_fails_and_needs_stiffeners():
    report = solve(section={"h": "1000 mm", "b": "300 mm", "t_w": "6 mm", "t_f": "16 mm"})
    assert failed(report) == {"web"}
    assert "stiffeners" in report.to_dict()["warnings"][0]


@pytest.mark.parametrize("norm", ["SP", "SNiP"])
def test_no_lighter_section_passes(norm):
    best = solve(norm=norm).results
    lighter = [each.name for each in catalogue(best["catalogue"]) if each.A < best["A"]]
    assert lighter and not [name for name in lighter if solve(norm=norm, section=name).ok]


def test_nothing_passes():
    report = solve(N="90 MN", norm="SNiP")
    assert "stability" in failed(report)
    assert "nearest miss" in report.to_dict()["warnings"][0]


def test_one_name_is_two_sections():
    areas = [solve(norm=norm, section="30К2").results["A"].m_as("cm**2") for norm in ("SNiP", "SP")]
    assert areas == approx([122.7, 119.78])


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"l": None}, "l"),
        ({"steel": None}, "steel"),
        ({"steel": "С275"}, "steel"),
        ({"section": "23Ш1"}, "section"),
        ({"ends": "fixed-free", "mu": 1}, "mu"),
        ({"section": WELDED | {"t_f": "150 mm"}}, "section.h"),
        ({"section": "10Б1", "l": "30 m"}, "l"),
    ],
)
def test_refusals(changes, field):
    assert refused("steel-column", COLUMN | changes) == field


def test_capacity_of_a_stocky_high_strength_column_is_its_strength():
    stocky = solve(section=WELDED | {"b": "180 mm", "t_f": "20 mm"}, steel="С590", l="0.5 m").results
    assert stocky["N_u"].m_as("kN") == approx(103.2 * 67 / 1.3)


@pytest.mark.parametrize(
    "unused",
    [
        {"l_ef_x": "4 m", "l_ef_y": "4 m"},
        {"section": "20К1", "series": "Б"},
        {"section": WELDED, "catalogue": "ГОСТ 26020-83"},
        {"norm": "SNiP", "curve": "a"},
    ],
)
def test_an_unused_input_is_named(unused, tmp_path):
    assert "not used" in solve(**unused).save(tmp_path / "sheet.html", "en").read_text(encoding="utf-8")


# Table 72 of СНиП, ×1000, as the practicum reprints it: R_y of 200, 280 and 400 MPa.
@pytest.mark.parametrize(
    ("lambda_", "printed"),
    [(20, (967, 959, 949)), (50, (869, 836, 796)), (70, (782, 724, 623)), (90, (665, 565, 447)),
     (100, (599, 493, 369)), (150, (328, 239, 171)), (220, (160, 118, 86))],
)  # fmt: skip
def test_buckling_factor_matches_table_72(lambda_, printed):
    inputs = {"norm": "SNiP", "section": "20К1", "l": f"{lambda_ * 5.03} cm"}
    factors = [solve(**inputs, R_y=f"{R_y} MPa").results["phi"] * 1000 for R_y in (200, 280, 400)]
    assert factors == approx(printed, abs=1)


@pytest.mark.parametrize("norm", ["SP", "SNiP"])
def test_buckling_factor_ends_with_the_tables(norm):
    assert not at_relative_slenderness(13.9, norm=norm).ok
    with pytest.raises(calc.InputError):
        at_relative_slenderness(14.1, norm=norm)


def test_service_factor_lowers_the_strength_by_the_ultimate():
    inputs = {"section": WELDED | {"b": "180 mm", "t_f": "20 mm"}, "steel": "С590", "l": "0.5 m"}
    full, lowered = solve(**inputs), solve(**inputs, gamma_c=0.9)
    assert utilization(lowered, "strength") == approx(utilization(full, "strength") / 0.9)
    assert lowered.results["N_u"].m_as("kN") == approx(0.9 * 103.2 * 67 / 1.3)


@pytest.mark.parametrize(("longer", "other"), [("l_ef_x", "l_ef_y"), ("l_ef_y", "l_ef_x")])
def test_the_longer_effective_length_is_published_and_blamed(longer, other):
    column = {"N": "100 kN", "steel": "С245", "section": "20К1", other: "3 m"}
    assert calc.solve("steel-column", column | {longer: "5 m"}).results["l_ef"].m_as("m") == 5
    assert refused("steel-column", column | {longer: "100 m"}) == longer


def test_outstand_of_a_rolled_flange_starts_at_the_fillet():
    report = solve(section={"h": "226 mm", "b": "155 mm", "t_w": "6.5 mm", "t_f": "10 mm", "r": "14 mm"})
    assert shown(report, "b_ef", "mm") == approx([77.5 - 3.25 - 14])


@pytest.mark.parametrize(("lambda_bar", "limit"), [(1, 1.45), (1.9, 1.8415), (2.1, 1.935), (3, 2.25), (5, 2.3)])
def test_limit_for_the_web_by_table_9(lambda_bar, limit):
    assert shown(at_relative_slenderness(lambda_bar), "lambda_bar_uw") == approx([limit])


def test_slender_web_counts_in_part_up_to_twice_its_limit():
    report = solve(section={"h": "700 mm", "b": "200 mm", "t_w": "6 mm", "t_f": "14 mm"}, l="6 m")
    assert report.results["lambda_bar"] > 4
    assert sides(report, "web")[1] == approx(4.6)
    assert shown(report, "k") == approx([1.725])  # the slenderness counts up to 3.5


@pytest.mark.parametrize(
    ("limit", "stocky", "slender"),
    [(flange_limit, 0.44, 0.76), (channel_flange_limit, 0.494, 0.75), (equal_leg_limit, 0.456, 0.68)],
)
def test_limits_for_outstands_at_the_ends_of_table_10(limit, stocky, slender):
    assert [limit.function(0.3), limit.function(6)] == approx([stocky, slender])


def test_strength_by_the_ultimate_is_listed_as_not_checked_where_only_a_high_yield_strength_is_known():
    stocky = {"N": "500 kN", "l": "0.5 m", "section": WELDED}
    assert says(calc.solve("steel-column", stocky | {"R_y": "441 MPa"}), "Strength by")
    for changes in ({"R_y": "440 MPa"}, {"R_y": "575 MPa", "norm": "SNiP"}, {"steel": "С590"}):
        assert not says(calc.solve("steel-column", stocky | changes), "Strength by")
