from math import pi, sqrt

import pytest

from calc import InputError
from calc.core import Q, Solution
from calc.core.formula import Step
from calc.core.units import symbol_of
from calc.steel import lateral_psi
from calc.steel.channels import find_channel
from calc.steel.i_sections import IDimensions, find_section, from_dimensions
from calc.steel.lateral_buckling import (
    Bracing,
    factor_when_elastic,
    factor_when_yielding,
    free_length,
    lateral_factor,
    needs_no_check,
)
from calc.steel.lateral_psi import psi_factor, span_bracing

R_Y = Q(240, "MPa")
ROLLED = find_section("40Б1", "ГОСТ 26020-83")


def welded(h, b, t_w, t_f):
    sizes = {"h": h, "b": b, "t_w": t_w, "t_f": t_f}
    return from_dimensions(Solution(), IDimensions.read({key: f"{size} mm" for key, size in sizes.items()}))


def phi_b(norm, section, metres, **bracing):
    return lateral_factor(Solution(norm), section, Bracing(Q(metres, "m"), **bracing), R_Y)


@pytest.mark.parametrize(
    ("norm", "bracing", "alpha", "psi"),
    [
        ("SNiP", {}, 10, 2.4),
        ("SNiP", {}, 100, 6.88),
        ("SNiP", {"on_top": False}, 10, 4.6),
        ("SNiP", {"load": "midspan"}, 100, 8.15),
        ("SNiP", {"load": "quarter", "on_top": False}, 10, 5.95),
        ("SNiP", {"load": "other", "on_top": False}, 10, 2.95),
        ("SP", {}, 10, 3.316),
        ("SP", {"on_top": False}, 10, 5.884),
        ("SP", {"load": "other", "on_top": False}, 10, 3.909),
        ("SP", {"load": "continuous"}, 1, 1.25 * (sqrt(0.95 + 6.09 * 1.01**2 + 5.78) - 2.47 * 1.01)),
        ("SP", {"restraints": 2}, 10, 2.95),
        ("SP", {"restraints": 2}, 100, 7.25),
        ("SP", {"restraints": 1}, 10, 1.14 * 2.95),
        ("SP", {"restraints": 1, "on_top": False}, 10, 1.3 * 2.95),
        ("SP", {"restraints": 1, "load": "midspan"}, 10, 1.75 * 2.95),
        ("SP", {"restraints": 1, "load": "thirds"}, 10, 2.95),
        ("SP", {"cantilever": True}, 16, 5.68),
        ("SP", {"cantilever": True, "load": "tip"}, 16, 3.56),
        ("SP", {"cantilever": True, "load": "tip"}, 60, 7),
        ("SP", {"cantilever": True, "load": "tip", "on_top": False}, 16, 7.48),
        ("SP", {"cantilever": True, "load": "other"}, 16, 3.56),
    ],
)
def test_psi(norm, bracing, alpha, psi):
    assert psi_factor(Solution(norm), Bracing(Q(6, "m"), **bracing), alpha) == pytest.approx(psi, rel=1e-3)


@pytest.mark.parametrize(("norm", "tolerance"), [("SP", 0.04), ("SNiP", 0.16)])
@pytest.mark.parametrize("metres", [6, 9, 12])
def test_a_long_beam_buckles_at_the_classical_critical_moment(norm, tolerance, metres):
    """Uniform load on the top flange, in kN and cm."""
    l, E, G, I_y, I_t, height = metres * 100, 20600, 7920, 714.9, 17.7, 0.454 * 39.2 / 2
    euler = pi**2 * E * I_y / l**2
    M_cr = 1.127 * euler * (sqrt(38.25**2 / 4 + G * I_t / euler + height**2) - height)
    ratio = phi_b(norm, ROLLED, metres) / (M_cr / (803.6 * 24))
    assert 1 - tolerance < ratio < 1.04


def test_a_stocky_beam_yields_first():
    alpha = 1.54 * 17.8 / 714.9 * (300 / 39.2) ** 2
    phi_1 = (2.25 + 0.07 * alpha) * 714.9 / 15750 * (39.2 / 300) ** 2 * 206000 / 240
    assert phi_b("SNiP", ROLLED, 3, restraints=2) == pytest.approx(min(0.68 + 0.21 * phi_1, 1), rel=1e-3)
    assert phi_b("SNiP", ROLLED, 3.6, restraints=2) < 1 == phi_b("SNiP", ROLLED, 1, restraints=2)


def test_welded_section():
    alpha = 8 * (900 * 2 / (98 * 30)) ** 2 * (1 + 49 / (30 * 8))
    phi_1 = (1.6 + 0.08 * alpha) * 9008 / 361888 * (98 / 900) ** 2 * 206000 / 240
    assert phi_b("SNiP", welded(1000, 300, 10, 20), 9) == pytest.approx(phi_1, rel=1e-3)


def test_a_channel_keeps_seven_tenths():
    alpha = 1.54 * 1.12 / 3 * (2 * 7.6 * 0.9**3 + 18.2 * 0.52**3) / 134 * 30**2
    phi_1 = (3.15 + 0.04 * alpha - 2.7e-5 * alpha**2) * 134 / 1530 / 30**2 * 206000 / 240
    assert phi_b("SNiP", find_channel("20П"), 6) == pytest.approx(0.7 * phi_1, rel=1e-3)


def test_a_cantilever_too_short_for_the_table_is_taken_as_the_shortest_in_it():
    short, shorter, long = (phi_b("SP", ROLLED, metres, cantilever=True, load="tip") for metres in (3, 1, 5))
    assert shorter == pytest.approx(short) and long < short


def test_beyond_the_table_is_refused():
    with pytest.raises(InputError) as caught:
        phi_b("SP", find_channel("10П"), 12)
    assert caught.value.field == "l_ef"


def test_the_check_is_waived_up_to_the_free_length():
    assert needs_no_check(Solution("SP"), ROLLED, Bracing(Q(2.8, "m")), R_Y)
    assert not needs_no_check(Solution("SP"), ROLLED, Bracing(Q(2.85, "m")), R_Y)


@pytest.mark.parametrize(
    ("section", "cantilever"),
    [
        (ROLLED, True),
        (find_channel("20П"), False),
        (welded(1400, 200, 10, 20), False),
        (welded(600, 400, 8, 10), False),
    ],
)
def test_no_waiver_outside_its_table(section, cantilever):
    assert free_length(Solution("SP"), section, Bracing(Q(1, "m"), cantilever=cantilever), R_Y) is None


@pytest.mark.parametrize(
    ("metres", "found"), [(6, (0, "uniform")), (4, (0, "other")), (3, (1, "uniform")), (2, (2, "uniform"))]
)
def test_restraints_follow_from_their_spacing(metres, found):
    bracing = span_bracing(Q(metres, "m"), Q(6, "m"), "uniform")
    assert (bracing.restraints, bracing.load) == found


@pytest.mark.parametrize(("metres", "factors"), [(6, (0.57, 0.92, 0.02)), (4, (0.41, 0.73, 0.016))])
def test_a_low_load_lengthens_the_free_length_of_a_whole_span_only(metres, factors):
    bracing, n = span_bracing(Q(metres, "m"), Q(6, "m"), "uniform", on_top=False), 165 / 9.5
    limit = factors[0] + 0.0032 * n + (factors[1] - factors[2] * n) * 165 / 382.5
    found = free_length(Solution("SP"), ROLLED, bracing, R_Y)
    assert found.magnitude == pytest.approx(limit * 0.165 * sqrt(206_000 / 240))


def stepped(s, symbol):
    (value,) = (block.value for block in s.blocks if isinstance(block, Step) and symbol_of(block.value) == symbol)
    return value.magnitude if symbol.startswith("l_") else float(value)


def test_alpha_of_a_welded_section_is_that_of_a_rolled_one_with_thin_walls():
    s = Solution("SNiP")
    lateral_factor(s, welded(1000, 300, 14, 20), Bracing(Q(9, "m")), R_Y)
    I_t, I_y = 1.3 * (2 * 300 * 20**3 + 980 * 14**3) / 3, 2 * 20 * 300**3 / 12
    assert stepped(s, "alpha") == pytest.approx(1.54 * I_t / I_y * (9000 / 980) ** 2, rel=2e-3)


def test_the_length_taken_for_a_short_cantilever_gives_the_first_alpha_of_the_table():
    s = Solution("SNiP")
    lateral_factor(s, ROLLED, Bracing(Q(2, "m"), cantilever=True), R_Y)
    assert 1.54 * 17.8 / 714.9 * (stepped(s, "l_ef_0") / 0.392) ** 2 == pytest.approx(4, rel=2e-3)


@pytest.mark.parametrize(("phi_1", "expected"), [(0.85, 0.85), (0.9, 0.869)])
def test_yielding_begins_at_0_85(phi_1, expected):
    assert Solution().step((factor_when_elastic, factor_when_yielding), phi_1) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "factors", "inside", "outside"),
    [
        (lateral_psi.psi_linear, (1, 1), 40, 41),
        (lateral_psi.psi_quadratic, (1, 1, 1), 41, 40),
        (lateral_psi.psi_short_cantilever, (1, 1), 28, 29),
        (lateral_psi.psi_long_cantilever, (1,), 29, 28),
    ],
)
def test_each_branch_of_psi_keeps_to_its_column_of_the_table(formula, factors, inside, outside):
    assert formula.applies((*factors, inside)) and not formula.applies((*factors, outside))
