from calc.concrete.strengths import concrete_field, rebar_field
from calc.core import Inputs, Length, _, choice, norm_choice, quantity
from calc.masonry.strengths import brick_field, masonry_field, mortar_field
from calc.steel.grades import PRODUCTS, Product, grade_field
from calc.timber.service import duration_field, service_class_field
from calc.timber.strengths import FORMS, species_field, timber_grade_field

CONCRETE_TYPES = {"heavy": _("heavy concrete"), "fine-grained": _("fine-grained concrete of group А")}
_DETAILS = {  # the input that names a material, and those that describe it
    "steel": ("steel_form", "t"),
    "timber": ("timber_grade", "timber_form", "b", "h", "service_class", "duration"),
    "concrete": ("concrete_type",),
    "rebar": ("d_s",),
    "brick": ("masonry", "mortar"),
}


class MaterialsInputs(Inputs):
    norm: str = norm_choice(_("the current SP"), _("the older SNiP"))
    steel: str | None = grade_field()
    steel_form: Product = choice(_("Kind of rolled product"), PRODUCTS, "plate")
    t: Length | None = quantity(_("Thickness of the plate or of the shape's flange"), "mm", None, max=300)
    timber: str | None = species_field(None)
    timber_grade: int = timber_grade_field()
    timber_form: str = choice(_("Sawn timber or log"), FORMS, "sawn")
    b: Length | None = quantity(_("Width of the sawn timber"), "mm", None, min=10, max=1000)
    h: Length | None = quantity(_("Depth of the sawn timber"), "mm", None, min=10, max=1000)
    concrete: str | None = concrete_field(None)
    concrete_type: str = choice(_("Kind of concrete"), CONCRETE_TYPES, "heavy")
    rebar: str | None = rebar_field(_("Class of the reinforcement"))
    d_s: Length | None = quantity(
        _("Diameter of the reinforcement; the thickest unless given"), "mm", None, min=3, max=40
    )
    masonry: str = masonry_field()
    brick: str | None = brick_field(None)
    mortar: str | None = mortar_field(None)
    service_class: str | None = service_class_field(role="extra")
    duration: str = duration_field(role="extra")

    def validate(self) -> None:
        for material, details in _DETAILS.items():
            # A form shows the defaults, so a detail left at its default does not ask for its material.
            if any(key in self.given and getattr(self, key) != self.fields[key].default for key in details):
                self.need(material)
        if not self.given & _DETAILS.keys():
            raise self.error("steel", _("name at least one material: steel, timber, concrete, rebar or brick"))
        if self.steel:
            self.need("t")
        if self.brick:
            self.need("mortar")
        for key in ("b", "h"):
            if self.timber_form == "log" and key in self.given:
                raise self.error(key, _("the strength of a log does not depend on its size; clear this input"))
        if self.concrete and self.concrete_type != "heavy" and float(self.concrete[1:]) > 40:
            raise self.error("concrete", _("fine-grained concrete of group А is made up to class B40"))


EXAMPLE = {
    "steel": "С255", "t": "12 mm", "timber": "pine", "b": "100 mm", "h": "200 mm", "concrete": "B25", "rebar": "A500",
    "brick": "М150", "mortar": "М100",
}  # fmt: skip
