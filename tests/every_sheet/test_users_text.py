"""A user's text is never markup, in any field of any sheet, and LibreOffice opens every Word document."""

import shutil
import subprocess
from copy import deepcopy
from html import escape
from io import BytesIO

import docx
import pypdf
import pytest

from calc.core import InputError
from calc.core.blocks import Check, Figure, Statement
from calc.core.fields import Rows, Words
from calc.core.formula import Step
from calc.core.inputs import Title
from calc.registry import find_sheet, modules
from calc.report import export
from tests.ranges import SCALE
from tests.samples import given_inputs

HOSTILE = "Б-1 <ось А&Б> 50% $x$ #1 \\input{a} ![](b.png) {t} _a_ *b*"
TITLE = {key: HOSTILE for key, field in Title.fields.items() if isinstance(field, Words)}


def squeezed(text):
    return "".join(text.split())


def text_fields(model):
    for key, field in model.fields.items():
        if isinstance(field, Words):
            yield key
        elif isinstance(field, Rows):
            yield from (f"{key}.{inner}" for inner in text_fields(field.model))


def with_text(sheet, inputs, path, text):
    """The inputs with the text in that field, in the first row that takes it, or None if it is refused."""
    key, _, inner = path.partition(".")
    for index in range(len(inputs.get(key, ())) if inner else 1):
        changed = deepcopy(inputs)
        (changed[key][index] if inner else changed)[inner or key] = text
        try:
            sheet.solve(changed)
        except InputError as error:
            assert "Б-1" not in error.text("ru") or HOSTILE in error.text("ru")
        else:
            return changed
    return None


def assert_printed_as_typed(calculation, texts):
    page = export(calculation, ".html", "ru").decode()
    word = "".join(docx.Document(BytesIO(export(calculation, ".docx", "ru"))).element.xpath("//w:t/text()"))
    pages = pypdf.PdfReader(BytesIO(export(calculation, ".pdf", "ru"))).pages
    # A soft hyphen shares its glyph with the plain one, and pypdf then reads every hyphen as soft.
    printed = squeezed("".join(each.extract_text() for each in pages)).replace("\xad", "-")
    assert page.count("Б-1") == page.count(escape(HOSTILE)) and "<ось" not in page
    assert word.count("Б-1") == word.count(HOSTILE)
    for text in texts:
        assert escape(text) in page and text in word
        assert squeezed(text) in printed


def test_text_is_refused_or_printed_as_typed(id):
    sheet = find_sheet(id)
    if id == "building":  # too slow to try field by field; it hands its designations on to the other sheets
        layers = [{"name": f"{HOSTILE} 1", "g_n": "0.8 kPa", "gamma_f": 1.2}]
        calculation = sheet.solve({**sheet.example, "layers": layers}, TITLE)
        for chapter in calculation.solution.chapters:
            if chapter.calculation.sheet.id != "frame-loads":
                chapter.calculation.solution.blocks = []
        assert_printed_as_typed(calculation, [layers[0]["name"]])
        return
    texts = {path: f"{HOSTILE} {index}" for index, path in enumerate(text_fields(sheet.model))}
    for inputs in given_inputs(id):
        taken = []
        for path in list(texts):
            if changed := with_text(sheet, inputs, path, texts[path]):
                assert path.endswith(".name"), f"{path} takes any text and is not a name"
                inputs, taken = changed, [*taken, texts.pop(path)]
        if taken:
            assert_printed_as_typed(sheet.solve(inputs), taken)
    assert [path for path in texts if path.endswith(".name")] == []


def shorten(solution):
    """LibreOffice is slow on formulas, so only a longer search (EPURA_SAMPLES over 1) opens them all."""
    solution.is_short = True
    for kind, most in ((Step, 2), (Check, 1), (Statement, 2), (Figure, 1)):
        blocks = [block for block in solution.blocks if isinstance(block, kind)]
        dropped = {id(block) for block in blocks[:-most]}
        solution.blocks = [block for block in solution.blocks if id(block) not in dropped]


def test_every_word_document_opens_in_libreoffice(tmp_path):
    office = shutil.which("soffice") or pytest.skip("no LibreOffice on PATH")
    ids = list(modules())
    for index, id in enumerate(ids):
        calculation = find_sheet(id).solve(find_sheet(id).example, TITLE | {"frame": index % 2 == 0})
        if SCALE == 1:
            shorten(calculation.solution)
        (tmp_path / f"{id}.docx").write_bytes(export(calculation, ".docx", "ru"))
    command = [office, f"-env:UserInstallation={tmp_path.as_uri()}", "--headless", "--convert-to", "txt:Text:UTF8"]
    subprocess.run(
        [*command, *(f"{id}.docx" for id in ids)], cwd=tmp_path, check=True, capture_output=True, timeout=600
    )
    for id in ids:
        text = (tmp_path / f"{id}.txt").read_text(encoding="utf-8")
        assert HOSTILE in text and "Исходные данные" in text, id
