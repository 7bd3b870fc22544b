"""One-round plans for the Ulam game, which are error-correcting codes with a codeword for each number."""

from collections.abc import Sequence
from itertools import count

from rucc_tui.engine import code
from rucc_tui.engine.game import Closest
from rucc_tui.engine.ulam.ranges import Ranges, merged
from rucc_tui.engine.volume import bits


def plan(n: int, lies: int) -> list[Ranges]:
    """A greedy linear code: the binary digits of the number less one, then parity checks on them.

    At n = 16 with one lie this is the Hamming code. It is not always a shortest code.
    """
    digits = bits(n)
    checks = [0]  # checks[x]: the parity bits of x
    for _ in range(digits):
        new = next(
            parity
            for parity in count()
            if all((parity ^ old).bit_count() + x.bit_count() >= 2 * lies for x, old in enumerate(checks))
        )
        checks += [new ^ old for old in checks]
    words = [x | checks[x] << digits for x in range(n)]
    width = max(words).bit_length()
    return [merged((x, x) for x, word in enumerate(words, 1) if word >> bit & 1) for bit in range(width)]


def closest(n: int, questions: Sequence[Ranges]) -> Closest[int] | None:
    words = [0] * n
    for bit, question in enumerate(questions):
        for first, last in question:
            for number in range(first, last + 1):
                words[number - 1] |= 1 << bit
    return code.closest(range(1, n + 1), words)
