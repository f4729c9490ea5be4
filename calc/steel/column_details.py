"""What the parts welded to a column share: caps, seats and brackets."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any, TypeVar

from calc.core import (
    Force,
    Length,
    Q,
    Solution,
    Stress,
    Text,
    _,
    choice,
    formula,
    in_unit,
    named,
    number,
    quantity,
    select,
)
from calc.core.selection import warn_of_nearest_miss
from calc.loads.factors import importance_field
from calc.steel.angles import AngleSection
from calc.steel.channels import Channel
from calc.steel.footing import i_column
from calc.steel.grades import Steel, grade_field, grade_names, resistance, yield_strength_field
from calc.steel.i_sections import IDimensions, ISection, catalogue_field, show_section
from calc.steel.joined_parts import joint_steel
from calc.steel.norms import norm_field, service_factor_field
from calc.steel.plates import thicknesses
from calc.steel.welds import Weld, WeldInputs

T = TypeVar("T")
Shape = TypeVar("Shape", ISection, Channel, AngleSection)


class DetailInputs(WeldInputs):
    norm: str = norm_field()
    steel: str | None = grade_field()
    column_steel: str | None = choice(_("Steel of the column, if it differs"), grade_names, None, role="extra")
    catalogue: str | None = catalogue_field()
    gamma_n: float = importance_field()
    gamma_c: float = service_factor_field()
    R_y: Stress | None = yield_strength_field()


def unevenness_field() -> Any:
    return number(_("Factor for uneven bearing"), 1.5, min=1, max=2, role="extra")


def end_strength_field() -> Any:
    return quantity(_("Design bearing strength of a fitted end"), "MPa", None, min=100, max=800, role="override")


def leg_field(label: Text, **options: Any) -> Any:
    return quantity(label, "mm", None, min=3, max=40, role="size", **options)


@formula("F_1", "kN")
def uneven_force(k: float, F: Force) -> Force:
    """Force with the allowance for uneven bearing."""
    return k * F


@formula("tau", "MPa")
def cut_stress(F: Force, l: Length, t: Length) -> Stress:
    return F / (l * t)


@formula("tau", "MPa")
def double_cut_stress(F: Force, l: Length, t: Length) -> Stress:
    return F / (2 * l * t)


@formula("sigma_p", "MPa")
def end_stress(F: Force, l: Length, t: Length) -> Stress:
    return F / (l * t)


def renamed(section: Shape, **symbols: str) -> Shape:
    """The same section with other symbols for the named properties, where the sheet has its own `h` or `b`."""
    values: dict[str, Any] = {key: named(symbol, getattr(section, key)) for key, symbol in symbols.items()}
    return replace(section, **values)


def host_column(s: Solution, section: str | IDimensions, catalogue: str | None, **symbols: str) -> ISection:
    """Show the column under these symbols."""
    column = renamed(i_column(Solution(s.norm), section, catalogue), **symbols)
    if column.catalogue:
        show_section(s, column)
    else:
        s.state(column.title, column.h, column.b, column.t_w, column.t_f)
    return column


def steel_of_column(s: Solution, i: DetailInputs, column: ISection | Channel) -> Steel:
    """By the thickness of the flange, which is on the safe side for the web."""
    if i.column_steel:
        return joint_steel(s, i.column_steel, column.product, column.t_f, key="column_steel")
    return joint_steel(s, i.steel, column.product, column.t_f, i.R_y)


def steel_of_plate(s: Solution, i: DetailInputs, t: Length) -> Steel:
    return joint_steel(s, i.steel, "plate", t, i.R_y)


def check_stress(
    s: Solution, id: str, title: Text, stress: Any, R: Stress, gamma_c: float, advice: Text, clause: Any = None
) -> Stress:
    """`stress` is `formula.at(...)`; its value is returned."""
    s.check(id, title, stress, resistance.at(R, gamma_c), clause=clause, advice=advice)
    return stress.value


def weld_strength(weld: Weld, gamma_c: float) -> float:
    """Newtons that a millimetre of the weld carries, by the weaker of its two sections."""
    stress = min(weld.beta_f * in_unit(weld.R_wf, "MPa"), weld.beta_z * in_unit(weld.R_wz, "MPa"))
    return stress * gamma_c * in_unit(weld.k_f, "mm")


def plates_to_try(given: Length | None, symbol: str, least: float, most: float) -> list[Length]:
    return thicknesses(least, symbol, most) if given is None else [given]


def floor_to(size: float, step: float, symbol: str) -> Length:
    """Millimetres, rounded down."""
    return Q(max((size + 1e-6) // step, 1) * step, "mm", symbol)


def first_passing(s: Solution, candidates: Iterable[T], verify: Callable[[Solution, T], object]) -> T:
    """The first candidate that passes; else the nearest miss, with a warning if there was a choice."""
    tried = 0

    def counted() -> Iterable[T]:
        nonlocal tried
        for candidate in candidates:
            tried += 1
            yield candidate

    found = select(s, counted(), verify, runners_up=0)
    if not found.ok and tried > 1:
        warn_of_nearest_miss(s)
    return found.best
