"""Partitions of the items 0 .. n-1."""

from collections.abc import Iterable, Sequence
from random import Random
from string import ascii_uppercase

Pair = tuple[int, int]
"""Two items, the smaller first."""

Partition = tuple[int, ...]
"""Each item's group. Groups are numbered in order of first use, so equal partitions are equal tuples."""


def pair(u: int, v: int) -> Pair:
    return (u, v) if u < v else (v, u)


def together(partition: Partition, question: Pair) -> bool:
    return partition[question[0]] == partition[question[1]]


def renumbered(labels: Iterable[int]) -> Partition:
    """
    >>> renumbered([7, 3, 7])
    (0, 1, 0)
    """
    numbers: dict[int, int] = {}
    return tuple([numbers.setdefault(label, len(numbers)) for label in labels])


def groups(partition: Partition) -> list[list[int]]:
    """
    >>> groups((0, 1, 0))
    [[0, 2], [1]]
    """
    members: list[list[int]] = [[] for _ in range(max(partition) + 1)]
    for item, group in enumerate(partition):
        members[group].append(item)
    return members


def lettered(partition: Partition) -> str:
    """
    >>> lettered((0, 1, 0))
    'A C | B'
    """
    return " | ".join(" ".join(ascii_uppercase[item] for item in group) for group in groups(partition))


def from_groups(members: Iterable[Iterable[int]]) -> Partition:
    label = {item: number for number, group in enumerate(members) for item in group}
    return renumbered(label[item] for item in range(len(label)))


def draw(n: int, k: int, rng: Random, sizes: Sequence[int] | None = None) -> Partition:
    """A random k-partition: with the given group sizes, or with one item to found each group and the rest at random."""
    if sizes:
        labels = [group for group, size in enumerate(sizes) for _ in range(size)]
    else:
        labels = [*range(k), *(rng.randrange(k) for _ in range(n - k))]
    rng.shuffle(labels)
    return renumbered(labels)
