"""Answers about sets as a table: a row for each answer, and a dot under each item that it names."""

from collections.abc import Mapping

from rucc_tui.engine.rucc.sets.oracles import SetQuestion
from rucc_tui.engine.rucc.sets.position import SetPosition
from rucc_tui.play.games.items import letter
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import ACCENT, DIFFERENT, FAINT, GOLD, QUIET, SAME
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Focus, Item, Number

_DOTS = "●○"  # for the first set of a question, and for its second
_BEFORE, _AFTER = 4, 6  # columns for an answer's number, and for its word and flag


def draw_rows(
    canvas: Canvas,
    snapshot: Snapshot[SetPosition, SetQuestion],
    answers: Mapping[int, tuple[SetQuestion, bool]],
    flags: Mapping[int, str],
    pointed: Focus[SetQuestion],
    end: int,
) -> None:
    """`answers` and `flags` are by number. If the rows above `end` are too few, the latest answers are shown."""
    n = snapshot.position.n
    step = max(min((canvas.width - _BEFORE - _AFTER) // n, 4), 1)
    left = max(canvas.width - _BEFORE - _AFTER - step * n, 0) // 2 + _BEFORE
    shown = list(answers)[-max(end - 1, 1) :]
    down = 2 if 2 * len(shown) + 2 <= end else 1
    top = max(end - 1 - down * len(shown), 0) // 2
    for item in range(n):
        colour = GOLD if item in pointed.items else ACCENT
        canvas.put(left + step * item, top, letter(item).center(min(step, 3)), f"bold reverse {colour}", Item(item))
    for row, number in enumerate(shown, 1):
        (sets, yes), y = answers[number], top + down * row
        style, target = SAME if yes else DIFFERENT, Number(number, of_answer=True)
        dots = {item: dot for dot, members in zip(_DOTS, sets, strict=False) for item in members}
        canvas.put_right(left - 1, y, str(number), QUIET)
        for item in range(n):
            canvas.put(
                left + step * item + (step > 2), y, dots.get(item, "·"), style if item in dots else FAINT, target
            )
        x = canvas.put(left + step * n, y, f"{snapshot.notation.word(yes):<4}", f"bold {style}", target)
        canvas.put(x, y, flags.get(number, ""), f"bold {GOLD}")
