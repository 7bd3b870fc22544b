"""Packs that the program writes: a starter, and mined puzzles."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import count, product

from rucc_tui.engine.dice import Dice
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.library.packs import VERSION, id_from
from rucc_tui.play.puzzles.fresh import deduction
from rucc_tui.play.puzzles.grading import grade
from rucc_tui.play.puzzles.mining import MINED, TIERS, mine, titled
from rucc_tui.play.puzzles.reasoner import Grade
from rucc_tui.play.setup.boards import options_of
from rucc_tui.play.setup.settings import Goal, Settings

_DEDUCTIONS = (
    *((size, Grade.EASY) for size in ((5, 2, 1), (7, 3, 1), (10, 3, 1))),
    *((size, Grade.MEDIUM) for size in ((8, 3, 1), (9, 2, 2), (12, 3, 2), (16, 3, 3))),
    *((size, Grade.HARD) for size in ((9, 3, 2), (12, 3, 2), (16, 4, 3))),
)

_STARTER_LEVELS = """
# The shortest level.
[[level]]
game = "rucc"
n = 5
k = 2
lies = 1

# A level with all the words.
[[level]]
title = "The birthday"
story = "A friend was born in March, and may fib once about the day."
hint = "Give each answer the same weight."
closing = "One lie costs far less than asking everything twice."
game = "ulam"
n = 31
lies = 1
opponent = "ruthless"
"""


def _lines(values: dict[str, object]) -> str:
    # JSON's strings, numbers and lists of them are also TOML.
    return "".join(f"{key} = {json.dumps(value, ensure_ascii=False)}\n" for key, value in values.items())


def starter(title: str) -> str:
    about_id = "# Results are kept under this id, whatever the file is called. Give each of your packs its own.\n"
    return _lines({"version": VERSION, "title": title}) + about_id + _lines({"id": id_from(title)}) + _STARTER_LEVELS


def mined_pack(each: int, seed: int) -> str:
    """`each` puzzles of every goal at every tier of the miner."""
    text = f"# Built by: rucc-tui pack mine FILE --each {each} --seed {seed}\n"
    about = "Short positions with one point each, graded by the hardest thought that they need."
    return (
        text
        + _lines({"version": VERSION, "title": "Position puzzles", "about": about})
        + _levels(_distinct(each, seed))
    )


def deduction_pack(each: int, seed: int) -> str:
    text = f"# Built by: rucc-tui pack mine FILE --deductions --each {each} --seed {seed}\n"
    about = "Every answer is given, some are lies, and one grouping fits. No guessing is needed."
    dice, puzzles = Dice(f"deductions {seed}"), []
    for (size, wanted), _ in product(_DEDUCTIONS, range(each)):
        while (settings := deduction(RuccBoard(*size), wanted, dice)) is None:
            pass
        puzzles.append(titled(settings))
    return text + _lines({"version": VERSION, "title": "Deductions", "about": about}) + _levels(puzzles)


def _levels(puzzles: Iterable[Settings]) -> str:
    """The easiest first. They are numbered before that, so that a level's id does not depend on its grade."""
    levels = []
    numbers: Counter[Goal] = Counter()
    for settings in puzzles:
        assert settings.puzzle
        puzzle, notation = settings.puzzle, settings.notation
        numbers[puzzle.goal] += 1
        level: dict[str, object] = {
            "id": f"{puzzle.goal}-{numbers[puzzle.goal]}",
            "title": settings.story.title.replace(" (", f" {numbers[puzzle.goal]} ("),
            **options_of(settings.board),
            "goal": puzzle.goal,
            "answers": [f"{notation.typed(question)} {notation.word(yes)}" for question, yes in puzzle.answers],
        }
        if puzzle.question:
            level["question"] = notation.typed(puzzle.question)
        levels.append((grade(settings) or Grade.EASY, "\n[[level]]\n" + _lines(level)))
    return "".join(text for _, text in sorted(levels, key=lambda level: level[0]))


def _distinct(each: int, seed: int) -> Iterator[Settings]:
    seeds, seen = count(seed), set()
    for tier, _, goal in product(range(TIERS), range(each), MINED):
        while (settings := mine(next(seeds), goal, tier)).puzzle in seen:
            pass
        seen.add(settings.puzzle)
        yield settings
