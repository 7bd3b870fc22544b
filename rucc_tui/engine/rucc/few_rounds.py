"""A strategy for a limited number of rounds: parallel RS, then every open pair in the last round.

Among few survivors it looks ahead instead, wherever that is proven to keep within the same worst case.
"""

from itertools import combinations
from math import comb

from rucc_tui.engine.rucc import bounds, one_round
from rucc_tui.engine.rucc.lookahead import Lookahead
from rucc_tui.engine.rucc.partition import Pair
from rucc_tui.engine.rucc.position import RuccPosition


def worst_case(n: int, k: int, lies: int, hidden: bool, rounds: int) -> int:
    """The most questions that `batch` asks from the start of a game."""
    if bounds.nothing_to_find(n, k, hidden) or asks_at_once(n, None if hidden else k, lies, rounds):
        return bounds.one_round(n, k, lies, hidden)
    return _staged(n, k, lies, hidden, rounds)


def _staged(n: int, k: int, lies: int, hidden: bool, rounds: int) -> int:
    # With k hidden, nobody can count on the last round finding the last group.
    if rounds > k or (not hidden and rounds >= k - 1):
        return (2 * lies + 1) * bounds.error_free(n, k, hidden)
    return (2 * lies + 1) * (sum(n - found for found in range(1, rounds)) + comb(n - rounds + 1, 2))


def asks_at_once(n: int, k: int | None, lies: int, rounds: int) -> bool:
    return rounds == 1 or (k is not None and bounds.one_round(n, k, lies) < _staged(n, k, lies, False, rounds))


def batch(position: RuccPosition, rounds: int, used: int) -> list[Pair]:
    """The next round. If it is the last, it settles the game whatever the answers."""
    n, k, lies, left = position.n, position.k, position.lies, rounds - used
    if not position.answers and asks_at_once(n, k, lies, left):
        usual = one_round.smallest_plan(n, k, lies)
    else:
        usual = _parallel_rs(position, left)
    ahead = Lookahead.of(position) if rounds > 1 else None
    if ahead is None:
        return usual
    if left > 1 and lies and k is not None:
        opening, most = ahead.opening_round()
        if len(position.answers) + most <= worst_case(n, k, lies, False, rounds):
            return opening
    return min(ahead.last_round(), usual, key=len)


def _parallel_rs(position: RuccPosition, rounds_left: int) -> list[Pair]:
    n, k = position.n, position.k
    leader = position.verdict().leader
    assert leader is not None
    unplaced, found = list(range(n)), 0
    while unplaced:
        founder, *others = unplaced
        if star := _settling(position, [(founder, item) for item in others]):
            enough = rounds_left > 1 or (k is not None and found >= k - 2)
            return star if enough else star + _settling(position, list(combinations(others, 2)))
        unplaced = [item for item in others if leader[item] != leader[founder]]
        found += 1
    return []


def _settling(position: RuccPosition, pairs: list[Pair]) -> list[Pair]:
    """Each pair that is still open, often enough that only one of its two answers can survive."""
    questions = []
    for question in pairs:
        sides = [position.cheapest(question, same) for same in (True, False)]
        spare = [position.lies - position.graph.cost(side) for side in sides if side is not None]
        if len(spare) == 2:
            questions += [question] * (sum(spare) + 1)
    return questions
