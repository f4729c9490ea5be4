from typing import Any

from calc.core import (
    Force,
    Inputs,
    Length,
    LineLoad,
    Moment,
    Stress,
    _,
    choice,
    flag,
    number,
    quantity,
    rows,
    table,
    words,
)
from calc.frame.truss.fields import by_member
from calc.loads.factors import importance_field
from calc.steel.grades import grade_field, yield_strength_field
from calc.steel.norms import norm_field
from calc.steel.welds import WELDING, WeldInputs

ANGLES = {"any": _("equal and unequal"), "equal": _("equal only")}
_LEG = quantity("", "mm", min=3, max=30)


class EndMoments(Inputs):
    M_left: Moment = quantity(_("Moment at the left end"), "kN*m", "0 kN*m", min=-2e4, max=2e4)
    M_right: Moment = quantity(_("Moment at the right end"), "kN*m", "0 kN*m", min=-2e4, max=2e4)
    N: Force = quantity(_("Force along the girder; tension is positive"), "kN", "0 kN", min=-5e3, max=5e3)


class TrussInputs(WeldInputs):
    norm: str = norm_field()
    L: Length = quantity(_("Span of the truss"), "m", min=12, max=42)
    slope: float = number(_("Slope of the top chord; 0 for parallel chords"), 0, min=0, max=0.25, symbol="i")
    B: Length | None = quantity(_("Spacing of the trusses"), "m", None, min=2, max=24)
    g: Stress | None = quantity(_("Design dead load on the roof's surface"), "kPa", None, max=20)
    p_snow: Stress | None = quantity(_("Design snow load on the roof's plan"), "kPa", None, min=0, max=15)
    q_dead: LineLoad | None = quantity(
        _("Design dead load on a metre of span, in place of that on the surface"), "kN/m", None, max=400
    )
    q_snow: LineLoad | None = quantity(
        _("Design snow load on a metre of span, in place of that on the plan"), "kN/m", None, min=0, max=300
    )
    steel: str | None = grade_field()
    end_moments: tuple[EndMoments, ...] = rows(
        _("End moments of a rigid joint, a row for each combination; negative with the top in tension"),
        EndMoments,
        (),
    )

    H_truss: Length | None = quantity(
        _("Depth at the supports, between the axes of the chords"), "m", None, min=0.4, max=6, role="size", symbol="h_0"
    )
    d: Length | None = quantity(_("Panel of the top chord"), "m", None, min=1, max=6, role="size")
    sections: dict[str, str] | None = by_member(
        _("Sections of members, such as top2: 2L125x8; diag1: 2L90x6"), {"section": words("")}, role="size"
    )
    t_gusset: Length | None = quantity(
        _("Thickness of the gussets"), "mm", None, min=6, max=40, role="size", symbol="t_g"
    )
    welds: dict[str, dict[str, Any]] | None = by_member(
        _("Legs of the heel and toe welds, such as diag1: 8 mm / 6 mm"),
        {"k_f_heel": _LEG, "k_f_toe": _LEG},
        role="size",
    )

    self_weight: bool | None = flag(
        _("Add the truss's own weight; by default only to a load on the surface"), None, role="extra"
    )
    angles: str = choice(_("Angles to select from"), ANGLES, "any", role="extra")
    max_sizes: float = number(
        _("Greatest number of distinct angles"), 6, min=1, max=30, whole=True, role="extra", symbol=""
    )
    l_y_top: Length | None = quantity(
        _("Spacing of the top chord's lateral restraints, if not at every node"), "m", None, min=1, max=42, role="extra"
    )
    l_y_bottom: Length | None = quantity(
        _("Spacing of the bottom chord's lateral restraints, if not at every node"),
        "m",
        None,
        min=1,
        max=42,
        role="extra",
        symbol="l_y_bot",
    )
    l_ef_y: dict[str, Length] | None = by_member(
        _("Effective lengths out of the plane, such as bottom2: 12 m"),
        {"l_ef_y": quantity("", "m", min=0.3, max=42)},
        role="extra",
    )
    heavy_cranes: bool = flag(_("Cranes of duty 7К or 8К"), role="extra")
    gamma_f_dead: float = number(_("Mean load factor of the dead load"), 1.1, min=1, max=1.4, role="extra")
    gamma_f_snow: float = number(_("Load factor of the snow"), 1.4, min=1, max=1.6, role="extra")
    k_m: float = number(_("Mass of the truss over that of its angles"), 1.2, min=1, max=1.6, role="extra")
    gamma_n: float = importance_field()
    gamma_c: float = number(_("Service factor"), 1.0, min=0.5, max=1, role="extra")
    welding: str | None = choice(
        _("Welding; manual for an electrode and mechanised for a wire, unless given"), WELDING, None, role="extra"
    )
    n_0: float | None = number(_("Span over the limit deflection"), None, min=100, max=1000, role="override")
    R_y: Stress | None = yield_strength_field()
    R_un: Stress | None = quantity(
        _("Ultimate strength of the welded steel"), "MPa", None, min=300, max=800, role="override"
    )

    def validate(self) -> None:
        self.exclude("q_dead", "g")
        self.exclude("q_snow", "p_snow")
        self.exclude("R_un", "R_wz")
        if self.g is None and self.q_dead is None:
            raise self.error("g", _("give the dead load, as g or q_dead"))
        if self.p_snow is None and self.q_snow is None:
            raise self.error("p_snow", _("give the snow load, as p_snow or q_snow; it may be zero"))
        if self.g is not None or self.p_snow is not None:
            self.need("B")
        if self.welding is None and table("steel/weld_metal").row(consumable=self.electrode)["kind"] != "electrode":
            self.welding = "mechanised"

    @property
    def adds_own_weight(self) -> bool:
        return self.g is not None if self.self_weight is None else self.self_weight


EXAMPLE = {"L": "24 m", "B": "6 m", "g": "2.5 kPa", "p_snow": "2.1 kPa", "steel": "С255"}
