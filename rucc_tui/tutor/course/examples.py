"""Tiny boards worked out in full, and written as the lessons write them."""

from collections.abc import Collection, Iterable, Sequence
from fractions import Fraction
from math import log2

from rucc_tui.engine.dice import Dice
from rucc_tui.engine.rucc import bounds, questioners
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.partition import Pair, Partition, together
from rucc_tui.engine.rucc.table import table
from rucc_tui.engine.script import Script, Scripted
from rucc_tui.play.games.items import letter
from rucc_tui.play.text.sentences import listed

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


def labelled(*terms: tuple[str, str]) -> str:
    """The working of a solution, as a figure: each term's name, and then its sum."""
    width = max(len(name) for name, _ in terms) + 3
    return "\n".join(f"    {name:<{width}}{working}" for name, working in terms)


def entropy(one_in: int) -> float:
    """H(c) for c = 1 / one_in."""
    return log2(one_in) / one_in + (1 - 1 / one_in) * log2(one_in / (one_in - 1))


def said(pair: Pair, same: bool) -> str:
    return f"{letter(pair[0])} {'=' if same else '≠'} {letter(pair[1])}"


def in_company(names: Sequence[str]) -> str:
    """One group, for the ear.

    >>> in_company("A"), in_company("ACD")
    ('A', 'A with C and D')
    """
    return f"{names[0]} with {listed(names[1:])}" if names[1:] else names[0]


def cost(partition: Partition, answers: Iterable[Answer]) -> int:
    return AnswerGraph.of(len(partition), answers).cost(partition)


def by_cost(n: int, k: int | None, answers: Sequence[Answer]) -> list[tuple[Partition, int]]:
    """Every candidate with its cost, the cheapest first."""
    every, graph = table(n, k), AnswerGraph.of(n, answers)
    costs = [(partition, graph.cost(partition)) for partition in map(every.partition, range(every.size))]
    return sorted(costs, key=lambda row: row[1])


def true_answers(script: Script[Pair, Partition], secret: Partition) -> list[Answer]:
    questioner, answers = Scripted(script), []
    while (pair := questioner.ask()) is not None:
        answers.append((pair, together(secret, pair)))
        questioner.hear(*answers[-1])
    return answers


def rs_answers(secret: Partition, hidden: bool = False) -> list[Answer]:
    return true_answers(questioners.rs(range(len(secret)), None if hidden else max(secret) + 1), secret)


def played(board: RuccBoard, opponent: str, pairs: Iterable[Pair]) -> list[Answer]:
    """What one of the program's own responders says to these questions."""
    responder, answers = board.responders()[opponent](board, Dice(0)), []
    for asked in pairs:
        answers.append((asked, responder.answer(asked)))
        responder.hear(*answers[-1])
    return answers


def counts_against(k: int, heard: Iterable[Answer]) -> list[int]:
    """For an item that is asked about the founders 0 to k − 1: how many of its answers go against each group."""
    counts = [0] * k
    for (founder, _), same in heard:
        counts = [count + ((group == founder) != same) for group, count in enumerate(counts)]
    return counts


def finished(k: int, lies: int, home: int, false: Collection[int]) -> list[Answer]:
    """What the item after the k founders hears as it is finished. `false` numbers the lies, from 1."""
    method, heard = Scripted(questioners.swept(k, list(range(k)), False, lies)), list[Answer]()
    while (asked := method.ask()) is not None:
        heard.append((asked, (asked[0] == home) != (len(heard) + 1 in false)))
        method.hear(*heard[-1])
    return heard


def holding(n: int, k: int, lies: int) -> int:
    """The middle term of Theorem 1."""
    theorem = bounds.theorem_1(n, k, lies)
    assert theorem is not None
    return theorem - bounds.error_free(n, k) - lies


def holders(partition: Partition, answers: Iterable[Answer], item: int, group: int) -> list[Answer]:
    """The answers that fit the partition, and that moving the item to that group would contradict."""
    moved = (*partition[:item], group, *partition[item + 1 :])
    return [(pair, same) for pair, same in answers if together(partition, pair) == same != together(moved, pair)]


def holds(partition: Partition, answers: Sequence[Answer], item: int) -> list[int]:
    """How many answers stand against each move of the item."""
    others = (group for group in range(max(partition) + 1) if group != partition[item])
    return [len(holders(partition, answers, item, group)) for group in others]


def holds_missing(partition: Partition, answers: Sequence[Answer], item: int, lies: int) -> dict[int, int]:
    """By the group that the item could move to."""
    others = (group for group in range(max(partition) + 1) if group != partition[item])
    counts = zip(others, holds(partition, answers, item), strict=True)
    return {group: lies + 1 - count for group, count in counts if count <= lies}
