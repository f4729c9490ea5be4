from calc.core import Force, Length, Stress, _, at_most, choice, quantity
from calc.steel.angles import angle_field
from calc.steel.column_details import DetailInputs, end_strength_field, leg_field, unevenness_field
from calc.steel.footing import column_field
from calc.steel.i_sections import IDimensions

KINDS = {
    "plate": _("a thick plate"),
    "notched": _("a thick plate with a notch for more weld"),
    "angle": _("an angle with one leg cut short"),
}
_PLATE, _NOTCHED, _ANGLE = {"kind": ("plate", "notched")}, {"kind": ("notched",)}, {"kind": ("angle",)}


class SeatInputs(DetailInputs):
    kind: str = choice(_("The seat is"), KINDS, "plate")
    F: Force = quantity(_("Design reaction of the beam"), "kN", min=1, max=1e5)
    e: Length | None = quantity(
        _("Arm of the force from the face of the column; to the seat's edge unless given"), "mm", None, min=0, max=500
    )
    section: str | IDimensions | None = column_field(default=None)
    b_bearing: Length | None = quantity(
        _("Width of the beam's bearing stiffener"), "mm", None, min=40, max=3000, symbol="b_sup"
    )
    t_bearing: Length | None = quantity(
        _("Thickness of the beam's bearing stiffener"), "mm", None, min=4, max=100, symbol="t_sup"
    )
    h_seat: Length | None = quantity(_("Height of the seat"), "mm", None, min=50, max=3000, role="size", only=_PLATE)
    b_seat: Length | None = quantity(_("Width of the seat"), "mm", None, min=50, max=3000, role="size")
    t_seat: Length | None = quantity(_("Thickness of the seat"), "mm", None, min=8, max=200, role="size", only=_PLATE)
    h_cut: Length | None = quantity(_("Height of the notch"), "mm", None, min=50, max=2000, role="size", only=_NOTCHED)
    angle: str | None = angle_field(role="size", only=_ANGLE)
    k_f: Length | None = leg_field(_("Leg of the welds"))
    b_cut: Length = quantity(_("Width of the notch"), "mm", "80 mm", min=40, max=1000, role="extra", only=_NOTCHED)
    b_leg: Length = quantity(_("Width of the cut leg"), "mm", "40 mm", min=20, max=250, role="extra", only=_ANGLE)
    k: float = unevenness_field()
    R_p: Stress | None = end_strength_field()

    @property
    def knows_steel(self) -> bool:
        return self.steel is not None or self.R_y is not None

    def validate(self) -> None:
        if self.column_steel or self.catalogue:
            self.need("section")
        # Without the steel only the welds of a given plate can be checked.
        if not self.knows_steel and (self.t_seat is None or self.section is not None or self.R_p is not None):
            raise self.error("steel", _("give the steel, or its strength R_y"))
        if self.h_cut is not None and self.h_seat is not None and not at_most(self.h_cut, 0.6 * self.h_seat):
            raise self.error("h_cut", _("the notch may take up to 0.6 of the seat's height"))
        if self.kind == "angle" and self.e is not None and not at_most(self.e, self.b_leg):
            raise self.error("e", _("the force must stand on the cut leg, which is {b_leg} wide", b_leg=self.b_leg))


EXAMPLE = {"F": "600 kN", "section": "30К1", "steel": "С255", "b_bearing": "220 mm", "t_bearing": "16 mm"}
