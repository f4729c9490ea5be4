from math import hypot, pi

import pytest
from pytest import approx

import calc
from tests.helpers import failed, refused, utilization
from tests.working import says, shown, sides

HOLLOW = {"q": "10 kN/m", "l": "5.8 m", "b_f": "1160 mm", "concrete": "B25", "n_s": 4, "d_s": "14 mm"}
RIBBED = {
    "q": "19.5 kN/m", "l": "8 m", "h": "400 mm", "b_f": "740 mm", "h_f": "50 mm", "b": "200 mm", "a": "50 mm",
    "concrete": "B25", "sigma_sp": "500 MPa", "n_s": 2, "d_s": "25 mm",
}  # fmt: skip
SNIP = {"norm": "SNiP"}
R_B, R_BT = 0.9 * 14.5, 0.9 * 1.05


def solve(base, **changes):
    return calc.solve("rc-slab", base | changes)


def value(report, key, unit):
    return report.results[key].m_as(unit)


def snip_boundary(sigma_sR, R_b=R_B, ultimate=500):
    omega = 0.85 - 0.008 * R_b
    return omega / (1 + sigma_sR / ultimate * (1 - omega / 1.1))


@pytest.mark.parametrize(
    ("changes", "xi_R"),
    [
        ({}, 0.8 / (1 + (520 + 400 - 0.9 * 350) / 700)),
        (SNIP, snip_boundary(910 - 0.9 * 350)),
        (SNIP | {"gamma_b2": 1.1}, snip_boundary(910 - 0.9 * 350, 1.1 * 14.5, 400)),
        (SNIP | {"sigma_sp": "560 MPa", "sigma_los": "100 MPa"}, snip_boundary(910 - 414 - (1500 * 414 / 510 - 1200))),
        (
            SNIP | {"tensioning": "electrothermal", "l_sp": "6 m"},
            snip_boundary(910 - 350 * (1 - 0.5 * 90 / 500 * (1 + 2**-0.5))),
        ),
    ],
)
def test_boundary_zone(changes, xi_R):
    assert solve(RIBBED, **changes).results["xi_R"] == approx(xi_R)


def test_boundary_zone_is_near_the_practicum_table():
    assert solve(RIBBED | SNIP).results["xi_R"] == approx(0.54, abs=0.005)


@pytest.mark.parametrize("norm", ["SP", "SNiP"])
@pytest.mark.parametrize("d", [12, 20, 25, 28, 32])
@pytest.mark.parametrize("n", [2, 4])
def test_capacity_agrees_with_equilibrium_by_bisection(norm, n, d):
    report = solve(RIBBED, norm=norm, n_s=n, d_s=f"{d} mm")
    xi_R, area = report.results["xi_R"], n * pi * d**2 / 4
    low, high = 0.0, xi_R * 350
    for _ in range(60):
        x = (low + high) / 2
        stress = 520 if norm == "SP" else 510 * min(1.2 - 0.2 * (2 * x / 350 / xi_R - 1), 1.2)
        low, high = (x, high) if R_B * (200 * x + 540 * min(x, 50)) < stress * area else (low, x)
    expected = R_B * (200 * x * (350 - x / 2) + 540 * min(x, 50) * (350 - min(x, 50) / 2))
    assert value(report, "M_u", "N*mm") == approx(expected)


@pytest.mark.parametrize(("share", "axis"), [(0.99, "flange"), (1.01, "web")])
def test_neutral_axis(share, axis):
    moment = share * R_B * 740 * 50 * 325 / 1e6
    assert solve(RIBBED, q=None, M_max=f"{moment} kN*m").results["neutral_axis"] == axis


@pytest.mark.parametrize(("norm", "d"), [("SP", 18), ("SP", 28), ("SNiP", 18), ("SNiP", 28)])
def test_area_required_for_the_capacity_is_the_area_given(norm, d):
    given = RIBBED | {"norm": norm, "d_s": f"{d} mm"}
    report = solve(given, q=None, M_max=solve(given).results["M_u"])
    assert value(report, "A_sp_req", "mm**2") == approx(2 * pi * d**2 / 4)


@pytest.mark.parametrize(
    ("changes", "width"),
    [({}, 1460), ({"h_f": "30 mm"}, 560), ({"h_f": "30 mm", "cross_ribs": True}, 1460), ({"l": "3 m"}, 1200)],
)
def test_working_width_of_the_flange(changes, width):
    assert value(solve(RIBBED, b_f="1460 mm", **changes), "b_ef", "mm") == approx(width)


@pytest.mark.parametrize("norm", ["SP", "SNiP"])
@pytest.mark.parametrize(("d_sw", "spacing"), [(6, 150), (8, 100), (10, 50)])
def test_shear_verdict_agrees_with_a_scan_of_sections(norm, d_sw, spacing):
    q_sw = (170 if norm == "SP" else 175) * 2 * pi * d_sw**2 / 4 / spacing
    base = R_BT * 200 * 350
    if norm == "SNiP":
        base += min(0.1 * 315 * 2 * pi * 25**2 / 4, 0.5 * base)
    M_b = (1.5 if norm == "SP" else 2) * base * 350

    def capacity(c):
        if norm == "SP":
            return max(M_b / c, 0.5 * base) + 0.75 * q_sw * min(c, 700)
        return max(M_b / c, 0.6 * base) + q_sw * min(max((M_b / q_sw) ** 0.5, 350), 700, c)

    # The load at which the weakest section is just used up, with half of it over the section.
    limit = min(capacity(c) / (4000 - c / 2) for c in range(210, 1051 if norm == "SP" else 1167))
    given = RIBBED | {"norm": norm, "d_sw": f"{d_sw} mm", "spacing": f"{spacing} mm"}
    assert "shear" not in failed(solve(given, q=f"{limit * 0.995} kN/m"))
    assert "shear" in failed(solve(given, q=f"{limit * 1.005} kN/m"))


def test_strut():
    assert utilization(solve(RIBBED), "strut") == approx(78e3 / (0.3 * R_B * 200 * 350))
    assert utilization(solve(RIBBED | SNIP), "strut") == approx(78e3 / (0.3 * (1 - 0.01 * R_B) * R_B * 200 * 350))


@pytest.mark.parametrize(
    ("base", "force", "stirrups"),
    [(HOLLOW, 18, "none"), (HOLLOW, 19, "required"), (RIBBED, 33, "detailing"), (RIBBED, 34, "required")],
)
def test_stirrups_are_needed_beyond_the_least_share_of_the_concrete(base, force, stirrups):
    report = solve(base, q=None, M_max="30 kN*m", Q_max=f"{force} kN")
    assert report.ok and report.results["stirrups"] == stirrups


def test_moment_alone_says_that_shear_is_not_checked():
    report = solve(HOLLOW, q=None, M_max="30 kN*m")
    assert report.to_dict()["warnings"] and "shear" not in {check.id for check in report.checks}


@pytest.mark.parametrize(
    ("base", "changes", "checks"),
    [
        (HOLLOW, {"d_s": "10 mm"}, {"bending"}),
        (RIBBED, {"q": None, "M_max": "300 kN*m"}, {"bending", "compressed_zone"}),
        (RIBBED, {"sigma_sp": "545 MPa"}, {"prestress_max"}),
        (RIBBED | SNIP, {"sigma_sp": "565 MPa"}, {"prestress_max"}),
        (RIBBED | SNIP, {"sigma_sp": "185 MPa"}, {"prestress_min"}),
        (HOLLOW, {"rebar": "A1000"}, {"concrete_class"}),
        (RIBBED | SNIP, {"concrete": "B15", "q": "10 kN/m"}, {"concrete_class"}),
        (RIBBED, {"b": "600 mm", "d_s": "10 mm", "q": "2 kN/m"}, {"steel_min"}),
        (HOLLOW, {"a": "25 mm"}, {"cover"}),
        (RIBBED, {"b": "140 mm"}, {"side_cover"}),
        (HOLLOW, {"a": "80 mm", "q": "5 kN/m"}, {"void_cover"}),
        (HOLLOW, {"n_s": 2, "d_s": "18 mm"}, {"bar_pitch"}),
        (RIBBED, {"spacing": "200 mm"}, {"stirrup_spacing"}),
        (RIBBED, {"q": "12 kN/m", "rebar_w": "B500", "d_sw": "3 mm", "spacing": "100 mm"}, {"stirrups_min"}),
        (
            RIBBED,
            {"q": None, "M_max": "50 kN*m", "Q_max": "150 kN", "n_w": 4, "d_sw": "10 mm", "spacing": "175 mm"},
            {"crack_spacing"},
        ),
        (RIBBED, {"q": None, "M_max": "50 kN*m", "Q_max": "280 kN", "n_w": 4}, {"strut"}),
    ],
)
def test_each_check_fails(base, changes, checks):
    assert failed(solve(base, **changes)) == checks


def test_weak_concrete_does_not_spoil_the_choice_of_bars():
    report = solve(HOLLOW | SNIP, concrete="B15", rebar="A-VI", n_s=None, d_s=None)
    assert failed(report) == {"concrete_class"}


@pytest.mark.parametrize(("width", "voids"), [(960, 5), (1160, 6), (1460, 7), (1760, 9)])
def test_standard_slabs_get_their_voids(width, voids):
    report = solve({"q": "9 kN/m", "l": "5.8 m", "b_f": f"{width} mm"})
    assert report.ok and report.results["n_voids"] == voids


def test_ribs_are_deepened_when_strength_requires():
    bare = {"kind": "ribbed", "q": "60 kN/m", "l": "6 m", "b_f": "1460 mm"}
    report = solve(bare)
    depth = value(report, "h", "mm")
    assert report.ok and depth > 300 and not solve(bare, h=f"{depth - 50} mm").ok


@pytest.mark.parametrize(
    ("base", "changes", "field"),
    [
        (HOLLOW, {"q": None}, "q"),
        (HOLLOW, {"l": None}, "l"),
        (HOLLOW, {"M_max": "30 kN*m"}, "M_max"),
        (HOLLOW, {"Q_max": "30 kN"}, "Q_max"),
        (HOLLOW, {"q": None, "q_floor": "8 kPa"}, "b_n"),
        (HOLLOW, {"q": None, "M_max": "30 kN*m", "d_sw": "6 mm"}, "Q_max"),
        (HOLLOW, {"rebar": "A-IV"}, "rebar"),
        (HOLLOW, {"rebar_w": "A600", "q": "12 kN/m"}, "rebar_w"),
        (HOLLOW, {"n_voids": 7}, "n_voids"),
        (HOLLOW, {"n_s": 8}, "n_s"),
        (HOLLOW, {"h": "180 mm"}, "h"),
        (HOLLOW, {"a": "190 mm"}, "a"),
        (HOLLOW, {"l": "1 m"}, "l"),
        (HOLLOW, {"kind": "hollow", "b": "200 mm"}, "b"),
        (HOLLOW, {"sigma_los": "500 MPa"}, "sigma_los"),
        (HOLLOW | SNIP, {"q": None, "l": None, "M_max": "30 kN*m", "tensioning": "electrothermal"}, "l_sp"),
        (RIBBED, {"kind": "ribbed", "n_voids": 3}, "n_voids"),
        (RIBBED, {"n_s": 3}, "n_s"),
        (RIBBED, {"n_w": 3}, "n_w"),
        (RIBBED, {"b": "740 mm"}, "b"),
    ],
)
def test_refusals(base, changes, field):
    assert refused("rc-slab", base | changes) == field


@pytest.mark.parametrize(("h", "stirrups"), [(290, "none"), (300, "detailing")])
def test_hollow_slab_goes_without_stirrups_only_under_300_mm(h, stirrups):
    report = calc.solve("rc-slab", {"l": "6 m", "q": "8 kN/m", "b_f": "1460 mm", "h": f"{h} mm"})
    assert report.results["stirrups"] == stirrups


def test_small_voids_leave_more_webs_without_a_bar():
    """Three bars stand 550 mm apart in a slab 1160 mm wide, however many voids lie between them."""
    report = calc.solve("rc-slab", {"l": "3 m", "q": "6 kN/m", "b_f": "1160 mm", "D_void": "80 mm", "h": "160 mm"})
    assert (report.results["n_s"], value(report, "d_s", "mm"), failed(report)) == (3, 10, set())


def test_compressed_zone_is_limited_by_the_moment_of_the_boundary_depth():
    xi_R = 0.8 / (1 + (520 + 400 - 0.9 * 0.7 * 480) / 700)
    assert sides(solve(HOLLOW), "compressed_zone")[1] == approx(xi_R - xi_R**2 / 2)


def test_least_prestress_is_three_tenths_of_the_characteristic_strength():
    assert sides(solve(HOLLOW), "prestress_min", "MPa") == approx([180, 480])


def test_accuracy_of_electrothermal_tensioning_is_at_best_0_9():
    """A tolerance of 30 + 360 / 24 MPa on 500 MPa in two bars is worth only 0.077."""
    assert solve(RIBBED | SNIP, tensioning="electrothermal", l_sp="24 m").results["gamma_sp"] == approx(0.9)


def test_cover_in_a_rib():
    """A 25 mm bar, 50 mm above the soffit of a rib 100 mm wide."""
    report = solve(RIBBED)
    assert [sides(report, id, "mm")[1] for id in ("cover", "side_cover")] == approx([37.5, 37.5])


def test_cover_is_that_of_the_lowest_of_stacked_bars():
    """Two 20 mm bars with 25 mm between them, centred 60 mm above the soffit."""
    assert sides(solve(RIBBED, n_s=4, d_s="20 mm", a="60 mm"), "cover", "mm")[1] == approx(60 - 12.5 - 20)


def test_cover_towards_voids_at_the_standard_pitch():
    """Seven voids at 185 mm, centred 110.5 mm above the soffit; the bars lie midway between them, at 30 mm."""
    report = solve(HOLLOW, b_f="1460 mm")
    assert sides(report, "void_cover", "mm")[1] == approx(hypot(92.5, 80.5) - 79.5 - 7)
    assert sides(report, "bar_pitch", "mm")[0] == approx(3 * 185)


def test_a_few_voids_are_spread_evenly():
    """Three voids leave four webs of (1160 − 477) / 4 mm."""
    assert sides(solve(HOLLOW, n_voids=3), "bar_pitch", "mm")[0] == approx(159 + 683 / 4)


def test_prestress_adds_at_most_half_to_the_concrete_in_shear():
    """Six 25 mm bars at 315 MPa would add 0.1 · 928 kN / (0.945 MPa · 200 · 300 mm) = 1.6."""
    assert shown(solve(RIBBED | SNIP, n_s=6, a="100 mm"), "R_bt_p", "MPa") == [approx(1.5 * R_BT)]


@pytest.mark.parametrize(("h", "everywhere"), [(290, False), (300, True)])
def test_a_deep_slab_has_stirrups_in_the_middle_of_the_span_too(h, everywhere):
    assert says(solve(RIBBED, q="8 kN/m", h=f"{h} mm"), "still has stirrups") == everywhere
