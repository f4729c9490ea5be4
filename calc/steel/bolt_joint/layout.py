"""A rectangular pattern of bolts: the sizes that are given, and the usual values of those that are not."""

from dataclasses import dataclass
from math import ceil, floor

from calc.core import Force, Length, Q, formula, in_unit, next_size
from calc.steel.bolt_joint.inputs import BoltInputs
from calc.steel.bolt_spacing import LeastDistances, holes, least_distances
from calc.steel.bolts import Bolt
from calc.steel.grades import Steel
from calc.steel.joined_parts import greatest_yield
from calc.steel.plates import THICKNESSES


@dataclass(frozen=True)
class Layout:
    """`n_1` bolts at a pitch `s` in each of `n_2` lines `g` apart; `a` runs to the end and `c` to the side edge."""

    bolt: Bolt
    n_1: int
    n_2: int
    s: Length
    g: Length
    a: Length
    c: Length
    b: Length
    t_c: Length

    @property
    def n(self) -> int:
        return self.n_1 * self.n_2


@formula("c", "mm")
def side_distance(b: Length, n_2: float, g: Length) -> Length:
    """Distance from the outer line to the edge."""
    return (b - (n_2 - 1) * g) / 2


def distances(i: BoltInputs, steel: Steel, reduced: bool = False) -> LeastDistances:
    return least_distances(greatest_yield(i.norm, steel, i.steel), i.is_friction, reduced)


def lay_out(i: BoltInputs, steel: Steel, N: Force, bolt: Bolt, n_1: int, n_2: int) -> Layout:
    least, d, t = distances(i, steel), in_unit(bolt.d, "mm"), in_unit(i.t, "mm")
    edge = holes(least.end if i.is_eccentric else least.edge, bolt.d)
    s = holes(least.pitch, bolt.d) if i.s is None else in_unit(i.s, "mm")
    a = holes(least.end, bolt.d) if i.a is None else in_unit(i.a, "mm")
    g = holes(least.gauge, bolt.d) if i.g is None else in_unit(i.g, "mm")
    if i.b is None:
        net = in_unit(N, "N") / (in_unit(steel.R_y, "MPa") * i.gamma_c * t)
        b: float = ceil(max(2 * edge + (n_2 - 1) * g, net + n_2 * d) / 10 - 1e-9) * 10
    else:
        b = in_unit(i.b, "mm")
    if i.g is None and n_2 > 1:
        g = max(floor((b - 2 * edge) / (n_2 - 1) / 5) * 5, ceil(least.gauge * d))
        g = min(g, floor(12 * d / 5) * 5)
    c = side_distance.function(b, n_2, g)
    # The outer parts must be thick enough not to gape between the bolts or at the edges.
    needed = max(t / i.n_s, max(a, c) / 8, s / 12 if n_1 > 1 else 0, g / 18 if n_2 > 1 else 0)
    t_c = next_size(Q(needed, "mm"), THICKNESSES, "mm").magnitude if i.n_s == 2 else t
    sizes = {"s": s, "g": g, "a": a, "c": c, "b": b, "t_c": t_c if i.t_cover is None else in_unit(i.t_cover, "mm")}
    return Layout(bolt, n_1, n_2, **{key: Q(size, "mm", key) for key, size in sizes.items()})


def line_counts(i: BoltInputs, steel: Steel, N: Force, bolt: Bolt) -> list[int]:
    """The numbers of lines that are worth trying: those that keep the distances across the plate within limits."""
    if i.n_across is not None:
        return [int(i.n_across)]
    least, d = distances(i, steel), in_unit(bolt.d, "mm")
    counts = range(1 if i.g is None else 2, 21)
    fitting = []
    for count in counts:
        if least.edge * d <= lay_out(i, steel, N, bolt, 1, count).c.magnitude <= 4 * d:
            fitting.append(count)
        if i.b is None and len(fitting) == 4:
            break
    return fitting or [counts[0]]
