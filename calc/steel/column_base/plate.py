"""The base plate: its outline from the concrete's strength, its thickness from the moments in its fields."""

from dataclasses import dataclass

from calc.concrete.bearing import LOCAL_BEARING
from calc.core import Area, Force, Length, Q, Quantity, Solution, Stress, _, at_most, formula
from calc.steel.base_fields import Outline, end_overhang, plate_area, side_overhang
from calc.steel.column_base.inputs import BaseInputs
from calc.steel.grades import Steel, strengths
from calc.steel.plates import THICKER, check_bending, required_thickness

SIDE_OVERHANG = Q(5, "cm", "c_0")
END_OVERHANG = Q(10, "cm", "d_0")
THINNEST = Q(20, "mm", "t_min")


@dataclass(frozen=True)
class Layout:
    B: Length
    L: Length
    t_pl: Length
    t_tr: Length
    h_tr: Length
    k_f: Length


@formula("B_min", "cm")
def least_width(b_f: Length, t_tr: Length, c_0: Length) -> Length:
    """Least width, with an overhang $c_0$ beyond each traverse."""
    return b_f + 2 * (t_tr + c_0)


@formula("L_min", "cm")
def least_length(A_pl_req: Area, B_pl: Length, h: Length, d_0: Length) -> Length:
    """Least length, for the area and for an overhang $d_0$ that leaves room for the bolts and welds."""
    return max(A_pl_req / B_pl, h + 2 * d_0)


@formula("sigma_b", "MPa")
def pressure(N_1: Force, A_pl: Area) -> Stress:
    """Pressure under the plate."""
    return N_1 / A_pl


def check_outline(
    s: Solution, i: BaseInputs, layout: Layout, N_1: Force, A_req: Area, R_b_loc: Stress, h: Length, t_tr: Length
) -> Outline:
    if i.B_pl is None:
        s.step(least_width, i.b_f, t_tr, SIDE_OVERHANG)
    elif at_most(i.B_pl, least := i.b_f + 2 * t_tr):
        raise i.error("B_pl", _("the plate must be wider than the column with its traverses, {least}", least=least))
    B = s.adopt("B_pl", _("Width of the plate"), i.B_pl, layout.B)
    if i.L_pl is None:
        s.step(least_length, A_req, B, h, END_OVERHANG)
    L = s.adopt("L_pl", _("Length of the plate"), i.L_pl, layout.L)
    d, c = s.step(end_overhang, L, h), s.step(side_overhang, B, i.b_f, t_tr)
    A_pl = s.step(plate_area, B, L)
    sigma_b = s.step(pressure, N_1, A_pl)
    advice = _("Take a larger plate or a stronger concrete.")
    s.check("concrete", _("bearing of the concrete"), sigma_b, R_b_loc, clause=LOCAL_BEARING, advice=advice)
    s.publish(B_pl=B, L_pl=L, d_pl=d, c_pl=c, A_pl=A_pl, sigma_b=sigma_b)
    return Outline(B, L, d, c, sigma_b)


def check_thickness(s: Solution, i: BaseInputs, t: Length, M: Quantity) -> tuple[Length, Steel]:
    gamma_c, steel = i.gamma_c_pl or i.gamma_c, strengths(s, i.steel, "plate", t, i.R_y)
    t_req = s.step(required_thickness, M, steel.R_y, gamma_c, name="t_pl_req")
    t = s.adopt("t_pl", _("Thickness of the plate"), i.t_pl, t)
    check_bending(s, M, t, steel.R_y, gamma_c)
    s.check("plate_min", _("least thickness of the plate"), THINNEST, t, advice=THICKER, detailing=True)
    s.publish(t_pl_req=t_req, t_pl=t, R_y=steel.R_y)
    return t, steel
