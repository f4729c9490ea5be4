"""The frame coloured by utilisation, and the drawings of the building."""

from collections.abc import Callable, Mapping
from itertools import accumulate

from calc.building.building.geometry import Frame
from calc.core import Check, _, compose
from calc.core.numbers import format_utilization
from calc.draw import (
    BLUE,
    CONCRETE,
    GREY,
    INK,
    RED,
    STEEL,
    THICK,
    THIN,
    Canvas,
    Point,
    View,
    axis,
    dimension,
    dimension_chain,
    leader,
    level,
)
from calc.frame.common import GRID_LINES, level_mark
from calc.frame.truss.geometry import CHORDS, kind_of, label_of

_BANDS = ((0.5, "#3f7fc4"), (0.75, "#2e9e5b"), (0.9, "#d9b300"), (1.0, "#e8790c"))
_FAILS = "#c4161c"
Paint = Callable[[str], str | None]  # a stage, or a member of the truss, to its colour


def colour_of(check: Check) -> str:
    ratio = check.utilization or 0
    return next((colour for limit, colour in _BANDS if ratio <= limit), _BANDS[-1][1]) if check.ok else _FAILS


def _column(view: View, f: Frame, paint: Paint, place: Callable[[float, float], Point]) -> None:
    def box(key: str, x: float, width: float, bottom: float, top: float, fill: str = STEEL) -> None:
        corners = place(x - width / 2, bottom), place(x + width / 2, top)
        view.rectangle(*corners, fill=paint(key) or fill, color=paint(key) or INK, weight=0.6)

    outer, crane = f.axes
    view.line(*(place(*node) for node in f.lacing), color=paint("lower") or INK, weight=THIN)
    for x, width, key in zip(f.axes, f.flanges, ("outer_base", "crane_base"), strict=True):
        box("lower", x, width, f.base, f.step)
        box(key, x, f[key]["B_pl"], f.base - f[key]["t_pl"], f.base)
        box(key, x, width + 2 * f[key]["t_tr"], f.base, f.base + f[key]["h_tr"])
    box("step", (outer + crane) / 2, crane - outer, f.step - f["step"]["h_tr"], f.step)
    box("upper", outer + f["upper"]["h"] / 2, f["upper"]["h"], f.step, f.top)


def _footing(view: View, f: Frame, fill: str, place: Callable[[float, float], Point]) -> None:
    middle, size, count = sum(f.axes) / 2, f["footing"], f.footing_steps
    pedestal = f.axes[1] - f.axes[0] + max(f["crane_base"]["B_pl"], f["outer_base"]["B_pl"])
    side = []
    for index in range(count):
        half = (size["l"] - (size["l"] - pedestal) * index / count) / 2
        side += [(half, f.sole + size["h"] * (index + rise) / count) for rise in (0, 1)]
    top = max(f.base - f["crane_base"]["t_pl"], f.sole + size["h"])
    side += [(pedestal / 2, f.sole + size["h"]), (pedestal / 2, top)]
    outline = [place(middle + x, y) for x, y in side] + [place(middle - x, y) for x, y in reversed(side)]
    view.polygon(outline, fill=fill, weight=0.6)


def _frame(view: View, f: Frame, paint: Paint) -> None:
    L, girder, x = f["layout"]["L"], f["girder"], f.axes[1]
    seat = f.step + f["layout"]["h_cb"] - girder["h"]
    for bar in f.bars:
        ends = (
            (min(max(x, f.axes[0] + f["upper"]["h"]), L - f.axes[0] - f["upper"]["h"]), f.eaves + y)
            for x, y in (bar.start, bar.end)
        )
        is_chord = kind_of(bar.member) in CHORDS
        view.line(
            *ends, color=paint(bar.member) or INK, weight=1.8 if paint(bar.member) else THICK if is_chord else 0.6
        )
    for place in (lambda x, y: (x, y)), (lambda x, y: (L - x, y)):
        _footing(view, f, paint("footing") or CONCRETE, place)
        _column(view, f, paint, place)
        colour, top = paint("girder") or INK, seat + girder["h"]
        view.line(place(x, f.step), place(x, f.rail), color=colour, weight=THICK)
        for y, width in ((seat, girder["b_f2"]), (top, girder["b_f1"])):
            view.line(place(x - width / 2, y), place(x + width / 2, y), color=colour, weight=THICK)
        view.line(place(x, top), place(f.axes[0] + f["upper"]["h"], top), color=colour, weight=THIN)
    view.line(view.shift((f.axes[0], 0), -4), view.shift((L - f.axes[0], 0), 4), weight=THIN)


def _crane(view: View, f: Frame, colour: str) -> None:
    L, end, bridge = f["layout"]["L"], f.axes[1] - f.B_1, f.rail + 0.55 * f.H_k
    view.rectangle((end, f.rail), (L - end, bridge), color=colour, weight=THIN)
    view.rectangle((L / 2 - 1500, bridge), (L / 2 + 1500, f.rail + f.H_k), color=colour, weight=THIN)


def draw_utilization(canvas: Canvas, f: Frame, checks: Mapping[str, Check], titles: Mapping[str, object]) -> None:
    """`checks` are by stage and by member of the truss."""
    L = f["layout"]["L"]
    view = canvas.view((L + f["footing"]["l"], f.top - f.sole), (150, 125))
    _crane(view, f, "#bbbbbb")
    _frame(view, f, lambda key: colour_of(checks[key]))
    outer, crane = f.axes
    low = max(f.step * 0.55, view.shift((0, 0), up=12)[1])
    marks = (  # the stage, a point on it, and the level of its label
        ("upper", (outer + f["upper"]["h"] / 2, f.eaves - 300), 1, view.shift((0, f.eaves), up=-5)[1]),
        ("girder", (crane, (f.step + f.rail) / 2), 1, view.shift((0, f.step), up=-3)[1]),
        ("lower", (crane, low), 1, low - 1),
        ("crane_base", (crane, f.base), 1, view.shift((0, 0), up=1)[1]),
        ("step", (L - crane, f.step - f["step"]["h_tr"] / 2), -1, view.shift((0, f.step), up=-9)[1]),
        ("outer_base", (L - outer, f.base), -1, view.shift((0, 0), up=1)[1]),
        ("footing", (L - crane, f.sole + f["footing"]["h"] / 4), -1, view.shift((0, f.sole), up=-3)[1]),
    )
    for key, point, side, y in marks:
        label = compose("{a}: {b}", a=titles[key], b=format_utilization(checks[key].utilization, view.lang))
        clear = (outer + crane + f["footing"]["l"]) / 2 if key == "footing" else crane + 600
        right = ((clear if side > 0 else L - clear) - point[0]) * view.scale[0] + 4 * side
        leader(view, point, label, right, (y - point[1]) * view.scale[1], wrap=max(L * view.scale[0] / 2 - 16, 30))
    worst = max((bar for bar in f.bars if bar.start[0] < L / 2), key=lambda bar: checks[bar.member].utilization or 0)
    ratio = format_utilization(checks[worst.member].utilization, view.lang)
    point = ((worst.start[0] + worst.end[0]) / 2, f.eaves + (worst.start[1] + worst.end[1]) / 2)
    label = compose("{a}, {bar}: {b}", a=titles["truss"], bar=label_of(worst.member), b=ratio)
    leader(view, point, label, 4, (f.top - point[1]) * view.scale[1] + 3, wrap=90)

    legend = canvas.view((1, 1), (1, 1))
    names = [*(compose("≤ {limit}", limit=limit) for limit, _colour in _BANDS), _("fails")]
    for index, (name, colour) in enumerate(zip(names, [*(band[1] for band in _BANDS), _FAILS], strict=True)):
        legend.rectangle((index * 22, 0), (index * 22 + 6, 3), fill=colour, color=colour)
        legend.text((index * 22 + 6, 1.5), name, "e")


def draw_cross_section(canvas: Canvas, f: Frame) -> None:
    L, (outer, crane) = f["layout"]["L"], f.axes
    view = canvas.view((L + f["footing"]["l"], f.top - f.sole), (128, 150))
    _frame(view, f, lambda _key: None)
    _crane(view, f, BLUE)
    for x, name in zip((0, L), GRID_LINES, strict=False):
        axis(view, (x, f.top), view.shift((x, f.sole), up=-17), name)
    middle, half = (outer + crane) / 2, f["footing"]["l"] / 2
    dimension_chain(view, [(L - x, f.sole) for x in (middle + half, 0, middle - half)], "s", 7)
    dimension(view, (crane, f.step), (L - crane, f.step), "s", 10)
    dimension(view, (0, f.sole), (L, f.sole), "s", 14)
    offset = (outer - middle + half) * view.scale[0] + 6
    dimension_chain(view, [(outer, y) for y in (f.sole, f.base, f.step, f.eaves, f.top)], "w", offset)
    previous = -1e9
    for y in (0, f.rail, f.eaves, f.top):
        crowded = (y - previous) * view.scale[1] < 7.5
        previous = -1e9 if crowded else y
        mark = view.shift((L - outer, y), 21 if crowded else 5)
        view.line((L - outer, y), view.shift(mark, 2), weight=THIN, color=GREY)
        level(view, mark, level_mark(y))


def draw_top_bracing(canvas: Canvas, f: Frame) -> None:
    L, B, d, bays = f["layout"]["L"], f["layout"]["B"], f["truss"]["d"], sum(f.bays)
    view = canvas.view((bays * B, L), (145, 95))
    panels = round(L / d)
    for node in range(panels + 1):
        view.line((0, node * d), (bays * B, node * d), color=GREY, weight=THIN)
    joints = list(accumulate(f.bays))[:-1]
    for frame in range(bays + 1):
        view.line((frame * B, 0), (frame * B, L), weight=2 * THICK if frame in joints else 0.8)
    for bay in f.roof_braced:
        for node in range(0, panels, 2):
            low, high = node * d, min((node + 2) * d, L)
            for left, right in ((bay - 1, bay), (bay, bay - 1)):
                view.line((left * B, low), (right * B, high), color=RED, weight=THIN)
    dimension(view, (0, 0), (0, L), "w")
    dimension(view, (bays * B, 0), (bays * B, d), "e")
    dimension(view, (0, 0), (B, 0), "s")
    dimension(view, (0, 0), (bays * B, 0), "s", 14)


def draw_column(canvas: Canvas, f: Frame) -> None:
    (outer, crane), inner = f.axes, f.axes[0] + f["upper"]["h"]
    view = canvas.view((crane - outer, f.top - f.base), (60, 185))
    _column(view, f, lambda _key: None, lambda x, y: (x, y))
    for x in (outer + f["upper"]["t_f"], inner - f["upper"]["t_f"]):
        view.line((x, f.step), (x, f.top), weight=THIN)
    axis(view, view.shift((0, f.base), up=-8), view.shift((0, f.top), up=10), GRID_LINES[0])
    left, nodes = outer - f["outer_base"]["B_pl"] / 2, f.lacing
    dimension_chain(view, [(left, y) for y in (f.base, *(y for _x, y in reversed(nodes)), f.step)], "w", 6)
    dimension_chain(view, [(left, y) for y in (f.base, f.step, f.eaves, f.top)], "w", 15)
    dimension(view, (left, f.base), (left, f.top), "w", 22)
    dimension(view, (outer, f.top), (inner, f.top), "n", 5)
    dimension_chain(view, [(x, f.base) for x in dict.fromkeys((outer, 0, crane))], "s", 7)
    dimension(view, (outer, f.base), (crane, f.base), "s", 14)
    traverse = compose("{h}×{t}", h=f["step"]["h_tr"], t=f["step"]["t_tr"])
    height = f.step - f.base
    diagonal = (sum(f.axes) / 2, nodes[0][1] - f["lower"]["l_b"] / 4)
    for point, label in (
        ((inner, f.eaves), compose("{a}: {b}", a=_("Welded I-section"), b=f.names["upper"])),
        ((diagonal[0], f.step - f["step"]["h_tr"] / 2), compose("{a}: {b}", a=_("Traverse of the step"), b=traverse)),
        (diagonal, _("{angle} in two planes", angle=f.names["lacing"])),
        ((crane, f.base + 0.5 * height), compose("{a}: {b}", a=_("Crane branch"), b=f.names["crane"])),
        ((outer, f.base + 0.25 * height), compose("{a}: {b}", a=_("Outer branch"), b=f.names["outer"])),
    ):
        leader(view, point, label, (crane + f.flanges[1] - point[0]) * view.scale[0] + 5, 3, wrap=80)


def draw_truss(canvas: Canvas, f: Frame) -> None:
    """The left half, by the axes of its members."""
    middle, height = f["layout"]["L"] / 2, f.H_truss
    view = canvas.view((middle, height), (152, 70))
    bars = [bar for bar in f.bars if bar.start[0] + bar.end[0] <= 2 * middle + 1]
    for bar in bars:
        view.line(*((min(x, middle), y) for x, y in (bar.start, bar.end)), weight=THICK)
    axis(view, view.shift((0, height), up=3), view.shift((0, 0), up=-19), GRID_LINES[0])
    axis(view, view.shift((middle, height), up=3), view.shift((middle, 0), up=-3))
    for bar in bars:
        kind, (x0, y0), (x1, y1) = kind_of(bar.member), bar.start, bar.end
        point, label = ((x0 + min(x1, middle)) / 2, (y0 + y1) / 2), bar.section
        if kind in CHORDS:
            view.text(point, label, "n" if kind == "top" else "s")
        else:
            view.text(point, label, masked=True, upright=kind == "diag")
    for y, side in ((height, "n"), (0, "s")):
        xs = {min(x, middle) for bar in bars for x, level_ in (bar.start, bar.end) if abs(level_ - y) < 1}
        dimension_chain(view, [(x, y) for x in sorted(xs | {0})], side, 9)
    dimension(view, (0, 0), (middle, 0), "s", 16)
    dimension(view, (0, 0), (0, height), "w")
