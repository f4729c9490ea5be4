from copy import copy
from typing import Any

from calc.building.building.stages import pin_fields
from calc.core import Angle, Inputs, Length, Q, Quantity, Stress, _, at_most, choice, flag, number, quantity, rows
from calc.core.fields import REQUIRED
from calc.frame.cranes import CraneData
from calc.frame.frame_analysis.inputs import AnalysisInputs
from calc.frame.frame_layout.inputs import LayoutInputs
from calc.frame.frame_loads.inputs import LoadsInputs, RoofLayer
from calc.soil.footing.inputs import FootingInputs
from calc.soil.kinds import CLAYEY
from calc.soil.settlement.inputs import Layer, SettlementInputs
from calc.steel.channels import is_channel
from calc.steel.grades import grade_field, grade_names, grade_row

ROOFS = {"deck": _("profiled deck on purlins"), "slabs": _("concrete slabs on the trusses")}
ROOFINGS = {  # characteristic weight in kPa, load factor
    "deck": (
        (_("Roll roofing"), 0.2, 1.3),
        (_("Insulation boards"), 0.3, 1.2),
        (_("Vapour barrier of the roof"), 0.05, 1.3),
        (_("Profiled steel deck"), 0.15, 1.05),
    ),
    "slabs": (
        (_("Gravel on the roofing"), 0.4, 1.3),
        (_("Roll roofing"), 0.2, 1.3),
        (_("Screed of the roof"), 0.4, 1.3),
        (_("Insulation boards"), 0.05, 1.2),
        (_("Vapour barrier of the roof"), 0.05, 1.3),
        (_("Ribbed roof slabs"), 1.8, 1.1),
    ),
}
NOTES = {"full": _("with all the working"), "short": _("outcomes and checks only")}

FOOTING_ROOMS = (Q(2.15, "m"), Q(2.45, "m"), Q(2.75, "m"))  # from the base of the column down to that of the footing
_HEAVIEST_SUBMERGED = Q(13, "kN/m**3")


def _like(model: type[Inputs], key: str, **changes: Any) -> Any:
    """A stage's own field, so that the two read and refuse alike."""
    field = copy(model.fields[key])
    vars(field).update(changes)
    return field


class _Building(Inputs):
    norm: str = choice(_("Norm"), {"SP": _("current SP"), "SNiP": _("older SNiP")}, "SP")
    L: Length = _like(LayoutInputs, "L")
    B: Length = _like(LayoutInputs, "B", min=4, max=12)
    H_1: Length = _like(LayoutInputs, "H_1")
    cranes: str | CraneData = _like(LayoutInputs, "cranes")
    duty: str = _like(LayoutInputs, "duty")
    snow_region: str = _like(LoadsInputs, "snow_region", default=REQUIRED)
    wind_region: str = _like(LoadsInputs, "wind_region", default=REQUIRED)
    terrain: str = _like(LoadsInputs, "terrain")
    steel: str = grade_field(REQUIRED)
    length: Length | None = _like(LayoutInputs, "length")
    roof: str = choice(_("Roof structure"), ROOFS, "deck")
    joint: str = _like(AnalysisInputs, "joint")
    note: str = choice(_("Form of the explanatory note, unless chosen on saving"), NOTES, "full")
    soil: str = _like(FootingInputs, "soil", default="loam")
    I_L: float | None = _like(FootingInputs, "I_L", default=0.35, only={"soil": CLAYEY})
    phi: Angle = _like(FootingInputs, "phi", default="21 deg")
    c: Stress = _like(FootingInputs, "c", default="23 kPa")
    gamma_II: Quantity = _like(FootingInputs, "gamma_II", default="18.5 kN/m**3")
    E: Stress = quantity(_("Deformation modulus of the soil, unless its layers are given"), "MPa", "14 MPa", max=500)
    d: Length | None = _like(
        FootingInputs, "d", default=None, role="size", label=_("Depth of the footing's base below the floor")
    )
    layers: tuple[RoofLayer, ...] | None = rows(
        _("Roofing, without the steel frame; a usual one for the roof structure unless given"),
        RoofLayer,
        None,
        role="extra",
    )
    soil_layers: tuple[Layer, ...] | None = _like(SettlementInputs, "layers", default=None, role="extra")
    d_w: Length | None = _like(SettlementInputs, "d_w", role="extra")
    concrete: str = _like(FootingInputs, "concrete", role="extra")
    base_steel: str | None = choice(
        _("Steel of the bases; С355, or С345 under SNiP, unless given"), grade_names, None, role="extra"
    )
    H_truss: Length = _like(LayoutInputs, "H_truss")
    H_parapet: Length = _like(LayoutInputs, "H_parapet")
    H_base: Length = _like(LayoutInputs, "H_base")
    passage: bool | None = _like(LayoutInputs, "passage")
    heated: bool = _like(LayoutInputs, "heated")
    cold: bool = _like(LayoutInputs, "cold")
    g_wall: Stress = _like(LoadsInputs, "g_wall")
    g_window: Stress = _like(LoadsInputs, "g_window")
    h_window_upper: Length = _like(LoadsInputs, "h_window_upper")
    h_window_lower: Length = _like(LoadsInputs, "h_window_lower")
    m_bracing: Quantity = quantity(
        _("Allowance for the roof bracing, which is not designed"),
        "kg/m**2",
        "6 kg/m**2",
        max=50,
        role="extra",
        symbol="",
    )
    l_girts: Length = quantity(
        _("Spacing of the girts that hold both flanges of a gable post"),
        "m",
        "6 m",
        min=1,
        max=60,
        role="extra",
        symbol="",
    )
    spatial: bool = flag(_("Count the spatial action of a block of seven or more frames"), True, role="extra")
    k_welds: float = number(_("Weld metal, as a share of the steel"), 0.01, min=0, max=0.1, role="extra", symbol="")
    gamma_n: float = _like(LoadsInputs, "gamma_n")


_Pins: Any = type("_Pins", (Inputs,), pin_fields())


class BuildingInputs(_Building, _Pins):
    def validate(self) -> None:
        self.exclude("E", "soil_layers")
        if self.d_w is not None:
            self.need("soil_layers")
            d = self.H_base + FOOTING_ROOMS[0] if self.d is None else self.d
            if at_most(self.d_w, d) and not at_most(self.gamma_II, _HEAVIEST_SUBMERGED):
                raise self.error("gamma_II", _("the footing's base is under water: give the submerged unit weight"))
        if self.d is not None and at_most(self.d, self.H_base):
            raise self.error("d", _("the footing must reach below the base of the column"))
        grade_row(self.norm, self.steel, "plate", Q(10, "mm"))
        grade_row(self.norm, self.steel, "shape", Q(10, "mm"))
        grade_row(self.norm, self.plate_steel, "plate", Q(10, "mm"), "base_steel")
        outer = self.lower_outer_branch
        if outer is not None and (not isinstance(outer, str) or is_channel(outer)):
            raise self.error("lower_outer_branch", _("the bases are designed for I-sections only"))

    @property
    def plate_steel(self) -> str:
        """The usual grades for a frame are not rolled as thick as a base plate."""
        return self.base_steel or ("С355" if self.norm == "SP" else "С345")

    def pick(self, keys: str) -> dict[str, Any]:
        """These inputs, as a stage takes them."""
        values = {key: getattr(self, key) for key in keys.split()}
        return {key: self.fields[key].write(value) for key, value in values.items() if value is not None}


EXAMPLE = {
    "L": "30 m",
    "B": "6 m",
    "H_1": "10 m",
    "cranes": "50/12.5 + 50/12.5",
    "snow_region": "III",
    "wind_region": "II",
    "terrain": "B",
    "steel": "С255",
    "length": "72 m",
}
