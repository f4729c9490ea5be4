import pytest
from pytest import approx

import calc
from calc.core.blocks import Grid
from calc.steel.column_step.inputs import EXAMPLE
from tests.helpers import failed, refused, utilization
from tests.samples import CASES, read_case
from tests.working import shown, sides

GIVEN = read_case(CASES / "column-step" / "redesigned.toml")["inputs"]


def solve(base=GIVEN, **changes):
    return calc.solve("column-step", base | changes)


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"b_f": "240 mm"}, "splice"),
        ({"N": "10 kN", "M": "750 kN*m"}, "splice_tension"),
        ({"h_tr": "600 mm"}, "branch_web"),
        ({"b_bearing": "150 mm"}, "bearing"),
        ({"t_tr": "12 mm"}, "shear"),
        ({"h_tr": "500 mm"}, "bending"),
        ({"t_tr": "12 mm"}, "reduced"),
        ({"h_tr": "1200 mm"}, "web"),
        ({"t_f": "6 mm"}, "rib_shear"),
        ({"k_f": "5 mm"}, "rib_weld_metal"),
        ({"k_f": "5 mm"}, "branch_weld_metal"),
        ({"k_f": "5 mm"}, "out_weld_metal"),
        ({"k_f": "12 mm"}, "branch_weld_leg_max"),
    ],
)
def test_each_check_can_fail(changes, check):
    assert check in failed(solve(**changes))


def test_inspection_gives_the_butt_weld_its_full_strength():
    plain, inspected = (utilization(solve(inspected=flag), "splice_tension") for flag in (False, True))
    assert inspected == approx(0.85 * plain)


def test_guide_counts_the_web_alone():
    report = solve(method="guide", top_ribs=None)
    assert report.results["sigma_tr"].m_as("kN/cm**2") == approx(44_162 / (1.4 * 63.8**2 / 6), rel=1e-3)


def test_without_a_slot_two_welds_take_the_whole_pressure():
    r = solve(slotted=False).results
    assert (r["Q_tr"].m_as("kN"), r["l_w_branch"].m_as("cm")) == approx((1430.6, 2 * 36.79), rel=1e-3)


def test_shear_between_the_flanges_governs_under_a_light_crane():
    assert solve(D_max="100 kN").results["Q_tr"].m_as("kN") == approx(1324.9 - 441.62, rel=1e-3)


def test_cranes_alone_are_not_reduced():
    assert solve(combinations=[{"N": "60 kN", "M": "0 kN*m"}]).results["F_tr"].m_as("kN") == approx(1098.82)


def test_insert_is_selected_only_for_a_thin_web():
    assert "t_ins" not in solve(EXAMPLE).results
    report = solve(EXAMPLE, D_max="3500 kN", crane_branch="40Б1")
    assert report.ok and report.results["t_ins"].m_as("mm") > 7


def test_no_lighter_traverse_passes():
    r = solve(EXAMPLE).results
    area = r["h_tr"].m_as("mm") * r["t_tr"].m_as("mm")
    for t in (10, 12, 14):
        assert not solve(EXAMPLE, t_tr=f"{t} mm", h_tr=f"{50 * int((area - 1) / t / 50)} mm").ok


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"offset": "1000 mm"}, "h_lower"),
        ({"bottom_plate": "475"}, "bottom_plate"),
        ({"top_ribs": {"b": "180 mm", "t": "12 mm", "depth": "640 mm"}}, "top_ribs"),
        ({"method": "guide"}, "top_ribs"),
        ({"k_f_rib": "8 mm"}, "k_f"),
        ({"crane_branch": "51Б1"}, "crane_branch"),
    ],
)
def test_refusals(changes, field):
    assert refused("column-step", GIVEN | changes) == field


@pytest.mark.parametrize(("norm", "psi_c"), [("SP", 1), ("SNiP", 0.9)])
def test_crane_factor_follows_the_norm(norm, psi_c):
    assert solve(EXAMPLE, norm=norm).results["F_tr"].m_as("kN") == approx(441.5 + psi_c * 1099)


@pytest.mark.parametrize(("h_lower", "count"), [("640 mm", 1), ("650 mm", 0)])
def test_crane_girder_must_clear_the_upper_part(h_lower, count):
    assert sum("runs into" in text for text in solve(h_lower=h_lower).to_dict()["warnings"]) == count


def test_splice_in_tension():
    """The upper part 500×380×10×18 has 183.2 cm² and 3513 cm³: 416 kN·m gives 118.4 MPa, and 985 kN takes off 53.8."""
    assert sides(solve(EXAMPLE), "splice_tension", "MPa") == approx([64.65, 204], rel=1e-3)


def test_end_shear_is_not_less_than_its_share_of_the_cranes_alone():
    report = solve(EXAMPLE, combinations=[{"N": "100 kN", "M": "0 kN*m"}], D_max="1000 kN", psi_c=0.9)
    assert shown(report, "Q_1", "kN") == approx([600])


def test_combinations_are_tabulated_only_if_there_are_several():
    for rows, count in ((EXAMPLE["combinations"], 1), (EXAMPLE["combinations"][1:], 0)):
        report = solve(EXAMPLE, combinations=rows, h_tr="800 mm", t_tr="12 mm")
        assert sum(isinstance(block, Grid) for block in report._calculation.solution.blocks) == count
        assert shown(report, "M", "kN*m") == [-416] * count


@pytest.mark.parametrize(("branch", "t"), [("50Б2", 10), ("70Б1", 12), ("90Б1", 14)])
def test_bottom_plate_is_as_thick_as_the_guide_advises(branch, t):
    report = solve(EXAMPLE, crane_branch=branch, catalogue="ГОСТ 26020-83", h_tr="800 mm", t_tr="12 mm")
    assert report.results["bottom_plate"]["t"].m_as("mm") == t


def test_web_alone_is_a_rectangle():
    """80 × 1.2 cm above the bottom plate."""
    results = solve(EXAMPLE, method="guide", h_tr="810 mm", t_tr="12 mm").results
    assert (results["I_tr"].m_as("cm**4"), results["W_tr"].m_as("cm**3")) == approx((51_200, 1280))


def test_insert_is_selected_for_the_leg_that_the_welds_need():
    """Two welds, each 85 β_f k_f long, hold 2 · 85 · 0.7² · 215 k_f²: 1791 kN with a leg of 10 mm, 2579 kN with 12."""
    changes = {"D_max": "1700 kN", "crane_branch": "45Б1", "slotted": False}  # 2141 kN on a web of 8 mm
    report = solve(EXAMPLE, **changes)
    assert report.ok and [report.results[key].m_as("mm") for key in ("k_f_branch", "t_ins")] == [12, 10]
    assert "t_ins" not in solve(EXAMPLE, **changes | {"slotted": True}).results
    assert "t_ins" not in solve(EXAMPLE, **changes, k_f_branch="8 mm").results  # no insert would help this leg


def test_service_factor_raises_every_size_that_is_needed():
    """In N and mm. The inner flange passes 985.14/2 + 416.15/0.5 kN, a third of it to the branch's web of 8.8 mm."""
    results, flange = solve(gamma_c=0.8).results, 1324.87e3
    assert results["t_tr_req"].m_as("mm") == approx(1098.82e3 / (340 * 345 * 0.8))
    assert results["h_tr_req"].m_as("mm") == approx((flange / 3 + 0.9 * 1098.82e3) / (2 * 8.8 * 130 * 0.8))
    assert results["l_w_rib"].m_as("mm") == approx(flange / (4 * 0.9 * 6 * 180 * 0.8))


def test_centroid_of_the_traverse():
    """The web, the bottom plate and the two ribs, in mm up from the bottom."""
    areas, levels = (638 * 14, 475 * 12, 2 * 180 * 12), (12 + 319, 6, 650 - 156)
    assert shown(solve(), "y_c", "mm") == approx([sum(A * y for A, y in zip(areas, levels, strict=True)) / sum(areas)])


@pytest.mark.parametrize("typed", ["540x12", "540 × 12", "540х12,0"])
def test_a_plate_may_be_typed_as_its_designation(typed):
    plate = solve(bottom_plate=typed).results["bottom_plate"]
    assert (plate["b"].m_as("mm"), plate["t"].m_as("mm")) == (540, 12)
