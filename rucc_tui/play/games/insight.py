"""What a position means, in the form that both front ends show it."""

from dataclasses import dataclass
from typing import Generic, NamedTuple

from rucc_tui.engine.game import C
from rucc_tui.play.games.arrangement import Arrangement

FEW = 24  # survivors, for them to be listed


class Doubt(NamedTuple):
    """Why the game is not over."""

    sentence: str = ""
    answers: tuple[int, ...] = ()  # the numbers of those that it speaks of
    items: tuple[int, ...] = ()


class Clash(NamedTuple):
    """Answers that cannot all be true, though any fewer of them can."""

    answers: tuple[int, ...]
    reason: str  # a whole sentence


@dataclass(frozen=True)
class Insight(Generic[C]):
    least: int  # the fewest lies that the answers can hold
    suspects: tuple[int, ...]  # the numbers of the answers that some cheapest survivor calls a lie
    doubt: Doubt
    shown: tuple[tuple[C, tuple[int, ...]], ...]  # survivors with their lies: all if they are few, else the best two
    count: int | None  # of all survivors, where that is known
    chips: tuple[int, ...] = ()  # in the Ulam game: the survivors at each cost
    arrangement: Arrangement | None = None  # in a game that has items

    @property
    def is_pinned(self) -> bool:
        """Whether the cheapest survivors all blame the same answers."""
        return len(self.suspects) == self.least
