"""The column behind a single-web bracket: its web, and the stiffeners that continue the bracket's flanges."""

from dataclasses import dataclass

from calc.core import (
    Area,
    Force,
    Inertia,
    Length,
    LineLoad,
    Moment,
    Q,
    Solution,
    Stress,
    Text,
    _,
    formula,
    in_unit,
    named,
)
from calc.steel.bending import REDUCED, reduced_resistance_snip, reduced_resistance_sp, reduced_stress
from calc.steel.column_details import check_stress, floor_to
from calc.steel.crane_bracket.inputs import BracketInputs
from calc.steel.grades import Steel, resistance, shear_strength
from calc.steel.i_sections import ISection
from calc.steel.norms import COLUMNS_GUIDE, E
from calc.steel.stiffeners import TRANSVERSE, least_thickness
from calc.steel.weld_lines import Joint, line_force, size_weld
from calc.steel.welds import WELD_ENDS, Weld

STIFFENERS, PANEL = COLUMNS_GUIDE("1.15"), COLUMNS_GUIDE("1.16")


@dataclass(frozen=True)
class Host:
    """`F` and `M_b` act at the root of the bracket; `N`, `M` and `V` in the column, whose web is `h_w` deep."""

    column: ISection
    steel: Steel
    h_w: Length
    F: Force
    M_b: Moment
    N: Force
    M: Moment
    V: Force


@formula("sigma_x", "MPa", clause=PANEL)
def panel_normal_stress(N: Force, A: Area, M: Moment, h_w: Length, I_x: Inertia) -> Stress:
    """Normal stress at the edge of the column's web."""
    return N / A + M * h_w / (2 * I_x)


@formula("tau_xy", "MPa")
def panel_shear_stress(H: Force, Q: Force, h_w: Length, t_w: Length) -> Stress:
    return (H + Q) / (h_w * t_w)


@formula("sigma", "MPa")
def stiffener_stress(H: Force, b_s: Length, c: Length, t_f: Length) -> Stress:
    return H / (2 * (b_s - c) * t_f)


@formula("b_s_max", "mm")
def widest_stiffener(b: Length, t_w: Length) -> Length:
    return (b - t_w) / 2


@formula("sum_l_w", "cm")
def stiffener_weld_length(b_s: Length, h_w: Length, c: Length, delta: Length, beta_f: float, k_f: Length) -> Length:
    """Effective length of four welds: to the flange, or to the web if those are shorter."""
    return 4 * min(b_s - c - delta, h_w - 2 * c - delta, 85 * beta_f * k_f)


def check_reduced(s: Solution, id: str, title: Text, stress: Stress, R_y: Stress, gamma_c: float, advice: Text) -> None:
    """The sheet has three such checks, which the summary must tell apart by their titles."""
    limit = (reduced_resistance_snip if s.norm == "SNiP" else reduced_resistance_sp).at(R_y, gamma_c)
    s.check(id, title, stress, limit, clause=REDUCED, advice=advice)


def check_column_web(s: Solution, i: BracketInputs, host: Host, H: Force) -> None:
    s.heading(_("Web of the column"))
    column, R_y = host.column, host.steel.R_y
    sigma_x = s.step(panel_normal_stress, host.N, column.A, host.M, host.h_w, column.I_x)
    stress, R_s = panel_shear_stress.at(H, host.V, host.h_w, column.t_w), s.step(shear_strength, R_y)
    advice = _("Take a deeper bracket, or a column with a thicker web.")
    tau_xy = check_stress(s, "column_shear", _("shear of the column's web"), stress, R_s, i.gamma_c, advice, PANEL)
    title, limit = _("normal stress in the column's web"), resistance.at(R_y, i.gamma_c)
    s.check("column_normal", title, sigma_x, limit, advice=_("Take a heavier column."))
    sigma_red = s.step(reduced_stress, sigma_x, named("tau_xy", tau_xy))
    check_reduced(s, "column_reduced", _("reduced stress in the column's web"), sigma_red, R_y, i.gamma_c, advice)
    s.publish(sigma_x=sigma_x, tau_xy=tau_xy, sigma_red=sigma_red)


def corner_cut(column: ISection) -> float:
    """Millimetres, to clear the root of the web."""
    return max(in_unit(column.r, "mm"), 15)


def stiffener_outstand(i: BracketInputs, column: ISection, t: float, R_y: float) -> Length:
    """As given, or the widest that fits and is stable; `t` is in millimetres and `R_y` in MPa."""
    if i.b_s is not None:
        return i.b_s
    widest = widest_stiffener.function(in_unit(column.b, "mm"), in_unit(column.t_w, "mm"))
    return floor_to(min(widest, t / least_thickness.function(1, R_y, in_unit(E, "MPa"))), 5, "b_s")


def size_stiffeners(s: Solution, i: BracketInputs, host: Host, metal: Weld, H: Force, joint: Joint) -> None:
    s.heading(_("Stiffeners in the column"))
    s.say(_("A pair of stiffeners, as thick as the flange, continues each flange and takes its force."), STIFFENERS)
    column, t, steel = host.column, joint.t_1, joint.steel
    usual = stiffener_outstand(i, column, in_unit(t, "mm"), in_unit(steel.R_y, "MPa"))
    b_s = s.adopt("b_s", _("Outstand of the stiffeners in the column"), i.b_s, usual)
    c = s.state(_("Corner cut of a stiffener"), c=Q(corner_cut(column), "mm"))
    if min(b_s.magnitude - c.magnitude, in_unit(host.h_w, "mm") - 2 * c.magnitude) <= 10:
        raise i.error(
            "section" if i.b_s is None else "b_s", _("the cut corners leave no room for the stiffeners' welds")
        )
    title, advice = _("room for the stiffeners"), _("Take narrower stiffeners.")
    s.check("stiffener_room", title, b_s, widest_stiffener.at(column.b, column.t_w), advice=advice, detailing=True)
    title, least = _("local stability of a stiffener"), least_thickness.at(b_s, steel.R_y, E)
    s.check("stiffener_outstand", title, least, t, clause=TRANSVERSE, advice=advice, detailing=True)
    stress, advice = stiffener_stress.at(H, b_s, c, t), _("Take a deeper bracket or thicker flanges.")
    check_stress(s, "stiffener", _("strength of the stiffeners"), stress, steel.R_y, i.gamma_c, advice)

    def force(page: Solution, weld: Weld) -> LineLoad:
        length = page.step(stiffener_weld_length, b_s, host.h_w, c, WELD_ENDS, weld.beta_f, weld.k_f)
        return page.step(line_force, H, length)

    size_weld(s, i, metal, joint, force, i.gamma_c)
    s.publish(b_s=b_s)
