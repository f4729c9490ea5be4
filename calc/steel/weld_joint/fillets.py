"""Plates joined by fillet welds: a lap joint and a tee joint."""

from bisect import bisect_left
from collections.abc import Callable
from math import ceil, floor

from calc.core import Force, Length, LineLoad, Moment, Q, Solution, _, at_most, formula, in_unit
from calc.steel.angle_welds import LENGTH_MODULE
from calc.steel.grades import Steel, resistance
from calc.steel.joined_parts import acts
from calc.steel.weld_joint.figures import draw_lap, draw_tee
from calc.steel.weld_joint.gusset import gusset_steel
from calc.steel.weld_joint.inputs import LAP_WELDS, JointInputs
from calc.steel.weld_joint.weld_group import lap_flow, tee_flow
from calc.steel.weld_lines import COMBINED, throat_stress
from calc.steel.welds import (
    BY_BOUNDARY,
    BY_METAL,
    LIMITS,
    WELD_ENDS,
    Weld,
    check_leg_between,
    check_length,
    fillet_weld,
    greatest_leg,
    greatest_length,
    least_leg,
    least_length,
    legs_to_try,
    with_leg,
)

_WELDS = _("fillet welds")
_LONGEST_LAP = 1000  # mm, for selection where only end welds carry the force


@formula("l_min", "mm")
def least_lap(t: Length) -> Length:
    return 5 * t


def tee_joint(s: Solution, i: JointInputs, t: Length, steel: Steel, N: Force, Q: Force, M: Moment) -> None:
    s.heading(_("Fillet welds"))
    l_w, q = tee_flow(s, i.b, N, Q, M)
    weld = _weld(s, i, t, steel, None, lambda trial: _holds(q, trial, i.gamma_c))
    _check_stress(s, i, q, weld)
    _check_least_length(s, "weld", weld, l_w)
    s.figure(_("The tee joint with its welds"), draw_tee, i, t, weld.k_f, N, Q, M)
    s.conclude(_("A plate {t} thick, welded on both sides with a leg of {k_f}.", t=t, k_f=weld.k_f))
    s.not_checked(_("The supporting part, and its tearing through the thickness."))
    s.publish(l_w=l_w)


def lap_joint(
    s: Solution,
    i: JointInputs,
    t: Length,
    steel: Steel,
    N: Force,
    Q: Force,
    M: Moment,
    plate_holds: Callable[[Length], bool] = lambda lap: True,
) -> None:
    """A larger leg is taken if only its shorter lap lets the plate hold."""
    s.heading(_("Fillet welds"))
    thinner = t if at_most(t, i.t_gusset) else i.t_gusset

    def holds(weld: Weld, l: Length) -> bool:
        return _holds(lap_flow(Solution(), i.welds, i.b, l, N, Q, M)[1], weld, i.gamma_c)

    def laps(weld: Weld) -> list[Length]:
        return _laps(i, weld, thinner) if i.l is None else [i.l]

    def shortest(weld: Weld) -> Length:
        options = laps(weld)
        return options[bisect_left(options, True, hi=len(options) - 1, key=lambda l: holds(weld, l))]

    def is_enough(weld: Weld) -> bool:
        l = shortest(weld)
        return (i.welds == "end" or in_unit(l, "mm") <= _longest_side(weld)) and holds(weld, l) and plate_holds(l)

    weld = _weld(s, i, t, steel, t, is_enough)
    l = s.adopt("l", _("Length of the lap"), i.l, shortest(weld))
    l_w, q = lap_flow(s, i.welds, i.b, l, N, Q, M)
    _check_stress(s, i, q, weld)
    if i.welds == "end":
        _check_least_length(s, "weld", weld, l_w)
    else:
        check_length(s, "weld", _("side welds"), weld, l_w)
    if i.welds == "side-and-end":
        _check_least_length(s, "end_weld", weld, _less_ends(i.b))
    advice = _("Lengthen the lap.")
    s.check("lap", _("least lap"), least_lap.at(thinner), l, clause=LIMITS, advice=advice, detailing=True)
    s.figure(_("The lap joint with its welds"), draw_lap, i, t, weld.k_f, l, N, Q, M)
    s.conclude(
        _(
            "A plate {t} thick, lapped by {l}; {welds} with a leg of {k_f}.",
            t=t,
            l=l,
            welds=LAP_WELDS[i.welds],
            k_f=weld.k_f,
        )
    )
    s.not_checked(_("The strength of the supporting part."))
    s.publish(l=l, l_w=l_w)


def _less_ends(l: Length) -> Length:
    return Q(in_unit(l, "cm") - in_unit(WELD_ENDS, "cm"), "cm", "b_w")


def _longest_side(weld: Weld) -> float:
    return round(in_unit(greatest_length(weld.beta_f, weld.k_f), "mm") + in_unit(WELD_ENDS, "mm"), 6)


def _laps(i: JointInputs, weld: Weld, thinner: Length) -> list[Length]:
    """The laps that the limits allow, shortest first; where they conflict, the shortest alone."""
    step, low, high = in_unit(LENGTH_MODULE, "mm"), in_unit(least_lap(thinner), "mm"), float(_LONGEST_LAP)
    if i.welds != "end":
        low, high = max(low, in_unit(least_length(weld.k_f), "mm") + in_unit(WELD_ENDS, "mm")), _longest_side(weld)
    first = ceil(round(low / step, 6))
    return [Q(count * step, "mm", "l") for count in range(first, max(floor(high / step), first) + 1)]


def _weld(
    s: Solution, i: JointInputs, t: Length, steel: Steel, edge: Length | None, is_enough: Callable[[Weld], bool]
) -> Weld:
    """Adopt the smallest leg that is enough. A weld laid against an `edge` has no room for a leg above it."""
    steels = (steel, *gusset_steel(s, i))
    thinner, thicker = (t, i.t_gusset) if at_most(t, i.t_gusset) else (i.t_gusset, t)
    sample = fillet_weld(Solution(s.norm), i, Q(4, "mm"), *steels)
    least = least_leg(s, sample.process, thinner, thicker, max(steels, key=lambda each: each.R_y.magnitude))
    limit = greatest_leg.at(thinner)
    selected = i.k_f
    if selected is None:
        s.say(_("The smallest leg that passes is taken, from 4 mm where the limits allow."))
        legs = legs_to_try(least, edge if edge is not None and at_most(edge, limit.value) else limit.value)
        selected = next((leg for leg in legs if is_enough(with_leg(Solution(), i, sample, leg))), legs[-1])
    k_f = s.adopt("k_f", _("Leg of the weld"), i.k_f, selected)
    check_leg_between(s, "weld", _WELDS, k_f, least, limit)
    if edge is not None:
        caption, advice = _("the leg fits on the plate's edge"), _("Take a smaller leg or a thicker part.")
        s.check("weld_edge", caption, k_f, edge, advice=advice, detailing=True)
    return fillet_weld(s, i, k_f, *steels)


def _holds(q: LineLoad, weld: Weld, gamma_c: float) -> bool:
    sections = ((weld.beta_f, weld.R_wf), (weld.beta_z, weld.R_wz))
    return all(at_most(throat_stress(q, beta, weld.k_f), resistance(R, gamma_c)) for beta, R in sections)


def _check_stress(s: Solution, i: JointInputs, q: LineLoad, weld: Weld) -> None:
    advice, is_combined = _("Lengthen the weld or take a larger leg."), acts(i.M) or (acts(i.N) and acts(i.Q))
    for id, caption, beta, R, clause in (
        ("weld_metal", _("{welds}, by the weld metal", welds=_WELDS), weld.beta_f, weld.R_wf, BY_METAL),
        ("weld_boundary", _("{welds}, by the fusion boundary", welds=_WELDS), weld.beta_z, weld.R_wz, BY_BOUNDARY),
    ):
        stress, limit = throat_stress.at(q, beta, weld.k_f), resistance.at(R, i.gamma_c)
        s.check(id, caption, stress, limit, clause=COMBINED if is_combined else clause, advice=advice)
    tau_f, tau_z = (throat_stress(q, beta, weld.k_f) for beta in (weld.beta_f, weld.beta_z))
    s.publish(k_f=weld.k_f, R_wf=weld.R_wf, R_wz=weld.R_wz, q=q, tau_f=tau_f, tau_z=tau_z)


def _check_least_length(s: Solution, id: str, weld: Weld, l_w: Length) -> None:
    caption = _("{welds}, least length", welds=_("end weld") if id == "end_weld" else _WELDS)
    advice = _("Take a wider plate or a smaller leg.")
    s.check(f"{id}_length_min", caption, least_length.at(weld.k_f), l_w, clause=LIMITS, advice=advice, detailing=True)
