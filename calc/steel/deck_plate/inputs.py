from calc.core import Length, Stress, _, choice, quantity
from calc.steel.decks import deflection_field, imposed_field, load_factor_field
from calc.steel.grades import grade_field, yield_strength_field
from calc.steel.norms import norm_field, service_factor_field
from calc.steel.welds import WeldInputs

SCHEMES = {
    "hinged": _("hinged, immovable edges"),
    "clamped": _("clamped, immovable edges"),
    "averaged": _("plastic hinges at the edges: the mean of hinged and clamped"),
    "sliding": _("sliding edges: bending alone"),
}
_WITH_THRUST = {"scheme": ("hinged", "clamped", "averaged")}


class PlateInputs(WeldInputs):
    norm: str = norm_field()
    l: Length = quantity(_("Span of the deck"), "mm", min=100, max=3000)
    q_n: Stress = imposed_field()
    steel: str | None = grade_field()
    scheme: str = choice(_("Design scheme of the deck"), SCHEMES, "hinged")
    n_0: float = deflection_field(150)
    t: Length | None = quantity(_("Thickness of the deck"), "mm", None, min=2.5, max=60, role="size")
    k_f: Length | None = quantity(_("Leg of the weld"), "mm", None, min=3, max=20, role="size", only=_WITH_THRUST)
    t_f: Length | None = quantity(
        _("Flange thickness of the beams; as the deck unless given"),
        "mm",
        None,
        min=3,
        max=80,
        role="extra",
        only=_WITH_THRUST,
    )
    gamma_c: float = service_factor_field()
    gamma_f: float | None = load_factor_field()
    R_y: Stress | None = yield_strength_field()

    def validate(self) -> None:
        if self.scheme == "sliding" and (unused := sorted(self.given & set(WeldInputs.fields))):
            raise self.error(unused[0], _("without thrust the edge weld is not calculated"))


EXAMPLE = {"l": "1000 mm", "q_n": "15 kPa", "steel": "С245"}
