"""Stresses, forces and deflections of an elastic bar, whatever the material."""

from calc.core import KN_M, Area, Force, Inertia, Length, LineLoad, Moment, Quantity, Stress, formula


@formula("sigma", "MPa")
def axial_stress(N: Force, A: Area) -> Stress:
    return N / A


@formula("M_max", "kN*m", system=KN_M)
def simple_moment(q: LineLoad, l: Length) -> Moment:
    """Bending moment at midspan."""
    return q * l**2 / 8


@formula("Q_max", "kN", system=KN_M)
def simple_shear(q: LineLoad, l: Length) -> Force:
    """Shear force at a support."""
    return q * l / 2


@formula("f", "mm")
def simple_deflection(q_n: LineLoad, l: Length, E: Stress, I: Inertia) -> Length:
    """Deflection at midspan."""
    return 5 * q_n * l**4 / (384 * E * I)


@formula("A", "cm**2")
def rectangle_area(b: Length, h: Length) -> Area:
    """Area of the section."""
    return b * h


@formula("sigma", "MPa")
def rectangle_bending(M: Moment, t: Length, h: Length) -> Stress:
    return 6 * M / (t * h**2)


@formula("tau", "MPa")
def rectangle_shear(Q: Force, t: Length, h: Length) -> Stress:
    return 1.5 * Q / (t * h)


@formula("g_n", "kN/m", system=KN_M)
def own_weight(m: Quantity, g: Quantity) -> LineLoad:
    """Weight of the beam."""
    return m * g
