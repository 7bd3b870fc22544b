"""Sets of numbers as ranges, so that 2^40 candidates take no room."""

from collections.abc import Iterable

Ranges = tuple[tuple[int, int], ...]
"""Inclusive (first, last) pairs, in order, that neither overlap nor touch. A question asks "is it one of these?"."""


def merged(ranges: Iterable[tuple[int, int]]) -> Ranges:
    """
    >>> merged([(7, 9), (1, 3), (4, 4)])
    ((1, 4), (7, 9))
    """
    result: list[tuple[int, int]] = []
    for first, last in sorted(ranges):
        if result and first <= result[-1][1] + 1:
            result[-1] = (result[-1][0], max(last, result[-1][1]))
        else:
            result.append((first, last))
    return tuple(result)


def contains(ranges: Ranges, number: int) -> bool:
    return any(first <= number <= last for first, last in ranges)


def size(ranges: Ranges) -> int:
    return sum(last - first + 1 for first, last in ranges)


def lowest(ranges: Ranges, count: int) -> Ranges:
    """The `count` smallest numbers."""
    taken = []
    for first, last in ranges:
        if count <= 0:
            break
        taken.append((first, min(last, first + count - 1)))
        count -= last - first + 1
    return tuple(taken)
