from calc.core import Force, Length, Stress, _, choice, number, quantity, words
from calc.loads.factors import importance_field
from calc.loads.strut import ENDS
from calc.steel.buckling import CURVES
from calc.steel.channels import CHANNEL_SERIES, channels
from calc.steel.grades import grade_field, grade_names, yield_strength_field
from calc.steel.lengths import MEMBERS, uses_length, validate_lengths
from calc.steel.norms import norm_field, service_factor_field
from calc.steel.welds import WeldInputs

JOINTS = {"battens": _("with battens"), "closed": _("closed, welded toe to toe")}
FLANGES = {"in": _("flanges inwards"), "out": _("flanges outwards")}
_BATTENED = {"joint": ("battens",)}


class BattenedInputs(WeldInputs):
    norm: str = norm_field()
    N: Force = quantity(_("Design compressive force"), "kN", max=1e6)
    l: Length | None = quantity(_("Length of the column"), "m", None, min=0.05, max=200)
    ends: str | None = choice(_("End conditions"), ENDS, None)
    steel: str | None = grade_field()
    joint: str = choice(_("How the channels are joined"), JOINTS, "battens")
    flanges: str = choice(_("Position of the channels"), FLANGES, "in", only=_BATTENED)
    section: str | None = words(_("Channel"), None, role="size", suggestions=lambda: [each.name for each in channels()])
    b: Length = quantity(_("Overall width of the column"), "mm", None, min=50, max=3000, role="size", only=_BATTENED)
    l_clear: Length = quantity(
        _("Clear distance between the battens"), "mm", None, symbol="l_0", min=50, max=5000, role="size", only=_BATTENED
    )
    h_s: Length = quantity(_("Height of a batten"), "mm", None, min=50, max=2000, role="size", only=_BATTENED)
    t_s: Length = quantity(_("Thickness of a batten"), "mm", None, min=4, max=40, role="size", only=_BATTENED)
    k_f: Length = quantity(_("Leg of the weld"), "mm", None, min=3, max=30, role="size", only=_BATTENED)
    mu: float | None = number(
        _("Effective length factor, in place of the end conditions"), None, min=0.3, max=10, role="extra"
    )
    l_ef_x: Length | None = quantity(
        _("Effective length about the material axis"), "m", None, min=0.05, max=200, role="extra"
    )
    l_ef_y: Length | None = quantity(
        _("Effective length about the free axis"), "m", None, min=0.05, max=200, role="extra"
    )
    member: str = choice(_("Kind of member, for the limit slenderness"), MEMBERS, "main", role="extra")
    series: str | None = choice(_("Series to select from; У unless given"), CHANNEL_SERIES, None, role="extra")
    batten_steel: str | None = choice(
        _("Steel of the battens; the column's unless given"), grade_names, None, role="extra", only=_BATTENED
    )
    gamma_n: float = importance_field()
    gamma_c: float = service_factor_field()
    R_y: Stress | None = yield_strength_field()
    curve: str | None = choice(_("Section type for the buckling curve"), list(CURVES), None, role="override")

    def validate(self) -> None:
        validate_lengths(self)
        if not uses_length(self):
            self.exclude("ends", "l_ef_x")
            self.exclude("mu", "l_ef_x")
        if self.curve and self.norm == "SNiP":
            raise self.error("curve", _("this norm has one buckling curve for all sections"))
        for key in WeldInputs.fields if self.joint == "closed" else ():
            if getattr(self, key) != getattr(WeldInputs.read({}), key):
                raise self.error(key, _("applies only with {cases}", cases="joint = battens"))


EXAMPLE = {"N": "1200 kN", "l": "7 m", "ends": "pinned-pinned", "steel": "С245"}
