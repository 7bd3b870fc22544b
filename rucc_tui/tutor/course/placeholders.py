"""The figures in the lessons. `{pelc 16}` is looked up by name and computed; no text is ever run as code."""

import re
from collections.abc import Callable
from fractions import Fraction

from rucc_tui.engine.rucc import atlas, bounds, counting, solver
from rucc_tui.engine.rucc.bracket import bracket
from rucc_tui.engine.rucc.confirm_in_pairs import confirm_in_pairs
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.ulam import bounds as ulam
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.engine.volume import bits, volume_bound
from rucc_tui.play.games.items import letter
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
    written = "{" + " ".join([name, *arguments]) + "}"
    if name not in _OF_WORDS and name not in _OF_NUMBERS:
        raise ValueError(f'There is no figure called "{name}". Add it to _OF_NUMBERS in placeholders.py.')
    try:
        figure = _OF_WORDS[name](*arguments) if name in _OF_WORDS else _OF_NUMBERS[name](*map(int, arguments))
    except (TypeError, ValueError) as error:
        raise ValueError(f"The figure {written} cannot take those numbers ({error}).") from None
    if figure is None:
        raise ValueError(f"The figure {written} is not known for those numbers.")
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
    entropies = map(examples.entropy, one_in)
    return table(["c", *(f"1/{each}" for each in one_in)], [["H(c), about", *(f"{h:.2f}" for h in entropies)]], left=1)


def _atlas_table(*boards: str) -> str:
    rows: list[list[object]] = []
    for n, k, lies in map(_numbers, boards):
        lower, upper = bracket(n, k, lies, stored=False)
        rows.append([n, k, lies, lower.questions, _value(n, k, lies), upper.questions, upper.name])
    return table(["n", "k", "l", "lower bound", "V", "upper bound", "by"], rows)


def _many_items_table(k: int, lies: int, *sizes: int) -> str:
    rows = [
        [n, bounds.repaired_theorem_1(n, k, lies), bounds.confirm_in_pairs(n, k, lies), bounds.robust_rs(n, k, lies)]
        for n in sizes
    ]
    return table(["n", "Theorem 1", "confirming in pairs", "robust RS"], rows)


def _is_proven(n: int, k: int, lies: int) -> bool:
    return bounds.repaired_theorem_1(n, k, lies) == bounds.theorem_1(n, k, lies)


def _many_groups_table(n: int, lies: int, *groups: int) -> str:
    rows = [
        [
            k,
            f"{bounds.theorem_1(n, k, lies)}{' ' if _is_proven(n, k, lies) else '*'}",
            bounds.clique_and_more(n, k, lies),
            bracket(n, k, lies, stored=False)[1].questions,
        ]
        for k in groups
    ]
    return table(["k", "Theorem 1", "clique bound", "best upper bound"], rows)


def _finishing_table(k: int, lies: int, home: int, *false: int) -> str:
    heard = examples.finished(k, lies, home, false)
    rows = [
        [
            examples.said(*heard[asked - 1]) + ("  (the lie)" if asked in false else ""),
            *examples.counts_against(k, heard[:asked]),
        ]
        for asked in range(1, len(heard) + 1)
    ]
    return table(["answer", *(f"against {letter(group)}" for group in range(k))], rows, left=1)


def _pairing_table(k: int, lies: int, count: int) -> str:
    """After the k founders come `count` items of the first group."""
    heard = examples.true_answers(confirm_in_pairs(k + count, k, lies), (*range(k), *[0] * count))
    rows, partners = [], dict[int, int]()
    for item in range(k, k + count):
        its_pass = next(answer for answer in heard if answer[0][1] == item)
        with_others = [answer for answer in heard if answer[0][1] == item and answer[0][0] >= k]
        partners[item] = len(with_others)
        for (other, _), _ in with_others:
            partners[other] += 1
        pending = " ".join(letter(one) for one in partners if partners[one] < lies)
        asked = "  ".join(examples.said(*answer) for answer in with_others)
        rows.append([letter(item), examples.said(*its_pass), asked, pending or "none"])
    return table(["item", "its pass", "finding partners", "pending now"], rows, left=4)


def _slowest_order(*sizes: int) -> int:
    """The most that RS can ask for groups of these sizes, with k hidden: the largest group is founded last."""
    return sum(size * met for met, size in enumerate(sorted(sizes), 1)) - len(sizes)


def _saved_by_shuffling(n: int, k: int) -> str:
    """With groups as equal as they can be."""
    mean = bounds.randomized_rs([len(range(group, n, k)) for group in range(k)])
    return f"{round(100 * (1 - mean / bounds.error_free(n, k, hidden=True)))}%"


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
    "rs": bounds.error_free,
    "slowest_order": _slowest_order,
    "saved_by_shuffling": _saved_by_shuffling,
    "many_items_table": _many_items_table,
    "many_groups_table": _many_groups_table,
    "finishing_table": _finishing_table,
    "pairing_table": _pairing_table,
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
