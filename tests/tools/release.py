"""Record a sheet's public keys in tests/released. Keys are only ever added, and a saved report is never replaced.

python -m tests.tools.release SHEET...

Its labels are recorded too, and those that it no longer has go to the product's list of former labels.
"""

import json
import sys
from pathlib import Path

import calc
from calc.core.fields import Choice
from calc.core.labels import FORMER_LABELS, current_labels
from calc.core.parsing import fold
from calc.core.text import plain
from calc.registry import find_sheet
from calc.report import Report
from tests.samples import given_calculations

RELEASED = Path(__file__).resolve().parents[1] / "released"


def input_keys(model, path=""):
    for key, field in model.fields.items():
        yield path + key
        if isinstance(field, Choice) and not callable(field.options):
            yield from (f"{path}{key}={option}" for option in field.labels)
        if inner := getattr(field, "model", None) or getattr(field, "dimensions", None):
            yield from input_keys(inner, f"{path}{key}.")


def labels(model, path=""):
    """(name, label) of each input, and of each option that is shown as something other than its key."""
    for key, field in model.fields.items():
        yield path + key, field.label
        if isinstance(field, Choice):
            yield from ((f"{path}{key}={option}", label) for option, label in field.labels.items() if label != option)
        if inner := getattr(field, "model", None) or getattr(field, "dimensions", None):
            yield from labels(inner, f"{path}{key}.")


def recorded_labels(id):
    path = RELEASED / "labels" / f"{id}.json"
    return json.loads(path.read_text(encoding="utf-8")) if path.exists() else {}


def write_lines(path, entries):
    lines = (
        f"  {json.dumps(key, ensure_ascii=False)}: {json.dumps(value, ensure_ascii=False)}"
        for key, value in entries.items()
    )
    path.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8", newline="\n")


def record_labels(id):
    known = recorded_labels(id)
    for name, label in labels(find_sheet(id).model):
        known[name] = list({fold(text): text for text in [*known.get(name, []), *current_labels(label)]}.values())
    write_lines(RELEASED / "labels" / f"{id}.json", known)


def write_former_labels():
    former = {}
    for id in calc.sheets():
        known = recorded_labels(id)
        for name, label in labels(find_sheet(id).model):
            current = set(map(fold, current_labels(label)))
            if dropped := {text for text in known.get(name, []) if fold(text) not in current}:
                former.setdefault(plain(label, "en"), set()).update(dropped)
    write_lines(FORMER_LABELS, {label: sorted(former[label]) for label in sorted(former)})


def public_keys(id):
    solutions = [calculation.solution for calculation in given_calculations(id)]
    return {
        "inputs": set(input_keys(find_sheet(id).model)),
        "results": {key for solution in solutions for key in solution.results},
        "checks": {check.id for solution in solutions for check in solution.checks},
    }


def record(id):
    path = RELEASED / f"{id}.json"
    old = json.loads(path.read_text(encoding="utf-8")) if path.exists() else {}
    entry = {kind: sorted(keys | set(old.get(kind, []))) for kind, keys in public_keys(id).items()}
    entry["report"] = old.get("report") or Report(given_calculations(id)[0]).to_dict()
    write_lines(path, entry)


if __name__ == "__main__":
    for id in sys.argv[1:]:
        record(id)
        record_labels(id)
    write_former_labels()
