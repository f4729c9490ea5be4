"""The design resistance of the soil from its friction and cohesion."""

from dataclasses import dataclass
from math import pi, tan

from calc.core import KN_M, Angle, Length, Q, Quantity, Solution, Stress, _, formula, in_unit, interpolate, named, table
from calc.soil.footing.inputs import FootingInputs
from calc.soil.kinds import SOILS
from calc.soil.norms import SNIP_BASES, SP22

RESISTANCE = (SP22("5.6.7", formula="5.7"), SNIP_BASES("2.41", confirmed=False))
BEARING_FACTORS = (SP22(table="5.5"), SNIP_BASES(table="4", confirmed=False))
SERVICE_FACTORS = (SP22(table="5.4"), SNIP_BASES(table="3", confirmed=False))


@dataclass(frozen=True)
class Soil:
    """Everything in the resistance that does not depend on the width."""

    factor: float
    M_gamma: float
    gamma_II: Quantity
    R_d: Stress


@formula("M_c", clause=BEARING_FACTORS)
def cohesion_factor(phi: Angle) -> float:
    """Bearing factors, by the formulas that the norm tabulates; in the bracket the angle is in radians."""
    return pi / (1 + (phi - pi / 2) * tan(phi))


@formula("M_q")
def depth_factor(M_c: float, phi: Angle) -> float:
    return 1 + M_c * tan(phi)


@formula("M_gamma")
def width_factor(M_c: float, phi: Angle) -> float:
    return M_c * tan(phi) / 4


@formula("k_R")
def common_factor(gamma_c1: float, gamma_c2: float, k: float) -> float:
    return gamma_c1 * gamma_c2 / k


@formula("R_d", "kPa", system=KN_M)
def depth_terms(M_q: float, d_1: Length, gamma_II_prime: Quantity, M_c: float, c: Stress) -> Stress:
    """The terms of the resistance that do not depend on the width."""
    return M_q * d_1 * gamma_II_prime + M_c * c


@formula("R_d", "kPa", system=KN_M)
def basement_terms(M_q: float, d_1: Length, d_b: Length, gamma_II_prime: Quantity, M_c: float, c: Stress) -> Stress:
    """The terms of the resistance that do not depend on the width."""
    return M_q * d_1 * gamma_II_prime + (M_q - 1) * d_b * gamma_II_prime + M_c * c


@formula("k_z", system=KN_M)
def wide_base_factor(b: Length, z_0: Length = Q(8, "m")) -> float:
    """Factor for a base 10 m wide or more."""
    return z_0 / b + 0.2


@formula("R", "kPa", system=KN_M, clause=RESISTANCE)
def design_resistance(k_R: float, M_gamma: float, k_z: float, b: Length, gamma_II: Quantity, R_d: Stress) -> Stress:
    """Design resistance of the soil."""
    return k_R * (M_gamma * k_z * b * gamma_II + R_d)


def describe_soil(s: Solution, i: FootingInputs) -> Soil:
    gamma_c1, gamma_c2 = _service_factors(s, i)
    title = _("Friction and cohesion from tests") if i.tested else _("Friction and cohesion from tables")
    k = s.state(title, k=1 if i.tested else 1.1, clause=RESISTANCE)
    factor = s.step(common_factor, gamma_c1, gamma_c2, k, title="")
    M_c = s.step(cohesion_factor, i.phi)
    M_q, M_gamma = s.step(depth_factor, M_c, i.phi, title=""), s.step(width_factor, M_c, i.phi, title="")
    above = i.gamma_II_prime
    if above is None:
        above = s.state(
            _("The soil above the base is taken to weigh the same as that under it"), gamma_II_prime=i.gamma_II
        )
    if i.d_b is None:
        R_d = s.step(depth_terms, M_q, i.d if i.d_1 is None else i.d_1, above, M_c, i.c)
    else:
        R_d = s.step(basement_terms, M_q, i.d_1, i.d_b, above, M_c, i.c)
    s.publish(M_gamma=M_gamma, M_q=M_q, M_c=M_c, gamma_c1=gamma_c1, gamma_c2=gamma_c2)
    return Soil(factor, M_gamma, i.gamma_II, R_d)


def resistance(s: Solution, soil: Soil, b: Length) -> Stress:
    if in_unit(b, "m") >= 10:
        k_z = s.step(wide_base_factor, b)
    else:
        k_z = s.state(_("Factor for a base under 10 m wide"), k_z=1)
    return s.step(design_resistance, soil.factor, soil.M_gamma, k_z, b, soil.gamma_II, soil.R_d)


def _row_of(i: FootingInputs) -> str:
    if i.I_L is not None:
        return "stiff-clay" if i.I_L <= 0.25 else "firm-clay" if i.I_L <= 0.5 else "soft-clay"
    if i.soil == "silty-sand":
        return "silty-sand" if i.saturated is False else "saturated-silty-sand"
    return "fine-sand" if i.soil == "fine-sand" else "sand"


def _service_factors(s: Solution, i: FootingInputs) -> tuple[float, float]:
    factors = table("soil/base_factors")
    row = factors.row(id=_row_of(i))
    if i.gamma_c1 is not None:
        gamma_c1 = s.override(_("Service factor of the soil"), i.gamma_c1)
    else:
        s.uses(factors)
        title = _("Service factor of the soil: {soil}", soil=SOILS[i.soil or ""])
        gamma_c1 = s.state(title, row["gamma_c1"], clause=SERVICE_FACTORS)
        if i.I_L is None:
            s.say(_("The sand is taken as dense or of medium density; for a loose one both factors are 1."))
    title = _("Service factor of the building")
    if i.gamma_c2 is not None:
        return gamma_c1, s.override(title, i.gamma_c2)
    if i.L_H is None:
        return gamma_c1, s.state(_("The building is taken as flexible"), gamma_c2=1, clause=SERVICE_FACTORS)
    s.uses(factors)
    # The table's two columns are for "1.5 or less" and "4 or more".
    ratio, points = named("lambda", min(max(i.L_H, 1.5), 4)), [(1.5, row["gamma_c2_short"]), (4, row["gamma_c2_long"])]
    return gamma_c1, interpolate(s, "gamma_c2", title, ratio, points, blame="L_H", clause=SERVICE_FACTORS)
