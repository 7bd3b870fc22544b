"""A board of the RUCC game played with a set oracle."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from math import floor
from random import Random
from typing import Self

from rucc_tui.engine import fraction
from rucc_tui.engine.chips import character, weight
from rucc_tui.engine.errors import BoardError, IllegalMove, require_range
from rucc_tui.engine.game import Bound, Closest, Questioner, Responder, Value
from rucc_tui.engine.opponent import Opponent, by_name
from rucc_tui.engine.rucc import counting, partition
from rucc_tui.engine.rucc.board import require_groups
from rucc_tui.engine.rucc.partition import Partition
from rucc_tui.engine.rucc.sets import opponents, strategy
from rucc_tui.engine.rucc.sets.oracles import Oracle, SetQuestion
from rucc_tui.engine.rucc.sets.position import SetPosition
from rucc_tui.engine.volume import volume_bound

MOST_ITEMS_WITH_SETS = 8
MOST_LIES_IN_A_PLAN = 2_500  # under half of the longest plan that a game takes


@dataclass(frozen=True)
class SetBoard:
    """With `fraction`, that share of a one-round plan's answers may be lies, and `lies` follows from its size."""

    n: int
    k: int
    lies: int
    oracle: Oracle
    hidden_k: bool = False
    rounds: int | None = None
    fraction: Fraction | None = None
    largest_set: int | None = None

    game = "rucc"

    def __post_init__(self) -> None:
        require_range("The number of items (n)", self.n, 1, MOST_ITEMS_WITH_SETS, "with a set oracle")
        require_groups(self.n, self.k)
        require_range("The number of lies (l)", self.lies, 0, MOST_LIES_IN_A_PLAN)
        if self.fraction is not None:
            fraction.require_fraction(self.fraction)
            if self.rounds != 1:
                raise BoardError("A fraction of wrong answers needs a game of one round.")
        if self.rounds not in (None, 1):
            raise BoardError("A set oracle is played one question at a time, or in one round.")
        if self.largest_set is not None:
            require_range("The largest set", self.largest_set, 1, self.n)

    @property
    def known_k(self) -> int | None:
        return None if self.hidden_k else self.k

    @property
    def _repertoire(self) -> strategy.Repertoire:
        return strategy.repertoire(self.n, self.known_k, self.oracle, self.largest_set or self.n)

    def require_playable(self) -> None:
        if twins := self._repertoire.twins:
            one, other = map(partition.lettered, twins)
            raise BoardError(f"No {self.oracle.value} question on this board tells {one} from {other}.")
        if self.rounds:
            self.plan()

    def plan(self) -> Sequence[SetQuestion]:
        lies = self.lies if self.fraction is None else 0
        plan = strategy.greedy_plan(self._repertoire, lies, self.fraction or Fraction(0))
        if plan is None:
            raise BoardError(
                f"We found no plan of up to {strategy.LONGEST_PLAN} {self.oracle.value} questions that survives so "
                "many wrong answers, so this board may have no solution. Allow fewer."
            )
        return plan

    def candidates(self) -> int:
        return counting.partitions(self.n, self.known_k)

    def for_plan(self, questions: int) -> Self:
        return self if self.fraction is None else replace(self, lies=floor(self.fraction * questions))

    def closest(self, plan: Sequence[SetQuestion]) -> Closest[Partition] | None:
        return self._repertoire.closest(plan)

    def start(self) -> SetPosition:
        return SetPosition(self.n, self.known_k, self.lies, self.oracle)

    def kept(self) -> SetPosition:
        return SetPosition(self.n, self.k, self.lies, self.oracle)

    def truth(self, candidate: Partition, question: SetQuestion) -> bool:
        return self.oracle.truth(candidate, question)

    def checked(self, question: SetQuestion) -> SetQuestion:
        items = [item for chosen in question for item in chosen]
        if len(question) != self.oracle.sets or not all(question):
            raise IllegalMove("Name two sets, as in A B | C D." if self.oracle.sets == 2 else "Name one set of items.")
        if min(items) < 0 or max(items) >= self.n:
            raise IllegalMove(f"This board has only {self.n} items.")
        if len(set(items)) < len(items):
            raise IllegalMove("Name each item only once.")
        if self.largest_set and max(map(len, question)) > self.largest_set:
            raise IllegalMove(f"A set may hold at most {self.largest_set} items on this board.")
        return tuple(sorted(tuple(sorted(chosen)) for chosen in question))

    def draw(self, rng: Random) -> Partition:
        return partition.draw(self.n, self.k, rng)

    def lower_bound(self) -> Bound:
        # A plan must serve every k, but one question at a time only the true k has to be paid for.
        candidates = self.candidates() if self.rounds else counting.stirling(self.n, self.k)
        if self.fraction is None:
            return Bound("volume bound", volume_bound(candidates, self.lies))
        return Bound("volume bound", fraction.volume_bound(candidates, self.fraction) or 0)

    def upper_bound(self) -> Bound:
        if self.rounds:
            return Bound("greedy plan", len(self.plan()))
        return Bound("repeat-and-vote", self._voting(self.lies))

    def _voting(self, lies: int) -> int:
        return (lies + 1) * self._repertoire.depth + lies

    def exact(self) -> int | None:
        lower = self.lower_bound().questions
        return lower if lower == self.upper_bound().questions or self.candidates() == 1 else None

    def value(self, position: SetPosition) -> Value[SetQuestion]:
        if position.verdict().rival is None:
            return Value(0, 0)
        counts = position.counts()
        spare = [position.lies - cost for cost, count in enumerate(counts) for _ in range(min(count, 3))]
        if len(spare) == 2 and not self.hidden_k:
            return Value(sum(spare) + 1, sum(spare) + 1, self._question(position))
        return Value(character(replace(position, k=self.k).counts()), self._voting(spare[0]))

    def estimate(self, position: SetPosition) -> int:
        return character(position.counts())

    def _question(self, position: SetPosition) -> SetQuestion:
        return self._repertoire.halving(position.rows)

    def coach(self, position: SetPosition, rounds_used: int) -> Sequence[SetQuestion]:
        return self.plan() if self.rounds else [self._question(position)]

    def best_answer(self, position: SetPosition, question: SetQuestion) -> bool:
        left = max(character(position.counts()) - 2, 0)

        def appeal(yes: bool) -> tuple[bool, int, int]:
            after = position.after(question, yes)
            counts = after.counts()
            return any(replace(after, k=self.k).counts()), weight(counts, left), weight(counts, left + 1)

        return max((False, True), key=appeal)

    def responders(self) -> Mapping[str, Opponent["SetBoard", Responder[SetQuestion]]]:
        return by_name(opponents.RESPONDERS)

    def questioners(self) -> Mapping[str, Opponent["SetBoard", Questioner[SetQuestion, Partition]]]:
        return by_name(opponents.QUESTIONERS)
