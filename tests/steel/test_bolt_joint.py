import pytest
from pytest import approx

import calc
from tests.helpers import failed, refused, utilization

FREE = {"N": "400 kN", "steel": "С245", "t": "12 mm"}
JOINT = FREE | {"b": "200 mm", "d_b": "20 mm", "n_along": 2, "n_across": 2, "t_cover": "8 mm"}
FRICTION = JOINT | {"kind": "friction"}
P_B = 0.7 * 104 * 2.45


def solve(base=JOINT, **changes):
    return calc.solve("bolt-joint", base | changes)


def kn(report, key):
    return report.results[key].m_as("kN")


@pytest.mark.parametrize(
    ("changes", "key", "force"),
    [
        ({"n_s": 1}, "N_bs", 21 * 3.14 * 0.9),
        ({"n_s": 1}, "N_bp", 48.6 * 2 * 0.8 * 0.9),
        ({"bolt_class": "8.8", "gamma_c": 0.9}, "N_bs", 33.2 * 3.14 * 2 * 0.9 * 0.9),
        ({"n_along": 1, "n_across": 1}, "N_bs", 21 * 3.14 * 2),
        ({"accuracy": "A"}, "N_bp", 1.6 * 36 * 2 * 1.2),
        ({"norm": "SNiP"}, "N_bp", (0.6 + 340 * 370 / 206_000) * 37 * 2 * 1.2 * 0.9),
        ({"a": "34.5 mm"}, "N_bp", 48.6 * 2 * 1.2 * 0.9 * 0.8),
        ({"s": "46 mm"}, "N_bp", 48.6 * 2 * 1.2 * 0.9 * 0.8),
        ({"a": "46 mm", "s": "57.5 mm"}, "N_bp", 48.6 * 2 * 1.2 * 0.9),
        ({"steel": "С355", "a": "34.5 mm"}, "N_bp", 1.35 * 48 * 2 * 1.2 * 0.9 * 0.75),
        ({"steel": "С355", "s": "46 mm"}, "N_bp", 1.35 * 48 * 2 * 1.2 * 0.9 * 0.75),
        ({"Q": "10 kN", "g": "131 mm"}, "N_bp", 48.6 * 2 * 1.2 * 0.9 * 0.8),
        ({"R_bp": "500 MPa"}, "N_bp", 50 * 2 * 1.2 * 0.9),
        ({"N_t": "10 kN"}, "N_bt", 22.5 * 2.45),
        ({"gamma_n": 1.1}, "N_b", 110),
    ],
)
def test_ordinary_bolt(changes, key, force):
    assert kn(solve(**changes), key) == approx(force)


@pytest.mark.parametrize(
    ("changes", "force"),
    [
        ({"n_along": 7}, 400 / 14),
        ({"n_along": 11}, 400 / 22 / (1 - 0.005 * (600 / 23 - 16))),
        ({"n_along": 30}, 400 / 60 / 0.75),
        ({"n_along": 11, "norm": "SNiP", "R_bs": "210 MPa"}, 400 / 22),
        ({"packing": True}, 110),
    ],
)
def test_long_joint_and_packing_raise_the_force(changes, force):
    assert utilization(solve(**changes), "shear") == approx(force / (21 * 3.14 * 2 * 0.9))


def test_shear_and_tension_interact_only_in_the_current_norm():
    loads = {"N": "360 kN", "N_t": "180 kN"}
    assert failed(solve(**loads)) == {"shear_tension"}
    assert solve(**loads, norm="SNiP").ok


@pytest.mark.parametrize(
    ("changes", "force"),
    [
        ({}, 2 * 0.42 / 1.12 * 0.8),
        ({"n_along": 3}, 2 * 0.42 / 1.12 * 0.9),
        ({"n_along": 5}, 2 * 0.42 / 1.12),
        ({"n_s": 1, "surface": "blasted"}, 0.58 / 1.12 * 0.8),
        ({"clearance": "5 mm"}, 2 * 0.42 / 1.35 * 0.8),
        ({"load": "dynamic", "surface": "untreated"}, 2 * 0.25 / 1.7 * 0.8),
        ({"load": "dynamic", "clearance": "1 mm"}, 2 * 0.42 / 1.12 * 0.8),
        ({"N_t": f"{P_B} kN"}, 2 * 0.42 / 1.12 * 0.8 * 0.75),
    ],
)
def test_friction_bolt_by_its_pretension(changes, force):
    assert kn(solve(FRICTION, **changes), "N_bu") == approx(force * P_B)


@pytest.mark.parametrize(
    ("changes", "area"), [({}, 1.18 * 15.4), ({"load": "dynamic"}, 15.4), ({"b": "320 mm"}, 32)], ids=str
)
def test_net_section_of_a_friction_joint(changes, area):
    assert solve(FRICTION, **changes).results["sigma"].m_as("kN/cm**2") == approx(400 * 0.75 / (1.2 * area))


def test_net_section_under_a_moment():
    inertia = 1.2 * (20**3 / 12 - 2 * (2.3**3 / 12 + 2.3 * 5**2))
    report = solve(N="50 kN", Q="20 kN", M="5 kN*m", g="100 mm", s="80 mm")
    assert report.results["sigma"].m_as("kN/cm**2") == approx(50 / 18.48 + (500 + 20 * 4) * 10 / inertia)


@pytest.mark.parametrize(
    ("base", "changes", "checks"),
    [
        (JOINT, {}, set()),
        (JOINT, {"R_bs": "170 MPa"}, {"shear"}),
        (JOINT, {"N": "430 kN"}, {"bearing"}),
        (JOINT, {"b": "180 mm"}, {"net_section"}),
        (JOINT, {"N": "0 kN", "N_t": "230 kN"}, {"tension"}),
        (JOINT, {"N": "0 kN", "Q": "175 kN"}, {"net_shear"}),
        (JOINT, {"N": "100 kN", "s": "45 mm"}, {"bolts_pitch_min"}),
        (JOINT, {"s": "100 mm"}, {"bolts_pitch_max"}),
        (JOINT, {"N": "100 kN", "g": "55 mm", "b": "150 mm"}, {"bolts_gauge_min"}),
        (JOINT, {"g": "150 mm", "b": "240 mm"}, {"bolts_gauge_max"}),
        (JOINT, {"N": "100 kN", "a": "34 mm"}, {"bolts_end_min"}),
        (JOINT, {"g": "140 mm"}, {"bolts_edge_min"}),
        (JOINT, {"a": "65 mm"}, {"bolts_edge_max"}),
        (JOINT, {"steel": "С390", "a": "50 mm", "s": "60 mm"}, {"bolts_end_min", "bolts_pitch_min"}),
        (FRICTION, {"N": "440 kN"}, {"slip"}),
        (FRICTION, {"N_t": "720 kN"}, {"slip", "tension"}),
        (FRICTION, {"N": "600 kN", "mu": 0.7}, {"gross_section"}),
        (FRICTION, {"steel": "С355", "t_cover": "45 mm"}, {"pack"}),
    ],
)
def test_checks(base, changes, checks):
    assert failed(solve(base, **changes)) == checks


def test_fewest_bolts_are_selected():
    """One М20 carries 105 kN in bearing."""
    assert [solve(FREE, N=f"{N} kN").results["n"] for N in (200, 410, 430)] == [2, 4, 5]


@pytest.mark.parametrize("kind", ["ordinary", "friction"])
@pytest.mark.parametrize(("N", "t"), [(15, 6), (150, 8), (700, 16), (1500, 20)])
def test_selection_passes(kind, N, t):
    assert solve(FREE, kind=kind, N=f"{N} kN", t=f"{t} mm").ok


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        (JOINT | {"N": "0 kN"}, "N"),
        (JOINT | {"d_b": "21 mm"}, "d_b"),
        (JOINT | {"bolt_class": "4.6"}, "bolt_class"),
        (JOINT | {"bolt_class": "5.8", "N_t": "1 kN"}, "bolt_class"),
        (JOINT | {"steel": None, "R_y": "240 MPa"}, "R_bp"),
        (JOINT | {"n_across": 5}, "b"),
        (JOINT | {"n_along": 1, "s": "60 mm"}, "s"),
        (JOINT | {"n_along": 1, "n_across": 1, "M": "1 kN*m"}, "M"),
        (JOINT | {"clearance": "4 mm"}, "clearance"),
        (JOINT | {"mu": 0.4}, "mu"),
        (FREE | {"M": "1 kN*m"}, "b"),
        (FRICTION | {"d_b": "30 mm"}, "R_bun"),
    ],
)
def test_refusals(inputs, field):
    assert refused("bolt-joint", inputs) == field


def test_net_section_fails_by_the_reduced_stress_alone():
    """One row, so no moment: 216 MPa along the plate and 122 MPa of shear each pass."""
    report = solve(Q="150 kN", n_along=1, g="100 mm", bolt_class="10.9", R_bp="1200 MPa")
    assert utilization(report, "net_reduced") == approx((400**2 + 3 * 225**2) ** 0.5 / 1.848 * 0.87 / 240)
    assert failed(report) == {"net_reduced"}


@pytest.mark.parametrize(("force", "beta"), [("Q", 1 - 0.005 * (700 / 23 - 16)), ("N", 1)])
def test_long_joint_across_the_plate(force, beta):
    report = solve(**{"N": "0 kN", force: "400 kN"}, b="800 mm", n_along=1, n_across=8, g="100 mm")
    assert utilization(report, "shear") == approx(50 / beta / (21 * 3.14 * 2 * 0.9))


def test_thin_covers_of_a_thick_plate_set_the_least_pitch():
    joint = {"N": "300 kN", "steel": "С390", "b": "200 mm", "t": "70 mm", "n_s": 2, "d_b": "20 mm", "s": "60 mm"}
    report = calc.solve("bolt-joint", joint | {"n_along": 2, "n_across": 2})  # 390 MPa in the covers, 375 in the plate
    assert "bolts_pitch_min" in failed(report)
