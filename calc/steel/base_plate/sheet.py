"""The base of an axially compressed column that stands on its plate without traverses."""

from dataclasses import replace
from functools import partial
from math import ceil

from calc.core import Area, Force, Length, Q, Solution, Stress, _, at_most, formula, in_unit, round_up, select, sheet
from calc.core.selection import warn_of_nearest_miss
from calc.loads.factors import design_force
from calc.steel.base_plate.bearing import FLANGE_MARGIN, Bearing, under_closed_section, under_i_section
from calc.steel.base_plate.column import Foot, column_foot, join_to_plate
from calc.steel.base_plate.figures import draw_plain_base
from calc.steel.base_plate.inputs import EXAMPLE, PlainBaseInputs
from calc.steel.footing import Plate, adopt_plate, bearing_strength, check_concrete, plate_material, state_foundation
from calc.steel.grades import Steel
from calc.steel.i_sections import web_depth
from calc.steel.norms import COLUMNS_GUIDE
from calc.steel.plates import longest_cantilever, thicknesses

MODULE = Q(10, "mm")
LEAST_OVERHANG = 40  # mm, for the welds and the setting of the plate


@formula("N_u", "kN", clause=COLUMNS_GUIDE("1.23"))
def bearing_capacity(R_b_loc: Stress, A_ef: Area) -> Force:
    """Force that the concrete under this area can carry."""
    return R_b_loc * A_ef


@sheet("base-plate", _("Column base without traverses"), PlainBaseInputs, EXAMPLE)
def base_plate(s: Solution, i: PlainBaseInputs) -> None:
    s.heading(_("Column and concrete"))
    foot = column_foot(s, i)
    for key, least in (("B_pl", foot.b), ("L_pl", foot.h)):
        if getattr(i, key) is not None and at_most(getattr(i, key), least):
            raise i.error(key, _("the plate must be larger than the column, {least}", least=least))
    N = i.N if i.gamma_n == 1 else design_force(s, i.gamma_n, i.N)
    R_b_loc = bearing_strength(s, i)

    s.heading(_("Effective area of the plate"))
    s.say(_("Only the part of the plate that can carry the concrete's full strength in bending is counted."))
    if i.B_pl is None and i.L_pl is None:
        s.say(
            _("The lightest plate is selected, 20 mm beyond the flange tips and at least 40 mm beyond the flanges.")
            if i.shape == "I"
            else _("The lightest plate is selected, with an equal overhang of at least 40 mm all round.")
        )
    plate = adopt_plate(s, i, _select_plate(s, i, N, foot, R_b_loc))
    steel, bearing = _verify(s, plate, i=i, N=N, foot=foot, R_b_loc=R_b_loc)
    if not s.ok and any(size is None for size in (i.B_pl, i.L_pl, i.t_pl)):
        warn_of_nearest_miss(s)
    s.conclude(
        _(
            "Plate {L} × {B} × {t} mm; the concrete under it can carry {N_u}.",
            N_u=s.results["N_u"],
            **{key: in_unit(size, "mm") for key, size in vars(plate).items()},
        )
    )
    if i.shape == "I" and in_unit(plate.B, "mm") > in_unit(bearing.B, "mm") + 10:
        s.say(_("Without traverses the plate bears at most 20 mm beyond the flange tips; more width adds nothing."))
    if i.t_pl is None and in_unit(plate.t, "mm") > 80:
        s.warn(_("The plate is over 80 mm thick. A base with traverses would be lighter."))
    state_foundation(s, i, plate)
    s.figure(
        _("The base; the hatched area bears on the concrete"),
        draw_plain_base,
        foot,
        plate,
        bearing,
        s.results["c_max"],
        N,
    )

    s.heading(_("Joint of the column to the plate"))
    join_to_plate(s, i, N, foot, plate.t, steel)
    s.publish(R_b_loc=R_b_loc)
    s.not_checked(
        _("Moments, shear and uplift at the base, in service or during erection; the anchor bolts and their holes."),
        _("The column itself, the foundation and the embedment of the bolts."),
    )


def _verify(
    s: Solution, plate: Plate, *, i: PlainBaseInputs, N: Force, foot: Foot, R_b_loc: Stress
) -> tuple[Steel, Bearing]:
    steel, t_ef = plate_material(s, i, plate.t)
    c_max = s.step(longest_cantilever, t_ef, steel.R_y, i.gamma_c, R_b_loc)
    if i.shape == "I":
        bearing = under_i_section(s, foot.h, foot.b, s.step(web_depth, foot.h, foot.t_f), plate.B, plate.L, c_max)
    else:
        bearing = under_closed_section(s, foot.h, foot.b, plate.B, plate.L, c_max, R_b_loc)
    N_u = s.step(bearing_capacity, R_b_loc, bearing.A)
    s.publish(c_max=c_max, bearing=bearing.kind, B_ef=bearing.B, L_ef=bearing.L, A_ef=bearing.A, N_u=N_u)
    check_concrete(s, N, N_u)
    return steel, bearing


def _select_plate(s: Solution, i: PlainBaseInputs, N: Force, foot: Foot, R_b_loc: Stress) -> Plate:
    """The lightest. No plate need be thinner than the thinnest that passes at any size, or larger than that one."""
    verify = partial(_verify, i=i, N=N, foot=foot, R_b_loc=R_b_loc)
    h, b = in_unit(foot.h, "mm"), in_unit(foot.b, "mm")

    def plate(t: Length, overhang: float) -> Plate:
        side = in_unit(FLANGE_MARGIN, "mm") if i.shape == "I" else overhang
        B = round_up(Q(b + 2 * side, "mm", "B_pl"), MODULE) if i.B_pl is None else i.B_pl
        L = round_up(Q(h + 2 * overhang, "mm", "L_pl"), MODULE) if i.L_pl is None else i.L_pl
        return Plate(B, L, t)

    options = thicknesses(20, "t_pl") if i.t_pl is None else [i.t_pl]
    thinnest = select(s, [plate(t, 1000) for t in options], verify, runners_up=0)
    bearing = verify(Solution(s.norm), thinnest.best)[1]
    reach = max(in_unit(bearing.L, "mm") - h, in_unit(bearing.B, "mm") - b, 2 * LEAST_OVERHANG) / 2
    outlines = [plate(thinnest.best.t, overhang) for overhang in range(LEAST_OVERHANG, ceil(reach) + 5, 5)]
    if not thinnest.ok:
        return outlines[-1]
    needed, heaviest = in_unit(N, "N") / in_unit(R_b_loc, "MPa"), _volume(outlines[-1])
    thick_enough = [t for t in options if at_most(thinnest.best.t, t)]
    large_enough = [each for each in dict.fromkeys(outlines) if at_most(needed, _area(each))]
    plates = [replace(each, t=t) for t in thick_enough for each in large_enough]
    lighter = sorted((each for each in plates if _volume(each) <= heaviest), key=_volume)
    return select(s, [*lighter, thinnest.best], verify, runners_up=0).best


def _area(plate: Plate) -> float:
    return in_unit(plate.B, "mm") * in_unit(plate.L, "mm")


def _volume(plate: Plate) -> float:
    return _area(plate) * in_unit(plate.t, "mm")
