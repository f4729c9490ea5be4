"""Sentences in no language yet.

A `Text` is ours and is translated when shown. A plain `str` is the user's, or a designation, and is shown as it is.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, TypeAlias

from calc.core.catalogue import translate
from calc.core.numbers import NBSP, format_value
from calc.core.symbols import Symbol, symbol
from calc.core.units import is_quantity

Run: TypeAlias = str | Symbol
_MARKUP = re.compile(r"\$([A-Za-z]\w*)\$|\{(\w+)\}")
_BEFORE_UNIT = re.compile(r"(?<=[}\d]) (?=(?:[cm]?m|[см]?м|kN|кН|[kM]Pa|[кМ]Па|kg|кг|°C)(?![^\W²³⁴]))")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@lru_cache(maxsize=4096)
def _tie_units(template: str) -> str:
    """No line ends between a number and its unit."""
    return _BEFORE_UNIT.sub(NBSP, template)


@dataclass(frozen=True)
class Text:
    message: str
    values: dict[str, Any] = field(default_factory=dict, hash=False)
    russian: str | None = None  # for names that come with their translation, as in tables

    def runs(self, lang: str) -> Iterator[Run]:
        template = _tie_units(self.russian if self.russian and lang == "ru" else translate(self.message, lang))
        position = 0
        for match in _MARKUP.finditer(template):
            yield template[position : match.start()]
            yield from [symbol(match[1], lang)] if match[1] else runs(self.values.get(match[2], match[0]), lang)
            position = match.end()
        yield template[position:]


def _(message: str, /, **values: Any) -> Text:
    """A translatable sentence. `$R_y$` is a symbol; `{name}` is a number, a quantity, a string or another Text."""
    return Text(message, values)


def bilingual(english: str, russian: str) -> Text:
    return Text(english, russian=russian)


def compose(template: str, /, **values: Any) -> Text:
    """A `Text` with no words to translate, such as `"$N$ = {N}"`."""
    return Text(template, values, russian=template)


def join(items: Iterable[Any], separator: str = ", ") -> Text:
    values = {f"item{index}": item for index, item in enumerate(items)}
    return compose(separator.join(f"{{{key}}}" for key in values), **values)


def runs(content: Any, lang: str) -> list[Run]:
    """Anything that can stand in a sentence or a table cell, as strings and symbols."""
    if hasattr(type(content), "runs"):
        merged: list[Run] = []
        for run in content.runs(lang):
            if isinstance(run, str) and merged and isinstance(merged[-1], str):
                merged[-1] += run
            elif run:
                merged.append(run)
        return merged
    if isinstance(content, bool):
        return runs(_("yes") if content else _("no"), lang)
    if isinstance(content, int | float) or is_quantity(content):
        return [format_value(content, lang)]
    return [] if content is None else [_UNPRINTABLE.sub(" ", str(content))]


def plain(content: Any, lang: str) -> str:
    return "".join(map(str, runs(content, lang)))
