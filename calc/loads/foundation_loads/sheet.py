"""Loads on the top of a foundation, under a metre of wall or under a column."""

from collections.abc import Sequence

from calc.core import KN_M, Area, Column, Length, Quantity, Solution, Text, _, formula, sheet
from calc.loads.foundation_loads import variable
from calc.loads.foundation_loads.dead import dead_loads
from calc.loads.foundation_loads.figures import draw_tributary
from calc.loads.foundation_loads.inputs import EXAMPLE, FoundationInputs
from calc.loads.foundation_loads.shares import Share, added, factored
from calc.loads.foundation_loads.variable import Variable
from calc.loads.imposed import NO_PARTITIONS
from calc.loads.norms import SNIP_LOADS, SP20

_LONG = (SP20("6.3"), SNIP_LOADS("1.12"))
_SHORT = (SP20("6.4"), SNIP_LOADS("1.12"))
_RANKED = {"long": (1.0, 0.95, 0.95), "short": (1.0, 0.9, 0.7)}  # СП, from the largest load down
_UNIFORM = {"long": 0.95, "short": 0.9}  # СНиП, with two or more variable loads
Term = tuple[Text | str, Quantity]


@formula("A", "m**2", system=KN_M)
def tributary_area(l: Length, B: Length) -> Area:
    """Tributary area."""
    return l * B


@sheet("foundation-loads", _("Loads on a foundation"), FoundationInputs, EXAMPLE)
def foundation_loads(s: Solution, i: FoundationInputs) -> None:
    s.heading(_("Tributary area"))
    if i.member == "column":
        tributary, unit = s.step(tributary_area, i.l_trib, i.b_trib), "kN"
        s.publish(A=tributary)
    else:
        title = _("A metre of wall carries a strip that reaches the middle of the spans beside it")
        tributary, unit = s.state(title, i.l_trib), "kN/m"
    s.figure(_("Tributary area in plan and in section"), draw_tributary, i)

    weights = dead_loads(s, i, tributary, unit)
    snow = variable.snow(s, i, tributary, unit)
    imposed = [
        load(s, i, tributary, unit) for load, part in ((variable.attic, i.attic), (variable.floors, i.floor)) if part
    ]
    partitions = [variable.partitions(s, i, tributary, unit)] if i.partitions is not None else []

    s.heading(_("Loads gathered on the foundation"))
    dead = added(s, "N_dead", _("Total dead load"), weights)
    _tabulate(s, [*weights, dead], [snow, *imposed, *partitions], unit)

    s.heading(_("Combination for the size of the base and for settlement"))
    s.say(_("Characteristic values: the dead load and the long-term parts of the variable loads."))
    lasting = [(snow.full.label, snow.lasting), *_as_one(s, "P_0_long", [x.lasting for x in imposed])]
    lasting += [(x.full.label, x.lasting) for x in partitions]
    N_n = _combine(s, i, "N_n", dead.characteristic, long=lasting, short=[])

    s.heading(_("Combination for the strength of the foundation"))
    s.say(_("Design values: the dead load and the full variable loads."))
    short = [(snow.full.label, snow.full.design), *_as_one(s, "P_0", [x.full.design for x in imposed])]
    N = _combine(s, i, "N", dead.design, long=[(x.full.label, x.full.design) for x in partitions], short=short)
    if i.gamma_n != 1:
        N = factored(s, "N_d", _("Design force with the importance factor"), i.gamma_n, N)

    s.conclude(
        _(
            "The load on the foundation is {N_n} for sizing the base and for settlement, and {N} for strength.",
            N_n=N_n,
            N=N,
        )
    )
    _name_omissions(s, i)
    s.publish(N_dead_n=dead.characteristic, N_dead=dead.design, N_n=N_n, N=N)


def _name_omissions(s: Solution, i: FoundationInputs) -> None:
    if not i.roof:
        s.warn(_("The roof has no layers, so the weight of its covering is not in the load."))
    if i.member == "wall" and not i.wall:
        s.warn(_("The wall has no layers, so its own weight is not in the load."))
    s.not_checked(
        _("Wind, cranes, equipment, snow drifts and moments on the foundation."),
        _("The weight of the foundation and of the soil on it, and earth pressure on a basement."),
        _("The imposed load on the roof, which governs in place of snow where it is the greater."),
    )
    if i.slope.magnitude and i.mu is None and i.S is None:
        s.not_checked(_("Uneven snow on the two slopes of a gable roof: give its shape factor mu."))
    if i.floor and i.partitions is None:
        s.not_checked(NO_PARTITIONS)


def _tabulate(s: Solution, dead: Sequence[Share], loads: Sequence[Variable], unit: str) -> None:
    lines = [[_("Dead load")], *(share.cells() for share in dead), [_("Variable loads")]]
    for load in loads:
        lines.append(load.full.cells())
        if load.lasting is not None:
            lines.append([_("of which long-term"), load.lasting, None])
    columns = [Column(_("Load")), Column(_("Characteristic"), unit), Column(_("Design"), unit)]
    s.table(_("Loads gathered on the foundation"), columns, lines, bold=[len(dead)])


def _as_one(s: Solution, name: str, values: Sequence[Quantity | None]) -> list[Term]:
    """The imposed loads of all storeys have one source, so they combine as one load."""
    values = [value for value in values if value is not None]
    if len(values) > 1:
        values = [s.total(name, _("The imposed loads of the attic and the floors count as one load"), values, KN_M)]
    return [(_("Imposed load"), value) for value in values]


def _combine(
    s: Solution, i: FoundationInputs, name: str, dead: Quantity, long: Sequence[Term], short: Sequence[Term]
) -> Quantity:
    count = sum(value.magnitude > 0 for _label, value in [*long, *short])
    terms = [dead]
    for kind, loads, given, clause in (("long", long, i.psi_1, _LONG), ("short", short, i.psi_2, _SHORT)):
        acting = sorted((load for load in loads if load[1].magnitude > 0), key=lambda load: -load[1].magnitude)
        for rank, (label, value) in enumerate(acting):
            if given is not None:
                psi = s.override(_("{label}: combination factor", label=label), given)
            elif count == 1:
                psi = s.state(_("{label}: the only variable load is not reduced", label=label), psi=1.0, clause=clause)
            elif s.norm == "SNiP":
                psi = s.state(_("{label}: combination factor", label=label), psi=_UNIFORM[kind], clause=clause)
            else:
                psi = s.state(_rank_title(kind, label, rank + 1), psi=_RANKED[kind][rank], clause=clause)
            terms.append(factored(s, f"V_{len(terms)}", "", psi, value))
    return s.total(name, _("Load in this combination"), terms, KN_M)


def _rank_title(kind: str, label: Text | str, rank: int) -> Text:
    if kind == "long":
        return _("{label}: combination factor of the long-term load ranked {rank} by size", label=label, rank=rank)
    return _("{label}: combination factor of the short-term load ranked {rank} by size", label=label, rank=rank)
