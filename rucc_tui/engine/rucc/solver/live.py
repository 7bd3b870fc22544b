"""Perfect play that is quick enough for a game. Each result depends only on the position, or is None if out of reach.

A board is live if the atlas found all its sampled positions quick to solve. There the search has no limit, and keeps
its memory between calls. The memory changes only how long it takes, since moves are chosen by exact values in a fixed
order.

With `guided`, some larger boards are treated in the same way for as long as every question has been the solver's own.
That can take seconds, so the game passes `guided=False`.

Anywhere else, a short search is tried only when few survivors are left.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from threading import RLock
from typing import TypeVar

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc import atlas, bounds
from rucc_tui.engine.rucc.partition import Pair
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.solver import setting
from rucc_tui.engine.rucc.solver.budget import Budget, OutOfSteps
from rucc_tui.engine.rucc.solver.search import Memory, Minimax

T = TypeVar("T")

LIVE_STEPS = 3_000  # must not exceed survey.MEASURED_STEPS, where the atlas stops measuring
_GUIDED_STEPS, _GUIDED_LIES = 4_500, 2  # with more lies, a weak answer can lead to a far slower search
_LIVE_MEGABYTES = 40
_memory_in_use = RLock()  # the app judges one move in a thread while it answers the next in another
_ENDGAME_SURVIVORS, _ENDGAME_STEPS = 24, 80


def is_solved_live(n: int, k: int, lies: int, hidden: bool = False) -> bool:
    """Whether every position of this board is within reach."""
    entry = atlas.entry(n, k, lies, hidden)
    return entry.hardest <= LIVE_STEPS if entry else bounds.nothing_to_find(n, k, hidden)


def stays_within_reach(position: RuccPosition) -> bool:
    """With k known: whether `best_question` succeeds here, and goes on succeeding if its questions are asked."""
    if position.k is None:
        return False
    if is_solved_live(position.n, position.k, position.lies):
        return True
    entry = atlas.entry(position.n, position.k, position.lies)
    guided = entry is not None and entry.steps <= _GUIDED_STEPS and entry.lies <= _GUIDED_LIES
    return guided and _follows_the_solver(position)


def _follows_the_solver(position: RuccPosition) -> bool:
    answers = position.answers
    return all(_guided_question(replace(position, answers=answers[:i])) == answers[i][0] for i in range(len(answers)))


@lru_cache(maxsize=512)
def _guided_question(position: RuccPosition) -> Pair | None:
    try:
        return best_question(position)
    except GameError:  # no survivor, so no question
        return None


def exact_value(position: RuccPosition, k: int | None = None, *, guided: bool = True) -> int | None:
    """The questions still needed with best play on both sides.

    >>> exact_value(RuccPosition(n=4, k=2, lies=1).after((0, 1), True))
    5
    """
    k = setting.kept_groups(position, k)
    known = _stored(position, k)
    return _within_reach(position, k, guided, Minimax.value) if known is None else known


def best_question(position: RuccPosition, k: int | None = None, *, guided: bool = True) -> Pair | None:
    """A question that loses nothing. Also None once the game is over."""
    k = setting.kept_groups(position, k)
    if (known := _stored(position, k)) is not None:
        return (0, 1) if known else None  # all first questions are alike
    return _within_reach(position, k, guided, _first_winner)


def best_answer(position: RuccPosition, question: Pair, k: int | None = None, *, guided: bool = True) -> bool | None:
    """The legal answer that leaves the most questions to ask. Of two as good, the one that leaves the most lives."""
    k = setting.kept_groups(position, k)
    worth: dict[bool, tuple[int, int]] = {}
    for same in (False, True):
        try:
            found = _within_reach(position.after(question, same), k, guided, _worth)
        except GameError:  # the answer is illegal
            continue
        if found is None:
            return None
        worth[same] = found
    if not worth:
        raise setting.nothing_survives(position, k)
    return max(worth, key=worth.__getitem__)


def _first_winner(search: Minimax) -> Pair | None:
    return None if search.settled else search.attempt(search.value())[1]


def _worth(search: Minimax) -> tuple[int, int]:
    """How much the responder likes the search's position: its value, and then the lives that are left."""
    return search.value(), search.root.bit_count()


def _stored(position: RuccPosition, k: int | None) -> int | None:
    return atlas.value(position.n, k, position.lies, position.k is None) if k and not position.answers else None


@lru_cache(maxsize=2)
def _shared_memory(n: int, k: int | None, kept_k: int, lies: int) -> Memory:
    return Memory(_LIVE_MEGABYTES)


def _within_reach(position: RuccPosition, k: int | None, guided: bool, task: Callable[[Minimax], T]) -> T | None:
    """Runs `task` on a search from this position. None if the position is out of reach."""
    n, lies, hidden = position.n, position.lies, position.k is None
    unlimited = k and (is_solved_live(n, k, lies, hidden) or (guided and stays_within_reach(position)))
    if k and unlimited and not bounds.nothing_to_find(n, k, hidden):
        with _memory_in_use:
            return task(setting.on_whole_board(position, k, Budget(), _shared_memory(n, position.k, k, lies)))
    try:
        search = setting.among_survivors(position, k, Budget(_ENDGAME_STEPS), _ENDGAME_SURVIVORS)
        return task(search) if search else None
    except OutOfSteps:
        return None
