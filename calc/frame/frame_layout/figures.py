from itertools import accumulate, pairwise
from math import ceil

from calc.core import _, compose, in_unit
from calc.draw import BLUE, GREY, INK, RED, STEEL, THICK, THIN, Canvas, View, axis, dimension, dimension_chain, level
from calc.frame.common import GRID_LINES, level_mark
from calc.frame.cranes import Crane
from calc.frame.frame_layout.cross_section import Depths, Heights
from calc.frame.frame_layout.inputs import LayoutInputs
from calc.frame.frame_layout.plan import Plan


def _truss(view: View, left: float, right: float, bottom: float, top: float) -> None:
    count = 2 * max(round((right - left) / 6000), 1)
    xs = [left + (right - left) * index / count for index in range(count + 1)]
    view.rectangle((left, bottom), (right, top))
    view.line(*((x, top if index % 2 else bottom) for index, x in enumerate(xs)), weight=THIN)
    for x in xs[2:-1:2]:
        view.line((x, bottom), (x, top), weight=THIN)


def _runway(view: View, x: float, step: float, rail: float, high: Heights) -> None:
    view.line((x, step), (x, rail), weight=THICK)
    for y in (step + 30, step + in_unit(high.h_cb, "mm")):
        view.line((x - 200, y), (x + 200, y), weight=THICK)


def draw_cross_section(canvas: Canvas, i: LayoutInputs, high: Heights, deep: Depths, crane: Crane) -> None:
    L, rail, eaves, base = (in_unit(size, "mm") for size in (i.L, i.H_1, high.H_0, -i.H_base))
    a, upper, l_1 = (in_unit(size, "mm") for size in (deep.a, deep.h_upper, deep.l_1))
    step, top = eaves - in_unit(high.H_upper, "mm"), eaves + in_unit(i.H_truss, "mm")
    H_k, B_1, width, inner = in_unit(crane.H_k, "mm"), in_unit(crane.B_1, "mm"), L * i.spans, upper - a

    view = canvas.view((width, top - base), (118, 80))
    for index in range(i.spans + 1):
        x, first, last = index * L, index == 0, index == i.spans
        view.rectangle((x - (a if first else l_1), base), (x + (a if last else l_1), step), fill=STEEL)
        view.rectangle((x - (a if first else inner), step), (x + (a if last else inner), top), fill=STEEL)
        axis(view, (x, top), view.shift((x, base), up=-16), GRID_LINES[index])
    for left, right in pairwise(index * L for index in range(i.spans + 1)):
        _truss(view, left + inner, right - inner, eaves, top)
        for x in (left + l_1, right - l_1):
            _runway(view, x, step, rail, high)
        middle = (left + right) / 2
        view.rectangle((left + l_1 - B_1, rail), (right - l_1 + B_1, rail + H_k * 0.55), color=BLUE)
        view.rectangle((middle - 1500, rail + H_k * 0.55), (middle + 1500, rail + H_k), color=BLUE)
        view.text((middle, rail), compose("$Q$ = {Q}", Q=crane.Q), "s", color=BLUE)
        dimension(view, (left + l_1, base), (right - l_1, base), "s", 7)
        dimension(view, (left, base), (right, base), "s", 13)
    view.line(view.shift((-a, 0), -3), view.shift((width + a, 0), 3), weight=THIN)
    dimension(view, (-a, step), (-a, base), "w")
    dimension(view, (-a, step), (-a, eaves), "w")
    dimension(view, (-a, base), (-a, eaves), "w", 14)
    previous = -1e9
    for y in (0, rail, eaves, top):
        crowded = (y - previous) * view.scale[1] < 7.5
        previous = -1e9 if crowded else y
        mark = view.shift((width + a, y), 21 if crowded else 4)
        view.line((width + a, y), view.shift(mark, 2), weight=THIN, color=GREY)
        level(view, mark, level_mark(y))


def draw_clearances(canvas: Canvas, i: LayoutInputs, high: Heights, deep: Depths, crane: Crane) -> None:
    rail, eaves, H_k, B_1 = (in_unit(size, "mm") for size in (i.H_1, high.H_0, crane.H_k, crane.B_1))
    a, l_1, inner = (in_unit(size, "mm") for size in (deep.a, deep.l_1, deep.h_upper - deep.a))
    step = eaves - in_unit(high.H_upper, "mm")
    low, reach = step - 900, l_1 + 1500
    view = canvas.view((a + reach, eaves - low), (60, 62))
    view.rectangle((-a, low), (l_1, step), fill=STEEL)
    view.rectangle((-a, step), (inner, eaves), fill=STEEL)
    view.line((inner, eaves), (reach, eaves), weight=THICK)
    _runway(view, l_1, step, rail, high)
    view.line((reach, rail), (l_1 - B_1, rail), (l_1 - B_1, rail + H_k), (reach, rail + H_k), color=BLUE)
    axis(view, (0, eaves), view.shift((0, low), up=-16), GRID_LINES[0])
    dimension(view, (0, low), (l_1, low), "s", 6)
    if a:
        dimension(view, (0, low), (-a, low), "s", 6)
    dimension(view, (inner, eaves), (-a, eaves), "n", 4)
    dimension(view, (reach, rail), (reach, rail + H_k), "e", 6)
    dimension(view, (reach, rail), (reach, eaves), "e", 13)
    dimension(view, (reach, rail), (reach, step), "e", 13)
    level(view, view.shift((-a, step), -3), level_mark(step), "w")
    view.line(view.shift((-a, step), -5), (-a, step), weight=THIN, color=GREY)


def _cross(view: View, left: float, right: float, bottom: float, top: float, color: str) -> None:
    view.line((left, bottom), (right, top), color=color, weight=THIN)
    view.line((left, top), (right, bottom), color=color, weight=THIN)


def draw_plan(canvas: Canvas, i: LayoutInputs, high: Heights, plan: Plan) -> None:
    L, B, bays = in_unit(i.L, "mm"), in_unit(i.B, "mm"), sum(plan.blocks)
    length, width, panel = bays * B, L * i.spans, L / plan.gable_panels
    joints = list(accumulate(plan.blocks))[:-1]

    def dot(x: float, y: float, size: float, color: str) -> None:
        view.rectangle(view.shift((x, y), -size, -size), view.shift((x, y), size, size), fill=color, color=color)

    view = canvas.view((length, width), (140, 95), _("Bottom chords: bracing in red, wall posts in blue"))
    rows = plan.gable_panels * i.spans
    edges = {row for row in range(rows) if row % plan.gable_panels in (0, plan.gable_panels - 1)}
    for row in range(rows + 1):
        if row in edges or row - 1 in edges:
            view.line((0, row * panel), (length, row * panel), color=GREY, weight=THIN)
    for bay in range(bays):
        for row in range(rows) if bay in plan.roof else edges:
            _cross(view, bay * B, (bay + 1) * B, row * panel, (row + 1) * panel, RED)
        for post in range(1, plan.side_panels):
            for y in (0, width):
                dot((bay + post / plan.side_panels) * B, y, 0.35, BLUE)
    every = ceil(7 / (B * view.scale[0]))
    for frame in range(bays + 1):
        view.line((frame * B, 0), (frame * B, width), weight=2 * THICK if frame in joints else THIN)
        for row in range(i.spans + 1):
            dot(frame * B, row * L, min(0.6, B * view.scale[0] / 5), INK)
        if frame % every == 0:
            view.text(view.shift((frame * B, 0), up=-1), str(frame + 1), "s", color=GREY)
    for row in range(rows):
        for x in (0, length) if row % plan.gable_panels else ():
            dot(x, row * panel, 0.35, BLUE)
    for row in range(i.spans):
        dimension(view, (0, row * L), (0, (row + 1) * L), "w")
    dimension(view, view.shift((0, 0), up=-4.5), view.shift((length, 0), up=-4.5), "s", 6)

    step, eaves = in_unit(high.H_lower, "mm"), in_unit(high.H, "mm")
    scale = view.scale[0]
    view = canvas.view((length, eaves), (length * scale, 60), _("Bracing between the columns"))
    for frame in range(bays + 1):
        view.line((frame * B, 0), (frame * B, eaves), weight=2 * THICK if frame in joints else THIN)
    for y in (0, step, eaves):
        view.line((0, y), (length, y))
    for bay in plan.braced:
        _cross(view, bay * B, (bay + 1) * B, 0, step, RED)
    for bay in {*plan.braced, *plan.roof}:
        view.line((bay * B, step), ((bay + 0.5) * B, eaves), ((bay + 1) * B, step), color=RED, weight=THIN)
    dimension(view, (0, 0), (0, eaves), "w")
    middles = [bay + 0.5 for bay in plan.braced if bay < plan.blocks[0]]
    dimension_chain(view, [(bay * B, 0) for bay in (0, *middles, plan.blocks[0])], "s")
