"""Theorem 1, built by hand: the trees, a rival, the holds, the switch, and the group of one."""

from collections.abc import Sequence
from itertools import combinations
from random import Random
from typing import cast

from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.partition import Pair, Partition, draw, lettered, pair, renumbered, together
from rucc_tui.play.games.game import Question
from rucc_tui.play.games.items import letter
from rucc_tui.play.setup.settings import Role
from rucc_tui.play.text.sentences import listed
from rucc_tui.play.turns.match import Match
from rucc_tui.tutor.course import examples
from rucc_tui.tutor.course.examples import Answer
from rucc_tui.tutor.course.task import Feedback
from rucc_tui.tutor.course.trials import graphs, remarks
from rucc_tui.tutor.course.trials.figures import Arranging, Sketching, figure
from rucc_tui.tutor.course.trials.games import TargetGame
from rucc_tui.tutor.course.trials.trial import opened

BOARD = RuccBoard(7, 3, 1)


def _found(rng: Random) -> tuple[Partition, list[Answer], list[Pair]]:
    """A grouping, the trees that fix it, and the two more pairs that hold every item: the count is exact here."""
    line = rng.sample(range(BOARD.n), BOARD.n)
    secret = renumbered(line.index(item) % BOARD.k for item in range(BOARD.n))
    near = [pair(line[i], line[j]) for i, j in combinations(range(BOARD.n), 2) if j - i < BOARD.k]
    return secret, examples.played(BOARD, "stubborn", sorted(near)), [pair(line[0], line[6]), pair(line[1], line[5])]


def first_bill(rng: Random) -> Sketching:
    return graphs.trees(
        'Pay it: draw "different" answers until every two groups are one piece.', draw(BOARD.n, BOARD.k, rng, (3, 2, 2))
    )


def finding_the_rival(rng: Random) -> Arranging:
    secret, answers, _ = _found(rng)
    problem = "One lie is allowed. Find a rival: move an item so that just one answer is contradicted."
    return graphs.fitting(problem, "Try an item with only two edges.", BOARD, answers, secret)


def second_bill(rng: Random) -> Sketching:
    secret, answers, solution = _found(rng)

    def missing(given: Sequence[Answer]) -> list[dict[int, int]]:
        return [examples.holds_missing(secret, given, item, BOARD.lies) for item in range(BOARD.n)]

    def lacking(given: Sequence[Answer]) -> str:
        loose = [
            f"{letter(item)} against {'groups' if len(short) > 1 else 'group'} {listed(group + 1 for group in short)}"
            for item, short in enumerate(missing(given))
            if short
        ]
        return f"Holds missing: {'; '.join(loose)}." if loose else ""

    def waste(given: Sequence[Answer]) -> str:
        short, left = sum(sum(each.values()) for each in missing(given)), len(answers) + len(solution) - len(given)
        if left and short > (most := 2 * (BOARD.k - 1)) * left:
            return f"{examples.said(*given[-1])} leaves {short} holds missing, and an answer gives at most {most}."
        return ""

    problem = "Hold every item twice against each of its moves. Any pair may be asked."
    hint = 'A "different" holds each of its items against one move. Against how many does a "same"?'
    praise = 'Every item is held. The "same" gave 4 holds, and the "different" gave 2.'
    start = figure(BOARD, answers, secret)
    return Sketching(problem, hint, start, lacking, solution, praise, shows_holds=True, waste=waste)


def _near_the_end(rng: Random, lies: int, cost: int, role: Role, opponent: str) -> Match:
    """A game that the switcher has really played, until two survivors are left: one of cost 0, and one of this cost."""
    board, pairs = RuccBoard(5, 2, lies), list(combinations(range(5), 2))
    while True:
        # Asking seldom about one item leaves the rival in which that item has moved.
        loose = rng.randrange(board.n)
        about_it, others = ([two for two in pairs if (loose in two) == is_in] for is_in in (True, False))
        asked = [*rng.sample(about_it, cost), *others, *rng.sample(others, 2 * lies - 4)]
        answers = examples.played(board, "switcher", rng.sample(asked, len(asked)))
        costs = [each for _, each in examples.by_cost(board.n, board.k, answers) if each <= lies]
        if costs == [0, cost]:
            return opened(board, answers, opponent, rng, role)


def _parting_pair(match: Match) -> str:
    (old, _), (rival, _) = remarks.survivors(match)
    parting = (two for two in combinations(range(match.board.n), 2) if together(old, two) != together(rival, two))
    return match.notation.typed(Question(next(parting)))


def _switching_late(match: Match) -> str:
    """Backs the old partition while the rival has room, and the rival from then on."""
    asked, position = cast(Pair, match.pending), remarks.rucc(match)
    (old, _), (rival, _), *_ = examples.by_cost(position.n, 2, position.answers[: match.given])
    backed = old if examples.cost(rival, position.answers) < position.lies else rival
    return "yes" if together(backed, asked) else "no"


def third_bill(rng: Random) -> TargetGame:
    start = _near_the_end(rng, 2, 2, Role.QUESTIONER, "switcher")
    target = start.board.lies + 1
    problem = f"Here l = {start.board.lies}. Ask about a pair that tells them apart: finish in {target} more."
    hint = "Look for two items that share a group in just one of the two partitions."
    return TargetGame(
        problem, hint, start, target, remarks.last_two, _parting_pair, foresight=remarks.pushed_down, shows_holds=True
    )


def switching(rng: Random) -> TargetGame:
    lies = rng.choice((2, 3))
    start = _near_the_end(rng, lies, lies - 1, Role.RESPONDER, "coach")
    problem = f"You answer, with l = {lies}. One rival is left. Make the game last {lies + 2} more questions."
    hint = "Each answer adds to one of the two costs. Use all the room of both."
    return TargetGame(
        problem,
        hint,
        start,
        lies + 2,
        remarks.last_two,
        _switching_late,
        foresight=remarks.pushed_down,
        shows_holds=True,
        how_it_is_met=f"The two costs had room for {lies} and 1 more, and one last answer ends it: {lies} + 1 + 1.",
    )


def group_of_one(rng: Random) -> Arranging:
    answers = examples.played(RuccBoard(4, 3, 1), "stubborn", rng.sample(list(combinations(range(4), 2)), 6))
    secret = examples.by_cost(4, 3, answers)[0][0]

    def judge(grouping: Partition) -> Feedback:
        cost = examples.cost(grouping, answers)
        if cost != 1:
            return Feedback(False, f"{lettered(grouping)} has cost {cost}. Look for a move that costs 1.")
        return Feedback(True, f"Right: {lettered(grouping)} has cost 1, but it has only two groups.")

    problem = "Find a move that has only one hold, even if it empties a group."
    solution = examples.by_cost(4, 2, answers)[0][0]
    return Arranging(
        problem, "Try an item that is alone.", figure(RuccBoard(4, 3, 1), answers, secret), judge, solution
    )
