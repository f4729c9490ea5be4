"""The weight of a build-up of layers."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from calc.core import (
    KN_M,
    N_M,
    Density,
    Inputs,
    Length,
    Q,
    Quantity,
    Row,
    Solution,
    Stress,
    Text,
    _,
    at_most,
    choice,
    compose,
    fold,
    formula,
    name_of,
    named,
    number,
    quantity,
    table,
    with_suggestion,
    words,
)
from calc.loads.factors import design_load
from calc.loads.norms import SNIP_LOADS, SP20

KINDS = {
    "metal": _("metal structure"),
    "structure": _("heavy concrete, masonry or timber structure"),
    "factory": _("light or finishing layer, factory-made"),
    "site": _("light or finishing layer, made on site"),
}
WEIGHT_FACTORS = {"metal": 1.05, "structure": 1.1, "factory": 1.2, "site": 1.3}
WEIGHT_FACTORS_CLAUSE = (SP20("7.2", table="7.1"), SNIP_LOADS("2.2", table="1"))
_PLIES = re.compile(r"(.*?)[\s,(]+(\d{1,2})\s*(?:ply|plies|layers?|сло[йяеё]в?)\)?", re.IGNORECASE)


@cache
def material_names() -> tuple[Text, ...]:
    return tuple(map(name_of, table("loads/materials").rows))


@cache
def _materials() -> dict[str, Row]:
    return {fold(row[key]): row for row in table("loads/materials").rows for key in ("id", "name_en", "name_ru")}


def gravity_field() -> Any:
    return quantity(_("Acceleration of gravity"), "m/s**2", "9.81 m/s**2", min=9.7, max=10, role="extra")


class Layer(Inputs):
    """A material of the table by its name, or any name with its own weight. "Roofing felt (3 plies)" sets `n`."""

    name: str = words(_("Layer"), suggestions=material_names)
    t: Length | None = quantity(_("Thickness"), "mm", None, max=10_000)
    rho: Density | None = quantity(_("Density"), "kg/m**3", None, max=25_000, role="extra")
    m: Quantity | None = quantity(
        _("Mass of one ply, in place of the density"), "kg/m**2", None, max=25_000, role="extra"
    )
    n: float | None = number(_("Number of plies; one unless given"), None, whole=True, max=100, role="extra")
    kind: str | None = choice(_("Kind, for the load factor"), KINDS, None, role="extra")
    gamma_f: float | None = number(_("Load factor"), None, min=0.8, max=2, role="extra")

    @property
    def material(self) -> Row | None:
        counted = _PLIES.fullmatch(self.name)
        return _materials().get(fold(counted[1] if counted else self.name))

    @property
    def plies(self) -> float:
        counted = _PLIES.fullmatch(self.name)
        return self.n or Q(max(int(counted[2]), 1) if counted else 1, "", "n")

    @property
    def by_mass(self) -> bool:
        """Whether the weight comes from a mass per unit area; the thickness is then only drawn."""
        material = self.material
        return self.m is not None or (self.rho is None and material is not None and material["m"] is not None)

    @property
    def label(self) -> Text | str:
        material = self.material
        if material is None:
            return self.name
        return name_of(material) if self.plies == 1 else compose("{name} × {n}", name=name_of(material), n=self.plies)

    def validate(self) -> None:
        self.exclude("m", "rho")
        if self.material is None and self.m is None and self.rho is None:
            message = _("“{name}” is not in the table of materials; give its density rho or mass m", name=self.name)
            names = (row[key] for row in table("loads/materials").rows for key in ("name_en", "name_ru"))
            raise self.error("name", with_suggestion(message, self.name, names))
        if not self.by_mass:
            self.need("t")
        elif self.m is None and self.t is not None and (row := self.material):
            most = row["t_max"]
            if most is not None and not at_most(self.t, most):
                raise self.error("t", _("the table's mass holds up to {t}; give this layer's mass m", t=most))


@formula("g_n", "kPa", system=N_M)
def weight_by_density(rho: Density, t: Length, g: Quantity) -> Stress:
    """Characteristic weight."""
    return rho * t * g


@formula("g_n", "kPa", system=N_M)
def weight_of_plies(n: float, rho: Density, t: Length, g: Quantity) -> Stress:
    """Characteristic weight."""
    return n * rho * t * g


@formula("g_n", "kPa", system=N_M)
def weight_by_mass(n: float, m: Quantity, g: Quantity) -> Stress:
    """Characteristic weight."""
    return n * m * g


@dataclass(frozen=True)
class AreaLoad:
    """A line of the load table."""

    label: Text | str
    characteristic: Stress
    gamma_f: float | None
    design: Stress

    def cells(self) -> list[Any]:
        return [self.label, self.characteristic, self.gamma_f, self.design]

    def result(self) -> dict[str, Any]:
        return {"name": self.label, "q_n": self.characteristic, "gamma_f": self.gamma_f, "q": self.design}


def weight_factor(s: Solution, layer: Layer) -> float:
    if layer.gamma_f is not None:
        return layer.gamma_f
    material = layer.material
    kind = layer.kind or (material and material["kind"])
    title = _("Load factor: {kind}", kind=KINDS[kind] if kind else _("the kind is not given, so the largest is taken"))
    return s.state(title, gamma_f=WEIGHT_FACTORS[kind or "site"], clause=WEIGHT_FACTORS_CLAUSE)


def layer_weight(s: Solution, layer: Layer, g: Quantity, index: int) -> AreaLoad:
    key = "m" if layer.by_mass else "rho"
    unit_weight, material = getattr(layer, key), layer.material
    title = _("Layer {index}. {name}", index=index, name=layer.label)
    if unit_weight is None and material:
        unit_weight = material[key]
        title = _("{title}; a typical weight from the table of materials", title=title)
    if layer.by_mass:
        weight = s.step(weight_by_mass, layer.plies, unit_weight, g, name=f"g_n_{index}", title=title)
        if layer.t is not None:
            s.say(_("The weight comes from the mass of a square metre, so the thickness does not enter it."))
    elif layer.plies == 1:
        weight = s.step(weight_by_density, unit_weight, layer.t, g, name=f"g_n_{index}", title=title)
    else:
        weight = s.step(weight_of_plies, layer.plies, unit_weight, layer.t, g, name=f"g_n_{index}", title=title)
    gamma_f = named("gamma_f", weight_factor(s, layer))
    return AreaLoad(layer.label, weight, gamma_f, s.step(design_load, gamma_f, weight, name=f"g_{index}", title=""))


def total_load(s: Solution, loads: Sequence[AreaLoad], label: Text, name: str) -> AreaLoad:
    """The sums `<name>_n` and `<name>`."""
    characteristic = s.total(
        f"{name}_n", _("{label}, characteristic", label=label), [load.characteristic for load in loads], KN_M
    )
    design = s.total(name, _("{label}, design", label=label), [load.design for load in loads], KN_M)
    return AreaLoad(label, characteristic, None, design)
