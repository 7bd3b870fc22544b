"""Answer files: CSV rows of item, item, answer. docs/formats.md lists the forms that are accepted."""

import csv
import io
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc.partition import Pair, pair
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.library.files import FileError, Note, read_text, shown
from rucc_tui.play.games.numbers.notation import NumberNotation
from rucc_tui.play.text import clean, near_miss, quoted, yes_or_no

MOST_ITEMS_IN_A_FILE, MOST_LIES, MOST_ROWS = 60, 20, 100_000
MOST_NUMBER_ROWS = 1_000

_ANSWER_HEADING = re.compile(r"answers?|response|reply|result|sign|label|verdict|relation|value|(is )?same( \w+)?")
_ITEM_HEADING = re.compile(
    r"[abuv]|(item|name|node|person) ?([12ab])?|(first|second)( item)?|left|right|from|to|source|target"
)
_ANSWER_FORMS = "same/different, yes/no, true/false, 1/0, 1/-1 or +/-"


@dataclass(frozen=True)
class AnswerFile:
    names: tuple[str, ...]
    answers: tuple[tuple[Pair, bool], ...]


class _Row(NamedTuple):
    number: int
    cells: list[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


_Columns = tuple[int, int, int]  # item, item, answer


def read_answers(path: Path, names: Sequence[str] = (), note: Note = lambda _: None) -> AnswerFile:
    """`names` fixes the items and their order; without it they come in order of first mention."""
    text = read_text(path, note)
    try:
        return parse_answers(text, names, note)
    except GameError as error:
        raise FileError(f"{shown(path)}: {error}") from None


def read_number_answers(path: Path, board: UlamBoard, position: UlamPosition, note: Note) -> UlamPosition:
    """The Ulam position after rows of question, answer, such as `<500,yes`."""
    notation = NumberNotation(board.n, board.comparison)
    rows = [(number, clean(line)) for number, line in enumerate(read_text(path, note).split("\n"), 1)]
    rows = [(number, line) for number, line in rows if line.strip(",; ")]
    if len(rows) > MOST_NUMBER_ROWS:
        raise FileError(f"{shown(path)}: The number of rows is limited to {MOST_NUMBER_ROWS:,}.")
    headers = [i for i, (_, line) in enumerate(rows) if _heading(line) == "question answer"]
    for number, _ in rows[: headers[0]] if headers else ():
        note(f"Row {number} was read as a title.")
    for number, line in rows[headers[0] + 1 :] if headers else rows:
        try:
            text = re.sub(r"[,; ](?=[^,; ]*$)", " ", line.replace('"', "").strip(",; "))
            question, yes = notation.parse_answered(text, position)
            position = position.after(board.checked(question), yes)
        except GameError as error:
            raise FileError(f"{shown(path)}: Row {number}: {error}") from None
    return position


def parse_answers(text: str, names: Sequence[str] = (), note: Note = lambda _: None) -> AnswerFile:
    rows = _without_comments(_rows(text), note)
    columns, body = _layout(rows, note)
    items = _Items(names)
    answers = []
    for row in body:
        first, second, word = map(row.cell, columns)
        yes = yes_or_no(word)
        if not (first and second and word):
            raise FileError(f"Row {row.number} needs two items and an answer, not {quoted(', '.join(row.filled))}.")
        if yes is None:
            raise FileError(f"Row {row.number}: {quoted(word)} is not an answer. Use {_ANSWER_FORMS}.")
        if (u := items.number(first, row)) == (v := items.number(second, row)):
            raise FileError(f"Row {row.number} compares {quoted(first)} with itself.")
        answers.append((pair(u, v), yes))
    if not items.names:
        raise FileError("It holds no answers. Each row is item,item,answer.")
    return AnswerFile(tuple(items.names), tuple(answers))


def _bare(name: str) -> str:
    """Without what autocorrection and input methods change: case, width and a final stop."""
    return unicodedata.normalize("NFKC", name).casefold().removesuffix(".")


class _Items:
    def __init__(self, names: Sequence[str]) -> None:
        self.names, self.fixed = list(map(clean, names)), bool(names)
        if len(set(self.names)) < len(self.names) or not all(self.names):
            raise GameError("The list of items must name each item once.")
        if len(self.names) > MOST_ITEMS_IN_A_FILE:
            raise GameError(f"The number of items is limited to {MOST_ITEMS_IN_A_FILE}, not {len(self.names):,}.")

    def number(self, name: str, row: _Row) -> int:
        if name in self.names:
            return self.names.index(name)
        alike = [known for known in self.names if _bare(known) == _bare(name)]
        if self.fixed and len(alike) == 1:
            return self.names.index(alike[0])
        if self.fixed:
            raise FileError(f"Row {row.number}: {quoted(name)} is not one of the items.{near_miss(name, self.names)}")
        if alike:
            raise FileError(
                f"Row {row.number}: is {quoted(name)} the same item as {quoted(alike[0])}? "
                "Spell them alike, or list the items with --items."
            )
        if len(self.names) == MOST_ITEMS_IN_A_FILE:
            raise FileError(f"Row {row.number}: the number of items is limited to {MOST_ITEMS_IN_A_FILE}.")
        self.names.append(name)
        return len(self.names) - 1


def _rows(text: str) -> list[_Row]:
    """The rows that are not empty, split by whichever separator gives the most rows with an answer in them."""
    if text.count("\n") > MOST_ROWS:
        raise FileError(f"The number of rows is limited to {MOST_ROWS:,}.")
    text = re.sub(r'\A"?sep=."?(?=\n)', "", text)  # Excel's own line
    sample = text.split("\n", 200)[:200]

    def plausible(separator: str) -> int:
        return sum(
            any(yes_or_no(cell.strip('" ')) is not None for cell in line.split(separator)[2:9]) for line in sample
        )

    reader = csv.reader(io.StringIO(text), delimiter=max(",;\t|", key=plausible), skipinitialspace=True)
    rows: list[_Row] = []
    line = 1
    try:
        for cells in reader:
            if any(cell.count("\n") > 1 or ("\n" in cell and reader.dialect.delimiter in cell) for cell in cells):
                raise FileError(f"Row {line} opens a quotation that runs over the following rows.")
            rows.append(_Row(line, list(map(clean, cells))))
            line = reader.line_num + 1
    except csv.Error as error:
        raise FileError(f"Row {line} is not valid CSV: {error}.") from None
    return [row for row in rows if row.filled]


def _without_comments(rows: list[_Row], note: Note) -> list[_Row]:
    """A row that starts with # is a comment, unless items have names like #1, or it is the header."""
    if any(row.cell(1).startswith("#") for row in rows):
        return rows
    kept = []
    for row in rows:
        if row.cells[0].startswith("#") and (_holds_answer(row) or not _named_columns(row)):
            note(f"Row {row.number} was skipped as a comment.")
        else:
            kept.append(row)
    return kept


def _layout(rows: list[_Row], note: Note) -> tuple[_Columns, list[_Row]]:
    """Which columns to read, and the rows below any title and header."""
    start = next((i for i, row in enumerate(rows) if _holds_answer(row)), len(rows))
    if (
        not any(map(_named_columns, rows[:start]))
        and start + 1 < len(rows)
        and _is_header_ending_in_same(rows[start], rows[start + 1 :])
    ):
        note(f"Row {rows[start].number} was read as the header.")
        start += 1
    above, body = rows[:start], rows[start:]
    margin = min((row.cells.index(row.filled[0]) for row in body), default=0)
    columns: _Columns = (margin, margin + 1, margin + 2)
    mentioned = {cell for row in body for cell in row.filled}
    for i, row in enumerate(above):
        if named := _named_columns(row):
            for title in above[:i]:
                note(f"Row {title.number} was read as a title.")
            return named, rows[i + 1 :]
    for i, row in enumerate(above):
        if not body or _may_be_data(row, mentioned):
            return columns, rows[i:]  # so that it is refused as a bad row, not dropped
        note(f"Row {row.number} was read as a title or header.")
    return columns, body


def _may_be_data(row: _Row, mentioned: set[str]) -> bool:
    """Only one cell of prose is a title, and only cells like "Person 1, Person 2" are a header in other words."""
    if len(row.filled) == 1:
        return mentioned.issuperset(re.split(r"[;,| ]+", row.filled[0])[:2])
    first, second = row.filled[:2]
    alike = len({re.split(r"[\W\d_]", cell)[0] for cell in (first, second)}) == 1
    headings = alike or all(_ITEM_HEADING.fullmatch(_heading(cell)) and len(cell) > 1 for cell in (first, second))
    return len(row.filled) < 3 or not headings or not mentioned.isdisjoint((first, second))


def _holds_answer(row: _Row) -> bool:
    return len(row.filled) >= 3 and any(yes_or_no(cell) is not None for cell in row.filled)


def _is_header_ending_in_same(row: _Row, below: list[_Row]) -> bool:
    """As in `item1,item2,same`. But `A,B,same` above `C,D,no` is an answer like the others."""
    names, word = row.filled[:2], row.filled[2].casefold()
    cells = {cell for other in below for cell in other.filled}
    if not (all(_ITEM_HEADING.fullmatch(_heading(name)) for name in names) and cells.isdisjoint(names)):
        return False
    if len(names[0]) == 1 and any(
        len(cell) == 1 and cell.isupper() == names[0].isupper() for cell in below[0].filled[:2]
    ):
        return False
    if word == "different":
        raise FileError(f'Row {row.number}: under the heading "different", yes could mean either. Head it "answer".')
    return word == "same"


def _heading(cell: str) -> str:
    return re.sub(r"[\W_]+", " ", cell.casefold()).strip()


def _named_columns(header: _Row) -> _Columns | None:
    headings = list(map(_heading, header.cells))
    answers = [i for i, heading in enumerate(headings) if _ANSWER_HEADING.fullmatch(heading)]
    if not answers or len(header.filled) < 3:
        return None
    answers = [i for i in answers if headings[i].startswith("answer")] or answers
    others = [i for i, heading in enumerate(headings) if heading and i not in answers]
    items = [i for i in others if _ITEM_HEADING.fullmatch(headings[i])]
    if len(items) != 2:
        items = others if len(others) == 2 else [i for i in others if i < answers[0]]
    if len(answers) > 1 or len(items) != 2:
        raise FileError(
            f"Row {header.number}: which columns should be read? Head exactly three of them a, b and answer."
        )
    return items[0], items[1], answers[0]
