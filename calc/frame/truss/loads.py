"""The outline of the truss and the loads on its nodes."""

from dataclasses import dataclass

from calc.core import KN_M, Force, Length, LineLoad, Q, Solution, Stress, _, formula, in_unit, sqrt
from calc.frame.truss.geometry import Geometry, label_of, lay_out
from calc.frame.truss.inputs import TrussInputs
from calc.loads.norms import SNIP_LOADS, SP20

_PANELS = range(4, 17, 2)


@dataclass(frozen=True)
class RoofLoads:
    q_dead: LineLoad
    q_snow: LineLoad
    d: Length


@dataclass(frozen=True)
class NodeLoads:
    P_dead: Force
    P_snow: Force
    P: Force
    P_n: Force


@formula("q_dead", "kN/m", system=KN_M)
def dead_line_load(g: Stress, B: Length, i: float) -> LineLoad:
    """Dead load on a metre of span."""
    return g * B * sqrt(1 + i**2)


@formula("q_snow", "kN/m", system=KN_M)
def snow_line_load(p_snow: Stress, B: Length) -> LineLoad:
    """Snow load on a metre of span."""
    return p_snow * B


@formula("P", "kN", system=KN_M)
def node_load(gamma_n: float, q: LineLoad, d: Length) -> Force:
    return gamma_n * q * d


@formula("P_dead", "kN", system=KN_M)
def node_load_with_truss(gamma_n: float, q_dead: LineLoad, q_truss: LineLoad, d: Length) -> Force:
    return gamma_n * (q_dead + q_truss) * d


@formula("P_n", "kN")
def characteristic_node_load(P_dead: Force, gamma_f_dead: float, P_snow: Force, gamma_f_snow: float) -> Force:
    """Characteristic load on a node."""
    return P_dead / gamma_f_dead + P_snow / gamma_f_snow


@formula("k_min", clause=(SP20("7.3", confirmed=False), SNIP_LOADS("2.2", confirmed=False)))
def light_share(gamma_f_dead: float) -> float:
    """A lighter roof lets snow on half the span reverse a force, so the dead load is also tried with this factor."""
    return 0.9 / gamma_f_dead


def outline(s: Solution, i: TrussInputs) -> tuple[Geometry, Length]:
    """Returns the geometry and the panel."""
    L = in_unit(i.L, "m")
    usual = 2.2 if i.slope > 0.05 else 2.25 if L < 24 else 3.15
    depth = s.adopt("h_0", i.fields["H_truss"].label, i.H_truss, Q(usual, "m"))
    wanted = 3.0 if i.d is None else in_unit(i.d, "m")
    panels = min(_PANELS, key=lambda count: abs(L / count - wanted))
    if i.d is not None and abs(L / panels - wanted) > 0.001:
        message = _(
            "the span needs an even number of panels, from 4 to 16; the nearest panel is {d}", d=Q(L / panels, "m")
        )
        raise i.error("d", message)
    d = s.adopt("d", i.fields["d"].label, i.d, Q(L / panels, "m"))
    geometry = lay_out(L, panels, in_unit(depth, "m"), i.slope)
    for key in ("sections", "welds", "l_ef_y"):
        for name in getattr(i, key) or ():
            if name not in geometry.lengths:
                raise i.error(key, _("this truss has no member {name}", name=label_of(name)))
    s.publish(H_truss=depth, H_mid=Q(geometry.nodes[panels // 2][1], "m"), d=d)
    return geometry, d


def roof_loads(s: Solution, i: TrussInputs, d: Length) -> RoofLoads:
    q_dead = i.q_dead if i.g is None else s.step(dead_line_load, i.g, i.B, i.slope)
    q_snow = i.q_snow if i.p_snow is None else s.step(snow_line_load, i.p_snow, i.B)
    return RoofLoads(q_dead, q_snow, d)


def node_loads(s: Solution, i: TrussInputs, roof: RoofLoads, own: float) -> NodeLoads:
    """`own` is the design weight of the truss in kN/m."""
    title = _("Loads on an inner node of the top chord; an end node takes half")
    if i.adds_own_weight:
        q_truss = s.state(
            _("Own weight of the truss: $q_m$, found below from its mass, rounded up"), Q(own, "kN/m", "q_truss")
        )
        P_dead = s.step(node_load_with_truss, i.gamma_n, roof.q_dead, q_truss, roof.d, title=title)
    else:
        s.say(_("The dead load is taken to include the weight of the truss."))
        P_dead = s.step(node_load, i.gamma_n, roof.q_dead, roof.d, name="P_dead", title=title)
    P_snow = s.step(node_load, i.gamma_n, roof.q_snow, roof.d, name="P_snow")
    P = s.total("P", "", [P_dead, P_snow])
    P_n = s.step(characteristic_node_load, P_dead, i.gamma_f_dead, P_snow, i.gamma_f_snow)
    return NodeLoads(P_dead, P_snow, P, P_n)
