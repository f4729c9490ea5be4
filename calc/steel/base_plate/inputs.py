from dataclasses import replace
from typing import Any

from calc.core import Force, Inputs, Length, Stress, _, at_most, choice, quantity
from calc.steel.footing import FootingInputs, column_field
from calc.steel.i_sections import IDimensions, catalogue_field
from calc.steel.norms import norm_field
from calc.steel.welds import WeldInputs

SHAPES = {"I": _("I-section"), "channels": _("two channels, toes inwards"), "box": _("box section")}
_WELDED = {"planed": (False,)}


def _if_welded(key: str) -> Any:
    return replace(WeldInputs.fields[key], only=_WELDED)


class _Column(Inputs):
    norm: str = norm_field()
    N: Force = quantity(_("Design compressive force"), "kN", max=1e5)
    shape: str = choice(_("Shape of the column"), SHAPES, "I")
    section: str | IDimensions = column_field(only={"shape": ("I", "channels")})
    h: Length = quantity(_("Depth of the section"), "mm", min=50, max=3000, only={"shape": ("box",)})
    b: Length = quantity(_("Overall width of the column"), "mm", min=50, max=3000, only={"shape": ("channels", "box")})
    t_w: Length | None = quantity(
        _("Wall thickness of the box, to size fillet welds"), "mm", None, min=3, max=100, only={"shape": ("box",)}
    )
    catalogue: str | None = catalogue_field()


class PlainBaseInputs(_Column, FootingInputs, WeldInputs):
    k_f: Length | None = quantity(_("Leg of the welds"), "mm", None, min=3, max=40, role="size", only=_WELDED)
    electrode: str = _if_welded("electrode")
    welding: str | None = _if_welded("welding")
    R_wf: Stress | None = _if_welded("R_wf")
    R_wz: Stress | None = _if_welded("R_wz")
    beta_f: float | None = _if_welded("beta_f")
    beta_z: float | None = _if_welded("beta_z")

    def validate(self) -> None:
        super().validate()
        if self.shape != "I" and self.catalogue:
            raise self.error("catalogue", _("applies only with {cases}", cases="shape = I"))
        if self.shape == "channels" and not isinstance(self.section, str):
            raise self.error("section", _("give the channel by its designation"))
        if self.t_w is not None and (at_most(self.b, 2 * self.t_w) or at_most(self.h, 2 * self.t_w)):
            raise self.error("t_w", _("the walls leave no room inside the box"))
        if self.shape == "box" and self.given & {*WeldInputs.fields, "k_f"}:
            self.need("t_w")


EXAMPLE = {"N": "1800 kN", "section": "30К2", "concrete": "B15", "steel": "С355"}
