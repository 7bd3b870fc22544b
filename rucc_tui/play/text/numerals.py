"""Whole numbers and fractions, as people type them."""

import re
from fractions import Fraction

from rucc_tui.engine.errors import BoardError, IllegalMove
from rucc_tui.play.text.sentences import quoted

SIGNS = str.maketrans(
    {"≤": "<=", "≥": ">=", "–": "-", "—": "-", "−": "-", "_": ""}
    | {chr(code + 0xFEE0): chr(code) for code in range(0x21, 0x5F)}
)
_THOUSANDS = re.compile(r"(?<![0-9])[1-9][0-9]{0,2}(?:,[0-9]{3})+(?![0-9])")


def whole_number(text: str) -> int:
    """
    >>> [whole_number(text) for text in ("1,000,000", "2^20", "1e6")]
    [1000000, 1048576, 1000000]
    """
    digits = without_thousands(text.strip().translate(SIGNS))
    if re.fullmatch(r"[+-]?[0-9]{1,30}", digits):
        return int(digits)
    if power := re.fullmatch(r"([0-9]{1,6})(\^|\*\*|e)([0-9]{1,2})", digits):
        base, exponent = int(power[1]), int(power[3])
        return int(base * 10**exponent if power[2] == "e" else base**exponent)
    raise IllegalMove(f"{quoted(text)} is not a whole number.")


def without_thousands(text: str) -> str:
    return _THOUSANDS.sub(lambda number: number[0].replace(",", ""), text)


def parse_fraction(text: str) -> Fraction:
    """
    >>> parse_fraction("0.1") == parse_fraction("1/10") == parse_fraction("10%")
    True
    """
    if found := re.fullmatch(r"(-?[0-9]{0,9}\.?[0-9]{1,9}|-?[0-9]{1,9}/[1-9][0-9]{0,11})(%?)", text.strip()):
        return Fraction(found[1]) / (100 if found[2] else 1)
    raise BoardError(f"{quoted(text)} is not a fraction such as 0.1 or 1/8.")
