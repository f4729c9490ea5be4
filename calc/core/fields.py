"""Kinds of input. One declaration gives the parser, the form field, the input file and the table of given data."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from numbers import Real
from typing import TYPE_CHECKING, Any, Literal

import pint

from calc.core.errors import InputError, quoted, with_suggestion
from calc.core.labels import current_labels, former_labels
from calc.core.numbers import Exact
from calc.core.parsing import fold, read_unit, split_quantity
from calc.core.text import Text, _, join
from calc.core.units import Q, Quantity, at_most, is_quantity, magnitude_of, registry

if TYPE_CHECKING:
    from calc.core.inputs import Inputs

REQUIRED: Any = object()
SMALLEST, LARGEST = 1e-9, 1e9  # in the field's own unit; beyond them arithmetic overflows before it means anything
MAX_TEXT = 200
MAX_ROWS = 200
Role = Literal["data", "size", "extra", "override"]
ROLES: tuple[Role, ...] = ("data", "size", "extra", "override")


@dataclass(kw_only=True, eq=False)
class Field:
    """`role`: given data, a size that is selected when left out, a rarely changed extra, or an override of a table.

    `only={"kind": ("butt",)}` makes the field apply only while an earlier choice has one of these values.
    """

    label: Text | str
    default: Any = REQUIRED
    role: Role = "data"
    only: Mapping[str, tuple[Any, ...]] = field(default_factory=dict)
    key: str = ""

    def __set_name__(self, owner: type, name: str) -> None:
        self.key = name

    def read(self, given: Any) -> Any:
        raise NotImplementedError

    def write(self, value: Any) -> Any:
        """The value as an input file holds it."""
        return value

    def show(self, value: Any) -> Any:
        """The value as the sheet prints it."""
        return value

    def refuse(self, message: Text) -> InputError:
        return InputError(self.key, message)


@dataclass(kw_only=True, eq=False)
class Number(Field):
    """Positive unless `min` says otherwise. The limits are in `unit`."""

    unit: str = ""
    min: float | None = None
    max: float = LARGEST
    whole: bool = False
    symbol: str | None = None

    @property
    def printed_symbol(self) -> str:
        return self.key if self.symbol is None else self.symbol

    def read(self, given: Any) -> Quantity:
        number = float(f"{self._magnitude(given):.14g}") + 0.0
        lowest = SMALLEST if self.min is None else self.min
        value = Q(number, self.unit, self.printed_symbol or None)
        if not math.isfinite(number):
            raise self.refuse(_("“{given}” is not a finite number", given=quoted(given)))
        if self.min is None and number <= 0:
            raise self.refuse(_("{given} is given; it must be greater than zero", given=Exact(value)))
        if not (at_most(lowest, number) and at_most(number, self.max)):
            low, high = Q(lowest, self.unit), Q(self.max, self.unit)
            raise self.refuse(
                _("{given} is given; it must be from {low} to {high}", given=Exact(value), low=low, high=high)
            )
        if self.whole and not number.is_integer():
            raise self.refuse(_("{given} is given; it must be a whole number", given=Exact(value)))
        return value

    def _magnitude(self, given: Any) -> float:
        example = Q(10 if self.unit else 1.5, self.unit)
        if isinstance(given, Mapping) and set(given) == {"value", "unit"}:  # as in a report's JSON
            given = f"{given['value']} {given['unit']}"
        parts = split_quantity(given) if isinstance(given, str) else None
        if parts:
            unit = read_unit(parts[1])
            if unit is None:
                raise self.refuse(
                    _("the unit in “{given}” is not known; write, say, {example}", given=quoted(given), example=example)
                )
            quantity = registry.Quantity(parts[0], unit)
        elif is_quantity(given) and isinstance(given.magnitude, Real):
            quantity = given
        elif isinstance(given, Real) and not isinstance(given, bool) and not abs(given) > 1e300:  # type: ignore[operator]
            quantity = registry.Quantity(float(given))
        else:
            raise self.refuse(
                _("“{given}” is not a number; write, say, {example}", given=quoted(given), example=example)
            )
        if self.unit and not quantity.unit_items():
            raise self.refuse(_("“{given}” has no unit; write, say, {example}", given=quoted(given), example=example))
        try:
            # To pint an angle is a pure number, which would let "30°" pass for a factor.
            if _is_angle(quantity) == (self.unit in ("deg", "rad")):
                return float(quantity.m_as(self.unit))
        except pint.PintError:
            pass
        raise self.refuse(
            _("“{given}” has the wrong dimension; write, say, {example}", given=quoted(given), example=example)
        )

    def show(self, value: Quantity) -> Exact:
        return Exact(value)

    def write(self, value: Quantity) -> Any:
        number = magnitude_of(value)
        return f"{number:.15g} {self.unit}" if self.unit else int(number) if self.whole else number


def _is_angle(quantity: Quantity) -> bool:
    return any(name in ("degree", "radian") for name, _power in quantity.unit_items())


@dataclass(kw_only=True, eq=False)
class Choice(Field):
    """One of a list, by its key or its label in either language. `options` may be a function, to read a table late."""

    options: Mapping[Any, Any] | Iterable[Any] | Callable[[], Any]

    @cached_property
    def labels(self) -> dict[Any, Any]:
        options = self.options() if callable(self.options) else self.options
        return dict(options) if isinstance(options, Mapping) else {option: option for option in options}

    @cached_property
    def _by_key(self) -> dict[str, Any]:
        return {fold(str(key)): key for key in self.labels}

    def find(self, given: Any) -> Any:
        typed = fold(
            f"{given:g}" if isinstance(given, float) else quoted(given) if isinstance(given, int) else str(given)
        )
        if typed in self._by_key:
            return self._by_key[typed]
        for wordings in (current_labels, former_labels):
            for key, label in self.labels.items():
                if typed in map(fold, wordings(label)):
                    return key
        return None

    def read(self, given: Any) -> Any:
        key = self.find(given)
        if key is None:
            names = [str(key) for key in self.labels]
            message = _("“{given}” is not one of: {allowed}", given=quoted(given), allowed=join(names))
            raise self.refuse(with_suggestion(message, given, names))
        return key

    def show(self, value: Any) -> Any:
        return self.labels[value]


@dataclass(kw_only=True, eq=False)
class Flag(Field):
    def read(self, given: Any) -> bool:
        word = quoted(given).strip().lower()
        if word not in ("true", "yes", "да", "1", "false", "no", "нет", "0"):
            raise self.refuse(_("“{given}” is neither true nor false", given=quoted(given)))
        return word in ("true", "yes", "да", "1")


@dataclass(kw_only=True, eq=False)
class Words(Field):
    """Free text. The form offers `suggestions`; with `dimensions`, a table of sizes may stand in its place."""

    suggestions: Callable[[], Iterable[Any]] = tuple
    dimensions: type[Inputs] | None = None

    def read(self, given: Any) -> Any:
        if self.dimensions and isinstance(given, Mapping):
            return self.dimensions.read(given, f"{self.key}.")
        if isinstance(given, bool) or not isinstance(given, str | int | float):
            raise self.refuse(_("“{given}” is not text", given=quoted(given)))
        text = given if isinstance(given, str) else quoted(given)
        if len(text) > MAX_TEXT:
            raise self.refuse(_("the text is longer than {limit} characters", limit=MAX_TEXT))
        return text.encode(errors="replace").decode().strip()

    def write(self, value: Any) -> Any:
        return value if isinstance(value, str) else value.written()

    def show(self, value: Any) -> Any:
        """A suggested name, such as a material's, is printed in the sheet's language."""
        if not isinstance(value, str):
            return value
        return next(
            (name for name in self.suggestions() if isinstance(name, Text) and value in (name.message, name.russian)),
            value,
        )


@dataclass(kw_only=True, eq=False)
class Rows(Field):
    """A list of records, such as layers or point loads. With a default it may be empty."""

    model: type[Inputs]

    def read(self, given: Any) -> tuple[Inputs, ...]:
        fewest = int(self.default is REQUIRED)
        if not isinstance(given, list | tuple) or not fewest <= len(given) <= MAX_ROWS:
            raise self.refuse(_("a list of {low} to {high} rows is needed", low=fewest, high=MAX_ROWS))
        rows, problems = [], []
        for index, row in enumerate(given):
            try:
                rows.append(self.model.read(row, f"{self.key}.{index}."))
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError.of(problems)
        return tuple(rows)

    def write(self, value: Iterable[Inputs]) -> list[dict[str, Any]]:
        return [row.written() for row in value]


def quantity(label: Text | str, unit: str, default: Any = REQUIRED, **options: Any) -> Any:
    """A dimensional input. The default is written as a user would: `"10 mm"`, or None for an optional input."""
    return Number(label=label, unit=unit, default=default, **options)


def number(label: Text | str, default: Any = REQUIRED, **options: Any) -> Any:
    return Number(label=label, default=default, **options)


def choice(label: Text | str, options: Any, default: Any = REQUIRED, **more: Any) -> Any:
    return Choice(label=label, options=options, default=default, **more)


def flag(label: Text | str, default: bool | None = False, **options: Any) -> Any:
    return Flag(label=label, default=default, **options)


def words(label: Text | str, default: Any = REQUIRED, **options: Any) -> Any:
    return Words(label=label, default=default, **options)


def rows(label: Text | str, model: type[Inputs], default: Any = REQUIRED, **options: Any) -> Any:
    return Rows(label=label, model=model, default=default, **options)


def norm_choice(current: Text | str, older: Text | str) -> Any:
    return choice(_("Norm"), {"SP": current, "SNiP": older}, "SP")
