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


class Feedback(NamedTuple):
    right: bool | None  # None while the task goes on
    message: str


class Task(ABC):
    kind: Kind
    problem: str
    hint: str
    setting = ""  # the case that it is about, such as "k hidden". After a miss, fresh numbers keep to it.

    @property
    def prompt(self) -> str:
        """The whole task, for someone who cannot see a board."""
        return self.problem

    @property
    @abstractmethod
    def reply(self) -> str:
        """One that solves it."""

    @property
    @abstractmethod
    def solution_in_print(self) -> str:
        """That reply and its working, for someone who cannot try it."""

    @property
    def givens(self) -> str:
        """What fresh numbers must change."""
        return self.prompt

    @property
    def flukes(self) -> int:
        """How many foreseen mistakes happen to give the right answer."""
        return 0

    def after_a_miss(self, rng: Random) -> "Task":
        """What to set in its place, if the solution gives every fresh one away."""
        return self


Maker = Callable[[Random], Task]

_DRAWS = 50


def drawn(maker: Maker, rng: Random, unwanted: Callable[[Task], int] = lambda _: 0) -> Task:
    """One that is wanted and has no flukes, or failing that the best that turns up."""
    best: tuple[int, Task] | None = None
    for _ in range(_DRAWS):
        task = maker(rng)
        faults = task.flukes + _DRAWS * unwanted(task)
        if not faults:
            return task
        if best is None or faults < best[0]:
            best = faults, task
    assert best is not None
    return best[1]
