"""How a responder forces the clique bound, which docs/studying/lower-bounds.md proves.

The proof gives away the first questions by answering "same". This responder would rather say "different", so it keeps
count of how many questions it can still force, and gives way only when it must.

It sorts the items into blocks that it has decided to keep together. Any k + 1 blocks can be its core: joining two of
those gives a candidate, and a "different" between them takes a life from that candidate only. Each block outside the
core is worth one more question, which will be answered "same". One such block may be in hand, which means that it has
been refused by some of the core and will later join another.
"""

from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import combinations
from math import comb

from rucc_tui.engine.rucc import bounds
from rucc_tui.engine.rucc.partition import Pair, pair
from rucc_tui.engine.rucc.position import RuccPosition

NOTHING = -1  # in place of a number of questions, where the blocks do not even show that a candidate survives
_FEWEST_PLACES = 3  # blocks of the core that have not refused the block in hand; with fewer, it must join now
_REMEMBER_EVERY = 16  # answers


def answer(position: RuccPosition, k: int, question: Pair, wished: bool) -> bool:
    """The wished answer, unless it gives up the clique bound and the other answer does not."""

    def keeps_the_bound(yes: bool) -> bool:
        after = position.after(question, yes)
        missing = bounds.clique_and_more(after.n, k, after.lies) - len(after.answers)
        return missing <= 0 or forced(after, k) >= missing

    if not keeps_the_bound(wished) and keeps_the_bound(not wished):
        return not wished
    return wished


def forced(position: RuccPosition, k: int) -> int:
    """How many more questions a responder with k groups can force by this plan, or NOTHING if the plan has failed.

    The tests check that whatever is asked, some answer lowers this by at most one.

    >>> forced(RuccPosition(16, 8, 2), 8)
    114
    """
    return _blocks_after(position, k).forced


@lru_cache(maxsize=16)
def _blocks_after(position: RuccPosition, k: int) -> "_KeptBlocks":
    if not position.answers:
        return _KeptBlocks(k, tuple(range(position.n)), {}, position.lies + 1)
    # Going back to a round number lets the cache spare most of the replay.
    start = (len(position.answers) - 1) // _REMEMBER_EVERY * _REMEMBER_EVERY
    blocks = _blocks_after(replace(position, answers=position.answers[:start]), k)
    for question, yes in position.answers[start:]:
        if blocks.forced != NOTHING:
            blocks = blocks.after(question, yes)
    return blocks


@dataclass(frozen=True)
class _KeptBlocks:
    k: int
    of: tuple[int, ...]  # each item's block
    apart: dict[Pair, int]  # for two blocks, their "different" answers less their "same" answers, unless that is 0
    lives: int  # of a candidate that joins two blocks with no answers between them

    def after(self, question: Pair, yes: bool) -> "_KeptBlocks":
        """Counts the answer, and merges two blocks if that forces more."""
        two = pair(self.of[question[0]], self.of[question[1]])
        if two[0] == two[1]:
            return self if yes else replace(self, lives=self.lives - 1)
        apart = self.apart | {two: self.apart.get(two, 0) + (-1 if yes else 1)}
        if not apart[two]:
            del apart[two]
        heard = replace(self, apart=apart, lives=self.lives - 1 if yes else self.lives)
        merges = [two] if yes else []
        # If a block can no longer be kept in hand, it must join the core now, though no answer says where.
        if heard.forced == NOTHING and len(heard.asked_about) == self.k + 2:
            merges += [other for other in combinations(heard.asked_about, 2) if other not in apart]
        return max([heard, *map(heard.merged, merges)], key=lambda blocks: blocks.forced)

    def merged(self, two: Pair) -> "_KeptBlocks":
        kept, dropped = two
        of = tuple([kept if block == dropped else block for block in self.of])
        apart: Counter[Pair] = Counter()
        for (a, b), weight in self.apart.items():
            apart[pair(of[a], of[b])] += weight  # a block is named by its first item
        inside = apart.pop((kept, kept), 0)  # answers within a block count against every candidate
        return _KeptBlocks(
            self.k, of, {other: weight for other, weight in apart.items() if weight}, self.lives - inside
        )

    @cached_property
    def asked_about(self) -> list[int]:
        return sorted({block for two in self.apart for block in two})

    @cached_property
    def forced(self) -> int:
        beyond_the_core = len(set(self.of)) - (self.k + 1)
        if beyond_the_core < 0 or len(self.asked_about) > self.k + 2:
            return NOTHING
        if len(self.asked_about) == self.k + 2:
            in_the_core = max(map(self._with_one_in_hand, self.asked_about))
        else:
            in_the_core = self._in_the_core(list(self.apart.values()))
        return NOTHING if in_the_core == NOTHING else in_the_core + beyond_the_core

    def _in_the_core(self, weights: list[int]) -> int:
        """Given the core's values in `apart`: every life of every candidate takes a question, except for one."""
        unasked = [0] * (comb(self.k + 1, 2) - len(weights))
        alive = [self.lives - weight for weight in weights + unasked if weight < self.lives]
        if len(alive) < 2:
            return 0 if alive else NOTHING
        return sum(alive) - 1

    def _with_one_in_hand(self, block: int) -> int:
        """The same, if this block is in hand: some of the core have refused it, and it is yet to join another.

        Whichever it joins, each refusal must then take a life from a candidate that has one to lose.
        """
        core = [other for other in self.asked_about if other != block]
        refusals = {other: weight for other in core if (weight := self.apart.get(pair(block, other)))}
        places = [other for other in core if other not in refusals]
        if len(places) < _FEWEST_PLACES:
            return NOTHING
        for refuser, weight in refusals.items():
            if not all(0 < weight <= self.lives - self.apart.get(pair(place, refuser), 0) for place in places):
                return NOTHING
        weights = [weight for two, weight in self.apart.items() if block not in two]
        return self._in_the_core(weights) - sum(refusals.values())
