from calc.concrete.bars import designation
from calc.core import Q, Quantity, _, compose, in_unit
from calc.draw import (
    BLUE,
    CONCRETE,
    GREY,
    INK,
    RED,
    SOIL,
    THICK,
    THIN,
    Canvas,
    Point,
    View,
    arc,
    arrow,
    dimension,
    dimension_chain,
    force,
    leader,
)
from calc.soil.footing.bars import EDGE, Mesh
from calc.soil.footing.inputs import FootingInputs
from calc.soil.footing.shape import Shape
from calc.soil.footing.strength import Pressure, name_section


def _mm(metres: float) -> float:
    return round(metres * 1000, 1)


def draw_section(canvas: Canvas, i: FootingInputs, shape: Shape, pressure: Pressure, N: Quantity) -> None:
    half, h, d, a = _mm(shape.base.l / 2), _mm(shape.column.top), in_unit(i.d, "mm"), in_unit(i.a, "mm")
    column, shown = _mm(shape.column.l / 2), min(d, h + 2 * half)  # a deep shaft is drawn shortened
    view = canvas.view((2 * half, max(shown, h)), (100, 62))
    top, margin = view.shift((0, max(shown, h)), 0, 7)[1], view.shift((half, 0), 6)[0]
    view.rectangle((-margin, 0), (margin, shown), fill=SOIL + "80", color=None)
    view.line((-margin, shown), (margin, shown))
    levels = [0.0, *(_mm(step.top) for step in shape.steps)]
    side = [(_mm(step.l / 2), levels[k + rise]) for k, step in enumerate(shape.steps) for rise in (0, 1)]
    view.polygon([*side, *((-x, y) for x, y in side[::-1])], fill=CONCRETE, weight=THICK)
    view.rectangle((-column, h), (column, top), fill=CONCRETE)
    view.line((EDGE / 2 - half, a), (half - EDGE / 2, a), color=RED, weight=THICK * 1.3)
    if not shape.is_strip:
        run = min(h - a, half - column)
        for sign in (-1, 1):
            view.line((sign * column, h), (sign * (column + run), h - run), color=GREY, dash="dashed")
    for section in shape.sections(True):
        x = _mm(section.above.l / 2)
        view.line((x, 0), end := view.shift((x, _mm(section.h)), 0, 2), color=BLUE, dash="dashed")
        view.text(end, name_section(section), "ne", color=BLUE)

    force(view, (0, top), compose("$N_d$ = {N}", N=N), length=13)
    if pressure.M is not None:
        turn = arc(view.on_paper((0, top)), 7, 160, 20)
        view.paper.line(*turn[:-1], color=RED)
        arrow(view.paper, turn[-3], turn[-1])
        view.paper.text(
            view.on_paper(view.shift((max(column, 0), top), 8, 3)),
            _("$M_d$ = {M} at the base", M=pressure.M),
            "e",
            color=RED,
        )
    dimension_chain(view, [(margin, y) for y in levels], "e", 6)
    dimension(view, (-margin, 0), (-margin, shown), "w", 5, compose("$d$ = {d}", d=round(d)))
    foot = _draw_reaction(view, half, pressure)
    edges = sorted({sign * _mm(block.l / 2) for block in (*shape.steps, shape.column) for sign in (-1, 1)})
    dimension_chain(view, [(x, foot) for x in edges], "s", 7)
    dimension(view, (-half, foot), (half, foot), "s", 15)


def _draw_reaction(view: View, half: float, pressure: Pressure) -> float:
    """Returns the lowest level that it takes."""
    least, greatest = pressure.least.magnitude, pressure.greatest.magnitude
    drop = 2 + 11 * max(-least / greatest, 0)

    def at(share: float, loaded: bool) -> Point:
        p = least + (greatest - least) * share
        return view.shift((half * (2 * share - 1), 0), 0, -drop - 11 * p / greatest * loaded)

    view.polygon([at(0, False), at(1, False), at(1, True), at(0, True)], fill=BLUE + "1c", color=BLUE)
    count = max(round(view.on_paper((2 * half, 0))[0] / 6), 2)
    for step in range(count + 1):
        arrow(view, at(step / count, True), at(step / count, False), color=BLUE, weight=THIN, head=1.7)
    beside = view.shift(at(1, True), 1)
    if pressure.M is None:
        view.text(beside, compose("$p$ = {p}", p=pressure.mean), "ne", color=BLUE)
    else:
        view.text(beside, compose("$p_max$ = {p}", p=pressure.greatest), "ne", color=BLUE)
        view.text(view.shift(at(0, least > 0), -1), compose("$p_min$ = {p}", p=pressure.least), "sw", color=BLUE)
    return at(1, True)[1]


def draw_mesh(canvas: Canvas, shape: Shape, mesh: Mesh) -> None:
    x, y = _mm(shape.base.l / 2), _mm(shape.base.b / 2)
    view = canvas.view((2 * x, 2 * y), (85, 62))
    view.rectangle((-x, -y), (x, y), fill=CONCRETE, weight=THICK)
    if shape.is_strip:
        step = in_unit(mesh.spacing, "mm")
        ys, xs = (
            _spread(int(2 * y / step + 1e-9), step * (int(2 * y / step + 1e-9) - 1) / 2),
            _spread(int((2 * x - 2 * EDGE) // 300) + 2, x - EDGE),
        )
    else:
        ys, xs = _spread(int(mesh.counts[0]), y - EDGE), _spread(int(mesh.counts[1]), x - EDGE)
    for level in ys:
        view.line((EDGE / 2 - x, level), (x - EDGE / 2, level), color=RED, weight=THIN * 1.4)
    for level in xs:
        view.line(
            (level, EDGE / 2 - y), (level, y - EDGE / 2), color=GREY if shape.is_strip else RED, weight=THIN * 1.4
        )
    for block in (*shape.steps[1:], shape.column):
        corner = _mm(block.l / 2), _mm(block.b / 2)
        view.rectangle((-corner[0], -corner[1]), corner, color=INK, hatch="///" if block is shape.column else None)

    def label(count: float | None, positions: list[float]) -> object:
        pitch = Q(round(positions[1] - positions[0]), "mm")
        return _("{bars} at {spacing}", bars=designation(count, mesh.d_s, mesh.rebar), spacing=pitch)

    between = (xs[-1] + xs[-2]) / 2
    leader(
        view,
        (between, ys[-1]),
        label(None if shape.is_strip else len(ys), ys),
        14,
        view.on_paper((0, y - ys[-1]))[1] + 3,
        color=RED,
    )
    if shape.is_strip:
        leader(view, (xs[-1], (ys[0] + ys[1]) / 2), _("distribution bars"), 12, -5, color=GREY)
    else:
        leader(view, (xs[-1], (ys[0] + ys[1]) / 2), label(len(xs), xs), 12, -5, color=RED)
    dimension(view, (-x, -y), (x, -y), "s", 8)
    edges = sorted({sign * _mm(block.b / 2) for block in (*shape.steps, shape.column) for sign in (-1, 1)})
    if len(edges) > 2:
        dimension_chain(view, [(-x, level) for level in edges], "w", 6)
    dimension(view, (-x, -y), (-x, y), "w", 14 if len(edges) > 2 else 6)


def _spread(count: int, reach: float) -> list[float]:
    return [reach * (2 * index / (count - 1) - 1) for index in range(count)]
