from calc.core import (
    Angle,
    Density,
    Inputs,
    Length,
    Quantity,
    Stress,
    _,
    choice,
    flag,
    norm_choice,
    number,
    quantity,
    rows,
    words,
)
from calc.loads.factors import importance_field
from calc.loads.imposed import uses
from calc.loads.layers import KINDS, Layer, gravity_field
from calc.loads.norms import SNIP_LOADS, SP20
from calc.loads.snow import snow_region_field

MEMBERS = {"wall": _("wall, per metre of length"), "column": _("one column")}
_COLUMN = {"member": ("column",)}


class FramedLayer(Layer):
    """A layer, or a row of battens, rafters or joists of section `b` by `h` at a `spacing`."""

    b: Length | None = quantity(_("Width of a batten or joist"), "mm", None, max=2000, role="extra")
    h: Length | None = quantity(_("Depth of a batten or joist"), "mm", None, max=3000, role="extra")
    spacing: Length | None = quantity(_("Spacing of the pieces"), "m", None, min=0.01, max=30, role="extra", symbol="a")

    @property
    def is_framing(self) -> bool:
        return bool({"b", "h", "spacing"} & self.given)

    def validate(self) -> None:
        if not self.is_framing:
            return super().validate()
        self.need("b", "h", "spacing")
        self.exclude("spacing", "t", "m", "n")
        if self.material is None or self.material["rho"] is None:
            self.need("rho")
        return None


class Beam(Inputs):
    """A member along the wall: continuous, or in pieces of length `l` at a `spacing`."""

    name: str = words(_("Name of the member"))
    b: Length = quantity(_("Width of the member"), "mm", max=3000)
    h: Length = quantity(_("Depth of the member"), "mm", max=5000)
    rho: Density = quantity(_("Density"), "kg/m**3", max=25_000)
    l: Length | None = quantity(_("Length of one piece"), "m", None, max=50, role="extra")
    spacing: Length | None = quantity(_("Spacing of the pieces"), "m", None, min=0.01, max=30, role="extra", symbol="a")
    kind: str = choice(_("Kind, for the load factor"), KINDS, "structure", role="extra")
    gamma_f: float | None = number(_("Load factor"), None, min=0.8, max=2, role="extra")

    def validate(self) -> None:
        if self.l is not None or self.spacing is not None:
            self.need("l", "spacing")


class FoundationInputs(Inputs):
    norm: str = norm_choice(SP20.name, SNIP_LOADS.name)
    member: str = choice(_("What stands on the foundation"), MEMBERS, "wall")
    l_trib: Length = quantity(_("Tributary width of roof and floors"), "m", min=0.01, max=100, symbol="l")
    b_trib: Length = quantity(
        _("Tributary length along the row of columns"), "m", min=0.1, max=100, only=_COLUMN, symbol="B"
    )
    snow_region: str | None = snow_region_field()
    slope: Angle = quantity(_("Slope of the roof"), "deg", "0 deg", min=0, max=75, symbol="alpha")
    roof: tuple[FramedLayer, ...] = rows(_("Layers of the roof"), FramedLayer, ())
    attic: tuple[FramedLayer, ...] = rows(_("Layers of the attic floor"), FramedLayer, ())
    n_floors: float | None = number(
        _("Number of floors, not counting the attic floor"), None, whole=True, min=0, max=100, symbol="n"
    )
    use: str | None = choice(_("Use of the room; a dwelling unless given"), uses, None)
    floor: tuple[FramedLayer, ...] = rows(_("Layers of each floor"), FramedLayer, ())
    H_wall: Length | None = quantity(_("Height of the wall"), "m", None, max=400)
    wall: tuple[Layer, ...] = rows(_("Layers of the wall"), Layer, ())
    H_c: Length = quantity(_("Height of the column through all storeys"), "m", max=400, only=_COLUMN)
    b_c: Length = quantity(_("Side of the column along the row"), "mm", "400 mm", max=5000, only=_COLUMN)
    h_c: Length = quantity(_("Side of the column across the row"), "mm", "400 mm", max=5000, only=_COLUMN)
    rho_c: Density = quantity(
        _("Density of the column"), "kg/m**3", "2500 kg/m**3", max=25_000, only=_COLUMN, role="extra"
    )
    roof_supports: tuple[Beam, ...] = rows(_("Purlins, posts and beams under the roof"), Beam, (), role="extra")
    beams: tuple[Beam, ...] = rows(_("Beams under each floor and the attic floor"), Beam, (), role="extra")
    openings: float | None = number(
        _("Share of the wall taken by openings"), None, min=0, max=0.9, role="extra", symbol="k_0"
    )
    partitions: Stress | None = quantity(
        _("Weight of partitions, if any"), "kPa", None, min=0.5, max=50, role="extra", symbol="p_part_n"
    )
    reduction: bool = flag(_("Reduce the imposed load for the area and the number of floors"), role="extra")
    gamma_n: float = importance_field()
    g: Quantity = gravity_field()
    S: Stress | None = quantity(
        _("Design snow load on the plan of the roof"), "kPa", None, min=0, max=50, role="override"
    )
    mu: float | None = number(_("Shape factor of the roof for snow"), None, min=0, max=6, role="override")
    k_snow_n: float | None = number(
        _("Ratio of characteristic to design snow"), None, min=0.5, max=1, role="override", symbol="k_n"
    )
    k_snow_l: float | None = number(_("Long-term share of snow"), None, min=0, max=1, role="override", symbol="k_long")
    p_attic_n: Stress | None = quantity(
        _("Imposed load on the attic floor"), "kPa", None, min=0, max=500, role="override", symbol="p_att_n"
    )
    p_n: Stress | None = quantity(
        _("Imposed load, full characteristic value"), "kPa", None, min=0, max=500, role="override"
    )
    p_l_n: Stress | None = quantity(
        _("Imposed load, reduced (long-term) value"), "kPa", None, min=0, max=500, role="override", symbol="p_n_long"
    )
    psi_1: float | None = number(_("Combination factor of every long-term load"), None, min=0.5, max=1, role="override")
    psi_2: float | None = number(
        _("Combination factor of every short-term load"), None, min=0.5, max=1, role="override"
    )

    def validate(self) -> None:
        self.exclude("S", "snow_region", "mu")
        if self.floor:
            self.need("n_floors")
        if self.wall:
            self.need("H_wall")
        if self.n_floors and not self.floor:
            raise self.error("floor", _("give the layers of a floor, or set n_floors to 0"))
        for part, is_there, keys in (
            ("n_floors", self.n_floors, ("floor", "use", "p_n", "p_l_n", "partitions", "reduction")),
            ("attic", self.attic, ("p_attic_n",)),
            ("wall", self.wall, ("H_wall", "openings")),
            ("floor", self.floor or self.attic, ("beams",)),
        ):
            for key in keys:
                value = getattr(self, key)
                if not is_there and (value if isinstance(value, tuple | bool) else value is not None):
                    raise self.error(key, _("this input needs {part}, which is empty", part=part))
        if not (self.roof or self.attic or self.floor or self.wall):
            raise self.error("roof", _("give the layers of the roof, a floor or the wall"))


EXAMPLE = {
    "l_trib": "6 m",
    "snow_region": "III",
    "roof": [
        {"name": "Roofing felt on bitumen mastic", "n": 3},
        {"name": "Cement-sand screed", "t": "30 mm"},
        {"name": "Mineral wool mats", "t": "200 mm"},
        {"name": "Hollow-core slab"},
    ],
    "n_floors": 4,
    "use": "dwelling",
    "floor": [
        {"name": "Linoleum", "t": "5 mm"},
        {"name": "Cement-sand screed", "t": "40 mm"},
        {"name": "Hollow-core slab"},
    ],
    "H_wall": "15 m",
    "wall": [{"name": "Solid clay brickwork", "t": "380 mm"}],
}
