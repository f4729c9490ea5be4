from typing import Any

from calc.core import Force, Length, Moment, Stress, _, at_most, choice, number, quantity, words
from calc.loads.factors import importance_field
from calc.steel.bolts import diameter_field
from calc.steel.friction_bolts import FrictionInputs
from calc.steel.grades import grade_field, grade_names, yield_strength_field
from calc.steel.i_sections import catalogue_field, section_field
from calc.steel.joined_parts import acts
from calc.steel.norms import norm_field, service_factor_field

BASES = {"capacity": _("the strength of the beam"), "forces": _("the forces at the splice")}
_PLATES = ("h_w", "t_w", "b_f", "t_f")
_WHOLE_BEAM = ("M", "N", "section", "catalogue", "t_w", "b_f", "t_f", "steel", "R_y", "basis", "e", "a_h")
_COVERS = ("steel_cover", "t_web_cover", "n_along", "n_across", "t_outer", "t_inner")


def _plate(label: Any, low: float, high: float) -> Any:
    return quantity(label, "mm", None, min=low, max=high)


def _size(label: Any, low: float, high: float, **options: Any) -> Any:
    return quantity(label, "mm", None, min=low, max=high, role="size", **options)


def _count(label: Any, low: int, high: int, **options: Any) -> Any:
    return number(label, None, min=low, max=high, whole=True, role="size", **options)


class SpliceInputs(FrictionInputs):
    norm: str = norm_field()
    M: Moment | None = quantity(_("Design bending moment at the splice"), "kN*m", None, min=0, max=1e6)
    Q: Force = quantity(_("Design shear force at the splice"), "kN", "0 kN", min=0, max=1e5)
    steel: str | None = grade_field()
    section: str | None = words(
        _("Rolled section, in place of the plates"), None, suggestions=section_field().suggestions
    )
    h_w: Length | None = _plate(_("Depth of the web"), 100, 5000)
    t_w: Length | None = _plate(_("Web thickness"), 4, 60)
    b_f: Length | None = _plate(_("Flange width"), 80, 1500)
    t_f: Length | None = _plate(_("Flange thickness"), 5, 100)

    d_b: Length | None = diameter_field()
    m: float | None = _count(_("Vertical rows of web bolts on each side of the joint"), 1, 10)
    a: Length | None = _size(_("Vertical pitch of the web bolts"), 30, 400)
    l_1: Length | None = _size(_("Distance between the outermost web bolts"), 30, 5000)
    l_2: Length | None = _size(_("Middle zone in which the pitch is doubled"), 0, 5000)
    a_h: Length | None = _size(_("Distance between the vertical rows"), 30, 400)
    e: Length | None = _size(_("Distance from the joint to the centre of one group of web bolts"), 20, 2000)
    t_web_cover: Length | None = _size(_("Thickness of a web cover"), 4, 100, symbol="t_cw")
    n_along: float | None = _count(_("Flange bolts in a line, on each side of the joint"), 1, 40, symbol="n_1")
    n_across: float | None = _count(_("Lines of bolts across a flange"), 2, 12, symbol="n_2")
    t_outer: Length | None = _size(_("Thickness of the outer flange cover"), 4, 100, symbol="t_c1")
    t_inner: Length | None = _size(_("Thickness of the inner flange covers"), 4, 100, symbol="t_c2")

    N: Force = quantity(_("Design axial force"), "kN", "0 kN", min=0, max=1e5, role="extra")
    M_w: Moment | None = quantity(
        _("Moment on the web bolts, to calculate them alone"), "kN*m", None, min=0, max=1e6, role="extra"
    )
    k: float = number(_("Friction surfaces: 2 with covers on both faces"), 2, min=1, max=2, whole=True, role="extra")
    basis: str = choice(_("The flange bolts and the covers are sized for"), BASES, "capacity", role="extra")
    steel_cover: str | None = choice(_("Steel of the covers; the beam's unless given"), grade_names, None, role="extra")
    catalogue: str | None = catalogue_field()
    gamma_n: float = importance_field()
    gamma_c: float = service_factor_field()
    R_y: Stress | None = yield_strength_field()

    @property
    def cover_grade(self) -> str:
        """Unless given, the beam's grade as plate: С255 for С255Б."""
        return self.steel_cover or (self.steel or "").removesuffix("Б")

    def validate(self) -> None:
        if self.M_w is None:
            self._validate_beam()
        else:
            self.exclude("M_w", *_WHOLE_BEAM, *_COVERS)
            if self.l_1 is None and self.h_w is None:
                raise self.error("l_1", _("give l_1, or the depth of the web h_w"))
        if not any(acts(load) for load in (self.M, self.M_w, self.Q, self.N) if load is not None):
            raise self.error("Q", _("the joint carries nothing: give a force"))
        if self.l_2 is not None:
            self.need("a", "l_1")
        if self.m == 1 and self.a_h is not None:
            raise self.error("a_h", _("has no meaning with {count} = 1", count="m"))

    def _validate_beam(self) -> None:
        self.need("M")
        self.exclude("section", *_PLATES)
        if self.section is None:
            self.need(*_PLATES)
            if self.catalogue:
                raise self.error("catalogue", _("applies only to a rolled section"))
            if at_most(self.b_f, self.t_w):
                raise self.error("b_f", _("the flange must be wider than the web with its fillets"))
        if self.n_across is not None and self.n_across % 2:
            raise self.error("n_across", _("must be even: the lines lie on both sides of the web"))
        if self.k == 1 and self.t_inner is not None:
            raise self.error("t_inner", _("has no meaning with {count} = 1", count="k"))


EXAMPLE = {
    "M": "1800 kN*m",
    "Q": "600 kN",
    "steel": "С255",
    "h_w": "1190 mm",
    "t_w": "12 mm",
    "b_f": "400 mm",
    "t_f": "20 mm",
}
