"""A welded I bracket: its flanges take the moment and its web the shear."""

from dataclasses import dataclass

from calc.core import Force, Length, LineLoad, Moment, Q, Solution, Stress, _, formula, named, sqrt
from calc.steel.beam_sections import FLANGE, welded_outstand_slenderness
from calc.steel.bending import (
    LOCAL,
    REDUCED,
    flange_spread_length,
    reduced_stress,
    reduced_stress_with_local,
    web_edge_stress,
)
from calc.steel.column_details import check_stress, cut_stress, steel_of_plate
from calc.steel.crane_bracket.column import Host, check_column_web, check_reduced, size_stiffeners
from calc.steel.crane_bracket.inputs import BracketInputs
from calc.steel.grades import Steel, shear_strength
from calc.steel.i_sections import ISection, web_depth, welded_inertia_x
from calc.steel.local_buckling import plate_slenderness
from calc.steel.norms import COLUMNS_GUIDE, E
from calc.steel.sectorial import flange_distance
from calc.steel.web_panels import EXEMPTION
from calc.steel.weld_lines import Joint, line_force, size_weld, weld_metal
from calc.steel.welds import WELD_ENDS

BRACKETS = COLUMNS_GUIDE("1.14")
STOCKY = 2.5  # the relative slenderness up to which a web under a local load needs no check of stability
_THICKER_WEB = _("Take a thicker web.")
_PROPORTIONS = _(
    "Selection takes the lightest bracket that is at least half as deep as the arm, with a web no thicker than the "
    "flanges. Where possible, the width of a flange is at least 160 mm, a third of the depth, and 1 mm for each 2.5 kN "
    "of its force, to keep the welds small."
)


@dataclass(frozen=True)
class Bracket:
    h: Length
    b_f: Length
    t_f: Length
    t_w: Length


@formula("H", "kN", clause=BRACKETS)
def flange_force(M: Moment, h_1: Length) -> Force:
    """Force in a flange."""
    return M / h_1


@formula("sigma", "MPa")
def flange_stress(H: Force, b_f: Length, t_f: Length) -> Stress:
    return H / (b_f * t_f)


@formula("sigma_loc", "MPa")
def wheel_stress(gamma_f1: float, F: Force, l_loc: Length, t_w: Length) -> Stress:
    return gamma_f1 * F / (l_loc * t_w)


@formula("M_1", "kN*m")
def edge_moment(F: Force, l_loc: Length, e: Length) -> Moment:
    """Moment at the inner end of the loaded length."""
    return F * min(l_loc / 2, e)


@formula("sum_l_w", "cm")
def flange_weld_length(b_f: Length, t_w: Length, delta: Length) -> Length:
    """Effective length of the welds of one flange: one outside and two inside."""
    return 2 * b_f - t_w - 3 * delta


@formula("sum_l_w", "cm")
def web_weld_length(h_w: Length, delta: Length) -> Length:
    """Effective length of the two welds."""
    return 2 * (h_w - delta)


@formula("q_w", "kN/cm")
def seam_force(F: Force, h_1: Length, gamma_f1: float, l_loc: Length) -> LineLoad:
    """Force on a unit length of each weld, from the shear and the local pressure."""
    return sqrt((F / h_1) ** 2 + (gamma_f1 * F / l_loc) ** 2) / 2


def check_under_load(s: Solution, sigma: Stress, sigma_loc: Stress, tau: Stress, R_y: Stress, gamma_c: float) -> None:
    """The top of the web is stretched along the bracket and pressed across it."""
    sigma_y = s.state(_("The local pressure has the opposite sign"), sigma_y=Q(-sigma_loc.magnitude, "MPa"))
    stress, title = s.step(reduced_stress_with_local, sigma, sigma_y, tau), _("reduced stress under the load")
    check_reduced(s, "reduced_under_load", title, stress, R_y, gamma_c, _("Take a thicker web or a longer bearing."))


def check_single(s: Solution, bracket: Bracket, *, i: BracketInputs, host: Host) -> None:
    s.heading(_("Flanges of the bracket"))
    if any(size is None for size in (i.h, i.b_f, i.t_f, i.t_w)):
        s.say(_PROPORTIONS)
    h, F = s.adopt("h", _("Depth of the bracket"), i.h, bracket.h), host.F
    b_f = s.adopt("b_f", _("Flange width"), i.b_f, bracket.b_f)
    t_f = s.adopt("t_f", _("Flange thickness"), i.t_f, bracket.t_f)
    t_w = s.adopt("t_w", _("Web thickness"), i.t_w, bracket.t_w)
    h_1, h_w = s.step(flange_distance, h, t_f), s.step(web_depth, h, t_f)
    if h_w.magnitude < 50:
        raise i.error("h", _("the flanges and fillets leave no room for the web"))
    if b_f.magnitude - t_w.magnitude < 30:
        raise i.error("b_f", _("the flange must be wider than the web"))
    H, l_loc = s.step(flange_force, host.M_b, h_1), s.step(flange_spread_length, i.b_bearing, t_f)
    s.publish(h=h, b_f=b_f, t_f=t_f, t_w=t_w, H=H)
    flange = _check_flanges(s, i, host, bracket, H, l_loc)
    web = _check_web(s, i, host, bracket, h_w, l_loc)
    check_column_web(s, i, host, H)

    s.heading(_("Welds of the bracket"))
    metal, joint = weld_metal(s, i, flange, web, host.steel), joints(host.column, t_f, t_w, flange, web)
    s.heading(_("Flanges to the column"), 2)
    q = s.step(line_force, H, s.step(flange_weld_length, b_f, t_w, WELD_ENDS))
    size_weld(s, i, metal, joint["k_f_f"], q, i.gamma_c)
    s.heading(_("Web to the column"), 2)
    size_weld(s, i, metal, joint["k_f"], s.step(line_force, F, s.step(web_weld_length, h_w, WELD_ENDS)), i.gamma_c)
    s.heading(_("Web to the flanges"), 2)
    size_weld(s, i, metal, joint["k_f_b"], s.step(seam_force, F, h_1, i.gamma_f1, l_loc), i.gamma_c)
    size_stiffeners(s, i, host, metal, H, joint["k_f_s"])


def joints(column: ISection, t_f: Length, t_w: Length, flange: Steel, web: Steel) -> dict[str, Joint]:
    """The four welds, by the input that holds the leg."""
    larger = _("Take a deeper or wider bracket, or a larger leg.")
    longer = _("Take a longer bearing, or a thicker web and a larger leg.")
    deeper = _("Take a deeper bracket or a larger leg.")
    found = (
        Joint("flange_weld", "k_f_f", _("welds of the flanges to the column"), t_f, column.t_f, flange, larger),
        Joint("web_weld", "k_f", _("welds of the web to the column"), t_w, column.t_f, web, deeper),
        Joint("seam", "k_f_b", _("welds of the web to the flanges"), t_w, t_f, web, longer),
        # One leg serves the welds to the web and to the flange, so it keeps within the limits of both.
        Joint("stiffener_weld", "k_f_s", _("welds of the stiffeners"), t_f, column.t_w, flange, deeper, t_3=column.t_f),
    )
    return {joint.key: joint for joint in found}


def _check_flanges(s: Solution, i: BracketInputs, host: Host, bracket: Bracket, H: Force, l_loc: Length) -> Steel:
    b_f, t_f, steel = bracket.b_f, bracket.t_f, steel_of_plate(s, i, bracket.t_f)
    stress, advice = flange_stress.at(H, b_f, t_f), _("Take a deeper bracket or larger flanges.")
    sigma = check_stress(s, "flange", _("strength of the flanges"), stress, steel.R_y, i.gamma_c, advice, BRACKETS)
    s.say(_("If the girder's stiffener is offset from the web, it shears the top flange along the loaded length."))
    stress, R_s = cut_stress.at(host.F, l_loc, t_f), s.step(shear_strength, steel.R_y)
    advice = _("Take thicker flanges or a longer bearing.")
    check_stress(s, "flange_shear", _("shear of the top flange"), stress, R_s, i.gamma_c, advice, BRACKETS)
    slender, limit = welded_outstand_slenderness.at(b_f, bracket.t_w, t_f, steel.R_y, E), named("lambda_bar_uf", 0.5)
    title, advice = _("local stability of the flange"), _("Take a thicker or narrower flange.")
    s.check("flange_stability", title, slender, limit, clause=FLANGE, advice=advice, detailing=True)
    title, advice = _("room for the bracket on the flange"), _("Take a narrower bracket or a wider column.")
    s.check("room", title, b_f, host.column.b, advice=advice, detailing=True)
    s.publish(sigma=sigma)
    return steel


def _check_web(s: Solution, i: BracketInputs, host: Host, bracket: Bracket, h_w: Length, l_loc: Length) -> Steel:
    s.heading(_("Web of the bracket"))
    t_w, steel = bracket.t_w, steel_of_plate(s, i, bracket.t_w)
    stress, R_s = cut_stress.at(host.F, h_w, t_w), s.step(shear_strength, steel.R_y)
    advice = _("Take a deeper bracket or a thicker web.")
    tau = check_stress(s, "shear", _("shear of the bracket's web"), stress, R_s, i.gamma_c, advice, BRACKETS)
    stress, advice = wheel_stress.at(i.gamma_f1, host.F, l_loc, t_w), _("Take a thicker web or a longer bearing.")
    sigma_loc = check_stress(s, "local", _("local stress in the web"), stress, steel.R_y, i.gamma_c, advice, LOCAL)
    s.say(_("The web in fact shares the moment. Its top edge is checked under the load and at the column."), REDUCED)
    I_x = s.step(welded_inertia_x, bracket.b_f, bracket.h, t_w, h_w, title=_("Moment of inertia of the bracket"))
    tau, sigma_loc = named("tau", tau), named("sigma_loc", sigma_loc)
    sigma = s.step(web_edge_stress, s.step(edge_moment, host.F, l_loc, i.e), h_w, I_x, name="sigma_1")
    check_under_load(s, sigma, sigma_loc, tau, steel.R_y, i.gamma_c)
    title = _("Stress at the edge of the web, at the face of the column")
    sigma = s.step(web_edge_stress, host.M_b, h_w, I_x, name="sigma_2", title=title)
    stress, title = s.step(reduced_stress, sigma, tau), _("reduced stress at the root of the bracket")
    check_reduced(s, "reduced_at_root", title, stress, steel.R_y, i.gamma_c, _THICKER_WEB)
    slender, limit = plate_slenderness.at(h_w, t_w, steel.R_y, E), named("lambda_bar_uw", STOCKY)
    title = _("local stability of the web")
    s.check("web_stability", title, slender, limit, clause=EXEMPTION, advice=_THICKER_WEB, detailing=True)
    s.say(_("A pair of stiffeners stands under the load; their help is not counted."), BRACKETS)
    s.publish(tau=tau, sigma_loc=sigma_loc)
    return steel
