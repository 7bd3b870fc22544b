"""Lower bounds from families of survivors that no question can hurt much.

A survivor has one life for each contradiction it takes to kill it. The responder fixes a guide, one answer for each
question, and picks a family in which few members differ from the guide on any one question. The family then loses
lives slowly. When such a bound leaves no question to spare, it also rules out every question that hurts too little.

Sets of questions are integers with one byte a question, as in `Pool.joined`. Sets of survivors are `Pool.tops`.
"""

from collections.abc import Iterable, Iterator
from functools import lru_cache, partial

from rucc_tui.engine.rucc.solver.guide import Guide
from rucc_tui.engine.rucc.solver.pool import Pool, State

Limit = tuple[int, int]
"""A lower bound, and a set that holds every question that can win within the number allowed."""

ANY_QUESTION = -1
_REMEMBERED = 8
_FAR_SHORT = 3  # questions; a family that falls short by so many is seldom saved by halves
_BITS_OF_GUIDES = 4_000_000  # a guide holds some twenty states


class Packer:
    """Chooses the guides. One that has just refuted a position often refutes its neighbours too, so it goes first."""

    def __init__(self, pool: Pool) -> None:
        self.pool = pool
        self._kept = pool.state([pool.kept] * (pool.lies + 1))
        self._recent: list[Guide] = []
        self._guide = lru_cache(_BITS_OF_GUIDES // (pool.start.bit_length() + 1_000) + 1)(partial(Guide, pool))

    def limit(self, state: State, questions: int) -> Limit:
        """Stops as soon as no question can win."""
        size = self.pool.size
        tops = self.pool.tops(state)
        kept = tops & self._kept
        leader = kept.bit_length() - 1
        best, useful = 0, ANY_QUESTION
        for guide in self._guides(kept):
            if guide is None:
                own = self._guide(self.pool.joined[leader % size])
                lower, allowed = around_leader(own, leader // size + 1, tops ^ 1 << leader, questions)
            else:
                lower, allowed = around_guide(guide, kept, questions)
            best, useful = max(best, lower), useful & allowed
            if best > questions or not useful:
                if guide is not None:
                    self._recent = [guide, *[other for other in self._recent if other is not guide]][:_REMEMBERED]
                return max(best, questions + 1), 0
        return best, useful

    def _guides(self, kept: State) -> Iterator[Guide | None]:
        """None stands for the leader. The majority of three survivors is a guide around which all three fit."""
        if kept.bit_count() < 3:
            yield None
            return
        yield from self._recent[:1]
        yield None
        yield from self._recent[1:]
        joined, size = self.pool.joined, self.pool.size
        leader = kept.bit_length() - 1
        a, others = joined[leader % size], kept ^ 1 << leader
        for classes in self._guide(a).farthest_first, (others,):
            first, second = _first_two(others, classes)
            b, c = joined[first % size], joined[second % size]
            if (majority := self._guide(a & b | a & c | b & c)) not in self._recent:
                yield majority


def _first_two(tops: State, classes: Iterable[State]) -> list[int]:
    found: list[int] = []
    for members in classes:
        members &= tops
        while members:
            found.append(top := members.bit_length() - 1)
            if len(found) == 2:
                return found
            members ^= 1 << top
    return found


def around_leader(guide: Guide, lives: int, rivals: State, questions: int) -> Limit:
    """The guide is a survivor with so many lives, so every rival must lose all of its own.

    Just before the last rival would die, the responder backs it instead, which spends the leader's spare lives one
    question at a time. Rivals count whole where no two share a question, and half where no three do.
    """
    whole, hit, _ = guide.pack_whole(rivals)
    if (whole := whole + lives - 1) > questions:
        return whole, 0
    halves, once, twice, _ = guide.pack_halves(rivals, rounds=2)
    return _combined(whole, hit, halves + 2 * (lives - 1), once, twice, questions)


def around_guide(guide: Guide, kept: State, questions: int) -> Limit:
    """The guide need not be a partition. The family holds only survivors that the responder may keep.

    If no two members share a question, each question takes one life until one life is left. If no three do, each
    takes two while four members live, and then one, since three members always have a majority.
    """
    whole, hit, members = guide.pack_whole(kept)
    if (whole := whole - 1 if members > 1 else 0) > questions:
        return whole, 0
    if whole + _FAR_SHORT <= questions:
        return whole, ANY_QUESTION
    halves, once, twice, members = guide.pack_halves(kept, rounds=1)
    return _combined(whole, hit, halves if members > 3 else 0, once, twice, questions)


def _combined(whole: int, hit: int, halves: int, once: int, twice: int, questions: int) -> Limit:
    useful = hit if whole == questions else ANY_QUESTION
    if halves >= 2 * questions - 1:
        useful &= twice if halves == 2 * questions else once
    return max(whole, (halves + 1) // 2), useful
