"""A student at work on one task. It counts only if it is solved at the first reply, without its solution in view."""

from hashlib import sha256
from random import Random

from rucc_tui.engine.errors import GameError, IllegalMove
from rucc_tui.play.turns.match import Match
from rucc_tui.tutor.course.exercises.exercise import Written
from rucc_tui.tutor.course.task import Feedback, Maker, Task, drawn
from rucc_tui.tutor.course.trials.trial import Trial

_REMEMBERED = 4  # some tasks have few sets of numbers, so only the latest are sure not to return
_FREE_SLIPS = 1  # with more, any board would fall to trying moves until one is not called a loser


def fingerprint(task: Task) -> str:
    """What is stored of a missed task: a digest of its numbers, and then its setting if it has one."""
    digest = sha256(task.givens.encode()).hexdigest()[:12]
    return f"{digest} {task.setting}".strip()


class Attempt:
    match: Match | None  # the board of a trial

    def __init__(self, maker: Maker, rng: Random, missed: str = "") -> None:
        """`missed` is the fingerprint of the task that was last missed, at an earlier sitting."""
        self._maker, self._rng, self._has_missed = maker, rng, bool(missed)
        digest, _, self._setting = missed.partition(" ")
        self._seen: list[str] = []
        task = self._fresh()
        is_the_same = fingerprint(task).partition(" ")[0] == digest
        self._set(task.after_a_miss(rng) if missed and not is_the_same else task)
        self.spoiled = is_the_same

    def renew(self) -> None:
        task = self._fresh()
        self._set(task.after_a_miss(self._rng) if self._has_missed else task)

    def _fresh(self) -> Task:
        task = drawn(self._maker, self._rng, self._unwanted)
        self._seen = [*(givens for givens in self._seen if givens != task.givens), task.givens][-_REMEMBERED:]
        return task

    def _unwanted(self, task: Task) -> int:
        """The more recently it was seen the worse, and worst if it leaves the setting that was missed."""
        if self._setting and task.setting != self._setting:
            return _REMEMBERED + 1
        return self._seen.index(task.givens) + 1 if task.givens in self._seen else 0

    def _set(self, task: Task) -> None:
        self.task = task
        self.match = self.task.start if isinstance(self.task, Trial) else None
        self.verdict: Feedback | None = None
        self.spoiled = self.hinted = self.revealed = False
        self._slips = 0

    @property
    def solved(self) -> bool:
        return self.verdict is not None and self.verdict.right is True

    @property
    def counts(self) -> bool:
        return self.solved and not self.spoiled

    @property
    def is_over(self) -> bool:
        """Whether there is nothing more to do with these numbers."""
        if isinstance(self.task, Trial) and self.verdict and self.verdict.right is False:
            return not self.task.allows_retries
        return self.solved

    def reply(self, text: str) -> Feedback:
        """Raises `GameError`, and changes nothing, if the reply cannot be read."""
        if isinstance(self.task, Written):
            verdict = self.task.check(text)
            if self.solved:
                return verdict
        else:
            verdict = self._moved(text)
        self.verdict = verdict
        if verdict.right is False:
            self._spoil()
        return verdict

    def _moved(self, text: str) -> Feedback:
        assert isinstance(self.task, Trial)
        assert self.match
        if self.is_over:
            raise IllegalMove("This board is finished. Go on, or start again.")
        match = self.match
        for move in self.task.moves_in(text):
            match, verdict = self.task.moved(match, move)
            if verdict.right is not None:
                break
        self.match = match
        return verdict

    def undo(self) -> str:
        """Returns a warning, if the move that is taken back had lost the target."""
        if not (isinstance(self.task, Trial) and self.match) or self.solved:
            raise GameError("There is nothing to undo.")
        before, after = self.task.undone(self.match), self.match
        self.match, self.verdict = before, None
        if self.spoiled or not self.task.is_lost(after) or self.task.is_lost(before):
            return ""
        self._slips += 1
        if self._slips <= _FREE_SLIPS:
            return "One losing move may be taken back for free. That was it."
        self._spoil()
        return "That was a second losing move. Play on to learn; the tick needs a fresh board."

    def reveal(self) -> str:
        """The reply that solves it. A board goes back to its start, where that reply begins."""
        if not self.solved:
            self._spoil()
        if isinstance(self.task, Trial):
            self.match, self.verdict, self.spoiled = self.task.start, None, True
        self.revealed = True
        return self.task.reply

    def _spoil(self) -> None:
        self.spoiled = self._has_missed = True
        self._setting = self.task.setting
