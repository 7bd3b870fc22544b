"""A board of the RUCC game."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from random import Random
from typing import Self

from rucc_tui.engine.errors import BoardError, IllegalMove, require_range
from rucc_tui.engine.game import Bound, Closest, Questioner, Responder, Value
from rucc_tui.engine.opponent import Opponent, by_name
from rucc_tui.engine.rucc import (
    bounds,
    coach,
    counting,
    few_rounds,
    one_round,
    opponents,
    partition,
    ruthless,
    solver,
)
from rucc_tui.engine.rucc.book import trees
from rucc_tui.engine.rucc.bracket import bracket
from rucc_tui.engine.rucc.partition import Pair, Partition
from rucc_tui.engine.rucc.position import RuccPosition

MOST_ITEMS, MOST_LIES = 1_000_000, 1_000
MOST_ITEMS_IN_PLAY, MOST_LIES_IN_PLAY = 26, 5
MOST_ROUNDS = 99


def require_groups(n: int, k: int) -> None:
    require_range("The number of groups (k)", k, 1, MOST_ITEMS)
    if k > n:
        raise BoardError(f"k cannot exceed n: {n:,} items cannot fill {k:,} groups.")


@dataclass(frozen=True)
class RuccBoard:
    """n items in k groups. `sizes` fixes the group sizes of a drawn secret, and is not told to the questioner."""

    n: int
    k: int
    lies: int
    hidden_k: bool = False
    rounds: int | None = None
    sizes: tuple[int, ...] | None = None

    game = "rucc"

    def __post_init__(self) -> None:
        require_range("The number of items (n)", self.n, 1, MOST_ITEMS)
        require_groups(self.n, self.k)
        require_range("The number of lies (l)", self.lies, 0, MOST_LIES)
        if self.rounds is not None:
            require_range("The number of rounds", self.rounds, 1, MOST_ROUNDS)
        if self.sizes and (min(self.sizes) < 1 or (sum(self.sizes), len(self.sizes)) != (self.n, self.k)):
            raise BoardError(f"The sizes must be k = {self.k:,} positive numbers that add up to n = {self.n:,}.")

    @property
    def known_k(self) -> int | None:
        return None if self.hidden_k else self.k

    def require_playable(self) -> None:
        require_range("The number of items (n)", self.n, 1, MOST_ITEMS_IN_PLAY, "in play")
        require_range("The number of lies (l)", self.lies, 0, MOST_LIES_IN_PLAY, "in play")

    def candidates(self) -> int:
        return counting.partitions(self.n, self.known_k)

    def for_plan(self, questions: int) -> Self:
        return self

    def closest(self, plan: Sequence[Pair]) -> Closest[Partition] | None:
        return one_round.closest(self.n, self.known_k, plan)

    def plan(self) -> Sequence[Pair]:
        return one_round.smallest_plan(self.n, self.known_k, self.lies)

    def start(self) -> RuccPosition:
        return RuccPosition(self.n, self.known_k, self.lies)

    def kept(self) -> RuccPosition:
        return RuccPosition(self.n, self.k, self.lies)

    def truth(self, candidate: Partition, question: Pair) -> bool:
        return partition.together(candidate, question)

    def checked(self, question: Pair) -> Pair:
        u, v = partition.pair(*question)
        if u < 0 or v >= self.n:
            raise IllegalMove(f"This board has only {self.n} items.")
        if u == v:
            raise IllegalMove("A question needs two different items.")
        return u, v

    def draw(self, rng: Random) -> Partition:
        return partition.draw(self.n, self.k, rng, self.sizes)

    def lower_bound(self) -> Bound:
        if self.rounds == 1:
            return Bound("fewest", bounds.one_round(self.n, self.k, self.lies, self.hidden_k))
        if (theorem := bounds.theorem_1(self.n, self.k, self.lies, self.hidden_k)) is not None:
            return Bound("Theorem 1", theorem)
        if bounds.nothing_to_find(self.n, self.k, self.hidden_k):
            return Bound("lower bound", 0)
        # n groups of one, k hidden: any pair could be merged, so each must be called different lies + 1 times.
        return Bound("lower bound", (self.lies + 1) * bounds.error_free(self.n, self.k, hidden=True))

    def upper_bound(self) -> Bound:
        size = self.n, self.k, self.lies, self.hidden_k
        if self.rounds is None:
            return Bound("robust RS", bounds.robust_rs(*size))
        if self.rounds == 1:
            return Bound("paper's plan", bounds.one_round_paper(*size))
        name = "one round" if few_rounds.asks_at_once(self.n, self.known_k, self.lies, self.rounds) else "parallel RS"
        return Bound(name, few_rounds.worst_case(*size, self.rounds))

    def exact(self) -> int | None:
        if self.rounds == 1:
            return self.lower_bound().questions
        lower, upper = bracket(self.n, self.k, self.lies, self.hidden_k)
        value = lower.questions if lower.questions == upper.questions else None
        return value if self.rounds is None or value == self.upper_bound().questions else None

    def value(self, position: RuccPosition) -> Value[Pair]:
        secret_k = self.k if self.hidden_k else None
        if position.verdict().rival is None:
            return Value(0, 0)
        bookmark = trees.bookmark(position)
        if bookmark and bookmark.hardest is not None:
            return Value(bookmark.enough, bookmark.enough, bookmark.question)
        if (exact := solver.exact_value(position, secret_k, guided=False)) is not None:
            return Value(exact, exact, solver.best_question(position, secret_k, guided=False))
        if bookmark:
            return Value(1, bookmark.enough, bookmark.question)
        lower, upper = bracket(self.n, self.k, self.lies, self.hidden_k)
        return Value(1, upper.questions) if position.answers else Value(lower.questions, upper.questions, (0, 1))

    def estimate(self, position: RuccPosition) -> int:
        return coach.estimate(position, self.k if self.hidden_k else None)

    def coach(self, position: RuccPosition, rounds_used: int) -> Sequence[Pair]:
        if self.rounds is None:
            return [coach.question(position)]
        return few_rounds.batch(position, self.rounds, rounds_used)

    def best_answer(self, position: RuccPosition, question: Pair) -> bool:
        return ruthless.answer(position, self.k, question)

    def responders(self) -> Mapping[str, Opponent["RuccBoard", Responder[Pair]]]:
        return by_name(opponents.RESPONDERS)

    def questioners(self) -> Mapping[str, Opponent["RuccBoard", Questioner[Pair, Partition]]]:
        return by_name(opponents.QUESTIONERS)
