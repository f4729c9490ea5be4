"""What has been released keeps working: names, keys and saved reports."""

import json

import pytest

import calc
import calc.authoring
from calc.batches.columns import find_input
from calc.core.labels import current_labels
from calc.core.parsing import fold
from calc.files import parse_input_file
from calc.registry import find_sheet
from tests.tools.release import RELEASED, labels, public_keys, recorded_labels

IDS = sorted(path.stem for path in RELEASED.glob("*.json"))


def released(id):
    return json.loads((RELEASED / f"{id}.json").read_text(encoding="utf-8"))


def paths(value, path=""):
    if isinstance(value, dict):
        return {each for key, item in value.items() for each in paths(item, f"{path}.{key}")}
    return paths(value[0], f"{path}[]") if isinstance(value, list) and value else {path}


def test_every_sheet_is_recorded():
    assert calc.sheets() == IDS, "run: python -m tests.tools.release SHEET"


@pytest.mark.parametrize("id", IDS)
def test_keys_stay(id):
    for kind, keys in public_keys(id).items():
        assert set(released(id)[kind]) <= keys, kind


@pytest.mark.parametrize("id", IDS)
def test_saved_report_opens_whole(id):
    saved = released(id)["report"]
    file = parse_input_file(json.dumps(saved).encode(), "saved.json")
    again = calc.solve(file.sheet, file.inputs, title=file.title).to_dict()
    assert again["inputs"] == saved["inputs"]
    assert paths(saved["results"]) <= paths(again["results"])
    assert set(saved) <= set(again)


@pytest.mark.parametrize("id", IDS)
def test_labels_of_every_release_still_name_their_input(id):
    model, known = find_sheet(id).model, recorded_labels(id)
    for name, label in labels(model):
        recorded = set(map(fold, known.get(name, [])))
        assert set(map(fold, current_labels(label))) <= recorded, f"run: python -m tests.tools.release {id}"
    for name, texts in known.items():
        path, _sign, option = name.partition("=")
        *outer, key = path.split(".")
        owner = model
        for each in outer:
            owner = getattr(owner.fields[each], "model", None) or owner.fields[each].dimensions
        for text in texts:
            if option:
                assert str(owner.fields[key].find(text)) == option, (name, text)
            elif sum(text in known.get(".".join([*outer, each]), []) for each in owner.fields) == 1:  # else ambiguous
                assert find_input(owner, text) == ((key,), owner.fields[key]), (name, text)


def test_public_names():
    assert {"InputError", "Report", "form", "sheets", "solve"} <= set(dir(calc))
    names = "KN_CM KN_M N_M N_MM Inputs Norm Q Range Solution choice flag formula number quantity select sheet sqrt"
    assert {*names.split(), "units", "use_handcalcs"} <= set(vars(calc.authoring))
