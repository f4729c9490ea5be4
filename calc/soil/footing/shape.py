"""The steps of a footing, and the sections at their faces."""

from dataclasses import dataclass
from math import ceil

from calc.core import Length, in_unit

RUN = 1.0  # m; a strip is designed for this much of its length


@dataclass(frozen=True)
class Block:
    """A step, or the column on top, in metres. `top` is above the base."""

    l: float
    b: float
    top: float


@dataclass(frozen=True)
class Section:
    """At the face of `above`. The cantilever `c` is `width` wide; `top_width` is that of the step under the face."""

    number: int
    along: bool
    above: Block
    c: float
    h: float
    width: float
    top_width: float
    mean_width: float


@dataclass(frozen=True)
class Shape:
    """`steps` go from the base up. A strip spans along `l`, which is then its width, and its `b` is the run."""

    steps: tuple[Block, ...]
    column: Block
    is_strip: bool

    @property
    def base(self) -> Block:
        return self.steps[0]

    @property
    def volume(self) -> float:
        return sum(step.l * step.b for step in self.steps) * self.column.top / len(self.steps)

    @property
    def is_square(self) -> bool:
        return all(abs(block.l - block.b) < 1e-9 for block in (self.base, self.column))

    def sections(self, along: bool) -> list[Section]:
        """From the face of the column outwards."""
        span, sections = self.base.l if along else self.base.b, []
        for number, count in enumerate(range(len(self.steps), 0, -1), 1):
            above, steps = (*self.steps, self.column)[count], self.steps[:count]
            widths = [step.b if along else step.l for step in steps]
            c = round((span - (above.l if along else above.b)) / 2, 9)
            sections.append(Section(number, along, above, c, steps[-1].top, widths[0], widths[-1], sum(widths) / count))
        return sections


def stepped(b: Length, l: Length | None, b_c: Length, h_c: Length, h: float, count: int) -> Shape:
    """Steps of equal height, whose ledges are equal but for rounding to 50 mm."""
    if l is None:
        base, column = (in_unit(b, "m"), RUN), (in_unit(b_c, "m"), RUN)
    else:
        base, column = (in_unit(l, "m"), in_unit(b, "m")), (in_unit(h_c, "m"), in_unit(b_c, "m"))

    def side(axis: int, level: int) -> float:
        ledges = (base[axis] - column[axis]) / 2 * level / count
        return round(base[axis] - 2 * min(ceil(ledges * 20 - 0.5 - 1e-9) / 20, (base[axis] - column[axis]) / 2), 9)

    steps = tuple(Block(side(0, level), side(1, level), h * (level + 1) / count) for level in range(count))
    return Shape(steps, Block(*column, h), l is None)
