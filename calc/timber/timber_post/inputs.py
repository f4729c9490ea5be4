from calc.core import Angle, Force, Inputs, Length, Stress, _, choice, norm_choice, number, quantity
from calc.loads.factors import importance_field
from calc.loads.strut import ENDS
from calc.timber.norms import SNIP_TIMBER, SP64
from calc.timber.service import duration_field, service_class_field, temperature_field
from calc.timber.strengths import DEEPEST, FORMS, species_field, timber_grade_field

LENGTH_FACTORS = {"pinned-pinned": 1.0, "fixed-pinned": 0.8, "fixed-fixed": 0.65, "fixed-free": 2.2}
MEMBERS = {
    "main": _("column, chord or support strut"),
    "secondary": _("other compressed member of a truss"),
    "bracing": _("compressed member of bracing"),
}
JOINTS = {"none": _("not designed here"), "butt": _("butt on a sill, across its grain"), "notch": _("notch in a chord")}
_NOTCH = {"joint": ("notch",)}


class PostInputs(Inputs):
    norm: str = norm_choice(SP64.name, SNIP_TIMBER.name)
    N: Force = quantity(_("Design compressive force"), "kN", max=1e5)
    l: Length = quantity(_("Length of the post"), "m", min=0.05, max=50)
    ends: str | None = choice(_("End conditions; pinned unless given"), ENDS, None)
    timber: str = species_field()
    timber_grade: int = timber_grade_field()
    timber_form: str | None = choice(_("Sawn timber or log; sawn unless a diameter is given"), FORMS, None)
    service_class: str | None = service_class_field()
    joint: str = choice(_("Joint at the foot"), JOINTS, "none")
    alpha: Angle = quantity(_("Angle between the post and the chord"), "deg", min=15, max=75, only=_NOTCH)
    b: Length | None = quantity(_("Width of the sawn section"), "mm", None, min=16, max=DEEPEST, role="size")
    h: Length | None = quantity(_("Depth of the sawn section"), "mm", None, min=16, max=DEEPEST, role="size")
    D: Length | None = quantity(_("Diameter of the log"), "mm", None, min=50, max=800, role="size")
    h_c: Length | None = quantity(
        _("Depth of the notched chord"), "mm", None, min=60, max=DEEPEST, role="size", only=_NOTCH
    )
    h_n: Length | None = quantity(_("Depth of the notch"), "mm", None, min=5, max=250, role="size", only=_NOTCH)
    l_sh: Length | None = quantity(
        _("Length of the chord beyond the notch"), "mm", None, min=20, max=3000, role="size", only=_NOTCH
    )
    d_hole: Length | None = quantity(
        _("Diameter of holes through the width, if any"), "mm", None, min=1, max=300, role="extra", symbol="d"
    )
    n_holes: float | None = number(
        _("Holes within any 200 mm of length; one unless given"), None, whole=True, max=10, role="extra", symbol="n"
    )
    a_cut: Length | None = quantity(
        _("Depth of equal cuts in two opposite faces, if any"), "mm", None, min=1, max=200, role="extra", symbol="a"
    )
    mu: float | None = number(
        _("Effective length factor, in place of the end conditions"), None, min=0.3, max=10, role="extra"
    )
    l_ef_y: Length | None = quantity(
        _("Effective length about the y axis, if braced"), "m", None, min=0.05, max=100, role="extra", symbol="l_0_y"
    )
    member: str = choice(_("Kind of member, for the limit slenderness"), MEMBERS, "main", role="extra")
    duration: str = duration_field(role="extra")
    temperature: float | None = temperature_field(role="extra")
    m_a: float | None = number(
        _("Further service factors: impregnation, service life"), None, min=0.3, max=1, role="extra"
    )
    gamma_n: float = importance_field()
    R_c: Stress | None = quantity(
        _("Design compressive strength of the post, with all its factors"), "MPa", None, min=1, max=60, role="override"
    )

    @property
    def is_log(self) -> bool:
        return self.timber_form == "log" or self.D is not None

    def validate(self) -> None:
        self.exclude("D", "b", "h")
        if self.timber_form == "sawn" and self.D is not None:
            raise self.error("D", _("sawn timber has the sides b and h, not a diameter"))
        if self.is_log and (self.b is not None or self.h is not None):
            raise self.error("h" if self.b is None else "b", _("a log has the diameter D, not sides"))
        if self.is_log and self.joint == "notch":
            raise self.error("joint", _("the notch is designed for sawn timber only"))
        if self.joint != "none" and self.ends not in (None, "pinned-pinned"):
            raise self.error("ends", _("a butt or a notch is a hinge and cannot fix the foot; take pinned ends"))
        if self.n_holes is not None:
            self.need("d_hole")
        if self.ends and self.mu is not None and self.mu != LENGTH_FACTORS[self.ends]:
            raise self.error(
                "mu", _("these end conditions give {mu}; clear either ends or mu", mu=LENGTH_FACTORS[self.ends])
            )


EXAMPLE = {"N": "250 kN", "l": "3.6 m", "ends": "pinned-pinned", "timber": "pine", "timber_grade": 2}
