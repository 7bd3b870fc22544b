"""A typed reply, worked out exactly. It is parsed and never run, and nothing in it can grow large."""

import ast
import operator
import re
import unicodedata
from collections.abc import Callable, Sequence
from fractions import Fraction
from math import comb
from typing import NamedTuple

from rucc_tui.engine.errors import GameError
from rucc_tui.play.text.numerals import without_thousands
from rucc_tui.play.text.sentences import quoted

LONGEST_SUM = 80
_MOST_BITS = 400

_SIGNS = str.maketrans({"×": "*", "x": "*", "·": "*", "÷": "/", "⁄": "/", "−": "-", "–": "-", "^": "**"})
_NUMERAL = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)"
_OPERATORS: dict[type, Callable[[Fraction, Fraction], Fraction]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}


class Amount(NamedTuple):
    value: Fraction
    leeway: Fraction  # a lone decimal or percentage may have been rounded at its last place


def worked_out(reply: str) -> Amount:
    """Raises `GameError` if it is not a sum.

    >>> [str(worked_out(reply).value) for reply in ("2^8", "3*13+2", "C(6,2)", "q = 7", "0,25", "25%", "1,024")]
    ['256', '41', '15', '7', '1/4', '1/4', '1024']
    """
    if len(reply) > LONGEST_SUM:
        raise GameError(f"A sum is limited to {LONGEST_SUM} characters.")
    text = _tidied(reply)
    numerals: list[Fraction] = []

    def set_aside(found: re.Match[str]) -> str:
        """Python would round a decimal, so the sum is parsed with each numeral's place in the list instead."""
        numeral, percent = found.groups()
        numerals.append(Fraction(numeral) / 100 if percent else Fraction(numeral))
        return f"({len(numerals) - 1})"

    numbered = re.sub(rf"({_NUMERAL})(\s*%)?", set_aside, text)
    try:
        if not re.fullmatch(r"[0-9.;%c+*/() -]+", text) or re.search(r"[\d.]\s+[\d.]|\.\d*\.", text):
            raise SyntaxError
        tree = ast.parse(re.sub(r"\)\s*([(c])", r")*\1", numbered).replace(";", ","), mode="eval")
        value = _value(tree.body, numerals)
    except SyntaxError:
        raise GameError(f"{quoted(reply)} is not a number or a sum, such as 12, 7/2, 2^8 or 3*13+2.") from None
    except ZeroDivisionError:
        raise GameError(f"{quoted(reply)} divides by zero.") from None
    except OverflowError:
        raise GameError(f"{quoted(reply)} is too large to work out.") from None
    lone = re.fullmatch(r"\d*(?:\.(\d*))?\s*(%?)", text)
    decimals = len(lone[1] or "") + 2 * len(lone[2]) if lone else 0
    return Amount(value, Fraction(1, 2 * 10**decimals) if decimals else Fraction(0))


def _tidied(reply: str) -> str:
    """What follows the last = sign, with a semicolon between the arguments of C, and a point for a decimal comma."""
    text = re.sub("[⁰¹²³⁴-⁹]+", r"^\g<0>", reply)
    text = re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞])", " ", text)  # or 3½ would become 31/2
    text = unicodedata.normalize("NFKC", text).casefold().rpartition("=")[2]
    text = re.sub(r"\s*questions?$", "", text.strip()).translate(_SIGNS)
    return without_thousands(re.sub(r"(c\s*\([^(),;]*),", r"\1;", text)).replace(",", ".")


def _value(node: ast.expr, numerals: Sequence[Fraction]) -> Fraction:
    match node:
        case ast.Constant(int(place)):
            return numerals[place]
        case ast.UnaryOp(ast.USub(), operand):
            return -_value(operand, numerals)
        case ast.UnaryOp(ast.UAdd(), operand):
            return _value(operand, numerals)
        case ast.BinOp(base, ast.Pow(), exponent):
            return _power(_value(base, numerals), _whole(exponent, numerals))
        case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
            return _OPERATORS[type(sign)](_value(left, numerals), _value(right, numerals))
        case ast.Call(ast.Name("c"), [things, chosen], []):
            return _choices(_whole(things, numerals), _whole(chosen, numerals))
    raise SyntaxError


def _whole(node: ast.expr, numerals: Sequence[Fraction]) -> int:
    if (value := _value(node, numerals)).denominator != 1:
        raise GameError("A power, and each number in C( , ), must be a whole number.")
    return value.numerator


def _power(base: Fraction, exponent: int) -> Fraction:
    if max(abs(base.numerator), base.denominator).bit_length() * abs(exponent) > _MOST_BITS:
        raise OverflowError
    return base**exponent


def _choices(things: int, chosen: int) -> Fraction:
    if min(things, chosen) < 0:
        raise GameError("The numbers in C( , ) cannot be negative.")
    if things.bit_length() * min(chosen, things - chosen) > _MOST_BITS:
        raise OverflowError
    return Fraction(comb(things, chosen))
