from typing import Any

from calc.core import Force, Inertia, Inputs, Length, LineLoad, Text, _, at_most, choice, in_unit, number, quantity
from calc.frame import common
from calc.frame.cranes import duty_field

JOINTS = {"pinned": _("pinned to the columns"), "rigid": _("rigidly joined to the columns")}
COLUMNS = {"outer": _("the left outer column"), "middle": _("the first middle column")}
ROOFS = {"none": _("not counted"), "rigid": _("rigid roof of slabs"), "flexible": _("flexible roof of sheeting")}
_SEVERAL = {"spans": (2, 3)}
_BLOCK = {"roof": ("rigid", "flexible")}
_SHORTEST = 0.05  # m; a shorter piece of the column would spoil the stiffness matrix


def _force(label: Text, **options: Any) -> Any:
    return quantity(label, "kN", min=0, max=50_000, **options)


def _line_load(label: Text) -> Any:
    return quantity(label, "kN/m", min=0, max=1000)


def _offset(label: Text, **options: Any) -> Any:
    return quantity(label, "m", min=0, max=4, **options)


class AnalysisInputs(Inputs):
    norm: str = common.loads_norm_field()
    L: Length = common.span_field()
    spans: int = common.spans_field()
    column: str | None = choice(_("Column whose forces are tabulated"), COLUMNS, "outer", only=_SEVERAL)
    H_upper: Length = common.upper_height_field()
    H_lower: Length = common.lower_height_field()
    joint: str = choice(_("Support of the roof girder"), JOINTS, "pinned")
    I_ratio: float = number(_("Stiffness of the lower part over the upper"), 7, min=1, max=100, symbol="n")
    I_girder_ratio: float | None = number(
        _("Stiffness of a rigidly joined girder over the upper part; 28 unless given"),
        None,
        min=1,
        max=1000,
        symbol="n_g",
        role="extra",
    )
    e_0: Length = _offset(_("Distance between the axes of the two parts"))
    e_k: Length = _offset(_("Distance from the crane girder to the axis of the lower part"))
    e_R: Length = _offset(_("Offset of the girder's reaction inwards from the axis of the upper part"), default="0 m")
    h_T: Length = quantity(_("Height of the braking force above the step"), "m", min=0, max=5)
    q_dead: LineLoad = _line_load(_("Design dead load on the girder"))
    q_snow: LineLoad = _line_load(_("Design snow load on the girder"))
    F_upper: Force = _force(_("Weight of the upper part with its wall"), default="0 kN")
    F_lower: Force = _force(_("Weight of the lower part with its wall"), default="0 kN")
    D_max: Force = _force(_("Design crane load on the column next to the trolleys"))
    D_min: Force = _force(_("Design crane load on the opposite column"))
    T: Force = _force(_("Braking force on the column"))
    q_w: LineLoad = _line_load(_("Wind on the windward column"))
    q_w_lee: LineLoad = _line_load(_("Suction on the leeward side"))
    F_w: Force = _force(_("Windward force at the girder"))
    F_w_lee: Force = _force(_("Leeward force at the girder"))
    e_k_mid: Length | None = _offset(_("Distance from the crane girder to the axis of a middle column"), only=_SEVERAL)
    F_upper_mid: Force | None = _force(_("Weight of a middle column's upper part"), default="0 kN", only=_SEVERAL)
    F_lower_mid: Force | None = _force(_("Weight of a middle column's lower part"), default="0 kN", only=_SEVERAL)
    I_upper_mid_ratio: float | None = number(
        _("Upper stiffness of a middle column over an outer one"), 1.5, min=0.1, max=20, symbol="n_1", only=_SEVERAL
    )
    I_lower_mid_ratio: float | None = number(
        _("Lower stiffness of a middle column over an outer one"), 3, min=0.1, max=20, symbol="n_2", only=_SEVERAL
    )
    roof: str = choice(_("Spatial action of the block"), ROOFS, "none")
    n_frames: float | None = number(_("Frames in the block"), min=7, max=12, whole=True, symbol="n_f", only=_BLOCK)
    B: Length | None = common.bay_field(only=_BLOCK)
    n_wheels: float | None = number(
        _("Wheels of all the cranes on one rail"), min=2, max=16, whole=True, symbol="n_k", only=_BLOCK
    )
    sum_y: float | None = number(_("Sum of the influence ordinates under them"), min=1, max=16, only=_BLOCK)
    I_lower: Inertia | None = quantity(
        _("Moment of inertia of the lower part of an outer column"), "cm**4", None, min=100, role="size"
    )
    duty: str = duty_field()
    T_n: Force | None = _force(
        _("Characteristic braking force of one crane; the design force unless given"), default=None, role="extra"
    )
    alpha_sp: float | None = number(_("Factor of spatial action"), None, min=0, max=1, role="override")

    def validate(self) -> None:
        if self.roof != "none":
            self.exclude("alpha_sp", "roof")
            if not at_most(self.sum_y, self.n_wheels):
                raise self.error("sum_y", _("the sum of the ordinates cannot exceed the number of wheels"))
        if not at_most(self.D_min, self.D_max):
            raise self.error("D_min", _("the lesser crane pressure exceeds the greater one"))
        h_T = in_unit(self.h_T, "m")
        if h_T and not _SHORTEST <= h_T <= in_unit(self.H_upper, "m") - _SHORTEST:
            raise self.error("h_T", _("the braking force must act at the step, or 50 mm or more from both ends"))


EXAMPLE = {
    "L": "36 m",
    "H_upper": "5.8 m",
    "H_lower": "13.2 m",
    "e_0": "0.5 m",
    "e_k": "0.75 m",
    "e_R": "0.25 m",
    "h_T": "1.67 m",
    "q_dead": "46.6 kN/m",
    "q_snow": "8.4 kN/m",
    "F_upper": "273 kN",
    "F_lower": "344 kN",
    "D_max": "1252 kN",
    "D_min": "493 kN",
    "T": "37.8 kN",
    "q_w": "5.26 kN/m",
    "q_w_lee": "3.29 kN/m",
    "F_w": "23.8 kN",
    "F_w_lee": "14.9 kN",
    "T_n": "23.8 kN",
}
