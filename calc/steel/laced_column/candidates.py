"""Pairs of branches worth checking, lightest first.

The pairs number tens of thousands, so they are sifted here on plain numbers in kN and cm. The sieve only proposes:
whatever is adopted has passed the sheet's own checks.
"""

import heapq
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from math import ceil, hypot, sqrt

from calc.core import InputError, Q, Solution, _, in_unit
from calc.steel import angles, i_sections
from calc.steel.angle_welds import weld_angles
from calc.steel.buckling import MOST_SLENDER, buckling_factor
from calc.steel.built_up import notional_shear
from calc.steel.eccentric_buckling import read_factor
from calc.steel.grades import Product, strengths
from calc.steel.i_sections import IDimensions
from calc.steel.laced_column import sections
from calc.steel.laced_column.branches import NODE_LIMITS, prepare_branch, welded_web_limit
from calc.steel.laced_column.column import LACED
from calc.steel.laced_column.inputs import LacedInputs
from calc.steel.laced_column.lacing import SINGLE_ANGLE, diagonal_force, laced_slenderness, lacing_factor
from calc.steel.laced_column.sections import Shape, WeldedChannel, given_shape, show_branch
from calc.steel.local_buckling import channel_flange_limit
from calc.steel.norms import E
from calc.steel.plates import THICKNESSES

DEPTHS = (1000, 1250, 1500, 1750, 2000, 2250, 2500, 3000)  # mm
LENGTH_TO_DEPTH = 25  # the greatest l_ef_x over a selected depth
LEAST_PANELS = 6
MISMATCH = 3  # cm between the depths of the branches that packing can still take up
_PITCHES = (2, 1.7, 1.4, 1.15)  # l_b over the depth: diagonals at 45° to 60° to the branches
_LAST_ROW = 4.5  # of the table of φ_e
_E = in_unit(E, "kN/cm**2")


@dataclass(frozen=True)
class Design:
    """`h` and `l_b` are in millimetres. `angles` are those worth trying for the lacing."""

    crane: Shape
    outer: Shape
    h: float
    l_b: float
    angles: tuple[angles.AngleSection, ...]


@dataclass(frozen=True, eq=False, slots=True)
class _Bar:
    A: float
    i_b: float
    i_y: float
    z_0: float
    to_web: float  # from the centroid to the middle of the web
    h: float
    t: float  # mm, by which the strength is looked up
    t_f: float  # mm
    product: Product
    curve_y: str
    shape: Shape


@lru_cache(maxsize=1024)
def _bar(shape: Shape) -> _Bar:
    branch = show_branch(Solution(), shape, 1)
    i_b, i_y, z_0, h = (in_unit(size, "cm") for size in (branch.i_b, branch.i_y, branch.z_0, branch.h))
    A, t, t_f = in_unit(branch.A, "cm**2"), in_unit(branch.t, "mm"), in_unit(branch.t_f, "mm")
    to_web = z_0 and z_0 - in_unit(branch.t_w, "cm") / 2
    return _Bar(A, i_b, i_y, z_0, to_web, h, t, t_f, branch.product, branch.curves[0], shape)


@cache
def _heavy_welded() -> list[Shape]:
    """For forces beyond the rolled beams."""
    sizes = [(h, b, t_w, t_f) for h, t_w in ((800, 18), (1000, 22), (1200, 25), (1400, 30))
             for b, t_f in ((450, 30), (500, 36), (600, 40))]  # fmt: skip
    keys = ("h", "b", "t_w", "t_f")
    return [IDimensions.read({key: f"{size} mm" for key, size in zip(keys, each, strict=True)}) for each in sizes]


@lru_cache(maxsize=256)
def _channels(h: float) -> list[_Bar]:
    """Of standard plates, `h` mm over the flanges; the back plate stands out 10 mm or more for the welds."""
    bars, h_w = [], 10 * ceil(h / 10) + 20
    for t_w in (t for t in THICKNESSES if max(6, h / 50) <= t <= min(40, h / 14)):
        for t_f in (t for t in THICKNESSES if max(8, 0.7 * t_w) <= t <= min(40, 1.7 * t_w)):
            for b_f in {10 * round(ratio * t_f / 10) for ratio in (9, 12, 14, 16)}:
                if max(80, h / 5) <= b_f <= 0.6 * h:
                    plates = (h_w / 10, t_w / 10, b_f / 10, t_f / 10)
                    A = sections.channel_area.function(*plates)
                    z_0 = sections.channel_centroid.function(*plates, A)
                    i_b = sqrt(sections.channel_own_inertia.function(*plates, A, z_0) / A)
                    i_y = sqrt(sections.channel_cross_inertia.function(*plates, h / 10) / A)
                    shape, t = WeldedChannel(h_w, t_w, b_f, t_f, h), max(t_w, t_f)
                    bars.append(_Bar(A, i_b, i_y, z_0, z_0 - t_w / 20, h / 10, t, t_f, "plate", "c", shape))
    return sorted(bars, key=lambda bar: bar.A)


@lru_cache(maxsize=8192)
def _phi(norm: str, lambda_: float, R_y: float, curve: str) -> float:
    if lambda_ * sqrt(R_y / _E) >= MOST_SLENDER:
        return 1e-3
    return buckling_factor(Solution(norm), max(lambda_, 1), Q(R_y, "kN/cm**2"), curve, blame="l_ef_x").phi


def _phi_e(lambda_bar: float, m: float) -> float:
    return read_factor(LACED, lambda_bar, m) if lambda_bar <= _LAST_ROW else 1e-3


class Sieve:
    def __init__(self, i: LacedInputs) -> None:
        self.i, self.l_x, self.l_y = i, in_unit(i.l_ef_x, "cm"), in_unit(i.l_ef_y, "cm")
        self.forces = [(in_unit(row.N, "kN"), in_unit(row.M, "kN*cm")) for row in i.forces]
        self.shear = max((in_unit(shear, "kN") for shear in i.shears), default=0)
        self.strength, self.capacity = cache(self._strength), cache(self._capacity)
        self.lacing, self.pitches, self.weldable = cache(self._lacing), cache(self._pitches), cache(self._weldable)
        catalogue = i_sections.catalogue_for(i.norm, i.catalogue)
        self.outer = None if i.outer_branch is None else _bar(given_shape(i.outer_branch, catalogue, "outer_branch"))
        self.angle = None if i.lacing is None else angles.find_angle(i.lacing, "lacing")
        if i.crane_branch is not None:
            self.cranes = [_bar(given_shape(i.crane_branch, catalogue, "crane_branch"))]
            return
        # Д marks the additional series, which are seldom stocked.
        rolled = [each for each in i_sections.candidates(catalogue, i.series) if "Д" not in each.name]
        shapes = [*rolled, *([] if i.series else _heavy_welded())]
        # A crane branch is a beam section: a column one is no use about y, and is too shallow to lace.
        bars = [bar for bar in map(_bar, shapes) if bar.h >= 19 and (i.series or bar.i_y > 2.2 * bar.i_b)]
        self.cranes = [bar for bar in bars if self.outer and abs(bar.h - self.outer.h) <= MISMATCH] or bars

    def depths(self) -> list[float]:
        if self.i.h_lower is not None:
            return [in_unit(self.i.h_lower, "mm")]
        return [h for h in DEPTHS if h >= 10 * self.l_x / LENGTH_TO_DEPTH] or [DEPTHS[-1]]

    def designs(self, h: float) -> Iterator[Design]:
        """Those of depth `h` mm that seem to pass, by the area of the branches."""
        heap = []
        for index, crane in enumerate(self.cranes):
            R = 1.15 * self.i.gamma_c * self.strength(crane.product, crane.t)  # the outer branch may be the stronger
            if R and self.l_y / crane.i_y <= 150 and (10 * crane.h <= h or len(self.cranes) == 1):
                least = max(N + 10 * abs(M) / h for N, M in self.forces) / R - crane.A
                outers = self._outers(crane)
                start = bisect_left(outers, least, key=lambda bar: bar.A)
                heap += [(crane.A + outer.A, index, start) for outer in outers[start : start + 1]]
        heapq.heapify(heap)
        while heap:
            _area, index, position = heapq.heappop(heap)
            crane = self.cranes[index]
            outers = self._outers(crane)
            if position + 1 < len(outers):
                heapq.heappush(heap, (crane.A + outers[position + 1].A, index, position + 1))
            if self._excess(crane, outers[position], h, 0) == 0:
                for l_b in self.pitches(h):
                    if self._excess(crane, outers[position], h, l_b) == 0:
                        yield self._design(crane, outers[position], h, l_b)

    def nearest(self, h: float) -> list[Design]:
        """A few that come close, for when none passes."""
        l_b = self.pitches(h)[-1]
        cranes = [bar for bar in self.cranes if self.strength(bar.product, bar.t)] or self.cranes
        pairs = [(crane, outer) for crane in cranes[::-3] for outer in self._outers(crane)[::-6]]
        if not pairs:
            raise InputError("outer_branch", _("no standard channel matches this crane branch; give the outer one"))
        pairs.sort(key=lambda pair: (round(self._excess(pair[0], pair[1], h, l_b, True), 1), pair[0].A + pair[1].A))
        return [self._design(*pair, h, l_b) for pair in pairs[:2]]

    def _design(self, crane: _Bar, outer: _Bar, h: float, l_b: float) -> Design:
        return Design(crane.shape, outer.shape, h, l_b, self.lacing(h / 10 - int(outer.z_0 + 1), l_b))

    def _outers(self, crane: _Bar) -> list[_Bar]:
        return [crane] if self.i.symmetric else [self.outer] if self.outer else _channels(round(10 * crane.h, 3))

    def _pitches(self, h: float) -> list[float]:
        if self.i.l_b is not None:
            return [in_unit(self.i.l_b, "mm")]
        if self.i.H_lower is None:
            return [50 * int(ratio * h / 50) for ratio in _PITCHES]
        height = in_unit(self.i.H_lower, "mm")
        counts = sorted({max(ceil(2 * height / (ratio * h)), LEAST_PANELS) for ratio in _PITCHES})
        return [int(2 * height / count) for count in counts]

    def _strength(self, product: Product, t: float) -> float:
        """Zero where the steel is not made so thick."""
        try:
            steel = strengths(Solution(self.i.norm), self.i.steel, product, Q(t, "mm"), self.i.R_y)
        except InputError:
            return 0
        return in_unit(steel.R_y, "kN/cm**2")

    def _lacing(self, h_0: float, l_b: float) -> tuple[angles.AngleSection, ...]:
        if self.angle:
            return (self.angle,)
        l_d, N, found = hypot(h_0, l_b / 20), max(N for N, _M in self.forces), []
        for angle in angles.catalogue():
            t, lambda_ = in_unit(angle.t, "mm"), l_d / in_unit(angle.i_min, "cm")
            if t >= 5 and in_unit(angle.b, "mm") >= 50 and lambda_ <= 180 and (R_y := self.strength("shape", t)):
                force = max(self.shear, notional_shear.function(_E, R_y, N, 1)) * l_d / (2 * max(h_0, 1))
                capacity = _phi(self.i.norm, int(lambda_), R_y, "c") * in_unit(angle.A, "cm**2") * R_y * SINGLE_ANGLE
                found += [angle] if force <= capacity else []
                if len(found) == 14:
                    break
        return tuple(found) or angles.catalogue()[-1:]

    def _capacity(self, bar: _Bar, l_b: float) -> float:
        """Of a branch in compression, much reduced if it breaks a limit. With no `l_b`, an upper bound."""
        i, R_y = self.i, self.strength(bar.product, bar.t)
        if not R_y:
            return 1e-6
        l_free, root = l_b / (20 if i.struts else 10), sqrt(R_y / _E)
        lambda_y, lambda_b = self.l_y / bar.i_y, l_free / bar.i_b
        phi, lambda_ = min(
            (_phi(i.norm, int(lambda_y), R_y, bar.curve_y), lambda_y), (_phi(i.norm, int(lambda_b), R_y, "c"), lambda_b)
        )
        greatest = NODE_LIMITS[i.norm] * (root if i.norm == "SNiP" else 1)  # relative slenderness between the nodes
        A, fits = bar.A, lambda_b * root <= greatest
        if isinstance(plates := bar.shape, WeldedChannel) and bar is not self.outer:
            lambda_bar = lambda_ * root if l_b else max(lambda_ * root, greatest)
            fits &= plates.b_f / plates.t_f * root <= channel_flange_limit.function(lambda_bar)
            fits &= (plates.h - 2 * plates.t_f) / plates.t_w * root <= welded_web_limit.function(lambda_bar)
        elif l_b and fits and phi > 1e-3:
            page = Solution(i.norm)
            branch = show_branch(page, bar.shape, 1)
            try:
                strut = prepare_branch(page, branch, i.l_ef_y, Q(l_free, "cm"), Q(R_y, "kN/cm**2"))
            except InputError:
                return 1e-6
            phi, A, fits = strut.phi, in_unit(strut.A, "cm**2"), page.ok
        level = min(1, (180 - max(lambda_y, lambda_b)) / 60)  # that the limit slenderness allows
        return phi * A * R_y * i.gamma_c * (level if fits and level >= 0.5 else 0.01)

    def _excess(self, crane: _Bar, outer: _Bar, h: float, l_b: float, in_full: bool = False) -> float:
        """The sum of the overloads. Stops at the first unless `in_full`. With no `l_b`, a lower bound."""
        h_0, A = max(h / 10 - outer.z_0, 1), crane.A + outer.A
        y_1, excess = outer.A * h_0 / A, 0.0
        on_outer = [(N * y_1 + M) / h_0 for N, M in self.forces]
        on_crane = [N - other for (N, _M), other in zip(self.forces, on_outer, strict=True)]
        for bar, forces in ((crane, on_crane), (outer, on_outer)):
            R = self.strength(bar.product, bar.t) * self.i.gamma_c or 1e-6
            use = max(max(*forces, 0.05 * bar.A * R) / self.capacity(bar, l_b), -min(forces) / (bar.A * R))
            excess += max(use - 1, 0)
            if excess and not in_full:
                return excess
        R_y = min(self.strength(bar.product, bar.t) for bar in (crane, outer)) or 1e-6
        I_x = crane.A * (crane.i_b**2 + y_1**2) + outer.A * (outer.i_b**2 + (h_0 - y_1) ** 2)
        lambda_x = self.l_x / sqrt(I_x / A)

        def reduced(angle: angles.AngleSection) -> float:
            alpha = lacing_factor.function(hypot(h_0, l_b / 20), h_0, l_b / 10)
            return float(laced_slenderness.function(lambda_x, alpha, A, angle.A.magnitude))

        def overload(lambda_ef: float) -> float:
            level = 0.0
            for N, M in self.forces:
                m = abs(M) * A * (h_0 - y_1 + outer.to_web if M > 0 else y_1) / (N * I_x)
                if 0 < m <= 20:
                    level = max(level, N / (_phi_e(lambda_ef * sqrt(R_y / _E), m) * A * R_y * self.i.gamma_c))
                level = max(level, N / (_phi(self.i.norm, int(lambda_ef), R_y, "b") * A * R_y * self.i.gamma_c))
            return max(level - 1, (lambda_ef + 60 * max(level, 0.5)) / 180 - 1, 0)

        if not l_b:
            return excess + overload(lambda_x)
        tried = self.lacing(h / 10 - int(outer.z_0 + 1), l_b)
        whole = overload(reduced(tried[0]))
        if whole and not excess and not overload(reduced(tried[-1])):
            # The lightest angle may fail its own checks, and the one that is taken then stiffens the column.
            t_f, N = max(crane.t_f, outer.t_f), max(N for N, _M in self.forces)
            for angle in tried:
                Q_fic = notional_shear.function(_E, R_y, N, _phi(self.i.norm, reduced(angle), R_y, "b"))
                if self._carries(angle, h_0, l_b, max(self.shear, Q_fic)) and self.weldable(angle.name, t_f):
                    return overload(reduced(angle))
        return excess + whole

    def _carries(self, angle: angles.AngleSection, h_0: float, l_b: float, Q_d: float) -> bool:
        l_d, R_y = hypot(h_0, l_b / 20), self.strength("shape", in_unit(angle.t, "mm"))
        lambda_, R = l_d / in_unit(angle.i_min, "cm"), R_y * min(SINGLE_ANGLE, self.i.gamma_c)
        level = diagonal_force.function(Q_d, l_d, h_0) / (_phi(self.i.norm, lambda_, R_y, "c") * angle.A.magnitude * R)
        return bool(level <= 1 and lambda_ <= 210 - 60 * max(level, 0.5))

    def _weldable(self, name: str, t_f: float) -> bool:
        """Whether the angle is thick enough for the least leg on a flange of `t_f` mm."""
        page, angle = Solution(self.i.norm), angles.find_angle(name)
        steel = strengths(page, self.i.steel, "shape", angle.t, self.i.R_y)
        weld_angles(page, self.i, Q(1, "kN"), angle, 1, Q(t_f, "mm"), (steel,), self.i.gamma_c)
        return page.ok
