"""The story so far: the groups that all the cheapest survivors agree on, and how firmly each item is held in them."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic

from rucc_tui.engine.game import Position, Q
from rucc_tui.engine.rucc.knowledge import Knowledge
from rucc_tui.engine.rucc.partition import Partition, renumbered

Block = tuple[int, ...]


@dataclass(frozen=True)
class Arrangement:
    knowledge: Knowledge
    k: int | None
    places: tuple[Block, ...]  # each is together, and apart from the others
    loose: tuple[Block, ...]  # each is together, but has no one place yet
    needed: int  # the hold at which an item cannot move alone: one more than the lies that may be left
    hold: dict[int, int]  # a lower bound on the further lies that moving this item alone would take, up to `needed`
    holders: dict[int, tuple[int, ...]]  # the numbers of the answers that stand against such a move

    @property
    def order(self) -> list[int]:
        return [item for block in (*self.places, *self.loose) for item in block]

    def open_to(self, item: int, within: int) -> list[int]:
        """The other places, with each of whose members some survivor of at most this cost puts the item."""

        def may_join(other: int) -> bool:
            cost = self.knowledge.cost(item, other, same=True)
            return cost is not None and cost <= within

        return [number for number, place in enumerate(self.places) if item not in place and all(map(may_join, place))]


def boxed(groups: Sequence[Sequence[int]], last_box: Mapping[int, int], boxes: int) -> tuple[Block, ...]:
    """Deals groups into this many boxes, so that as many items as possible stay in the box where they were last seen.

    >>> boxed([(0, 1), (2,)], {1: 2}, 3)
    ((2,), (), (0, 1))
    """
    votes = Counter((i, last_box[item]) for i, group in enumerate(groups) for item in group if item in last_box)
    box_of: dict[int, int] = {}
    for (i, box), _ in votes.most_common():
        if i not in box_of and box not in box_of.values() and box < boxes:
            box_of[i] = box
    free = (box for box in range(boxes) if box not in box_of.values())
    filled = {box_of[i] if i in box_of else next(free): tuple(group) for i, group in enumerate(groups)}
    return tuple(filled.get(box, ()) for box in range(boxes))


class Arranger(Generic[Q]):
    """`deciders` gives the items whose places decide a question."""

    def __init__(
        self, position: Position[Q, Partition], n: int, known: Knowledge, deciders: Callable[[Q], Collection[int]]
    ) -> None:
        self._position, self._n, self._known = position, n, known
        self._deciders = [set(deciders(question)) for question, _ in position.answers]

    def arranged(self, k: int | None, earlier: Arrangement | None = None) -> Arrangement:
        """`earlier` is that of the position one answer before. Its places are kept, unless a lie has been caught."""
        blocks, kept = self._blocks(), []
        if earlier and earlier.knowledge.least == self._known.least:
            kept = [block for block in blocks if any(item in earlier.hold for item in block)]
        places = sorted(self._places(blocks, kept), key=blocks.index)
        needed = self._position.lies + 1 - self._known.least
        hold, holders = {}, {}
        for item, lies, against in self._holds(places, k):
            hold[item], holders[item] = min(lies - self._known.least, needed), against
        loose = sorted(block for block in blocks if block not in places)
        return Arrangement(self._known, k, tuple(places), tuple(loose), needed, hold, holders)

    def _blocks(self) -> list[Block]:
        """In the order in which they were first asked about, so that a place keeps its spot on the screen."""
        blocks: list[list[int]] = []
        for item in dict.fromkeys([*(item for named in self._deciders for item in sorted(named)), *range(self._n)]):
            if block := next((block for block in blocks if self._known.likely(block[0], item)), None):
                block.append(item)
            else:
                blocks.append([item])
        return [tuple(sorted(block)) for block in blocks]

    def _places(self, blocks: Sequence[Block], kept: list[Block]) -> list[Block]:
        """Many blocks that are all apart, among them those `kept`. No further block can be added to them."""
        apart = {one: {two for two in blocks if self._known.likely(one[0], two[0]) is False} for one in blocks}
        promising = sorted(blocks, key=lambda block: (-len(apart[block]), -len(block)))

        def grown(start: list[Block]) -> list[Block]:
            chosen = list(start)
            for block in promising:
                if apart[block].issuperset(chosen):
                    chosen.append(block)
            return chosen

        starts = [kept] if kept else [[block] for block in blocks]
        places = max(map(grown, starts), key=lambda chosen: (len(chosen), sum(map(len, chosen))))
        says_nothing = sum(map(len, places)) == 1 < self._n
        return [] if says_nothing else places

    def _holds(self, places: Sequence[Block], k: int | None) -> Iterator[tuple[int, int, tuple[int, ...]]]:
        """Each placed item, the lies that its easiest move takes at least, and the answers against any of its moves."""
        label = {item: number for number, place in enumerate(places) for item in place}
        decided = [number for number, items in enumerate(self._deciders, 1) if items <= label.keys()]
        false = self._contradicted(label, decided)
        for item, own in label.items():
            company = [other for other in places[own] if other != item]
            elsewhere = [number for number in range(len(places)) if number != own]
            if company and len(places) != k:
                elsewhere.append(len(places))
            bearing = [number for number in decided if item in self._deciders[number - 1]]
            easiest, against = self._position.lies + 1, set()
            for there in elsewhere:
                broken = self._contradicted(label | {item: there}, bearing)
                against |= broken - false
                # Answers about loose items were left out, so both figures are lower bounds.
                joined = places[there] if there < len(places) else ()
                easiest = min(
                    easiest, max(len(broken | false.difference(bearing)), self._by_pairs(item, company, joined))
                )
            yield item, easiest, tuple(sorted(against))

    def _contradicted(self, label: dict[int, int], numbers: Sequence[int]) -> set[int]:
        grouping, answers = renumbered(label.get(item, -1) for item in range(self._n)), self._position.answers
        return {i for i in numbers if self._position.truth(grouping, answers[i - 1][0]) != answers[i - 1][1]}

    def _by_pairs(self, item: int, left: Sequence[int], joined: Sequence[int]) -> int:
        costs = [self._known.cost(item, other, other in joined) for other in (*left, *joined)]
        return max(self._position.lies + 1 if cost is None else cost for cost in costs)
