"""The volume bound when a fraction c of the answers may be wrong, so that longer plans allow more lies."""

from fractions import Fraction
from math import floor

from rucc_tui.engine.errors import BoardError
from rucc_tui.engine.interrupt import checkpoint

MOST_QUESTIONS = 50_000


def require_fraction(fraction: Fraction) -> None:
    if not 0 <= fraction < Fraction(1, 2):
        raise BoardError(f"The fraction of wrong answers must be at least 0 and below 1/2, not {fraction}.")


def volume_bound(candidates: int, fraction: Fraction) -> int | None:
    """The least q with candidates × Vol(q, floor(cq)) <= 2^q, or None if that is over `MOST_QUESTIONS`.

    >>> volume_bound(90, Fraction(1, 10))
    7
    """
    require_fraction(fraction)
    lies, ball, shell = 0, 1, 1  # shell is C(q, lies), the outermost layer of the ball
    for questions in range(MOST_QUESTIONS + 1):
        checkpoint()
        room = questions + 2 - candidates.bit_length() - ball.bit_length()  # spares most of the long products
        if room >= 0 and candidates * ball <= 1 << questions:
            return questions
        ball = 2 * ball - shell
        shell = shell * (questions + 1) // (questions + 1 - lies)
        if floor(fraction * (questions + 1)) > lies:
            shell = shell * (questions + 1 - lies) // (lies + 1)
            lies, ball = lies + 1, ball + shell
    return None
