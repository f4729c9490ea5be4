"""The web: where its stiffeners stand, and the stability of every panel between them."""

from bisect import bisect_left
from dataclasses import dataclass, replace
from itertools import pairwise
from math import ceil, inf

from calc.core import Column, Length, Q, Solution, Utilization, _, at_most, compose, in_unit, named
from calc.core.formula import Step
from calc.steel import stiffeners, web_panels
from calc.steel.bending import web_edge_stress
from calc.steel.plate_girder.section import moment_at, shear_at
from calc.steel.plate_girder.strength import Girder
from calc.steel.stiffeners import Stiffener
from calc.steel.web_formulas import STRESSES, mean_shear_stress
from calc.steel.web_panels import Mode, Web


@dataclass(frozen=True)
class Stiffening:
    """`positions` are of the transverse stiffeners, in millimetres from the left support."""

    positions: tuple[float, ...] = ()
    transverse: Stiffener | None = None
    longitudinal: Stiffener | None = None
    h_1: Length | None = None


@dataclass(frozen=True)
class Station:
    """Where a panel is checked; millimetres and MPa."""

    panel: int
    x: float
    is_narrow: bool  # the section at x
    has_narrow: bool  # the flange anywhere in the panel
    sigma: float
    tau: float
    usage: float


def positions(l: float, a: float) -> tuple[float, ...]:
    """At `a` from either support; the one or two middle panels take what is left."""
    count = ceil(l / a - 1e-9)
    left = [a * k for k in range(1, (count - 1) // 2 + 1)]
    return (*left, *([] if count % 2 else [l / 2]), *(l - x for x in reversed(left)))


def design_web(s: Solution, g: Girder) -> Stiffening:
    i, plates = g.i, g.plates
    web = Web(plates.h_w, plates.t_w, plates.b_f, plates.t_f, g.web.R_y, inf if i.slab else 0.8, l_loc=g.l_loc)
    lambda_w = web_panels.web_slenderness(s, web)
    s.publish(lambda_bar_w=lambda_w)
    exempt = web_panels.exempt_slenderness(web)
    if lambda_w <= min(exempt, stiffeners.NEEDED_ABOVE) and not i.wants_stiffeners:
        text = _(
            "Up to {limit} the web needs neither stiffeners nor a check.", limit=min(exempt, stiffeners.NEEDED_ABOVE)
        )
        s.say(text, web_panels.EXEMPTION)
        return Stiffening()
    web = _with_longitudinal(s, g, web, lambda_w)
    needs_check = lambda_w > exempt

    def verify(s: Solution, a: Length) -> None:
        stiffeners.check_spacing(s, a, plates.h_w, lambda_w)
        if needs_check:
            _check_panels(s, g, web, a)

    best = i.a
    if best is None:
        s.say(_("The span is divided into the fewest panels that pass, none shorter than half the web's depth."))
        best = _widest_spacing(s, g, web, lambda_w, needs_check)
    a = s.adopt("a", _("Spacing of the transverse stiffeners"), i.a, best)
    verify(s, a)
    if not needs_check:
        s.say(_("Up to {limit} the panels of the web need no check.", limit=exempt), web_panels.EXEMPTION)

    s.heading(_("Stiffeners of the web"))
    s.say(_("The stiffeners are {kind}.", kind=stiffeners.SIDES[i.stiffeners]))
    R_y = g.web.R_y if i.R_ys is None else s.override(i.fields["R_ys"].label, i.R_ys)
    is_paired = i.stiffeners == "paired"
    across, along = stiffeners.transverse_stiffeners(s, web, is_paired, R_y, i.b_s, i.t_s), None
    s.publish(a=a, b_s=across.b, t_s=across.t, b_s_req=across.b_req, t_s_req=across.t_req)
    if web.h_1 is not None:
        s.heading(_("Longitudinal stiffener"), 2)
        along = stiffeners.longitudinal_stiffener(s, web, a, is_paired, R_y, i.b_sl, i.t_sl)
        s.publish(I_s=across.I, I_s_req=across.I_req, h_1=web.h_1)
        s.publish(b_sl=along.b, t_sl=along.t, I_sl=along.I, I_sl_req=along.I_req)
    return Stiffening(positions(in_unit(i.l, "mm"), in_unit(a, "mm")), across, along, web.h_1)


def _with_longitudinal(s: Solution, g: Girder, web: Web, lambda_w: float) -> Web:
    i = g.i
    stresses = (named(key, s.results[key]) for key in ("sigma", "sigma_1") if key in s.results)
    limit = web_panels.greatest_slenderness(s.norm, web.R_y, max(stresses, key=lambda stress: stress.magnitude))
    greatest = limit.value if isinstance(limit, Step) else limit
    if not i.wants_longitudinal and (at_most(lambda_w, greatest) or i.t_w is None):
        title, advice = (
            _("slenderness of a web with no longitudinal stiffener"),
            _("Take a thicker web, or use a longitudinal stiffener."),
        )
        s.check(
            "web_slenderness", title, lambda_w, limit, clause=web_panels.LONGITUDINAL, advice=advice, detailing=True
        )
        return web
    if not at_most(lambda_w, greatest):
        s.say(_("Above {limit} the web needs a longitudinal stiffener.", limit=greatest), web_panels.LONGITUDINAL)
    quarter = Q(5 * round(in_unit(web.h_w, "mm") / 20), "mm")
    h_1 = s.adopt("h_1", i.fields["h_1"].label, i.h_1, quarter)
    if not (at_most(0.2 * web.h_w, h_1) and at_most(h_1, 0.3 * web.h_w)):
        raise i.error("h_1", _("the stiffener must stand from 0.2 to 0.3 of the web's depth below its compressed edge"))
    return replace(web, h_1=h_1)


def _widest_spacing(s: Solution, g: Girder, web: Web, lambda_w: float, needs_check: bool) -> Length:
    """The closest spacing if none passes, for the check that follows to fail."""
    l, h_w = in_unit(g.i.l, "mm"), in_unit(web.h_w, "mm")
    widest = 10 * int(stiffeners.spacing_factor(lambda_w) * h_w / 10)
    fewest = max(ceil(l / widest - 1e-9), 2)
    counts = range(fewest, max(int(2 * l / h_w), fewest) + 1)
    spacings = [Q(a, "mm", "a") for a in dict.fromkeys(10 * ceil(l / count / 10 - 1e-9) for count in counts)]

    def passes(a: Length) -> bool:
        stations = _stations(g, a, _modes(Solution(s.norm), g, web, a))
        return at_most(max(station.usage for station in stations), g.i.gamma_c)

    if not needs_check or passes(spacings[0]):
        return spacings[0]
    if not passes(spacings[-1]):
        return spacings[-1]
    return spacings[bisect_left(spacings, True, 1, len(spacings) - 1, key=passes)]


def _modes(s: Solution, g: Girder, web: Web, a: Length) -> dict[bool, list[Mode]]:
    """By whether the panel has the narrowed flange."""
    wide = web_panels.critical_stresses(s, web, a)
    narrow = wide if g.x_1 is None else web_panels.critical_stresses(s, replace(web, b_f=g.end.section.b), a)
    return {False: wide, True: narrow}


def _stations(g: Girder, spacing: Length, modes: dict[bool, list[Mode]]) -> list[Station]:
    """The worst place of each panel of the left half. Shorter middle panels are checked as full ones."""
    l, a, h_w, t_w = (in_unit(size, "mm") for size in (g.i.l, spacing, g.plates.h_w, g.plates.t_w))
    q, x_1 = in_unit(g.loads.q, "N/mm"), 0 if g.x_1 is None else in_unit(g.x_1, "mm")
    local = 0 if g.sigma_loc is None else in_unit(g.sigma_loc, "MPa")
    inertia = {True: in_unit(g.end.section.I_x, "mm**4"), False: in_unit(g.middle.section.I_x, "mm**4")}
    worst = []
    for panel, (start, end) in enumerate(pairwise((0, *positions(l, a), l)), 1):
        if start >= l / 2:
            break
        half, found = min(end - start, h_w) / 2, []
        for x in (start + half, min(end - half, l / 2), *([x_1] if start < x_1 <= end else [])):
            sigma = web_edge_stress.function(moment_at.function(q, x, l), h_w, inertia[x <= x_1])
            tau = mean_shear_stress.function(shear_at.function(q, l, x), h_w, t_w)
            usage = max(mode.usage(sigma, tau, local) for mode in modes[start < x_1])
            found.append(Station(panel, x, x <= x_1, start < x_1, sigma, tau, usage))
        worst.append(max(found, key=lambda station: station.usage))
    return worst


def _check_panels(s: Solution, g: Girder, web: Web, a: Length) -> None:
    stations = _stations(g, a, _modes(Solution(s.norm), g, web, a))
    worst = max(stations, key=lambda station: station.usage)
    s.say(
        _(
            "A panel is checked at half the web's depth from either end (a short one at its middle) and where the "
            "section changes. The table gives the worst place in each panel; the working is for the worst of all."
        ),
        STRESSES,
    )
    columns = [Column(compose(f"${key}$"), unit) for key, unit in (("x", "mm"), ("sigma", "MPa"), ("tau", "MPa"))]
    rows = [[str(each.panel), each.x, each.sigma, each.tau, Utilization(each.usage / g.i.gamma_c)] for each in stations]
    headings = [Column(_("Web panel")), *columns, Column(_("Utilisation"))]
    s.table(_("Panels of the web, from the support to midspan"), headings, rows, [stations.index(worst)])

    modes = web_panels.critical_stresses(s, replace(web, b_f=g.end.section.b) if worst.has_narrow else web, a)
    s.heading(_("Stresses in panel {number}", number=str(worst.panel)), 2)
    x, section = Q(worst.x, "mm", "x"), (g.end if worst.is_narrow else g.middle).section
    M, Q_x = s.step(moment_at, g.loads.q, x, g.i.l), s.step(shear_at, g.loads.q, g.i.l, x)
    title = _("Compressive stress at the edge of the web")
    sigma = s.step(web_edge_stress, M, web.h_w, section.I_x, name="sigma", title=title, clause=STRESSES)
    tau = s.step(mean_shear_stress, Q_x, web.h_w, web.t_w)
    web_panels.check_panel(s, modes, sigma, tau, g.sigma_loc, g.i.gamma_c)
