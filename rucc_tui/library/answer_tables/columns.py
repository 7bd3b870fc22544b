"""Which columns hold the two items, and which the answers."""

from collections.abc import Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from rucc_tui.library.answer_tables import words
from rucc_tui.library.answer_tables.rows import Row
from rucc_tui.library.files import FileError, Note
from rucc_tui.play.text import abridged, quoted

_ADVICE = "Head exactly three of them a, b and answer, or name them with --columns."


class Columns(NamedTuple):
    first: int
    second: int
    answers: list[int]


class Table:
    def __init__(self, header: Row | None, body: list[Row]) -> None:
        self.header, self.body = header or Row(0, []), body
        self.used = sorted({i for row in body for i, cell in enumerate(row.cells) if cell})
        self._sample = body[:: len(body) // 300 + 1]

    def title(self, column: int) -> str:
        """Where spaces part the cells, the last heading may run on, as in `a b is different`."""
        if column == self.used[-1]:
            return " ".join(filter(None, self.header.cells[column:]))
        return self.header.cell(column)

    def name(self, column: int) -> str:
        return quoted(self.header.cell(column)) if self.header.cell(column) else str(column + 1)

    def columns(self, chosen: Sequence[str], votes: bool, note: Note) -> Columns:
        found = self._chosen(chosen) if chosen else self._guessed(votes, note)
        if votes and len(found.answers) == 1:
            later = [i for i in self.used if i > max(found.first, found.second) and self._has_an_answer(i)]
            found = found._replace(answers=sorted({*found.answers, *later}))
        if unread := [i for i in self.used if i not in (found.first, found.second, *found.answers)]:
            names = abridged(list(map(self.name, unread)), 8)
            said = f"Columns {names} were not read." if len(unread) > 1 else f"Column {names} was not read."
            if not votes and any(i > found.second and self._has_an_answer(i) for i in unread):
                said += " To count every column after the items as an answer, add --votes."
            note(said)
        return found

    def _chosen(self, chosen: Sequence[str]) -> Columns:
        titles = [cell.casefold() for cell in self.header.cells]
        numbers = [str(i + 1) for i in range(max(self.used) + 1)]
        found = []
        for name in (name.strip().casefold() for name in chosen):
            if not name or name not in titles + numbers:
                raise FileError(f"There is no column {quoted(name)}. Give its heading, or its number from 1.")
            found.append(titles.index(name) if name in titles else numbers.index(name))
        if len(found) < 3 or len(set(found)) < len(found):
            raise FileError("--columns needs two columns of items and then the answers, each once.")
        return Columns(found[0], found[1], found[2:])

    def _cells(self, column: int) -> list[str]:
        return [cell for row in self._sample if not words.is_missing(cell := row.cell(column))]

    def _has_an_answer(self, column: int) -> bool:
        return any(words.is_answer(row.cell(column)) for row in self.body)

    def _holds_answers(self, column: int) -> bool:
        cells = self._cells(column)
        return sum(map(words.is_answer, cells)) > 0.6 * len(cells)

    def _guessed(self, votes: bool, note: Note) -> Columns:
        if {words.meaning(cell) for cell in self.header.cells if cell.isalpha() and len(cell) > 1} >= {True, False}:
            raise FileError(
                f"Row {self.header.number}: these columns seem to count votes. Give each vote its own cell."
            )
        headed = [i for i in self.used if words.heads_answers(self.header.cell(i))]
        headed = [i for i in headed if self._holds_answers(i)] or headed
        headed = [i for i in headed if words.heading(self.header.cell(i)).startswith("answer")] or headed
        numbered = len({words.heading(self.header.cell(i)).rstrip("0123456789") for i in headed}) == 1
        if len(headed) > 1 and not votes and not numbered:
            raise FileError(
                f"Row {self.header.number}: which columns should be read? {_ADVICE} --votes reads them all."
            )
        items = self._headed_items(headed)
        if headed:
            answer = headed[0]
        else:
            later = [i for i in self.used if i > items[1]] if items else self.used[2:]
            answer = next(filter(self._holds_answers, later), -1)
            if answer < 0 and self._starts_with_answers():
                note(f"Column {self.name(self.used[0])} was read as the answers.")
                return Columns(self.used[1], self.used[2], self.used[:1])
            if answer < 0:  # the first row will be refused, with the reason
                first, second = items or (self.used[0], self.used[0] + 1)
                return Columns(first, second, [second + 1])
        return Columns(*(items or self._likely_items(answer, note)), [answer])

    def _starts_with_answers(self) -> bool:
        """As in `1 a.wav b.wav`. Items 0 and 1 of a short file of ratings must not pass for that."""
        if len(self.used) != 3 or set(map(words.meaning, self._cells(self.used[0]))) != {True, False}:
            return False
        return len({words.is_number(cell) for i in self.used[1:] for cell in self._cells(i)}) == 1 and (
            len(self.body) > 20 or not words.is_number(self.body[0].cell(self.used[2]))
        )

    def _headed_items(self, answers: list[int]) -> tuple[int, int] | None:
        others = [i for i, cell in enumerate(self.header.cells[:100]) if cell and i not in answers]
        named = [i for i in others if words.heads_items(self.header.cell(i))]
        if len(named) == 2:
            return named[0], named[1]
        others = [i for i in others if not self._holds_answers(i)]
        twins = (two for two in combinations(others, 2) if words.are_twins(*map(self.header.cell, two)))
        return next(twins, None)

    def _likely_items(self, answer: int, note: Note) -> tuple[int, int]:
        """The two columns that share the most names."""
        before = [i for i in self.used if i < answer]
        others = before if len(before) >= 2 else [i for i in self.used if i != answer]
        if len(others) > 2 and self._counts_rows(others[0]):
            others = others[1:]
        if len(others) == 2:
            return others[0], others[1]
        if len(others) < 2 and answer >= 2:  # the first row will be refused, with the reason
            return answer - 2, answer - 1
        names = {i: {row.cell(i) for row in self.body} for i in others[:12]}
        shared = {(i, j): len(names[i] & names[j]) / len(names[i] | names[j]) for i, j in combinations(names, 2)}
        ranked = sorted(shared, key=shared.__getitem__, reverse=True)
        if not ranked or shared[ranked[0]] <= 1.5 * shared[ranked[1]]:
            raise FileError(f"Row {self.header.number or self.body[0].number}: which columns should be read? {_ADVICE}")
        note(f"Columns {self.name(ranked[0][0])} and {self.name(ranked[0][1])} were read as the items.")
        return ranked[0]

    def _counts_rows(self, column: int) -> bool:
        cells = [row.cell(column) for row in self.body[:1000]]
        if not all(cell.isdecimal() and len(cell) < 19 for cell in cells):
            return False
        return all(int(earlier) < int(later) for earlier, later in pairwise(cells))
