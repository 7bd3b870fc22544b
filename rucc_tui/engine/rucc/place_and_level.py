"""Place and level: place every item without going back, then look for lies where they are cheapest to hide.

A block is some items that surely share a group, and is named by its first item. The weight of two blocks is how often
one has refused the other. docs/studying/upper-bounds.md proves that the method is correct, and that it keeps to
`bounds.place_and_level`.
"""

from collections.abc import Iterator
from itertools import combinations, count

from rucc_tui.engine.rucc.partition import Pair, Partition, from_groups, pair, renumbered
from rucc_tui.engine.rucc.questioners import confirmed
from rucc_tui.engine.script import Script, step


class _WeighedBlocks:
    def __init__(self) -> None:
        self.members: dict[int, list[int]] = {}
        self._numbers: dict[int, int] = {}  # in order of founding, so that the weights fit in a triangle of lists
        self._weights: list[list[int]] = []

    def found(self, item: int) -> None:
        self.members[item], self._numbers[item] = [item], len(self._weights)
        self._weights.append([0] * len(self._weights))

    def weight(self, first: int, second: int) -> int:
        earlier, later = pair(self._numbers[first], self._numbers[second])
        return self._weights[later][earlier]

    def add_weight(self, first: int, second: int, refusals: int) -> None:
        earlier, later = pair(self._numbers[first], self._numbers[second])
        self._weights[later][earlier] += refusals

    def merge(self, first: int, second: int) -> None:
        self.members[first] += self.members.pop(second)
        for other in self.members.keys() - {first}:
            self.add_weight(first, other, self.weight(second, other))

    def lightest_pairs(self) -> Iterator[tuple[Pair, int]]:
        """A lightest pair and its weight, again and again. The caller must refuse or merge each before the next."""
        for weight in count(1):
            if len(self.members) == 1:
                return
            for first, second in combinations(list(self.members), 2):
                if first in self.members and second in self.members and self.weight(first, second) == weight:
                    yield (first, second), weight


def place_and_level(n: int, k: int | None, lies: int) -> Script[Pair, Partition]:
    """k is None when it is hidden."""
    if k in (1, n):
        return renumbered(item % k for item in range(n))
    blocks = yield from _place(n, lies)
    yield from _level(blocks, k, lies)
    return from_groups(blocks.members.values())


def _place(n: int, lies: int) -> Script[Pair, _WeighedBlocks]:
    blocks = _WeighedBlocks()
    latest_first: list[int] = []
    for item in range(n):
        step("take", item)
        refusers: list[int] = []
        for block in latest_first:
            if (yield from confirmed((block, item), lies + 1)):
                home = latest_first.pop(len(refusers))
                blocks.members[home].append(item)
                step("grow", item, home)
                break
            refusers.append(block)
            step("refuse", block, item)
        else:
            home = item
            blocks.found(item)
            step("block", item)
        latest_first.insert(0, home)
        for block in refusers:
            blocks.add_weight(home, block, 1)
    return blocks


def _level(blocks: _WeighedBlocks, k: int | None, lies: int) -> Script[Pair, None]:
    placed = len(blocks.members)
    for two, weight in blocks.lightest_pairs():
        merges = placed - len(blocks.members)
        # Each merge has uncovered a lie, and one more would uncover `weight` others.
        if len(blocks.members) == k or merges + weight > lies:
            return
        step("level", *two, weight)
        # With k known some merges are sure to come. The lies that they hide cannot also be told in this test.
        hidden_lies = 0 if k is None else placed - k - 1 + weight
        if (yield from confirmed(two, lies + 1 - hidden_lies)):
            blocks.merge(*two)
            step("merge", *two)
        else:
            blocks.add_weight(*two, 1)
            step("refuse", *two)
