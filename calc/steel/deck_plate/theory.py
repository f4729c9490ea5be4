"""A strip in cylindrical bending between edges that cannot approach (Bubnov's problem).

All follows from the membrane parameter u = (l/2) √(H/D). The exact functions of u are differences of large terms when
u is small, so up to 0.5 their rational approximations stand in; they agree within 0.1 % there.
"""

from collections.abc import Callable
from dataclasses import dataclass
from math import cosh, sinh, tanh

from calc.core import KN_M, Formula, Length, LineLoad, Q, Quantity, Range, Stress, formula, sqrt

POISSON = Q(0.3, "", "nu")
_SMALL = 0.5
_STIFF, _FLEXIBLE = Range("u", up_to=_SMALL), Range("u", above=_SMALL)
Branches = tuple[Formula, Formula]


@formula("U", valid=_STIFF)
def hinged_stretch_small(u: float) -> float:
    return 51 / (280 * u**2 * (1 + 0.405 * u**2) ** 2)


@formula("U", valid=_FLEXIBLE)
def hinged_stretch(u: float) -> float:
    return (135 * tanh(u) / u + 27 * tanh(u) ** 2 - 135 + 18 * u**2) / (16 * u**8)


@formula("U", valid=_STIFF)
def clamped_stretch_small(u: float) -> float:
    return 1 / (140 * u**2 * (1 + 0.1 * u**2) ** 2)


@formula("U", valid=_FLEXIBLE)
def clamped_stretch(u: float) -> float:
    return (108 + 18 * u**2 - 81 * u / tanh(u) - 27 * (u / sinh(u)) ** 2) / (16 * u**8)


@formula("alpha", valid=_STIFF)
def hinged_sag_small(u: float) -> float:
    return 5 / (384 * (1 + 0.407 * u**2))


@formula("alpha", valid=_FLEXIBLE)
def hinged_sag(u: float) -> float:
    return (u**2 / 2 - 1 + 1 / cosh(u)) / (16 * u**4)


@formula("alpha", valid=_STIFF)
def clamped_sag_small(u: float) -> float:
    return 1 / (384 * (1 + 0.1 * u**2))


@formula("alpha", valid=_FLEXIBLE)
def clamped_sag(u: float) -> float:
    return (u / 2 - tanh(u / 2)) / (16 * u**3)


@formula("beta", valid=_STIFF)
def hinged_moment_small(u: float) -> float:
    return 1 / (8 * (1 + 0.417 * u**2))


@formula("beta", valid=_FLEXIBLE)
def hinged_moment(u: float) -> float:
    return (1 - 1 / cosh(u)) / (4 * u**2)


@formula("beta", valid=_STIFF)
def edge_moment_small(u: float) -> float:
    return 1 / (12 * (1 + 0.067 * u**2))


@formula("beta", valid=_FLEXIBLE)
def edge_moment(u: float) -> float:
    return (u / tanh(u) - 1) / (4 * u**2)


@formula("beta", valid=_STIFF)
def middle_moment_small(u: float) -> float:
    return 1 / (24 * (1 + 0.117 * u**2))


@formula("beta", valid=_FLEXIBLE)
def middle_moment(u: float) -> float:
    return (1 - u / sinh(u)) / (4 * u**2)


@dataclass(frozen=True)
class Edges:
    """The functions of u for one kind of edge; `moment` is at the section whose stress counts."""

    stretch: Branches
    sag: Branches
    moment: Branches
    is_clamped: bool


HINGED = Edges(
    (hinged_stretch_small, hinged_stretch), (hinged_sag_small, hinged_sag), (hinged_moment_small, hinged_moment), False
)
CLAMPED = Edges(
    (clamped_stretch_small, clamped_stretch), (clamped_sag_small, clamped_sag), (edge_moment_small, edge_moment), True
)
YIELDING = Edges(CLAMPED.stretch, CLAMPED.sag, (middle_moment_small, middle_moment), True)  # the edges may yield


@formula("E_1", "MPa")
def plate_modulus(E: Stress, nu: float) -> Stress:
    """Modulus of elasticity in cylindrical bending."""
    return E / (1 - nu**2)


@formula("D", "kN*cm")
def rigidity(E_1: Stress, t: Length) -> Quantity:
    """Flexural rigidity of the plate."""
    return E_1 * t**3 / 12


@formula("K")
def load_parameter(E_1: Stress, p: Stress, t: Length, l: Length) -> float:
    return (E_1 / p * (t / l) ** 4) ** 2


@formula("p", "kPa", system=KN_M)
def pressure_at(E_1: Stress, U: float, t: Length, l: Length) -> Stress:
    """Full load that gives this parameter."""
    return E_1 / sqrt(U) * (t / l) ** 4


@formula("f", "mm")
def deflection(alpha: float, p: Stress, l: Length, D: Quantity) -> Length:
    """Deflection at midspan."""
    return alpha * p * l**4 / D


@formula("H", "kN/m")
def tension(u: float, D: Quantity, l: Length) -> LineLoad:
    """Membrane tension (thrust)."""
    return 4 * u**2 * D / l**2


@formula("M", "kN*cm/cm")
def moment(beta: float, p: Stress, l: Length) -> Quantity:
    return beta * p * l**2


@formula("sigma", "MPa")
def stress(H: LineLoad, t: Length, M: Quantity) -> Stress:
    return H / t + 6 * M / t**2


def value(branches: Branches, u: float) -> float:
    return float(branches[u > _SMALL].function(u))


def root(rising: Callable[[float], float], target: float) -> float:
    """The u at which a rising function reaches the target, by bisection on a logarithmic scale."""
    low, high = 1e-12, 700.0
    for _step in range(36):
        middle = (low * high) ** 0.5
        low, high = (middle, high) if rising(middle) < target else (low, middle)
    return float((low * high) ** 0.5)


@dataclass(frozen=True)
class Strip:
    """The same formulas on plain numbers in N and mm, for the roots and the figures."""

    edges: Edges
    l: float
    t: float
    E_1: float

    @property
    def D(self) -> float:
        return float(rigidity.function(self.E_1, self.t))

    def pressure(self, u: float) -> float:
        return float(pressure_at.function(self.E_1, value(self.edges.stretch, u), self.t, self.l))

    def deflection(self, u: float) -> float:
        return float(deflection.function(value(self.edges.sag, u), self.pressure(u), self.l, self.D))

    def stress(self, u: float) -> float:
        M = moment.function(value(self.edges.moment, u), self.pressure(u), self.l)
        return float(stress.function(tension.function(u, self.D, self.l), self.t, M))

    def shape(self, u: float, share: float) -> float:
        """The deflection at a share of the span over that at midspan."""
        u, x = max(u, 0.05), 1 - 2 * share

        def ordinate(x: float) -> float:
            relief = (cosh(u) - cosh(u * x)) * (u / sinh(u) if self.edges.is_clamped else 1 / cosh(u))
            return u**2 * (1 - x**2) / 2 - relief

        return ordinate(x) / ordinate(0)
