from calc.concrete.strengths import concrete_field, gamma_b1_field, gamma_b2_field, rebar_field
from calc.core import Inputs, Length, Quantity, Stress, _, choice, flag, norm_choice, number, quantity, rows
from calc.loads.factors import importance_field
from calc.soil.kinds import SOILS, check_liquidity
from calc.soil.loads import is_per_metre, load_field
from calc.soil.norms import SNIP_PILES, SP24

DRIVING = {
    "hammer": _("driven by a hammer"),
    "pilot-hole": _("driven into a pilot hole as wide as the pile"),
    "pilot-hole-50": _("driven into a pilot hole 50 mm narrower"),
    "pilot-hole-150": _("driven into a pilot hole 150 mm narrower"),
    "jetting": _("jetted into sand, the last metre driven"),
}
SHAFT_FACTORS = {"hammer": 1.0, "pilot-hole": 0.5, "pilot-hole-50": 0.6, "pilot-hole-150": 1.0, "jetting": 0.9}
# Piles in a group: rows × piles in a row. Five stand as on a die.
GROUPS = {
    2: (1, 2),
    4: (2, 2),
    5: (2, 2),
    6: (2, 3),
    8: (2, 4),
    9: (3, 3),
    12: (3, 4),
    16: (4, 4),
    20: (4, 5),
    25: (5, 5),
}


class PileLayer(Inputs):
    soil: str = choice(_("Soil"), SOILS)
    t: Length = quantity(_("Thickness"), "m", min=0.01, max=500)
    I_L: float | None = number(_("Liquidity index of a clayey soil"), None, min=-1, max=3)

    def validate(self) -> None:
        check_liquidity(self, self.soil, self.I_L)


class PileInputs(Inputs):
    norm: str = norm_choice(SP24.name, SNIP_PILES.name)
    N: Quantity = load_field(_("Design load: from a column, or with the unit kN/m from a wall"))
    d: Length = quantity(_("Depth of the underside of the cap"), "m", min=0, max=20)
    layers: tuple[PileLayer, ...] = rows(_("Soil layers, from ground level down"), PileLayer)
    b_pile: Length = quantity(_("Side of the square pile"), "mm", "300 mm", min=200, max=400)
    b_c: Length = quantity(_("Thickness of the wall, or side of the column"), "mm", "400 mm", min=100, max=2000)
    concrete: str = concrete_field("B20")
    rebar: str | None = rebar_field()
    l_pile: Length | None = quantity(_("Length of the pile"), "m", None, min=2, max=36, role="size")
    n_rows: float | None = number(
        _("Rows of piles under a wall"), None, min=1, max=4, whole=True, role="size", symbol="n_r"
    )
    n: float | None = number(_("Piles under a column"), None, min=2, max=25, whole=True, role="size")
    spacing: Length | None = quantity(_("Spacing of the piles"), "m", None, min=0.4, max=6, role="size", symbol="a")
    b_cap: Length | None = quantity(_("Width of the cap"), "m", None, min=0.2, max=30, role="size")
    l_cap: Length | None = quantity(_("Length of the cap under a column"), "m", None, min=0.2, max=30, role="size")
    h_cap: Length | None = quantity(_("Height of the cap"), "m", None, min=0.3, max=3, role="size")
    l_embed: Length = quantity(_("Length of the pile inside the cap"), "mm", "50 mm", min=30, max=600, role="extra")
    d_s: Length = quantity(_("Diameter of the pile's four bars"), "mm", "12 mm", min=10, max=40, role="extra")
    driving: str = choice(_("How the piles are installed"), DRIVING, "hammer", role="extra")
    pile_weight: bool | None = flag(_("Add the pile's own weight; under SP only unless given"), None, role="extra")
    gamma_n: float = importance_field()
    gamma_k: float = number(_("Reliability factor for the soil"), 1.4, min=1.2, max=2, role="extra")
    gamma_b1: float | None = gamma_b1_field()
    gamma_b2: float | None = gamma_b2_field()
    R: Stress | None = quantity(_("Design resistance under the tip"), "kPa", None, min=10, max=20000, role="override")

    @property
    def under_wall(self) -> bool:
        return is_per_metre(self.N)

    @property
    def counts_weight(self) -> bool:
        return self.norm == "SP" if self.pile_weight is None else self.pile_weight

    @property
    def leaves_room_for_weight(self) -> bool:
        """The textbooks' calculation is printed, but what the sheet selects must carry the pile's weight too."""
        return self.pile_weight is None and not self.counts_weight

    def validate(self) -> None:
        for key in ("n", "l_cap") if self.under_wall else ():
            if key in self.given:
                raise self.error(key, _("applies only under a column, whose load is in kN"))
        if not self.under_wall and self.n_rows is not None:
            raise self.error("n_rows", _("applies only under a wall, whose load is in kN/m"))
        if self.n is not None and int(self.n) not in GROUPS:
            raise self.error(
                "n", _("a group has one of these numbers of piles: {counts}", counts=", ".join(map(str, GROUPS)))
            )
        if self.h_cap is not None and self.h_cap.magnitude * 1000 < self.l_embed.magnitude + 200 - 1e-6:
            raise self.error("h_cap", _("the cap must rise at least 200 mm above the heads of the piles"))


EXAMPLE = {
    "N": "320 kN/m",
    "d": "1.2 m",
    "layers": [
        {"soil": "loam", "t": "4.2 m", "I_L": 0.75},
        {"soil": "silty-sand", "t": "2.6 m"},
        {"soil": "medium-sand", "t": "8 m"},
    ],
}
