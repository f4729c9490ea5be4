from math import cos, pi, radians, sqrt

import pytest
from pytest import approx

import calc
from calc.core import Q, Solution
from calc.timber.strengths import timber_strengths
from tests.helpers import failed, refused, utilization
from tests.working import says, sides

POST = {"norm": "SNiP", "N": "100 kN", "l": "3 m"}
SQUARE = {"b": "200 mm", "h": "200 mm"}
NOTCH = {
    "N": "80 kN", "b": "150 mm", "h": "150 mm", "joint": "notch", "alpha": "30 deg", "h_c": "200 mm", "h_n": "50 mm",
    "l_sh": "500 mm",
}  # fmt: skip


def solve(**changes):
    return calc.solve("timber-post", POST | changes)


def strength(**changes):
    return solve(**changes).results["R_c"].m_as("MPa")


@pytest.mark.parametrize(
    ("b", "h", "R_c"), [(110, 200, 13), (111, 200, 14), (130, 200, 14), (131, 200, 15), (200, 110, 13), (200, 125, 14)]
)
def test_row_of_the_table_goes_by_the_smaller_side(b, h, R_c):
    assert strength(b=f"{b} mm", h=f"{h} mm") == approx(R_c)


@pytest.mark.parametrize(
    ("changes", "R_c"),
    [
        ({"timber": "oak"}, 15 * 1.3),
        ({"timber_grade": 3}, 11),
        ({"service_class": "В2"}, 15 * 0.85),
        ({"duration": "permanent"}, 15 * 0.8),
        ({"duration": "wind"}, 15 * 1.2),
        ({"temperature": 35}, 15),
        ({"temperature": 42.5}, 15 * 0.9),
        ({"m_a": 0.9}, 15 * 0.9),
        ({"norm": "SP"}, 22.5 * 0.66),
        ({"norm": "SP", "duration": "permanent", "service_class": "4б"}, 22.5 * 0.53 * 0.75),
        ({"R_c": "12 MPa"}, 12),
    ],
)
def test_factors_on_the_strength(changes, R_c):
    assert strength(**SQUARE, **changes) == approx(R_c)


def test_log_of_grade_one_reads_grade_two_and_a_cut_log_the_lowest_row():
    assert strength(D="200 mm", timber_grade=1) == approx(16)
    assert strength(D="200 mm", a_cut="10 mm") == approx(13)


@pytest.mark.parametrize(("l", "phi"), [(3.45, 1 - 0.8 * 0.69**2), (3.5, 0.608), (3.55, 3000 / 71**2)])
def test_buckling_factor_changes_formula_at_70(l, phi):
    assert solve(D="200 mm", l=f"{l} m").results["phi"] == approx(phi)


@pytest.mark.parametrize(("ends", "mu"), [("fixed-pinned", 0.8), ("fixed-fixed", 0.65), ("fixed-free", 2.2)])
def test_length_factors_of_timber(ends, mu):
    assert solve(D="200 mm", ends=ends).results["lambda_max"] == approx(60 * mu)


def test_bracing_hands_over_to_the_other_axis():
    assert solve(b="100 mm", h="200 mm", l_ef_y="1 m").results["lambda_max"] == approx(15 * sqrt(12))


@pytest.mark.parametrize(("member", "limit"), [("main", 120), ("secondary", 150), ("bracing", 200)])
def test_limit_slenderness(member, limit):
    assert solve(N="1 kN", D="100 mm", l=f"{limit * 25} mm", member=member).ok
    assert failed(solve(N="1 kN", D="100 mm", l=f"{limit * 25 + 10} mm", member=member)) == {"slenderness"}


@pytest.mark.parametrize(
    ("weakening", "A_nt", "A_d"),
    [({"d_hole": "50 mm"}, 300, 400), ({"d_hole": "28 mm", "n_holes": 2}, 288, 384), ({"a_cut": "10 mm"}, 360, 360)],
)
def test_design_area(weakening, A_nt, A_d):
    results = solve(**SQUARE, **weakening).results
    assert (results["A_nt"].m_as("cm**2"), results["A_d"].m_as("cm**2")) == approx((A_nt, A_d))


def test_cuts_in_a_log_are_segments():
    lost = 2 * 10**2 * (pi / 3 - sqrt(3) / 4)  # cuts to half the radius
    assert solve(D="200 mm", a_cut="50 mm").results["A_nt"].m_as("cm**2") == approx(100 * pi - lost)


def test_each_check_of_the_post_can_fail():
    assert failed(solve(**SQUARE, N="500 kN")) == {"stability"}
    assert failed(solve(**SQUARE, N="460 kN", l="1 m", d_hole="50 mm")) == {"strength"}
    assert failed(solve(**SQUARE, a_cut="51 mm")) == {"weakening"}


def test_selection_finds_the_practicums_section():
    results = solve(N="538.16 kN", l="3.6 m", timber_grade=1).results
    assert (results["b"].m_as("mm"), results["h"].m_as("mm")) == (200, 250)


def test_selection_of_a_log_and_of_one_side():
    assert solve(N="250 kN", timber_form="log").results["D"].m_as("mm") == 180  # 170 mm carries 218 kN
    assert solve(N="200 kN", b="150 mm").results["h"].m_as("mm") == 150  # 125 mm carries 114 kN


def test_nothing_passes():
    report = solve(N="2000 kN")
    assert not report.ok and report.results["b"].m_as("mm") == 250


def test_butt_joint():
    limit = 1.8 * (1 + 8 / 21.2) * 40
    assert utilization(solve(**SQUARE, N="90 kN", joint="butt"), "bearing") == approx(90 / limit)
    assert failed(solve(**SQUARE, N="100 kN", joint="butt")) == {"bearing"}


@pytest.mark.parametrize(
    ("changes", "checks"),
    [
        ({}, set()),
        ({"N": "10 kN", "h_n": "15 mm"}, {"notch_least"}),
        ({"h_n": "70 mm"}, {"notch_most"}),
        ({"N": "10 kN", "l_sh": "290 mm"}, {"end_length"}),
        ({"N": "10 kN", "alpha": "75 deg"}, {"tooth"}),
        ({"N": "50 kN", "alpha": "60 deg", "h_n": "30 mm"}, {"bearing"}),
        ({"l_sh": "450 mm"}, {"shear"}),
        ({"N": "150 kN"}, {"bearing", "shear", "chord"}),
    ],
)
def test_each_check_of_the_notch_can_fail(changes, checks):
    assert failed(solve(**NOTCH | changes)) == checks


def test_only_ten_depths_of_the_notch_count_in_shear():
    tau = solve(**NOTCH | {"l_sh": "900 mm"}).results["tau"]
    assert tau.m_as("MPa") == approx(80e3 * cos(radians(30)) / (150 * 500))


def test_notch_is_selected():
    report = solve(**NOTCH | {"h_c": None, "h_n": None, "l_sh": None})
    # A 175 mm chord would need 593 mm in shear, and allows ten times 55 mm.
    assert report.ok and [report.results[key].m_as("mm") for key in ("h_c", "h_n", "l_sh")] == [200, 50, 490]


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"D": "200 mm", "b": "100 mm"}, "D"),
        ({"D": "200 mm", "timber_form": "sawn"}, "D"),
        ({"h": "200 mm", "timber_form": "log"}, "h"),
        ({"b": "600 mm"}, "b"),
        ({"n_holes": 2}, "d_hole"),
        (SQUARE | {"a_cut": "100 mm"}, "a_cut"),
        ({"D": "200 mm", "d_hole": "170 mm"}, "d_hole"),
        ({"ends": "fixed-free", "mu": 2}, "mu"),
        ({"ends": "fixed-free", "joint": "butt"}, "ends"),
        ({"ends": "fixed-fixed", "joint": "notch", "alpha": "30 deg"}, "ends"),
        ({"D": "200 mm", "joint": "notch", "alpha": "30 deg"}, "joint"),
        ({"alpha": "30 deg"}, "alpha"),
        (NOTCH | {"timber_grade": 3}, "timber_grade"),
        (NOTCH | {"h_n": "200 mm"}, "h_n"),
    ],
)
def test_refusals(changes, field):
    assert refused("timber-post", POST | changes) == field


def test_all_strengths_of_a_timber():
    oak = timber_strengths(Solution("SNiP"), "oak", 2, "sawn", None, Q(500, "mm"))
    values = [value.m_as("MPa") for value in (oak.R_c, oak.R_t, oak.R_c_90, oak.R_sh, oak.R_cn)]
    assert values == approx([13 * 1.3, 7 * 1.3, 1.8 * 2, 1.6 * 1.3, 23 * 1.3])
    fir = timber_strengths(Solution("SNiP"), "fir", 3, "sawn", Q(130, "mm"))
    assert fir.R_t is None and fir.R_c.m_as("MPa") == approx(8)


@pytest.mark.parametrize(("R_c", "along", "is_weaker"), [(None, 15, False), ("20 MPa", 15, False), ("9 MPa", 9, True)])
def test_bearing_in_a_notch_takes_the_weaker_of_the_post_and_the_chord(R_c, along, is_weaker):
    """The chord has 15 MPa along the grain and 3 MPa across it; sin³ 30° is an eighth."""
    report = solve(**NOTCH, R_c=R_c)
    assert report.results["R_br"].m_as("MPa") == approx(1 / (7 / 8 / along + 1 / 8 / 3))
    assert says(report, "weaker than the chord") == is_weaker


def test_notch_is_at_most_a_third_of_the_chord_and_its_end_at_least_one_and_a_half():
    report = solve(**NOTCH)
    assert sides(report, "notch_most", "mm") + sides(report, "end_length", "mm") == approx([50, 200 / 3, 300, 500])


@pytest.mark.parametrize("side", ["b", "h"])
def test_side_beyond_the_table_is_the_one_blamed(side):
    assert refused("materials", {"timber": "pine", "b": "200 mm", "h": "200 mm", side: "550 mm"}) == side
