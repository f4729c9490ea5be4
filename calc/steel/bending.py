"""Strength of a beam in elastic bending: normal, shear, local and reduced stress.

The stages take plain section properties, so they serve any section. `id` tells apart the checks of several sections.
"""

from calc.core import Force, Inertia, Length, Modulus, Moment, Solution, Stress, _, formula, sqrt
from calc.steel.grades import resistance
from calc.steel.norms import SNIP, SP16

BENDING = (SP16("8.2.1", formula="41"), SNIP("5.12", formula="28"))
SHEAR = (SP16("8.2.1", formula="42"), SNIP("5.12", formula="29"))
LOCAL = (SP16("8.2.2", formula="46"), SNIP("5.13", formula="31"))
SPREAD = (SP16("8.2.2", formula="48"), SNIP("5.13", formula="32"))
REDUCED = (SP16("8.2.1", formula="44"), SNIP("5.14*", formula="33"))


@formula("W_req", "cm**3")
def required_modulus(M: Moment, R_y: Stress, gamma_c: float) -> Modulus:
    """Required section modulus."""
    return M / (R_y * gamma_c)


@formula("sigma", "MPa")
def bending_stress(M: Moment, W: Modulus) -> Stress:
    return M / W


@formula("M_u", "kN*m")
def moment_capacity(W: Modulus, R_y: Stress, gamma_c: float) -> Moment:
    """Greatest moment that the section carries."""
    return W * R_y * gamma_c


@formula("tau", "MPa")
def shear_stress(Q: Force, S: Modulus, I: Inertia, t_w: Length) -> Stress:
    return Q * S / (I * t_w)


@formula("tau", "MPa")
def web_only_shear_stress(Q: Force, h_w: Length, t_w: Length) -> Stress:
    return 1.5 * Q / (h_w * t_w)


@formula("Q_u", "kN")
def shear_capacity(R_s: Stress, gamma_c: float, I: Inertia, t_w: Length, S: Modulus) -> Force:
    """Greatest shear force that the section carries."""
    return R_s * gamma_c * I * t_w / S


@formula("l_loc", "mm", clause=SPREAD)
def flange_spread_length(b: Length, t_f: Length) -> Length:
    """Length of web over which the force spreads."""
    return b + 2 * t_f


@formula("l_loc", "mm", clause=SPREAD)
def spread_length(b: Length, t_f: Length, r: Length) -> Length:
    """Length of web over which the force spreads."""
    return b + 2 * (t_f + r)


@formula("l_loc", "mm", clause=SPREAD)
def end_spread_length(b: Length, t_f: Length, r: Length) -> Length:
    """Length of web over which the force spreads, one way only at the end of the beam."""
    return b + t_f + r


@formula("sigma_loc", "MPa")
def local_stress(F: Force, l_loc: Length, t_w: Length) -> Stress:
    return F / (l_loc * t_w)


@formula("sigma_x", "MPa")
def web_edge_stress(M: Moment, h_ef: Length, I: Inertia) -> Stress:
    """Stresses at the edge of the web."""
    return M * h_ef / (2 * I)


@formula("S_f", "cm**3")
def moment_beyond_web(S_x: Modulus, t_w: Length, h_ef: Length) -> Modulus:
    """First moment of the part beyond the edge of the web."""
    return S_x - t_w * h_ef**2 / 8


@formula("sigma_red", "MPa")
def reduced_stress(sigma_x: Stress, tau_xy: Stress) -> Stress:
    """Reduced stress."""
    return sqrt(sigma_x**2 + 3 * tau_xy**2)


@formula("sigma_red", "MPa")
def reduced_stress_with_local(sigma_x: Stress, sigma_y: Stress, tau_xy: Stress) -> Stress:
    """Reduced stress."""
    return sqrt(sigma_x**2 - sigma_x * sigma_y + sigma_y**2 + 3 * tau_xy**2)


@formula("R", "MPa")
def reduced_resistance_snip(R_y: Stress, gamma_c: float) -> Stress:
    return 1.15 * R_y * gamma_c


@formula("R", "MPa")
def reduced_resistance_sp(R_y: Stress, gamma_c: float) -> Stress:
    return R_y * gamma_c / 0.87


@formula("f_u", "mm")
def deflection_limit(l: Length, n_0: float) -> Length:
    """Limit of the deflection."""
    return l / n_0


def check_bending(s: Solution, M: Moment, W: Modulus, R_y: Stress, gamma_c: float, id: str = "bending") -> Stress:
    stress, advice = bending_stress.at(M, W), _("Take a section with a larger section modulus, or a stronger steel.")
    s.check(id, _("strength in bending"), stress, resistance.at(R_y, gamma_c), clause=BENDING, advice=advice)
    return stress.value


def check_shear(
    s: Solution, Q: Force, S: Modulus, I: Inertia, t_w: Length, R_s: Stress, gamma_c: float, id: str = "shear"
) -> Stress:
    stress, advice = shear_stress.at(Q, S, I, t_w), _("Take a section with a thicker web.")
    s.check(id, _("strength in shear"), stress, resistance.at(R_s, gamma_c), clause=SHEAR, advice=advice)
    return stress.value


def check_end_shear(
    s: Solution, Q: Force, h_w: Length, t_w: Length, R_s: Stress, gamma_c: float, id: str = "end_shear"
) -> Stress:
    """At the support of a simple span, where the flanges do not work."""
    stress, advice = web_only_shear_stress.at(Q, h_w, t_w), _("Take a section with a thicker web.")
    title = _("shear at the support, without the flanges")
    s.check(id, title, stress, resistance.at(R_s, gamma_c), clause=SHEAR, advice=advice)
    return stress.value


def check_local_stress(
    s: Solution, F: Force, l_loc: Length, t_w: Length, R_y: Stress, gamma_c: float, id: str = "local"
) -> Stress:
    """Under a force with no stiffener. `l_loc` is from `spread_length`, whose `r` is the weld leg of a girder."""
    stress, advice = local_stress.at(F, l_loc, t_w), _("Put a stiffener under the force, or lengthen its bearing.")
    s.check(id, _("local stress in the web"), stress, resistance.at(R_y, gamma_c), clause=LOCAL, advice=advice)
    return stress.value


def web_edge_stresses(
    s: Solution, M: Moment, Q: Force, h_ef: Length, S_x: Modulus, I: Inertia, t_w: Length
) -> tuple[Stress, Stress]:
    """σ_x and τ_xy where the web, `h_ef` deep, meets a flange of a section symmetric about x."""
    S_f = s.step(moment_beyond_web, S_x, t_w, h_ef)
    return s.step(web_edge_stress, M, h_ef, I), s.step(shear_stress, Q, S_f, I, t_w, name="tau_xy")


def check_reduced_stress(
    s: Solution,
    sigma_x: Stress,
    tau_xy: Stress,
    R_y: Stress,
    gamma_c: float,
    sigma_y: Stress | None = None,
    id: str = "reduced",
) -> Stress:
    """`sigma_y` is the local stress; it has the sign of `sigma_x` where both compress."""
    if sigma_y is None:
        stress = s.step(reduced_stress, sigma_x, tau_xy)
    else:
        stress = s.step(reduced_stress_with_local, sigma_x, sigma_y, tau_xy)
    limit = (reduced_resistance_snip if s.norm == "SNiP" else reduced_resistance_sp).at(R_y, gamma_c)
    advice = _("Take a section with a thicker web.")
    s.check(id, _("reduced stress in the web"), stress, limit, clause=REDUCED, advice=advice)
    return stress


def check_deflection(s: Solution, f: Length, f_u: Length, id: str = "deflection") -> None:
    s.check(id, _("deflection"), f, f_u, advice=_("Take a section with a larger moment of inertia."))
