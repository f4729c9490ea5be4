"""The cap plate, and a cap whose beams bear straight on the flanges."""

from collections.abc import Iterator
from functools import partial

from calc.core import Force, InputError, Length, Q, Solution, Stress, _, at_most, formula, in_unit
from calc.steel.bearing_stiffeners import BEARING, end_strength
from calc.steel.column_cap.inputs import CapInputs
from calc.steel.column_details import check_stress, cut_stress, end_stress, first_passing, steel_of_plate, uneven_force
from calc.steel.grades import Steel, shear_strength
from calc.steel.i_sections import ISection
from calc.steel.norms import COLUMNS_GUIDE
from calc.steel.plates import THICKER, THICKNESSES

PLATE = COLUMNS_GUIDE("1.8")


@formula("t_pl_req", "mm", clause=PLATE)
def plate_thickness(F_1: Force, R_s: Stress, gamma_c: float, b: Length) -> Length:
    """Required thickness."""
    return F_1 / (R_s * gamma_c * b)


@formula("b_ef", "mm")
def loaded_width(b: Length, b_bearing: Length, t_pl: Length) -> Length:
    """Width that the reaction reaches through the plate."""
    return min(b, b_bearing + 2 * t_pl)


@formula("F_f", "kN")
def force_on_flange(F: Force, e: Length, h: Length, t_f: Length) -> Force:
    """Force on the more loaded flange."""
    return F * (0.5 + e / (h - t_f))


def size_plate(s: Solution, i: CapInputs, F_1: Force, b: Length) -> tuple[Length, Length]:
    """`b` is the width of what is under the plate. Returns the thickness, and how much of `b` is loaded."""
    s.heading(_("Cap plate"))
    s.say(_("The beam's stiffener may be offset from the part beneath it, and then shears the plate."), PLATE)
    if i.t_pl is None:
        s.say(_("The plate is the thinnest that passes, from 20 mm."))
    sheared = b if i.b_bearing is None or at_most(b, i.b_bearing) else i.b_bearing
    verify = partial(_check_plate, i=i, F_1=F_1, b=sheared)
    t_pl = verify(s, first_passing(s, _thicknesses(s.norm, i), verify))
    if i.b_bearing is None:
        s.not_checked(_("That the beam's bearing stiffener is as wide as the part beneath it: give its width."))
        return t_pl, b
    return t_pl, s.step(loaded_width, b, i.b_bearing, t_pl)


def layer_thickness(norm: str | None, i: CapInputs, t_pl: Length) -> Length:
    """Where the steel is not rolled so thick, a plate and a pad make up the thickness in equal parts."""
    try:
        steel_of_plate(Solution(norm), i, t_pl)
    except InputError:
        return t_pl / 2
    return t_pl


def _thicknesses(norm: str | None, i: CapInputs) -> Iterator[Length]:
    if i.t_pl is not None:
        yield i.t_pl
        return
    for t in sorted(t for t in {*THICKNESSES, *(2 * t for t in THICKNESSES)} if 20 <= t <= 120):
        t_pl = Q(t, "mm", "t_pl")
        if in_unit(layer_thickness(norm, i, t_pl), "mm") in THICKNESSES:
            yield t_pl


def _check_plate(s: Solution, t_pl: Length, *, i: CapInputs, F_1: Force, b: Length) -> Length:
    layer = layer_thickness(s.norm, i, t_pl)
    if not at_most(t_pl, layer):
        s.conclude(_("The steel is not rolled so thick: the cap has a plate and a pad, each {t} thick.", t=layer))
    R_s = s.step(shear_strength, steel_of_plate(s, i, layer).R_y)
    required = s.step(plate_thickness, F_1, R_s, i.gamma_c, b)
    t_pl = s.adopt("t_pl", _("Thickness of the cap plate with its pad"), i.t_pl, t_pl)
    check_stress(s, "plate", _("shear of the cap plate"), cut_stress.at(F_1, b, t_pl), R_s, i.gamma_c, THICKER, PLATE)
    s.publish(t_pl=t_pl, t_pl_req=required)
    return t_pl


def bear_on_flanges(s: Solution, i: CapInputs, F: Force, column: ISection, steel: Steel) -> None:
    if not at_most(2 * i.e, column.h - column.t_f):
        raise i.error("e", _("the resultant must lie between the flanges"))
    F_f = s.step(force_on_flange, F, i.e, column.h, column.t_f)
    F_1 = s.step(uneven_force, i.k, F_f)
    t_pl, b_ef = size_plate(s, i, F_1, column.b)
    s.heading(_("End of the flange"))
    stress, R_p = end_stress.at(F_1, b_ef, column.t_f), end_strength(s, steel, i.R_p)
    advice = _("Take a column with larger flanges, or set the beams on ribs.")
    sigma_p = check_stress(s, "flange_end", _("bearing on the flange"), stress, R_p, i.gamma_c, advice, BEARING)
    s.publish(F_f=F_f, F_1=F_1, sigma_p=sigma_p)
    s.conclude(_("A cap plate {t_pl} thick on the milled end of the column.", t_pl=t_pl))
