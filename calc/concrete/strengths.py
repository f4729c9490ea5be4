"""Classes of concrete and of reinforcement: their inputs, and their rows in the tables of both norms."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cache
from typing import Any

from calc.concrete.bars import diameters
from calc.concrete.norms import SNIP_CONCRETE, SP63
from calc.core import (
    InputError,
    Inputs,
    Length,
    Row,
    Solution,
    Stress,
    Table,
    Text,
    _,
    at_most,
    choice,
    formula,
    in_unit,
    join,
    named,
    norm_choice,
    number,
    table,
)

SERVICE = (SP63("6.1.12"), SNIP_CONCRETE(table="15", confirmed=False))
USUAL_REBAR = {"SP": "A400", "SNiP": "A-III"}
USUAL_TIES = {"SP": "A240", "SNiP": "A-I"}

# Symbol: its caption, and its table in СП 63 and in СНиП 2.03.01-84*.
_VALUES = {
    "R_b": (_("design compressive strength"), "6.8", "13"),
    "R_bt": (_("design tensile strength"), "6.8", "13"),
    "R_bn": (_("characteristic compressive strength"), "6.7", "12"),
    "R_btn": (_("characteristic tensile strength"), "6.7", "12"),
    "E_b": (_("initial modulus of elasticity"), "6.11", "18"),
    "R_s": (_("design tensile strength"), "6.14", "22*"),
    "R_sc": (_("design compressive strength"), "6.14", "22*"),
    "R_sc_short": (_("design compressive strength under short-term load"), "6.14", "22*"),
    "R_sw": (_("design strength as transverse reinforcement"), "6.15", "22*"),
    "R_sn": (_("characteristic tensile strength"), "6.13", "19*"),
    "E_s": (_("modulus of elasticity"), "", "29*"),
}
_WIRE_TABLES = {"22*": "23", "19*": "20"}


@dataclass(frozen=True)
class Concrete:
    """Heavy concrete, before any service factor."""

    name: str
    R_b: Stress
    R_bt: Stress
    R_bn: Stress
    R_btn: Stress
    E_b: Stress


@dataclass(frozen=True)
class Rebar:
    """`R_sw` is None for a class that the norm does not offer for stirrups; `R_sc_short` is None under СНиП."""

    name: str
    R_s: Stress
    R_sc: Stress
    R_sc_short: Stress | None
    R_sw: Stress | None
    R_sn: Stress
    E_s: Stress


def _table(kind: str, norm: str | None) -> Table:
    return table(f"concrete/{kind}_{'snip' if norm == 'SNiP' else 'sp'}")


def concrete_names() -> list[str]:
    return [row["name"] for row in _table("classes", "SP").rows]


def rebar_names(norm: str | None = None) -> list[str]:
    """The classes of one norm, or of both."""
    norms = [norm] if norm else ["SP", "SNiP"]
    return list(dict.fromkeys(row["name"] for each in norms for row in _table("rebar", each).rows))


def norm_field() -> Any:
    return norm_choice(SP63.name, SNIP_CONCRETE.name)


def concrete_field(default: Any = "B25", **options: Any) -> Any:
    return choice(_("Class of the concrete"), concrete_names, default, **options)


def rebar_field(label: Text | None = None, **options: Any) -> Any:
    """It has no default, as each norm has its own classes: take `i.rebar or USUAL_REBAR[i.norm]`."""
    return choice(label or _("Class of the bars; A400 or A-III unless given"), rebar_names, None, **options)


def gamma_b1_field(default: float = 0.9) -> Any:
    """The factor for the duration of the load is `gamma_b1` in СП 63 and `gamma_b2` in СНиП: declare both."""
    label = _("Service factor of the concrete for the duration of the load")
    return number(label, default, min=0.7, max=1, role="extra", only={"norm": ("SP",)})


def gamma_b2_field(default: float = 0.9) -> Any:
    label = _("Service factor of the concrete for the duration of the load")
    return number(label, default, min=0.7, max=1.1, role="extra", only={"norm": ("SNiP",)})


def duration_factor(i: Inputs) -> float:
    """Whichever of `gamma_b1` and `gamma_b2` applies; it prints under its own symbol."""
    return vars(i)["gamma_b1"] or vars(i)["gamma_b2"]


@formula("R_b_d", "MPa", clause=SERVICE)
def working_strength(gamma_b: float, R_b: Stress) -> Stress:
    """Strength of the concrete with its service factors."""
    return gamma_b * R_b


def _show(s: Solution, source: Table, row: Row, subject: Text, symbols: Sequence[str]) -> None:
    for symbol in symbols:
        caption, current, older = _VALUES[symbol]
        confirmed = symbol not in (row["unconfirmed"] or "").split()
        if s.norm == "SNiP":
            older = _WIRE_TABLES.get(older, older) if row["name"] == "Вр-I" else older
            clause = SNIP_CONCRETE(table=older, confirmed=confirmed)
        else:
            clause = SP63(table=current, confirmed=confirmed) if current else SP63("6.2.12")
        if clause.table:
            s.uses(source, {"table": clause.table, "status": row.get("status") if confirmed else "unconfirmed"})
        value = named("R_sc_st", row[symbol]) if symbol == "R_sc_short" else row[symbol]
        s.state(join([subject, caption]), value, clause=clause)


def concrete_strengths(s: Solution, name: str, show: Sequence[str] = ("R_b", "R_bt")) -> Concrete:
    """Look heavy concrete up, and show the values named in `show`."""
    source = _table("classes", s.norm)
    row = source.row(name=name)
    _show(s, source, row, _("Concrete {name}", name=name), show)
    return Concrete(*(row[field.name] for field in fields(Concrete)))


@cache
def _rows(norm: str | None, name: str) -> list[Row]:
    return _table("rebar", norm).where(name=name)


def rebar_rows(norm: str | None, name: str, key: str = "rebar") -> list[Row]:
    """The rows of a class, by rising diameter. A refusal names the input `key`."""
    if not _rows(norm, name):
        message = _(
            "class {name} belongs to the other norm, whose strengths differ; change the norm, or take one of: {known}",
            name=name,
            known=join(rebar_names(norm or "SP")),
        )
        raise InputError(key, message)
    return _rows(norm, name)


def rebar_diameters(
    norm: str | None, name: str, smallest: float = 3, largest: float = 40, symbol: str = "d_s", key: str = "rebar"
) -> list[Length]:
    """The diameters in which a class is made, between two limits in mm. The list may be empty."""
    rows = rebar_rows(norm, name, key)
    low, high = in_unit(rows[0]["d_min"], "mm"), in_unit(rows[-1]["d_max"], "mm")
    return diameters(max(smallest, low), min(largest, high), symbol)


def rebar_strengths(
    s: Solution,
    name: str,
    d: Length | None = None,
    show: Sequence[str] = ("R_s",),
    key: str = "rebar",
    d_key: str = "d_s",
) -> Rebar:
    """Look a class up, and show the values named in `show`. With no diameter, the row of the thickest bars is read.

    A refusal names the input `key` for the class, and `d_key` for a diameter in which the class is not made.
    """
    rows = rebar_rows(s.norm, name, key)
    row = rows[-1]
    if d is not None:
        made = rebar_diameters(s.norm, name)
        if not any(abs(in_unit(d, "mm") - in_unit(size, "mm")) < 1e-6 for size in made):
            sizes = join(f"{in_unit(size, 'mm'):g}" for size in made)
            message = _("class {name} is made in diameters of {sizes} mm, not {d}", name=name, sizes=sizes, d=d)
            raise InputError(d_key, message)
        row = next(row for row in rows if at_most(d, row["d_max"]))
    if "R_sw" in show and row["R_sw"] is None:
        raise InputError(key, _("the norm gives no strength of class {name} as transverse reinforcement", name=name))
    subject = _("Reinforcement {name}", name=name)
    if len(rows) > 1:
        limits = dict.fromkeys(f"{in_unit(row[end], 'mm'):g}" for end in ("d_min", "d_max"))
        subject = join([subject, "Ø" + "–".join(limits)], " ")
    _show(s, _table("rebar", s.norm), row, subject, show)
    return Rebar(name, *(row.get(field.name) for field in fields(Rebar)[1:]))
