import numpy as np
import pytest
from scipy.integrate import solve_bvp

import calc
from calc.core import in_unit
from calc.steel.channels import channels
from calc.steel.i_sections import catalogue
from tests.helpers import failed, refused, utilization
from tests.working import shown, sides

# 26Ш1: h 251, b 180, t_w 7, t_f 10 mm; I_x 6225 cm⁴, W_x 496 cm³, S_x 276 cm³
BEAM = {"norm": "SNiP", "section": "26Ш1", "l": "3.6 m", "q": "25 kN/m", "e": "40 mm", "R_y": "240 MPa"}
PLATES = {"section": None, "h_w": "590 mm", "t_w": "10 mm", "b_f": "300 mm", "t_f": "16 mm"}


def solve(**changes):
    return calc.solve("beam-torsion", BEAM | changes)


def integrated(results, warping, m, T, l=3.6):
    """E I_ω θ‴ − G I_t θ′ = −M_z on the left half, in kN and m. Returns x, θ, B, M_ω and M_t."""
    EI, GI = 206e6 * in_unit(results["I_omega"], "m**6"), 78e6 * in_unit(results["I_t"], "m**4")

    def slopes(x, y):
        return np.vstack([y[1], y[2], (GI * y[1] - m * (l / 2 - x) - T / 2) / EI])

    def ends(support, midspan):
        return np.array([support[0], support[2 if warping == "free" else 1], midspan[1]])

    x = np.linspace(0, l / 2, 201)
    y = solve_bvp(slopes, ends, x, np.zeros((3, x.size)), tol=1e-7).sol(x)
    return x, y[0], -EI * y[2], -EI * slopes(x, y)[2], GI * y[1]


@pytest.mark.parametrize("warping", ["free", "restrained"])
@pytest.mark.parametrize(("q", "F"), [(25, 0), (0, 40), (10, 30)])
def test_an_i_section_agrees_with_the_integrated_equation(warping, q, F):
    results = solve(warping=warping, q=f"{q} kN/m", F=f"{F} kN").results
    x, theta, B, M_omega, M_t = integrated(results, warping, q * 0.04, F * 0.04)
    M, shear = q * x * (3.6 - x) / 2 + F * x / 2, q * (1.8 - x) + F / 2
    I_t, I_omega = in_unit(results["I_t"], "m**4"), in_unit(results["I_omega"], "m**6")
    flange = shear * 0.18 * 0.241 / 4 / 6225e-8 + M_t * 0.01 / I_t + M_omega * 0.18**2 * 0.241 / 16 / I_omega
    expected = {
        "theta_max": theta.max(),
        "B_max": abs(B).max(),
        "M_omega_max": M_omega.max(),
        "M_t_max": M_t.max(),
        "sigma": (M / 496e-6 + abs(B) * 0.251 * 0.18 / 4 / I_omega).max() / 1000,
        "tau_f": flange.max() / 1000,
        "tau_w": (shear * 276e-6 / (6225e-8 * 0.007) + M_t * 0.007 / I_t).max() / 1000,
    }
    assert {key: results[key].magnitude for key in expected} == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize("warping", ["free", "restrained"])
@pytest.mark.parametrize("e", [60, 10, -10, -60])
def test_a_channel_is_checked_at_its_worst_corner(warping, e):
    results = solve(section="40П", warping=warping, q="10 kN/m", F="20 kN", e=f"{e} mm").results
    x, _theta, B, _M_omega, _M_t = integrated(results, warping, e / 100, e / 50)
    bending, I_omega = (5 * x * (3.6 - x) + 10 * x) / 763e-6, in_unit(results["I_omega"], "m**6")
    d = 3 * 0.111**2 * 0.0135 / (0.3865 * 0.008 + 6 * 0.111 * 0.0135)
    sigma = max(abs(bending + B * arm * 0.3865 / 2 / I_omega).max() for arm in (d, d - 0.111))
    assert in_unit(results["sigma"], "kPa") == pytest.approx(sigma, rel=1e-3)


def test_a_load_over_the_web_twists_a_channel_and_not_an_i_section():
    over_web = solve(section="40П", e="0 mm", e_from="web").results
    same = solve(section="40П", e=over_web["d"]).results
    assert over_web["B_max"].magnitude == pytest.approx(same["B_max"].magnitude) != 0
    assert solve(e="0 mm", e_from="web").results["B_max"].magnitude == 0


def test_an_i_section_does_not_mind_the_side():
    left, right = (solve(e=e).results for e in ("-40 mm", "40 mm"))
    assert [left[key] for key in ("sigma", "tau_f", "theta_max")] == [
        right[key] for key in ("sigma", "tau_f", "theta_max")
    ]


@pytest.mark.parametrize(
    ("changes", "checks"),
    [
        ({}, set()),
        ({"theta_u": "2.5 deg"}, {"twist"}),
        ({"q": "37.9 kN/m", "theta_u": "5 deg"}, set()),
        ({"q": "38.1 kN/m", "theta_u": "5 deg"}, {"normal"}),
        ({"l": "0.5 m", "q": "900 kN/m", "e": "5 mm"}, {"web_shear"}),
        ({"l": "0.2 m", "q": "500 kN/m", "e": "800 mm"}, {"flange_shear"}),
        ({"section": "40Б1", "l": "7 m", "q": "12 kN/m", "e": "2 mm"}, {"lateral"}),
        ({"section": "40Б1", "l": "7 m", "q": "12 kN/m", "e": "2 mm", "l_ef": "3.5 m"}, set()),
        (PLATES | {"t_f": "8 mm"}, {"flange"}),
    ],
)
def test_each_check_on_both_sides(changes, checks):
    assert failed(solve(**changes)) == checks


def test_bare_plates_get_no_allowance_for_fillets():
    assert solve(**PLATES).results["I_t"].magnitude == pytest.approx((60 * 1.6**3 + 59) / 3)


def test_a_large_twist_is_warned_of():
    assert solve(e="120 mm", theta_u="10 deg").to_dict()["warnings"] and not solve().to_dict()["warnings"]


@pytest.mark.parametrize(
    "changes", [{}, {"warping": "restrained", "e": "200 mm"}, {"shape": "channel", "e": "0 mm", "e_from": "web"}]
)
def test_the_selected_section_is_the_lightest_that_passes(changes):
    report = solve(**changes, section=None)
    sections = channels() if "shape" in changes else catalogue("ГОСТ 26020-83")
    lighter = sections[: [each.name for each in sections].index(report.results["section"])]
    assert report.ok
    for section in lighter[-12:]:
        assert not solve(**changes, section=section.name).ok


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"q": None}, "q"),
        ({"l_ef": "4 m"}, "l_ef"),
        (PLATES | {"section": "26Ш1"}, "h_w"),
        (PLATES | {"t_f": None}, "t_f"),
        (PLATES | {"b_f": "20 mm", "t_w": "30 mm"}, "b_f"),
        (PLATES | {"h_w": "5000 mm", "b_f": "2000 mm", "l": "0.2 m"}, "l"),
    ],
)
def test_refusals(changes, field):
    assert refused("beam-torsion", BEAM | changes) == field


def test_the_web_alone_takes_the_reaction_under_the_current_norm():
    assert utilization(solve(norm="SP", catalogue="ГОСТ 26020-83"), "end_shear") == pytest.approx(
        1.5 * 45e3 / (231 * 7) / (0.58 * 240)
    )


@pytest.mark.parametrize(
    ("changes", "count"),
    [
        ({}, 0),
        ({"q": "40 kN/m"}, 1),  # the stress of the tilt
        ({"l": "7 m", "q": "15 kN/m", "e": "0 mm", "l_ef": "1 m"}, 1),  # the deflection
        (PLATES | {"t_w": "6 mm"}, 1),  # the web
    ],
)
def test_warns_where_an_omission_could_decide(changes, count):
    assert len(solve(**changes).to_dict()["warnings"]) == count


def test_an_eccentricity_from_the_web_adds_to_the_distance_of_the_shear_centre():
    d = 3 * 111**2 * 13.5 / (386.5 * 8 + 6 * 111 * 13.5)
    assert shown(solve(section="40П", e="20 mm", e_from="web"), "m", "kN*m/m") == pytest.approx([25 * (20 + d) / 1000])


def test_the_tilted_section_takes_a_part_of_the_moment_about_its_weak_axis():
    report = solve(**PLATES)
    W_y = (2 * 16 * 300**3 + 590 * 10**3) / 12 / 150
    M_y = 25 * 3600**2 / 8 * np.sin(in_unit(report.results["theta_max"], "rad"))
    assert shown(report, "sigma_theta", "MPa") == pytest.approx([M_y / W_y], rel=1e-3)


def test_warping_stress_adds_to_that_of_lateral_buckling():
    """40Б1: W_x 803.6 cm³."""
    report = solve(section="40Б1", l="7 m", q="6 kN/m")
    bending = 6 * 7000**2 / 8 / 803.6e3
    warping = in_unit(report.results["sigma"], "MPa") - bending
    assert sides(report, "lateral", "MPa")[0] == pytest.approx(bending / report.results["phi_b"] + warping)


def test_shear_in_a_flange_of_an_i_section():
    """At the support. The flanges share the warping torque as a couple, each a rectangle in shear."""
    report = solve(**PLATES)
    I_x, M_omega = (300 * 622**3 - 290 * 590**3) / 12, in_unit(report.results["M_omega_max"], "N*mm")
    assert shown(report, "tau_Q", "MPa")[0] == pytest.approx(45e3 * (150 * 16 * 303) / (I_x * 16))
    assert shown(report, "tau_omega", "MPa") == pytest.approx([1.5 * M_omega / 606 / (300 * 16)])


def test_the_whole_flange_of_a_channel_loads_its_corner():
    """40П: flanges of 115×13.5 mm, their middles 193.25 mm from the axis."""
    assert shown(solve(section="40П"), "S_f", "mm**3") == pytest.approx([115 * 13.5 * 193.25])


@pytest.mark.parametrize(
    ("changes", "own"), [({}, []), ({"alpha_t": 1.5}, [1.3]), ({"norm": "SP", "catalogue": "ГОСТ 26020-83"}, [1.29])]
)
def test_a_second_torsion_constant_has_its_own_symbol(changes, own):
    report, plates = solve(section="40Б1", **changes), (2 * 165 * 9.5**3 + 373 * 7**3) / 3
    assert len(set(shown(report, "I_t", "mm**4"))) == 1
    assert shown(report, "I_t_b", "mm**4") == pytest.approx([factor * plates for factor in own])


def test_a_channel_with_sloped_flanges_by_the_formulas_of_the_guide():
    """20У: flanges of 76×9 mm that slope at 1:10, so 12.8 mm thick at the back and 5.2 at the toe; I_x 1520 cm⁴.

    d = 73.4² · 187.2 / (24 · 15 200 000) · (17.74 · 576.8 − 7.34 · 194.8); ω_2 = 93.6 · 49.064 − 3.67 · 24.336.
    """
    report = solve(section="20У")
    assert shown(report, "h_1", "mm") + shown(report, "h_2", "mm") == pytest.approx([200 - 12.8, 200 - 5.2])
    assert in_unit(report.results["d"], "mm") == pytest.approx(24.336, abs=1e-3)
    assert in_unit(report.results["omega_max"], "mm**2") == pytest.approx(4503.1, abs=0.1)
