import json
from dataclasses import replace
from io import BytesIO

import pytest
from pypdf import PdfReader

import calc
from calc.cli import main
from calc.core.text import plain
from calc.registry import find_sheet
from calc.render.pdf import pdf
from calc.teach.assignments import assigned_sheets
from calc.teach.cards import cards
from calc.teach.key import Key
from calc.teach.variants import Variants

IMPOSSIBLE = {"masonry-pier": ["30"], "materials": ["5", "6"], "rc-column": ["26"]}
NO_PASSING_DESIGN = {"rc-column": ["4"], "rc-slab": ["3", "5", "6", "9"]}


def pages(document):
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(pdf(document))).pages]


def test_there_are_330_variants():
    assert sum(len(Variants(find_sheet(id)).ids) for id in assigned_sheets()) == 330


@pytest.mark.parametrize("id", assigned_sheets())
def test_variants_solve_or_are_explained_on_a_key_of_one_page(id):
    key = Key(Variants(find_sheet(id)))
    entries = key.to_list()
    assert [entry["variant"] for entry in entries if "error" in entry] == IMPOSSIBLE.get(id, [])
    failing = [entry for entry in entries if not entry["ok"] and "error" not in entry]
    # A log of a given diameter is only checked, and "fails" is its answer.
    assert [each["variant"] for each in failing if "D" not in each["inputs"]] == NO_PASSING_DESIGN.get(id, [])
    assert all(entry["note"] for entry in failing if "D" not in entry["inputs"])
    assert {entry["inputs"]["norm"] for entry in entries} == {"SNiP"}
    assert [question.key for question in key.questions] == key.variants.assignment.answers
    assert len(pages(key.document("ru"))) == 1


def test_a_card_says_what_is_supplied_and_gives_no_answer():
    text = " ".join(pages(cards(Key(Variants(find_sheet("steel-beam"))), "en")))
    assert text.count("supplied here") == text.count("Find:") == 30 and "Б1" not in text


def test_an_impossible_variant_is_explained_in_the_key_and_has_no_card():
    key = Key(Variants(find_sheet("masonry-pier")))
    assert "cannot exceed the whole force" in plain(key.notes()[0], "en") and "350\xa0kN" in plain(key.notes()[0], "en")
    text = " ".join(pages(cards(key, "en")))
    assert "Variant 29" in text and "Variant 30" not in text and "between the cells" not in text


@pytest.mark.parametrize(("typed", "id"), [("1б", "1b"), ("12А", "12a"), ("№ 3b", "3b"), ("03a", "3a")])
def test_a_variant_is_found_as_people_write_it(typed, id):
    assert Variants(find_sheet("timber-post")).find(typed).id == id


@pytest.mark.parametrize("id", calc.sheets())
def test_every_sheet_has_fresh_variants_with_a_key_and_cards(id):
    key = Key(Variants(find_sheet(id), 3, 7))
    entries = key.to_list()
    assert all(entry["ok"] for entry in entries) and len({repr(entry["results"]) for entry in entries}) == 3
    assert key.questions and key.document("ru") and cards(key, "ru")


def test_fresh_variants_are_round_and_depend_on_the_seed_alone():
    beam = find_sheet("steel-beam")
    thirty, five, other = ([each.inputs for each in Variants(beam, *how)] for how in ((30, 7), (5, 7), (5, 8)))
    assert thirty[:5] == five != other and len(set(map(repr, thirty))) == 30
    for inputs in thirty:
        l, q, q_n = (float(inputs[key].split()[0]) for key in ("l", "q", "q_n"))
        assert all(float(f"{number:.2g}") == number for number in (l, q, q_n)) and 1.1 < q / q_n < 1.3


def test_a_sheet_with_too_few_variants_says_so():
    dull = replace(find_sheet("steel-beam"), write=lambda s, i: s.publish(steel=i.steel))
    with pytest.raises(calc.InputError, match="различных вариантов"):
        list(Variants(dull, 100))


def test_command_prints_json(capsys):
    assert main(["variants", "materials", "--json"]) == 0
    entries = json.loads(capsys.readouterr().out)
    assert len(entries) == 10 and entries[0]["results"]["R_b"] == {"value": 6.0, "unit": "MPa"}
    assert entries[0]["supplied"] == ["h"]


@pytest.mark.parametrize("arguments", [["steel-bem"], ["steel-beam", "-n", "0"], ["steel-beam", "-n", "100000"]])
def test_command_refuses(arguments):
    assert main(["variants", *arguments]) == 2
