"""With the sizes held, more load lowers no utilisation, except where the mechanics say that it does."""

import random
from fnmatch import fnmatchcase

from calc.core import InputError, Q
from calc.core.units import magnitude_of, unit_of
from calc.registry import find_sheet, modules
from calc.report import Report
from tests.ranges import SCALE
from tests.samples import calculations

# Each group is raised on its own; the keys in a group are raised together. A dot leads into rows.
LOADS = {
    "base-plate": ["N"],
    "battened-column": ["N"],
    "beam-seat": ["F"],
    "beam-splice": ["M M_w", "Q", "N"],
    "beam-torsion": ["q", "F"],
    "bolt-joint": ["N Q M", "N_t"],
    "bracing": ["H_wind", "H_crane", "H", "N"],
    "column-base": ["N"],
    "column-cap": ["F", "Q", "F_w"],
    "column-step": ["N M combinations.N combinations.M", "D_max"],
    "crane-bracket": ["F", "N M Q"],
    "crane-girder": ["cranes.F_1 cranes.F_2", "p_n", "gamma_n"],
    "deck-grating": ["q_n", "P_n"],
    "deck-plate": ["q_n"],
    "deck-rib": ["q_n"],
    "eccentric-column": [
        "N M M_third Q combinations.N combinations.M combinations.M_third combinations.Q",
        "M M_third",
    ],
    "footing": ["N N_n M M_n Q Q_n"],
    "laced-column": ["N M Q combinations.N combinations.M combinations.Q"],
    "masonry-pier": ["N N_l"],
    "moment-base": ["N M N_a M_a"],
    "panel-seat": ["F"],
    "pile-foundation": ["N"],
    "plate-field": ["q"],
    "plate-girder": ["q q_n", "F_loc"],
    "purlin": ["g g_n"],
    "rc-column": ["N N_l"],
    "rc-slab": ["q q_floor M_max Q_max"],
    "settlement": ["N_n p"],
    "steel-beam": ["q q_n loads.F loads.F_n"],
    "steel-column": ["N"],
    "timber-post": ["N"],
    "truss": ["g q_dead p_snow q_snow end_moments.M_left end_moments.M_right end_moments.N"],
    "wall-girt": ["w_n", "g_n"],
    "wall-post": ["w_n", "g_n", "F"],
    "web-opening": ["N M Q"],
    "weld-joint": ["N Q M"],
}
NO_LOAD_TO_CHECK = {
    "effective-length", "floor-loads", "foundation-loads", "frame-analysis", "frame-layout", "frame-loads",
    "load-combinations", "materials",
    "building",  # its members are the sheets above
}  # fmt: skip

# (sheet, checks): why more load may lower them.
EXCEPTIONS = {
    ("eccentric-column", "web*"): "a moment takes compression off one edge of the web, so its limit rises",
    ("eccentric-column", "flange*"): "the limit of the outstand follows the eccentricity and the plane that governs",
    ("eccentric-column", "strength*"): "past the elastic limit the check changes to the one with limited yielding",
    ("laced-column", "lacing_heel_* lacing_toe_*"): "the welds of the lacing are always selected",
    ("pile-foundation", "cap_bars_*"): "the bars of the cap are always selected, so they grow with the load",
    ("purlin", "uplift"): "the roof's weight holds the purlin down against the wind",
    ("truss", "*_welds"): "the lengths of the welds are always selected, so they grow with the load",
    ("wall-post", "web flange"): "the limits of local stability follow the eccentricity, which each load changes",
}


def test_every_sheet_states_its_loads():
    assert {*LOADS, *NO_LOAD_TO_CHECK} == set(modules())
    for id, groups in LOADS.items():
        assert {key.partition(".")[0] for group in groups for key in group.split()} <= set(find_sheet(id).model.fields)


def with_sizes_held(calculation):
    report, inputs = Report(calculation).to_dict(), calculation.inputs
    sizes = [key for key, field in inputs.fields.items() if field.role == "size" and inputs.applies(field)]
    selected = {key: report["results"][key] for key in sizes if key in report["results"]}
    return calculation.sheet.solve(selected | report["inputs"])


def raised(inputs, keys, factor):
    written = inputs.written()
    for key in keys:
        head, _, rest = key.partition(".")
        value = getattr(inputs, head)
        inner = [each.partition(".")[2] for each in keys if each.startswith(head + ".")]
        if not rest and value is not None:
            written[head] = inputs.fields[head].write(Q(magnitude_of(value) * factor, unit_of(value)))
        elif isinstance(value, tuple) and value:
            written[head] = [raised(row, inner, factor) for row in value]
        elif hasattr(value, "fields"):
            written[head] = raised(value, inner, factor)
    return written


def selected_sizes(calculation):
    """Sizes that have no input cannot be held. The welds of angles change with any load, and are excepted instead."""
    blocks = [] if calculation.sheet.id in ("truss", "laced-column") else calculation.solution.blocks
    return [str(block.values) for block in blocks if getattr(block, "origin", "") == "selected"]


def lowered(before, after):
    now = {check.id: check for check in after.solution.checks}
    return [
        (check.id, check.utilization, now[check.id].utilization)
        for check in before.solution.checks
        if check.id in now
        and now[check.id].utilization is not None
        and (check.utilization is None or now[check.id].utilization < check.utilization - 1e-9)
    ]


def is_excepted(id, check):
    return any(sheet == id and fnmatchcase(check, name) for sheet, names in EXCEPTIONS for name in names.split())


def test_more_load_lowers_no_utilisation(id):
    if id in NO_LOAD_TO_CHECK:
        return
    rng, faults, compared = random.Random(id), [], 0
    for calculation in calculations(id)[: 5 * SCALE]:
        try:
            before = with_sizes_held(calculation)
        except InputError:
            continue
        for group in LOADS[id]:
            factor = rng.choice([1.02, 1.1, 1.5])
            inputs = raised(before.inputs, group.split(), factor)
            if inputs == before.inputs.written():
                continue
            try:
                after = before.sheet.solve(inputs)
            except InputError:
                continue
            if selected_sizes(after) == selected_sizes(before):
                compared += 1
                found = [each for each in lowered(before, after) if not is_excepted(id, each[0])]
                faults += [(group, factor, found, before.inputs.written())] * bool(found)
    assert compared and not faults, "\n".join(map(str, faults[:3]))
