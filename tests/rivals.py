"""Pitting a selected design against lighter ones, which are given as inputs and so bypass the sheet's search."""

import random
from itertools import product
from math import exp, log

from calc.core import InputError
from calc.registry import find_sheet
from calc.report import Report
from calc.steel.plates import THICKNESSES
from tests.ranges import SCALE


def passes(sheet, inputs):
    try:
        return sheet.solve(inputs).solution.ok
    except InputError:
        return False


def plates(least, most):
    return [t for t in THICKNESSES if least <= t <= most]


def between(rng, low, high):
    """Evenly on a logarithmic scale, to three figures."""
    return float(f"{exp(rng.uniform(log(low), log(high))):.3g}")


def millimetres(keys, sizes):
    return {key: f"{size:g} mm" for key, size in zip(keys, sizes, strict=True)}


def likeliest(stock, weight, chosen, rng, count):
    """Of the tuples of sizes in `stock` that are lighter than `chosen`: for each size the heaviest that differs in it
    alone, then `count` each of trades between two sizes, of the heaviest of all, and of the rest at random."""
    limit = weight(chosen) - 1e-6
    lighter = sorted((each for each in stock if weight(each) < limit), key=weight, reverse=True)
    by_change = {}
    for each in lighter:
        by_change.setdefault(tuple(a != b for a, b in zip(each, chosen, strict=True)), []).append(each)
    steps = [group[0] for change, group in by_change.items() if sum(change) == 1]
    trades = [each for change, group in by_change.items() if sum(change) == 2 for each in group[:count]]
    rest = lighter[count : count + max(len(lighter) // 4, count)]
    trades.sort(key=weight, reverse=True)
    return list(dict.fromkeys([*steps, *trades[:count], *lighter[:count], *rng.sample(rest, min(count, len(rest)))]))


def greatest_factor(holds, most=1.5, halvings=8):
    """On the loads, from 1 up, under which a design still holds."""
    low, high = 1, most
    for _ in range(halvings):
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low


def grid(**sizes):
    """Every combination of the sizes."""
    return [dict(zip(sizes, values, strict=True)) for values in product(*sizes.values())]


def lighter(rng, stock, weight, chosen):
    """`likeliest`, for sizes by name."""
    keys = list(stock[0]) if stock else []
    sizes = [tuple(each[key] for key in keys) for each in [chosen, *stock]]

    def named(values):
        return dict(zip(keys, values, strict=True))

    found = likeliest(sizes[1:], lambda each: weight(**named(each)), sizes[0], rng, 3) if stock else []
    return [named(each) for each in found]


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
