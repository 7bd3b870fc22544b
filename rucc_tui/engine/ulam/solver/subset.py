"""The search for subset questions.

A chip in the last row, called a penny, survives exactly one string of answers, and any string that no other chip needs
will do. So a position can be won exactly when its weight fits and its core can be won. The core is the position without
its pennies.
"""

from rucc_tui.engine.chips import Chips, outcomes
from rucc_tui.engine.game import Value
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges
from rucc_tui.engine.ulam.solver import table, weights
from rucc_tui.engine.ulam.solver.layout import laid_out
from rucc_tui.engine.ulam.solver.search import UlamSearch
from rucc_tui.engine.ulam.solver.splits import Splits
from rucc_tui.engine.ulam.solver.weights import fitting, room, trimmed


class SubsetSearch(UlamSearch[Chips, Chips]):
    """Pennies are left out of what is recorded, so positions with the same core share their results."""

    def bracket(self, state: Chips) -> tuple[int, int]:
        return self._lower(state), self._plan(state)[0]

    def value(self, position: UlamPosition) -> Value[Ranges]:
        chips = trimmed(position.counts())
        if sum(chips) == 1:
            return Value(0, 0)
        upper, taken = self._plan(chips)
        padding = (0,) * (position.lies + 1 - len(chips))
        return Value(self._lower(chips), upper, laid_out(position, padding + taken))

    def wins(self, state: Chips, questions: int) -> bool:
        if room(state, questions) < 0:
            return False
        core = _core(state)
        if sum(core) <= 1 or (core in self._won and self._won[core][0] <= questions):
            return True
        if self._lost.get(core, 0) >= questions:
            return False
        self.step(len(core))
        if table.covers(core, questions):
            return True
        for taken in Splits(core, questions, self.step):
            self.step()
            yes, no = outcomes(core, taken)
            if self.wins(trimmed(no), questions - 1) and self.wins(trimmed(yes), questions - 1):
                self._won[core] = questions, taken
                return True
        self._lost[core] = questions
        return False

    def _lower(self, chips: Chips) -> int:
        return max(weights.lower(chips), self._lost.get(_core(chips), -1) + 1)

    def _plan(self, chips: Chips) -> tuple[int, Chips]:
        """The fewest questions proven to be enough, and how many chips of each row the first one takes."""
        core = _core(chips)
        questions, taken = table.plan(core) if sum(core) > 1 else (0, core)
        questions, taken = min((questions, taken), self._won.get(core, (questions, taken)))
        questions = fitting(chips, questions)
        return questions, (_with_pennies(chips, taken, questions) if questions else taken)


def _core(chips: Chips) -> Chips:
    return (*chips[:-1], 0)


def _with_pennies(chips: Chips, taken: Chips, questions: int) -> Chips:
    """Complete a question about the core by sharing out the pennies so that both outcomes have the same room."""
    yes, no = outcomes(_core(chips), taken)
    even = (chips[-1] + room(yes, questions - 1) - room(no, questions - 1)) // 2
    return (*taken[:-1], min(max(even, 0), chips[-1]))
