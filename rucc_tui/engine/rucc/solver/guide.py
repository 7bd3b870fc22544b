"""Picking a family of survivors that a responder with fixed answers can keep alive for long. See `packing.py`."""

from collections import defaultdict
from functools import cached_property

from rucc_tui.engine.rucc.solver.pool import Pool, State


class Guide:
    """A fixed answer to every question: "same" to the set of questions `said_same`, and "different" to the rest.

    A question hurts a survivor if the guide's answer to it contradicts that survivor. The methods take survivors as an
    integer in the form of `Pool.tops`, and give sets of questions as integers with a byte for each question.
    """

    def __init__(self, pool: Pool, said_same: int) -> None:
        self.pool, self.said_same = pool, said_same
        answers = said_same.to_bytes(len(pool.pairs), "little")
        self._agreeing = [both[same] for both, same in zip(pool.agreeing, answers, strict=True)]
        self._rings = _by_distance(pool, self._agreeing)
        """A ring is the set of candidates that equally many questions hurt. That number is its distance."""
        by_price: dict[float, State] = defaultdict(int)
        for distance, ring in self._rings:
            for row in range(pool.lies + 1):
                by_price[distance / (row + 1)] |= ring << row * pool.size
        self._cheapest_first = [by_price[price] for price in sorted(by_price)]
        """Masks that sort survivors: those that few questions hurt, for each life that they have, come first."""

    @cached_property
    def farthest_first(self) -> list[State]:
        """Masks that sort survivors: the most lives first, and among those the ones that most questions hurt."""
        rows = reversed(range(self.pool.lies + 1))
        return [ring << row * self.pool.size for row in rows for _, ring in reversed(self._rings)]

    def pack_whole(self, free: State) -> tuple[int, int, int]:
        """Picks survivors from `free` greedily, so that no question hurts two of them.

        Returns the lives that they have in all, the set of questions that hurt one of them, and how many were picked.
        """
        size, joined, guide, agreeing = self.pool.size, self.pool.joined, self.said_same, self._agreeing
        lives = hit = members = 0
        for price in self._cheapest_first:
            while found := free & price:
                top = found.bit_length() - 1
                differs = guide ^ joined[top % size]
                lives, hit, members = lives + top // size + 1, hit | differs, members + 1
                if not differs:
                    free ^= 1 << top
                while differs:
                    bit = differs.bit_length() - 1
                    differs ^= 1 << bit
                    free &= agreeing[bit >> 3]
            if not free:
                break
        return lives, hit, members

    def pack_halves(self, free: State, rounds: int) -> tuple[int, int, int, int]:
        """Picks survivors from `free` greedily, so that no question hurts three. Each may be picked once a round.

        Returns the lives that they have in all, the set of questions that hurt at least one, the set that hurt two, and
        how many were picked.
        """
        size, joined, guide, agreeing = self.pool.size, self.pool.joined, self.said_same, self._agreeing
        lives = once = twice = members = 0
        for _ in range(rounds):
            for price in self._cheapest_first:
                found = free & price
                while found:
                    top = found.bit_length() - 1
                    differs = guide ^ joined[top % size]
                    full = once & differs
                    lives, once, twice, members = lives + top // size + 1, once | differs, twice | full, members + 1
                    while full:
                        bit = full.bit_length() - 1
                        full ^= 1 << bit
                        free &= agreeing[bit >> 3]
                    found = (found ^ 1 << top) & free
                if not free:
                    return lives, once, twice, members
        return lives, once, twice, members


def _by_distance(pool: Pool, agreeing: list[State]) -> list[tuple[int, int]]:
    """Sorts the candidates by how many questions hurt them, as (that number, the set of candidates), lowest first.

    All are counted at once: digits[i] is the set of candidates whose count has binary digit i set.
    """
    digits = [0] * len(agreeing).bit_length()
    for row in agreeing:
        carry, place = pool.everything & ~row, 0
        while carry:
            digits[place], carry = digits[place] ^ carry, digits[place] & carry
            place += 1
    rings = [(0, pool.everything)]
    for digit in reversed(digits):
        halves = [((2 * count, ring & ~digit), (2 * count + 1, ring & digit)) for count, ring in rings]
        rings = [half for both in halves for half in both if half[1]]
    return rings
