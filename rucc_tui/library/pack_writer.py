"""Packs that the program writes: a starter, and mined puzzles."""

import json
from collections import Counter
from collections.abc import Iterator
from itertools import count, product

from rucc_tui.library.packs import VERSION
from rucc_tui.play.boards import options_of
from rucc_tui.play.puzzles.mining import GRADES, mine
from rucc_tui.play.settings import Goal, Settings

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
    return _lines({"version": VERSION, "title": title}) + _STARTER_LEVELS


def mined_pack(each: int, seed: int) -> str:
    """`each` puzzles of every goal at every grade, the easiest first."""
    text = f"# Built by: rucc-tui pack mine FILE --each {each} --seed {seed}\n"
    about = "Short positions with one point each. In the medium and hard ones, the obvious move fails."
    text += _lines({"version": VERSION, "title": "Position puzzles", "about": about})
    numbers: Counter[Goal] = Counter()
    for settings in _distinct(each, seed):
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
        text += "\n[[level]]\n" + _lines(level)
    return text


def _distinct(each: int, seed: int) -> Iterator[Settings]:
    seeds, seen = count(seed), set()
    for grade, _, goal in product(range(len(GRADES)), range(each), Goal):
        while (settings := mine(next(seeds), goal, grade)).puzzle in seen:
            pass
        seen.add(settings.puzzle)
        yield settings
