"""What a page can ask for: a written exercise, or a trial on one of the game's boards."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from enum import StrEnum
from random import Random
from typing import NamedTuple


class Kind(StrEnum):
    NUMBER = "number"
    CHOICE = "choice"
    MATCHING = "matching"
    PROOF = "proof"
    GAME = "game"
    CHIPS = "chips"
    GROUPING = "grouping"
    DRAWING = "drawing"


class Verdict(NamedTuple):
    right: bool | None  # None while the task goes on
    message: str


class Task(ABC):
    kind: Kind
    problem: str
    hint: str

    @property
    def prompt(self) -> str:
        """The whole task, for someone who cannot see a board."""
        return self.problem

    @property
    @abstractmethod
    def reply(self) -> str:
        """One that solves it."""

    @property
    def givens(self) -> str:
        """What fresh numbers must change."""
        return self.prompt

    @property
    def flukes(self) -> int:
        """How many foreseen mistakes happen to give the right answer."""
        return 0

    def after_a_miss(self, rng: Random) -> "Task":
        """What to set in its place, if a second try could be passed by elimination."""
        return self


Maker = Callable[[Random], Task]

_DRAWS = 50


def drawn(maker: Maker, rng: Random, seen: Callable[[Task], bool] = lambda _: False) -> Task:
    """One that is not `seen` and has no flukes, or failing that the best that turns up."""
    best: tuple[int, Task] | None = None
    for _ in range(_DRAWS):
        task = maker(rng)
        faults = task.flukes + _DRAWS * seen(task)
        if not faults:
            return task
        if best is None or faults < best[0]:
            best = faults, task
    assert best is not None
    return best[1]
