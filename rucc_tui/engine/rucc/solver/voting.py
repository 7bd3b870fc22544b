"""Upper bounds that need no search: finish the game by RS, and settle each comparison by a vote.

A vote repeats one question until one answer has been given too often to be a lie. `kept_k` is the true number of
groups, or None if the responder may choose it.
"""

from collections.abc import Callable, Iterable
from itertools import combinations

from rucc_tui.engine.rucc.partition import Pair
from rucc_tui.engine.rucc.position import RuccPosition

Finish = tuple[int, Pair | None]
"""How many questions are enough, and the first of them. The question is None if none is needed."""


def by_answers(position: RuccPosition, kept_k: int | None) -> Finish:
    """The bound when the answers so far count towards the votes.

    A vote ends when one answer has been given more often than there are lies left. So it takes what its leading answer
    still lacks, plus one question for each lie, old or new.
    """
    spare = position.lies - position.graph.floor
    return _finish(position, kept_k, lambda weight: spare + 1 - weight, spare)


def by_slack(position: RuccPosition, kept_k: int | None, best: int, second: int) -> Finish:
    """The bound when one survivor can absorb `best` more lies, and every other at most `second`.

    New votes that each end at second + 1 kill every survivor but the one that they describe and perhaps that first one.
    If both live, the first has lost a vote, and the other has lost a life for every outvoted answer. So the outvoted
    answers, and the questions that then decide between the two, are at most `best` in all.

    With k hidden a wrong vote could make RS start too many groups, so there each vote ends at best + 1.
    """
    vote = 1 + (best if position.k is None and kept_k is not None else second)
    return _finish(position, kept_k, lambda _: vote, best)


def blocks_of(n: int, joined: Iterable[Pair]) -> list[int]:
    """For each item, a label shared by exactly the items that these pairs connect it to."""
    block = list(range(n))
    for u, v in joined:
        if (new := block[u]) != (old := block[v]):
            block = [new if label == old else label for label in block]
    return block


def _finish(position: RuccPosition, kept_k: int | None, shortfall: Callable[[int], int], extra: int) -> Finish:
    """Counts the questions of RS on blocks of items known to be together, plus `extra` for lies.

    It starts from blocks known to be apart, as the first members of their groups. `shortfall` gives a vote's length
    from how far one answer to that pair is ahead already. With k known each block can skip one group, and skips the
    longest vote.
    """
    blocks, cheapest = _cheapest_votes(position, shortfall)
    founders: list[int] = []
    for block in sorted(blocks, key=lambda a: -sum([cheapest[a, b][0] == 0 for b in blocks if b != a])):
        if all(cheapest[block, founder][0] == 0 for founder in founders):
            founders.append(block)
    most_asked = position.k - 1 if position.k else kept_k or position.n
    total, first = 0, None
    for before, block in enumerate([block for block in blocks if block not in founders], len(founders)):
        votes = sorted([cheapest[block, founder] for founder in founders])[:most_asked]
        total += sum([length for length, _ in votes]) + shortfall(0) * (min(before, most_asked) - len(votes))
        first = first or next((pair for length, pair in votes if length), None)
    return (total + extra, first) if first else (0, None)


def _cheapest_votes(
    position: RuccPosition, shortfall: Callable[[int], int]
) -> tuple[list[int], dict[Pair, tuple[int, Pair]]]:
    """The blocks, and between each two of them the shortest vote: its length and its pair."""
    net, spare = position.graph.net, position.lies - position.graph.floor
    pairs = list(combinations(range(position.n), 2))
    block = blocks_of(position.n, [(u, v) for u, v in pairs if net[u][v] > spare])
    cheapest: dict[Pair, tuple[int, Pair]] = {}
    for u, v in pairs:
        a, b, weight = block[u], block[v], abs(net[u][v])
        offer = (0 if weight > spare else shortfall(weight), (u, v))
        cheapest[a, b] = cheapest[b, a] = min(cheapest.get((a, b), offer), offer)
    return sorted(set(block)), cheapest
