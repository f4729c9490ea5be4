"""What every sheet prints, on its example, its cases and seeded variations of them."""

import re
from functools import lru_cache
from io import BytesIO

import docx
import pypdf

from calc.core import Text
from calc.draw.labels import Label
from calc.render.document import document
from calc.render.elements import Equation, Header, Paragraph, Picture, Table
from calc.render.note import whole_document
from calc.report import export
from tests.calculator import faults
from tests.samples import calculations, given_calculations


@lru_cache(maxsize=2)
def documents(id):
    return [(calculation, document(calculation, "ru")) for calculation in calculations(id)]


def elements(id, kind):
    return [(c.inputs.written(), each) for c, made in documents(id) for each in made.elements if isinstance(each, kind)]


def words_in(element):
    match element:
        case Header(runs) | Paragraph(runs):
            return runs
        case Table():
            return [
                run
                for cell in [element.caption, *element.head, *(c for row in element.rows for c in row)]
                for run in cell
            ]
        case Picture(caption, drawing):
            lines = [line for item in drawing.items if isinstance(item, Label) for line in item.lines]
            return caption + [piece.text for line in lines for piece in line if not piece.subscript]


def test_printed_numbers_give_the_printed_result(id):
    equations = {tuple(equation.lines) for _inputs, equation in elements(id, Equation)}
    assert equations
    assert [fault for lines in equations for fault in faults(lines)] == []


def test_russian_sheet_has_no_english_and_no_markup(id):
    for inputs, element in elements(id, Header | Paragraph | Table | Picture):
        text = " ".join(run for run in words_in(element) if isinstance(run, str))
        stray = [
            word for word in re.findall(r"[A-Za-z]{4,}|[${}]", text) if word not in str(list(inputs.items()))[1:-1]
        ]
        assert set(stray) <= {"VIII"}, text
        assert not re.search(r"\{\w+\}", text)


def test_english_sheet_has_no_russian_but_designations(id):
    for calculation in given_calculations(id)[:4]:
        typed = str(calculation.inputs.written())
        for element in document(calculation, "en").elements:
            text = " ".join(map(str, words_in(element) or ()))
            assert [word for word in re.findall(r"СН?и?П\b|[а-яё]{3,}", text) if word not in typed] == [], text


def test_figures_and_tables_fit_the_page(id):
    for inputs, picture in elements(id, Picture):
        assert picture.drawing.width <= 185 and picture.drawing.height <= 235, inputs
    for inputs, table in elements(id, Table):
        assert table.font_size >= 7, inputs


def test_failed_check_says_what_to_change(id):
    for calculation in calculations(id):
        silent = [
            check.id for check in calculation.solution.checks if not check.ok and not isinstance(check.advice, Text)
        ]
        assert not silent, calculation.inputs.written()


def test_example_is_exported_in_every_format(id):
    calculation = given_calculations(id)[0]
    made = whole_document(calculation, "en", short=True)
    lines = sum(len(element.lines) for element in made.elements if isinstance(element, Equation))
    assert made.name in export(calculation, ".html", "en", short=True).decode()
    assert (
        len(docx.Document(BytesIO(export(calculation, ".docx", "en", short=True))).element.xpath("//m:oMath")) == lines
    )
    pages = pypdf.PdfReader(BytesIO(export(calculation, ".pdf", "ru", short=True))).pages
    assert "Исходные данные" in pages[0].extract_text() + pages[min(1, len(pages) - 1)].extract_text()
