"""Finding plans for two groups, and checking them against every placing of the lies.

A plan is a list of questions. The questioner asks them in order, skipping any on which the survivors agree. After that
it asks any question on which they disagree, which takes at least one life. So the game ends within the length of the
plan, plus the lives then left, less one.

The check also counts "all items together" as a candidate, which can only add lives. With two groups every secret then
behaves alike, so it takes that one as the secret, and every true answer is "same". Each other candidate is a cut: a
split of the items in two. It is contradicted by the true answers that cross it, and by the lies that do not.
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
_LATE = 2  # the plan's last questions, for which the check allows that they may be skipped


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
    """Whether a game with this plan is proven to end within so many questions, wherever the lies fall."""
    early = plan[:-_LATE]
    graph = AnswerGraph.of(n, [(question, True) for question in early])
    cuts = [(cut, 2 * lies - slack) for cut, slack in walk(graph, 2, 2 * lies, checkpoint)]
    # The secret and one rival have 2 × (lies + 1) lives between them, less the size of the cut.
    if any(len(early) + 2 * lies + 1 - size > questions for _, size in cuts):
        return False
    crossing = [sum([1 << i for i, (cut, _) in enumerate(cuts) if not together(cut, asked)]) for asked in plan]

    def ends_in_time(rivals: list[int], told: int) -> bool:
        """Whether the game ends in time if just `told` lies came before the plan's last questions.

        rivals[x] is the set of cuts that x - told answers contradict, with bit i for cut i. The bit after the last cut
        stands for the secret.
        """
        by_lives = [0, *reversed(rivals[: lies + told + 1])]
        by_lives[lies + 1 - told] |= 1 << len(cuts)
        return len(early) + _longest(by_lives, crossing[-_LATE:]) <= questions

    def holds(rivals: list[int], told: int, first: int) -> bool:
        """The same for every way to add more lies, from the question numbered `first` on.

        A cut that moves past rivals[2 × lies] is dropped, since the lies left cannot bring it back to life.
        """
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
    """The most questions still to come. `by_lives` has the sets of candidates with 0, 1, 2... lives.

    `planned` has, for each question left in the plan, the set of candidates that put its two items apart.
    """
    if not planned:
        return max(sum([lives * row.bit_count() for lives, row in enumerate(by_lives)]) - 1, 0)
    (crossing, *rest), alive = planned, sum(by_lives[1:])
    if alive & crossing in (0, alive):
        return _longest(by_lives, rest)
    steps = list(zip(by_lives, [*by_lives[1:], 0], strict=True))
    return 1 + max(_longest([row & ~hit | above & hit for row, above in steps], rest) for hit in (crossing, ~crossing))
