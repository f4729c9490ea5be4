from calc.concrete.bearing import concrete_field, prism_strength_field
from calc.core import Force, Length, Stress, _, at_most, choice, number, quantity
from calc.loads.factors import importance_field
from calc.steel.grades import grade_field, yield_strength_field
from calc.steel.norms import norm_field, service_factor_field
from calc.steel.welds import WeldInputs

SCHEMES = {1: _("1, pinned base"), 2: _("2, fixed base"), 3: _("3, fixed base, as 2")}


class BaseInputs(WeldInputs):
    norm: str = norm_field()
    N: Force = quantity(_("Design compressive force"), "kN", max=1e5)
    l: Length = quantity(_("Height of the column"), "m", max=200)
    scheme: int = choice(_("Support scheme, which sets the anchor bolts"), SCHEMES, 1)
    b_f: Length = quantity(_("Flange width"), "cm", min=5, max=300)
    t_f: Length = quantity(_("Flange thickness"), "cm", min=0.4, max=16)
    h_w: Length = quantity(_("Depth of the web"), "cm", min=5, max=300)
    t_w: Length = quantity(_("Web thickness"), "cm", min=0.3, max=16)
    concrete: str | None = concrete_field()
    steel: str | None = grade_field()
    B_pl: Length | None = quantity(_("Width of the plate"), "cm", None, max=1000, role="size")
    L_pl: Length | None = quantity(_("Length of the plate"), "cm", None, max=1000, role="size")
    t_pl: Length | None = quantity(_("Thickness of the plate"), "mm", None, min=4, max=300, role="size")
    t_tr: Length | None = quantity(_("Thickness of the traverse"), "mm", None, min=4, max=100, role="size")
    h_tr: Length | None = quantity(_("Height of the traverse"), "cm", None, min=2, max=500, role="size")
    k_f: Length | None = quantity(_("Leg of the welds"), "mm", None, min=3, max=40, role="size")
    d_b: Length | None = quantity(_("Diameter of the anchor bolts"), "mm", None, min=10, max=100, role="size")
    xi: float = number(_("Gain in the concrete's strength under a local load"), 1.2, min=1, max=2.5, role="extra")
    gamma_n: float = importance_field()
    gamma_c: float = service_factor_field()
    gamma_c_pl: float | None = number(
        _("Service factor of the plate; the common one unless given"), None, min=0.5, max=1.2, role="extra"
    )
    R_y: Stress | None = yield_strength_field()
    R_b: Stress | None = prism_strength_field()

    def validate(self) -> None:
        if at_most(self.b_f, self.t_w):
            raise self.error("b_f", _("the flange must be wider than the web"))
        if self.L_pl is not None and at_most(self.L_pl, depth := self.h_w + 2 * self.t_f):
            raise self.error("L_pl", _("the plate must be longer than the column is deep, {depth}", depth=depth))
        if self.concrete == "М100" and self.xi > 1.5:
            raise self.error("xi", _("so weak a concrete gains at most 1.5"))


EXAMPLE = {
    "N": "2800 kN", "l": "8 m", "scheme": 2, "b_f": "42 cm", "t_f": "1.2 cm", "h_w": "42 cm", "t_w": "0.8 cm",
    "concrete": "М150", "steel": "С355",
}  # fmt: skip
