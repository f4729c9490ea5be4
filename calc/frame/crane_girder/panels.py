"""Stability of the web between equally spaced stiffeners."""

from math import ceil

from calc.core import Column, Length, Q, Solution, Stress, Utilization, _, compose, formula, in_unit
from calc.frame.crane_girder.loads import LEAST_WHEEL_FACTORS, ONE_WHEEL
from calc.frame.crane_girder.rolling import Envelope
from calc.frame.crane_girder.strength import Girder
from calc.frame.crane_girder.wheel import Wheel, edge_stress, wheel_force
from calc.steel import web_panels
from calc.steel.bending import bending_stress, local_stress
from calc.steel.norms import SNIP, SP16
from calc.steel.stiffeners import check_spacing
from calc.steel.web_formulas import PANEL, mean_shear_stress
from calc.steel.web_panels import Web

_UNSYMMETRICAL = (SP16("8.5.6, 8.5.7", confirmed=False), SNIP("7.9", confirmed=False))
RAIL_RESTRAINT = 2  # β of a flange under a rail that is not welded to it
LONGEST_LOAD = 0.38  # of the web's depth: the table of c_1 ends at ρ = 0.4


@formula("a", "mm")
def panel_length(B: Length, n: float) -> Length:
    """Spacing of the stiffeners."""
    return B / n


@formula("l_loc", "cm")
def shortened_load(k: float, h_w: Length) -> Length:
    """The table ends at a shorter load, so the same force is put on that length, which is worse."""
    return k * h_w


@formula("sigma", "MPa", clause=_UNSYMMETRICAL)
def raised_stress(sigma_x: Stress, h_c: Length, h_w: Length) -> Stress:
    """More than half of the web is compressed, so it buckles as a web twice as deep as that part."""
    return sigma_x * (2 * h_c / h_w) ** 2


def panel_counts(B: float, h_w: float) -> list[int]:
    """Fewest first, from panels twice as long as deep to those of 1.5 m, or of 1 m in a shallow web. In mm."""
    fewest = max(ceil(B / min(2 * h_w, 3000) - 1e-9), 2)
    return list(range(fewest, max(ceil(B / (1500 if h_w >= 1000 else 1000) - 1e-9), fewest) + 1))


def web_of(g: Girder, l_loc: Length | None = None) -> Web:
    p = g.section.plates
    return Web(p.h_w, p.t_w, p.b_f1, p.t_f1, g.web.R_y, beta=RAIL_RESTRAINT, l_loc=l_loc)


def check_panels(s: Solution, g: Girder, wheel: Wheel, n: int, a: Length) -> None:
    i, forces, section, p = g.duty.i, g.duty.forces, g.section, g.section.plates
    lambda_w = web_panels.web_slenderness(s, web_of(g))
    check_spacing(s, a, p.h_w, lambda_w)
    if lambda_w <= web_panels.exempt_slenderness(web_of(g, wheel.l_ef)):
        s.say(_("A web with $lambda_bar_w$ up to 2.5 needs no check under a wheel."), web_panels.EXEMPTION)
        return
    page, title = Solution() if s.norm == "SNiP" else s, _("Stress in the top flange from the vertical moment")
    sigma_f = page.step(bending_stress, g.M, section.W_1, name="sigma_f", title=title)
    limit = web_panels.greatest_slenderness(s.norm, g.web.R_y, sigma_f)
    title, advice = _("web without a longitudinal stiffener"), _("Take a section with a thicker web.")
    s.check("web_slenderness", title, lambda_w, limit, clause=web_panels.LONGITUDINAL, advice=advice, detailing=True)

    title = _("Further factor for one wheel, in the check of stability")
    gamma_f1 = s.state(title, gamma_f2=LEAST_WHEEL_FACTORS[i.norm], clause=ONE_WHEEL)
    F = s.step(wheel_force, i.gamma_n, forces.gamma_f, gamma_f1, forces.F_n, name="F_w")
    l_loc = wheel.l_ef
    if in_unit(l_loc, "mm") > LONGEST_LOAD * in_unit(p.h_w, "mm"):
        l_loc = s.step(shortened_load, LONGEST_LOAD, p.h_w)
    sigma_loc = s.step(local_stress, F, l_loc, p.t_w, name="sigma_loc_w")
    s.say(_("A top flange under a rail that is not welded to it has $beta$ = 2."), PANEL)
    modes = web_panels.critical_stresses(s, web_of(g, l_loc), a, "h_w")

    h_w, h_c, k = in_unit(p.h_w, "m"), in_unit(section.h_c, "m"), forces.k * g.k_g
    stretches = [(panel, x, k * M, k * Q_x) for panel, x, M, Q_x in stretches_of(forces.envelope, n, h_w)]
    per_M = h_c / in_unit(section.I_x, "m**4") / 1e3 * max(2 * h_c / h_w, 1) ** 2
    per_Q = 1 / (h_w * in_unit(p.t_w, "mm"))
    usages = [
        max(mode.usage(M * per_M, Q_x * per_Q, sigma_loc.magnitude) for mode in modes) / i.gamma_c
        for _panel, _x, M, Q_x in stretches
    ]
    worst = usages.index(max(usages))
    s.say(
        _(
            "The forces come from the envelopes, with the girder's weight. A long panel is taken by two stretches "
            "as long as the web is deep, one at each end. The worst row is worked out below."
        )
    )
    columns = [
        Column(_("Panel")),
        *(Column(compose(f"${key}$"), unit) for key, unit in (("x", "m"), ("M", "kN*m"), ("Q", "kN"))),
    ]
    rows = [
        [str(panel), Q(x, "m"), Q(M, "kN*m"), Q(Q_x, "kN"), Utilization(usage)]
        for (panel, x, M, Q_x), usage in zip(stretches, usages, strict=True)
    ]
    s.table(_("Panels of the web, from the support to midspan"), [*columns, Column(_("Utilisation"))], rows, [worst])
    sigma = s.step(
        edge_stress, rows[worst][2], section.h_c, section.I_x, title=_("Normal stress at the edge of the web")
    )
    if 2 * h_c > h_w:
        sigma = s.step(raised_stress, sigma, section.h_c, p.h_w)
    tau = s.step(mean_shear_stress, rows[worst][3], p.h_w, p.t_w)
    web_panels.check_panel(s, modes, sigma, tau, sigma_loc, i.gamma_c)


def stretches_of(envelope: Envelope, n: int, h_w: float) -> list[tuple[int, float, float, float]]:
    """(panel, middle, M, Q). M is taken at the middle and Q as the mean of the ends: each errs on the safe side."""
    a = envelope.l / n
    length = min(a, h_w)
    found = []
    for panel in range(ceil(n / 2)):
        for start in sorted({round(panel * a, 9), round((panel + 1) * a - length, 9)}):
            x = start + length / 2
            found.append(
                (panel + 1, x, envelope.at(x)[0], (envelope.at(start)[1] + envelope.at(start + length)[1]) / 2)
            )
    return found
