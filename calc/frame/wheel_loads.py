"""The loads of one wheel of an overhead crane, and their factors."""

from collections.abc import Sequence

from calc.core import Force, InputError, Solution, _, formula
from calc.frame.common import TEXTBOOK
from calc.frame.cranes import Crane
from calc.loads.norms import SNIP_LOADS, SP20

_BRAKING = TEXTBOOK("1.2.5")
_LOAD_FACTOR = (SP20("9.8", confirmed=False), SNIP_LOADS("4.8", confirmed=False))
_TWO_CRANES = (SP20("9.19", confirmed=False), SNIP_LOADS("4.17", confirmed=False))


@formula("F_min", "kN")
def least_wheel_load(Q: Force, G_k: Force, n_0: float, F_1: Force, F_2: Force) -> Force:
    """Wheel load on the far rail."""
    return (Q + G_k) / n_0 - (F_1 + F_2) / 2


@formula("T_k", "kN", clause=_BRAKING)
def wheel_braking(beta: float, Q: Force, G_t: Force, n_0: float) -> Force:
    """Force of one wheel from the braking of the trolley."""
    return beta * (Q + G_t) / n_0


def braking_share(s: Solution, rigid: bool = False) -> float:
    if rigid:
        return s.state(_("Share of the weight that brakes, rigid suspension"), beta=0.1, clause=_BRAKING)
    return s.state(_("Share of the weight that brakes, flexible suspension"), beta=0.05, clause=_BRAKING)


def crane_load_factor(s: Solution, given: float | None) -> float:
    title = _("Load factor for cranes")
    if given is not None:
        return s.override(title, given)
    return s.state(title, gamma_f=1.1 if s.norm == "SNiP" else 1.2, clause=_LOAD_FACTOR)


def two_cranes_factor(s: Solution, cranes: Sequence[Crane], duty: str, given: float | None) -> float:
    title = _("Combination factor for two cranes")
    if len(cranes) == 1:
        if given is not None:
            raise InputError("psi", _("one crane takes no combination factor; clear it or give two cranes"))
        return s.state(_("One crane counts in full"), psi=1.0)
    if given is not None:
        return s.override(title, given)
    return s.state(title, psi=0.95 if duty == "heavy" else 0.85, clause=_TWO_CRANES)
