"""The subset questions worth trying, as counts of chips to take from each row."""

from collections.abc import Callable, Iterator
from operator import mul

from rucc_tui.engine.chips import Chips
from rucc_tui.engine.ulam.solver.weights import balls, swings


class Splits:
    """Every question that the lower bounds do not rule out, the most even first. Of two opposites, only one is given.

    How many chips to take is chosen row by row, from the top. The rows chosen so far fix the top rows of the position
    after either answer. Those rows must be winnable as a game of their own, with three questions to spare for each row
    below (see `weights.lower`). The last row of `chips` must be empty.
    """

    def __init__(self, chips: Chips, questions: int, step: Callable[[], None]) -> None:
        self._chips = chips
        self._left = questions - 1
        self._step = step
        self._swings = swings(self._left, len(chips))

    def __iter__(self) -> Iterator[Chips]:
        moved_down = sum(map(mul, (0, *self._chips), balls(self._left, len(self._chips))))
        free = (1 << self._left) - moved_down
        return self._extend((), (), (), free, free)

    def _extend(self, taken: Chips, yes: Chips, no: Chips, free_yes: int, free_no: int) -> Iterator[Chips]:
        """The questions that begin with `taken`. `yes` and `no` are the top rows after each answer.

        `free_yes` and `free_no` are the weight that each answer has room for, if it contradicts every chip not yet
        decided.
        """
        row = len(taken)
        if row == len(self._chips) - 1:
            if 0 < sum(taken) < sum(self._chips):
                yield (*taken, 0)
            return
        self._step()
        count, swing = self._chips[row], self._swings[row]
        into_yes, into_no = (self._chips[row - 1] - taken[-1], taken[-1]) if row else (0, 0)
        most_yes, even_yes = self._capacity((*yes, into_yes))
        most_no, even_no = self._capacity((*no, into_no))
        if swing:
            most_yes, most_no = min(most_yes, free_yes // swing), min(most_no, free_no // swing)
        least, most = max(count - most_no, 0), min(most_yes, count)
        if yes == no and into_yes == into_no:
            least = max(least, (count + 1) // 2)
        even = (count + even_yes - even_no + (free_yes >= free_no)) // 2
        for take in _outwards(even, least, most):
            rest = count - take
            yield from self._extend(
                (*taken, take),
                (*yes, into_yes + take),
                (*no, into_no + rest),
                free_yes - take * swing,
                free_no - rest * swing,
            )

    def _capacity(self, top: Chips) -> tuple[int, int]:
        """How many more chips the last of these rows may hold, and how many the volume bound alone would allow."""
        questions = self._left - 3 * (len(self._chips) - len(top))
        free = (1 << max(questions, 0)) - sum(map(mul, top, balls(max(questions, 0), len(top))))
        return max(free, 2 - sum(top)), free  # translation says nothing about two chips


def _outwards(middle: int, least: int, most: int) -> Iterator[int]:
    if least <= most:
        middle = min(max(middle, least), most)
        yield middle
        for distance in range(1, max(middle - least, most - middle) + 1):
            yield from (take for take in (middle - distance, middle + distance) if least <= take <= most)
