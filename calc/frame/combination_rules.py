"""Which load cases may act together, and with what factors."""

from collections.abc import Collection, Iterator
from functools import lru_cache
from itertools import combinations, permutations, product

from calc.frame.common import in_span

Factors = dict[str, float]  # by load case
RANKED = (1.0, 0.9, 0.7)  # under СП
COMMON_FACTOR = 0.9  # under СНиП
USUAL_K_SPANS = 0.85  # not less than 0.7/0.85 and 0.8/0.95 for four cranes, and 0.85 for two of normal duty


def _crane_loads(cases: Collection[str], k_spans: float) -> Iterator[Factors]:
    """Cranes in one span or in two, alone or with the braking of one span on either column in either direction."""
    for count in (1, 2):
        for spans in combinations((1, 2, 3), count):
            sides = ([in_span(case, span) for case in ("crane_left", "crane_right")] for span in spans)
            brakes = [in_span(case, span) for span in spans for case in ("brake_left", "brake_right")]
            for pressures in product(*sides):
                if all(case in cases for case in pressures):
                    standing = dict.fromkeys(pressures, 1.0 if count == 1 else k_spans)
                    yield standing
                    yield from (standing | {case: sign} for case in brakes if case in cases for sign in (1.0, -1.0))


@lru_cache(maxsize=8)
def admissible(cases: tuple[str, ...], psi_c: float | None, k_spans: float) -> tuple[Factors, ...]:
    """Every combination, the simplest first. With no `psi_c`, the variable loads take `RANKED` in every order."""
    snow = [{"snow": 1.0}] if "snow" in cases else []
    winds: list[Factors] = [{case: 1.0} for case in ("wind_left", "wind_right") if case in cases]
    kinds: list[list[Factors]] = [snow, list(_crane_loads(cases, k_spans)), winds]
    found = []
    for count in range(len(kinds) + 1):
        orders = list(permutations(RANKED[:count])) if psi_c is None or count < 2 else [(psi_c,) * count]
        for acting in combinations(kinds, count):
            for loads, order in product(product(*acting), orders):
                factored = zip(loads, order, strict=True)
                found.append({"dead": 1.0} | {case: psi * k for load, psi in factored for case, k in load.items()})
    return tuple(found)
