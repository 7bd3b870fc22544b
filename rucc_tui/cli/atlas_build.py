"""Building the atlas of exact RUCC values on all cores."""

import heapq
import multiprocessing
import os
import signal
import time
from collections.abc import Callable
from itertools import product
from pathlib import Path
from queue import Empty, SimpleQueue

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc import atlas, bounds
from rucc_tui.engine.rucc.atlas import SolvedBoard
from rucc_tui.engine.rucc.board import MOST_LIES_IN_PLAY
from rucc_tui.engine.rucc.solver.search import MOST_QUESTIONS
from rucc_tui.engine.rucc.solver.survey import survey
from rucc_tui.engine.rucc.table import is_small
from rucc_tui.library.files import write_text

BoardKey = tuple[int, int, int, bool]
"""n, k, lies, and whether k is hidden."""

MOST_ITEMS_IN_THE_ATLAS = 14
_LEAST_STEPS = 1_000
_GROWTH = 4
_POLL_SECONDS = 1.0  # a long wait would hold back Ctrl+C on Windows


def build(
    path: Path = atlas.PATH,
    minutes: float = 60,
    workers: int | None = None,
    report: Callable[[str], None] = lambda _: None,
    most_items: int = MOST_ITEMS_IN_THE_ATLAS,
) -> int:
    """Add boards to the atlas at `path`, cheapest first, and return how many it then holds.

    The file is whole at every moment, and a later call carries on from it. Ctrl+C ends the run like the time limit.
    """
    if workers is not None and workers < 1:
        raise GameError(f"The number of workers must be at least 1, not {workers}.")
    if not minutes >= 0:
        raise GameError(f"The number of minutes must be at least 0, not {minutes}.")
    agenda = _Agenda(_load(path), most_items)
    _save(path, agenda.solved)
    try:
        _work(agenda, path, time.monotonic() + 60 * minutes, workers or os.cpu_count() or 1, report)
    except KeyboardInterrupt:
        report("Stopped. The same command carries on from here.")
    report(f"{path} holds {len(agenda.solved)} boards.")
    return len(agenda.solved)


class _Agenda:
    """A board waits for those with one item or one lie fewer, whose cost sets its first allowance of steps.

    The smallest allowance goes first. A board that outlasts its allowance comes back with a larger one.
    """

    def __init__(self, solved: dict[BoardKey, SolvedBoard], most_items: int) -> None:
        self.solved = solved
        sizes = range(1, most_items + 1)
        self._waiting = {
            (n, k, lies, hidden)
            for n, k, lies, hidden in product(sizes, sizes, range(MOST_LIES_IN_PLAY + 1), (False, True))
            if k <= n
            and not bounds.nothing_to_find(n, k, hidden)
            and is_small(n, None if hidden else k)
            and not _too_deep(n, k, lies)
        }
        self._possible = frozenset(self._waiting)
        self._waiting -= solved.keys()
        self._ready: list[tuple[int, BoardKey]] = []
        self._release()

    def take(self) -> tuple[int, BoardKey] | None:
        return heapq.heappop(self._ready) if self._ready else None

    def at_least(self, board: BoardKey) -> int:
        """A first answer of "same" leaves no less than the board with one item fewer."""
        smaller = self.solved.get((board[0] - 1, *board[1:]))
        return smaller.value + 1 if smaller else 0

    def record(self, steps: int, board: BoardKey, entry: SolvedBoard | None) -> None:
        if entry is None:
            heapq.heappush(self._ready, (steps * _GROWTH, board))
        else:
            self.solved[board] = entry
            self._release()

    def _release(self) -> None:
        for board in list(self._waiting):
            n, k, lies, hidden = board
            easier = self._possible & {(n - 1, k, lies, hidden), (n, k, lies - 1, hidden)}
            if easier <= self.solved.keys():
                steps = max([_LEAST_STEPS, *(_GROWTH * self.solved[each].steps for each in easier)])
                heapq.heappush(self._ready, (steps, board))
                self._waiting.remove(board)


def _too_deep(n: int, k: int, lies: int) -> bool:
    """With one pair to find the search is over at once, however long the game."""
    return k < n - 1 and bounds.clique(k, lies) > MOST_QUESTIONS


def _work(agenda: _Agenda, path: Path, deadline: float, workers: int, report: Callable[[str], None]) -> None:
    results: SimpleQueue[tuple[int, BoardKey, SolvedBoard | None] | BaseException] = SimpleQueue()
    running = 0
    with multiprocessing.get_context("spawn").Pool(workers, _leave_ctrl_c_to_parent) as pool:
        while (left := deadline - time.monotonic()) > 0:
            while running < workers and (job := agenda.take()):
                task = *job, agenda.at_least(job[1])
                pool.apply_async(_attempt, task, callback=results.put, error_callback=results.put)
                running += 1
            if not running:
                return
            try:
                result = results.get(timeout=min(left, _POLL_SECONDS))
            except Empty:
                continue
            if isinstance(result, BaseException):
                raise result
            running -= 1
            agenda.record(*result)
            if entry := result[2]:
                _save(path, agenda.solved)
                report(_described(entry))


def _leave_ctrl_c_to_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _attempt(steps: int, board: BoardKey, at_least: int) -> tuple[int, BoardKey, SolvedBoard | None]:
    return steps, board, survey(*board, steps, at_least)


def _described(entry: SolvedBoard) -> str:
    board = f"n={entry.n} k={entry.k}{' (hidden)' if entry.hidden else ''} l={entry.lies}"
    return f"{board}: value {entry.value}, in {entry.steps:,} steps"


def _load(path: Path) -> dict[BoardKey, SolvedBoard]:
    try:
        return {entry[:4]: entry for entry in atlas.parse(path.read_text(encoding="utf-8", errors="replace"))}
    except FileNotFoundError:
        return {}
    except OSError as error:
        raise GameError(f"Cannot read {path}: {error.strerror}.") from None
    except GameError as error:
        raise GameError(f"{path}: {error}") from None


def _save(path: Path, solved: dict[BoardKey, SolvedBoard]) -> None:
    write_text(path, atlas.render(solved.values()), overwrite=True)
