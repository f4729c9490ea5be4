import re
from collections.abc import Mapping
from typing import Any

from calc.core import (
    Force,
    Inputs,
    Length,
    Moment,
    Stress,
    Text,
    _,
    at_most,
    choice,
    flag,
    number,
    quantity,
    rows,
    words,
)
from calc.core.fields import Words
from calc.core.parsing import fold
from calc.steel.grades import grade_field, yield_strength_field
from calc.steel.i_sections import IDimensions, catalogue_field
from calc.steel.norms import norm_field, service_factor_field
from calc.steel.welds import WeldInputs

METHODS = {
    "textbook": _("with its bottom plate and top ribs, as in textbooks"),
    "guide": _("by its web alone, as in the TsNIIPSK guide"),
}
LEGS = ("k_f_rib", "k_f_branch", "k_f_out")
_MOMENT = _("Moment above the step; a positive one loads the outer flange")


class Combination(Inputs):
    N: Force = quantity(_("Design compressive force"), "kN", min=0.001, max=1e6)
    M: Moment = quantity(_MOMENT, "kN*m", min=-1e6, max=1e6)


class Plate(Inputs):
    b: Length = quantity(_("Width of the plate"), "mm", min=20, max=3000)
    t: Length = quantity(_("Thickness of the plate"), "mm", min=4, max=100)


class _Strip(Words):
    """`540x12`, in millimetres, or a table of the sizes."""

    def read(self, given: Any) -> Any:
        if isinstance(given, Mapping):
            return super().read(given)
        sizes = re.fullmatch(r"(\d+(?:\.\d+)?)[xх](\d+(?:\.\d+)?)", fold(super().read(given)))
        if not sizes:
            raise self.refuse(_("give the width and the thickness in millimetres, such as 540x12"))
        return super().read({"b": f"{sizes[1]} mm", "t": f"{sizes[2]} mm"})


def _strip(**options: Any) -> Any:
    return _Strip(default=None, role="size", **options)


class Ribs(Plate):
    depth: Length = quantity(_("From the top of the traverse to the ribs"), "mm", "150 mm", min=0, max=2000)


def _leg(label: Text, symbol: str, role: str = "size") -> Any:
    return quantity(label, "mm", None, min=3, max=40, role=role, symbol=symbol)


def _strength(label: Text) -> Any:
    return quantity(label, "MPa", None, min=50, max=900, role="override")


class _Step(Inputs):
    norm: str = norm_field()
    N: Force | None = quantity(_("Design compressive force"), "kN", None, min=0.001, max=1e6)
    M: Moment | None = quantity(_MOMENT, "kN*m", None, min=-1e6, max=1e6)
    combinations: tuple[Combination, ...] | None = rows(
        _("Force combinations, besides or in place of one N and M"), Combination, None
    )
    D_max: Force = quantity(_("Greatest design load from the crane girders"), "kN", max=1e5)
    h_upper: Length = quantity(_("Depth of the upper part"), "mm", min=150, max=3000, symbol="h_2")
    b_f: Length = quantity(_("Flange width of the upper part"), "mm", min=50, max=2000)
    t_f: Length = quantity(_("Flange thickness of the upper part"), "mm", min=4, max=100)
    t_w: Length = quantity(_("Web thickness of the upper part"), "mm", min=3, max=100)
    h_lower: Length = quantity(_("Depth of the lower part"), "mm", min=400, max=5000, symbol="h_1")
    crane_branch: str | IDimensions = words(_("Crane branch"), dimensions=IDimensions)
    steel: str | None = grade_field()
    method: str = choice(_("The traverse works in bending"), METHODS, "textbook")
    h_tr: Length | None = quantity(_("Height of the traverse"), "mm", None, min=200, max=5000, role="size")
    t_tr: Length | None = quantity(_("Thickness of the traverse"), "mm", None, min=4, max=100, role="size")
    bottom_plate: Plate | None = _strip(label=_("Bottom plate of the traverse"), dimensions=Plate)
    top_ribs: Ribs | None = _strip(label=_("Each of the two top ribs"), dimensions=Ribs, only={"method": ("textbook",)})
    t_ins: Length | None = quantity(
        _("Insert in the web of the crane branch; none unless needed"), "mm", None, min=4, max=100, role="size"
    )
    k_f_rib: Length | None = _leg(_("Leg of the welds of the vertical ribs"), "k_f2")
    k_f_branch: Length | None = _leg(_("Leg of the welds at the crane branch"), "k_f3")
    k_f_out: Length | None = _leg(_("Leg of the welds at the outer branch"), "k_f4")
    k_f: Length | None = _leg(_("One leg for all the fillet welds, in place of those three"), "k_f", "extra")
    psi_c: float | None = number(
        _("Combination factor of the crane load; follows the norm unless given"), None, min=0.5, max=1, role="extra"
    )
    b_bearing: Length = quantity(
        _("Width of the crane girder's end stiffener"), "mm", "300 mm", min=50, max=1500, role="extra", symbol="b_p"
    )
    t_pl: Length = quantity(_("Thickness of the plate under it"), "mm", "20 mm", min=8, max=100, role="extra")
    offset: Length = quantity(
        _("From the outer branch to the outer flange"), "mm", "0 mm", min=0, max=3000, role="extra", symbol="a"
    )
    slotted: bool = flag(_("The traverse passes through a slot in the web of the crane branch"), True, role="extra")
    inspected: bool = flag(_("The butt weld is inspected by physical methods"), role="extra")
    catalogue: str | None = catalogue_field()
    gamma_c: float = service_factor_field()
    R_y: Stress | None = yield_strength_field()
    R_s: Stress | None = _strength(_("Design shear strength"))
    R_p: Stress | None = _strength(_("Design bearing strength of a fitted end"))


class StepInputs(_Step, WeldInputs):
    def validate(self) -> None:
        if not self.combinations or self.given & {"N", "M"}:
            self.need("N", "M")
        self.exclude("k_f", *LEGS)
        if at_most(self.h_lower, self.h_upper + self.offset):
            raise self.error("h_lower", _("the upper part must end short of the crane branch"))
        if at_most(self.h_upper, 2 * self.t_f):
            raise self.error("h_upper", _("the flanges and fillets leave no room for the web"))
        if at_most(self.b_f, self.t_w):
            raise self.error("b_f", _("the flange must be wider than the web with its fillets"))

    @property
    def forces(self) -> list["Combination | StepInputs"]:
        return [*([] if self.N is None else [self]), *(self.combinations or ())]


EXAMPLE = {
    "combinations": [{"N": "877 kN", "M": "168 kN*m"}, {"N": "985 kN", "M": "-416 kN*m"}],
    "D_max": "1099 kN",
    "h_upper": "500 mm",
    "b_f": "380 mm",
    "t_f": "18 mm",
    "t_w": "10 mm",
    "h_lower": "1500 mm",
    "crane_branch": "50Б2",
    "steel": "С255",
}
