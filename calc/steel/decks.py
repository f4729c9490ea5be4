"""What the sheets on platform decks share: the guide that they follow, and the loads on a deck."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from calc.core import (
    KN_M,
    Length,
    Q,
    Quantity,
    Selection,
    Solution,
    Stress,
    _,
    formula,
    number,
    quantity,
    select,
)
from calc.loads.imposed import IMPOSED_FACTOR, imposed_factor
from calc.loads.layers import WEIGHT_FACTORS

T = TypeVar("T")
STEEL_WEIGHT = Q(77, "kN/m**3", "gamma")
WEIGHT_FACTOR = Q(WEIGHT_FACTORS["metal"], "", "gamma_f_g")
_TRIED_FOR_WELD = 12


@dataclass(frozen=True)
class DeckLoad:
    g_n: Stress
    p_n: Stress
    p: Stress


def imposed_field() -> Any:
    return quantity(_("Characteristic imposed load, without self-weight"), "kPa", min=0.01, max=500)


def load_factor_field() -> Any:
    return number(_("Load factor of the imposed load"), None, min=1, max=2, role="override")


def deflection_field(default: int) -> Any:
    return number(_("Span over the limit deflection"), default, min=50, max=2000)


@formula("g_n", "kPa", system=KN_M)
def deck_weight(gamma: Quantity, t: Length) -> Stress:
    """Weight of the deck."""
    return gamma * t


@formula("p_n", "kPa", system=KN_M)
def characteristic_pressure(q_n: Stress, g_n: Stress) -> Stress:
    """Full characteristic load on the deck."""
    return q_n + g_n


@formula("p", "kPa", system=KN_M)
def design_pressure(gamma_f: float, q_n: Stress, gamma_f_g: float, g_n: Stress) -> Stress:
    """Full design load on the deck."""
    return gamma_f * q_n + gamma_f_g * g_n


def load_factor(s: Solution, q_n: Stress, given: float | None) -> float:
    if given is not None:
        return s.override(_("Load factor of the imposed load"), given)
    return s.state(_("Load factor of the imposed load"), gamma_f=imposed_factor(q_n), clause=IMPOSED_FACTOR)


def select_weldable(
    s: Solution,
    candidates: Sequence[T],
    verify: Callable[[Solution, T], Any],
    weld: Callable[[Solution, T, Any], object],
    runners_up: int = 2,
) -> Selection[T]:
    """As `select`; where no weld suits the lightest, the next few are tried with theirs.

    `weld` is also given what `verify` returned.
    """
    outcomes = {}

    def remember(page: Solution, candidate: T) -> None:
        outcomes[id(candidate)] = verify(page, candidate)

    selection, page = select(s, candidates, remember, runners_up), Solution(s.norm)
    if selection.ok:
        weld(page, selection.best, outcomes[id(selection.best)])
    if page.ok:
        return selection
    heavier = candidates[candidates.index(selection.best) :][:_TRIED_FOR_WELD]
    welded = select(s, heavier, lambda page, each: weld(page, each, verify(page, each)), runners_up)
    return welded if welded.ok else selection


def deck_load(s: Solution, q_n: Stress, gamma_f: float, t: Length) -> DeckLoad:
    g_n = s.step(deck_weight, STEEL_WEIGHT, t)
    p_n = s.step(characteristic_pressure, q_n, g_n)
    return DeckLoad(g_n, p_n, s.step(design_pressure, gamma_f, q_n, WEIGHT_FACTOR, g_n))
