"""The cap of an I-column on which beams or trusses rest from above."""

from calc.core import Force, Q, Solution, _, in_unit, sheet
from calc.steel.column_cap.figures import draw_cap
from calc.steel.column_cap.inputs import EXAMPLE, CapInputs
from calc.steel.column_cap.plate import bear_on_flanges, size_plate
from calc.steel.column_cap.ribs import RIBS, size_ribs
from calc.steel.column_cap.web import Head
from calc.steel.column_details import floor_to, steel_of_column, uneven_force
from calc.steel.footing import i_column
from calc.steel.grades import Steel
from calc.steel.i_sections import ISection, web_depth
from calc.steel.joined_parts import design_loads

_SIZES = ("t_pl", "b_rib", "t_rib", "h_rib", "t_ins", "k_f")


@sheet("column-cap", _("Cap of a column"), CapInputs, EXAMPLE)
def column_cap(s: Solution, i: CapInputs) -> None:
    s.heading(_("The column and the force on it"))
    column = i_column(s, i.section, i.catalogue)
    steel = steel_of_column(s, i, column)
    if i.kind == "ribs":
        F = _bear_on_ribs(s, i, column, steel)
    else:
        (F,) = design_loads(s, i.gamma_n, F=i.F)
        bear_on_flanges(s, i, F, column, steel)
    sizes = {key: in_unit(s.results[key], "mm") for key in _SIZES if key in s.results}
    s.figure(_("The cap; sizes in millimetres"), draw_cap, column, sizes, F, in_unit(i.e, "mm"))
    s.not_checked(_("The column below the cap, the beams' bearing stiffeners, and the bolts that hold the beams."))


def _bear_on_ribs(s: Solution, i: CapInputs, column: ISection, steel: Steel) -> Force:
    F, V, F_w = design_loads(s, i.gamma_n, F=i.F, Q=i.Q, F_w=Q(0, "kN") if i.F_w is None else i.F_w)
    h_w = s.step(web_depth, column.h, column.t_f)
    if in_unit(i.e, "mm") >= in_unit(h_w, "mm") / 2:
        raise i.error("e", _("the resultant must lie between the flanges"))
    F_1 = s.step(uneven_force, i.k, F, clause=RIBS)
    width = in_unit(column.b, "mm") + 5
    if i.b_bearing is not None:
        width = min(width, in_unit(i.b_bearing, "mm") + 40)
    if i.b_rib is None:
        s.say(_("The ribs are about as wide as the flange, and at most 40 mm wider than the beam's stiffener."))
    b_rib = s.adopt("b_rib", _("Width across both ribs and the web"), i.b_rib, floor_to(max(width, 100), 10, "b_rib"))
    t_pl, b_ef = size_plate(s, i, F_1, b_rib)
    s.publish(F_1=F_1, b_rib=b_rib)
    size_ribs(s, i, Head(column, steel, h_w, F, F_1, None if i.F_w is None else F_w, V, b_rib, b_ef, t_pl))
    s.say(_("A horizontal stiffener under each rib closes the cap and keeps the ribs from twisting."))
    s.not_checked(_("Bending of the ribs in their own plane, and the stability of the column's web within the cap."))
    if i.F_w is not None:
        s.not_checked(_("The reduced stress in the web, where the local pressure meets the shear from the ribs."))
    sizes = {key: in_unit(s.results[key], "mm") for key in _SIZES}
    s.conclude(
        _("Plate {t_pl} mm thick; ribs {h_rib} × {t_rib} mm, {b_rib} mm across both; weld leg {k_f} mm.", **sizes)
    )
    if sizes["t_ins"] > in_unit(column.t_w, "mm"):
        s.conclude(_("The web has an insert {t_ins} mm thick.", t_ins=sizes["t_ins"]))
    if "k_f_pl" in s.results:
        s.conclude(_("The welds of the ribs to the plate have a leg of {k_f}.", k_f=s.results["k_f_pl"]))
    if "k_f_c" in s.results:
        s.conclude(_("The welds of the web to the flanges have a leg of {k_f}.", k_f=s.results["k_f_c"]))
    return F
