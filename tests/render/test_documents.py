import json
import os
import shutil
import subprocess
from html import escape
from io import BytesIO

import docx
import pypdf
import pytest

import calc
from calc.core.inputs import Title
from calc.core.text import compose, plain
from calc.registry import find_sheet
from calc.render.elements import Document, Table
from calc.render.pdf import pdf
from tests.helpers import refused

HOSTILE = 'Б-1 <ось А&Б> 50% $x$ #1 \\input{a} ![](b.png) "q" #read("a") {t} _a_ *b*'
COLUMN = {"norm": "SNiP", "N": "538 kN", "l": "3.6 m", "steel": "С245", "section": "23Ш1"}


def squeezed(text):
    return "".join(text.split())


def pdf_text(path):
    return squeezed("".join(page.extract_text() for page in pypdf.PdfReader(path).pages))


@pytest.fixture(scope="module", params=[False, True], ids=["plain", "framed"])
def report(request):
    layers = [{"name": HOSTILE, "m": "10 kg/m2"}]
    return calc.solve(
        "floor-loads", {"layers": layers}, title={"name": HOSTILE, "author": HOSTILE, "frame": request.param}
    )


def test_users_text_stays_text_in_html(report, tmp_path):
    page = report.save(tmp_path / "a.html").read_text(encoding="utf-8")
    assert page.count(escape(HOSTILE)) >= 4 and "<ось" not in page
    assert "http" not in page.replace("data:", " ").split("</style>")[-1].split("base64")[0]


def test_users_text_stays_text_in_word(report, tmp_path):
    paragraphs = [paragraph.text for paragraph in docx.Document(report.save(tmp_path / "a.docx")).paragraphs]
    assert paragraphs[0] == HOSTILE and any(f"Слой 1. {HOSTILE}" in text for text in paragraphs)


def test_users_text_stays_text_in_pdf(report, tmp_path):
    assert pdf_text(report.save(tmp_path / "a.pdf")).count(squeezed(HOSTILE)) >= 3


def test_word_document_opens_in_libreoffice(report, tmp_path):
    office = shutil.which("soffice") or pytest.skip("no LibreOffice on PATH")
    command = [office, f"-env:UserInstallation={tmp_path.as_uri()}", "--headless", "--convert-to", "pdf", "a.docx"]
    report.save(tmp_path / "a.docx")
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=180)
    assert squeezed(HOSTILE) in pdf_text(tmp_path / "a.pdf")


def test_control_characters_do_not_break_a_document(tmp_path):
    report = calc.solve("steel-column", COLUMN, title={"name": "a\0b\x0bc\ud800"})
    assert docx.Document(report.save(tmp_path / "a.docx")).paragraphs[0].text.startswith("a b c")
    assert pdf_text(report.save(tmp_path / "a.pdf")).startswith("abc")


def test_pages_are_a4_and_carry_the_verdict_and_the_norm(tmp_path):
    path = calc.solve("steel-column", COLUMN | {"N": "700 kN"}).save(tmp_path / "Колонна К 1.PDF", lang="en")
    assert [round(size) for size in pypdf.PdfReader(path).pages[0].mediabox[2:]] == [595, 842]
    for text in (
        "Fails: overall stability",
        "SNiP II-23-81*",
        "Summary of checks",
        "Figure 1",
        "Not checked on this sheet",
    ):
        assert squeezed(text) in pdf_text(path)


def test_json_is_the_same_in_every_language(tmp_path):
    report = calc.solve("steel-column", COLUMN)
    russian, english = (report.save(tmp_path / f"{lang}.json", lang).read_bytes() for lang in ("ru", "en"))
    assert russian == english and json.loads(russian) == report.to_dict()


def test_failed_write_leaves_the_old_file(tmp_path, monkeypatch):
    def full_disk(_descriptor):
        raise OSError(28, "No space left on device")

    (path := tmp_path / "a.json").write_text("old")
    monkeypatch.setattr(os, "fsync", full_disk)
    with pytest.raises(OSError, match=r"a\.json"):
        calc.solve("steel-column", COLUMN).save(path)
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("a.json", "old")]


def test_unknown_format_language_or_sheet_is_refused(tmp_path):
    report = calc.solve("steel-column", COLUMN)
    for arguments in ((tmp_path / "a.txt",), (tmp_path / "a.pdf", "de")):
        with pytest.raises(calc.InputError):
            report.save(*arguments)
    assert refused("steel-colum", COLUMN) == "sheet"


def test_group_heading_stays_with_its_rows():
    groups = [row for n in range(1, 90) for row in ([[f"Group{n}"]], *[[["row"], ["1"]]] * (1 + n % 3))]
    table = Table(["Loads"], [["Name"], ["Value"]], groups, [""] * len(groups), [False, True], [0.5, 0.5], 10)
    pages = pypdf.PdfReader(BytesIO(pdf(Document("en", "Loads", Title(), [table])))).pages
    words = [page.extract_text().split() for page in pages]
    assert len(pages) > 4 and sum(word.startswith("Group") for page in words for word in page) == 89
    assert all([word for word in page if word.startswith(("Group", "row"))][-1] == "row" for page in words)


def test_a_verdict_never_opens_a_page(tmp_path):
    report = calc.solve("bracing", find_sheet("bracing").example)
    for lang in ("ru", "en"):
        pages = pypdf.PdfReader(report.save(tmp_path / "a.pdf", lang)).pages
        assert not [page for page in pages if page.extract_text().startswith(("Условие", "Passes", "Fails"))]


def test_a_number_in_a_sentence_keeps_its_unit():
    sentence = compose("{t} mm, 5 кН/м, 2 cm² and 3 members, {t} мест", t=8)
    assert plain(sentence, "en") == "8\xa0mm, 5\xa0кН/м, 2\xa0cm² and 3 members, 8 мест"
