"""The section of the traverses and their welds, which are selected together."""

from collections.abc import Iterator
from dataclasses import dataclass

from calc.core import Area, Force, InputError, Length, Q, Solution, Stress, _, formula, in_unit, select
from calc.core.selection import warn_of_nearest_miss
from calc.steel.base_fields import Outline, side_overhang
from calc.steel.footing import Plate, weld_to_column
from calc.steel.grades import Steel, shear_strength, strengths
from calc.steel.moment_base.plate import THINNEST_TRAVERSE, Footprint, Task
from calc.steel.moment_base.traverse_forces import Forces
from calc.steel.plates import thicknesses
from calc.steel.traverses import check_plate_welds, check_traverse, traverse_cost, vertical_weld_length
from calc.steel.welds import WELD_ENDS, check_leg, check_length, check_weld_strength, fillet_weld

_HEIGHTS = range(200, 1201, 50)  # mm
_LEGS = (4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20)  # mm
_SLENDERNESS = 40  # of a selected traverse, height to thickness


@dataclass(frozen=True)
class Traverse:
    t: Length
    h: Length
    k_f: Length


@formula("Z_u", "kN")
def pull_capacity(R_y: Stress, R_s: Stress, gamma_c: float, t_tr: Length, h_tr: Length, l_z: Length) -> Force:
    """Pull of the bolts on one side that the two traverses can carry."""
    return 2 * gamma_c * t_tr * h_tr * min(R_y * h_tr / (6 * l_z), R_s / 1.5)


@formula("N_w", "kN")
def force_at_peak_pressure(sigma_max: Stress, A_ef: Area) -> Force:
    """Force for these welds, as if the greatest pressure acted everywhere."""
    return sigma_max * A_ef


def size_traverse(
    s: Solution, task: Task, plate: Plate, plate_steel: Steel, footprint: Footprint, forces: Forces, l_z: Length
) -> Traverse:
    i, (grade, key) = task.i, task.i.parts_steel

    def section(s: Solution, t: Length, h: Length) -> Steel:
        steel = strengths(s, grade, "plate", t, i.R_y_tr, key)
        R_s = s.step(shear_strength, steel.R_y)
        check_traverse(s, forces.M, forces.M_sup, forces.V, t, h, steel.R_y, R_s, i.gamma_c_tr)
        s.publish(Z_u=s.step(pull_capacity, steel.R_y, R_s, i.gamma_c_tr, t, h, l_z))
        return steel

    def welds(s: Solution, traverse: Traverse, steel: Steel) -> None:
        joined = [steel] if i.planed else [steel, plate_steel]
        weld, title = weld_to_column(s, i, traverse.k_f, *joined), _("welds to the column")
        l_w = vertical_weld_length(s, traverse.h)
        advice = _("Take a higher traverse or a larger leg.")
        check_weld_strength(s, "column_weld", title, forces.F_w, l_w, weld, i.gamma_c_tr, advice)
        check_length(s, "column_weld", title, weld, l_w)
        check_leg(s, "column_weld", title, weld, traverse.t, task.column.t_f, steel)
        s.heading(_("Welds of the traverses to the plate"), 2)
        if i.planed:
            s.say(_("The milled end bears on the planed plate, so the welds carry none of the compression."))
            return
        c = s.step(side_overhang, plate.B, task.column.b, traverse.t)
        N_w = s.step(force_at_peak_pressure, footprint.sigma_max, footprint.area.A)
        outline = Outline(plate.B, plate.L, footprint.d, c, footprint.sigma_max)
        check_plate_welds(s, N_w, outline, traverse.t, plate.t, weld, plate_steel, i.gamma_c_tr)

    def verify(s: Solution, traverse: Traverse) -> None:
        t = s.adopt("t_tr", _("Thickness of the traverse"), i.t_tr, traverse.t)
        h = s.adopt("h_tr", _("Height of the traverse"), i.h_tr, traverse.h)
        steel = section(s, t, h)
        s.heading(_("Welds of the traverses to the column"), 2)
        welds(s, Traverse(t, h, s.adopt("k_f", _("Leg of the welds"), i.k_f, traverse.k_f)), steel)

    selection = select(s, _candidates(s, task, plate, forces), verify, runners_up=0)
    if any(size is None for size in (i.t_tr, i.h_tr, i.k_f)):
        s.say(_("The traverses are the lightest that pass, with an allowance for the cost of their welds."))
        if not selection.ok:
            warn_of_nearest_miss(s)
    verify(s, best := selection.best)
    s.publish(t_tr=best.t, h_tr=best.h, k_f=best.k_f, M_tr=forces.M, Q_tr=forces.V, F_w=forces.F_w)
    return best


def _candidates(s: Solution, task: Task, plate: Plate, forces: Forces) -> list[Traverse]:
    """Cheapest first. What plainly fails is left out, but the highest of each thickness stays for a nearest miss."""
    i, (grade, key), page = task.i, task.i.parts_steel, Solution(s.norm)
    room = (in_unit(plate.B, "mm") - in_unit(task.column.b, "mm")) / 2
    options = (
        [t for t in thicknesses(THINNEST_TRAVERSE.magnitude, "t_tr", 40) if t.magnitude < room]
        if i.t_tr is None
        else [i.t_tr]
    )
    M, V, F_w = (
        in_unit(force, unit) / i.gamma_c_tr for force, unit in ((forces.M, "N*mm"), (forces.V, "N"), (forces.F_w, "N"))
    )
    limits = {}  # leg: the least and the greatest length of its weld
    for leg in _LEGS if i.k_f is None else [in_unit(i.k_f, "mm")]:
        weld = fillet_weld(page, i, Q(leg, "mm"))
        strength = min(weld.beta_f * in_unit(weld.R_wf, "MPa"), weld.beta_z * in_unit(weld.R_wz, "MPa"))
        limits[leg] = (F_w / (strength * leg), 85 * weld.beta_f * leg)
    found = []
    for t_tr in options:
        t = in_unit(t_tr, "mm")
        try:
            R_y = in_unit(strengths(page, grade, "plate", t_tr, i.R_y_tr, key).R_y, "MPa")
        except InputError:
            R_y = 0.0
        legs = [leg for leg in limits if leg <= 1.2 * min(t, in_unit(task.column.t_f, "mm")) + 1e-9] or [min(limits)]
        heights = (
            [h for h in _HEIGHTS if h <= max(_SLENDERNESS * t, _HEIGHTS[0])]
            if i.h_tr is None
            else [in_unit(i.h_tr, "mm")]
        )
        strong = [h for h in heights if R_y * t * h * 1.001 >= max(6 * M / h, 1.5 * V / 0.58)]
        pairs = [
            (h, leg)
            for h in strong
            for leg in legs
            if limits[leg][0] * 0.999 <= h - WELD_ENDS.magnitude <= limits[leg][1] * 1.001
        ]
        highest = max((h for h in heights if h - WELD_ENDS.magnitude <= limits[legs[-1]][1]), default=heights[0])
        found += [
            (traverse_cost(t, h, leg), h, leg, t_tr) for h, leg in dict.fromkeys([*_spread(pairs), (highest, legs[-1])])
        ]
    found.sort(key=lambda entry: entry[:3])
    return [Traverse(t_tr, Q(h, "mm", "h_tr"), Q(leg, "mm", "k_f")) for _cost, h, leg, t_tr in found]


def _spread(pairs: list[tuple[float, float]]) -> Iterator[tuple[float, float]]:
    """Every leg at the four lowest heights; higher traverses only add weight."""
    lowest = sorted({h for h, _leg in pairs})[:4]
    return (pair for pair in pairs if pair[0] in lowest)
