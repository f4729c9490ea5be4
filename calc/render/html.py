"""HTML: a fragment for the notebook, or one file that works offline."""

import re
from base64 import b64encode
from collections.abc import Iterable
from functools import cache
from html import escape
from pathlib import Path

from calc.core.symbols import Symbol
from calc.render.elements import Document, Element, Equation, Header, Paragraph, Picture, Runs, Table
from calc.render.mathml import mathml
from calc.render.stamp import stamp_cells

_HERE = Path(__file__).parent
# The last two classes keep MathJax away from a user's dollar signs.
CLASSES = "epura tex2jax_ignore mathjax_ignore"


@cache
def style() -> str:
    """Without a math font, roots and brackets do not stretch, so the font travels with the page."""
    font = b64encode((_HERE / "fonts" / "math.woff2").read_bytes()).decode()
    face = f"@font-face{{font-family:'Epura Math';src:url(data:font/woff2;base64,{font})}}"
    return f"<style>{face}\n{(_HERE / 'report.css').read_text(encoding='utf-8')}</style>"


def inline(runs: Runs) -> str:
    return "".join(mathml((run,)) if isinstance(run, Symbol) else _text(run) for run in runs)


def _text(run: str) -> str:
    """A browser would end a line at the slash of a unit."""
    return re.sub("\xa0\\w{1,4}/\\w{1,4}", r'<span style="white-space:nowrap">\g<0></span>', escape(run))


def fragment(elements: Iterable[Element]) -> str:
    return f'<div class="{CLASSES}">{"".join(map(_element, elements))}</div>'


def page(document: Document) -> bytes:
    body = _cover(document) + fragment(document.elements)
    if document.title.frame:
        cells = "".join(
            f'<div style="left:{cell.x}mm;top:{cell.y}mm;width:{cell.width}mm;height:{cell.height}mm;'
            f'font-size:{cell.size}pt">{escape(cell.text)}</div>'
            for cell in stamp_cells(document, first=True, page="", pages="")
        )
        body = f'<div class="epura-frame">{body}<div class="epura-stamp">{cells}</div></div>'
    return (
        f'<!DOCTYPE html>\n<html lang="{document.lang}"><head><meta charset="utf-8">'
        f'<meta name="viewport" content="width=device-width"><title>{escape(document.name)}</title>{style()}'
        f'<style>@page{{size:A4;margin:12mm}}</style></head><body class="epura-page">{body}</body></html>\n'
    ).encode()


def _cover(document: Document) -> str:
    if (cover := document.cover) is None:
        return ""
    above, below = (
        "".join(f"<p>{escape(line)}</p>" for line in lines)
        for lines in (cover.above, [cover.kind, *cover.below, *cover.signatures, cover.date])
    )
    chapters = (each for each in document.elements if isinstance(each, Header) and each.level == 1)
    contents = "".join(f"<p>{inline(chapter.runs)}</p>" for chapter in chapters)
    title = f'<header style="text-align:center">{above}<h1>{escape(document.name)}</h1>{below}</header>'
    return f'<div class="{CLASSES}">{title}<nav><h2>{escape(cover.contents)}</h2>{contents}</nav></div>'


def _element(element: Element) -> str:
    match element:
        case Header(runs, level):
            return f"<h{level + 1}>{inline(runs)}</h{level + 1}>"
        case Paragraph(runs, style, clause):
            citation = f' <span class="clause">[{escape(clause)}]</span>' if clause else ""
            return f'<p class="{style}">{inline(runs)}{citation}</p>'
        case Equation(lines):
            return f'<div class="equation">{"".join(f"<div>{mathml(line)}</div>" for line in lines)}</div>'
        case Table():
            return _table(element)
        case Picture(caption, drawing):
            from calc.draw.svg import svg

            source, text = b64encode(svg(drawing).encode()).decode(), escape("".join(map(str, caption)))
            image = (
                f'<img alt="{text}" style="width:{drawing.width * 1.1:.0f}mm" src="data:image/svg+xml;base64,{source}">'
            )
            return f"<figure>{image}<figcaption>{inline(caption)}</figcaption></figure>"


def _table(table: Table) -> str:
    def cells(row: list[Runs]) -> str:
        if len(row) == 1:
            return f'<td colspan="{len(table.head)}">{inline(row[0])}</td>'
        kinds = (' class="number"' if numeric else "" for numeric in table.numeric)
        return "".join(f"<td{kind}>{inline(cell)}</td>" for kind, cell in zip(kinds, row, strict=True))

    head = "".join(f"<th>{inline(cell)}</th>" for cell in table.head)
    body = "".join(
        f'<tr class="{style}">{cells(row)}</tr>' for row, style in zip(table.rows, table.row_styles, strict=True)
    )
    caption = f"<caption>{inline(table.caption)}</caption>"
    return f'<div class="grid"><table>{caption}<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>'
