"""Breaking an equation into lines that fit an A4 page. The sign at a break is repeated, as ГОСТ 2.105 asks."""

from calc.core.symbols import Symbol
from calc.render.notation import Fence, Fraction, Node, Operator, Power, Root, Row, Value, Word

LINE = 42.0  # em
_RELATIONS = "=≤>;"


def width(row: Row) -> float:
    """A generous estimate in em, good for any of the three math fonts."""
    return sum(map(_width, row))


def _width(node: Node) -> float:
    match node:
        case Symbol(letter, subscript, _, prime, prefix):
            return 0.68 * len(prefix + letter) + 0.38 * len(subscript) + 0.3 * prime
        case Value(digits, exponent, unit):
            return 0.5 * len(digits) + 0.55 * len(unit) + (2.8 if exponent else 0)
        case Operator(sign):
            return 0.75 if sign in "·;()/" else 1.3
        case Word(text):
            return 0.5 * len(text) + 0.2
        case Fraction(top, bottom):
            return max(width(top), width(bottom)) + 0.3
        case Root(body) | Fence(body):
            return width(body) + 1.1
        case Power(base, exponent):
            return _width(base) + 0.75 * width(exponent)
    raise TypeError(node)


def _bracketed(body: Row, marks: str = "()") -> Row:
    return (Operator(marks[0]), *_unfolded(body), Operator(marks[1]))


def _unfolded(row: Row) -> Row:
    """Write what is too wide for a line in a form that can be broken: (…)/(…) for a fraction, (…)^0.5 for a root."""
    result: list[Node] = []
    for node in row:
        match node if _width(node) > LINE - 3 else None:
            case Fraction(top, bottom):
                result += (
                    *_bracketed(top),
                    Operator("/"),
                    *(_bracketed(bottom) if len(bottom) > 1 else (Fence(bottom),)),
                )
            case Fence(body, marks):
                result += _bracketed(body, marks)
            case Root(body):
                result += (*_bracketed(body)[:-1], Power(Operator(")"), (Value("1"), Operator("/"), Value("2"))))
            case Power(Fence(body, marks), exponent):
                result += (*_bracketed(body, marks)[:-1], Power(Operator(marks[1]), exponent))
            case _:
                result.append(node)
    return tuple(result)


def _pieces(row: Row, signs: str) -> list[Row]:
    """Cut before each of `signs` that stands between two operands."""
    cuts = [
        index
        for index, node in enumerate(row)
        if index and isinstance(node, Operator) and node.sign in signs
        if not isinstance(before := row[index - 1], Operator) or before.sign in ")|"
    ]
    return [row[start:end] for start, end in zip([0, *cuts], [*cuts, len(row)], strict=True)]


def _fitting(row: Row, levels: tuple[str, ...]) -> list[Row]:
    if not levels or width(row) <= LINE - 1.5:
        return [row]
    return [part for piece in _pieces(row, levels[0]) for part in _fitting(piece, levels[1:])]


def lines(row: Row) -> list[Row]:
    if width(row) <= LINE - 3:
        return [row]
    result: list[Row] = []
    for piece in _fitting(_unfolded(row), (";", "≤>", _RELATIONS, "+−", "/", "·")):
        if result and width(result[-1]) + width(piece) <= LINE - 1.3:
            result[-1] += piece
        elif result:
            sign = Operator("×") if piece[0] == Operator("·") else piece[0]
            result[-1] += (sign,)
            result.append(piece[1:] if sign == Operator(";") else (sign, *piece[1:]))
        else:
            result.append(piece)
    return result
