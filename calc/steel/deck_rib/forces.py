"""A simple span under its own weight and a share of the deck."""

from calc.core import KN_M, Area, Force, Inertia, Length, LineLoad, Moment, Quantity, Stress, formula


@formula("g_n_rib", "kN/m", system=KN_M)
def rib_weight(gamma: Quantity, A_rib: Area) -> LineLoad:
    """Weight of the rib, characteristic and design."""
    return gamma * A_rib


@formula("g_rib", "kN/m", system=KN_M)
def design_weight(gamma_f_g: float, g_n_rib: LineLoad) -> LineLoad:
    return gamma_f_g * g_n_rib


@formula("b_q", "m", system=KN_M)
def trapezoid_width(a: Length, l: Length) -> Length:
    """Width of the tributary area, bounded by lines at 45° from the corners."""
    return min(a, l)


@formula("M_max", "kN*m", system=KN_M)
def trapezoid_moment(p: Stress, b: Length, l: Length, g: LineLoad) -> Moment:
    """Bending moment at midspan."""
    return p * b * (3 * l**2 - b**2) / 24 + g * l**2 / 8


@formula("Q_max", "kN", system=KN_M)
def trapezoid_shear(p: Stress, b: Length, l: Length, g: LineLoad) -> Force:
    """Shear force at the support."""
    return p * b * (2 * l - b) / 4 + g * l / 2


@formula("f", "mm")
def trapezoid_deflection(p_n: Stress, b: Length, l: Length, g_n: LineLoad, E: Stress, I_x: Inertia) -> Length:
    """Deflection at midspan."""
    return (p_n * b * (5 * l**2 - b**2) ** 2 + 25 * g_n * l**4) / (1920 * E * I_x)


@formula("M_max", "kN*m", system=KN_M)
def strip_moment(p: Stress, a: Length, l: Length, g: LineLoad) -> Moment:
    """Bending moment at midspan."""
    return (p * a + g) * l**2 / 8


@formula("Q_max", "kN", system=KN_M)
def strip_shear(p: Stress, a: Length, l: Length, g: LineLoad) -> Force:
    """Shear force at the support."""
    return (p * a + g) * l / 2


@formula("f", "mm")
def strip_deflection(p_n: Stress, a: Length, l: Length, g_n: LineLoad, E: Stress, I_x: Inertia) -> Length:
    """Deflection at midspan."""
    return 5 * (p_n * a + g_n) * l**4 / (384 * E * I_x)


BY_SHARE = {
    "trapezoid": (trapezoid_moment, trapezoid_shear, trapezoid_deflection),
    "strip": (strip_moment, strip_shear, strip_deflection),
}
