"""Angles on a gusset: the side welds along the heel and the toe."""

from dataclasses import dataclass

from calc.core import Force, Length, Q, Solution, Text, _, at_most, formula, named, round_up
from calc.steel.angles import AngleSection
from calc.steel.grades import Steel
from calc.steel.welds import (
    BY_BOUNDARY,
    BY_METAL,
    LIMITS,
    WELD_ENDS,
    Weld,
    WeldInputs,
    check_leg_between,
    check_length,
    check_weld_strength,
    effective_weld_length,
    fillet_weld,
    greatest_leg,
    greatest_length,
    least_leg,
    least_length,
    legs_to_try,
    required_length,
    with_leg,
)

LENGTH_MODULE = Q(5, "mm")
_CAPTIONS = {"heel": _("heel weld"), "toe": _("toe weld")}
_HEADINGS = {"heel": _("Weld along the heel"), "toe": _("Weld along the toe")}


@dataclass(frozen=True)
class GivenWeld:
    """What is None is selected."""

    k_f: Length | None = None
    l: Length | None = None


@dataclass(frozen=True)
class SideWeld:
    """One weld of one angle. `l_wf` and `l_wz` are required effective lengths; `l_req` and `l` include the ends."""

    weld: Weld
    k_f: Length
    N: Force
    l_wf: Length
    l_wz: Length
    l_req: Length
    l: Length


@formula("N_heel", "kN")
def heel_force(alpha: float, N: Force, n: float) -> Force:
    """Forces on the heel weld and the toe weld of one angle."""
    return alpha * N / n


@formula("N_toe", "kN")
def toe_force(alpha: float, N: Force, n: float) -> Force:
    return (1 - alpha) * N / n


@formula("k_f_max", "mm")
def greatest_toe_leg(t: Length) -> Length:
    return 0.9 * t


@formula("l_req", "cm")
def full_length(l_wf: Length, l_wz: Length, delta: Length) -> Length:
    """Required length, with an allowance for the ends."""
    return max(l_wf, l_wz) + delta


def heel_share(angle: AngleSection) -> tuple[Text, float]:
    """The usual shares, by the leg that lies on the gusset: the upright one."""
    if angle.is_equal:
        return _("Share of the force on the heel of an equal angle"), 0.7
    if at_most(angle.b, angle.B):
        return _("Share of the force on the heel, with the long leg on the gusset"), 0.65
    return _("Share of the force on the heel, with the short leg on the gusset"), 0.75


def weld_angles(
    s: Solution,
    i: WeldInputs,
    N: Force,
    angle: AngleSection,
    n_angles: float,
    t_g: Length,
    steels: tuple[Steel, ...],
    gamma_c: float,
    heel: GivenWeld | None = None,
    toe: GivenWeld | None = None,
    prefix: str = "",
) -> tuple[SideWeld, SideWeld]:
    """Size and check the heel and the toe weld. `N` is the member's force, positive; check ids start with `prefix`.

    A leg that is not given is the smallest whose weld stays within the greatest length, or fits a given length.
    """
    title, share = heel_share(angle)
    alpha = s.state(title, alpha=share)
    forces = {"heel": s.step(heel_force, alpha, N, n_angles), "toe": s.step(toe_force, alpha, N, n_angles, title="")}
    given = {"heel": heel or GivenWeld(), "toe": toe or GivenWeld()}
    thinner, thicker = (angle.t, t_g) if at_most(angle.t, t_g) else (t_g, angle.t)
    strongest = max(steels, key=lambda steel: steel.R_y.magnitude)

    weld = fillet_weld(Solution(s.norm), i, Q(4, "mm"), *steels)
    least = least_leg(s, weld.process, thinner, thicker, strongest)
    by_thinner, by_toe = greatest_leg.at(thinner), greatest_toe_leg.at(angle.t)
    limits = {"heel": by_thinner, "toe": by_toe if at_most(by_toe.value, by_thinner.value) else by_thinner}
    legs = {
        side: _leg(i, weld, forces[side], given[side], legs_to_try(least, limits[side].value), gamma_c)
        for side in forces
    }
    weld = fillet_weld(s, i, legs["heel"], *steels)

    sides = []
    for side, caption in _CAPTIONS.items():
        s.heading(_HEADINGS[side], 2)
        k_f = s.adopt(f"k_f_{side}", _("Leg of the weld"), given[side].k_f, legs[side])
        # СНиП has no limit of its own for a rounded edge.
        limit = by_thinner if s.norm == "SNiP" else limits[side]
        check_leg_between(s, prefix + side, caption, k_f, least, limit)
        counted = _leg_on_toe(s, k_f, angle.t) if side == "toe" else k_f
        weld = with_leg(s, i, weld, counted)
        sides.append(_side_weld(s, side, prefix + side, weld, k_f, forces[side], given[side].l, gamma_c))
    return sides[0], sides[1]


def _leg(i: WeldInputs, weld: Weld, N: Force, given: GivenWeld, legs: list[Length], gamma_c: float) -> Length:
    if given.k_f is not None:
        return given.k_f
    for k_f in legs:
        trial = with_leg(Solution(), i, weld, k_f)
        l_wf = required_length(N, trial.beta_f, k_f, trial.R_wf, gamma_c)
        l_req = full_length(l_wf, required_length(N, trial.beta_z, k_f, trial.R_wz, gamma_c), WELD_ENDS)
        l = round_up(l_req, LENGTH_MODULE) if given.l is None else given.l
        if at_most(l_req, l) and at_most(effective_weld_length(l, WELD_ENDS), greatest_length(trial.beta_f, k_f)):
            return k_f
    return legs[-1]


def _leg_on_toe(s: Solution, k_f: Length, t: Length) -> Length:
    """The leg that counts for strength: the toe has no room for more than its thickness."""
    if s.norm == "SNiP" and not at_most(k_f, greatest_toe_leg(t)):
        s.warn(
            _(
                "A leg of {k_f} is hard to lay on a rounded toe {t} thick: SP 16 allows 0.9 of the thickness. "
                "A thicker angle or a thinner gusset is better.",
                k_f=named(None, k_f),
                t=named(None, t),
            )
        )
    if at_most(k_f, t):
        return k_f
    return s.state(_("The leg counted for strength is no more than the thickness of the edge"), k_f=t)


def _side_weld(
    s: Solution, side: str, id: str, weld: Weld, k_f: Length, N: Force, given: Length | None, gamma_c: float
) -> SideWeld:
    l_wf, l_wz = (
        s.step(required_length, N, beta, weld.k_f, R, gamma_c, name=name, title=title, clause=clause)
        for name, title, beta, R, clause in (
            ("l_wf", _("Effective length needed by the weld metal"), weld.beta_f, weld.R_wf, BY_METAL),
            ("l_wz", _("Effective length needed by the fusion boundary"), weld.beta_z, weld.R_wz, BY_BOUNDARY),
        )
    )
    l_req = s.step(full_length, l_wf, l_wz, WELD_ENDS, name=f"l_{side}_req")
    shortest = full_length(least_length(weld.k_f), l_wz, WELD_ENDS)
    if given is None and not at_most(shortest, l_req):
        s.say(_("The least length of a weld governs."), LIMITS)
    selected = round_up(l_req if at_most(shortest, l_req) else shortest, LENGTH_MODULE)
    l = s.adopt(f"l_{side}", _("Length of the weld"), given, selected)
    l_w = s.step(effective_weld_length, l, WELD_ENDS)
    check_weld_strength(s, id, _CAPTIONS[side], N, l_w, weld, gamma_c, _("Lengthen the weld or take a larger leg."))
    check_length(s, id, _CAPTIONS[side], weld, l_w)
    return SideWeld(weld, k_f, N, l_wf, l_wz, l_req, l)
