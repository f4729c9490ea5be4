"""Inputs for the tests that cover every sheet: its example, its cases, and seeded variations of both."""

import random
import tomllib
from copy import deepcopy
from functools import cache
from math import ceil
from pathlib import Path

from calc.core import InputError, Q
from calc.core.fields import Choice, Flag, Number, Rows
from calc.core.units import magnitude_of
from calc.registry import find_sheet

CASES = Path(__file__).parent / "cases"
SLOW = {"building": 20}  # these get that many times fewer variations


def share(id, count):
    return ceil(count / SLOW.get(id, 1))


def read_case(path):
    return tomllib.loads(path.read_text(encoding="utf-8"))


def given_inputs(id):
    return [dict(find_sheet(id).example), *(read_case(path)["inputs"] for path in sorted((CASES / id).glob("*.toml")))]


def _vary(model, inputs, rng, spread):
    field = rng.choice([f for f in model.fields.values() if f.key in inputs or isinstance(f, Choice | Flag)])
    given = inputs.get(field.key)
    if field.role == "size" and rng.random() < 0.5:
        inputs.pop(field.key, None)
    elif isinstance(field, Number):
        number = magnitude_of(field.read(given)) * spread ** rng.uniform(-1, 1)
        inputs[field.key] = field.write(Q(round(number) if field.whole else float(f"{number:.3g}"), field.unit))
    elif isinstance(field, Choice):
        inputs[field.key] = rng.choice(list(field.labels))
    elif isinstance(field, Flag):
        inputs[field.key] = rng.random() < 0.5
    elif isinstance(field, Rows) and given:
        _vary(field.model, rng.choice(given), rng, spread)


def variations(id, count, spread):
    """Up to three inputs changed at a time, numbers by a factor of up to `spread` either way."""
    rng, starts = random.Random(f"{id} {spread}"), given_inputs(id)
    for index in range(share(id, count)):
        inputs = deepcopy(starts[index % len(starts)])
        try:
            for _ in range(rng.randint(1, 3)):
                _vary(find_sheet(id).model, inputs, rng, spread)
        except InputError:
            continue
        yield inputs


def solved(id, many_inputs):
    """Refused inputs are passed over; any other exception names the inputs that raised it."""
    for inputs in many_inputs:
        try:
            yield find_sheet(id).solve(inputs)
        except InputError:
            continue
        except Exception as error:
            error.add_note(f"inputs: {inputs}")
            raise


@cache
def given_calculations(id):
    return [find_sheet(id).solve(inputs) for inputs in given_inputs(id)]


@cache
def calculations(id):
    return [*given_calculations(id), *solved(id, variations(id, 12, 2)), *solved(id, variations(id, 8, 30))]
