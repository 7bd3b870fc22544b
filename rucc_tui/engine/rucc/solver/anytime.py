"""Proven limits on the value of any position, narrowed for as long as the budget lasts."""

from contextlib import nullcontext, suppress
from dataclasses import replace
from itertools import islice

from rucc_tui.engine.game import Value
from rucc_tui.engine.interrupt import OutOfTime, checkpoint, time_limit
from rucc_tui.engine.rucc import bounds, consistency
from rucc_tui.engine.rucc.bracket import bracket
from rucc_tui.engine.rucc.partition import Pair, Partition
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.solver import leader, setting, voting
from rucc_tui.engine.rucc.solver.budget import Budget, OutOfSteps
from rucc_tui.engine.rucc.solver.search import MOST_QUESTIONS, Minimax

_MOST_ITEMS_SEARCHED = 60  # with more, only the formulas apply at the start
_MOST_LISTED = 3_000
_FIRST_TURN = 50  # steps
_FIRST_LOOK = 2_000  # steps that the SAT solver is always granted, to learn whether the game is over


def solve(
    position: RuccPosition,
    k: int | None = None,
    *,
    steps: int | None = None,
    seconds: float | None = None,
    atlas: bool = True,
) -> Value[Pair]:
    """The questions still needed with best play on both sides, and a question that stays within the upper limit.

    Without `seconds` the result depends only on the arguments. With neither limit it runs until the value is exact or
    no search can narrow it. Raises `GameError` if nothing survives, unless a limit passes before that is known.

    >>> solve(RuccPosition(n=5, k=3, lies=1), atlas=False)
    Value(lower=12, upper=12, question=(0, 1))
    """
    solver = _Solver(position, setting.kept_groups(position, k), Budget(steps))
    try:
        with nullcontext() if seconds is None else time_limit(seconds), suppress(OutOfSteps):
            solver.run(atlas)
    except OutOfTime:
        checkpoint()  # raises again if the limit was the caller's own
    return solver.value


class _Solver:
    """`value` is proven at every moment, so `run` may be cut short anywhere."""

    def __init__(self, position: RuccPosition, k: int | None, budget: Budget) -> None:
        self.position, self.k, self.budget = position, k, budget
        if position.graph.floor > position.lies:
            raise setting.nothing_survives(position, k)
        self.value: Value[Pair] = Value(0, *voting.by_answers(position, k)) if position.answers else self._opening()

    def _opening(self) -> Value[Pair]:
        """The bounds before any answer. All first questions are alike, and with k not given the hardest k is n."""
        n, lies, k, hidden = self.position.n, self.position.lies, self.k or self.position.n, self.position.k is None
        if bounds.nothing_to_find(n, k, hidden):
            return Value(0, 0)
        error_free = bounds.error_free(n, k, hidden)
        lower = (lies + 1) * error_free if k == n else error_free
        return Value(lower, bounds.robust_rs(n, k, lies, hidden), (0, 1))

    def run(self, atlas: bool) -> None:
        position = self.position
        if not position.answers:
            self._recall(atlas)
            if self.value.exact is not None or position.n > _MOST_ITEMS_SEARCHED:
                return
        self._bound_from_leader()
        if self.value.exact is None and (search := self._search()):
            self._bound_from_survivors(search)
            self._narrow(search)

    def _at_least(self, lower: int) -> None:
        self.value = replace(self.value, lower=max(lower, self.value.lower))

    def _at_most(self, upper: int, question: Pair | None) -> None:
        if upper <= self.value.upper:
            self.value = Value(self.value.lower, upper, question)

    def _recall(self, atlas: bool) -> None:
        """Takes in the proven formulas for the whole board, and the stored values if `atlas` allows."""
        n, lies, k, hidden = self.position.n, self.position.lies, self.k or self.position.n, self.position.k is None
        lower, upper = bracket(n, k, lies, hidden, stored=atlas and self.k is not None)
        self._at_least(lower.questions)
        self._at_most(upper.questions, self.value.question)

    def _cheapest(self, k: int | None, how_many: int) -> list[Partition]:
        """The first few survivors with k groups, the cheapest first."""
        with Budget(max(self.budget.limit, _FIRST_LOOK)).charging_sat():
            return list(islice(consistency.survivors(self.position.graph, k, self.position.lies), how_many))

    def _bound_from_leader(self) -> None:
        """The bounds that need only one survivor. They come first, since finding a second can take far longer."""
        if not (kept := self._cheapest(self.k, 1)):
            raise setting.nothing_survives(self.position, self.k)
        self._at_least(leader.stubborn_bound(self.position, kept[0]))
        self._at_least(leader.neighbour_bound(self.position, kept[0]))
        self._bound_from_rival(kept[0])

    def _bound_from_rival(self, kept: Partition) -> None:
        """The bounds that need the two cheapest survivors. `kept` is one that the responder may keep alive."""
        position = self.position
        first_two = self._cheapest(position.k, 2)
        if len(first_two) == 1:
            self._at_most(0, None)
            return
        rival = next(partition for partition in first_two if partition != kept)
        slack = {partition: position.lies - position.graph.cost(partition) for partition in (*first_two, kept)}
        self._at_most(*voting.by_slack(position, self.k, slack[first_two[0]], slack[first_two[1]]))
        self._at_least(slack[kept] + slack[rival] + 1)  # each of their lives but one takes a question

    def _search(self) -> Minimax | None:
        if setting.suits_whole_board(self.position):
            return setting.on_whole_board(self.position, self.k, self.budget)
        return setting.among_survivors(self.position, self.k, self.budget, _MOST_LISTED)

    def _bound_from_survivors(self, search: Minimax) -> None:
        """The bounds that need the list of survivors, but no search.

        A question on which the survivors disagree takes at least one life, so one question fewer than all their lives
        is enough. Such a question can also replace a suggested question on which they all agree. The true answer to
        that one is known already, so the strategy behind it has a question to spare.
        """
        pool, planned = search.pool, self.value.question
        useful = next(pair for pair in pool.pairs if pool.divides(search.root, pair))
        if planned is None or not pool.divides(search.root, planned):
            self._at_most(self.value.upper, useful)
        self._at_most(search.root.bit_count() - 1, useful)
        self._at_least(search.lower())

    def _narrow(self, search: Minimax) -> None:
        """Tries to lower the upper bound and to raise the lower in turn, with twice the steps each time.

        The search remembers what it has proved, so a turn that is cut short is not wasted.
        """
        turn = _FIRST_TURN
        while self._is_open():
            with self.budget.at_most(turn):
                while self._is_open():
                    gap = self.value.upper - self.value.lower
                    self._attempt(search, min(self.value.upper - max(1, gap // 4), MOST_QUESTIONS))
            with self.budget.at_most(turn):
                while self._is_open():
                    self._attempt(search, self.value.lower)
            turn *= 2

    def _is_open(self) -> bool:
        return self.value.exact is None and self.value.lower <= MOST_QUESTIONS

    def _attempt(self, search: Minimax, questions: int) -> None:
        found, question = search.attempt(questions)
        if question is None:
            self._at_least(found)
        else:
            self._at_most(found, question)
