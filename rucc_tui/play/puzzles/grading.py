"""How hard a puzzle is: by the hardest thought that it needs, and not by the size of its board."""

from typing import cast

from rucc_tui.engine.game import is_open, lies_against
from rucc_tui.engine.rucc.partition import Partition
from rucc_tui.play.games.game import SomePosition
from rucc_tui.play.games.narration import moves
from rucc_tui.play.puzzles.reasoner import Grade, reason
from rucc_tui.play.setup.settings import Goal, Settings
from rucc_tui.play.turns.goals import SolvedPuzzle
from rucc_tui.play.turns.match import Match

_MOST_SURVIVORS = 24


def grade(settings: Settings) -> Grade | None:
    """None for a puzzle that none of these rules speaks of."""
    puzzle = Match(settings).puzzle
    assert puzzle
    if puzzle.goal in (Goal.FINISH, Goal.LAST_LONGEST):
        if puzzle.position.counts() is None or _count(puzzle.position) > _MOST_SURVIVORS:
            return None
        if puzzle.goal is Goal.LAST_LONGEST:
            return _of_answer(puzzle)
        return Grade(min(_traps(settings, puzzle.position, puzzle.limit or 0), Grade.HARD))
    if (position := settings.game.for_reasoning(puzzle.position)) is None:
        return None
    if not puzzle.verdict.settled:
        return _of_rival(puzzle)
    reasoning = reason(position)
    if puzzle.goal is Goal.FIND_THE_LIE:  # the first lie will do
        for count, step in enumerate(reasoning.steps, 1):
            if step.false:
                return max(step.grade for step in reasoning.steps[:count])
    return reasoning.grade


def _of_rival(puzzle: SolvedPuzzle) -> Grade:
    """By the plainest rival: one item moves; or two, for a single lie; or it takes more."""
    best = cast(Partition, puzzle.verdict.best)
    grades = []
    for rival in puzzle.position.survivors(_MOST_SURVIVORS) or puzzle.verdict.both:
        if moved := sum(len(movers) for movers, _ in moves(best, cast(Partition, rival))):
            lies = len(lies_against(puzzle.position, rival))
            grades.append(Grade.EASY if moved == 1 else Grade.MEDIUM if lies <= 1 and moved == 2 else Grade.HARD)
    return min(grades)


def _count(position: SomePosition) -> int:
    return sum(position.counts() or ())


def _of_answer(puzzle: SolvedPuzzle) -> Grade:
    """Counting survivors finds the answer that lasts; or it cannot tell; or it points the wrong way."""
    assert puzzle.question is not None
    yes, no = (_count(puzzle.position.after(puzzle.question, answer)) for answer in (True, False))
    if puzzle.lasting[True] == puzzle.lasting[False]:
        return Grade.EASY
    if yes == no:
        return Grade.MEDIUM
    return Grade.EASY if puzzle.lasting[yes > no] > puzzle.lasting[yes < no] else Grade.HARD


def _traps(settings: Settings, position: SomePosition, left: int) -> int:
    """The moves of a best game at which half or more of the questions that leave the fewest survivors lose."""
    options = []
    for question in settings.game.every_question(position):
        if is_open(position, question):
            both = [position.after(question, yes) for yes in (True, False)]
            options.append((max(map(_count, both)), both))
    if not options:
        return 0

    def needed(after: SomePosition) -> int:
        return settings.board.value(after).upper

    options.sort(key=lambda option: option[0])
    obvious = [both for crowd, both in options if crowd == options[0][0]]
    good = [both for both in obvious if max(map(needed, both)) < left]
    best = next((both for _, both in options if max(map(needed, both)) < left), None)
    later = _traps(settings, max(best, key=needed), left - 1) if best else 0
    return later + (1 if 2 * len(good) <= len(obvious) else 0)
