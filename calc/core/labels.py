"""A user may type a label in place of a key, so the labels of earlier releases are still understood."""

import json
from functools import cache
from typing import Any

from calc.core.catalogue import LANGUAGES, LOCALE
from calc.core.text import plain

FORMER_LABELS = LOCALE / "former_labels.json"  # by today's English label; tests.tools.release writes it


@cache
def _former() -> dict[str, list[str]]:
    found: dict[str, list[str]] = json.loads(FORMER_LABELS.read_text(encoding="utf-8"))
    return found


def current_labels(label: Any) -> list[str]:
    return [plain(label, lang) for lang in LANGUAGES]


def former_labels(label: Any) -> list[str]:
    return _former().get(plain(label, "en"), [])
