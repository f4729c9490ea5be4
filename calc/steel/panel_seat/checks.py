"""The checks of a seat under two wall panels."""

from dataclasses import dataclass

from calc.core import Force, Length, LineLoad, Moment, Q, Quantity, Solution, Stress, _, formula, round_up
from calc.steel.angles import AngleSection, show_angle
from calc.steel.column_details import check_stress, steel_of_plate
from calc.steel.grades import Steel, shear_strength
from calc.steel.i_sections import ISection
from calc.steel.joined_parts import joint_steel
from calc.steel.norms import COLUMNS_GUIDE
from calc.steel.panel_seat.inputs import PanelSeatInputs
from calc.steel.plates import check_bending, required_thickness
from calc.steel.weld_lines import COMBINED, Joint, check_rolled_edge, resultant, seat_welds, size_weld, weld_metal
from calc.steel.welds import WELD_ENDS, check_length, effective_weld_length

PANELS = COLUMNS_GUIDE("2.4")


@dataclass(frozen=True)
class Wall:
    F: Force
    R_b: Stress
    column: ISection | None
    column_steel: Steel | None


@dataclass(frozen=True)
class Shelf:
    b: Length
    t: Length
    angle: AngleSection | None = None


@formula("a", "mm", clause=PANELS)
def bearing_width(F: Force, R_b: Stress, gamma_b: float, b: Length) -> Length:
    """Least width on which the concrete bears."""
    return 0.5 * F / (R_b * gamma_b * b)


@formula("c", "mm")
def pressure_arm(a: Length, Delta: Length) -> Length:
    """Arm of the pressure from the face of the column."""
    return a / 2 + Delta


@formula("B_req", "mm")
def least_projection(a: Length, Delta: Length) -> Length:
    return a + Delta


@formula("L_pl", "mm")
def seat_length(b: Length, s: Length) -> Length:
    """Length of the seat, with the joint between the panels."""
    return 2 * b + s


@formula("M_max", "kN*m/m", clause=PANELS)
def shelf_moment(F: Force, b: Length, c: Length) -> Quantity:
    """Moment on a unit length of the seat."""
    return 0.5 * F / b * c


@formula("tau", "MPa")
def shelf_shear(F: Force, b: Length, t: Length) -> Stress:
    return 1.5 * F / (2 * b * t)


@formula("M_w", "kN*m", clause=PANELS)
def weld_moment(F: Force, c: Length) -> Moment:
    """Moment on the welds."""
    return F * c


@formula("q_F", "kN/cm")
def pair_shear(F: Force, l_w: Length) -> LineLoad:
    """Force on a unit length of each of the two welds."""
    return F / (2 * l_w)


@formula("q_M", "kN/cm")
def pair_couple(M_w: Moment, t_pl: Length, l_w: Length) -> LineLoad:
    """The same from the moment, which the two welds take as a couple."""
    return M_w / (t_pl * l_w)


@formula("b_req", "mm")
def length_with_welds(L_pl: Length, k_f: Length) -> Length:
    return L_pl + 2 * k_f


def check_shelf(s: Solution, shelf: Shelf, *, i: PanelSeatInputs, wall: Wall) -> None:
    s.heading(_("Bearing of the panels"))
    s.say(_("As the seat bends, the pressure gathers on the narrowest strip, at the panel's inner face."), PANELS)
    if i.b is None:
        s.say(_("The usual bearing length is 120 mm. It is less on a narrow flange, and more if no seat passes."))
    b, gap = s.adopt("b", _("Bearing length of one panel end"), i.b, shelf.b), i.gap
    a = s.step(bearing_width, wall.F, wall.R_b, i.gamma_b, b)
    if i.t_panel is not None:
        advice = _("Take a longer bearing, a stronger concrete, or seats at more levels.")
        s.check("concrete", _("bearing of the concrete"), a, i.t_panel, clause=PANELS, advice=advice)
    c, L = s.step(pressure_arm, a, gap), s.step(seat_length, b, i.joint)
    s.publish(b=b, a=a, c=c, L_pl=L)

    s.heading(_("The seat"))
    if shelf.angle and i.angle is None:
        s.say(_("The angle is the lightest equal one from 100×8."))
    elif not shelf.angle and (i.t_pl is None or i.B_pl is None):
        s.say(_("A selected plate is at least 8 mm thick and projects at least 100 mm."))
    M = s.step(shelf_moment, wall.F, b, c)
    steel = joint_steel(s, i.steel, "shape", shelf.t, i.R_y) if shelf.angle else steel_of_plate(s, i, shelf.t)
    t_req = s.step(required_thickness, M, steel.R_y, i.gamma_c, clause=PANELS)
    reach = least_projection.at(a, gap)
    if shelf.angle:
        show_angle(s, shelf.angle)
        t, B = shelf.t, shelf.angle.b
        s.publish(angle=shelf.angle.name)
    else:
        t = s.adopt("t_pl", _("Thickness of the plate"), i.t_pl, shelf.t)
        usual = round_up(max(reach.value, Q(100, "mm")), Q(10, "mm"))
        B = s.adopt("B_pl", _("Projection of the plate"), i.B_pl, usual)
    advice = _("Take a seat that stands further out from the column.")
    s.check("projection", _("projection under the strip of bearing"), reach, B, advice=advice)
    check_bending(s, M, t, steel.R_y, i.gamma_c)
    stress, R_s = shelf_shear.at(wall.F, b, t), s.step(shear_strength, steel.R_y)
    check_stress(s, "shear", _("shear of the seat"), stress, R_s, i.gamma_c, _("Take a thicker or wider seat."))
    s.publish(M_max=M, t_req=t_req, t_pl=t, B_pl=B)
    _check_welds(s, i, wall, shelf, steel, c, L)


def _check_welds(s: Solution, i: PanelSeatInputs, wall: Wall, shelf: Shelf, steel: Steel, c: Length, L: Length) -> None:
    s.heading(_("Welds of the seat"))
    metal = weld_metal(s, i, steel, wall.column_steel or steel)
    other, advice = wall.column.t_f if wall.column else shelf.t, _("Take a larger seat or a larger leg.")
    joint = Joint("weld", "k_f", _("welds of the seat"), shelf.t, other, steel, advice, COMBINED)
    M_w = s.step(weld_moment, wall.F, c)
    if shelf.angle:
        forces = seat_welds(s, wall.F, M_w, shelf.angle.B, L)
        weld = size_weld(s, i, metal, joint, forces.q, i.gamma_c)
        check_rolled_edge(s, joint, weld, shelf.t)
        check_length(s, joint.id, joint.title, weld, forces.l_w)
    else:
        l_w = s.step(effective_weld_length, L, WELD_ENDS)
        q = s.step(resultant, s.step(pair_shear, wall.F, l_w), s.step(pair_couple, M_w, shelf.t, l_w))
        weld = size_weld(s, i, metal, joint, q, i.gamma_c)
        advice = _("Take a wider gap, or a seat of an angle.")
        s.check("weld_room", _("room for the top weld in the gap"), weld.k_f, i.gap, advice=advice, detailing=True)
    if wall.column:
        title, advice = _("room for the seat on the flange"), _("Take a narrower seat or a wider column.")
        needed = length_with_welds.at(L, weld.k_f) if shelf.angle else L
        s.check("room", title, needed, wall.column.b, advice=advice, detailing=True)
    s.publish(M_w=M_w)
