"""I-sections: rolled ones from a catalogue, and any one by its dimensions."""

from dataclasses import dataclass
from functools import cache
from math import pi
from typing import Any

from calc.core import (
    KN_M,
    Area,
    Inertia,
    InputError,
    Inputs,
    Length,
    Modulus,
    Quantity,
    Solution,
    Text,
    _,
    at_most,
    bilingual,
    choice,
    fold,
    formula,
    in_unit,
    quantity,
    quoted,
    sqrt,
    table,
    with_suggestion,
    words,
)
from calc.steel.grades import Product
from calc.steel.norms import STEEL_DENSITY

CATALOGUES = {
    "ГОСТ Р 57837-2017": "sections/i_gost_r_57837_2017",
    "ГОСТ 26020-83": "sections/i_gost_26020_83",
    "ГОСТ 8239-89": "sections/i_gost_8239_89",
}
_DEFAULT_CATALOGUES = {"SP": "ГОСТ Р 57837-2017", "SNiP": "ГОСТ 26020-83"}
SERIES = {"Б": _("Б, beams"), "Ш": _("Ш, wide-flange"), "К": _("К, columns")}


@dataclass(frozen=True, eq=False)
class Section:
    """A web and two flanges. `r` is the root radius, zero when welded.

    `catalogue` is None for a section given by its dimensions.
    """

    name: str
    catalogue: str | None
    series: str | None
    h: Length
    b: Length
    t_w: Length
    t_f: Length
    r: Length
    A: Area
    mass: Quantity
    I_x: Inertia
    W_x: Modulus
    S_x: Modulus
    i_x: Length
    I_y: Inertia
    W_y: Modulus
    i_y: Length

    @property
    def is_rolled(self) -> bool:
        return self.r.magnitude > 0


@dataclass(frozen=True, eq=False)
class ISection(Section):
    @property
    def product(self) -> Product:
        return "i-beam" if self.catalogue == "ГОСТ Р 57837-2017" else "shape" if self.is_rolled else "plate"

    @property
    def title(self) -> Text:
        if self.catalogue:
            return _("I-section {name} to {catalogue}", name=self.name, catalogue=self.catalogue)
        return _("I-section {name}", name=self.name)


class IDimensions(Inputs):
    h: Length = quantity(_("Depth of the section"), "mm", min=20, max=10_000)
    b: Length = quantity(_("Flange width"), "mm", min=10, max=5000)
    t_w: Length = quantity(_("Web thickness"), "mm", min=1, max=300)
    t_f: Length = quantity(_("Flange thickness"), "mm", min=1, max=300)
    r: Length = quantity(_("Root radius; none if welded"), "mm", "0 mm", min=0, max=100)

    def validate(self) -> None:
        if at_most(self.h, 2 * (self.t_f + self.r)):
            raise self.error("h", _("the flanges and fillets leave no room for the web"))
        if at_most(self.b, self.t_w + 2 * self.r):
            raise self.error("b", _("the flange must be wider than the web with its fillets"))


def section_field() -> Any:
    def names() -> list[str]:
        return list(dict.fromkeys(section.name for name in CATALOGUES for section in catalogue(name)))

    return words(_("Section"), None, role="size", suggestions=names, dimensions=IDimensions)


def catalogue_field() -> Any:
    names = {name: bilingual(name.replace("ГОСТ Р", "GOST R").replace("ГОСТ", "GOST"), name) for name in CATALOGUES}
    return choice(_("Catalogue; follows the norm unless given"), names, None, role="extra")


def series_field() -> Any:
    return choice(_("Series to select from; any unless given"), SERIES, None, role="extra")


@cache
def catalogue(name: str) -> tuple[ISection, ...]:
    """Lightest first."""
    rows = ({"catalogue": name, "series": None, **row} for row in table(CATALOGUES[name]).rows)
    sections = (ISection(**{key: row[key] for key in ISection.__dataclass_fields__}) for row in rows)
    return tuple(sorted(sections, key=lambda section: section.A.magnitude))


def catalogue_for(norm: str | None, given: str | None) -> str:
    return given or _DEFAULT_CATALOGUES[norm or "SP"]


def candidates(name: str, series: str | None) -> list[ISection]:
    found = [section for section in catalogue(name) if series in (None, section.series)]
    if not found:
        raise InputError("series", _("{catalogue} has no series {series}", catalogue=name, series=series))
    return found


@cache
def _by_name(name: str) -> dict[str, ISection]:
    return {fold(section.name): section for section in catalogue(name)}


def find_section(designation: str, name: str, key: str = "section") -> ISection:
    """Never from another catalogue: one designation can mean two sections."""
    folded = fold(designation.removeprefix("№").removeprefix("I"))
    if folded in _by_name(name):
        return _by_name(name)[folded]
    message = _("{catalogue} has no section “{given}”", catalogue=name, given=quoted(designation))
    if others := [other for other in CATALOGUES if folded in _by_name(other)]:
        raise InputError(key, _("{message}; it is in {other}: set catalogue", message=message, other=others[0]))
    raise InputError(key, with_suggestion(message, designation, (section.name for section in catalogue(name))))


@formula("h_w", "mm")
def web_depth(h: Length, t_f: Length) -> Length:
    """Depth of the web."""
    return h - 2 * t_f


@formula("A_r", "cm**2")
def fillet_area(r: Length) -> Area:
    """Area of the four fillets."""
    return (4 - pi) * r**2


@formula("A", "cm**2")
def welded_area(b: Length, t_f: Length, h_w: Length, t_w: Length) -> Area:
    """Area of the section."""
    return 2 * b * t_f + h_w * t_w


@formula("A", "cm**2")
def rolled_area(b: Length, t_f: Length, h_w: Length, t_w: Length, A_r: Area) -> Area:
    """Area of the section."""
    return 2 * b * t_f + h_w * t_w + A_r


@formula("I_x", "cm**4")
def welded_inertia_x(b: Length, h: Length, t_w: Length, h_w: Length) -> Inertia:
    """Moments of inertia."""
    return (b * h**3 - (b - t_w) * h_w**3) / 12


@formula("I_y", "cm**4")
def welded_inertia_y(t_f: Length, b: Length, h_w: Length, t_w: Length) -> Inertia:
    return (2 * t_f * b**3 + h_w * t_w**3) / 12


# A fillet's centroid lies 0.2234 r from its corner; its own inertia is left out.
@formula("I_x", "cm**4")
def rolled_inertia_x(b: Length, h: Length, t_w: Length, h_w: Length, A_r: Area, r: Length) -> Inertia:
    """Moments of inertia."""
    return (b * h**3 - (b - t_w) * h_w**3) / 12 + A_r * (h_w / 2 - 0.2234 * r) ** 2


@formula("I_y", "cm**4")
def rolled_inertia_y(t_f: Length, b: Length, h_w: Length, t_w: Length, A_r: Area, r: Length) -> Inertia:
    return (2 * t_f * b**3 + h_w * t_w**3) / 12 + A_r * (t_w / 2 + 0.2234 * r) ** 2


@formula("i", "cm")
def gyration_radius(I: Inertia, A: Area) -> Length:
    """Radii of gyration."""
    return sqrt(I / A)


@formula("W", "cm**3")
def section_modulus(I: Inertia, h: Length) -> Modulus:
    """Section moduli."""
    return 2 * I / h


@formula("S_x", "cm**3")
def welded_half_moment(b: Length, h: Length, t_w: Length, h_w: Length) -> Modulus:
    """First moment of half the section."""
    return (b * h**2 - (b - t_w) * h_w**2) / 8


@formula("S_x", "cm**3")
def half_section_moment(b: Length, h: Length, t_w: Length, h_w: Length, A_r: Area, r: Length) -> Modulus:
    """First moment of half the section."""
    return (b * h**2 - (b - t_w) * h_w**2) / 8 + A_r / 2 * (h_w / 2 - 0.2234 * r)


@formula("m", "kg/m", system=KN_M)
def mass_per_metre(rho: Quantity, A: Area) -> Quantity:
    return rho * A


@formula("h", "mm")
def full_depth(h_w: Length, t_f: Length) -> Length:
    """Depth of the section."""
    return h_w + 2 * t_f


def from_dimensions(s: Solution, d: IDimensions, bending: bool = False) -> ISection:
    """Compute and show the properties; the moduli are shown only for `bending`."""
    h, b, t_w, t_f, r = d.h, d.b, d.t_w, d.t_f, d.r
    h_w = s.step(web_depth, h, t_f)
    if r.magnitude:
        A_r = s.step(fillet_area, r)
        A = s.step(rolled_area, b, t_f, h_w, t_w, A_r)
        I_x, I_y = s.step(rolled_inertia_x, b, h, t_w, h_w, A_r, r), s.step(rolled_inertia_y, t_f, b, h_w, t_w, A_r, r)
    else:
        A = s.step(welded_area, b, t_f, h_w, t_w)
        I_x, I_y = s.step(welded_inertia_x, b, h, t_w, h_w), s.step(welded_inertia_y, t_f, b, h_w, t_w)
    i_x, i_y = s.step(gyration_radius, I_x, A, name="i_x"), s.step(gyration_radius, I_y, A, name="i_y", title="")
    page = s if bending else Solution()
    W_x, W_y = page.step(section_modulus, I_x, h, name="W_x"), page.step(section_modulus, I_y, b, name="W_y", title="")
    if r.magnitude:
        S_x = page.step(half_section_moment, b, h, t_w, h_w, A_r, r)
    else:
        S_x = page.step(welded_half_moment, b, h, t_w, h_w)
    name = "×".join(f"{in_unit(size, 'mm'):g}" for size in (h, b, t_w, t_f))
    return ISection(
        name, None, None, h, b, t_w, t_f, r, A, mass_per_metre(STEEL_DENSITY, A), I_x, W_x, S_x, i_x, I_y, W_y, i_y
    )


def show_section(s: Solution, section: ISection, *properties: str) -> None:
    """State a catalogue section's dimensions and the named properties."""
    if section.catalogue:
        s.uses(table(CATALOGUES[section.catalogue]))
        s.state(section.title, *(getattr(section, key) for key in ("h", "b", "t_w", "t_f", "r", *properties)))
