"""The error-free algorithm behind the coach: RS, comparing each item with the latest member of each group.

Groups are tried latest first. So an item that joins the last group tried evens out the groups, and each answer
ties down two items, where plain RS would spend them all on the same few founders.
"""

from collections.abc import Iterator
from typing import NamedTuple

from rucc_tui.engine.rucc.partition import Partition


class Stop(NamedTuple):
    """One item's turn on the way to a partition."""

    item: int
    latest: list[int]  # the latest member of each group so far, in the order they are tried
    joins: int  # the index in `latest` of the item's group, or len(latest) if it founds one


def stops(partition: Partition) -> Iterator[Stop]:
    """The algorithm's run when every answer is true of the partition."""
    latest: list[int] = []
    for item, group in enumerate(partition):
        joins = next((i for i, member in enumerate(latest) if partition[member] == group), len(latest))
        yield Stop(item, latest, joins)
        latest = [item, *latest[:joins], *latest[joins + 1 :]]
