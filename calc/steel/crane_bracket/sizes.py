"""Welded brackets worth trying: a sieve on plain numbers, in N and mm, ahead of the sheet's own checks."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from heapq import heapify, heappop, heappush
from itertools import islice
from math import ceil, sqrt

from calc.core import InputError, Length, Q, Solution, at_most, in_unit
from calc.steel.bending import reduced_stress, reduced_stress_with_local, web_edge_stress
from calc.steel.column_details import plates_to_try, steel_of_plate, weld_strength
from calc.steel.crane_bracket import column, single
from calc.steel.crane_bracket.inputs import BracketInputs
from calc.steel.grades import Steel
from calc.steel.i_sections import welded_inertia_x
from calc.steel.norms import E
from calc.steel.stiffeners import least_thickness
from calc.steel.weld_lines import legs_of, weld_metal
from calc.steel.welds import WELD_ENDS, check_leg

_DEPTHS = (*range(200, 1000, 50), *range(1000, 1600, 100))
_MOST_TRIED, _NEAR_MISSES = 40, 12
_EASY_WELD = 2500  # N per mm of flange width that welds of about 10 mm carry
_ENDS, _E = in_unit(WELD_ENDS, "mm"), in_unit(E, "MPa")
Sizes = tuple[float, float, float, float]  # h, b_f, t_f, t_w
Leg = tuple[float, float, float]  # what a millimetre of the weld carries, beta_f, k_f


def brackets_to_try(norm: str | None, i: BracketInputs, host: column.Host) -> Iterator[single.Bracket]:
    """Lightest first; then, in case none passes, those among which the nearest miss is looked for."""
    sieve = _Sieve(norm, i, host)
    sound = (sizes for sizes in sieve.strong(sieve.column_holds) if sieve.is_stable(sizes) and sieve.joints_hold(sizes))
    for each in (islice(sound, _MOST_TRIED), sieve.near_misses()):
        for h, b_f, t_f, t_w in each:
            yield single.Bracket(Q(h, "mm", "h"), Q(b_f, "mm", "b_f"), Q(t_f, "mm", "t_f"), Q(t_w, "mm", "t_w"))


def _plates(norm: str | None, i: BracketInputs, given: Length | None, least: float, most: float) -> dict[float, Steel]:
    """By thickness, for those in which the steel is rolled."""
    plates, steels = plates_to_try(given, "t", least, most), {}
    for t in plates:
        with suppress(InputError):
            steels[in_unit(t, "mm")] = steel_of_plate(Solution(norm), i, t)
    if not steels:
        steel_of_plate(Solution(norm), i, plates[0])  # raises the refusal
    return steels


class _Sieve:
    def __init__(self, norm: str | None, i: BracketInputs, host: column.Host) -> None:
        self.norm, self.i, self.host = norm, i, host
        self.F, self.M, self.V = in_unit(host.F, "N"), in_unit(host.M_b, "N*mm"), in_unit(host.V, "N")
        self.e, self.bearing, self.room, self.h_wc, self.t_wc = (
            in_unit(size, "mm") for size in (i.e, i.b_bearing, host.column.b, host.h_w, host.column.t_w)
        )
        self.b_f = None if i.b_f is None else in_unit(i.b_f, "mm")
        self.b_s = 0 if i.b_s is None else in_unit(i.b_s, "mm")
        least = min(self.e / 2, _DEPTHS[-1])  # a shallower bracket would be too flexible under a crane
        self.depths = [h for h in _DEPTHS if h >= least] if i.h is None else [in_unit(i.h, "mm")]
        self.flanges, self.webs = _plates(norm, i, i.t_f, 10, 40), _plates(norm, i, i.t_w, 8, 32)
        self.R_y = {t: in_unit(steel.R_y, "MPa") for t, steel in (self.flanges | self.webs).items()}
        self.reduced = (1.15 if norm == "SNiP" else 1 / 0.87) * i.gamma_c
        self.R_c = in_unit(host.steel.R_y, "MPa")
        stress = column.panel_normal_stress(host.N, host.column.A, host.M, host.h_w, host.column.I_x)
        self.sigma_c = in_unit(stress, "MPa")
        self._legs: dict[tuple[str, float, float], list[Leg]] = {}

    def column_holds(self, H: float) -> bool:
        tau, R = column.panel_shear_stress.function(H, self.V, self.h_wc, self.t_wc), self.R_c * self.i.gamma_c
        reduced = reduced_stress.function(self.sigma_c, tau)
        return tau <= 0.58 * R and self.sigma_c <= R and reduced <= self.reduced * self.R_c

    def near_misses(self) -> Iterator[Sizes]:
        found = list(islice(self.strong(self.column_holds), _NEAR_MISSES))
        found = found or list(islice(self.strong(lambda _H: True), _NEAR_MISSES))
        yield from found
        if not found:
            b_f, only_flange = self.b_f or self.room // 10 * 10, len(self.flanges) == 1
            pairs = [(t_f, t_w) for t_f in self.flanges for t_w in self.webs if t_w <= t_f or only_flange]
            pairs = pairs[:: -(len(pairs) // _MOST_TRIED + 1)] or [(max(self.flanges), min(self.webs))]
            yield from ((self.depths[-1], b_f, t_f, t_w) for t_f, t_w in reversed(pairs))

    def strong(self, allows: Callable[[float], bool]) -> Iterator[Sizes]:
        """The brackets whose plates hold, lightest first. `allows` judges the force in a flange."""
        queue = [
            entry
            for t_f in self.flanges
            if (self.bearing + 2 * t_f) * t_f * 0.58 * self.R_y[t_f] * self.i.gamma_c >= self.F
            for h in self.depths
            if h - 2 * t_f >= 50 and allows(self.M / (h - t_f)) and (entry := self._narrowest(h, t_f, 0))
        ]
        heapify(queue)
        while queue:
            area, sizes, widest, is_narrowest = heappop(queue)
            h, b_f, t_f, t_w = sizes
            if is_narrowest and (entry := self._narrowest(h, t_f, t_w)):
                heappush(queue, entry)
            if b_f < widest:
                heappush(queue, (area + 20 * t_f, (h, b_f + 10, t_f, t_w), widest, False))
            if self._web_edge_holds(sizes):
                yield sizes

    def _narrowest(self, h: float, t_f: float, after: float) -> tuple[float, Sizes, float, bool] | None:
        """With the next web that may do: the area, the sizes and the widest flange, as an entry of the queue."""
        i, F, h_w, H = self.i, self.F, h - 2 * t_f, self.M / (h - t_f)
        needed, pressure = H / (t_f * self.R_y[t_f] * i.gamma_c), i.gamma_f1 * F / (self.bearing + 2 * t_f)
        for t_w in self.webs:
            if t_w > t_f and i.t_w is None and i.t_f is None:
                break
            R_y = self.R_y[t_w]
            if t_w <= after or max(F / (0.58 * h_w), pressure) > t_w * R_y * i.gamma_c:
                continue
            widest = self.b_f or min(self.room, t_w + t_f * sqrt(_E / self.R_y[t_f])) // 10 * 10
            if needed <= widest and h_w / t_w * sqrt(R_y / _E) <= single.STOCKY:
                b_f = self.b_f or ceil(max(needed, min(max(160, h / 3, H / _EASY_WELD), widest)) / 10) * 10
                return 2 * b_f * t_f + h_w * t_w, (h, b_f, t_f, t_w), widest, True
        return None

    def _web_edge_holds(self, sizes: Sizes) -> bool:
        h, b_f, t_f, t_w = sizes
        h_w, l_loc = h - 2 * t_f, self.bearing + 2 * t_f
        tau, local = self.F / (h_w * t_w), single.wheel_stress.function(self.i.gamma_f1, self.F, l_loc, t_w)
        per_moment = web_edge_stress.function(1, h_w, welded_inertia_x.function(b_f, h, t_w, h_w))
        sigma = per_moment * single.edge_moment.function(self.F, l_loc, self.e)
        under_load = reduced_stress_with_local.function(sigma, -local, tau)
        return max(under_load, reduced_stress.function(per_moment * self.M, tau)) <= self.reduced * self.R_y[t_w]

    def is_stable(self, sizes: Sizes) -> bool:
        """The outstands of the flanges and the stiffeners, which only a given width can make too slender."""
        _h, b_f, t_f, t_w = sizes
        return at_most(least_thickness.function(max((b_f - t_w) / 2, self.b_s), self.R_y[t_f], _E), t_f)

    def joints_hold(self, sizes: Sizes) -> bool:
        """The stiffeners in the column, and the four welds with the best leg that each may have."""
        h, b_f, t_f, t_w = sizes
        H, c = self.M / (h - t_f), column.corner_cut(self.host.column)
        b_s = in_unit(column.stiffener_outstand(self.i, self.host.column, t_f, self.R_y[t_f]), "mm")
        if 2 * (b_s - c) * t_f * self.R_y[t_f] * self.i.gamma_c < H:
            return False
        forces = {
            "k_f_b": single.seam_force.function(self.F, h - t_f, self.i.gamma_f1, self.bearing + 2 * t_f),
            "k_f_f": H / single.flange_weld_length.function(b_f, t_w, _ENDS),
            "k_f": self.F / single.web_weld_length.function(h - 2 * t_f, _ENDS),
        }
        return any(
            strength * column.stiffener_weld_length.function(b_s, self.h_wc, c, _ENDS, beta_f, k_f) >= H
            for strength, beta_f, k_f in self._allowed("k_f_s", t_f, t_w)
        ) and all(any(leg[0] >= q for leg in self._allowed(key, t_f, t_w)) for key, q in forces.items())

    def _allowed(self, key: str, t_f: float, t_w: float) -> list[Leg]:
        """The legs that the weld of this input may have."""
        if (key, t_f, t_w) not in self._legs:
            page, i, flange, web = Solution(self.norm), self.i, self.flanges[t_f], self.webs[t_w]
            joint = single.joints(self.host.column, Q(t_f, "mm"), Q(t_w, "mm"), flange, web)[key]
            welds = legs_of(self.norm, i, weld_metal(page, i, flange, web, self.host.steel), joint)
            for t in (joint.t_2, joint.t_3) if len(welds) == 1 else ():  # a lone leg may be outside the limits
                if t is not None:
                    check_leg(page, joint.id, joint.title, welds[0], joint.t_1, t, joint.steel)
            self._legs[key, t_f, t_w] = [
                (weld_strength(weld, i.gamma_c), weld.beta_f, in_unit(weld.k_f, "mm")) for weld in welds if page.ok
            ]
        return self._legs[key, t_f, t_w]
