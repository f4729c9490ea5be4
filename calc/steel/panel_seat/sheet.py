"""A steel seat on a column or wall post that carries the ends of two concrete wall panels."""

from functools import partial

from calc.concrete.bearing import prism_strength
from calc.core import Q, Solution, _, in_unit, named, sheet
from calc.steel.angles import catalogue, find_angle
from calc.steel.column_details import first_passing, floor_to, host_column, plates_to_try, renamed, steel_of_column
from calc.steel.joined_parts import design_loads
from calc.steel.panel_seat.checks import Shelf, Wall, check_shelf
from calc.steel.panel_seat.figures import draw_panel_seat
from calc.steel.panel_seat.inputs import EXAMPLE, PanelSeatInputs

_LENGTHS = (120, 150, 180, 220)  # mm under one panel end


@sheet("panel-seat", _("Seat for wall panels"), PanelSeatInputs, EXAMPLE)
def panel_seat(s: Solution, i: PanelSeatInputs) -> None:
    s.heading(_("Materials and load"))
    column = None if i.section is None else host_column(s, i.section, i.catalogue, b="b_f")
    column_steel = steel_of_column(s, i, column) if column else None
    (F,) = design_loads(s, i.gamma_n, F=i.F)
    wall = Wall(F, prism_strength(s, i.concrete, i.R_b), column, column_steel)
    verify = partial(check_shelf, i=i, wall=wall)
    shelf = first_passing(s, _shelves(i, wall), verify)
    verify(s, shelf)

    sizes = {key: in_unit(s.results[key], "mm") for key in ("a", "b", "c", "L_pl", "B_pl", "t_pl", "k_f")}
    s.figure(
        _("The seat and the pressure on it; sizes in millimetres"),
        draw_panel_seat,
        i,
        shelf,
        sizes,
        F,
        s.results["M_max"],
    )
    if shelf.angle:
        words = {"angle": shelf.angle.label, "b": sizes["L_pl"], "k_f": sizes["k_f"]}
        s.conclude(_("A seat of angle {angle}, {b} mm long; weld leg {k_f} mm.", **words))
        s.not_checked(_("Bending of the angle's upright leg between its welds."))
    else:
        s.conclude(_("A plate {L_pl} × {B_pl} × {t_pl} mm; weld leg {k_f} mm.", **sizes))
    if i.t_panel is None:
        s.not_checked(_("That the panel is at least {a} thick: give its thickness.", a=named(None, s.results["a"])))
    if column is None:
        s.not_checked(_("The column's flange, and the weld leg that it allows: give the column's section."))
    s.not_checked(
        _("The column under the seat's force and moment, and the local bending of its flange."),
        _("The panels, their ties against wind, and a seat under one panel end only."),
    )


def _shelves(i: PanelSeatInputs, wall: Wall) -> list[Shelf]:
    """The shortest bearing first, and for each the thinnest seat."""
    lengths = [Q(b, "mm", "b") for b in _LENGTHS]
    if i.b is not None:
        lengths = [i.b]
    elif wall.column:
        room = in_unit(wall.column.b, "mm") - in_unit(i.joint, "mm") - (24 if i.kind == "angle" else 0)
        longest = floor_to(max(room / 2, 30), 5, "b")
        lengths = [b for b in lengths if b.magnitude < longest.magnitude] + [longest]
    if i.kind == "plate":
        return [Shelf(b, t) for b in lengths for t in plates_to_try(i.t_pl, "t_pl", 8, 40)]
    usual = [angle for angle in catalogue() if in_unit(angle.b, "mm") >= 100 and in_unit(angle.t, "mm") >= 8]
    angles = usual if i.angle is None else [find_angle(i.angle, "angle")]
    # The sheet has its own b. Both legs of an equal angle print as the projection.
    angles = [renamed(angle, b="B_pl", B="B_pl" if angle.is_equal else "B") for angle in angles]
    return [Shelf(b, angle.t, angle) for b in lengths for angle in angles]
