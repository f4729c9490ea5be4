"""The steel that a column needs, and the force that it carries with the bars adopted."""

from dataclasses import dataclass

from calc.concrete.rc_column.buckling import (
    METHOD,
    bounding_factors,
    long_term_factor,
    quick_load_factor,
    reinforced_factor,
)
from calc.concrete.rc_column.cage import Cage
from calc.concrete.rc_column.inputs import RcColumnInputs
from calc.concrete.strengths import SERVICE, Rebar, duration_factor, working_strength
from calc.core import Area, Force, Q, Solution, Stress, Text, _, at_most, formula, in_unit, named


@dataclass(frozen=True)
class Forces:
    N: Force
    N_l: Force
    share: float


@dataclass(frozen=True)
class Loading:
    """A force, with the strengths that hold for its duration. `R_b` includes the service factors."""

    id: str
    title: Text
    N: Force
    R_b: Stress
    R_sc: Stress
    mark: str = ""  # ends the symbols of a second loading


Cases = list[tuple[Loading, tuple[float, ...]]]


@formula("R_b_d", "MPa", clause=SERVICE)
def upright_strength(gamma_b: float, gamma_b3: float, R_b: Stress) -> Stress:
    """Strength of the concrete with its service factors."""
    return gamma_b * gamma_b3 * R_b


@formula("R_b_d", "MPa", clause=SERVICE)
def small_upright_strength(gamma_b: float, gamma_b3: float, gamma_b5: float, R_b: Stress) -> Stress:
    """Strength of the concrete with its service factors."""
    return gamma_b * gamma_b3 * gamma_b5 * R_b


@formula("alpha_s")
def steel_share(R_sc: Stress, A_s: Area, R_b: Stress, A: Area) -> float:
    """Force in the bars over the force in the concrete."""
    return R_sc * A_s / (R_b * A)


@formula("A_s_req", "cm**2", clause=METHOD)
def required_steel(N: Force, phi: float, R_b: Stress, A: Area, R_sc: Stress) -> Area:
    """Area of all the bars that strength requires."""
    return (N / phi - R_b * A) / R_sc


@formula("N_u", "kN", clause=METHOD)
def column_capacity(phi: float, R_b: Stress, A: Area, R_sc: Stress, A_s: Area) -> Force:
    """Capacity of the column."""
    return phi * (R_b * A + R_sc * A_s)


def _concrete(
    s: Solution, i: RcColumnInputs, gamma_b: float, R_b: Stress, larger_side: float, name: str = "R_b_d"
) -> Stress:
    if i.casting == "flat":
        return s.step(working_strength, gamma_b, R_b, name=name)
    if s.norm == "SNiP" and larger_side < 300:
        return s.step(small_upright_strength, gamma_b, 0.85, 0.85, R_b, name=name)
    return s.step(upright_strength, gamma_b, 0.85, R_b, name=name)


def required_area(
    s: Solution, i: RcColumnInputs, cage: Cage, A: Area, lambda_h: float, forces: Forces, R_b: Stress, steel: Rebar
) -> Cases:
    """Each loading with its buckling factor: one under СП, the two that bound it under СНиП."""
    N, N_l = forces.N, forces.N_l
    side = max(cage.b, cage.h)
    cases: Cases = []
    if s.norm == "SNiP":
        bounds = bounding_factors(s, i, cage, lambda_h, forces.share)
        whole = Loading("capacity", _("capacity"), N, _concrete(s, i, duration_factor(i), R_b, side), steel.R_sc)
        s.publish(A_s_req=_steel_for(s, whole, A, _agreed_factor(s, whole, A, *bounds)))
        s.publish(phi_b=bounds[0], phi_sb=bounds[1])
        return [(whole, bounds)]
    is_mixed = not at_most(N, N_l)
    if is_mixed:
        s.heading(_("Under the long-term force"), 2)
    phi = long_term_factor(s, i, lambda_h)
    R_long = _concrete(s, i, duration_factor(i), R_b, side)
    cases.append((Loading("capacity_long", _("capacity under the long-term force"), N_l, R_long, steel.R_sc), (phi,)))
    areas = [_steel_for(s, cases[0][0], A, phi)]
    if is_mixed:
        s.heading(_("Under the whole force as a short-term load"), 2)
        phi = quick_load_factor(s, lambda_h)
        R_short = _concrete(s, i, named("gamma_b1_st", 1), R_b, side, "R_b_st")
        R_sc = named("R_sc_st", steel.R_sc_short)
        cases.append((Loading("capacity", _("capacity under the whole force"), N, R_short, R_sc, "_st"), (phi,)))
        areas.append(_steel_for(s, cases[1][0], A, phi))
    s.publish(A_s_req=max(areas, key=lambda area: area.magnitude))
    return cases


def _agreed_factor(s: Solution, case: Loading, A: Area, phi_b: float, phi_sb: float) -> float:
    """φ depends on the steel and the steel on φ: the pair that agree is the root of a quadratic."""
    load = in_unit(case.N, "kN") / (in_unit(case.R_b, "kN/cm**2") * in_unit(A, "cm**2"))
    slope = 2 * (phi_sb - phi_b)
    if slope <= 0 or load >= 1.5 * phi_sb:
        alpha = load / phi_sb - 1
    else:
        alpha = 2 * (load - phi_b) / (phi_b + slope + ((phi_b - slope) ** 2 + 4 * slope * load) ** 0.5)
    title = _("The steel's share at which $phi$ and the required area agree, by successive trials")
    return reinforced_factor(s, phi_b, phi_sb, s.state(title, alpha_s=max(alpha, 0)))


def _steel_for(s: Solution, case: Loading, A: Area, phi: float) -> Area:
    area = s.step(required_steel, case.N, phi, case.R_b, A, case.R_sc, name=f"A_s_req{case.mark}")
    if area.magnitude > 0:
        return area
    s.say(_("The concrete alone carries this force; the bars follow from the detailing rules."))
    return Q(0, "cm**2", "A_s_req")


def check_capacity(s: Solution, cases: Cases, A: Area, A_s: Area) -> None:
    """Publishes the force, the factor and the capacity of the loading that governs."""
    outcomes = []
    for case, factors in cases:
        phi = factors[0]
        if len(factors) == 2:
            phi = reinforced_factor(s, phi, factors[1], s.step(steel_share, case.R_sc, A_s, case.R_b, A))
        N_u = s.step(column_capacity, phi, case.R_b, A, case.R_sc, A_s, name=f"N_u{case.mark}")
        advice = _("Take a larger section, a stronger concrete or more steel.")
        s.check(case.id, case.title, case.N, N_u, clause=METHOD, advice=advice)
        outcomes.append({"N_governing": case.N, "phi": phi, "N_u": N_u})
    s.publish(**max(outcomes, key=lambda each: each["N_governing"].magnitude / each["N_u"].magnitude))
