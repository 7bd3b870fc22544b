"""A board of the Ulam game, and the opponents that can play on it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from random import Random

from rucc_tui.engine import keepers
from rucc_tui.engine.errors import IllegalMove, require_range
from rucc_tui.engine.game import Bound, Questioner, Responder
from rucc_tui.engine.script import Scripted
from rucc_tui.engine.strategy import Answering, Asking
from rucc_tui.engine.ulam import bounds, questioners, ranges, responders
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges
from rucc_tui.engine.volume import bits

MOST_NUMBERS, MOST_LIES = 1 << 40, 1_000
MOST_LIES_IN_PLAY = 20


@dataclass(frozen=True)
class UlamBoard:
    """The numbers 1 .. n. With `comparison`, a question may only cut the line in two."""

    n: int
    lies: int
    comparison: bool = False

    game = "ulam"

    def __post_init__(self) -> None:
        require_range("The count of numbers (N)", self.n, 1, MOST_NUMBERS, "(2^40)")
        require_range("The number of lies (l)", self.lies, 0, MOST_LIES)

    def require_playable(self) -> None:
        require_range("The number of lies (l)", self.lies, 0, MOST_LIES_IN_PLAY, "in play")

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
        return Bound("repeat-and-vote", bounds.repeat_and_vote(self.n, self.lies))

    def responders(self) -> Mapping[str, Callable[["UlamBoard", Random], Responder[Ranges]]]:
        return {
            "honest": keepers.honest,
            "random": partial(keepers.random_liar, length=bits(self.n) + self.lies),
            "weight-keeper": lambda board, _: Answering(board.start(), responders.keep_weight),
        }

    def questioners(self) -> Mapping[str, Callable[["UlamBoard", Random], Questioner[Ranges, int]]]:
        return {
            "repeat-and-vote": lambda board, _: Scripted(questioners.repeat_and_vote(board.n, board.lies)),
            "halving": lambda board, _: Asking(board.start(), questioners.halving),
        }
