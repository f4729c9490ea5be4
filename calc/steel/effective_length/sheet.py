"""Effective lengths of both parts of a column with one step."""

from dataclasses import replace
from math import atan, pi, tan

from calc.core import KN_M, Force, Length, Solution, _, formula, in_unit, sheet, sqrt
from calc.steel.buckling import effective_length
from calc.steel.effective_length.figures import draw_buckling
from calc.steel.effective_length.inputs import EXAMPLE, TOPS, LengthInputs
from calc.steel.effective_length.theory import HELD, SteppedColumn, length_factor
from calc.steel.norms import SNIP, SP16

STEPPED = (SP16("10.3.7", confirmed=False), SNIP("6.11*", confirmed=False))
ACROSS = (SP16("10.3.9", confirmed=False), SNIP("6.13", confirmed=False))


@formula("beta")
def force_ratio(N_1: Force, N_2: Force) -> float:
    """Ratio of the forces in the two parts."""
    return N_1 / N_2


@formula("n")
def stiffness_ratio(l_1: Length, k_I: float, l_2: Length) -> float:
    """Stiffness per length of the upper part over that of the lower."""
    return l_1 / (k_I * l_2)


@formula("alpha_1")
def load_parameter(l_2: Length, l_1: Length, k_I: float, beta: float) -> float:
    """Load parameter of the upper part over that of the lower."""
    return l_2 / l_1 * sqrt(k_I / beta)


@formula("mu")
def free_top_equation(n: float, alpha_1: float, mu_1: float) -> float:
    """The buckling equation, with angles in radians, gives the root back."""
    return pi / (pi / 2 - atan(n * alpha_1 * tan(pi * alpha_1 / mu_1)))


@formula("mu")
def sliding_top_equation(n: float, alpha_1: float, mu_1: float) -> float:
    """The buckling equation, with angles in radians, gives the root back."""
    return pi / (pi / 2 + atan(n * alpha_1 / tan(pi * alpha_1 / mu_1)))


@formula("mu")
def superposed_factor(mu_12: float, mu_11: float, beta: float) -> float:
    """For comparison, the approximate formula of the norm."""
    return sqrt((mu_12**2 + mu_11**2 * (beta - 1)) / beta)


@formula("mu_2", clause=STEPPED)
def upper_factor(mu_1: float, alpha_1: float) -> float:
    """Effective length factor of the upper part, taken as at most 3."""
    return min(mu_1 / alpha_1, 3)


@formula("l_y1", "m", system=KN_M)
def between_struts(l_1: Length, n_s: float) -> Length:
    """Lower part, between the base, the struts and the crane girder."""
    return l_1 / (n_s + 1)


@formula("l_y2", "m", system=KN_M)
def above_brake_structure(l_2: Length, h_cb: Length) -> Length:
    """Upper part, between the brake structure and the roof bracing."""
    return l_2 - h_cb


@sheet("effective-length", _("Effective lengths of a stepped column"), LengthInputs, EXAMPLE)
def stepped_column_lengths(s: Solution, i: LengthInputs) -> None:
    s.heading(_("Proportions of the column"))
    s.say(_("Index 1 is the lower part and 2 the upper. The base is clamped; the top is {top}.", top=TOPS[i.top]))
    beta = s.step(force_ratio, i.N_lower, i.N_upper)
    n = s.step(stiffness_ratio, i.H_lower, i.I_ratio, i.H_upper)
    alpha_1 = s.step(load_parameter, i.H_upper, i.H_lower, i.I_ratio, beta)
    column = SteppedColumn(in_unit(i.H_upper, "m") / in_unit(i.H_lower, "m"), 1 / i.I_ratio, 1 / beta, i.top)

    s.heading(_("In the plane of the frame"))
    title = _("Effective length factor of the lower part: the greatest root of the buckling equation under both forces")
    mu_1 = s.state(title, mu_1=length_factor(column), clause=STEPPED)
    mu_11, mu_12 = (length_factor(replace(column, force=share)) for share in (0, 1))
    if i.top in HELD:
        title = _("The roots with a force at the step alone, and at the top alone")
        mu_11, mu_12 = s.state(title, mu_11=mu_11, mu_12=mu_12)
        s.step(superposed_factor, mu_12, mu_11, beta)
        s.warn(_("A top without sway needs two or more spans and a rigid roof or bracing that ties all the columns."))
    else:
        s.step(free_top_equation if i.top == "free" else sliding_top_equation, n, alpha_1, mu_1)
    mu_2 = s.step(upper_factor, mu_1, alpha_1)
    l_x1 = s.step(effective_length, mu_1, i.H_lower, name="l_x1", title=_("Effective lengths of the two parts"))
    l_x2 = s.step(effective_length, mu_2, i.H_upper, name="l_x2", title="")

    s.heading(_("Out of the plane of the frame"))
    l_y1 = s.step(between_struts, i.H_lower, i.struts, clause=ACROSS)
    l_y2 = s.step(above_brake_structure, i.H_upper, i.h_cb)
    if in_unit(i.h_cb, "m") > in_unit(l_y2, "m"):
        l_y2 = s.state(_("The length below the brake structure is the greater"), l_y2=i.h_cb)
    s.figure(_("Supports of the column and its buckled shape"), draw_buckling, i, column, mu_1, mu_2)

    s.conclude(_("Lower part: {x} in the plane of the frame, {y} out of it.", x=l_x1, y=l_y1))
    s.conclude(_("Upper part: {x} in the plane of the frame, {y} out of it.", x=l_x2, y=l_y2))
    s.not_checked(
        _("The sections of the column; the flexibility of the footing and of the girder; columns with two steps.")
    )
    s.publish(beta=beta, n=n, alpha_1=alpha_1, mu_11=mu_11, mu_12=mu_12, mu_1=mu_1, mu_2=mu_2)
    s.publish(lower={"l_ef_x": l_x1, "l_ef_y": l_y1}, upper={"l_ef_x": l_x2, "l_ef_y": l_y2})
