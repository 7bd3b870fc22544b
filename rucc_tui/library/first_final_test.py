"""Reading a final test that version 0.2 stored. It kept the seed, the replies and the score, but not the marks."""

import re

from rucc_tui.engine.dice import Dice
from rucc_tui.library.final_tests import SavedMark, SavedReply, SavedTest

# Its questions. This table describes stored data, so it does not follow the course.
_SKILLS = ("compute", "use", "why")
_BOUNDS = {
    "Volume bound": ("more-lies/volume-two-lies", "more-lies/most-numbers", "one-lie/adversarys-rule"),
    "RS": ("rs/worst-case-of-rs", "rs/items-afforded", "rs/why-linked"),
    "Robust RS": ("robust-rs/robust-rs", "robust-rs/lies-afforded", "robust-rs/last-term"),
    "Theorem 1": ("theorem-1/theorem-1", "theorem-1/lies-ruled-out", "theorem-1/why-held"),
    "One round": ("rounds/plan-with-lies", "rounds/lies-in-a-plan", "rounds/twice-the-lies"),
    "Clique bound": ("narrowing-the-gap/clique", "narrowing-the-gap/best-lower-bound", "narrowing-the-gap/more-items"),
}
_KEYS = [key for keys in _BOUNDS.values() for key in keys]


def first_final_test(rows: dict[str, str]) -> SavedTest | None:
    """`rows` are the course's, such as "test seed" and "miss rs/swap", in the order in which they were written."""
    if not re.fullmatch(r"-?[0-9]{1,99}", rows.get("test seed", "")):
        return None
    seed = int(rows["test seed"])
    replies = {key: SavedReply(rows[f"test {key}"]) for key in _KEYS if f"test {key}" in rows}
    if not (score := re.fullmatch(r"([0-9]{1,2}) of 18", rows.get("test score", ""))):
        return SavedTest(seed, replies)
    right = _which_were_right(rows, set(replies), int(score[1]))
    order = Dice(seed).sample(_KEYS, len(_KEYS))
    marks = tuple(
        SavedMark(key, bound, skill, order.index(key), right.get(key, False))
        for bound, keys in _BOUNDS.items()
        for skill, key in zip(_SKILLS, keys, strict=True)
    )
    return SavedTest(seed, replies, marks, score[0])


def _which_were_right(rows: dict[str, str], answered: set[str], score: int) -> dict[str, bool | None]:
    """Each wrong reply got a "miss" row after the score was written, and practice replaces that by a "tick" row.

    So a reply with neither was right. The score then settles the rest, unless later lessons have touched more of them.
    """
    names = list(rows)
    later = set(names[names.index("test score") :])
    doubtful = {key for key in answered if f"miss {key}" in later or f"tick {key}" in later}
    wrong = len(answered) - score
    if wrong == 0:
        return dict.fromkeys(answered, True)
    if not 0 < wrong <= len(doubtful):  # two windows had mixed their tests up
        return dict.fromkeys(answered, None)
    return dict.fromkeys(answered, True) | dict.fromkeys(doubtful, False if wrong == len(doubtful) else None)
