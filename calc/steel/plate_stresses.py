"""The reduced stress in a rectangular section, where an axial force meets the parabola of the shear stress."""

from calc.core import Solution, Stress, Text, _, formula, in_unit
from calc.steel.bending import REDUCED, reduced_resistance_snip, reduced_resistance_sp, reduced_stress

_LEVELS = 100  # tried between the axis and the edge
_PLATE, _LARGER_PLATE = _("plate, reduced stress"), _("Take a thicker or wider plate.")


@formula("sigma_x", "MPa")
def normal_at(sigma_N: Stress, sigma_max: Stress, u: float) -> Stress:
    return sigma_N + (sigma_max - sigma_N) * u


@formula("tau_xy", "MPa")
def shear_at(tau_max: Stress, u: float) -> Stress:
    return tau_max * (1 - u**2)


def worst_point(s: Solution, sigma_N: Stress, sigma_max: Stress, tau_max: Stress) -> tuple[Stress, Stress]:
    """The normal and the shear stress where their reduced stress is greatest. `sigma_max` is that at the edge."""
    axis, edge, shear = (in_unit(stress, "MPa") for stress in (sigma_N, sigma_max, tau_max))
    if edge <= axis * (1 + 1e-9):
        s.say(_("The reduced stress is greatest on the axis, where the shear stress peaks."))
        return sigma_N, tau_max
    level = max(
        (step / _LEVELS for step in range(_LEVELS + 1)),
        key=lambda u: reduced_stress.function(normal_at.function(axis, edge, u), shear_at.function(shear, u)),
    )
    s.state(_("Normal stress at the edge and shear stress on the axis"), sigma_max, tau_max)
    u = s.state(_("The reduced stress is greatest at this share of the way from the axis to the edge"), u=level)
    return s.step(normal_at, sigma_N, sigma_max, u), s.step(shear_at, tau_max, u)


def check_reduced(
    s: Solution,
    id: str,
    sigma_N: Stress,
    sigma_max: Stress,
    tau_max: Stress,
    R_y: Stress,
    gamma_c: float,
    title: Text = _PLATE,
    advice: Text = _LARGER_PLATE,
) -> None:
    stress = reduced_stress.at(*worst_point(s, sigma_N, sigma_max, tau_max))
    limit = (reduced_resistance_snip if s.norm == "SNiP" else reduced_resistance_sp).at(R_y, gamma_c)
    s.check(id, title, stress, limit, clause=REDUCED, advice=advice)
