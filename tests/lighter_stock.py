"""Pitting a selected design against lighter ones, which are given as inputs and so bypass the sheet's search."""

import random
from itertools import product

from calc.core import InputError
from calc.registry import find_sheet
from calc.report import Report
from tests.every_sheet.test_lightest import passes
from tests.ranges import SCALE

NEAREST, OTHERS = 4, 3


def grid(**sizes):
    """Every combination of the sizes."""
    return [dict(zip(sizes, values, strict=True)) for values in product(*sizes.values())]


def lighter(rng, stock, weight, chosen):
    """Of the stock that is lighter than `chosen`: the nearest, the nearest along each single size, and a sample."""
    limit = weight(**chosen) * (1 - 1e-9)
    pool = sorted((sizes for sizes in stock if weight(**sizes) < limit), key=lambda sizes: -weight(**sizes))
    along = {}
    for sizes in pool[NEAREST:]:
        changed = [key for key in sizes if sizes[key] != chosen[key]]
        if len(changed) == 1:
            along.setdefault(changed[0], sizes)
    rest = [sizes for sizes in pool[NEAREST:] if sizes not in along.values()]
    return [*pool[:NEAREST], *along.values(), *rng.sample(rest, min(OTHERS, len(rest)))]


def assert_no_rival_passes(id, problem, rivals, count, start=None):
    """Tries the example and `count` of `problem(rng)`. `rivals(rng, inputs, results)` gives the sizes to try.

    Results and sizes are plain numbers, each size in the unit of its field.
    """
    sheet, rng, faults, compared = find_sheet(id), random.Random(id), [], 0
    fields = sheet.model.fields

    def typed(sizes):
        units = {key: getattr(fields[key], "unit", "") for key in sizes}
        return {key: f"{size:.10g} {units[key]}" if units[key] else size for key, size in sizes.items()}

    for inputs in [start or dict(sheet.example), *(problem(rng) for _ in range(count * SCALE))]:
        try:
            calculation = sheet.solve(inputs)
        except InputError:
            continue
        if not calculation.solution.ok:
            continue
        results = Report(calculation).to_dict()["results"]
        results = {key: each.get("value") if isinstance(each, dict) else each for key, each in results.items()}
        chosen = {key: results[key] for key in results if key in fields and fields[key].role == "size"}
        tried = list(rivals(rng, inputs, results))
        faults += [(sizes, chosen, inputs) for sizes in tried if passes(sheet, inputs | typed(sizes))]
        compared += bool(tried)
    assert compared > count * SCALE / 3, f"only {compared} problems had rivals"
    assert not faults, "\n".join(map(str, [f"{len(faults)} rivals pass", *faults[:5]]))
