"""A wall girt with its web flat: the wind bends it about the strong axis and the wall about the weak one."""

from functools import partial

from calc.core import KN_M, Length, LineLoad, Solution, Stress, _, formula, named, sheet
from calc.loads.norms import DEFLECTION_LIMITS
from calc.loads.statics import own_weight, simple_deflection
from calc.steel import biaxial_bending as biaxial
from calc.steel.beam_sections import BeamSection, beam_steel
from calc.steel.bending import deflection_limit
from calc.steel.biaxial_members import OWN_WEIGHT_FACTOR, choose_section, design_rods, draw_planes, member_bracing
from calc.steel.norms import GRAVITY, E
from calc.steel.wall_girt.figures import draw_girt
from calc.steel.wall_girt.inputs import EXAMPLE, GirtInputs
from calc.steel.wall_wind import WIND_DEFLECTION, design_wind


@formula("q_n", "kN/m", system=KN_M)
def strip_load(p: Stress, a: Length) -> LineLoad:
    return p * a


@formula("q_yn", "kN/m", system=KN_M)
def vertical_load(g_w: LineLoad, g_0: LineLoad) -> LineLoad:
    """Vertical load, characteristic and design."""
    return g_w + g_0


@formula("q_y", "kN/m", system=KN_M)
def design_vertical(gamma_n: float, gamma_f_g: float, g_w: LineLoad, gamma_f: float, g_0: LineLoad) -> LineLoad:
    return gamma_n * (gamma_f_g * g_w + gamma_f * g_0)


@sheet("wall-girt", _("Wall girt"), GirtInputs, EXAMPLE)
def wall_girt(s: Solution, i: GirtInputs) -> None:
    s.heading(_("Loads on the girt"))
    s.say(_("The web is horizontal. The wind bends the girt about its strong axis $x$, and the weight about $y$."))
    q_xn = s.step(strip_load, i.w_n, i.spacing, name="q_xn", title=_("Characteristic wind load on the girt"))
    q_x = s.step(design_wind, i.gamma_n, i.gamma_f_w, q_xn, name="q_x")
    g_w = s.step(strip_load, i.g_n, i.spacing, name="g_w", title=_("Characteristic weight of the wall on the girt"))
    verify = partial(_verify, i=i, q_xn=q_xn, q_x=q_x, g_w=g_w)

    s.heading(_("Section and steel"))
    section = choose_section(s, i, q_xn, verify)
    s.figure(_("The girt in the wall"), draw_girt, section)
    design_rods(s, i, verify(s, section))
    if i.g_n.magnitude:
        s.not_checked(_("Torsion from the wall's offset: its fixings are taken to keep the girt from twisting."))
    s.not_checked(_("An axial force, where the girt is a strut of the bracing; the seats and bolts; fire resistance."))


def _verify(
    s: Solution, section: BeamSection, *, i: GirtInputs, q_xn: LineLoad, q_x: LineLoad, g_w: LineLoad
) -> biaxial.Loading:
    R_y = beam_steel(s, section, i.steel, i.R_y).R_y
    s.heading(_("Forces and strength"))
    g_0 = s.step(own_weight, named("m", section.mass), GRAVITY, name="g_0")
    q_yn = s.step(vertical_load, g_w, g_0)
    q_y = s.step(design_vertical, i.gamma_n, i.gamma_f_g, g_w, OWN_WEIGHT_FACTOR, g_0)
    load = biaxial.Loading(i.l, i.sag_rods, q_x, q_y)
    M = biaxial.moments(s, load)
    s.figure(_("Schemes and moments in the two planes"), draw_planes, load)
    sigma = biaxial.check_strength(s, section, M, R_y, i.gamma_c)
    biaxial.check_shears(s, section, load, R_y, i.gamma_c)

    s.heading(_("Deflections"))
    of_wind, of_weight = (None, None) if "n_0" in i.given else (WIND_DEFLECTION, DEFLECTION_LIMITS)
    f_x = s.step(simple_deflection, q_xn, i.l, E, section.I_x, name="f_x", title=_("Deflection from the wind"))
    limit, advice = deflection_limit.at(i.l, i.n_0), _("Take a section with a larger moment of inertia.")
    s.check("deflection", _("horizontal deflection"), f_x, limit, clause=of_wind, advice=advice)
    f_y, l_y = biaxial.weak_deflection(s, section, q_yn, i.l, i.sag_rods)
    if i.f_u_y is None:
        f_u_y = s.step(deflection_limit, l_y, i.n_0, name="f_u_y", clause=of_weight)
    else:
        f_u_y = s.override(_("Limit of the deflection"), i.f_u_y)
    s.check("deflection_y", _("vertical deflection"), f_y, f_u_y, advice=_("Take a larger section, or add a sag rod."))

    s.heading(_("Lateral and local stability"))
    if i.held:
        s.say(_("The cladding holds the outer flange. Suction compresses the inner one and loads the tensioned one."))
    else:
        s.say(_("Neither flange is held by the cladding, and the wind presses on the compressed one."))
    bracing = member_bracing(s, i, on_top=not i.held)
    phi_b = biaxial.check_buckling(s, section, M, bracing, R_y, i.gamma_c)
    biaxial.check_plates(s, section, M, R_y, i.gamma_c, may_yield=False)
    s.publish(R_y=R_y, q_x=q_x, q_y=q_y, M_x=M.M_x, M_y=M.M_y, sigma=sigma, f_x=f_x, f_y=f_y, phi_b=phi_b)
    return load
