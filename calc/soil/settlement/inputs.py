from calc.core import Density, Inputs, Length, Quantity, Stress, _, choice, flag, number, quantity, rows, table
from calc.soil.kinds import SOILS
from calc.soil.loads import backfill_field, load_field
from calc.soil.norms import norm_field


class Layer(Inputs):
    soil: str | None = choice(_("Soil"), SOILS, None)
    t: Length = quantity(_("Thickness"), "m", min=0.01, max=500)
    rho: Density | None = quantity(_("Density"), "kg/m**3", None, min=500, max=3500)
    E: Stress | None = quantity(_("Deformation modulus"), "MPa", None, min=0.1, max=1e5)
    rho_s: Density | None = quantity(_("Density of the particles, if under water"), "kg/m**3", None, min=1200, max=4000)
    e: float | None = number(_("Void ratio, if under water"), None, min=0.05, max=15)
    aquiclude: bool = flag(_("Aquiclude"))
    gamma: Quantity | None = quantity(
        _("Unit weight, in place of the density"), "kN/m**3", None, min=5, max=35, role="extra"
    )
    gamma_sb: Quantity | None = quantity(_("Submerged unit weight"), "kN/m**3", None, min=0.5, max=20, role="extra")
    E_e: Stress | None = quantity(_("Reloading modulus"), "MPa", None, min=0.1, max=1e6, role="extra")

    def validate(self) -> None:
        self.exclude("gamma", "rho")
        self.exclude("gamma_sb", "rho_s", "e")


class SettlementInputs(Inputs):
    norm: str = norm_field()
    N_n: Quantity | None = load_field(_("Characteristic load: from a column, or with the unit kN/m from a wall"), None)
    p: Stress | None = quantity(_("Mean pressure under the base, in place of the load"), "kPa", None, min=1, max=1e4)
    d: Length = quantity(_("Depth of the base below ground"), "m", min=0, max=50)
    layers: tuple[Layer, ...] = rows(_("Soil layers, from ground level down"), Layer)
    d_w: Length | None = quantity(_("Depth of the groundwater, if any"), "m", None, min=0, max=500)
    R: Stress | None = quantity(
        _("Design resistance of the soil, to check the pressure by"), "kPa", None, min=10, max=1e4
    )
    structure: str = choice(
        _("Structure, for the limit settlement"), lambda: table("soil/settlement_limits_sp").options(), "rc-frame"
    )
    b: Length | None = quantity(_("Width of the base"), "m", None, min=0.2, max=100, role="size")
    l: Length | None = quantity(
        _("Length of the base; a square under a column, or a strip, unless given"),
        "m",
        None,
        min=0.2,
        max=1000,
        role="size",
    )
    gamma_mt: Quantity = backfill_field()
    g: Quantity = quantity(_("Acceleration of gravity"), "m/s**2", "9.81 m/s**2", min=9.7, max=10, role="extra")
    k_h: float = number(_("Thickness of a slice, as a share of the width"), 0.2, min=0.05, max=0.4, role="extra")
    b_pit: Length | None = quantity(
        _("Width of the pit; that of the base unless given"),
        "m",
        None,
        min=0.2,
        max=1000,
        role="extra",
        only={"norm": ("SP",)},
    )
    l_pit: Length | None = quantity(
        _("Length of the pit; empty for a trench"), "m", None, min=0.2, max=1000, role="extra", only={"norm": ("SP",)}
    )
    k_c: float | None = number(
        _("Share of the overburden at which the compressible zone ends"), None, min=0.05, max=0.5, role="override"
    )
    s_u: Length | None = quantity(_("Limit settlement"), "cm", None, min=0.1, max=100, role="override")

    def validate(self) -> None:
        self.exclude("p", "N_n", "gamma_mt")
        if self.p is None and self.N_n is None:
            raise self.error("N_n", _("give the load N_n, or the mean pressure p"))
        if self.b is None and (self.N_n is None or self.R is None):
            raise self.error("b", _("give the width b, or N_n and R to select it by"))
        if self.l_pit is not None:
            self.need("b_pit")


EXAMPLE = {
    "N_n": "1000 kN",
    "b": "2 m",
    "l": "2 m",
    "d": "1.6 m",
    "R": "300 kPa",
    "d_w": "2.8 m",
    "layers": [
        {"soil": "loam", "t": "2.8 m", "rho": "1850 kg/m**3", "E": "14 MPa"},
        {"soil": "fine-sand", "t": "1.6 m", "rho_s": "2660 kg/m**3", "e": 0.68, "E": "24 MPa"},
        {"soil": "clay", "t": "6 m", "rho": "1980 kg/m**3", "E": "18 MPa", "aquiclude": True},
    ],
}
