from dataclasses import replace
from typing import Any

from calc.core import Force, Inputs, Length, Moment, Q, Stress, _, at_most, choice, flag, number, quantity
from calc.loads.factors import importance_field
from calc.steel.bolts import ACCURACY, class_field, diameter_field
from calc.steel.friction_bolts import FrictionInputs
from calc.steel.grades import grade_field, yield_strength_field
from calc.steel.joined_parts import acts
from calc.steel.norms import norm_field, service_factor_field

KINDS = {"ordinary": _("ordinary bolts"), "friction": _("friction bolts")}
_ORDINARY, _FRICTION = {"kind": ("ordinary",)}, {"kind": ("friction",)}


def _for_friction(key: str) -> Any:
    return replace(FrictionInputs.fields[key], only=_FRICTION)


def _size(label: Any, **options: Any) -> Any:
    return quantity(label, "mm", None, role="size", **{"min": 10, "max": 1000, **options})


def _strength(label: Any) -> Any:
    return quantity(label, "MPa", None, min=100, max=1200, role="override", only=_ORDINARY)


class _Kind(Inputs):
    """Read first, since it decides which other inputs apply."""

    norm: str = norm_field()
    kind: str = choice(_("Kind of joint"), KINDS, "ordinary")


class BoltInputs(_Kind, FrictionInputs):
    N: Force = quantity(_("Design force along the plate, which shears the bolts"), "kN", "0 kN", min=0, max=1e5)
    N_t: Force = quantity(_("Design tension along the bolts, on all of them"), "kN", "0 kN", min=0, max=1e5)
    steel: str | None = grade_field()
    t: Length = quantity(_("Thickness of the joined plate"), "mm", min=3, max=100)
    n_s: float = number(_("Shear planes: 1 in a lap joint, 2 between two covers"), 2, min=1, max=2, whole=True)
    bolt_class: str = class_field(only=_ORDINARY)

    b: Length | None = _size(_("Width of the joined plate"), min=30, max=3000)
    t_cover: Length | None = _size(_("Thickness of a cover, or of the other plate"), min=3, max=100, symbol="t_c")
    d_b: Length | None = diameter_field()
    n_along: float | None = number(
        _("Bolts in a line along the plate"), None, min=1, max=30, whole=True, role="size", symbol="n_1"
    )
    n_across: float | None = number(
        _("Lines of bolts across the plate"), None, min=1, max=20, whole=True, role="size", symbol="n_2"
    )
    s: Length | None = _size(_("Pitch along the plate"))
    g: Length | None = _size(_("Distance between the lines of bolts"))
    a: Length | None = _size(_("Distance from the last bolt to the end of the plate"))

    Q: Force = quantity(_("Design force across the plate"), "kN", "0 kN", min=0, max=1e5, role="extra")
    M: Moment = quantity(
        _("Moment in the plane of the plate, about the centroid of the bolts"),
        "kN*m",
        "0 kN*m",
        min=0,
        max=1e5,
        role="extra",
    )
    accuracy: str = choice(_("Accuracy class of the bolts"), ACCURACY, "B", role="extra", only=_ORDINARY)
    packing: bool = flag(_("The force passes through a packing or a one-sided cover"), role="extra", only=_ORDINARY)
    gamma_n: float = importance_field()
    gamma_c: float = service_factor_field()
    R_y: Stress | None = yield_strength_field()
    R_bs: Stress | None = _strength(_("Design shear strength of the bolts"))
    R_bt: Stress | None = _strength(_("Design tensile strength of the bolts"))
    R_bp: Stress | None = _strength(_("Design bearing strength of the joined parts"))
    surface: str = _for_friction("surface")
    load: str = _for_friction("load")
    R_bun: Stress | None = _for_friction("R_bun")
    mu: float | None = _for_friction("mu")
    gamma_h: float | None = _for_friction("gamma_h")

    @property
    def is_friction(self) -> bool:
        return self.kind == "friction"

    @property
    def is_sheared(self) -> bool:
        return acts(self.N) or self.is_eccentric

    @property
    def is_eccentric(self) -> bool:
        """The bolts then push in directions other than along the plate."""
        return acts(self.Q) or acts(self.M)

    @property
    def hole_clearance(self) -> Length:
        return Q(0, "mm") if self.accuracy == "A" else self.clearance

    def validate(self) -> None:
        if not (self.is_sheared or acts(self.N_t)):
            raise self.error("N", _("the joint carries nothing: give a force"))
        if self.is_eccentric:
            self.need("b")
        if acts(self.M) and self.n_along == 1 and self.n_across == 1:
            raise self.error("M", _("one bolt carries no moment"))
        if self.accuracy == "A" and "clearance" in self.given:
            raise self.error("clearance", _("fitted bolts have no clearance"))
        if not self.is_friction and not at_most(self.clearance, Q(3, "mm")):
            raise self.error("clearance", _("ordinary bolts have a clearance of at most 3 mm"))
        for count, distance in (("n_along", "s"), ("n_across", "g")):
            if getattr(self, count) == 1 and distance in self.given:
                raise self.error(distance, _("has no meaning with {count} = 1", count=count))


EXAMPLE = {"N": "400 kN", "steel": "С245", "t": "12 mm"}
