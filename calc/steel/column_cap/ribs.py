"""The ribs under the cap plate, their welds, and the web that they hang on."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from calc.core import Force, InputError, Length, Q, Solution, Stress, _, at_most, formula, in_unit, round_up, select
from calc.steel.bearing_stiffeners import BEARING, end_strength
from calc.steel.column_cap.inputs import CapInputs
from calc.steel.column_cap.plate import layer_thickness
from calc.steel.column_cap.web import Head, check_web, height_for_web, join_flanges
from calc.steel.column_details import (
    check_stress,
    double_cut_stress,
    end_stress,
    first_passing,
    plates_to_try,
    steel_of_plate,
    weld_strength,
)
from calc.steel.grades import Steel, shear_strength
from calc.steel.norms import COLUMNS_GUIDE, E
from calc.steel.plates import thicknesses
from calc.steel.stiffeners import TRANSVERSE, least_thickness
from calc.steel.weld_lines import Joint, check_weld, legs_of, line_force, size_weld, weld_metal
from calc.steel.welds import WELD_ENDS, Weld, check_length, effective_weld_length, four_welds, greatest_length

RIBS = COLUMNS_GUIDE("1.7")
_THICKER = _("Take thicker or wider ribs.")
_ORDER = _(
    "Selection takes, in this order, the thinnest web, the thinnest ribs from 8 mm, the smallest weld leg, and the "
    "lowest ribs that are at least half as high as they are wide."
)


@dataclass(frozen=True)
class Ribs:
    t_ins: Length
    t: Length
    h: Length
    k_f: Length


@formula("b_c", "mm")
def contact_width(b_ef: Length, t_w: Length, c_rib: Length) -> Length:
    """Width of contact, less the web and the cut corners."""
    return b_ef - t_w - 2 * c_rib


@formula("t_rib_req", "mm", clause=RIBS)
def rib_thickness(F_1: Force, b_c: Length, R_p: Stress, gamma_c: float) -> Length:
    """Thickness that bearing requires."""
    return F_1 / (b_c * R_p * gamma_c)


@formula("b_r", "mm")
def rib_outstand(b_rib: Length, t_w: Length) -> Length:
    """Outstand of a rib."""
    return (b_rib - t_w) / 2


@formula("h_rib_req", "mm", clause=RIBS)
def rib_height(F_1: Force, t_rib: Length, R_s: Stress, gamma_c: float) -> Length:
    """Height that the shear of the ribs requires."""
    return F_1 / (2 * t_rib * R_s * gamma_c)


@formula("sum_l_w", "cm")
def top_welds(b_c: Length, delta: Length) -> Length:
    """Effective length of the four welds."""
    return 2 * b_c - 4 * delta


def size_ribs(s: Solution, i: CapInputs, head: Head) -> None:
    if i.t_ins is not None and not at_most(head.column.t_w, i.t_ins):
        raise i.error("t_ins", _("an insert must not be thinner than the web, {t_w}", t_w=head.column.t_w))
    verify = partial(_check_ribs, i=i, head=head)
    verify(s, first_passing(s, _candidates(s, i, head), verify))


def _candidates(s: Solution, i: CapInputs, head: Head) -> Iterator[Ribs]:
    """The column's own web before an insert, thin ribs before thick ones, small legs before large ones."""
    t_w = in_unit(head.column.t_w, "mm")
    webs = [head.column.t_w, *thicknesses(t_w + 2, "t_ins", max(40, 2 * t_w))] if i.t_ins is None else [i.t_ins]
    plates = plates_to_try(i.t_rib, "t_rib", 8, 60)
    thinnest = select(s, plates, partial(_screen, i=i, head=head, t_w=webs[0]), 0)
    plates = [t for t in plates if at_most(thinnest.best, t)][: 4 if thinnest.ok else 1]
    last = None
    for t_ins in webs:
        for t in plates:
            try:
                options = _with_legs(s.norm, i, head, t_ins, t)
            except InputError:  # the steel is not rolled so thick
                if last is None:
                    raise
                continue
            last = options[-1][0]
            yield from [ribs for ribs, is_short in options if is_short][:2] or [last]


def _screen(s: Solution, t: Length, *, i: CapInputs, head: Head, t_w: Length) -> None:
    """What the thickness must meet whatever the web and the welds to it."""
    steel, b_c = _check_thickness(s, i, head, t_w, t)
    if i.h_rib is not None:
        check_stress(s, "", _THICKER, double_cut_stress.at(head.F_1, i.h_rib, t), 0.58 * steel.R_y, i.gamma_c, _THICKER)
    if i.k_f is not None:
        s.check("", _THICKER, i.k_f, 1.2 * t)
    if not i.milled:
        _weld_to_plate(s, i, head, weld_metal(s, i, steel, head.steel), b_c, t, steel)


def _with_legs(norm: str | None, i: CapInputs, head: Head, t_ins: Length, t: Length) -> list[tuple[Ribs, bool]]:
    """For each leg, the height that is needed, and whether the welds of that height work all along."""
    page = Solution(norm)
    steel, web = steel_of_plate(page, i, t), head.web_steel(page, i, t_ins)
    for_ribs = in_unit(rib_height(head.F_1, t, shear_strength(steel.R_y), i.gamma_c), "mm")
    least = max(for_ribs, height_for_web(i, head, t_ins, web), in_unit(head.b_rib, "mm") / 2)
    options = []
    for weld in legs_of(norm, i, weld_metal(page, i, steel, web, head.steel), _joint(t, t_ins, steel)):
        for_welds = in_unit(head.F_1, "N") / (4 * weld_strength(weld, i.gamma_c)) + 10
        h = round_up(Q(min(max(least, for_welds, 60), 5000), "mm"), Q(10, "mm")) if i.h_rib is None else i.h_rib
        works = for_welds <= in_unit(h, "mm") <= in_unit(greatest_length(weld.beta_f, weld.k_f), "mm") + 10
        options.append((Ribs(t_ins, t, h, weld.k_f), works))
    return options


def _joint(t: Length, t_w: Length, steel: Steel) -> Joint:
    advice = _("Take higher ribs or a larger leg.")
    return Joint("rib_weld", "k_f", _("welds of the ribs to the web"), t, t_w, steel, advice)


def _check_thickness(s: Solution, i: CapInputs, head: Head, t_w: Length, t: Length) -> tuple[Steel, Length]:
    steel = steel_of_plate(s, i, t)
    R_p = end_strength(s, steel, i.R_p)
    b_c = s.step(contact_width, head.b_ef, t_w, i.c_rib)
    if in_unit(b_c, "mm") <= 20:
        raise i.error("b_rib", _("the web and the cut corners leave the ribs nothing to bear on"))
    required = s.step(rib_thickness, head.F_1, b_c, R_p, i.gamma_c)
    t = s.adopt("t_rib", _("Thickness of the ribs"), i.t_rib, t)
    stress = end_stress.at(head.F_1, b_c, t)
    sigma_p = check_stress(s, "rib_end", _("bearing on the ribs"), stress, R_p, i.gamma_c, _THICKER, BEARING)
    least = least_thickness.at(s.step(rib_outstand, head.b_rib, t_w), steel.R_y, E)
    title, advice = _("local stability of a rib"), _("Take thicker or narrower ribs.")
    s.check("rib_outstand", title, least, t, clause=TRANSVERSE, advice=advice, detailing=True)
    s.publish(t_rib=t, t_rib_req=required, sigma_p=sigma_p)
    return steel, b_c


def _check_ribs(s: Solution, ribs: Ribs, *, i: CapInputs, head: Head) -> None:
    s.heading(_("Ribs of the cap"))
    if any(size is None for size in (i.t_ins, i.t_rib, i.k_f, i.h_rib)):
        s.say(_ORDER)
    t_w = head.adopt_web(s, i, ribs.t_ins)
    steel, b_c = _check_thickness(s, i, head, t_w, ribs.t)
    R_s = s.step(shear_strength, steel.R_y)
    required = s.step(rib_height, head.F_1, ribs.t, R_s, i.gamma_c)
    if i.h_rib is None:
        s.say(_("The height also has to suit the welds and the shear of the web, which are checked below."))
    h = s.adopt("h_rib", _("Height of the ribs"), i.h_rib, ribs.h)
    stress, advice = double_cut_stress.at(head.F_1, h, ribs.t), _("Take higher or thicker ribs.")
    check_stress(s, "rib_shear", _("shear of the ribs"), stress, R_s, i.gamma_c, advice, RIBS)
    s.publish(h_rib=h, h_rib_req=required)

    s.heading(_("Web of the column"))
    web = check_web(s, i, head, t_w, ribs.t, h)

    s.heading(_("Welds of the ribs to the web"))
    metal, joint = weld_metal(s, i, steel, web, head.steel), _joint(ribs.t, t_w, steel)
    l_w = s.step(effective_weld_length, h, WELD_ENDS)
    q = s.step(line_force, head.F_1, s.step(four_welds, l_w))
    if i.k_f is None:
        s.say(_("A weld works only over 85 $beta_f$ $k_f$, so high ribs may need a leg above the required one."), RIBS)
    check_length(s, joint.id, joint.title, check_weld(s, i, metal, joint, ribs.k_f, q, i.gamma_c), l_w)
    if not i.milled:
        _weld_to_plate(s, i, head, metal, b_c, ribs.t, steel)
    join_flanges(s, i, head, metal, t_w, l_w, web)


def _weld_to_plate(s: Solution, i: CapInputs, head: Head, metal: Weld, b_c: Length, t: Length, steel: Steel) -> None:
    s.heading(_("Welds of the ribs to the plate"))
    s.say(_("The ribs are not milled, so these welds carry the whole force."))
    t_pl = layer_thickness(s.norm, i, head.t_pl)
    advice = _("Mill the ribs, or take wider ribs and a larger leg.")
    joint = Joint("plate_weld", "k_f_pl", _("welds of the ribs to the plate"), t, t_pl, steel, advice)
    size_weld(s, i, metal, joint, s.step(line_force, head.F_1, s.step(top_welds, b_c, WELD_ENDS)), i.gamma_c)
