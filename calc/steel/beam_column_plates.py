"""Local stability of the web and flanges of a compressed and bent I-section."""

from dataclasses import dataclass

from calc.core import (
    Area,
    Force,
    Inertia,
    Length,
    Moment,
    Q,
    Range,
    Solution,
    Stress,
    Text,
    _,
    at_most,
    formula,
    interpolate,
    sqrt,
)
from calc.steel.i_sections import ISection
from calc.steel.local_buckling import (
    STIFFENERS,
    doubled,
    effective_web,
    flange_limit,
    plate_slenderness,
    reduced_area,
    reduced_web_depth,
    reduction_parameter,
    web_limit_slender,
    web_limit_stocky,
)
from calc.steel.norms import SNIP, SP16, E

WEB = (SP16("9.4.2", table="22"), SNIP("7.14*", table="27*"))
STRESSED_WEB = (SP16("9.4.2", formula="127"), SNIP("7.16*", formula="90", confirmed=False))
REDUCED_WEB = (SP16("9.4.6"), SNIP("7.20*"))
BEAM_WEB = (SP16("8.5.1"), SNIP("7.3", confirmed=False))
FLANGE = (SP16("9.4.7", table="23"), SNIP("7.23*", table="29*"))
BEAM_FLANGE = (SP16("8.5.18"), SNIP("7.24", table="30"))
CRITICAL_FACTORS = ((1.0, 10.2), (1.2, 12.7), (1.4, 15.5), (1.6, 20.0), (1.8, 25.0), (2.0, 30.0))  # table 17 of СП 16
BEAM_WEB_LIMIT, BEAM_FLANGE_LIMIT = 3.5, 0.5


@formula("lambda_bar_uw", clause=WEB, valid=Range("lambda_bar", below=2))
def bent_web_limit_stocky(lambda_bar: float) -> float:
    """Limit for the web under compression with bending."""
    return 1.3 + 0.15 * lambda_bar**2


@formula("lambda_bar_uw", clause=WEB, valid=Range("lambda_bar", at_least=2))
def bent_web_limit_slender(lambda_bar: float) -> float:
    """Limit for the web under compression with bending."""
    return min(1.2 + 0.35 * lambda_bar, 3.1)


@formula("sigma_1", "MPa")
def greater_edge_stress(N: Force, A: Area, M: Moment, h_ef: Length, I_x: Inertia) -> Stress:
    """Stresses at the edges of the web, compression positive."""
    return N / A + M * h_ef / (2 * I_x)


@formula("sigma_2", "MPa")
def lesser_edge_stress(N: Force, A: Area, M: Moment, h_ef: Length, I_x: Inertia) -> Stress:
    return N / A - M * h_ef / (2 * I_x)


@formula("alpha_w")
def stress_gradient(sigma_1: Stress, sigma_2: Stress) -> float:
    """Gradient of the stresses."""
    return (sigma_1 - sigma_2) / sigma_1


@formula("beta_w")
def shear_share_sp(c_cr: float, tau: Stress, sigma_1: Stress) -> float:
    """Influence of the shear."""
    return 0.15 * c_cr * tau / sigma_1


@formula("beta_w")
def shear_share_snip(alpha: float, tau: Stress, sigma_1: Stress) -> float:
    """Influence of the shear."""
    return 1.4 * (2 * alpha - 1) * tau / sigma_1


@formula("lambda_bar_uw", clause=STRESSED_WEB)
def stressed_limit_sp(c_cr: float, R_y: Stress, gamma_c: float, sigma_1: Stress, alpha: float, beta: float) -> float:
    """Limit for the web by its stresses."""
    return min(
        1.42 * sqrt(c_cr * R_y * gamma_c / (sigma_1 * (2 - alpha + sqrt(alpha**2 + 4 * beta**2)))), 0.7 + 2.4 * alpha
    )


@formula("lambda_bar_uw", clause=STRESSED_WEB)
def stressed_limit_snip(alpha: float, R_y: Stress, sigma_1: Stress, beta: float) -> float:
    """Limit for the web by its stresses."""
    return min(4.35 * sqrt((2 * alpha - 1) * R_y / (sigma_1 * (2 - alpha + sqrt(alpha**2 + 4 * beta**2)))), 3.8)


@formula("lambda_bar_uw", clause=SP16("9.4.3", formula="131"))
def raised_limit(lambda_bar_uw_1: float, lambda_bar_uw_2: float, u: float) -> float:
    """Limit raised for a member that is not fully used."""
    return lambda_bar_uw_1 + 5 * (lambda_bar_uw_2 - lambda_bar_uw_1) * (1 - max(u, 0.8))


@formula("u")
def in_plane_use(N: Force, phi_e: float, A: Area, R_y: Stress, gamma_c: float) -> float:
    """Utilisation in the plane of the moment."""
    return N / (phi_e * A * R_y * gamma_c)


@formula("lambda_bar_uf", clause=FLANGE)
def bent_flange_limit(lambda_bar_ufc: float, lambda_bar_x: float, m: float) -> float:
    """Limit for the flange, lowered for the moment."""
    return lambda_bar_ufc - 0.01 * (1.5 + 0.7 * min(max(lambda_bar_x, 0.8), 4)) * m


@dataclass(frozen=True)
class WebState:
    """`lambda_bar` is that of the axis with the smaller φ. `phi_e` is None in a beam."""

    section: ISection
    R_y: Stress
    gamma_c: float
    N: Force
    M: Moment
    tau: Stress
    m: float
    lambda_bar: float
    lambda_bar_x: float
    phi_e: float | None
    in_plane_governs: bool


def _axial_limit(s: Solution, lambda_bar: float, name: str) -> float:
    title = _("Limit for the web under axial compression")
    return s.step((web_limit_stocky, web_limit_slender), lambda_bar, name=name, title=title)


def basic_web_limit(s: Solution, m: float, lambda_bar: float, lambda_bar_x: float) -> float:
    """The limit by the member's slenderness, which holds when buckling in the plane of the moment governs."""
    bent, title = (bent_web_limit_stocky, bent_web_limit_slender), _("Limit for the web")
    if m == 0:
        return _axial_limit(s, lambda_bar, "lambda_bar_uw")
    if m < 1:
        ends = _axial_limit(s, lambda_bar, "lambda_bar_uw_1"), s.step(bent, lambda_bar_x, name="lambda_bar_uw_2")
        return interpolate(s, "lambda_bar_uw", title, m, list(enumerate(ends)), blame="M", clause=WEB)
    if m > 20:
        return s.state(_("Limit for the web of a beam"), lambda_bar_uw=BEAM_WEB_LIMIT, clause=BEAM_WEB)
    if m <= 10 or s.norm == "SNiP":
        return s.step(bent, lambda_bar_x)
    points = [(10, s.step(bent, lambda_bar_x, name="lambda_bar_uw_1")), (20, BEAM_WEB_LIMIT)]
    return interpolate(s, "lambda_bar_uw", title, m, points, blame="M", clause=WEB)


def least_web_limit(s: Solution, lambda_bar: float, lambda_bar_x: float, title: Text) -> float:
    """The limit of СП 16 under nearly even stresses, when buckling out of the plane governs."""
    axial = _axial_limit(s, lambda_bar, "lambda_bar_uw")
    bent = s.step((bent_web_limit_stocky, bent_web_limit_slender), lambda_bar_x)
    return s.state(title, lambda_bar_uw=min(axial, bent))


def _edge_stresses(s: Solution, web: WebState, h_ef: Length) -> tuple[Stress, float]:
    arguments = web.N, web.section.A, web.M, h_ef, web.section.I_x
    sigma_1 = s.step(greater_edge_stress, *arguments)
    return sigma_1, s.step(stress_gradient, sigma_1, s.step(lesser_edge_stress, *arguments))


def _stressed_limit(s: Solution, web: WebState, sigma_1: Stress, alpha: float, name: str) -> float:
    if s.norm == "SNiP":
        beta = s.step(shear_share_snip, alpha, web.tau, sigma_1)
        return s.step(stressed_limit_snip, alpha, web.R_y, sigma_1, beta, name=name)
    title = _("Factor of the critical stress")
    c_cr = interpolate(s, "c_cr", title, alpha, CRITICAL_FACTORS, blame="M", clause=SP16(table="17"))
    beta = s.step(shear_share_sp, c_cr, web.tau, sigma_1)
    return s.step(stressed_limit_sp, c_cr, web.R_y, web.gamma_c, sigma_1, alpha, beta, name=name)


def _raised(s: Solution, web: WebState, h_ef: Length, limit: float) -> float:
    u = s.step(in_plane_use, web.N, web.phi_e, web.section.A, web.R_y, web.gamma_c)
    if u >= 1:
        return limit
    sigma_1, alpha = _edge_stresses(s, web, h_ef)
    if alpha < 1:
        return limit
    stressed = _stressed_limit(s, web, sigma_1, alpha, "lambda_bar_uw_2")
    return s.step(raised_limit, Q(limit, "", "lambda_bar_uw_1"), stressed, u) if stressed > limit else limit


def _out_of_plane_limit(s: Solution, web: WebState, h_ef: Length) -> tuple[float, float]:
    """Returns the limit and the gradient of the stresses."""
    sigma_1, alpha = _edge_stresses(s, web, h_ef)
    if alpha >= 1:
        return _stressed_limit(s, web, sigma_1, alpha, "lambda_bar_uw"), alpha
    if web.m == 0 or s.norm == "SNiP":
        low = basic_web_limit(s, web.m, web.lambda_bar, web.lambda_bar_x)
    else:
        title = _("The smaller limit holds up to $alpha_w$ = 0.5")
        low = least_web_limit(s, web.lambda_bar, web.lambda_bar_x, title)
    if alpha <= 0.5:
        return low, alpha
    s.say(_("Between $alpha_w$ = 0.5 and 1 the limit is interpolated; its upper end is found at $alpha_w$ = 1."))
    points = [(0.5, low), (1, _stressed_limit(s, web, sigma_1, Q(1, "", "alpha_w"), "lambda_bar_uw_2"))]
    return interpolate(s, "lambda_bar_uw", _("Limit for the web"), alpha, points, blame="M", clause=STRESSED_WEB), alpha


def check_web(s: Solution, id: str, web: WebState, may_reduce: bool = True) -> Area:
    """Returns the area that works: where the norm allows it, a web up to twice too slender counts in part."""
    section = web.section
    h_ef = effective_web(s, section.h, section.t_f, section.r)
    lambda_bar_w = s.step(plate_slenderness, h_ef, section.t_w, web.R_y, E)
    stiffeners = _("The web needs transverse stiffeners at 2.5 to 3 times its depth, as $lambda_bar_w$ ≥ 2.3.")
    if lambda_bar_w >= 2.3 and stiffeners not in s.warnings:
        s.warn(stiffeners)
        s.cite(STIFFENERS)
    if web.in_plane_governs:
        if web.phi_e is not None:
            s.say(_("As $phi_e$ < $c$·$phi_y$, buckling in the plane of the moment governs."))
        basic = limit = basic_web_limit(s, web.m, web.lambda_bar, web.lambda_bar_x)
        may_reduce = may_reduce and web.m <= 10
        if s.norm != "SNiP" and lambda_bar_w > limit and 1 <= web.m <= 10 and web.phi_e is not None:
            limit = _raised(s, web, h_ef, limit)
    else:
        s.say(_("Buckling out of the plane governs, so the limit for the web depends on the stresses in it."))
        limit, alpha = _out_of_plane_limit(s, web, h_ef)
        basic, may_reduce = limit, may_reduce and alpha <= 0.5
    title, advice = _("local stability of the web"), _("Take a section with a thicker web.")
    if at_most(lambda_bar_w, limit) or not (may_reduce and at_most(lambda_bar_w, 2 * basic)):
        s.check(id, title, lambda_bar_w, limit, clause=WEB, advice=advice, detailing=True)
        return section.A
    s.say(_("The web exceeds its limit. It may do so up to twice, if only a part of it is counted."), REDUCED_WEB)
    s.check(id, title, lambda_bar_w, doubled.at(basic), clause=REDUCED_WEB, advice=advice, detailing=True)
    k = s.step(reduction_parameter, web.lambda_bar_x if web.in_plane_governs else web.lambda_bar)
    k = k if k < basic else Q(basic, "", "k")  # or the working depth would grow with the slenderness
    h_red = s.step(reduced_web_depth, section.t_w, basic, lambda_bar_w, k, E, web.R_y)
    return s.step(reduced_area, section.A, h_ef, h_red, section.t_w)


def bent_outstand_limit(s: Solution, m: float, lambda_bar: float, lambda_bar_x: float) -> float:
    """`lambda_bar` is that of the axis with the smaller φ."""
    if m > 20:
        return s.state(_("Limit for the flange of a beam"), lambda_bar_uf=BEAM_FLANGE_LIMIT, clause=BEAM_FLANGE)
    if m == 0 or s.norm == "SNiP":
        return s.step(flange_limit, lambda_bar_x if m else lambda_bar)
    axial = s.step(flange_limit, lambda_bar, name="lambda_bar_ufc")
    if m <= 5:
        return s.step(bent_flange_limit, axial, lambda_bar_x, m)
    lowered = s.step(bent_flange_limit, axial, lambda_bar_x, Q(5, "", "m_1"), name="lambda_bar_uf_1")
    points = [(5, lowered), (20, BEAM_FLANGE_LIMIT)]
    return interpolate(s, "lambda_bar_uf", _("Limit for the flange"), m, points, blame="M", clause=FLANGE)


def check_outstand(
    s: Solution, id: str, b_ef: Length, t: Length, R_y: Stress, limit: float, title: Text | None = None
) -> None:
    caption = _("Relative slenderness of the outstand")
    lambda_bar_f = s.step(plate_slenderness, b_ef, t, R_y, E, name="lambda_bar_f", title=caption)
    advice = _("Take a thicker or narrower flange.")
    s.check(
        id,
        title or _("local stability of the flange"),
        lambda_bar_f,
        limit,
        clause=FLANGE,
        advice=advice,
        detailing=True,
    )
