"""The numbered list of answers, with marks on those that clash or were lies."""

from collections.abc import Mapping
from math import ceil

from rich.cells import cell_len

from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import DIFFERENT, GOLD, LIE, QUIET, SAME
from rucc_tui.ui.boards.kits import kit_for
from rucc_tui.ui.boards.snapshot import SomeSnapshot
from rucc_tui.ui.boards.view import MatchView, Number


class AnswerList(MatchView):
    marks: Mapping[int, str] | None = None  # by answer number; by default the clashes
    cursor: int | None = None  # the number of the answer to keep in view; by default the last
    _back = 0  # how far it is scrolled from there

    def retitle(self, snapshot: SomeSnapshot) -> None:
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

    def draw_match(self, canvas: Canvas, snapshot: SomeSnapshot) -> None:
        match = snapshot.match
        notation, marks = match.notation, self._marks(snapshot)
        lines = [(notation.line(question, yes), SAME if yes else DIFFERENT) for question, yes in match.answers]
        lines += [(notation.unanswered(question), GOLD) for question in match.draft]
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
            text = kit_for(match).fitted(text, questions[index], space)
            canvas.put(x, y, text, f"reverse {style}" if here else style, target)
            canvas.put(x + space + 1, y, marks.get(number, ""), f"bold {LIE}", target)

    def _marks(self, snapshot: SomeSnapshot) -> Mapping[int, str]:
        if self.marks is not None:
            return self.marks
        several = len(snapshot.clashes) > 1
        return {number: "!" + "abcde"[i] * several for i, clash in enumerate(snapshot.clashes) for number in clash}
