"""The stiffener over a girder's support: bearing on its end, and buckling as a strut with a strip of web."""

from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from calc.core import (
    Area,
    Force,
    Inertia,
    InputError,
    Length,
    Q,
    Solution,
    Stress,
    _,
    at_most,
    formula,
    in_unit,
    named,
    select,
    sqrt,
)
from calc.steel.beam_sections import second_plate_steel
from calc.steel.buckling import buckling_capacity, buckling_factor, buckling_stress, slenderness
from calc.steel.grades import Steel, resistance, strengths
from calc.steel.i_sections import gyration_radius
from calc.steel.norms import SNIP, SP16, E
from calc.steel.plates import THICKNESSES
from calc.steel.stiffeners import TRANSVERSE, least_thickness, paired_inertia

BEARING = (SP16("8.5.17"), SNIP("7.12"))
KINDS = {"end": _("one plate across the end of the girder"), "inner": _("a pair of plates, set in from the end")}
_LARGER = _("Take a thicker or wider bearing stiffener.")


@dataclass(frozen=True)
class Support:
    """An end plate has a projection `a_p` below the flange; a pair of plates has its corners cut by `c_p`."""

    F: Force
    h_w: Length
    t_w: Length
    b_f: Length  # of the bottom flange
    gamma_c: float
    grade: str | None
    a_p: Length | None = None
    c_p: Length | None = None
    R_y: Stress | None = None
    R_p: Stress | None = None
    R_yw: Stress | None = None

    @property
    def is_end(self) -> bool:
        return self.c_p is None


@dataclass(frozen=True)
class Bearing:
    """`b_p` is the full width of an end plate, or the outstand of one plate of a pair."""

    b_p: Length
    t_p: Length
    steel: Steel
    c: Length  # the strip of web on one side
    A_p: Area
    A_ef: Area
    lambda_p: float
    phi_p: float
    F_u: Force


@formula("A_p", "cm**2")
def end_contact(b_p: Length, t_p: Length) -> Area:
    """Area of contact."""
    return b_p * t_p


@formula("A_p", "cm**2")
def inner_contact(b_p: Length, b_f: Length, t_w: Length, c_p: Length, t_p: Length) -> Area:
    """Area of contact."""
    return 2 * (min(b_p, (b_f - t_w) / 2) - c_p) * t_p


@formula("sigma_p", "MPa")
def contact_stress(F: Force, A_p: Area) -> Stress:
    return F / A_p


@formula("c", "mm", clause=BEARING)
def web_strip(t_w: Length, E: Stress, R_y: Stress) -> Length:
    """Width of web that acts with the stiffener, on one side."""
    return 0.65 * t_w * sqrt(E / R_y)


@formula("A_ef", "cm**2")
def end_strut_area(b_p: Length, t_p: Length, c: Length, t_w: Length) -> Area:
    """Area of the strut."""
    return b_p * t_p + c * t_w


@formula("A_ef", "cm**2")
def inner_strut_area(b_p: Length, t_p: Length, c: Length, t_w: Length) -> Area:
    """Area of the strut."""
    return 2 * (b_p * t_p + c * t_w)


@formula("I_p", "cm**4")
def end_strut_inertia(t_p: Length, b_p: Length) -> Inertia:
    """Moment of inertia of the plate about the axis of the web."""
    return t_p * b_p**3 / 12


@formula("b_r", "mm")
def end_outstand(b_p: Length, t_w: Length) -> Length:
    """Outstand of the stiffener."""
    return (b_p - t_w) / 2


@formula("t_p_req", "mm")
def least_bearing_thickness(b: Length, R_y: Stress, E: Stress) -> Length:
    return 3 * b * sqrt(R_y / E)


@formula("F_u", "kN")
def greatest_reaction(A_p: Area, R_p: Stress, gamma_c: float, N_u: Force) -> Force:
    """Greatest reaction, by bearing or by buckling."""
    return min(A_p * R_p * gamma_c, N_u)


def bearing_stiffener(s: Solution, support: Support, b_p: Length | None, t_p: Length | None) -> Bearing:
    """Checks `b_p` and `t_p`, or selects those that are None. Adds the checks `bearing_*`."""
    sizes, verify = (b_p, t_p), partial(check_bearing, support=support)
    if b_p is None or t_p is None:
        sizes = select(s, _candidates(s.norm, support, b_p, t_p), lambda page, each: verify(page, *each), 0).best
    width = _("Width of the end plate") if support.is_end else _("Outstand of the stiffener")
    thickness = _("Thickness of the end plate") if support.is_end else _("Thickness of the stiffener")
    return verify(s, s.adopt("b_p", width, b_p, sizes[0]), s.adopt("t_p", thickness, t_p, sizes[1]))


def _candidates(
    norm: str | None, support: Support, b_p: Length | None, t_p: Length | None
) -> list[tuple[Length, Length]]:
    """As wide as the flange; another width only where no thickness of this steel suits that one."""
    b_f, t_w = in_unit(support.b_f, "mm"), in_unit(support.t_w, "mm")
    full, step = (b_f, 50) if support.is_end else ((b_f - t_w) / 2, 25)
    wider = [full + step * k for k in range(1, 9)] if support.is_end else []
    narrower = [full - step * k for k in range(1, 12) if full >= step * (k + 3)]
    widths = [full, *wider, *narrower] if b_p is None else [in_unit(b_p, "mm")]
    least = least_thickness if norm == "SNiP" else least_bearing_thickness
    ranges = {}  # of the width, for each thickness in which the steel is rolled
    for t in [t for t in THICKNESSES if 10 <= t <= 60] if t_p is None else [in_unit(t_p, "mm")]:
        with suppress(InputError):
            page = Solution(norm)
            steel = strengths(page, support.grade, "plate", Q(t, "mm"), support.R_y)
            R_p = in_unit(_contact_strength(page, support, steel, Q(t, "mm")), "MPa")
            contact = in_unit(support.F, "N") / (R_p * support.gamma_c * t)
            outstand = t / least.function(1, in_unit(steel.R_y, "MPa"), in_unit(E, "MPa"))
            ranges[t] = (contact, 2 * outstand + t_w) if support.is_end else (contact / 2, outstand)
    sizes = [(b, t) for b in widths for t, (low, high) in ranges.items() if low <= b <= high]
    thickest = max(ranges, default=10) if t_p is None else in_unit(t_p, "mm")
    return [(Q(b, "mm"), Q(t, "mm")) for b, t in sizes[:16] or [(widths[0], thickest)]]


def check_bearing(s: Solution, b_p: Length, t_p: Length, support: Support) -> Bearing:
    F, t_w, gamma_c = support.F, support.t_w, support.gamma_c
    steel = second_plate_steel(s, "R_yp", support.grade, t_p, support.R_y)
    outstand = s.step(end_outstand, b_p, t_w) if support.is_end else b_p
    if not support.is_end and at_most(min(b_p, (support.b_f - t_w) / 2), support.c_p):
        raise InputError("c_p", _("the cut corner leaves the stiffener nothing to bear on"))
    if outstand.magnitude <= 0:
        raise InputError("b_p", _("the end plate must be wider than the web is thick"))
    least, clause = least_thickness, TRANSVERSE[1]
    if s.norm != "SNiP":
        least, clause = least_bearing_thickness, SP16("8.5.17", confirmed=False)
        if not at_most(support.b_f, 2 * outstand + t_w):
            s.warn(_("The bearing stiffener is narrower than the flange, which SP 16 advises against."))
    title, advice = _("bearing stiffener, thickness"), _("Take a thicker stiffener.")
    s.check(
        "bearing_thickness", title, least.at(outstand, steel.R_y, E), t_p, clause=clause, advice=advice, detailing=True
    )

    A_p = (
        s.step(end_contact, b_p, t_p)
        if support.is_end
        else s.step(inner_contact, b_p, support.b_f, t_w, support.c_p, t_p)
    )
    R_p, title = _contact_strength(s, support, steel, t_p), _("bearing stiffener, contact of its end")
    s.check(
        "bearing_end", title, contact_stress.at(F, A_p), resistance.at(R_p, gamma_c), clause=BEARING, advice=_LARGER
    )

    R_y = steel.R_y
    if support.R_yw is not None and not at_most(R_y, support.R_yw):
        R_y = s.state(_("The web is the weaker steel, so the strut takes its strength"), support.R_yw)
    c = s.step(web_strip, t_w, E, R_y)
    A_ef = s.step(end_strut_area if support.is_end else inner_strut_area, b_p, t_p, c, t_w)
    I_p = s.step(end_strut_inertia, t_p, b_p) if support.is_end else s.step(paired_inertia, t_p, b_p, t_w, name="I_p")
    i_p = s.step(gyration_radius, I_p, A_ef, name="i_p", title=_("Radius of gyration of the strut"))
    lambda_p = s.step(slenderness, support.h_w, i_p, name="lambda_p")
    phi = buckling_factor(s, lambda_p, R_y, "c", blame="b_p", axis="p").phi
    stress, title = buckling_stress.at(F, phi, A_ef), _("bearing stiffener, stability")
    s.check("bearing_stability", title, stress, resistance.at(R_y, gamma_c), clause=BEARING, advice=_LARGER)
    F_u = s.step(greatest_reaction, A_p, R_p, gamma_c, s.step(buckling_capacity, phi, A_ef, R_y, gamma_c))
    return Bearing(b_p, t_p, steel, c, A_p, A_ef, lambda_p, phi, F_u)


def _contact_strength(s: Solution, support: Support, steel: Steel, t_p: Length) -> Stress:
    if support.a_p is not None and not at_most(in_unit(support.a_p, "mm"), 1.5 * in_unit(t_p, "mm")):
        s.say(_("The plate projects more than 1.5 $t_p$ below the flange, so its end is checked with $R_yp$."), BEARING)
        return steel.R_y
    return end_strength(s, steel, support.R_p)


def end_strength(s: Solution, steel: Steel, R_p: Stress | None) -> Stress:
    if R_p is not None:
        return s.override(_("Design bearing strength of a fitted end"), R_p)
    if steel.R_u is None:
        s.say(_("The bearing strength of this steel is not known, so $R_y$ is taken."))
        return steel.R_y
    title = _("Design bearing strength of a fitted end, equal to $R_u$")
    return s.state(title, named("R_p", steel.R_u), clause=BEARING)
