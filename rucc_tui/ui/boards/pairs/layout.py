"""Where the nodes of a graph go: on a small grid, with few crossings and no line through a node."""

from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import combinations, product
from math import cos, exp, pi, sin

from rucc_tui.engine.dice import Dice

Spot = tuple[float, float]
"""A column and a row. The drawing stretches them to fill its room."""

MOST_NODES = 12  # above this, no grid that fits 80 columns has room for names
_STEPS_A_NODE = 350
_COST_OF_HIDING, _COST_OF_CROSSING, _COST_OF_A_SLANT = 60, 12, 1.5
_HALF_A_LABEL = (0.42, 0.2)  # across and down, in steps of the grid


def around_rectangle(count: int, across: int) -> list[Spot]:
    """Clockwise from the top left, with at most `across` in the top row and in the bottom row."""
    if count == 2:
        return [(0, 0.5), (1, 0.5)]
    if count == 3:
        return [(0, 0), (1, 0), (0.5, 1)]
    top, bottom = min((count + 1) // 2, across), min(count // 2, across)
    right = (count - top - bottom + 1) // 2
    left = count - top - bottom - right
    wide, tall = top - 1, right + 1
    return [
        *[(i, 0) for i in range(top)],
        *[(wide, i + 1) for i in range(right)],
        *[(wide - wide * i / (bottom - 1), tall) for i in range(bottom)],
        *[(0, tall - tall * (i + 1) / (left + 1)) for i in range(left)],
    ]


def around_circle(count: int) -> list[Spot]:
    """For a graph that is too large to arrange. On a circle, no line runs through a node."""
    angles = [2 * pi * (seat - 0.5) / count for seat in range(count)]
    return [(sin(angle), -cos(angle)) for angle in angles]


@lru_cache(maxsize=32)
def arranged(count: int, lines: tuple[tuple[int, int], ...]) -> list[Spot]:
    """For the nodes 0 .. count - 1, by simulated annealing. Its steps are counted, so a graph always looks the same."""
    if count <= 2:
        return [(node, 0) for node in range(count)]
    grid = _grid(*((3, 2) if count == 3 else (3, 3) if count <= 6 else (4, 3) if count <= 8 else (4, 4)))
    dice, steps = Dice("layout"), _STEPS_A_NODE * count
    slots = list(range(len(grid.spots)))  # node i sits in slots[i], and the rest are free
    cost = least = grid.cost(slots[:count], lines)
    best = slots[:count]
    for step in range(steps):
        one, other = int(dice.random() * count), int(dice.random() * len(slots))
        slots[one], slots[other] = slots[other], slots[one]
        tried, heat = grid.cost(slots[:count], lines), 0.4 + 9 * (1 - step / steps) ** 2
        if tried <= cost or dice.random() < exp((cost - tried) / heat):
            cost = tried
        else:
            slots[one], slots[other] = slots[other], slots[one]
        if cost < least:
            least, best = cost, slots[:count]
    return [grid.spots[slot] for slot in best]


class _Lattice:
    """What each possible line costs, hides and crosses. Sets of slots and of lines are bit masks, for speed."""

    def __init__(self, columns: int, rows: int) -> None:
        self.spots: list[Spot] = [(x, y) for y, x in product(range(rows), range(columns))]
        pairs = list(combinations(range(len(self.spots)), 2))
        ends = [(self.spots[a], self.spots[b]) for a, b in pairs]
        self._lines: dict[tuple[int, int], tuple[int, float, int, int]] = {}
        for number, ((a, b), (start, end)) in enumerate(zip(pairs, ends, strict=True)):
            across, down = abs(start[0] - end[0]), abs(start[1] - end[1])
            length = across + down + (_COST_OF_A_SLANT if across and down else 0)
            hides = sum(1 << i for i, spot in enumerate(self.spots) if i not in (a, b) and _grazes(start, end, spot))
            crosses = sum(1 << i for i, other in enumerate(ends) if _cross(start, end, *other))
            self._lines[a, b] = self._lines[b, a] = 1 << number, length, hides, crosses

    def cost(self, slots: Sequence[int], lines: Sequence[tuple[int, int]]) -> float:
        taken, drawn, cost = sum([1 << slot for slot in slots]), 0, 0.0
        for u, v in lines:
            bit, length, hides, crosses = self._lines[slots[u], slots[v]]
            cost += length + _COST_OF_HIDING * (hides & taken).bit_count()
            cost += _COST_OF_CROSSING * (crosses & drawn).bit_count()
            drawn |= bit
        return cost


_grid = cache(_Lattice)


def _side(a: Spot, b: Spot, c: Spot) -> float:
    """Its sign says on which side of the line from a to b the spot c lies."""
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def _cross(a: Spot, b: Spot, c: Spot, d: Spot) -> bool:
    return _side(a, b, c) * _side(a, b, d) < 0 and _side(c, d, a) * _side(c, d, b) < 0


def _grazes(start: Spot, end: Spot, spot: Spot) -> bool:
    """Whether the line would touch a label at this spot."""
    if not all(min(start[i], end[i]) <= spot[i] <= max(start[i], end[i]) for i in (0, 1)):
        return False
    reach = _HALF_A_LABEL[0] * abs(end[1] - start[1]) + _HALF_A_LABEL[1] * abs(end[0] - start[0])
    return abs(_side(start, end, spot)) < reach
