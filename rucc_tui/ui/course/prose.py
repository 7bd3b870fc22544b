"""Lesson text: paragraphs, figures and formulas, with terms that open the glossary when clicked."""

import re
import sys
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from textual.geometry import Size

from rucc_tui.tutor.course.prose import TERM, TYPED, Block, BlockKind, blocks, wrapped
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.drawing import Drawing
from rucc_tui.ui.base.themes import ACCENT, DIFFERENT, FAINT, GOLD, LIE, QUIET, SAME

_WIDEST, _BETWEEN_COLUMNS = 80, 4
_MARKS = {TERM: f"bold underline {ACCENT}", TYPED: f"bold {ACCENT}"}
_SIGNS = re.compile(r"(\b[A-Z] = [A-Z]\b(?!\())|(\b[A-Z] ≠ [A-Z]\b)|(✗)|([─└┘╱╲]+)")
_SIGN_STYLES = (SAME, DIFFERENT, LIE, QUIET)


@dataclass(frozen=True)
class Word:
    """A term that was clicked."""

    text: str


class Passage(NamedTuple):
    block: Block
    style: str = ""
    lead: str = ""  # hangs to the left of the text
    target: Hashable = None
    tight: bool = False  # no empty line above


class _Stretch(NamedTuple):
    text: str
    style: str = ""
    target: Hashable = None


def passages(markdown: str, lead: str = "") -> list[Passage]:
    """With a `lead`, the first paragraph stands out as the thing to do."""
    found: list[Passage] = []
    for block in blocks(markdown):
        bullet = block.kind is BlockKind.BULLET
        found.append(Passage(block, "", " • " if bullet else "", tight=bullet and bool(found and found[-1].lead)))
    return [found[0]._replace(style="bold", lead=lead), *found[1:]] if lead else found


def line(text: str, style: str = "", lead: str = "", target: Hashable = None, tight: bool = False) -> Passage:
    return Passage(Block(BlockKind.PARAGRAPH, text), style, lead, target, tight)


def _spelled(text: str) -> str:
    """A terminal without ≤ gets <= here, before wrapping. A stand-in of one cell would change the mathematics."""
    encoding = getattr(sys.__stdout__, "encoding", None) or "utf-8"
    return text.encode(encoding, "rucc-prose").decode(encoding)


def _coloured(text: str, style: str, target: Hashable) -> Iterator[_Stretch]:
    end = 0
    for sign in _SIGNS.finditer(text):
        yield _Stretch(text[end : sign.start()], style, target)
        yield _Stretch(sign[0], style or _SIGN_STYLES[(sign.lastindex or 1) - 1], target)
        end = sign.end()
    yield _Stretch(text[end:], style, target)


def _lines(piece: Passage, width: int) -> Iterator[list[_Stretch]]:
    (kind, text), style, lead, target, _ = piece
    text = _spelled(text)
    if kind is BlockKind.FORMULA:
        yield from ([_Stretch(" ┃ ", GOLD), _Stretch(row, f"bold {GOLD}")] for row in text.splitlines())
    elif kind is BlockKind.FIGURE:
        yield from ([_Stretch("   "), *_coloured(row, style, None)] for row in text.splitlines())
    else:
        for number, spans in enumerate(wrapped(text, width - len(lead))):
            runs = [_Stretch(" " * len(lead) if number else lead, style or ACCENT, target)]
            for words, mark in spans:
                term = Word(words) if mark == TERM else None
                runs += [_Stretch(words, _MARKS[mark], term)] if mark else _coloured(words, style, target)
            yield runs


class Prose(Drawing):
    """With `columns`, the text flows into as many as fit."""

    def __init__(self, id: str | None = None, columns: bool = False, framed: bool = True) -> None:
        super().__init__(id=id)
        self.set_class(framed, "panel")
        self._pieces: Sequence[Passage] = ()
        self._columns = columns
        self._top = 0
        self.hidden_lines = 0

    def show(self, shown: Sequence[Passage], from_the_end: bool = False) -> None:
        if shown != self._pieces:
            self._pieces, self._top = shown, sys.maxsize if from_the_end else 0
            self.refresh(layout=not self.has_class("panel"))

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return len(self._rows_of(min(width - 4, _WIDEST)))

    def _rows_of(self, width: int) -> list[list[_Stretch]]:
        rows: list[list[_Stretch]] = []
        for piece in self._pieces:
            rows += ([[]] if rows and not piece.tight else []) + list(_lines(piece, width))
        return rows

    def scroll_by(self, lines: int) -> None:
        self._top = max(min(self._top, self.hidden_lines) + lines, 0)
        self.refresh()

    def draw(self, canvas: Canvas) -> None:
        columns = max(canvas.width // 56, 1) if self._columns else 1
        width = min((canvas.width - 4 + _BETWEEN_COLUMNS) // columns - _BETWEEN_COLUMNS, _WIDEST)
        step = width + _BETWEEN_COLUMNS
        left = (canvas.width - columns * step + _BETWEEN_COLUMNS) // 2
        rows = self._rows_of(width)
        rows = ([[]] if len(rows) < canvas.height else []) + rows
        self.hidden_lines = max(len(rows) - columns * canvas.height, 0)
        top = min(self._top, self.hidden_lines)
        for number, runs in enumerate(rows[top : top + columns * canvas.height]):
            column, y = divmod(number, canvas.height)
            x = left + column * step
            for run in runs:
                x = canvas.put(x, y, *run)
        if self.hidden_lines:
            canvas.put(canvas.width - 1, 0, "↑", f"bold {ACCENT}" if top else FAINT)
            canvas.put(canvas.width - 1, canvas.height - 1, "↓", f"bold {ACCENT}" if top < self.hidden_lines else FAINT)
