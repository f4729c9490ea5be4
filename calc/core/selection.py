"""Selection runs the sheet's own checks over the candidates: there is no second copy of the rules."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from calc.core.blocks import Check, Column, Utilization
from calc.core.errors import InputError
from calc.core.solution import Solution
from calc.core.text import _

T = TypeVar("T")
NEAREST_MISS = _("No candidate passes every check. The nearest miss is shown.")
_NO_RESISTANCE = 1e6
_NEAR_MISSES = 10


class _Rejected(Exception):
    """Its arguments sort first for the candidate that got furthest and then missed by the least."""


class _Screening(Solution):
    """Gives up on a candidate at its first failed check."""

    def cite(self, clauses: Any) -> None:
        return None

    def check(self, *args: Any, **kwargs: Any) -> Check:
        check = super().check(*args, **kwargs)
        if not check.ok:
            raise _Rejected(-len(self.checks), _excess(self))
        return check


@dataclass(frozen=True)
class Trial(Generic[T]):
    candidate: T
    ok: bool
    governing: Check | None
    excess: float = 0.0  # over all the failed checks, since the worst may be one that no candidate can mend


def _excess(page: Solution) -> float:
    ratios = (check.utilization for check in page.checks if not check.ok)
    return sum(_NO_RESISTANCE if ratio is None else ratio - 1 for ratio in ratios)


@dataclass(frozen=True)
class Selection(Generic[T]):
    """`best` is the first candidate that passes or, if none does, the nearest miss."""

    best: T
    ok: bool
    shortlist: list[Trial[T]]

    def show(self, s: Solution, columns: Sequence[Column], describe: Callable[[T], Sequence[Any]]) -> None:
        """The table of the chosen candidate among its neighbours."""
        if not self.ok:
            s.warn(NEAREST_MISS)
        rows = [
            [
                *describe(trial.candidate),
                trial.governing and trial.governing.title,
                Utilization(trial.governing.utilization if trial.governing else None),
                _("fails") if not trial.ok else _("adopted") if trial.candidate is self.best else _("passes"),
            ]
            for trial in self.shortlist
        ]
        headings = [*columns, Column(_("Governing check")), Column(_("Utilisation")), Column(_("Outcome"))]
        bold = [index for index, trial in enumerate(self.shortlist) if trial.candidate is self.best]
        s.table(_("Candidates"), headings, rows, bold)


def _most_promising(rejected: list[tuple[tuple[float, ...], T]]) -> list[tuple[tuple[float, ...], T]]:
    """Running every check on every candidate is slow. Those that got furthest are joined by an even sample of all."""
    order = sorted(range(len(rejected)), key=lambda index: rejected[index][0])
    sample = range(len(rejected) - 1, -1, -max(len(rejected) // _NEAR_MISSES, 1))
    return [rejected[index] for index in sorted({*order[:_NEAR_MISSES], *sample})]


def select(
    s: Solution, candidates: Iterable[T], verify: Callable[[Solution, T], object], runners_up: int = 2
) -> Selection[T]:
    """Try `verify` on the candidates, which come lightest first. Nothing is written on `s`.

    A candidate for which `verify` refuses (its thickness is not in the steel table, say) is passed over.
    """
    refusal: InputError | None = None
    rejected: list[tuple[tuple[float, ...], T]] = []
    passed: list[Trial[T]] = []
    for candidate in candidates:
        page = _Screening(s.norm)
        try:
            verify(page, candidate)
        except _Rejected as rejection:
            rejected += [] if passed else [(rejection.args, candidate)]
        except InputError as error:
            refusal = refusal or error
        else:
            passed.append(Trial(candidate, True, page.governing))
            if len(passed) > runners_up:
                break

    misses = []
    neighbours = rejected[max(len(rejected) - runners_up, 0) :] if passed else _most_promising(rejected)
    for _progress, candidate in neighbours:
        full = Solution(s.norm)
        try:
            verify(full, candidate)
            misses.append(Trial(candidate, False, full.governing, _excess(full)))
        except InputError as error:
            refusal = refusal or error
    if passed:
        return Selection(passed[0].candidate, True, misses + passed)
    if not misses:
        raise refusal or ValueError("select() was given no candidates")
    nearest = sorted(misses, key=lambda trial: trial.excess)[: runners_up + 1]
    return Selection(nearest[0].candidate, False, nearest)


def warn_of_nearest_miss(s: Solution) -> None:
    """Once, however many parts miss."""
    if NEAREST_MISS not in s.warnings:
        s.warn(NEAREST_MISS)
