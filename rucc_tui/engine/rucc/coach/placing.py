"""The coach's first job: find the items that no answer has placed yet."""

from collections.abc import Iterator
from typing import NamedTuple

from rucc_tui.engine.rucc.coach import route
from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.partition import Pair, Partition, groups
from rucc_tui.engine.rucc.position import RuccPosition


class Blocks(NamedTuple):
    """The answers that one partition believes. A block is a chain of "same" answers, named by its first item."""

    of: list[int]
    refused: list[set[int]]  # for each block, those said to be apart from it


def blocks(graph: AnswerGraph, believer: Partition) -> Blocks:
    block = list(range(graph.n))
    for u, v, same, different in graph.edges:
        if same > different and believer[u] == believer[v] and block[u] != block[v]:
            kept, dropped = sorted((block[u], block[v]))
            block = [kept if name == dropped else name for name in block]
    refused: list[set[int]] = [set() for _ in block]
    for u, v, same, different in graph.edges:
        if different > same and believer[u] != believer[v]:
            refused[block[u]].add(block[v])
            refused[block[v]].add(block[u])
    return Blocks(block, refused)


def open_comparisons(position: RuccPosition, leader: Partition) -> Iterator[Pair]:
    """The comparisons still to be made on the leader's route, and with k hidden those that confirm a new group.

    After a lie the leader is one guess among many, and its route can differ all along from the one that was asked.
    So an item that has had its share of questions then counts as placed.
    """
    block, refused = blocks(position.graph, leader)
    members = groups(leader)
    has_lied = position.graph.cost(leader) > position.graph.floor
    for stop in route.stops(leader):
        had_share = sum(map(bool, position.graph.net[stop.item])) >= len(members)
        if block[stop.item] != stop.item or (has_lied and had_share and position.k):
            continue
        ruled_out = {leader[other] for other in refused[stop.item] if other < stop.item}
        possible = [member for member in stop.latest if leader[member] not in ruled_out]
        for member in possible[:-1] if len(stop.latest) == position.k else possible:
            yield member, stop.item
        if position.k is None and stop.joins == len(stop.latest):
            yield from _unconfirmed(position, [group[0] for group in members[: stop.joins]], stop.item)


def _unconfirmed(position: RuccPosition, founders: list[int], item: int) -> list[Pair]:
    """With k hidden, one lie can found a group that every later item is then compared with in vain."""
    net, spare = position.graph.net[item], position.lies - position.graph.floor
    return [(founder, item) for founder in sorted(founders, key=lambda v: -net[v]) if -net[founder] <= spare]
