"""Which input each column of a table holds. What is not an input is a note, unless it might be meant as one."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache
from typing import Any

from calc.core import InputError, Inputs, Text, _, join, quoted
from calc.core.fields import MAX_ROWS, MAX_TEXT, Choice, Field, Number, Rows, Words
from calc.core.labels import current_labels, former_labels
from calc.core.parsing import fold, read_unit, split_quantity
from calc.core.text import plain
from calc.spreadsheets import Table, split_header

Place = tuple[str | int, ...]  # ("layers", 0, "t")
_USUAL_NOTES = (
    "no nr id name mark note notes comment variant item pos row № п/п марка поз позиция вариант ось имя примечание"
)
_SYMBOL = re.compile(r"[A-Za-zΑ-ω]\d?|[A-Za-zΑ-ω]{1,6}_\w{1,6}")
_SHORT = 4  # up to this length a name is a symbol, and its letter case may carry meaning


@dataclass(frozen=True)
class Column:
    index: int
    header: str
    place: Place
    field: Field
    unit: str

    @property
    def key(self) -> str:
        return ".".join(map(str, self.place))

    @property
    def is_respelt(self) -> bool:
        return len(self.key) <= _SHORT and split_header(self.header)[0] != self.key


def find_input(model: type[Inputs], name: str) -> tuple[Place, Field] | None:
    """By its key, in any spelling that fits one input alone, or by its label in either language."""
    if len(name) > MAX_TEXT:
        return None
    if key := name if name in model.fields else _names(model).get(_squashed(name)):
        return (key,), model.fields[key]
    head, dot, rest = name.partition(".")
    outer = find_input(model, head.strip()) if dot else None
    if outer is None:
        return None
    place, field = outer
    if isinstance(field, Rows):
        number, _dot, rest = rest.partition(".")
        if not re.fullmatch("[0-9]{1,3}", number) or int(number) >= MAX_ROWS:
            return None
        place = (*place, int(number))
    inner_model = field.model if isinstance(field, Rows) else getattr(field, "dimensions", None)
    inner = find_input(inner_model, rest.strip()) if inner_model else None
    return ((*place, *inner[0]), inner[1]) if inner else None


def input_columns(model: type[Inputs], table: Table) -> list[Column]:
    """Refuses the table if a header is doubtful: a misspelt input would leave every row to a default."""
    columns: dict[str, Column] = {}
    problems: list[tuple[str, Text]] = []
    is_one_case = (names := " ".join(split_header(header)[0] for header in table.header)).isupper() or names.islower()
    others = []
    for index, header in enumerate(table.header):
        column = _column(model, index, header)
        # `H` is more likely a storey's height than the depth `h` of the section.
        if column is None or (column.field.role != "data" and _differs_in_case(column) and not is_one_case):
            others.append(index)
        elif clash := next((each for each in columns.values() if _overlap(each.place, column.place)), None):
            problems.append((quoted(header), _("the column “{other}” gives the same input", other=clash.header)))
        else:
            columns[column.key] = column
    free = [field for key, field in model.fields.items() if key not in columns]
    for index in others:
        cells = [row.cells[index] for row in table.rows[:50] if row.cells[index] != ""]
        if doubt := _doubt(model, free, table.header[index], cells):
            message = join([doubt, _("If the column is a note, start its header with #.")], " ")
            problems.append((quoted(table.header[index]), message))
    if problems:
        raise InputError.of(problems)
    return list(columns.values())


def _column(model: type[Inputs], index: int, header: str) -> Column | None:
    for name, unit in ((header, ""), split_header(header)):  # a label may have a comma of its own
        if found := find_input(model, name):
            return Column(index, header, *found, unit)
    return None


def _differs_in_case(column: Column) -> bool:
    return len(column.key) <= _SHORT and split_header(column.header)[0][0].isupper() != column.key[0].isupper()


def _overlap(one: Place, other: Place) -> bool:
    return all(a == b for a, b in zip(one, other, strict=False))


def _squashed(name: str) -> str:
    """`γc`, `gamma c` and `Gamma_C` are all one."""

    def spelt(letter: re.Match[str]) -> str:
        return unicodedata.name(letter[0], "?").split()[-1].replace("LAMDA", "LAMBDA")

    return fold(re.sub("[Α-ω]", spelt, unicodedata.normalize("NFKC", name)).replace("_", "").replace(",", ""))


@cache
def _spellings(fields: tuple[Field, ...]) -> dict[str, str | None]:
    """None where two inputs share a spelling."""

    def owners(names: Callable[[Field], list[str]]) -> dict[str, str | None]:
        found: dict[str, str | None] = {}
        for field in fields:
            for spelling in set(map(_squashed, names(field))):
                found[spelling] = None if spelling in found else field.key
        return found

    former = owners(lambda field: former_labels(field.label))
    return former | owners(lambda field: [field.key, *current_labels(field.label)])


def _names(model: type[Inputs]) -> dict[str, str | None]:
    return _spellings(tuple(model.fields.values()))


def _doubt(model: type[Inputs], free: list[Field], header: str, cells: list[Any]) -> Text | None:
    name, unit = split_header(header[:MAX_TEXT])
    if header.startswith("#") or (name.lower().rstrip(".") in _USUAL_NOTES.split() and not unit):
        return None
    if key := _nearest(model, name) or next((field.key for field in free if _suits(field, name, unit, cells)), None):
        return _("this is not an input, but looks like {name}.", name=_example(model.fields[key]))
    has_unit = bool(read_unit(unit))
    if _SYMBOL.fullmatch(name) or (has_unit and len(name) <= 3) or _squashed(name) in _names(model):
        return _("the sheet has no such input; it has {names}.", names=", ".join(model.fields))
    return None


def _example(field: Field) -> str:
    return f"{field.key}.0.{next(iter(field.model.fields))}" if isinstance(field, Rows) else field.key


def _nearest(model: type[Inputs], name: str) -> str | None:
    """A slip of a letter or two, or a key with something added, as in `N max` and `layers.0.thickness`."""
    spellings = {spelling: key for spelling, key in _names(model).items() if key}
    first = re.split(r"[\W_]", name)[0]
    close = get_close_matches(_squashed(name), spellings, n=1, cutoff=0.8)
    if close:
        return spellings[close[0]]
    is_numbering = re.search(r"п\W?п|\b(no|id|name|mark|number)\b", name.lower())
    key = spellings.get(_squashed(first))
    return key if key and key.lower() == first.lower() and not is_numbering else None


def _suits(field: Field, name: str, unit: str, cells: list[Any]) -> bool:
    """The cells are what an input that has no column takes: grades, sections, or lengths under a word of its label."""
    if isinstance(field, Number):
        shares_a_word = _stems(name) & _stems(" ".join(current_labels(field.label)))
        return bool(shares_a_word and cells and field.unit and _accepts(field, f"{cells[0]} {unit}"))
    texts = [cell for cell in cells[:5] if isinstance(cell, str) and len(cell) > 2 and plain_number(cell) is None]
    if isinstance(field, Choice):
        return bool(texts) and all(field.find(text) is not None for text in texts)
    if isinstance(field, Words) and texts:
        return {fold(text) for text in texts} <= {fold(plain(each, "ru")) for each in field.suggestions()}
    return False


def plain_number(text: str) -> float | None:
    parts = split_quantity(text)
    return parts[0] if parts and not parts[1] else None


def _stems(text: str) -> set[str]:
    return {word[:4] for word in re.findall(r"[^\W\d_]{4,}", text.lower().replace("ё", "е"))}


def _accepts(field: Field, typed: str) -> bool:
    try:
        field.read(typed)
    except InputError:
        return False
    return True
