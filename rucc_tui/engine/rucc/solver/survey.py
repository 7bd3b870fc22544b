"""Solving a whole board for the atlas. It uses no formula of the paper, so its values are evidence for them."""

from collections.abc import Iterator
from random import Random

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc.atlas import SolvedBoard
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.solver.budget import Budget, OutOfSteps
from rucc_tui.engine.rucc.solver.search import Memory
from rucc_tui.engine.rucc.solver.setting import on_whole_board

_MOST_GAMES, _ENOUGH_STEPS = 12, 20_000  # whichever comes first ends the sample
_UNAIDED_STEPS = 5_000  # more than any board that live.py solves during play
MEASURED_STEPS = 4_000  # a position that takes more ends the sample too


def survey(n: int, k: int, lies: int, hidden: bool, steps: int | None = None, at_least: int = 0) -> SolvedBoard | None:
    """The atlas's row for a small board, or None if its value takes more than `steps`.

    `at_least` is a proven lower bound that shortens the search. A search during play has no such help, so it is used
    only after `_UNAIDED_STEPS`: the step counts of easy boards then predict play.
    """
    start, budget = RuccPosition(n, None if hidden else k, lies), Budget(steps)
    search, value = on_whole_board(start, k, budget), None
    try:
        with budget.at_most(_UNAIDED_STEPS):
            value = search.value()
        if value is None:
            value = search.value(at_least)
    except OutOfSteps:
        return None
    costs = [budget.spent]
    for seed in range(_MOST_GAMES):
        if max(costs) <= MEASURED_STEPS and sum(costs) < _ENOUGH_STEPS:
            costs += _costs_in_game(start, k, Random(seed))
    return SolvedBoard(n, k, lies, hidden, value, budget.spent, max(costs))


def _costs_in_game(position: RuccPosition, k: int, rng: Random) -> Iterator[int]:
    """The steps that it takes to solve each position of one random game. Some take far more than the start.

    The questions are random. The answers are mostly "different", which keeps the game long.
    """
    memory = Memory()
    search = on_whole_board(position, k, Budget(), memory)
    while not search.settled:
        question = rng.choice([pair for pair in search.pool.pairs if search.pool.divides(search.root, pair)])
        legal = []
        for same in (False, True):
            after = position.after(question, same)
            try:
                search = on_whole_board(after, k, Budget(MEASURED_STEPS + 1), memory)
                search.value()
            except GameError:
                continue
            except OutOfSteps:
                yield MEASURED_STEPS + 1
                return
            yield search.budget.spent
            legal.append((after, search))
        position, search = legal[-1 if rng.random() < 0.2 else 0]
