"""Inputs from anywhere within the stated ranges, and the same inputs in other units."""

import json
import random
from collections.abc import Mapping

from pytest import approx

from calc.core import InputError
from calc.core.fields import Number, Rows
from calc.core.units import registry
from calc.registry import find_sheet
from calc.render.document import document
from calc.report import Report, export
from tests.ranges import SCALE, anywhere
from tests.samples import given_calculations, share

UNITS = {
    "mm": "мм", "cm": "см", "m": "м", "N": "Н", "MN": "МН", "tf": "тс", "kgf": "кгс", "N*mm": "Н·мм", "tf*m": "тс·м",
    "kgf/cm**2": "кгс/см2", "kN/cm**2": "кН/см²", "Pa": "Па", "N/mm": "Н/мм", "tf/m": "тс/м", "t/m**3": "т/м3",
    "tf/m**3": "тс/м3", "t/m**2": "т/м2", "mm**2": "мм2", "m**2": "м2", "mm**4": "мм4", "cm/s**2": "cm/s^2",
}  # fmt: skip


def test_any_input_in_range_gives_a_document_or_a_named_refusal(id):
    sheet = find_sheet(id)
    for index, inputs in enumerate(anywhere(id, 10)):
        try:
            calculation = sheet.solve(inputs)
        except InputError as error:
            assert error.field.partition(".")[0] in sheet.model.fields, (error.text("en"), inputs)
            assert "{" not in error.text("ru"), inputs
            continue
        except Exception as error:
            error.add_note(f"inputs: {inputs}")
            raise
        assert json.loads(export(calculation, ".json", "en"))["sheet"] == id
        assert index % 5 or document(calculation, "ru").elements


def in_other_units(inputs, rng):
    typed = inputs.written()
    for key in typed:
        field, value = inputs.fields[key], getattr(inputs, key)
        if isinstance(field, Number) and field.unit not in ("", "deg", "rad"):
            units = [unit for unit in UNITS if unit != field.unit and value.is_compatible_with(registry.Unit(unit))]
            if units:
                unit = rng.choice(units)
                typed[key] = f"{value.m_as(unit)!r} {UNITS[unit]}".replace(".", ",")
        elif isinstance(field, Rows):
            typed[key] = [in_other_units(row, rng) for row in value]
        elif hasattr(value, "fields"):
            typed[key] = in_other_units(value, rng)
    return typed


def leaves(data, path=""):
    if isinstance(data, Mapping | list):
        for key, item in data.items() if isinstance(data, Mapping) else enumerate(data):
            yield from leaves(item, f"{path}{key}.")
    else:
        yield path, data


def outcome(calculation):
    report = Report(calculation).to_dict()
    return dict(leaves({key: report[key] for key in ("ok", "results", "checks")}))


def test_other_units_give_the_same_result(id):
    rng = random.Random(id)
    for calculation in given_calculations(id)[: share(id, 4 * SCALE)]:
        typed = in_other_units(calculation.inputs, rng)
        expected = {
            key: approx(value, rel=1e-7, abs=1e-9) if isinstance(value, float) else value
            for key, value in outcome(calculation).items()
        }
        assert outcome(calculation.sheet.solve(typed)) == expected, typed
