"""The lightest way to make every group of members from a few sizes. Plain numbers; sets are the bits of an integer."""

from collections.abc import Sequence
from dataclasses import dataclass
from heapq import heappop, heappush


@dataclass(frozen=True)
class Size:
    """It `suits` these groups and is never used with its `twins`. A size that is `in_use` anyway is not counted."""

    area: float
    suits: int
    twins: int
    in_use: bool


def lightest_assortment(sizes: Sequence[Size], runs: Sequence[float], most: int) -> list[int] | None:
    """For each group, whose length is in `runs`, the index of its size; None if `most` sizes cannot serve them all.

    `sizes` come lightest first, and each in turn is taken or passed over. Taking it serves the waiting groups that it
    suits; passing it over costs them the step to their next size. The cheapest way is followed first, so the first
    that serves every group is the lightest.
    """
    steps = _steps(sizes, runs)
    ways: list[tuple[float, int, int, int, int, tuple[int, ...]]] = [(0.0, 0, (1 << len(runs)) - 1, most, 0, ())]
    most_left: dict[tuple[int, int, int], int] = {}
    while ways:
        cost, index, waiting, left, barred, taken = heappop(ways)
        if not waiting:
            return [next(each for each in taken if sizes[each].suits >> group & 1) for group in range(len(runs))]
        while index < len(sizes) and not sizes[index].suits & waiting:
            index += 1
        state = index, waiting, barred >> index
        if index == len(sizes) or most_left.get(state, -1) >= left:
            continue
        most_left[state], size = left, sizes[index]
        if (left or size.in_use) and not barred >> index & 1:
            spare = left - (not size.in_use)
            heappush(ways, (cost, index + 1, waiting & ~size.suits, spare, barred | size.twins, (*taken, index)))
        if left or any(each.in_use for each in sizes[index + 1 :]):
            dearer = cost + sum(step for group, step in steps[index] if group & waiting)
            if dearer < float("inf"):
                heappush(ways, (dearer, index + 1, waiting, left, barred, taken))
    return None


def _steps(sizes: Sequence[Size], runs: Sequence[float]) -> list[list[tuple[int, float]]]:
    """For each size, the groups that it suits, each with the steel that its next size would add."""
    steps: list[list[tuple[int, float]]] = [[] for _size in sizes]
    for group, run in enumerate(runs):
        following = float("inf")
        for index in reversed(range(len(sizes))):
            if sizes[index].suits >> group & 1:
                steps[index].append((1 << group, run * (following - sizes[index].area)))
                following = sizes[index].area
    return steps
