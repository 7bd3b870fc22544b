"""The puzzle miner. It rests on random play and exact values only, so a seed gives the same puzzle in every release."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import combinations
from random import Random

from rucc_tui.engine.dice import Dice
from rucc_tui.engine.game import is_open, lies_against, replayed
from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.play.games.game import Question, SomePosition
from rucc_tui.play.puzzles.grading import grade
from rucc_tui.play.setup.boards import AnyBoard, game_of
from rucc_tui.play.setup.settings import Goal, Puzzle, Settings, Story

MINED = (Goal.FINISH, Goal.FIND_THE_LIE, Goal.IS_IT_SETTLED, Goal.LAST_LONGEST)
TIERS = 3

TITLES = {
    Goal.DEDUCE: "Deduction",
    Goal.FINISH: "Finish it",
    Goal.FIND_THE_LIE: "Find the lie",
    Goal.IS_IT_SETTLED: "Is it settled?",
    Goal.LAST_LONGEST: "Last longest",
}

# By tier. The solver is exact on all of these.
_SEARCHED: tuple[tuple[AnyBoard, ...], ...] = (
    (RuccBoard(4, 2, 1), RuccBoard(5, 3, 0), UlamBoard(8, 1)),
    (RuccBoard(5, 2, 1), RuccBoard(5, 3, 1), UlamBoard(12, 1)),
    (RuccBoard(6, 2, 1), RuccBoard(5, 3, 1), RuccBoard(5, 2, 2), UlamBoard(10, 2)),
)
_READ: tuple[tuple[AnyBoard, ...], ...] = (
    (RuccBoard(4, 2, 1), RuccBoard(5, 2, 1)),
    (RuccBoard(6, 2, 1), RuccBoard(5, 3, 1)),
    (RuccBoard(6, 3, 1), RuccBoard(7, 3, 1), RuccBoard(6, 2, 2)),
)


@dataclass(frozen=True)
class _Find:
    puzzle: Puzzle
    obvious_fails: bool


def mine(seed: int, goal: Goal | None = None, tier: int | None = None) -> Settings:
    """Tier 0 has a point to find. From tier 1 the obvious move fails too, and tier 2 has larger boards.

    The title gives the grade, which is judged afterwards and need not follow the tier.
    """
    rng = Dice(f"puzzle {seed}")
    goal, tier = goal or rng.choice(MINED), rng.randrange(TIERS) if tier is None else tier
    miner = rng.choice(_MINERS[goal])
    while (settings := _dug(goal, tier, miner, rng)) is None:
        pass
    return titled(replace(settings, seed=seed))


def attempt(goal: Goal, tier: int, rng: Random) -> Settings | None:
    return _dug(goal, tier, rng.choice(_MINERS[goal]), rng)


def _dug(goal: Goal, tier: int, miner: "_Miner", rng: Random) -> Settings | None:
    checkpoint()
    board = rng.choice((_SEARCHED if goal in (Goal.FINISH, Goal.LAST_LONGEST) else _READ)[tier])
    found = miner(board, list(_random_game(board, rng)), tier, rng)
    if found and (found.obvious_fails or not tier):
        return Settings(board, opponent="ruthless", puzzle=found.puzzle)
    return None


def titled(settings: Settings) -> Settings:
    assert settings.puzzle
    judged = grade(settings)
    assert judged is not None
    return replace(settings, story=Story(title=f"{TITLES[settings.puzzle.goal]} ({judged.word})"))


def _random_question(position: SomePosition, board: AnyBoard, rng: Random) -> Question:
    while True:
        question = game_of(board).random_question(rng)
        if is_open(position, question):
            return question


def endgames(board: AnyBoard, goal: Goal, rng: Random) -> Iterator[Settings]:
    """Every finish or last-longest puzzle in one random game that is short, and that a wrong move loses."""
    checkpoint()
    for position in list(_random_game(board, rng))[:-1]:
        if _survivors(position) > 12 or not 3 <= (needed := _needed(board, position)) <= 5:
            continue
        sensible = [question for question in game_of(board).every_question(position) if is_open(position, question)]
        left = {
            question: [_needed(board, position.after(question, yes)) for yes in (True, False)] for question in sensible
        }
        puzzles = [
            Puzzle(goal, position.answers, question) for question, both in left.items() if 0 < min(both) < max(both)
        ]
        if goal is Goal.FINISH:
            losing = [both for both in left.values() if max(both) >= needed]
            puzzles = [Puzzle(goal, position.answers)] if 3 * len(losing) >= len(left) else []
        yield from (Settings(board, opponent="ruthless", puzzle=puzzle) for puzzle in rng.sample(puzzles, len(puzzles)))


def _random_game(board: AnyBoard, rng: Random) -> Iterator[SomePosition]:
    position, secret = board.start(), board.draw(rng)
    lies_at = rng.sample(range(board.n + board.lies), rng.randint(0, board.lies))
    while not position.verdict().settled:
        question = _random_question(position, board, rng)
        position = position.after(question, board.truth(secret, question) != (len(position.answers) in lies_at))
        yield position


def _needed(board: AnyBoard, position: SomePosition) -> int:
    needed = board.value(position).exact
    assert needed is not None
    return needed


def _survivors(position: SomePosition) -> int:
    return sum(position.counts() or ())


def _finish(board: AnyBoard, game: list[SomePosition], tier: int, rng: Random) -> _Find | None:
    """At most a third of the sensible questions work. The obvious one leaves the fewest survivors at worst."""
    position = next((p for p in game if _survivors(p) <= 12 and _needed(board, p) == 3 + tier), None)
    if position is None or not position.answers:
        return None
    sensible = [question for question in game_of(board).every_question(position) if is_open(position, question)]
    outcomes = [[position.after(question, yes) for yes in (True, False)] for question in sensible]
    works = [max(_needed(board, after) for after in both) < 3 + tier for both in outcomes]
    if 3 * sum(works) > len(works):
        return None
    crowds = [max(map(_survivors, both)) for both in outcomes]
    obvious = [good for good, crowd in zip(works, crowds, strict=True) if crowd == min(crowds)]
    return _Find(Puzzle(Goal.FINISH, position.answers), 2 * sum(obvious) <= len(obvious))


def _last_longest(board: AnyBoard, game: list[SomePosition], tier: int, rng: Random) -> _Find | None:
    """Neither answer ends the game, and one lasts longer. The obvious one keeps more survivors."""
    late = [position for position in game[1:-1] if _survivors(position) <= 12]
    if not late:
        return None
    position = rng.choice(late)
    question = _random_question(position, board, rng)
    worse, better = sorted((position.after(question, yes) for yes in (True, False)), key=lambda p: _needed(board, p))
    if not 0 < _needed(board, worse) < _needed(board, better):
        return None
    return _Find(Puzzle(Goal.LAST_LONGEST, position.answers, question), _survivors(better) < _survivors(worse))


def _pruned(board: AnyBoard, position: SomePosition, rng: Random) -> SomePosition:
    """Without the answers that rule nothing out, and in a new order that does not betray the lie."""
    answers = list(position.answers)
    rng.shuffle(answers)
    for index in reversed(range(len(answers))):
        if replayed(board.start(), fewer := answers[:index] + answers[index + 1 :]).counts() == position.counts():
            answers = fewer
    pruned: SomePosition = replayed(board.start(), answers)
    return pruned


def _find_the_lie(board: AnyBoard, game: list[SomePosition], tier: int, rng: Random) -> _Find | None:
    """The obvious suspects are the answer that first shows a clash, and a pair answered both ways."""
    position = _pruned(board, game[-1], rng)
    if not (lies := lies_against(position, position.verdict().best)):
        return None
    prefix: SomePosition = board.start()
    while (prefix.counts() or ())[0]:
        prefix = prefix.after(*position.answers[len(prefix.answers)])
    outvoted = any((question, not yes) in position.answers for question, yes in position.answers)
    return _Find(Puzzle(Goal.FIND_THE_LIE, position.answers), len(prefix.answers) not in lies and not outvoted)


def _settled(board: AnyBoard, game: list[SomePosition], tier: int, rng: Random) -> _Find | None:
    """Answers that clash make it look as if it could not be settled."""
    position = _pruned(board, game[-1], rng)
    return _Find(Puzzle(Goal.IS_IT_SETTLED, position.answers), bool(lies_against(position, position.verdict().best)))


def _unsettled(board: AnyBoard, game: list[SomePosition], tier: int, rng: Random) -> _Find | None:
    """A single rival, which needs every lie. The obvious rival moves one item."""
    position = _pruned(board, game[-2], rng)
    verdict = position.verdict()
    if _survivors(position) != 2 or len(lies_against(position, verdict.both[1])) < board.lies:
        return None
    pairs = combinations(range(board.n), 2)
    changed = [set(pair) for pair in pairs if board.truth(verdict.leader, pair) != board.truth(verdict.rival, pair)]
    return _Find(Puzzle(Goal.IS_IT_SETTLED, position.answers), not set.intersection(*changed))


_Miner = Callable[[AnyBoard, list[SomePosition], int, Random], _Find | None]
_MINERS: dict[Goal, tuple[_Miner, ...]] = {
    Goal.FINISH: (_finish,),
    Goal.FIND_THE_LIE: (_find_the_lie,),
    Goal.IS_IT_SETTLED: (_settled, _unsettled, _unsettled),
    Goal.LAST_LONGEST: (_last_longest,),
}
