"""Making deduction puzzles: every pair is answered, some falsely, and then all answers go that can be spared."""

from itertools import combinations

from rucc_tui.engine.dice import Dice
from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.partition import draw, together
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.play.puzzles.reasoner import Grade, reason

_LONGEST_CLASH = {Grade.EASY: 5, Grade.MEDIUM: 8, Grade.HARD: 9}  # of answers in doubt, for a person to spot it


def attempt(board: RuccBoard, grade: Grade, dice: Dice) -> RuccPosition | None:
    """A puzzle of just this grade that holds all its lies, if this attempt gives one."""
    checkpoint()
    n, k = board.n, board.k
    sizes = [n // k + (1 if group < n % k else 0) for group in range(k)]
    if sizes[-1] > 2 and dice.randrange(2):
        sizes[0], sizes[-1] = sizes[0] + 1, sizes[-1] - 1
    secret, pairs = draw(n, k, dice, sizes), list(combinations(range(n), 2))
    dice.shuffle(pairs)
    lies = [(pair, not together(secret, pair)) for pair in pairs[: board.lies]]
    truths = [(pair, together(secret, pair)) for pair in pairs[board.lies :]]
    if grade is Grade.EASY or n > 10:  # "same" says more, so keeping it gives shorter puzzles with plainer loops
        truths.sort(key=lambda answer: not answer[1])

    def position(answers: list[tuple[tuple[int, int], bool]]) -> RuccPosition:
        return RuccPosition(n, k, board.lies, tuple(answers))

    if not position(lies + truths).is_settled():
        return None
    for index in reversed(range(len(truths))):
        if position(lies + (fewer := truths[:index] + truths[index + 1 :])).is_settled():
            truths = fewer
    puzzle = position(sorted(lies + truths))
    reasoning = reason(puzzle, grade)
    longest = max((len(clash) for step in reasoning.steps for clash in step.clashes), default=0)
    if len(reasoning.steps) > 3 + 2 * board.lies:  # long is not the same as hard
        return None
    return puzzle if reasoning.is_complete and reasoning.grade is grade and longest <= _LONGEST_CLASH[grade] else None
