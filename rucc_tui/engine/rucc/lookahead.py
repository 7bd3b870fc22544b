"""Planning a round among few survivors, by trying every way in which it could be answered."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations, islice

from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.rucc import consistency
from rucc_tui.engine.rucc.partition import Pair, together
from rucc_tui.engine.rucc.position import RuccPosition

_MOST_SURVIVORS, _MOST_LIVES = 100, 200  # a survivor has a life for each contradiction that it takes to kill it
_MOST_STEPS = 1_000_000  # for one choice of a round: about a quarter of a second
_LONGEST_TO_TRIM = 60

_Survivor = tuple[int, int]  # a bit for each pair that it puts together, and its lies to spare
_State = tuple[_Survivor, ...]


class Lookahead:
    """Inside, a question is the index of its pair."""

    def __init__(self, pairs: list[Pair], state: _State) -> None:
        self._pairs, self._state = pairs, state
        self._plans: dict[_State, list[int]] = {}
        self._steps = 0

    @classmethod
    def of(cls, position: RuccPosition) -> "Lookahead | None":
        """None if there are too many survivors."""
        graph, pairs = position.graph, list(combinations(range(position.n), 2))
        found = list(islice(consistency.survivors(graph, position.k, position.lies), _MOST_SURVIVORS + 1))
        spares = [position.lies - graph.cost(one) for one in found]
        if len(found) > _MOST_SURVIVORS or len(found) + sum(spares) > _MOST_LIVES:
            return None
        bits = (sum(together(one, pair) << i for i, pair in enumerate(pairs)) for one in found)
        return cls(pairs, tuple(sorted(zip(bits, spares, strict=True))))

    def last_round(self) -> list[Pair]:
        """Questions that settle the game whatever the answers."""
        return self._named(self._plan(self._state))

    def opening_round(self) -> tuple[list[Pair], int]:
        """A round, and the most questions that it and a `last_round` after it can take together.

        It tries each start of the last round's plan. Of two as good, it takes the shorter on average.
        """
        plan = self._plan(self._state)
        best, outcomes = (len(plan), Fraction(len(plan)), len(plan)), {self._state}
        for size, question in enumerate(plan[:-1], 1):
            outcomes = {after for state in outcomes for after in _answered(state, question)}
            self._steps += sum(map(len, outcomes))
            lengths = []
            for state in sorted(outcomes, key=lambda state: (-len(state), state)):
                lengths.append(size + len(self._plan(state)))
                if lengths[-1] > best[0] or self._steps > _MOST_STEPS:
                    break
            if self._steps > _MOST_STEPS:
                break
            best = min(best, (max(lengths), Fraction(sum(lengths), len(lengths)), size))
        most, _, size = best
        return self._named(plan[:size]), most

    def _named(self, questions: Sequence[int]) -> list[Pair]:
        return sorted(self._pairs[question] for question in questions)

    def _plan(self, state: _State) -> list[int]:
        if state not in self._plans:
            checkpoint()
            self._plans[state] = plan = _settling(state)
            levels = 2 * max(spare for _, spare in state) + 1
            self._steps += len(self._pairs) * (len(state) + len(plan) * levels * (1 + len(state) ** 2 // 1000))
            self._steps += levels * min(len(plan), _LONGEST_TO_TRIM) ** 2
        return self._plans[state]


def _answered(state: _State, question: int) -> Iterator[_State]:
    for same in (0, 1):
        charged = ((bits, spare - (bits >> question & 1 != same)) for bits, spare in state)
        if after := tuple(survivor for survivor in charged if survivor[1] >= 0):
            yield after


def _settling(state: _State) -> list[int]:
    """A greedy plan on which any two survivors differ more often than they have lies to spare between them.

    Sets of ordered pairs of survivors are bit sets. `owed[j]` holds the pairs that must differ more than j more times.
    """
    size = len(state)
    if size < 2:
        return []
    everyone, open_bits = (1 << size) - 1, 0
    for bits, _ in state:
        open_bits |= bits ^ state[0][0]
    parts: dict[int, int] = {}
    for question in range(open_bits.bit_length()):
        if open_bits >> question & 1:
            yes = sum((bits >> question & 1) << i for i, (bits, _) in enumerate(state))
            parts[question] = sum((yes ^ everyone * (yes >> i & 1)) << i * size for i in range(size))
    levels = range(2 * max(spare for _, spare in state) + 1)
    having = [sum((spare >= j) << i for i, (_, spare) in enumerate(state)) for j in levels]
    start = [
        sum((having[max(j - spare, 0)] & ~(1 << i)) << i * size for i, (_, spare) in enumerate(state)) for j in levels
    ]
    plan, owed = [], start
    while owed[0]:
        plan.append(max(parts, key=lambda question: [(parts[question] & row).bit_count() for row in reversed(owed)]))
        owed = _paid(owed, [parts[plan[-1]]])
    if len(plan) > _LONGEST_TO_TRIM:
        return plan
    for i in reversed(range(len(plan) - 1)):  # later choices can make an early one needless
        if not _paid(start, [parts[question] for question in plan[:i] + plan[i + 1 :]])[0]:
            del plan[i]
    return plan


def _paid(owed: list[int], parts: list[int]) -> list[int]:
    for parted in parts:
        owed = [row & ~parted | above for row, above in zip(owed, [*owed[1:], 0], strict=True)]
    return owed
