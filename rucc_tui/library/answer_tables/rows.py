"""Splitting a text into rows of clean cells."""

import csv
import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from rucc_tui.library.answer_tables import words
from rucc_tui.library.files import FileError, Note
from rucc_tui.play.text.sentences import abridged, clean

MOST_LINES, MOST_CELLS = 650_000, 4_000_000

_SEPARATORS, _COMMENT_MARKS = ",;\t| ", ("#", "%")
_TOO_MANY_CELLS = f"The number of cells is limited to {MOST_CELLS:,}."


class Row(NamedTuple):
    number: int
    cells: list[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


def split(text: str, width: int, note: Note) -> list[Row]:
    """The rows that are neither empty nor comments. A question and its answer take at least `width` cells."""
    if text.count("\n") > MOST_LINES:
        raise FileError(f"The number of lines is limited to {MOST_LINES:,}.")
    lines = re.sub(r'\A"?sep=."?(?=\n)', "", text).split("\n")  # Excel's own line
    separator = _separator(lines, width)
    if separator == " ":
        lines = [line.replace("\t", " ").strip() for line in lines]
    elif text.count(separator) > MOST_CELLS:
        raise FileError(_TOO_MANY_CELLS)
    return _without_comments(list(_rows(lines, separator)), note)


def _separator(lines: list[str], width: int) -> str:
    """The header's, or else whichever gives the most rows with an answer in them."""
    sample = list(islice(filter(str.strip, lines), 200))
    sample = [line for line in sample if not line.startswith(_COMMENT_MARKS)] or sample
    rows, answered = {}, {}
    for separator in _SEPARATORS:
        table = [cells for line in sample if len(cells := _rough_cells(line, separator)) >= width]
        if any(len(cells) in (2, len(table[-1])) and words.is_header(cells) for cells in table[:-1]):
            return separator
        rows[separator], answered[separator] = len(table), sum(any(map(words.is_answer, cells)) for cells in table)
    best = max(_SEPARATORS.strip(" "), key=lambda separator: (answered[separator], rows[separator]))
    # A name like "Song No 1" holds spaces and answers, so spaces must do clearly better.
    return " " if answered[" "] > max(rows[best], 2 * answered[best]) else best


def _rough_cells(line: str, separator: str) -> list[str]:
    unquoted = re.sub(r'"([^"]*)"', lambda found: found[1].strip().replace(separator, "_"), line[:100_000])
    return [cell.strip() for cell in unquoted.split(None if separator == " " else separator)[:100]]


def _rows(lines: list[str], separator: str) -> Iterator[Row]:
    reader = csv.reader((line + "\n" for line in lines), delimiter=separator, skipinitialspace=True)
    number, total = 1, 0
    try:
        for cells in reader:
            if reader.line_num > number and any(_runs_over(cell, separator) for cell in cells):
                raise FileError(f"Row {number} opens a quotation that runs over the following rows.")
            if (total := total + len(cells)) > MOST_CELLS:
                raise FileError(_TOO_MANY_CELLS)
            if any(cleaned := list(map(_cleaned, cells))):
                yield Row(number, cleaned)
            number = reader.line_num + 1
    except csv.Error as error:
        raise FileError(f"Row {number} is not valid CSV: {error}.") from None


def _runs_over(cell: str, separator: str) -> bool:
    return cell.count("\n") > 1 or ("\n" in cell and separator in cell)


@lru_cache(maxsize=4096)
def _cleaned(cell: str) -> str:
    """`clean` looks at each character, which is slow for a million cells that need nothing."""
    if cell.isprintable() and unicodedata.is_normalized("NFC", cell):
        return " ".join(cell.split())
    return clean(cell)


def _without_comments(rows: list[Row], note: Note) -> list[Row]:
    """A row that starts with # or % is a comment, unless items have names like #1, or it is the header."""
    marks = tuple(mark for mark in _COMMENT_MARKS if any(row.cells[0].startswith(mark) for row in rows))
    marks = tuple(mark for mark in marks if not any(row.cell(1).startswith(mark) for row in rows))
    kept: list[Row] = []
    skipped = []
    for row in rows:
        if not row.cells[0].startswith(marks):
            kept.append(row)
        elif not kept and (header := _commented_header(row, rows[-1])):
            kept.append(header)
        else:
            skipped.append(row.number)
    if len(skipped) == 1:
        note(f"Row {skipped[0]} was skipped as a comment.")
    elif skipped:
        note(f"Rows {abridged(skipped, 6)} were skipped as comments.")
    return kept


def _commented_header(row: Row, last: Row) -> Row | None:
    """As in `# from to sign`. A heading that turns the answers round, as in `# a,b,different`, must not be lost."""
    bare = Row(row.number, row.cells[1:]) if row.cells[0] in _COMMENT_MARKS else row
    if words.is_header(row.cells):
        return bare if len(bare.cells) == len(last.cells) else row  # or the # heads a running number
    return bare if words.item_headings(bare.cells) and not words.yes_means_same(bare.cell(2)) else None
