"""The shapes that answers about pairs make: chains of "same", loops, and blocks that are all apart."""

from collections.abc import Collection, Iterable, Sequence
from itertools import combinations

from rucc_tui.engine.rucc.partition import Pair
from rucc_tui.play.games.arrangement import Block


def blocks_of(items: Iterable[int], joined: Iterable[Pair]) -> list[Block]:
    """The items, in the blocks that these pairs tie together.

    >>> blocks_of(range(4), [(0, 3), (2, 3)])
    [(0, 2, 3), (1,)]
    """
    block_of = {item: {item} for item in items}
    for u, v in joined:
        merged = block_of[u] | block_of[v]
        block_of.update(dict.fromkeys(merged, merged))
    return sorted({tuple(sorted(block)) for block in block_of.values()})


def around_loop(pairs: Sequence[Pair]) -> list[int] | None:
    """If the pairs form exactly one loop, its members in order. Two copies of one pair are a loop too.

    >>> around_loop([(0, 2), (1, 3), (0, 3), (1, 2)]), around_loop([(0, 1), (1, 2)])
    ([0, 2, 1, 3], None)
    """
    if len(pairs) < 2:
        return None
    unused, order = sorted(pairs), [min(map(min, pairs))]
    while unused:
        step = next((two for two in unused if order[-1] in two), None)
        if step is None:
            return None
        unused.remove(step)
        order.append(step[0] if step[1] == order[-1] else step[1])
    comes_back = order.pop() == order[0]
    return order if comes_back and len(set(order)) == len(order) else None


def all_apart(answers: Collection[tuple[Pair, bool]]) -> list[Block] | None:
    """The blocks that "same" makes, if "different" parts every two of them."""
    blocks = blocks_of({item for two, _ in answers for item in two}, [two for two, same in answers if same])
    number = {item: i for i, block in enumerate(blocks) for item in block}
    parted = {frozenset(map(number.get, two)) for two, same in answers if not same}
    return blocks if parted == set(map(frozenset, combinations(range(len(blocks)), 2))) else None
