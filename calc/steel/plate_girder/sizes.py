"""The plates worth trying, lightest first.

Thousands of combinations are thinned out here on plain numbers (N and mm), by conditions that every passing girder
meets. The verdict on those that are left comes from the sheet's own checks.
"""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from heapq import heapify, heappop, heappush, nsmallest
from itertools import product
from math import ceil, exp, inf, log, sqrt
from typing import NamedTuple

from calc.core import InputError, Length, Q, Solution, Stress, in_unit
from calc.steel import lateral_buckling
from calc.steel.beam_sections import welded_outstand_slenderness
from calc.steel.decks import STEEL_WEIGHT, WEIGHT_FACTOR
from calc.steel.grades import strengths
from calc.steel.lateral_psi import Bracing, psi_factor, span_bracing
from calc.steel.norms import E
from calc.steel.plate_girder.inputs import GirderInputs
from calc.steel.plate_girder.section import ALLOWANCE, Plates, girder_inertia
from calc.steel.plates import THICKNESSES
from calc.steel.web_formulas import slenderness_for_stress

# Millimetres. From 1090 up the depths are widths of sheet less 10 mm for planing.
DEPTHS = (400, 450, 500, 560, 600, 630, 700, 750, 800, 850, 900, 950, 1000, 1050, 1090, 1190, 1240, 1390, 1490, 1590,
          1690, 1790, 1990, 2190, 2390, 2490, 2790, 2990, 3190, 3590)  # fmt: skip
WIDTHS = (180, 200, 220, 240, 250, 260, 280, 300, 320, 340, 360, 380, 400, 420, 450, 480, 500, 530, 560, 600, 630, 650,
          670, 700, 750, 800, 850, 900, 950, 1000)  # fmt: skip
MOST_TRIED, MOST_SLENDER = 60, 10
# A thinning sample of the rest, in case something that is not screened rules out all the lightest.
_TAIL = {MOST_TRIED + int(1.2**k) for k in range(56)}
_OUT_OF_STOCK = 1.001
_E = in_unit(E, "MPa")
_Sizes = tuple[float, float, float, float]


def bracing_of(i: GirderInputs) -> Bracing | None:
    return None if i.l_ef is None else span_bracing(i.l_ef, i.l, "uniform")


def candidates(i: GirderInputs) -> Iterator[Plates]:
    """Where nothing can pass, the few that come nearest."""
    screen, rank = _Screen.of(i), None
    families = _families(i, screen)
    for rank, (family, index) in enumerate(_lightest_first(screen, families)):
        if index and not rank:  # it fails, and shows the reader why the next is needed
            yield Plates.of(*family.sizes(index - 1))
        if rank < MOST_TRIED or rank in _TAIL:
            yield Plates.of(*family.sizes(index))
    if rank is None:
        for family in nsmallest(4, families, key=lambda each: max(each.web_usage, screen.usage(each, -1), 1)):
            yield Plates.of(*family.sizes(-1))


class _Family(NamedTuple):
    """Sections that differ only in the width of their flanges."""

    h_w: float
    t_w: float
    t_f: float
    widths: list[float]
    R_y: float
    R_yw: float
    web_usage: float  # by what no width can mend

    def sizes(self, index: int) -> _Sizes:
        return self.h_w, self.t_w, self.widths[index], self.t_f

    def area(self, b_f: float) -> float:
        return self.h_w * self.t_w + 2 * b_f * self.t_f


def _families(i: GirderInputs, screen: "_Screen") -> list[_Family]:
    webs = _strengths(i, _options(i.t_w, [t for t in THICKNESSES if 6 <= t <= 40]), i.R_y if i.R_yw is None else i.R_yw)
    flanges = _strengths(i, _options(i.t_f, [t for t in THICKNESSES if 8 <= t <= 60]), i.R_y)
    depths = _options(i.h_w, [h for h in DEPTHS if 3 * h <= screen.l])
    if i.h_w is None and i.h_1 is not None:
        depths = [h for h in depths if 0.2 * h <= in_unit(i.h_1, "mm") <= 0.3 * h] or depths
    widths = _options(i.b_f, [b for b in WIDTHS if i.b_f1 is None or b >= in_unit(i.b_f1, "mm")] or WIDTHS[-1:])
    pairs = [(t_w, t_f) for t_w, t_f in product(webs, flanges) if t_w <= t_f <= 3 * t_w] or list(product(webs, flanges))
    widest = [t_w + t_f * sqrt(_E / flanges[t_f]) for t_w, t_f in pairs]
    families = []
    for h_w in depths:
        web_usage = {t_w: screen.web(h_w, t_w, R_yw) for t_w, R_yw in webs.items()}
        for (t_w, t_f), most in zip(pairs, widest, strict=True):
            h = h_w + 2 * t_f
            first, last = bisect_left(widths, h / 5), bisect_left(widths, min(most, h / 1.5) + 1e-6)
            usage = max(web_usage[t_w], h / screen.h_max, _OUT_OF_STOCK if first >= last and i.b_f is None else 0)
            fitting = widths[first:last] or [widths[max(last - 1, 0)]]
            families.append(_Family(h_w, t_w, t_f, fitting, flanges[t_f], webs[t_w], usage))
    return families


def _lightest_first(screen: "_Screen", families: list[_Family]) -> Iterator[tuple[_Family, int]]:
    """The sections that pass the screen. A family waits under a bound of its area, and is searched only in its turn."""
    queue = [(each.area(screen.least_width(each)), each, -1) for each in families if each.web_usage <= 1]
    heapify(queue)
    while queue:
        _area, family, index = heappop(queue)
        if index >= 0:
            yield family, index
            index += 1
        elif screen.usage(family, -1) <= 1:
            index = bisect_left(range(len(family.widths) - 1), True, key=lambda k: screen.usage(family, k) <= 1)
        if 0 <= index < len(family.widths):
            heappush(queue, (family.area(family.widths[index]), family, index))


def _options(given: Length | None, standard: Sequence[int]) -> list[float]:
    return list(standard) if given is None else [in_unit(given, "mm")]


def _strengths(i: GirderInputs, thicknesses: list[float], given: Stress | None) -> dict[float, float]:
    """Of the thicknesses in which the steel is rolled."""
    found, refusals = {}, []
    for t in thicknesses:
        try:
            found[t] = in_unit(strengths(Solution(i.norm), i.steel, "plate", Q(t, "mm"), given).R_y, "MPa")
        except InputError as error:
            refusals.append(error)
    if not found:
        raise refusals[0]
    return found


@dataclass(frozen=True)
class _Screen:
    """Each method gives a lower bound of the utilisation."""

    i: GirderInputs
    l: float
    q: float
    q_n: float
    weight: float  # for a unit of area
    h_max: float
    h_c: float | None  # None where the flanges help the web at the support
    F_loc: float
    bracing: Bracing | None
    l_ef: float
    may_split: bool  # the web, by a longitudinal stiffener

    @classmethod
    def of(cls, i: GirderInputs) -> "_Screen":
        loads = in_unit(i.q, "N/mm"), in_unit(i.q if i.q_n is None else i.q_n, "N/mm")
        weight = ALLOWANCE * in_unit(STEEL_WEIGHT, "N/mm**3") if i.add_weight else 0
        h_max = inf if i.h_max is None else in_unit(i.h_max, "mm")
        h_c = in_unit(i.h_c, "mm") if i.h_c is not None else None if i.norm == "SNiP" else 0.0
        l_ef = 0 if i.l_ef is None else in_unit(i.l_ef, "mm")
        F = 0 if i.F_loc is None else in_unit(i.F_loc, "N")
        may_split = i.wants_longitudinal or i.t_w is not None
        return cls(i, in_unit(i.l, "mm"), *loads, weight, h_max, h_c, F, bracing_of(i), l_ef, may_split)

    def web(self, h_w: float, t_w: float, R_y: float) -> float:
        i, slenderness = self.i, h_w / t_w * sqrt(R_y / _E)
        limit = inf if i.t_w is not None and i.h_w is not None else MOST_SLENDER
        if i.norm == "SNiP" and not self.may_split:
            limit = 6
        shear = self.q * self.l / 2 / (t_w * 0.58 * R_y * i.gamma_c)
        return max(slenderness / limit, shear / h_w if self.h_c is None else 1.5 * shear / max(h_w - self.h_c, 1))

    def least_width(self, family: _Family) -> float:
        """By bending and deflection under the given loads alone."""
        h_w, t_w, t_f, widths, R_y, _R_yw, _usage = family
        strong = self.q * self.l**2 / 16 * (h_w + 2 * t_f) / (R_y * self.i.gamma_c)
        stiff = 5 * self.q_n * self.l**3 * self.i.n_0 / (384 * _E)
        return max((max(strong, stiff) - t_w * h_w**3 / 12) / girder_inertia.function(0, h_w, 1, t_f), widths[0])

    def usage(self, family: _Family, index: int) -> float:
        """It falls as the flanges widen."""
        sizes, R_y, R_yw = family.sizes(index), family.R_y, family.R_yw
        (h_w, t_w, b_f, t_f), i, l = sizes, self.i, self.l
        g = self.weight * family.area(b_f)
        q, I, h = self.q + WEIGHT_FACTOR * g, girder_inertia.function(t_w, h_w, b_f, t_f), h_w + 2 * t_f
        sigma, S = q * l**2 / 8 * h / (2 * I), b_f * t_f * (h_w + t_f) / 2 + t_w * h_w**2 / 8
        usages = [
            sigma / (R_y * i.gamma_c * self._lateral(sizes, I, R_y)),
            sigma * h_w / h / (R_yw * i.gamma_c),
            5 * (self.q_n + g) * l**3 * i.n_0 / (384 * _E * I),
            self.q * l / 2 * S / (I * t_w * 0.58 * R_yw * i.gamma_c),
        ]
        if i.norm != "SNiP" and not self.may_split:
            usages.append(h_w / t_w * sqrt(R_yw / _E) / slenderness_for_stress.function(R_yw, sigma))
        if i.b_f is not None:  # a selected width keeps within the outstand anyway
            limit = 0.5 if i.norm == "SNiP" else 0.5 * sqrt(max(R_y * i.gamma_c / sigma, 1))
            usages.append(welded_outstand_slenderness.function(b_f, t_w, t_f, R_y, _E) / limit)
        if self.F_loc:
            usages.append(self.F_loc / ((in_unit(i.b_loc, "mm") + 2 * t_f) * t_w * R_yw * i.gamma_c))
        return float(max(usages)) * (1 - 1e-9)

    def _lateral(self, sizes: _Sizes, I_x: float, R_y: float) -> float:
        """An upper bound of φ_b."""
        if self.bracing is None:
            return 1
        (h_w, t_w, b_f, t_f), restraints = sizes, self.bracing.restraints
        h = h_w + t_f
        limit = lateral_buckling.limit_between_restraints if restraints else lateral_buckling.limit_top_load
        if h / b_f <= 6 and self.l_ef <= limit.function(max(b_f / t_f, 15), b_f, h) * b_f * sqrt(_E / R_y):
            return 1
        k = 4 if self.i.norm != "SNiP" and not restraints else 8
        alpha = lateral_buckling.welded_alpha.function(k, self.l_ef, t_f, h, b_f, t_w)
        psi = _psi(self.i.norm, restraints, ceil(40 * log(max(alpha, 0.1))))
        I_y = (2 * t_f * b_f**3 + h_w * t_w**3) / 12
        phi_1 = lateral_buckling.elastic_factor.function(psi, I_y, I_x, h, self.l_ef, _E, R_y)
        return float(phi_1 if phi_1 <= 0.85 else lateral_buckling.factor_when_yielding.function(phi_1))


@cache
def _psi(norm: str, restraints: int, step: int) -> float:
    """At α rounded up to a step of its logarithm."""
    return psi_factor(Solution(norm), Bracing(Q(1, "m"), restraints), min(exp(step / 40), 400))
