"""Overhead cranes and their rails: the tables, the inputs, and the trains of wheels."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from calc.core import (
    Column,
    Force,
    InputError,
    Inputs,
    Length,
    Row,
    Solution,
    Text,
    _,
    at_most,
    choice,
    compose,
    in_unit,
    join,
    named,
    number,
    quantity,
    quoted,
    table,
)
from calc.core.fields import Words

DUTIES = {"normal": _("groups 1К–6К"), "heavy": _("groups 7К and 8К")}
_SIZES = ("Q", "H_k", "B_1", "B_2", "K", "K_1", "n_0", "F_1", "F_2", "G_t", "G_k")


@cache
def crane_names() -> tuple[str, ...]:
    return tuple(dict.fromkeys(row["crane"] for row in table("frame/cranes").rows))


def rail_names() -> list[str]:
    return [row["rail"] for row in table("frame/rails").rows]


class CraneData(Inputs):
    """A crane by its maker's data sheet; two such cranes work in the span."""

    Q: Force = quantity(_("Load on the main hook"), "kN", min=5, max=10_000)
    G_k: Force = quantity(_("Weight of the crane with its trolley"), "kN", min=5, max=20_000)
    G_t: Force = quantity(_("Weight of the trolley"), "kN", min=1, max=10_000)
    F_1: Force = quantity(_("Greatest wheel load"), "kN", min=1, max=2000)
    F_2: Force | None = quantity(
        _("Greatest wheel load at the other end of the crane, if it differs"), "kN", None, min=1, max=2000
    )
    n_0: int = choice(_("Wheels on one rail"), (2, 4, 8), 2)
    B_2: Length = quantity(_("Width of the crane over its buffers"), "mm", min=1000, max=20_000)
    K: Length = quantity(_("Distance between the two middle wheels"), "mm", min=300, max=15_000)
    K_1: Length | None = quantity(_("Base of a bogie"), "mm", min=300, max=3000, only={"n_0": (4, 8)})
    K_2: Length | None = quantity(_("Gap between the bogies of one end"), "mm", min=300, max=3000, only={"n_0": (8,)})
    H_k: Length = quantity(_("Height of the crane above the rail"), "mm", min=500, max=10_000)
    B_1: Length = quantity(_("Overhang of the bridge beyond the rail"), "mm", min=50, max=1500)
    rail: str = choice(_("Crane rail"), rail_names, "КР70")

    def validate(self) -> None:
        crane = _own_crane(self)
        if crane.wheels[0][0] <= 0:
            raise self.error("B_2", _("the wheels do not fit within the width of the crane"))
        if at_most(self.G_k, self.G_t):
            raise self.error("G_t", _("the trolley must weigh less than the whole crane"))
        on_one_rail, whole = sum(load for _x, load in crane.wheels), in_unit(self.Q + self.G_k, "kN")
        if not whole / 2 <= on_one_rail <= whole:
            raise self.error("F_1", _("the wheels of one rail must carry from half to all of the loaded crane"))


@dataclass(frozen=True)
class Crane:
    """Characteristic values. `F_1` is the load of each wheel at one end of the crane and `F_2` at the other."""

    name: Text | str
    Q: Force
    H_k: Length
    B_1: Length
    B_2: Length
    K: Length
    K_1: Length | None
    n_0: float
    F_1: Force
    F_2: Force
    G_t: Force
    G_k: Force
    rail: str
    K_2: Length | None = None
    row: Row | None = None  # of the table, unless the user described the crane

    @property
    def wheels(self) -> list[tuple[float, float]]:
        """On one rail: (metres from the buffer, greatest load in kN)."""
        gaps = (self.K / 2, self.K_1, self.K_2, self.K_1)[: int(self.n_0) // 2]
        if any(gap is None for gap in gaps):
            message = _("the table has no wheel layout for the crane {name}; give it by dimensions", name=self.name)
            raise InputError("cranes", message)
        offsets = [sum(in_unit(gap, "m") for gap in gaps[: index + 1]) for index in range(len(gaps))]
        middle, first, second = in_unit(self.B_2, "m") / 2, in_unit(self.F_1, "kN"), in_unit(self.F_2, "kN")
        return [(middle - x, first) for x in reversed(offsets)] + [(middle + x, second) for x in offsets]


@dataclass(frozen=True)
class Wheel:
    x: float  # m
    F: float  # kN, the greatest characteristic load
    crane: int  # index among the cranes


@dataclass(kw_only=True, eq=False)
class _Cranes(Words):
    """One or two designations, as a list or as "50/12.5 + 32/5"; or the data of a crane."""

    def read(self, given: Any) -> Any:
        if isinstance(given, Mapping):
            return super().read(given)
        parts = given if isinstance(given, list | tuple) else re.split(r"[+;]|,\s", super().read(given))
        if not 1 <= len(parts) <= 2:
            raise self.refuse(_("give one crane or two, such as 50/12.5 + 32/5"))
        return " + ".join(map(self._designation, parts))

    def _designation(self, given: Any) -> str:
        typed = (given if isinstance(given, str) else quoted(given)).replace(",", ".").replace(" ", "").rstrip("tт")
        for name in crane_names():
            if typed in (name, name.partition("/")[0]):
                return name
        raise self.refuse(_("“{given}” is not one of: {allowed}", given=quoted(given), allowed=join(crane_names())))


def cranes_field() -> Any:
    def pairs() -> list[str]:
        return [f"{name} + {name}" for name in crane_names()]

    return _Cranes(label=_("Cranes in the span: one, or two joined by +"), suggestions=pairs, dimensions=CraneData)


def duty_field() -> Any:
    return choice(_("Duty of the cranes"), DUTIES, "normal")


def crane_factor_field() -> Any:
    return number(_("Load factor for cranes"), None, min=1, max=2, role="override", symbol="gamma_f")


def two_cranes_field() -> Any:
    return number(_("Combination factor for two cranes"), None, min=0.5, max=1, role="override")


def _own_crane(data: CraneData) -> Crane:
    sizes = {key: getattr(data, key) for key in _SIZES} | {"n_0": named("n_0", data.n_0)}
    sizes["F_2"] = named("F_2", data.F_1 if data.F_2 is None else data.F_2)
    return Crane(_("as given"), rail=data.rail, K_2=data.K_2, **sizes)


def _tabulated(name: str, L: Length, duty: str) -> Crane:
    rows = table("frame/cranes").where(crane=name, duty=duty)
    if not rows:
        raise InputError("duty", _("the table has no crane {name} of this duty", name=name))
    row = next((row for row in rows if at_most(L, row["L"])), None)
    if row is None:
        message = _("the table of cranes ends at a span of {span}; give the crane by dimensions", span=rows[-1]["L"])
        raise InputError("L", message)
    return Crane(name, rail=row["rail"], row=row, **{key: row[key] for key in _SIZES})


def find_cranes(given: str | CraneData, L: Length, duty: str = "normal") -> tuple[Crane, ...]:
    """The value of `cranes_field` as one or two cranes, the heavier first."""
    if isinstance(given, CraneData):
        return (_own_crane(given),) * 2
    cranes = (_tabulated(name, L, duty) for name in given.split(" + "))
    return tuple(sorted(cranes, key=lambda crane: -in_unit(crane.Q, "kN")))


def show_cranes(
    s: Solution, given: str | CraneData, L: Length, duty: str = "normal", *, loads: bool = True
) -> tuple[Crane, ...]:
    """Find the cranes and print their weights and wheels or, without `loads`, their clearances."""
    cranes = find_cranes(given, L, duty)
    keys: tuple[str, ...] = ("Q", "G_k", "G_t", "F_1", "F_2", "n_0", "B_2", "K") if loads else ("Q", "H_k", "B_1")
    keys += ("K_1",) * (loads and any(crane.K_1 is not None for crane in cranes))
    units = {"Q": "kN", "G": "kN", "F": "kN", "n": ""}
    columns = [Column(compose(f"${key}$"), units.get(key[0], "mm")) for key in keys]
    rows = [[crane.name, *(getattr(crane, key) for key in keys), crane.rail] for crane in cranes]
    s.table(_("Cranes"), [Column(_("Crane")), *columns, Column(_("Crane rail"))], rows)
    if loads:
        s.say(
            _(
                "$Q$ is the hook load; $G_k$ and $G_t$ are the weights of the crane and the trolley; $F_1$ and $F_2$ "
                "are the greatest wheel loads; $n_0$ counts the wheels on one rail; $B_2$ is the width "
                "and $K$ the wheelbase."
            )
        )
    else:
        s.say(_("$Q$ is the hook load, $H_k$ the height above the rail and $B_1$ the overhang beyond the rail."))
    if row := cranes[0].row:
        s.uses(table("frame/cranes"))
        if not at_most(row["L"], L):
            s.warn(_("The table has no cranes for this span; those for {span} are taken.", span=row["L"]))
        if loads and any(crane.K_1 is not None for crane in cranes):
            s.warn(_("The base of a bogie, $K_1$, is unconfirmed: compare it with the crane's data sheet."))
    elif duty != "normal":
        s.say(_("The crane's data are taken as given for its duty."))
    return cranes


def rail_of(s: Solution, name: str) -> Row:
    """Head width `b`, foot width `b_1`, height `h`, `A`, mass `m`, `I_x` and `I_y`."""
    s.uses(table("frame/rails"))
    return table("frame/rails").row(rail=name)


def trains(cranes: Sequence[Crane]) -> Iterator[tuple[Wheel, ...]]:
    """The wheels of the cranes with their buffers touching, for each way round that each crane can stand."""
    layouts: list[tuple[Wheel, ...]] = [()]
    start = 0.0
    for index, crane in enumerate(cranes):
        places, loads = zip(*crane.wheels, strict=True)
        ways = dict.fromkeys((loads, loads[::-1]))
        layouts = [
            (*before, *(Wheel(start + x, F, index) for x, F in zip(places, way, strict=True)))
            for before in layouts
            for way in ways
        ]
        start += in_unit(crane.B_2, "m")
    yield from layouts
