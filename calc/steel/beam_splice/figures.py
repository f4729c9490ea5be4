from calc.core import Length, Q, _, compose
from calc.draw import BLUE, GREY, INK, RED, STEEL, THIN, Canvas, View, arrow, axis, dimension, leader
from calc.steel.beam_splice.beam import Beam
from calc.steel.beam_splice.flanges import FlangeSplice, Lines
from calc.steel.beam_splice.inputs import SpliceInputs
from calc.steel.beam_splice.web_bolts import WebBolts
from calc.steel.beam_splice.web_pattern import GAP, WebPattern
from calc.steel.bolts import Bolt
from calc.steel.joined_parts import acts
from calc.steel.joint_figures import GUSSET, bolt_forces, bolt_hole, labelled, millimetres, pitches, plate_label
from calc.steel.section_figures import i_outline


def draw_web(canvas: Canvas, bolt: Bolt, beam: Beam | None, web: WebBolts) -> None:
    p, (d,) = web.pattern, millimetres(bolt.d)
    xs = [p.e + (index - (p.m - 1) / 2) * p.a_h for index in range(p.m)]
    half_width, half_height = xs[-1] + p.c, p.l_1 / 2 + p.c
    h_w, t_f = millimetres(beam.h_w, beam.t_f) if beam else (2 * half_height + 4 * d, 0)
    reach, top = half_width + max(0.1 * h_w, 2 * d), max(h_w / 2 + t_f, half_height)
    view = canvas.view((2 * reach, 2 * top), (66, 88), _("Elevation"))
    for side in (-1, 1):
        view.rectangle((side * GAP / 2, -h_w / 2), (side * reach, h_w / 2), fill=STEEL, weight=THIN)
        for level in (-1, 1) if beam else ():
            view.rectangle((side * GAP / 2, level * h_w / 2), (side * reach, level * (h_w / 2 + t_f)), fill=STEEL)
    view.rectangle((-half_width, -half_height), (half_width, half_height), fill=GUSSET)
    axis(view, (0, -top), (0, top))
    for x in (*xs, *(-x for x in xs)):
        for y in p.levels:
            bolt_hole(view, (x, y), d, RED if (x, y) == (xs[-1], p.levels[-1]) else INK)
    _dimension_rows(view, p, -reach)
    if beam:
        dimension(view, (0, top), (p.e, top), "n", 5, labelled("e", _mm(p.e)))
        if p.m > 1:
            dimension(view, (xs[0], -top), (xs[-1], -top), "s", 7, pitches(p.m - 1, p.a_h))
        dimension(view, (-half_width, -top), (half_width, -top), "s", 14)
    if acts(web.N_x):
        _draw_shares(view, p, view.shift((reach, 0), 13)[0])
    along = ("N_x" if beam and acts(beam.N) else "N_M", web.N_x)
    bolt_forces(canvas.view((1, 1), (1, 1), _("The worst bolt")), along, ("N_Q", web.N_Q), web.N_b)


def _mm(size: float) -> Length:
    return Q(size, "mm")


def _dimension_rows(view: View, p: WebPattern, x: float) -> None:
    if p.is_thinned:
        outer = round((p.l_1 - p.l_2) / 2 / p.a)
        dimension(view, (x, -p.l_2 / 2), (x, p.l_2 / 2), "w", 5, labelled("l_2", _mm(p.l_2)))
        for side in (-1, 1) if outer else ():
            dimension(view, (x, side * p.l_2 / 2), (x, side * p.l_1 / 2), "w", 5, pitches(outer, p.a))
    else:
        dimension(view, (x, -p.l_1 / 2), (x, p.l_1 / 2), "w", 5, pitches(round(p.l_1 / p.a), p.a))
    dimension(view, (x, -p.l_1 / 2), (x, p.l_1 / 2), "w", 13, labelled("l_1", _mm(p.l_1)))


def _draw_shares(view: View, p: WebPattern, x: float) -> None:
    """The moment loads each bolt in proportion to its distance from the axis."""
    tips = [view.shift((x, y), 20 * y / p.l_1) for y in p.levels]
    view.line((x, p.levels[0]), (x, p.levels[-1]), weight=THIN)
    view.line(tips[0], tips[-1], color=BLUE, weight=THIN)
    for y, tip in zip(p.levels, tips, strict=True):
        arrow(view, (x, y), tip, color=BLUE, weight=THIN, head=1.5)
    view.text(view.shift(tips[-1], -5, 1), compose("$N_M$"), "n", color=BLUE)


def _offsets(lines: Lines) -> list[float]:
    half = [lines.g_0 / 2 + index * lines.g for index in range(lines.n_2 // 2)]
    return [*(-y for y in reversed(half)), *half]


def draw_flange(
    canvas: Canvas, i: SpliceInputs, bolt: Bolt, beam: Beam, web: WebBolts, t_web: Length, flange: FlangeSplice
) -> None:
    lines, (b, d) = flange.lines, millimetres(beam.b_f, bolt.d)
    xs, ys = [GAP / 2 + lines.end + index * lines.s for index in range(flange.n_1)], _offsets(lines)
    half = xs[-1] + lines.end
    reach = half + 0.15 * b
    plan = canvas.view((2 * reach, b), (88, 48), _("Plan"))
    plan.rectangle((-reach, -b / 2), (reach, b / 2), fill=STEEL, weight=THIN)
    plan.rectangle((-half, -b / 2), (half, b / 2), fill=GUSSET)
    for side in (-1, 1):
        plan.line((side * GAP / 2, -b / 2), (side * GAP / 2, b / 2), weight=THIN, dash="dashed")
        for x in xs:
            for y in ys:
                bolt_hole(plan, (side * x, y), d)
    if flange.n_1 > 1:
        dimension(plan, (xs[0], -b / 2), (xs[-1], -b / 2), "s", 7, pitches(flange.n_1 - 1, lines.s))
    dimension(plan, (xs[-1], -b / 2), (half, -b / 2), "s", 7)
    dimension(plan, (xs[0], -b / 2), (-xs[0], -b / 2), "s", 7)
    dimension(plan, (-half, -b / 2), (half, -b / 2), "s", 14)
    dimension(plan, (-reach, -lines.g_0 / 2), (-reach, lines.g_0 / 2), "w", 5)
    if lines.n_2 > 2:
        dimension(plan, (-reach, lines.g_0 / 2), (-reach, ys[-1]), "w", 5, pitches(lines.n_2 // 2 - 1, lines.g))
    dimension(plan, (-reach, ys[0]), (-reach, -b / 2), "w", 5)
    dimension(plan, (-reach, -b / 2), (-reach, b / 2), "w", 13)
    _draw_section(canvas, i, beam, web.pattern, t_web, flange)


def _draw_section(
    canvas: Canvas, i: SpliceInputs, beam: Beam, p: WebPattern, t_web: Length, flange: FlangeSplice
) -> None:
    h, b, t_w, t_f, t_c, t_outer = millimetres(beam.h, beam.b_f, beam.t_w, beam.t_f, t_web, flange.t_outer)
    t_inner, b_in = millimetres(flange.t_inner)[0] if flange.t_inner is not None else 0, flange.lines.b_in
    view = canvas.view((b, h + 2 * t_outer), (28, 70), _("Section through the covers"))
    view.polygon(i_outline(h, b, t_w, t_f, millimetres(beam.r)[0] if i.section else 0), fill=STEEL, weight=THIN)
    cover, height = {"fill": BLUE, "color": BLUE, "weight": THIN}, p.l_1 + 2 * p.c
    for side in (1, -1)[: int(i.k)]:
        view.rectangle((side * t_w / 2, -height / 2), (side * (t_w / 2 + t_c), height / 2), **cover)
    for level in (1, -1):
        inside = level * (h / 2 - t_f)
        view.rectangle((-b / 2, level * h / 2), (b / 2, level * (h / 2 + t_outer)), **cover)
        for side in (1, -1) if t_inner else ():
            view.rectangle((side * b / 2, inside), (side * (b / 2 - b_in), inside - level * t_inner), **cover)
        for x in _offsets(flange.lines):
            ends = (
                view.shift((x, level * (h / 2 + t_outer)), up=level),
                view.shift((x, inside - level * t_inner), up=-level),
            )
            view.line(*ends, color=GREY)
    leader(view, (b / 3, h / 2 + t_outer), plate_label(b, t_outer), 4, 3)
    leader(view, (t_w / 2 + t_c, 0), plate_label(height, t_c), 5, 2)
    if t_inner:
        leader(view, (b / 2 - 1, t_f + t_inner - h / 2), plate_label(b_in, t_inner), 3, 4)
