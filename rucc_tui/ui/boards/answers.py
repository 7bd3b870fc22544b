"""The numbered list of answers, with marks on those that matter just now."""

from collections.abc import Mapping, Sequence
from math import ceil
from string import ascii_lowercase

from rich.cells import cell_len

from rucc_tui.play.telling.briefing import opponent_line
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import DIFFERENT, GOLD, LIE, QUIET, SAME
from rucc_tui.ui.boards.kits import kit_for
from rucc_tui.ui.boards.snapshot import SomeSnapshot
from rucc_tui.ui.boards.view import NOTES, SURVIVORS, MatchView, Number

_GENTLE_MARKS = ("◂", "●", "✓true", "a", "b", "c")


class AnswerList(MatchView):
    marks: Mapping[int, str] | None = None  # by answer number; by default those that suit the board
    legend = ""  # of those marks
    cursor: int | None = None  # the number of the answer to keep in view; by default the player's, or the last
    _back = 0  # how far it is scrolled from there

    def retitle(self, snapshot: SomeSnapshot) -> None:
        match = snapshot.match
        self._back = 0
        title = f"Round {len(match.rounds) + 1} of {match.board.rounds}"
        if match.board.rounds == 1:
            title = "Answers and plan" if match.given else "Plan"
        legend = self._own_marks(snapshot)[1] if self.marks is None else self.legend
        self.set_title(title if match.rounds_left and not match.ending else "Answers", legend)

    def scroll_by(self, lines: int) -> None:
        self._back -= lines
        self.refresh()

    def _own_marks(self, snapshot: SomeSnapshot) -> tuple[Mapping[int, str], str]:
        """With their legend. The player's own marks go on top of the board's."""
        notes, (marks, legend) = snapshot.match.notes, self._boards_marks(snapshot)
        if snapshot.marks and snapshot.marks.broken_loop and not self.pointed.hinted:
            marks, legend = dict.fromkeys(snapshot.marks.broken_loop, "✗"), "✗ the impossible loop"
        own = dict.fromkeys(notes.supposed, "~lie") | dict.fromkeys(notes.trusted, "✓true")
        marks = {**marks, **{number: f"{mark} {marks.get(number, '')}".strip() for number, mark in own.items()}}
        return marks, "space marks it" if self.pointed.answer and not legend else legend

    def _boards_marks(self, snapshot: SomeSnapshot) -> tuple[Mapping[int, str], str]:
        match, seen, pointed = snapshot.match, snapshot.insight, self.pointed
        if len(pointed.hinted) == 1:
            return dict.fromkeys(pointed.hinted[0], "◂"), ""
        if pointed.hinted:
            lettered: dict[int, str] = {}
            for name, clash in zip(ascii_lowercase, pointed.hinted, strict=False):
                lettered |= {number: lettered.get(number, "") + name for number in clash}
            return lettered, ""
        if seen is None or pointed.view == NOTES:
            judged = snapshot.game.contradicted(snapshot.position, match.notes.groups)
            marks = {number: "✗" for number, false in judged.items() if false}
            return marks, "✗ against your notes" if marks else ""
        if pointed.view == SURVIVORS:
            return dict.fromkeys(seen.shown[pointed.survivor % len(seen.shown)][1], "lie"), ""
        if seen.arrangement and len(pointed.items) == 1 and not snapshot.clash:
            (item,) = pointed.items
            if holders := seen.arrangement.holders.get(item):
                return dict.fromkeys(holders, "●"), f"● holds {snapshot.game.item_names()[item]}"
        marks = dict.fromkeys(seen.suspects, "!")
        if not marks:
            return marks, ""
        if seen.least < match.board.lies:
            return marks, "! the likeliest lies"
        if seen.is_pinned:
            return marks, "! this is the lie" if seen.least == 1 else "! these are the lies"
        return marks, "! may be the lie" if seen.least == 1 else "! may be a lie"

    def draw_match(self, canvas: Canvas, snapshot: SomeSnapshot) -> None:
        match, notation = snapshot.match, snapshot.notation
        marks = self._own_marks(snapshot)[0] if self.marks is None else self.marks
        # A newcomer cannot read "1 no  1", so a lesson spells its answers out while they fit.
        spells = snapshot.in_a_lesson and all(len(notation.spoken(*one)) < canvas.width - 6 for one in match.answers)
        worded = notation.spoken if spells and not match.game.item_names() else notation.line
        lines = [(worded(question, yes), SAME if yes else DIFFERENT) for question, yes in match.answers]
        lines += [(notation.unanswered(question), GOLD) for question in match.draft]
        questions = [*(question for question, _ in match.answers), *match.draft]
        if not lines or not canvas.height:
            canvas.paragraph(1, 0, opponent_line(match) or "None yet.", f"italic {QUIET}", canvas.height or 1)
            return
        digits, mark_width = len(str(len(lines))), max((len(mark) + 1 for mark in marks.values()), default=2)
        widest = digits + 3 + max(cell_len(text) for text, _ in lines) + mark_width
        columns = max(1, min(canvas.width // widest, ceil(len(lines) / canvas.height)))
        width, cursor = canvas.width // columns, self.cursor or self.pointed.answer
        in_view = self._in_view(len(lines), columns * canvas.height, cursor, sorted(marks))
        canvas.put_right(canvas.width, 0, "↑" if in_view[0] != 1 else "", QUIET)
        for slot, number in enumerate(in_view):
            column, y = divmod(slot, canvas.height)
            if number is None:
                canvas.put(column * width + digits, y, "…", QUIET)
                continue
            (text, style), mark = lines[number - 1], marks.get(number, "")
            target, here = Number(number, of_answer=True), number == cursor
            x = canvas.put(column * width, y, f"{'▸' if here else ' '}{number:>{digits}} ", QUIET, target)
            space = max(min(widest - 1, width) - digits - 2 - mark_width, 1)
            if number in match.notes.supposed and not match.ending:
                style = f"strike {style}"
            if here or number in self._fresh(snapshot):
                style = f"reverse {style}"
            canvas.put(x, y, kit_for(match).fitted(text, questions[number - 1], space), style, target)
            canvas.put(x + space + 1, y, mark, f"bold {GOLD if mark in _GENTLE_MARKS else LIE}", target)

    def _fresh(self, snapshot: SomeSnapshot) -> Sequence[int]:
        return [len(snapshot.match.answers)] if self.pointed.changed else []

    def _in_view(self, count: int, room: int, cursor: int | None, marked: Sequence[int]) -> Sequence[int | None]:
        """The latest answers, and above them any marked ones that would have scrolled away."""
        anchor = count if cursor is None else min(cursor + room // 2, count)
        end = min(max(anchor - self._back, room), count)
        self._back = anchor - end
        window = range(max(end - room, 0) + 1, end + 1)
        if cursor is None and not self._back and any(number < window[0] for number in marked):
            for pinned in range(1, room - 2):
                above = [number for number in marked if number < window[pinned + 1]]
                if len(above) <= pinned or pinned == room - 3:
                    return _with_gap(above[-pinned:], window[pinned + 1 :])
        return window


def _with_gap(pinned: list[int], latest: Sequence[int]) -> list[int | None]:
    """None stands for "…". It goes just before the last unbroken run of numbers, where some are really missing."""
    numbers: list[int | None] = [*pinned, *latest]
    run = latest[0]
    while run - 1 in pinned:
        run -= 1
    numbers.insert(numbers.index(run), None)
    return numbers
