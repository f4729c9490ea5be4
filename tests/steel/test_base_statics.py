"""Column bases: the working on the page against statics and against figures counted off the drawing."""

from itertools import pairwise

import pytest
from pytest import approx

import calc
from calc.core import Q, in_unit
from calc.core.text import plain
from calc.steel.base_plate.column import welds_round_box, welds_round_channels, welds_round_i
from calc.steel.moment_base.area import inner_gap_length
from tests.helpers import refused
from tests.steel.test_base_plate import welded
from tests.steel.test_moment_base import GIVEN, SIZES
from tests.working import example, says, shown, sides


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


@pytest.mark.parametrize(("h", "M"), [(700, 270), (700, 405), (700, 675), (700, 1350), (400, 300)])
def test_greatest_forces_in_a_traverse_with_the_bolts_in_tension(h, M):
    """The plate is 900 mm long. The traverse is summed by millimetres, from the bolts 100 mm beyond its end."""
    section = GIVEN["section"] | {"h": f"{h} mm"}
    report = calc.solve("moment-base", GIVEN | {"section": section, "N": "900 kN", "M": f"{M} kN*m", "planed": False})
    Z = in_unit(report.results["Z"], "kN")
    elastic = {x + 0.5: max(1 + 12e3 * M * (x + 0.5) / 900**3, 0) for x in range(-450, 450)}
    forces = {x: each * (900 + Z) / sum(elastic.values()) / 2 for x, each in elastic.items()} | {-550: -Z / 2}
    forces[-h / 2] = sum(force * (x - h / 2) for x, force in forces.items()) / h

    def moment(at):
        return abs(sum(force * (at - x) for x, force in forces.items() if x < at))

    greatest, found = max(map(moment, range(-h // 2, h // 2 + 1, 5))), in_unit(report.results["M_tr"], "kN*mm")
    assert found == approx(greatest, rel=1e-3) if h == 700 else found > greatest
    shear = sum(force for x, force in forces.items() if x < h / 2)
    assert shown(report, "Q_4", "kN") == approx([shear], rel=1e-4)
    assert in_unit(report.results["Q_tr"], "kN") >= shear * (1 - 1e-4)


def test_moment_midway_between_the_flanges():
    """4 MPa over 175 mm of the width between the flanges, and over 250 mm on the overhangs."""
    span, overhang = 4 * 175 * 250, 4 * 250 * 200
    moment = (span + overhang) * 250 - span * 125 - overhang * 350
    assert shown(calc.solve("moment-base", GIVEN | {"N_a": "-400 kN"}), "M_span", "N*mm") == approx([moment])


def test_weld_at_the_tension_flange():
    """Moments about the other flange: 100 kN of the bolts at 800 mm, and 2.52 MPa on an overhang of 250 by 200 mm."""
    report = calc.solve("moment-base", GIVEN | {"N_a": "0 kN", "M_a": "170 kN*m"})
    assert shown(report, "F_z", "kN") == approx([(100 * 800 + 170 / 67.5 * 50 * 100) / 500])


def test_room_for_the_anchor_bolts():
    """Bolts of 42 mm need 21 + 30 mm to a traverse and 105 mm between them; they stand 300 mm from the flange."""
    report = calc.solve("moment-base", GIVEN | {"n_bolts": 4})
    assert shown(report, "e_req", "mm") == approx([51])
    assert sides(report, "bolt_spacing", "mm") == approx([105, 300 - 55 - 55])
    assert sides(report, "anchor_plate_room", "mm") == approx([200, 600])


@pytest.mark.parametrize(("M", "is_negative"), [(270, False), (-270, True)])
def test_sign_of_a_moment_is_remarked_on(M, is_negative):
    assert says(calc.solve("moment-base", GIVEN | {"M": f"{M} kN*m"}), "sign of a moment") == is_negative


def test_area_that_a_thin_plate_loads():
    """Cantilevers of 50 mm from lines 10 mm off the column, summed in strips 10 mm long.

    The plate bears over 420 mm of its width: less 220 mm over the last 160 mm, and less 2 × 60 mm beside the web.
    """
    plate = {"concrete": None, "R_b_loc": "9 MPa", "R_y": "300 MPa", "t_pl": "15 mm", "planed": False}
    report = calc.solve("moment-base", GIVEN | plate | {"method": "effective-area"})
    widths = {x: 200 if abs(x) > 290 else 300 if abs(x) < 190 else 420 for x in range(-445, 450, 10)}
    inertia = sum(width * (10 * x**2 + 10**3 / 12) for x, width in widths.items())
    assert in_unit(report.results["W_ef"], "mm**3") == approx(inertia / 450)
    assert shown(report, "l_max", "mm") == approx([50 * 6**0.5])
    assert shown(report, "w_1", "mm") == approx([sum(10 * widths[x] for x in range(255, 450, 10)) / 200 / 2])
    assert in_unit(inner_gap_length(*mm(500, 15, 50)), "mm") == approx(370)


@pytest.mark.parametrize(("L_pl", "runs"), [(542, [542] * 2), (544, [544] * 2 + [50] * 4)])
def test_inner_welds_to_the_plate_count_from_50_mm(L_pl, runs):
    report = example("column-base", L_pl=f"{L_pl} mm")
    assert shown(report, "sum_l_w", "mm")[-1] == approx(sum(run - 10 for run in runs))


def test_traverse_with_short_overhangs_is_bent_most_at_midspan():
    """A quarter of the force acts 222 mm from the middle, and comes back as pressure centred 150 mm from it."""
    results = example("column-base", L_pl="600 mm").results
    assert in_unit(results["M_tr"], "kN*mm") == approx(in_unit(results["N_1"], "kN") / 4 * (222 - 150))


def summed_traverse(h, forces):
    """The greatest moment and shear, and the compression flange's reaction; `forces` go by distance from the axis."""
    at_tension = sum(force * (x - h / 2) for x, force in forces.items()) / h
    at_compression = -sum(forces.values()) - at_tension
    moment = shear = greatest_moment = greatest_shear = 0
    points = sorted((forces | {-h / 2: at_tension, h / 2: at_compression}).items())
    for (x, force), (following, _) in pairwise(points):
        shear += force
        moment += shear * (following - x)
        greatest_moment, greatest_shear = max(greatest_moment, abs(moment)), max(greatest_shear, abs(shear))
    return greatest_moment, greatest_shear, abs(at_compression)


def deep_column(h, **changes):
    return calc.solve("moment-base", GIVEN | {"section": GIVEN["section"] | {"h": f"{h} mm"}} | changes)


@pytest.mark.parametrize(("h", "M", "c_bolt"), [(820, 810, 250), (700, 810, 100), (760, 400, 100)])
def test_milled_web_relieves_only_the_span_with_the_bolts_in_tension(h, M, c_bolt):
    """Between the flanges a traverse takes 175 mm of its 250; the relief is estimated from below."""
    report = deep_column(h, N="900 kN", M=f"{M} kN*m", c_bolt=f"{c_bolt} mm")
    Z = in_unit(report.results["Z"], "kN")
    elastic = {x + 0.5: max(1 + 12e3 * M * (x + 0.5) / 900**3, 0) for x in range(-450, 450)}
    scale = (900 + Z) / sum(elastic.values()) / 2
    forces = {x: each * scale * (0.7 if abs(x) < h / 2 else 1) for x, each in elastic.items()}
    _, shear, reaction = summed_traverse(h, forces | {-450 - c_bolt: -Z / 2})
    assert shear <= in_unit(report.results["Q_tr"], "kN") <= 1.01 * shear
    assert shown(report, "F_c", "kN") == approx([reaction], rel=0.01)
    assert in_unit(report.results["F_w"], "kN") >= reaction


@pytest.mark.parametrize(("h", "planed"), [(860, False), (760, True)])
def test_peak_beside_midspan_while_the_whole_plate_is_pressed(h, planed):
    """The pressure rises from 0.04 to 7.96 MPa."""
    report = deep_column(h, M="267.3 kN*m", planed=planed)
    widths = {x + 0.5: 175 if planed and abs(x + 0.5) < h / 2 else 250 for x in range(-450, 450)}
    forces = {x: width * (4 + 3.96 * x / 450) for x, width in widths.items()}
    moment, _, reaction = summed_traverse(h, forces)
    at_midspan = sum(force for x, force in forces.items() if x > 0) - reaction
    assert shown(report, "Q_0", "N") == approx([at_midspan], rel=1e-3)
    assert moment <= in_unit(report.results["M_tr"], "N*mm") <= 1.002 * moment
    assert shown(report, "M_span", "N*mm")[0] < 0.995 * moment


def test_part_of_an_overhang_that_does_not_bear_gives_the_span_no_relief():
    """Cantilevers of 110 mm: the plate bears over its 500 mm, less 100 mm over the last 50 mm of each end."""
    plate = {"concrete": None, "R_b_loc": "9 MPa", "R_y": "300 MPa", "t_pl": "33 mm", "planed": False}
    report = deep_column(600, M="0 kN*m", method="effective-area", **plate)
    widths = {x + 0.5: 400 if abs(x + 0.5) > 400 else 500 for x in range(-450, 450)}
    moment, *_ = summed_traverse(600, {x: 900 * width / sum(widths.values()) for x, width in widths.items()})
    assert in_unit(report.results["M_tr"], "kN*mm") == approx(moment)


@pytest.mark.parametrize(
    ("sheet", "sizes", "overload"),
    [
        ("column-base", ("B_pl", "L_pl", "t_pl", "t_tr", "h_tr", "k_f"), {"N": "30000 kN"}),
        ("base-plate", ("B_pl", "L_pl", "t_pl"), {"N": "30000 kN"}),
        ("plate-field", ("t_pl",), {"q": "80 MPa"}),
        ("moment-base", SIZES, {"N": "90000 kN"}),
        ("moment-base", SIZES, {"k_f": "4 mm"}),
        ("moment-base", SIZES, {"c_bolt": "20 mm", "b_ap": "200 mm", "t_ap": "60 mm"}),
        ("moment-base", SIZES, {"t_ap": "10 mm"}),
    ],
)
def test_nearest_miss_is_named_once_and_only_when_selected(sheet, sizes, overload):
    def misses(report):
        return sum("nearest miss" in plain(text, "en") for text in report._calculation.solution.warnings)

    report = example(sheet, **overload)
    given = example(sheet, **overload | {key: report.results[key] for key in sizes})
    assert not report.ok and not given.ok
    assert [misses(each) for each in (report, given, example(sheet))] == [1, 0, 0]
