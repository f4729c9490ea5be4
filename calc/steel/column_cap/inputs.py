from calc.core import Force, Length, Stress, _, choice, flag, quantity
from calc.steel.column_details import DetailInputs, end_strength_field, leg_field, unevenness_field
from calc.steel.footing import column_field
from calc.steel.i_sections import IDimensions

KINDS = {"ribs": _("on a pair of ribs welded to the web"), "flanges": _("on the flanges of the column")}
_RIBS = {"kind": ("ribs",)}


class CapInputs(DetailInputs):
    kind: str = choice(_("The beams bear"), KINDS, "ribs")
    F: Force = quantity(_("Total design reaction of the beams"), "kN", min=1, max=1e5)
    e: Length = quantity(_("Eccentricity along the web"), "mm", "0 mm", min=0, max=5000)
    section: str | IDimensions = column_field()
    b_bearing: Length | None = quantity(
        _("Width of the beam's bearing stiffener"), "mm", None, min=60, max=3000, symbol="b_sup"
    )
    t_pl: Length | None = quantity(
        _("Thickness of the cap plate with its pad"), "mm", None, min=6, max=300, role="size"
    )
    b_rib: Length | None = quantity(
        _("Width across both ribs and the web"), "mm", None, min=60, max=5000, role="size", only=_RIBS
    )
    t_rib: Length | None = quantity(_("Thickness of the ribs"), "mm", None, min=4, max=100, role="size", only=_RIBS)
    h_rib: Length | None = quantity(_("Height of the ribs"), "mm", None, min=50, max=5000, role="size", only=_RIBS)
    t_ins: Length | None = quantity(
        _("Thickness of the web within the cap"), "mm", None, min=1, max=300, role="size", only=_RIBS
    )
    k_f: Length | None = leg_field(_("Leg of the welds of the ribs to the web"), only=_RIBS)
    k_f_pl: Length | None = leg_field(_("Leg of the welds of the ribs to the plate"), only=_RIBS)
    k_f_c: Length | None = leg_field(_("Leg of the welds of the web to the flanges"), only=_RIBS)
    milled: bool = flag(_("The ribs are milled and bear on the plate"), True, role="extra", only=_RIBS)
    Q: Force = quantity(_("Shear force in the column"), "kN", "0 kN", min=0, max=1e5, role="extra", only=_RIBS)
    F_w: Force | None = quantity(
        _("Further reaction over the web, on the column's axis, if any"), "kN", None, max=1e5, role="extra", only=_RIBS
    )
    b_w: Length | None = quantity(
        _("Length over which that reaction bears"), "mm", None, min=10, max=5000, role="extra", only=_RIBS
    )
    c_rib: Length = quantity(_("Corner cut of a rib"), "mm", "15 mm", min=0, max=100, role="extra", only=_RIBS)
    k: float = unevenness_field()
    R_p: Stress | None = end_strength_field()

    def validate(self) -> None:
        if self.F_w is not None or self.b_w is not None:
            self.need("F_w", "b_w")
        if self.k_f_pl is not None and self.milled:
            raise self.error("k_f_pl", _("milled ribs bear on the plate, and these welds carry nothing"))


EXAMPLE = {"F": "800 kN", "section": "30К1", "steel": "С255", "b_bearing": "280 mm"}
