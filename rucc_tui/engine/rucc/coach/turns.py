"""Each item's turn on the way to a reference partition, with cheap upper bounds on the survivors' slack."""

from collections.abc import Iterator
from typing import NamedTuple

from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.rucc.coach import route
from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.partition import Pair, Partition
from rucc_tui.engine.rucc.position import RuccPosition


class Choice(NamedTuple):
    """A group that the item might join."""

    question: Pair
    pull: int  # the item's net answers towards the group
    slack: int  # no survivor that makes this choice has more lies to spare


class Turn(NamedTuple):
    """The places left to an item once those before it are placed as in the reference."""

    item: int
    groups: int  # how many there are so far
    choices: list[Choice]  # the strongest pull first, and none whose slack is negative
    founding: int  # the slack of a new group
    taken: Pair | None  # the reference's choice, or None if it founds a group

    def questions(self, truth: Choice | None, top_slack: int) -> int:
        """The most true answers that it takes to place the item, asking always about the strongest pull."""
        if truth is None:
            return sum([min(choice.slack, top_slack) + 1 for choice in self.choices])
        refusals, confirmations, comes_first = 0, max(min(self.founding, top_slack) + 1, 0), True
        for choice in self.choices:
            if choice is truth:
                comes_first = False
                continue
            lives = min(choice.slack, top_slack) + 1
            refused = min(max(choice.pull - truth.pull + comes_first, 0), lives)
            refusals, confirmations = refusals + refused, max(confirmations, lives - refused)
        return refusals + confirmations


class _Prefix:
    """A lower bound on the cost of any partition that places the items so far as the reference does.

    It counts the answers among the placed items, and for each later item the least that it must pay towards them.
    """

    def __init__(self, graph: AnswerGraph, groups: int) -> None:
        self._cost = graph.floor
        self._later = [[(v, row[v]) for v in range(u + 1, graph.n) if row[v]] for u, row in enumerate(graph.net)]
        self.pull = [[0] * groups for _ in range(graph.n)]  # an item's net answers towards each group

    def costs(self, item: int) -> list[int]:
        """The bound after the next item goes into each group."""
        best = max(self.pull[item])
        costs = [self._cost + best - pull for pull in self.pull[item]]
        for other, net in self._later[item]:
            # The later item either contradicts this answer, or gives up its best group to respect it.
            pulls = self.pull[other]
            best = max(pulls)
            if net > 0:
                costs = [cost + min(net, best - pull) for cost, pull in zip(costs, pulls, strict=True)]
            elif pulls.count(best) == 1:
                costs[pulls.index(best)] += min(-net, best - sorted(pulls)[-2])
        return costs

    def place(self, item: int, group: int, cost: int) -> None:
        self._cost = cost
        for other, net in self._later[item]:
            self.pull[other][group] += net


def turns(position: RuccPosition, reference: Partition) -> Iterator[Turn]:
    """They end early if the reference does not survive."""
    n, k, lies = position.n, position.k, position.lies
    # With k hidden, leave room for an item to found a group, and for the later items to found yet another.
    prefix = _Prefix(position.graph, k or max(reference) + 3)
    for item, latest, joins in route.stops(reference):
        checkpoint()
        costs, used = prefix.costs(item), len(latest)
        must_found = k is not None and k - used == n - item
        choices = [Choice((v, item), prefix.pull[item][reference[v]], lies - costs[reference[v]]) for v in latest]
        choices = [choice for choice in choices if choice.slack >= 0 and not must_found]
        choices.sort(key=lambda choice: -choice.pull)
        founding = -1 if used == k else lies - costs[used]
        yield Turn(item, used, choices, founding, (latest[joins], item) if joins < used else None)
        if costs[reference[item]] > lies:
            return
        prefix.place(item, reference[item], costs[reference[item]])
