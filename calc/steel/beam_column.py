"""The checks of a doubly symmetric I-section that is compressed and bent in the plane of its web."""

from dataclasses import dataclass

from calc.core import Area, Force, Length, Modulus, Moment, Q, Solution, Stress, _, at_most, formula, interpolate, named
from calc.steel.beam_column_plates import WebState, bent_outstand_limit, check_outstand, check_web, greater_edge_stress
from calc.steel.bending import check_reduced_stress, check_shear
from calc.steel.buckling import (
    Buckling,
    buckling_capacity,
    buckling_factor,
    buckling_stress,
    check_slenderness,
    slenderness,
)
from calc.steel.eccentric_buckling import IN_PLANE, InPlane, flange_to_web, in_plane_factor, relative_eccentricity
from calc.steel.grades import Steel, resistance, shear_strength, strengths
from calc.steel.i_sections import ISection, web_depth
from calc.steel.lateral_buckling import Bracing, lateral_factor
from calc.steel.local_buckling import effective_outstand
from calc.steel.norms import SNIP, SP16
from calc.steel.out_of_plane import (
    COEFFICIENT,
    ELASTIC_FROM,
    OUT_OF_PLANE,
    limit_coefficient,
    middle_third_moment,
    moment_coefficient,
    out_of_plane_stress,
)
from calc.steel.plastic_bending import FACTORS, SHAPE_FACTORS

ELASTIC = (SP16("9.1.1", formula="106"), SNIP("5.25*", formula="50"))
PLASTIC = (SP16("9.1.1", formula="105"), SNIP("5.25*", formula="49"))


@formula("sigma", "MPa")
def edge_stress(N: Force, A: Area, M: Moment, W: Modulus) -> Stress:
    """Greatest elastic stress."""
    return N / A + M / W


@formula("u")
def plastic_interaction(N: Force, A: Area, R_y: Stress, gamma_c: float, M: Moment, c_x: float, W: Modulus) -> float:
    return (N / (A * R_y * gamma_c)) ** 1.5 + M / (c_x * W * R_y * gamma_c)


@formula("tau", "MPa")
def mean_shear(Q: Force, h_w: Length, t_w: Length) -> Stress:
    """Mean shear stress in the web."""
    return Q / (h_w * t_w)


@dataclass(frozen=True)
class Forces:
    """Magnitudes, with `N` a compression. `M_third` is the greatest moment in the middle third of `l_ef_y`."""

    N: Force
    M: Moment
    M_third: Moment | None = None
    Q: Force | None = None


@dataclass(frozen=True)
class Member:
    """`curve_y` is the section type of СП 16 about the weak axis. `elastic` forbids yielding in the strength check."""

    l_ef_x: Length
    l_ef_y: Length
    gamma_c: float
    is_main: bool = True
    elastic: bool = False
    curve_y: str = "c"
    may_reduce_web: bool = True
    blame: tuple[str, str] = ("l_ef_x", "l_ef_y")


@dataclass(frozen=True)
class Bar:
    """What does not depend on the forces."""

    member: Member
    section: ISection
    steel: Steel
    h_w: Length
    ratio: float
    lambda_x: float
    lambda_y: float
    about_x: Buckling
    about_y: Buckling

    @property
    def lambda_bar(self) -> float:
        """About the axis with the smaller φ."""
        return min(self.about_x, self.about_y, key=lambda each: each.phi).lambda_bar


@dataclass(frozen=True)
class Outcome:
    """`sigma_x` is None where the member works as a beam."""

    in_plane: InPlane
    m_x: float
    c: float
    A_red: Area
    sigma: Stress
    sigma_x: Stress | None
    sigma_y: Stress
    lambda_u: float


def steel_of(s: Solution, section: ISection, grade: str | None, R_y: Stress | None) -> Steel:
    """By the flange of a rolled section, and by the thicker plate of a welded one."""
    t = section.t_f if section.is_rolled or at_most(section.t_w, section.t_f) else section.t_w
    return strengths(s, grade, section.product, t, R_y)


def prepare_bar(s: Solution, member: Member, section: ISection, steel: Steel) -> Bar:
    """Show the slenderness and φ about both axes."""
    title = _("Slenderness about the two axes")
    lambda_x = s.step(slenderness, member.l_ef_x, section.i_x, name="lambda_x", title=title)
    lambda_y = s.step(slenderness, member.l_ef_y, section.i_y, name="lambda_y", title="")
    curve_x = "a" if section.is_rolled and not at_most(section.h, Q(500, "mm")) else "b"
    about_x = buckling_factor(s, lambda_x, steel.R_y, curve_x, blame=member.blame[0], axis="x")
    about_y = buckling_factor(s, lambda_y, steel.R_y, member.curve_y, blame=member.blame[1], axis="y")
    h_w = (s if section.catalogue else Solution()).step(web_depth, section.h, section.t_f)  # else shown already
    ratio = s.step(flange_to_web, section.b, section.t_f, h_w, section.t_w)
    return Bar(member, section, steel, h_w, ratio, lambda_x, lambda_y, about_x, about_y)


def check_beam_column(s: Solution, bar: Bar, forces: Forces, suffix: str = "", level: int = 1) -> Outcome:
    """Adds the checks `web`, `flange`, `strength`, `shear`, `in_plane`, `out_of_plane` and `slenderness`.

    A member that works as a beam also has `reduced`. `suffix` is added to these ids; `level` is that of the headings.
    """
    section, member, R_y, N = bar.section, bar.member, bar.steel.R_y, forces.N
    s.heading(_("Stability factor in the plane of the moment"), level)
    m = s.step(relative_eccentricity, forces.M, section.A, N, section.W_x)
    in_plane = in_plane_factor(s, m, bar.ratio, bar.about_x)
    phi_e = in_plane.phi_e

    s.heading(_("Coefficient out of the plane of the moment"), level)
    m_x, c = _out_of_plane(s, bar, forces, m)
    phi_out = c * bar.about_y.phi

    s.heading(_("Local stability"), level)
    tau = Q(0, "MPa", "tau") if forces.Q is None else s.step(mean_shear, forces.Q, bar.h_w, section.t_w)
    lambda_bar_x, governs = bar.about_x.lambda_bar, phi_e is None or phi_e < phi_out
    web = WebState(section, R_y, member.gamma_c, N, forces.M, tau, m, bar.lambda_bar, lambda_bar_x, phi_e, governs)
    A_red = check_web(s, "web" + suffix, web, member.may_reduce_web)
    b_ef = effective_outstand(s, section)
    limit = bent_outstand_limit(s, m, bar.lambda_bar, lambda_bar_x)
    check_outstand(s, "flange" + suffix, b_ef, section.t_f, R_y, limit)

    s.heading(_("Strength"), level)
    sigma = _check_strength(s, bar, forces, suffix, may_yield=A_red is section.A and phi_e is not None)
    if phi_e is None and forces.Q is not None:
        title = _("Normal stress at the edge of the web")
        sigma_w = s.step(greater_edge_stress, N, section.A, forces.M, bar.h_w, section.I_x, title=title)
        check_reduced_stress(s, sigma_w, tau, R_y, member.gamma_c, id="reduced" + suffix)

    s.heading(_("Overall stability and limit slenderness"), level)
    sigma_x = None if phi_e is None else check_in_plane(s, "in_plane" + suffix, N, phi_e, A_red, R_y, member.gamma_c)
    sigma_y = check_out_of_plane(s, "out_of_plane" + suffix, N, c, bar.about_y.phi, A_red, R_y, member.gamma_c)
    phi_min = s.state(_("The smaller of $phi_e$ and $c$·$phi_y$"), phi_min=min(phi_out, phi_e or phi_out))
    N_u = s.step(buckling_capacity, phi_min, A_red, R_y, member.gamma_c)
    lambda_u = check_slenderness(s, max(bar.lambda_x, bar.lambda_y), N, N_u, member.is_main, "slenderness" + suffix)
    return Outcome(in_plane, m_x, c, A_red, sigma, sigma_x, sigma_y, lambda_u)


def check_in_plane(s: Solution, id: str, N: Force, phi_e: float, A: Area, R_y: Stress, gamma_c: float) -> Stress:
    stress, title = buckling_stress.at(N, phi_e, A), _("stability in the plane of the moment")
    advice = _("Take a deeper section or heavier flanges.")
    s.check(id, title, stress, resistance.at(R_y, gamma_c), clause=IN_PLANE, advice=advice)
    return stress.value


def check_out_of_plane(
    s: Solution, id: str, N: Force, c: float, phi_y: float, A: Area, R_y: Stress, gamma_c: float
) -> Stress:
    stress, title = out_of_plane_stress.at(N, c, phi_y, A), _("stability out of the plane of the moment")
    advice = _("Widen the flanges, or brace the member out of the plane.")
    s.check(id, title, stress, resistance.at(R_y, gamma_c), clause=OUT_OF_PLANE, advice=advice)
    return stress.value


def _out_of_plane(s: Solution, bar: Bar, forces: Forces, m: float) -> tuple[float, float]:
    """Returns m_x and c."""
    section, R_y = bar.section, bar.steel.R_y
    if forces.M_third is None:
        M_x, m_x = forces.M, s.state(_("The greatest moment is taken to act in the middle third too"), m_x=m)
    else:
        M_x = s.step(middle_third_moment, forces.M_third, forces.M)
        m_x = s.step(relative_eccentricity, M_x, section.A, forces.N, section.W_x, name="m_x")
    if m_x == 0:
        return m_x, s.state(_("With no moment, the member is axially compressed"), c=1.0)
    phi_b = None
    if not at_most(m_x, 5):
        s.say(_("With $m_x$ over 5, $c$ depends on $phi_b$ of a beam with two or more braces."), COEFFICIENT)
        phi_b = lateral_factor(s, section, Bracing(bar.member.l_ef_y, restraints=2), R_y, bar.member.blame[1])
    c = moment_coefficient(s, m_x, bar.about_y, R_y, bar.member.curve_y, phi_b)
    if not at_most(bar.about_y.lambda_bar, ELASTIC_FROM):
        c = limit_coefficient(s, c, section, bar.lambda_y, forces.N, M_x)
    if s.norm == "SP" and c < 0.3:
        s.say(_("Some editions allow $c$ to be raised to 0.3. On the safe side, that is not done."))
    return m_x, c


def _check_strength(s: Solution, bar: Bar, forces: Forces, suffix: str, may_yield: bool) -> Stress:
    """With limited yielding where that is needed and allowed. Returns the elastic stress."""
    section, steel, gamma_c = bar.section, bar.steel, bar.member.gamma_c
    if forces.Q is not None:
        R_s = s.step(shear_strength, steel.R_y)
        tau = check_shear(s, forces.Q, section.S_x, section.I_x, section.t_w, R_s, gamma_c, "shear" + suffix)
        may_yield = may_yield and at_most(tau, 0.5 * R_s)
    stress, capacity = edge_stress.at(forces.N, section.A, forces.M, section.W_x), resistance.at(steel.R_y, gamma_c)
    id, title, advice = "strength" + suffix, _("strength"), _("Take a larger section.")
    if at_most(stress.value, capacity.value) or not (may_yield and _is_ductile(s, bar, forces.N)):
        s.check(id, title, stress, capacity, clause=ELASTIC, advice=advice)
        return stress.value
    s.say(_("The elastic stress {sigma} is too high, so limited yielding is counted on.", sigma=stress.value), PLASTIC)
    ratio = named("n_f", max(bar.ratio, SHAPE_FACTORS[0][0]))
    c_x = interpolate(s, "c_x", _("Factor for yielding in bending"), ratio, SHAPE_FACTORS, blame="M", clause=FACTORS)
    demand = plastic_interaction.at(forces.N, section.A, steel.R_y, gamma_c, forces.M, c_x, section.W_x)
    s.check(id, title, demand, 1.0, clause=PLASTIC, advice=advice)
    return stress.value


def _is_ductile(s: Solution, bar: Bar, N: Force) -> bool:
    steel = bar.steel
    R_yn = steel.R_y if steel.R_yn is None else steel.R_yn
    is_mild = at_most(R_yn, Q(530 if s.norm == "SNiP" else 440, "MPa"))
    is_compressed = not at_most(buckling_stress(N, 0.1, bar.section.A), steel.R_y)  # N / A over 0.1 R_y
    return is_mild and is_compressed and at_most(bar.ratio, 2) and not bar.member.elastic
