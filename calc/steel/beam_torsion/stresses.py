"""Normal and shear stress from bending with restrained torsion."""

from dataclasses import dataclass

from calc.core import (
    KN_M,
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
from calc.steel import lateral_buckling
from calc.steel.beam_sections import BeamSection
from calc.steel.beam_torsion import vlasov
from calc.steel.bending import bending_stress, shear_stress
from calc.steel.channels import Channel
from calc.steel.grades import resistance
from calc.steel.lateral_psi import Bracing
from calc.steel.norms import BEAMS_GUIDE, SNIP, SP16
from calc.steel.sectorial import Sectorial

NORMAL = (SP16("8.2.1", formula="43"), BEAMS_GUIDE("1.19", formula="4"))
SHEAR = BEAMS_GUIDE("1.19", formula="5")
STABILITY = (SP16("8.4.1", formula="70"), SNIP("5.15"))


@dataclass(frozen=True)
class Actions:
    """The loads, and what they cause in one section's beam. `B_0` is at the supports and `B_1` at midspan."""

    l: Length
    q: LineLoad
    F: Force
    M: Moment
    m: Quantity
    T: Moment
    k: Quantity
    u: float
    B_0: Quantity
    B_1: Quantity
    twist: vlasov.Twist


@formula("sigma_omega", "MPa")
def warping_stress(B: Quantity, W_omega: Quantity) -> Stress:
    return abs(B) / W_omega


@formula("sigma", "MPa")
def added_stress(sigma_x: Stress, sigma_omega: Stress) -> Stress:
    return sigma_x + sigma_omega


@formula("sigma", "MPa")
def opposed_stress(sigma_x: Stress, sigma_omega: Stress) -> Stress:
    return abs(sigma_x - sigma_omega)


@formula("sigma", "MPa")
def buckling_stress(sigma_x: Stress, phi_b: float, sigma_omega: Stress) -> Stress:
    return sigma_x / phi_b + sigma_omega


@formula("Q", "kN", system=KN_M)
def shear_force(q: LineLoad, l: Length, x: Length, F: Force) -> Force:
    """Shear force in that section."""
    return q * (l / 2 - x) + F / 2


@formula("S_f", "cm**3")
def outstand_moment(b: Length, t_f: Length, h_1: Length) -> Modulus:
    """First moment of half a flange."""
    return b * t_f * h_1 / 4


@formula("S_f", "cm**3")
def flange_moment(b: Length, t_f: Length, h_1: Length) -> Modulus:
    """First moment of a flange."""
    return b * t_f * h_1 / 2


@formula("tau_t", "MPa")
def free_torsion_stress(M_t: Moment, t: Length, I_t: Inertia) -> Stress:
    return abs(M_t) * t / I_t


@formula("tau_omega", "MPa")
def warping_shear_stress(M_omega: Moment, S_omega: Quantity, I_omega: Quantity, t: Length) -> Stress:
    return abs(M_omega) * S_omega / (I_omega * t)


def check_normal(
    s: Solution, section: BeamSection, sectorial: Sectorial, actions: Actions, R_y: Stress, gamma_c: float
) -> tuple[Stress, Stress, Stress]:
    """Returns the greatest stress, and the bending and the warping stress that add up at midspan.

    Between the support and midspan the sum has no higher peak, so those two sections are enough.
    """
    B_0, B_1 = actions.B_0, actions.B_1
    sigma_x = s.step(bending_stress, actions.M, section.W_x, name="sigma_x", title=_("Bending stress at midspan"))
    if isinstance(section, Channel):
        title = _("Warping stress at midspan, at the corner and at the toe")
        corner = s.step(warping_stress, B_1, sectorial.W_omega_1, name="sigma_omega_1", title=title)
        toe = s.step(warping_stress, B_1, sectorial.W_omega, name="sigma_omega_2")
        if B_1.magnitude >= 0:
            adding, opposing, title = corner, toe, _("The two add up at the corner and are opposed at the toe")
        else:
            adding, opposing, title = toe, corner, _("The two add up at the toe and are opposed at the corner")
        stresses = [
            s.step(added_stress, sigma_x, adding, name="sigma_a", title=title),
            s.step(opposed_stress, sigma_x, opposing, name="sigma_b"),
        ]
    else:
        adding = s.step(warping_stress, B_1, sectorial.W_omega, title=_("Warping stress at midspan"))
        stresses = [s.step(added_stress, sigma_x, adding, name="sigma_1", title=_("Their sum, at the tip of a flange"))]
    if B_0.magnitude:
        title = _("At a support there is warping stress alone")
        stresses.append(s.step(warping_stress, B_0, sectorial.W_omega, name="sigma_0", title=title))
    sigma = max(stresses, key=lambda stress: stress.magnitude)
    advice = _("Take a section with wider flanges, or reduce the eccentricity.")
    title = _("normal stress in bending with torsion")
    s.check("normal", title, sigma, resistance.at(R_y, gamma_c), clause=NORMAL, advice=advice)
    return named("sigma", sigma), sigma_x, adding


def check_shear(
    s: Solution, section: BeamSection, sectorial: Sectorial, I_t: Inertia, actions: Actions, R_s: Stress, gamma_c: float
) -> tuple[Stress, Stress]:
    """Returns the stress in the flange and in the web."""
    s.say(_("In each plate the peaks of the three kinds of shear stress are added, which is on the safe side."))
    first_moment = flange_moment if isinstance(section, Channel) else outstand_moment
    S_f = s.step(first_moment, section.b, section.t_f, sectorial.h_1)
    plates = (
        ("flange_shear", _("shear stress in the flange"), section.t_f, S_f, sectorial.S_omega),
        ("web_shear", _("shear stress in the web"), section.t_w, section.S_x, sectorial.S_omega_w),
    )
    advice, found = _("Take a section with thicker plates, or reduce the eccentricity."), []
    for id, title, t, S, S_omega in plates:
        x = _worst_section(actions, t, S, section.I_x, I_t, S_omega, sectorial.I_omega)
        s.state(_("The section with the greatest {what}", what=title), x)
        M_z = s.step(vlasov.total_torque, actions.m, actions.l, x, actions.T)
        M_omega = s.step(vlasov.warping_torque, actions.m, actions.T, actions.B_0, actions.k, actions.u, x)
        M_t = s.step(vlasov.free_torque, M_z, M_omega)
        shear = s.step(shear_force, actions.q, actions.l, x, actions.F)
        terms = [
            s.step(shear_stress, shear, S, section.I_x, t, name="tau_Q", title=_("Shear stresses from these forces")),
            s.step(free_torsion_stress, M_t, t, I_t),
        ]
        if S_omega is not None:
            terms.append(s.step(warping_shear_stress, M_omega, S_omega, sectorial.I_omega, t))
        found.append(s.total("tau", "", terms))
        s.check(id, title, found[-1], resistance.at(R_s, gamma_c), clause=SHEAR, advice=advice)
    return found[0], found[1]


def _worst_section(
    actions: Actions, t: Length, S: Modulus, I_x: Inertia, I_t: Inertia, S_omega: Quantity | None, I_omega: Quantity
) -> Length:
    twist, thickness = actions.twist, in_unit(t, "m")
    per_shear = in_unit(S, "m**3") / (in_unit(I_x, "m**4") * thickness)
    per_free = thickness / in_unit(I_t, "m**4")
    per_warping = 0.0 if S_omega is None else in_unit(S_omega, "m**4") / (in_unit(I_omega, "m**6") * thickness)

    def stress(x: float) -> float:
        M_omega, M_t = twist.torques(x)
        shear = shear_force.function(actions.q.magnitude, twist.l, x, actions.F.magnitude)
        return shear * per_shear + abs(M_t) * per_free + abs(M_omega) * per_warping

    return Q(max(twist.half(), key=stress), "m", "x")


def check_stability(
    s: Solution,
    section: BeamSection,
    bracing: Bracing,
    alpha_t: float,
    sigma_x: Stress,
    sigma_omega: Stress,
    R_y: Stress,
    gamma_c: float,
) -> float:
    if lateral_buckling.needs_no_check(s, section, bracing, R_y):
        return named("phi_b", 1.0)
    factor = lateral_buckling.torsion_factor(s.norm, section)
    differs = section.is_rolled and factor != float(alpha_t)
    if differs:
        title = _("For this check the norm sets its own factor on the torsion constant, in place of $alpha_t$")
        s.state(title, alpha_t_b=factor)
    phi_b = lateral_buckling.lateral_factor(s, section, bracing, R_y, suffix="_b" if differs else "")
    gamma_c = lateral_buckling.buckling_service_factor(s, phi_b, gamma_c)
    advice = _("Restrain the compressed flange at closer intervals, or take a wider flange.")
    stress, limit = buckling_stress.at(sigma_x, phi_b, sigma_omega), resistance.at(R_y, gamma_c)
    s.check("lateral", _("lateral stability"), stress, limit, clause=STABILITY, advice=advice)
    return phi_b
