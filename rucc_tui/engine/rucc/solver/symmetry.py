"""Recognising positions that differ only in the names of their items, so that each is searched once.

A pair's net weight is its "same" answers less its "different" answers. A position's key is the matrix of net weights
with the items in some order, and the lies left. So equal keys always mean equal values. To choose the order, each item
gets a number, its colour, worked out from its weights and its neighbours' colours. Sorting by colour gives most renamed
copies the same key, and those that it misses only cost time.
"""

from collections.abc import Hashable
from operator import itemgetter, mul
from struct import Struct

from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.solver.pool import Pool, State

MOST_LIES = 100  # a net weight must fit in a byte

_ZERO = 128  # a net weight is stored as this plus the weight, so that it fits in a byte
_LANE = 64  # bits for each entry when a matrix row is one integer, which makes a matrix times a vector one sum

# Tables for `bytes.translate`, from a stored weight to: a scrambled weight, so that different weights seldom have equal
# sums; the number of net "different" answers; and the opposite weight. The last table swaps 0 and 1.
_SCATTER = bytes([((byte - _ZERO) ** 2 * 89 + (byte - _ZERO) * 37) % 251 for byte in range(256)])
_APART = bytes([max(_ZERO - byte, 0) for byte in range(256)])
_REVERSED = bytes([-byte % 256 for byte in range(256)])
_OTHER_SIDE = bytes.maketrans(b"\0\1", b"\1\0")


class LineOfPlay:
    """Told of each question as the search tries it and takes it back, so that it can give each position a key.

    This plain kind sees no symmetry, and uses the state itself as the key.
    """

    def play(self, question: int, same: bool) -> None:
        pass

    def take_back(self, question: int, same: bool) -> None:
        pass

    def key(self, state: State) -> Hashable:
        return state

    def repeats(self) -> int:
        """The set of questions (a byte for each) that are only an earlier question with the items renamed."""
        return 0


class SymmetricLine(LineOfPlay):
    """Gives positions that differ by a renaming the same key. The pool must hold every candidate of the board.

    `net` has the net weights as bytes. `rows` has them again, scrambled, with each row as one integer.
    """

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
        """From the matrix of net weights as bytes, each row as an integer with `_LANE` bits for each entry."""
        width, step = self.width, _LANE // 8
        wide = bytearray(width * self.n)
        wide[::step] = flat.translate(_SCATTER)
        wide[:: width + step] = b"\xff" * self.n  # so that an item's own colour counts too
        return [int.from_bytes(wide[start : start + width], "little") for start in range(0, len(wide), width)]

    def _order(self, rows: list[int]) -> list[int]:
        """The items by colour. The colours are the matrix applied three times to a vector of ones."""
        unpack, width = self.unpack, self.width
        colour = unpack(sum(rows).to_bytes(width, "little"))
        colour = unpack(sum(map(mul, rows, colour)).to_bytes(width, "little"))
        colour = unpack(sum(map(mul, rows, colour)).to_bytes(width, "little"))
        return sorted(self.items, key=colour.__getitem__)

    def repeats(self) -> int:
        """If two items have the same answers, a question about the later is as good as that about the earlier."""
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
    """Adds a symmetry that holds only with two groups.

    Reversing every answer about one item is the same as moving that item to the other group in every candidate. That
    only renames the candidates, except that one of them may become the partition with all items together, which is not
    allowed. So once the answers rule that partition out too, the key is taken after such reversals: those that put all
    items of the leading survivor on one side.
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
