"""Answer files of the Ulam game: rows of question, answer, such as `<500,yes`."""

import re
from pathlib import Path

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.library.answer_tables import words
from rucc_tui.library.answer_tables.answers import UNAIDED, Columns, Reading, answered, chosen_columns
from rucc_tui.library.answer_tables.header import under_header
from rucc_tui.library.answer_tables.rows import Row, split
from rucc_tui.library.answer_tables.table import AnswerTable, naming_other_formats
from rucc_tui.library.files import FileError, Note, naming, read_text
from rucc_tui.play.games.numbers.notation import NumberNotation
from rucc_tui.play.text.sentences import clean

MOST_NUMBER_ROWS = 1_000


def read_number_answers(
    path: Path, board: UlamBoard, position: UlamPosition, note: Note, reading: Reading = UNAIDED
) -> UlamPosition:
    text = read_text(path, note)
    with naming(path):
        return parse_number_answers(text, board, position, note, reading)


def parse_number_answers(
    text: str, board: UlamBoard, position: UlamPosition, note: Note, reading: Reading = UNAIDED
) -> UlamPosition:
    notation = NumberNotation(board.n, board.comparison)
    with naming_other_formats(text, "a table of answers. Each row must be question,answer"):
        table, columns = _table(text, reading, note)
        for row, (question,), said in answered(table, columns, reading, note):
            try:
                for yes in said:
                    position = position.after(board.checked(notation.parse(question, position)), yes)
            except GameError as error:
                raise FileError(f"Row {row.number}: {error}") from None
    return position


def _table(text: str, reading: Reading, note: Note) -> tuple[AnswerTable, Columns]:
    rows = split(text, 2, note)
    table = under_header(rows, _is_header, _is_answer, note)
    body = table.body if table else rows
    if not body:
        raise FileError("It holds no answers. Each row is question,answer, as in <500,yes.")
    if len(body) > MOST_NUMBER_ROWS:
        raise FileError(f"The number of answers is limited to {MOST_NUMBER_ROWS:,}, not {len(body):,}.")
    if reading.columns:
        table = table or AnswerTable(None, rows)
        columns = chosen_columns(table, reading.columns, 1)
    elif table is None or (len(table.header.filled) == 2 and words.heads_questions(table.header.filled[0])):
        lines = text.split("\n")
        return AnswerTable(None, [_answer_last(row.number, lines[row.number - 1]) for row in body]), Columns([0], [1])
    else:
        columns = _headed_columns(table)
    table.note_unread([*columns.question, *columns.answers], note)
    return table, columns


def _is_header(row: Row) -> bool:
    return any(map(words.heads_questions, row.cells)) and any(map(words.heads_answers, row.cells))


def _is_answer(row: Row) -> bool:
    return words.is_answer(row.filled[-1]) and re.match(r"[<>=≤≥]|\d", row.filled[0]) is not None


def _answer_last(number: int, line: str) -> Row:
    """With no other columns, a question may hold commas without quotes."""
    cells = re.split(r"[,;| ](?=[^,;| ]*$)", clean(line).replace('"', "").strip(",;| "))
    return Row(number, [cell.strip(",;| ") for cell in cells])


def _headed_columns(table: AnswerTable) -> Columns:
    titles = table.header.cells
    if long := next((row for row in table.body if any(row.cells[len(titles) :])), None):
        raise FileError(f"Row {long.number} has more cells than the header. Put quotes round a cell with a separator.")
    question = next(i for i, title in enumerate(titles) if words.heads_questions(title))
    answers = table.headed_answers() or [i for i, title in enumerate(titles) if words.heads_answers(title)]
    return Columns([question], answers[:1])
