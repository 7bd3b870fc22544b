"""Solving a whole board for the atlas. It uses no formula of the paper, so its values are evidence for them."""

from random import Random

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc.atlas import Entry
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.solver.budget import Budget, OutOfSteps
from rucc_tui.engine.rucc.solver.live import LIVE_STEPS
from rucc_tui.engine.rucc.solver.search import Memory
from rucc_tui.engine.rucc.solver.setting import on_whole_board

_GAMES = 12
_SAMPLE_STEPS = 2 * LIVE_STEPS  # a position that takes more is not measured to the end


def survey(n: int, k: int, lies: int, hidden: bool, steps: int | None = None) -> Entry | None:
    """The entry of a small board, or None if its value takes more than `steps`."""
    start, budget = RuccPosition(n, None if hidden else k, lies), Budget(steps)
    try:
        value = on_whole_board(start, k, budget).value()
    except OutOfSteps:
        return None
    hardest = budget.spent
    for seed in range(_GAMES):
        if hardest < _SAMPLE_STEPS:
            hardest = max(hardest, _hardest_in_game(start, k, Random(seed)))
    return Entry(n, k, lies, hidden, value, budget.spent, hardest)


def _hardest_in_game(position: RuccPosition, k: int, rng: Random) -> int:
    """Careless play reaches positions that the start's proof never meets, and some are much harder than the start.

    The questions are random. The answers are mostly "different", which keeps the game long.
    """
    memory, hardest = Memory(), 0
    search = on_whole_board(position, k, Budget(), memory)
    while not search.settled:
        question = rng.choice([pair for pair in search.field.pairs if search.field.divides(search.root, pair)])
        legal = []
        for same in (False, True):
            after = position.after(question, same)
            try:
                search = on_whole_board(after, k, Budget(_SAMPLE_STEPS), memory)
                search.value()
            except GameError:
                continue
            except OutOfSteps:
                return _SAMPLE_STEPS
            hardest = max(hardest, search.budget.spent)
            legal.append((after, search))
        position, search = legal[-1 if rng.random() < 0.2 else 0]
    return hardest
