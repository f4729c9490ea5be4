"""The base plate: the pressure on the concrete, the bending of the plate, and the search for its sizes."""

from bisect import bisect_left
from dataclasses import dataclass, replace
from math import ceil, inf

from calc.core import (
    InputError,
    Length,
    Q,
    Quantity,
    Selection,
    Solution,
    Stress,
    _,
    at_most,
    in_unit,
    round_up,
    select,
)
from calc.steel.base_fields import FieldSieve, Outline, end_overhang, field_moments, side_overhang
from calc.steel.footing import Plate, check_concrete, plate_material
from calc.steel.grades import Steel
from calc.steel.i_sections import ISection, web_depth
from calc.steel.moment_base.area import INSET, BearingArea, loaded_part, plate_modulus, whole_plate
from calc.steel.moment_base.inputs import MomentBaseInputs
from calc.steel.moment_base.pressure import Combination, Pressure, eccentric_capacity, pressure_under
from calc.steel.plates import cantilever_moment, check_bending, longest_cantilever, required_thickness, thicknesses

THINNEST_TRAVERSE = Q(10, "mm", "t_tr")
_MODULE = Q(10, "mm")
_SIDE_ROOM = 50  # mm beyond a flange tip, for the traverse and its weld
_SIDE_OVERHANGS = (50, 75, 100, 125, 150, 200, 250, 300, 400)  # mm
_END_OVERHANGS = (100, 800)  # mm
_TRAVERSE_GROWTH = 12  # mm; the section of two traverses is about this much times the plate's length


@dataclass(frozen=True)
class Task:
    i: MomentBaseInputs
    column: ISection
    loads: list[Combination]
    R_b_loc: Stress
    method: str


@dataclass(frozen=True)
class Footprint:
    """`d` overhangs the flange; `sigma_max` is the greatest of all the combinations."""

    d: Length
    area: BearingArea
    pressures: list[Pressure]
    sigma_max: Stress


def check_plate(s: Solution, task: Task, plate: Plate) -> tuple[Footprint, Steel]:
    if task.method == "fields":
        footprint = _bear(s, task, plate, None)
        s.heading(_("Bending of the plate"))
        s.say(_("The greatest pressure is taken over every field. Moments are per unit width."))
        return footprint, _check_thickness(s, task.i, plate.t, _field_moment(s, task, plate, footprint))
    steel, c_max = _reach(s, task, plate.t)
    if task.i.B_pl is None:
        s.say(_("The plate is made as wide as its cantilevers reach."))
    s.say(_("Only the part of the plate that can carry the concrete's full strength in bending is counted."))
    s.publish(c_max=c_max)
    return _bear(s, task, plate, c_max), steel


def _reach(s: Solution, task: Task, t_pl: Length) -> tuple[Steel, Length]:
    steel, t_ef = plate_material(s, task.i, t_pl)
    return steel, s.step(longest_cantilever, t_ef, steel.R_y, task.i.gamma_c, task.R_b_loc)


def _bear(s: Solution, task: Task, plate: Plate, c_max: Length | None) -> Footprint:
    h, b, t_tr = task.column.h, task.column.b, THINNEST_TRAVERSE if task.i.t_tr is None else task.i.t_tr
    d = s.step(end_overhang, plate.L, h)
    area = whole_plate(s, plate.B, plate.L) if c_max is None else loaded_part(s, h, b, plate.B, plate.L, d, c_max, t_tr)
    pressures = []
    for load in task.loads:
        s.heading(load.title, 2)
        pressures.append(pressure_under(s, load, area.A, area.W))
    sigma_max = max((each.sigma_max for each in pressures), key=lambda sigma: sigma.magnitude)
    s.heading(_("Bearing of the concrete"), 2)
    check_concrete(s, sigma_max, task.R_b_loc)
    N_u = s.step(eccentric_capacity, task.loads[0].N, task.R_b_loc, pressures[0].sigma_max)
    s.publish(A_ef=area.A, W_ef=area.W, sigma_max=sigma_max, N_u=N_u)
    return Footprint(d, area, pressures, sigma_max)


def _field_moment(s: Solution, task: Task, plate: Plate, footprint: Footprint) -> Quantity:
    column, t_tr = task.column, task.i.t_tr
    if t_tr is None:
        t_tr = s.state(_("The traverses, which are sized later, are at least this thick"), THINNEST_TRAVERSE)
    c, h_w = s.step(side_overhang, plate.B, column.b, t_tr), s.step(web_depth, column.h, column.t_f)
    return field_moments(s, column.b, column.t_w, h_w, Outline(plate.B, plate.L, footprint.d, c, footprint.sigma_max))


def _check_thickness(s: Solution, i: MomentBaseInputs, t_pl: Length, M: Quantity) -> Steel:
    steel, t_ef = plate_material(s, i, t_pl)
    s.publish(t_req=s.step(required_thickness, M, steel.R_y, i.gamma_c))
    check_bending(s, M, t_ef, steel.R_y, i.gamma_c)
    return steel


def select_plate(s: Solution, task: Task) -> tuple[Task, Plate]:
    """The lightest, counting the traverses that grow with its length, and the task with the method that it needs."""
    i = task.i
    if any(size is None for size in (i.B_pl, i.L_pl, i.t_pl)):
        s.say(_("The plate is the lightest that passes, counting the traverses, which lengthen with it."))
    found = _lightest(s, task)
    if i.method is not None or (found.ok and not _is_stretched(s, task, found.best)):
        return task, found.best
    other = replace(task, method="effective-area")
    second = _lightest(s, other)
    if not second.ok or (found.ok and at_most(_weight(found.best), _weight(second.best))):
        return task, found.best
    s.say(
        _("With its whole area bearing, even the thickest plate must be lengthened, so the effective area is used.")
        if found.ok
        else _("The plate does not pass with its whole area bearing, so it is designed by the effective area.")
    )
    return other, second.best


def _is_stretched(s: Solution, task: Task, plate: Plate) -> bool:
    """Longer than the concrete needs, to lower the pressure on a plate that can be no thicker."""
    shorter = [replace(plate, L=L) for L in _lengths(task) if L.magnitude < in_unit(plate.L, "mm")]
    return bool(shorter) and _holds(s, task, shorter[-1], None) and at_most(_thicknesses(s, task)[-1][0], plate.t)


def _holds(s: Solution, task: Task, plate: Plate, c_max: Length | None) -> bool:
    return at_most(_bear(Solution(s.norm), task, plate, c_max).sigma_max, task.R_b_loc)


def _lightest(s: Solution, task: Task) -> Selection[Plate]:
    plates = _by_fields(s, task) if task.method == "fields" else _by_effective_area(s, task)
    return select(s, sorted(plates, key=_weight), lambda page, plate: check_plate(page, task, plate), runners_up=0)


def _weight(plate: Plate) -> float:
    return _volume(*(in_unit(size, "mm") for size in (plate.B, plate.L, plate.t)))


def _volume(B: float, L: float, t: float) -> float:
    return L * (B * t + _TRAVERSE_GROWTH * L)


def _thicknesses(s: Solution, task: Task) -> list[tuple[Length, Length]]:
    """Those in which the steel is rolled, each with its longest cantilever."""
    found, refusals = [], []
    for t in thicknesses(20, "t_pl") if task.i.t_pl is None else [task.i.t_pl]:
        try:
            found.append((t, _reach(Solution(s.norm), task, t)[1]))
        except InputError as error:
            refusals.append(error)
    if not found:
        raise refusals[0]
    return found


def _width(task: Task, overhang: float) -> Length:
    if task.i.B_pl is not None:
        return task.i.B_pl
    room = _SIDE_ROOM if task.i.t_tr is None else max(_SIDE_ROOM, in_unit(task.i.t_tr, "mm") + 30)
    return round_up(Q(in_unit(task.column.b, "mm") + 2 * max(overhang, room), "mm", "B_pl"), _MODULE)


def _lengths(task: Task) -> list[Length]:
    if task.i.L_pl is not None:
        return [task.i.L_pl]
    low, high = (50 * ceil((in_unit(task.column.h, "mm") + 2 * overhang) / 50) for overhang in _END_OVERHANGS)
    return [Q(length, "mm", "L_pl") for length in range(low, high + 1, 50)]


def _shortest(s: Solution, task: Task, B: Length, t: Length, c_max: Length) -> tuple[Plate, bool]:
    """The shortest plate on which the concrete holds; or the longest, and False."""
    plates = [Plate(B, L, t) for L in _lengths(task)]
    enough = plates[bisect_left(plates, True, key=lambda plate: _holds(s, task, plate, c_max)) :]
    return enough[0] if enough else plates[-1], bool(enough)


def _by_effective_area(s: Solution, task: Task) -> list[Plate]:
    plates, best = [], inf
    for t, c_max in _thicknesses(s, task):
        B = _width(task, in_unit(INSET, "mm") + in_unit(c_max, "mm"))
        if _weight(Plate(B, _lengths(task)[0], t)) > best:
            break
        found, holds = _shortest(s, task, B, t, c_max)
        plates.append(found)
        best = min(best, _weight(found)) if holds else best
    return plates


def _by_fields(s: Solution, task: Task) -> list[Plate]:
    """The lightest; or, if there is none, the shortest of several widths, among which to find the nearest miss."""
    i, column = task.i, task.column
    rolled = _thicknesses(s, task)
    capacities = {in_unit(t, "mm"): in_unit(cantilever_moment(task.R_b_loc, c_max), "N") for t, c_max in rolled}
    sieve = FieldSieve(column.b, column.t_w, web_depth(column.h, column.t_f), task.R_b_loc, capacities)
    h, t_tr = in_unit(column.h, "mm"), in_unit(THINNEST_TRAVERSE if i.t_tr is None else i.t_tr, "mm")
    forces = [(in_unit(load.N, "N"), in_unit(load.M, "N*mm")) for load in task.loads]
    lengths = (in_unit(L, "mm") for L in _lengths(task))
    loads = {L: max(N / L + M / plate_modulus.function(1, L) for N, M in forces) for L in lengths}
    widths = list(dict.fromkeys(in_unit(_width(task, overhang), "mm") for overhang in _SIDE_OVERHANGS))
    best, found = inf, []
    for L, load in loads.items():
        most = best / L - _TRAVERSE_GROWTH * L
        for B, t in sieve.plates(load, (L - h) / 2, t_tr, None if i.B_pl is None else widths[0], widths[0], most):
            if B <= widths[-1] and _volume(B, L, t) < best:
                best, found = _volume(B, L, t), [(B, L, t)]
    for B in [] if found else widths:
        L = next((L for L, load in loads.items() if at_most(load / B, in_unit(task.R_b_loc, "MPa"))), max(loads))
        found.append((B, L, sieve.thickness(loads[L], (L - h) / 2, t_tr, B)))
    return [Plate(Q(B, "mm", "B_pl"), Q(L, "mm", "L_pl"), Q(t, "mm", "t_pl")) for B, L, t in found]
