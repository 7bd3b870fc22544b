"""Exact values of whole boards, found by the solver and shipped in atlas.tsv."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc import bounds

PATH = Path(__file__).with_name("atlas.tsv")
_FORMAT = "# RUCC atlas, format 1. Rebuild or extend it with: rucc-tui atlas build"


class SolvedBoard(NamedTuple):
    """`steps` is the work that the value took, and `hardest` the most that one position took in sample games."""

    n: int
    k: int
    lies: int
    hidden: bool
    value: int
    steps: int
    hardest: int


def value(n: int, k: int, lies: int, hidden: bool = False) -> int | None:
    """The questions that best play needs on this board, or None if that is not known.

    >>> value(26, 4, 0), value(26, 4, 2)
    (72, None)
    """
    if bounds.nothing_to_find(n, k, hidden):
        return 0
    if lies == 0:
        return bounds.error_free(n, k, hidden)
    found = entry(n, k, lies, hidden)
    return found.value if found else None


def entry(n: int, k: int, lies: int, hidden: bool = False) -> SolvedBoard | None:
    return _packaged().get((n, k, lies, hidden))


def entries() -> list[SolvedBoard]:
    """Every stored board: those with k known first, then by n, k and lies."""
    return list(_packaged().values())


@cache
def _packaged() -> dict[tuple[int, int, int, bool], SolvedBoard]:
    return {each[:4]: each for each in parse(PATH.read_text(encoding="utf-8"))}


def parse(text: str) -> list[SolvedBoard]:
    lines = text.splitlines()
    if lines[:2] != render([]).splitlines():
        raise GameError("This is not a RUCC atlas in format 1.")
    found = []
    for number, line in enumerate(lines[2:], 3):
        try:
            n, k, lies, hidden, questions, steps, hardest = map(int, line.split("\t"))
        except ValueError:
            raise GameError(f"Line {number} of the atlas must hold seven whole numbers.") from None
        found.append(SolvedBoard(n, k, lies, bool(hidden), questions, steps, hardest))
    return found


def render(boards: Iterable[SolvedBoard]) -> str:
    rows = ["\t".join(str(int(cell)) for cell in row) for row in sorted(boards, key=lambda row: (row.hidden, row))]
    return "\n".join([_FORMAT, "\t".join(SolvedBoard._fields), *rows, ""])
