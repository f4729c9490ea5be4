"""Reading a report's working: values that are printed but are not results."""

import calc
from calc.core.blocks import Sentence, Statement
from calc.core.formula import Step
from calc.core.parsing import tidy
from calc.core.text import plain
from calc.core.units import in_unit, symbol_of
from calc.registry import find_sheet


def example(sheet, **changes):
    return calc.solve(sheet, dict(find_sheet(sheet).example) | changes)


def shown(report, symbol, unit=""):
    """Every value that is computed or stated under the symbol, in order."""
    values = []
    for block in report._calculation.solution.blocks:
        values += [block.value] if isinstance(block, Step) else block.values if isinstance(block, Statement) else []
    return [in_unit(value, unit) for value in values if symbol_of(value) == symbol]


def sides(report, id, unit=""):
    """The demand and the capacity of a check."""
    (check,) = (check for check in report.checks if check.id == id)
    return [in_unit(side.value if isinstance(side, Step) else side, unit) for side in (check.demand, check.capacity)]


def says(report, words):
    """Whether a sentence, a warning, the conclusion or the list of what is not checked has the words."""
    solution = report._calculation.solution
    texts = [block.text for block in solution.blocks if isinstance(block, Sentence)]
    return any(tidy(words) in tidy(plain(text, "en")) for text in (*texts, *solution.omissions, *solution.conclusions))
