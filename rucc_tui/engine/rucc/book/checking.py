"""Finding plans for two groups, and checking them against every placing of the lies.

The strategy asks the plan, less any question on which the survivors agree, and then any question on which they do not.
Each of those takes a life, so the game ends within the plan and the lives then left, less one.

Admit the single group as a candidate too, which can only add lives. Then all secrets are alike, so let it be the
secret. A rival is a cut of the plan, and pays for its questions that are answered truly and for the lies outside it.
"""

from itertools import combinations
from random import Random

from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.rucc import bounds
from rucc_tui.engine.rucc.book.plans import Plan
from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.partition import pair, together
from rucc_tui.engine.rucc.walk import walk

_TRIES = 5_000
_LATE = 2  # the last questions, which a lie found earlier may make needless


def find(n: int, lies: int) -> Plan | None:
    """Tries random plans that ask about each item lies + 1 times, or about one item once less to make the sum even."""
    import networkx as nx

    rng, (whole, degree) = Random(0), divmod(lies + 1, n - 1)
    degrees = [degree - n * degree % 2] + [degree] * (n - 1)
    for _ in range(_TRIES if n > lies + 3 else 20):  # a small board has few plans
        drawn = nx.random_degree_sequence_graph(degrees, seed=rng, tries=1_000)
        pairs = [*whole * list(combinations(range(n), 2)), *(pair(u, v) for u, v in drawn.edges)]
        rng.shuffle(pairs)
        plan = (*sorted(pairs[_LATE:], key=lambda question: question[::-1]), *pairs[:_LATE])
        if is_enough(n, lies, plan, bounds.two_groups(n, lies)):
            return plan
    return None


def is_enough(n: int, lies: int, plan: Plan, questions: int) -> bool:
    """Whether the strategy is proven to end within so many questions."""
    early = plan[:-_LATE]
    graph = AnswerGraph.of(n, [(question, True) for question in early])
    cuts = [(cut, 2 * lies - slack) for cut, slack in walk(graph, 2, 2 * lies, checkpoint)]
    # The secret and one rival have 2 × (lies + 1) lives between them, less the size of the cut.
    if any(len(early) + 2 * lies + 1 - size > questions for _, size in cuts):
        return False
    crossing = [sum([1 << i for i, (cut, _) in enumerate(cuts) if not together(cut, asked)]) for asked in plan]

    def ends_in_time(rivals: list[int], told: int) -> bool:
        """rivals[x] holds the cuts that cost x - told. The secret is the bit after the last cut."""
        by_lives = [0, *reversed(rivals[: lies + told + 1])]
        by_lives[lies + 1 - told] |= 1 << len(cuts)
        return len(early) + _longest(by_lives, crossing[-_LATE:]) <= questions

    def holds(rivals: list[int], told: int, first: int) -> bool:
        """Also with further lies, from the question `first` on. A cut that passes 2 × lies can never live again."""
        if sum(rivals).bit_count() < 2:
            return True
        checkpoint()
        if not ends_in_time(rivals, told):
            return False
        for number in range(first, len(early) if told < lies else 0):
            inside = crossing[number]
            after = [row & inside | lower & ~inside for row, lower in zip(rivals, [0, 0, *rivals], strict=False)]
            if not holds(after, told + 1, number + 1):
                return False
        return True

    return holds([sum([1 << i for i, (_, size) in enumerate(cuts) if size == x]) for x in range(2 * lies + 1)], 0, 0)


def _longest(by_lives: list[int], planned: list[int]) -> int:
    """The most questions still to come. `by_lives` holds the candidates with 0, 1, 2... lives."""
    if not planned:
        return max(sum([lives * row.bit_count() for lives, row in enumerate(by_lives)]) - 1, 0)
    (crossing, *rest), alive = planned, sum(by_lives[1:])
    if alive & crossing in (0, alive):
        return _longest(by_lives, rest)
    steps = list(zip(by_lives, [*by_lives[1:], 0], strict=True))
    return 1 + max(_longest([row & ~hit | above & hit for row, above in steps], rest) for hit in (crossing, ~crossing))
