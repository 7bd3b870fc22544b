"""Answer files: rows of item, item, answer. docs/check.md lists the forms that are accepted."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc.partition import Pair, pair
from rucc_tui.library.answer_tables import header, words
from rucc_tui.library.answer_tables.columns import Table
from rucc_tui.library.answer_tables.rows import Row, split
from rucc_tui.library.files import FileError, Note, read_text, shown
from rucc_tui.play.text import clean, counted, near_miss, quoted

MOST_ITEMS_IN_A_FILE, MOST_ANSWERS, MOST_LOG_BYTES = 500, 300_000, 32_000_000

_MOST_ROWS = MOST_ANSWERS + 1_000  # with room for titles and comments
_FILLED_LINE = re.compile(r"[^\s,;|].*")
_TOO_MANY_ANSWERS = f"The number of answers is limited to {MOST_ANSWERS:,}."
_NO_ANSWERS = "It holds no answers. Each row is item,item,answer."


@dataclass(frozen=True)
class AnswerFile:
    names: tuple[str, ...]
    answers: tuple[tuple[Pair, bool], ...]
    rows: tuple[int, ...] = field(default=(), compare=False)  # where in the file each answer stands


@dataclass(frozen=True)
class Reading:
    """What the user has said about a file."""

    votes: bool = False  # every column after the items is an answer
    columns: Sequence[str] = ()  # item, item and answers, by heading or by number
    unknown: str | None = None  # the word that stands for no answer


_UNAIDED = Reading()


def read_answers(
    path: Path, names: Sequence[str] = (), note: Note = lambda _: None, reading: Reading = _UNAIDED
) -> AnswerFile:
    """`names` fixes the items and their order; without it they come in order of first mention."""
    text = read_text(path, note, MOST_LOG_BYTES)
    try:
        return parse_answers(text, names, note, reading)
    except GameError as error:
        raise FileError(f"{shown(path)}: {error}") from None


def parse_answers(
    text: str, names: Sequence[str] = (), note: Note = lambda _: None, reading: Reading = _UNAIDED
) -> AnswerFile:
    items = _Items(names)
    if text.count("\n") > _MOST_ROWS and sum(1 for _ in _FILLED_LINE.finditer(text)) > _MOST_ROWS:
        raise FileError(_TOO_MANY_ANSWERS)
    table = Table(*header.separate(list(split(text)), note))
    found = _read(table, items, reading, note) if table.body else AnswerFile(tuple(items.names), ())
    if not found.answers and not names:
        raise FileError(_NO_ANSWERS)
    return found


def _read(table: Table, items: "_Items", reading: Reading, note: Note) -> AnswerFile:
    columns = table.columns(reading.columns, reading.votes, note)
    votes = _Votes(table, reading.unknown, reading.votes or len(columns.answers) > 1, note)
    sides = _sides(table.header.cell(columns.first), table.header.cell(columns.second), note)
    answers, places = [], []
    for row in table.body:
        first, second = row.cell(columns.first), row.cell(columns.second)
        if not (first and second):
            raise _incomplete(row)
        said = [yes for column in columns.answers if (yes := votes.read(row, column)) is not None]
        if (u := items.number(sides[0] + first, row)) == (v := items.number(sides[1] + second, row)):
            raise FileError(f"Row {row.number} compares {quoted(first)} with itself.")
        for yes in said:
            answers.append((pair(u, v), yes))
            places.append(row.number)
        if len(answers) > MOST_ANSWERS:
            raise FileError(f"Row {row.number}: {_TOO_MANY_ANSWERS}")
    if votes.skipped:
        note(f"Skipped {counted(votes.skipped, 'cell')} without an answer.")
    return AnswerFile(tuple(items.names), tuple(answers), tuple(places))


def _sides(first: str, second: str, note: Note) -> tuple[str, str]:
    """Record linkage numbers each of its two tables from the start, so equal numbers are not one item."""
    if first.casefold().startswith("ltable") and second.casefold().startswith("rtable"):
        note('The items come from two tables, so their names begin with "left" and "right".')
        return "left ", "right "
    return "", ""


def _incomplete(row: Row) -> FileError:
    return FileError(f"Row {row.number} needs two items and an answer, not {quoted(', '.join(row.filled))}.")


class _Votes:
    """Reads the cells of the answer columns, and works out each word of a column once."""

    def __init__(self, table: Table, unknown: str | None, gaps: bool, note: Note) -> None:
        self._table, self._gaps, self._note = table, gaps, note
        self._unknown = None if unknown is None else _bare(clean(unknown))
        self._known: dict[tuple[int, str], bool | None] = {}
        self._turned: set[int] = set()
        self._noes: dict[bool, str] = {}  # the words seen for no: a zero, and one with a minus
        self.skipped = 0

    def read(self, row: Row, column: int) -> bool | None:
        key = column, row.cell(column)
        if key not in self._known:
            self._known[key] = self._meaning(row, *key)
        said = self._known[key]
        if said is None and column < len(row.cells):
            self.skipped += 1
        return said

    def _meaning(self, row: Row, column: int, word: str) -> bool | None:
        if _bare(word) == self._unknown or (self._gaps and words.is_missing(word)):
            return None
        if not word:
            raise _incomplete(row)
        if (yes := words.meaning(word)) is None:
            raise FileError(
                f"Row {row.number}: {quoted(word)} is not an answer. Use {words.FORMS}, or skip it with --unknown."
            )
        if words.relation(word) is not None:
            return yes
        if word[0] in "0-−":
            self._require_two_values(row, word)
        return yes == self._yes_means_same(column, word)

    def _require_two_values(self, row: Row, word: str) -> None:
        self._noes[word[0] == "0"] = word
        if len(self._noes) == 2:
            zero, minus = self._noes[True], self._noes[False]
            raise FileError(
                f"Row {row.number}: the answers hold both {quoted(zero)} and {quoted(minus)}, "
                f"so {quoted(zero)} may mean "
                '"unknown" and not "different". Name the one to skip, as in --unknown 0.'
            )

    def _yes_means_same(self, column: int, word: str) -> bool:
        title = self._table.title(column)
        if (same := words.yes_means_same(title)) is None:
            raise FileError(
                f"Row {self._table.header.number}: under the heading {quoted(title)}, {quoted(word)} "
                'could mean either. Head the column "same" or "different".'
            )
        if not same and column not in self._turned:
            self._turned.add(column)
            self._note(f'Under the heading {quoted(title)}, yes, true and 1 were read as "different".')
        return same


def _bare(name: str) -> str:
    """Without what autocorrection, spreadsheets and input methods change: case, width, a final stop or ".0"."""
    return re.sub(r"\A(-?\d+)\.0+\Z", r"\1", unicodedata.normalize("NFKC", name).casefold().removesuffix("."))


class _Items:
    def __init__(self, names: Sequence[str]) -> None:
        self.names: list[str] = []
        self._fixed = bool(names)
        self._numbers: dict[str, int] = {}
        self._alike: dict[str, list[str]] = {}
        if len(names) > MOST_ITEMS_IN_A_FILE:
            raise GameError(f"The number of items is limited to {MOST_ITEMS_IN_A_FILE}, not {len(names):,}.")
        for name in map(clean, names):
            if not name or name in self._numbers:
                raise GameError("The list of items must name each item once.")
            self._add(name)

    def _add(self, name: str) -> None:
        self._numbers[name] = len(self.names)
        self._alike.setdefault(_bare(name), []).append(name)
        self.names.append(name)

    def number(self, name: str, row: Row) -> int:
        if name not in self._numbers:
            self._meet(name, row)
        return self._numbers[name]

    def _meet(self, name: str, row: Row) -> None:
        alike = self._alike.get(_bare(name), [])
        if self._fixed and len(alike) == 1:
            self._numbers[name] = self._numbers[alike[0]]
            return
        if self._fixed:
            raise FileError(f"Row {row.number}: {quoted(name)} is not one of the items.{near_miss(name, self.names)}")
        if alike:
            raise FileError(
                f"Row {row.number}: is {quoted(name)} the same item as {quoted(alike[0])}? "
                "Spell them alike, or list the items with --items."
            )
        if len(self.names) == MOST_ITEMS_IN_A_FILE:
            raise FileError(f"Row {row.number}: the number of items is limited to {MOST_ITEMS_IN_A_FILE}.")
        self._add(name)
