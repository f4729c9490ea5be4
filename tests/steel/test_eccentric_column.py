"""Expected values are computed here on plain numbers, in N and mm, or are cells of the norm's tables."""

from itertools import product
from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

import calc
from calc.core import InputError, Solution
from calc.core.formula import Step
from calc.core.text import plain
from calc.registry import find_sheet
from calc.steel import eccentric_buckling, out_of_plane
from calc.steel.beam_column import Forces, Member
from calc.steel.eccentric_buckling import eccentric_factor, estimate_phi_e, shape_factor
from calc.steel.welded_i import WIDTHS, _Sieve
from tests.helpers import failed, refused, utilization
from tests.working import says, shown, sides

SHEET = "eccentric-column"
ROOT = sqrt(240 / 206_000)
PLATES = ("h", "b_f", "t_w", "t_f")


class Welded:
    def __init__(self, h=500, b_f=300, t_w=10, t_f=16):
        self.h, self.b_f, self.t_w, self.t_f, self.h_w = h, b_f, t_w, t_f, h - 2 * t_f
        self.A = 2 * b_f * t_f + self.h_w * t_w
        self.I_x = t_w * self.h_w**3 / 12 + 2 * b_f * t_f * ((h - t_f) ** 2 / 4 + t_f**2 / 12)
        self.I_y = t_f * b_f**3 / 6 + self.h_w * t_w**3 / 12
        self.W = 2 * self.I_x / h
        self.web, self.flange = self.h_w / t_w * ROOT, (b_f - t_w) / 2 / t_f * ROOT

    def inputs(self, m, x=1.5, y=1.5, N=500e3, **more):
        """`x` and `y` are the relative slendernesses."""
        return {
            **{key: f"{getattr(self, key)} mm" for key in PLATES},
            "R_y": "240 MPa",
            "N": f"{N} N",
            "M": f"{m * N * self.W / self.A / 1e6} kN*m",
            "l_ef_x": f"{x / ROOT * sqrt(self.I_x / self.A)} mm",
            "l_ef_y": f"{y / ROOT * sqrt(self.I_y / self.A)} mm",
            **more,
        }

    def solve(self, *args, **kwargs):
        return calc.solve(SHEET, self.inputs(*args, **kwargs))

    def edge(self, m, N=500e3):
        """The greater stress at the web's edge, and the gradient."""
        bending = m * self.h_w / self.h
        return N / self.A * (1 + bending), 2 * bending / (1 + bending)

    def phi_b(self, y):
        l, h_1 = y / ROOT * sqrt(self.I_y / self.A), self.h - self.t_f
        alpha = 8 * (l * self.t_f / (h_1 * self.b_f)) ** 2 * (1 + 0.5 * h_1 * self.t_w**3 / (self.b_f * self.t_f**3))
        phi_1 = (2.25 + 0.07 * alpha) * self.I_y / self.I_x * (h_1 / l) ** 2 / ROOT**2
        return phi_1 if phi_1 <= 0.85 else min(0.68 + 0.21 * phi_1, 1)


COLUMN, THIN = Welded(), Welded(t_w=6)
LOOSE = {"N": "985 kN", "M": "416 kN*m", "l_ef_x": "17.4 m", "l_ef_y": "4.1 m", "steel": "С255"}


def limit(report, id, slenderness):
    return slenderness / utilization(report, id)


@pytest.mark.parametrize(
    ("m", "lambda_bar", "ratio", "eta"),
    [(2, 2, 0.25, 1.29), (2, 2, 0.1, 1.29), (2, 2, 0.5, 1.43), (2, 2, 0.75, 1.485), (2, 2, 3, 1.54), (6, 2, 0.25, 1.2),
     (6, 2, 0.5, 1.25), (6, 2, 1, 1.36), (2, 6, 1, 1.3), (6, 6, 0.375, 1.225)],
)  # fmt: skip
def test_shape_factor(m, lambda_bar, ratio, eta):
    assert shape_factor(Solution(), m, lambda_bar, ratio) == approx(eta)
    looked_up = eccentric_factor(Solution(), lambda_bar, eta * m, 1, blame=("M", "l"))
    assert estimate_phi_e(m, lambda_bar, ratio) == approx(looked_up)


@pytest.mark.parametrize(
    ("lambda_bar", "m_ef", "phi", "phi_e"),
    [(2, 2, 1, 0.397), (2.25, 2.25, 1, (0.397 + 0.352 + 0.357 + 0.317) / 4), (0.2, 0.01, 1, 0.967), (14, 20, 1, 0.026),
     (3, 0.1, 0.562, 0.562)],
)  # fmt: skip
def test_table_of_phi_e(lambda_bar, m_ef, phi, phi_e):
    assert eccentric_factor(Solution(), lambda_bar, m_ef, phi, blame=("M", "l")) == approx(phi_e)


@pytest.mark.parametrize(("lambda_bar", "m_ef", "field"), [(2, 21, "M"), (15, 2, "l")])
def test_table_is_never_extrapolated(lambda_bar, m_ef, field):
    with pytest.raises(calc.InputError) as caught:
        eccentric_factor(Solution(), lambda_bar, m_ef, 1, blame=("M", "l"))
    assert caught.value.field == field


@pytest.mark.parametrize(("m", "c"), [(0, 1), (0.5, 1 / 1.35), (3, 1 / 3.4), (5, 1 / 5.5)])
def test_c_for_small_eccentricities(m, c):
    assert COLUMN.solve(m).results["c"] == approx(c)


def test_c_for_large_eccentricities():
    phi_y, phi_b = 0.643, COLUMN.phi_b(3)
    assert COLUMN.solve(12, y=3).results["c"] == approx(1 / (1 + 12 * phi_y / phi_b), rel=2e-3)
    assert COLUMN.solve(7, y=3).results["c"] == approx(0.6 / 5.5 + 0.4 / (1 + 10 * phi_y / phi_b), rel=2e-3)


@pytest.mark.parametrize(("m", "is_capped"), [(0.2, True), (3, False)])
def test_c_of_a_slender_column(m, is_capped):
    s, h_1 = COLUMN, 484
    mu = 2 + 0.156 * 0.43 * (600 * 16**3 + 468_000) * (5 / ROOT) ** 2 / (s.A * h_1**2)
    delta = 4 * (s.I_x + s.I_y) / (s.A * h_1**2) / mu
    c_max = 2 / (1 + delta + sqrt((1 - delta) ** 2 + 16 / mu * (m * s.W / s.A / h_1) ** 2))
    c = sqrt(0.615 / 0.304) / (1 + (0.65 + 0.05 * max(m, 1)) * m)
    assert (c_max < min(c, 1)) == is_capped
    assert s.solve(m, y=5).results["c"] == approx(min(c, c_max), rel=3e-3)


def test_middle_third_moment_is_at_least_half_the_greatest():
    assert COLUMN.solve(4, M_third="-1 kN*m").results["m_x"] == approx(2)
    assert COLUMN.solve(1, M_third="200 kN*m").to_dict()["warnings"]


def test_without_a_moment_it_agrees_with_the_axial_sheet():
    inputs = THIN.inputs(0, y=2.5, norm="SNiP")
    section = {"h": "500 mm", "b": "300 mm", "t_w": "6 mm", "t_f": "16 mm"}
    axial = calc.solve(
        "steel-column", {"section": section} | {k: v for k, v in inputs.items() if k not in (*PLATES, "M")}
    )
    results = calc.solve(SHEET, inputs).results
    assert results["A_red"].m == approx(axial.results["A_red"].m) != approx(THIN.A / 100)
    assert results["sigma_y"].m == approx(axial.results["sigma"].m)


@pytest.mark.parametrize("m", [18, 40])
def test_beyond_the_table_it_is_a_beam(m):
    report = COLUMN.solve(m, N=50e3)
    assert "phi_e" not in report.results and "in_plane" not in {check.id for check in report.checks}
    assert utilization(report, "strength") == approx(50e3 / COLUMN.A * (1 + m) / 240)


def test_limited_yielding_is_counted_only_where_allowed():
    N = 0.35 * 240 * COLUMN.A
    c_x = 1.07 - 0.03 * (4800 / 4680 - 1)
    assert utilization(COLUMN.solve(2, x=0.6, N=N), "strength") == approx(0.35**1.5 + 0.7 / c_x)
    for change in ({"elastic": True}, {"Q": "400 kN"}):
        assert utilization(COLUMN.solve(2, x=0.6, N=N, **change), "strength") == approx(1.05)
    assert utilization(Welded(t_w=16).solve(2, R_y="480 MPa", N=0.7 * 240 * Welded(t_w=16).A), "strength") == approx(
        1.05
    )


@pytest.mark.parametrize(
    ("m", "x", "norm", "expected"),
    [(2, 1.8, "SNiP", 1.786), (2, 4, "SP", 2.6), (2, 6, "SP", 3.1), (0.5, 4, "SP", 2.45), (12, 4, "SP", 2.78),
     (2, 2.1, "SNiP", 1.935), (12, 4, "SNiP", 2.6), (25, 4, "SP", 3.5)],
)  # fmt: skip
def test_web_when_the_plane_of_the_moment_governs(m, x, norm, expected):
    assert limit(COLUMN.solve(m, x=x, y=0.3, norm=norm), "web", COLUMN.web) == approx(expected)


def test_web_when_the_other_plane_governs():
    sigma, alpha = THIN.edge(3)
    tau, c_cr = 100e3 / (468 * 6), 15.5 + (alpha - 1.4) * 22.5
    beta = 0.15 * c_cr * tau / sigma
    by_sp = 1.42 * sqrt(c_cr * 240 / (sigma * (2 - alpha + sqrt(alpha**2 + 4 * beta**2))))
    assert limit(THIN.solve(3, y=3, Q="100 kN"), "web", THIN.web) == approx(min(by_sp, 0.7 + 2.4 * alpha))
    sigma, _alpha = THIN.edge(3, 1200e3)
    beta = 1.4 * (2 * alpha - 1) * tau / sigma
    by_snip = 4.35 * sqrt((2 * alpha - 1) * 240 / (sigma * (2 - alpha + sqrt(alpha**2 + 4 * beta**2))))
    assert limit(THIN.solve(3, y=3, N=1200e3, Q="100 kN", norm="SNiP"), "web", THIN.web) == approx(by_snip)
    assert limit(THIN.solve(3, y=3, N=100e3, norm="SNiP"), "web", THIN.web) == approx(3.8)


def test_web_under_a_gentle_gradient():
    assert limit(COLUMN.solve(0.2, y=3), "web", COLUMN.web) == approx(1.6375)
    share = 2 * COLUMN.edge(0.7)[1] - 1
    assert limit(COLUMN.solve(0.7, y=3), "web", COLUMN.web) == approx(1.6375 + (3.1 - 1.6375) * share)


def test_slender_web_is_allowed_by_a_reserve_or_counted_in_part():
    assert THIN.solve(2, x=3, y=0.3, N=200e3).results["A_red"].m == approx(THIN.A / 100)
    h_red = 6 * (2.25 - (THIN.web / 2.25 - 1) * (2.25 - 1.65)) / ROOT
    report = THIN.solve(2, x=3, y=0.3, N=200e3, norm="SNiP")
    assert report.results["A_red"].m_as("mm**2") == approx(THIN.A - (468 - h_red) * 6)
    assert report.ok and report.to_dict()["warnings"]


@pytest.mark.parametrize(
    ("m", "norm", "expected"),
    [(3, "SNiP", 0.56), (3, "SP", 0.56 - 0.087), (8, "SP", 0.415 + 0.085 / 5), (30, "SP", 0.5)],
)
def test_flange(m, norm, expected):
    assert limit(COLUMN.solve(m, x=2, y=1, norm=norm), "flange", COLUMN.flange) == approx(expected)


@pytest.mark.parametrize(
    ("section", "inputs", "id"),
    [
        (COLUMN, {"m": 2, "x": 2.5, "y": 0.5, "N": 1000e3}, "in_plane"),
        (COLUMN, {"m": 2, "y": 3, "N": 1000e3}, "out_of_plane"),
        (COLUMN, {"m": 1, "x": 5.3, "N": 100e3}, "slenderness"),
        (COLUMN, {"m": 1, "Q": "700 kN"}, "shear"),
        (Welded(t_w=3), {"m": 2, "y": 3, "N": 200e3}, "web"),
        (Welded(t_f=8), {"m": 2, "N": 200e3}, "flange"),
    ],
)
def test_each_check_can_fail_alone(section, inputs, id):
    assert failed(section.solve(**inputs)) == {id}


def test_warns_when_only_the_higher_curve_passes():
    N = 0.6 * COLUMN.A * 240 / 2.5  # between φ = 0.562 of type c and 0.643 of type b
    assert COLUMN.solve(2, y=3, N=N).ok and COLUMN.solve(2, y=3, N=N).to_dict()["warnings"]
    assert not COLUMN.solve(2, y=3, N=N, curve="b").to_dict()["warnings"]
    assert failed(COLUMN.solve(2, y=3, N=N, curve="c")) == {"out_of_plane"}


def test_every_combination_counts():
    inputs = COLUMN.inputs(1, N=900e3)
    more = [{"N": "100 kN", "M": "10 kN*m", "Q": "-700 kN"}, {"N": "100 kN", "M": "-1500 kN*m"}]
    report = calc.solve(SHEET, inputs | {"combinations": more})
    assert report.results["governing"] == 3
    assert {"strength", "shear_2"} <= failed(report)


@pytest.mark.parametrize("norm", ["SP", "SNiP"])
@pytest.mark.parametrize("forces", [{}, {"N": "150 kN"}, {"M": "20 kN*m"}, {"l_ef_y": "9 m"}])
def test_selection_is_the_lightest(norm, forces):
    inputs = LOOSE | {"norm": norm, "h": "500 mm", "Q": "60 kN"} | forces | ({"curve": "c"} if norm == "SP" else {})
    best = calc.solve(SHEET, inputs)
    assert best.ok
    area = best.results["A"].m_as("mm**2")
    for t_w, t_f, b_f in product((6, 8, 10), (8, 10, 12, 14, 16, 18, 20, 22, 25), WIDTHS[:17]):
        if t_w <= t_f <= 3 * t_w and 0.85 * area < Welded(500, b_f, t_w, t_f).A < area - 1:
            report = calc.solve(SHEET, inputs | {"t_w": f"{t_w} mm", "t_f": f"{t_f} mm", "b_f": f"{b_f} mm"})
            assert not report.ok or report.results["A_red"] < report.results["A"], (t_w, t_f, b_f)


def test_selection_serves_all_combinations():
    rows = [{"N": "2000 kN", "M": "50 kN*m"}, {"N": "200 kN", "M": "-600 kN*m"}]
    inputs = {key: LOOSE[key] for key in ("l_ef_x", "l_ef_y", "steel")}
    report = calc.solve(SHEET, inputs | {"combinations": rows})
    sizes = {key: report.results[key] for key in PLATES}
    assert report.ok and all(calc.solve(SHEET, inputs | sizes | row).ok for row in rows)


def test_nothing_passes():
    assert not calc.solve(SHEET, LOOSE | {"N": "90000 kN"}).ok


def test_rolled_section_has_the_lower_curve():
    i_y = calc.solve("steel-column", {"N": "1 kN", "l": "1 m", "R_y": "240 MPa", "section": "40К1"}).results["i_y"]
    report = calc.solve(SHEET, LOOSE | {"section": "40К1", "R_y": "240 MPa", "l_ef_y": 2 / ROOT * i_y})
    assert report.results["phi_y"] == approx(0.744, abs=1e-3)


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"M": None}, "M"),
        ({"N": "-5 kN"}, "N"),
        ({"section": "40К1", "h": "400 mm"}, "section"),
        ({"h": "100 mm", "t_f": "50 mm"}, "h"),
        ({"norm": "SNiP", "curve": "b"}, "curve"),
        ({"steel": None}, "steel"),
        ({"section": "20Б1", "l_ef_y": "30 m"}, "l_ef_y"),
    ],
)
def test_refusals(change, field):
    assert refused(SHEET, LOOSE | change) == field


def test_beam_is_checked_for_bending_and_shear_together():
    report = COLUMN.solve(30, y=0.5, N=105e3, Q="560 kN")
    sigma, tau = COLUMN.edge(30, 105e3)[0], 560e3 / (468 * 10)
    assert utilization(report, "reduced") == approx(0.87 * sqrt(sigma**2 + 3 * tau**2) / 240)
    assert failed(report) == {"reduced"}


def test_greater_moment_in_the_middle_third_is_tried_in_the_plane_too():
    understated = LOOSE | {"M": "200 kN*m", "M_third": "416 kN*m", "h": "500 mm"}
    assert "in_plane_third" in failed(calc.solve(SHEET, understated | {"b_f": "360 mm", "t_w": "8 mm", "t_f": "14 mm"}))
    selected = calc.solve(SHEET, understated)
    assert selected.ok and calc.solve(SHEET, LOOSE | {key: selected.results[key] for key in PLATES}).ok


def test_welded_section_prints_no_root_radius():
    sheet = find_sheet(SHEET)
    steps = [block for block in sheet.solve(sheet.example).solution.blocks if isinstance(block, Step)]
    assert {"S_x", "h_ef", "b_ef"} <= {step.formula.symbol for step in steps}
    assert not [step.formula.symbol for step in steps if "r" in step.formula.parameters]


def test_service_factor_acts_on_limited_yielding_like_a_weaker_steel():
    N = 0.35 * 240 * COLUMN.A
    full, reduced = (COLUMN.solve(2, x=0.6, N=k * N, gamma_c=k) for k in (1, 0.9))
    assert utilization(reduced, "strength") == approx(utilization(full, "strength"))


@pytest.mark.parametrize(("use", "share"), [(0.95, 0.25), (0.85, 0.75), (0.5, 1)])
def test_web_limit_rises_as_the_use_in_the_plane_falls_to_four_fifths(use, share):
    """From 1.2 + 0.35 · 3 at full use, in a straight line to the limit by the stresses."""
    N = use * THIN.solve(2, x=3, y=0.3).results["phi_e"] * THIN.A * 240 * 0.9
    report = THIN.solve(2, x=3, y=0.3, N=N, gamma_c=0.9)
    (by_stresses,) = shown(report, "lambda_bar_uw_2")
    assert shown(report, "u") == approx([use])
    assert shown(report, "lambda_bar_uw")[-1] == approx((1 - share) * 2.25 + share * by_stresses)


@pytest.mark.parametrize(("x", "expected"), [(0.5, 0.44 - 0.0412), (5, 0.76 - 0.086)])
def test_flange_limit_holds_the_slenderness_within_its_table(x, expected):
    assert sides(COLUMN.solve(2, x=x, y=0.3), "flange")[1] == approx(expected)


@pytest.mark.parametrize("flanges", ["light", "medium", "heavy"])
def test_shape_factor_of_a_small_eccentricity_ends_at_five(flanges):
    with pytest.raises(InputError):
        getattr(eccentric_buckling, f"eta_{flanges}_flanges")(5.2, 2)


def test_shape_factors_are_captioned_by_their_rows():
    s = Solution("SP")
    shape_factor(s, 2, 2, 0.75)
    assert [plain(step.title, "en")[-5:].strip() for step in s.blocks[:2]] == ["= 0.5", "f ≥ 1"]


@pytest.mark.parametrize(("change", "is_said"), [({}, True), ({"curve": "b"}, False), ({"norm": "SNiP"}, False)])
def test_selection_says_when_it_takes_both_curves(change, is_said):
    assert says(calc.solve(SHEET, LOOSE | {"h": "500 mm"} | change), "both buckling curves") == is_said


@pytest.mark.parametrize("m", [0.5, 3])
def test_greatest_c_is_that_of_flexural_torsional_buckling(m):
    """The lower root of (N_y − N)(N_ω − N) i_p² = (N e)², with the warping stiffness doubled as in the norm."""
    c, E = COLUMN, 206_000
    N_y, polar, e = pi**2 * E * c.A * (ROOT / 5) ** 2, (c.I_x + c.I_y) / c.A, m * c.W / c.A
    I_t = 1.29 / 3 * (2 * c.b_f * c.t_f**3 + c.h_w * c.t_w**3)
    N_omega = (2 * N_y * (c.h - c.t_f) ** 2 / 4 + E / 2.6 * I_t) / polar
    N = min(np.roots([1 - e**2 / polar, -N_y - N_omega, N_y * N_omega]), key=abs)
    assert shown(c.solve(m, y=5), "c_max") == approx([N / N_y], rel=5e-4)


def test_c_is_at_most_one():
    assert shown(COLUMN.solve(0.05, y=5), "c")[0] == 1


def test_formulas_of_c_refuse_an_eccentricity_beyond_their_ranges():
    for formula, m_x in ((out_of_plane.c_small_eccentricity, 5.2), (out_of_plane.c_between, 10.5)):
        with pytest.raises(InputError):
            formula(1, 0.9, m_x)


def test_service_factor_lowers_the_limit_of_the_web_by_its_stresses():
    """With no shear and α = 1.2, formula (127) is 1.42 √(12.7 R_y γ_c / 2σ_1)."""
    bar = Welded()
    m = 1.5 * bar.h / bar.h_w
    sigma, alpha = bar.edge(m, 1400e3)
    report = bar.solve(m, x=1, y=3, N=1400e3, gamma_c=0.9)
    assert alpha == approx(1.2) and sides(report, "web")[1] == approx(1.42 * sqrt(12.7 * 240 * 0.9 / (2 * sigma)))


@pytest.mark.parametrize(
    ("m", "x", "y", "t_w"),
    [
        (25, 1, 1, 4.7),  # a beam's web: 3.4 against 3.5
        (0.3, 1, 3, 8),  # 2.0 against 2.01, between 2.25 for the weak axis and 1.45 for the strong
        (2, 1, 0.5, 11.1),  # 1.44 against 1.3 + 0.15 λ̄²
    ],
)
def test_selection_keeps_a_web_that_only_just_passes(m, x, y, t_w):
    """The sieve is asked directly, since a selection falls back on the heaviest sections where it drops them all."""
    bar = Welded(t_w=t_w)
    inputs = bar.inputs(m, x, y, N=0.5 * 240 * bar.A / (1 + m), norm="SNiP")
    report, i = calc.solve(SHEET, inputs), find_sheet(SHEET).model.read(inputs)
    assert report.ok and report.results["A_red"] == report.results["A"] and utilization(report, "web") > 0.95
    sieve = _Sieve("SNiP", Member(i.l_ef_x, i.l_ef_y, 1, may_reduce_web=False), [Forces(i.N, i.M)], lambda _t: 240)
    assert sieve.passes(bar.h, bar.b_f, bar.t_w, bar.t_f)
