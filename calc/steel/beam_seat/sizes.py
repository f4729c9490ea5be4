"""The seats to try, the likeliest first."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import replace
from math import ceil

from calc.core import InputError, Length, Q, Solution, at_most, in_unit, named
from calc.steel.angles import catalogue, find_angle
from calc.steel.beam_seat.checks import Seat, Support, seat_joint, seat_metal, seat_steel, weld_forces
from calc.steel.beam_seat.inputs import SeatInputs
from calc.steel.column_details import floor_to, plates_to_try
from calc.steel.grades import Steel, shear_strength
from calc.steel.weld_lines import carries, legs_of
from calc.steel.welds import WELD_ENDS, Weld, least_length

_WIDTHS = ((300, 200), (700, 250), (1500, 320), (2500, 400))  # up to this reaction in kN, this width in mm
_NO_LEG = Q(0, "mm")


def seat_width(i: SeatInputs, support: Support) -> Length:
    """Wider than the beam's stiffener, or as in the guide's table; within the flange, with room for the welds."""
    if i.b_seat is not None:
        return i.b_seat
    if i.b_bearing is not None:
        width = in_unit(i.b_bearing, "mm") + 40
    else:
        width = next((b for F, b in _WIDTHS if in_unit(support.F, "kN") <= F), 450)
    if support.column:
        flange = in_unit(support.column.b, "mm")
        under_stiffener = 0 if i.b_bearing is None else ceil(in_unit(i.b_bearing, "mm") / 10 - 1e-9) * 10
        # Room for legs of 16 mm gives way to the stiffener, as far as legs of 6 mm still fit.
        width = min(width, max(flange - 32, min(under_stiffener, flange - 12)))
    return floor_to(max(width, 50), 10, "b_seat")


def seats_to_try(norm: str | None, i: SeatInputs, support: Support, b: Length) -> Iterator[Seat]:
    refusal, found = None, False
    for blank in _blanks(i, b):
        page = Solution(norm)
        try:
            steel = seat_steel(page, i, blank)
        except InputError as error:  # the steel is not rolled so thick
            refusal = refusal or error
            continue
        found = True
        welds = legs_of(norm, i, seat_metal(page, i, support, steel), seat_joint(support, blank, steel))
        welds = [weld for weld in welds if in_unit(weld.k_f, "mm") >= 6] or welds
        if blank.angle:
            q = weld_forces(page, i, support, blank).q
            yield replace(blank, k_f=next((w for w in welds if carries(w, q, i.gamma_c)), welds[-1]).k_f)
        else:
            least = _height_for_shear(i, support, blank, steel)
            yield from _squat_first((_lowest(i, support, blank, weld, least) for weld in welds), b)
    if refusal and not found:
        raise refusal


def _squat_first(seats: Iterable[Seat], b: Length) -> Iterator[Seat]:
    """A larger leg, up to the 16 mm of the guide's table, is better than a seat over 1.5 times as high as wide."""
    rest = []
    for seat in seats:
        if in_unit(seat.h, "mm") <= 1.5 * in_unit(b, "mm") and in_unit(seat.k_f, "mm") <= 16:
            yield seat
        else:
            rest.append(seat)
    yield from rest


def _height_for_shear(i: SeatInputs, support: Support, blank: Seat, steel: Steel) -> float:
    """Millimetres that the seat and the column's flange need along the side welds."""
    parts = [(blank.t, steel)] if i.knows_steel else []
    if support.column and support.column_steel:
        parts.append((support.column.t_f, support.column_steel))
    strengths = [2 * in_unit(t, "mm") * in_unit(shear_strength(each.R_y), "MPa") * i.gamma_c for t, each in parts]
    return in_unit(support.F_1, "N") / min(strengths) if strengths else 0


def _blanks(i: SeatInputs, b: Length) -> list[Seat]:
    if i.kind == "angle":
        usual = [a for a in catalogue() if in_unit(a.t, "mm") >= 10 and at_most(i.b_leg, a.b)]
        angles = usual if i.angle is None else [find_angle(i.angle, "angle")]
        return [Seat(named("h_seat", angle.B), b, angle.t, _NO_LEG, angle=angle) for angle in angles]
    usual_t = 30 if i.t_bearing is None else in_unit(i.t_bearing, "mm") + 10
    wanted = max(usual_t, 0 if i.e is None else in_unit(i.e, "mm"))
    plates = plates_to_try(i.t_seat, "t_seat", 16, 120)
    thick = [t for t in plates if at_most(wanted, in_unit(t, "mm"))]
    return [Seat(b, b, t, _NO_LEG) for t in thick[:5] + plates[: len(plates) - len(thick)][::-1]]


def _lowest(i: SeatInputs, support: Support, blank: Seat, weld: Weld, least: float) -> Seat:
    """The lowest seat whose welds of this leg hold."""

    def sized(h: float) -> Seat:
        cut = floor_to(max(0.4 * h, 50), 10, "h_cut") if i.h_cut is None else i.h_cut
        return replace(blank, h=Q(h, "mm", "h_seat"), k_f=weld.k_f, h_cut=cut if i.kind == "notched" else None)

    def holds(h: float) -> bool:
        return carries(weld, weld_forces(Solution(), i, support, sized(h)).q, i.gamma_c)

    if i.h_seat is not None:
        return sized(in_unit(i.h_seat, "mm"))
    shortest = in_unit(least_length(weld.k_f) + WELD_ENDS, "mm")
    least = max(min(least, 1500), shortest, 0 if i.h_cut is None else in_unit(i.h_cut, "mm") / 0.6)
    heights = [h for h in range(100, 1510, 10) if h >= least] or [3000]
    return sized(heights[min(bisect_left(heights, True, key=holds), len(heights) - 1)])
