from dataclasses import replace
from typing import Any

from calc.core import Angle, Force, Inputs, Length, Moment, Stress, _, choice, flag, number, quantity
from calc.loads.factors import importance_field
from calc.steel.angles import angle_field
from calc.steel.grades import grade_field, grade_names, yield_strength_field
from calc.steel.joined_parts import acts
from calc.steel.norms import norm_field, service_factor_field
from calc.steel.welds import WeldInputs

JOINTS = {
    "angles": _("angles on a gusset"),
    "lap": _("lap joint of plates"),
    "tee": _("tee joint, two fillet welds"),
    "butt": _("butt joint of plates"),
}
LAP_WELDS = {
    "side": _("two side welds"),
    "side-and-end": _("two side welds and an end weld"),
    "end": _("two end welds"),
}
INSPECTION = {"visual": _("visual inspection"), "physical": _("ultrasonic or radiographic testing")}
SIGNS = {"tension": _("tension"), "compression": _("compression")}
GUSSET_LEGS = {"long": _("the long leg"), "short": _("the short leg")}
_ANGLES, _LAP, _BUTT = {"joint": ("angles",)}, {"joint": ("lap",)}, {"joint": ("butt",)}
_FILLET, _PLATES = {"joint": ("angles", "lap", "tee")}, {"joint": ("lap", "tee", "butt")}


def _for_fillets(key: str) -> Any:
    return replace(WeldInputs.fields[key], only=_FILLET)


def _leg(label: Any, only: Any) -> Any:
    return quantity(label, "mm", None, min=3, max=40, role="size", only=only)


def _length(label: Any, only: Any) -> Any:
    return quantity(label, "mm", None, min=15, max=5000, role="size", only=only)


class _Kind(Inputs):
    """Read first, since it decides which other inputs apply."""

    norm: str = norm_field()
    joint: str = choice(_("Kind of joint"), JOINTS, "angles")


class JointInputs(_Kind, WeldInputs):
    N: Force = quantity(_("Design axial force"), "kN", "0 kN", min=0, max=1e5)
    sign: str = choice(_("The axial force is"), SIGNS, "tension", only=_BUTT)
    Q: Force = quantity(_("Design shear force"), "kN", "0 kN", min=0, max=1e5, only=_PLATES)
    M: Moment = quantity(
        _("Moment in the plane of the plate, about the centroid of the welds"),
        "kN*m",
        "0 kN*m",
        min=0,
        max=1e5,
        only=_PLATES,
    )
    steel: str | None = grade_field()
    section: str | None = angle_field(only=_ANGLES)
    n_angles: float = number(_("Number of angles"), 2, min=1, max=2, whole=True, symbol="n", only=_ANGLES)
    b: Length = quantity(_("Width of the joined plate"), "mm", min=20, max=5000, only=_PLATES)
    t_gusset: Length = quantity(
        _("Thickness of the gusset or supporting part"), "mm", "10 mm", min=4, max=80, symbol="t_g", only=_FILLET
    )
    welds: str = choice(_("Welds of the lap joint"), LAP_WELDS, "side", only=_LAP)
    inspection: str = choice(_("Inspection of the weld"), INSPECTION, "visual", only=_BUTT)
    run_off: bool = flag(_("The weld's ends are run off onto tabs"), only=_BUTT)
    alpha: Angle = quantity(_("Angle between the weld and the force"), "deg", "90 deg", min=30, max=90, only=_BUTT)

    t: Length | None = quantity(
        _("Thickness of the joined plate"), "mm", None, min=3, max=80, role="size", only=_PLATES
    )
    k_f: Length | None = _leg(_("Leg of all the welds"), _FILLET)
    k_f_heel: Length | None = _leg(_("Leg of the weld along the heel"), _ANGLES)
    k_f_toe: Length | None = _leg(_("Leg of the weld along the toe"), _ANGLES)
    l_heel: Length | None = _length(_("Full length of the heel weld on one angle"), _ANGLES)
    l_toe: Length | None = _length(_("Full length of the toe weld on one angle"), _ANGLES)
    l: Length | None = _length(_("Length of the lap"), _LAP)

    gusset_leg: str = choice(
        _("Which leg of an unequal angle lies on the gusset"), GUSSET_LEGS, "long", role="extra", only=_ANGLES
    )
    steel_gusset: str | None = choice(
        _("Steel of the gusset or supporting part; the same steel unless given"),
        grade_names,
        None,
        role="extra",
        only=_FILLET,
    )
    gamma_n: float = importance_field()
    gamma_c: float = service_factor_field()
    R_y: Stress | None = yield_strength_field()
    electrode: str = _for_fillets("electrode")
    welding: str | None = _for_fillets("welding")
    R_wf: Stress | None = _for_fillets("R_wf")
    R_wz: Stress | None = _for_fillets("R_wz")
    beta_f: float | None = _for_fillets("beta_f")
    beta_z: float | None = _for_fillets("beta_z")

    def validate(self) -> None:
        if not any(acts(load) for load in (self.N, self.Q, self.M) if load is not None):
            raise self.error("N", _("the joint carries nothing: give a force"))
        if self.joint == "angles":
            self.need("section")
            self.exclude("k_f", *(key for key in ("k_f_heel", "k_f_toe") if getattr(self, key) != self.k_f))
        if self.is_oblique and (acts(self.Q) or acts(self.M)):
            raise self.error("alpha", _("an oblique weld is calculated for an axial force alone"))

    @property
    def is_oblique(self) -> bool:
        return self.joint == "butt" and self.alpha.magnitude < 90


EXAMPLE = {"N": "300 kN", "steel": "С245", "section": "100x8", "t_gusset": "10 mm"}
