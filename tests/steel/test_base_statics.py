"""Column bases: the working on the page against statics and against figures counted off the drawing."""

import pytest
from pytest import approx

import calc
from calc.core import Q, in_unit
from calc.steel.base_plate.column import welds_round_box, welds_round_channels, welds_round_i
from tests.helpers import refused
from tests.steel.test_base_plate import welded
from tests.steel.test_moment_base import GIVEN
from tests.working import example, says, shown


def mm(*sizes):
    return [Q(size, "mm") for size in sizes]


def test_least_outline_of_a_plate_between_traverses():
    """Flange 420, traverses of 12 and 50 beyond each; a column 444 deep and 100 beyond each flange."""
    report = example("column-base", N="1000 kN", t_tr="12 mm")
    assert shown(report, "B_min", "mm") + shown(report, "L_min", "mm") == approx([544, 644])
    report = example("column-base", concrete="М100", B_pl="60 cm")
    assert shown(report, "L_min", "mm") == approx([2808.7e3 / (1.2 * 4.5) / 600], rel=1e-4)


def test_traverse_as_high_as_its_welds_need_uses_them_fully():
    height = example("column-base", k_f="12 mm").results["h_tr_req"]
    checks = {check.id: check for check in example("column-base", k_f="12 mm", h_tr=height).checks}
    assert checks["column_weld_metal"].utilization == approx(1)


@pytest.mark.parametrize(("L_pl", "is_tight"), [(587, True), (588, False)])
def test_anchor_bolts_need_an_overhang_of_three_diameters(L_pl, is_tight):
    assert says(example("column-base", L_pl=f"{L_pl} mm"), "little room") == is_tight


@pytest.mark.parametrize("sheet", ["column-base", "base-plate", "moment-base"])
def test_weakest_concrete_gains_at_most_a_half(sheet):
    inputs = example(sheet, concrete="М100", xi=1.5).to_dict()["inputs"]
    assert refused(sheet, inputs | {"xi": 1.6}) == "xi"


def test_span_between_the_flanges_with_short_overhangs():
    """At that span, a strip with overhangs of 40 mm uses the 30 mm plate fully."""
    (span,) = shown(calc.solve("base-plate", welded(240, 300, 340, 340)), "l_max", "mm")
    reaction = 9 * (span / 2 + 40)
    assert reaction * span / 2 - 9 * (span / 2 + 40) ** 2 / 2 == approx(300 * 30**2 / 6)


def test_every_run_of_weld_round_a_column_loses_its_ends():
    runs = [
        (welds_round_i(*mm(300, 400, 12, 18, 20)), [300] * 2 + [144] * 4 + [364] * 2),
        (welds_round_channels(*mm(240, 90, 20)), [240] * 2 + [90] * 4),
        (welds_round_box(*mm(400, 300, 20)), [400, 300] * 2),
    ]
    for total, lengths in runs:
        assert in_unit(total, "mm") == approx(sum(length - 20 for length in lengths))


@pytest.mark.parametrize(("b", "stand_apart"), [(180, False), (181, True)])
def test_channels_that_stand_apart_need_end_battens(b, stand_apart):
    report = example("base-plate", shape="channels", section="24У", b=f"{b} mm")
    assert says(report, "End battens") == stand_apart


@pytest.mark.parametrize(("N", "is_heavy"), [(2400, False), (3200, True)])
def test_plate_over_80_mm_is_remarked_on(N, is_heavy):
    report = example("base-plate", N=f"{N} kN", steel=None, R_y="240 MPa")
    assert (in_unit(report.results["t_pl"], "mm") > 80) == is_heavy == says(report, "over 80 mm")


def test_fields_beside_the_web_with_short_side_overhangs():
    """Two spans with overhangs of 50 mm: by the three-moment equation, the web's line uses the plate fully."""
    plate = {"concrete": None, "R_b_loc": "9 MPa", "R_y": "300 MPa", "t_pl": "33 mm", "method": "effective-area"}
    (span,) = shown(calc.solve("moment-base", GIVEN | plate | {"B_pl": "420 mm"}), "l_max", "mm")
    over_traverse, over_web = 9 * 50**2 / 2, 300 * 30**2 / 6
    assert 2 * over_traverse + 4 * over_web == approx(9 * span**2 / 2)
    (span,) = shown(calc.solve("moment-base", GIVEN | plate | {"B_pl": "330 mm", "t_tr": "10 mm"}), "l_max", "mm")
    assert 2 * 9 * 5**2 / 2 + 4 * over_web == approx(9 * span**2 / 2)


@pytest.mark.parametrize(("N", "M"), [(1800, 270), (900, 405), (-450, 405)])
def test_shear_in_a_traverse_inside_the_compression_flange(N, M):
    """Moments about the other flange, 500 mm away. Each overhang of 200 mm takes the pressure at its end.

    The milled web leaves the traverse 175 mm of the width between the flanges. No relief from an uplift is counted.
    """

    def pressure(x):
        return max(N, 0) * 1e3 / 450_000 + M * 1e6 / 67_500_000 * x / 450

    span = sum(175 * pressure(x + 0.5) * (x + 250.5) for x in range(-250, 250))
    overhangs = 250 * 200 * 100 * (pressure(450) - pressure(-450))
    report = calc.solve("moment-base", GIVEN | {"N_a": f"{N} kN", "M_a": f"{M} kN*m"})
    assert shown(report, "Q_2", "N")[-1] == approx((span + overhangs) / 500, rel=1e-5)


@pytest.mark.parametrize(
    ("support", "b", "is_recomputed"),
    [("four-clamped", b, 100 < b < 140) for b in (100, 105, 135, 140)]
    + [("three-clamped", b, b < 90) for b in (30, 85, 90)]
    + [("two-adjacent", 120, False)],
)
def test_factors_that_are_not_the_guides_are_remarked_on(support, b, is_recomputed):
    assert says(example("plate-field", support=support, a="100 mm", b=f"{b} mm"), "thin-plate") == is_recomputed
