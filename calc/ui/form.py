"""The live form of a sheet."""

from collections.abc import Mapping
from functools import cache, partial
from html import escape
from pathlib import Path
from typing import Any

import ipywidgets

from calc.core import InputError, Sheet, _, join
from calc.core.inputs import Title
from calc.core.sheet import Calculation
from calc.core.text import plain
from calc.files import InputFile, parse_input_file
from calc.render.document import check_language
from calc.render.html import style
from calc.report import SUFFIXES, Report, export, suffixes
from calc.ui.controls import Context, Group, folded
from calc.ui.download import Download
from calc.ui.practice import PracticePanel
from calc.ui.result import ResultView
from calc.ui.reveal import Reveal
from calc.ui.variant_picker import VariantPicker
from calc.ui.widgets import box, button, dispose, html, make, set_class

_MODES = {"whole": _("Whole solution"), "steps": _("Step by step"), "practice": _("Practice mode")}
_FORMATS = {".docx": "Word", ".pdf": "PDF", ".html": "HTML", ".xlsx": "Excel", ".dxf": "DXF"}
_LESSONS: dict[str, type[Reveal | PracticePanel]] = {"steps": Reveal, "practice": PracticePanel}


@cache
def _style() -> Any:
    return html(
        "epura-style", f"{style()}<style>{Path(__file__).with_name('form.css').read_text(encoding='utf-8')}</style>"
    )


class Form(ipywidgets.Box):
    def __init__(self, sheet: Sheet, inputs: Mapping[str, Any] | None = None, lang: str = "ru") -> None:
        check_language(lang)
        super().__init__(_dom_classes=["epura-form", "epura-column", "tex2jax_ignore", "mathjax_ignore"])
        self._sheet, self._lang = sheet, lang
        self._calculation: Calculation | None = None
        self._result, self._download = ResultView(), Download()
        self._toolbar, self._panel = box("epura-toolbar"), box("epura-column epura-inputs")
        self._language = make(
            ipywidgets.Dropdown, "epura-language", options=[("Русский", "ru"), ("English", "en")], value=lang
        )
        self._language.observe(lambda change: self._switch_language(change.new), "value")
        self._file_problem = html("epura-notice")
        self._picker = VariantPicker(sheet, lambda inputs: self._fill(inputs, self._title.value()), lang)
        self._mode, self._modes = "whole", box("epura-toolbar")
        self._lesson: Reveal | PracticePanel | None = None
        self._lesson_holder = box("epura-column")
        self._show_modes()
        self._fill(sheet.example if inputs is None else inputs, {})
        head = box("epura-toolbar", [self._toolbar, self._download.widget, self._language])
        classroom = box("epura-toolbar", [self._picker.widget, self._modes])
        body = box("epura-body", [self._panel, self._result.calculation])
        self.children = [
            _style(),
            head,
            classroom,
            self._picker.note,
            self._file_problem,
            self._result.summary,
            self._lesson_holder,
            body,
        ]

    @property
    def report(self) -> Report | None:
        """The result of what is in the form now; None while a field is bad."""
        return Report(self._calculation) if self._calculation else None

    def _fill(self, inputs: Any, title: Any) -> None:
        """Build the controls anew. If the values cannot be taken, the old ones stay."""
        context = Context(self._lang, self._edited)
        self._inputs, self._title = Group(self._sheet.model, inputs, context), Group(Title, title, context)
        old = [*self._panel.children, *self._toolbar.children]
        self._panel.children = [
            self._inputs.widget,
            folded(context.say(_("Title block")), self._title.widget, bool(title)),
        ]
        opening = context.say(_("Open a file"))
        upload = make(ipywidgets.FileUpload, "epura-open", accept=".toml,.json", description=opening, tooltip=opening)
        upload.observe(lambda change: self._open(change.new[0]) if change.new else None, "value")
        self._documents = [
            button(
                name, partial(self._export, suffix), f"epura-get-{suffix[1:]}", context.say(_("Download the document"))
            )
            for suffix, name in _FORMATS.items()
        ]
        heading = html("epura-heading", escape(context.say(self._sheet.title)))
        self._toolbar.children = [
            heading,
            *self._documents,
            button(context.say(_("Save inputs")), self._save, "epura-save"),
            upload,
        ]
        for widget in old:
            dispose(widget)
        self._refresh()

    def _edited(self) -> None:
        self._picker.forget()
        self._refresh()

    def _refresh(self) -> None:
        self._calculation, problems = None, {}
        self._download.withdraw()
        self._file_problem.value = ""
        try:
            calculation = self._sheet.solve(self._inputs.value(), self._title.value())
            if self._lesson:
                self._result.withhold()
                self._lesson.show(calculation)
            else:
                self._result.show(calculation.solution, self._lang)
            self._calculation = calculation
        except InputError as error:
            problems = dict(error.problems)
            lines = [join([key, message], ": ") for key, message in error.problems[:5]]
            self._result.show_stale([_("The result is out of date. Correct the inputs:"), *lines], self._lang)
        except Exception as error:
            # Jupyter hides an exception in a callback, and the old verdict must not be left standing.
            self._result.show_stale([_("The result is out of date: the program failed."), repr(error)], self._lang)
            raise
        finally:
            self._inputs.mark(problems)
            self._title.mark(problems, "title.")
            offered = suffixes(self._calculation) if self._calculation else SUFFIXES
            for suffix, widget in zip(_FORMATS, self._documents, strict=True):
                set_class(widget, "epura-hidden", suffix not in offered)
                widget.disabled = self._calculation is None or self._mode == "practice"
            if self._lesson and self._calculation is None:
                self._lesson.show(None)
            set_class(self, "epura-projector", self._mode == "steps" and self._calculation is not None)

    def _show_modes(self) -> None:
        """The buttons of the modes, and the controls of the chosen one."""
        old = [*self._modes.children, *self._lesson_holder.children]
        self._modes.children = [
            button(
                plain(name, self._lang),
                partial(self._switch_mode, mode),
                f"epura-mode-{mode}" + " epura-chosen" * (mode == self._mode),
            )
            for mode, name in _MODES.items()
        ]
        self._lesson = _LESSONS[self._mode](self._result.paint, self._lang) if self._mode in _LESSONS else None
        self._lesson_holder.children = [self._lesson.widget] if self._lesson else []
        set_class(self, "epura-lesson", self._lesson is not None)
        for widget in old:
            dispose(widget)

    def _switch_mode(self, mode: str) -> None:
        self._mode = mode
        self._show_modes()
        self._refresh()

    def _switch_language(self, lang: str) -> None:
        self._lang = lang
        self._picker.translate(lang)
        self._show_modes()
        self._fill(self._inputs.value(everything=True), self._title.value())

    def _export(self, suffix: str) -> None:
        if self._calculation:
            self._download.announce(plain(_("Preparing the file…"), self._lang))
            self._download.offer(self._sheet.id + suffix, export(self._calculation, suffix, self._lang))

    def _save(self) -> None:
        """Half-typed inputs are saved too, as they stand."""
        inputs = self._calculation.inputs.written() if self._calculation else self._inputs.value()
        self._download.offer(
            f"{self._sheet.id}.toml", InputFile(self._sheet.id, inputs, self._title.value()).to_toml().encode()
        )

    def _open(self, upload: Mapping[str, Any]) -> None:
        name = upload["name"]
        try:
            file = parse_input_file(bytes(upload["content"]), name)
            if file.sheet.strip().lower() != self._sheet.id:
                raise InputError("sheet", _("the file is for the sheet {other}", other=file.sheet))
            self._fill(file.inputs, file.title)
            self._picker.forget()
        except InputError as error:
            refusal = plain(_("{name} was not opened.", name=name), self._lang)
            self._file_problem.value = escape(f"{refusal} {error.text(self._lang)}")
