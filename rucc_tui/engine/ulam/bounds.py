"""Closed-form bounds for the Ulam game on the numbers 1 .. n."""

from itertools import count

from rucc_tui.engine.volume import bits, volume_bound


def pelc(n: int) -> int:
    """The exact value with one lie and subset questions."""
    return next(q for q in count() if n * (q + 1) + (q - 1) * (n % 2) <= 1 << q)


def lower(n: int, lies: int) -> int:
    """The best of the volume bound, Pelc's formula and Berlekamp's translation bound.

    It holds for comparison questions too, since each of them is a subset question.
    """
    if n <= 2:
        return (n - 1) * (2 * lies + 1)
    best = bits(n)
    for allowed in range(1, lies + 1):
        if allowed == 1:
            best = pelc(n)
        else:
            best += 3
            # For large l, three more questions a lie outgrow the volume bound, which is then not worth its time.
            if allowed <= 4 * bits(n) + 20:
                best = max(best, volume_bound(n, allowed))
    return best


def repeat_and_vote(n: int, lies: int) -> int:
    """The worst case of binary search with each question repeated until lies + 1 answers agree."""
    return (lies + 1) * bits(n) + lies if n > 1 else 0
