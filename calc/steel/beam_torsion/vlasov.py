"""Restrained torsion of a span whose ends cannot twist, under a uniform torque `m` and a torque `T` at midspan.

The formulas hold on the left half of the span; the right half mirrors it.
"""

from dataclasses import dataclass
from math import cosh, sinh, tanh

from calc.core import KN_M, Angle, Force, Inertia, Length, LineLoad, Moment, Quantity, Stress, formula


@formula("m", "kN*m/m", system=KN_M)
def uniform_torque(q: LineLoad, e: Length) -> Quantity:
    """Torque per unit length."""
    return q * e


@formula("T", "kN*m", system=KN_M)
def point_torque(F: Force, e: Length) -> Moment:
    """Torque of the point load."""
    return F * e


@formula("u", system=KN_M)
def half_span_parameter(k: Quantity, l: Length) -> float:
    """Torsion parameter; the smaller it is, the more of the torque the flanges carry by bending."""
    return k * l / 2


@formula("B", "kN*m**2", system=KN_M)
def uniform_free(m: Quantity, k: Quantity, u: float) -> Quantity:
    return m / k**2 * (1 - 1 / cosh(u))


@formula("B", "kN*m**2", system=KN_M)
def point_free(T: Moment, k: Quantity, u: float) -> Quantity:
    return T / (2 * k) * tanh(u)


@formula("B", "kN*m**2", system=KN_M)
def uniform_restrained(m: Quantity, k: Quantity, u: float) -> Quantity:
    return m / k**2 * (1 - u / sinh(u))


@formula("B", "kN*m**2", system=KN_M)
def point_restrained(T: Moment, k: Quantity, u: float) -> Quantity:
    return T / (2 * k) * tanh(u / 2)


@formula("B", "kN*m**2", system=KN_M)
def uniform_at_support(m: Quantity, k: Quantity, u: float) -> Quantity:
    return m / k**2 * (1 - u / tanh(u))


@formula("B", "kN*m**2", system=KN_M)
def point_at_support(T: Moment, k: Quantity, u: float) -> Quantity:
    return -T / (2 * k) * tanh(u / 2)


@formula("M_z", "kN*m", system=KN_M)
def total_torque(m: Quantity, l: Length, x: Length, T: Moment) -> Moment:
    """Total torque."""
    return m * (l / 2 - x) + T / 2


@formula("M_omega", "kN*m", system=KN_M)
def warping_torque(m: Quantity, T: Moment, B_0: Quantity, k: Quantity, u: float, x: Length) -> Moment:
    """Warping torque, which the flanges carry by bending."""
    return ((m / k - B_0 * k) * sinh(u - k * x) + T / 2 * cosh(k * x)) / cosh(u)


@formula("M_t", "kN*m", system=KN_M)
def free_torque(M_z: Moment, M_omega: Moment) -> Moment:
    """Torque of free (St Venant) torsion."""
    return M_z - M_omega


@formula("theta_max", "rad")
def midspan_twist(m: Quantity, l: Length, T: Moment, B_1: Quantity, B_0: Quantity, G: Stress, I_t: Inertia) -> Angle:
    """Twist at midspan."""
    return (m * l**2 / 8 + T * l / 4 - B_1 + B_0) / (G * I_t)


@dataclass(frozen=True)
class Twist:
    """The solution on plain numbers, in kN and m, for finding the worst section and for drawing."""

    l: float
    k: float
    m: float
    T: float
    B_0: float
    GI_t: float

    def bimoment(self, x: float) -> float:
        k, u = self.k, self.k * self.l / 2
        decay = cosh(u - k * x) / cosh(u)
        return self.m / k**2 * (1 - decay) + self.T / (2 * k) * sinh(k * x) / cosh(u) + self.B_0 * decay

    def torques(self, x: float) -> tuple[float, float]:
        """Warping and free."""
        M_omega = warping_torque.function(self.m, self.T, self.B_0, self.k, self.k * self.l / 2, x)
        return M_omega, total_torque.function(self.m, self.l, x, self.T) - M_omega

    def angle(self, x: float) -> float:
        return (self.m * x * (self.l - x) / 2 + self.T * x / 2 - self.bimoment(x) + self.B_0) / self.GI_t

    def half(self) -> list[float]:
        """Stations from the support to midspan, closer at both ends, where the curves are steepest."""
        return [self.l / 2 * (3 * t**2 - 2 * t**3) for t in (index / 40 for index in range(41))]
