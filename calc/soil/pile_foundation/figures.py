from calc.core import Length, Q, _, compose, in_unit
from calc.draw import BLUE, CONCRETE, GREY, PAPER, RED, THICK, THIN, Canvas, axis, dimension, dimension_chain, force
from calc.soil.kinds import SOILS, draw_soil, soil_colour
from calc.soil.pile_foundation.capacity import Pile, layer_depths
from calc.soil.pile_foundation.inputs import PileInputs
from calc.soil.pile_foundation.layout import Layout

_HEIGHT, _PILE, _DIAGRAM, _RIGHT = 105.0, 32.0, 58.0, 100.0  # mm of paper
_LINE = 3.6


def draw_soil_column(canvas: Canvas, i: PileInputs, pile: Pile, h_cap: Length) -> None:
    view = canvas.view((1, 1), (1, 1))
    d, z_tip, depths = in_unit(i.d, "m"), in_unit(pile.z_tip, "m"), layer_depths(i)
    deepest = z_tip * 1.2
    scale, free = _HEIGHT / (deepest + max(in_unit(h_cap, "m") - d, 0)), 4.0
    for index, (layer, (top, bottom)) in enumerate(zip(i.layers, depths, strict=True)):
        if top >= deepest:
            break
        upper, lower = -top * scale, -min(bottom, deepest) * scale
        view.rectangle((5, upper), (_RIGHT, lower), fill=soil_colour(layer.soil, index) + "80", color=None)
        draw_soil(view, (0, upper), (5, lower), layer.soil, index)
        # Beside the pile the colours mark a boundary: a line there would cross the dimensions' figures.
        for start, end in ((-32, 5), (_PILE, _RIGHT)) if index else ((-32, _RIGHT),):
            view.line((start, upper), (end, upper), color=GREY, weight=THIN if index else THICK)
        lines = [compose("{number}. {name}", number=index + 1, name=SOILS[layer.soil])]
        lines += [compose("$I_L$ = {I}", I=layer.I_L)] * (layer.I_L is not None) + [compose("$t$ = {t}", t=layer.t)]
        lines = lines[: max(int((upper - lower) / _LINE), 1)]
        y = min((upper + lower + len(lines) * _LINE) / 2, free)
        for line in lines if free - _LINE > lower - 2 * _LINE else ():
            y = free = view.text((-32.5, y), line, "se", wrap=32, masked=True)[1] + 0.15

    half, head, tip = in_unit(i.b_pile, "m") * scale / 2, -d * scale, -z_tip * scale
    top = head + in_unit(h_cap, "m") * scale
    view.rectangle((_PILE - 2 * half, head), (_PILE + 2 * half, top), fill=CONCRETE, weight=THICK)
    view.rectangle((_PILE - half, top), (_PILE + half, max(top, 0)), fill=CONCRETE)
    side = [(half, head + in_unit(i.l_embed, "m") * scale), (half, tip)]
    outline = [(_PILE + x, y) for x, y in [*side, (0, tip - 1.6 * half), *((-x, y) for x, y in side[::-1])]]
    view.polygon(outline, fill=CONCRETE, weight=THICK)
    force(view, (_PILE, max(top, 0) + 0.5), compose("$P$ = {P}", P=pile.P), length=8)
    force(view, (_PILE, tip - 1.6 * half - 0.5), None, "n", 7)
    view.text((_PILE + 2, tip - 1.6 * half - 5), compose("$R$ = {R}", R=pile.R), "e", color=RED)
    left = _PILE - 2 * half
    dimension(view, (left, side[0][1]), (_PILE - half, tip), "w", 4, compose("$l_pile$ = {l}", l=pile.l))
    dimension(view, (left, 0), (_PILE - half, tip), "w", 12, compose("$z_tip$ = {z}", z=pile.z_tip))

    per_kpa, last = 30 / (max(in_unit(each.f, "kPa") for each in pile.slices) or 1), 9.0
    for each in pile.slices:
        upper, lower, x = -each.top * scale, -each.bottom * scale, _DIAGRAM + in_unit(each.f, "kPa") * per_kpa
        view.rectangle((_DIAGRAM, upper), (x, lower), fill=BLUE + "30", color=BLUE)
        view.line((_PILE + half, lower), (_DIAGRAM, lower), color=GREY, weight=THIN, dash="dashed")
        if last - (middle := (upper + lower) / 2) > _LINE:
            view.text((x, middle), round(in_unit(each.f, "kPa"), 1), "e", color=BLUE)
            view.text((_DIAGRAM, middle), Q(round(each.bottom - each.top, 2), "m"), "w", masked=True)
            last = middle
    view.text((_DIAGRAM, 0.5), _("$f_i$, kPa"), "ne", color=BLUE)
    view.text((_DIAGRAM - 3, 0.5), compose("$h_i$"), "nw")


def draw_plan(canvas: Canvas, i: PileInputs, layout: Layout) -> None:
    half, b_c = in_unit(i.b_pile, "mm") / 2, in_unit(i.b_c, "mm") / 2
    y_cap, spacing = in_unit(layout.b_cap, "mm") / 2, in_unit(layout.spacing, "mm")
    piles = [(round(x * 1000), round(y * 1000)) for x, y in layout.piles]
    if layout.l_cap is None:
        piles, x_cap = [(round(step * spacing), y) for step in (-1.5, -0.5, 0.5, 1.5) for _x, y in piles], 2 * spacing
    else:
        x_cap = in_unit(layout.l_cap, "mm") / 2
    xs, ys = (sorted({pile[index] for pile in piles}) for index in (0, 1))
    x_edge, y_edge = max(x_cap, xs[-1] + half, b_c), max(y_cap, ys[-1] + half, b_c)
    view = canvas.view((2 * x_edge, 2 * y_edge), (120, 60 if len(ys) < 4 else 95))
    view.rectangle((-x_cap, -y_cap), (x_cap, y_cap), fill=CONCRETE, color=None)
    for y in (-y_cap, y_cap):
        view.line((-x_cap, y), (x_cap, y), weight=THICK)
    for x in (-x_cap, x_cap):
        is_cut = layout.l_cap is None
        view.line((x, -y_cap), (x, y_cap), weight=THIN if is_cut else THICK, dash="dashdot" if is_cut else "solid")
    for x, y in piles:
        view.rectangle((x - half, y - half), (x + half, y + half), fill=PAPER, hatch="////")
    reach = x_cap if layout.l_cap is None else b_c
    view.rectangle((-reach, -b_c), (reach, b_c), color=BLUE, dash="dashed")
    for y in ys:
        axis(view, view.shift((-x_edge, y), -2), view.shift((x_edge, y), 2))
    for x in xs:
        axis(view, view.shift((x, -y_edge), 0, -2), view.shift((x, y_edge), 0, 2))
    along = xs if layout.l_cap is None else [-x_cap, *xs, x_cap]
    dimension_chain(view, [(x, -y_edge) for x in along], "s", 8)
    dimension(view, (xs[0] - half, y_edge), (xs[0] + half, y_edge), "n", 4)
    if layout.l_cap is not None:
        dimension(view, (-x_cap, -y_edge), (x_cap, -y_edge), "s", 15)
    if len(ys) > 1:
        dimension_chain(view, [(x_edge, y) for y in [-y_cap, *ys, y_cap]], "e", 8)
    dimension(view, (x_edge, -y_cap), (x_edge, y_cap), "e", 15 if len(ys) > 1 else 8)
