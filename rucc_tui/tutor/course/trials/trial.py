"""A task on one of the game's boards. Its state is a match, and its moves are text."""

from abc import abstractmethod
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from typing import Any

from rucc_tui.play.setup.settings import Settings, Story
from rucc_tui.play.turns.match import Match
from rucc_tui.tutor.course.task import Task, Verdict

UNTOLD = Story("lesson")  # with a key, the board does not describe its opponent, which the page may keep a secret


def staged(settings: Settings, answers: Iterable[tuple[Any, bool]]) -> Match:
    """A figure. Unlike a game's opening, its answers may settle it or hold too many lies."""
    return Match(replace(settings, story=UNTOLD), tuple((answer,) for answer in answers))


class Trial(Task):
    start: Match
    shows_meters = shows_holds = False
    allows_retries = False  # whether the student may go on from a miss, with the same numbers

    @abstractmethod
    def moved(self, match: Match, text: str) -> tuple[Match, Verdict]:
        """Raises `GameError` for a move that is not allowed."""

    @abstractmethod
    def next_move(self, match: Match) -> str:
        """By the lesson's method. Followed from the start, it meets the target."""

    @abstractmethod
    def read_out(self, match: Match) -> str:
        """What the board shows."""

    def remark(self, match: Match) -> str:
        """The position, in the terms of its lesson."""
        return ""

    def undone(self, match: Match) -> Match:
        return match.undo() if match.asked > self.start.asked or match.draft else self.start

    @property
    @abstractmethod
    def how_to_type(self) -> str: ...

    @property
    def prompt(self) -> str:
        return "\n\n".join(filter(None, [self.problem, self.read_out(self.start), self.how_to_type]))

    @cached_property
    def reply(self) -> str:
        match, moves, verdict = self.start, [], Verdict(None, "")
        while verdict.right is None:
            moves.append(self.next_move(match))
            match, verdict = self.moved(match, moves[-1])
        return "; ".join(moves)
