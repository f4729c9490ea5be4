from calc.core import Force, Inputs, Length, Stress, _, at_most, choice, in_unit, norm_choice, number, quantity
from calc.loads.factors import importance_field
from calc.masonry.norms import SNIP_MASONRY, SP15
from calc.masonry.strengths import brick_field, masonry_field, mortar_field

ENDS = {
    "pinned-pinned": _("pinned at both ends"),
    "precast-floors": _("between precast floors built into the masonry"),
    "cast-floors": _("between cast floors that bear on four sides"),
    "multi-span": _("fixed foot, elastic head, in a building of several spans"),
    "single-span": _("fixed foot, elastic head, in a building of one span"),
    "fixed-free": _("fixed foot, free head"),
}
LENGTH_FACTORS = {
    "pinned-pinned": 1.0, "precast-floors": 0.9, "cast-floors": 0.8, "multi-span": 1.25, "single-span": 1.5,
    "fixed-free": 2.0,
}  # fmt: skip
REINFORCEMENT = {"none": _("plain masonry"), "mesh": _("meshes in the bed joints")}
MORTAR_KINDS = {
    "mixed": _("cement with lime or clay"),
    "plasticised": _("cement with an organic plasticiser"),
    "stiff": _("stiff cement or young lime mortar"),
    "light": _("light mortar"),
}
_MESH = {"reinforcement": ("mesh",)}


class PierInputs(Inputs):
    norm: str = norm_choice(SP15.name, SNIP_MASONRY.name)
    N: Force = quantity(_("Design compressive force"), "kN", max=1e5)
    N_l: Force | None = quantity(_("Long-term part of the force; all of it unless given"), "kN", None, min=0, max=1e5)
    l: Length = quantity(_("Height of the pier"), "m", min=0.2, max=50)
    ends: str | None = choice(_("End conditions; pinned unless given"), ENDS, None)
    masonry: str = masonry_field()
    brick: str = brick_field()
    mortar: str = mortar_field()
    reinforcement: str = choice(_("Reinforcement of the masonry"), REINFORCEMENT, "none")
    b: Length | None = quantity(_("Side of the pier along x"), "mm", None, min=120, max=3000, role="size")
    h: Length | None = quantity(_("Side of the pier along y"), "mm", None, min=120, max=3000, role="size")
    d_s: Length | None = quantity(_("Diameter of the mesh wire"), "mm", None, min=3, max=6, role="size", only=_MESH)
    c: Length | None = quantity(_("Side of a mesh cell"), "mm", None, min=10, max=300, role="size", only=_MESH)
    n_courses: float | None = number(
        _("Courses from one mesh to the next"), None, whole=True, max=20, role="size", only=_MESH, symbol="n"
    )
    mu: float | None = number(
        _("Effective length factor, in place of the end conditions"), None, min=0.75, max=5, role="extra", symbol="mu_0"
    )
    mortar_kind: str = choice(_("Kind of mortar"), MORTAR_KINDS, "mixed", role="extra")
    k_R: float | None = number(
        _("Further factors on the strength: hollow brick, winter work"), None, min=0.3, max=1.2, role="extra"
    )
    h_course: Length | None = quantity(
        _("Height of a course; 77 mm for brick and 150 mm for stone unless given"),
        "mm", None, min=50, max=150, role="extra", only=_MESH,
    )  # fmt: skip
    voids: float | None = number(
        _("Voids, %; up to 20 in brick and over 30 in stone unless given"),
        None,
        min=0,
        max=60,
        role="extra",
        only=_MESH | {"norm": ("SP",)},
        symbol="",
    )
    gamma_n: float = importance_field()
    R: Stress | None = quantity(
        _("Design compressive strength of the masonry, before its factors"),
        "MPa",
        None,
        min=0.1,
        max=10,
        role="override",
    )
    alpha: float | None = number(_("Elastic characteristic of the masonry"), None, min=100, max=1500, role="override")

    def validate(self) -> None:
        if self.N_l is not None and not at_most(self.N_l, self.N):
            raise self.error("N_l", _("the long-term part cannot exceed the whole force, {N}", N=self.N))
        if self.d_s is not None and round(in_unit(self.d_s, "mm"), 6) not in (3, 4, 5, 6):
            raise self.error("d_s", _("meshes are made of wire of 3, 4 or 5 mm, or of 6 mm bars"))
        if self.ends and self.mu is not None and self.mu != LENGTH_FACTORS[self.ends]:
            raise self.error(
                "mu", _("these end conditions give {mu}; clear either ends or mu", mu=LENGTH_FACTORS[self.ends])
            )


EXAMPLE = {"N": "540 kN", "l": "3.6 m", "ends": "pinned-pinned", "brick": "М100", "mortar": "М75"}
