from calc.core import Length, Stress, _, choice, quantity, words
from calc.steel.decks import deflection_field, imposed_field, load_factor_field
from calc.steel.grades import grade_field, grade_names, yield_strength_field
from calc.steel.i_sections import catalogue_field
from calc.steel.norms import norm_field, service_factor_field
from calc.steel.welds import WeldInputs

RIBS = {
    "flat": _("flat bar on edge"),
    "angle": _("angle welded by its toe"),
    "I": _("rolled I-section"),
    "channel": _("rolled channel"),
}
SHARES = {
    "trapezoid": _("trapezoid: the deck rests on the beams too"),
    "strip": _("full strip: the deck rests on the ribs alone"),
}


class RibInputs(WeldInputs):
    norm: str = norm_field()
    l: Length = quantity(_("Span of the rib"), "m", min=0.3, max=18)
    a: Length = quantity(_("Spacing of the ribs"), "m", min=0.1, max=3)
    q_n: Stress = imposed_field()
    t: Length = quantity(_("Thickness of the deck"), "mm", min=2.5, max=60)
    steel: str | None = grade_field()
    rib: str = choice(_("Kind of rib"), RIBS, "flat")
    n_0: float = deflection_field(250)
    section: str | None = words(_("Section of the rib, such as 150x10, 90x6, 30Б1 or 16П"), None, role="size")
    k_f: Length | None = quantity(_("Leg of the weld"), "mm", None, min=3, max=20, role="size")
    share: str = choice(_("Tributary area of the rib"), SHARES, "trapezoid", role="extra")
    deck_steel: str | None = choice(
        _("Steel of the deck; that of the rib unless given"), grade_names, None, role="extra"
    )
    catalogue: str | None = catalogue_field()
    gamma_c: float = service_factor_field()
    gamma_f: float | None = load_factor_field()
    R_y: Stress | None = yield_strength_field()

    def validate(self) -> None:
        if self.catalogue and self.rib != "I":
            raise self.error("catalogue", _("applies only with {cases}", cases="rib = I"))


EXAMPLE = {"l": "2.5 m", "a": "1 m", "q_n": "10 kPa", "t": "8 mm", "steel": "С245"}
