"""Theorem 1, built by hand: the trees, a rival, the holds, the switch, and the group of one."""

from collections.abc import Sequence
from itertools import combinations, pairwise
from random import Random
from typing import cast

from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.partition import Pair, Partition, draw, lettered, pair, renumbered, together
from rucc_tui.play.games.game import Answered, Question
from rucc_tui.play.games.items import letter
from rucc_tui.play.match import Match
from rucc_tui.play.settings import Role, Settings
from rucc_tui.play.text import counted, listed
from rucc_tui.tutor.course import examples
from rucc_tui.tutor.course.examples import Answer
from rucc_tui.tutor.course.task import Verdict
from rucc_tui.tutor.course.trials import graphs, remarks
from rucc_tui.tutor.course.trials.figures import Arranging, Sketching, figure
from rucc_tui.tutor.course.trials.games import Game
from rucc_tui.tutor.course.trials.trial import UNTOLD

BOARD = RuccBoard(7, 3, 1)


def _found(rng: Random) -> tuple[Partition, list[Answer], list[Pair]]:
    """A grouping, the trees that fix it, and the two more pairs that hold every item: the count is exact here."""
    line = rng.sample(range(BOARD.n), BOARD.n)
    secret = renumbered(line.index(item) % BOARD.k for item in range(BOARD.n))
    near = [pair(line[i], line[j]) for i, j in combinations(range(BOARD.n), 2) if j - i < BOARD.k]
    return secret, graphs.truthful(secret, sorted(near)), [pair(line[0], line[6]), pair(line[1], line[5])]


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

    def lacking(given: Sequence[Answer]) -> str:
        short = {item: examples.holds_missing(secret, given, item, BOARD.lies) for item in range(BOARD.n)}
        loose = [f"{letter(item)} {count}" for item, count in short.items() if count]
        return f"Holds still missing: {listed(loose)}." if loose else ""

    problem = "Hold every item twice against each of its moves. Any pair may be asked."
    hint = 'A "same" holds both its items against both their moves. Spend one on the two loosest items.'
    praise = 'Every item is held. The "same" gave 4 holds, and the "different" gave 2.'
    return Sketching(problem, hint, figure(BOARD, answers, secret), lacking, solution, praise, shows_holds=True)


def _last_moment(rng: Random, lies: int, role: Role, opponent: str) -> Match:
    """Five items in two groups, with one survivor of cost 0 and one of cost `lies`."""
    line, secret = rng.sample(range(5), 5), draw(5, 2, rng, (3, 2))
    loop = [*pairwise(line[1:]), (line[1], line[-1])] * ((lies + 2) // 2)
    opening = graphs.truthful(secret, [*loop, *((line[0], other) for other in line[1 : lies + 1])])
    board = RuccBoard(5, 2, lies)
    return Match(
        Settings(
            board, role, opponent, rng.randrange(1_000_000), story=UNTOLD, opening=cast("tuple[Answered]", (*opening,))
        )
    )


def _parting_pair(match: Match) -> str:
    (old, _), (rival, _) = remarks.survivors(match)
    parting = (two for two in combinations(range(match.board.n), 2) if together(old, two) != together(rival, two))
    return match.notation.typed(Question(next(parting)))


def _backing_the_rival(match: Match) -> str:
    asked, opening = cast(Pair, match.pending), remarks.rucc(match).answers[: match.given]
    return "yes" if together(examples.by_cost(match.board.n, 2, opening)[1][0], asked) else "no"


def third_bill(rng: Random) -> Game:
    start = _last_moment(rng, 2, Role.QUESTIONER, "switcher")
    target = start.board.lies + 1
    problem = f"Two lies are allowed here, and one rival is left. Finish in {target} more questions."
    return Game(problem, "Ask about a pair on which the two disagree.", start, target, remarks.last_two, _parting_pair)


def switching(rng: Random) -> Game:
    start = _last_moment(rng, rng.choice((2, 3)), Role.RESPONDER, "coach")
    lies = start.board.lies
    problem = f"You answer, with {counted(lies, 'lie')} allowed. One rival is left. Last {lies + 1} more questions."
    hint = "One more answer against the rival would end it. The other partition has room."
    return Game(problem, hint, start, lies + 1, remarks.last_two, _backing_the_rival)


def group_of_one(rng: Random) -> Arranging:
    secret = draw(4, 3, rng)
    answers = graphs.truthful(secret, rng.sample(list(combinations(range(4), 2)), 6))

    def judge(grouping: Partition) -> Verdict:
        cost = examples.cost(grouping, answers)
        if cost != 1:
            return Verdict(False, f"{lettered(grouping)} has cost {cost}. Look for a move that costs 1.")
        return Verdict(True, f"Right: {lettered(grouping)} has cost 1, but it has only two groups.")

    problem = "Yet one move contradicts just one answer. Find it."
    solution = examples.by_cost(4, 2, answers)[0][0]
    return Arranging(
        problem, "Try an item that is alone.", figure(RuccBoard(4, 3, 1), answers, secret), judge, solution
    )
