from calc.core import Area, Force, Inputs, Length, Moment, Stress, _, choice, number, quantity, table
from calc.steel.footing import FootingInputs, column_field
from calc.steel.grades import grade_names
from calc.steel.i_sections import IDimensions, catalogue_field
from calc.steel.norms import norm_field
from calc.steel.welds import WeldInputs

METHODS = {
    "fields": _("the whole plate bears; its fields set the thickness"),
    "effective-area": _("only the area that the plate's thickness can load bears"),
}


def bolt_steels() -> list[str]:
    return list(dict.fromkeys(row["steel"] for row in table("steel/anchor_bolts").rows))


class _Column(Inputs):
    norm: str = norm_field()
    N: Force = quantity(_("Design compressive force"), "kN", max=1e5)
    M: Moment = quantity(_("Moment in the plane of the web"), "kN*m", "0 kN*m", min=-1e5, max=1e5)
    N_a: Force | None = quantity(
        _("Force in a second combination, for the bolts; uplift is negative"), "kN", None, min=-1e5, max=1e5
    )
    M_a: Moment | None = quantity(
        _("Moment in the second combination; 0 unless given"), "kN*m", None, min=-1e5, max=1e5
    )
    section: str | IDimensions = column_field()
    catalogue: str | None = catalogue_field()
    method: str | None = choice(_("How the plate is designed; by its fields if they pass, unless given"), METHODS, None)


class MomentBaseInputs(_Column, FootingInputs, WeldInputs):
    bolt_steel: str = choice(_("Steel of the anchor bolts"), bolt_steels, "09Г2С")
    t_tr: Length | None = quantity(_("Thickness of the traverse"), "mm", None, min=4, max=100, role="size")
    h_tr: Length | None = quantity(_("Height of the traverse"), "mm", None, min=50, max=5000, role="size")
    k_f: Length | None = quantity(_("Leg of the welds"), "mm", None, min=3, max=40, role="size")
    d_bolt: Length | None = quantity(_("Diameter of the anchor bolts"), "mm", None, min=10, max=140, role="size")
    b_ap: Length | None = quantity(_("Width of the anchor plate"), "mm", None, min=30, max=1000, role="size")
    t_ap: Length | None = quantity(_("Thickness of the anchor plate"), "mm", None, min=4, max=300, role="size")
    n_bolts: int = choice(_("Bolts on each side, under one anchor plate"), (1, 2, 4), 2, role="extra")
    c_bolt: Length = quantity(
        _("From the end of the plate out to the bolts"), "mm", "100 mm", min=10, max=1000, role="extra"
    )
    e_bolt: Length | None = quantity(
        _("From a bolt to the face of the traverse; room for the nut unless given"),
        "mm",
        None,
        min=10,
        max=1000,
        role="extra",
    )
    steel_tr: str | None = choice(
        _("Steel of the traverses and anchor plates; that of the base unless given"), grade_names, None, role="extra"
    )
    gamma_c_tr: float = number(
        _("Service factor of the traverses, welds and anchor plates"), 1.0, min=0.5, max=1.2, role="extra"
    )
    R_y_tr: Stress | None = quantity(
        _("Design yield strength of the traverses"), "MPa", None, min=100, max=700, role="override"
    )
    R_y_ap: Stress | None = quantity(
        _("Design yield strength of the anchor plates"), "MPa", None, min=100, max=700, role="override"
    )
    A_bn: Area | None = quantity(_("Net area of an anchor bolt"), "cm**2", None, min=0.3, max=160, role="override")
    R_ba: Stress | None = quantity(
        _("Design strength of the anchor bolts"), "MPa", None, min=100, max=800, role="override"
    )
    d_hole: Length | None = quantity(_("Hole in the anchor plate"), "mm", None, min=10, max=200, role="override")

    def validate(self) -> None:
        super().validate()
        if self.M_a is not None:
            self.need("N_a")
        if self.A_bn is not None or self.d_hole is not None:
            self.need("d_bolt")
        if self.n_bolts == 1 and self.e_bolt is not None:
            raise self.error("e_bolt", _("a single bolt stands midway between the traverses"))
        for key in ("R_y_tr", "R_y_ap"):
            if not (self.steel or self.steel_tr) and getattr(self, key) is None:
                raise self.error(key, _("give the steel, or this strength"))

    @property
    def parts_steel(self) -> tuple[str | None, str]:
        """The grade of the traverses and anchor plates, and the input that gives it."""
        return (self.steel_tr, "steel_tr") if self.steel_tr else (self.steel, "steel")


EXAMPLE = {
    "N": "1200 kN", "M": "320 kN*m", "N_a": "300 kN", "M_a": "280 kN*m", "section": "50Ш2", "concrete": "B15",
    "steel": "С355",
}  # fmt: skip
