from calc.core import Angle, Length, Stress, _, at_most, choice, flag, number, quantity
from calc.loads.factors import importance_field
from calc.loads.snow import snow_region_field
from calc.steel import biaxial_members as members
from calc.steel.beam_sections import beam_section_field, beam_series_field
from calc.steel.grades import grade_field, yield_strength_field
from calc.steel.i_sections import IDimensions, catalogue_field
from calc.steel.norms import norm_field, service_factor_field

DECKS = {
    "holds": _("holds the top flange against buckling"),
    "diaphragm": _("holds the flange and takes the load along the slope"),
    "loose": _("does not hold the purlin"),
}


class PurlinInputs(members.MemberInputs):
    norm: str = norm_field()
    l: Length = quantity(_("Span"), "m", min=1, max=18)
    spacing: Length = quantity(_("Spacing of the purlins in plan"), "m", min=0.3, max=6, symbol="a")
    alpha: Angle = quantity(_("Slope of the roof"), "deg", "0 deg", min=0, max=60)
    g_n: Stress = quantity(_("Characteristic dead load on the roof's surface"), "kPa", min=0.01, max=20)
    g: Stress | None = quantity(
        _("Its design value; 1.3 times as much unless given"), "kPa", None, max=30, symbol="g_d"
    )
    self_weight: bool | None = flag(_("Add the purlin's weight; added unless the design dead load is given"), None)
    snow_region: str | None = snow_region_field()
    w_n: Stress | None = quantity(
        _("Characteristic wind suction on the roof; not checked unless given"), "kPa", None, min=0, max=20
    )
    steel: str | None = grade_field()
    deck: str = choice(_("The roof deck"), DECKS, "holds")
    sag_rods: int = members.sag_rods_field()
    n: float | None = members.hung_field()
    plastic: bool = flag(_("Use the plastic reserve"))
    shape: str | None = members.member_shape_field()
    section: str | IDimensions | None = beam_section_field()
    d: Length | None = members.rod_diameter_field()
    l_ef: Length | None = quantity(
        _("Distance between the restraints of both flanges; the span unless given"),
        "m",
        None,
        min=0.3,
        max=18,
        role="extra",
    )
    n_0: float | None = number(_("Span over the limit deflection"), None, min=50, max=1000, role="override")
    catalogue: str | None = catalogue_field()
    series: str | None = beam_series_field()
    gamma_n: float = importance_field()
    gamma_c: float = service_factor_field()
    S_0: Stress | None = quantity(
        _("Characteristic weight of snow on the ground"), "kPa", None, min=0, max=20, role="override"
    )
    mu: float | None = number(_("Shape factor of the roof for snow"), None, min=0, max=6, role="override")
    c_x: float | None = number(_("Plastic factor about the strong axis"), None, min=1, max=1.2, role="override")
    c_y: float | None = number(_("Plastic factor about the weak axis"), None, min=1, max=1.6, role="override")
    R_y: Stress | None = yield_strength_field()

    @property
    def adds_own_weight(self) -> bool:
        return self.g is None if self.self_weight is None else self.self_weight

    @property
    def may_yield(self) -> bool:
        return self.plastic or self.c_x is not None or self.c_y is not None

    def validate(self) -> None:
        super().validate()
        self.exclude("S_0", "snow_region")
        if self.g is not None and not at_most(self.g_n, self.g):
            raise self.error("g", _("the design load cannot be less than the characteristic one"))
        if self.may_yield and self.deck == "loose":
            raise self.error("deck", _("a purlin may yield only where the deck holds it"))
        if self.sag_rods and self.deck == "diaphragm":
            raise self.error("sag_rods", _("the deck already takes the load along the slope; clear the sag rods"))
        if self.l_ef is not None and self.deck != "loose" and self.w_n is None:
            raise self.error("l_ef", _("the restraints matter only with a loose deck or with wind suction"))


EXAMPLE = {
    "l": "6 m",
    "spacing": "1.5 m",
    "alpha": "10 deg",
    "g_n": "0.55 kPa",
    "snow_region": "III",
    "sag_rods": 1,
    "n": 6,
    "steel": "С245",
}
