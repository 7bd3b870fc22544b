"""The numbered list of answers, with marks on those that clash or were lies."""

import re
from collections.abc import Mapping
from math import ceil

from rich.cells import cell_len
from textual import events

from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.partition import Pair
from rucc_tui.play.notation.items import letter
from rucc_tui.play.text import shortened
from rucc_tui.ui.canvas import Canvas
from rucc_tui.ui.snapshot import Snapshot
from rucc_tui.ui.themes import DIFFERENT, GOLD, LIE, QUIET, SAME
from rucc_tui.ui.widgets.view import MatchView, Number


class AnswerList(MatchView):
    marks: Mapping[int, str] | None = None  # by answer number; by default the clashes
    cursor: int | None = None  # the number of the answer to keep in view; by default the last
    _back = 0  # how far it is scrolled from there

    def retitle(self, snapshot: Snapshot) -> None:
        match = snapshot.match
        self._back = 0
        clash = "! one of these is a lie" if len(snapshot.clashes) == 1 else "each ! set holds a lie"
        clash = "! this is a lie" if [len(answers) for answers in snapshot.clashes] == [1] else clash
        title = "Plan" if match.board.rounds == 1 else f"Round {len(match.rounds) + 1} of {match.board.rounds}"
        self.set_title(
            title if match.rounds_left and not match.ending else "Answers",
            clash * bool(snapshot.clashes and self.marks is None),
        )

    def scroll_by(self, lines: int) -> None:
        self._back -= lines
        self.refresh()

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        self.scroll_by(-2)

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        self.scroll_by(2)

    def draw_match(self, canvas: Canvas, snapshot: Snapshot) -> None:
        match = snapshot.match
        notation, marks = match.notation, self._marks(snapshot)
        lines = [(notation.line(question, yes), SAME if yes else DIFFERENT) for question, yes in match.answers]
        joiner = " ? " if isinstance(match.board, RuccBoard) else None
        lines += [
            (joiner.join(notation.to_json(q)) if joiner else f"?   {notation.typed(q)}", GOLD) for q in match.draft
        ]
        questions = [*(question for question, _ in match.answers), *match.draft]
        if not lines or not canvas.height:
            canvas.put(1, 0, "None yet.", QUIET)
            return
        digits, mark_width = len(str(len(lines))), max((len(mark) + 1 for mark in marks.values()), default=0)
        widest = digits + 3 + max(cell_len(text) for text, _ in lines) + mark_width
        columns = max(1, min(canvas.width // widest, ceil(len(lines) / canvas.height)))
        room, width = columns * canvas.height, canvas.width // columns
        anchor = len(lines) if self.cursor is None else min(self.cursor + room // 2, len(lines))
        end = min(max(anchor - self._back, room), len(lines))
        self._back = anchor - end
        for slot, index in enumerate(range(max(end - room, 0), end)):
            column, y = divmod(slot, canvas.height)
            number, (text, style) = index + 1, lines[index]
            target, here = Number(number, of_answer=True), number == self.cursor
            x = canvas.put(column * width, y, f"{'▸' if here else ' '}{number:>{digits}} ", QUIET, target)
            space = max(min(widest - 1, width) - digits - 2 - mark_width, 1)
            text = _fitted(text, questions[index], space) if joiner else shortened(text, space)
            canvas.put(x, y, text, f"reverse {style}" if here else style, target)
            canvas.put(x + space + 1, y, marks.get(number, ""), f"bold {LIE}", target)

    def _marks(self, snapshot: Snapshot) -> Mapping[int, str]:
        if self.marks is not None:
            return self.marks
        several = len(snapshot.clashes) > 1
        return {number: "!" + "abcde"[i] * several for i, clash in enumerate(snapshot.clashes) for number in clash}


def _fitted(line: str, pair: Pair, width: int) -> str:
    """Two long names share the room. They may begin alike, so their letters go in front."""
    parts = re.fullmatch(r"(.+?)( [=≠?] )(.+)", line)
    if cell_len(line) <= width or not parts:
        return line
    (u, v), (first, sign, second) = map(letter, pair), parts.groups()
    if width < 13:
        return u + sign + v
    first = shortened(first, max((width - 7) // 2, width - 7 - len(second)))
    return shortened(f"{u} {first}{sign}{v} {second}", width)
