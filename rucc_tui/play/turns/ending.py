"""How a match ended."""

from dataclasses import dataclass
from enum import StrEnum

from rucc_tui.engine.game import lies_against
from rucc_tui.play.games.game import Candidate, SomeNotation, SomePosition


class Outcome(StrEnum):
    FOUND = "found"
    SOLVED = "solved"  # a puzzle
    FOOLED = "fooled"
    OUT_OF_ROUNDS = "out-of-rounds"
    OUT_OF_QUESTIONS = "out-of-questions"
    EARLY_CALL = "early-call"
    WRONG_CALL = "wrong-call"


@dataclass(frozen=True)
class Ending:
    """`witnesses` holds the solution where there is one, and otherwise survivors that show there is none yet."""

    outcome: Outcome
    message: str
    witnesses: tuple[Candidate, ...]
    solution: Candidate | None = None
    unspoilt: str = ""  # after a wrong reply to a puzzle: the message without the solution

    @property
    def won(self) -> bool:
        return self.outcome in (Outcome.FOUND, Outcome.SOLVED)


def ending_at(position: SomePosition, outcome: Outcome, message: str) -> Ending:
    verdict = position.verdict()
    return Ending(outcome, message, verdict.both, verdict.best if verdict.settled else None)


def judge_call(position: SomePosition, notation: SomeNotation, text: str) -> Ending:
    called, verdict = notation.parse_candidate(text), position.verdict()
    if (against := len(lies_against(position, called))) > position.lies:
        message = f"Wrong: {notation.candidate(called)} contradicts {against} of the answers, which is too many."
        return ending_at(position, Outcome.WRONG_CALL, message)
    if verdict.settled:
        return ending_at(position, Outcome.FOUND, f"Well called: no other {notation.noun} fits.")
    rival = next(other for other in verdict.both if other != called)
    return Ending(Outcome.EARLY_CALL, f"Too early: your {notation.noun} fits, but so does another.", (called, rival))
