"""Tiny boards worked out in full, and written as the lessons write them."""

from collections.abc import Iterable, Sequence
from fractions import Fraction

from rucc_tui.engine.rucc import bounds, questioners
from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.partition import Pair, Partition, from_groups, together
from rucc_tui.engine.script import Script, Scripted
from rucc_tui.play.games.items import letter

Answer = tuple[Pair, bool]


def shown(number: int | Fraction) -> str:
    """
    >>> shown(1024), shown(Fraction(7, 2)), shown(Fraction(7, 3))
    ('1,024', '3.5', 'about 2.3')
    """
    if number.denominator == 1:
        return f"{number.numerator:,}"
    places = 2 if number < 1 else 1
    return f"{'about ' if 10**places % number.denominator else ''}{float(number):,.{places}f}"


def said(pair: Pair, same: bool) -> str:
    return f"{letter(pair[0])} {'=' if same else '≠'} {letter(pair[1])}"


def read_answer(text: str) -> Answer:
    """
    >>> read_answer("A≠C")
    ((0, 2), False)
    """
    return (_item(text[0]), _item(text[2])), text[1] == "="


def read_partition(text: str) -> Partition:
    return from_groups(map(_item, group) for group in text.split("|"))


def _item(name: str) -> int:
    return ord(name) - ord("A")


def cost(partition: Partition, answers: Iterable[Answer]) -> int:
    return AnswerGraph.of(len(partition), answers).cost(partition)


def by_cost(n: int, k: int | None, answers: Sequence[Answer]) -> list[tuple[Partition, int]]:
    """Every candidate with its cost, the cheapest first."""
    found: list[Partition] = [(0,)]
    for _ in range(n - 1):
        found = [(*partition, group) for partition in found for group in range(max(partition) + 2)]
    graph = AnswerGraph.of(n, answers)
    costs = [(partition, graph.cost(partition)) for partition in found if k in (None, max(partition) + 1)]
    return sorted(costs, key=lambda row: row[1])


def true_answers(script: Script[Pair, Partition], secret: Partition) -> list[Answer]:
    questioner, answers = Scripted(script), []
    while (pair := questioner.ask()) is not None:
        answers.append((pair, together(secret, pair)))
        questioner.hear(*answers[-1])
    return answers


def rs_answers(secret: Partition, hidden: bool = False) -> list[Answer]:
    return true_answers(questioners.rs(range(len(secret)), None if hidden else max(secret) + 1), secret)


def holding(n: int, k: int, lies: int) -> int:
    """The middle term of Theorem 1."""
    theorem = bounds.theorem_1(n, k, lies)
    assert theorem is not None
    return theorem - bounds.error_free(n, k) - lies


def holders(partition: Partition, answers: Iterable[Answer], item: int, group: int) -> list[Answer]:
    """The answers that fit the partition, and that moving the item to that group would contradict."""
    moved = (*partition[:item], group, *partition[item + 1 :])
    return [(pair, same) for pair, same in answers if together(partition, pair) == same != together(moved, pair)]
