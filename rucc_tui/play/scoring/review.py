"""A move-by-move review, in which skill and luck add up: questions asked = value + lost - given."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.play.games.game import Question, SomeNotation, SomePosition
from rucc_tui.play.scoring.par import par
from rucc_tui.play.setup.boards import AnyBoard, game_of
from rucc_tui.play.text.sentences import counted
from rucc_tui.play.turns.match import Match


@dataclass(frozen=True)
class ReviewedMove:
    number: int  # as in the list of answers
    question: Question
    answer: bool
    needed: int  # with best play, before the question
    lost: int  # by the question
    given: int  # by the answer
    better: Question | None  # a question that loses nothing, where this one lost and a better is known
    exact: bool
    in_a_plan: bool = False

    def question_verdict(self, notation: SomeNotation) -> str:
        if self.in_a_plan:
            return f"Here the plan {self._amount('loses', self.lost)}." if self.lost else "Part of the plan."
        better = "" if self.better is None else f" Better: {notation.sentence(self.better)}"
        return f"The question {self._amount('cost', self.lost)}.{better}"

    def answer_verdict(self, notation: SomeNotation) -> str:
        if self.in_a_plan:
            return ""
        better = f' Better: "{notation.word(not self.answer)}".' if self.given else ""
        return f"The answer {self._amount('gave away', self.given)}.{better}"

    def _amount(self, verb: str, questions: int) -> str:
        return (f"{verb} {counted(questions, 'question')}" if questions else "was best") + (
            "" if self.exact else " (estimate)"
        )


@dataclass(frozen=True)
class Review:
    steps: tuple[ReviewedMove, ...]
    left: int  # still needed at the end: 0 once one candidate is left
    exact: bool
    defeat: str = ""  # how the game was lost, which the moves alone do not show

    @property
    def value(self) -> int:
        return self.steps[0].needed if self.steps else self.left

    @property
    def lost(self) -> int:
        return sum(step.lost for step in self.steps)

    @property
    def given(self) -> int:
        return sum(step.given for step in self.steps)

    @property
    def summary(self) -> str:
        left = f" - {self.left} still needed" if self.left else ""
        total = f"{len(self.steps)} asked = {self.value} with best play + {self.lost} lost - {self.given} given{left}"
        return total + ("" if self.exact else " (estimate)")


class _Needed(NamedTuple):
    questions: int
    exact: bool
    best: Question | None = None


def _needed(board: AnyBoard, position: SomePosition, kept: SomePosition) -> _Needed | None:
    """None for a position that the responder may not enter."""
    checkpoint()
    if kept.verdict().leader is None:
        return None
    value = board.value(position)
    if value.exact and board.hidden_k:  # exact only for a questioner who guesses k, which would be unfair to judge by
        return _Needed(value.exact, False)
    if value.exact is not None:
        return _Needed(value.exact, True, value.question)
    return _Needed(min(max(board.estimate(position), value.lower), value.upper), False)


def review(match: Match, progress: Callable[[int], object] = lambda _: None) -> Review:
    """`progress` is told how many moves are done. With several rounds, questions are judged as if asked one by one."""
    if match.board.rounds == 1 and match.rounds:
        return _of_plan(match, progress)
    board, opening = game_of(match.board).one_at_a_time(), len(match.answers) - match.asked
    views = [(board.start(), board.kept())]
    for move in match.answers:
        views.append((views[-1][0].after(*move), views[-1][1].after(*move)))
    unknown = _Needed(1, False)  # after a plan was fooled with some other k than the hidden one
    end = following = _needed(board, *views[-1]) or unknown
    steps: list[ReviewedMove] = []
    # Backwards, so that each estimate can be corrected by what is known of the positions after it.
    for index in reversed(range(opening, len(match.answers))):
        (position, kept), (question, yes) = views[index], match.answers[index]
        here = _needed(board, position, kept) or unknown
        other = _needed(board, position.after(question, not yes), kept.after(question, not yes)) or _Needed(0, True)
        worst = 1 + max(following.questions, other.questions)
        if here.exact:
            worst = max(worst, here.questions)
        elif here.questions >= worst:
            here = here._replace(questions=worst)
        else:
            best = board.coach(position, 0)[0]
            here = _Needed(worst if best == question else here.questions, False, best)
        lost, given = worst - here.questions, worst - 1 - following.questions
        exact = here.exact and following.exact and other.exact and not match.board.rounds
        steps.append(
            ReviewedMove(index + 1, question, yes, here.questions, lost, given, here.best if lost else None, exact)
        )
        following = here
        progress(len(steps))
    return Review(
        tuple(reversed(steps)), end.questions, end.exact and all(step.exact for step in steps), _defeat(match)
    )


def _defeat(match: Match) -> str:
    return match.ending.message if match.ending and not match.ending.won else ""


def _of_plan(match: Match, progress: Callable[[int], object]) -> Review:
    """Against the smallest plan. What it loses falls on questions that it can spare, and the rest on its last."""
    target, plan = par(match.settings), [question for question, _ in match.rounds[0]]

    def works(questions: list[Question]) -> bool:
        checkpoint()
        return Match(match.settings, draft=tuple(questions)).weak_spot() is None

    left = 0 if works(plan) else max(target.questions - len(plan), 1)
    value = min(target.questions, len(plan) + left)
    lost, kept = [0] * len(plan), plan
    for index in reversed(range(len(plan))):
        if not left and len(kept) > value and works(fewer := kept[:index] + kept[index + 1 :]):
            lost[index], kept = 1, fewer
        progress(len(plan) - index)
    lost[-1] += len(kept) + left - value
    steps, needed = [], value
    for index, (question, yes) in enumerate(match.rounds[0]):
        steps.append(
            ReviewedMove(
                match.given + index + 1, question, yes, needed, lost[index], 0, None, target.source == "exact", True
            )
        )
        needed += lost[index] - 1
    return Review(tuple(steps), left, target.source == "exact", _defeat(match))
