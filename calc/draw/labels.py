"""Labels on a drawing, measured so that they can be kept apart."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from calc.core.symbols import Symbol
from calc.core.text import Run

FONT_SIZE = 8.0  # pt
SUBSCRIPT = 0.72
LINE_HEIGHT = 3.6  # mm
MM_PER_POINT = 25.4 / 72
EM = 1000  # a letter's size in the units of its outline
Box = tuple[float, float, float, float]


@dataclass(frozen=True)
class Piece:
    text: str
    italic: bool = False
    subscript: bool = False

    @property
    def size(self) -> float:
        return FONT_SIZE * (SUBSCRIPT if self.subscript else 1)

    @property
    def width(self) -> float:
        return sum(map(advance, self.text)) * self.size * MM_PER_POINT


Line = tuple[Piece, ...]


@dataclass(frozen=True)
class Label:
    """`box` is in millimetres of paper. An upright label reads from left to right, any other from the bottom up."""

    box: Box
    lines: tuple[Line, ...]
    color: str
    upright: bool = True
    masked: bool = False

    def pieces(self) -> Iterator[tuple[Piece, tuple[float, float]]]:
        """Each piece with the start of its base line."""
        left, bottom, _right, top = self.box
        for number, line in enumerate(self.lines):
            along = 0.0
            for piece in line:
                depth = LINE_HEIGHT * (number + 0.76) + 0.6 * piece.subscript
                yield piece, (left + along, top - depth) if self.upright else (left + depth, bottom + along)
                along += piece.width


@cache
def _font(italic: bool) -> Any:
    from matplotlib import get_data_path
    from matplotlib.ft2font import FT2Font

    font = FT2Font(f"{get_data_path()}/fonts/ttf/DejaVuSans{'-Oblique' * italic}.ttf")
    font.set_size(EM, 72)
    return font


def _glyph(character: str, italic: bool) -> Any:
    from matplotlib.ft2font import LoadFlags

    return _font(italic).load_glyph(_font(italic).get_char_index(ord(character)), LoadFlags.NO_HINTING)


@lru_cache(maxsize=4096)
def advance(character: str) -> float:
    """As a share of the letter's size; the same upright and in italics."""
    return _glyph(character, False).linearHoriAdvance / 65536 / EM


def outline(character: str, italic: bool) -> Any:
    """The vertices and codes of a matplotlib path."""
    _glyph(character, italic)
    return _font(italic).get_path()


def line_width(line: Line | list[Piece]) -> float:
    return sum(piece.width for piece in line)


def break_lines(runs: list[Run], width: float) -> tuple[Line, ...]:
    lines: list[list[Piece]] = [[]]
    for run in runs:
        for word in _words(run, max(int(width / 1.9), 4)):
            if lines[-1] and line_width(lines[-1]) + line_width(word) > width:
                lines.append([])
            line = lines[-1]
            for piece in word:
                if line and (line[-1].italic, line[-1].subscript) == (piece.italic, piece.subscript):
                    piece = Piece(line.pop().text + piece.text, piece.italic, piece.subscript)
                line.append(piece)
    return tuple(map(tuple, lines))


def _words(run: Run, longest: int) -> list[list[Piece]]:
    if isinstance(run, Symbol):
        letter = Piece(run.prefix + run.letter + "\u0304" * run.bar + "′" * run.prime, italic=True)
        return [[letter, Piece(run.subscript, subscript=True)] if run.subscript else [letter]]
    *spaced, last = run.split(" ")
    words = [word + " " for word in spaced] + [last]
    return [[Piece(word[start : start + longest])] for word in words for start in range(0, len(word), longest)]


def overlap(one: Box, other: Box) -> bool:
    return min(one[2], other[2]) - max(one[0], other[0]) > 0.05 and min(one[3], other[3]) - max(one[1], other[1]) > 0.45
