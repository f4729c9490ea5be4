"""The two traverses, which carry the whole force from the column's flanges to the plate, and their welds."""

from calc.core import Force, Length, LineLoad, Solution, Stress, _, formula
from calc.steel.base_fields import Outline
from calc.steel.column_base.inputs import BaseInputs
from calc.steel.column_base.plate import Layout
from calc.steel.grades import Steel, shear_strength
from calc.steel.traverses import check_traverse, support_moment, traverse_load, traverse_moment, vertical_weld_length
from calc.steel.welds import (
    BY_BOUNDARY,
    BY_METAL,
    WELD_ENDS,
    Weld,
    check_leg,
    check_length,
    check_weld_strength,
    four_welds,
)


@formula("h_tr_req", "cm")
def height_for_welds(N_1: Force, beta: float, k_f: Length, R_w: Stress, gamma_c: float, delta: Length) -> Length:
    return N_1 / (4 * beta * k_f * R_w * gamma_c) + delta


@formula("Q_tr", "kN")
def traverse_shear(q_tr: LineLoad, d_pl: Length, h: Length) -> Force:
    """Shear force at the flange."""
    return q_tr * max(d_pl, h / 2)


def size_traverse(
    s: Solution, i: BaseInputs, layout: Layout, N_1: Force, h: Length, outline: Outline, weld: Weld, steel: Steel
) -> Length:
    title = _("Height that the four vertical welds need, with $delta$ for their ends, by the weld metal")
    by_metal = s.step(
        height_for_welds, N_1, weld.beta_f, weld.k_f, weld.R_wf, i.gamma_c, WELD_ENDS,
        name="h_f_req", title=title, clause=BY_METAL,
    )  # fmt: skip
    by_boundary = s.step(
        height_for_welds, N_1, weld.beta_z, weld.k_f, weld.R_wz, i.gamma_c, WELD_ENDS,
        name="h_z_req", title=_("The same by the fusion boundary"), clause=BY_BOUNDARY,
    )  # fmt: skip
    h_req = max(by_metal, by_boundary, key=lambda height: height.magnitude)
    t_tr, q = layout.t_tr, s.step(traverse_load, outline.sigma_b, outline.B)
    M_sup = s.step(support_moment, q, outline.d)
    M, V = s.step(traverse_moment, M_sup, q, h), s.step(traverse_shear, q, outline.d, h)
    R_s = s.step(shear_strength, steel.R_y)
    h_tr = s.adopt("h_tr", _("Height of the traverse"), i.h_tr, layout.h_tr)
    check_traverse(s, M, M_sup, V, t_tr, h_tr, steel.R_y, R_s, i.gamma_c)
    s.publish(h_tr_req=h_req, h_tr=h_tr, M_tr=M, Q_tr=V)
    return h_tr


def check_column_welds(
    s: Solution, i: BaseInputs, N_1: Force, t_tr: Length, h_tr: Length, weld: Weld, steel: Steel
) -> None:
    title = _("welds to the column")
    l_w = vertical_weld_length(s, h_tr)
    advice = _("Take a higher traverse or a larger leg.")
    check_weld_strength(s, "column_weld", title, N_1, s.step(four_welds, l_w), weld, i.gamma_c, advice)
    check_length(s, "column_weld", title, weld, l_w)
    check_leg(s, "column_weld", title, weld, t_tr, i.t_f, steel)
