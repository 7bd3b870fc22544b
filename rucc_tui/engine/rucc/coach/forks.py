"""Cheap upper bounds on the slack (lies to spare) of the survivors that part from a reference partition."""

from collections.abc import Iterator
from typing import NamedTuple

from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.rucc.coach import route
from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.partition import Pair, Partition
from rucc_tui.engine.rucc.position import RuccPosition


class Fork(NamedTuple):
    """A comparison on the reference's route. Slacks are upper bounds, and negative only if there is no survivor."""

    comparison: Pair
    leaving: int  # the greatest slack of a survivor that first differs from the reference here
    staying: int  # the same for those that agree with it up to and including here
    groups: int  # the fewest groups that a survivor leaving here can have
    rest_of_turn: int  # the most comparisons that it can still meet in this item's turn


class _Prefix:
    """A lower bound on the cost of any partition that places the items so far as the reference does.

    It counts the answers among the placed items, and for each later item the least that it must pay towards them.
    """

    def __init__(self, graph: AnswerGraph, groups: int) -> None:
        self._cost = graph.floor
        self._later = [[(v, row[v]) for v in range(u + 1, graph.n) if row[v]] for u, row in enumerate(graph.net)]
        self._pull = [[0] * groups for _ in range(graph.n)]  # an item's net answers towards each group

    def costs(self, item: int) -> list[int]:
        """The bound after the next item goes into each group."""
        best = max(self._pull[item])
        costs = [self._cost + best - pull for pull in self._pull[item]]
        for other, net in self._later[item]:
            # The later item either contradicts this answer, or gives up its best group to respect it.
            pulls = self._pull[other]
            best = max(pulls)
            if net > 0:
                costs = [cost + min(net, best - pull) for cost, pull in zip(costs, pulls, strict=True)]
            elif pulls.count(best) == 1:
                costs[pulls.index(best)] += min(-net, best - sorted(pulls)[-2])
        return costs

    def place(self, item: int, group: int, cost: int) -> None:
        self._cost = cost
        for other, net in self._later[item]:
            self._pull[other][group] += net


def forks(position: RuccPosition, reference: Partition) -> Iterator[Fork]:
    n, k, lies = position.n, position.k, position.lies
    # With k hidden, leave room for an item to found a group, and for the later items to found yet another.
    prefix = _Prefix(position.graph, k or max(reference) + 3)
    for stop in route.stops(reference, k):
        checkpoint()
        costs, used = prefix.costs(stop.item), len(stop.latest)
        must_found = k is not None and k - used == n - stop.item
        slacks = [-1 if must_found else lies - costs[reference[member]] for member in stop.latest]
        slacks.append(-1 if used == k else lies - costs[used])
        for i, comparison in enumerate(stop.comparisons):
            same, different = slacks[i], max(slacks[i + 1 :])
            if i < stop.joins:
                yield Fork(comparison, same, different, used, 0)
            else:
                founds = max(slacks[i + 1 : used], default=-1) < 0
                yield Fork(comparison, different, same, used + founds, stop.askable - i - 1)
        prefix.place(stop.item, reference[stop.item], costs[reference[stop.item]])
