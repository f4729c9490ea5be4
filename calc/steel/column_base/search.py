"""Proposes the lightest base, in plain newtons and millimetres. The sheet's checks have the last word."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from math import floor, inf, sqrt

from calc.core import Force, Length, Q, Solution, Stress, in_unit
from calc.loads.statics import rectangle_bending, rectangle_shear
from calc.steel.base_fields import FieldSieve, whole_cm
from calc.steel.column_base.inputs import BaseInputs
from calc.steel.column_base.plate import END_OVERHANG, SIDE_OVERHANG, THINNEST, Layout
from calc.steel.column_base.traverse import height_for_welds, traverse_shear
from calc.steel.grades import shear_strength
from calc.steel.plates import rolled_plates, thicknesses
from calc.steel.traverses import (
    SHORTEST_WELD,
    combined_stress,
    mean_shear_stress,
    outer_weld_length,
    plate_weld_length,
    support_moment,
    traverse_cost,
    traverse_moment,
)
from calc.steel.welds import (
    WELD_ENDS,
    Weld,
    fillet_weld,
    greatest_leg,
    greatest_length,
    least_leg,
    least_length,
    legs_to_try,
    with_leg,
)

_LOWEST = 150  # mm; a lower traverse leaves no room to weld
_LONGEST_OVERHANG = 300  # mm, unless the area needs more
_OBLONG = 1.5  # length to width, of a plate that is sized by its area


@dataclass(frozen=True)
class _Leg:
    """The heights of traverse and the length of weld to the plate that one leg allows."""

    k_f: float
    process: str
    lowest: float
    highest: float
    along_plate: float


def _mm(size: Length) -> float:
    return in_unit(size, "mm")


class Search:
    def __init__(self, norm: str | None, i: BaseInputs, N_1: Force, R_b_loc: Stress, h: Length) -> None:
        self.i, self.page, self.N, self.h = i, Solution(norm), in_unit(N_1, "N"), _mm(h)
        self.area, self.gamma_c = self.N / in_unit(R_b_loc, "MPa"), float(i.gamma_c)
        self.B, self.h_tr = (None if size is None else _mm(size) for size in (i.B_pl, i.h_tr))
        self.t_f, self.bare_width = _mm(i.t_f), _mm(i.b_f) + 2 * _mm(SIDE_OVERHANG)
        options = thicknesses(_mm(THINNEST), "t_pl") if i.t_pl is None else [i.t_pl]
        self.plates = rolled_plates(norm, i.steel, options, i.R_y)
        options = thicknesses(10, "t_tr", 25) if i.t_tr is None else [i.t_tr]
        self.traverses = rolled_plates(norm, i.steel, options, i.R_y)
        gamma_c = float(i.gamma_c_pl or i.gamma_c)
        capacities = {t: in_unit(steel.R_y, "MPa") * gamma_c * t**2 / 6 for t, steel in self.plates.items()}
        self.sieve = FieldSieve(i.b_f, i.t_w, i.h_w, R_b_loc, capacities)
        self._legs: dict[tuple[float, bool], list[_Leg]] = {}
        self._fitting_legs, self._least_leg = cache(self._find_legs), cache(self._find_least_leg)

    def layouts(self) -> list[Layout]:
        """The lightest; or, if there is none, some of the usual proportions, among which to find the nearest miss."""
        found = self._lightest()
        return [self._layout(*sizes) for sizes in ([found] if found else dict.fromkeys(self._usual()))]

    def _layout(self, B: float, L: float, t_pl: float, t_tr: float, h_tr: float, k_f: float) -> Layout:
        plan = Q(B / 10, "cm"), Q(L / 10, "cm")
        return Layout(*plan, Q(t_pl, "mm", "t_pl"), Q(t_tr, "mm", "t_tr"), Q(h_tr / 10, "cm"), Q(k_f, "mm"))

    def _lightest(self) -> tuple[float, ...] | None:
        best, found = inf, None
        for L in self._lengths():
            d = (L - self.h) / 2
            along_plate = plate_weld_length if d >= _mm(SHORTEST_WELD) else outer_weld_length
            l_w = along_plate.function(L, d, _mm(WELD_ENDS))
            for t_tr in self.traverses:
                by_stress = self._height_by_stress(L, t_tr)
                least, most = self.bare_width + 2 * t_tr, best / L - 2 * t_tr * (self.h_tr or max(by_stress, _LOWEST))
                if not any(self.sieve.plates(self.N / L, d, None, self.B, least, most)):
                    break  # a thicker traverse is no lighter, and relieves only the side cantilever
                for B, t_pl in self.sieve.plates(self.N / L, d, t_tr, self.B, least, most):
                    room = (B - self.sieve.between) / 2 - t_tr
                    for leg in self._fitting_legs(t_tr, t_pl):
                        needed = max(by_stress, leg.lowest)
                        h_tr = self.h_tr or whole_cm(max(needed, _LOWEST))
                        cost = L * (B * t_pl + 2 * traverse_cost(t_tr, h_tr, leg.k_f))
                        holds = needed <= h_tr + 1e-6 and h_tr <= leg.highest + 1e-6 and leg.along_plate <= l_w
                        if holds and cost < best and self._least_leg(leg.process, t_tr, t_pl) <= leg.k_f <= room:
                            best, found = cost, (B, L, t_pl, t_tr, h_tr, leg.k_f)
        return found

    def _lengths(self) -> list[float]:
        if self.i.L_pl is not None:
            return [_mm(self.i.L_pl)]
        shortest, longest = whole_cm(self.h + 2 * _mm(END_OVERHANG)), self._length(_LONGEST_OVERHANG)
        return list(range(round(shortest), round(longest) + 1, 10))

    def _length(self, overhang: float) -> float:
        return whole_cm(max(self.h + 2 * overhang, self.area / self.B if self.B else sqrt(_OBLONG * self.area)))

    def _usual(self) -> Iterator[tuple[float, ...]]:
        overhangs = (100, 150, 200, _LONGEST_OVERHANG)
        for L in dict.fromkeys(map(self._length, overhangs)) if self.i.L_pl is None else self._lengths():
            for t_tr in self.traverses:
                B = self.B or whole_cm(max(self.bare_width + 2 * t_tr, self.area / L))
                t_pl = self.sieve.thickness(self.N / L, (L - self.h) / 2, t_tr, B)
                largest = Q(floor(greatest_leg.function(min(t_tr, self.t_f)) + 1e-9), "mm")
                leg = self._leg(self._weld(t_tr, t_pl, largest if self.i.k_f is None else self.i.k_f))
                h_tr = self.h_tr or whole_cm(max(self._height_by_stress(L, t_tr), leg.lowest, _LOWEST))
                yield B, L, t_pl, t_tr, h_tr, leg.k_f

    def _height_by_stress(self, L: float, t_tr: float) -> float:
        """Each stress is found for a height of 1 mm, and falls as the height or as its square."""
        R_y, q, d = in_unit(self.traverses[t_tr].R_y, "MPa") * self.gamma_c, self.N / (2 * L), (L - self.h) / 2
        M_sup, V = support_moment.function(q, d), traverse_shear.function(q, d, self.h)
        bent = rectangle_bending.function(traverse_moment.function(M_sup, q, self.h), t_tr, 1) / R_y
        sheared = rectangle_shear.function(V, t_tr, 1) / shear_strength.function(R_y)
        sigma = combined_stress.function(rectangle_bending.function(M_sup, t_tr, 1), 0) / R_y
        tau = combined_stress.function(0, mean_shear_stress.function(V, t_tr, 1)) / R_y
        return float(max(sqrt(bent), sheared, sqrt(tau**2 / 2 + sqrt(tau**4 / 4 + sigma**2))))

    def _weld(self, t_tr: float, t_pl: float, k_f: Length) -> Weld:
        return fillet_weld(self.page, self.i, k_f, self.traverses[t_tr], self.plates[t_pl])

    def _find_legs(self, t_tr: float, t_pl: float) -> list[_Leg]:
        weld = self._weld(t_tr, t_pl, Q(4, "mm"))
        key = weld.R_wz.magnitude, weld.strong_steel  # all that the steels change in a weld
        if key not in self._legs:
            legs = legs_to_try(None, greatest_leg(self.i.t_f)) if self.i.k_f is None else [self.i.k_f]
            self._legs[key] = [self._leg(with_leg(self.page, self.i, weld, k_f)) for k_f in legs]
        return [leg for leg in self._legs[key] if leg.k_f <= greatest_leg.function(min(t_tr, t_pl, self.t_f)) + 1e-6]

    def _find_least_leg(self, process: str, t_tr: float, t_pl: float) -> float:
        limits = (
            least_leg(self.page, process, Q(min(t_tr, t), "mm"), Q(max(t_tr, t), "mm"), steel)
            for t, steel in ((self.t_f, self.traverses[t_tr]), (t_pl, self.plates[t_pl]))
        )
        return max((_mm(limit) for limit in limits if limit is not None), default=0)

    def _leg(self, weld: Weld) -> _Leg:
        k_f, ends, beta_f = _mm(weld.k_f), _mm(WELD_ENDS), float(weld.beta_f)
        strength = min(beta_f * in_unit(weld.R_wf, "MPa"), float(weld.beta_z) * in_unit(weld.R_wz, "MPa"))
        l_w = height_for_welds.function(self.N, 1, k_f, strength, self.gamma_c, 0)
        lowest = max(l_w, _mm(least_length(weld.k_f))) + ends
        return _Leg(k_f, weld.process, lowest, greatest_length.function(beta_f, k_f) + ends, 4 * l_w)
