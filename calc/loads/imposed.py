"""The imposed load on a floor, by the use of the room."""

from dataclasses import dataclass

from calc.core import (
    KN_M,
    Area,
    Q,
    Range,
    Row,
    Solution,
    Stress,
    Text,
    _,
    at_most,
    formula,
    name_of,
    named,
    sqrt,
    table,
)
from calc.loads.factors import design_load
from calc.loads.layers import WEIGHT_FACTORS, WEIGHT_FACTORS_CLAUSE, AreaLoad
from calc.loads.norms import SNIP_LOADS, SP20

_TABLE = (SP20("8.2.1", table="8.3"), SNIP_LOADS("3.5", table="3"))
IMPOSED_FACTOR = (SP20("8.2.2"), SNIP_LOADS("3.7"))
_LONG_TERM = (SP20("8.2.3"), SNIP_LOADS("3.5", table="3"))
_AREA = (SP20("6.7"), SNIP_LOADS("3.8", confirmed=False))
_LEAST_AREAS = {"A1": Q(9, "m**2", "A_1"), "A2": Q(36, "m**2", "A_2")}
NO_PARTITIONS = _("Partitions, as their weight is not given. Where there are any, it is at least 0.5 kPa.")


def uses() -> dict[str, Text]:
    return table("loads/imposed_sp").options()


@formula("phi_1", clause=_AREA, system=KN_M, valid=Range("A", above=Q(9, "m**2")))
def room_area_factor(A: Area, A_1: Area) -> float:
    """Reduction for the loaded area."""
    return 0.4 + 0.6 / sqrt(A / A_1)


@formula("phi_2", clause=_AREA, system=KN_M, valid=Range("A", above=Q(36, "m**2")))
def hall_area_factor(A: Area, A_2: Area) -> float:
    """Reduction for the loaded area."""
    return 0.5 + 0.5 / sqrt(A / A_2)


@formula("p_n", "kPa", system=KN_M)
def share_of_load(k: float, p_n: Stress) -> Stress:
    return k * p_n


@dataclass(frozen=True)
class Imposed:
    """`row` is the row of the norm's table; None when the load is given and the use is not."""

    row: Row | None
    p_n: Stress
    gamma_f: float
    is_given: bool


def imposed_load(s: Solution, use: str | None, p_n: Stress | None) -> Imposed:
    """The full characteristic value and its load factor. With neither use nor value, a dwelling."""
    loads = table("loads/imposed_snip" if s.norm == "SNiP" else "loads/imposed_sp")
    row = loads.row(id=use or "dwelling") if use or p_n is None else None
    if p_n is None and row:
        s.uses(loads, row)
        title = _(
            "Full characteristic value for item {position} of the table: {use}",
            use=name_of(row),
            position=row["position"],
        )
        value = s.state(title, p_n=row["p_n"], clause=_TABLE)
    else:
        value = s.override(_("Full characteristic value"), named("p_n", p_n))
        if row and not at_most(row["p_n"], value):
            s.warn(_("The imposed load is less than the norm's {least} for this use.", least=row["p_n"]))
    is_light = _is_light(value)
    title = _("Load factor for a full value under 2 kPa") if is_light else _("Load factor for a full value from 2 kPa")
    return Imposed(row, value, s.state(title, gamma_f=imposed_factor(value), clause=IMPOSED_FACTOR), p_n is not None)


def _is_light(p_n: Stress) -> bool:
    return not at_most(Q(2, "kPa"), p_n)


def imposed_factor(p_n: Stress) -> float:
    return 1.3 if _is_light(p_n) else 1.2


def area_factor(s: Solution, imposed: Imposed, A: Area) -> float | None:
    """The reduction for a member that collects its load from the area `A`; None where the norm allows none."""
    rule = imposed.row and imposed.row["reduction"]
    if not rule or at_most(A, _LEAST_AREAS[rule]):
        s.say(_("The load is not reduced for this use and loaded area."), _AREA)
        return None
    return s.step(room_area_factor if rule == "A1" else hall_area_factor, A, _LEAST_AREAS[rule])


def long_term_value(s: Solution, imposed: Imposed, given: Stress | None) -> Stress:
    """The reduced characteristic value, which acts for a long time."""
    title, row = _("Reduced (long-term) characteristic value"), imposed.row
    if given is not None:
        return s.override(title, given)
    if row and s.norm != "SNiP":
        share = named("k", row["long_share"])
        return s.step(share_of_load, share, imposed.p_n, name="p_n_long", title=title, clause=_LONG_TERM)
    if row and not imposed.is_given:
        return s.state(title, p_n_long=row["p_n_long"], clause=_LONG_TERM)
    return s.state(_("The reduced value is not given, so the whole load is taken as long-term"), p_n_long=imposed.p_n)


def partition_load(s: Solution, weight: Stress) -> AreaLoad:
    title = _("Load factor of partitions: the largest for the weight of a structure")
    gamma_f = s.state(title, gamma_f=WEIGHT_FACTORS["site"], clause=WEIGHT_FACTORS_CLAUSE)
    return AreaLoad(_("Partitions"), weight, gamma_f, s.step(design_load, gamma_f, weight, name="p_part"))
