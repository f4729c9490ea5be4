from calc.core import Inputs, Length, _, flag, in_unit, quantity
from calc.frame.common import bay_field, parapet_field, span_field, spans_field, truss_depth_field
from calc.frame.cranes import CraneData, cranes_field, duty_field


class LayoutInputs(Inputs):
    L: Length = span_field()
    B: Length = bay_field()
    H_1: Length = quantity(_("Level of the rail head above the floor"), "m", min=4, max=40)
    cranes: str | CraneData = cranes_field()
    duty: str = duty_field()
    spans: int = spans_field()
    length: Length | None = quantity(
        _("Length of the building; eight bays unless given"), "m", None, min=12, max=600, symbol="L_b"
    )
    H_0: Length | None = quantity(_("Height from the floor to the trusses"), "mm", None, max=60_000, role="size")
    h_cb: Length | None = quantity(_("Depth of the crane girder"), "mm", None, min=300, max=3500, role="size")
    a: Length | None = quantity(
        _("Outer face of the column to the grid line"), "mm", None, min=0, max=1000, role="size"
    )
    h_upper: Length | None = quantity(_("Depth of the upper part"), "mm", None, min=200, max=2000, role="size")
    h_lower: Length | None = quantity(_("Depth of the lower part"), "mm", None, min=400, max=4000, role="size")
    passage: bool | None = flag(
        _("Walkway between the column and the crane; for groups 7К and 8К unless given"), None, role="extra"
    )
    f: Length | None = quantity(
        _("Allowance for the sag of the roof; 100 to 250 mm by the span unless given"),
        "mm",
        None,
        min=0,
        max=1000,
        role="extra",
    )
    H_base: Length = quantity(
        _("Depth of the column's base below the floor"), "mm", "1000 mm", min=0, max=3000, role="extra"
    )
    H_truss: Length = truss_depth_field()
    H_parapet: Length = parapet_field()
    l_panel: Length | None = quantity(
        _("Length of the side wall panels; one bay unless given"), "m", None, min=3, max=24, role="extra"
    )
    heated: bool = flag(_("The building is heated"), True, role="extra")
    cold: bool = flag(_("Design winter temperature below −40 °C"), role="extra")

    def validate(self) -> None:
        if self.length is not None:
            bays = in_unit(self.length, "m") / in_unit(self.B, "m")
            if abs(bays - round(bays)) > 1e-6 or bays < 3:
                raise self.error("length", _("the length must be a whole number of bays, three or more"))


EXAMPLE = {"L": "36 m", "B": "12 m", "H_1": "14 m", "cranes": "50/12.5 + 32/5", "length": "96 m"}
