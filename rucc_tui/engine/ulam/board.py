"""A board of the Ulam game."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from random import Random
from typing import Self

from rucc_tui.engine.errors import BoardError, IllegalMove, require_range
from rucc_tui.engine.game import Bound, Closest, Questioner, Responder, Value
from rucc_tui.engine.opponent import Opponent, by_name
from rucc_tui.engine.ulam import bounds, coach, one_round, opponents, ranges, responders, solver
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges
from rucc_tui.engine.volume import bits

MOST_NUMBERS, MOST_LIES = 1 << 40, 1_000
MOST_LIES_IN_PLAY = 20
MOST_NUMBERS_IN_ONE_ROUND, MOST_LIES_IN_ONE_ROUND = 1_024, 3


@dataclass(frozen=True)
class UlamBoard:
    """The numbers 1 .. n. With `comparison`, a question may only cut the line in two."""

    n: int
    lies: int
    comparison: bool = False
    rounds: int | None = None

    game = "ulam"
    hidden_k = False

    def __post_init__(self) -> None:
        require_range("The count of numbers (N)", self.n, 1, MOST_NUMBERS, "(2^40)")
        require_range("The number of lies (l)", self.lies, 0, MOST_LIES)
        if self.rounds not in (None, 1):
            raise BoardError("The Ulam game is played one question at a time, or in one round.")
        if self.rounds:
            self._require_plannable()

    def _require_plannable(self) -> None:
        if self.comparison:
            raise BoardError("One round needs subset questions.")
        require_range("The count of numbers (N)", self.n, 1, MOST_NUMBERS_IN_ONE_ROUND, "in one round")
        require_range("The number of lies (l)", self.lies, 0, MOST_LIES_IN_ONE_ROUND, "in one round")

    def plan(self) -> Sequence[Ranges]:
        self._require_plannable()
        return one_round.plan(self.n, self.lies)

    def require_playable(self) -> None:
        require_range("The number of lies (l)", self.lies, 0, MOST_LIES_IN_PLAY, "in play")

    def candidates(self) -> int:
        return self.n

    def for_plan(self, questions: int) -> Self:
        return self

    def closest(self, plan: Sequence[Ranges]) -> Closest[int] | None:
        return one_round.closest(self.n, plan)

    def start(self) -> UlamPosition:
        return UlamPosition.start(self.n, self.lies, self.comparison)

    def kept(self) -> UlamPosition:
        return self.start()

    def truth(self, candidate: int, question: Ranges) -> bool:
        return ranges.contains(question, candidate)

    def checked(self, question: Ranges) -> Ranges:
        for first, last in question:
            if first > last:
                raise IllegalMove(f"The range {first:,}-{last:,} runs backwards.")
            if first < 1 or last > self.n:
                raise IllegalMove(f"{first if first < 1 else last:,} is not one of the numbers 1 to {self.n:,}.")
        question = ranges.merged(question)
        if not question:
            raise IllegalMove("That question holds no number.")
        if self.comparison and not (len(question) == 1 and (question[0][0] == 1 or question[0][1] == self.n)):
            raise IllegalMove(f"This game allows only comparisons, such as <{self.n // 2 + 1} or >{self.n // 2}.")
        return question

    def draw(self, rng: Random) -> int:
        return rng.randrange(self.n) + 1

    def lower_bound(self) -> Bound:
        return Bound("lower bound", bounds.lower(self.n, self.lies))

    def upper_bound(self) -> Bound:
        if self.rounds:
            return Bound("repeat-and-vote", (2 * self.lies + 1) * bits(self.n))
        return Bound("repeat-and-vote", bounds.repeat_and_vote(self.n, self.lies))

    def exact(self) -> int | None:
        if not self.rounds:
            return self.value(self.start()).exact
        size = len(self.plan())
        return size if size == self.lower_bound().questions else None

    def value(self, position: UlamPosition) -> Value[Ranges]:
        return solver.quick(position)

    def estimate(self, position: UlamPosition) -> int:
        return coach.estimate(position)

    def coach(self, position: UlamPosition, rounds_used: int) -> Sequence[Ranges]:
        return self.plan() if self.rounds else [coach.question(position)]

    def best_answer(self, position: UlamPosition, question: Ranges) -> bool:
        return responders.ruthless(position, question)

    def responders(self) -> Mapping[str, Opponent["UlamBoard", Responder[Ranges]]]:
        return by_name(opponents.RESPONDERS)

    def questioners(self) -> Mapping[str, Opponent["UlamBoard", Questioner[Ranges, int]]]:
        return by_name(opponents.QUESTIONERS)
