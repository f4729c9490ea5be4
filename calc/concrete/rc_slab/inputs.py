from calc.concrete.strengths import (
    USUAL_TIES,
    concrete_field,
    gamma_b1_field,
    gamma_b2_field,
    norm_field,
    rebar_field,
)
from calc.core import Force, Inputs, Length, LineLoad, Moment, Stress, _, choice, flag, join, number, quantity
from calc.loads.factors import importance_field

KINDS = {"hollow": _("hollow-core slab"), "ribbed": _("ribbed slab")}
TENSIONING = {"mechanical": _("mechanical tensioning"), "electrothermal": _("electrothermal tensioning")}
TENDONS = {"SP": ("A600", "A800", "A1000"), "SNiP": ("A-IV", "A-V", "A-VI")}


class SlabInputs(Inputs):
    norm: str = norm_field()
    kind: str | None = choice(_("Kind of slab; ribbed if the ribs' width is given, else hollow-core"), KINDS, None)
    l: Length | None = quantity(_("Design span of the slab"), "m", None, min=1, max=24)
    q: LineLoad | None = quantity(_("Design load per metre of the slab, with its own weight"), "kN/m", None, max=1000)
    b_f: Length = quantity(_("Width of the slab's top flange"), "mm", min=300, max=3600)
    concrete: str = concrete_field()
    rebar: str | None = choice(
        _("Class of the prestressed bars; A600 or A-IV unless given"), TENDONS["SP"] + TENDONS["SNiP"], None
    )
    h: Length | None = quantity(_("Depth of the slab"), "mm", None, min=100, max=1200, role="size")
    h_f: Length | None = quantity(_("Thickness of the top flange"), "mm", None, min=20, max=200, role="size")
    b: Length | None = quantity(_("Width of both ribs together"), "mm", None, min=80, max=1000, role="size")
    n_voids: float | None = number(_("Number of voids"), None, min=1, max=24, whole=True, role="size", symbol="n")
    D_void: Length | None = quantity(_("Diameter of the voids"), "mm", None, min=50, max=400, role="size", symbol="D")
    a: Length | None = quantity(
        _("From the soffit to the centre of the bars"), "mm", None, min=15, max=200, role="size"
    )
    n_s: float | None = number(_("Number of prestressed bars"), None, min=2, max=25, whole=True, role="size")
    d_s: Length | None = quantity(_("Diameter of the prestressed bars"), "mm", None, min=6, max=40, role="size")
    sigma_sp: Stress | None = quantity(_("Initial prestress"), "MPa", None, min=110, max=1200, role="size")
    d_sw: Length | None = quantity(_("Diameter of the transverse bars"), "mm", None, min=3, max=20, role="size")
    spacing: Length | None = quantity(
        _("Spacing of the transverse bars"), "mm", None, min=40, max=1000, role="size", symbol="s"
    )
    q_floor: Stress | None = quantity(
        _("Design load on the floor, in place of the load per metre"), "kPa", None, max=200, role="extra"
    )
    b_n: Length | None = quantity(
        _("Nominal width of the slab, which gathers the floor load"), "m", None, min=0.3, max=4, role="extra"
    )
    M_max: Moment | None = quantity(_("Design moment, in place of the load"), "kN*m", None, max=1e5, role="extra")
    Q_max: Force | None = quantity(_("Design shear force that goes with it"), "kN", None, max=1e5, role="extra")
    cross_ribs: bool = flag(_("The slab has cross ribs"), role="extra")
    tensioning: str | None = choice(
        _("How the bars are tensioned"), TENSIONING, "mechanical", role="extra", only={"norm": ("SNiP",)}
    )
    l_sp: Length | None = quantity(
        _("Length of a bar between the stops; the span unless given"),
        "m",
        None,
        min=1,
        max=30,
        role="extra",
        only={"tensioning": ("electrothermal",)},
    )
    sigma_los: Stress | None = quantity(
        _("All losses of prestress; 30 % of it unless given"), "MPa", None, min=100, max=800, role="extra"
    )
    rebar_w: str | None = rebar_field(_("Class of the transverse bars; A240 or A-I unless given"), role="extra")
    n_w: float | None = number(
        _("Number of cages across the slab; 2 in ribs and 4 between voids unless given"),
        None,
        min=1,
        max=25,
        whole=True,
        role="extra",
    )
    gamma_n: float = importance_field()
    gamma_b1: float | None = gamma_b1_field()
    gamma_b2: float | None = gamma_b2_field()

    @property
    def is_ribbed(self) -> bool:
        return self.kind == "ribbed" or (self.kind is None and self.b is not None and self.n_voids is None)

    @property
    def bar_class(self) -> str:
        return self.rebar or TENDONS[self.norm][0]

    @property
    def stirrup_class(self) -> str:
        return self.rebar_w or USUAL_TIES[self.norm]

    def validate(self) -> None:
        self._validate_loads()
        if self.bar_class not in TENDONS[self.norm]:
            message = _(
                "class {name} belongs to the other norm, whose strengths differ; "
                "change the norm, or take one of: {known}",
                name=self.bar_class,
                known=join(TENDONS[self.norm]),
            )
            raise self.error("rebar", message)
        if self.tensioning == "electrothermal" and self.l is None:
            self.need("l_sp")
        if not self.is_ribbed:
            if self.cross_ribs:
                raise self.error("cross_ribs", _("applies only to a ribbed slab"))
            return
        for key in ("n_voids", "D_void"):
            if key in self.given:
                raise self.error(key, _("applies only to a hollow-core slab, whose webs follow from the voids"))
        if self.n_s not in (None, 2, 4, 6):
            raise self.error("n_s", _("each of the two ribs takes one, two or three bars: give 2, 4 or 6"))
        if self.n_w not in (None, 2, 4):
            raise self.error("n_w", _("each of the two ribs takes one or two cages: give 2 or 4"))
        if self.l is None:
            self.need("h")

    def _validate_loads(self) -> None:
        self.exclude("M_max", "q", "q_floor")
        self.exclude("Q_max", "q", "q_floor")
        self.exclude("q", "q_floor")
        if self.q_floor is not None or self.b_n is not None:
            self.need("q_floor", "b_n")
        if self.M_max is None:
            if self.q is None and self.q_floor is None:
                raise self.error("q", _("give the load q or q_floor with the span l, or the moment M_max"))
            self.need("l")
        elif self.Q_max is None and self.given & {"d_sw", "spacing", "rebar_w", "n_w"}:
            raise self.error("Q_max", _("the transverse bars can be checked only against a shear force"))


EXAMPLE = {"kind": "hollow", "l": "5.86 m", "q": "12 kN/m", "b_f": "1460 mm", "concrete": "B25"}
