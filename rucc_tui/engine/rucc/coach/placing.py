"""The coach's first job: give every item a group by one pass of RS, before going back to check any answer.

An item is compared with the latest member of each group, starting with the group that grew last. So the questions
spread over all the items, where plain RS would spend one end of each on the same few founders.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.partition import Pair, Partition
from rucc_tui.engine.rucc.position import RuccPosition


class Blocks(NamedTuple):
    """A block is the items that a chain of "same" answers joins. It is named by its first item."""

    of: list[int]  # each item's block
    refused: list[set[int]]  # for each block, those said to be apart from it


def chained(n: int, links: Iterable[Pair]) -> list[int]:
    """For each of n items, the first item that the links join it to.

    >>> chained(4, [(1, 3), (2, 3)])
    [0, 1, 1, 1]
    """
    block = list(range(n))
    for u, v in links:
        kept, dropped = sorted((block[u], block[v]))
        block = [kept if name == dropped else name for name in block]
    return block


def blocks(graph: AnswerGraph, partition: Partition) -> Blocks:
    """By those answers alone that are true of this partition."""
    links = [(u, v) for u, v, same, different in graph.edges if same > different and partition[u] == partition[v]]
    block = chained(graph.n, links)
    refused: list[set[int]] = [set() for _ in block]
    for u, v, same, different in graph.edges:
        if different > same and partition[u] != partition[v]:
            refused[block[u]].add(block[v])
            refused[block[v]].add(block[u])
    return Blocks(block, refused)


def next_comparison(position: RuccPosition, leader: Partition) -> Pair | None:
    """The first question of the pass that is still unasked, if the leader is the truth. None if the pass is over.

    After a lie the leader is one guess among many, and its pass can differ all along from the one that was asked.
    So an item then counts as placed once it has been compared with as many others as there are groups.
    """
    block, refused = blocks(position.graph, leader)
    has_lied = position.graph.cost(leader) > position.graph.floor
    for item, latest in _latest_members(leader):
        compared_with = sum(map(bool, position.graph.net[item]))
        if block[item] != item or (has_lied and compared_with > max(leader)):
            continue
        ruled_out = {leader[other] for other in refused[item] if other < item}
        possible = [member for member in latest if leader[member] not in ruled_out]
        if len(latest) == position.k:
            possible = possible[:-1]  # the last group takes no question
        if possible:
            return possible[0], item
    return None


def _latest_members(partition: Partition) -> Iterator[tuple[int, list[int]]]:
    """Each item, with the latest member of each group among the items before it. The very latest comes first."""
    latest: list[int] = []
    for item, group in enumerate(partition):
        yield item, latest
        latest = [item, *(member for member in latest if partition[member] != group)]


def is_plain_rs(position: RuccPosition) -> bool:
    """Whether nobody may lie, and no question so far has gone beyond the item that is being placed."""
    if position.lies or (leader := position.verdict().leader) is None:
        return False
    following = next_comparison(position, leader)
    return following is not None and all(item <= following[1] for (_, item), _ in position.answers)
