"""Sets of answers that cannot all be true, small enough for a person to check."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, islice, pairwise
from typing import Literal

import networkx as nx

from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.rucc.partition import Pair, pair
from rucc_tui.engine.rucc.position import RuccPosition

_Answers = dict[int, tuple[Pair, bool]]

_MOST_CLIQUES = 2_000


@dataclass(frozen=True)
class Contradiction:
    """`cycle`: a chain of "same" closed by one "different". `odd-cycle`: with two groups, a ring with an odd number
    of "different". `too-many`: k + 1 groups that are all different. `too-few`: "same" leaves fewer than k groups."""

    kind: Literal["cycle", "odd-cycle", "too-many", "too-few"]
    answers: tuple[int, ...]  # numbered from 1


def contradictions(position: RuccPosition) -> Iterator[Contradiction]:
    """Contradictions that share no answer, so each holds a lie of its own. Some lies have no such simple witness."""
    unused = dict(enumerate(position.answers, 1))
    while found := _cycle(position.n, unused) or _against_k(position, unused):
        checkpoint()
        yield found
        for number in found.answers:
            del unused[number]


def _same_graph(n: int, answers: _Answers) -> "nx.Graph[int]":
    graph: nx.Graph[int] = nx.empty_graph(n)
    graph.add_edges_from((u, v, {"number": number}) for number, ((u, v), same) in answers.items() if same)
    return graph


def _chain(graph: "nx.Graph[int]", u: int, v: int) -> list[int]:
    return [graph.edges[step]["number"] for step in pairwise(nx.shortest_path(graph, u, v))]


def _components(graph: "nx.Graph[int]") -> dict[int, int]:
    return {item: min(component) for component in nx.connected_components(graph) for item in component}


def _shortest(kind: Literal["cycle", "odd-cycle"], cycles: list[list[int]]) -> Contradiction | None:
    shortest = min(cycles, key=len, default=None)
    return Contradiction(kind, tuple(sorted(shortest))) if shortest else None


def _cycle(n: int, answers: _Answers) -> Contradiction | None:
    same = _same_graph(n, answers)
    root = _components(same)
    cycles = [
        [number, *_chain(same, u, v)] for number, ((u, v), yes) in answers.items() if not yes and root[u] == root[v]
    ]
    return _shortest("cycle", cycles)


def _against_k(position: RuccPosition, answers: _Answers) -> Contradiction | None:
    n, k = position.n, position.k
    if k is None:
        return None
    same = _same_graph(n, answers)
    root = _components(same)
    if len(set(root.values())) < k:
        forest = [data["number"] for _, _, data in nx.minimum_spanning_edges(same)]
        return Contradiction("too-few", tuple(sorted(forest[: n - k + 1])))
    return _odd_cycle(n, answers) if k == 2 else _clique(k, answers, same, root)


def _odd_cycle(n: int, answers: _Answers) -> Contradiction | None:
    """Item v in group g is node 2v + g; a path from one of its nodes to the other is the contradiction."""
    cover: nx.Graph[int] = nx.empty_graph(2 * n)
    for number, ((u, v), same) in answers.items():
        for group in (0, 1):
            cover.add_edge(2 * u + group, 2 * v + (group if same else 1 - group), number=number)
    root = _components(cover)
    cycles = [_chain(cover, 2 * v, 2 * v + 1) for v in range(n) if root[2 * v] == root[2 * v + 1]]
    return _shortest("odd-cycle", cycles)


def _clique(k: int, answers: _Answers, same: "nx.Graph[int]", root: dict[int, int]) -> Contradiction | None:
    between = {pair(root[u], root[v]): number for number, ((u, v), yes) in answers.items() if not yes}
    apart: nx.Graph[int] = nx.Graph(list(between))
    for clique in islice(nx.find_cliques(apart), _MOST_CLIQUES):
        if len(clique) > k:
            numbers = {between[edge] for edge in combinations(sorted(clique)[: k + 1], 2)}
            anchors: dict[int, int] = {}
            for item in sorted({item for number in numbers for item in answers[number][0]}):
                numbers.update(_chain(same, anchors.setdefault(root[item], item), item))
            return Contradiction("too-many", tuple(sorted(numbers)))
    return None
