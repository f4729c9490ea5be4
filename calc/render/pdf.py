"""PDF through Typst. All text goes in as string literals, so nothing that a user typed is ever markup."""

from pathlib import Path

import typst

from calc.core.symbols import Symbol
from calc.draw.canvas import PAGE_WIDTH
from calc.draw.svg import svg
from calc.render.elements import COLORS, Document, Element, Equation, Header, Paragraph, Picture, Runs, Table
from calc.render.notation import Fence, Fraction, Node, Operator, Power, Root, Row, Value, Word
from calc.render.stamp import PAGE, PAGES, stamp_cells

_OPERATORS = {"·": "dot", "×": "times", "−": "-", ";": r"\; thick", "(": r"\(", ")": r"\)", "|": r"\|", "/": r"\/"}
_COUNTERS = {PAGE: "context counter(page).display()", PAGES: "context counter(page).final().first()"}


def pdf(document: Document) -> bytes:
    stamps = f"({_stamp(document, True)}, {_stamp(document, False)})" if document.title.frame else "none"
    colors = ", ".join(f'{name}: rgb("#{color}")' for name, color in COLORS.items())
    source = [
        f"#let colors = ({colors})",
        (Path(__file__).parent / "report.typ").read_text(encoding="utf-8"),
        f"#show: report.with({_string(document.name)}, {_string(document.lang)}, {stamps}, {_cover(document)})",
        *map(_element, document.elements),
    ]
    # The tags of a note of two hundred pages take a quarter of its memory.
    return typst.compile("\n\n".join(source).encode(), ignore_system_fonts=True, pdf_tags=document.cover is None)


def _string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def _content(runs: Runs) -> str:
    return "[" + "".join(f"${_node(run)}$" if isinstance(run, Symbol) else f"#{_string(run)};" for run in runs) + "]"


def _stamp(document: Document, first: bool) -> str:
    cells = (
        f"({cell.x}mm, {cell.y}mm, {cell.width}mm, {cell.height}mm, {cell.size}pt, "
        f"{_COUNTERS.get(cell.text) or _string(cell.text)})"
        for cell in stamp_cells(document, first)
    )
    return f"({', '.join(cells)})"


def _cover(document: Document) -> str:
    if (cover := document.cover) is None:
        return "none"
    above, below, signatures = (_string("\n".join(lines)) for lines in (cover.above, cover.below, cover.signatures))
    return (
        f"(above: {above}, kind: {_string(cover.kind)}, below: {below}, signatures: {signatures}, "
        f"date: {_string(cover.date)}, contents: {_string(cover.contents)}, new-pages: {str(cover.new_pages).lower()})"
    )


def _element(element: Element) -> str:
    match element:
        case Header(runs, 0):
            return f"#document-title({_content(runs)})"
        case Header(runs, level):
            return f"#heading(level: {level}, {_content(runs)})"
        case Paragraph(runs, style, clause):
            return f"#paragraph({_string(style)}, {_string(clause)}, {_content(runs)})"
        case Equation(lines, has_verdict):
            rows = ", ".join(f"$display({_row(line)})$" for line in lines)
            return f"#equation({str(has_verdict).lower()}, {rows})"
        case Table():
            return _table(element)
        case Picture(caption, drawing):
            return f"#picture({_string(svg(drawing))}, {min(drawing.width, PAGE_WIDTH):.1f}mm, {_content(caption)})"


def _table(table: Table) -> str:
    def array(items: list[str]) -> str:
        return f"({''.join(f'{item},' for item in items)})"

    rows = [
        array([_string(style), *map(_content, row)]) for row, style in zip(table.rows, table.row_styles, strict=True)
    ]
    shares = array([f"{share:.4f}fr" for share in table.shares])
    alignments = array(["center" if numeric else "left" for numeric in table.numeric])
    head = array([_content(cell) for cell in table.head])
    return f"#data-table({_content(table.caption)}, {shares}, {alignments}, {table.font_size}pt, {head}, {array(rows)})"


def _row(row: Row) -> str:
    return " ".join(map(_node, row))


def _node(node: Node) -> str:
    match node:
        case Symbol(letter, subscript, bar, prime, prefix):
            markup = letter if len(letter) == 1 else f"italic({_string(letter)})"
            markup = f"macron({markup})" if bar else markup
            scripts = (f", b: upright({_string(subscript)})" if subscript else "") + (
                ", tr: primes(#1)" if prime else ""
            )
            return f"{prefix} attach({markup}{scripts})" if scripts else f"{prefix} {markup}"
        case Value(digits, exponent, unit):
            if exponent:
                return f"{_token(digits)} dot 10^({exponent}) {_token(unit)}"
            return _token(digits + unit)
        case Operator(sign):
            return _OPERATORS.get(sign, sign)
        case Word(text):
            return f"op({_string(text)})"
        case Fraction(top, bottom):
            return f"frac({_row(top)}, {_row(bottom)})"
        case Root(body):
            return f"sqrt({_row(body)})"
        case Fence(body, marks):
            return f"abs({_row(body)})" if marks == "||" else f"lr(({_row(body)}))"
        case Power(base, exponent):
            return f"attach({_node(base)}, tr: {_row(exponent)})"
    raise TypeError(node)


def _token(text: str) -> str:
    return f"#token({_string(text)})" if text else ""
