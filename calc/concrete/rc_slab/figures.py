from calc.concrete.rc_slab.section import Bars, Tee
from calc.core import Force, Length, LineLoad, Moment, Q, Text, _, compose, in_unit
from calc.draw import (
    BLUE,
    CONCRETE,
    INK,
    PAPER,
    RED,
    THICK,
    THIN,
    Canvas,
    Point,
    View,
    dimension,
    distributed_load,
    epure,
    leader,
    support,
)

_SPAN = 110.0  # mm of paper
_FIT = (112.0, 42.0)


def draw_span(canvas: Canvas, l: Length, q: LineLoad, M: Moment, Q_max: Force) -> None:
    view = canvas.view((1, 1), (1, 1))
    distributed_load(view, (0, 0.6), (_SPAN, 0.6), compose("$q_d$ = {q}", q=q))
    view.line((0, 0), (_SPAN, 0), weight=THICK * 1.4)
    support(view, (0, 0), "pin")
    support(view, (_SPAN, 0), "roller")
    dimension(view, (0, -6), (_SPAN, -6), "s", 5, compose("$l$ = {l}", l=l))
    moments = [(k / 24, 4 * M.magnitude * k / 24 * (1 - k / 24)) for k in range(25)]
    epure(view, (0, -17), (_SPAN, -17), moments, positive="s", signs=False)
    shears = [(0.0, Q_max.magnitude), (1.0, -Q_max.magnitude)]
    epure(view, (0, -46), (_SPAN, -46), shears, height=10)
    view.text((-3, -17), _("$M$, kN·m"), "w")
    view.text((-3, -46), _("$Q$, kN"), "w")


def draw_sections(
    canvas: Canvas, tee: Tee, bars: Bars, label: Text, x: Length, stirrups: Text | None, n_w: int
) -> None:
    width, h, h_f = (size.magnitude for size in (tee.b_f, tee.h, tee.h_f))
    view = canvas.view((width, h), _FIT, _("Actual section"))
    centres, cages = _hollow(view, tee, bars, n_w) if tee.n_voids else _ribbed(view, tee, bars, n_w)
    for cage in cages:
        view.line((cage, centres[-1][1]), (cage, h - min(h_f / 2, 20)), color=BLUE)
    for centre in centres:
        _bar(view, centre, bars.d)
    dimension(view, (0, h), (width, h), "n", 5)
    dimension(view, (0, 0), (0, h), "w", 6)
    leader(view, centres[-1], label, 7, -6)
    if stirrups:
        leader(view, (cages[-1], h * 0.6), stirrups, 5 + (width - cages[-1]) * view.scale[0], 3)
    _draw_tee(canvas, tee, in_unit(x, "mm"))


def _bar(view: View, centre: Point, d: float) -> None:
    view.circle(centre, max(d / 2, 0.5 / view.scale[0]), fill=RED, color=INK, weight=THIN)


def _hollow(view: View, tee: Tee, bars: Bars, n_w: int) -> tuple[list[Point], list[float]]:
    """Draws the concrete, and returns where the bars and the cages stand."""
    width, h = tee.b_f.magnitude, tee.h.magnitude
    radius = (width - tee.b.magnitude) / tee.n_voids / 2
    level = h - tee.h_f.magnitude - radius
    view.rectangle((0, 0), (width, h), fill=CONCRETE, weight=THICK)
    for centre in tee.void_centres:
        view.circle((centre, level), radius, fill=PAPER)
    voids = compose("{n}Ø{D}", n=tee.n_voids, D=2 * radius)
    leader(view, (tee.void_centres[0], level), voids, 4, -level * view.scale[1] - 6)
    outermost = (tee.void_centres[0] - radius) / 2
    cages = tee.places(n_w) if n_w else []
    if n_w > 1:
        cages[0], cages[-1] = outermost, width - outermost
    return [(x, tee.a.magnitude) for x in tee.places(bars.n)], cages


def _ribbed(view: View, tee: Tee, bars: Bars, n_w: int) -> tuple[list[Point], list[float]]:
    width, h, rib, soffit = tee.b_f.magnitude, tee.h.magnitude, tee.b.magnitude / 2, (tee.h - tee.h_f).magnitude
    left = [(0.0, h), (0.0, 0.0), (rib, 0.0), (rib, soffit)]
    view.polygon([*left, *((width - x, y) for x, y in reversed(left))], fill=CONCRETE, weight=THICK)
    dimension(view, (0, 0), (rib, 0), "s", 6)
    levels = [tee.a.magnitude + bars.stack - row * bars.row_pitch for row in range(bars.n // 2)]
    inset = [rib / 2 + (-1) ** k * bars.d for k in range(min((n_w + 1) // 2, 2))]
    return [(x, y) for x in (rib / 2, width - rib / 2) for y in levels], inset + [width - x for x in inset]


def _draw_tee(canvas: Canvas, tee: Tee, x: float) -> None:
    h, a, flange, web = tee.h.magnitude, tee.a.magnitude, tee.b_ef.magnitude / 2, tee.b.magnitude / 2
    soffit, neutral = h - tee.h_f.magnitude, h - x
    view = canvas.view((tee.b_f.magnitude, h), _FIT, _("Equivalent T-section"))

    def outline(bottom: float) -> list[Point]:
        right = [(flange, h), (flange, max(soffit, bottom))]
        right += [(web, soffit), (web, bottom)] if bottom < soffit else []
        return [*right, *((-across, up) for across, up in reversed(right))]

    view.polygon(outline(0), fill=CONCRETE, color=None)
    view.polygon(outline(neutral), fill=BLUE + "55", color=BLUE, weight=THIN)
    view.polygon(outline(0), weight=THICK)
    view.line((-0.7 * web, a), (0.7 * web, a), color=RED, weight=THICK * 2)
    leader(view, (0.4 * web, a), compose("$A_sp$"), 0.6 * web * view.scale[0] + 4, 1)
    dimension(view, (-flange, h), (flange, h), "n", 5)
    dimension(view, (-web, 0), (web, 0), "s", 6)
    dimension(view, (-flange, soffit), (-flange, h), "w", 5)
    dimension(view, (-flange, h), (-web, a), "w", 11)
    dimension(view, (-flange, h), (-web, 0), "w", 17)
    zone = compose("$x$ = {x}", x=Q(x, "mm"))
    leader(view, (0.9 * flange, h - min(x, tee.h_f.magnitude) / 2), zone, 0.1 * flange * view.scale[0] + 4, 3)
