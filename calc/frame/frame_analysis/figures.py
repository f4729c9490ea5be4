from math import dist
from typing import NamedTuple

from calc.core import Inertia, Q, Text, _, compose, in_unit
from calc.draw import BLUE, GREY, PAPER, RED, THICK, THIN, Canvas, Point, View, dimension, epure, support
from calc.frame.common import SECTIONS
from calc.frame.frame_analysis.model import Analysis, Frame
from calc.frame.frame_analysis.sway import E

_SHARES = [index / 10 for index in range(11)]
_ORDINATE = 7  # mm of paper for the greatest value
_NOTHING = 0.005  # kN or kN·m


class _Line(NamedTuple):
    """The epure of one column or girder; `marks` are the ordinates to label."""

    start: Point
    end: Point
    positive: str
    points: list[Point]
    marks: list[Point]


def draw_scheme(canvas: Canvas, frame: Frame, column: int) -> None:
    width, top = frame.nodes[-1]
    step, L = frame.levels[1], width / frame.spans
    view = canvas.view((width, top), (120, 50), stretch=True)
    view.line((0, top), (width, top), weight=THICK)
    for index in range(frame.spans + 1):
        x = index * L
        view.line((x, 0), (x, top), weight=THICK)
        view.line((x, 0), (x, step), weight=2.2 * THICK)
        support(view, (x, 0), "fixed")
        if index:
            dimension(view, (x - L, 0), (x, 0), "s", 9, Q(L, "m"))
        if not frame.rigid:
            view.paper.circle(view.on_paper((x, top)), 0.9, fill=PAPER)
    dimension(view, (width, 0), (width, step), "e", 9, Q(step, "m"))
    dimension(view, (width, step), (width, top), "e", 9, Q(top - step, "m"))
    view.text(view.shift((width, step / 2), -1), compose("$I_lower$"), "w")
    view.text(view.shift((width, (step + top) / 2), -1), compose("$I_upper$"), "w")
    x = column * L
    places = {"s1": (top, -2), "s1a": (frame.levels[-2], 0), "s2": (step, 1.5), "s3": (step, -3), "s4": (0, 2)}
    for section in frame.sections(column):
        point = view.shift((x, places[section][0]), up=places[section][1])
        side = 1 if section == "s1a" else -1
        view.line(view.shift(point, -2.5), view.shift(point, 2.5), color=RED)
        view.text(view.shift(point, 2.5 * side), SECTIONS[section], "e" if side > 0 else "w", color=RED)


def _along(analysis: Analysis, case: str, member: int, key: str) -> list[Point]:
    """(share of the member's length, force)."""
    first, last = getattr(analysis.response, key)[list(analysis.cases).index(case), member].tolist()
    bulge = _load_across(analysis, case, member) * _length(analysis.frame, member) ** 2 / 2 if key == "M" else 0
    return [(t, first + (last - first) * t - bulge * t * (1 - t)) for t in (_SHARES if bulge else (0, 1))]


def _length(frame: Frame, member: int) -> float:
    return dist(frame.nodes[frame.members[member].start], frame.nodes[frame.members[member].end])


def _load_across(analysis: Analysis, case: str, member: int) -> float:
    """Towards the left-hand side of the member."""
    q_x, q_y = analysis.cases[case].uniform.get(member, (0.0, 0.0))
    return q_y if member in analysis.frame.girders else -q_x


def _view(canvas: Canvas, frame: Frame, title: Text) -> View:
    size = (44, 27) if frame.spans == 1 else (130, 25)
    view = canvas.view(frame.nodes[-1], size, title, stretch=True)
    for member in frame.members:
        view.line(frame.nodes[member.start], frame.nodes[member.end], color=GREY, weight=THIN)
    for x, right in ((0, -16), (frame.nodes[-1][0], 16)):  # the same room for every view, so that they line up
        view.line(view.shift((x, 0), right), view.shift((x, 0), right), color=PAPER)
    return view


def _column_line(analysis: Analysis, case: str, key: str, column: int) -> _Line:
    frame, points, marks = analysis.frame, list[Point](), []
    width, top = frame.nodes[-1]
    for level, member in enumerate(frame.parts(column)):
        low, high = frame.levels[level : level + 2]
        own = [((low + (high - low) * t) / top, value) for t, value in _along(analysis, case, member, key)]
        marks += [own[0]] * (level < 2) + [own[-1]] * (level == 0 or high == top)
        points += own
    if key == "M" and case.startswith("brake"):  # the moment turns under the force, not at the step
        marks = [points[0], points[-2], points[-1]]
    x = width * column / frame.spans
    return _Line((x, 0), (x, top), "w" if key == "N" and column == frame.spans else "e", points, marks)


def _girder_line(analysis: Analysis, case: str, key: str, member: int) -> _Line:
    frame, points = analysis.frame, _along(analysis, case, member, key)
    if len(points) > 2:
        marks = [points[len(points) // 2], *points[-1:] * (member != frame.girders[-1])]
    elif key == "M":
        marks = []
    else:
        marks = [(0.5, points[0][1])] if abs(points[0][1] - points[1][1]) < _NOTHING else points
    bar = frame.members[member]
    return _Line(frame.nodes[bar.start], frame.nodes[bar.end], "s" if key == "M" else "n", points, marks)


def _ordinates(view: View, line: _Line, peak: float, signed: bool, color: str) -> None:
    """Labels at the ends of a member lean towards its middle, clear of the member that crosses there."""
    previous = 0.0
    for share, value in line.marks:
        if abs(value) > max(peak / 1000, _NOTHING) and abs(value - previous) > _NOTHING:
            rise = _ORDINATE * value / peak * (1 if line.positive in "ne" else -1)
            x, y = (a + (b - a) * share for a, b in zip(line.start, line.end, strict=True))
            if line.positive in "ew":
                point, side = view.shift((x, y), rise), "s" * (share > 0.999) + ("e" if rise > 0 else "w")
            else:
                lean = {0.0: "e", 1.0: "w"}.get(share, "") if signed else ""
                point, side = view.shift((x, y), up=rise), ("n" if rise > 0 else "s") + lean
            shown = round(value, 1 if abs(value) > 10 else 2)
            view.text(point, shown if signed else abs(shown), side, color=color, masked=True)
        previous = value


def _epures(view: View, analysis: Analysis, case: str, key: str, color: str) -> None:
    frame = analysis.frame
    lines = [_column_line(analysis, case, key, column) for column in range(frame.spans + 1)]
    lines += [_girder_line(analysis, case, key, member) for member in frame.girders]
    peak = max(abs(value) for line in lines for _share, value in line.points)
    for line in lines:
        own = max(abs(value) for _share, value in line.points)
        if own > _NOTHING:
            start, end, side, points, _marks = line
            height = _ORDINATE * own / peak
            epure(view, start, end, points, positive=side, height=height, marks=(), signs=key != "M", color=color)
            _ordinates(view, line, peak, key != "M", color)


def _deflected(view: View, analysis: Analysis, case: str, inertia: Inertia) -> None:
    frame, index = analysis.frame, list(analysis.cases).index(case)
    moved, curves = analysis.response.displacements[index].tolist(), []
    for number, member in enumerate(frame.members):
        (x_0, y_0), (x_1, y_1), length = frame.nodes[member.start], frame.nodes[member.end], _length(frame, number)
        first, last = analysis.response.M[index, number].tolist()
        q, curve = _load_across(analysis, case, number) * length**2, []
        for t in _SHARES:
            bow = t * (1 - t) * (q * (1 + t - t * t) / 24 - first * (2 - t) / 6 - last * (1 + t) / 6)
            bow = bow * length**2 / member.EI if member.EI else 0.0
            u = moved[member.start][0] * (1 - t) + moved[member.end][0] * t
            shift = (u, bow) if number in frame.girders else (u - bow, 0.0)
            curve.append(((x_0 + (x_1 - x_0) * t, y_0 + (y_1 - y_0) * t), shift))
        curves.append(curve)
    peak = max(abs(part) for curve in curves for _point, shift in curve for part in shift) or 1.0
    for curve in curves:
        points = (view.shift(point, 5 * u / peak, 5 * v / peak) for point, (u, v) in curve)
        view.line(*points, color=RED, weight=THICK)
    sway = analysis.sway(case, 0, -1) / (in_unit(E, "kPa") * in_unit(inertia, "m**4"))
    label = _("top: $Delta$ = {sway}", sway=Q(round(1000 * sway, 1) + 0.0, "mm"))
    view.text(view.shift((frame.nodes[-1][0] / frame.spans / 2, frame.levels[-1] / 3)), label, color=RED)


def draw_case(canvas: Canvas, analysis: Analysis, case: str, inertia: Inertia) -> None:
    for key, title, color in (("M", _("$M$, kN·m"), BLUE), ("Q", _("$Q$, kN"), BLUE), ("N", _("$N$, kN"), BLUE)):
        _epures(_view(canvas, analysis.frame, title), analysis, case, key, color)
    _deflected(_view(canvas, analysis.frame, _("Deflected shape")), analysis, case, inertia)
