"""An upper bound that needs no search: finish the game by RS, with a vote on every pair."""

from collections.abc import Mapping
from itertools import combinations

from rucc_tui.engine.rucc.partition import Pair
from rucc_tui.engine.rucc.position import RuccPosition

Plan = tuple[int, Pair | None]
"""How many questions are enough, and the first of them. The question is None if none is needed."""


def by_answers(position: RuccPosition, kept_k: int | None) -> Plan:
    """A vote ends when one side has more answers than there are lies left, counting the answers given so far.

    Every answer beyond the votes' shortfall is then matched by a lie, old or new.
    """
    spare, net = position.lies - position.graph.floor, position.graph.net
    known = {(u, v): net[u][v] > 0 for u, v, same, different in position.graph.edges if abs(same - different) > spare}
    shortfall = {(u, v): spare + 1 - abs(net[u][v]) for u, v in combinations(range(position.n), 2)}
    return _finish(position, kept_k, known, shortfall, spare + 1, spare)


def by_slack(position: RuccPosition, kept_k: int | None, known: Mapping[Pair, bool], best: int, second: int) -> Plan:
    """For a leader that can absorb `best` more lies and other survivors that can absorb at most `second`.

    Votes of second + 1 leave only their result and perhaps the leader. If both live, the leader has lost a vote and
    the result has paid for every outvoted answer, so with their duel there are at most `best` extra questions.
    With k hidden a lost vote could make RS found too many groups, so the votes must outlast the leader too.
    """
    vote = 1 + (best if position.k is None and kept_k is not None else second)
    return _finish(position, kept_k, known, dict.fromkeys(combinations(range(position.n), 2), vote), vote, best)


def _finish(
    position: RuccPosition,
    kept_k: int | None,
    known: Mapping[Pair, bool],
    shortfall: Mapping[Pair, int],
    vote: int,
    extra: int,
) -> Plan:
    """RS on the blocks of items known to be together, starting from founders that are known to be apart."""
    blocks, cheapest = _contracted(position.n, known, shortfall)
    founders: list[int] = []
    for block in sorted(blocks, key=lambda a: -sum([cheapest[a, b][0] == 0 for b in blocks if b != a])):
        if all(cheapest[block, founder][0] == 0 for founder in founders):
            founders.append(block)
    most_asked = position.k - 1 if position.k else kept_k or position.n
    total, first = 0, None
    for before, block in enumerate([block for block in blocks if block not in founders], len(founders)):
        votes = sorted([cheapest[block, founder] for founder in founders])[:most_asked]
        total += sum([cost for cost, _ in votes]) + vote * (min(before, most_asked) - len(votes))
        first = first or next((pair for cost, pair in votes if cost), None)
    return (total + extra, first) if first else (0, None)


def _contracted(
    n: int, known: Mapping[Pair, bool], shortfall: Mapping[Pair, int]
) -> tuple[list[int], dict[Pair, tuple[int, Pair]]]:
    """The blocks, and between each two of them the cheapest vote: its cost and its pair."""
    block = list(range(n))
    for (u, v), same in known.items():
        if same and block[u] != block[v]:
            old, new = block[v], block[u]
            block = [new if label == old else label for label in block]
    cheapest: dict[Pair, tuple[int, Pair]] = {}
    for (u, v), cost in shortfall.items():
        a, b, offer = block[u], block[v], (0 if (u, v) in known else cost, (u, v))
        cheapest[a, b] = cheapest[b, a] = min(cheapest.get((a, b), offer), offer)
    return sorted(set(block)), cheapest
