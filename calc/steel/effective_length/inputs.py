from calc.core import Force, Inputs, Length, _, at_most, choice, number, quantity
from calc.steel.norms import norm_field

TOPS = {
    "free": _("free: one span, pinned girder"),
    "sliding": _("sways but cannot turn: one span, rigid girder"),
    "pinned": _("pinned, no sway: two or more spans, pinned girders"),
    "fixed": _("clamped, no sway: two or more spans, rigid girders"),
}


class LengthInputs(Inputs):
    norm: str = norm_field()
    H_lower: Length = quantity(_("Height of the lower part of the column"), "m", min=0.5, max=100, symbol="l_1")
    H_upper: Length = quantity(_("Height of the upper part of the column"), "m", min=0.5, max=100, symbol="l_2")
    I_ratio: float = number(
        _("Moment of inertia of the lower part over that of the upper"), min=0.2, max=200, symbol="k_I"
    )
    N_lower: Force = quantity(_("Greatest compression in the lower part"), "kN", min=0.1, max=1e6, symbol="N_1")
    N_upper: Force = quantity(_("Greatest compression in the upper part"), "kN", min=0.1, max=1e6, symbol="N_2")
    top: str = choice(_("Top of the column"), TOPS, "free")
    h_cb: Length = quantity(_("Height of the brake structure above the step"), "m", "0 m", min=0, max=10)
    struts: float = number(
        _("Number of evenly spaced struts that hold the lower part out of the plane"),
        0,
        min=0,
        max=10,
        whole=True,
        role="extra",
        symbol="n_s",
    )

    def validate(self) -> None:
        if not at_most(self.N_upper, self.N_lower):
            raise self.error("N_lower", _("the lower part carries the upper, so its force cannot be the smaller"))
        if at_most(self.H_upper, self.h_cb):
            raise self.error("h_cb", _("the brake structure must lie below the top of the column"))


EXAMPLE = {
    "H_lower": "13.2 m",
    "H_upper": "5.8 m",
    "I_ratio": 7,
    "N_lower": "1975 kN",
    "N_upper": "997 kN",
    "h_cb": "1.67 m",
}
