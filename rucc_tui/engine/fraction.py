"""The volume bound when a fraction c of the answers may be wrong, so that longer plans allow more lies."""

from fractions import Fraction
from math import ceil, floor, log2

from rucc_tui.engine.errors import BoardError
from rucc_tui.engine.interrupt import checkpoint

EXACT_UP_TO = 30_000
"""Past this many questions the bound comes from an inequality: still proven, but it may be below the least q."""


def require_fraction(fraction: Fraction) -> None:
    if not 0 <= fraction < Fraction(1, 2):
        raise BoardError(f"The fraction of wrong answers must be at least 0 and below 1/2, not {fraction}.")


def volume_bound(candidates: int, fraction: Fraction) -> int:
    """The least q with candidates × Vol(q, floor(cq)) <= 2^q.

    >>> volume_bound(90, Fraction(1, 10))
    7
    """
    require_fraction(fraction)
    lies, ball, shell = 0, 1, 1  # shell is C(q, lies), the outermost layer of the ball
    for questions in range(EXACT_UP_TO + 1):
        checkpoint()
        room = questions + 2 - candidates.bit_length() - ball.bit_length()  # spares most of the long products
        if room >= 0 and candidates * ball <= 1 << questions:
            return questions
        ball = 2 * ball - shell
        shell = shell * (questions + 1) // (questions + 1 - lies)
        if floor(fraction * (questions + 1)) > lies:
            shell = shell * (questions + 1 - lies) // (lies + 1)
            lies, ball = lies + 1, ball + shell
    return max(EXACT_UP_TO + 1, _from_entropy(log2(candidates), fraction))


def volume_bound_from_log(log2_candidates: float, fraction: Fraction) -> int:
    """The same for a number of candidates that is known only to be at least 2^log2_candidates."""
    if log2_candidates > EXACT_UP_TO:
        return _from_entropy(log2_candidates, fraction)
    whole = floor(log2_candidates)
    return volume_bound(floor(2 ** (log2_candidates - whole + 40)) << whole >> 40, fraction)


def _from_entropy(log2_candidates: float, fraction: Fraction) -> int:
    """Vol(q, floor(cq)) >= 2^(qH(c)) / (q + 1)^3, and (q + 1)^3 < 2^192 for any q that could be asked."""
    c = float(fraction)
    entropy = -c * log2(c) - (1 - c) * log2(1 - c) if c else 0.0
    by_entropy = floor((log2_candidates - 192) / (1 - entropy + 1e-12))
    return max(ceil(log2_candidates), min(by_entropy, 2**63))
