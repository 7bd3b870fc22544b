"""Answer files of the RUCC game: rows of item, item, answer."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import combinations
from pathlib import Path

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc.partition import Pair, pair
from rucc_tui.library.answer_tables import sense, words
from rucc_tui.library.answer_tables.answers import UNAIDED, Reading, answered
from rucc_tui.library.answer_tables.columns import columns_of_pairs
from rucc_tui.library.answer_tables.header import table_of_pairs
from rucc_tui.library.answer_tables.rows import Row, split
from rucc_tui.library.answer_tables.table import AnswerTable, naming_other_formats
from rucc_tui.library.files import FileError, Note, naming, read_text
from rucc_tui.play.text.sentences import clean, near_miss, quoted

__all__ = ["AnswerFile", "Reading", "parse_answers", "read_answers"]

MOST_ITEMS_IN_A_FILE, MOST_ANSWERS, MOST_LOG_BYTES = 500, 300_000, 32_000_000

_MOST_ROWS = MOST_ANSWERS + 1_000  # with room for titles and comments
_FILLED_LINE = re.compile(r"[^\s,;|].*")
_TOO_MANY_ANSWERS = f"The number of answers is limited to {MOST_ANSWERS:,}."


@dataclass(frozen=True)
class AnswerFile:
    names: tuple[str, ...]
    answers: tuple[tuple[Pair, bool], ...]
    rows: tuple[int, ...] = field(default=(), compare=False)  # where in the file each answer stands


def read_answers(
    path: Path, names: Sequence[str] = (), note: Note = lambda _: None, reading: Reading = UNAIDED
) -> AnswerFile:
    """`names` fixes the items and their order; without it they come in order of first mention."""
    text = read_text(path, note, MOST_LOG_BYTES)
    with naming(path):
        return parse_answers(text, names, note, reading)


def parse_answers(
    text: str, names: Sequence[str] = (), note: Note = lambda _: None, reading: Reading = UNAIDED
) -> AnswerFile:
    items = _Numbering(names)
    if text.count("\n") > _MOST_ROWS and sum(1 for _ in _FILLED_LINE.finditer(text)) > _MOST_ROWS:
        raise FileError(_TOO_MANY_ANSWERS)
    with naming_other_formats(text, "a table of pairs. Each row must be item,item,answer"):
        table = table_of_pairs(split(text, 3, note), note)
        found = _read(table, items, reading, note) if table.body else AnswerFile(tuple(items.names), ())
        if not found.answers and not names:
            raise FileError("It holds no answers. Each row is item,item,answer.")
    return found


def _read(table: AnswerTable, items: "_Numbering", reading: Reading, note: Note) -> AnswerFile:
    columns = columns_of_pairs(table, reading, note)
    prefixes = _prefixes(table, *columns.question, note=note)
    answers, places = [], []
    for row, (first, second), said in answered(table, columns, reading, note):
        left, right = prefixes(row)
        if (u := items.number(left + first, row)) == (v := items.number(right + second, row)):
            raise FileError(
                f"Row {row.number} compares {quoted(first)} with itself. If columns "
                f"{' and '.join(map(table.name, columns.question))} are not the items, name those with --columns."
            )
        for yes in said:
            answers.append((pair(u, v), yes))
            places.append(row.number)
        if len(answers) > MOST_ANSWERS:
            raise FileError(f"Row {row.number}: {_TOO_MANY_ANSWERS}")
    return AnswerFile(tuple(items.names), tuple(answers), tuple(places))


def _prefixes(table: AnswerTable, first: int, second: int, *, note: Note) -> Callable[[Row], tuple[str, str]]:
    """What goes before the names of a row. Tables that are matched up may each number their items from the start."""
    title = table.header.cell
    if title(first).casefold().startswith("ltable") and title(second).casefold().startswith("rtable"):
        note('The items come from two tables, so their names begin with "left" and "right".')
        return lambda _: ("left ", "right ")
    sources = [i for i in table.used[:100] if words.mentions(title(i), "source|dataset|table")]
    twins = [two for two in combinations(sources, 2) if words.are_twins(*map(title, two)) and first not in two]
    if twins and words.mentions(title(first), sense.ID):
        left, right = twins[0] if first < second else reversed(twins[0])
        places = {(row.cell(i), row.cell(j)) for row in table.body for i, j in ((first, left), (second, right))}
        if len(places) > len({name for name, _ in places}):
            note(f"Ids repeat across tables, so names begin with {table.name(left)} and {table.name(right)}.")
            return lambda row: (f"{row.cell(left)} ", f"{row.cell(right)} ")
    return lambda _: ("", "")


class _Numbering:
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
        self._alike.setdefault(words.bare(name), []).append(name)
        self.names.append(name)

    def number(self, name: str, row: Row) -> int:
        if name not in self._numbers:
            self._meet(name, row)
        return self._numbers[name]

    def _meet(self, name: str, row: Row) -> None:
        alike = self._alike.get(words.bare(name), [])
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
