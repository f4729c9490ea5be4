from itertools import pairwise, product
from math import pi

import pytest
from pytest import approx

import calc
from calc.core import table
from tests.helpers import failed, refused, utilization
from tests.working import says

PIER = {"norm": "SNiP", "N": "100 kN", "l": "3.6 m", "brick": "М100", "mortar": "М75"}
SQUARE = {"b": "510 mm", "h": "510 mm"}
MESH = SQUARE | {"reinforcement": "mesh", "d_s": "4 mm", "c": "60 mm", "n_courses": 3}
RATIO = 2 * 4 * pi / (60 * 231) * 100


def solve(**changes):
    return calc.solve("masonry-pier", PIER | changes)


def sides(report):
    return report.results["b"].m_as("mm"), report.results["h"].m_as("mm")


def test_buckling_table_falls_with_slenderness_and_rises_with_stiffness():
    rows = [[cell for key, cell in row.items() if key != "lambda_h"] for row in table("masonry/buckling").rows]
    for line in [*rows, *(column[::-1] for column in zip(*rows, strict=True))]:
        assert all(a <= b for a, b in pairwise(cell for cell in line if cell is not None))


@pytest.mark.parametrize(("h", "gamma_c"), [(600, 0.8), (601, 1)])
def test_small_pier_factor_includes_its_limit(h, gamma_c):
    assert solve(b="500 mm", h=f"{h} mm").results["gamma_c"] == gamma_c


@pytest.mark.parametrize(
    ("masonry", "lambda_h", "phi"),
    [("clay-plastic", 3, 1), ("clay-semi-dry", 3, 0.98), ("silicate", 9, 0.87), ("ceramic-stone", 10, 0.896)],
)
def test_buckling_factor(masonry, lambda_h, phi):
    assert solve(**SQUARE, masonry=masonry, l=f"{510 * lambda_h} mm").results["phi"] == approx(phi)


@pytest.mark.parametrize(
    ("changes", "m_g"),
    [
        ({"h": "300 mm"}, 1),
        ({"l": "2.5 m"}, 1),
        ({}, 0.92),
        ({"N_l": "50 kN"}, 0.96),
        ({"masonry": "silicate"}, 0.91),
    ],
)
def test_long_term_factor(changes, m_g):
    assert solve(**{"b": "640 mm", "h": "250 mm", "l": "3.5 m"} | changes).results["m_g"] == approx(m_g)


@pytest.mark.parametrize(
    ("changes", "R_d"),
    [
        ({"mortar_kind": "stiff"}, 1.7),
        ({"mortar_kind": "stiff", "mortar": "М50"}, 1.5 * 0.85),
        ({"mortar_kind": "plasticised", "mortar": "М25", "k_R": 0.8}, 1.3 * 0.9 * 0.8),
        ({"R": "2 MPa"}, 2),
        ({"mortar": "0"}, 0.6),
    ],
)
def test_factors_on_the_strength(changes, R_d):
    assert solve(b="640 mm", h="640 mm", **changes).results["R_d"].m_as("MPa") == approx(R_d)


@pytest.mark.parametrize(
    ("changes", "limit"),
    [
        ({}, 25 * 0.65),
        ({"mortar": "М25"}, 22 * 0.65),
        ({"brick": "М35"}, 22 * 0.65),
        ({"ends": "fixed-free"}, 25 * 0.65 * 0.7),
    ],
)
def test_limit_of_height(changes, limit):
    assert utilization(solve(**SQUARE, **changes), "height") == approx(3600 / 510 / limit)


def test_plain_checks_can_fail():
    assert failed(solve(**SQUARE, N="340 kN")) == {"capacity"}
    assert failed(solve(b="380 mm", h="380 mm", l="5.8 m")) == {"height"}


def test_selection():
    assert sides(solve(N="538.16 kN")) == (640, 640)
    assert sides(solve(N="538.16 kN", b="510 mm")) == (510, 770)
    assert sides(solve()) == (380, 380)
    assert not solve(N="20000 kN").ok


def test_odd_sizes_are_warned_of():
    assert not solve(**SQUARE).to_dict()["warnings"]
    assert len(solve(b="300 mm", h="500 mm").to_dict()["warnings"]) == 2


def test_hollow_brick_needs_its_factor():
    assert solve(**MESH, norm="SP", voids=35).to_dict()["warnings"]
    assert not solve(**MESH, norm="SP", voids=35, k_R=0.8).to_dict()["warnings"]


@pytest.mark.parametrize(
    ("changes", "R_sk"),
    [
        ({}, 1.36 + 2 * RATIO * 2.19),
        ({"n_courses": 1}, 2 * 1.36),
        ({"norm": "SP"}, 1.36 + 2 * RATIO * 2.49),
        ({"norm": "SP", "voids": 25}, 1.36 + 1.5 * RATIO * 2.49),
    ],
)
def test_strength_with_meshes(changes, R_sk):
    assert solve(**MESH | changes).results["R_sk"].m_as("MPa") == approx(R_sk)


def test_stone_has_taller_courses_and_gains_less():
    results = solve(**MESH | {"norm": "SP", "masonry": "ceramic-stone", "n_courses": 2}).results
    assert results["R_sk"].m_as("MPa") == approx(1.36 + RATIO * 231 / 300 * 2.49)


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"d_s": "3 mm", "c": "100 mm"}, "mesh_ratio"),
        ({"n_courses": 6, "c": "40 mm"}, "mesh_spacing"),
        ({"n_courses": 6, "c": "40 mm", "h_course": "60 mm"}, "mesh_spacing"),
        ({"c": "25 mm"}, "cell_least"),
        ({"c": "130 mm", "n_courses": 1}, "cell_most"),
        ({"l": "7.7 m"}, "mesh_slenderness"),
    ],
)
def test_mesh_that_breaks_a_rule_fails_and_is_not_counted(changes, check):
    report = solve(**MESH | changes)
    assert failed(report) == {check} and "R_sk" not in report.results


def test_selected_mesh_is_the_lightest_that_passes():
    inputs = SQUARE | {"N": "450 kN", "reinforcement": "mesh"}
    passing = [
        report.results["mu_mesh"]
        for d, c, n in product((3, 4, 5), range(30, 121, 10), range(1, 6))
        if (report := solve(**inputs, d_s=f"{d} mm", c=f"{c} mm", n_courses=n)).ok
    ]
    assert solve(**inputs).results["mu_mesh"] == approx(min(passing))


def test_meshes_allow_a_smaller_pier():
    assert sides(solve(N="538.16 kN", reinforcement="mesh")) == (510, 510)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"N_l": "101 kN"}, "N_l"),
        ({"mortar": "М200"}, "mortar"),
        ({"b": "380 mm", "h": "380 mm", "l": "12 m"}, "l"),
        ({"b": "250 mm", "h": "380 mm", "l": "7 m"}, "l"),
        ({"ends": "fixed-free", "mu": 1}, "mu"),
        ({"c": "50 mm"}, "c"),
        (MESH | {"d_s": "3.5 mm"}, "d_s"),
        (MESH | {"mortar": "М25"}, "mortar"),
        (MESH | {"norm": "SP", "brick": "М50"}, "brick"),
    ],
)
def test_refusals(changes, field):
    assert refused("masonry-pier", PIER | changes) == field


def test_light_mortar_of_any_grade_lowers_the_elastic_characteristic():
    results = solve(**SQUARE, mortar_kind="light").results
    assert (results["alpha"], results["R_d"].m_as("MPa")) == approx((700, 0.8 * 1.7))
    assert solve(**SQUARE, mortar_kind="stiff").results["alpha"] == 1000


@pytest.mark.parametrize(("side", "is_thin"), [(250, True), (380, False)])
def test_thin_pier_is_told_of_the_accidental_eccentricity(side, is_thin):
    assert says(solve(b=f"{side} mm", h="510 mm"), "accidental eccentricity") == is_thin


@pytest.mark.parametrize(("mesh", "is_chosen"), [({"reinforcement": "mesh"}, True), (MESH, False), ({}, False)])
def test_sections_are_tried_with_the_heaviest_mesh_only_where_it_is_not_given(mesh, is_chosen):
    assert says(solve(**mesh | {"h": None}), "heaviest mesh") == is_chosen
