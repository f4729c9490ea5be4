from calc.concrete.strengths import (
    USUAL_REBAR,
    USUAL_TIES,
    concrete_field,
    gamma_b1_field,
    gamma_b2_field,
    norm_field,
    rebar_field,
)
from calc.core import Force, Inputs, Length, _, at_most, choice, number, quantity
from calc.loads.factors import importance_field

CAGES = {"welded": _("welded cage"), "tied": _("tied cage")}
CASTINGS = {"flat": _("precast, cast lying flat"), "upright": _("cast upright in lifts over 1.5 m")}
_SP, _SNIP = {"norm": ("SP",)}, {"norm": ("SNiP",)}


class RcColumnInputs(Inputs):
    norm: str = norm_field()
    N: Force = quantity(_("Design compressive force"), "kN", max=1e6)
    N_l: Force | None = quantity(_("Long-term part of the force; all of it unless given"), "kN", None, min=0, max=1e6)
    l: Length = quantity(_("Length of the column"), "m", min=0.5, max=50)
    mu: float = number(_("Effective length factor (1 for pinned ends, 2 for a cantilever)"), 1.0, min=0.5, max=3)
    concrete: str = concrete_field()
    rebar: str | None = rebar_field()
    rebar_w: str | None = rebar_field(_("Class of the transverse bars; A240 or A-I unless given"))
    b: Length | None = quantity(_("Width of the column"), "mm", None, min=150, max=2000, role="size")
    h: Length | None = quantity(_("Depth of the column's section"), "mm", None, min=150, max=2000, role="size")
    n_s: float | None = number(_("Number of longitudinal bars"), None, min=4, max=60, whole=True, role="size")
    d_s: Length | None = quantity(_("Diameter of the longitudinal bars"), "mm", None, min=6, max=40, role="size")
    d_sw: Length | None = quantity(_("Diameter of the transverse bars"), "mm", None, min=3, max=20, role="size")
    spacing: Length | None = quantity(
        _("Spacing of the transverse bars"), "mm", None, min=50, max=1000, role="size", symbol="s"
    )
    cage: str = choice(_("Kind of cage"), CAGES, "welded", role="extra")
    casting: str = choice(_("How the column is cast"), CASTINGS, "flat", role="extra")
    cover: Length = quantity(_("Least cover for the exposure"), "mm", "20 mm", min=20, max=70, role="extra", symbol="c")
    gamma_n: float = importance_field()
    gamma_b1: float | None = gamma_b1_field()
    gamma_b2: float | None = gamma_b2_field()
    phi: float | None = number(
        _("Buckling factor under long-term load"), None, min=0.3, max=0.95, role="override", only=_SP
    )
    phi_b: float | None = number(
        _("Buckling factor of the concrete alone"), None, min=0.3, max=0.95, role="override", only=_SNIP
    )
    phi_sb: float | None = number(
        _("Buckling factor of a heavily reinforced column"), None, min=0.3, max=0.95, role="override", only=_SNIP
    )

    @property
    def bar_class(self) -> str:
        return self.rebar or USUAL_REBAR[self.norm]

    @property
    def tie_class(self) -> str:
        return self.rebar_w or USUAL_TIES[self.norm]

    def validate(self) -> None:
        if self.N_l is not None and not at_most(self.N_l, self.N):
            raise self.error("N_l", _("the long-term part cannot exceed the whole force of {N}", N=self.N))
        if self.n_s is not None and self.n_s % 2:
            raise self.error("n_s", _("the bars are placed symmetrically, so their number must be even"))
        if self.phi_b is not None or self.phi_sb is not None:
            self.need("phi_b", "phi_sb")


EXAMPLE = {"N": "1700 kN", "N_l": "1400 kN", "l": "4.2 m", "concrete": "B25"}
