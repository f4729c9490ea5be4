from calc.core import Force, Length, Moment, Stress, _, in_unit, quantity
from calc.steel.grades import grade_field, yield_strength_field
from calc.steel.norms import norm_field, service_factor_field
from calc.steel.welds import WeldInputs

PASSAGE = (400, 1800)  # mm: the least width and height for a person to pass


class OpeningInputs(WeldInputs):
    norm: str = norm_field()
    N: Force = quantity(_("Design compressive force"), "kN", min=0.001, max=1e6)
    M: Moment = quantity(_("Moment at the opening, of either sign"), "kN*m", min=-1e6, max=1e6)
    Q: Force = quantity(_("Shear force, of either sign"), "kN", min=-1e6, max=1e6)
    h: Length = quantity(_("Depth of the section"), "mm", min=200, max=4000)
    b_f: Length = quantity(_("Flange width"), "mm", min=100, max=2000)
    t_f: Length = quantity(_("Flange thickness"), "mm", min=4, max=160)
    t_w: Length = quantity(_("Web thickness"), "mm", min=4, max=60)
    l_ef_y: Length = quantity(_("Effective length out of the plane of the moment"), "m", min=0.05, max=200)
    steel: str | None = grade_field()
    b_opening: Length = quantity(
        _("Clear width of the opening"), "mm", f"{PASSAGE[0]} mm", symbol="b_op", min=50, max=3000
    )
    h_opening: Length = quantity(
        _("Height of the opening"), "mm", f"{PASSAGE[1]} mm", symbol="h_op", min=100, max=10_000
    )
    b_r: Length | None = quantity(_("Width of the edge plate"), "mm", None, min=70, max=2000, role="size")
    t_r: Length | None = quantity(_("Thickness of the edge plate"), "mm", None, min=4, max=160, role="size")
    l_r: Length | None = quantity(
        _("Run of the edge plate beyond the opening"), "mm", None, min=50, max=5000, role="size"
    )
    k_f: Length | None = quantity(_("Leg of the weld"), "mm", None, min=3, max=30, role="size")
    gamma_c: float = service_factor_field()
    R_y: Stress | None = yield_strength_field()

    @property
    def room(self) -> float:
        """Millimetres between a flange and the opening, for the web and the edge plate."""
        return in_unit(self.h, "mm") / 2 - in_unit(self.b_opening, "mm") / 2 - in_unit(self.t_f, "mm")

    def validate(self) -> None:
        if self.room < 20 + (40 if self.t_r is None else in_unit(self.t_r, "mm")):
            raise self.error("b_opening", _("the opening and its edge plates leave no room for the web"))


EXAMPLE = {
    "N": "800 kN",
    "M": "600 kN*m",
    "Q": "120 kN",
    "h": "1000 mm",
    "b_f": "320 mm",
    "t_f": "16 mm",
    "t_w": "10 mm",
    "l_ef_y": "4 m",
    "steel": "С255",
}
