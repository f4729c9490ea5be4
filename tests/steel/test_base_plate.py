import pytest
from pytest import approx

import calc
from calc.core import Q, Solution, in_unit
from calc.steel.base_plate.bearing import longest_outer_overhang, under_closed_section, under_i_section
from calc.steel.base_plate.sheet import bearing_capacity
from calc.steel.i_sections import find_section, web_depth
from calc.steel.plates import longest_cantilever
from tests.helpers import failed, refused, utilization
from tests.oracles import agrees, cells

MINIMAL = {"N": "1200 kN", "concrete": "B15", "steel": "С355"}
COLUMNS = [
    {"section": "30К1"},
    {"shape": "channels", "section": "24У", "b": "250 mm"},
    {"shape": "box", "h": "400 mm", "b": "300 mm", "t_w": "12 mm"},
]
# The longest cantilever is 30 √(300 / 27) = 100 mm.
PLATE = {"N": "500 kN", "R_b_loc": "9 MPa", "R_y": "300 MPa", "t_pl": "30 mm", "planed": False}


def solve(inputs):
    return calc.solve("base-plate", inputs)


def welded(h_w, b, B, L):
    section = {"h": f"{h_w + 20} mm", "b": f"{b} mm", "t_w": "10 mm", "t_f": "10 mm"}
    return PLATE | {"section": section, "B_pl": f"{B} mm", "L_pl": f"{L} mm"}


def box(side, plate):
    return PLATE | {"shape": "box", "h": f"{side} mm", "b": f"{side} mm", "B_pl": f"{plate} mm", "L_pl": f"{plate} mm"}


@pytest.mark.parametrize(
    ("inputs", "kind", "area"),
    [
        (welded(240, 300, 340, 460), "full", 34 * 46),
        (welded(250, 300, 340, 470), "strips", 2 * 34 * 20 + 20 * 5),
        (welded(240, 300, 340, 300), "strips", 2 * 34 * 12 + 20 * 4),  # overhangs too short to clamp the span
        (welded(500, 150, 190, 720), "full", 19 * 72),
        (welded(240, 300, 600, 900), "full", 34 * 46),
        (box(200, 300), "full", 30 * 30),
        (box(300, 460), "full", 46 * 46),  # 0.0517 × 300² < 100² / 2
        (box(320, 480), "ring", 48 * 48 - 12 * 12),
        (box(270, 430), "full", 43 * 43),
    ],
)
def test_effective_area(inputs, kind, area):
    results = solve(inputs).results
    assert (results["bearing"], in_unit(results["A_ef"], "cm**2")) == (kind, approx(area))


def test_short_overhangs_do_not_clamp_the_inner_field():
    oblong = box(230, 390) | {"h": "500 mm", "L_pl": "660 mm"}  # 230² / 12 < 100² / 2 < 230² / 8
    assert solve(oblong).results["bearing"] == "full"
    assert solve(oblong | {"B_pl": "280 mm"}).results["bearing"] == "ring"


@pytest.mark.parametrize("planed", [True, False])
@pytest.mark.parametrize("column", COLUMNS)
def test_selected_sizes_pass_when_given_back_and_a_thinner_plate_fails(column, planed):
    inputs = MINIMAL | column | {"planed": planed}
    report = solve(inputs)
    sizes = {key: report.results[key] for key in ("B_pl", "L_pl", "t_pl", "k_f") if key in report.results}
    assert report.ok and solve(inputs | sizes).ok
    assert "concrete" in failed(solve(inputs | sizes | {"t_pl": "12 mm"}))


def test_steel_that_is_not_rolled_thick_enough_fails():
    assert failed(solve(MINIMAL | COLUMNS[0] | {"steel": "С245"})) == {"concrete"}


def test_fillet_welds():
    inputs = welded(240, 300, 340, 460)
    length = 4 * 300 - 20 + 2 * 240 - 80
    assert utilization(solve(inputs | {"k_f": "5 mm"}), "weld_metal") == approx(500e3 / (0.7 * 5 * length * 215))
    assert failed(solve(inputs | {"k_f": "3 mm", "N": "1000 kN"})) == {"weld_metal", "weld_boundary"}
    assert failed(solve(inputs | {"k_f": "13 mm"})) == {"weld_leg_max"}


def test_full_penetration_is_asked_for_when_no_fillet_is_enough():
    report = solve(MINIMAL | COLUMNS[1] | {"planed": False})
    assert report.results["joint"] == "full-penetration" and "k_f" not in report.results


def test_importance_factor_raises_the_force():
    assert utilization(solve(box(200, 300) | {"gamma_n": 1.1}), "concrete") == approx(550 / 810)


@pytest.mark.parametrize(
    ("change", "key"),
    [
        ({"B_pl": "250 mm"}, "B_pl"),
        ({"L_pl": "250 mm"}, "L_pl"),
        ({"R_b_loc": "10 MPa"}, "R_b_loc"),
        ({"k_f": "6 mm"}, "k_f"),
        ({"electrode": "Э42"}, "electrode"),
        ({"b": "300 mm"}, "b"),
        (COLUMNS[1] | {"b": "170 mm"}, "b"),
        (COLUMNS[1] | {"catalogue": "ГОСТ 26020-83"}, "catalogue"),
        (COLUMNS[2] | {"section": None, "t_w": None, "planed": False, "k_f": "8 mm"}, "t_w"),
    ],
)
def test_refusals(change, key):
    assert refused("base-plate", MINIMAL | COLUMNS[0] | change) == key


def test_printed_bases():
    for cell in cells("bases-plain"):
        h, b, t, B, L = (Q(float(cell[f"{key}_mm"]), "mm") for key in ("h", "b", "t_ef", "B_pl", "L_pl"))
        q = Q(float(cell["R_b_loc_MPa"]), "MPa")
        c = longest_cantilever(t, Q(float(cell["R_y_gamma_c_MPa"]), "MPa"), 1.0, q)
        if cell["quantity"] == "L_pl":
            computed = h.magnitude + 10 * (longest_outer_overhang(c.magnitude, b.magnitude) // 5)
        elif cell["shape"] == "I":
            h_w = web_depth(h, find_section(cell["section"], "ГОСТ 26020-83").t_f)
            computed = bearing_capacity(q, under_i_section(Solution(), h, b, h_w, B, L, c).A).magnitude
        else:
            computed = bearing_capacity(q, under_closed_section(Solution(), h, b, B, L, c, q).A).magnitude
        assert agrees(computed, cell["printed"]), (computed, cell)


@pytest.mark.parametrize(
    ("change", "strength"),
    [
        ({"concrete": "B20"}, 1.2 * 11.5),
        ({"concrete": "М200"}, 1.2 * 9),
        ({"concrete": "B25"}, 1.2 * 13.5 * 1.05),
        ({"concrete": "B45"}, 1.2 * 13.5 * 1.45),
        ({"concrete": "B45", "norm": "SP"}, 1.2 * 25),
        ({"concrete": "B30", "R_b": "15.3 MPa"}, 1.2 * 0.9 * 13.5 * 1.2),
        ({"concrete": None, "R_b": "11.5 MPa"}, 1.2 * 11.5),
        ({"concrete": None, "R_b": "15.3 MPa"}, 1.2 * 0.9 * 13.5 * 1.2),
    ],
)
def test_older_norm_lowers_the_strength_of_high_classes(change, strength):
    report = solve(MINIMAL | COLUMNS[0] | {"norm": "SNiP", "steel": "С345"} | change)
    assert in_unit(report.results["R_b_loc"], "MPa") == approx(strength)


def test_strong_steel_has_no_deep_penetration():
    inputs = welded(200, 200, 300, 400) | {"R_y": None, "k_f": "8 mm", "welding": "automatic"}
    mild, strong = (utilization(solve(inputs | {"steel": steel}), "weld_metal") for steel in ("С355", "С590"))
    assert strong / mild == approx(1.1 / 0.7)


@pytest.mark.parametrize(("k_f", "fails"), [(9, {"weld_thick_leg_min"}), (10, set())])
def test_least_leg_holds_for_the_flanges_where_the_web_is_too_thin_for_the_table(k_f, fails):
    """Table 38 asks for 10 mm on a plate of 22 mm, of parts from 13.2 mm."""
    section = {"h": "300 mm", "b": "300 mm", "t_w": "10 mm", "t_f": "14 mm"}
    inputs = PLATE | {"section": section, "t_pl": "22 mm"}
    assert failed(solve(inputs | {"k_f": f"{k_f} mm"})) == fails
    assert in_unit(solve(inputs).results["k_f"], "mm") == 10
