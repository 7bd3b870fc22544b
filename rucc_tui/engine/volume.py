"""The volume bound: each candidate needs its own ball of answer strings."""

from collections.abc import Callable


def ball(questions: int, lies: int) -> int:
    """Vol(q, l): the ways to lie at most `lies` times in `questions` answers.

    >>> ball(7, 1)
    8
    """
    total = ways = 1
    for told in range(min(lies, questions)):
        ways = ways * (questions - told) // (told + 1)
        total += ways
    return total


def bits(count: int) -> int:
    """The least q with count <= 2^q."""
    return max(count - 1, 0).bit_length()


def least_fit(bits_needed: Callable[[int], int]) -> int:
    """The least q with bits_needed(q) <= q. The function must not fall as q grows, so no jump can overshoot."""
    questions = 0
    while (needed := bits_needed(questions)) > questions:
        questions = needed
    return questions


def volume_bound(candidates: int, lies: int) -> int:
    """The least q with candidates × Vol(q, lies) <= 2^q.

    >>> volume_bound(1_000_000, 1)
    25
    """
    return least_fit(lambda questions: bits(candidates * ball(questions, lies)))
