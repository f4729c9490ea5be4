"""The girder as a beam: forces with its own weight, strength, deflections and fatigue of the bottom flange."""

from dataclasses import dataclass

from calc.core import (
    KN_M,
    Area,
    Density,
    Force,
    Inertia,
    Length,
    LineLoad,
    Modulus,
    Moment,
    Q,
    Quantity,
    Solution,
    Stress,
    _,
    formula,
    in_unit,
    named,
)
from calc.frame.crane_girder import rolling
from calc.frame.crane_girder.brake import Walkway
from calc.frame.crane_girder.inputs import CraneGirderInputs
from calc.frame.crane_girder.loads import CraneForces, show_position
from calc.frame.crane_girder.section import Section
from calc.loads.norms import DEFLECTION_LIMITS, SNIP_LOADS, SP20
from calc.steel import bending
from calc.steel.beam_sections import FLANGE, welded_outstand_slenderness
from calc.steel.biaxial_bending import ELASTIC, biaxial_stress
from calc.steel.grades import Steel, resistance, shear_strength
from calc.steel.norms import GRAVITY, SNIP, SP16, STEEL_DENSITY, E

_SWAY = (SP20("Д.2", confirmed=False), SNIP_LOADS("10.12", confirmed=False))
_REDUCED = (SP20("9.19", confirmed=False), SNIP_LOADS("1.7", confirmed=False))
_FATIGUE = (SP16("12.1.2", formula="170"), SNIP("9.2*", confirmed=False))


@dataclass(frozen=True)
class Duty:
    """What does not depend on the plates. `sum_F_y` and `sum_T_y` load the influence line of the deflection."""

    i: CraneGirderInputs
    forces: CraneForces
    walkway: Walkway
    n_0: float
    sum_F_y: Force
    sum_T_y: Force
    k_v: float
    R_a: Stress


@dataclass(frozen=True)
class Girder:
    duty: Duty
    section: Section
    top: Steel
    web: Steel
    bottom: Steel
    k_g: float
    M: Moment
    Q: Force
    M_n: Moment

    def envelope(self, x: float) -> tuple[float, float]:
        """The design moment and shear force in kN and metres."""
        forces = self.duty.forces
        M, Q = forces.envelope.at(x)
        return forces.k * self.k_g * M, forces.k * self.k_g * Q


@formula("q", "kN/m", system=KN_M)
def steady_load(gamma_n: float, rho: Density, A: Area, m_r: Quantity, g: Quantity, q_0: LineLoad) -> LineLoad:
    """Load from the girder, with a tenth more for its stiffeners, from the rail and from the walkway."""
    return gamma_n * (1.05 * (1.1 * rho * A + m_r) * g + q_0)


@formula("k_g", system=KN_M)
def weight_allowance(q: LineLoad, B: Length, M_c: Moment) -> float:
    """Allowance for own weight and the walkway."""
    return 1 + q * B**2 / (8 * M_c)


@formula("M_max", "kN*m")
def total_moment(k_g: float, M_c: Moment) -> Moment:
    """Design moment and shear force."""
    return k_g * M_c


@formula("Q_max", "kN")
def total_shear(k_g: float, Q_c: Force) -> Force:
    return k_g * Q_c


@formula("M_n", "kN*m")
def single_crane_moment(gamma_n: float, k_g: float, M_1: Moment) -> Moment:
    """Characteristic moment from one crane."""
    return gamma_n * k_g * M_1


@formula("f", "mm")
def wheel_deflection(k: float, sum_F_y: Force, B: Length, E: Stress, I: Inertia) -> Length:
    return k * sum_F_y * B**3 / (48 * E * I)


@formula("k_n")
def deflection_factor(gamma_n: float, k_g: float) -> float:
    """Factor on the characteristic wheel loads."""
    return gamma_n * k_g


@formula("R_a", "MPa", clause=_FATIGUE)
def fatigue_limit(alpha: float, R_v: Stress, rho: float) -> Stress:
    """Greatest stress of a cycle."""
    return alpha * R_v * 2.5 / (1.5 - rho)


@formula("sigma", "MPa")
def cyclic_stress(k_v: float, M_n: Moment, W_2: Modulus) -> Stress:
    return k_v * M_n / W_2


def service_duty(s: Solution, i: CraneGirderInputs, forces: CraneForces, walkway: Walkway) -> Duty:
    l, group, title = in_unit(i.B, "m"), i.group_number, _("Span over the limit deflection")
    s.say(_("One crane counts. The ordinate for the deflection at midspan is 3ξ − 4ξ³, where ξ is the distance from a "
            "wheel to the nearer support over the span."))  # fmt: skip
    position = rolling.greatest_deflection(forces.single, l)
    sum_F_y = show_position(s, _("Wheels for the greatest deflection"), position, "sum_F_y", "")
    position = rolling.greatest_deflection(forces.braking, l)
    sum_T_y = show_position(s, _("Braking forces for the greatest deflection"), position, "sum_T_y", "")
    if i.n_0 is None:
        n_0 = s.state(title, n_x={7: 500, 8: 600}.get(group, 400), clause=DEFLECTION_LIMITS)
    else:
        n_0 = s.override(title, i.n_0)
    title = _("Share of the crane's load that counts for fatigue")
    k_v = s.state(title, k_v={7: 0.6, 8: 0.7}.get(group, 0.5), clause=_REDUCED)
    title = _("Factor for the number of cycles")
    alpha = s.state(title, alpha=0.77 if i.is_heavy else 1.1, clause=(SP16("12.2"), _FATIGUE[1]))
    title = _("Fatigue strength of a tensioned flange near stiffeners (group 5); the cycle starts from no stress")
    R_v, rho = s.state(title, R_v=Q(60, "MPa"), rho_v=0.0, clause=(SP16(table="35"), _FATIGUE[1]))
    return Duty(i, forces, walkway, n_0, sum_F_y, sum_T_y, k_v, s.step(fatigue_limit, alpha, R_v, rho))


def load_girder(s: Solution, duty: Duty, section: Section, steels: tuple[Steel, Steel, Steel]) -> Girder:
    i, forces = duty.i, duty.forces
    page = s if i.k_self is None else Solution(s.norm)
    m_r = page.state(_("Mass of a metre of the rail"), m_r=forces.rail["m"])
    q = page.step(steady_load, i.gamma_n, STEEL_DENSITY, section.A, m_r, GRAVITY, duty.walkway.q_0)
    k_g = page.step(weight_allowance, q, i.B, forces.M)
    if i.k_self is not None:
        if k_g > i.k_self + 0.005:
            s.warn(_("The weights of this girder and its walkway call for $k_g$ = {k}, more than is given.", k=k_g))
        k_g = s.override(_("Allowance for own weight and the walkway"), i.k_self)
    M, Q_max = s.step(total_moment, k_g, forces.M), s.step(total_shear, k_g, forces.Q)
    return Girder(duty, section, *steels, k_g, M, Q_max, s.step(single_crane_moment, i.gamma_n, k_g, forces.M_1))


def check_strength(s: Solution, g: Girder, W_y: Modulus) -> None:
    i, p = g.duty.i, g.section.plates
    top, limit = biaxial_stress.at(g.M, g.section.W_1, g.duty.forces.M_y, W_y), resistance.at(g.top.R_y, i.gamma_c)
    advice = _("Take a larger top flange or a deeper web.")
    s.check("top", _("strength of the top flange"), top, limit, clause=ELASTIC, advice=advice)
    bottom, limit = bending.bending_stress.at(g.M, g.section.W_2), resistance.at(g.bottom.R_y, i.gamma_c)
    advice = _("Take a larger bottom flange or a deeper web.")
    s.check("bottom", _("strength of the bottom flange"), bottom, limit, clause=bending.BENDING, advice=advice)
    tau = bending.check_end_shear(s, g.Q, p.h_w, p.t_w, s.step(shear_strength, g.web.R_y), i.gamma_c)
    actual, title = (
        welded_outstand_slenderness.at(p.b_f1, p.t_w, p.t_f1, g.top.R_y, E),
        _("stability of the compressed flange"),
    )
    limit, advice = named("lambda_bar_uf", 0.5), _("Take a narrower and thicker flange.")
    s.check("flange", title, actual, limit, clause=FLANGE, advice=advice, detailing=True)
    s.say(_("The brake beam holds the compressed flange along its length, so the girder cannot buckle sideways."))
    s.publish(sigma_top=top.value, sigma_bot=bottom.value, tau=tau)


def sway_ratio(i: CraneGirderInputs) -> int:
    return 2000 if i.is_heavy else 1000 if i.group_number > 3 else 500


def check_service(s: Solution, g: Girder, I_y: Inertia) -> None:
    duty, i = g.duty, g.duty.i
    f = wheel_deflection.at(s.step(deflection_factor, i.gamma_n, g.k_g), duty.sum_F_y, i.B, E, g.section.I_x)
    advice = _("Take a section with a larger moment of inertia.")
    limit, clause = bending.deflection_limit.at(i.B, duty.n_0), DEFLECTION_LIMITS if i.n_0 is None else None
    s.check("deflection", _("vertical deflection"), f, limit, clause=clause, advice=advice)
    n_0 = s.state(_("Span over the limit of the horizontal deflection"), n_y=float(sway_ratio(i)), clause=_SWAY)
    f_y, limit = wheel_deflection.at(i.gamma_n, duty.sum_T_y, i.B, E, I_y), bending.deflection_limit.at(i.B, n_0)
    s.check("sway", _("horizontal deflection"), f_y, limit, clause=_SWAY, advice=_("Take a wider brake beam."))
    stress, advice = cyclic_stress.at(duty.k_v, g.M_n, g.section.W_2), _("Take a larger bottom flange or a deeper web.")
    s.check("fatigue", _("fatigue of the bottom flange"), stress, duty.R_a, clause=_FATIGUE, advice=advice)
    s.publish(f_y=f_y.value, f=f.value, sigma_v=stress.value)
