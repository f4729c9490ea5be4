"""The section of a beam, an I or a channel: its inputs, its look-up and the local stability of its plates."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import Any

from calc.core import Clauses, Inputs, Length, Q, Solution, Stress, Text, _, choice, formula, named, sqrt, table, words
from calc.core.blocks import Statement
from calc.steel.channels import CHANNEL_SERIES, Channel, channels, find_channel, is_channel, show_channel
from calc.steel.grades import Steel, strengths
from calc.steel.i_sections import (
    CATALOGUES,
    SERIES,
    IDimensions,
    ISection,
    candidates,
    catalogue,
    catalogue_for,
    find_section,
    show_section,
)
from calc.steel.local_buckling import channel_outstand, effective_outstand, plate_slenderness
from calc.steel.norms import SNIP, SP16, E

BeamSection = ISection | Channel
SHAPES = {"I": _("rolled I-section"), "channel": _("rolled channel")}
FLANGE = (SP16("8.5.18", formula="97"), SNIP("7.24", table="30", confirmed=False))
WEB = (SP16("8.5.1, 8.5.9"), SNIP("7.3, 7.10", confirmed=False))
YIELDING_WEB = (SP16("8.5.8", confirmed=False), SNIP("7.5", confirmed=False))
YIELDING_FLANGE = (SP16("8.5.19", formula="99"), SNIP("7.24", table="30", confirmed=False))


def beam_section_field() -> Any:
    def names() -> list[str]:
        i_sections = dict.fromkeys(section.name for name in CATALOGUES for section in catalogue(name))
        return [*i_sections, *(section.name for section in channels())]

    return words(_("Section"), None, role="size", suggestions=names, dimensions=IDimensions)


def shape_field() -> Any:
    return choice(_("Kind of section; an I-section unless given"), SHAPES, None)


def beam_series_field() -> Any:
    return choice(_("Series to select from; any unless given"), SERIES | CHANNEL_SERIES, None, role="extra")


class SectionChoice(Inputs):
    """The rules that tie these inputs together; a sheet declares the fields, in its own order."""

    norm: str
    shape: str | None
    section: str | IDimensions | None
    catalogue: str | None
    series: str | None

    @property
    def is_channel(self) -> bool:
        named_so = isinstance(self.section, str) and is_channel(self.section)
        return named_so or self.shape == "channel" or self.series in CHANNEL_SERIES

    def validate(self) -> None:
        if self.is_channel:
            of_i_sections = {
                "shape": self.shape == "I",
                "series": self.series in SERIES,
                "catalogue": self.catalogue,
                "section": isinstance(self.section, IDimensions),
            }
            for key in (key for key, given in of_i_sections.items() if given):
                raise self.error(key, _("this is for an I-section, but the other inputs ask for a channel"))

    def find(self, designation: str) -> BeamSection:
        if self.is_channel:
            return find_channel(designation)
        return find_section(designation, catalogue_for(self.norm, self.catalogue))

    def candidates(self) -> Sequence[BeamSection]:
        if self.is_channel:
            return channels(self.series)
        return candidates(catalogue_for(self.norm, self.catalogue), self.series)


def show_beam_section(s: Solution, section: BeamSection, *properties: str) -> None:
    if isinstance(section, Channel):
        show_channel(s, section, *properties)
    else:
        show_section(s, section, *properties)


def beam_steel(s: Solution, section: BeamSection, grade: str | None, R_y: Stress | None) -> Steel:
    """The strength of a rolled section goes by its flange; that of a welded one, by its thickest plate."""
    t = section.t_f if section.is_rolled else max(section.t_f, section.t_w)
    return strengths(s, grade, section.product, t, R_y)


def second_plate_steel(
    s: Solution, symbol: str, grade: str | None, t: Length, R_y: Stress | None, key: str = "steel"
) -> Steel:
    """As `strengths`, under its own symbol, for a page where `R_y` is that of another part."""
    steel, shown = strengths(s, grade, "plate", t, R_y, key), s.blocks[-1]
    assert isinstance(shown, Statement)
    steel = replace(steel, R_y=named(symbol, steel.R_y))
    s.blocks[-1] = replace(shown, values=(steel.R_y,))
    return steel


@cache
def _highest_in_tables(grade: str | None) -> Stress:
    rows = [row for name in ("sp", "snip", "old") for row in table(f"steel/grades_{name}").rows]
    return max((row["R_y"] for row in rows if row["grade"] in (grade, f"{grade}Б")), default=Q(700, "MPa"))


def highest_strength(grade: str | None, R_y: Stress | None) -> Stress:
    """A bound over all thicknesses, for passing over sections that cannot be strong enough."""
    return _highest_in_tables(grade) if R_y is None else R_y


@formula("lambda_bar_uf", clause=FLANGE)
def stressed_flange_limit(R_y: Stress, gamma_c: float, sigma: Stress) -> float:
    """Limit for the flange of an elastic beam."""
    return 0.5 * sqrt(R_y * gamma_c / sigma)


@formula("lambda_bar_uf", clause=YIELDING_FLANGE)
def yielding_flange_limit(lambda_bar_w: float) -> float:
    """Limit for the flange of a beam that yields."""
    return 0.17 + 0.06 * min(max(lambda_bar_w, 2.2), 5.5)


@formula("lambda_bar_f")
def welded_outstand_slenderness(b_f: Length, t_w: Length, t_f: Length, R_y: Stress, E: Stress) -> float:
    return (b_f - t_w) / (2 * t_f) * sqrt(R_y / E)


def _outstand_slenderness(s: Solution, section: BeamSection, R_y: Stress) -> float:
    if isinstance(section, Channel):
        b_ef = s.step(channel_outstand, section.b, section.t_w, section.r)
    else:
        b_ef = effective_outstand(s, section)
    title = _("Relative slenderness of the outstand")
    return s.step(plate_slenderness, b_ef, section.t_f, R_y, E, name="lambda_bar_f", title=title)


def check_elastic_flange(s: Solution, section: BeamSection, R_y: Stress, gamma_c: float, sigma: Stress) -> None:
    lambda_bar_f = _outstand_slenderness(s, section, R_y)
    if s.norm == "SNiP":
        limit = s.state(_("Limit for the flange of an elastic beam"), lambda_bar_uf=0.5, clause=FLANGE)
    else:
        limit = s.step(stressed_flange_limit, R_y, gamma_c, named("sigma", sigma))
    _check_outstand(s, lambda_bar_f, limit, FLANGE)


def check_yielding_flange(s: Solution, section: BeamSection, R_y: Stress, lambda_bar_w: float) -> None:
    lambda_bar_f = _outstand_slenderness(s, section, R_y)
    if s.norm == "SNiP":
        limit = s.state(_("Limit for the flange of a beam that yields"), lambda_bar_uf=0.3, clause=YIELDING_FLANGE)
    else:
        limit = s.step(yielding_flange_limit, lambda_bar_w)
    _check_outstand(s, lambda_bar_f, limit, YIELDING_FLANGE)


def _check_outstand(s: Solution, lambda_bar_f: float, limit: float, clause: Clauses) -> None:
    title, advice = _("local stability of the flange"), _("Take a thicker or narrower flange.")
    s.check("flange", title, lambda_bar_f, limit, clause=clause, advice=advice, detailing=True)


def check_web_slenderness(
    s: Solution, h_ef: Length, t_w: Length, R_y: Stress, advice: Text, *, yields: bool, has_local_stress: bool = False
) -> float:
    """Of a web with no stiffeners. Returns its relative slenderness."""
    lambda_bar_w = s.step(plate_slenderness, h_ef, t_w, R_y, E)
    if yields:
        limit, title, clause = 2.2, _("A web that yields needs no check of its panels up to"), YIELDING_WEB
    elif has_local_stress:
        limit, title, clause = 2.5, _("A web under local stress needs no check of its panels up to"), WEB
    else:
        limit, title, clause = 3.2, _("A web needs neither stiffeners nor a check of its panels up to"), WEB
    limit = s.state(title, lambda_bar_uw=limit)
    s.check("web", _("local stability of the web"), lambda_bar_w, limit, clause=clause, advice=advice, detailing=True)
    return lambda_bar_w
