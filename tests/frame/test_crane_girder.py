from math import hypot, sqrt

import numpy as np
import pytest
from pytest import approx

import calc
from calc.core import Q
from calc.frame.crane_girder import rolling
from calc.frame.crane_girder.panels import panel_counts
from calc.frame.cranes import find_cranes
from tests.helpers import failed, refused, utilization
from tests.working import says, shown

GIRDER = {"L": "36 m", "B": "12 m", "cranes": "50 + 50", "steel": "С255", "R_y": "240 MPa", "channel": "36"}
PLATES = {"h_w": 1500, "t_w": 12, "b_f1": 450, "t_f1": 22, "b_f2": 400, "t_f2": 20}
GIRDER |= {key: f"{size} mm" for key, size in PLATES.items()} | {"panels": 8}
# In centimetres, from the bottom face: width, bottom and top of each plate, less the holes.
PARTS = [(40, 0, 2), (1.2, 2, 152), (40, 152, 154.2)]
Z = sum(b * (y_2**2 - y_1**2) / 2 for b, y_1, y_2 in PARTS) / sum(b * (y_2 - y_1) for b, y_1, y_2 in PARTS)
I_X = sum(b * ((y_2 - Z) ** 3 - (y_1 - Z) ** 3) / 3 for b, y_1, y_2 in PARTS)
L_EF = 3.25 * ((1523.69 + 45 * 2.2**3 / 12) / 1.2) ** (1 / 3)


def solve(**changes):
    return calc.solve("crane-girder", GIRDER | changes)


def rolled(wheels, l):
    """Roll the wheels across in small steps: the envelopes of M and Q, and the greatest 48 E I f / l³."""
    places, forces = np.array(wheels).T
    x = np.linspace(0, l, 121)[:, None, None]
    a = np.arange(-places.max(), l, 0.0125)[:, None] + places
    F = forces * ((a >= -1e-9) & (a <= l))
    M = (F * np.minimum(a, x) * (l - np.maximum(a, x)) / l).sum(2).max(1)
    shear = abs((F * ((a >= x - 1e-9) - a / l)).sum(2)).max(1)
    share = np.minimum(a, l - a) / l
    return np.maximum(M, M[::-1]), np.maximum(shear, shear[::-1]), (F * (3 * share - 4 * share**3)).sum(1).max()


@pytest.mark.parametrize("l", [6, 12, 18])
@pytest.mark.parametrize("names", ["32/5", "50/12.5 + 32/5", "125/20 + 50/12.5"])
def test_positions_against_rolling_in_steps(names, l):
    cranes = find_cranes(names, Q(30, "m"))
    layouts = [crane.wheels for crane in cranes]
    if len(cranes) == 2:
        width, first = cranes[0].B_2.m_as("m"), cranes[0].wheels
        for way in (first, [(width - x, F) for x, F in first]):
            layouts.append([(x, 0.85 * F) for x, F in [*way, *((width + x, F) for x, F in cranes[1].wheels)]])
    moments, shears, sags = zip(*(rolled(wheels, l) for wheels in layouts), strict=True)
    every = rolling.every_train(cranes, 0.85, lambda wheel: wheel.F)
    assert rolling.greatest_moment(every, l).effect == approx(np.max(moments), rel=4e-3)
    assert rolling.greatest_shear(every, l).effect == approx(np.max(shears), rel=4e-3)
    single = rolling.every_train(cranes, 0, lambda wheel: wheel.F)
    assert rolling.greatest_deflection(single, l).effect == approx(max(sags[: len(cranes)]), rel=1e-3)
    for k in (12, 35, 60):
        expected = np.max(moments, 0)[k], np.max(shears, 0)[k]
        assert rolling.Envelope(every, l).at(l * k / 120) == approx(expected, rel=0.01)


def test_stresses_and_deflection():
    report = solve()
    results = report.results
    moments, shears, _sag = rolled([(x, 455) for x in (0, 5.6, 6.86, 12.46)], 12)
    q = 1.05 * 9.81e-3 * (1.1 * 0.785 * 359 + 64.24 + 62.8 * 0.625) + 1.2 * 2 * 0.625
    M = 1.2 * 1.2 * 0.85 * moments.max() + 18 * q
    M_y = 1.2 * 0.85 * moments.max() / 455 * 0.05 * (490 + 132) / 2
    brake = [(88, 0, 40), (82, 73.75, 102.5), (53.4, 122.32, 0)]  # area, place and width
    x_0 = sum(A * x for A, x, _b in brake) / 223.4
    W_y = sum(A * ((x - x_0) ** 2 + b**2 / 12) for A, x, b in brake) / (x_0 + 22.5)
    sag = rolled([(0, 455), (5.6, 455)], 12)[2]
    assert not failed(report)
    assert results["M_max"].m_as("kN*m") == approx(M, rel=2e-3)
    assert results["Q_max"].m_as("kN") >= 1.2 * 1.2 * 0.85 * shears.max() + 6 * q
    assert results["sigma_top"].m_as("MPa") == approx(1e3 * (M * (154.2 - Z) / I_X + M_y / W_y), rel=3e-3)
    assert results["sigma_bot"].m_as("MPa") == approx(1e3 * M * Z / I_X, rel=3e-3)
    assert results["sigma_loc"].m_as("MPa") == approx(10 * 1.2 * 1.4 * 455 / (1.2 * L_EF))
    assert results["f"].m_as("cm") == approx(results["k_self"] * sag * 1200**3 / (48 * 20600 * I_X), rel=2e-3)
    cyclic = 0.5 * results["M_n"].m_as("kN*m") * 1e3 * Z / I_X
    assert utilization(report, "fatigue") == approx(cyclic / (1.1 * 60 / 0.6), rel=1e-3)
    assert 1.05 < results["mass"].m_as("kg/m") / (0.785 * 359) < 1.15


@pytest.mark.parametrize(
    ("norm", "gamma_f", "gamma_f1", "skew", "e", "k"),
    [("SP", 1.2, 1.7, 0.2, 2.6, 1 / 0.75), ("SNiP", 1.1, 1.4, 0.1, 1.5, 2)],
)
def test_heavy_duty(norm, gamma_f, gamma_f1, skew, e, k):
    results = solve(duty="heavy", norm=norm, k_self=1.04).results
    per_torque = 10 * k * 1.2 / (387 + 45 * 2.2**3 / 3)
    assert results["sigma_fy"].m_as("MPa") == approx(gamma_f * 525 * (gamma_f1 * e + 0.75 * skew * 13) * per_torque)
    moments, shears, _sag = rolled([(0, 525), (5.6, 525)], 12)
    sigma, tau = 0.728e3 * moments.max() * (152 - Z) / I_X, 7.28 * shears.max() / 180
    local = 0.7 * gamma_f1 * 525 * (4 / (1.2 * L_EF) + 0.5 * e * per_torque)
    assert results["sigma_v_w"].m_as("MPa") == approx(0.5 * hypot(sigma, 0.6 * tau) + local, rel=3e-3)


def test_reduced_stress_covers_the_support():
    report = solve(B="6 m", panels=4)
    sigma, shear = report.results["sigma_loc"].m_as("MPa"), report.results["Q_max"].m_as("kN")
    tau = 10 * shear * 99 * (153.1 - Z) / (I_X * 1.2)
    assert utilization(report, "reduced") == approx(sqrt(sigma**2 + 3 * tau**2) * 0.87 / 240, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "ids"),
    [
        ({"t_f1": "10 mm"}, {"top", "flange"}),
        ({"t_f2": "6 mm", "b_f2": "150 mm", "t_w": "8 mm"}, {"bottom", "fatigue", "reduced_bottom"}),
        ({"t_w": "6 mm"}, {"end_shear", "local", "reduced", "web", "web_long", "web_slenderness"}),
        ({"n_0": 2000, "h_max": "1500 mm", "panels": 3}, {"deflection", "depth", "spacing"}),
        ({"channel": "12"}, {"channel", "channel_deflection"}),
        (
            {"k_f1": "3 mm", "k_f2": "3 mm", "t_p": "10 mm", "b_p": "300 mm"},
            {"top_weld_metal", "bottom_weld_leg_min", "bearing_end"},
        ),
        ({"duty": "heavy"}, {"wheel_along", "wheel_across", "wheel_shear", "wheel_reduced", "web_fatigue"}),
        ({"duty": "heavy", "rigid": True, "b_t": "600 mm", "channel": "16"}, {"sway"}),
    ],
)
def test_each_check_can_fail(changes, ids):
    assert ids <= failed(solve(**changes))


def test_stocky_web_needs_no_check_of_its_panels():
    assert "web" not in {check.id for check in solve(t_w="22 mm").checks}


@pytest.mark.parametrize("duty", ["normal", "heavy"])
@pytest.mark.parametrize(("B", "h_max"), [(6, 1000), (12, 1800)])
@pytest.mark.parametrize("crane", [32, 125])
def test_selection_from_the_least_inputs(crane, B, h_max, duty):
    inputs = {"L": "36 m", "B": f"{B} m", "cranes": [crane, crane], "steel": "С255", "duty": duty}
    report = calc.solve("crane-girder", inputs | {"h_max": f"{h_max} mm"})
    assert not failed(report) and report.results["h"].m_as("mm") <= h_max
    assert not failed(calc.solve("crane-girder", inputs | {key: report.results[key] for key in PLATES}))


def test_impossible_depth_shows_the_nearest_miss():
    assert failed(solve(h_max="400 mm", **dict.fromkeys(PLATES)))


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"duty": "normal", "group": "8К"}, "group"),
        ({"group": "7К", "k_f1": "8 mm"}, "k_f1"),
        ({"B": "6 m", "panels": 25}, "panels"),
        ({"channel": "37"}, "channel"),
        ({"cranes": "50", "psi": 0.9}, "psi"),
        ({"steel": None, "R_y": None}, "steel"),
    ],
)
def test_refusals(changes, key):
    assert refused("crane-girder", GIRDER | changes) == key


@pytest.mark.parametrize(("group", "n_0"), [("3К", 500), ("4К", 1000), ("6К", 1000), ("7К", 2000)])
def test_horizontal_deflection_is_limited_for_every_group(group, n_0):
    report = solve(group=group)
    assert utilization(report, "sway") == approx(report.results["f_y"].m_as("m") / 12 * n_0)


def test_top_of_the_web_sums_the_stresses_of_the_beam_the_wheel_and_the_torque():
    """Two cranes of 8К with wheels of 525 kN, on a rail 130 mm high and as wide at its foot. In kN and cm."""
    report = solve(duty="heavy", k_self=1.04, gamma_n=1.1, gamma_c=0.9)
    factor, limit = 1.1 * 1.2 * 0.95 * 1.2 * 1.04, 24 * 0.9
    moments, shears, _sag = rolled([(0, 525), (5.6, 525), (6.86, 525), (12.46, 525)], 12)
    sigma, tau = factor * 100 * moments * (152 - Z) / I_X, factor * shears / 180
    wheel, per_torque = 1.1 * 1.2 * 525, 1.2 / (0.75 * (387 + 45 * 2.2**3 / 3))
    local, bending = 1.7 * wheel / (1.2 * L_EF), wheel * (1.7 * 2.6 + 0.75 * 0.2 * 13) * per_torque
    along, shear = sigma + local / 4, tau + 0.3 * local
    expected = {
        "wheel_along": along.max() / limit,
        "wheel_across": (local + bending) / limit,
        "wheel_shear": (shear.max() + bending / 4) / (0.58 * limit),
        "wheel_reduced": 0.87 * np.sqrt(along**2 - along * local + local**2 + 3 * shear**2).max() / limit,
    }
    assert {id: utilization(report, id) for id in expected} == approx(expected, rel=3e-3)
    assert shown(report, "Q_v", "kN") == approx([0.7 * 1.1 * 1.04 * 525 * (1 + 6.4 / 12)])


def test_properties_of_the_section():
    report = solve()
    own = (40 * 2**3 + 40 * 2.2**3) / 12  # of the flanges, which the sheet leaves out
    assert report.results["h"].m_as("mm") == approx(1542)
    assert report.results["I_x"].m_as("cm**4") == approx(I_X - own)
    assert shown(report, "S_1", "cm**3") + shown(report, "S_2", "cm**3") == approx([99 * (153.1 - Z), 80 * (Z - 1)])


def test_top_edge_is_checked_beside_a_wheel_where_it_is_the_further_from_the_axis():
    assert "reduced_top" not in {check.id for check in solve().checks}
    assert utilization(heavier := solve(t_f2="40 mm"), "reduced_top") > utilization(heavier, "reduced_bottom")


def test_allowance_below_the_real_weight_is_warned_of():
    """The girder, its rail and the walkway weigh about 5.8 kN/m, which adds 3 % to the moment."""
    assert says(solve(k_self=1.01), "more than is given") and not says(solve(k_self=1.05), "more than is given")


@pytest.mark.parametrize(("h_w", "counts"), [(1500, range(4, 9)), (1000, range(6, 9)), (900, range(7, 13))])
def test_panels_run_from_twice_the_depth_down_to_the_least_length(h_w, counts):
    assert panel_counts(12_000, h_w) == list(counts)
