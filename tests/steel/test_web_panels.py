"""Expected values are the norm's formulas and cells written out on plain numbers."""

from dataclasses import replace
from math import hypot, inf

import pytest

from calc.core import InputError, Q, Solution
from calc.core.formula import Step
from calc.core.units import symbol_of
from calc.steel.bearing_stiffeners import Support, check_bearing
from calc.steel.stiffeners import longitudinal_stiffener, transverse_stiffeners
from calc.steel.web_panels import Web, check_panel, critical_stresses, estimate_critical


def mm(value):
    return Q(value, "mm")


# √(R_y/E) = 1/30, so the relative slenderness is 5; δ = 0.8 · (375/1200) · 2³ = 2.
R_Y = 206_000 / 900
WEB = Web(mm(1200), mm(8), mm(375), mm(16), Q(R_Y, "MPa"))
LOADED = replace(WEB, l_loc=mm(0.2 * 1200 / 1.04))
UNIT = R_Y / 25


def shear(long, short):
    return 10.3 * (1 + 0.76 * (short / long) ** 2) * 0.58 * R_Y / (short / 240) ** 2


def usages(web, a, sigma_loc=None):
    s = Solution("SP")
    modes = critical_stresses(s, web, mm(a))
    check_panel(s, modes, Q(180, "MPa"), Q(40, "MPa"), sigma_loc and Q(sigma_loc, "MPa"), 1.0)
    found = [check.utilization for check in s.checks]
    assert found == pytest.approx([mode.usage(180, 40, sigma_loc) for mode in modes])
    return found


@pytest.mark.parametrize(
    ("changes", "c_cr"), [({}, 33.3), ({"beta": inf}, 35.5), ({"t_f": mm(8)}, 30), ({"beta": 1.2}, 33.95)]
)
def test_bending_and_shear(changes, c_cr):
    assert usages(replace(WEB, **changes), 2400) == pytest.approx([hypot(180 / (c_cr * UNIT), 40 / shear(2400, 1200))])


def test_local_load_on_a_short_panel():
    normal = (180 / 33.3 + 60 / (26.7 * 1.64)) / UNIT
    assert usages(LOADED, 720, 60) == pytest.approx([hypot(normal, 40 / shear(1200, 720))])


@pytest.mark.parametrize(
    ("a", "two_waves", "c_cr", "one_wave"),
    [(1440, 26.7 * 1.64, 45.2, 13.3 * 1.82), (2640, 23.5 * 1.64, 84.7, 10.2 * 1.85)],
)
def test_local_load_on_a_long_panel(a, two_waves, c_cr, one_wave):
    normal = [(180 / 33.3 + 60 / two_waves) / UNIT, (180 / c_cr + 60 / one_wave) / UNIT]
    assert usages(LOADED, a, 60) == pytest.approx([hypot(each, 40 / shear(a, 1200)) for each in normal])


def test_local_load_longer_than_the_table_is_refused():
    with pytest.raises(InputError):
        usages(replace(WEB, l_loc=mm(500)), 1200, 60)


def test_longitudinal_stiffener_splits_the_panel():
    upper = 180 / (4.76 / 0.75 * R_Y / 1.25**2) + (40 / shear(1800, 300)) ** 2
    lower = hypot(90 / (5.43 * 16 * UNIT), 40 / shear(1800, 900))
    assert usages(replace(WEB, h_1=mm(300)), 1800) == pytest.approx([upper, lower])


def test_split_panel_under_a_local_load():
    upper = (
        180 / (1.19 * 6.25 / 0.75 * R_Y / 1.25**2) + 60 / (6.25 * 2.192 * R_Y / 3.75**2) + (40 / shear(900, 300)) ** 2
    )
    lower = hypot((90 / (5.43 * 16) + 24 / (9.5 * 1.56)) / UNIT, 40 / shear(900, 900))
    assert usages(replace(LOADED, h_1=mm(300)), 900, 60) == pytest.approx([upper, lower])


@pytest.mark.parametrize(
    ("norm", "is_paired", "least", "b", "t"),
    [("SP", True, 65, 70, 6), ("SP", False, 90, 90, 6), ("SNiP", True, 80, 80, 6), ("SNiP", False, 100, 100, 8)],
)
def test_transverse_stiffener(norm, is_paired, least, b, t):
    found = transverse_stiffeners(Solution(norm), WEB, is_paired, WEB.R_y, None, None)
    assert [size.m_as("mm") for size in (found.b_req, found.b, found.t)] == pytest.approx([least, b, t])


@pytest.mark.parametrize(
    ("h_1", "a", "k"),
    [
        (240, 600, 1.5),
        (240, 2400, 6),
        (240, 3000, 7),
        (300, 2400, 2.8),
        (270, 2400, 4.4),
        (360, 2400, 1.5),
        (300, 3600, 3.125),
    ],
)
def test_longitudinal_stiffness(h_1, a, k):
    s = Solution("SP")
    found = longitudinal_stiffener(s, replace(WEB, h_1=mm(h_1)), mm(a), True, WEB.R_y, None, None)
    assert found.I_req.m_as("mm**4") == pytest.approx(k * 1200 * 512)
    assert s.ok


@pytest.mark.parametrize("a", [500, 900, 1000, 1500, 1700, 2900])
@pytest.mark.parametrize(("t_f", "l_loc"), [(8, 60), (16, 260), (50, 450)])
def test_estimate_for_sifting_agrees_with_the_working(a, t_f, l_loc):
    modes = critical_stresses(Solution("SP"), replace(WEB, t_f=mm(t_f), l_loc=mm(l_loc)), mm(a))
    worked = [[stress.m_as("MPa") for stress in (mode.sigma_cr, mode.tau_cr, mode.sigma_loc_cr)] for mode in modes]
    estimated = estimate_critical(1200, 8, R_Y, (t_f / 8) ** 3 / 4, a, l_loc)
    assert estimated == [pytest.approx(each) for each in worked]


def support(**kind):
    return Support(Q(500, "kN"), mm(1200), mm(10), mm(250), 1, None, R_y=Q(R_Y, "MPa"), **kind)


def test_pair_of_bearing_stiffeners_bears_only_on_the_flange():
    """The flange stands out 120 mm from the web, of which the cut corner takes 20."""
    assert check_bearing(Solution("SNiP"), mm(160), mm(14), support(c_p=mm(20))).A_p.m_as("mm**2") == pytest.approx(
        2800
    )


@pytest.mark.parametrize(("norm", "t"), [("SNiP", 8), ("SP", 12)])
def test_end_plate_is_a_fifteenth_or_a_tenth_of_its_outstand_thick(norm, t):
    s = Solution(norm)
    check_bearing(s, mm(250), mm(16), support(a_p=mm(15)))
    assert s.checks[0].utilization == pytest.approx(t / 16)


def test_short_upper_plate_under_a_local_load():
    """A square plate has ψ = 4."""
    upper = critical_stresses(Solution("SP"), replace(LOADED, h_1=mm(300)), mm(300))[0]
    assert upper.sigma_loc_cr.m_as("MPa") == pytest.approx(4 * 1.716 * R_Y / 1.25**2)


@pytest.mark.parametrize(("h_1", "ends"), [(270, {"k_1": 6, "k_2": 2.8}), (330, {"k_1": 2.8})])
def test_stiffness_factor_shows_the_ends_that_it_is_read_between(h_1, ends):
    s = Solution("SP")
    longitudinal_stiffener(s, replace(WEB, h_1=mm(h_1)), mm(2400), True, WEB.R_y, None, None)
    values = [block.value for block in s.blocks if isinstance(block, Step) and symbol_of(block.value).startswith("k_")]
    assert len(values) == len(ends) and {symbol_of(value): value for value in values} == pytest.approx(ends)


@pytest.mark.parametrize(("is_paired", "I"), [(True, 8 * 208**3 / 12), (False, 8 * 100**3 / 3)])
def test_transverse_stiffener_that_carries_a_longitudinal_one_must_be_stiff(is_paired, I):
    """A pair bends about the axis of the web, and a single plate about its face."""
    found = transverse_stiffeners(Solution("SP"), replace(WEB, h_1=mm(300)), is_paired, WEB.R_y, mm(100), mm(8))
    assert [found.I.m_as("mm**4"), found.I_req.m_as("mm**4")] == pytest.approx([I, 3 * 1200 * 512])


def test_longitudinal_stiffener_at_a_quarter_of_a_short_panel_takes_the_least_stiffness():
    found = longitudinal_stiffener(Solution("SP"), replace(WEB, h_1=mm(300)), mm(600), True, WEB.R_y, None, None)
    assert found.I_req.m_as("mm**4") == pytest.approx(1.5 * 1200 * 512)


def test_greatest_reaction_by_bearing_takes_the_service_factor():
    narrow = replace(support(c_p=mm(20)), gamma_c=0.9, R_p=Q(300, "MPa"))
    assert check_bearing(Solution("SNiP"), mm(160), mm(14), narrow).F_u.m_as("N") == pytest.approx(2800 * 300 * 0.9)
