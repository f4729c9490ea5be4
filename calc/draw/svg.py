"""A drawing as SVG, with matplotlib's letters and hatches. Its SVG writer is too slow for a live form."""

from functools import cache, lru_cache
from typing import Any

from matplotlib import hatch
from matplotlib.path import Path

from calc.draw.canvas import DASHES, GREY, HATCH_WEIGHT, PAPER, Drawing, Shape, mask
from calc.draw.labels import EM, MM_PER_POINT, Label, advance, outline

_COMMANDS = {Path.MOVETO: "M", Path.LINETO: "L", Path.CURVE3: "Q", Path.CURVE4: "C"}
_TILE = 25.4 / 3  # mm; every hatch repeats within a third of matplotlib's tile


def svg(drawing: Drawing) -> str:
    """No text goes in as text: letters are outlines, so the picture needs no font and holds no user's markup."""
    labels = [item for item in drawing.items if isinstance(item, Label)]
    shapes = [item for item in drawing.items if isinstance(item, Shape)] + [
        mask(each) for each in labels if each.masked
    ]
    letters = {(letter, piece.italic) for each in labels for piece, _at in each.pieces() for letter in piece.text}
    hatches = {(shape.hatch, shape.color or GREY) for shape in shapes if shape.hatch}
    definitions = [*(_letter(*each) for each in sorted(letters)), *(_hatch(*each) for each in sorted(hatches))]
    width, height = f"{drawing.width:.2f}", f"{drawing.height:.2f}"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" viewBox="0 0 {width} {height}">'
        f'<defs>{"".join(definitions)}</defs><rect width="{width}" height="{height}" fill="{PAPER}"/>'
        f'<g transform="matrix(1 0 0 -1 0 {height})" stroke-linejoin="round">'
        f"{''.join(map(_shape, shapes))}{''.join(map(_label, labels))}</g></svg>"
    )


def _shape(shape: Shape) -> str:
    path = "M" + " ".join([f"{x:.2f} {y:.2f}" for x, y in shape.points]) + "Z" * shape.closed
    weight = shape.weight * MM_PER_POINT
    stroke = f' stroke="{shape.color}" stroke-width="{weight:.3f}"' if shape.color else ""
    if dashes := DASHES[shape.dash]:
        stroke += f' stroke-dasharray="{" ".join(f"{length * weight:.2f}" for length in dashes)}"'
    fill = f'<path d="{path}" fill="{shape.fill or "none"}"'
    if shape.hatch:
        return f'{fill}/><path d="{path}" fill="url(#{_hatch_id(shape.hatch, shape.color or GREY)})"{stroke}/>'
    return f"{fill}{stroke}/>"


def _label(label: Label) -> str:
    groups = []
    for piece, (x, y) in label.pieces():
        uses, offset = [], 0.0
        for letter in piece.text:
            uses.append(f'<use href="#{_letter_id(letter, piece.italic)}" x="{offset:.0f}"/>')
            offset += advance(letter) * EM
        place = f"translate({x:.2f} {y:.2f}){'' if label.upright else ' rotate(90)'}"
        scale = piece.size * MM_PER_POINT / EM
        groups.append(f'<g fill="{label.color}" transform="{place} scale({scale:.6f})">{"".join(uses)}</g>')
    return "".join(groups)


def _letter_id(letter: str, italic: bool) -> str:
    return f"{'i' if italic else 'u'}{ord(letter)}"


@lru_cache(maxsize=4096)
def _letter(letter: str, italic: bool) -> str:
    return f'<path id="{_letter_id(letter, italic)}" d="{_data(Path(*outline(letter, italic)), 1, 0)}"/>'


def _hatch_id(pattern: str, color: str) -> str:
    return f"h{pattern.encode().hex()}-{color.lstrip('#')}"


@cache
def _hatch(pattern: str, color: str) -> str:
    side = f"{_TILE:.3f}"
    return (
        f'<pattern id="{_hatch_id(pattern, color)}" patternUnits="userSpaceOnUse" width="{side}" height="{side}">'
        f'<path d="{_data(hatch.get_path(pattern, density=2), _TILE, 2)}" fill="{color}" stroke="{color}" '
        f'stroke-width="{HATCH_WEIGHT * MM_PER_POINT:.3f}"/></pattern>'
    )


def _data(path: Any, scale: float, decimals: int) -> str:
    return "".join(
        _COMMANDS[code] + " ".join(f"{number * scale:.{decimals}f}" for number in numbers) if code in _COMMANDS else "Z"
        for numbers, code in path.iter_segments(simplify=False)
    )
