"""The result side of a form: the verdict with every utilisation, and the calculation."""

from itertools import groupby
from typing import Any

from calc.core import Check, Solution
from calc.core.numbers import format_utilization
from calc.core.text import runs
from calc.render.document import Writer
from calc.render.elements import Element, Header, Picture
from calc.render.html import CLASSES, fragment, inline
from calc.ui.widgets import box, html, set_class


def _bar(check: Check, lang: str) -> str:
    share = 1 if check.utilization is None else min(max(check.utilization, 0), 1)
    kind = "epura-over" if not check.ok else "epura-rule" if check.detailing else ""
    return (
        f'<div class="epura-bar {kind}" style="--share:{share:.1%}"><span>{inline(runs(check.title, lang))}</span>'
        f"<b>{'' if check.ok else '✕ '}{format_utilization(check.utilization, lang)}</b></div>"
    )


def _chunks(elements: list[Element]) -> list[list[Element]]:
    """A chunk for each section and each figure, so that the browser lays out again only what changed."""
    chunks: list[list[Element]] = []
    for is_picture, run in groupby(elements, lambda element: isinstance(element, Picture)):
        for index, element in enumerate(run):
            if is_picture or index == 0 or isinstance(element, Header):
                chunks.append([])
            chunks[-1].append(element)
    return chunks


class ResultView:
    def __init__(self) -> None:
        self.notice, self.verdict = html("epura-notice"), html("epura-verdict")
        self.summary = box("epura-summary", [self.verdict, self.notice])
        self._pages = box("epura-column epura-pages")
        self.calculation = box("epura-column epura-calculation", [self._pages])
        self._pool: list[Any] = []

    def show(self, solution: Solution, lang: str) -> None:
        """The verdict goes out first."""
        writer = Writer(lang)
        bars = "".join(_bar(check, lang) for check in sorted(solution.checks, key=lambda check: check.ok))
        self.verdict.value = fragment(writer.verdict(solution)) + f'<div class="{CLASSES} epura-bars">{bars}</div>'
        self._set_stale("")
        self.paint(writer.write(solution.blocks) + writer.ending(solution))

    def withhold(self) -> None:
        """The verdict is not sent to the browser while a lesson leads up to it."""
        self.verdict.value = ""
        self._set_stale("")

    def paint(self, elements: list[Element]) -> None:
        chunks = _chunks(elements)
        self._pool += [html() for _chunk in chunks[len(self._pool) :]]
        self._pages.children = self._pool[: len(chunks)]
        for widget, chunk in zip(self._pool, chunks, strict=False):
            widget.value = fragment(chunk)

    def show_stale(self, lines: list[Any], lang: str) -> None:
        """Grey the old result out, and say why."""
        self._set_stale("".join(f"<div>{inline(runs(line, lang))}</div>" for line in lines))

    def _set_stale(self, notice: str) -> None:
        self.notice.value = notice
        for widget in (self.verdict, self.calculation):
            set_class(widget, "epura-stale", bool(notice))
