"""Random choices that are the same on every version of Python, because game IDs rest on them."""

from collections.abc import MutableSequence, Sequence
from math import ceil, log
from random import Random
from typing import Any, TypeVar

T = TypeVar("T")


class Dice(Random):
    """A `Random` that always chooses, samples and shuffles as CPython 3.11 does.

    Python promises only that a seed gives the same random bits, and may change how it turns those into choices.
    """

    def _below(self, count: int) -> int:
        if count < 1:
            raise ValueError("There is nothing to choose from.")
        while (drawn := self.getrandbits(count.bit_length())) >= count:
            pass
        return drawn

    def randrange(self, start: int, stop: int | None = None, step: int = 1) -> int:
        return self.choice(range(start) if stop is None else range(start, stop, step))

    def randint(self, a: int, b: int) -> int:
        return a + self._below(b - a + 1)

    def choice(self, seq: Sequence[T]) -> T:  # type: ignore[override]
        return seq[self._below(len(seq))]

    def shuffle(self, x: MutableSequence[Any]) -> None:
        for last in reversed(range(1, len(x))):
            other = self._below(last + 1)
            x[last], x[other] = x[other], x[last]

    def sample(self, population: Sequence[T], k: int) -> list[T]:  # type: ignore[override]
        size = len(population)
        if not 0 <= k <= size:
            raise ValueError("The sample is larger than the population.")
        if size > 21 + (4 ** ceil(log(3 * k, 4)) if k > 5 else 0):
            picks: dict[int, T] = {}
            while len(picks) < k:
                picks.setdefault(index := self._below(size), population[index])
            return list(picks.values())
        pool, taken = list(population), []
        for left in range(size, size - k, -1):
            taken.append(pool[index := self._below(left)])
            pool[index] = pool[left - 1]
        return taken
