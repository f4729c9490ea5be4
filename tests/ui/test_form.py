from dataclasses import replace

import pytest
from pytest import approx

import calc
from calc.registry import find_sheet
from calc.ui.result import ResultView
from tests.samples import SLOW, given_inputs
from tests.ui.forms import download, entry, find, text, upload


@pytest.fixture
def form():
    return calc.form("steel-column", {"norm": "SNiP", "N": "538 kN", "l": "3600 mm", "steel": "c245"})


@pytest.mark.parametrize("id", calc.sheets())
def test_form_gives_what_the_call_gives(id, monkeypatch):
    monkeypatch.setattr(ResultView, "show", lambda *_arguments: None)  # printing is tested on its own
    for inputs in given_inputs(id)[: 1 if id in SLOW else None]:
        shown, solved = calc.form(id, inputs).report.to_dict(), calc.solve(id, inputs).to_dict()
        assert shown["checks"] == solved["checks"] and list(shown["results"]) == list(solved["results"])


def test_bare_number_takes_the_unit_beside_it(form):
    for typed, kilonewtons in (("1 200,5", 1200.5), ("10 тс", 98.0665)):
        entry(form, "N").value = typed
        assert form.report.results["N_d"].m_as("kN") == approx(kilonewtons)


def test_bad_field_is_marked_and_kept_and_the_result_is_stale(form):
    entry(form, "gamma_c").value = "<b>x"
    (field,) = find(form, "epura-bad")
    assert "не число" in text(field) and "<b>x" not in text(form)
    assert entry(form, "gamma_c").value == "<b>x" and form.report is None
    assert len(find(form, "epura-stale")) == 2 and find(form, "epura-get-docx")[0].disabled
    assert find(form, "epura-fold")[0].selected_index == 0
    entry(form, "gamma_c").value = ""
    assert form.report.ok and not find(form, "epura-bad") + find(form, "epura-stale")


def test_a_fault_in_a_sheet_does_not_leave_the_old_verdict():
    column = find_sheet("steel-column")
    form = calc.form(replace(column, write=lambda s, i: 1 / (i.N.magnitude - 1) and column.write(s, i)))
    with pytest.raises(ZeroDivisionError):
        entry(form, "N").value = "1"
    assert form.report is None and find(form, "epura-stale")


def test_language_switch_keeps_everything_typed(form):
    entry(form, "N").value, entry(form, "author").value, entry(form, "mu").value = "700,5", "Иванов", "oops"
    find(form, "epura-language")[0].value = "en"
    assert [entry(form, key).value for key in ("N", "l", "author", "mu")] == ["700.5", "3600 mm", "Иванов", "oops"]
    entry(form, "mu").value = ""
    assert "All the checks made pass" in text(form)


def test_inputs_save_and_load(form):
    entry(form, "N").value, entry(form, "author").value = "1000", 'А. "Б"'
    other = calc.form("steel-column")
    upload(other, download(form, "epura-save"))
    assert other.report.to_dict() == form.report.to_dict()


def test_half_typed_inputs_save_and_load(form):
    entry(form, "N").value = "много"
    other = calc.form("steel-column")
    upload(other, download(form, "epura-save"))
    assert entry(other, "N").value == "много" and other.report is None


@pytest.mark.parametrize(
    "content",
    [
        'sheet = "floor-loads"',
        "not toml",
        'sheet = "steel-column"\n[inputs]\nN = 500',
        'sheet = "steel-column"\n[inputs]\nN = "500"',
        'sheet = "steel-column"\n[inputs]\nM = "5 kN"',
        'sheet = "steel-column"\ntitle = 3\n[inputs]\nN = "5 kN"',
    ],
)
def test_file_that_cannot_be_taken_leaves_the_form_as_it_was(form, content):
    before = form.report.to_dict()
    upload(form, content.encode())
    assert "не открыт" in text(form)
    entry(form, "N").value = "538,0"
    assert form.report.to_dict() == before


def test_section_by_dimensions(form):
    find(form, "epura-switch")[0].value = True
    assert len(find(form, "epura-bad")) == 4
    for key, size in {"h": "300", "b": "250", "t_w": "8", "t_f": "12"}.items():
        entry(form, key).value = size
    assert form.report.results["A"].m_as("cm**2") == approx(82.08)


def test_rows_are_added_moved_and_removed():
    form = calc.form("floor-loads", {"layers": [{"name": "Hollow-core slab"}]})
    find(form, "epura-add")[0].click()
    assert form.report is None
    entry(form, "name", 1).value, entry(form, "t", 1).value = "Линолеум", "5"
    find(form, "epura-row-buttons")[1].children[1].click()
    assert [layer["name"] for layer in form.report.results["layers"]] == ["Linoleum", "Hollow-core slab"]
    find(form, "epura-remove")[1].click()
    assert form.report.results["q_dead_n"].m_as("Pa") == approx(6 * 9.81)


def test_documents_download_and_the_link_goes_when_inputs_change(form):
    assert download(form, "epura-get-pdf").startswith(b"%PDF")
    entry(form, "N").value = "1"
    assert find(form, "epura-link")[0].value == ""


def test_schedule_and_drawings_are_offered_where_a_sheet_has_them(form):
    assert "epura-hidden" in find(form, "epura-get-dxf")[0]._dom_classes
    building = calc.form("building")
    assert "epura-hidden" not in find(building, "epura-get-dxf")[0]._dom_classes
    assert download(building, "epura-get-xlsx").startswith(b"PK")


@pytest.mark.parametrize(
    ("given", "lang", "shown"),
    [("55 tf", "ru", "55 тс"), ("55 tf", "en", "55 tf"), ("0.5 MN", "ru", "0.5 МН"), ("5 kN m?", "ru", "5 kN m?")],
)
def test_another_unit_is_shown_in_the_forms_language(given, lang, shown):
    assert entry(calc.form("steel-column", {"N": given, "l": "3 m"}, lang=lang), "N").value == shown
