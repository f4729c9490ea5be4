from calc.core import Length, Stress, _, flag, number, quantity
from calc.loads.factors import importance_field
from calc.steel import biaxial_members as members
from calc.steel.beam_sections import beam_section_field, beam_series_field
from calc.steel.grades import grade_field, yield_strength_field
from calc.steel.i_sections import IDimensions, catalogue_field
from calc.steel.norms import norm_field, service_factor_field


class GirtInputs(members.MemberInputs):
    norm: str = norm_field()
    l: Length = quantity(_("Span"), "m", min=1, max=18)
    spacing: Length = quantity(_("Height of wall that one girt carries"), "m", min=0.3, max=12, symbol="a")
    w_n: Stress = quantity(_("Characteristic wind load on the wall, pressure or suction"), "kPa", min=0, max=20)
    g_n: Stress = quantity(_("Characteristic weight of the wall; 0 if self-supporting"), "kPa", min=0, max=20)
    steel: str | None = grade_field()
    sag_rods: int = members.sag_rods_field()
    n: float | None = members.hung_field()
    held: bool = flag(_("The cladding holds the outer flange along its length"))
    l_ef: Length | None = quantity(
        _("Distance between the restraints of both flanges; the span unless given"), "m", None, min=0.3, max=18
    )
    shape: str | None = members.member_shape_field()
    section: str | IDimensions | None = beam_section_field()
    d: Length | None = members.rod_diameter_field()
    gamma_f_w: float = number(_("Load factor for the wind"), 1.4, min=1, max=2, role="extra")
    gamma_f_g: float = number(_("Load factor for the wall"), 1.2, min=1, max=2, role="extra")
    n_0: float = number(_("Span over the limit deflection"), 200, min=50, max=1000, role="extra")
    f_u_y: Length | None = quantity(
        _("Limit of the vertical deflection, as over glazing"), "mm", None, min=1, max=200, role="override"
    )
    catalogue: str | None = catalogue_field()
    series: str | None = beam_series_field()
    gamma_n: float = importance_field()
    gamma_c: float = service_factor_field()
    R_y: Stress | None = yield_strength_field()


EXAMPLE = {"l": "6 m", "spacing": "1.8 m", "w_n": "0.4 kPa", "g_n": "0.25 kPa", "sag_rods": 1, "n": 5, "steel": "С245"}
