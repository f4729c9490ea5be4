"""Loads on a square metre of floor."""

from calc.core import KN_M, Column, Solution, _, at_most, compose, sheet
from calc.loads.factors import design_load
from calc.loads.floor_loads.figures import draw_build_up
from calc.loads.floor_loads.inputs import EXAMPLE, FloorInputs
from calc.loads.imposed import NO_PARTITIONS, area_factor, imposed_load, long_term_value, partition_load, share_of_load
from calc.loads.layers import AreaLoad, layer_weight, total_load


@sheet("floor-loads", _("Loads on a floor"), FloorInputs, EXAMPLE)
def floor_loads(s: Solution, i: FloorInputs) -> None:
    s.heading(_("Dead load"))
    s.figure(_("Build-up of the floor"), draw_build_up, i.layers)
    layers = [layer_weight(s, layer, i.g, index) for index, layer in enumerate(i.layers, 1)]
    dead = total_load(s, layers, _("Total dead load"), "q_dead")

    s.heading(_("Imposed load"))
    live, long_term = _imposed(s, i)
    partitions = [] if i.partitions is None else [partition_load(s, i.partitions)]

    s.heading(_("Total load"))
    total = total_load(s, [dead, live, *partitions], _("Total load"), "q")
    lasting = [dead, long_term, *partitions]
    q_n_long = s.total(
        "q_n_long", _("Dead and long-term load, characteristic"), [x.characteristic for x in lasting], KN_M
    )
    q_long = s.total("q_long", _("Dead and long-term load, design"), [x.design for x in lasting], KN_M)

    lines = [[_("Dead load")], *(x.cells() for x in [*layers, dead])]
    lines += [[_("Variable loads")], *(x.cells() for x in [live, long_term, *partitions, total])]
    columns = [
        Column(_("Load")),
        Column(_("Characteristic"), "kPa"),
        Column(compose("$gamma_f$")),
        Column(_("Design"), "kPa"),
    ]
    s.table(_("Loads on 1 m² of floor"), columns, lines, bold=[len(layers) + 1, len(lines) - 1])
    s.conclude(_("The total load is {q_n} characteristic and {q} design.", q_n=total.characteristic, q=total.design))
    s.not_checked(_("Concentrated loads, equipment and stored goods."), _("The strength of the floor."))
    if i.partitions is None:
        s.not_checked(NO_PARTITIONS)
    s.publish(
        layers=[layer.result() for layer in layers], q_dead_n=dead.characteristic, q_dead=dead.design,
        p_n=live.characteristic, gamma_f_p=live.gamma_f, p=live.design, p_n_long=long_term.characteristic,
        p_long=long_term.design, q_n=total.characteristic, q=total.design, q_n_long=q_n_long, q_long=q_long,
    )  # fmt: skip


def _imposed(s: Solution, i: FloorInputs) -> tuple[AreaLoad, AreaLoad]:
    imposed = imposed_load(s, i.use, i.p_n)
    if i.p_n_long is not None and not at_most(i.p_n_long, imposed.p_n):
        raise i.error("p_n_long", _("the reduced value cannot exceed the full one, {full}", full=imposed.p_n))
    p_n = imposed.p_n
    if i.A is not None and (phi := area_factor(s, imposed, i.A)):
        p_n = s.step(share_of_load, phi, p_n, name="p_n_red", title=_("Characteristic value for this area"))
    live = AreaLoad(_("Imposed load"), p_n, imposed.gamma_f, s.step(design_load, imposed.gamma_f, p_n, name="p"))
    reduced = long_term_value(s, imposed, i.p_n_long)
    design = s.step(design_load, imposed.gamma_f, reduced, name="p_long")
    return live, AreaLoad(_("of which long-term"), reduced, imposed.gamma_f, design)
