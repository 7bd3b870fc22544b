"""Answer files of the Ulam game: rows of question, answer, such as `<500,yes`."""

import csv
import re
from collections.abc import Iterator
from pathlib import Path

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.library.answer_tables.words import heading
from rucc_tui.library.files import FileError, Note, read_text, shown
from rucc_tui.play.games.numbers.notation import NumberNotation
from rucc_tui.play.text import abridged, clean, quoted

MOST_NUMBER_ROWS = 1_000

_QUESTION, _ANSWER = ("question", "questions", "query"), ("answer", "answers", "reply", "response")
_Lines = list[tuple[int, str]]


def read_number_answers(path: Path, board: UlamBoard, position: UlamPosition, note: Note) -> UlamPosition:
    text = read_text(path, note)
    try:
        return parse_number_answers(text, board, position, note)
    except GameError as error:
        raise FileError(f"{shown(path)}: {error}") from None


def parse_number_answers(text: str, board: UlamBoard, position: UlamPosition, note: Note) -> UlamPosition:
    lines = [(number, line) for number, line in enumerate(text.split("\n"), 1) if clean(line).strip(",; ")]
    rows = list(_answers(lines, note))
    if not rows:
        raise FileError("It holds no answers. Each row is question,answer, as in <500,yes.")
    if len(rows) > MOST_NUMBER_ROWS:
        raise FileError(f"The number of answers is limited to {MOST_NUMBER_ROWS:,}, not {len(rows):,}.")
    notation = NumberNotation(board.n, board.comparison)
    for number, row in rows:
        try:
            question, yes = notation.parse_answered(row, position)
            position = position.after(board.checked(question), yes)
        except GameError as error:
            raise FileError(f"Row {number}: {error}") from None
    return position


def _answers(lines: _Lines, note: Note) -> Iterator[tuple[int, str]]:
    """Each row as it would be typed in a game."""
    for i, (number, line) in enumerate(lines[:50]):
        for separator in ",;\t| ":
            titles = _cells(number, line, separator)
            headings = list(map(heading, titles))
            question = next((at for at, title in enumerate(headings) if title in _QUESTION), None)
            answer = next((at for at, title in enumerate(headings) if title in _ANSWER), None)
            if question is None or answer is None:
                continue
            for above, _ in lines[:i]:
                note(f"Row {above} was read as a title.")
            if unread := [quoted(title) for at, title in enumerate(titles) if title and at not in (question, answer)]:
                note(f"Not read: the column{'s' if len(unread) > 1 else ''} {abridged(unread, 8)}.")
            if not unread and question < answer:
                return _plain(lines[i + 1 :], note)
            return _tabled(lines[i + 1 :], separator, len(titles), question, answer)
    return _plain(lines, note)


def _cells(number: int, line: str, separator: str) -> list[str]:
    try:
        return list(map(clean, next(csv.reader([line], delimiter=separator, skipinitialspace=True))))
    except csv.Error as error:
        raise FileError(f"Row {number} is not valid CSV: {error}.") from None


def _plain(lines: _Lines, note: Note) -> Iterator[tuple[int, str]]:
    """The answer comes last, so a question may hold commas without quotes."""
    for number, line in lines:
        if line.startswith("#"):
            note(f"Row {number} was skipped as a comment.")
        else:
            yield number, re.sub(r"[,;| ](?=[^,;| ]*$)", " ", clean(line).replace('"', "").strip(",; "))


def _tabled(lines: _Lines, separator: str, width: int, question: int, answer: int) -> Iterator[tuple[int, str]]:
    for number, line in lines:
        cells = _cells(number, line, separator)
        if any(cells[width:]):
            raise FileError(f"Row {number} has more cells than the header. Put quotes round a cell with a separator.")
        cells += [""] * width
        if not (cells[question] and cells[answer]) or " " in cells[answer]:
            raise FileError(f"Row {number} needs a question and an answer, not {quoted(line)}.")
        yield number, f"{cells[question]} {cells[answer]}"
