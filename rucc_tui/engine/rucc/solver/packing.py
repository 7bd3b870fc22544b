"""Lower bounds from a family of survivors that the responder can keep alive for long.

A survivor has one life for each contradiction that it takes to kill it. The responder fixes one answer to every
question, which is called a guide. Then it picks, or packs, a family of survivors so that no answer of the guide
contradicts more than one of them. Each question now takes at most one life from the family, so the game lasts about as
long as the family has lives. If an answer may contradict two, each life counts half.

When such a bound equals the number of questions allowed, the questioner cannot afford a question that takes fewer
lives. So the bound also tells the search which questions are worth trying.

Sets of questions are integers with a byte for each question. Sets of survivors are in the form of `Pool.tops`.
"""

from collections.abc import Iterable, Iterator
from functools import lru_cache, partial

from rucc_tui.engine.rucc.solver.guide import Guide
from rucc_tui.engine.rucc.solver.pool import Pool, State

Limit = tuple[int, int]
"""A lower bound on the questions still needed, and a set of questions outside which none can win in time."""

ANY_QUESTION = -1
_REMEMBERED = 8
_FAR_SHORT = 3  # questions: if the first family proves this many too few, the second seldom proves enough
_BITS_OF_GUIDES = 4_000_000  # limits the cache of guides, each of which holds some twenty states


class Packer:
    """Tries several guides on a position.

    A guide that has just proved one position lost often does so for similar positions too, so it is tried first.
    """

    def __init__(self, pool: Pool) -> None:
        self.pool = pool
        self._kept = pool.state([pool.kept] * (pool.lies + 1))
        self._recent: list[Guide] = []
        self._guide = lru_cache(_BITS_OF_GUIDES // (pool.start.bit_length() + 1_000) + 1)(partial(Guide, pool))

    def limit(self, state: State, questions: int) -> Limit:
        """The best `Limit` that the guides give. It stops as soon as one proves that `questions` are not enough."""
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
        """The guides to try on these survivors. None stands for telling the truth about the one with the most lives.

        Then come guides that answer as the majority of three survivors do, since no such answer contradicts two of
        them.
        """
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
    """The bit numbers of the first two survivors, taking the masks in `classes` in order."""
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
    """The limit for a guide that tells the truth about one survivor, the leader, which has `lives` lives.

    The questioner must take every life of the `rivals`. Just before the last of them would die, the responder switches
    to it, and the leader's lives but one then cost a question each.
    """
    whole, hit, _ = guide.pack_whole(rivals)
    if (whole := whole + lives - 1) > questions:
        return whole, 0
    halves, once, twice, _ = guide.pack_halves(rivals, rounds=2)
    return _combined(whole, hit, halves + 2 * (lives - 1), once, twice, questions)


def around_guide(guide: Guide, kept: State, questions: int) -> Limit:
    """The limit for any guide, even one that fits no partition. `kept` has the survivors that the responder may keep.

    If no answer contradicts two of the family, each question takes one life until one is left. If none contradicts
    three, each takes two while four members live. After that it takes one, since the responder can side with the
    majority of three.
    """
    whole, hit, members = guide.pack_whole(kept)
    if (whole := whole - 1 if members > 1 else 0) > questions:
        return whole, 0
    if whole + _FAR_SHORT <= questions:
        return whole, ANY_QUESTION
    halves, once, twice, members = guide.pack_halves(kept, rounds=1)
    return _combined(whole, hit, halves if members > 3 else 0, once, twice, questions)


def _combined(whole: int, hit: int, halves: int, once: int, twice: int, questions: int) -> Limit:
    """One limit from two families, which prove `whole` and `halves` / 2 questions.

    `hit` is the set of questions that take a life from the first. `once` and `twice` take at least one life, and two,
    from the second.
    """
    useful = hit if whole == questions else ANY_QUESTION
    if halves >= 2 * questions - 1:
        useful &= twice if halves == 2 * questions else once
    return max(whole, (halves + 1) // 2), useful
