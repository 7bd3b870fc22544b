"""Recognising positions that differ only in the names of their items.

A key is the net answers under some renaming, so equal keys always mean equal values. The renaming sorts the items by
weighted counts of walks, which makes most renamed copies meet. Copies that do not meet only cost time.
"""

from collections.abc import Hashable
from operator import itemgetter, mul
from struct import Struct

from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.solver.pool import Pool, State

MOST_LIES = 100  # a net weight must fit in a byte

_ZERO = 128
_LANE = 64  # bits: a row of a matrix is one integer, so a matrix times a vector is one sum

# Tables from a net weight plus _ZERO. The first only has to make different sums of weights look different.
_SCATTER = bytes([((byte - _ZERO) ** 2 * 89 + (byte - _ZERO) * 37) % 251 for byte in range(256)])
_APART = bytes([max(_ZERO - byte, 0) for byte in range(256)])
_REVERSED = bytes([-byte % 256 for byte in range(256)])
_OTHER_SIDE = bytes.maketrans(b"\0\1", b"\1\0")


class LineOfPlay:
    """Follows the line of play being searched, to name its positions. This plain kind sees no symmetry."""

    def play(self, question: int, same: bool) -> None:
        pass

    def take_back(self, question: int, same: bool) -> None:
        pass

    def key(self, state: State) -> Hashable:
        return state

    def repeats(self) -> int:
        """The questions that are as good as an earlier one, one byte a question."""
        return 0


class SymmetricLine(LineOfPlay):
    """Only for a pool that holds a whole board."""

    def __init__(self, pool: Pool, graph: AnswerGraph) -> None:
        self.n, self.pairs, self.items = graph.n, pool.pairs, range(graph.n)
        self.spare = pool.lies - graph.floor
        certain = self.spare + 1
        self.net = [bytearray([_ZERO + max(-certain, min(weight, certain)) for weight in row]) for row in graph.net]
        self.lanes = [1 << _LANE * v for v in self.items]
        self.unpack, self.width = Struct(f"<{self.n}Q").unpack, self.n * _LANE // 8
        self.rows = self._rows(b"".join(self.net))
        self.touching = [int.from_bytes(bytes([v in pair for pair in self.pairs]), "little") for v in self.items]

    def play(self, question: int, same: bool) -> None:
        self.spare -= self._shift(question, 1 if same else -1)

    def take_back(self, question: int, same: bool) -> None:
        self.spare += not self._shift(question, -1 if same else 1)

    def _shift(self, question: int, by: int) -> bool:
        """Change a net weight, and tell whether that cancelled an opposite answer."""
        u, v = self.pairs[question]
        old = self.net[u][v]
        new = self.net[u][v] = self.net[v][u] = old + by
        change = _SCATTER[new] - _SCATTER[old]
        self.rows[u] += change * self.lanes[v]
        self.rows[v] += change * self.lanes[u]
        return (old - _ZERO) * by < 0

    def order(self) -> list[int]:
        """The items, as the key lists them."""
        return self._order(self.rows)

    def key(self, state: State) -> Hashable:
        order, n = self.order(), self.n
        flat = b"".join(itemgetter(*order)(self.net))
        return b"".join([flat[v::n] for v in order]) + b"%c" % self.spare

    def _rows(self, flat: bytes) -> list[int]:
        width, step = self.width, _LANE // 8
        wide = bytearray(width * self.n)
        wide[::step] = flat.translate(_SCATTER)
        wide[:: width + step] = b"\xff" * self.n  # so that an item's own colour counts too
        return [int.from_bytes(wide[start : start + width], "little") for start in range(0, len(wide), width)]

    def _order(self, rows: list[int]) -> list[int]:
        unpack, width = self.unpack, self.width
        colour = unpack(sum(rows).to_bytes(width, "little"))
        colour = unpack(sum(map(mul, rows, colour)).to_bytes(width, "little"))
        colour = unpack(sum(map(mul, rows, colour)).to_bytes(width, "little"))
        return sorted(self.items, key=colour.__getitem__)

    def repeats(self) -> int:
        """Swapping two items that have the same answers turns each question about the later into an earlier one."""
        repeats = 0
        last: dict[int, int] = {}
        for v, colour in enumerate(self.unpack(sum(self.rows).to_bytes(self.width, "little"))):
            if (u := last.get(colour)) is not None:
                swapped = self.net[v][:]
                swapped[u], swapped[v] = swapped[v], swapped[u]
                if swapped == self.net[u]:
                    repeats |= self.touching[v] & ~self.touching[u]
            last[colour] = v
        return repeats


class TwoGroupLine(SymmetricLine):
    """With two groups, reversing every answer about one item only moves it across in every candidate.

    That maps the game onto itself but for the one-group partition, which is no candidate. So once the answers have
    ruled that out too, the key reverses them until a leader has all items on one side.
    """

    def __init__(self, pool: Pool, graph: AnswerGraph) -> None:
        super().__init__(pool, graph)
        self.joined, self.size = pool.joined, pool.size

    def key(self, state: State) -> Hashable:
        n, flat = self.n, b"".join(self.net)
        if sum(flat.translate(_APART)) <= 2 * self.spare:
            return super().key(state)
        with_first = (self.joined[(state.bit_length() - 1) % self.size] << 8 | 1).to_bytes(n * n, "little")[:n]
        opposite = with_first.translate(_OTHER_SIDE)
        across = 255 * int.from_bytes(b"".join([opposite if side else with_first for side in with_first]))
        flat = (int.from_bytes(flat) & ~across | int.from_bytes(flat.translate(_REVERSED)) & across).to_bytes(n * n)
        order = self._order(self._rows(flat))
        flat = b"".join([flat[v::n] for v in order])
        return b"".join([flat[v::n] for v in order]) + b"%c*" % self.spare
