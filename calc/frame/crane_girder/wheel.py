"""The web under a wheel: local stress, its sums with the stresses of the beam, and fatigue."""

from dataclasses import dataclass

from calc.core import (
    Force,
    Inertia,
    Length,
    Moment,
    Q,
    Quantity,
    Solution,
    Stress,
    _,
    formula,
    in_unit,
    sqrt,
)
from calc.frame.crane_girder.strength import Duty, Girder
from calc.steel import bending
from calc.steel.grades import resistance, shear_strength
from calc.steel.norms import SNIP, SP16
from calc.steel.web_formulas import mean_shear_stress

_CRANE_WEB = (SP16("8.3.3"), SNIP("13.34*", confirmed=False))
_FATIGUE = (SP16("12.2", formula="173"), SNIP("13.35*", confirmed=False))
_SPREAD = (SP16("8.2.2", confirmed=False), _CRANE_WEB[1])
RAIL_TORSION = {"КР70": 253, "КР80": 387, "КР100": 765, "КР120": 1310, "КР140": 2130}  # cm⁴, unconfirmed
WEB_FATIGUE = Q(75, "MPa", "R_v_w")
_THICKER = _("Take a section with a thicker web.")
_LESS_TWIST = _("Take a thicker web and top flange, or set the stiffeners closer.")
_STATIONS = 12  # in half the span
_REDUCED_TITLES = {  # the summary must tell these checks apart
    "reduced": _("reduced stress at the top edge of the web"),
    "reduced_bottom": _("reduced stress at the bottom edge of the web"),
    "reduced_top": _("reduced stress at the top edge of the web, beside a wheel"),
    "wheel_reduced": _("reduced stress at the top of the web under heavy-duty cranes"),
}


@dataclass(frozen=True)
class Wheel:
    F: Force
    l_ef: Length
    sigma_loc: Stress


@formula("F", "kN")
def wheel_force(gamma_n: float, gamma_f: float, gamma_f1: float, F_n: Force) -> Force:
    """Force of one wheel."""
    return gamma_n * gamma_f * gamma_f1 * F_n


@formula("I_1", "cm**4")
def rail_and_flange(I_r: Inertia, b_f1: Length, t_f1: Length) -> Inertia:
    """Sum of the moments of inertia of the rail and the flange."""
    return I_r + b_f1 * t_f1**3 / 12


@formula("l_ef", "cm", clause=_SPREAD)
def wheel_spread(I_1: Inertia, t_w: Length) -> Length:
    """Length of web over which the force spreads."""
    return 3.25 * (I_1 / t_w) ** (1 / 3)


@formula("sigma_x", "MPa")
def edge_stress(M: Moment, y: Length, I_x: Inertia) -> Stress:
    return M * y / I_x


@formula("I_f", "cm**4")
def torsion_inertia(I_t: Inertia, b_f1: Length, t_f1: Length) -> Inertia:
    """Torsion constant of the rail and the flange."""
    return I_t + b_f1 * t_f1**3 / 3


@formula("M_t", "kN*cm", clause=_CRANE_WEB)
def local_torque(F: Force, e: Length, gamma_n: float, gamma_f: float, T_n: Force, h_r: Length) -> Moment:
    """Torque from the offset of the wheel and from its side force."""
    return F * e + 0.75 * gamma_n * gamma_f * T_n * h_r


@formula("M_t_v", "kN*cm")
def offset_torque(F: Force, e: Length) -> Moment:
    return F * e


@formula("sigma_fy", "MPa", clause=_CRANE_WEB)
def web_bending_sp(M_t: Moment, t_w: Length, I_f: Inertia, a: Length, h_w: Length) -> Stress:
    """Stress from the bending of the web by the torque."""
    return M_t * t_w * a / (0.75 * I_f * h_w)


@formula("sigma_fy", "MPa", clause=_CRANE_WEB)
def web_bending_snip(M_t: Moment, t_w: Length, I_f: Inertia) -> Stress:
    """Stress from the bending of the web by the torque."""
    return 2 * M_t * t_w / I_f


@formula("sigma", "MPa")
def stress_along(sigma_x: Stress, sigma_loc: Stress) -> Stress:
    return sigma_x + 0.25 * sigma_loc


@formula("sigma", "MPa")
def stress_across(sigma_loc: Stress, sigma_fy: Stress) -> Stress:
    return sigma_loc + sigma_fy


@formula("tau", "MPa")
def summed_shear(tau_xy: Stress, sigma_loc: Stress, sigma_fy: Stress) -> Stress:
    return tau_xy + 0.3 * sigma_loc + 0.25 * sigma_fy


@formula("tau_1", "MPa")
def shear_with_local(tau_xy: Stress, sigma_loc: Stress) -> Stress:
    return tau_xy + 0.3 * sigma_loc


@formula("sigma", "MPa")
def fatigue_stress(sigma_x: Stress, tau_xy: Stress, sigma_loc: Stress, sigma_fy: Stress) -> Stress:
    return 0.5 * sqrt(sigma_x**2 + 0.36 * tau_xy**2) + 0.4 * sigma_loc + 0.5 * sigma_fy


@formula("M_v", "kN*m")
def cyclic_moment(k_v: float, M_n: Moment) -> Moment:
    return k_v * M_n


@formula("Q_v", "kN")
def cyclic_shear(k_v: float, gamma_n: float, k_g: float, Q_1: Force) -> Force:
    """Forces and stresses of the cycle."""
    return k_v * gamma_n * k_g * Q_1


def offset(duty: Duty) -> Length:
    return Q(15 if duty.i.norm == "SNiP" else 0.2 * in_unit(duty.forces.rail["b_1"], "mm"), "mm", "e")


def check_local_stress(s: Solution, g: Girder) -> Wheel:
    i, forces, p = g.duty.i, g.duty.forces, g.section.plates
    F = s.step(wheel_force, i.gamma_n, forces.gamma_f, forces.gamma_f1, forces.F_n)
    I_r = s.state(_("Rail {name}, held by clamps", name=forces.rail["rail"]), I_r=forces.rail["I_x"])
    l_ef = s.step(wheel_spread, s.step(rail_and_flange, I_r, p.b_f1, p.t_f1), p.t_w)
    stress = s.step(bending.local_stress, F, l_ef, p.t_w, title=_("Local stress under the wheel"))
    limit = resistance.at(g.web.R_y, i.gamma_c)
    s.check("local", _("local stress in the web"), stress, limit, clause=bending.LOCAL, advice=_THICKER)
    s.publish(l_ef=l_ef, sigma_loc=stress)
    return Wheel(F, l_ef, stress)


def _worst_section(
    s: Solution, g: Girder, y: Length, S: Quantity, sigma_loc: float, share: float
) -> tuple[Moment, Force]:
    """Where the reduced stress peaks at `y` from the axis. `share` is 1 if the wheel adds to σ_x and τ."""
    per_M = in_unit(y, "m") / in_unit(g.section.I_x, "m**4") / 1e3
    per_Q = in_unit(S, "m**3") / in_unit(g.section.I_x, "m**4") / in_unit(g.section.plates.t_w, "m") / 1e3
    if share:
        per_Q = 1e3 / (g.section.plates.millimetres[0] * g.section.plates.millimetres[1])

    def reduced(x: float) -> float:
        M, Q = g.envelope(x)
        sigma, tau = M * per_M + share * 0.25 * sigma_loc, Q * per_Q + share * 0.3 * sigma_loc
        return float(bending.reduced_stress_with_local.function(sigma, sigma_loc, tau))

    places = [in_unit(g.duty.i.B, "m") * k / (2 * _STATIONS) for k in range(_STATIONS + 1)]
    x = max([*places, g.duty.forces.x_M], key=reduced)
    moment, shear = g.envelope(x)
    title = _("The worst section and the ordinates of the envelopes there, with the girder's weight")
    return s.state(title, x=Q(x, "m"), M=Q(moment, "kN*m"), Q=Q(shear, "kN"))[1:]


def _check_reduced(s: Solution, g: Girder, id: str, sigma: Stress, tau: Stress, sigma_loc: Stress | None) -> None:
    bending.check_reduced_stress(s, sigma, tau, g.web.R_y, g.duty.i.gamma_c, sigma_loc, id)
    s.checks[-1].title = _REDUCED_TITLES[id]


def check_web_edges(s: Solution, g: Girder, wheel: Wheel) -> None:
    section, t_w = g.section, g.section.plates.t_w
    edges = [
        ("reduced", _("Top edge of the web"), section.h_c, section.S_1, wheel.sigma_loc),
        ("reduced_bottom", _("Bottom edge of the web"), section.z, section.S_2, None),
    ]
    if section.h_c.magnitude > section.z.magnitude:
        edges.append(("reduced_top", _("Top edge of the web, beside a wheel"), section.h_c, section.S_1, None))
    for id, title, y, S, sigma_loc in edges:
        s.heading(title, 2)
        M, Q_x = _worst_section(s, g, y, S, 0 if sigma_loc is None else sigma_loc.magnitude, 0)
        sigma = s.step(edge_stress, M, y, section.I_x)
        tau = s.step(bending.shear_stress, Q_x, S, section.I_x, t_w, name="tau_xy")
        _check_reduced(s, g, id, sigma, tau, sigma_loc)


def check_heavy_duty(s: Solution, g: Girder, wheel: Wheel, a: Length) -> None:
    """Under cranes of groups 7К and 8К the torsion of the top flange counts, and so does fatigue of the web."""
    i, forces, section, p = g.duty.i, g.duty.forces, g.section, g.section.plates
    R_y, sigma_loc = g.web.R_y, wheel.sigma_loc
    s.heading(_("Top of the web under cranes of groups 7К and 8К"), 2)
    I_t = Q(RAIL_TORSION[forces.rail["rail"]], "cm**4", "I_t")
    s.state(_("Torsion constant of the rail (unconfirmed)"), I_t)
    I_f = s.step(torsion_inertia, I_t, p.b_f1, p.t_f1)
    title = _("Offset of the wheel") if i.norm == "SNiP" else _("Offset of the wheel, a fifth of the rail's foot")
    e = s.state(title, offset(g.duty), clause=_CRANE_WEB)
    web_bending, sizes = (web_bending_snip, ()) if i.norm == "SNiP" else (web_bending_sp, (a, p.h_w))
    h_r = s.state(_("Height of the rail"), h_r=forces.rail["h"])
    M_t = s.step(local_torque, wheel.F, e, i.gamma_n, forces.gamma_f, forces.T_n, h_r)
    sigma_fy = s.step(web_bending, M_t, p.t_w, I_f, *sizes)
    sigma_x = s.step(edge_stress, g.M, section.h_c, section.I_x, title=_("The greatest stresses of the beam"))
    tau = s.step(mean_shear_stress, g.Q, p.h_w, p.t_w, name="tau_xy", title="")
    limit = resistance.at(R_y, i.gamma_c)
    sums = (
        ("along", _("stress along the top of the web"), stress_along.at(sigma_x, sigma_loc), limit),
        ("across", _("stress across the top of the web"), stress_across.at(sigma_loc, sigma_fy), limit),
        ("shear", _("shear at the top of the web"), summed_shear.at(tau, sigma_loc, sigma_fy),
         resistance.at(shear_strength(R_y), i.gamma_c)),
    )  # fmt: skip
    for id, title, stress, capacity in sums:
        advice = _THICKER if id == "along" else _LESS_TWIST  # a thicker web alone takes more of the torque
        s.check(f"wheel_{id}", title, stress, capacity, clause=_CRANE_WEB, advice=advice)
    M, Q_x = _worst_section(s, g, section.h_c, section.S_1, sigma_loc.magnitude, 1)
    sigma_1 = s.step(stress_along, s.step(edge_stress, M, section.h_c, section.I_x), sigma_loc, name="sigma_1")
    tau_1 = s.step(shear_with_local, s.step(mean_shear_stress, Q_x, p.h_w, p.t_w, name="tau_xy", title=""), sigma_loc)
    _check_reduced(s, g, "wheel_reduced", sigma_1, tau_1, sigma_loc)

    s.heading(_("Fatigue of the top of the web"), 2)
    s.say(_("One crane counts, with its reduced load. Its greatest moment and shear force are taken together."))
    F = s.step(wheel_force, i.gamma_n, g.duty.k_v, forces.gamma_f1, forces.F_n, name="F_v")
    Q_v = s.step(cyclic_shear, g.duty.k_v, i.gamma_n, g.k_g, forces.Q_1)
    stress = fatigue_stress.at(
        s.step(edge_stress, s.step(cyclic_moment, g.duty.k_v, g.M_n), section.h_c, section.I_x, name="sigma_x_v"),
        s.step(mean_shear_stress, Q_v, p.h_w, p.t_w, name="tau_xy_v", title=""),
        s.step(bending.local_stress, F, wheel.l_ef, p.t_w, name="sigma_loc_v"),
        s.step(web_bending, s.step(offset_torque, F, e), p.t_w, I_f, *sizes, name="sigma_fy_v", title=""),
    )
    limit = s.state(_("Fatigue strength of the compressed top of a welded web"), WEB_FATIGUE, clause=_FATIGUE)
    s.check("web_fatigue", _("fatigue of the web"), stress, limit, clause=_FATIGUE, advice=_LESS_TWIST)
    s.publish(sigma_fy=sigma_fy, sigma_v_w=stress.value)
