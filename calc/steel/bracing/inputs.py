from typing import Any

from calc.core import Force, Length, Stress, Text, _, choice, flag, number, quantity, words
from calc.steel.angles import angle_field
from calc.steel.grades import grade_field, grade_names, yield_strength_field
from calc.steel.i_sections import catalogue_field
from calc.steel.norms import norm_field
from calc.steel.welds import WeldInputs

SCHEMES = {
    "cross": _("cross; only the tension diagonal works"),
    "cross-rigid": _("cross; both diagonals work"),
    "diagonal": _("one diagonal"),
    "half-diagonal": _("half-diagonals"),
    "portal": _("portal"),
}
LEVELS = {"lower": _("main, below the crane girders or without cranes"), "upper": _("above the crane girders")}
BUILDINGS = {
    "heated": _("heated building"),
    "unheated": _("unheated building or hot shop"),
    "trestle": _("open trestle"),
}
_PORTAL = {"scheme": ("portal",)}
_NOT_PORTAL = {"scheme": tuple(key for key in SCHEMES if key != "portal")}


def _force(label: Text) -> Any:
    return quantity(label, "kN", None, min=0, max=1e4)


def _distance(label: Text) -> Any:
    return quantity(label, "m", None, min=1, max=2000, role="extra")


class BracingInputs(WeldInputs):
    norm: str = norm_field()
    scheme: str = choice(_("Type of bracing"), SCHEMES, "cross")
    B: Length = quantity(_("Spacing of the columns"), "m", "6 m", min=2, max=24)
    h: Length | None = quantity(_("Height of the bracing"), "m", None, min=1.5, max=40)
    H_wind: Force | None = _force(_("Design force of the wind on the gable, for this row"))
    H_crane: Force | None = _force(_("Design force of the cranes braking along the row"))
    H: Force | None = _force(_("Other design forces along the row, or all of them together"))
    n_columns: float = number(_("Number of columns in the row"), min=2, max=200, whole=True, symbol="n_c")
    N: Force = quantity(_("Design compressive force in one column"), "kN", max=1e5, symbol="N_c")
    section: str | None = words(_("I-section of the columns"), None)
    steel: str | None = grade_field()
    crane_girder: bool = flag(_("A crane girder serves as the top strut"))
    angles: str = choice(_("Diagonals are made of"), {"paired": _("two angles"), "single": _("one angle")}, "paired")

    tiers: float | None = number(
        _("Number of tiers"), None, min=1, max=6, whole=True, role="size", only=_NOT_PORTAL, symbol="m"
    )
    diagonal: str | None = angle_field(_("Angles of the diagonals"), role="size", only=_NOT_PORTAL)
    leg: str | None = angle_field(_("Angles of the portal's legs"), role="size", only=_PORTAL)
    rafter: str | None = angle_field(_("Angles of the portal's rafters"), role="size", only=_PORTAL)
    knee: str | None = angle_field(_("Angles of the portal's knee braces"), role="size", only=_PORTAL)
    strut: str | None = angle_field(_("Angles of the struts"), role="size")
    t_gusset: Length | None = quantity(
        _("Thickness of the gussets"), "mm", None, min=6, max=40, role="size", symbol="t_g"
    )

    a: Length | None = quantity(
        _("Distance of the portal's knee from the column; 1/6 of the bay unless given"),
        "m",
        None,
        min=0.3,
        max=12,
        role="extra",
        only=_PORTAL,
    )
    h_k: Length | None = quantity(
        _("Height of the portal's knee; 2/3 of the height unless given"),
        "m",
        None,
        min=0.5,
        max=40,
        role="extra",
        only=_PORTAL,
    )
    l_ef_y: Length | None = quantity(
        _("Effective length of a column along the row; the height unless given"),
        "m",
        None,
        min=1,
        max=60,
        role="extra",
        symbol="l_ef_c",
    )
    i_y: Length | None = quantity(
        _("Radius of gyration of a column along the row, in place of its section"),
        "cm",
        None,
        min=1,
        max=100,
        symbol="i_c",
        role="extra",
    )
    column_steel: str | None = choice(_("Steel of the columns, if it differs"), grade_names, None, role="extra")
    catalogue: str | None = catalogue_field()
    level: str = choice(_("Place of the bracing"), LEVELS, "lower", role="extra")
    heavy_cranes: bool = flag(_("Cranes of duty 7К or 8К"), role="extra")
    building: str = choice(_("Kind of building"), BUILDINGS, "heated", role="extra")
    cold: bool = flag(_("Design air temperature below −45 °C (−40 °C under SNiP)"), role="extra")
    L_block: Length | None = _distance(_("Length of the temperature block; that of the row unless given"))
    l_end: Length | None = _distance(
        _("From the farther end of the block to the axis of the nearest braced bay; mid-block unless given")
    )
    l_between: Length | None = _distance(_("Between the axes of two braced bays, if there are two"))
    gamma_c: float = number(_("Service factor"), 1.0, min=0.5, max=1, role="extra")
    R_y: Stress | None = yield_strength_field()

    def validate(self) -> None:
        if self.h is None and self.l_ef_y is None:
            self.need("h")
        if self.section is None and self.i_y is None:
            raise self.error("section", _("give the section of the columns, or their radius of gyration i_y"))
        self.exclude("i_y", "section", "catalogue")
        self.exclude("column_steel", "R_y")

    @property
    def height(self) -> Length:
        return self.l_ef_y if self.h is None else self.h


EXAMPLE = {
    "B": "6 m",
    "h": "7.2 m",
    "H_wind": "70 kN",
    "H_crane": "60 kN",
    "n_columns": 13,
    "N": "1800 kN",
    "section": "40К1",
    "steel": "С245",
    "crane_girder": True,
}
