from calc.core import Force, Inputs, Length, Stress, _, number, quantity
from calc.loads.factors import importance_field
from calc.steel.grades import grade_field, yield_strength_field
from calc.steel.i_sections import IDimensions, catalogue_field, section_field, series_field
from calc.steel.norms import norm_field, service_factor_field


class PostInputs(Inputs):
    norm: str = norm_field()
    l: Length = quantity(_("Height of the post between its supports"), "m", min=1, max=40)
    B: Length = quantity(_("Spacing of the posts"), "m", min=0.5, max=24)
    w_n: Stress = quantity(_("Characteristic wind load on the wall, pressure or suction"), "kPa", min=0, max=20)
    g_n: Stress = quantity(_("Characteristic weight of the wall; 0 if self-supporting"), "kPa", min=0, max=20)
    steel: str | None = grade_field()
    section: str | IDimensions | None = section_field()
    l_ef_y: Length | None = quantity(
        _("Distance between the restraints along the wall; the height unless given"), "m", None, min=0.3, max=40
    )
    a: Length = quantity(_("From the face of the post to the centre of the wall"), "mm", "150 mm", min=0, max=2000)
    n: float = number(_("Number of seats that share the wall's weight"), 1, min=1, max=20, whole=True, role="extra")
    F: Force = quantity(
        _("Further design force along the axis, from above"), "kN", "0 kN", min=0, max=1e5, role="extra"
    )
    gamma_f_w: float = number(_("Load factor for the wind"), 1.4, min=1, max=2, role="extra")
    gamma_f_g: float = number(_("Load factor for the wall"), 1.2, min=1, max=2, role="extra")
    n_0: float = number(_("Height over the limit deflection"), 200, min=50, max=1000, role="extra")
    catalogue: str | None = catalogue_field()
    series: str | None = series_field()
    gamma_n: float = importance_field()
    gamma_c: float = service_factor_field()
    R_y: Stress | None = yield_strength_field()

    def validate(self) -> None:
        if self.catalogue and isinstance(self.section, IDimensions):
            raise self.error("catalogue", _("a section given by its dimensions needs no catalogue"))


EXAMPLE = {"l": "12 m", "B": "6 m", "w_n": "0.35 kPa", "g_n": "0.4 kPa", "l_ef_y": "6 m", "steel": "С245"}
