"""Stability of the web panels of a symmetric welded girder that stays elastic, loaded on its compressed flange."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from math import inf

from calc.core import (
    Formula,
    Length,
    Q,
    Quantity,
    Solution,
    Stress,
    Text,
    _,
    interpolate,
    interpolate_2d,
    named,
    table,
)
from calc.steel import web_formulas as formulas
from calc.steel.grades import shear_strength
from calc.steel.local_buckling import plate_slenderness
from calc.steel.norms import SNIP, SP16, E
from calc.steel.web_formulas import LOCAL_LOAD, PANEL, SPLIT_PANEL

EXEMPTION = (SP16("8.5.1"), SNIP("7.3", confirmed=False))
EXEMPT_UNDER_LOAD, SNIP_SLENDEREST = 2.5, 6  # relative slendernesses of the web
LONGITUDINAL = (SP16("8.5.11"), PANEL[1])
_C_CR = (SP16("8.5.4", table="12"), SNIP("7.4*", table="21", confirmed=False))
_LOWER_LOCAL = SP16("8.5.12", confirmed=False)
_FACTOR = _("Factor of the critical normal stress")
_ADVICE = _("Take a thicker web or set the stiffeners closer.")


@dataclass(frozen=True)
class Web:
    """`b_f` and `t_f` are of the compressed flange. `beta` is its restraint: 0.8, 2 under a loose crane rail, or `inf`.

    `h_1` places a longitudinal stiffener. `l_loc` is the length of web under a local load.
    """

    h_w: Length
    t_w: Length
    b_f: Length
    t_f: Length
    R_y: Stress
    beta: float = 0.8
    h_1: Length | None = None
    l_loc: Length | None = None


@dataclass(frozen=True)
class Mode:
    """One condition of a panel, with its critical stresses. The shares scale the stresses for the lower plate."""

    id: str
    title: Text
    sigma_cr: Stress
    tau_cr: Stress
    sigma_loc_cr: Stress | None = None
    is_upper: bool = False
    bending_share: float = 1
    local_share: float = 1

    @property
    def condition(self) -> Formula:
        if self.sigma_loc_cr is None:
            return formulas.upper_usage if self.is_upper else formulas.panel_usage
        return formulas.upper_usage_local if self.is_upper else formulas.panel_usage_local

    def usage(self, sigma: float, tau: float, sigma_loc: float = 0) -> float:
        """The left side of the condition for stresses in MPa, with no working."""
        numbers = [sigma * self.bending_share, self.sigma_cr.magnitude, tau, self.tau_cr.magnitude]
        if self.sigma_loc_cr is not None:
            numbers += [sigma_loc * self.local_share, self.sigma_loc_cr.magnitude]
        return float(self.condition.function(*numbers))


def web_slenderness(s: Solution, web: Web) -> float:
    return s.step(plate_slenderness, web.h_w, web.t_w, web.R_y, E)


def exempt_slenderness(web: Web) -> float:
    """Up to it a web with two-sided flange welds needs no check."""
    return 3.5 if web.l_loc is None else EXEMPT_UNDER_LOAD


def greatest_slenderness(norm: str | None, R_y: Stress, sigma: Stress) -> Quantity:
    """Of a web with transverse stiffeners alone, as one side of a check. `sigma` is in the compressed flange."""
    if norm == "SNiP":
        return Q(SNIP_SLENDEREST, "", "lambda_bar_max")
    return formulas.slenderness_for_stress.at(R_y, sigma)


def critical_stresses(s: Solution, web: Web, a: Length, blame: str = "b_loc") -> list[Mode]:
    """Of a panel `a` long. `blame` is the input to name when the local load is too long for the table."""
    lambda_w = web_slenderness(Solution(), web)
    R_s = shear_strength(web.R_y)
    if web.l_loc is not None and s.norm == "SNiP":
        s.say(_("The tables of SNiP for a local load are not confirmed, so those of SP 16 are used."), LOCAL_LOAD)
    if web.h_1 is not None:
        return [_upper_plate(s, web, a, R_s), _lower_plate(s, web, a, R_s, lambda_w, blame)]
    tau_cr = _critical_shear(s, web, a, web.h_w, R_s, "")
    if web.beta == inf:
        delta = s.state(_("A slab that rests on the flange along its length clamps the web"), delta=30.0, clause=PANEL)
    else:
        delta = s.step(formulas.flange_restraint, Q(web.beta, "", "beta"), web.b_f, web.h_w, web.t_f, web.t_w)
    s.uses(table("steel/web_c_cr"))
    points = _line("steel/web_c_cr", "delta", "c_cr")
    c_cr = interpolate(s, "c_cr", _FACTOR, _within(s, delta, 0.8, 30), points, blame="t_f", clause=_C_CR)
    sigma_cr = s.step(formulas.critical_bending, c_cr, web.R_y, lambda_w)
    if web.l_loc is None:
        return [Mode("", _("stability of the web"), sigma_cr, tau_cr)]

    rho, ratio = (
        _within(s, s.step(formulas.loaded_share, web.l_loc, web.h_w), 0.1, inf),
        s.step(formulas.aspect, a, web.h_w),
    )
    if ratio <= 0.8:
        local = _critical_local(s, web, ratio, rho, delta, lambda_w, "", blame)
        return [Mode("", _("stability of the web"), sigma_cr, tau_cr, local)]
    title = _("A long panel is checked twice. Buckling in two half-waves: the ratio is half of $r$, at most 0.67")
    half = s.state(title, r_1=_half_ratio(ratio), clause=LOCAL_LOAD)
    two_waves = _critical_local(s, web, half, rho, delta, lambda_w, "_1", blame)
    s.say(_("Buckling in one half-wave: the whole length of the panel counts."), LOCAL_LOAD)
    s.uses(table("steel/web_c_cr_local"))
    points = [(0.8, float(c_cr)), *_line("steel/web_c_cr_local", "ratio", "c_cr")]
    c_long = interpolate(s, "c_long", _FACTOR, _within(s, ratio, 0.8, 2), points, blame="a", clause=SP16(table="16"))
    long_cr = s.step(formulas.critical_bending, c_long, web.R_y, lambda_w, name="sigma_cr_2")
    one_wave = _critical_local(s, web, ratio, rho, delta, lambda_w, "_2", blame)
    return [
        Mode("", _("stability of the web, two half-waves"), sigma_cr, tau_cr, two_waves),
        Mode("_long", _("stability of the web, one half-wave"), long_cr, tau_cr, one_wave),
    ]


def check_panel(
    s: Solution,
    modes: Sequence[Mode],
    sigma: Stress,
    tau: Stress,
    sigma_loc: Stress | None,
    gamma_c: float,
    id: str = "web",
) -> None:
    """`sigma` is at the compressed edge of the web and `tau` the mean. Adds a check `<id><mode.id>` for each mode."""
    for mode in modes:
        normal, local = sigma, sigma_loc
        if mode.bending_share != 1:
            title = _("Stresses at the top of the lower plate")
            normal = s.step(formulas.stress_share, mode.bending_share, sigma, name="sigma_2", title=title)
            if local is not None:
                local = s.step(formulas.stress_share, mode.local_share, local, name="sigma_loc_2")
        arguments = [normal, mode.sigma_cr, tau, mode.tau_cr]
        if mode.sigma_loc_cr is not None:
            arguments += [local, mode.sigma_loc_cr]
        clause = SPLIT_PANEL if mode.is_upper or mode.bending_share != 1 else PANEL
        s.check(id + mode.id, mode.title, mode.condition.at(*arguments), gamma_c, clause=clause, advice=_ADVICE)


def estimate_critical(
    h_w: float, t_w: float, R_y: float, delta: float, a: float, l_loc: float
) -> list[tuple[float, float, float]]:
    """σ_cr, τ_cr and σ_loc,cr of each mode under a local load, in N and mm and with no working, to sift candidates."""
    lambda_w, ratio = plate_slenderness.function(h_w, t_w, R_y, E.magnitude), a / h_w
    mu, lambda_d = formulas.side_ratio.function(a, h_w), lambda_w * min(ratio, 1)
    tau_cr, rho = formulas.critical_shear.function(mu, 0.58 * R_y, lambda_d), formulas.loaded_share.function(l_loc, h_w)
    c_cr = _read(_line("steel/web_c_cr", "delta", "c_cr"), delta)
    waves = [(c_cr, ratio)]
    if ratio > 0.8:
        c_long = _read([(0.8, c_cr), *_line("steel/web_c_cr_local", "ratio", "c_cr")], ratio)
        waves = [(c_cr, _half_ratio(ratio)), (c_long, ratio)]
    found, scale = [], R_y / lambda_w**2
    for c, r in waves:
        c_1, c_2 = _at_ratio(r)
        found.append((c * scale, tau_cr, _read(c_1, rho) * _read(c_2, delta) * scale))
    return found


def _half_ratio(ratio: float) -> float:
    return ratio / 2 if ratio <= 1.33 else 0.67


def _read(points: Sequence[tuple[float, float]], x: float) -> float:
    """Beyond the table its nearest cell holds."""
    upper = bisect_left(points, (x,))
    if upper in (0, len(points)):
        return points[-1 if upper else 0][1]
    (x_1, y_1), (x_2, y_2) = points[upper - 1], points[upper]
    return y_1 + (y_2 - y_1) * (x - x_1) / (x_2 - x_1)


@lru_cache(maxsize=256)
def _at_ratio(ratio: float) -> list[list[tuple[float, float]]]:
    """c_1 by ρ and c_2 by δ."""
    grids = _grid("steel/web_c_1", "rho", "c_1"), _grid("steel/web_c_2", "delta", "c_2")
    return [[(node, _read(points, ratio)) for node, points in lines] for lines in grids]


@cache
def _line(name: str, x: str, y: str) -> list[tuple[float, float]]:
    return [(row[x], row[y]) for row in table(name).rows]


@cache
def _grid(name: str, z: str, y: str) -> list[tuple[float, list[tuple[float, float]]]]:
    source = table(name)
    nodes = dict.fromkeys(row[z] for row in source.rows)
    return [(node, [(row["ratio"], row[y]) for row in source.where(**{z: node})]) for node in nodes]


def _within(s: Solution, value: Quantity, low: float, high: float) -> Quantity:
    """Only for limits beyond which the norm repeats the last cell, or where that cell is on the safe side."""
    if low <= value <= high:
        return value
    return s.state(_("Beyond the table its nearest cell holds"), named(value.symbol, min(max(value, low), high)))


def _critical_shear(s: Solution, web: Web, a: Length, h: Length, R_s: Stress, suffix: str) -> Stress:
    mu = s.step(formulas.side_ratio, a, h, name="mu" + suffix)
    lambda_d = s.step(formulas.short_side_slenderness, a, h, web.t_w, web.R_y, E, name="lambda_bar_d" + suffix)
    return s.step(formulas.critical_shear, mu, R_s, lambda_d, name="tau_cr" + suffix)


def _critical_local(
    s: Solution, web: Web, ratio: float, rho: float, delta: float, lambda_w: float, suffix: str, blame: str
) -> Stress:
    s.uses(table("steel/web_c_1"))
    s.uses(table("steel/web_c_2"))
    ratio, title = _within(s, ratio, 0.5, 2), _("Factor of the critical local stress")
    lines = _grid("steel/web_c_1", "rho", "c_1")
    c_1 = interpolate_2d(s, "c_1", title, ratio, rho, lines, blame=("a", blame), clause=SP16(table="14"))
    ratio, delta, lines = _within(s, ratio, 0.5, 1.6), _within(s, delta, 1, 30), _grid("steel/web_c_2", "delta", "c_2")
    c_2 = interpolate_2d(s, "c_2", title, ratio, delta, lines, blame=("a", blame), clause=SP16(table="15"))
    return s.step(formulas.critical_local, c_1, c_2, web.R_y, lambda_w, name="sigma_loc_cr" + suffix)


def _upper_plate(s: Solution, web: Web, a: Length, R_s: Stress) -> Mode:
    s.heading(_("Plate between the compressed flange and the longitudinal stiffener"), 2)
    tau_cr, title = _critical_shear(s, web, a, web.h_1, R_s, "_1"), _("stability of the upper plate of the web")
    lambda_1 = s.step(plate_slenderness, web.h_1, web.t_w, web.R_y, E, name="lambda_bar_1")
    if web.l_loc is None:
        return Mode(
            "_upper", title, s.step(formulas.upper_critical, web.h_1, web.h_w, web.R_y, lambda_1), tau_cr, None, True
        )
    mu = s.step(formulas.upper_aspect, a, web.h_1)
    psi = s.step(formulas.upper_wave_factor, mu)
    lambda_a = s.step(plate_slenderness, a, web.t_w, web.R_y, E, name="lambda_bar_a", title="")
    sigma_cr = s.step(formulas.upper_critical_loaded, psi, web.h_1, web.h_w, web.R_y, lambda_1)
    return Mode(
        "_upper", title, sigma_cr, tau_cr, s.step(formulas.upper_critical_local, psi, mu, web.R_y, lambda_a), True
    )


def _lower_plate(s: Solution, web: Web, a: Length, R_s: Stress, lambda_w: float, blame: str) -> Mode:
    s.heading(_("Plate between the longitudinal stiffener and the tensioned flange"), 2)
    h_2 = s.step(formulas.lower_depth, web.h_w, web.h_1)
    tau_cr = _critical_shear(s, web, a, h_2, R_s, "_2")
    sigma_cr, share = (
        s.step(formulas.lower_critical, web.h_1, web.h_w, web.R_y, lambda_w),
        s.step(formulas.lower_share, web.h_1, web.h_w),
    )
    local, k_loc = None, 1.0
    if web.l_loc is not None:
        title = _("The lower plate takes a share of the local stress, spread widely and with no help from a flange")
        k_loc, rho, delta = s.state(title, k_loc=0.4, rho=0.4, delta=1.0, clause=_LOWER_LOCAL)
        local = _critical_local(s, web, s.step(formulas.aspect, a, h_2), rho, delta, lambda_w, "_2", blame)
    return Mode("_lower", _("stability of the lower plate of the web"), sigma_cr, tau_cr, local, False, share, k_loc)
