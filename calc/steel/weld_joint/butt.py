"""A full-penetration butt weld across a plate, square or oblique."""

from math import cos, sin

from calc.core import Angle, Force, Length, Moment, Solution, Stress, _, formula, named
from calc.loads.statics import rectangle_bending
from calc.steel.bending import reduced_stress
from calc.steel.butt_welds import BUTT_STRENGTHS, BUTT_WELD, untested_butt_strength
from calc.steel.grades import Steel, resistance
from calc.steel.joined_parts import acts
from calc.steel.norms import SNIP, SP16
from calc.steel.plate_stresses import worst_point
from calc.steel.weld_joint.figures import draw_butt
from calc.steel.weld_joint.inputs import INSPECTION, JointInputs

COMBINED = (SP16("14.1.15"), SNIP("11.4", confirmed=False))
_ADVICE = _("Take a thicker plate, run the weld off onto tabs, or test it by a physical method.")


@formula("l", "cm")
def oblique_length(b: Length, alpha: Angle) -> Length:
    """Length of the oblique weld."""
    return b / sin(alpha)


@formula("l_w", "cm", clause=BUTT_WELD)
def butt_length(l: Length, t: Length) -> Length:
    """Effective length, less the start and the crater."""
    return l - 2 * t


@formula("R_ws", "MPa", clause=BUTT_STRENGTHS)
def butt_shear_strength(R_y: Stress) -> Stress:
    """Design strength of the weld in shear."""
    return 0.58 * R_y


@formula("sigma_N", "MPa")
def mean_stress(N: Force, t: Length, l_w: Length) -> Stress:
    """Stress from the axial force."""
    return N / (t * l_w)


@formula("sigma_N", "MPa")
def oblique_stress(N: Force, alpha: Angle, t: Length, l_w: Length) -> Stress:
    """Stress across the weld."""
    return N * sin(alpha) / (t * l_w)


@formula("tau", "MPa")
def oblique_shear(N: Force, alpha: Angle, t: Length, l_w: Length) -> Stress:
    """Stress along the weld."""
    return N * cos(alpha) / (t * l_w)


@formula("sigma", "MPa")
def added(sigma_M: Stress, sigma_N: Stress) -> Stress:
    return sigma_M + sigma_N


@formula("sigma", "MPa")
def relieved(sigma_M: Stress, sigma_N: Stress) -> Stress:
    return sigma_M - sigma_N


@formula("tau_max", "MPa")
def peak_shear(tau: Stress) -> Stress:
    return 1.5 * tau


@formula("R", "MPa")
def reduced_limit(R_wy: Stress, gamma_c: float) -> Stress:
    return 1.15 * R_wy * gamma_c


def butt_joint(s: Solution, i: JointInputs, t: Length, steel: Steel, N: Force, Q: Force, M: Moment) -> None:
    s.heading(_("Butt weld"))
    l = s.step(oblique_length, i.b, i.alpha) if i.is_oblique else i.b
    if i.run_off:
        l_w = s.state(_("With run-off tabs the whole length counts"), named("l_w", l, "cm"), clause=BUTT_WELD)
    else:
        l_w = s.step(butt_length, l, t)
    if l_w.magnitude <= 0:
        raise i.error("b", _("the start and the crater take the whole weld; use run-off tabs or a wider plate"))

    edges = _normal_stresses(s, i, t, l_w, N, M)
    strengths = {}
    for sign, sigma in edges.items():
        if sign == "tension" and i.inspection == "visual":
            R_wy = s.step(untested_butt_strength, steel.R_y)
        else:
            title = _("In compression, or when tested, the weld is as strong as the steel")
            R_wy = s.state(title, R_wy=steel.R_y, clause=BUTT_STRENGTHS)
        caption = _("butt weld in tension") if sign == "tension" else _("butt weld in compression")
        s.check(f"butt_{sign}", caption, sigma, resistance.at(R_wy, i.gamma_c), clause=BUTT_WELD, advice=_ADVICE)
        strengths[sign] = R_wy

    if i.is_oblique or acts(Q):
        if i.is_oblique:
            peak = tau = s.step(oblique_shear, N, i.alpha, t, l_w)
        else:
            tau = s.step(mean_stress, Q, t, l_w, name="tau", title=_("Mean shear stress"))
            peak = peak_shear.at(tau)
        limit = resistance.at(s.step(butt_shear_strength, steel.R_y), i.gamma_c)
        s.check(
            "butt_shear", _("butt weld in shear"), peak, limit, clause=BUTT_STRENGTHS, advice=_("Take a thicker plate.")
        )
        s.publish(tau=tau)
        if edges:
            sign = max(edges, key=lambda sign: reduced_stress(edges[sign], tau).magnitude / strengths[sign].magnitude)
            stress, limit = reduced_stress.at(edges[sign], tau), reduced_limit.at(strengths[sign], i.gamma_c)
            s.check("butt_reduced", _("butt weld, reduced stress"), stress, limit, clause=COMBINED, advice=_ADVICE)
        if acts(N) and acts(Q):
            sigma_N, edge = mean_stress(N, t, l_w), named("sigma_max", edges[i.sign])
            stress = reduced_stress.at(*worst_point(s, sigma_N, edge, peak_shear(tau)))
            title, limit = (
                _("butt weld, reduced stress within its length"),
                reduced_limit.at(strengths[i.sign], i.gamma_c),
            )
            s.check("butt_reduced_inner", title, stress, limit, clause=COMBINED, advice=_ADVICE)

    s.figure(_("The butt joint"), draw_butt, i, t, N, Q, M)
    s.conclude(
        _("A full-penetration butt weld in a plate {t} thick; {inspection}.", t=t, inspection=INSPECTION[i.inspection])
    )
    s.publish(l_w=l_w)
    if edges:
        sign = max(edges, key=lambda sign: edges[sign].magnitude / strengths[sign].magnitude)
        s.publish(sigma=edges[sign], R_wy=strengths[sign])


def _normal_stresses(s: Solution, i: JointInputs, t: Length, l_w: Length, N: Force, M: Moment) -> dict[str, Stress]:
    """The stress at each edge that can govern, by its sign."""
    if i.is_oblique:
        return {i.sign: s.step(oblique_stress, N, i.alpha, t, l_w)}
    sigma_N = s.step(mean_stress, N, t, l_w) if acts(N) else None
    if not acts(M):
        return {} if sigma_N is None else {i.sign: sigma_N}
    sigma_M = s.step(rectangle_bending, M, t, l_w, name="sigma_M", title=_("Stress from the moment"))
    if sigma_N is None:
        return {"tension": sigma_M}
    edges = {i.sign: s.step(added, sigma_M, sigma_N, title=_("Stress at the more loaded edge"))}
    if i.sign == "compression" and sigma_M.magnitude > sigma_N.magnitude:
        edges["tension"] = s.step(relieved, sigma_M, sigma_N, name="sigma_t", title=_("Tension at the other edge"))
    return edges
