"""A header above rows of answers."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from rucc_tui.engine.errors import GameError
from rucc_tui.library.answer_tables import words
from rucc_tui.library.answer_tables.rows import Row
from rucc_tui.library.files import FileError, Note
from rucc_tui.play.text.sentences import abridged, quoted

MOST_COLUMNS = 1_000

_OTHER_FORMATS = {
    "a Pajek graph": r"(%.*\n\s*)*+\*(vertices|network)\b",
    "a UCINET graph": r"dl(\s*\n|[\s,]+(n[rcm]?\s*[= ]\s*\d|format\b))",
    "a PACE or DIMACS graph": r"(c\b.*\n\s*)*+p [a-z]{2,} +\d+ +\d+",
    "a Matrix Market file": r"%%matrixmarket",
    "a GML or DOT graph": r"(creator .*\n\s*)?(strict )?(di)?graph\b[^\n,;\t]*\s*[\[{]",
    "XML or HTML": r"<[?!a-z][^<>]*>",
    "JSON": r'\{\s*"|\[\s*[\[{]',
}


@contextmanager
def naming_other_formats(text: str, wanted: str) -> Iterator[None]:
    """If a file that cannot be read is of a well-known other kind, that is the cause, and not the row that failed."""
    try:
        yield
    except GameError:
        for kind, start in _OTHER_FORMATS.items():
            if re.match(start, text[:5_000].lstrip().casefold()):
                raise FileError(f"This looks like {kind}, not {wanted}.") from None
        raise


class AnswerTable:
    def __init__(self, header: Row | None, body: list[Row]) -> None:
        self.header, self.body = header or Row(0, []), body
        if wide := next((row for row in (self.header, *body) if len(row.cells) > MOST_COLUMNS), None):
            raise FileError(f"Row {wide.number}: the number of columns is limited to {MOST_COLUMNS:,}.")
        self.used = sorted({i for row in body for i, cell in enumerate(row.cells) if cell})
        self._sample = body[:: len(body) // 300 + 1]

    def title(self, column: int) -> str:
        """Where spaces part the cells, the last heading may run on, as in `a b is different`."""
        if column == self.used[-1]:
            return " ".join(filter(None, self.header.cells[column:]))
        return self.header.cell(column)

    def name(self, column: int) -> str:
        return quoted(self.header.cell(column)) if self.header.cell(column) else str(column + 1)

    def names(self, column: int) -> set[str]:
        return {row.cell(column) for row in self.body}

    def sample(self, column: int) -> list[str]:
        return [cell for row in self._sample if not words.is_missing(cell := row.cell(column))]

    def holds_answers(self, column: int) -> bool:
        cells = self.sample(column)
        return sum(map(words.is_answer, cells)) > 0.6 * len(cells)

    def headed_answers(self) -> list[int]:
        """The columns that the header offers as the answers."""
        headed = [i for i in self.used if words.heads_answers(self.header.cell(i))]
        headed = [i for i in headed if self.holds_answers(i)] or headed
        return [i for i in headed if words.heading(self.header.cell(i)).startswith("answer")] or headed

    def note_unread(self, read: Sequence[int], note: Note, advice: str = "") -> None:
        unread = [self.name(i) for i in self.used if i not in read]
        if len(unread) == 1:
            note(f"Column {unread[0]} was not read.{advice}")
        elif unread:
            note(f"Columns {abridged(unread, 8)} were not read.{advice}")
