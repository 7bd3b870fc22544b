"""The strength and speed of the RUCC coach and the ruthless responder.

python -m tests.benchmarks.rucc_coach [lengths] [worst] [book] [clique] [grid] [speed] [review]
"""

import sys
import time
from dataclasses import replace
from itertools import product
from random import Random
from statistics import mean, quantiles

from rucc_tui.engine.rucc import atlas, bounds, coach, consistency, ruthless
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.book import checking, plans, trees
from rucc_tui.engine.rucc.bracket import bracket
from rucc_tui.engine.rucc.coach import choice
from rucc_tui.engine.rucc.partition import pair
from rucc_tui.engine.strategy import Answering, Asking

SCRIPTS = ("rs", "randomized-rs", "parallel-rs", "robust-rs")
MEASURED = [(12, 4, 2), (26, 4, 2), (16, 8, 2), (20, 12, 2), (10, 4, 2, True), (26, 4, 2, True)]


def denier(position, k, question):
    """Says "different" for as long as it is legal, so its lies come early and are hard to find."""
    return replace(position, k=k).after(question, False).verdict().leader is None


def responder(board, name, rng):
    if strategy := {"ruthless": ruthless.answer, "unaided": ruthless.unaided, "denier": denier}.get(name):
        return Answering(board.start(), lambda position, question: strategy(position, board.k, question))
    return board.responders()[name](board, rng)


def questioner(board, name, rng):
    if strategy := {"coach": coach.question, "unaided": choice.unaided}.get(name):
        return Asking(board.start(), strategy)
    if name == "haphazard":
        return Asking(board.start(), lambda _: pair(*rng.sample(range(board.n), 2)))
    return board.questioners()[name](board, rng)


def moves(board, asks, answers, seed=0):
    """Each move as (position after it, seconds to ask, seconds to answer and judge). A finished script restarts."""
    rng = Random(seed)
    position, asker, answerer = board.start(), questioner(board, asks, rng), responder(board, answers, rng)
    while not position.verdict().settled:
        start = time.process_time()
        while (question := asker.ask()) is None:
            asker = questioner(board, asks, rng)
        asked = time.process_time()
        yes = answerer.answer(question)
        position = position.after(question, yes)
        position.verdict()
        if replace(position, k=board.k).verdict().leader is None:
            raise AssertionError(f"{answers} gave an illegal answer on {board}")
        yield position, asked - start, time.process_time() - asked
        asker.hear(question, yes)
        answerer.hear(question, yes)


def length(board, asks, answers, seed=0):
    return sum(1 for _ in moves(board, asks, answers, seed))


def label(board):
    return f"n={board.n} k={board.k}{' hidden' * board.hidden_k} l={board.lies}"


def lengths():
    """The coach's games against each responder. Honest and random give the mean of six."""
    for size in MEASURED:
        board, (lower, upper) = RuccBoard(*size), bracket(*size)
        games = {"honest": 6, "random": 6, "stubborn": 1, "denier": 1, "ruthless": 1}
        means = {
            name: round(mean(length(board, "coach", name, seed) for seed in range(n))) for name, n in games.items()
        }
        print(f"{label(board)}: proven {lower.questions} to {upper.questions}", means, flush=True)


def played_on(board, position, answer):
    while not position.verdict().settled:
        question = coach.question(position)
        position = position.after(question, answer(position, board.k, question))
    return position


def searched(board, games):
    """The longest game of a searching responder.

    It flips one answer, plays on as the ruthless responder or the denier, and keeps the game if it is no shorter.
    """
    rng, styles = Random(0), (ruthless.answer, denier)
    longest = max((played_on(board, board.start(), style) for style in styles), key=lambda game: len(game.answers))
    for _ in range(games):
        move = rng.randrange(len(longest.answers))
        question, yes = longest.answers[move]
        flipped = replace(longest, answers=(*longest.answers[:move], (question, not yes)))
        if replace(flipped, k=board.k).verdict().leader:
            longest = max(played_on(board, flipped, rng.choice(styles)), longest, key=lambda game: len(game.answers))
    return len(longest.answers)


def worst():
    """The coach against the searching responder."""
    for size in MEASURED:
        board = RuccBoard(*size)
        print(f"{label(board)}: {searched(board, 150 if board.n <= 12 else 60)}", flush=True)


def tree_needs(start):
    """The most questions that the stored tree can take, from the rules and the tree's questions and links alone."""
    lines, seen = trees._lines(start.n, start.k, start.lies), {}

    def needs(number, position):
        survivors = consistency.rows(position.graph, start.k, start.lies)
        if number not in seen:
            fork = trees.parsed(lines[number])
            after = [position.after(fork.question, yes) for yes in (False, True)]
            seen[number] = 1 + max(map(following, fork.links, after)), survivors
        assert seen[number][1] == survivors, "a link leads to another position"
        return seen[number][0]

    def following(link, position):
        if link is None:
            lives = [count * (start.lies + 1 - cost) for cost, count in enumerate(position.counts())]
            return 0 if position.is_settled() else sum(lives) - 1
        name = link.items.index
        renamed = tuple((pair(name(u), name(v)), yes) for (u, v), yes in position.answers)
        return needs(link.fork, replace(position, answers=renamed))

    return needs(0, start)


def book():
    """Every stored tree and plan is checked, and the ruthless responder must hold the coach to every exact value."""
    solved = [entry[:3] for entry in atlas.entries() if entry.lies and not entry.hidden]
    boards = sorted({*solved, *product(range(4, 27), [2], range(2, 6))})
    for n, k, lies in boards:
        board = RuccBoard(n, k, lies)
        if trees.bookmark(board.start()):
            assert tree_needs(board.start()) == board.exact(), board
        if plan := plans.plan(n, k, lies):
            assert checking.is_enough(n, lies, plan, board.exact()), board
        assert length(board, "coach", "ruthless") == board.exact(), board
    print(f"On {len(boards)} boards the coach and the ruthless responder play to the exact value.", flush=True)


def clique():
    """The ruthless responder on boards with many groups, against the questioners that come nearest to the bound."""
    askers = "coach", "unaided", "place-and-level", "confirm-in-pairs", "merge-and-confirm", "sweep-and-confirm"
    sizes = [(n, k, lies) for n, k, lies in product(range(5, 11), range(3, 9), (1, 2, 3)) if k < n]
    boards = [RuccBoard(*size) for size in (*sizes, (16, 8, 2)) if ruthless.aims_at_the_clique_bound(*size)]
    short = 0
    for board, asks in product(boards, askers):
        played, bound = length(board, asks, "ruthless"), bounds.clique_and_more(board.n, board.k, board.lies)
        short += played < bound
        if played < bound or board.n == 16:
            print(f"  {label(board)}, {asks}: {played}, against a bound of {bound}")
    print(f"{short} of {len(boards) * len(askers)} games on {len(boards)} boards were short of the clique bound.")


def grid():
    """Every questioner against the ruthless responder and the switcher, with no help from the solver on either side."""
    sizes = [(n, k, lies) for n in range(3, 8) for k in range(1, n) for lies in range(6)]
    sizes += [(10, k, 3) for k in range(1, 10)]
    boards = [RuccBoard(*size, hidden) for size in sizes for hidden in (False, True) if hidden or size[1] > 1]
    for asks in ("unaided", *SCRIPTS):
        ratios, short = [], 0
        for board in boards:
            played = length(board, asks, "unaided")
            ratios.append(played / length(board, asks, "switcher"))
            if played < bounds.theorem_1(board.n, board.k, board.lies, board.hidden_k):
                short += 1
                print(f"  {label(board)}: {played}, {board.lower_bound()}")
        print(
            f"{asks}: {short} of {len(boards)} games short of Theorem 1. Length over the switcher's: "
            f"mean {mean(ratios):.2f}, from {min(ratios):.2f} to {max(ratios):.2f}",
            flush=True,
        )


def spread(seconds):
    ms = [1000 * each for each in seconds]
    return f"mean {mean(ms):.0f}, 95th {quantiles(ms, n=20)[-1]:.0f}, most {max(ms):.0f} ms"


def speed():
    """Processor time for each move against the ruthless responder."""
    for board in (RuccBoard(26, 4, 2), RuccBoard(26, 5, 3), RuccBoard(26, 5, 3, True), RuccBoard(20, 12, 2)):
        for asks in ("coach", "haphazard"):
            _, asking, answering = zip(*moves(board, asks, "ruthless"), strict=True)
            print(f"{label(board)}, {asks}, {len(asking)} moves. Ask: {spread(asking)}. Answer: {spread(answering)}")


def review():
    """What the estimate makes of each question: 1 + the estimate after the worse answer - the estimate before."""
    board = RuccBoard(16, 4, 2)
    for asks in ("coach", "robust-rs", "haphazard"):
        costs, before = [], board.start()
        for after, _, _ in moves(board, asks, "ruthless"):
            outcomes = [before.after(after.answers[-1][0], yes) for yes in (False, True)]
            costs.append(1 + max(map(coach.estimate, outcomes)) - coach.estimate(before))
            before = after
        shares = {cost: round(100 * costs.count(cost) / len(costs)) for cost in sorted(set(costs))}
        print(f"{label(board)}, {asks}: mean cost {mean(costs):.2f}; percent at each cost {shares}")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (lengths, worst, book, clique, grid, speed, review)}
    for name in sys.argv[1:] or parts:
        parts[name]()
