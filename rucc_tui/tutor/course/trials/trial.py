"""A task on one of the game's boards. Its state is a match, and its moves are text."""

from abc import abstractmethod
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from random import Random
from typing import Any, cast

from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.play.games.game import Answered
from rucc_tui.play.setup.settings import Role, Settings, Story
from rucc_tui.play.turns.match import Match
from rucc_tui.tutor.course.examples import Answer
from rucc_tui.tutor.course.task import Feedback, Task

UNTOLD = Story("lesson")  # with a key, the board does not describe its opponent, which the page may keep a secret


def staged(settings: Settings, answers: Iterable[tuple[Any, bool]]) -> Match:
    """A figure. Unlike a game's opening, its answers may settle it or hold too many lies."""
    return Match(replace(settings, story=UNTOLD), tuple((answer,) for answer in answers))


def opened(
    board: RuccBoard, opening: Iterable[Answer], opponent: str, rng: Random, role: Role = Role.QUESTIONER
) -> Match:
    """A game that goes on from these answers."""
    given = cast("tuple[Answered, ...]", tuple(opening))
    return Match(Settings(board, role, opponent, rng.randrange(1_000_000), story=UNTOLD, opening=given))


class Trial(Task):
    start: Match
    shows_meters = shows_holds = False
    allows_retries = False  # whether the student may go on from a miss, with the same numbers

    @abstractmethod
    def moved(self, match: Match, text: str) -> tuple[Match, Feedback]:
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

    def moves_in(self, text: str) -> list[str]:
        """Several moves may be parted by semicolons."""
        return [part.strip() for part in text.split(";") if part.strip()] or [text]

    def is_lost(self, match: Match) -> bool:
        """Whether the board tells the student that the target can no longer be met."""
        return False

    def undone(self, match: Match) -> Match:
        return match.undo() if match.asked > self.start.asked or match.draft else self.start

    @property
    @abstractmethod
    def how_to_type(self) -> str: ...

    @property
    def prompt(self) -> str:
        return "\n\n".join(filter(None, [self.problem, self.read_out(self.start), self.how_to_type]))

    @property
    def solution_in_print(self) -> str:
        match = self.start
        for move in self.moves_in(self.reply):
            match, verdict = self.moved(match, move)
        given = len(self.start.answers)
        played = enumerate(match.answers[given:], given + 1)
        heard = "\n".join(f"    {number:>2}. {match.notation.line(*answer)}" for number, answer in played)
        return "\n\n".join(filter(None, [self.reply, heard, verdict.message]))

    @cached_property
    def reply(self) -> str:
        match, moves, verdict = self.start, [], Feedback(None, "")
        while verdict.right is None:
            moves.append(self.next_move(match))
            match, verdict = self.moved(match, moves[-1])
        return "; ".join(moves)
