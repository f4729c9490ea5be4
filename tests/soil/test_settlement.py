import pytest
from pytest import approx
from scipy.integrate import dblquad, quad
from scipy.optimize import brentq

import calc
from calc.soil.stresses import stress_factor
from tests.helpers import failed, refused
from tests.working import says, shown

# Table 5.8 of СП 22.13330: ξ, then η = 1, 1.4, 1.8, 2.4, 3.2, 5 and a strip.
ALPHA = [
    (0.4, 960, 972, 975, 976, 977, 977, 977),
    (0.8, 800, 848, 866, 876, 879, 881, 881),
    (1.2, 606, 682, 717, 739, 749, 754, 755),
    (1.6, 449, 532, 578, 612, 629, 639, 642),
    (2.0, 336, 414, 463, 505, 530, 545, 550),
    (2.4, 257, 325, 374, 419, 449, 470, 477),
    (3.2, 160, 210, 251, 294, 329, 360, 374),
    (4.0, 108, 145, 176, 214, 248, 285, 306),
    (6.0, 51, 70, 87, 110, 136, 173, 208),
    (8.0, 29, 40, 51, 66, 84, 113, 158),
    (10.0, 19, 26, 33, 43, 56, 79, 126),
    (12.0, 13, 18, 23, 31, 40, 58, 106),
]


def layer(t, E=20, **more):
    return {"t": f"{t} m", "gamma": "20 kN/m**3", "E": f"{E} MPa", **more}


STRIP = {"p": "240 kPa", "b": "2 m", "d": "2 m", "layers": [layer(40)], "k_h": 0.05}


def solve(**changes):
    return calc.solve("settlement", STRIP | changes)


def result(key, unit, **changes):
    return solve(**changes).results[key].m_as(unit)


def alpha(z, b=2):
    """Flamant's line load, integrated across the strip."""
    return quad(lambda x: 2 * z**3 / (3.14159265 * (x**2 + z**2) ** 2), -b / 2, b / 2, points=[0])[0]


def crossing(pressure, share, d=2):
    return brentq(lambda z: pressure * alpha(z) - share * 20 * (d + z), 0.05, 38)


def area(H, b=2):
    return quad(alpha, 0, H, args=(b,), epsrel=1e-4)[0]


@pytest.mark.parametrize("row", ALPHA)
def test_alpha_matches_the_norms_table(row):
    computed = [1000 * stress_factor(row[0], 2, l) for l in (2, 2.8, 3.6, 4.8, 6.4, 10, None)]
    assert computed == approx(row[1:], abs=1.5)


def test_alpha_is_the_integral_of_the_point_load():
    exact = dblquad(lambda x, y: 1.5 / 3.14159265 * 1.7**3 / (x**2 + y**2 + 1.7**2) ** 2.5, -1, 1, -1.6, 1.6)[0]
    assert stress_factor(1.7, 2, 3.2) == approx(exact)


def test_long_base_is_a_strip_and_sides_may_be_swapped():
    assert result("s", "m", l="20 m") == result("s", "m") > result("s", "m", l="19 m")
    assert result("s", "m", b="3 m", l="2 m") == result("s", "m", b="2 m", l="3 m")


@pytest.mark.parametrize(("norm", "pressure", "share"), [("SP", 240, 0.5), ("SNiP", 200, 0.2)])
def test_each_norm_has_its_own_zone(norm, pressure, share):
    H_c = crossing(pressure, share)
    assert result("H_c", "m", norm=norm) == approx(H_c, rel=1e-4)
    assert result("s", "mm", norm=norm) == approx(0.8 * 200 * area(H_c) / 20, rel=2e-3)


@pytest.mark.parametrize(
    ("norm", "E", "pressure", "share"),
    [("SP", 7, 240, 0.2), ("SP", 7.1, 240, 0.5), ("SNiP", 4.9, 200, 0.1), ("SNiP", 5, 200, 0.2)],
)
def test_soft_soil_deepens_the_zone(norm, E, pressure, share):
    assert result("H_c", "m", norm=norm, layers=[layer(40, E)]) == approx(crossing(pressure, share), rel=1e-4)


def test_soft_layer_just_below_counts_to_its_foot_and_a_deep_one_does_not():
    assert result("H_c", "m", layers=[layer(7), layer(1, 5), layer(30)]) == approx(6)
    assert result("H_c", "m", layers=[layer(12), layer(1, 5), layer(30)]) == approx(crossing(240, 0.5), rel=1e-4)


@pytest.mark.parametrize(("b", "H_min"), [(8, 4), (20, 6), (80, 10)])
def test_least_depth_of_the_zone(b, H_min):
    assert result("H_c", "m", p="45 kPa", b=f"{b} m") == approx(H_min)


@pytest.mark.parametrize(("d", "stiffness"), [(4.9, float("inf")), (5, 100)])
def test_reloading_counts_from_a_pit_of_5_m(d, stiffness):
    expected = 0.8 * area(crossing(240, 0.5, d)) * ((240 - 20 * d) / 20 + 20 * d / stiffness)
    assert result("s", "mm", d=f"{d} m") == approx(expected, rel=2e-3)


def test_given_reloading_modulus_is_used():
    expected = 0.8 * area(crossing(240, 0.5)) * (200 / 20 + 40 / 50)
    assert result("s", "mm", layers=[layer(40, E_e="50 MPa")]) == approx(expected, rel=2e-3)


def test_pressure_within_the_overburden():
    assert result("s", "mm", p="22 kPa") == approx(0.8 * 22 * area(1) / 100, rel=2e-3)
    assert result("s", "mm", p="22 kPa", norm="SNiP") == 0


def test_wide_pit_lessens_the_settlement():
    H_c = crossing(240, 0.5)
    assert result("s", "mm", b_pit="8 m") == approx(0.8 * (240 * area(H_c) - 40 * area(H_c, 8)) / 20, rel=2e-3)


@pytest.mark.parametrize(
    ("d_w", "aquiclude", "expected"),
    [(1, False, 20 + 10 * 3), (1, True, 20 + 10 * 2 + 9.81 * 2 + 20), (3.5, True, 80), (9, False, 80)],
)
def test_water_and_aquiclude(d_w, aquiclude, expected):
    layers = [layer(3, gamma_sb="10 kN/m**3"), layer(40, gamma_sb="10 kN/m**3", aquiclude=aquiclude)]
    assert result("sigma_zg_0", "kPa", d="4 m", d_w=f"{d_w} m", layers=layers) == approx(expected)


def test_zone_may_end_at_the_jump():
    # At z = 5 m the added stress is 59.5 kPa, and half the overburden jumps from 35 to 69 kPa.
    layers = [layer(7, gamma_sb="10 kN/m**3"), layer(20, aquiclude=True)]
    assert result("H_c", "m", d_w="0 m", layers=layers) == approx(5)


def test_width_is_selected_by_pressure_or_by_settlement():
    free = {"p": None, "b": None, "R": "240 kPa", "k_h": None}
    assert result("b", "m", N_n="410 kN/m", **free) == approx(2.1)
    assert result("l", "m", N_n="790 kN", **free) == approx(2.0)
    b = result("b", "m", N_n="790 kN", s_u="1.2 cm", **free)
    assert failed(solve(**free | {"N_n": "790 kN", "s_u": "1.2 cm", "b": f"{b - 0.1} m"})) == {"settlement"}


def test_checks_and_limits():
    assert failed(solve(R="239 kPa")) == {"pressure"}
    assert failed(solve(R="240 kPa")) == set()
    assert failed(solve(layers=[layer(40, 3)])) == {"settlement"}
    assert [result("s_u", "cm", structure="steel-frame", norm=norm) for norm in ("SP", "SNiP")] == [15, 12]


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"layers": [layer(5)]}, "layers"),
        ({"layers": [layer(2)]}, "layers"),
        ({"layers": [layer(8, 5)]}, "layers"),
        ({"layers": [{"t": "40 m", "rho": "1900 kg/m**3"}]}, "layers.0.E"),
        ({"layers": [{"t": "40 m", "E": "9 MPa"}]}, "layers.0.rho"),
        ({"d_w": "3 m"}, "layers.0.rho_s"),
        ({"N_n": "100 kN"}, "p"),
        ({"p": None}, "N_n"),
        ({"p": None, "N_n": "5 m"}, "N_n"),
        ({"b": None}, "b"),
        ({"b": None, "p": None, "N_n": "100 kN", "R": "40 kPa"}, "R"),
        ({"b": "10 m", "norm": "SNiP"}, "b"),
        ({"b_pit": "1 m"}, "b_pit"),
    ],
)
def test_refusals(changes, field):
    assert refused("settlement", STRIP | changes) == field


def test_wall_load_on_a_short_base_is_warned_of():
    wall = {"N_n": "300 kN/m", "d": "1.5 m", "b": "2 m", "layers": [{"t": "30 m", "rho": "1900 kg/m3", "E": "15 MPa"}]}
    warned = [
        any("long wall" in text for text in calc.solve("settlement", wall | {"l": l}).to_dict()["warnings"])
        for l in ("2 m", "20 m", None)
    ]
    assert warned == [True, False, False]


def test_stresses_at_the_foot_of_the_zone_are_substituted_back():
    report = solve()
    half = 0.5 * 20 * (2 + report.results["H_c"].m_as("m"))
    assert shown(report, "sigma_zp", "kPa") + shown(report, "sigma_lim", "kPa") == approx([half, half])
    assert not says(report, "cross at the jump")


@pytest.mark.parametrize(("b", "H_min"), [(9.5, 4.75), (10.5, 5.05)])
def test_least_depth_of_the_zone_changes_its_rule_at_10_m(b, H_min):
    assert result("H_c", "m", b=f"{b} m", p="45 kPa") == approx(H_min)


@pytest.mark.parametrize(("length", "swapped"), [(1.5, True), (2, False), (3, False)])
def test_reader_is_told_when_the_sides_change_places(length, swapped):
    assert says(solve(l=f"{length} m"), "the shorter side") == swapped


def test_page_reads_the_stress_factor_at_the_relative_depth_and_the_ratio_of_the_sides():
    report = solve(b="2.5 m", l="4 m")
    assert shown(report, "xi") + shown(report, "eta") == approx([report.results["H_c"].m_as("m") / 1.25, 1.6])
