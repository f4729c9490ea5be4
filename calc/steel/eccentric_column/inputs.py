from calc.core import Force, Inputs, Length, Moment, Stress, _, at_most, choice, flag, quantity, rows, words
from calc.steel.buckling import CURVES
from calc.steel.grades import grade_field, yield_strength_field
from calc.steel.i_sections import catalogue_field
from calc.steel.lengths import MEMBERS
from calc.steel.norms import norm_field, service_factor_field

PLATES = ("h", "b_f", "t_w", "t_f")
_MIDDLE_THIRD = _("Greatest moment in the middle third of the length out of the plane; M unless given")
_SHEAR = _("Shear force, of either sign; not checked unless given")


class Combination(Inputs):
    N: Force = quantity(_("Design compressive force"), "kN", min=0.001, max=1e6)
    M: Moment = quantity(_("Greatest moment, of either sign"), "kN*m", min=-1e6, max=1e6)
    M_third: Moment | None = quantity(_MIDDLE_THIRD, "kN*m", None, min=-1e6, max=1e6)
    Q: Force | None = quantity(_SHEAR, "kN", None, min=-1e6, max=1e6)


class EccentricInputs(Inputs):
    norm: str = norm_field()
    N: Force | None = quantity(_("Design compressive force"), "kN", None, min=0.001, max=1e6)
    M: Moment | None = quantity(_("Greatest moment, of either sign"), "kN*m", None, min=-1e6, max=1e6)
    M_third: Moment | None = quantity(_MIDDLE_THIRD, "kN*m", None, min=-1e6, max=1e6)
    Q: Force | None = quantity(_SHEAR, "kN", None, min=-1e6, max=1e6)
    combinations: tuple[Combination, ...] | None = rows(
        _("Force combinations, besides or in place of one N and M"), Combination, None
    )
    l_ef_x: Length = quantity(_("Effective length in the plane of the moment"), "m", min=0.05, max=200)
    l_ef_y: Length = quantity(_("Effective length out of the plane of the moment"), "m", min=0.05, max=200)
    steel: str | None = grade_field()
    h: Length | None = quantity(_("Depth of the section"), "mm", None, min=100, max=4000, role="size")
    b_f: Length | None = quantity(_("Flange width"), "mm", None, min=50, max=2000, role="size")
    t_w: Length | None = quantity(_("Web thickness"), "mm", None, min=3, max=160, role="size")
    t_f: Length | None = quantity(_("Flange thickness"), "mm", None, min=3, max=160, role="size")
    section: str | None = words(_("Rolled I-section to check, in place of the plates"), None, role="extra")
    catalogue: str | None = catalogue_field()
    member: str = choice(_("Kind of member, for the limit slenderness"), MEMBERS, "main", role="extra")
    elastic: bool = flag(_("No yielding allowed, as under a direct dynamic load"), role="extra")
    gamma_c: float = service_factor_field()
    R_y: Stress | None = yield_strength_field()
    curve: str | None = choice(_("Section type for buckling about the weak axis"), list(CURVES), None, role="override")

    def validate(self) -> None:
        if not self.combinations or self.given & {"N", "M", "M_third", "Q"}:
            self.need("N", "M")
        self.exclude("section", *PLATES)
        if self.catalogue:
            self.need("section")
        if self.curve and self.norm == "SNiP":
            raise self.error("curve", _("this norm has one buckling curve for all sections"))
        if self.h is not None and self.t_f is not None and at_most(self.h, 2 * self.t_f):
            raise self.error("h", _("the flanges and fillets leave no room for the web"))
        if self.b_f is not None and self.t_w is not None and at_most(self.b_f, self.t_w):
            raise self.error("b_f", _("the flange must be wider than the web with its fillets"))


EXAMPLE = {
    "N": "985 kN",
    "M": "416 kN*m",
    "Q": "60 kN",
    "l_ef_x": "17.4 m",
    "l_ef_y": "4.1 m",
    "steel": "С255",
    "h": "500 mm",
}
