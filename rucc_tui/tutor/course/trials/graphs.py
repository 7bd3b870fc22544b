"""Figures about answer graphs: fitting them, finding a rival, and linking groups."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations, pairwise
from random import Random

from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.partition import Pair, Partition, draw, groups, lettered, pair, renumbered, together
from rucc_tui.engine.rucc.solver.voting import blocks_of
from rucc_tui.play.text.sentences import counted, listed
from rucc_tui.tutor.course import examples
from rucc_tui.tutor.course.examples import Answer, said
from rucc_tui.tutor.course.task import Feedback
from rucc_tui.tutor.course.trials.figures import Arranging, Sketching, figure


def truthful(secret: Partition, pairs: Sequence[tuple[int, int]]) -> list[Answer]:
    return [(pair(*two), together(secret, two)) for two in pairs]


def _against(grouping: Partition, answers: Sequence[Answer]) -> str:
    false = [said(*answer) for answer in answers if examples.cost(grouping, [answer])]
    return f"contradicts {listed(false)}" if false else "fits every answer"


def fitting(
    problem: str, hint: str, board: RuccBoard, answers: Sequence[Answer], unlike: Partition | None = None
) -> Arranging:
    """The task of finding a survivor, other than the one that the figure starts with."""

    def judge(grouping: Partition) -> Feedback:
        if grouping == unlike:
            return Feedback(False, "That is the partition that you started with. Groups have no names and no order.")
        if max(grouping) + 1 != board.k:
            return Feedback(False, f"A partition here needs {board.k} groups, and none may be empty.")
        fits = examples.cost(grouping, answers) <= board.lies
        opening = "Right:" if fits else "No:"
        return Feedback(fits, f"{opening} {lettered(grouping)} {_against(grouping, answers)}.")

    solution = next(one for one, _ in examples.by_cost(board.n, board.k, answers) if one != unlike)
    return Arranging(problem, hint, figure(board, answers, unlike), judge, solution)


def sorting_birds(rng: Random) -> Arranging:
    secret = draw(5, 2, rng, (3, 2))
    answers = truthful(secret, rng.sample(list(pairwise(rng.sample(range(5), 5))), 4))
    problem = "Put the five birds in two groups, so that every answer is true."
    hint = "Put A anywhere, and follow its answers. With two groups, two that both differ from a third go together."
    return fitting(problem, hint, RuccBoard(5, 2, 0), answers)


def swapping(rng: Random) -> Arranging:
    order = rng.sample(range(6), 6)
    secret = renumbered(order.index(item) % 2 for item in range(6))
    cut = rng.choice((2, 3))
    answers = truthful(secret, [*pairwise(order[:cut]), *pairwise(order[cut:])])
    problem = "This partition fits every answer. Show that the game is not over: find a second one."
    hint = "The graph is in two pieces. Move every item of one piece."
    return fitting(problem, hint, RuccBoard(6, 2, 0), answers, secret)


def skipped_pairs(rng: Random) -> Arranging:
    a, b, c = rng.sample(range(5), 3)
    secret = renumbered(0 if item in (a, b) else 1 if item == c else 2 for item in range(5))
    answers = truthful(secret, [two for two in combinations(range(5), 2) if two not in (pair(a, b), pair(a, c))])
    problem = "This plan asked every pair but two. Find a second partition that gives the same answers."
    hint = "Find the item that is in both of the skipped pairs."
    return fitting(problem, hint, RuccBoard(5, 3, 0), answers, secret)


def cheapest(rng: Random) -> Arranging:
    while True:
        answers = truthful(draw(5, 2, rng), sorted(rng.sample(list(combinations(range(5), 2)), 8)))
        asked, same = answers[lie := rng.randrange(8)]
        answers[lie] = asked, not same
        (_, least), (_, second), *_, (dearest, _) = examples.by_cost(5, 2, answers)
        if least == 1 < second:
            break
    problem = "No two groups fit all these answers. Move items until only one answer is contradicted."
    hint, board = "Move the item with the most contradicted answers.", RuccBoard(5, 2, 1)
    return replace(fitting(problem, hint, board, answers), start=figure(board, answers, dearest))


def _pieces(items: Sequence[int], answers: Sequence[Answer]) -> int:
    piece = blocks_of(max(items) + 1, [(u, v) for (u, v), _ in answers if u in items and v in items])
    return len({piece[item] for item in items})


def trees(problem: str, secret: Partition) -> Sketching:
    """The task of linking every two groups with no edge to spare."""
    twos = list(combinations(groups(secret), 2))
    solution: list[Pair] = []
    for one, other in twos:
        solution += [pair(one[0], item) for item in other] + [pair(item, other[0]) for item in one[1:]]

    def lacking(answers: Sequence[Answer]) -> str:
        counts = {(secret[one[0]] + 1, secret[other[0]] + 1): _pieces([*one, *other], answers) for one, other in twos}
        return " ".join(f"Groups {listed(two)}: {count} pieces." for two, count in counts.items() if count > 1)

    def waste(answers: Sequence[Answer]) -> str:
        for place, ((u, v), same) in enumerate(answers):
            items = [item for item, group in enumerate(secret) if group in (secret[u], secret[v])]
            if _pieces(items, answers[:place]) == _pieces(items, answers[: place + 1]):
                return f"Edge {place + 1}, {said((u, v), same)}, is wasted: its ends were in one piece already."
        return ""

    sizes = " + ".join(str(len(one) + len(other) - 1) for one, other in twos)
    praise = f"Linked, with {f'{sizes} = ' if len(twos) > 1 else ''}{counted(len(solution), 'edge')}."
    hint = "Every edge must join two pieces. One that closes a loop within two groups is wasted."
    start = figure(RuccBoard(len(secret), max(secret) + 1, 0), [], secret)
    return Sketching(problem, hint, start, lacking, solution, praise, only_different=True, waste=waste)


def one_tree(rng: Random) -> Sketching:
    sizes = rng.choice([(3, 2), (3, 3), (4, 2)])
    return trees('Draw "different" answers until these two groups are one piece.', draw(sum(sizes), 2, rng, sizes))


def closing_the_loop(rng: Random) -> Sketching:
    order, secret = rng.sample(range(5), 5), draw(5, 2, rng, (3, 2))

    def lacking(answers: Sequence[Answer]) -> str:
        rivals = [one for one, cost in examples.by_cost(5, 2, answers)[1:] if cost <= 1]
        return f"{counted(len(rivals), 'rival')} left, such as {lettered(rivals[0])}." if rivals else ""

    problem = "One lie is allowed, and these four answers fit the groups shown. Draw one more that leaves no rival."
    start = figure(RuccBoard(5, 2, 1), truthful(secret, list(pairwise(order))), secret)
    hint = "The four answers form a chain. Which pair would put all of them on one loop?"
    return Sketching(problem, hint, start, lacking, [pair(order[0], order[-1])], "No rival is left.")
