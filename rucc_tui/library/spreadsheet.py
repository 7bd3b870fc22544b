"""CSV that a spreadsheet opens without running any of it."""

import csv
import io
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from rucc_tui.library.files import write_text


def as_csv(rows: Iterable[Iterable[object]]) -> str:
    """Text that would be read as a formula gets an apostrophe in front.

    >>> as_csv([["=1+1", -2, None, "a,b"]])
    '\\'=1+1,-2,,"a,b"\\n'
    """
    out = io.StringIO()
    for row in rows:
        cells = [_as_text(cell) if isinstance(cell, str) else cell for cell in row]
        # Where semicolons part the columns, one inside a bare cell would start a cell of its own.
        splits = any(";" in str(cell) for cell in cells)
        csv.writer(out, lineterminator="\n", quoting=csv.QUOTE_ALL if splits else csv.QUOTE_MINIMAL).writerow(cells)
    return out.getvalue()


def for_excel(text: str) -> str:
    """Excel reads a file as UTF-8 only if it begins with a byte-order mark. Plain ASCII needs none."""
    return text if text.isascii() else "\ufeff" + text


def save_csv(path: Path, rows: Iterable[Iterable[object]]) -> None:
    write_text(path, for_excel(as_csv(rows)))


def _as_text(cell: str) -> str:
    start = unicodedata.normalize("NFKC", cell).lstrip(" ")
    return f"'{cell}" if start.startswith(("=", "+", "-", "@", "\t", "\r", "\n")) else cell
