"""A wall post: pinned at its foot, held sideways at its head, bent by the wind and by the wall that it carries."""

from functools import partial

from calc.core import (
    KN_M,
    Column,
    Force,
    Inertia,
    Length,
    LineLoad,
    Moment,
    Q,
    Quantity,
    Solution,
    Stress,
    _,
    at_most,
    formula,
    in_unit,
    named,
    select,
    sheet,
)
from calc.loads.layers import WEIGHT_FACTORS, WEIGHT_FACTORS_CLAUSE
from calc.loads.statics import simple_moment
from calc.steel.beam_column import Forces, Member, check_beam_column, prepare_bar, steel_of
from calc.steel.bending import check_deflection, deflection_limit
from calc.steel.i_sections import (
    IDimensions,
    ISection,
    candidates,
    catalogue_for,
    find_section,
    from_dimensions,
    show_section,
)
from calc.steel.lateral_buckling import Bracing, check_lateral_stability
from calc.steel.norms import GRAVITY, E
from calc.steel.wall_post.figures import draw_post
from calc.steel.wall_post.inputs import EXAMPLE, PostInputs
from calc.steel.wall_wind import WIND_DEFLECTION, design_wind

_MOST_SLENDER = 180  # of a secondary column at the least load level


@formula("q_n", "kN/m", system=KN_M)
def wind_on_post(w_n: Stress, B: Length) -> LineLoad:
    """Characteristic wind load on the post."""
    return w_n * B


@formula("P_n", "kN", system=KN_M)
def wall_on_seat(g_n: Stress, B: Length, l: Length, n: float) -> Force:
    """Characteristic weight of the wall on one seat."""
    return g_n * B * l / n


@formula("P", "kN")
def design_wall(gamma_n: float, gamma_f_g: float, P_n: Force) -> Force:
    """Design value."""
    return gamma_n * gamma_f_g * P_n


@formula("e", "mm")
def wall_arm(h: Length, a: Length) -> Length:
    """Eccentricity of the wall."""
    return h / 2 + a


@formula("M_g", "kN*m", system=KN_M)
def wall_moment(P: Force, e: Length) -> Moment:
    """Moment from the wall at a seat."""
    return P * e


@formula("G", "kN", system=KN_M, clause=WEIGHT_FACTORS_CLAUSE)
def post_weight(gamma_f: float, m: Quantity, g: Quantity, l: Length) -> Force:
    """Design weight of the post."""
    return gamma_f * m * g * l


@formula("N", "kN")
def axial_force(n: float, P: Force, gamma_n: float, G: Force, F: Force) -> Force:
    """Axial force at the foot."""
    return n * P + gamma_n * (G + F)


@formula("Q", "kN", system=KN_M)
def support_shear(q: LineLoad, l: Length, n: float, M_g: Moment) -> Force:
    """Shear force at a support."""
    return q * l / 2 + n * M_g / l


@formula("f", "mm")
def post_deflection(q_n: LineLoad, l: Length, E: Stress, I_x: Inertia, P_n: Force, e: Length) -> Length:
    """Deflection under the characteristic loads."""
    return 5 * q_n * l**4 / (384 * E * I_x) + P_n * e * l**2 / (16 * E * I_x)


@sheet("wall-post", _("Wall post"), PostInputs, EXAMPLE)
def wall_post(s: Solution, i: PostInputs) -> None:
    s.heading(_("Loads on the post"))
    s.say(_("The post is pinned at its foot. At its head a plate hinge holds it sideways and passes no weight to it."))
    q_n = s.step(wind_on_post, i.w_n, i.B)
    q = s.step(design_wind, i.gamma_n, i.gamma_f_w, q_n)
    P_n = s.step(wall_on_seat, i.g_n, i.B, i.l, i.n)
    loads = {"q_n": q_n, "q": q, "P_n": P_n, "P": s.step(design_wall, i.gamma_n, i.gamma_f_g, P_n)}
    loads["M_w"] = s.step(simple_moment, q, i.l, name="M_w", title=_("Moment from the wind"))
    l_ef_x, l_ef_y = s.state(
        _("Effective lengths about the two axes"), l_ef_x=i.l, l_ef_y=i.l if i.l_ef_y is None else i.l_ef_y
    )
    f_u = s.step(deflection_limit, i.l, i.n_0, clause=None if "n_0" in i.given else WIND_DEFLECTION)
    member = Member(l_ef_x, l_ef_y, i.gamma_c, is_main=False, blame=("l", "l" if i.l_ef_y is None else "l_ef_y"))
    verify = partial(_verify, i=i, loads=loads, member=member, f_u=f_u)

    s.heading(_("Section and steel"))
    if isinstance(i.section, IDimensions):
        section = from_dimensions(s, i.section, bending=True)
    elif i.section:
        section = find_section(i.section, catalogue_for(i.norm, i.catalogue))
    else:
        catalogue = catalogue_for(i.norm, i.catalogue)
        s.say(
            _(
                "The sections of {catalogue} are tried from the lightest up, with all the checks below.",
                catalogue=catalogue,
            )
        )
        every, i_y = candidates(catalogue, i.series), in_unit(l_ef_y, "cm") / _MOST_SLENDER
        stiff = [each for each in every if in_unit(each.i_y, "cm") >= i_y]
        selection = select(s, stiff or sorted(every, key=lambda each: each.i_y.magnitude)[-3:], verify)
        selection.show(s, [Column(_("Section")), Column(_("Mass"), "kg/m")], lambda each: [each.name, each.mass])
        section = selection.best
    if i.series not in (None, section.series):
        raise i.error("series", _("give either {one} or {other}, not both", one="series", other="section"))
    show_section(s, section, "A", "I_x", "I_y", "W_x", "S_x", "i_x", "i_y")
    verify(s, section)

    values = s.results | loads | {"l": i.l, "F_d": Q(i.gamma_n * in_unit(i.F, "kN"), "kN")}
    s.figure(
        _("Scheme of the post, its moments and axial force, and its section"), draw_post, values, int(i.n), section
    )
    s.conclude(_("{section}, {mass}.", section=section.title, mass=section.mass))
    if not at_most(i.l, l_ef_y):
        s.not_checked(_("The restraints along the wall: each must hold both flanges of the post."))
    s.not_checked(_("The seats and the post's flange at them, the plate hinge and the base; holes; fire resistance."))
    s.publish(
        section=section.name,
        catalogue=section.catalogue,
        mass=section.mass,
        f_u=f_u,
        q=q,
        P=loads["P"],
        M_w=loads["M_w"],
    )


def _verify(
    s: Solution, section: ISection, *, i: PostInputs, loads: dict[str, Quantity], member: Member, f_u: Length
) -> None:
    steel = steel_of(s, section, i.steel, i.R_y)

    s.heading(_("Deflection and forces"))
    e = s.step(wall_arm, section.h, i.a)
    f = s.step(post_deflection, loads["q_n"], i.l, E, section.I_x, loads["P_n"], e)
    check_deflection(s, f, f_u)
    M_g = s.step(wall_moment, loads["P"], e)
    mass = s.state(_("Mass of a metre of the post"), m_l=section.mass)
    G = s.step(post_weight, named("gamma_f", WEIGHT_FACTORS["metal"]), mass, GRAVITY, i.l)
    s.say(_("On the safe side, the greatest moments and the greatest axial force are taken in one section."))
    M = s.total("M", _("Design moment"), [loads["M_w"], M_g], KN_M)
    forces = Forces(
        s.step(axial_force, i.n, loads["P"], i.gamma_n, G, i.F), M, Q=s.step(support_shear, loads["q"], i.l, i.n, M_g)
    )

    s.heading(_("Slenderness and buckling factor"))
    bar = prepare_bar(s, member, section, steel)
    outcome = check_beam_column(s, bar, forces)
    s.publish(
        R_y=steel.R_y, e=e, f=f, M_g=M_g, M=M, N=forces.N, Q=forces.Q, lambda_x=bar.lambda_x, lambda_y=bar.lambda_y,
        lambda_u=outcome.lambda_u, m=outcome.in_plane.m, phi_y=bar.about_y.phi, c=outcome.c, sigma=outcome.sigma,
        sigma_y=outcome.sigma_y,
    )  # fmt: skip
    if outcome.sigma_x is not None:
        s.publish(phi_e=outcome.in_plane.phi_e, sigma_x=outcome.sigma_x)
    if not at_most(2 * member.l_ef_y.magnitude, i.l.magnitude):
        # The coefficient c counts on restraints; without them, wind on the compressed flange is worse.
        s.heading(_("Lateral buckling as a beam with no restraints"))
        check_lateral_stability(s, section, M, Bracing(member.l_ef_y), steel.R_y, i.gamma_c, member.blame[1])
