"""Splitting a text into rows of clean cells."""

import csv
import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from rucc_tui.library.answer_tables.words import is_answer
from rucc_tui.library.files import FileError
from rucc_tui.play.text import clean

MOST_LINES, MOST_CELLS, MOST_COLUMNS = 650_000, 4_000_000, 1_000


class Row(NamedTuple):
    number: int
    cells: list[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


@lru_cache(maxsize=4096)
def _cleaned(cell: str) -> str:
    """`clean` looks at each character, which is slow for a million cells that need nothing."""
    if cell.isprintable() and unicodedata.is_normalized("NFC", cell):
        return " ".join(cell.split())
    return clean(cell)


def _separator(lines: list[str]) -> str:
    """Whichever gives the most rows with an answer in them. Names may hold spaces, so a space is the last resort."""
    sample = lines[:200]

    def plausible(separator: str) -> int:
        rows = (line.split() if separator == " " else line.split(separator) for line in sample)
        tables = [cells for cells in rows if len(cells) > 2]
        return sum(any(is_answer(cell.strip('" ')) for cell in (cells[0], *cells[2:99])) for cells in tables)

    best = max(",;\t|", key=plausible)
    return " " if plausible(" ") > 2 * plausible(best) else best


def split(text: str) -> Iterator[Row]:
    """The rows that are not empty."""
    if text.count("\n") > MOST_LINES:
        raise FileError(f"The number of lines is limited to {MOST_LINES:,}.")
    lines = re.sub(r'\A"?sep=."?(?=\n)', "", text).split("\n")  # Excel's own line
    separator = _separator(lines)
    if separator == " ":
        lines = [line.replace("\t", " ").strip() for line in lines]
    elif text.count(separator) > MOST_CELLS:
        raise FileError(f"The number of cells is limited to {MOST_CELLS:,}.")
    reader = csv.reader((line + "\n" for line in lines), delimiter=separator, skipinitialspace=True)
    number, total = 1, 0
    try:
        for cells in reader:
            if reader.line_num > number and any(_runs_over(cell, separator) for cell in cells):
                raise FileError(f"Row {number} opens a quotation that runs over the following rows.")
            if len(cells) > MOST_COLUMNS or (total := total + len(cells)) > MOST_CELLS:
                raise FileError(
                    f"Row {number}: a file is limited to {MOST_COLUMNS:,} columns and {MOST_CELLS:,} cells."
                )
            if any(cleaned := list(map(_cleaned, cells))):
                yield Row(number, cleaned)
            number = reader.line_num + 1
    except csv.Error as error:
        raise FileError(f"Row {number} is not valid CSV: {error}.") from None


def _runs_over(cell: str, separator: str) -> bool:
    return cell.count("\n") > 1 or ("\n" in cell and separator in cell)
