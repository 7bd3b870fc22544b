"""The search for comparison questions. Such a question is a cut: "is it among the first so many survivors?"

Moving the cut to the right makes "yes" harder for the questioner and "no" easier. So a cut that loses to one answer
rules out every cut beyond it, and a winning cut can be found by binary search.
"""

from functools import lru_cache

from rucc_tui.engine.game import Value
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges
from rucc_tui.engine.ulam.solver import gaps, weights
from rucc_tui.engine.ulam.solver.line import Lives, after, chips_of, line_of, question_at, survivors
from rucc_tui.engine.ulam.solver.search import UlamSearch

_subset_lower = lru_cache(maxsize=1 << 14)(weights.lower)


class ComparisonSearch(UlamSearch[Lives, int]):
    """A position and its mirror image have the same value, so only the smaller of the two is recorded."""

    def bracket(self, state: Lives) -> tuple[int, int]:
        return self._lower(state), self._plan(state)[0]

    def value(self, position: UlamPosition) -> Value[Ranges]:
        line = line_of(position)
        upper, cut = self._plan(line)
        return Value(self._lower(line), upper, question_at(position, cut) if upper else None)

    def wins(self, state: Lives, questions: int) -> bool:
        line = min(state, state[::-1])
        if line in self._won and self._won[line][0] <= questions:
            return True
        self.step(len(line) + 1)
        if self._lower(line) > questions:
            return False
        if gaps.covers(line, questions):
            return True
        total = survivors(line)
        least, most = total - _furthest(line[::-1], questions - 1), _furthest(line, questions - 1)
        least, most = max(least, 1), min(most, total - 1)
        while least <= most:
            cut = (least + most) // 2
            if not self.wins(after(line, cut, True), questions - 1):
                most = cut - 1
            elif not self.wins(after(line, cut, False), questions - 1):
                least = cut + 1
            else:
                self._won[line] = questions, cut
                return True
        self._lost[line] = questions
        return False

    def _lower(self, line: Lives) -> int:
        return max(_subset_lower(chips_of(line)), self._lost.get(min(line, line[::-1]), -1) + 1)

    def _plan(self, line: Lives) -> tuple[int, int]:
        """The fewest questions proven to be enough, and the first cut."""
        plans = [gaps.plan(line)]
        if line in self._won:
            plans.append(self._won[line])
        elif line[::-1] in self._won:
            questions, cut = self._won[line[::-1]]
            plans.append((questions, survivors(line) - cut))
        return min(plans)


def _furthest(line: Lives, questions: int) -> int:
    """The largest cut for which the survivors after "yes" weigh at most 2^questions."""
    top = max(lives for _, lives in line)
    ball, swing = weights.balls(questions, top), weights.swings(questions, top)
    free = (1 << questions) - sum(count * (ball[-lives] - swing[-lives]) for count, lives in line)
    cut = 0
    for count, lives in line:
        if free < count * swing[-lives]:
            return cut + max(free, 0) // max(swing[-lives], 1)
        free -= count * swing[-lives]
        cut += count
    return cut
