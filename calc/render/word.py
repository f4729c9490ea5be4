"""A Word document through python-docx, with native equations."""

from datetime import UTC, datetime
from io import BytesIO
from typing import Any

import docx
from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from calc.core.symbols import Symbol
from calc.draw.canvas import PAGE_WIDTH
from calc.draw.png import png
from calc.render.elements import COLORS, Document, Element, Equation, Header, Paragraph, Picture, Runs, Table
from calc.render.omml import display_math
from calc.render.word_cover import add_contents, add_title_page
from calc.render.word_page import TEXT_WIDTH, set_up_page

_FONT = "Times New Roman"
_TALLEST_PICTURE = 215  # mm


def word(document: Document) -> bytes:
    file = docx.Document()
    properties = file.core_properties
    properties.title, properties.author, properties.comments = document.name, "", ""
    properties.created = properties.modified = datetime.now(UTC)
    _set_up_styles(file, document.lang)
    if document.cover:
        add_title_page(file, document.name, document.cover)
    set_up_page(file.sections[-1], document)
    for element in document.elements:
        _add(file, element)
    if document.cover:
        add_contents(file, document.cover)
    output = BytesIO()
    file.save(output)
    return output.getvalue()


def _set_up_styles(file: Any, lang: str) -> None:
    file.styles.add_style("Equation", 1).base_style = file.styles["Normal"]
    file.styles.add_style("Table Text", 1).base_style = file.styles["Normal"]
    looks = {  # size, bold, space before, space after
        "Normal": (12, False, 4, 2), "Title": (15, True, 0, 10), "Heading 1": (13, True, 12, 4),
        "Heading 2": (12, True, 8, 2), "Caption": (12, False, 6, 4), "List Bullet": (12, False, 0, 0),
        "Equation": (11, False, 2, 2), "Table Text": (10, False, 1, 1), "Heading 3": (12, True, 6, 2),
    }  # fmt: skip
    for name, (size, bold, before, after) in looks.items():
        style = file.styles[name]
        for themed in style.element.xpath("w:rPr/w:rFonts | w:pPr/w:pBdr | w:rPr/w:spacing"):
            themed.getparent().remove(themed)
        style.font.name, style.font.size, style.font.bold = _FONT, Pt(size), bold
        style.font.color.rgb = RGBColor(0, 0, 0)
        spacing = style.paragraph_format
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1
    file.styles["Title"].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.CENTER
    file.styles["Equation"].paragraph_format.left_indent = Mm(4)
    for language in file.styles.element.xpath("w:docDefaults//w:lang"):
        language.set(qn("w:val"), "ru-RU" if lang == "ru" else "en-GB")


def _paragraph(parent: Any, style_id: str) -> Any:
    paragraph = parent.add_paragraph()
    paragraph._p.style = style_id  # by id: python-docx's look-up by name is slow
    return paragraph


def _write(paragraph: Any, runs: Runs, style: str = "", size: float | None = None) -> None:
    added = []
    for run in runs:
        if isinstance(run, Symbol):
            added.append(paragraph.add_run(run.prefix + run.letter + "\u0304" * run.bar + "′" * run.prime))
            added[-1].italic = True
            added.append(paragraph.add_run(run.subscript))
            added[-1].font.subscript = True
        else:
            added.append(paragraph.add_run(run))
    for each in added:
        if style in ("pass", "fail", "bold"):
            each.bold = True
        if style in COLORS:
            each.font.color.rgb = RGBColor.from_string(COLORS[style])
        if size:
            each.font.size = Pt(size)


def _add(file: Any, element: Element) -> None:
    match element:
        case Header(runs, level):
            _write(_paragraph(file, f"Heading{level}" if level else "Title"), runs)
        case Paragraph(runs, style, clause):
            paragraph = _paragraph(file, "ListBullet" if style == "item" else "Normal")
            paragraph.paragraph_format.keep_with_next = style == "lead"
            _write(paragraph, runs, style)
            _write(paragraph, [f" [{clause}]"] if clause else [], "clause", 10)
        case Equation(lines, has_verdict):
            for number, line in enumerate(lines, 1):
                paragraph = _paragraph(file, "Equation")
                if has_verdict or number < len(lines):
                    paragraph.paragraph_format.keep_with_next = True
                paragraph._p.append(parse_xml(display_math(line)))
        case Table():
            _add_table(file, element)
        case Picture(caption, drawing):
            holder, title = _paragraph(file, "Normal"), _paragraph(file, "Caption")
            holder.paragraph_format.keep_with_next = True
            holder.alignment = title.alignment = WD_ALIGN_PARAGRAPH.CENTER
            width = min(drawing.width, PAGE_WIDTH, _TALLEST_PICTURE * drawing.width / drawing.height)
            holder.add_run().add_picture(BytesIO(png(drawing)), width=Mm(width))
            _write(title, caption)


def _add_table(file: Any, table: Table) -> None:
    caption = _paragraph(file, "Caption")
    caption.paragraph_format.keep_with_next = True
    _write(caption, table.caption)
    grid = file.add_table(0, len(table.head), "Table Grid")
    grid.autofit = False
    margins = OxmlElement("w:tblCellMar")
    margins.extend(OxmlElement(f"w:{side}", {qn("w:w"): "60", qn("w:type"): "dxa"}) for side in ("left", "right"))
    grid._tbl.tblPr.insert_element_before(margins, "w:tblLook")
    for column, share in zip(grid.columns, table.shares, strict=True):
        column.width = Mm(TEXT_WIDTH * share)
    for index, (contents, style) in enumerate([(table.head, ""), *zip(table.rows, table.row_styles, strict=True)]):
        row = grid.add_row()
        row._tr.get_or_add_trPr().extend(map(OxmlElement, ["w:cantSplit", "w:tblHeader"][: 1 if index else 2]))
        cells = row.cells if len(contents) == len(table.head) else [row.cells[0].merge(row.cells[-1])]
        for cell, content, numeric in zip(cells, contents, table.numeric, strict=False):
            paragraph = cell.paragraphs[0]
            paragraph._p.style = "TableText"
            cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
            if not index or len(cells) < len(table.head):
                paragraph.paragraph_format.keep_with_next = True
            if not index or (numeric and len(cells) > 1):
                paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER
            _write(paragraph, content, style, None if table.font_size == 10 else table.font_size)
    _paragraph(file, "TableText")
