"""The traverses of a column base: two plates along the flange tips, each a beam with overhangs on the flanges."""

from calc.core import Force, Length, LineLoad, Moment, Q, Range, Solution, Stress, _, formula, sqrt
from calc.loads.statics import rectangle_bending, rectangle_shear
from calc.steel.base_fields import Outline
from calc.steel.bending import BENDING, REDUCED, SHEAR
from calc.steel.grades import Steel, resistance
from calc.steel.welds import WELD_ENDS, Weld, check_leg, check_weld_strength, effective_weld_length

SHORTEST_WELD = Q(5, "cm")  # 40 mm and the ends
_WELD_COST = 1 / 30  # 1/mm; times the leg squared, the thickness of traverse that costs as much as its welds


@formula("sum_l_w", "cm", valid=Range("d_pl", below=SHORTEST_WELD))
def outer_weld_length(L_pl: Length, d_pl: Length, delta: Length) -> Length:
    """Effective length of the welds along the outer faces; the inner ones are too short to count."""
    return 2 * (L_pl - delta)


@formula("sum_l_w", "cm", valid=Range("d_pl", at_least=SHORTEST_WELD))
def plate_weld_length(L_pl: Length, d_pl: Length, delta: Length) -> Length:
    """Effective length of the welds: all along the outer faces, and beyond the flanges on the inner ones."""
    return 2 * (L_pl - delta) + 4 * (d_pl - delta)


@formula("q_tr", "kN/cm")
def traverse_load(sigma_b: Stress, B_pl: Length) -> LineLoad:
    """Load on one traverse, a beam with two overhangs that rests on the flanges."""
    return sigma_b * B_pl / 2


@formula("M_sup", "kN*cm")
def support_moment(q_tr: LineLoad, d_pl: Length) -> Moment:
    """Moment at the flange."""
    return q_tr * d_pl**2 / 2


@formula("M_tr", "kN*cm")
def traverse_moment(M_sup: Moment, q_tr: LineLoad, h: Length) -> Moment:
    """The larger of the moments at the flange and at midspan."""
    return max(M_sup, q_tr * h**2 / 8 - M_sup)


@formula("tau", "MPa")
def mean_shear_stress(Q: Force, t_tr: Length, h_tr: Length) -> Stress:
    """Mean shear stress there."""
    return Q / (t_tr * h_tr)


@formula("sigma_ef", "MPa")
def combined_stress(sigma: Stress, tau: Stress) -> Stress:
    return 0.87 * sqrt(sigma**2 + 3 * tau**2)


def traverse_cost(t_tr: float, h_tr: float, k_f: float) -> float:
    """The section of a traverse in mm², with an allowance for its welds, by which selection ranks it."""
    return h_tr * (t_tr + _WELD_COST * k_f**2)


def check_traverse(
    s: Solution,
    M: Moment,
    M_sup: Moment,
    V: Force,
    t_tr: Length,
    h_tr: Length,
    R_y: Stress,
    R_s: Stress,
    gamma_c: float,
) -> None:
    """`M` is the greatest moment; `M_sup` and `V` act together at the flange."""
    advice, R = _("Take a higher or thicker traverse."), resistance.at(R_y, gamma_c)
    stress = rectangle_bending.at(M, t_tr, h_tr)
    s.check("traverse_bending", _("bending of the traverse"), stress, R, clause=BENDING, advice=advice)
    stress, limit = rectangle_shear.at(V, t_tr, h_tr), resistance.at(R_s, gamma_c)
    s.check("traverse_shear", _("shear of the traverse"), stress, limit, clause=SHEAR, advice=advice)
    stress = combined_stress.at(
        s.step(rectangle_bending, M_sup, t_tr, h_tr, title=_("Normal stress at the flange")),
        s.step(mean_shear_stress, V, t_tr, h_tr),
    )
    s.check("traverse_combined", _("combined stress in the traverse"), stress, R, clause=REDUCED, advice=advice)


def check_plate_welds(
    s: Solution, N_1: Force, outline: Outline, t_tr: Length, t_pl: Length, weld: Weld, steel: Steel, gamma_c: float
) -> None:
    title = _("welds to the plate")
    length = s.step((plate_weld_length, outer_weld_length), outline.L, outline.d, WELD_ENDS)
    check_weld_strength(s, "plate_weld", title, N_1, length, weld, gamma_c, _("Take a longer plate or a larger leg."))
    check_leg(s, "plate_weld", title, weld, t_tr, t_pl, steel)
    s.check(
        "plate_weld_room",
        _("room for the outer weld"),
        weld.k_f,
        outline.c,
        advice=_("Take a wider plate."),
        detailing=True,
    )


def vertical_weld_length(s: Solution, h_tr: Length) -> Length:
    title = _("Effective length of one vertical weld, less $delta$ for its ends")
    return s.step(effective_weld_length, h_tr, WELD_ENDS, title=title)
