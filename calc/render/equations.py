"""Steps and checks as equations: symbol = formula = numbers = result."""

from collections.abc import Callable, Sequence
from functools import lru_cache

from calc.core.blocks import Check
from calc.core.formula import Step
from calc.core.numbers import DIGITS, rounded, split_number, unit_suffix
from calc.core.symbols import symbol
from calc.core.units import Quantity, coherent_unit, factor, in_unit, magnitude_of, symbol_of, unit_of
from calc.render.notation import EQUALS, Fence, Fraction, Node, Operator, Power, Root, Row, Slot, Value, Word
from calc.render.typeset import FUNCTIONS, template

MOST_DIGITS = 11
AGREEMENT = 6e-4  # between the result and what a calculator makes of the printed numbers


@lru_cache(maxsize=4096)
def _value(number: float, unit: str, lang: str, digits: int = DIGITS) -> Value:
    return Value(*split_number(number, lang, digits), unit_suffix(unit, lang))


def _fill(row: Row, argument: Callable[[int], Node], lang: str) -> Row:
    def filled(node: Node, first: bool, is_base: bool = False) -> Node:
        match node:
            case Slot(float() as constant):
                node = _value(constant, "", lang, MOST_DIGITS)
            case Slot(int() as index):
                node = argument(index)
            case Word(name):
                return Word(FUNCTIONS[name][lang == "ru"])
            case Fraction(top, bottom):
                return Fraction(_fill(top, argument, lang), _fill(bottom, argument, lang))
            case Root(body):
                return Root(_fill(body, argument, lang))
            case Fence(body, marks):
                return Fence(_fill(body, argument, lang), marks)
            case Power(base, exponent):
                return Power(filled(base, False, True), _fill(exponent, argument, lang))
        if isinstance(node, Value):
            is_negative = node.digits.startswith("−")
            if (is_negative and not first) or (is_base and (node.unit or node.exponent)):
                return Fence((node,))
        return node

    return tuple(filled(node, index == 0 or row[index - 1] == Operator(";")) for index, node in enumerate(row))


def _digits_needed(step: Step, shown: list[tuple[float, str]], result: float) -> int | None:
    """More digits where numbers nearly cancel. None if no rounding gives the result, which is then noise about zero."""
    system = step.formula.system
    for digits in range(DIGITS, MOST_DIGITS + 1):
        numbers = [rounded(number, digits) * factor(unit, coherent_unit(unit, system)) for number, unit in shown]
        try:
            if abs(step.formula.function(*numbers) - result) <= AGREEMENT * abs(result):
                return digits
        except (ArithmeticError, ValueError):
            continue
    return None


def _working(step: Step, lang: str, unit: str, digits: int) -> list[Row]:
    formula, shape = step.formula, template(step.formula)
    # Sums keep the customary unit; angles and per cents always do.
    own = [unit if formula.is_sum else unit_of(argument) for argument in step.arguments]
    units = [each if formula.is_sum else coherent_unit(each, formula.system) or each for each in own]
    shown = [(in_unit(argument, each), each) for argument, each in zip(step.arguments, units, strict=True)]
    coherent = coherent_unit(unit, formula.system)
    result = in_unit(step.value, coherent)
    needed = _digits_needed(step, shown, result)
    scale = float(needed is not None or abs(result) > 1e-6)
    names = [symbol_of(argument) or name for argument, name in zip(step.arguments, formula.parameters, strict=True)]
    numbers = _fill(shape, lambda index: _value(*shown[index], lang, max(needed or DIGITS, digits)), lang)
    parts = [_fill(shape, lambda index: symbol(names[index], lang), lang), numbers]
    if formula.is_sum and not all(map(symbol_of, step.arguments)):
        del parts[0]
    if coherent and coherent != unit and not formula.is_sum:
        parts.append((_value(result * scale, coherent, lang, digits),))
    parts.append((_value(in_unit(step.value, unit) * scale, unit, lang, digits),))
    return parts


def equation(subject: Step | Quantity, lang: str, unit: str | None = None, digits: int = DIGITS) -> Row:
    """A step in full, or a value with its symbol."""
    value = subject.value if isinstance(subject, Step) else subject
    unit, name = unit_of(value) if unit is None else unit, symbol_of(value)
    parts: list[Row] = [(symbol(name, lang),)] if name else []
    if isinstance(subject, Step):
        parts += _working(subject, lang, unit, digits)
    else:
        parts.append((_value(in_unit(value, unit), unit, lang, digits),))
    return _joined([part for index, part in enumerate(parts) if part not in parts[:index]], EQUALS)


def statement(values: Sequence[Quantity], lang: str) -> Row:
    return _joined([equation(value, lang) for value in values], Operator(";"))


def inequality(check: Check, lang: str) -> Row:
    """Both sides in one unit, with enough digits for a failure to show."""
    demand, capacity = (side.value if isinstance(side, Step) else side for side in (check.demand, check.capacity))
    unit, digits = unit_of(demand), DIGITS
    left, right = magnitude_of(demand), in_unit(capacity, unit)
    exceeds = not check.ok and left > right
    while digits < MOST_DIGITS and (rounded(left, digits) > rounded(right, digits)) != exceeds:
        digits += 1
    sides = [equation(side, lang, unit, digits) for side in (check.demand, check.capacity)]
    return _joined(sides, Operator(">" if exceeds else "≤"))


def _joined(parts: list[Row], operator: Operator) -> Row:
    return tuple(node for part in parts for node in (operator, *part))[1:]
