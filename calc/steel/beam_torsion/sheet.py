"""A simply supported beam under a load that misses its shear centre: bending with restrained torsion."""

from functools import partial

from calc.core import (
    KN_M,
    Column,
    Force,
    Formula,
    InputError,
    Length,
    LineLoad,
    Moment,
    Q,
    Quantity,
    Solution,
    Text,
    _,
    at_most,
    formula,
    in_unit,
    named,
    select,
    sheet,
)
from calc.loads.factors import factored_force, factored_load
from calc.steel.beam_sections import BeamSection, beam_steel, check_elastic_flange, show_beam_section
from calc.steel.beam_torsion import stresses, vlasov
from calc.steel.beam_torsion.figures import draw_sectorial, draw_span
from calc.steel.beam_torsion.inputs import EXAMPLE, SUPPORTS, TorsionInputs
from calc.steel.beam_torsion.omissions import weigh_omissions
from calc.steel.beam_torsion.screening import promising
from calc.steel.bending import check_end_shear
from calc.steel.channels import Channel
from calc.steel.grades import shear_strength
from calc.steel.i_sections import from_dimensions, web_depth
from calc.steel.lateral_psi import free_span, span_bracing
from calc.steel.norms import E
from calc.steel.sectorial import G, Sectorial, sectorial_properties, shape_factor, torsion_constant, torsion_parameter

_SMALL_TWIST = Q(0.1, "rad")
_PARAMETER_RANGE = (0.01, 300)  # of k l / 2: below, the formulas lose their digits; above, they overflow


@formula("M_max", "kN*m", system=KN_M)
def midspan_moment(q: LineLoad, l: Length, F: Force) -> Moment:
    """Bending moment at midspan."""
    return q * l**2 / 8 + F * l / 4


@formula("Q_max", "kN", system=KN_M)
def support_shear(q: LineLoad, l: Length, F: Force) -> Force:
    """Shear force at the support."""
    return q * l / 2 + F / 2


@formula("e_0", "mm")
def from_shear_centre(e: Length, d: Length) -> Length:
    """Eccentricity from the shear centre."""
    return e + d


@sheet("beam-torsion", _("Beam in bending with torsion"), TorsionInputs, EXAMPLE)
def beam_torsion(s: Solution, i: TorsionInputs) -> None:
    s.heading(_("Loads and internal forces"))
    s.say(
        _(
            "The beam is simply supported. Its end sections cannot twist and are {kind}. The loads are on the top "
            "flange and include the weight of the beam.",
            kind=SUPPORTS[i.warping],
        )
    )
    q = (
        s.state(_("There is no uniform load"), q_d=Q(0, "kN/m"))
        if i.q is None
        else s.step(factored_load, i.gamma_n, i.q)
    )
    if i.F is None:
        F = s.state(_("There is no point load"), F_d=Q(0, "kN"))
    else:
        F = s.step(factored_force, i.gamma_n, i.F, name="F_d")
    M = s.step(midspan_moment, q, i.l, F)
    verify = partial(_verify, i=i, q=q, F=F, M=M)

    s.heading(_("Section and steel"))
    section: BeamSection
    if dimensions := i.dimensions:
        section = from_dimensions(s, dimensions, bending=True)
    elif isinstance(i.section, str):
        section = i.find(i.section)
    else:
        selection = select(s, promising(i, q, F, M), verify)
        section = selection.best
        s.say(
            _(
                "The sections of {catalogue} are tried from the lightest up, with all the checks below.",
                catalogue=section.catalogue,
            )
        )
        selection.show(s, [Column(_("Section")), Column(_("Mass"), "kg/m")], lambda each: [each.name, each.mass])
    show_beam_section(s, section, "I_x", "W_x", "S_x", "I_y", "W_y")
    verify(s, section)
    weigh_omissions(s, i, section, q, F, M)

    s.conclude(
        _(
            "{section}: normal stress {sigma}; twist {theta}.",
            section=section.title, sigma=s.results["sigma"], theta=named(None, s.results["theta_max"], "deg"),
        )
    )  # fmt: skip
    s.not_checked(
        _("The deflection, the local and reduced stress in the web, and its local stability."),
        _("The weak-axis bending that the twist causes, $sigma_theta$."),
        _("The supports, which must hold the torque; holes, welds and fatigue."),
    )
    if i.h_w is None:
        s.publish(section=section.name)
    s.publish(catalogue=section.catalogue, mass=section.mass, M_max=M)


def _verify(s: Solution, section: BeamSection, *, i: TorsionInputs, q: LineLoad, F: Force, M: Moment) -> None:
    R_y = beam_steel(s, section, i.steel, i.R_y).R_y

    s.heading(_("Sectorial properties"))
    title = _("Factor on the torsion constant")
    alpha_t = s.state(title, shape_factor(section)) if i.alpha_t is None else s.override(title, i.alpha_t)
    I_t = s.step(torsion_constant, alpha_t, section.b, section.t_f, section.h, section.t_w)
    sectorial = sectorial_properties(s, section)
    k = s.step(torsion_parameter, G, I_t, E, sectorial.I_omega)
    s.figure(_("Section and its sectorial coordinates; $A$ is the shear centre"), draw_sectorial, section, sectorial, i)

    s.heading(_("Bimoment and twist"))
    actions = _actions(s, i, sectorial, I_t, k, (q, F, M))
    theta = s.step(vlasov.midspan_twist, actions.m, i.l, actions.T, actions.B_1, actions.B_0, G, I_t)
    theta = Q(abs(theta.magnitude), "rad", "theta_max")
    s.figure(_("Bimoment, torques and twist along the span"), draw_span, actions)
    if not at_most(theta, _SMALL_TWIST):
        s.warn(
            _("The twist is over 0.1 rad. It adds weak-axis bending and eccentricity, which this theory leaves out.")
        )
    if "theta_u" not in i.given:
        s.say(_("The norm sets no limit on the twist. The theory assumes that it is small."))
    advice = _("Take a section with wider flanges, or reduce the eccentricity.")
    s.check("twist", _("angle of twist"), named("theta_max", theta, "deg"), i.theta_u, advice=advice)

    s.heading(_("Normal stress"))
    sigma, sigma_x, adding = stresses.check_normal(s, section, sectorial, actions, R_y, i.gamma_c)

    s.heading(_("Lateral stability"))
    bracing = span_bracing(free_span(s, i.l_ef, i.l), i.l, "uniform" if q.magnitude else "midspan")
    phi_b = stresses.check_stability(s, section, bracing, alpha_t, sigma_x, adding, R_y, i.gamma_c)

    s.heading(_("Shear stress"))
    R_s = s.step(shear_strength, R_y)
    tau_f, tau_w = stresses.check_shear(s, section, sectorial, I_t, actions, R_s, i.gamma_c)
    if s.norm != "SNiP":
        Q_max = s.step(support_shear, q, i.l, F)
        check_end_shear(s, Q_max, s.step(web_depth, section.h, section.t_f), section.t_w, R_s, i.gamma_c)

    s.heading(_("Local stability"))
    check_elastic_flange(s, section, R_y, i.gamma_c, sigma)

    B_max = Q(max(abs(actions.B_0.magnitude), abs(actions.B_1.magnitude)), "kN*m**2")
    torques = [actions.twist.torques(x) for x in actions.twist.half()]
    M_omega, M_t = (Q(max(map(abs, values)), "kN*m") for values in zip(*torques, strict=True))
    s.publish(
        R_y=R_y, I_t=I_t, I_omega=sectorial.I_omega, omega_max=sectorial.omega, W_omega=sectorial.W_omega, k=k,
        B_max=B_max, M_omega_max=M_omega, M_t_max=M_t, theta_max=theta, sigma=sigma, tau_f=tau_f, tau_w=tau_w,
        sigma_omega=stresses.warping_stress(B_max, sectorial.W_omega), phi_b=phi_b,
    )  # fmt: skip
    if isinstance(section, Channel):
        s.publish(d=sectorial.d)


def _actions(
    s: Solution,
    i: TorsionInputs,
    sectorial: Sectorial,
    I_t: Quantity,
    k: Quantity,
    loads: tuple[LineLoad, Force, Moment],
) -> stresses.Actions:
    q, F, M = loads
    e = s.step(from_shear_centre, i.e, sectorial.d) if i.e_from == "web" and sectorial.d is not None else i.e
    m = s.step(vlasov.uniform_torque, q, e) if q.magnitude else s.state(vlasov.uniform_torque.title, m=Q(0, "kN*m/m"))
    T = s.step(vlasov.point_torque, F, e) if F.magnitude else s.state(vlasov.point_torque.title, T=Q(0, "kN*m"))
    u, (least, greatest) = s.step(vlasov.half_span_parameter, k, i.l), _PARAMETER_RANGE
    if not least <= u <= greatest:
        message = _("$u$ = {u} must be from {low} to {high} for a thin-walled bar", u=u, low=least, high=greatest)
        raise InputError("l", message)

    def bimoment(name: str, title: Text, uniform: Formula, point: Formula) -> Quantity:
        if not (q.magnitude and F.magnitude):
            return s.step(*((uniform, m) if q.magnitude else (point, T)), k, u, name=name, title=title)
        parts = [s.step(uniform, m, k, u, name="B_m", title=title), s.step(point, T, k, u, name="B_T")]
        return s.total(name, "", parts, KN_M)

    if i.warping == "free":
        B_0 = s.state(_("Bimoment at a support"), B_0=Q(0, "kN*m**2"))
        B_1 = bimoment("B_1", _("Bimoment at midspan"), vlasov.uniform_free, vlasov.point_free)
    else:
        B_0 = bimoment("B_0", _("Bimoment at a support"), vlasov.uniform_at_support, vlasov.point_at_support)
        B_1 = bimoment("B_1", _("Bimoment at midspan"), vlasov.uniform_restrained, vlasov.point_restrained)
    GI_t = in_unit(G, "kPa") * in_unit(I_t, "m**4")
    twist = vlasov.Twist(i.l.magnitude, k.magnitude, m.magnitude, T.magnitude, B_0.magnitude, GI_t)
    return stresses.Actions(i.l, q, F, M, m, T, k, u, B_0, B_1, twist)
