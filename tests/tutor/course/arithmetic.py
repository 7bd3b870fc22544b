"""Finds every sum that a text states in numbers, such as "16 × 8 = 2^7", and works it out independently."""

import ast
import operator
import re
from fractions import Fraction
from itertools import pairwise
from math import comb

from tests import brute

_ATOM = r"\(*(?:(?:C|S|B|Vol)\(\d+(?:, \d+)?\)|\d+(?:,\d{3})*(?:\.\d+)?)\)*"
_SIDE = rf"{_ATOM}(?:(?: [×+−/] |[/^]){_ATOM})*"
_RELATION = r" ([=<≤≥]) "
# A sum that starts or ends in a letter is a formula, and its numeric part says nothing alone.
_SUM = re.compile(rf"(?<![×+−/=≤≥] )(?<![\w^/(,.])(?>{_SIDE}(?:{_RELATION}{_SIDE})+)(?! [×+−/]|\^)")

_RELATIONS = {"=": operator.eq, "<": operator.lt, "≤": operator.le, "≥": operator.ge}
_OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
_FUNCTIONS = {
    "C": comb,
    "S": lambda n, k: len(brute.partitions(n, k)),
    "B": lambda n: len(brute.partitions(n)),
    "Vol": lambda q, lies: sum(comb(q, i) for i in range(lies + 1)),
}


def _value(node):
    if isinstance(node, ast.BinOp):
        return _OPERATORS[type(node.op)](_value(node.left), _value(node.right))
    if isinstance(node, ast.Call):
        return Fraction(_FUNCTIONS[node.func.id](*(argument.value for argument in node.args)))
    return Fraction(str(node.value))


def _side(text):
    python = re.sub(r",(?=\d)", "", text).replace("×", "*").replace("−", "-").replace("^", "**")
    return _value(ast.parse(python, mode="eval").body)


def sums(text):
    """Each sum in the text, and whether it is true."""
    found = {}
    for stated in _SUM.finditer(re.sub(r"\n(?!\s)|\n +(?==)", " ", text)):
        parts = re.split(_RELATION, stated[0])
        sides = pairwise(map(_side, parts[::2]))
        found[stated[0]] = all(_RELATIONS[sign](*two) for sign, two in zip(parts[1::2], sides, strict=True))
    return found


def false_sums(text):
    return [stated for stated, true in sums(text).items() if not true]
