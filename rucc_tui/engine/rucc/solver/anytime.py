"""Proven limits on the value of any position, narrowed for as long as the budget lasts."""

from contextlib import nullcontext, suppress
from itertools import combinations, islice

from rucc_tui.engine.game import Value
from rucc_tui.engine.interrupt import OutOfTime, checkpoint, time_limit
from rucc_tui.engine.rucc import atlas as stored
from rucc_tui.engine.rucc import bounds, consistency
from rucc_tui.engine.rucc.partition import Pair, Partition, together
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.solver import setting, stubborn, voting
from rucc_tui.engine.rucc.solver.budget import Budget, OutOfSteps
from rucc_tui.engine.rucc.solver.field import Field, State, of_survivors
from rucc_tui.engine.rucc.solver.search import Search
from rucc_tui.engine.rucc.table import is_small

_MOST_LISTED = 3_000
_FIRST_TURN = 100  # steps
_FIRST_LOOK = 5_000  # steps that are always granted, to learn whether the game is over


def solve(
    position: RuccPosition,
    k: int | None = None,
    *,
    steps: int | None = None,
    seconds: float | None = None,
    atlas: bool = True,
) -> Value[Pair]:
    """The questions still needed with best play on both sides, and a question that stays within the upper limit.

    Without `seconds` the result depends only on the arguments. Raises `GameError` if nothing survives.

    >>> solve(RuccPosition(n=5, k=3, lies=1), atlas=False)
    Value(lower=12, upper=12, question=(0, 1))
    """
    solver = Solver(position, setting.kept_groups(position, k), Budget(steps))
    try:
        with nullcontext() if seconds is None else time_limit(seconds), suppress(OutOfSteps):
            solver.run(atlas)
    except OutOfTime:
        checkpoint()  # raises again if the limit was the caller's own
    return solver.value


class Solver:
    """`value` is proven at every moment, so `run` may be cut short anywhere."""

    def __init__(self, position: RuccPosition, k: int | None, budget: Budget) -> None:
        self.position, self.k, self.budget = position, k, budget
        if position.graph.floor > position.lies:
            raise setting.nothing_survives(position, k)
        self.value: Value[Pair] = Value(0, *voting.by_answers(position, k)) if position.answers else self._opening()

    def _opening(self) -> Value[Pair]:
        n, lies, k, hidden = self.position.n, self.position.lies, self.k or self.position.n, self.position.k is None
        if bounds.nothing_to_find(n, k, hidden):
            return Value(0, 0)
        return Value(bounds.error_free(n, k, hidden), bounds.robust_rs(n, k, lies, hidden), (0, 1))

    def run(self, atlas: bool) -> None:
        position = self.position
        if not position.answers:
            self._recall(atlas)
            if self.value.exact is not None:
                return
        if found := self._searchable():
            self._narrow(*found)

    def _recall(self, atlas: bool) -> None:
        n, lies, k, hidden = self.position.n, self.position.lies, self.k, self.position.k is None
        self._at_least(bounds.theorem_1(n, k or n, lies, hidden) or 0)
        if atlas and k and (known := stored.value(n, k, lies, hidden)):
            self.value = Value(known, known, (0, 1))  # all first questions are alike

    def _at_least(self, lower: int) -> None:
        self.value = Value(max(lower, self.value.lower), self.value.upper, self.value.question)

    def _at_most(self, upper: int, question: Pair | None) -> None:
        if upper <= self.value.upper:
            self.value = Value(self.value.lower, upper, question)

    def _searchable(self) -> tuple[Field, State] | None:
        position, k = self.position, self.k
        if is_small(position.n, position.k):
            return setting.on_whole_board(position, k)
        self._bound_from_leaders()
        return setting.among_survivors(position, k, _MOST_LISTED, self.budget) if self.value.upper else None

    def _cheapest(self, k: int | None, how_many: int) -> list[Partition]:
        with Budget(max(self.budget.limit, _FIRST_LOOK)).charging_sat():
            return list(islice(consistency.survivors(self.position.graph, k, self.position.lies), how_many))

    def _bound_from_leaders(self) -> None:
        position, k = self.position, self.k
        first_two = self._cheapest(position.k, 2)
        kept = first_two[:1] if k == position.k else self._cheapest(k, 1)
        if not kept:
            raise setting.nothing_survives(position, k)
        if len(first_two) == 1:
            self._at_most(0, None)
            return
        slacks = {partition: position.lies - position.graph.cost(partition) for partition in first_two + kept}
        self._at_most(*voting.by_slack(position, k, {}, slacks[first_two[0]], slacks[first_two[1]]))
        self._at_least(stubborn.stubborn_bound(position, kept[0]))
        field, state = of_survivors(slacks | dict(stubborn.neighbours(position, kept[0])), k)
        self._at_least(Search(field, Budget()).lower(state))

    def _bound_from_survivors(self, search: Search, state: State) -> None:
        field, position = search.field, self.position
        rows = field.rows(state)
        if rows[0].bit_count() == 1:
            self._at_most(0, None)
            return
        self._at_least(search.lower(state))

    def _narrow(self, field: Field, state: State) -> None:
        """Work on each end in turn, twice as long each time. The memory carries unfinished work over."""
        search = Search(field, self.budget)
        self._bound_from_survivors(search, state)
        while self.value.exact is None:
            self._test(search, state, self.value.lower)

    def _test(self, search: Search, state: State, questions: int) -> None:
        if (question := search.winning_question(state, questions)) is None:
            self._at_least(questions + 1)
        else:
            self._at_most(questions, search.field.pairs[question])
