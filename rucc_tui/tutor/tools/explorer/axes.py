"""The numbers of a board that can be varied: how each is stepped, written, and spread along a plot."""

from dataclasses import dataclass
from math import ceil, log2

from rucc_tui.engine.volume import bits

_LAST_WRITTEN_OUT = 4096
_CROWDED = 0.4  # of the usual distance between two points


@dataclass(frozen=True)
class Axis:
    letter: str
    noun: str
    least: int
    most: int

    digits = 7  # that its dial has room for
    scale_words = ""

    @property
    def key(self) -> str:
        return self.letter.lower()

    def step(self, value: int, by: int) -> int:
        return min(max(value + by, self.least), self.most)

    def written(self, value: int) -> str:
        return str(value)

    def place(self, value: int) -> float:
        return value

    def value_at(self, place: int) -> int:
        return place

    def stride(self, least: int) -> int:
        """A distance between points that gives them round labels."""
        return round_end(least, 1)

    def spread(self, first: int, last: int, here: int, most: int) -> list[int]:
        """`here`, among at most `most` other values at even distances."""
        start, end = ceil(self.place(first)), int(self.place(min(last, self.most)))
        stride = self.stride(max(ceil((end - start) / max(most - 1, 1)), 1))
        evenly = [start, *range(start - start % stride + stride, end + 1, stride)] if start <= end else []
        places = (place for place in evenly if abs(place - self.place(here)) > _CROWDED * stride)
        return sorted({*map(self.value_at, places), here})


class DoublingAxis(Axis):
    """For a number that matters by its logarithm."""

    digits = 17
    scale_words = ", on a log scale"

    def step(self, value: int, by: int) -> int:
        """To the next power of two or of ten."""
        powers = {base**power for base in (2, 10) for power in range(bits(self.most) + 1)}
        if by > 0:
            return min((power for power in powers if value < power <= self.most), default=self.most)
        return max((power for power in powers if power < value and power <= self.most), default=self.least)

    def written(self, value: int) -> str:
        return f"2^{bits(value)}" if value > _LAST_WRITTEN_OUT and value.bit_count() == 1 else f"{value:,}"

    def place(self, value: int) -> float:
        return log2(value)

    def value_at(self, place: int) -> int:
        return 1 << place

    def stride(self, least: int) -> int:
        return least


def round_end(value: int, least: int) -> int:
    """An end for an axis that stays put while the value moves a little."""
    ends = (lead * 10**power for power in range(8) for lead in (1, 2, 5))
    return least if value <= least else next(end for end in ends if end >= value)
