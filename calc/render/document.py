"""From a solution to a document in one language: numbering, the given data, the verdict and the sources."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from calc.core.blocks import Block, Check, Column, Figure, Grid, Heading, Sentence, Statement, Utilization
from calc.core.catalogue import LANGUAGES
from calc.core.errors import InputError, quoted
from calc.core.fields import Field, Number, Rows
from calc.core.formula import Step
from calc.core.inputs import Inputs
from calc.core.norms import Clause
from calc.core.numbers import format_utilization
from calc.core.sheet import Calculation
from calc.core.solution import Solution
from calc.core.table import STATUSES
from calc.core.text import Text, _, bilingual, compose, join, plain, runs
from calc.draw.canvas import Canvas
from calc.render.elements import Document, Element, Equation, Header, Paragraph, Picture
from calc.render.equations import equation, inequality, statement
from calc.render.grids import lay_out
from calc.render.linebreak import lines

_DEEPEST = 3
_ORIGINS = {"given": _("given"), "override": _("given in place of the table's value"), "selected": _("adopted")}
# A table's header names its source in Russian. ГОСТ stays, as in the sections' designations.
_SOURCES_IN_ENGLISH = {
    "СП ": "SP ",
    "СНиП ": "SNiP ",
    "Пособие к": "Manual to",
    "Руководство ЦНИИПСК, ч.": "TsNIIPSK guide, part",
    "Куляев, Черемных. Проектирование стального каркаса": "Kulyaev, Cheremnykh",
    "прил.": "appendix",
}


def check_language(lang: str) -> None:
    if lang not in LANGUAGES:
        raise InputError("lang", _("“{given}” is not one of: {allowed}", given=quoted(lang), allowed=join(LANGUAGES)))


def document(calculation: Calculation, lang: str) -> Document:
    check_language(lang)
    title, writer = calculation.title, Writer(lang)
    name = plain(title.name or calculation.sheet.title, lang)
    elements: list[Element] = [Header([name], 0)]
    if not title.frame:
        signed = [key for key in title.fields if key in title.given - {"name", "frame"}]
        elements += [writer.paragraph(join([title.fields[key].label, getattr(title, key)], ": ")) for key in signed]
    elements += writer.verdict(calculation.solution)
    elements += writer.write([Heading(_("Given data")), *given_data(calculation.inputs)])
    elements += writer.write(calculation.solution.blocks)
    elements += writer.ending(calculation.solution)
    return Document(lang, name, title, elements)


def _symbol(field: Field) -> Text | None:
    return compose(f"${field.printed_symbol}$") if isinstance(field, Number) and field.printed_symbol else None


def _shown(field: Field, value: Any) -> Any:
    if isinstance(value, Inputs):
        sizes = [(part, getattr(value, key)) for key, part in value.fields.items()]
        return join(
            (
                join([_symbol(part) or part.label, _shown(part, size)], " = ")
                for part, size in sizes
                if size is not None
            ),
            "; ",
        )
    return None if value is None else field.show(value)


def given_data(inputs: Inputs) -> list[Grid]:
    """Every input that has a value, with the defaults marked: they are what the sheet assumed."""
    rows, lists = [], []
    for field in inputs.by_role():
        key, value = field.key, getattr(inputs, field.key)
        if isinstance(field, Rows) and value:
            used = [part for name, part in field.model.fields.items() if any(name in row.given for row in value)]
            columns = [Column(_symbol(part) or part.label, getattr(part, "unit", "")) for part in used]
            cells = [[n, *(_shown(part, getattr(row, part.key)) for part in used)] for n, row in enumerate(value, 1)]
            lists.append(Grid(field.label, [Column("№"), *columns], cells))
        elif value is not None and not isinstance(field, Rows):
            remark = None if key in inputs.given else _("by default")
            rows.append([field.label, _symbol(field), join([_shown(field, value)]), remark])
    columns = [Column(_("Quantity")), Column(_("Symbol")), Column(_("Value")), Column(_("Note"))]
    return [Grid(_("Given data"), columns, rows)] * bool(rows) + lists


def table_of_checks(checks: list[Check]) -> Grid:
    columns = [Column(_("Check")), Column(_("Clause")), Column(_("Utilisation")), Column(_("Outcome"))]
    rows = [[c.title, c.clause, Utilization(c.utilization), _("passes") if c.ok else _("fails")] for c in checks]
    return Grid(_("Summary of checks"), columns, rows, [index for index, check in enumerate(checks) if not check.ok])


def table_source(standard: str, number: str, status: str) -> Text:
    english = standard
    for words, translation in _SOURCES_IN_ENGLISH.items():
        english = english.replace(words, translation)
    source = bilingual(english, standard)
    name = join([source, _("table {number}", number=number)]) if number else source
    return join([name, STATUSES[status]], ": ")


class Writer:
    """Turns blocks into elements, counting sections, tables and figures as it goes."""

    def __init__(self, lang: str) -> None:
        self.lang = lang
        self.counts: Counter[str] = Counter()
        self.numbers: list[int] = []  # of the last heading

    def paragraph(self, text: Any, style: str = "", clause: Clause | None = None) -> Paragraph:
        return Paragraph(runs(text, self.lang), style, plain(clause, self.lang))

    def write(self, blocks: list[Block]) -> list[Element]:
        return [element for block in blocks for element in self._elements(block)]

    def verdict(self, solution: Solution) -> list[Element]:
        failed = [check.title for check in solution.checks if not check.ok]
        governing = solution.governing
        elements: list[Element] = []
        if failed:
            elements.append(self.paragraph(_("Fails: {checks}.", checks=join(failed, "; ")), "fail"))
        elif governing:
            ratio = format_utilization(governing.utilization, self.lang)
            text = _(
                "All the checks made pass. Governing: {check}, utilisation {ratio}.", check=governing.title, ratio=ratio
            )
            elements.append(self.paragraph(text, "pass"))
        elements += [self.paragraph(text) for text in solution.conclusions]
        return elements + [self.paragraph(text, "warning") for text in solution.warnings]

    def omissions(self, solution: Solution) -> list[Element]:
        lead = [self.paragraph(_("Not checked on this sheet:"), "lead")] * bool(solution.omissions)
        return [*lead, *(self.paragraph(item, "item") for item in solution.omissions)]

    def ending(self, solution: Solution) -> list[Element]:
        elements = self.write([Heading(_("Conclusion"))])
        if solution.checks:
            grid = table_of_checks(solution.checks)
            summary = lay_out(grid, self._caption("table", grid.title), self.lang)
            summary.row_styles = ["" if check.ok else "fail" for check in solution.checks]
            elements.append(summary)
        elements += self.verdict(solution) + self.omissions(solution)
        sources = [join([norm.name, norm.title], ". ") for norm in solution.norms]
        sources += [table_source(*table) for table in solution.tables]
        if sources:
            elements += self.write([Heading(_("Norms and tables"))]) + [
                self.paragraph(item, "item") for item in sources
            ]
        return elements

    def _caption(self, kind: str, title: Any) -> Any:
        self.counts[kind] += 1
        name = _("Table {n}", n=self.counts[kind]) if kind == "table" else _("Figure {n}", n=self.counts[kind])
        return runs(join([name, title], " — "), self.lang)

    def _lead(self, title: Any, remark: Any, clause: Clause | None) -> Iterator[Paragraph]:
        if plain(title, self.lang) or remark:
            yield self.paragraph(compose("{a} ({b})", a=title, b=remark) if remark else title, "lead", clause)

    def _elements(self, block: Block) -> Iterator[Element]:
        match block:
            case Heading(title, level):
                level = min(level, len(self.numbers) + 1, _DEEPEST)
                *outer, last = [*self.numbers, 0][:level]
                self.numbers = [*outer, last + 1]
                yield Header(runs(join([".".join(map(str, self.numbers)), title], " "), self.lang), level)
            case Sentence(text, clause, is_warning):
                yield self.paragraph(text, "warning" if is_warning else "", clause)
            case Statement(title, values, clause, origin):
                yield from self._lead(title, _ORIGINS.get(origin), clause)
                yield Equation(lines(statement(values, self.lang)))
            case Step():
                condition = block.formula.condition(block.arguments)
                yield from self._lead(
                    block.title, condition and _("for {condition}", condition=condition), block.clause
                )
                yield Equation(lines(equation(block, self.lang)))
            case Check():
                yield from self._lead(_("Check: {title}", title=block.title), None, block.clause)
                yield Equation(lines(inequality(block, self.lang)), has_verdict=True)
                yield self._outcome(block)
            case Grid():
                yield lay_out(block, self._caption("table", block.title), self.lang)
            case Figure(title, draw, arguments):
                canvas = Canvas(self.lang)
                draw(canvas, *arguments)
                yield Picture(self._caption("figure", title), canvas.finish())

    def _outcome(self, check: Check) -> Paragraph:
        ratio = format_utilization(check.utilization, self.lang)
        if check.ok:
            return self.paragraph(_("Passes; utilisation {ratio}.", ratio=ratio), "pass")
        no_resistance = check.utilization is None
        text = _("Fails: there is no resistance.") if no_resistance else _("Fails; utilisation {ratio}.", ratio=ratio)
        return self.paragraph(join(filter(None, [text, check.advice]), " "), "fail")
