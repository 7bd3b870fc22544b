"""Games that start from a position: finishing one item, confirming in pairs, and playing an ending perfectly."""

from dataclasses import replace
from itertools import combinations
from random import Random

from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.partition import Pair, together
from rucc_tui.play.games.game import Question
from rucc_tui.play.games.items import letter
from rucc_tui.play.text.sentences import listed
from rucc_tui.play.turns.match import Match
from rucc_tui.tutor.course import examples
from rucc_tui.tutor.course.examples import Answer
from rucc_tui.tutor.course.trials import remarks
from rucc_tui.tutor.course.trials.games import TargetGame
from rucc_tui.tutor.course.trials.trial import opened


def _founders_parted(k: int, lies: int) -> list[Answer]:
    return [(pair, False) for pair in combinations(range(k), 2) for _ in range(lies + 1)]


def _counts(match: Match) -> list[int]:
    last = match.board.n - 1
    return examples.counts_against(last, (answer for answer in remarks.rucc(match).answers if last in answer[0]))


def _counts_read_out(match: Match) -> str:
    counts = listed(f"{count} against {letter(group)}" for group, count in enumerate(_counts(match)))
    return f"Counts: {counts}. {remarks.lies_told(match) if match.ending else ''}".strip()


def _lowest_count(match: Match) -> str:
    counts = _counts(match)
    return match.notation.typed(Question((counts.index(min(counts)), match.board.n - 1)))


def finishing(rng: Random) -> TargetGame:
    k, lies = rng.choice([(3, 1), (3, 2), (4, 1)])
    start, target = opened(RuccBoard(k + 1, k, lies), _founders_parted(k, lies), "ruthless", rng), (lies + 1) * k - 1
    problem = (
        f"The founders A to {letter(k - 1)} are sure, and l = {lies}. Finish {letter(k)} in {target} more questions."
    )
    hint = "Ask about the founder with the lowest count."
    return TargetGame(problem, hint, start, target, _counts_read_out, _lowest_count, foresight=remarks.pushed_down)


def _pending(match: Match) -> list[int]:
    """With one lie allowed, the items that have been in no question since their pass."""
    asked = {item for pair, _ in remarks.rucc(match).answers[match.given :] for item in pair}
    return [item for item in range(2, match.board.n) if item not in asked]


def _pending_read_out(match: Match) -> str:
    if match.ending:
        return remarks.lies_told(match)
    if remarks.survivors(match)[0][1]:
        return "A clash: the lie is that answer, or is in the pass of one of its two items. Ask A about them."
    pending = _pending(match)
    return f"Not asked since their pass: {listed(map(letter, pending))}." if pending else ""


def _in_pairs(match: Match) -> str:
    alive = remarks.survivors(match)
    (placed, cost), pairs = alive[0], list[Pair]()
    if not cost:
        pairs = [pair for pair in combinations(_pending(match), 2) if together(placed, pair)]
    with_a = ((0, item) for item in range(2, match.board.n))
    pairs += [pair for pair in with_a if len({together(one, pair) for one, _ in alive}) == 2]
    return match.notation.typed(Question(pairs[0]))


def pairing(rng: Random) -> TargetGame:
    others = range(2, 8)
    with_a = rng.sample(others, rng.choice((2, 4)))
    passes = [((0, item), item in with_a) for item in others]
    start = opened(RuccBoard(8, 2, 1), [*_founders_parted(2, 1), *passes], "ruthless", rng)
    target = len(others) // 2 + 2  # a question for each two items, and two to clear up a conflict
    problem = f"Asking A again about each could take {len(others) + 1} more questions. Finish in {target}."
    hint = "Ask about two items of one group that have each been asked only once."
    return TargetGame(
        problem, hint, start, target, _pending_read_out, _in_pairs, foresight=remarks.pushed_down, shows_holds=True
    )


def perfect_play(rng: Random) -> TargetGame:
    board, target = RuccBoard(5, 3, 1), 5
    while True:
        pairs = rng.sample(list(combinations(range(board.n), 2)), rng.randint(7, 9))
        answers = examples.played(board, "stubborn", pairs)
        if board.value(replace(board.start(), answers=tuple(answers))).exact == target:
            break
    start = opened(board, answers, "ruthless", rng)
    problem = (
        f"Three groups, one lie. Minimax says that this position needs {target} more questions. Finish in {target}."
    )
    hint = "Look at what each answer would leave. Prefer the pair that splits the survivors most evenly."
    return TargetGame(problem, hint, start, target, remarks.costs, foresight=remarks.pushed_down)
