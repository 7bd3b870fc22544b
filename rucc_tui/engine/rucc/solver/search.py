"""Minimax: can the questioner finish within so many questions?"""

from collections.abc import Hashable
from functools import lru_cache
from math import comb
from operator import mul

from rucc_tui.engine.rucc.partition import Pair
from rucc_tui.engine.rucc.solver.budget import Budget
from rucc_tui.engine.rucc.solver.packing import Packer
from rucc_tui.engine.rucc.solver.pool import Pool, State
from rucc_tui.engine.rucc.solver.symmetry import LineOfPlay

MOST_QUESTIONS = 200  # deeper lines would overflow Python's stack
_BITS_A_STEP, _QUESTIONS_A_STEP = 1_000_000, 60
_BYTES_AN_ENTRY = 220  # without the key's own bytes

Move = tuple[int, int, bool]
"""The weight that a question's heavier answer leaves (see `_moves`), the question's number, and that answer."""


class Memory(dict[Hashable, tuple[int, int]]):
    """The proven (lower, upper) bounds on the value of each position seen, by its `LineOfPlay.key`.

    Any entry may be lost or replaced, so threads can share it.
    """

    def __init__(self, megabytes: int = 400) -> None:
        self.most_bytes = megabytes * 1_000_000


@lru_cache(maxsize=1024)
def _ways(questions: int, levels: int) -> tuple[list[int], list[int]]:
    """Two lists, indexed by j: the ways to tell exactly j lies in so many answers, and the ways to tell fewer."""
    exactly = [comb(questions, lies) for lies in range(levels)]
    return exactly, [sum(exactly[:lies]) for lies in range(levels)]


class Minimax:
    """The search from the position `root`. It may be interrupted anywhere and asked again.

    `line` follows the questions being tried, so that it can recognise a position that was seen under other names.
    """

    def __init__(self, pool: Pool, root: State, line: LineOfPlay, budget: Budget, memory: Memory | None = None) -> None:
        self.pool, self.root, self.line, self.budget = pool, root, line, budget
        self.memory = Memory() if memory is None else memory
        key = line.key(root)
        self._capacity = self.memory.most_bytes // (
            _BYTES_AN_ENTRY + (len(key) if isinstance(key, bytes) else root.bit_length() // 7)
        )
        self._hidden = pool.kept != pool.everything
        self._packer = Packer(pool)
        questions = len(pool.pairs)
        self._cost = 1 + questions // _QUESTIONS_A_STEP + questions * root.bit_length() // _BITS_A_STEP

    @property
    def settled(self) -> bool:
        return (self.root & self.pool.everything).bit_count() == 1

    def lower(self) -> int:
        """A lower bound on the value that needs no search: the better of packing and volume."""
        if self.settled:
            return 0
        levels = self.pool.levels(self.root)
        questions = max(1, self._packer.limit(self.root, self.root.bit_count())[0])
        kept = [(level & self.pool.kept).bit_count() for level in levels]
        while sum(map(mul, kept, map(int.__add__, *_ways(questions, len(kept))))) > 1 << questions:
            questions += 1
        return questions

    def value(self, at_least: int = 0) -> int:
        """The exact number of questions still needed. `at_least` must be a proven lower bound."""
        questions = max(self.lower(), at_least)
        while (found := self._probe(self.root, questions)) > questions:
            questions = found
        return questions

    def attempt(self, questions: int) -> tuple[int, Pair | None]:
        """Whether so many questions are enough.

        If so, returns an upper bound of at most that, and a question that keeps to it. If not, returns a lower bound
        above that, and None. Questions are tried in an order that depends only on the position and on `questions`.
        """
        self.budget.spend(self._cost)
        found, question = self._expand(self.root, questions)
        return found, None if question is None else self.pool.pairs[question]

    def _probe(self, state: State, questions: int) -> int:
        """An upper bound on the value if it is at most `questions`, and otherwise a lower bound above `questions`."""
        pool = self.pool
        survivors, lives = (state & pool.everything).bit_count(), state.bit_count()
        if survivors == 1 or not state & pool.kept:  # the game is over, or the last answer was illegal
            return 0
        # Every question takes a life, and among three survivors the majority's answer takes no more.
        if survivors == 2 or (survivors == 3 and not self._hidden):
            return lives - 1
        key = self.line.key(state)
        lower, upper = self.memory.get(key) or (1, lives - 1)
        if questions < lower:
            return lower
        if questions >= upper:
            return upper
        self.budget.spend(self._cost)
        found, question = self._expand(state, questions)
        if len(self.memory) >= self._capacity:
            self.memory.clear()
        self.memory[key] = (found, upper) if question is None else (lower, found)
        return found

    def _expand(self, state: State, questions: int) -> tuple[int, int | None]:
        """Tries each question in `state`. Returns what `attempt` does, but gives the question by its number."""
        levels = self.pool.levels(state)
        if not (moves := self._moves(levels, questions)):
            return questions + 1, None
        lower, useful = self._packer.limit(state, questions)
        if lower > questions:
            return lower, None
        useful &= ~self.line.repeats()
        agreeing, spared, tried = self.pool.agreeing, state >> self.pool.size, {0, state}
        for _, question, hard in moves:
            if useful >> 8 * question & 1 and (agree := state & agreeing[question][hard]) not in tried:
                tried |= {agree, state ^ agree}
                found = self._answer(question, hard, agree | spared, questions - 1)
                if found < questions:
                    found = max(found, self._answer(question, not hard, state ^ agree | spared, questions - 1))
                if found < questions:
                    return found + 1, question
                if found > questions:  # too few even if this answer came free, so no other question can win
                    return found, None
        return questions + 1, None

    def _answer(self, question: int, same: bool, state: State, questions: int) -> int:
        self.line.play(question, same)
        try:
            return self._probe(state, questions)
        finally:
            self.line.take_back(question, same)

    def _moves(self, levels: list[int], questions: int) -> list[Move]:
        """The questions worth trying, given the sets of survivors with 1, 2, 3... lives.

        A survivor's weight is the number of answer strings that it can survive (Berlekamp). Questions that split the
        weight most evenly come first. One is left out if an answer would leave more weight than there are strings. With
        k hidden none is left out, since the responder need not keep the survivors of other sizes alive.
        """
        exactly, fewer = _ways(questions - 1, len(levels))
        sizes = [level.bit_count() for level in levels]
        at_stake = sum(map(mul, sizes, exactly))
        room = at_stake if self._hidden else (1 << questions - 1) - sum(map(mul, sizes, fewer))
        same = self.pool.same
        yes = [0] * len(same)
        for level, ways in zip(levels, exactly, strict=True):
            if level:
                yes = [weight + (level & row).bit_count() * ways for weight, row in zip(yes, same, strict=True)]
        least = at_stake - room
        return sorted(
            [
                (weight, question, True) if 2 * weight > at_stake else (at_stake - weight, question, False)
                for question, weight in enumerate(yes)
                if least <= weight <= room
            ]
        )
