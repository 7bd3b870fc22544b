"""A guide is one answer for each question. It packs survivors greedily, without ever listing them."""

from collections import defaultdict
from functools import cached_property

from rucc_tui.engine.rucc.solver.pool import Pool, State


class Guide:
    """Survivors come as tops and questions as bytes, as `packing.py` describes."""

    def __init__(self, pool: Pool, joined: int) -> None:
        self.pool, self.joined = pool, joined
        answers = joined.to_bytes(len(pool.pairs), "little")
        self._agreeing = [both[same] for both, same in zip(pool.agreeing, answers, strict=True)]
        self._rings = _by_distance(pool, self._agreeing)
        by_price: dict[float, State] = defaultdict(int)
        for distance, ring in self._rings:
            for row in range(pool.lies + 1):
                by_price[distance / (row + 1)] |= ring << row * pool.size
        self._cheapest_first = [by_price[price] for price in sorted(by_price)]
        """By the questions that a survivor takes up for each life that it brings."""

    @cached_property
    def farthest_first(self) -> list[State]:
        """The most lives first, and among those the most answers against the guide."""
        rows = reversed(range(self.pool.lies + 1))
        return [ring << row * self.pool.size for row in rows for _, ring in reversed(self._rings)]

    def pack_whole(self, free: State) -> tuple[int, int, int]:
        """A family in which no two differ from the guide on one question: its lives, those questions, and its size."""
        size, joined, guide, agreeing = self.pool.size, self.pool.joined, self.joined, self._agreeing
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
        """The same with no three on one question, and a survivor may join once a round.

        Gives its lives, the questions that hurt it at least once and twice, and its size.
        """
        size, joined, guide, agreeing = self.pool.size, self.pool.joined, self.joined, self._agreeing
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
    """The candidates with 0, 1, 2... answers against the guide. They are all counted at once, in binary."""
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
