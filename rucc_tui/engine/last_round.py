"""One round of questions, from a position with few survivors."""

from collections.abc import Sequence
from itertools import combinations, count
from typing import Generic

from rucc_tui.engine.errors import BoardError
from rucc_tui.engine.game import C, Closest, Position, Q, lies_against
from rucc_tui.engine.interrupt import checkpoint

MOST_SURVIVORS = 12
_MOST_STEPS = 200_000
_TOO_MANY = "Too much is still possible for one round from a position. Give more answers."


class LastRound(Generic[Q, C]):
    """A plan works if it tells any two survivors apart more often than they have lies to spare between them."""

    def __init__(self, position: Position[Q, C]) -> None:
        survivors = position.survivors(MOST_SURVIVORS)
        if survivors is None:
            raise BoardError(_TOO_MANY)
        self._truth, self.survivors = position.truth, survivors
        self.spare = {one: position.lies - len(lies_against(position, one)) for one in survivors}
        self._pairs = list(combinations(survivors, 2))

    def _parts(self, question: Q) -> tuple[bool, ...]:
        return tuple(self._truth(one, question) != self._truth(other, question) for one, other in self._pairs)

    def needed(self, one: C, other: C) -> int:
        return self.spare[one] + self.spare[other] + 1

    def weak_spot(self, plan: Sequence[Q]) -> Closest[C] | None:
        """Two survivors that the plan can confuse."""
        parted = [self._parts(question) for question in plan]
        for index, two in enumerate(self._pairs):
            if (distance := sum(parts[index] for parts in parted)) < self.needed(*two):
                return Closest(distance, *two)
        return None

    def shortest(self, questions: Sequence[Q]) -> list[Q]:
        """A smallest plan from these questions, by iterative deepening."""
        choices, steps = {self._parts(question): question for question in reversed(questions)}, count()
        failed: dict[tuple[int, ...], int] = {}

        def within(lacking: tuple[int, ...], size: int) -> list[Q] | None:
            checkpoint()
            if next(steps) > _MOST_STEPS:
                raise BoardError(_TOO_MANY)
            if not (most := max(lacking)):
                return []
            if most > size or failed.get(lacking, -1) >= size:
                return None
            neediest = lacking.index(most)
            for parts, question in choices.items():
                if parts[neediest]:
                    left = tuple(max(lack - part, 0) for lack, part in zip(lacking, parts, strict=True))
                    if (rest := within(left, size - 1)) is not None:
                        return [question, *rest]
            failed[lacking] = size
            return None

        lacking = tuple(self.needed(*two) for two in self._pairs)
        return next(plan for size in count(1) if (plan := within(lacking, size)) is not None)
