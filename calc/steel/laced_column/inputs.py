from calc.core import Force, Inputs, Length, Moment, Stress, _, at_most, flag, quantity, rows, words
from calc.steel.angles import angle_field
from calc.steel.grades import grade_field, yield_strength_field
from calc.steel.i_sections import IDimensions, catalogue_field, series_field
from calc.steel.norms import norm_field, service_factor_field
from calc.steel.welds import WeldInputs

_MOMENT = _("Moment; a positive one loads the outer branch")


class Combination(Inputs):
    N: Force = quantity(_("Design compressive force"), "kN", min=0.001, max=1e6)
    M: Moment = quantity(_MOMENT, "kN*m", min=-1e6, max=1e6)
    Q: Force | None = quantity(_("Shear force, of either sign"), "kN", None, min=-1e6, max=1e6)


class ChannelPlates(Inputs):
    h_w: Length = quantity(_("Width of the back plate"), "mm", min=100, max=3000)
    t_w: Length = quantity(_("Thickness of the back plate"), "mm", min=3, max=160)
    b_f: Length = quantity(_("Flange width"), "mm", min=30, max=1500)
    t_f: Length = quantity(_("Flange thickness"), "mm", min=3, max=160)
    h: Length = quantity(_("Size over the flanges"), "mm", min=100, max=3000, symbol="h_f")

    def validate(self) -> None:
        if not at_most(self.h, self.h_w):
            raise self.error("h", _("the flanges must stand on the back plate"))
        if at_most(self.h, 2 * self.t_f):
            raise self.error("h", _("the flanges and fillets leave no room for the web"))


class _Column(Inputs):
    norm: str = norm_field()
    N: Force | None = quantity(_("Design compressive force"), "kN", None, min=0.001, max=1e6)
    M: Moment | None = quantity(_MOMENT, "kN*m", None, min=-1e6, max=1e6)
    Q: Force | None = quantity(_("Greatest shear force; the notional one unless given"), "kN", None, min=-1e6, max=1e6)
    combinations: tuple[Combination, ...] | None = rows(
        _("Force combinations, besides or in place of one N and M"), Combination, None
    )
    l_ef_x: Length = quantity(_("Effective length in the plane of the moment"), "m", min=0.5, max=200)
    l_ef_y: Length = quantity(_("Effective length out of the plane of the moment"), "m", min=0.5, max=200)
    steel: str | None = grade_field()
    h_lower: Length | None = quantity(
        _("Depth from the back of the outer branch to the axis of the crane branch"),
        "mm",
        None,
        min=400,
        max=5000,
        role="size",
        symbol="h_c",
    )
    crane_branch: str | IDimensions | None = words(_("Crane branch"), None, role="size", dimensions=IDimensions)
    outer_branch: str | ChannelPlates | None = words(
        _("Outer branch: a welded channel, or a rolled channel or I-section"),
        None,
        role="size",
        dimensions=ChannelPlates,
    )
    lacing: str | None = angle_field(_("Angle section of the lacing"), role="size")
    l_b: Length | None = quantity(
        _("Distance between the ends of the diagonals on one branch"), "mm", None, min=300, max=12_000, role="size"
    )
    H_lower: Length | None = quantity(
        _("Laced height, to be divided into whole panels"), "m", None, min=1, max=100, role="extra", symbol="H"
    )
    struts: bool = flag(_("Struts halve the free length of the branches"), role="extra")
    symmetric: bool = flag(_("Both branches are the same I-section"), role="extra")
    catalogue: str | None = catalogue_field()
    series: str | None = series_field()
    gamma_c: float = service_factor_field()
    R_y: Stress | None = yield_strength_field()


class LacedInputs(_Column, WeldInputs):
    def validate(self) -> None:
        if not self.combinations or self.given & {"N", "M"}:
            self.need("N", "M")
        if self.symmetric:
            self.exclude("outer_branch", "symmetric")

    @property
    def forces(self) -> list["Combination | LacedInputs"]:
        return [*([] if self.N is None else [self]), *(self.combinations or ())]

    @property
    def shears(self) -> list[Force]:
        given = [self.Q, *(row.Q for row in self.combinations or ())]
        return [abs(shear) for shear in given if shear is not None]


EXAMPLE = {
    "combinations": [
        {"N": "1973 kN", "M": "-1103 kN*m"},
        {"N": "1378 kN", "M": "1536 kN*m"},
        {"N": "1973 kN", "M": "1310 kN*m"},
    ],
    "Q": "136 kN",
    "l_ef_x": "34.9 m",
    "l_ef_y": "13.2 m",
    "steel": "С255",
}
