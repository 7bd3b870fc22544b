"""A one-round plan as an error-correcting code: each candidate's true answers are its codeword."""

from collections.abc import Sequence

from rucc_tui.engine.game import C, Closest
from rucc_tui.engine.interrupt import checkpoint


def nearest(word: int, others: Sequence[int]) -> tuple[int, int]:
    """The least Hamming distance from the word to one of the others, and that one's index."""
    distances = list(map(int.bit_count, map(word.__xor__, others)))
    least = min(distances)
    return least, distances.index(least)


def closest(candidates: Sequence[C], words: Sequence[int]) -> Closest[C] | None:
    """None if there are not two candidates.

    >>> closest("abc", [0b000, 0b111, 0b110])
    Closest(distance=1, first='b', second='c')
    """
    best: Closest[C] | None = None
    for i in range(1, len(words)):
        checkpoint()
        distance, j = nearest(words[i], words[:i])
        if best is None or distance < best.distance:
            best = Closest(distance, candidates[j], candidates[i])
            if not distance:
                break
    return best
