"""Upper bounds that need no search: finish the game by RS, with a vote on every pair."""

from collections.abc import Callable, Iterable
from itertools import combinations

from rucc_tui.engine.rucc.partition import Pair
from rucc_tui.engine.rucc.position import RuccPosition

Finish = tuple[int, Pair | None]
"""How many questions are enough, and the first of them. The question is None if none is needed."""


def by_answers(position: RuccPosition, kept_k: int | None) -> Finish:
    """A vote ends when one side has more answers than there are lies left, counting the answers given so far.

    Every question beyond the votes' shortfall is then matched by a lie, old or new.
    """
    spare = position.lies - position.graph.floor
    return _finish(position, kept_k, lambda weight: spare + 1 - weight, spare)


def by_slack(position: RuccPosition, kept_k: int | None, best: int, second: int) -> Finish:
    """For a leader that can absorb `best` more lies and other survivors that can absorb at most `second`.

    Fresh votes of second + 1 leave only their result and perhaps the leader. If both live, the leader has lost a vote
    and the result has paid for every outvoted answer, so with their duel there are at most `best` extra questions.
    With k hidden a lost vote could make RS found too many groups, so the votes must outlast the leader too.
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
    """RS on the blocks of items known to be together, starting from founders that are known to be apart.

    `shortfall` gives the length of a vote from the size of the pair's net answer. With k known, each block skips the
    founder whose vote is longest.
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
