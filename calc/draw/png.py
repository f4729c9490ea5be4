"""A drawing through matplotlib, to PNG. Touches neither pyplot nor the user's settings."""

import warnings
from io import BytesIO

import matplotlib
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.transforms import Affine2D, Transform

from calc.draw.canvas import DASHES, GREY, HATCH_WEIGHT, PAPER, Drawing, Shape, mask
from calc.draw.labels import Label

_SETTINGS = {
    "hatch.linewidth": HATCH_WEIGHT,
    "text.usetex": False,
    "savefig.bbox": None,
    "figure.autolayout": False,
    "figure.constrained_layout.use": False,
}


def png(drawing: Drawing) -> bytes:
    with matplotlib.rc_context(_SETTINGS), warnings.catch_warnings():  # type: ignore[arg-type]
        warnings.filterwarnings("ignore", "Glyph")  # a user's text may hold any character
        figure = Figure((drawing.width / 25.4, drawing.height / 25.4), facecolor=PAPER)
        paper = Affine2D().scale(1 / 25.4) + figure.dpi_scale_trans
        for shapes in _batches([item for item in drawing.items if isinstance(item, Shape)]):
            figure.add_artist(_patch(shapes, paper))
        for item in drawing.items:
            if isinstance(item, Label):
                _write(figure, item, paper)
        output = BytesIO()
        figure.savefig(output, format="png", dpi=250)
    return output.getvalue()


def _batches(shapes: list[Shape]) -> list[list[Shape]]:
    """Lines of one style become one artist, unless an area comes between them: artists are what takes the time."""
    batches: list[list[Shape]] = []
    open_batches: dict[tuple[object, ...], list[Shape]] = {}
    for shape in shapes:
        style = (shape.color, shape.weight, shape.dash, shape.fill)
        if shape.hatch or shape.fill not in (None, shape.color):
            batches.append([shape])
            open_batches = {}
        elif style in open_batches:
            open_batches[style].append(shape)
        else:
            batches.append(open_batches.setdefault(style, [shape]))
    return batches


def _patch(shapes: list[Shape], paper: Transform) -> PathPatch:
    vertices, codes = [], []
    for shape in shapes:
        vertices += [*shape.points, *shape.points[: shape.closed]]
        codes += [Path.MOVETO, *[Path.LINETO] * (len(shape.points) - 1), *[Path.CLOSEPOLY] * shape.closed]
    style = shapes[0]
    return PathPatch(
        Path(vertices, codes),
        transform=paper,
        facecolor=style.fill or "none",
        edgecolor=style.color or "none",
        linewidth=style.weight,
        linestyle=(0, DASHES[style.dash]) if DASHES[style.dash] else "solid",
        hatch=style.hatch,
        hatchcolor=style.color or GREY,
        joinstyle="round",
    )


def _write(figure: Figure, label: Label, paper: Transform) -> None:
    if label.masked:
        figure.add_artist(_patch([mask(label)], paper))
    for piece, (x, y) in label.pieces():
        figure.add_artist(
            Text(
                x,
                y,
                piece.text,
                color=label.color,
                transform=paper,
                family="DejaVu Sans",
                style="oblique" if piece.italic else "normal",
                weight="normal",
                size=piece.size,
                rotation=0 if label.upright else 90,
                rotation_mode="anchor",
                parse_math=False,
            )
        )
