"""A control for each kind of field. Each keeps exactly what was typed; only the sheet's own parser judges it."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from html import escape
from typing import Any

import ipywidgets

from calc.core import InputError, Inputs, Text, _, compose, quoted, with_suggestion
from calc.core.fields import MAX_ROWS, REQUIRED, Choice, Field, Flag, Number, Rows, Words
from calc.core.inputs import is_blank
from calc.core.parsing import read_unit, split_quantity
from calc.core.text import plain, runs
from calc.core.units import RUSSIAN_UNITS, magnitude_of, unit_label
from calc.render.html import inline
from calc.ui.widgets import box, button, dispose, html, make, set_class

Problems = dict[str, Text]  # by dotted key; a control takes out those that it shows
_SIZES = _("Sizes: give them or leave them to be selected")
_ENGLISH_UNITS = {russian: english for english, russian in RUSSIAN_UNITS.items()}
_MOST_SIZES_SHOWN = 20
_LONGEST_BESIDE_LABEL = 24  # characters of a choice; a longer one gets a line of its own
_FOLDS = {"extra": _("More inputs"), "override": _("In place of the tables")}


@dataclass(frozen=True)
class Context:
    lang: str
    changed: Callable[[], None]

    def say(self, content: Any) -> str:
        return plain(content, self.lang)


class Control:
    """A labelled entry. `value` is what the sheet gets: None when nothing is given."""

    def __init__(self, field: Field, given: Any, context: Context) -> None:
        self.field, self.context = field, context
        self.entry = self.make_entry(given)
        self.entry.observe(lambda _change: context.changed(), "value")
        self.label, self.message = html("epura-label", self.caption()), None
        self.widget = box(f"epura-field epura-key-{field.key}", [self.label, self.entry])

    def make_entry(self, given: Any) -> Any:
        raise NotImplementedError

    def caption(self) -> str:
        return inline(runs(self.field.label, self.context.lang))

    def value(self, everything: bool) -> Any:
        return None if is_blank(self.entry.value) else self.entry.value

    def mark(self, problems: Problems, path: str) -> bool:
        """Show this control's problem, or clear it. Returns whether there is one."""
        problem = problems.pop(path + self.field.key, None)
        if problem is not None and self.message is None:
            self.message = html("epura-problem")
            self.widget.children += (self.message,)
        if self.message is not None:
            self.message.value = inline(runs(problem, self.context.lang))
        set_class(self.widget, "epura-bad", problem is not None)
        return problem is not None


class NumberControl(Control):
    field: Number

    def make_entry(self, given: Any) -> Any:
        default = self.field.default
        hint = self.context.say(_("selected")) if self.field.role == "size" else ""
        hint = hint if default in (REQUIRED, None) else self._text(default)
        return make(ipywidgets.Text, value="" if is_blank(given) else self._text(given), placeholder=hint or "\u200b")

    def _text(self, given: Any) -> str:
        """Bad text is kept for the user to mend. A bare number is refused, since here it would gain a unit."""
        parts = split_quantity(given) if isinstance(given, str) else None
        if isinstance(given, str) and (parts is None or parts[1] or not self.field.unit):
            if parts is None or (unit := read_unit(parts[1])) is None:
                return given
            if unit != read_unit(self.field.unit):
                english = re.sub("[А-я]+", lambda name: _ENGLISH_UNITS.get(name[0], name[0]), parts[1])
                label = unit_label(english, self.context.lang)
                return given.replace(parts[1], label) if read_unit(label) == unit else given
            number = parts[0]
        else:
            number = magnitude_of(self.field.read(given))
        return f"{number:.15g}".replace(".", "," if self.context.lang == "ru" else ".")

    def caption(self) -> str:
        symbol = self.field.printed_symbol
        sign = inline(runs(compose(f"${symbol}$"), self.context.lang)) if symbol else ""
        unit = escape(unit_label(self.field.unit, self.context.lang))
        return (
            f'<span>{super().caption()}</span><span class="epura-symbol">{", ".join(filter(None, [sign, unit]))}</span>'
        )

    def value(self, everything: bool) -> Any:
        text = super().value(everything)
        parts = split_quantity(text) if text else None
        return f"{text.strip()} {self.field.unit}".strip() if parts and not parts[1] else text


class ChoiceControl(Control):
    def make_entry(self, given: Any) -> Any:
        field = self.field
        labels = field.labels if isinstance(field, Choice) else {True: True, False: False}
        self.default = None if field.default in (REQUIRED, None) else field.read(field.default)
        options = [(self.context.say(label), key) for key, label in labels.items()]
        options = [("—", ""), *options] if self.default is None else options
        chosen = self.default if is_blank(given) else field.read(given)
        self.is_given = not is_blank(given)
        classes = "epura-long" * any(len(text) > _LONGEST_BESIDE_LABEL for text, _key in options)
        return make(ipywidgets.Dropdown, classes, options=options, value="" if chosen is None else chosen)

    def value(self, everything: bool) -> Any:
        chosen = super().value(everything)
        return None if chosen == self.default and not self.is_given else chosen


class FlagControl(Control):
    def make_entry(self, given: Any) -> Any:
        return make(
            ipywidgets.Checkbox, value=self.field.default if is_blank(given) else self.field.read(given), indent=False
        )

    def value(self, everything: bool) -> Any:
        return None if self.entry.value == self.field.default else self.entry.value


class WordsControl(Control):
    """Text with suggestions and, for a section, a switch to its dimensions."""

    field: Words

    def __init__(self, field: Words, given: Any, context: Context) -> None:
        sizes = given if field.dimensions and isinstance(given, Mapping) else None
        super().__init__(field, None if sizes is not None else given, context)
        self.dimensions = Group(field.dimensions, sizes or {}, context, is_row=True) if field.dimensions else None
        if self.dimensions:
            text = context.say(_("by dimensions"))
            self.switch = make(
                ipywidgets.Checkbox, "epura-switch", value=sizes is not None, description=text, indent=False
            )
            self.switch.observe(lambda _change: context.changed(), "value")
            self.widget.children += (self.switch, self.dimensions.widget)

    def make_entry(self, given: Any) -> Any:
        field, say = self.field, self.context.say
        hint = say(_("selected")) if field.role == "size" else field.default if isinstance(field.default, str) else ""
        text = "" if is_blank(given) else given if isinstance(given, str) else field.read(given)
        options = [say(name) for name in field.suggestions()]
        return make(ipywidgets.Combobox, value=say(field.show(text)), options=options, placeholder=hint or "\u200b")

    def value(self, everything: bool) -> Any:
        if self.dimensions is None:
            return super().value(everything)
        self.entry.disabled = self.switch.value
        set_class(self.dimensions.widget, "epura-hidden", not self.switch.value)
        return self.dimensions.value(everything) if self.switch.value else super().value(everything)

    def mark(self, problems: Problems, path: str) -> bool:
        inside = self.dimensions is not None and self.dimensions.mark(problems, f"{path}{self.field.key}.")
        return super().mark(problems, path) or inside


class RowsControl(Control):
    field: Rows

    def __init__(self, field: Rows, given: Any, context: Context) -> None:
        self.field, self.context, self.message = field, context, None
        given = (() if field.default in (REQUIRED, None) else field.default) if is_blank(given) else given
        if not isinstance(given, list | tuple) or len(given) > MAX_ROWS:
            given = field.write(field.read(given))
        self.rows: list[tuple[Group, Any]] = []
        self.list = box("epura-column")
        for row in given:
            self._append(row)
        add = button(context.say(_("Add a row")), self.add, "epura-add")
        self.widget = box(
            f"epura-rows epura-column epura-key-{field.key}", [html("epura-title", self.caption()), self.list, add]
        )

    def _append(self, given: Any) -> None:
        group, say = Group(self.field.model, given, self.context, is_row=True), self.context.say
        buttons = [button("⋯", group.toggle_folded, tooltip=say(_("More inputs")))] if group.folds else []
        buttons.append(button("↑", lambda: self.move_up(group), tooltip=say(_("Move up"))))
        buttons.append(button("✕", lambda: self.remove(group), "epura-remove", say(_("Remove the row"))))
        self.rows.append((group, box("epura-row", [group.widget, box("epura-row-buttons", buttons)])))
        self.list.children = [card for _group, card in self.rows]

    def _rearranged(self) -> None:
        self.list.children = [card for _group, card in self.rows]
        self.context.changed()

    def _index(self, group: "Group") -> int:
        return [each for each, _card in self.rows].index(group)

    def add(self) -> None:
        self._append({})
        self.context.changed()

    def move_up(self, group: "Group") -> None:
        index = self._index(group)
        self.rows.insert(max(index - 1, 0), self.rows.pop(index))
        self._rearranged()

    def remove(self, group: "Group") -> None:
        card = self.rows.pop(self._index(group))[1]
        self._rearranged()
        dispose(card)

    def value(self, everything: bool) -> Any:
        rows = [group.value(everything) for group, _card in self.rows]
        return rows if rows or self.field.default else None

    def mark(self, problems: Problems, path: str) -> bool:
        marks = [
            group.mark(problems, f"{path}{self.field.key}.{index}.") for index, (group, _card) in enumerate(self.rows)
        ]
        return super().mark(problems, path) or any(marks)


def _control(field: Field, given: Any, context: Context) -> Control:
    match field:
        case Number():
            return NumberControl(field, given, context)
        case Words():
            return WordsControl(field, given, context)
        case Rows():
            return RowsControl(field, given, context)
        case Flag() if field.default is not None:
            return FlagControl(field, given, context)
    return ChoiceControl(field, given, context)


class Group:
    """The controls of one input model. What no control could hold, such as an unknown key, raises `InputError`."""

    def __init__(self, model: type[Inputs], given: Any, context: Context, is_row: bool = False) -> None:
        if not isinstance(given, Mapping):
            model.read(given)
        values = {}
        for name, value in given.items():
            if (key := model.key_for(name)) is None:
                raise InputError(quoted(name), with_suggestion(_("unknown input"), name, model.fields))
            values[key] = value
        self.model = model
        self.controls = {field.key: _control(field, values.get(field.key), context) for field in model.by_role()}
        self.folds: dict[str, Any] = {}
        parts = []
        for role in ("data", "size", "extra", "override"):
            widgets = [control.widget for control in self.controls.values() if control.field.role == role]
            is_open = any(model.fields[key].role == role for key in values)
            if widgets and role in _FOLDS:
                fold = self.folds[role] = box("epura-column" + " epura-hidden" * (is_row and not is_open), widgets)
                if not is_row:
                    self.folds[role] = folded(context.say(_FOLDS[role]), fold, is_open)
                parts.append(self.folds[role])
            elif role == "size" and len(widgets) > _MOST_SIZES_SHOWN:
                self.folds[role] = folded(context.say(_SIZES), box("epura-column", widgets), is_open)
                parts.append(self.folds[role])
            elif widgets and role == "size" and not is_row:
                parts += [
                    html("epura-title", escape(context.say(_SIZES))),
                    *widgets,
                ]
            else:
                parts += widgets
        self.widget = box("epura-column epura-group", parts)

    def toggle_folded(self) -> None:
        for fold in self.folds.values():
            set_class(fold, "epura-hidden", "epura-hidden" not in fold._dom_classes)

    def value(self, everything: bool = False) -> dict[str, Any]:
        """Hides the fields that do not apply, and leaves them out unless `everything` is asked for."""
        given: dict[str, Any] = {}
        effective: dict[str, Any] = {}
        for key, field in self.model.fields.items():
            applies = all(effective.get(other) in values for other, values in field.only.items())
            set_class(self.controls[key].widget, "epura-hidden", not applies)
            value = self.controls[key].value(everything)
            if applies:
                effective[key] = field.default if value is None else value
            if value is not None and (applies or everything):
                given[key] = value
        return given

    def mark(self, problems: Problems, path: str = "") -> bool:
        bad = [control.field.role for control in self.controls.values() if control.mark(problems, path)]
        for role in set(bad) & set(self.folds):
            self.folds[role].remove_class("epura-hidden")
            if isinstance(self.folds[role], ipywidgets.Accordion):
                self.folds[role].selected_index = 0
        return bool(bad)


def folded(title: str, content: Any, is_open: bool = False) -> Any:
    return make(
        ipywidgets.Accordion, "epura-fold", children=[content], titles=[title], selected_index=0 if is_open else None
    )
