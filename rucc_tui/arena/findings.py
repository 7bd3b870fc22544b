"""What passes between the judge and its worker process."""

from dataclasses import dataclass
from enum import Enum
from typing import Any

from rucc_tui.engine.game import Board

Answers = list[tuple[Any, bool]]
"""Questions in the engine's form, each with its answer."""

ENDLESS = "It was still running when time ran out. Is there an endless loop?"
SECONDS_OF_GRACE = 2  # after the time allowed, before the worker is ended by force


@dataclass(frozen=True)
class Job:
    board: Board[Any, Any, Any]
    seconds: float
    file: str  # the name that the student's code has in a traceback
    code: str | bytes  # the text of that file, or a pickled function


@dataclass(frozen=True)
class Bout:
    """One game between the function and a liar. Candidates are in the engine's form."""

    answers: Answers
    secret: Any
    returned: Any = None  # None if it never came to that
    rival: Any = None  # a second candidate that fits the answers, beside the secret


@dataclass(frozen=True)
class Mishap:
    """The code broke, as opposed to giving a wrong solution."""

    message: str
    file: str = ""
    line: int | None = None


class Coverage(Enum):
    EVERY_GAME = "every game"
    LARGE_BOARD = "large board"
    CHANCE = "chance"
    OUT_OF_TIME = "out of time"


@dataclass
class Findings:
    """What is known so far. The worker sends it again and again, so that little is lost if it dies."""

    games: int = 0
    expected_games: int = 0  # an estimate, for the progress bar
    longest: Bout | None = None
    lost: Bout | None = None
    mishap: Mishap | None = None
    asked_before_mishap: int = 0
    coverage: Coverage = Coverage.OUT_OF_TIME
    is_final: bool = False


def lies_in(board: Board[Any, Any, Any], answers: Answers, candidate: Any) -> list[int]:
    """The numbers, from 1, of the answers that are lies if this is the secret."""
    return [i for i, (question, yes) in enumerate(answers, 1) if board.truth(candidate, question) != yes]
