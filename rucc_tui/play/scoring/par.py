"""Par: the value of the game where that is known, and else what the coach gets."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.play.setup.settings import Role, Settings
from rucc_tui.play.turns.match import Match


@dataclass(frozen=True)
class Par:
    """`exact` is the value of the game. `coach` is what the coach gets against the same opponent and seed."""

    questions: int
    source: Literal["exact", "coach"]
    rounds: int | None = None

    @property
    def label(self) -> str:
        return "par" if self.source == "exact" else "coach par"


def coached(match: Match) -> Match:
    """The match after the coach's next move for the player."""
    if match.puzzle and match.is_quiz:
        return match.called(match.puzzle.solution)
    if match.settings.role is Role.RESPONDER:
        return match.answer(match.board.best_answer(match.position, match.pending))
    verdict = match.position.verdict()
    if verdict.settled or match.rounds_left == 0:
        return match.called(match.notation.candidate(verdict.best))
    asked = match.ask(*match.coach())
    return asked.submit() if match.board.rounds else asked


@lru_cache(maxsize=16)
def exact_par(settings: Settings) -> int | None:
    """The value of the game from where it starts, if that is known."""
    board, match = settings.board, Match(settings)
    if not match.settings.opening:
        return board.exact()
    if board.rounds:
        return len(match.coach()) if board.rounds == 1 else None
    return board.value(match.position).exact


class _CoachGame:
    """The coach in the player's seat. It keeps its place when it is interrupted."""

    def __init__(self, settings: Settings) -> None:
        self.match = Match(replace(settings, call_it=False))

    def move(self) -> None:
        checkpoint()
        if not (match := self.match).ending:
            self.match = coached(match)

    def finished(self) -> Match:
        while not (match := self.match).ending:
            self.move()
        return match


_coach_game = lru_cache(maxsize=16)(_CoachGame)


def _rounds_at_par(settings: Settings) -> int | None:
    return settings.board.rounds if settings.opening else settings.game.useful_rounds()


def _known_par(settings: Settings) -> Par | None:
    board = settings.board
    if puzzle := Match(settings).puzzle:
        return Par(puzzle.limit or 0, "exact")
    # With k hidden, the value is that of a questioner who guesses k. Only with lies can the guess save questions.
    needs_a_guess = board.hidden_k and settings.role is Role.QUESTIONER and board.lies and board.rounds != 1
    if needs_a_guess or (exact := exact_par(settings)) is None:
        return None
    return Par(exact, "exact", _rounds_at_par(settings))


@lru_cache(maxsize=16)
def par(settings: Settings) -> Par:
    """Can take seconds on a large board, where it plays a whole game."""
    if known := _known_par(settings):
        return known
    match, rounds = _coach_game(settings).finished(), _rounds_at_par(settings)
    return Par(match.asked, "coach", rounds and max(rounds, len(match.rounds)))


def work_towards_par(settings: Settings) -> None:
    """One move of the coach's game. After each of the player's own, this leaves little to wait for at the end."""
    if not _known_par(settings):
        _coach_game(settings).move()
