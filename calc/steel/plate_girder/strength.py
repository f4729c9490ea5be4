"""Strength, deflection, the change of section, lateral stability and the flange welds."""

from dataclasses import dataclass, replace
from math import ceil, isclose

from calc.core import (
    Force,
    Inertia,
    InputError,
    Length,
    Modulus,
    Moment,
    Q,
    Solution,
    Stress,
    _,
    at_most,
    formula,
    in_unit,
    named,
    select,
    sqrt,
)
from calc.loads.statics import simple_deflection
from calc.steel import bending
from calc.steel.beam_sections import FLANGE, welded_outstand_slenderness
from calc.steel.bending import flange_spread_length
from calc.steel.butt_welds import untested_butt_strength
from calc.steel.grades import Steel, resistance, shear_strength
from calc.steel.i_sections import ISection
from calc.steel.lateral_buckling import Bracing, check_lateral_stability, held_by_floor
from calc.steel.local_buckling import plate_slenderness
from calc.steel.norms import E
from calc.steel.plate_girder import section as span
from calc.steel.plate_girder.inputs import GirderInputs
from calc.steel.plate_girder.section import Loads, Plates
from calc.steel.plate_girder.sizes import WIDTHS, bracing_of
from calc.steel.seams import METRE, Seam, design_seam, flow_with_local_load, force_on_length, shear_flow
from calc.steel.web_formulas import slenderness_for_stress


@dataclass(frozen=True)
class Part:
    """A length of the girder with one section."""

    section: ISection
    S_f: Modulus


@dataclass(frozen=True)
class Girder:
    """`end` is the section at the supports: `middle` itself unless it changes at `x_1`."""

    i: GirderInputs
    plates: Plates
    flange: Steel
    web: Steel
    loads: Loads
    middle: Part
    end: Part
    x_1: Length | None = None
    l_loc: Length | None = None
    sigma_loc: Stress | None = None


@formula("lambda_bar_uf")
def outstand_limit(R_y: Stress, gamma_c: float, sigma: Stress) -> float:
    return 0.5 * sqrt(max(R_y * gamma_c / sigma, 1))


@formula("h_ef", "mm")
def coped_depth(h_w: Length, h_c: Length) -> Length:
    """Depth of web left at the support."""
    return h_w - h_c


def check_midspan(s: Solution, g: Girder) -> Girder:
    """Returns the girder with its local stress."""
    i, section, M = g.i, g.middle.section, g.loads.M_max
    sigma = bending.check_bending(s, M, section.W_x, g.flange.R_y, i.gamma_c)
    s.publish(sigma=sigma, M_u=s.step(bending.moment_capacity, section.W_x, g.flange.R_y, i.gamma_c))
    _check_weaker_web(s, g, section, M, "web_bending")
    limit = Q(0.5, "", "lambda_bar_uf") if s.norm == "SNiP" else outstand_limit.at(g.flange.R_y, i.gamma_c, sigma)
    actual = welded_outstand_slenderness.at(section.b, section.t_w, section.t_f, g.flange.R_y, E)
    advice = _("Take a narrower and thicker flange.")
    s.check(
        "flange", _("stability of the compressed flange"), actual, limit, clause=FLANGE, advice=advice, detailing=True
    )
    if i.F_loc is None:
        return g
    l_loc = s.step(flange_spread_length, i.b_loc, section.t_f)
    sigma_loc = bending.check_local_stress(s, i.F_loc, l_loc, section.t_w, g.web.R_y, i.gamma_c)
    s.publish(sigma_loc=sigma_loc)
    return replace(g, l_loc=l_loc, sigma_loc=named("sigma_loc", sigma_loc))


def change_section(s: Solution, g: Girder) -> Girder:
    """Narrows the flanges at both ends."""
    i = g.i
    if i.x_1 is None:
        s.say(_("A change at about a sixth of the span saves the most steel."))
    x_1 = s.adopt(
        "x_1",
        _("Distance from the support to the change of section"),
        i.x_1,
        Q(50 * round(in_unit(i.l, "mm") / 300), "mm"),
    )
    M, Q_1 = (
        s.step(span.moment_at, g.loads.q, x_1, i.l, name="M_1"),
        s.step(span.shear_at, g.loads.q, i.l, x_1, name="Q_1"),
    )
    R = s.step(untested_butt_strength, g.flange.R_y) if i.butt == "visual" else g.flange.R_y

    def verify(s: Solution, b_f1: Length) -> Girder:
        end = Part(*span.properties(s, replace(g.plates, b_f=b_f1), "1"))
        stress, advice = (
            bending.bending_stress.at(M, end.section.W_x),
            _("Take a wider flange, or change the section nearer the support."),
        )
        title = _("butt weld at the change of section")
        s.check("change", title, stress, resistance.at(R, i.gamma_c), clause=bending.BENDING, advice=advice)
        _check_weaker_web(s, g, end.section, M, "web_bending_change")
        _check_web_edge(s, g, end, M, Q_1, "reduced")
        s.publish(x_1=x_1, b_f1=b_f1, sigma_1=stress.value)
        return replace(g, end=end, x_1=x_1)

    # Under СП a higher stress at the change must not be what calls for a longitudinal stiffener.
    lambda_w = plate_slenderness(g.plates.h_w, g.plates.t_w, g.web.R_y, E)
    is_within = at_most(lambda_w, slenderness_for_stress(g.web.R_y, s.results["sigma"]))
    spares_stiffener = is_within and s.norm != "SNiP" and not i.wants_longitudinal

    def verify_with_the_rest(page: Solution, b_f1: Length) -> None:
        changed = verify(page, b_f1)
        for check in (check_support, check_deflection, check_lateral):
            check(page, changed)
        if spares_stiffener:
            page.check("web_slenderness", "", lambda_w, slenderness_for_stress(g.web.R_y, page.results["sigma_1"]))

    b_f = in_unit(g.plates.b_f, "mm")
    if i.b_f1 is not None and not at_most(i.b_f1, g.plates.b_f):
        raise InputError("b_f1", _("the narrowed flange cannot be wider than the main one"))
    best = i.b_f1
    if best is None:
        least = max(b_f / 2, in_unit(g.middle.section.h, "mm") / 10)
        widths = [Q(b, "mm", "b_f1") for b in [*(b for b in WIDTHS if least <= b < b_f), b_f]]
        s.say(_("The narrowed flange is kept to at least 180 mm, half of the main one and a tenth of the depth."))
        best = select(s, widths, verify_with_the_rest, 0).best
        if best is widths[-1]:
            s.say(_("No narrower flange will do, so the section stays the same along the span."))
    return verify(s, s.adopt("b_f1", _("Width of the narrowed flange"), i.b_f1, best))


def _check_weaker_web(s: Solution, g: Girder, section: ISection, M: Moment, id: str) -> None:
    if not at_most(g.flange.R_y, g.web.R_y):
        stress, limit = bending.web_edge_stress.at(M, g.plates.h_w, section.I_x), resistance.at(g.web.R_y, g.i.gamma_c)
        advice = _("Take larger flanges, or a stronger steel for the web.")
        s.check(id, _("bending, at the edge of the web"), stress, limit, clause=bending.BENDING, advice=advice)


def _check_web_edge(s: Solution, g: Girder, part: Part, M: Moment, Q: Force, id: str) -> None:
    section = part.section
    sigma = s.step(bending.web_edge_stress, M, g.plates.h_w, section.I_x)
    tau = s.step(bending.shear_stress, Q, part.S_f, section.I_x, section.t_w, name="tau_xy")
    # A local stress lowers the reduced one under the load when it is the smaller, but not at the tensioned edge.
    is_worse = g.sigma_loc is not None and not at_most(g.sigma_loc, sigma)
    bending.check_reduced_stress(s, sigma, tau, g.web.R_y, g.i.gamma_c, g.sigma_loc if is_worse else None, id)


def _shear_at_wide_flange(g: Girder) -> Force | None:
    """At the change of section, if the shear flow there is larger than at the support."""
    if g.x_1 is None:
        return None
    Q_1 = named("Q_1", span.shear_at(g.loads.q, g.i.l, g.x_1))
    wide = shear_flow(Q_1, g.middle.S_f, g.middle.section.I_x)
    return None if at_most(wide, shear_flow(g.loads.Q_max, g.end.S_f, g.end.section.I_x)) else Q_1


def check_support(s: Solution, g: Girder) -> None:
    i, section, Q_max = g.i, g.end.section, g.loads.Q_max
    R_s = s.step(shear_strength, g.web.R_y)
    tau = bending.check_shear(s, Q_max, section.S_x, section.I_x, section.t_w, R_s, i.gamma_c)
    s.publish(tau=tau, Q_u=s.step(bending.shear_capacity, R_s, i.gamma_c, section.I_x, section.t_w, section.S_x))
    if i.h_c is not None:
        if at_most(g.plates.h_w, i.h_c):
            raise InputError("h_c", _("the cut leaves no web"))
        bending.check_end_shear(s, Q_max, s.step(coped_depth, g.plates.h_w, i.h_c), section.t_w, R_s, i.gamma_c)
    elif s.norm != "SNiP":
        bending.check_end_shear(s, Q_max, g.plates.h_w, section.t_w, R_s, i.gamma_c)
    if g.sigma_loc is not None:
        _check_web_edge(s, g, g.end, Q(0, "kN*m", "M"), Q_max, "reduced_support")
        if (Q_1 := _shear_at_wide_flange(g)) is not None:
            s.say(_("The shear at the edge of the web is larger where the wide flange begins."))
            _check_web_edge(s, g, g.middle, named("M_1", span.moment_at(g.loads.q, g.x_1, i.l)), Q_1, "reduced_wide")
    elif g.x_1 is None:
        s.say(_("Under a uniform load the reduced stress peaks at midspan or at the support, so it needs no check."))


def check_deflection(s: Solution, g: Girder) -> None:
    I_x: Inertia = g.middle.section.I_x
    f = s.step(simple_deflection, g.loads.q_n, g.i.l, E, I_x, name="f" if g.x_1 is None else "f_0")
    if g.x_1 is not None:
        f = s.step(span.stepped_deflection, f, g.loads.q_n, g.x_1, g.i.l, E, g.end.section.I_x, I_x)
    bending.check_deflection(s, f, s.step(bending.deflection_limit, g.i.l, g.i.n_0))
    s.publish(f=f)


def check_lateral(s: Solution, g: Girder) -> None:
    i = g.i
    bracing: Bracing | None = bracing_of(i)
    if bracing is None:
        held_by_floor(s)
        return
    s.publish(phi_b=check_lateral_stability(s, g.middle.section, g.loads.M_max, bracing, g.flange.R_y, i.gamma_c))
    if g.x_1 is not None:
        l, l_ef, x_1 = (in_unit(length, "m") for length in (i.l, i.l_ef, g.x_1))
        # Unless the bays are equal, a restraint may stand just short of the change.
        is_even = isclose(l / l_ef, round(l / l_ef), rel_tol=0.01)
        x = min(l_ef * ceil(x_1 / l_ef - 1e-9) if is_even else x_1 + l_ef, l / 2)
        x = s.state(
            _("A length between restraints that has a narrowed part is checked as narrow throughout, up to"),
            x=Q(x, "m"),
        )
        M = s.step(span.moment_at, g.loads.q, x, i.l, title="")
        check_lateral_stability(s, g.end.section, M, bracing, g.flange.R_y, i.gamma_c, id="lateral_end")


def flange_welds(s: Solution, g: Girder) -> Length:
    i = g.i
    T = s.step(shear_flow, g.loads.Q_max, g.end.S_f, g.end.section.I_x)
    if (Q_1 := _shear_at_wide_flange(g)) is not None:
        title = _("The flow is larger where the wide flange begins")
        T = s.step(shear_flow, Q_1, g.middle.S_f, g.middle.section.I_x, title=title)
    if g.l_loc is not None:
        T = s.step(flow_with_local_load, T, i.F_loc, g.l_loc)
    seam = Seam("flange_weld", _("flange welds"), (g.plates.t_w, g.plates.t_f), (g.flange, g.web), 2)
    return design_seam(s, i, seam, s.step(force_on_length, T, METRE), i.k_f, i.gamma_c)
