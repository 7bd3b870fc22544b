"""The figures in the lessons. `{pelc 16}` is looked up by name and computed; no text is ever run as code."""

import re
from collections.abc import Callable
from fractions import Fraction
from math import log2

from rucc_tui.engine.rucc import atlas, bounds, counting, solver
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.ulam import bounds as ulam
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.engine.volume import bits, volume_bound
from rucc_tui.play.text.sentences import counted
from rucc_tui.tutor.course import examples
from rucc_tui.tutor.course.prose import table

_Figure = Callable[..., int | Fraction | str | None]


def filled(text: str) -> str:
    """
    >>> filled("{pelc 1000000} questions")
    '25 questions'
    """
    return re.sub(r"\{(\w+)([^{}]*)\}", lambda found: _figure(found[1], found[2].split()), text)


def _figure(name: str, arguments: list[str]) -> str:
    figure = _OF_WORDS[name](*arguments) if name in _OF_WORDS else _OF_NUMBERS[name](*map(int, arguments))
    if figure is None:
        raise LookupError(f"The figure {name} {' '.join(arguments)} is not known.")
    return figure if isinstance(figure, str) else examples.shown(figure)


def _numbers(text: str) -> list[int]:
    return [int(part) for part in text.split(",")]


def _value(n: int, k: int, lies: int) -> int | None:
    return atlas.value(n, k, lies) or solver.solve(RuccPosition(n, k, lies)).exact


def _lies_table(n: int, most: int) -> str:
    lies = range(most + 1)
    rows = [["value", *(UlamBoard(n, each).exact() for each in lies)]]
    return table(["lies", *map(str, lies)], rows, left=1)


def _stirling_table(most: int) -> str:
    sizes = range(1, most + 1)
    rows = [[n, *(counting.stirling(n, k) or "" for k in sizes), counting.bell(n)] for n in sizes]
    return table(["n", "k = 1", *map(str, sizes[1:]), "total"], rows)


def _mean_table(*groupings: str) -> str:
    means = [f"{float(bounds.randomized_rs(_numbers(sizes))):.1f}" for sizes in groupings]
    return table(["sizes", *(sizes.replace(",", " ") for sizes in groupings)], [["mean, about", *means]], left=1)


def _entropy_table(*one_in: int) -> str:
    entropies = [log2(each) / each + (1 - 1 / each) * log2(each / (each - 1)) for each in one_in]
    return table(["c", *(f"1/{each}" for each in one_in)], [["H(c), about", *(f"{h:.2f}" for h in entropies)]], left=1)


def _atlas_table(*boards: str) -> str:
    rows: list[list[object]] = []
    for n, k, lies in map(_numbers, boards):
        lower = max(
            bounds.repaired_theorem_1(n, k, lies), bounds.clique_and_more(n, k, lies), bounds.volume(n, k, lies)
        )
        upper = bounds.sweep_and_confirm(n, k, lies)
        rows.append([n, k, lies, lower, _value(n, k, lies), upper])
    return table(["n", "k", "l", "best lower bound", "V", "best upper bound"], rows)


def _last_of_2n_plus_2() -> int | None:
    """None, and so an error, once the atlas holds an exception."""
    boards = [one for one in atlas.entries() if one[1:4] == (3, 1, False) and one.n >= 5]
    return max(one.n for one in boards) if all(one.value == 2 * one.n + 2 for one in boards) else None


def _atlas_summary() -> str:
    boards = [one for one in atlas.entries() if one.lies and not one.hidden and 2 <= one.k < one.n - 1]
    at_top = sum(one.value == bounds.robust_rs(*one[:3]) for one in boards)
    among = f"Of the atlas's {counted(len(boards), 'board')} with lies and k < n − 1"
    return f"{among}, robust RS is perfect on {at_top or 'none'}."


_OF_NUMBERS: dict[str, _Figure] = {
    "bits": bits,
    "power": lambda exponent: 2**exponent,
    "volume": volume_bound,
    "pelc": ulam.pelc,
    "vote": ulam.repeat_and_vote,
    "stirling": counting.stirling,
    "rs": bounds.error_free,
    "rs_hidden": lambda n, k: bounds.error_free(n, k, hidden=True),
    "robust": bounds.robust_rs,
    "theorem": bounds.theorem_1,
    "clique": bounds.clique_and_more,
    "last_of_2n_plus_2": _last_of_2n_plus_2,
    "holding": examples.holding,
    "one_round_paper": bounds.one_round_paper,
    "value": _value,
    "lies_table": _lies_table,
    "stirling_table": _stirling_table,
    "entropy_table": _entropy_table,
    "atlas_summary": _atlas_summary,
}
_OF_WORDS: dict[str, _Figure] = {
    "mean_table": _mean_table,
    "atlas_table": _atlas_table,
}
