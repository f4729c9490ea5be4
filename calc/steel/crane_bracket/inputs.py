from calc.core import Force, Length, Moment, _, at_most, choice, number, quantity, words
from calc.steel.channels import channels
from calc.steel.column_details import DetailInputs, leg_field
from calc.steel.i_sections import IDimensions, section_field

KINDS = {
    "single": _("single-web: a welded I on the flange of a solid column"),
    "double": _("double-web: two channels across the branches of a laced column"),
}
_SINGLE, _DOUBLE = {"kind": ("single",)}, {"kind": ("double",)}


def _channel_names() -> list[str]:
    return [channel.name for channel in channels()]


class BracketInputs(DetailInputs):
    kind: str = choice(_("The bracket is"), KINDS, "single")
    F: Force = quantity(_("Design reaction of the crane girders"), "kN", min=1, max=2e4)
    e: Length = quantity(_("Arm of the force from the face of the column"), "mm", min=20, max=5000)
    b_bearing: Length = quantity(_("Loaded length along the bracket"), "mm", "200 mm", min=10, max=2000, symbol="b_sup")
    section: str | IDimensions = words(
        _("Section of the column, or of one branch"), suggestions=section_field().suggestions, dimensions=IDimensions
    )
    h_c: Length | None = quantity(
        _("Distance between the axes of the branches"), "mm", None, min=100, max=10_000, only=_DOUBLE
    )
    N: Force | None = quantity(_("Axial force in the column at the bracket"), "kN", None, min=0, max=1e5, only=_SINGLE)
    M: Moment | None = quantity(_("Moment in the column at the bracket"), "kN*m", None, min=-1e5, max=1e5, only=_SINGLE)
    Q: Force = quantity(_("Shear force in the column"), "kN", "0 kN", min=-1e5, max=1e5, only=_SINGLE)
    h: Length | None = quantity(_("Depth of the bracket"), "mm", None, min=100, max=3000, role="size", only=_SINGLE)
    b_f: Length | None = quantity(_("Flange width"), "mm", None, min=60, max=1500, role="size", only=_SINGLE)
    t_f: Length | None = quantity(_("Flange thickness"), "mm", None, min=4, max=100, role="size", only=_SINGLE)
    t_w: Length | None = quantity(_("Web thickness"), "mm", None, min=4, max=60, role="size", only=_SINGLE)
    b_s: Length | None = quantity(
        _("Outstand of the stiffeners in the column"), "mm", None, min=20, max=2500, role="size", only=_SINGLE
    )
    channel: str | None = words(
        _("Channel of the bracket"), None, suggestions=_channel_names, role="size", only=_DOUBLE
    )
    k_f: Length | None = leg_field(_("Leg of the welds of the web to the column"))
    k_f_f: Length | None = leg_field(_("Leg of the welds of the flanges to the column"), only=_SINGLE)
    k_f_b: Length | None = leg_field(_("Leg of the welds of the web to the flanges"), only=_SINGLE)
    k_f_s: Length | None = leg_field(_("Leg of the welds of the stiffeners"), only=_SINGLE)
    gamma_f1: float = number(_("Factor on the force for the local stress"), 1.1, min=1, max=1.6, role="extra")

    def validate(self) -> None:
        if self.kind == "double":
            self.need("h_c")
        if not at_most(self.b_bearing, 2 * self.e):
            raise self.error("b_bearing", _("the loaded length must not reach past the face of the column"))
        if self.h is not None and self.t_f is not None and self.h.magnitude - 2 * self.t_f.magnitude < 50:
            raise self.error("h", _("the flanges and fillets leave no room for the web"))
        if self.b_f is not None and self.t_w is not None and self.b_f.magnitude - self.t_w.magnitude < 30:
            raise self.error("b_f", _("the flange must be wider than the web"))


EXAMPLE = {
    "F": "400 kN", "e": "500 mm", "section": "50Ш1", "steel": "С255", "N": "600 kN", "M": "180 kN*m", "Q": "40 kN",
}  # fmt: skip
