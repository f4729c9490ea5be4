"""The loads on the beam, and its forces under each arrangement of them."""

from dataclasses import dataclass
from functools import cached_property

from calc.core import KN_M, Column, LineLoad, Q, Quantity, Solution, _, compose, formula, in_unit, named
from calc.loads.factors import factored_load
from calc.loads.layers import WEIGHT_FACTORS
from calc.loads.statics import own_weight
from calc.steel.norms import GRAVITY
from calc.steel.steel_beam.inputs import BeamInputs
from calc.steel.steel_beam.statics import Beam, Load, Span, analyse, patterns


@dataclass(frozen=True)
class Loading:
    """Design and characteristic solutions, one of each for every pattern of loaded spans."""

    patterns: list[tuple[bool, ...]]
    design: list[Beam]
    characteristic: list[Beam]

    @cached_property
    def governing(self) -> Beam:
        return max(self.design, key=lambda beam: round(beam.M_max, 9))

    @cached_property
    def Q_max(self) -> float:
        return max(beam.Q_max for beam in self.design)

    @cached_property
    def softest(self) -> tuple[int, int]:
        """The pattern and the span with the greatest deflection for its length."""
        sags = {
            (pattern, index): float(f"{abs(span.sag(span.deepest)) / span.l:.9g}")
            for pattern, beam in enumerate(self.characteristic)
            for index, span in enumerate(beam.spans)
        }
        return max(sags, key=sags.__getitem__)

    @property
    def softest_span(self) -> Span:
        pattern, index = self.softest
        return self.characteristic[pattern].spans[index]


@formula("q_d", "kN/m", system=KN_M)
def load_with_weight(gamma_n: float, q: LineLoad, gamma_f: float, g_n: LineLoad) -> LineLoad:
    """Design uniform load with the weight of the beam and the importance factor."""
    return gamma_n * (q + gamma_f * g_n)


@formula("q_ser", "kN/m", system=KN_M)
def service_load(q_n: LineLoad, g_n: LineLoad) -> LineLoad:
    """Characteristic uniform load with the weight of the beam."""
    return q_n + g_n


@formula("q_min", "kN/m", system=KN_M)
def permanent_load(q_d: LineLoad, gamma_n: float, p: float, q: LineLoad) -> LineLoad:
    """Design load on a span that is clear of the imposed load."""
    return q_d - gamma_n * p * q


def load_beam(s: Solution, i: BeamInputs, mass: Quantity | None) -> Loading:
    """`mass` is that of the section, where its weight is to be added."""
    q = Q(0, "kN/m", "q") if i.q is None else i.q
    q_n = named("q_n", q if i.q_n is None else i.q_n)
    if mass is None:
        s.say(_("The given loads are taken to include the weight of the beam."))
        q_d, q_ser = s.step(factored_load, i.gamma_n, q) if q.magnitude else q, q_n
    else:
        g_n = s.step(own_weight, named("m", mass), GRAVITY)
        q_d = s.step(load_with_weight, i.gamma_n, q, WEIGHT_FACTORS["metal"], g_n)
        q_ser = s.step(service_load, q_n, g_n)
    share = i.live_share if i.live_share and q.magnitude else 0.0
    q_min = s.step(permanent_load, q_d, i.gamma_n, share, q) if share else q_d
    if (i.q_n is None and q.magnitude) or any(load.F_n is None for load in i.loads):
        s.say(_("Where no characteristic load is given, the deflection is found from the design one."))
    forces = [(in_unit(load.x, "m"), i.gamma_n * in_unit(load.F, "kN")) for load in i.loads]
    forces_n = [(in_unit(load.x, "m"), in_unit(load.F if load.F_n is None else load.F_n, "kN")) for load in i.loads]
    if i.loads and i.gamma_n != 1:
        columns = [Column(compose("$x$"), "m"), Column(compose("$gamma_n$ · $F$"), "kN")]
        s.table(_("Point loads with the importance factor"), columns, [[Q(x, "m"), Q(F, "kN")] for x, F in forces])

    lengths = i.lengths
    arrangements = patterns(len(lengths))[: None if share else 1]

    def solve(full: float, clear: float, loads: list[Load]) -> list[Beam]:
        return [
            analyse(lengths, [full if loaded else clear for loaded in pattern], loads, i.scheme == "cantilever")
            for pattern in arrangements
        ]

    design = solve(q_d.magnitude, q_min.magnitude, forces)
    if design[0].M_max < 1e-9:
        raise i.error("loads", _("every load stands over a support, so nothing bends the beam"))
    return Loading(arrangements, design, solve(q_ser.magnitude, q_ser.magnitude - share * q_n.magnitude, forces_n))
