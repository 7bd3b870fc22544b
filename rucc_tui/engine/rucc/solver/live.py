"""Perfect play in real time. Each result is a pure function of the position, or None when it is out of reach."""

from collections.abc import Callable
from functools import lru_cache
from typing import TypeVar

from rucc_tui.engine.rucc import atlas, bounds
from rucc_tui.engine.rucc.partition import Pair, pair
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.solver import setting
from rucc_tui.engine.rucc.solver.budget import Budget, OutOfSteps
from rucc_tui.engine.rucc.solver.field import State
from rucc_tui.engine.rucc.solver.search import Memory, Search

T = TypeVar("T")

LIVE_STEPS = 6_000
_ENDGAME_SURVIVORS, _ENDGAME_STEPS = 24, 150


def is_solved_live(n: int, k: int, lies: int, hidden: bool = False) -> bool:
    """Whether every position of this board is within reach."""
    return bounds.nothing_to_find(n, k, hidden) or (n + lies <= 6)


def exact_value(position: RuccPosition, k: int | None = None) -> int | None:
    """The questions still needed with best play on both sides."""
    k = setting.kept_groups(position, k)
    if k and not position.answers and (known := atlas.value(position.n, k, position.lies, not position.k)) is not None:
        return known
    return _within_reach(position, k, Search.value)


def best_question(position: RuccPosition, k: int | None = None) -> Pair | None:
    """A question that loses nothing. Also None once the game is over."""

    def choose(search: Search, state: State) -> Pair | None:
        question = search.winning_question(state, value) if (value := search.value(state)) else None
        return None if question is None else search.field.pairs[question]

    return _within_reach(position, setting.kept_groups(position, k), choose)


def best_answer(position: RuccPosition, question: Pair, k: int | None = None) -> bool | None:
    """The legal answer that leaves the most questions to ask."""
    u, v = pair(*question)

    def choose(search: Search, state: State) -> bool:
        field = search.field
        same = sum(1 << i for i in range(field.size) if field.partition(i)[u] == field.partition(i)[v])
        agreeing = state & field.state([same] * (field.lies + 1))
        no, yes = state ^ agreeing | state >> field.size, agreeing | state >> field.size
        if not no & field.kept or not yes & field.kept:
            return bool(yes & field.kept)
        return search.value(yes) > search.value(no)

    return _within_reach(position, setting.kept_groups(position, k), choose)


@lru_cache(maxsize=2)
def _shared_memory(n: int, k: int | None, kept_k: int, lies: int) -> Memory:
    return {}


def _within_reach(position: RuccPosition, k: int | None, task: Callable[[Search, State], T]) -> T | None:
    if k and is_solved_live(position.n, k, position.lies, position.k is None):
        field, state = setting.on_whole_board(position, k)
        return task(Search(field, Budget(), _shared_memory(position.n, position.k, k, position.lies)), state)
    budget = Budget(_ENDGAME_STEPS)
    try:
        found = setting.among_survivors(position, k, _ENDGAME_SURVIVORS, budget)
        return task(Search(found[0], budget), found[1]) if found else None
    except OutOfSteps:
        return None
