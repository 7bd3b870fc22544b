"""The coach's first job: find the items that no answer has placed yet."""

from collections.abc import Iterator

from rucc_tui.engine.rucc.coach import route
from rucc_tui.engine.rucc.partition import Pair, Partition, groups
from rucc_tui.engine.rucc.position import RuccPosition


def blocks(position: RuccPosition, leader: Partition) -> list[int]:
    """For each item, the first item tied to it by a chain of "same" answers that the leader believes."""
    first = list(range(position.n))
    for u, v, same, different in position.graph.edges:
        if same > different and leader[u] == leader[v] and first[u] != first[v]:
            kept, dropped = sorted((first[u], first[v]))
            first = [kept if label == dropped else label for label in first]
    return first


def open_comparisons(position: RuccPosition, leader: Partition) -> Iterator[Pair]:
    """The comparisons on the leader's route that the answers it believes do not already decide."""
    block = blocks(position, leader)
    refused: list[set[int]] = [set() for _ in leader]  # for each block, the blocks said to be apart from it
    for u, v, same, different in position.graph.edges:
        if different > same:
            refused[block[u]].add(block[v])
            refused[block[v]].add(block[u])
    members = groups(leader)
    for stop in route.stops(leader, position.k):
        if block[stop.item] != stop.item:
            continue
        ruled_out = {leader[other] for other in refused[stop.item] if other < stop.item} - {leader[stop.item]}
        possible = [member for member in stop.latest if leader[member] not in ruled_out]
        for member in possible[:-1] if len(stop.latest) == position.k else possible:
            yield member, stop.item
        if position.k is None and stop.joins == len(stop.latest):
            yield from _unconfirmed(position, [group[0] for group in members[: stop.joins]], stop.item)


def _unconfirmed(position: RuccPosition, founders: list[int], item: int) -> list[Pair]:
    """With k hidden, one lie can found a group that every later item is then compared with in vain."""
    net, spare = position.graph.net[item], position.lies - position.graph.floor
    return [(founder, item) for founder in sorted(founders, key=lambda v: -net[v]) if -net[founder] <= spare]
