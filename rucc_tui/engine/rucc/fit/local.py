"""Local search for a cheap partition. It proves nothing, but it has an answer at every moment.

It makes a random change (a kick), moves single items while that lowers the cost, and undoes it all if the result is
worse. After many kicks without a gain it starts again from nothing.
"""

from collections import Counter
from collections.abc import Iterable

from rucc_tui.engine.dice import Dice
from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.partition import Partition, groups, renumbered

_KICKS_BEFORE_RESTART = 150


class _MutablePartition:
    """A partition that keeps its cost up to date as items move.

    ties[v] lists (other item, "same" answers less "different" answers) for each item that v was asked about. pull[v][g]
    is the sum of those over the members of group g, so v is cheapest where its pull is highest. `unsettled` has the
    items whose pull has changed since they were last looked at.
    """

    def __init__(self, graph: AnswerGraph, ties: list[list[tuple[int, int]]], k: int | None, start: Partition) -> None:
        self.ties, self.k, self.group, self.cost = ties, k, list(start), graph.cost(start)
        places = k or graph.n  # without k, the empty places are the new groups that an item may found
        self.size, self.pull = [0] * places, [[0] * places for _ in start]
        for item, group in enumerate(start):
            self.size[group] += 1
            for other, weight in ties[item]:
                self.pull[other][group] += weight
        self.unsettled = set(range(graph.n))

    def move(self, item: int, new: int) -> None:
        old, pull = self.group[item], self.pull
        if old == new:
            return
        self.cost += pull[item][old] - pull[item][new]
        self.group[item] = new
        self.size[old] -= 1
        self.size[new] += 1
        for other, weight in self.ties[item]:
            row = pull[other]
            row[old] -= weight
            row[new] += weight
        self.unsettled.update([other for other, _ in self.ties[item]], (item,))

    def may_leave(self, item: int) -> bool:
        return self.k is None or self.size[self.group[item]] > 1

    def members(self, group: int) -> list[int]:
        return [item for item, own in enumerate(self.group) if own == group]

    def pull_on(self, items: Iterable[int]) -> list[int]:
        """For each group, its pull on these items together."""
        return list(map(sum, zip(*(self.pull[item] for item in items), strict=True)))

    def descend(self, dice: Dice) -> None:
        """Moves single items for as long as that lowers the cost."""
        while self.unsettled:
            waiting, self.unsettled = sorted(self.unsettled, key=lambda _: dice.random()), set()
            for item in waiting:
                row = self.pull[item]
                if (most := max(row)) > row[self.group[item]] and self.may_leave(item):
                    self.move(item, row.index(most))

    def settle(self, dice: Dice) -> None:
        """Like `descend`, but if the number of groups is free it also merges groups while that lowers the cost."""
        self.descend(dice)
        while self.k is None:
            for group in sorted(set(self.group)):
                members = self.members(group)
                pull = self.pull_on(members)
                pull[group] = 0
                if (most := max(pull)) > 0:
                    for item in members:
                        self.move(item, pull.index(most))
            if not self.unsettled:
                return
            self.descend(dice)

    def kick(self, dice: Dice) -> None:
        """A random change that single moves would not make.

        Mostly one item moves, alone, with its whole group, or with some of its friends: those that it was called "same"
        with.
        """
        item, kind = dice.randrange(len(self.group)), dice.random()
        own = self.group[item]
        friends = [other for other, weight in self.ties[item] if weight > 0]
        if kind < 0.2:
            self._drift(dice)
            return
        target = self.group[dice.choice(friends)] if friends else own
        if target == own or kind < 0.4:
            target = self._vacated(own, dice) if kind < 0.7 or self.k is None else dice.randrange(self.k)
        share = dice.choice((0, 0.5, 1))
        followers = self.members(own) if kind > 0.85 else [other for other in friends if dice.random() < share]
        for other in (item, *followers):
            if self.may_leave(other):
                self.move(other, target)
        self._refill()

    def _drift(self, dice: Dice) -> None:
        """Random moves that do not raise the cost. With few answers, many partitions cost the same."""
        for item, ties in enumerate(self.ties):
            if ties and self.may_leave(item):
                target = self.group[ties[int(dice.random() * len(ties))][0]]
                if self.pull[item][target] >= self.pull[item][self.group[item]]:
                    self.move(item, target)

    def _vacated(self, own: int, dice: Dice) -> int:
        """An empty group. With k fixed, one has to be merged into another to make room."""
        if self.k is None:
            return self.size.index(0) if 0 in self.size else own
        group = dice.randrange(self.k)
        members = self.members(group)
        pull = self.pull_on(members)
        host = max((other for other in range(self.k) if other != group), key=pull.__getitem__, default=group)
        for item in members:
            self.move(item, host)
        return group

    def _refill(self) -> None:
        """With k fixed, gives each empty group the item that is held least firmly where it is."""
        while self.k and 0 in self.size:
            free = filter(self.may_leave, range(len(self.group)))
            self.move(min(free, key=lambda item: self.pull[item][self.group[item]]), self.size.index(0))

    def restore(self, labels: list[int]) -> None:
        for item, group in enumerate(labels):
            self.move(item, group)
        self.unsettled.clear()


class LocalSearch:
    """`best` has exactly k groups if k is given, and costs `cost`. The first fit is made whatever the time limit."""

    def __init__(self, graph: AnswerGraph, k: int | None) -> None:
        self._graph, self._k, self._dice = graph, k, Dice(0)
        self._ties = [[(other, weight) for other, weight in enumerate(row) if weight] for row in graph.net]
        self._layout = self._fresh()
        self._stale = 0
        self.best, self.cost = renumbered(self._layout.group), self._layout.cost

    def improve(self, patience: int, goal: int) -> None:
        """Until `patience` kicks in a row bring no better fit, or one costs only `goal`."""
        left = patience
        while left and self.cost > goal:
            checkpoint()
            self._step()
            left -= 1
            if self._layout.cost < self.cost:
                self.best, self.cost, left = renumbered(self._layout.group), self._layout.cost, patience

    def other_than(self, known: Partition, budget: int, kicks: int) -> Partition | None:
        """A partition other than `known` that costs at most `budget`, if so many kicks come upon one."""
        for _ in range(kicks):
            checkpoint()
            self._step()
            if self._layout.cost <= budget and (found := renumbered(self._layout.group)) != known:
                return found
        return None

    def _step(self) -> None:
        layout = self._layout
        if self._stale > _KICKS_BEFORE_RESTART + len(layout.group):
            self._layout, self._stale = self._fresh(), 0
            return
        labels, cost = list(layout.group), layout.cost
        layout.kick(self._dice)
        layout.descend(self._dice)
        self._stale += 1
        if layout.cost > cost:
            layout.restore(labels)
        elif layout.cost < cost:
            layout.settle(self._dice)
            self._stale = 0

    def _fresh(self) -> _MutablePartition:
        layout = _MutablePartition(self._graph, self._ties, None, tuple(range(self._graph.n)))
        layout.settle(self._dice)
        if self._k is not None:
            layout = _MutablePartition(self._graph, self._ties, self._k, _with_groups(layout, self._k))
            layout.descend(self._dice)
        return layout


def _with_groups(layout: _MutablePartition, k: int) -> Partition:
    """Makes exactly k groups: the smallest join the k largest, or the items held least firmly start new ones."""
    kept = [group for group, _ in Counter(layout.group).most_common(k)]
    for members in sorted(groups(renumbered(layout.group)), key=len, reverse=True):
        if layout.group[members[0]] not in kept:
            host = max(kept, key=layout.pull_on(members).__getitem__)
            for item in members:
                layout.move(item, host)
    for _ in range(k - len(kept)):
        free = (item for item, group in enumerate(layout.group) if layout.size[group] > 1)
        layout.move(min(free, key=lambda item: layout.pull[item][layout.group[item]]), layout.size.index(0))
    return renumbered(layout.group)
