"""The base of an axially compressed welded column: a plate with two traverses."""

from functools import partial

from calc.concrete.bearing import foundation_area, prism_strength, strength_under_plate
from calc.core import (
    KN_M,
    Area,
    Density,
    Force,
    Length,
    Q,
    Quantity,
    Solution,
    Stress,
    _,
    at_most,
    formula,
    in_unit,
    named,
    select,
    sheet,
)
from calc.core.selection import warn_of_nearest_miss
from calc.loads.layers import WEIGHT_FACTORS, WEIGHT_FACTORS_CLAUSE
from calc.steel.base_fields import field_moments
from calc.steel.column_base.figures import draw_base
from calc.steel.column_base.inputs import EXAMPLE, BaseInputs
from calc.steel.column_base.plate import Layout, check_outline, check_thickness
from calc.steel.column_base.search import Search
from calc.steel.column_base.traverse import check_column_welds, size_traverse
from calc.steel.grades import strengths
from calc.steel.i_sections import full_depth, welded_area
from calc.steel.norms import GRAVITY, STEEL_DENSITY
from calc.steel.traverses import check_plate_welds
from calc.steel.welds import fillet_weld


@formula("G", "kN", system=KN_M, clause=WEIGHT_FACTORS_CLAUSE)
def column_weight(gamma_f: float, rho: Density, g: Quantity, A: Area, l: Length) -> Force:
    """Design weight of the column."""
    return gamma_f * rho * g * A * l


@formula("N_1", "kN")
def force_on_foundation(gamma_n: float, N: Force, G: Force) -> Force:
    """Force on the foundation."""
    return gamma_n * (N + G)


@formula("A_pl_req", "cm**2")
def required_area(N_1: Force, R_b_loc: Stress) -> Area:
    """Required area of the plate."""
    return N_1 / R_b_loc


@sheet("column-base", _("Base of an axially compressed column"), BaseInputs, EXAMPLE)
def column_base(s: Solution, i: BaseInputs) -> None:
    s.heading(_("Force on the foundation"))
    h = s.step(full_depth, i.h_w, i.t_f, title=_("Depth of the column's section"))
    A = s.step(welded_area, i.b_f, i.t_f, i.h_w, i.t_w)
    G = s.step(column_weight, named("gamma_f", WEIGHT_FACTORS["metal"]), STEEL_DENSITY, GRAVITY, A, i.l)
    N_1 = s.step(force_on_foundation, i.gamma_n, i.N, G)

    s.heading(_("Size of the plate"))
    R_b = prism_strength(s, i.concrete, i.R_b)
    R_b_loc = strength_under_plate(s, i.xi, i.concrete, R_b)
    A_req = s.step(required_area, N_1, R_b_loc)
    design = partial(_design, i=i, N_1=N_1, A_req=A_req, R_b_loc=R_b_loc, h=h)
    if selects := any(size is None for size in (i.B_pl, i.L_pl, i.t_pl, i.t_tr, i.h_tr, i.k_f)):
        s.say(_("Sizes left out are those of the lightest base, with an allowance for the cost of its welds."))
    layouts = Search(s.norm, i, N_1, R_b_loc, h).layouts()
    layout = layouts[0] if len(layouts) == 1 else select(s, layouts, design, runners_up=0).best
    design(s, layout)
    if selects and not s.ok:
        warn_of_nearest_miss(s)
    s.publish(G=G, N_1=N_1, R_b=R_b, A_pl_req=A_req)

    s.heading(_("Anchor bolts and drawing"))
    _anchor_bolts(s, i)
    sizes = {key: in_unit(s.results[key], "mm") for key in ("B_pl", "L_pl", "t_pl", "t_tr", "h_tr", "k_f", "d_b")}
    s.figure(
        _("The base, with the pressure under it; fields 1 to 3 of the plate"),
        draw_base,
        i,
        sizes,
        N_1,
        s.results["sigma_b"],
    )
    s.conclude(
        _("Plate {L_pl} × {B_pl} × {t_pl} mm, traverses {h_tr} × {t_tr} mm, welds with a leg of {k_f} mm.", **sizes)
    )
    s.conclude(
        _(
            "The top of the foundation must have at least {area} around the plate's centre.",
            area=named(None, s.results["A_f_req"], "m**2"),
        )
    )
    s.not_checked(
        _("Moments, shear and uplift at the base, in service or during erection: the anchor bolts are only detailed."),
        _("The column itself, the foundation and the embedment of the bolts."),
        _("The grout under the plate, and the service factors of the concrete: to apply them, give $R_b$."),
        _("Buckling of the traverses' free edges."),
    )


def _design(s: Solution, layout: Layout, *, i: BaseInputs, N_1: Force, A_req: Area, R_b_loc: Stress, h: Length) -> None:
    t_tr = s.adopt("t_tr", _("Thickness of the traverse"), i.t_tr, layout.t_tr)
    outline = check_outline(s, i, layout, N_1, A_req, R_b_loc, h, t_tr)
    A_f_req = foundation_area(s, i.xi, s.results["A_pl"])

    s.heading(_("Thickness of the plate"))
    s.say(_("The pressure bends the plate upwards between the column and the traverses. Moments are per unit width."))
    t_pl, plate_steel = check_thickness(s, i, layout.t_pl, field_moments(s, i.b_f, i.t_w, i.h_w, outline))

    s.heading(_("Traverses"))
    steel = strengths(s, i.steel, "plate", t_tr, i.R_y)
    k_f = s.adopt("k_f", _("Leg of the welds"), i.k_f, layout.k_f)
    weld = fillet_weld(s, i, k_f, steel, plate_steel)
    h_tr = size_traverse(s, i, layout, N_1, h, outline, weld, steel)

    s.heading(_("Welds of the traverses to the column"))
    check_column_welds(s, i, N_1, t_tr, h_tr, weld, steel)
    s.heading(_("Welds of the traverses to the plate"))
    check_plate_welds(s, N_1, outline, t_tr, t_pl, weld, plate_steel, i.gamma_c)
    s.publish(t_tr=t_tr, k_f=k_f, A_f_req=A_f_req)


def _anchor_bolts(s: Solution, i: BaseInputs) -> None:
    if i.scheme == 1:
        count, least = 2, Q(20, "mm", "d_min")
        s.say(
            _("The bolts carry no force. A pinned base has two, of 20 to 30 mm, through the plate on the web's axis.")
        )
    else:
        count, least = 4, Q(24, "mm", "d_min")
        s.say(_("The bolts carry no force. A fixed base has four, of 24 to 36 mm, with anchor plates 30 mm thick."))
    d_b = s.adopt("d_b", _("Diameter of the anchor bolts"), i.d_b, least)
    s.check(
        "anchor_bolts",
        _("least diameter of the anchor bolts"),
        least,
        d_b,
        advice=_("Take thicker bolts."),
        detailing=True,
    )
    if not at_most(3 * d_b, s.results["d_pl"]):
        s.warn(_("The overhang beyond the flange is under three bolt diameters: there is little room for the bolts."))
    s.publish(n_b=count, d_b=d_b)
