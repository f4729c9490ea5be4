"""A drawing as data: views to scale, each a list of shapes and labels in millimetres of paper."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from math import cos, pi, sin
from typing import Any

from calc.core.text import runs
from calc.draw.labels import LINE_HEIGHT, Box, Label, break_lines, line_width, overlap

Point = tuple[float, float]
PAGE_WIDTH = 168.0
GAP = 8.0
INK, RED, BLUE, GREEN, GREY = "#1a1a1a", "#b3261e", "#1f5fa8", "#2e7d32", "#777777"
STEEL, CONCRETE, TIMBER, SOIL, PAPER = "#c9d3df", "#e9e7e2", "#f0dcb4", "#eadfc8", "#ffffff"
THICK, MEDIUM, THIN = 1.3, 0.8, 0.45  # pt
HATCH_WEIGHT = 0.35  # pt
DASHES = {"solid": (), "dashed": (5, 3), "dotted": (1, 2), "dashdot": (16, 3, 2, 3)}  # in the line's weights
_SIDES = {"c": (0, 0), "n": (0, 1), "s": (0, -1), "e": (1, 0), "w": (-1, 0),
          "ne": (1, 1), "nw": (-1, 1), "se": (1, -1), "sw": (-1, -1)}  # fmt: skip


@dataclass(frozen=True)
class Shape:
    points: tuple[Point, ...]
    closed: bool
    color: str | None
    weight: float
    dash: str = "solid"
    fill: str | None = None
    hatch: str | None = None  # a matplotlib pattern, such as "////"


Item = Shape | Label


def mask(label: Label) -> Shape:
    """The blank under a masked label."""
    left, bottom, right, top = label.box
    corners = ((left - 0.3, bottom), (right + 0.3, bottom), (right + 0.3, top), (left - 0.3, top))
    return Shape(corners, True, None, 0, fill=PAPER)


@dataclass(frozen=True)
class Dimension:
    """What the view's `items` with these indices mean, for CAD. `level` is the line's y or x on paper."""

    start: Point
    end: Point
    is_horizontal: bool
    level: float
    label: Any  # None for the distance itself
    items: range


@dataclass(frozen=True)
class Drawing:
    width: float
    height: float
    items: tuple[Item, ...]


class View:
    """Takes the model's coordinates, y upwards, in any one unit."""

    def __init__(self, lang: str, scale: Point, title: Any = None, items: list[Item] | None = None) -> None:
        self.lang, self.scale, self.title = lang, scale, title
        self.items: list[Item] = [] if items is None else items
        self.dimensions: list[Dimension] = []

    @property
    def paper(self) -> "View":
        """The same view addressed in millimetres of paper, for marks whose size does not follow the scale."""
        return View(self.lang, (1, 1), items=self.items)

    def on_paper(self, point: Point) -> Point:
        return point[0] * self.scale[0], point[1] * self.scale[1]

    def shift(self, point: Point, right: float = 0, up: float = 0) -> Point:
        """A model point moved by millimetres of paper."""
        return point[0] + right / self.scale[0], point[1] + up / self.scale[1]

    def line(self, *points: Point, color: str = INK, weight: float = MEDIUM, dash: str = "solid") -> None:
        self.items.append(Shape(tuple(map(self.on_paper, points)), False, color, weight, dash))

    def polygon(
        self,
        points: Iterable[Point],
        *,
        fill: str | None = None,
        hatch: str | None = None,
        color: str | None = INK,
        weight: float = MEDIUM,
        dash: str = "solid",
    ) -> None:
        self.items.append(Shape(tuple(map(self.on_paper, points)), True, color, weight, dash, fill, hatch))

    def rectangle(self, corner: Point, opposite: Point, **style: Any) -> None:
        self.polygon([corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])], **style)

    def circle(self, centre: Point, radius: float, **style: Any) -> None:
        self.polygon(arc(centre, radius, 0, 360), **style)

    def text(
        self,
        point: Point,
        content: Any,
        side: str = "c",
        *,
        color: str = INK,
        upright: bool = True,
        masked: bool = False,
        wrap: float = 120,
    ) -> Box:
        """Write on a compass `side` of the point. A label that would cover another moves on that way until it is free.

        `masked` blanks what is under the label; `wrap` is its greatest width on paper. Returns its box on paper.
        """
        lines = break_lines(runs(content, self.lang), wrap)
        size = max(map(line_width, lines)), len(lines) * LINE_HEIGHT
        width, height = size if upright else size[::-1]
        dx, dy = _SIDES[side]
        x, y = self.on_paper(point)
        x, y = x + dx * (width / 2 + 0.7), y + dy * (height / 2 + 0.2)
        taken = [item.box for item in self.items if isinstance(item, Label)]
        while True:
            box = (x - width / 2, y - height / 2, x + width / 2, y + height / 2)
            if not any(overlap((box[0] - 0.5, box[1], box[2] + 0.5, box[3]), other) for other in taken):
                break
            x, y = (x + dx * 0.6, y) if dx and not dy else (x, y + (dy or 1) * 0.6)
        self.items.append(Label(box, lines, color, upright, masked))
        return box

    def bounds(self) -> Box:
        corners = [
            point
            for item in self.items
            for point in (item.points if isinstance(item, Shape) else (item.box[:2], item.box[2:]))
        ]
        xs, ys = zip(*corners, strict=True)
        return min(xs), min(ys), max(xs), max(ys)


class Canvas:
    """Views are placed left to right by the room that they really take, and wrap at the page's width."""

    def __init__(self, lang: str) -> None:
        self.lang = lang
        self.views: list[View] = []

    def view(self, size: Point, fit: Point, title: Any = None, *, stretch: bool = False) -> View:
        """A model of `size` fitted into `fit` mm of paper, to one scale unless `stretch`. Labels need room besides."""
        scales = fit[0] / (size[0] or 1e-9), fit[1] / (size[1] or 1e-9)
        self.views.append(View(self.lang, scales if stretch else (min(scales), min(scales)), title))
        return self.views[-1]

    def finish(self) -> Drawing:
        rows: list[list[tuple[View, Box]]] = [[]]
        for view in self.views:
            if view.title:
                left, _bottom, right, top = view.bounds()
                view.paper.text(((left + right) / 2, top + 1.5), view.title, "n", wrap=max(right - left, 45))
            placed = (view, view.bounds())
            if rows[-1] and _row_width([*rows[-1], placed]) > PAGE_WIDTH:
                rows.append([])
            rows[-1].append(placed)
        width, level = max(map(_row_width, rows)) + 2, 1.0
        items: list[Item] = []
        for row in reversed(rows):
            x, height = (width - _row_width(row)) / 2, max(box[3] - box[1] for _view, box in row)
            for view, box in row:
                items += (_moved(item, x - box[0], level + height - box[3]) for item in view.items)
                x += box[2] - box[0] + GAP
            level += height + GAP / 2
        return Drawing(width, level - GAP / 2 + 1, tuple(items))


def arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    """Points of an arc between two angles in degrees."""
    count = max(int(abs(end - start) / 12), 2)
    angles = ((start + (end - start) * index / count) * pi / 180 for index in range(count + 1))
    return [(centre[0] + radius * cos(angle), centre[1] + radius * sin(angle)) for angle in angles]


def _row_width(row: list[tuple[View, Box]]) -> float:
    return sum(box[2] - box[0] + GAP for _view, box in row) - GAP


def _moved(item: Item, dx: float, dy: float) -> Item:
    if isinstance(item, Shape):
        return replace(item, points=tuple((x + dx, y + dy) for x, y in item.points))
    return replace(item, box=(item.box[0] + dx, item.box[1] + dy, item.box[2] + dx, item.box[3] + dy))
