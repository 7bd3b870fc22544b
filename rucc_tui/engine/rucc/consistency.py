"""Which partitions fit an answer graph. Throughout, k = None means any number of groups."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations, count, islice

from rucc_tui.engine.game import TopTwo
from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.partition import Pair, Partition, groups
from rucc_tui.engine.rucc.table import Rows, by_cost, is_small, members, table
from rucc_tui.engine.rucc.walk import walk

_STEPS_BEFORE_SAT = 30


@lru_cache(maxsize=16)
def rows(graph: AnswerGraph, k: int | None, lies: int) -> Rows:
    """Only for small boards."""
    return table(graph.n, k).rows(graph, lies)


def enumerated(graph: AnswerGraph, k: int | None, lies: int) -> Iterator[Partition]:
    for level in by_cost(rows(graph, k, lies)):
        yield from map(table(graph.n, k).partition, members(level))


def survivors(graph: AnswerGraph, k: int | None, lies: int) -> Iterator[Partition]:
    """Every partition that costs at most `lies`, the cheapest first."""
    if is_small(graph.n, k):
        return enumerated(graph, k, lies)
    from rucc_tui.engine.rucc.sat import cheapest_first  # python-sat is slow to import

    return cheapest_first(graph, k, lies)


@lru_cache(maxsize=32)
def verdict(graph: AnswerGraph, k: int | None, lies: int) -> TopTwo[Partition]:
    """(l,k)-consistent if it has a leader, and uniquely so if it has no rival."""
    first_two = islice(survivors(graph, k, lies), 2)
    return TopTwo(next(first_two, None), next(first_two, None))


@lru_cache(maxsize=32)
def cheapest(graph: AnswerGraph, k: int | None, lies: int) -> Partition | None:
    return next(survivors(graph, k, lies), None)


class _TooSlow(Exception):
    pass


@lru_cache(maxsize=64)
def count_up_to(graph: AnswerGraph, k: int | None, lies: int, most: int) -> int:
    """How many survivors there are, or `most` if there are more. Quicker than asking which they are."""
    if is_small(graph.n, k):
        return min(rows(graph, k, lies)[0].bit_count(), most)
    steps = count()

    def step() -> None:
        if next(steps) == _STEPS_BEFORE_SAT:
            raise _TooSlow

    try:
        return len(list(islice(walk(graph, k, lies, step, keen=True), most)))
    except _TooSlow:
        return len(list(islice(survivors(graph, k, lies), most)))


def cheapest_agreeing(graph: AnswerGraph, k: int | None, lies: int, pair: Pair, same: bool) -> Partition | None:
    # An answer repeated lies + 1 times cannot be a lie.
    return cheapest(graph.plus(pair, same, lies + 1), k, lies)


@lru_cache(maxsize=4)
def poll(graph: AnswerGraph, k: int | None, lies: int, size: int) -> tuple[int, dict[Pair, int]]:
    """How many survivors tie for cheapest, and how many of those put each pair together. Shared: do not change it.

    A large board polls only its leader, its rival if that is tied, and a sample of up to `size`.
    """
    if is_small(graph.n, k):
        tied = next((level for level in by_cost(rows(graph, k, lies)) if level), 0)
        return tied.bit_count(), {pair: (same & tied).bit_count() for pair, same in table(graph.n, k).same.items()}
    from rucc_tui.engine.rucc.sat import sample  # python-sat is slow to import

    first_two = verdict(graph, k, lies)
    polled: set[Partition] = set()
    if first_two.leader:
        cost = graph.cost(first_two.leader)
        polled = {first_two.leader, *sample(graph, k, cost, size)}
        if first_two.rival and graph.cost(first_two.rival) == cost:
            polled.add(first_two.rival)
    votes = dict.fromkeys(combinations(range(graph.n), 2), 0)
    for partition in polled:
        for group in groups(partition):
            for pair in combinations(group, 2):
                votes[pair] += 1
    return len(polled), votes
