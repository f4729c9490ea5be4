"""Bolted and welded joints: the limits of table 40 and clause 14.1.7 of СП 16, and the working on the page."""

from math import hypot

import pytest
from pytest import approx

import calc
from calc.core import Q, in_unit
from calc.steel.weld_lines import notched_bottom_length
from tests.helpers import refused, utilization
from tests.steel.test_beam_splice import SPLICE
from tests.steel.test_bolt_joint import FREE, FRICTION, JOINT
from tests.steel.test_weld_joint import BUTT, LAP, TEE
from tests.working import example, says, shown, sides


def bolted(base=JOINT, **changes):
    return calc.solve("bolt-joint", base | changes)


def test_leg_along_a_toe_8_mm_thick():
    assert sides(example("weld-joint"), "toe_leg_max", "mm")[1] == approx(7.2)


@pytest.mark.parametrize(("N", "governs"), [(20, True), (300, False)])
def test_least_length_of_a_weld_is_remarked_on(N, governs):
    assert says(example("weld-joint", N=f"{N} kN"), "least length of a weld governs") == governs


@pytest.mark.parametrize(
    ("changes", "limits"),
    [
        ({"t_cover": "20 mm"}, [184, 276, 92]),  # 8, 12 and 4 holes of 23 mm
        ({"t_cover": "8 mm"}, [96, 144, 64]),  # 12, 18 and 8 thicknesses
        ({"t_cover": "8 mm", "n_s": 1}, [96, 144, 64]),
        ({"t_cover": "20 mm", "n_s": 1, "t": "10 mm"}, [120, 180, 80]),  # in a lap the plate is an outer part too
    ],
)
def test_greatest_distances_between_bolts(changes, limits):
    report = bolted(**changes)
    assert [sides(report, f"bolts_{kind}_max", "mm")[1] for kind in ("pitch", "gauge", "edge")] == approx(limits)


def test_greatest_pitch_of_web_bolts_alone():
    report = calc.solve("beam-splice", {"M_w": "300 kN*m", "d_b": "24 mm", "l_1": "800 mm"})
    assert sides(report, "web_pitch_max", "mm")[1] == approx(216)


def test_distance_to_the_side_edge():
    """20 + 70 + 70 + 70 + 20."""
    assert shown(bolted(b="250 mm", n_across=4, g="70 mm"), "c", "mm") == approx([20])


def test_plies_of_a_friction_joint_are_at_most_four_diameters_thick():
    assert sides(bolted(FRICTION), "pack", "mm") == approx([16, 80])
    assert sides(bolted(FRICTION, t_cover="5 mm"), "pack", "mm") == approx([12, 80])
    for t_outer, t_inner, thickness in ((14, 12, 26), (8, 8, 20)):
        report = calc.solve("beam-splice", SPLICE | {"t_outer": f"{t_outer} mm", "t_inner": f"{t_inner} mm"})
        assert sides(report, "flange_pack", "mm") == approx([thickness, 96])


def test_bolts_needed():
    """One М20 carries 486 MPa × 20 × 12 mm × 0.9 = 104.976 kN in bearing."""
    assert bolted().results["n_req"] == approx(400 / 104.976)


def test_shear_with_tension():
    """75 kN of 118.692 in shear, and 25 kN of 55.125 in tension."""
    assert utilization(bolted(N="300 kN", N_t="100 kN"), "shear_tension") == approx(hypot(0.63189, 0.45351), rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "t_cover"), [({"n_along": 2, "s": "140 mm"}, 12), ({"n_along": 1, "a": "35 mm"}, 5)]
)
def test_covers_do_not_gape_along_a_line(changes, t_cover):
    """A pitch of 140 mm needs 11.7 mm. A single bolt has no pitch, and 35 mm to the edges need 4.4 mm."""
    report = bolted(FREE, N="30 kN", t="8 mm", d_b="20 mm", n_across=1, b="70 mm", **changes)
    assert in_unit(report.results["t_cover"], "mm") == t_cover


def test_two_bolts_are_the_fewest_and_may_stand_side_by_side():
    patterns = [bolted(FREE, N="20 kN", **width).results for width in ({"b": "70 mm"}, {"b": "200 mm"})]
    assert [(each["n_along"], each["n_across"]) for each in patterns] == [(2, 1), (1, 2)]


def test_holes_that_overlap_across_the_plate_are_refused():
    assert refused("bolt-joint", JOINT | {"g": "23 mm"}) == "g"


@pytest.mark.parametrize(("t", "t_cover"), [(22, 12), (12, 22)])
def test_thicker_part_sets_the_strength_of_a_bolted_joint(t, t_cover):
    """С255 has 240 MPa up to 20 mm and 230 MPa beyond."""
    assert shown(bolted(steel="С255", t=f"{t} mm", t_cover=f"{t_cover} mm"), "R_y", "MPa") == [230]


@pytest.mark.parametrize(("t_w", "t_f"), [(22, 12), (12, 22)])
def test_thicker_plate_sets_the_strength_of_a_spliced_beam(t_w, t_f):
    assert shown(calc.solve("beam-splice", SPLICE | {"t_w": f"{t_w} mm", "t_f": f"{t_f} mm"}), "R_y", "MPa")[0] == 230


def test_web_and_its_covers():
    """Fourteen holes of 27 mm leave 812 mm of the web and 742 mm of each cover; the welds take 10 mm each."""
    report = calc.solve("beam-splice", SPLICE | {"t_web_cover": "8 mm"})
    assert sides(report, "web_cover_area", "mm**2") == approx([812 * 12, 2 * 742 * 8])
    assert sides(report, "web_fit", "mm") == approx([1120, 1170])


@pytest.mark.parametrize(("h_w", "a", "l_1"), [(365, 100, 200), (395, 80, 240), (1190, 80, 1040)])
def test_pitch_is_lengthened_only_to_fill_a_shallow_web(h_w, a, l_1):
    """The wrench takes 67.5 mm at each flange. Pitches of 80 mm fill 160 of 230 mm, but 240 of 260 mm."""
    results = example("beam-splice", h_w=f"{h_w} mm", M="100 kN*m", Q="50 kN", d_b="24 mm").results
    assert [in_unit(results[key], "mm") for key in ("a", "l_1")] == [a, l_1]


def test_pitch_is_doubled_where_the_selected_covers_allow():
    results = example("beam-splice", basis="forces", k=1, h_w="1200 mm").results
    assert in_unit(results["t_web_cover"], "mm") >= 14 and in_unit(results["l_2"], "mm") > 80


def test_butt_weld_loses_a_thickness_at_each_end():
    assert shown(calc.solve("weld-joint", BUTT | {"N": "100 kN", "t": "14 mm"}), "l_w", "mm") == approx([192])


@pytest.mark.parametrize(("t", "t_gusset"), [(8, 12), (12, 8)])
def test_lap_is_five_thicknesses_of_the_thinner_part(t, t_gusset):
    report = calc.solve("weld-joint", LAP | {"N": "100 kN", "t": f"{t} mm", "t_gusset": f"{t_gusset} mm"})
    assert sides(report, "lap", "mm")[0] == approx(40)


@pytest.mark.parametrize(("t", "t_gusset", "leg"), [(10, 12, 10), (12, 8, 9)])
def test_largest_leg_of_a_lap_fits_the_edge_and_the_thinner_part(t, t_gusset, leg):
    """The lap is too short for any leg, so the nearest miss has the largest."""
    sizes = {"t": f"{t} mm", "t_gusset": f"{t_gusset} mm", "l": "60 mm"}
    assert in_unit(calc.solve("weld-joint", LAP | sizes | {"N": "400 kN"}).results["k_f"], "mm") == leg


@pytest.mark.parametrize(("k_f", "least"), [(8, 40), (12, 48)])
def test_weld_is_at_least_four_legs_and_40_mm_long(k_f, least):
    report = calc.solve("weld-joint", TEE | {"N": "100 kN", "k_f": f"{k_f} mm"})
    assert sides(report, "weld_length_min", "mm")[0] == approx(least)


def test_each_bottom_weld_beside_a_notch_loses_its_ends():
    """Two runs of 120 mm beside a notch of 60."""
    assert in_unit(notched_bottom_length(Q(300, "mm"), Q(60, "mm"), Q(20, "mm")), "mm") == approx(200)
