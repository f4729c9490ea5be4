from calc.core import (
    Force,
    Inputs,
    Length,
    Stress,
    Text,
    _,
    at_most,
    choice,
    flag,
    in_unit,
    number,
    quantity,
    rows,
    table,
    words,
)
from calc.frame import common
from calc.frame.cranes import CraneData, crane_factor_field, cranes_field, duty_field, two_cranes_field
from calc.loads.factors import importance_field
from calc.loads.snow import snow_region_field

TERRAINS = {"A": _("A: open country"), "B": _("B: towns and woods"), "C": _("C: city blocks over 25 m high")}
EQUIVALENTS = {"moment": _("the same moment about the floor"), "area": _("the same resultant")}
_USUAL_ROOF: tuple[tuple[Text, float, float], ...] = (
    (_("Roll roofing"), 0.2, 1.3),
    (_("Insulation boards"), 0.3, 1.2),
    (_("Vapour barrier of the roof"), 0.05, 1.3),
    (_("Profiled steel deck"), 0.15, 1.05),
    (_("Roof purlins"), 0.15, 1.05),
    (_("Trusses and bracing"), 0.4, 1.05),
)
_OTHER_LAYERS = (
    _("Gravel on the roofing"),
    _("Screed of the roof"),
    _("Ribbed roof slabs"),
    _("Roof trusses"),
    _("Roof bracing"),
)


class RoofLayer(Inputs):
    name: str = words(_("Layer"), suggestions=lambda: [*(layer[0] for layer in _USUAL_ROOF), *_OTHER_LAYERS])
    g_n: Stress = quantity(_("Characteristic weight"), "kPa", max=20)
    gamma_f: float = number(_("Load factor"), min=0.9, max=2)


class LoadsInputs(Inputs):
    norm: str = common.loads_norm_field()
    L: Length = common.span_field()
    B: Length = common.bay_field()
    spans: int = common.spans_field()
    H_0: Length = quantity(_("Height from the floor to the trusses"), "m", min=5, max=60)
    H_upper: Length = common.upper_height_field()
    H_lower: Length = common.lower_height_field()
    layers: tuple[RoofLayer, ...] = rows(
        _("Weight of the roof, with its trusses"),
        RoofLayer,
        tuple({"name": name.message, "g_n": f"{g_n} kPa", "gamma_f": factor} for name, g_n, factor in _USUAL_ROOF),
    )
    snow_region: str | None = snow_region_field()
    town: str | None = choice(
        _("Town, in place of the snow region"),
        lambda: table("frame/snow_towns").options("name_en"),
        None,
        only={"norm": ("SP",)},
    )
    cranes: str | CraneData = cranes_field()
    duty: str = duty_field()
    wind_region: str | None = choice(
        _("Wind region"), lambda: [row["region"] for row in table("frame/wind_pressure").rows], None
    )
    terrain: str = choice(_("Terrain"), TERRAINS, "B")
    pulsation: bool = flag(_("Add the pulsation of the wind"))
    equivalent_height: bool | None = flag(_("Take the wind at the equivalent height"), only={"norm": ("SP",)})
    H_truss: Length = common.truss_depth_field()
    H_parapet: Length = common.parapet_field()
    gamma_n: float = importance_field()
    g_wall: Stress = quantity(_("Characteristic weight of the walls"), "kPa", "2 kPa", min=0, max=15, role="extra")
    g_window: Stress = quantity(
        _("Characteristic weight of the glazing"), "kPa", "0.35 kPa", min=0, max=3, role="extra"
    )
    h_window_upper: Length = quantity(
        _("Height of the glazing above the step"), "m", "1.2 m", min=0, max=20, role="extra"
    )
    h_window_lower: Length = quantity(
        _("Height of the glazing below the step"), "m", "2.4 m", min=0, max=50, role="extra"
    )
    g_column: Stress = quantity(
        _("Characteristic weight of the columns per floor area"), "kPa", "0.6 kPa", min=0, max=3, role="extra"
    )
    G_cb_n: Force | None = quantity(
        _("Characteristic weight of the crane girder on a column; 0.3 kPa of floor unless given"),
        "kN",
        None,
        min=0,
        max=2e3,
        role="extra",
    )
    G_platform_n: Force | None = quantity(
        _("Characteristic load of the brake platform on a column; 0.15 kPa of floor unless given"),
        "kN",
        None,
        min=0,
        max=2e3,
        role="extra",
    )
    post_spacing: Length | None = quantity(
        _("Spacing of the gable posts; give it to find the loads along the building"),
        "m",
        None,
        max=24,
        role="extra",
        symbol="s",
    )
    rigid_suspension: bool = flag(_("The load hangs rigidly from the trolley"), role="extra")
    c_wind: float = number(_("Pressure coefficient of the windward wall"), 0.8, max=2, role="extra")
    c_lee: float | None = number(_("Suction coefficient of the leeward wall"), None, min=0, max=2, role="override")
    z_min: Length = quantity(_("Height below which the wind is constant"), "m", "5 m", min=5, max=20, role="extra")
    wind_equivalent: str = choice(_("The uniform wind load has"), EQUIVALENTS, "moment", role="extra")
    S_0: Stress | None = quantity(
        _("Characteristic weight of snow on the ground"), "kPa", None, max=15, role="override"
    )
    mu: float | None = number(_("Shape factor of the roof for snow"), None, min=0, max=6, role="override")
    w_0: Stress | None = quantity(_("Characteristic wind pressure"), "kPa", None, max=3, role="override")
    gamma_f_crane: float | None = crane_factor_field()
    psi: float | None = two_cranes_field()

    def validate(self) -> None:
        self.exclude("snow_region", "town", "S_0")
        self.exclude("town", "S_0")
        self.exclude("wind_region", "w_0")
        if self.w_0 is None:
            self.need("wind_region")
        if not self.layers:
            raise self.error("layers", _("the roof needs at least one layer"))
        if not -1e-6 <= in_unit(self.H_upper + self.H_lower - self.H_0, "m") <= 3 + 1e-6:
            raise self.error("H_0", _("the two parts of the column must reach from 0 to 3 m below the floor"))
        if at_most(self.H_0, self.H_upper):
            raise self.error("H_upper", _("the step must be above the floor"))
        for key, wall in (("h_window_upper", self.H_upper + self.H_truss), ("h_window_lower", self.H_lower)):
            if not at_most(getattr(self, key), wall):
                raise self.error(key, _("the glazing is taller than its wall"))


EXAMPLE = {
    "L": "36 m",
    "B": "12 m",
    "H_0": "18 m",
    "H_upper": "5.8 m",
    "H_lower": "13.2 m",
    "snow_region": "III",
    "cranes": "50/12.5 + 32/5",
    "wind_region": "III",
    "terrain": "B",
    "pulsation": True,
    "equivalent_height": True,
}
