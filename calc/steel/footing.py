"""What the bases sized by their bearing area share: the column, the concrete under the plate and the plate's steel."""

from dataclasses import dataclass, replace
from typing import Any

from calc.concrete.bearing import (
    LOCAL_BEARING,
    concrete_field,
    foundation_area,
    prism_strength,
    prism_strength_field,
    strength_under_plate,
)
from calc.core import InputError, Inputs, Length, Quantity, Solution, Stress, _, choice, named, number, quantity, words
from calc.loads.factors import importance_field
from calc.steel.base_fields import plate_area
from calc.steel.grades import Steel, grade_names, strengths, yield_strength_field
from calc.steel.i_sections import (
    IDimensions,
    ISection,
    catalogue_for,
    find_section,
    from_dimensions,
    section_field,
    show_section,
)
from calc.steel.plates import allowance_field, planed_field, working_thickness
from calc.steel.welds import Weld, WeldInputs, fillet_weld


class FootingInputs(Inputs):
    concrete: str | None = concrete_field()
    steel: str | None = choice(_("Steel of the base"), grade_names, None)
    planed: bool = planed_field(True)
    B_pl: Length | None = quantity(_("Width of the plate"), "mm", None, max=10_000, role="size")
    L_pl: Length | None = quantity(_("Length of the plate"), "mm", None, max=20_000, role="size")
    t_pl: Length | None = quantity(_("Thickness of the plate"), "mm", None, min=8, max=300, role="size")
    xi: float = number(_("Gain in the concrete's strength under a local load"), 1.2, min=1, max=2.5, role="extra")
    gamma_n: float = importance_field()
    gamma_c: float = number(_("Service factor of the plate"), 1.0, min=0.5, max=1.2, role="extra")
    allowance: Length | None = allowance_field()
    R_y: Stress | None = yield_strength_field()
    R_b: Stress | None = prism_strength_field()
    R_b_loc: Stress | None = quantity(
        _("Strength of the concrete under a local load"), "MPa", None, min=1, max=100, role="override"
    )

    def validate(self) -> None:
        self.exclude("R_b_loc", "concrete", "R_b", "xi")
        if self.concrete == "М100" and self.xi > 1.5:
            raise self.error("xi", _("so weak a concrete gains at most 1.5"))


@dataclass(frozen=True)
class Plate:
    B: Length
    L: Length
    t: Length


def column_field(**options: Any) -> Any:
    """The column is given, never selected."""
    sized = section_field()
    return words(_("Section of the column"), suggestions=sized.suggestions, dimensions=IDimensions, **options)


def i_column(s: Solution, section: str | IDimensions, catalogue: str | None) -> ISection:
    if isinstance(section, str):
        found = find_section(section, catalogue_for(s.norm, catalogue))
        show_section(s, found)
        return found
    if catalogue:
        raise InputError("catalogue", _("a section given by its dimensions needs no catalogue"))
    return from_dimensions(Solution(s.norm), section)


def bearing_strength(s: Solution, i: FootingInputs) -> Stress:
    if i.R_b_loc is not None:
        return s.override(_("Strength of the concrete under a local load"), i.R_b_loc)
    return strength_under_plate(s, i.xi, i.concrete, prism_strength(s, i.concrete, i.R_b))


def adopt_plate(s: Solution, i: FootingInputs, plate: Plate) -> Plate:
    B = s.adopt("B_pl", _("Width of the plate"), i.B_pl, plate.B)
    L = s.adopt("L_pl", _("Length of the plate"), i.L_pl, plate.L)
    t = s.adopt("t_pl", _("Thickness of the plate"), i.t_pl, plate.t)
    s.publish(B_pl=B, L_pl=L, t_pl=t)
    return Plate(B, L, t)


def plate_material(s: Solution, i: FootingInputs, t_pl: Length) -> tuple[Steel, Length]:
    """The steel goes by the thickness as rolled, the bending by what planing leaves."""
    steel = strengths(s, i.steel, "plate", t_pl, i.R_y)
    t_ef = working_thickness(s, t_pl, i.planed, i.allowance)
    s.publish(R_y=steel.R_y, t_ef=t_ef)
    return steel, t_ef


def weld_to_column(s: Solution, i: WeldInputs, k_f: Length, *steels: Steel) -> Weld:
    """A weld that joins these steels to the column's, which is not an input."""
    if i.R_wz is None:
        s.say(_("The steel of the column is not given, so its fusion boundary is checked as for the weakest steel."))
    return fillet_weld(s, i, k_f, *(replace(steel, R_un=None) for steel in steels))


def check_concrete(s: Solution, demand: Quantity, capacity: Quantity) -> None:
    advice = _("Take a thicker or larger plate, or a stronger steel or concrete.")
    s.check("concrete", _("bearing of the concrete"), demand, capacity, clause=LOCAL_BEARING, advice=advice)


def state_foundation(s: Solution, i: FootingInputs, plate: Plate) -> None:
    """The top of the foundation on which the gain in strength relies."""
    if i.R_b_loc is not None:
        s.not_checked(_("That the foundation is large enough for the given strength under a local load."))
        return
    s.not_checked(_("The grout under the plate, and the service factors of the concrete: to apply them, give $R_b$."))
    area = foundation_area(s, i.xi, s.step(plate_area, plate.B, plate.L))
    s.publish(A_f_req=area)
    s.conclude(
        _(
            "The top of the foundation must have at least {area} around the plate's centre.",
            area=named(None, area, "m**2"),
        )
    )
