"""How firmly the answers hold one partition in place against the small changes to it."""

from functools import cached_property
from itertools import combinations

from rucc_tui.engine.rucc.partition import Pair, Partition, groups
from rucc_tui.engine.rucc.position import RuccPosition

NEVER = 1_000_000  # the margin of a change that cannot be made


class Margins:
    """The margin of a change is the cost that it adds. The changed partition survives if that is within `slack`."""

    def __init__(self, position: RuccPosition, partition: Partition) -> None:
        self.partition = partition
        self.hidden = position.k is None
        self.net = position.graph.net
        self.slack = position.lies - position.graph.cost(partition)
        self.groups = groups(partition)
        self.pull = [[0] * len(self.groups) for _ in partition]  # an item's net answers towards each group
        for u, v, same, different in position.graph.edges:
            self.pull[u][partition[v]] += same - different
            self.pull[v][partition[u]] += same - different

    def is_alone(self, item: int) -> bool:
        return len(self.groups[self.partition[item]]) == 1

    def leaving(self, item: int) -> int:
        """The margin of giving the item a group of its own."""
        return NEVER if self.is_alone(item) else self.pull[item][self.partition[item]]

    def moving(self, item: int, group: int) -> int:
        return self.leaving(item) - self.pull[item][group]

    @cached_property
    def merging(self) -> dict[Pair, int]:
        """The margin of merging each two groups."""
        return {
            (a, b): -sum([self.pull[item][b] for item in self.groups[a]])
            for a, b in combinations(range(len(self.groups)), 2)
        }

    def refill(self, merged: Pair) -> int:
        """The least margin of making up for a merge: with k known, an item of another group must leave it."""
        return 0 if self.hidden else next((margin for margin, group in self._loosest if group not in merged), NEVER)

    @cached_property
    def _loosest(self) -> list[tuple[int, int]]:
        return sorted((min(map(self.leaving, members)), group) for group, members in enumerate(self.groups))[:3]

    def can_overturn(self, question: Pair) -> bool:
        """Whether one small change gives a survivor that answers the question the other way."""
        u, v = question
        a, b = self.partition[u], self.partition[v]
        if a != b:
            merged = (min(a, b), max(a, b))
            return min(self.moving(u, b), self.moving(v, a), self.merging[merged] + self.refill(merged)) <= self.slack
        moves = [self.moving(item, group) for item in question for group in range(len(self.groups)) if group != a]
        leaves = [self.leaving(item) for item in question if self.hidden]
        return min(moves + leaves, default=NEVER) <= self.slack
