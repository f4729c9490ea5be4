"""One branch as an axially loaded member."""

from dataclasses import dataclass

from calc.core import Area, Force, Length, Q, Solution, Stress, Text, _, at_most, compose, formula, named
from calc.loads.statics import axial_stress
from calc.steel.buckling import (
    buckling_capacity,
    buckling_factor,
    buckling_stress,
    check_slenderness,
    slenderness,
)
from calc.steel.channels import Channel
from calc.steel.grades import resistance
from calc.steel.i_sections import ISection
from calc.steel.laced_column.sections import Branch, WeldedChannel
from calc.steel.local_buckling import (
    FLANGE,
    REDUCED_WEB,
    STIFFENERS,
    WEB,
    channel_flange_limit,
    channel_outstand,
    channel_web_limit,
    check_flange,
    doubled,
    effective_web,
    flange_limit,
    plate_slenderness,
    reduced_area,
    working_area,
    working_web,
)
from calc.steel.norms import SNIP, SP16, E

BRANCHES = (SP16("9.3.3"), SNIP("5.33", confirmed=False))
BETWEEN_NODES = (SP16("7.2.4", confirmed=False), SNIP("5.6", confirmed=False))
NODE_LIMITS = {"SP": 2.7, "SNiP": 80}  # of the relative slenderness, and of the plain one
_SHORT_EDGE = 5  # in thicknesses; an outstand this short is stable in any steel


@formula("lambda_bar_uw", clause=WEB)
def welded_web_limit(lambda_bar: float) -> float:
    """Limit for the web."""
    return min(max(0.85 + 0.19 * lambda_bar, 1), 1.6)


@formula("b_ef", "mm")
def back_plate_outstand(h_w: Length, h_f: Length) -> Length:
    """Outstand of the back plate beyond the flanges."""
    return (h_w - h_f) / 2


@dataclass(frozen=True)
class Strut:
    """`A` is the area that works."""

    lambda_max: float
    phi: float
    A: Area


def prepare_branch(s: Solution, branch: Branch, l_ef_y: Length, l_free: Length, R_y: Stress) -> Strut:
    """Adds the checks `nodes`, `web` and `flange`."""
    curve_y, curve_b = branch.curves
    title = _("Slenderness out of the plane of the lacing")
    lambda_y = s.step(slenderness, l_ef_y, branch.i_y, name="lambda_y", title=title)
    about_y = buckling_factor(s, lambda_y, R_y, curve_y, blame="l_ef_y", axis="y")
    title = _("Slenderness between the nodes of the lacing")
    lambda_b = s.step(slenderness, l_free, branch.i_b, name="lambda_b", title=title)
    about_b = buckling_factor(s, lambda_b, R_y, curve_b, blame="l_b", axis="b")
    demand, limit = lambda_b if s.norm == "SNiP" else about_b.lambda_bar, NODE_LIMITS[s.norm or "SP"]
    advice = _("Set the nodes closer, add struts or take wider flanges.")
    s.check("nodes", _("slenderness between nodes"), demand, limit, clause=BETWEEN_NODES, advice=advice, detailing=True)
    weaker = min(about_y, about_b, key=lambda each: each.phi)
    if isinstance(branch.section, ISection):
        A = working_area(s, branch.section, weaker.lambda_bar, R_y)
        check_flange(s, branch.section, weaker.lambda_bar, R_y)
        A = branch.A if A is branch.section.A else A
    else:
        A = _channel_area(s, branch, branch.section, weaker.lambda_bar, R_y)
    return Strut(max(lambda_y, lambda_b), weaker.phi, A)


def _channel_area(s: Solution, branch: Branch, shape: Channel | WeldedChannel, lambda_bar: float, R_y: Stress) -> Area:
    """Check the plates. A web that is up to twice too slender counts only in part."""
    if isinstance(shape, Channel):
        r, b_ef = shape.r, s.step(channel_outstand, named("b_f", shape.b), shape.t_w, shape.r)
    else:
        r, b_ef = Q(0, "mm", "r"), Q(shape.b_f, "mm", "b_f")
    title, advice = _("Relative slenderness of the outstand"), _("Take a thicker or narrower flange.")
    lambda_bar_f = s.step(plate_slenderness, b_ef, branch.t_f, R_y, E, name="lambda_bar_f", title=title)
    limit, title = s.step(channel_flange_limit, lambda_bar), _("local stability of the flange")
    s.check("flange", title, lambda_bar_f, limit, clause=FLANGE, advice=advice, detailing=True)

    if isinstance(shape, WeldedChannel) and shape.h_w - shape.h > 2 * _SHORT_EDGE * shape.t_w:
        edge = s.step(back_plate_outstand, Q(shape.h_w, "mm"), branch.h)
        title = _("Relative slenderness of the outstand")
        demand = s.step(plate_slenderness, edge, branch.t_w, R_y, E, name="lambda_bar_f", title=title)
        title, advice = _("local stability of the edge of the back plate"), _("Take a narrower back plate.")
        s.check("edge", title, demand, s.step(flange_limit, lambda_bar), clause=FLANGE, advice=advice, detailing=True)

    h_ef = effective_web(s, branch.h, branch.t_f, r)
    lambda_bar_w = s.step(plate_slenderness, h_ef, branch.t_w, R_y, E)
    if lambda_bar_w >= 2.3:
        s.warn(_("The web needs transverse stiffeners at 2.5 to 3 times its depth, as $lambda_bar_w$ ≥ 2.3."))
        s.cite(STIFFENERS)
    if isinstance(shape, WeldedChannel):
        limit = s.step(welded_web_limit, lambda_bar)
    elif at_most(lambda_bar, 1):
        limit = s.state(_("Limit for the web"), lambda_bar_uw=1.2, clause=WEB)
    else:
        limit = s.step(channel_web_limit, lambda_bar)
    title, advice = _("local stability of the web"), _("Take a section with a thicker web.")
    if at_most(lambda_bar_w, limit):
        s.check("web", title, lambda_bar_w, limit, clause=WEB, detailing=True)
        return branch.A
    s.say(_("The web exceeds its limit. It may do so up to twice, if only a part of it is counted."), REDUCED_WEB)
    s.check("web", title, lambda_bar_w, doubled.at(limit), clause=REDUCED_WEB, advice=advice, detailing=True)
    return s.step(reduced_area, branch.A, h_ef, s.step(working_web, branch.t_w, limit, E, R_y), branch.t_w)


def check_branch(
    s: Solution, branch: Branch, strut: Strut, greatest: Force, least: Force, R_y: Stress, gamma_c: float
) -> Stress:
    """The forces are compressions. Adds the checks `stability`, `slenderness` and, if it is pulled, `tension`."""
    if greatest.magnitude < 0:
        s.warn(_("No combination compresses one of the branches. Add those with a moment of the other sign."))
        greatest = Q(0, "kN", "N")
    stress, limit = buckling_stress.at(greatest, strut.phi, strut.A), resistance.at(R_y, gamma_c)
    advice = _("Take a larger branch or a deeper column.")
    s.check("stability", _("stability as a strut"), stress, limit, clause=BRANCHES, advice=advice)
    check_slenderness(s, strut.lambda_max, greatest, s.step(buckling_capacity, strut.phi, strut.A, R_y, gamma_c))
    if least.magnitude < 0:
        pull = axial_stress.at(s.state(_("Greatest tension in the branch"), N_t=-least), branch.A)
        s.check("tension", _("strength in tension"), pull, limit, clause=(SP16("7.1.1"), SNIP("5.1")), advice=advice)
    return stress.value


def name_checks(s: Solution, first: int, prefix: str, part: Text) -> None:
    """Tell the checks from the `first` on apart from the same checks of another part."""
    for check in s.checks[first:]:
        check.id, check.title = f"{prefix}_{check.id}", compose("{part}, {check}", part=part, check=check.title)
