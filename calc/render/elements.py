"""A document in one language and no format: the five things that HTML, Word and PDF each have to write."""

from dataclasses import dataclass

from calc.core.inputs import Title
from calc.core.text import Run
from calc.draw.canvas import Drawing
from calc.render.notation import Row

Runs = list[Run]
COLORS = {"pass": "1b6e2d", "fail": "b3261e", "warning": "8a5a00", "clause": "5f6368"}


@dataclass
class Header:
    runs: Runs
    level: int  # 0 is the document's title


@dataclass
class Paragraph:
    runs: Runs
    style: str = ""  # "pass", "fail", "warning", "item", or "lead" for one that is kept with what follows
    clause: str = ""


@dataclass
class Equation:
    lines: list[Row]
    has_verdict: bool = False  # which follows it, on the same page


@dataclass
class Table:
    caption: Runs
    head: list[Runs]
    rows: list[list[Runs]]  # a row of one cell spans the table
    row_styles: list[str]  # "", "bold" or "fail"
    numeric: list[bool]
    shares: list[float]  # of the page's width
    font_size: float  # pt


@dataclass
class Picture:
    caption: Runs
    drawing: Drawing


Element = Header | Paragraph | Equation | Table | Picture


@dataclass
class Cover:
    """The title page of a note, from top to bottom. The contents follow it."""

    above: list[str]
    kind: str
    below: list[str]
    signatures: list[str]
    date: str
    contents: str  # their heading
    new_pages: bool  # each chapter starts one


@dataclass
class Document:
    lang: str
    name: str
    title: Title
    elements: list[Element]
    cover: Cover | None = None
