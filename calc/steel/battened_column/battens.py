"""The battens and their welds, under the notional shear."""

from dataclasses import dataclass

from calc.core import Force, Length, Moment, Solution, Stress, _, formula, sqrt
from calc.loads.statics import rectangle_bending, rectangle_shear
from calc.steel.battened_column.inputs import BattenedInputs
from calc.steel.bending import BENDING, SHEAR
from calc.steel.built_up import notional_shear
from calc.steel.channels import Channel
from calc.steel.grades import Steel, resistance, shear_strength, strengths
from calc.steel.norms import SNIP, SP16, E
from calc.steel.welds import WELD_ENDS, check_leg, effective_weld_length, fillet_weld

FORCES = (SP16("7.2.8"), SNIP("5.9"))
WELD = (SP16("14.1.19"), SNIP("11.5"))


@dataclass(frozen=True)
class Layout:
    b: Length
    l_clear: Length
    h_s: Length
    t_s: Length
    k_f: Length


@formula("l_b", "mm")
def batten_pitch(l_clear: Length, h_s: Length) -> Length:
    """Pitch of the battens."""
    return l_clear + h_s


@formula("F_s", "kN", clause=FORCES)
def batten_shear(Q_fic: Force, l_b: Length, c: Length) -> Force:
    """Shear and moment in a batten; each of the two faces takes half of $Q_fic$."""
    return Q_fic * l_b / (2 * c)


@formula("M_s", "kN*m")
def batten_moment(Q_fic: Force, l_b: Length) -> Moment:
    return Q_fic * l_b / 4


@formula("tau", "MPa")
def weld_resultant(M_s: Moment, beta: float, k_f: Length, l_w: Length, F_s: Force) -> Stress:
    return sqrt((6 * M_s / l_w) ** 2 + F_s**2) / (beta * k_f * l_w)


def check_battens(
    s: Solution, i: BattenedInputs, section: Channel, steel: Steel, layout: Layout, N: Force, phi: float, c: Length
) -> None:
    h_s, t_s, l_b = layout.h_s, layout.t_s, batten_pitch(layout.l_clear, layout.h_s)
    Q_fic = s.step(notional_shear, E, steel.R_y, N, phi)
    F_s, M_s = s.step(batten_shear, Q_fic, l_b, c), s.step(batten_moment, Q_fic, l_b)
    own = strengths(s, i.batten_steel or i.steel, "plate", t_s, None if i.batten_steel else i.R_y, "batten_steel")
    advice = _("Take higher or thicker battens.")
    stress, limit = rectangle_bending.at(M_s, t_s, h_s), resistance.at(own.R_y, i.gamma_c)
    s.check("batten_bending", _("batten in bending"), stress, limit, clause=BENDING, advice=advice)
    stress, limit = rectangle_shear.at(F_s, t_s, h_s), resistance.at(s.step(shear_strength, own.R_y), i.gamma_c)
    s.check("batten_shear", _("batten in shear"), stress, limit, clause=SHEAR, advice=advice)

    k_f, title = s.adopt("k_f", _("Leg of the weld"), i.k_f, layout.k_f), _("welds of the battens")
    weld = fillet_weld(s, i, k_f, steel, own)
    check_leg(s, "weld", title, weld, t_s, section.t_f, steel)
    caption = _("Effective length of the weld along the end of a batten")
    l_w = s.step(effective_weld_length, h_s, WELD_ENDS, title=caption)
    advice = _("Take higher battens or a larger leg.")
    for suffix, caption, beta, R in (
        ("metal", _("{welds}, by the weld metal", welds=title), weld.beta_f, weld.R_wf),
        ("boundary", _("{welds}, by the fusion boundary", welds=title), weld.beta_z, weld.R_wz),
    ):
        stress = weld_resultant.at(M_s, beta, k_f, l_w, F_s)
        s.check(f"weld_{suffix}", caption, stress, resistance.at(R, i.gamma_c), clause=WELD, advice=advice)
    s.publish(Q_fic=Q_fic, F_s=F_s, M_s=M_s, k_f=k_f)
