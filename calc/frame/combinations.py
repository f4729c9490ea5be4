"""The forces of all the combinations, in kN and m, and the search among them."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from calc.core import Q, Text
from calc.frame.combination_rules import Factors, admissible
from calc.frame.common import CASES, UNITS, combination_title
from calc.frame.solver import Array


@dataclass(frozen=True)
class Combined:
    """`single[section, force]` is by load case and `factors` by combination and load case."""

    cases: tuple[str, ...]
    factors: Array
    single: dict[tuple[str, str], Array]

    @classmethod
    def of(cls, forces: Mapping[str, Mapping[str, Mapping[str, float]]], psi_c: float | None, k_spans: float) -> Self:
        """Every admissible combination of `forces[case][section][force]`."""
        cases = tuple(case for case in CASES if case in forces)
        single = {
            (section, key): np.array([forces[case][section][key] for case in cases], dtype=float)
            for section, own in forces["dead"].items()
            for key in own
        }
        factors = [[each.get(case, 0.0) for case in cases] for each in admissible(cases, psi_c, k_spans)]
        return cls(cases, np.array(factors), single)

    def with_dead(self, factor: float) -> Self:
        return replace(self, factors=self.factors * [factor if case == "dead" else 1 for case in self.cases])

    def without(self, *kinds: str) -> Self:
        barred = [case.startswith(kinds) for case in self.cases]
        return replace(self, factors=self.factors[~self.factors[:, barred].any(axis=1)])

    def has(self, section: str, key: str = "M") -> bool:
        return (section, key) in self.single

    def force(self, section: str, key: str) -> Array:
        """Rounded, so that equal sums tie."""
        return (self.factors @ self.single[section, key]).round(7) + 0.0

    def acting(self, index: int) -> Factors:
        return {case: round(k, 9) for case, k in zip(self.cases, self.factors[index].tolist(), strict=True) if k}

    def formula(self, index: int) -> Text:
        return combination_title(self.acting(index))

    def extreme_moments(self, section: str) -> tuple[int, int]:
        """The combinations with the highest and the lowest moment; of equals, the more compressed."""
        M, compression = self.force(section, "M"), -self.force(section, "N")
        return greatest(M, compression), greatest(-M, compression)

    def compressing(self, section: str) -> list[int]:
        """All that can give the greatest compression in a branch or a flange."""
        return outermost(-self.force(section, "N"), self.force(section, "M"))

    def stretching(self, section: str) -> list[int]:
        """All that can give the greatest tension there."""
        return outermost(self.force(section, "N"), self.force(section, "M"))

    def result(self, section: str, index: int) -> dict[str, Any]:
        forces = {
            key: Q(round(float(self.factors[index] @ self.single[section, key]), 7) + 0.0, unit)
            for key, unit in UNITS.items()
            if self.has(section, key)
        }
        return {**forces, "loads": self.acting(index)}


def greatest(*measures: Array) -> int:
    """By the first measure, then by the next; of equals, the first, which is the simplest."""
    return int(np.lexsort([-measure for measure in reversed(measures)])[0])


def unsurpassed(*measures: Array) -> list[int]:
    """Those that no other equals or exceeds in every measure, by the first measure downwards."""
    points = np.stack(measures, axis=1)
    left, kept = np.lexsort([-measure for measure in reversed(measures)]), []
    while left.size:
        kept.append(int(left[0]))
        left = left[(points[left] > points[left[0]]).any(axis=1)]
    return kept


def hull(x: Array, y: Array) -> list[int]:
    """The combinations that give the greatest a·x + b·y for some a, b ≥ 0."""
    found: list[int] = []
    for c in unsurpassed(x, y):
        while len(found) > 1:
            a, b = found[-2:]
            if (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]) > 1e-6:
                break
            found.pop()
        found.append(c)
    return found


def outermost(N: Array, M: Array) -> list[int]:
    """The combinations that are worst for some sum a·N ± b·M with a, b ≥ 0, such as the force in a branch."""
    return list(dict.fromkeys(hull(N, M) + hull(N, -M)))
