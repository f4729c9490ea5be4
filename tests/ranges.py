"""Seeded inputs from anywhere within the fields' stated ranges, optional inputs included."""

import os
import random
from copy import deepcopy
from math import exp, log

from calc.core import Q
from calc.core.fields import SMALLEST, Choice, Flag, Number, Rows, Words
from calc.core.text import plain
from calc.registry import find_sheet
from tests.samples import given_inputs, share

SCALE = int(os.environ.get("EPURA_SAMPLES", "1"))  # multiplies the seeded samples, for a longer search


def ends(field):
    return (1 if field.whole else SMALLEST) if field.min is None else field.min, field.max


def typed(field, number):
    return field.write(Q(round(number) if field.whole else number, field.unit))


def _number(field, rng):
    low, high = ends(field)
    draw = rng.random()
    if draw < 0.4:
        return rng.choice([low, high, max(low, min(0, high))])
    if draw < 0.6 or high <= 0:
        return rng.uniform(low, high)
    size = exp(rng.uniform(log(max(low, min(high, 1e4) / 1e4)), log(max(low, min(high, 1e4)))))
    return max(low, rng.choice([-size, size])) if low < 0 else size


def _applies(model, field, inputs):
    return all(inputs.get(key, model.fields[key].default) in values for key, values in field.only.items())


def _change(model, inputs, rng):
    field = rng.choice([field for field in model.fields.values() if _applies(model, field, inputs)])
    given = inputs.get(field.key)
    if isinstance(field, Number):
        inputs[field.key] = typed(field, _number(field, rng))
    elif isinstance(field, Choice):
        inputs[field.key] = rng.choice(list(field.labels))
    elif isinstance(field, Flag):
        inputs[field.key] = rng.random() < 0.5
    elif isinstance(field, Rows) and isinstance(given, list) and given:
        given.append(deepcopy(rng.choice(given)))
        _change(field.model, rng.choice(given), rng)
    elif isinstance(field, Words) and field.dimensions and isinstance(given, dict):
        _change(field.dimensions, given, rng)
    elif isinstance(field, Words) and (names := list(field.suggestions())):
        inputs[field.key] = plain(rng.choice(names), "ru")
    for key in [key for key in inputs if key in model.fields and not _applies(model, model.fields[key], inputs)]:
        del inputs[key]


def anywhere(id, count):
    """A case with one to three inputs changed, a number often to an end of its range."""
    rng, starts = random.Random(f"{id} anywhere"), given_inputs(id)
    for index in range(max(share(id, count * SCALE), 3)):
        inputs = deepcopy(starts[index % len(starts)])
        for _ in range(rng.choice([1, 1, 2, 3])):
            _change(find_sheet(id).model, inputs, rng)
        yield inputs
