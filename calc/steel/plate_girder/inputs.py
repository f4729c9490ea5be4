from typing import Any

from calc.core import Force, Length, LineLoad, Stress, Text, _, at_most, choice, flag, number, quantity
from calc.steel.bearing_stiffeners import KINDS
from calc.steel.grades import grade_field, yield_strength_field
from calc.steel.norms import norm_field, service_factor_field
from calc.steel.stiffeners import SIDES
from calc.steel.welds import WeldInputs

BUTT_WELDS = {"visual": _("inspected by eye"), "tested": _("tested by physical methods")}
_CHANGED = {"change": (True,)}


def _size(label: Text, least: float, most: float, **options: Any) -> Any:
    return quantity(label, "mm", None, min=least, max=most, role="size", **options)


def _strength(label: Text) -> Any:
    return quantity(label, "MPa", None, min=100, max=700, role="override")


class GirderInputs(WeldInputs):
    norm: str = norm_field()
    l: Length = quantity(_("Span of the girder"), "m", min=2, max=60)
    q: LineLoad = quantity(_("Design uniform load"), "kN/m", min=1, max=10_000)
    q_n: LineLoad | None = quantity(
        _("Characteristic uniform load; as the design one unless given"), "kN/m", None, min=0.1, max=10_000
    )
    add_weight: bool = flag(_("Add the girder's own weight to these loads"))
    steel: str | None = grade_field()
    n_0: float = number(_("Span over the limit deflection"), 400, min=50, max=2000)
    h_max: Length | None = quantity(
        _("Greatest depth of the girder; no limit unless given"), "mm", None, min=350, max=10_000
    )
    change: bool = flag(_("Narrow the flanges near the supports"))
    bearing: str = choice(_("Bearing stiffener"), KINDS, "end")

    h_w: Length | None = _size(_("Depth of the web"), 300, 5000)
    t_w: Length | None = _size(_("Web thickness"), 4, 60)
    b_f: Length | None = _size(_("Flange width"), 100, 1500)
    t_f: Length | None = _size(_("Flange thickness"), 6, 100)
    x_1: Length | None = _size(_("Distance from the support to the change of section"), 100, 30_000, only=_CHANGED)
    b_f1: Length | None = _size(_("Width of the narrowed flange"), 100, 1500, only=_CHANGED)
    k_f: Length | None = _size(_("Leg of the flange welds"), 3, 20)
    a: Length | None = _size(_("Spacing of the transverse stiffeners"), 200, 15_000)
    b_s: Length | None = _size(_("Outstand of a transverse stiffener"), 20, 600)
    t_s: Length | None = _size(_("Thickness of a transverse stiffener"), 4, 60)
    h_1: Length | None = _size(
        _("Distance from the compressed edge of the web to the longitudinal stiffener"), 60, 1500
    )
    b_sl: Length | None = _size(_("Outstand of the longitudinal stiffener"), 20, 600)
    t_sl: Length | None = _size(_("Thickness of the longitudinal stiffener"), 4, 60)
    b_p: Length | None = _size(_("Bearing stiffener: width of the end plate, or outstand of one of a pair"), 40, 1600)
    t_p: Length | None = _size(_("Thickness of the bearing stiffener"), 6, 100)
    k_f_p: Length | None = _size(_("Leg of the welds of the bearing stiffener"), 3, 20)

    l_ef: Length | None = quantity(
        _("Spacing of the lateral restraints; held by the floor unless given"), "m", None, min=0.2, max=60, role="extra"
    )
    F_loc: Force | None = quantity(
        _("Design force on the top flange between stiffeners, already counted in the load"),
        "kN",
        None,
        min=0.1,
        max=10_000,
        role="extra",
    )
    b_loc: Length | None = quantity(_("Length over which that force bears"), "mm", None, min=10, max=2000, role="extra")
    slab: bool = flag(_("A slab rests on the compressed flange along its length and clamps the web"), role="extra")
    stiffeners: str = choice(_("Stiffeners of the web"), SIDES, "paired", role="extra")
    longitudinal: bool = flag(_("Use a longitudinal stiffener even where a thicker web would do"), role="extra")
    butt: str | None = choice(_("Butt weld of the tensioned flange"), BUTT_WELDS, "visual", role="extra", only=_CHANGED)
    a_p: Length | None = quantity(
        _("Projection of the end plate below the flange"),
        "mm",
        "15 mm",
        max=300,
        role="extra",
        only={"bearing": ("end",)},
    )
    c_p: Length | None = quantity(
        _("Corner cut off a bearing stiffener at the web"),
        "mm",
        "15 mm",
        min=0,
        max=100,
        role="extra",
        only={"bearing": ("inner",)},
    )
    h_c: Length | None = quantity(_("Depth of web cut away at the support"), "mm", None, max=2000, role="extra")
    gamma_c: float = service_factor_field()
    R_y: Stress | None = yield_strength_field()
    R_yw: Stress | None = _strength(_("Design yield strength of the web"))
    R_ys: Stress | None = _strength(_("Design yield strength of the web's stiffeners"))
    R_p: Stress | None = _strength(_("Design bearing strength of a fitted end"))

    @property
    def wants_longitudinal(self) -> bool:
        return self.longitudinal or bool(self.given & {"h_1", "b_sl", "t_sl"})

    @property
    def wants_stiffeners(self) -> bool:
        return self.wants_longitudinal or bool(self.given & {"a", "b_s", "t_s"})

    def validate(self) -> None:
        if self.given & {"F_loc", "b_loc"}:
            self.need("F_loc", "b_loc")
        if self.q_n is not None and not at_most(self.q_n, self.q):
            raise self.error("q_n", _("the characteristic load cannot exceed the design one"))
        if self.F_loc is not None and not at_most(self.F_loc, self.q * self.l / 4):
            raise self.error(
                "F_loc", _("a force over a quarter of the whole load cannot be taken as part of a uniform one")
            )
        for key in ("l_ef", "a"):
            if key in self.given and not at_most(getattr(self, key), self.l):
                raise self.error(key, _("it cannot exceed the span of the girder"))
        if self.x_1 is not None and at_most(self.l / 2, self.x_1):
            raise self.error("x_1", _("the section must change before midspan"))
        if self.b_f is not None and self.b_f1 is not None and not at_most(self.b_f1, self.b_f):
            raise self.error("b_f1", _("the narrowed flange cannot be wider than the main one"))
        if self.h_w is not None and not at_most(3 * self.h_w, self.l):
            raise self.error("h_w", _("beam theory needs a span of at least three depths of the web"))
        if self.slab and self.l_ef is not None:
            raise self.error("l_ef", _("give either {one} or {other}, not both", one="l_ef", other="slab"))


EXAMPLE = {"l": "12 m", "q": "150 kN/m", "q_n": "126 kN/m", "steel": "С255"}
