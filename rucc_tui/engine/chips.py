"""The chip view of a liar game, in which only the number of survivors at each cost matters."""

from rucc_tui.engine.volume import ball, bits, least_fit

Chips = tuple[int, ...]
"""chips[i] counts the candidates that i answers contradict; there are lies + 1 rows."""


def weight(chips: Chips, questions: int) -> int:
    """Berlekamp's weight: the answer strings of this length that some survivor could still produce.

    A question's two outcomes share the weight between them, so it must not exceed 2^questions.
    """
    return sum(count * ball(questions, spare) for spare, count in enumerate(reversed(chips)) if count)


def character(chips: Chips) -> int:
    """The least q at which the weight fits in 2^q: a lower bound on the questions still needed."""
    return least_fit(lambda questions: bits(weight(chips, questions)))


def outcomes(chips: Chips, taken: Chips) -> tuple[Chips, Chips]:
    """The chips after "yes" and after "no" to a question that takes this many from each row.

    >>> outcomes((8, 0), (3, 0))
    ((3, 5), (5, 3))
    """
    left = tuple(count - take for count, take in zip(chips, taken, strict=True))
    return _kept_and_moved(taken, left), _kept_and_moved(left, taken)


def _kept_and_moved(kept: Chips, moved: Chips) -> Chips:
    return tuple(stay + drop for stay, drop in zip(kept, (0, *moved), strict=False))
