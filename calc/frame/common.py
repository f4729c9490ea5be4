"""What the sheets of the frame share: their sources, common inputs, load cases and the reaction of the girder."""

from collections.abc import Mapping
from typing import Any

from calc.core import (
    Norm,
    Text,
    _,
    bilingual,
    choice,
    compose,
    join,
    norm_choice,
    quantity,
)
from calc.loads.norms import SNIP_LOADS, SP20

TEXTBOOK = Norm(
    bilingual("Kulyaev, Cheremnykh", "Куляев, Черемных"),
    bilingual(
        "Design of the steel frame of a one-storey industrial building",
        "Проектирование стального каркаса одноэтажного производственного здания",
    ),
)
SECTIONS = {"s1": "1-1", "s1a": "1а-1а", "s2": "2-2", "s3": "3-3", "s4": "4-4"}
UNITS = {"M": "kN*m", "N": "kN", "Q": "kN"}  # of the forces in a section
GRID_LINES = [bilingual(*letters) for letters in zip("ABCD", "АБВГ", strict=True)]
_CRANE_CASES = {
    "crane_left": _("$D_max$ on the left"),
    "crane_right": _("$D_max$ on the right"),
    "brake_left": _("braking on the left"),
    "brake_right": _("braking on the right"),
}


def in_span(case: str, span: int) -> str:
    """The key of a crane case in a span, counted from 1."""
    return case if span == 1 else f"{case}_{span}"


CASES: dict[str, Text] = {
    "dead": _("dead load"),
    "snow": _("snow load"),
    **_CRANE_CASES,
    "wind_left": _("wind from the left"),
    "wind_right": _("wind from the right"),
    **{
        in_span(case, span): _("{load}, span {span}", load=label, span=span)
        for span in (2, 3)
        for case, label in _CRANE_CASES.items()
    },
}
NUMBERS = {case: number for number, case in enumerate(CASES, 1)}


def case_title(case: str) -> Text:
    return compose("[{number}] {name}", number=NUMBERS[case], name=CASES[case])


def combination_title(factors: Mapping[str, float]) -> Text:
    """Such as [1] + 0.9·[3] − 0.9·[5]."""
    terms: list[Text] = []
    for case, k in factors.items():
        sign = "" if not terms else "− " if k < 0 else "+ "
        terms.append(compose(sign + "{k}·" * (abs(k) != 1) + "[{number}]", k=abs(k), number=NUMBERS[case]))
    return join(terms, " ")


def level_mark(millimetres: float) -> Text:
    whole, rest = divmod(round(abs(millimetres)), 1000)
    sign = "+" if millimetres > 0 else "−" if millimetres < 0 else ""
    return bilingual(f"{sign}{whole}.{rest:03}", f"{sign}{whole},{rest:03}")


def loads_norm_field() -> Any:
    return norm_choice(SP20.name, SNIP_LOADS.name)


def span_field() -> Any:
    return quantity(_("Span of the building"), "m", min=12, max=60)


def bay_field(**options: Any) -> Any:
    return quantity(_("Spacing of the frames"), "m", min=3, max=24, **options)


def spans_field() -> Any:
    return choice(_("Number of equal spans"), (1, 2, 3), 1)


def upper_height_field(**options: Any) -> Any:
    return quantity(_("Height of the upper part of the column"), "m", min=1, max=20, **options)


def lower_height_field(**options: Any) -> Any:
    return quantity(_("Height of the lower part of the column"), "m", min=1, max=50, **options)


def truss_depth_field() -> Any:
    return quantity(_("Depth of the truss at its support"), "m", "3.15 m", min=0.3, max=8, role="extra")


def parapet_field() -> Any:
    return quantity(_("Height of the wall above the truss"), "m", "0.6 m", min=0, max=5, role="extra")
