from dataclasses import dataclass

from calc.core import Length, _, compose, in_unit
from calc.draw import (
    BLUE,
    CONCRETE,
    GREY,
    INK,
    PAPER,
    RED,
    STEEL,
    THICK,
    THIN,
    Canvas,
    View,
    arc,
    arrow,
    axis,
    dimension,
    dimension_chain,
    epure,
    leader,
)
from calc.steel.i_sections import ISection
from calc.steel.moment_base.area import BearingArea
from calc.steel.moment_base.pressure import Pressure, Pull
from calc.steel.section_figures import i_outline


@dataclass(frozen=True)
class Base:
    """Millimetres; x runs along the web, and `across` holds the bolts' y."""

    column: ISection
    area: BearingArea
    across: list[float]
    has_fields: bool
    c_bolt: float
    B_pl: float
    L_pl: float
    t_pl: float
    t_tr: float
    h_tr: float
    k_f: float
    d_bolt: float
    b_ap: float
    t_ap: float

    @property
    def bolt_x(self) -> float:
        return self.L_pl / 2 + self.c_bolt

    @property
    def end(self) -> float:
        """The traverses reach to the far edge of the anchor plates."""
        return self.bolt_x + self.b_ap / 2

    @property
    def anchor_y(self) -> float:
        return max(max(self.across) + 1.5 * self.d_bolt, in_unit(self.column.b, "mm") / 2 + self.t_tr + 15)


def draw_base(canvas: Canvas, base: Base) -> None:
    extent = (2 * base.end, max(base.B_pl, 2 * base.anchor_y, base.h_tr + base.t_pl + base.t_ap + 2 * base.d_bolt))
    _draw_elevation(canvas.view(extent, (110, 58), _("Elevation")), base)
    _draw_plan(canvas.view(extent, (110, 58), _("Plan")), base)


def _draw_elevation(view: View, base: Base) -> None:
    x, half, t_f, d = base.L_pl / 2, in_unit(base.column.h, "mm") / 2, in_unit(base.column.t_f, "mm"), base.d_bolt
    seat = base.h_tr + base.t_ap
    top, bottom = view.shift((0, seat + 2 * d), up=5)[1], view.shift((0, -base.t_pl), up=-7)[1]
    view.rectangle((-base.end, bottom), (base.end, -base.t_pl), fill=CONCRETE, weight=THIN)
    view.rectangle((-half, 0), (half, top))
    view.rectangle((-x, -base.t_pl), (x, 0), fill=STEEL)
    view.rectangle((-base.end, 0), (base.end, base.h_tr), fill=STEEL)
    for side in (-1, 1):
        centre = side * base.bolt_x
        view.line((side * (half - t_f), base.h_tr), (side * (half - t_f), top), weight=THIN)
        view.line((side * half, 0), (side * half, base.h_tr), dash="dashed")
        view.rectangle((centre - base.b_ap / 2, base.h_tr), (centre + base.b_ap / 2, seat), fill=GREY)
        view.line((centre, bottom), (centre, seat + 1.8 * d), weight=THICK)
        view.rectangle((centre - 0.8 * d, seat), (centre + 0.8 * d, seat + 0.8 * d), fill=PAPER)
    dimension_chain(view, [(-base.end, level) for level in (-base.t_pl, 0, base.h_tr, seat)], "w", 6)
    dimension(view, (base.end - base.b_ap, seat), (base.end, seat), "n", 1.8 * d * view.scale[1] + 3)
    leader(view, (half, base.h_tr / 2), compose("$k_f$ = {k}", k=base.k_f), (base.end - half) * view.scale[0] + 2, 2)


def _draw_plan(view: View, base: Base) -> None:
    column, area, x, y = base.column, base.area, base.L_pl / 2, base.B_pl / 2
    h, b, t_w, t_f = (in_unit(size, "mm") for size in (column.h, column.b, column.t_w, column.t_f))
    B_ef, b_1, l_1, b_2, l_2 = (in_unit(size, "mm") for size in (area.B, area.b_1, area.l_1, area.b_2, area.l_2))
    view.rectangle((-x, -B_ef / 2), (x, B_ef / 2), color=BLUE, hatch="////", weight=THIN)
    idle = {"fill": PAPER, "color": BLUE, "weight": THIN}
    for side in (-1, 1):
        if b_1:
            view.rectangle((side * x, -b_1 / 2), (side * (x - l_1), b_1 / 2), **idle)
        if b_2:
            middle = side * (b + 20) / 4
            view.rectangle((-l_2 / 2, middle - b_2 / 2), (l_2 / 2, middle + b_2 / 2), **idle)
    view.rectangle((-x, -y), (x, y))
    view.polygon([(py, px) for px, py in i_outline(h, b, t_w, t_f)], fill=INK, weight=THIN)
    for side in (-1, 1):
        view.rectangle((-base.end, side * b / 2), (base.end, side * (b / 2 + base.t_tr)), fill=STEEL)
    for side in (-1, 1):
        view.rectangle((side * (base.end - base.b_ap), -base.anchor_y), (side * base.end, base.anchor_y), dash="dashed")
        for across in base.across:
            view.circle((side * base.bolt_x, across), base.d_bolt / 2, fill=INK)
    edge = max(y, base.anchor_y)
    if base.has_fields:
        view.text((-h / 4, b / 4), "1", masked=True)
        view.text((-(h / 2 + x) / 2, 0), "2", masked=True)
        leader(view, (-h / 4, (y + b / 2 + base.t_tr) / 2), "3", 2, 4 + (y - b / 2) / 2 * view.scale[1])
    label = compose("{count}Ø{d}", count=2 * len(base.across), d=base.d_bolt)
    leader(view, (base.bolt_x, max(base.across)), label, -5, 2 + (edge - max(base.across)) * view.scale[1])
    dimension_chain(view, [(along, -edge) for along in (-x, -h / 2, h / 2, x)], "s", 7)
    dimension_chain(view, [(along, -edge) for along in (-base.bolt_x, -x, x, base.bolt_x)], "s", 14)
    dimension(view, (-base.end, -edge), (base.end, -edge), "s", 21)
    if len(base.across) > 1:
        dimension_chain(view, [(base.end, across) for across in sorted(base.across)], "e", 7)
    dimension(view, (base.end, -y), (base.end, y), "e", 14)
    dimension(view, (-base.end, -b / 2), (-base.end, b / 2), "w", 6)
    dimension(view, (-base.end, b / 2), (-base.end, b / 2 + base.t_tr), "w", 6, base.t_tr)


def draw_pressure(canvas: Canvas, L_pl: Length, c_bolt: Length, pressures: list[Pressure], pulls: list[Pull]) -> None:
    half, bolt = in_unit(L_pl, "mm") / 2, in_unit(L_pl, "mm") / 2 + in_unit(c_bolt, "mm")
    peak = max(in_unit(each.sigma_max, "MPa") for each in pressures)
    for pressure, pull in zip(pressures, pulls, strict=True):
        view, load = canvas.view((2 * bolt, 1), (52, 52), pressure.load.title), pressure.load
        _draw_load(view, pressure)
        view.line((-bolt, 0), (bolt, 0), weight=THIN)
        view.line((-half, 0), (half, 0), weight=2 * THICK)
        x, sigma = in_unit(pull.x, "mm"), in_unit(pressure.sigma_max, "MPa")
        if x > 0 and sigma > 0:
            least = 0.0 if pull.Z.magnitude else max(2 * in_unit(pressure.sigma_N, "MPa") - sigma, 0)
            start, end, height = view.shift((half - x, 0), up=-1), view.shift((half, 0), up=-1), 12 * sigma / peak
            epure(view, start, end, [(0, least), (1, sigma)], positive="s", height=height, marks=[], signs=False)
            if 0 < least < sigma:  # beside the corner, since the outline slopes down through the place below it
                view.text(view.shift(start, up=-height * least / sigma), compose("{n}", n=least), "sw", color=BLUE)
            view.text(view.shift(end, up=-height), compose("{sigma}", sigma=pressure.sigma_max), "s", color=BLUE)
        if pull.Z.magnitude:
            for side in (-1,) if x else (-1, 1):
                tip = view.shift((side * bolt, 0), up=-10)
                arrow(view, (side * bolt, 0), tip, weight=THICK, head=3)
                if side < 0 or not load.M.magnitude:
                    view.text(tip, compose("$Z$ = {Z}", Z=pull.Z), "s", color=RED)
        below = [
            view.shift((along, 0), up=-17)
            for along in dict.fromkeys((-bolt, -half, round(half - x) if 0 < x < 2 * half - 1 else half, half))
        ]
        dimension_chain(view, below, "s", 7)


def _draw_load(view: View, pressure: Pressure) -> None:
    load, top = pressure.load, view.shift((0, 0), up=14)
    axis(view, (0, 0), top)
    if load.N.magnitude:
        arrow(view, *((top, (0, 0)) if load.N.magnitude > 0 else ((0, 0), top)), weight=THICK, head=3)
        view.text(top, compose("$N$ = {N}", N=load.N), "n", color=RED)
    if load.M.magnitude:
        points = arc((0, 3), 6, 160, 20)
        view.paper.line(*points[:-1], color=RED)
        arrow(view.paper, points[-3], points[-1])
        view.paper.text((6, 8), compose("$M$ = {M}", M=load.M), "e", color=RED)
