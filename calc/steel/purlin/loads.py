"""From the loads on the roof to the loads on a metre of purlin."""

from dataclasses import dataclass
from math import cos, sin

from calc.core import KN_M, Angle, Length, LineLoad, Q, Solution, Stress, _, formula, named
from calc.loads.factors import design_load
from calc.loads.snow import snow_load
from calc.loads.statics import own_weight
from calc.steel.beam_sections import BeamSection
from calc.steel.biaxial_members import OWN_WEIGHT_FACTOR
from calc.steel.norms import GRAVITY
from calc.steel.purlin.inputs import PurlinInputs


@dataclass(frozen=True)
class RoofLoads:
    """Vertical, on a metre of purlin. `g` is the design dead load on the roof's surface."""

    q_n: LineLoad
    q: LineLoad
    g: Stress
    g_0: LineLoad | None = None


@formula("q_n", "kN/m", system=KN_M)
def load_on_purlin(g_n: Stress, alpha: Angle, S_n: Stress, a: Length) -> LineLoad:
    """Vertical load on the purlin, characteristic and design."""
    return (g_n / cos(alpha) + S_n) * a


@formula("q", "kN/m", system=KN_M)
def design_on_purlin(gamma_n: float, g: Stress, alpha: Angle, S: Stress, a: Length) -> LineLoad:
    return gamma_n * (g / cos(alpha) + S) * a


@formula("q", "kN/m", system=KN_M)
def design_with_weight(q_1: LineLoad, gamma_n: float, gamma_f: float, g_0: LineLoad) -> LineLoad:
    return q_1 + gamma_n * gamma_f * g_0


@formula("q_x", "kN/m", system=KN_M)
def normal_part(q: LineLoad, alpha: Angle) -> LineLoad:
    """Component of the load normal to the roof."""
    return q * cos(alpha)


@formula("q_y", "kN/m", system=KN_M)
def slope_part(q: LineLoad, alpha: Angle) -> LineLoad:
    """Component of the load along the slope."""
    return q * sin(alpha)


@formula("q_x_w", "kN/m", system=KN_M)
def uplift(gamma_n: float, w_n: Stress, alpha: Angle, g_n: Stress, a: Length) -> LineLoad:
    """Suction with its factor of 1.4, less 0.9 of the dead load."""
    return gamma_n * (1.4 * w_n / cos(alpha) - 0.9 * g_n) * a


def roof_loads(s: Solution, i: PurlinInputs) -> RoofLoads:
    g = i.g
    if g is None:
        g = s.step(design_load, named("gamma_f_g", 1.3), i.g_n, name="g_d", title=_("Design dead load"))
    snow = snow_load(s, i.snow_region, i.alpha, S_0=i.S_0, mu=i.mu)
    suffix = "_1" if i.adds_own_weight else ""
    q_n = s.step(load_on_purlin, i.g_n, i.alpha, snow.S_n, i.spacing, name="q_n" + suffix)
    return RoofLoads(q_n, s.step(design_on_purlin, i.gamma_n, g, i.alpha, snow.S, i.spacing, name="q" + suffix), g)


def with_own_weight(s: Solution, i: PurlinInputs, roof: RoofLoads, section: BeamSection) -> RoofLoads:
    g_0 = s.step(own_weight, named("m", section.mass), GRAVITY, name="g_0")
    if not i.adds_own_weight:
        s.say(_("This weight is taken to be part of the given dead load."))
        if g_0.magnitude > load_on_purlin(i.g_n, i.alpha, Q(0, "kPa"), i.spacing).magnitude:
            s.warn(_("The purlin alone weighs more than the given dead load: add its weight."))
        return roof
    q_n = s.total("q_n", _("Loads with the purlin's weight"), [roof.q_n, g_0], KN_M)
    q = s.step(design_with_weight, roof.q, i.gamma_n, OWN_WEIGHT_FACTOR, g_0)
    return RoofLoads(q_n, q, roof.g, g_0)


def along_slope(s: Solution, i: PurlinInputs, q: LineLoad, name: str = "q_y") -> LineLoad:
    if i.deck == "diaphragm":
        return s.state(_("The deck takes the load along the slope"), Q(0, "kN/m", name))
    return s.step(slope_part, q, i.alpha, name=name)


def dead_load(s: Solution, i: PurlinInputs, roof: RoofLoads) -> LineLoad:
    """The design load with no snow."""
    title = _("Design load with no snow")
    q = s.step(design_on_purlin, i.gamma_n, roof.g, i.alpha, Q(0, "kPa", "S"), i.spacing, name="q_g", title=title)
    if roof.g_0 is None:
        return q
    return s.step(design_with_weight, q, i.gamma_n, OWN_WEIGHT_FACTOR, roof.g_0, name="q_g_0")
