"""Two planes of triangular lacing of single angles: what it adds to the slenderness, and its own checks."""

from dataclasses import dataclass
from math import atan

from calc.core import Angle, Area, Force, Length, Solution, Stress, _, at_most, formula, in_unit, named, sqrt
from calc.steel.angle_welds import SideWeld, weld_angles
from calc.steel.angles import AngleSection, show_angle
from calc.steel.buckling import Buckling, buckling_factor, check_slenderness, check_stability, slenderness
from calc.steel.built_up import REDUCED, notional_shear
from calc.steel.grades import Steel, strengths
from calc.steel.laced_column.branches import name_checks
from calc.steel.laced_column.column import Section
from calc.steel.laced_column.inputs import LacedInputs
from calc.steel.local_buckling import FLANGE, channel_flange_limit, channel_outstand, equal_leg_limit, plate_slenderness
from calc.steel.norms import SNIP, SP16, E
from calc.steel.welds import check_leg_between, greatest_leg

SINGLE_ANGLE = 0.75  # service factor of a compressed angle that is fastened by one leg
DESIGN_SHEAR = (SP16("9.3.7"), SNIP("5.36", confirmed=False))


@formula("l_d", "cm")
def diagonal_length(h_0: Length, l_b: Length) -> Length:
    """Length of a diagonal, between the axes of the branches."""
    return sqrt(h_0**2 + (l_b / 2) ** 2)


@formula("theta", "deg")
def diagonal_slope(h_0: Length, l_b: Length) -> Angle:
    """Angle between a diagonal and a branch."""
    return atan(2 * h_0 / l_b)


@formula("alpha_d", clause=REDUCED)
def lacing_factor(l_d: Length, h_0: Length, l_b: Length) -> float:
    """Factor of the lacing; a panel is half of $l_b$."""
    return 10 * l_d**3 / (0.5 * l_b * h_0**2)


@formula("lambda_ef", clause=REDUCED)
def laced_slenderness(lambda_x: float, alpha_d: float, A: Area, A_d: Area) -> float:
    """Reduced slenderness."""
    return sqrt(lambda_x**2 + alpha_d * A / (2 * A_d))


@formula("Q_d", "kN", clause=DESIGN_SHEAR)
def design_shear(Q: Force, Q_fic: Force) -> Force:
    """The lacing takes the greater of the real and the notional shear."""
    return max(Q, Q_fic)


@formula("N_d", "kN")
def diagonal_force(Q_d: Force, l_d: Length, h_0: Length) -> Force:
    """Force in a diagonal of one of the two planes."""
    return Q_d * l_d / (2 * h_0)


@dataclass(frozen=True)
class Lacing:
    """`lambda_x`, `lambda_ef` and `buckling` are those of the whole column."""

    angle: AngleSection
    l_d: Length
    theta: Angle
    lambda_x: float
    lambda_ef: float
    buckling: Buckling
    Q_fic: Force
    N_d: Force
    sigma_d: Stress
    welds: tuple[SideWeld, SideWeld]


def check_lacing(
    s: Solution, i: LacedInputs, section: Section, l_b: Length, angle: AngleSection, branch_steel: Steel
) -> Lacing:
    """Adds checks whose ids start with `lacing_`."""
    s.heading(_("Lacing and the reduced slenderness"))
    if i.lacing is None:
        s.say(_("The lightest equal angle that passes is taken, from 50×5 up."))
    show_angle(s, angle, "r", "i_min")
    A_d = s.state(_("Area of one diagonal"), A_d=angle.A)
    l_d = s.step(diagonal_length, section.h_0, l_b)
    theta = s.step(diagonal_slope, section.h_0, l_b)
    title = _("Slenderness of the column about the free axis")
    lambda_x = s.step(slenderness, i.l_ef_x, section.i_x, name="lambda_x", title=title)
    lambda_ef = s.step(laced_slenderness, lambda_x, s.step(lacing_factor, l_d, section.h_0, l_b), section.A, A_d)
    whole = buckling_factor(s, lambda_ef, branch_steel.R_y, "b", blame="l_ef_x", axis="ef")

    s.heading(_("Diagonals of the lacing"))
    N = max((row.N for row in i.forces), key=lambda force: in_unit(force, "kN"))
    Q_d = Q_fic = s.step(notional_shear, E, branch_steel.R_y, named("N_max", N), whole.phi)
    if i.shears:
        Q_d = s.step(design_shear, named("Q", max(i.shears)), Q_fic)
    N_d, first = s.step(diagonal_force, Q_d, l_d, section.h_0), len(s.checks)
    steel = strengths(s, i.steel, "shape", angle.t, i.R_y)
    title, clause = _("Service factor of an angle fastened by one leg"), (SP16(table="1"), SNIP(table="6*"))
    gamma_c = s.state(title, gamma_c_d=min(SINGLE_ANGLE, i.gamma_c), clause=clause)
    lambda_d = s.step(slenderness, l_d, angle.i_min, name="lambda_d")
    own = buckling_factor(s, lambda_d, steel.R_y, "c", blame="lacing", axis="d")
    sigma_d, N_u = check_stability(s, N_d, own.phi, A_d, steel.R_y, gamma_c)
    check_slenderness(s, lambda_d, N_d, N_u, is_main=False)
    _check_leg(s, angle, own.lambda_bar, steel.R_y)
    if i.struts:
        s.say(_("The struts are of the same angle. They are shorter and carry less, so they pass with the diagonals."))

    s.heading(_("Welds at the end of a diagonal"))
    thinner, thicker = sorted((section.crane.t_f, section.outer.t_f), key=lambda t: t.magnitude)
    first_weld = len(s.checks)
    welds = weld_angles(s, i, N_d, angle, 1, thicker, (steel, branch_steel), i.gamma_c)
    for check in s.checks[first_weld:]:
        check.detailing = True  # a weld is cut to its force, so it would always seem to govern the column
    if not at_most(angle.t, thinner):
        k_f = max((weld.k_f for weld in welds), key=lambda leg: leg.magnitude)
        check_leg_between(s, "flange", _("weld on the thinner flange"), k_f, None, greatest_leg.at(thinner))
    name_checks(s, first, "lacing", _("diagonal of the lacing"))
    return Lacing(angle, l_d, theta, lambda_x, lambda_ef, whole, Q_fic, N_d, sigma_d, welds)


def _check_leg(s: Solution, angle: AngleSection, lambda_bar: float, R_y: Stress) -> None:
    b_ef = s.step(channel_outstand, angle.B, angle.t, angle.r)
    title, advice = _("Relative slenderness of the outstand"), _("Take a thicker or narrower flange.")
    demand = s.step(plate_slenderness, b_ef, angle.t, R_y, E, name="lambda_bar_f", title=title)
    limit = s.step(equal_leg_limit if angle.is_equal else channel_flange_limit, lambda_bar)
    s.check("outstand", _("local stability of the flange"), demand, limit, clause=FLANGE, advice=advice, detailing=True)
