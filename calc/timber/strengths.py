"""The strengths of timber by species, grade and size of section."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from calc.core import (
    InputError,
    Length,
    Solution,
    Stress,
    Text,
    _,
    choice,
    formula,
    in_unit,
    name_of,
    named,
    table,
)
from calc.timber.norms import SNIP_TIMBER, SP64
from calc.timber.service import service_factor

FORMS = {"sawn": _("sawn timber"), "log": _("log")}
DEEPEST = 500  # mm; the table ends here
_SPECIES = (SP64("6.1", table="5", confirmed=False), SNIP_TIMBER("3.1", table="4"))
_ALONG = _("Design strength in compression, bearing and bending along the grain")
_DIRECTIONS = {"along": _("along the grain"), "across": _("across the grain"), "shear": _("for shear")}
_POSITIONS = {  # position in table 3: symbol, column of the species table, title
    "1а": ("R_c", "along", _ALONG),
    "1б": ("R_c", "along", _ALONG),
    "1в": ("R_c", "along", _ALONG),
    "1г": ("R_c", "along", _ALONG),
    "2а": ("R_t", "along", _("Design strength in tension along the grain")),
    "3": ("R_c_90", "across", _("Design strength in compression across the grain")),
    "4а": ("R_br_90", "across", _("Design strength in local bearing across the grain")),
    "5а": ("R_sh", "shear", _("Design strength in shear along the grain")),
    "5в": ("R_sh", "shear", _("Design strength in shear along the grain")),
}
TENSION, ACROSS, NOTCH_BEARING, BEAM_SHEAR, NOTCH_SHEAR = "2а", "3", "4а", "5а", "5в"


@dataclass(frozen=True)
class Timber:
    """`m` is the product of the service factors."""

    species: str
    grade: int
    m: float


@dataclass(frozen=True)
class TimberStrengths:
    """Design values, and the characteristic `R_cn`; all include the species factor. Grade 3 has no `R_t`."""

    m_p: float
    R_c: Stress
    R_t: Stress | None
    R_c_90: Stress
    R_sh: Stress
    R_cn: Stress


@cache
def species_names() -> dict[str, Text]:
    return table("timber/species").options()


def species_field(default: str | None = "pine", **options: Any) -> Any:
    return choice(_("Species of timber"), species_names, default, **options)


def timber_grade_field(default: int | None = 2, **options: Any) -> Any:
    return choice(_("Grade of timber"), (1, 2, 3), default, **options)


@formula("R", "MPa")
def factored_strength(R_0: Stress, m_p: float, m: float) -> Stress:
    return R_0 * m_p * m


@formula("R_cn", "MPa")
def characteristic_strength(R_n_0: Stress, m_p: float) -> Stress:
    """Characteristic strength in compression along the grain."""
    return R_n_0 * m_p


def species_factor(species: str, direction: str = "along") -> float:
    return named("m_p", table("timber/species").row(id=species)[direction])


def sawn_position(b: Length, h: Length) -> str:
    """The row of table 3 for a rectangle, whose smaller side is its width."""
    width, depth = sorted(round(in_unit(side, "mm"), 6) for side in (b, h))
    if depth > DEEPEST:
        key = "h" if in_unit(h, "mm") >= in_unit(b, "mm") else "b"
        raise InputError(key, _("the strengths of solid timber are tabulated for sides of up to 500 mm"))
    return "1в" if width > 130 else "1б" if width > 110 else "1а"


def design_strength(s: Solution, timber: Timber, position: str, name: str | None = None) -> Stress:
    """Show the cell of table 3 and the species factor, then the strength with all its factors."""
    symbol, direction, title = _POSITIONS[position]
    source, species = table("timber/strengths_snip" if s.norm == "SNiP" else "timber/strengths_sp"), timber.species
    row, grade = source.row(id=position), timber.grade
    if position == "1г" and grade == 1:
        s.say(_("The table has no logs of grade 1, so the value of grade 2 is taken."))
        grade = 2
    if row[f"grade_{grade}"] is None:
        raise InputError("timber_grade", _("timber of grade 3 may not work in tension; take grade 1 or 2"))
    s.uses(source, row)
    s.uses(table("timber/species"))
    confirmed = row["status"] != "unconfirmed"
    R_0 = s.state(
        _("Pine or spruce of grade {grade}, row {row}: {name}", grade=grade, row=position, name=name_of(row)),
        R_0=row[f"grade_{grade}"],
        clause=(SP64("6.1", table="3", confirmed=confirmed), SNIP_TIMBER("3.1", table="3", confirmed=confirmed)),
    )
    caption = _(
        "Species factor {direction}: {species}", direction=_DIRECTIONS[direction], species=species_names()[species]
    )
    m_p = s.state(caption, species_factor(species, direction), clause=_SPECIES)
    return s.step(factored_strength, R_0, m_p, timber.m, name=name or symbol, title=title)


def timber_strengths(
    s: Solution,
    species: str,
    grade: int,
    form: str = "sawn",
    b: Length | None = None,
    h: Length | None = None,
    m: float | None = None,
) -> TimberStrengths:
    """Show every strength of a timber. `m` is from `service_factor`: a heated room and usual loads unless given."""
    timber = Timber(species, grade, service_factor(s) if m is None else m)
    if form == "log":
        position = "1г"
    elif b is None:
        s.say(_("The width of the section is not given, so the lowest row of the table is taken."))
        position = "1а" if h is None else sawn_position(h * 0, h)
    else:
        if h is None:
            s.say(_("The depth of the section is not given, so it is taken as no less than the width."))
        position = sawn_position(b, b if h is None else h)
    R_c = design_strength(s, timber, position)
    R_t = None if grade == 3 else design_strength(s, timber, TENSION)
    R_c_90, R_sh = design_strength(s, timber, ACROSS), design_strength(s, timber, BEAM_SHEAR)
    source, m_p = table("timber/characteristic"), species_factor(species)
    s.uses(source)
    R_n_0 = s.state(
        _("Characteristic value for pine or spruce of grade {grade}", grade=grade),
        R_n_0=source.row(id="compression")[f"grade_{grade}"],
        clause=SP64(table=source.number),
    )
    return TimberStrengths(m_p, R_c, R_t, R_c_90, R_sh, s.step(characteristic_strength, R_n_0, m_p))
