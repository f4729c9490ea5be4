"""A seat on the flange of a column, on which the bearing stiffener of a beam or truss stands."""

from functools import partial

from calc.core import Solution, _, at_most, in_unit, named, sheet
from calc.steel.beam_seat.checks import SEATS, Seat, Support, arm, check_seat
from calc.steel.beam_seat.figures import draw_seat
from calc.steel.beam_seat.inputs import EXAMPLE, SeatInputs
from calc.steel.beam_seat.sizes import seat_width, seats_to_try
from calc.steel.column_details import first_passing, host_column, steel_of_column, uneven_force
from calc.steel.joined_parts import design_loads


@sheet("beam-seat", _("Seat for a beam on a column"), SeatInputs, EXAMPLE)
def beam_seat(s: Solution, i: SeatInputs) -> None:
    s.heading(_("The column and the force on it"))
    column = None if i.section is None else host_column(s, i.section, i.catalogue, h="h_c", b="b_f", r="r_c")
    column_steel = steel_of_column(s, i, column) if column else None
    (F,) = design_loads(s, i.gamma_n, F=i.F)
    support = Support(F, s.step(uneven_force, i.k, F, clause=SEATS), column, column_steel)
    b = seat_width(i, support)
    if i.kind == "notched":
        if in_unit(b, "mm") - in_unit(i.b_cut, "mm") < 100:
            raise i.error("b_cut", _("the notch must leave 50 mm of the seat on each side"))
        if i.h_seat is not None and in_unit(i.h_seat, "mm") < 100:
            raise i.error("h_seat", _("the notch may take up to 0.6 of the seat's height"))
    verify = partial(check_seat, i=i, support=support)
    seat = first_passing(s, seats_to_try(s.norm, i, support, b), verify)
    if seat.angle and not at_most(i.b_leg, seat.angle.b):
        raise i.error("b_leg", _("the leg of this angle is only {b} wide", b=seat.angle.b))
    verify(s, seat)
    s.publish(F_1=support.F_1)
    s.figure(_("The seat; sizes in millimetres"), draw_seat, i, seat, support, arm(i, seat))
    _conclude(s, i, seat)


def _conclude(s: Solution, i: SeatInputs, seat: Seat) -> None:
    h, b, t, k_f = (in_unit(size, "mm") for size in (seat.h, seat.b, seat.t, seat.k_f))
    if seat.angle:
        s.conclude(_("A seat of angle {angle}, {b} mm long; weld leg {k_f} mm.", angle=seat.angle.label, b=b, k_f=k_f))
        s.not_checked(_("Bending of the angle's upright leg between its welds."))
    else:
        s.conclude(_("A seat {h} × {b} × {t} mm with a planed top; weld leg {k_f} mm.", h=h, b=b, t=t, k_f=k_f))
    s.conclude(_("The welds carry a reaction of up to {F}.", F=named(None, s.results["F_max"])))
    if not i.knows_steel:
        s.not_checked(_("Bearing and shear of the seat itself: give its steel."))
    elif i.b_bearing is None or i.t_bearing is None:
        s.not_checked(_("Bearing under a stiffener that is smaller than the top of the seat: give its sizes."))
    if i.section is None:
        s.not_checked(_("The column's flange, and the weld leg that it allows: give the column's section."))
    s.not_checked(_("The column's web behind the seat, its welds to the flange, and the local bending of that flange."))
    s.not_checked(_("The column under the eccentric force, the beam's bearing stiffener, and its bolts."))
