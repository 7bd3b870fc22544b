"""A student at work on one task. It counts only if it is solved at the first reply, without its solution in view."""

from hashlib import sha256
from random import Random

from rucc_tui.engine.errors import GameError, IllegalMove
from rucc_tui.play.turns.match import Match
from rucc_tui.tutor.course.exercises.exercise import Written
from rucc_tui.tutor.course.task import Maker, Task, Verdict, drawn
from rucc_tui.tutor.course.trials.trial import Trial


def fingerprint(task: Task) -> str:
    return sha256(task.givens.encode()).hexdigest()[:12]


class Attempt:
    match: Match | None  # the board of a trial

    def __init__(self, maker: Maker, rng: Random, missed: str = "") -> None:
        """`missed` is the fingerprint of the numbers that were last missed, at an earlier sitting."""
        self._maker, self._rng, self._has_missed = maker, rng, bool(missed)
        task = drawn(maker, rng)
        self._seen = [task.givens]
        is_the_same = fingerprint(task) == missed
        self._set(task.after_a_miss(rng) if missed and not is_the_same else task)
        self.spoiled = is_the_same

    def renew(self) -> None:
        """Fresh numbers. Some tasks have few, so only the latest are sure not to return."""
        task = drawn(self._maker, self._rng, lambda task: task.givens in self._seen[-4:])
        self._seen.append(task.givens)
        self._set(task.after_a_miss(self._rng) if self._has_missed else task)

    def _set(self, task: Task) -> None:
        self.task = task
        self.match = self.task.start if isinstance(self.task, Trial) else None
        self.verdict: Verdict | None = None
        self.spoiled = self.hinted = self.revealed = False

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

    def reply(self, text: str) -> Verdict:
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

    def _moved(self, text: str) -> Verdict:
        """Several moves may be parted by semicolons."""
        assert isinstance(self.task, Trial)
        assert self.match
        if self.is_over:
            raise IllegalMove("This board is finished. Go on, or start again.")
        match = self.match
        for move in [part.strip() for part in text.split(";") if part.strip()] or [text]:
            match, verdict = self.task.moved(match, move)
            if verdict.right is not None:
                break
        self.match = match
        return verdict

    def undo(self) -> None:
        if not (isinstance(self.task, Trial) and self.match) or self.solved:
            raise GameError("There is nothing to undo.")
        self.match, self.verdict = self.task.undone(self.match), None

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
