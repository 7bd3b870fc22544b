"""How firmly the answers hold one partition in place.

A small change moves one item or merges two groups. Its margin is how many more answers contradict the partition after
the change than before it.
"""

from functools import cached_property

from rucc_tui.engine.rucc.partition import Pair, Partition, groups
from rucc_tui.engine.rucc.position import RuccPosition

NEVER = 1_000_000  # the margin of a change that cannot be made


class Margins:
    """`slack` is the lies that the partition has to spare. A change survives if its margin is at most that."""

    def __init__(self, position: RuccPosition, partition: Partition) -> None:
        self.partition = partition
        self.hidden = position.k is None
        self.net = position.graph.net
        self.slack = position.lies - position.graph.cost(partition)
        self.groups = groups(partition)
        # pull[item][group] is the "same" answers less the "different" answers between the item and that group.
        self.pull = [[0] * len(self.groups) for _ in partition]
        for u, v, same, different in position.graph.edges:
            self.pull[u][partition[v]] += same - different
            self.pull[v][partition[u]] += same - different

    def weakest(self, item: int) -> int:
        """The least margin of any change to this item alone."""
        others = [pull for group, pull in enumerate(self.pull[item]) if group != self.partition[item]]
        return self.leaving(item) - max([*others, 0] if self.hidden else others, default=-NEVER)

    def is_alone(self, item: int) -> bool:
        return len(self.groups[self.partition[item]]) == 1

    def leaving(self, item: int) -> int:
        """The margin of giving the item a group of its own."""
        return NEVER if self.is_alone(item) else self.pull[item][self.partition[item]]

    def moving(self, item: int, group: int) -> int:
        """The margin of putting the item into that group."""
        return self.leaving(item) - self.pull[item][group]

    def merging(self, a: int, b: int) -> int:
        """The margin of merging two groups. With k known, an item of a third must leave to make up the number."""
        refill = 0 if self.hidden else next((margin for margin, group in self._loosest if group not in (a, b)), NEVER)
        return refill - sum([self.pull[item][b] for item in self.groups[a]])

    @cached_property
    def _loosest(self) -> list[tuple[int, int]]:
        """The three groups that an item can leave most easily, each as (margin, group). A merge takes only two."""
        return sorted((min(map(self.leaving, members)), group) for group, members in enumerate(self.groups))[:3]

    def can_overturn(self, question: Pair) -> bool:
        """Whether one small change gives a survivor that answers the question the other way."""
        u, v = question
        a, b = self.partition[u], self.partition[v]
        if a != b:
            return min(self.moving(u, b), self.moving(v, a), self.merging(a, b)) <= self.slack
        return min(self.weakest(u), self.weakest(v)) <= self.slack
