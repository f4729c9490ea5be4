from calc.concrete.strengths import concrete_field, gamma_b1_field, gamma_b2_field, rebar_field
from calc.core import Angle, Force, Inputs, Length, Moment, Quantity, Stress, _, choice, flag, number, quantity
from calc.loads.factors import importance_field
from calc.soil.kinds import SOILS, check_liquidity
from calc.soil.loads import backfill_field, is_per_metre, load_field
from calc.soil.norms import norm_field

NATURAL_SOILS = {key: name for key, name in SOILS.items() if key != "fill"}
_FOR_RESISTANCE = (
    "phi",
    "c",
    "soil",
    "I_L",
    "gamma_II",
    "gamma_II_prime",
    "saturated",
    "tested",
    "L_H",
    "d_1",
    "d_b",
    "gamma_c1",
    "gamma_c2",
)
_PAD_ONLY = ("M", "Q", "M_n", "Q_n", "z_Q", "k_min", "h_c", "l", "eta")


class FootingInputs(Inputs):
    norm: str = norm_field()
    N: Quantity = load_field(_("Design load: from a column, or with the unit kN/m from a wall"))
    N_n: Quantity | None = load_field(_("Characteristic load: from a column, or with the unit kN/m from a wall"), None)
    M: Moment | None = quantity(_("Design moment, along the length of the base"), "kN*m", None, min=-1e6, max=1e6)
    Q: Force | None = quantity(
        _("Design horizontal force; positive if it adds to a positive moment"), "kN", None, min=-1e5, max=1e5
    )
    d: Length = quantity(_("Depth of the base below ground"), "m", min=0.3, max=20)
    b_c: Length = quantity(_("Thickness of the wall, or side of the column"), "mm", min=100, max=4000)
    h_c: Length | None = quantity(
        _("Side of the column along the length of the base, if not square"), "mm", None, min=100, max=4000
    )
    R: Stress | None = quantity(
        _("Design resistance of the soil, in place of its properties below"), "kPa", None, min=10, max=1e4
    )
    soil: str | None = choice(_("Soil under the base"), NATURAL_SOILS, None)
    I_L: float | None = number(_("Liquidity index of a clayey soil"), None, min=-1, max=1)
    phi: Angle | None = quantity(_("Angle of internal friction"), "deg", None, min=0, max=45, symbol="phi_II")
    c: Stress | None = quantity(_("Cohesion"), "kPa", None, min=0, max=300, symbol="c_II")
    gamma_II: Quantity | None = quantity(
        _("Unit weight of the soil under the base; submerged if under water"), "kN/m**3", None, min=3, max=30
    )
    concrete: str = concrete_field("B20")
    rebar: str | None = rebar_field()
    b: Length | None = quantity(_("Width of the base"), "m", None, min=0.3, max=20, role="size")
    l: Length | None = quantity(_("Length of the base of a pad"), "m", None, min=0.3, max=30, role="size")
    h: Length | None = quantity(_("Height of the footing"), "m", None, min=0.2, max=4, role="size")
    n_steps: float | None = number(
        _("Number of steps; one if only the height is given"), None, min=1, max=3, whole=True, role="size", symbol="n"
    )
    spacing: Length | None = quantity(_("Spacing of the bars"), "mm", None, min=50, max=500, role="size", symbol="s")
    d_s: Length | None = quantity(_("Diameter of the bars"), "mm", None, min=6, max=40, role="size")
    a: Length = quantity(
        _("From the underside to the centre of the mesh"), "mm", "60 mm", min=20, max=150, role="extra"
    )
    M_n: Moment | None = quantity(
        _("Characteristic moment; the design one unless given"), "kN*m", None, min=-1e6, max=1e6, role="extra"
    )
    Q_n: Force | None = quantity(
        _("Characteristic horizontal force; the design one unless given"), "kN", None, min=-1e5, max=1e5, role="extra"
    )
    z_Q: Length | None = quantity(
        _("Height of the loads above the base; its depth unless given"), "m", None, min=0, max=25, role="extra"
    )
    k_min: float | None = number(
        _("Least ratio of the edge pressures: 0.25 under heavy cranes"), None, min=0, max=0.9, role="extra"
    )
    eta: float | None = number(
        _("Length to width of a selected base: 1, or 1.2 with a moment"), None, min=1, max=3, role="extra"
    )
    gamma_II_prime: Quantity | None = quantity(
        _("Unit weight of the soil above the base, if different"), "kN/m**3", None, min=3, max=30, role="extra"
    )
    saturated: bool | None = flag(_("Silty sand is saturated; yes unless given"), None, role="extra")
    tested: bool | None = flag(_("Friction and cohesion come from tests; from tables unless given"), None, role="extra")
    L_H: float | None = number(
        _("Length to height of a rigid building; empty if flexible"),
        None,
        min=0.1,
        max=100,
        role="extra",
        symbol="lambda",
    )
    d_1: Length | None = quantity(
        _("Equivalent depth of the base below a basement floor, if any"), "m", None, min=0, max=20, role="extra"
    )
    d_b: Length | None = quantity(
        _("Depth of the basement, at most 2 m; zero if it is over 20 m wide"), "m", None, min=0, max=2, role="extra"
    )
    gamma_mt: Quantity = backfill_field()
    gamma_n: float = importance_field()
    gamma_b1: float | None = gamma_b1_field()
    gamma_b2: float | None = gamma_b2_field()
    gamma_c1: float | None = number(_("Service factor of the soil"), None, min=1, max=1.4, role="override")
    gamma_c2: float | None = number(_("Service factor of the building"), None, min=1, max=1.4, role="override")

    @property
    def is_strip(self) -> bool:
        return is_per_metre(self.N)

    @property
    def is_eccentric(self) -> bool:
        return any(load is not None and load.magnitude for load in (self.M, self.Q, self.M_n, self.Q_n))

    @property
    def knows_soil(self) -> bool:
        return self.R is not None or self.phi is not None

    def validate(self) -> None:
        if self.N_n is not None and is_per_metre(self.N_n) != self.is_strip:
            raise self.error("N_n", _("give both loads in kN for a pad, or both in kN/m for a strip"))
        for key in _PAD_ONLY if self.is_strip else ():
            if key in self.given:
                raise self.error(key, _("applies only under a column, whose load is in kN"))
        for characteristic, design in (("M_n", "M"), ("Q_n", "Q")):
            if characteristic in self.given:
                self.need(design)
        if self.given & {
            "M_n",
            "Q_n",
        }:  # a design force among characteristic ones could cancel them or hold the base down
            self.need("N_n", *(f"{key}_n" for key in ("M", "Q") if key in self.given))
        self.exclude("R", *_FOR_RESISTANCE)
        self.exclude("gamma_c2", "L_H")
        self.exclude("eta", "l")
        if self.z_Q is not None:
            self.need("Q")
        if self.given.intersection(_FOR_RESISTANCE):
            self._validate_soil()
        if self.b is None and not self.knows_soil:
            raise self.error("R", _("give R, or phi and c, to select the base by; or give its width b"))

    def _validate_soil(self) -> None:
        self.need("phi", "c", "gamma_II")
        if self.gamma_c1 is None or self.L_H is not None:
            self.need("soil")
        check_liquidity(self, self.soil, self.I_L)
        if self.saturated is not None and self.soil != "silty-sand":
            raise self.error("saturated", _("applies only to silty sand"))
        if self.d_b is not None:
            self.need("d_1")
        depths = [depth.magnitude for depth in (self.d_1, self.d_b) if depth is not None]
        if depths and max(depths) > self.d.magnitude:
            raise self.error("d_1", _("neither d_1 nor d_b may exceed the depth d"))


EXAMPLE = {
    "N": "1500 kN",
    "N_n": "1280 kN",
    "d": "1.8 m",
    "b_c": "400 mm",
    "soil": "loam",
    "I_L": 0.35,
    "phi": "21 deg",
    "c": "23 kPa",
    "gamma_II": "18.5 kN/m**3",
}
