"""Friction joints on pretensioned high-strength bolts."""

from dataclasses import dataclass
from typing import Any

from calc.core import (
    Area,
    Force,
    Inputs,
    Length,
    Q,
    Solution,
    Stress,
    Text,
    _,
    at_most,
    choice,
    formula,
    name_of,
    named,
    number,
    quantity,
    table,
)
from calc.core.formula import Step
from calc.steel.bolts import Bolt, clearance_field, show_bolt
from calc.steel.norms import SNIP, SP16

FRICTION = (SP16("14.3.3", formula="191"), SNIP("11.13*", confirmed=False))
COUNT = (SP16("14.3.4", formula="192"), SNIP("11.13*", confirmed=False))
WEAKENING = (SP16("14.3.11"), SNIP("11.14", confirmed=False))
LOADS = {"static": _("static"), "dynamic": _("dynamic")}
# Of class 10.9 and of steel 40Х «селект». Thicker bolts are weaker, and their strength must be given.
_STRENGTHS = {"SP": Q(1040, "MPa", "R_bun"), "SNiP": Q(1100, "MPa", "R_bun")}
_THICKEST = Q(27, "mm")


def _surfaces() -> Any:
    return table("steel/bolt_friction").options()


class FrictionInputs(Inputs):
    """What a sheet with friction bolts inherits."""

    surface: str = choice(_("Treatment of the faying surfaces"), _surfaces, "flame", role="extra")
    load: str = choice(_("Kind of load on the joint"), LOADS, "static", role="extra")
    clearance: Length = clearance_field()
    R_bun: Stress | None = quantity(_("Tensile strength of the bolts"), "MPa", None, min=500, max=1600, role="override")
    mu: float | None = number(_("Friction coefficient"), None, min=0.1, max=0.7, role="override")
    gamma_h: float | None = number(_("Reliability factor of the friction joint"), None, min=1, max=2, role="override")


@dataclass(frozen=True)
class Friction:
    """The pretension of one bolt, and what one of its friction surfaces carries."""

    P_b: Force
    Q_bh: Force


@formula("P_b", "kN")
def pretension(R_bun: Stress, A_bn: Area) -> Force:
    """Pretension of one bolt."""
    return 0.7 * R_bun * A_bn


@formula("Q_bh", "kN", clause=FRICTION)
def surface_capacity(P_b: Force, mu: float, gamma_h: float) -> Force:
    """Force that one friction surface carries for each bolt."""
    return P_b * mu / gamma_h


@formula("N_bu", "kN", clause=COUNT)
def slip_capacity(k: float, Q_bh: Force, gamma_b: float, gamma_c: float) -> Force:
    """Capacity of one bolt against slip."""
    return k * Q_bh * gamma_b * gamma_c


@formula("A_ef", "cm**2", clause=WEAKENING)
def static_area(A: Area, A_n: Area) -> Area:
    """Area that counts under static load."""
    return min(A, 1.18 * A_n)


@formula("sum_t", "mm")
def slipping_thickness(t: Length, n_s: float, t_c: Length) -> Length:
    return max(t, n_s * t_c)


@formula("t_max", "mm")
def greatest_pack(d_b: Length) -> Length:
    return 4 * d_b


def friction(s: Solution, i: FrictionInputs, bolt: Bolt) -> Friction:
    show_bolt(s, bolt, "A_bn")
    if i.R_bun is not None:
        R_bun = s.override(_("Tensile strength of the bolts"), i.R_bun)
    elif not at_most(bolt.d_b, _THICKEST):
        raise i.error("R_bun", _("give the tensile strength of bolts thicker than {d_b}", d_b=_THICKEST))
    elif s.norm == "SNiP":
        R_bun = s.state(_("Tensile strength of bolts of steel 40Х «селект»"), _STRENGTHS["SNiP"])
    else:
        R_bun = s.state(_("Tensile strength of bolts of class 10.9"), _STRENGTHS["SP"], clause=SP16(table="Г.5"))
    P_b = s.step(pretension, R_bun, bolt.A_bn)

    surfaces = table("steel/bolt_friction")
    row = surfaces.row(id=i.surface)
    is_close = at_most(i.clearance, Q(4 if i.load == "static" else 1, "mm"))
    listed = {"mu": row["mu"], "gamma_h": named("gamma_h", row["gamma_h_close" if is_close else "gamma_h_loose"])}
    if shown := [value for key, value in listed.items() if getattr(i, key) is None]:
        s.uses(surfaces)
        title = _(
            "Surfaces: {surface}; load: {load}; clearance {clearance}; tightening by torque",
            surface=name_of(row),
            load=LOADS[i.load],
            clearance=named(None, i.clearance),
        )
        s.state(title, *shown)
    mu, gamma_h = (
        value if getattr(i, key) is None else s.override(i.fields[key].label, getattr(i, key))
        for key, value in listed.items()
    )
    return Friction(P_b, s.step(surface_capacity, P_b, mu, gamma_h))


def count_factor(count: int) -> float:
    return Q(0.8 if count < 5 else 0.9 if count < 10 else 1.0, "", "gamma_b")


def show_count_factor(s: Solution, count: int) -> float:
    return s.state(_("Service factor by the number of bolts, {count}", count=count), count_factor(count), clause=COUNT)


def effective_area(s: Solution, load: str, A: Area, A_n: Area, name: str = "A_ef") -> Area:
    """The net area under dynamic load. Under static load, the gross one until the holes take 15 % of it."""
    return A_n if load == "dynamic" else s.step(static_area, A, A_n, name=name)


def check_pack(s: Solution, id: str, title: Text, sum_t: Step, bolt: Bolt) -> None:
    """`sum_t` is the thickness that slips in one direction. СНиП has no such rule."""
    if s.norm != "SNiP":
        caption, advice = _("{bolts}, thickness of the plies", bolts=title), _("Take thicker bolts.")
        s.check(id, caption, sum_t, greatest_pack.at(bolt.d_b), clause=SP16("14.3.7"), advice=advice, detailing=True)
