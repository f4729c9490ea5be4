"""No lighter candidate passes. Each is given as an input, so the sheets' short cuts in selection play no part."""

import random

import pytest

from calc.core import InputError
from calc.core.units import in_unit
from calc.report import Report
from calc.steel import angle_members, i_sections
from calc.steel.channels import channels
from calc.steel.deck_rib import ribs
from calc.steel.plates import THICKNESSES
from tests.ranges import SCALE
from tests.rivals import passes
from tests.samples import calculations

NEAREST, OTHERS = 3, 3


def by_area(sections):
    return {section.name: in_unit(section.A, "cm**2") for section in sections}


def columns(i):
    return by_area(i_sections.candidates(i_sections.catalogue_for(i.norm, i.catalogue), i.series))


def beams(i):
    return by_area(i.candidates())


def roof_beams(i):
    """Up to 6 m a channel is preferred to any I-section, unless the kind is named."""
    prefers_channels = not (i.shape or i.series or i.catalogue) and in_unit(i.l, "m") <= 6
    return by_area(channels("У")) if prefers_channels else beams(i)


def braces(i):
    paired = i.angles == "paired"
    return {angle_members.designation(angle, paired): in_unit(angle.A, "cm**2") for angle in angle_members.stock()}


def plates(least):
    return lambda i: {f"{t:g} mm": t for t in THICKNESSES if t >= least}


# (sheet, the size): its candidates with their weights.
STOCK = {
    ("base-plate", "t_pl"): plates(20),
    ("battened-column", "section"): lambda i: by_area(channels(i.series or "У")),
    ("beam-torsion", "section"): beams,
    ("bracing", "diagonal"): braces,
    ("column-base", "t_pl"): plates(20),
    ("crane-bracket", "channel"): lambda i: by_area(channels("П")),
    ("deck-plate", "t"): plates(4),
    ("deck-rib", "section"): lambda i: by_area(ribs.candidates(i)),
    ("masonry-pier", "b"): lambda i: {f"{b} mm": b for b in (380, 510, 640, 770, 900, 1030)},
    ("moment-base", "t_pl"): plates(20),
    ("plate-field", "t_pl"): plates(4),
    ("purlin", "section"): roof_beams,
    ("rc-column", "d_s"): lambda i: {f"{d} mm": d for d in (16, 18, 20, 22, 25, 28, 32, 36, 40)},
    ("rc-slab", "d_s"): lambda i: {f"{d} mm": d for d in (10, 12, 14, 16, 18, 20, 22, 25)},
    ("steel-beam", "section"): beams,
    ("steel-column", "section"): columns,
    ("timber-post", "h"): lambda i: {f"{h} mm": h for h in range(100, 276, 25)},
    ("wall-girt", "section"): roof_beams,
    ("wall-post", "section"): columns,
    ("web-opening", "t_r"): lambda i: plates(in_unit(i.t_w, "mm"))(i),
    ("weld-joint", "t"): plates(4),
}


def selections(id, key):
    """The samples with `key` left to selection; for a size in millimetres, the other sizes and the method are held."""
    for calculation in calculations(id):
        inputs = {name: value for name, value in calculation.inputs.written().items() if name != key}
        try:
            again = calculation.sheet.solve(inputs) if key in calculation.inputs.given else calculation
        except InputError:
            continue
        results, fields = Report(again).to_dict()["results"], again.inputs.fields
        if again.solution.ok and key in results and again.inputs.applies(fields[key]):
            if isinstance(results[key], str):
                yield again, results[key], inputs
            else:
                sizes = [
                    name for name in results if name in fields and (fields[name].role == "size" or name == "method")
                ]
                held = {name: results[name] for name in sizes if again.inputs.applies(fields[name])}
                yield again, f"{in_unit(again.solution.results[key], 'mm'):g} mm", held | inputs


@pytest.mark.parametrize(("sheet", "key"), STOCK)
def test_no_lighter_candidate_passes(sheet, key):
    rng, faults, compared = random.Random(sheet), [], 0
    for calculation, chosen, inputs in selections(sheet, key):
        stock = STOCK[sheet, key](calculation.inputs)
        lighter = sorted((name for name in stock if stock[name] < stock.get(chosen, 0)), key=stock.get, reverse=True)
        rest = lighter[NEAREST:]
        for name in lighter[:NEAREST] + rng.sample(rest, min(OTHERS * SCALE, len(rest))):
            if passes(calculation.sheet, inputs | {key: name}):
                faults.append((name, chosen, inputs))
        compared += bool(lighter)
        if compared == 3 * SCALE:
            break
    assert compared and not faults, "\n".join(map(str, faults[:3]))
