"""The coach's second job: when every item is placed and several survivors still tie, find the lie."""

from collections import Counter
from itertools import combinations, product

from rucc_tui.engine.rucc import consistency
from rucc_tui.engine.rucc.coach import firming, placing
from rucc_tui.engine.rucc.coach.margins import Margins
from rucc_tui.engine.rucc.partition import Pair, pair
from rucc_tui.engine.rucc.position import RuccPosition

_SAMPLE = 16  # of the tied survivors, on a board too large to count them all


def lightest_pair(position: RuccPosition) -> Pair | None:
    """The rule of place and level: with too many blocks, ask about the two that the fewest answers keep apart.

    A block is the items that a chain of "same" answers joins. None if there are no more blocks than groups.
    """
    graph = position.graph
    block = placing.chained(graph.n, [(u, v) for u, v, same, different in graph.edges if same > different])
    members = {name: [item for item in range(graph.n) if block[item] == name] for name in sorted(set(block))}
    if len(members) <= (position.k or 1):
        return None
    weight: Counter[Pair] = Counter()
    for u, v, same, different in graph.edges:
        weight[pair(block[u], block[v])] += max(different - same, 0)
    first, second = min(combinations(members, 2), key=lambda two: (weight[two], two[1], -two[0]))
    # Of their members take the two asked about least, and then the latest, which have had the fewest questions.
    u, v = min(product(members[first], members[second]), key=lambda two: (abs(graph.net[two[0]][two[1]]), -sum(two)))
    return pair(u, v)


def halving(position: RuccPosition, margins: Margins) -> Pair:
    """The pair that splits the survivors tied for cheapest most evenly."""
    polled, votes = consistency.poll(position.graph, position.k, position.lies, _SAMPLE)
    minority = {question: min(same, polled - same) for question, same in votes.items()}
    worth = firming.worth_of_questions(margins)
    return max(minority, key=lambda question: (minority[question], worth(question)))
