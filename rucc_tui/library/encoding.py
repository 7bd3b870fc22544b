"""Writing to a terminal that lacks some of our signs."""

import codecs
import io
import sys
import unicodedata
from collections.abc import Callable

from rucc_tui.play.text.sentences import is_attached

_LOOK_ALIKES = {
    "-": "─━╌–—−╴╶╸╺",
    "|": "│┃║▏▕▎▊▌▐╎",
    "+": "┏┓┗┛╭╮╰╯┌┐└┘├┤┬┴┼╔╗╚╝✓±",
    "#": "█▇▆▓≠",
    "O": "■",
    "=": "═▅▄▀",
    "_": "▃▂▁▔",
    ".": "·░▒☆…•┄",
    ":": "┊",
    "*": "★◆●",
    "o": "○□",
    "x": "×✗",
    ">": "→▶►▸›≥⏎",
    "<": "←◀◄◂‹≤⌫",
    "^": "↑▲△",
    "v": "↓▼▽",
    "/": "╱÷⁄",
    "\\": "╲",
    "'": "‘’",
    '"': "“”",
    "~": "≈",
    "[": "⌈⌊",
    "]": "⌉⌋",
    "l": "ł",
    "S": "Σ",
    " ": "⠀",
}
_ONE_CELL = {sign: plain for plain, signs in _LOOK_ALIKES.items() for sign in signs}
_SPELLED_OUT = {"≠": "!=", "≤": "<=", "≥": ">=", "…": "...", "→": "->", "·": "-", "²": "^2", "³": "^3", "Σ": "sum "}


def look_alike(char: str) -> str:
    """ASCII of the same width, so that a screen keeps its shape."""
    if is_attached(char):
        return ""
    if "⠁" <= char <= "⣿":
        return "."
    plain = _ONE_CELL.get(char) or unicodedata.normalize("NFKD", char)[0]
    return plain if plain.isascii() else "?" * (1 + (unicodedata.east_asian_width(char) in "WF"))


def _substituting(substitute: Callable[[str], str]) -> Callable[[UnicodeError], tuple[str, int]]:
    def handle(error: UnicodeError) -> tuple[str, int]:
        assert isinstance(error, UnicodeEncodeError)
        return "".join(map(substitute, error.object[error.start : error.end])), error.end

    return handle


codecs.register_error("rucc-screen", _substituting(look_alike))
codecs.register_error("rucc-prose", _substituting(lambda char: _SPELLED_OUT.get(char) or look_alike(char)))


def on_encoding_errors(handler: str) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=handler)
