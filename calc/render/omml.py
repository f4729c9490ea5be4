"""Equations as Office Math, which Word and LibreOffice let the reader edit."""

from xml.sax.saxutils import escape

from calc.core.symbols import Symbol
from calc.render.notation import Fence, Fraction, Node, Operator, Power, Root, Row, Value, Word

_NAMESPACES = (
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
)
_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


def display_math(row: Row) -> str:
    left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
    return f"<m:oMathPara {_NAMESPACES}>{left}<m:oMath>{_row(row)}</m:oMath></m:oMathPara>"


def _run(text: str, upright: bool = False) -> str:
    properties = "<m:rPr><m:nor/></m:rPr>" if upright else ""
    return f'<m:r>{properties}{_FONT}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>' if text else ""


def _row(row: Row) -> str:
    # LibreOffice shows an error mark for a sign with nothing on one side, as at a line break.
    before = isinstance(row[0], Operator) and row[0].sign not in "−("
    after = isinstance(row[-1], Operator) and row[-1].sign != ")"
    blank = _run("\u200b", upright=True)
    return blank * before + "".join(map(_node, row)) + blank * after


def _power(base: str, exponent: str) -> str:
    return f"<m:sSup><m:e>{base}</m:e><m:sup>{exponent}</m:sup></m:sSup>"


def _starts_upright(node: Node) -> bool:
    if isinstance(node, Power):
        return _starts_upright(node.base)
    return bool(node.prefix) if isinstance(node, Symbol) else isinstance(node, Value | Word | Operator)


def _node(node: Node) -> str:
    match node:
        case Symbol(letter, subscript, bar, prime, prefix):
            markup = _run(letter)
            if bar:
                markup = f'<m:acc><m:accPr><m:chr m:val="\u0305"/></m:accPr><m:e>{markup}</m:e></m:acc>'
            markup += _run("′" * prime, upright=True)
            if subscript:
                markup = f"<m:sSub><m:e>{markup}</m:e><m:sub>{_run(subscript, upright=True)}</m:sub></m:sSub>"
            return _run(prefix, upright=True) + markup
        case Value(digits, 0, unit):
            return _run(digits + unit, upright=True)
        case Value(digits, exponent, unit):
            power = _power(_run("10"), _run(str(exponent).replace("-", "−"), upright=True))
            return _run(digits, upright=True) + _run("⋅") + power + _run(unit, upright=True)
        case Operator(";"):
            return _run(";\u2002", upright=True)
        case Operator(sign):
            return _run({"·": "⋅", "−": "-"}.get(sign, sign), upright=sign in "()|/")
        case Word(text):
            return _run(text, upright=True)
        case Fraction(top, bottom):
            # LibreOffice pushes a numerator or denominator to the left if it starts with upright text.
            above, below = (_run("\u200b") * _starts_upright(row[0]) + _row(row) for row in (top, bottom))
            return f"<m:f><m:num>{above}</m:num><m:den>{below}</m:den></m:f>"
        case Root(body):
            return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{_row(body)}</m:e></m:rad>'
        case Fence(body, marks):
            ends = f'<m:begChr m:val="{marks[0]}"/><m:endChr m:val="{marks[1]}"/>'
            return f"<m:d><m:dPr>{ends}</m:dPr><m:e>{_row(body)}</m:e></m:d>"
        case Power(base, exponent):
            return _power(_node(base), _row(exponent))
    raise TypeError(node)
