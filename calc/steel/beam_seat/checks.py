"""The checks of a seat whose sizes are known."""

from dataclasses import dataclass

from calc.core import Force, Length, Moment, Q, Solution, Stress, _, at_most, formula, named
from calc.loads.statics import rectangle_shear
from calc.steel.angles import AngleSection, show_angle
from calc.steel.beam_seat.inputs import SeatInputs
from calc.steel.bearing_stiffeners import BEARING, end_strength
from calc.steel.column_details import check_stress, cut_stress, double_cut_stress, end_stress, renamed, steel_of_plate
from calc.steel.grades import Steel, shear_strength
from calc.steel.i_sections import ISection
from calc.steel.joined_parts import joint_steel
from calc.steel.norms import COLUMNS_GUIDE
from calc.steel.weld_lines import (
    COMBINED,
    Joint,
    SeatWelds,
    check_rolled_edge,
    check_weld,
    seat_welds,
    throat_stress,
    weld_metal,
)
from calc.steel.welds import Weld, check_length

SEATS = COLUMNS_GUIDE("1.13")
SPARE = Q(10, "mm", "Delta")
_MILD_STEEL = Steel(Q(240, "MPa"))  # only picks the row of the table of least legs
_LARGER = _("Take a thicker angle, or a wider seat and stiffener.")
_ORDER = _(
    "Selection takes the thinnest plate that reaches past the beam's stiffener and the force, then the smallest weld "
    "leg from 6 mm that keeps the seat within 1.5 times as high as it is wide, then the lowest seat."
)


@dataclass(frozen=True)
class Support:
    """`F_1` has the factor for uneven bearing; `F` has not."""

    F: Force
    F_1: Force
    column: ISection | None
    column_steel: Steel | None


@dataclass(frozen=True)
class Seat:
    h: Length
    b: Length
    t: Length
    k_f: Length
    h_cut: Length | None = None
    angle: AngleSection | None = None


@formula("M_w", "kN*m")
def weld_moment(F_1: Force, e: Length) -> Moment:
    """Moment on the welds."""
    return F_1 * e


@formula("F_u", "kN")
def weld_capacity(F: Force, R_w: Stress, gamma_c: float, tau_w: Stress) -> Force:
    """Greatest reaction by the weld metal."""
    return F * R_w * gamma_c / tau_w


@formula("b_ef", "mm")
def working_width(b: Length, b_bearing: Length, e: Length, t: Length) -> Length:
    """Width of the cut leg that works, with a spread of 45° from the beam's stiffener."""
    return min(b, b_bearing + 2 * max(e - t, 0))


@formula("sigma", "MPa")
def leg_bending(F: Force, e: Length, t: Length, r: Length, b: Length) -> Stress:
    return 6 * F * (e - t - r) / (b * t**2)


@formula("b_req", "mm")
def width_with_welds(b_seat: Length, k_f: Length) -> Length:
    return b_seat + 2 * k_f


@formula("t_req", "mm")
def thickness_under_stiffener(t_bearing: Length, Delta: Length = SPARE) -> Length:
    return t_bearing + Delta


def seat_steel(s: Solution, i: SeatInputs, seat: Seat) -> Steel:
    if not i.knows_steel:
        return _MILD_STEEL
    return joint_steel(s, i.steel, "shape", seat.t, i.R_y) if seat.angle else steel_of_plate(s, i, seat.t)


def seat_metal(s: Solution, i: SeatInputs, support: Support, steel: Steel) -> Weld:
    return weld_metal(s, i, steel, support.column_steel or steel)


def seat_joint(support: Support, seat: Seat, steel: Steel) -> Joint:
    other = support.column.t_f if support.column else seat.t
    advice = _("Take a higher seat or a larger leg.")
    return Joint("weld", "k_f", _("welds of the seat"), seat.t, other, steel, advice, COMBINED)


def arm(i: SeatInputs, seat: Seat) -> Length:
    return i.e if i.e is not None else named("e", i.b_leg if seat.angle else seat.t)


def weld_forces(s: Solution, i: SeatInputs, support: Support, seat: Seat) -> SeatWelds:
    M = s.step(weld_moment, support.F_1, arm(i, seat))
    s.publish(M_w=M)
    return seat_welds(s, support.F_1, M, seat.h, seat.b, None if seat.h_cut is None else (seat.h_cut, i.b_cut))


def check_seat(s: Solution, seat: Seat, *, i: SeatInputs, support: Support) -> None:
    s.heading(_("The seat"))
    _adopt(s, i, seat)
    steel = seat_steel(s, i, seat)
    if i.t_bearing is not None:
        title, depth = _("room for the beam's stiffener"), i.b_leg if seat.angle else seat.t
        s.state(_("Allowance for the position of the beam's stiffener"), SPARE)
        advice = _("Take a seat that stands further out from the column.")
        s.check("seat_depth", title, thickness_under_stiffener.at(i.t_bearing), depth, advice=advice, detailing=True)
    if i.b_bearing is not None:
        title = _("width under the beam's stiffener")
        s.check("seat_width", title, i.b_bearing, seat.b, advice=_("Take a wider seat."), detailing=True)
    if i.knows_steel:
        _check_metal(s, i, support, seat, steel)
    _check_welds(s, i, support, seat, steel)
    if support.column and support.column_steel:
        s.heading(_("Flange of the column"))
        column, R_s = support.column, s.step(shear_strength, support.column_steel.R_y)
        stress, title = double_cut_stress.at(support.F_1, seat.h, column.t_f), _("shear of the column's flange")
        check_stress(s, "flange_shear", title, stress, R_s, i.gamma_c, _("Take a higher seat."), COLUMNS_GUIDE("1.11"))
        title, advice = _("room for the seat on the flange"), _("Take a narrower seat or a wider column.")
        s.check("room", title, width_with_welds.at(seat.b, seat.k_f), column.b, advice=advice, detailing=True)


def _state_rules(s: Solution, i: SeatInputs) -> None:
    if i.b_seat is None and i.b_bearing is not None:
        s.say(_("The seat is 40 mm wider than the beam's stiffener, if the flange leaves room for the welds."))
    elif i.b_seat is None:
        s.say(_("The seat has the usual width for this reaction, if the flange leaves room for the welds."))
    if i.kind == "angle" and i.angle is None:
        s.say(_("The angle is the lightest equal one from 10 mm thick, with a weld leg from 6 mm."))
    elif i.kind != "angle" and any(size is None for size in (i.t_seat, i.k_f, i.h_seat)):
        s.say(_ORDER)


def _adopt(s: Solution, i: SeatInputs, seat: Seat) -> None:
    _state_rules(s, i)
    if seat.angle:
        upright = "b" if seat.angle.is_equal else "B"
        show_angle(s, renamed(seat.angle, **{upright: "h_seat"}), "r")
        s.publish(angle=seat.angle.name)
    else:
        s.adopt("h_seat", _("Height of the seat"), i.h_seat, seat.h)
        s.adopt("t_seat", _("Thickness of the seat"), i.t_seat, seat.t)
    s.adopt("b_seat", _("Width of the seat"), i.b_seat, seat.b)
    if seat.h_cut is not None:
        s.publish(h_cut=s.adopt("h_cut", _("Height of the notch"), i.h_cut, seat.h_cut))
    if i.e is None:
        s.state(_("The arm is not given, so the force is set on the outer edge of the seat"), arm(i, seat))
    elif not seat.angle and not at_most(i.e, seat.t):
        s.warn(_("The arm is longer than the seat is thick: make sure that the beam's stiffener stands on the seat."))
    s.publish(h_seat=seat.h, b_seat=seat.b, t_seat=seat.t, e=arm(i, seat))


def _check_metal(s: Solution, i: SeatInputs, support: Support, seat: Seat, steel: Steel) -> None:
    b = seat.b if i.b_bearing is None or at_most(seat.b, i.b_bearing) else i.b_bearing
    t = seat.t if i.t_bearing is None or at_most(seat.t, i.t_bearing) else i.t_bearing
    stress, R_p = end_stress.at(support.F, b, t), end_strength(s, steel, i.R_p)
    advice = _("Take a larger seat, or a larger stiffener on the beam.")
    s.publish(sigma_p=check_stress(s, "bearing", _("bearing on the seat"), stress, R_p, i.gamma_c, advice, BEARING))
    R_s = s.step(shear_strength, steel.R_y)
    stress, title = double_cut_stress.at(support.F_1, seat.h, seat.t), _("shear of the seat along its sides")
    check_stress(s, "shear", title, stress, R_s, i.gamma_c, _("Take a higher or thicker seat."))
    if seat.angle is None:
        return
    e, r = arm(i, seat), seat.angle.r
    within_root = at_most(e, seat.t + r)
    b = seat.b if i.b_bearing is None else s.step(working_width, seat.b, i.b_bearing, e, seat.t)
    stress = (cut_stress if within_root else rectangle_shear).at(support.F, b, seat.t)
    check_stress(s, "leg_shear", _("shear of the cut leg"), stress, R_s, i.gamma_c, _LARGER)
    if within_root:
        s.say(_("The force stands over the root of the angle and does not bend the cut leg."))
    else:
        stress = leg_bending.at(support.F, e, seat.t, r, b)
        check_stress(s, "leg_bending", _("bending of the cut leg"), stress, steel.R_y, i.gamma_c, _LARGER)


def _check_welds(s: Solution, i: SeatInputs, support: Support, seat: Seat, steel: Steel) -> None:
    s.heading(_("Welds of the seat"))
    metal, joint = seat_metal(s, i, support, steel), seat_joint(support, seat, steel)
    forces = weld_forces(s, i, support, seat)
    weld = check_weld(s, i, metal, joint, seat.k_f, forces.q, i.gamma_c)
    if seat.angle:
        check_rolled_edge(s, joint, weld, seat.t)
    check_length(s, joint.id, joint.title, weld, forces.l_w)
    title = _("Stresses in the weld metal: from the force, from the moment, and their resultant")
    tau_F = s.step(throat_stress, forces.q_F, weld.beta_f, weld.k_f, name="tau_F", title=title)
    tau_M = s.step(throat_stress, forces.q_M, weld.beta_f, weld.k_f, name="tau_M")
    tau_w = s.step(throat_stress, forces.q, weld.beta_f, weld.k_f, name="tau_w")
    F_u = s.step(weld_capacity, i.F, weld.R_wf, i.gamma_c, tau_w)
    title = _("The same by the fusion boundary")
    tau_z = s.step(throat_stress, forces.q, weld.beta_z, weld.k_f, name="tau_z", title=title)
    F_uz = s.step(weld_capacity, i.F, weld.R_wz, i.gamma_c, tau_z, name="F_uz", title="")
    F_max = named("F_max", F_u if at_most(F_u, F_uz) else F_uz)
    s.publish(tau_F=tau_F, tau_M=tau_M, tau_w=tau_w, tau_z=tau_z, F_u=F_u, F_uz=F_uz, F_max=F_max)
