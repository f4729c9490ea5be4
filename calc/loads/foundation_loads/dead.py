"""The weight of the roof, the floors, the wall and the column."""

from collections.abc import Sequence
from math import cos

from calc.core import (
    KN_M,
    N_M,
    Angle,
    Column,
    Density,
    Force,
    Length,
    LineLoad,
    Quantity,
    Solution,
    Stress,
    Text,
    _,
    compose,
    formula,
    named,
)
from calc.loads.factors import design_load
from calc.loads.foundation_loads.inputs import Beam, FoundationInputs, FramedLayer
from calc.loads.foundation_loads.shares import Share, added, factored, repeated, spread
from calc.loads.layers import (
    KINDS,
    WEIGHT_FACTORS,
    WEIGHT_FACTORS_CLAUSE,
    AreaLoad,
    Layer,
    layer_weight,
    total_load,
    weight_factor,
)


@formula("g_n", "kPa", system=N_M)
def framing_weight(rho: Density, b: Length, h: Length, g: Quantity, a: Length) -> Stress:
    return rho * b * h * g / a


@formula("q_n", "kN/m", system=N_M)
def beam_weight(rho: Density, b: Length, h: Length, g: Quantity) -> LineLoad:
    return rho * b * h * g


@formula("q_n", "kN/m", system=N_M)
def weight_of_pieces(rho: Density, b: Length, h: Length, l: Length, g: Quantity, a: Length) -> LineLoad:
    return rho * b * h * l * g / a


@formula("N_c_n", "kN", system=N_M)
def column_weight(rho: Density, b: Length, h: Length, H: Length, g: Quantity) -> Force:
    """Characteristic weight."""
    return rho * b * h * H * g


@formula("g", "kPa", system=KN_M)
def on_plan(g: Stress, alpha: Angle) -> Stress:
    return g / cos(alpha)


@formula("H_nt", "m", system=KN_M)
def solid_height(H: Length, k_0: float) -> Length:
    """Height of a solid wall of the same weight."""
    return H * (1 - k_0)


def dead_loads(s: Solution, i: FoundationInputs, tributary: Quantity, unit: str) -> list[Share]:
    """The lines of the table that add up to the dead load."""
    shares = []
    if i.roof or i.roof_supports:
        s.heading(_("Weight of the roof"))
        shares.append(_roof(s, i, tributary, unit))
        s.publish(N_roof_n=shares[-1].characteristic, N_roof=shares[-1].design)
    if i.attic:
        s.heading(_("Weight of the attic floor"))
        load = _build_up(s, i, i.attic, _("Attic floor"), "g_att")
        shares.append(spread(s, "N_att", _("Attic floor"), load.characteristic, load.design, tributary, unit))
        s.publish(N_attic_n=shares[-1].characteristic, N_attic=shares[-1].design)
    if i.floor:
        s.heading(_("Weight of the floors"))
        load = _build_up(s, i, i.floor, _("One floor"), "g_floor")
        one = spread(s, "N_floor", _("One floor"), load.characteristic, load.design, tributary, unit)
        shares.append(repeated(s, "sum_N_floor", _("All floors ({n})", n=i.n_floors), i.n_floors or 0, one))
        s.publish(N_floor_n=one.characteristic, N_floor=one.design)
    if i.beams:
        s.heading(_("Weight of the floor beams"))
        one = _beams(s, i, i.beams, _("Beams of one floor"), "N_b")
        n = s.state(_("Floors on beams, the attic floor included"), n_b=(i.n_floors or 0) + bool(i.attic))
        shares.append(repeated(s, "sum_N_b", _("Beams of all floors"), n, one))
    if i.wall:
        s.heading(_("Weight of the wall"))
        shares.append(_wall(s, i))
        s.publish(N_wall_n=shares[-1].characteristic, N_wall=shares[-1].design)
    if i.member == "column":
        s.heading(_("Weight of the column"))
        weight = s.step(column_weight, i.rho_c, i.b_c, i.h_c, i.H_c, i.g)
        design = factored(s, "N_c", "", _kind_factor(s, "structure"), weight)
        shares.append(Share(_("Weight of the column"), weight, design))
        s.publish(N_column_n=weight, N_column=design)
    return shares


def _roof(s: Solution, i: FoundationInputs, tributary: Quantity, unit: str) -> Share:
    label, parts = _("Whole roof"), []
    if i.roof:
        load = _build_up(s, i, i.roof, _("Roof covering"), "sum_g" if i.slope.magnitude else "g_roof")
        g_n, g = load.characteristic, load.design
        if i.slope.magnitude:
            title = _("The layers lie in the slope; their weight on a square metre of plan")
            g_n = s.step(on_plan, g_n, i.slope, name="g_roof_n", title=title)
            g = s.step(on_plan, g, i.slope, name="g_roof", title="")
        if not i.roof_supports:
            return spread(s, "N_roof", label, g_n, g, tributary, unit)
        parts.append(spread(s, "N_1", _("Roof covering"), g_n, g, tributary, unit))
    parts.append(_beams(s, i, i.roof_supports, _("Supports of the roof"), "N_2"))
    return added(s, "N_roof", label, parts)


def _wall(s: Solution, i: FoundationInputs) -> Share:
    label = _("Weight of the wall")
    load = _build_up(s, i, i.wall, _("Wall in elevation"), "g_wall")
    height = s.step(solid_height, i.H_wall, i.openings) if i.openings else i.H_wall
    if i.member == "wall":
        return spread(s, "N_wall", label, load.characteristic, load.design, height, "kN/m")
    line = spread(s, "q_wall", _("A metre of the wall"), load.characteristic, load.design, height, "kN/m")
    return spread(s, "N_wall", label, line.characteristic, line.design, i.b_trib, "kN")


def _build_up(s: Solution, i: FoundationInputs, layers: Sequence[Layer], label: Text, name: str) -> AreaLoad:
    loads = [_layer(s, layer, i.g, index) for index, layer in enumerate(layers, 1)]
    total = total_load(s, loads, label, name)
    columns = [
        Column(_("Load")),
        Column(_("Characteristic"), "kPa"),
        Column(compose("$gamma_f$")),
        Column(_("Design"), "kPa"),
    ]
    s.table(_("{label}: weight of 1 m²", label=label), columns, [x.cells() for x in [*loads, total]], [len(loads)])
    return total


def _layer(s: Solution, layer: Layer, g: Quantity, index: int) -> AreaLoad:
    if not (isinstance(layer, FramedLayer) and layer.is_framing):
        return layer_weight(s, layer, g, index)
    title, rho = _("Layer {index}. {name}", index=index, name=layer.label), layer.rho
    if rho is None and layer.material:
        rho, title = layer.material["rho"], _("{title}; a typical weight from the table of materials", title=title)
    weight = s.step(framing_weight, rho, layer.b, layer.h, g, layer.spacing, name=f"g_n_{index}", title=title)
    gamma_f = named("gamma_f", weight_factor(s, layer))
    return AreaLoad(layer.label, weight, gamma_f, s.step(design_load, gamma_f, weight, name=f"g_{index}", title=""))


def _kind_factor(s: Solution, kind: str) -> float:
    title = _("Load factor: {kind}", kind=KINDS[kind])
    return s.state(title, gamma_f=WEIGHT_FACTORS[kind], clause=WEIGHT_FACTORS_CLAUSE)


def _beams(s: Solution, i: FoundationInputs, beams: Sequence[Beam], label: Text, name: str) -> Share:
    lines = []
    for index, x in enumerate(beams, 1):
        if x.l is None:
            weight = s.step(beam_weight, x.rho, x.b, x.h, i.g, name=f"q_n_{index}", title=x.name)
        else:
            weight = s.step(weight_of_pieces, x.rho, x.b, x.h, x.l, i.g, x.spacing, name=f"q_n_{index}", title=x.name)
        lines.append(Share(x.name, weight, factored(s, f"q_{index}", "", x.gamma_f or _kind_factor(s, x.kind), weight)))
    if i.member == "wall":
        return added(s, name, label, lines)
    line = added(s, "q", _("A metre of the members above"), lines)
    return spread(s, name, label, line.characteristic, line.design, i.b_trib, "kN")
