"""The picture on the Daily screen: three puzzles in a row, the last fortnight, and the line to share."""

from datetime import timedelta
from typing import Final, Literal

from rucc_tui.library.puzzle_history import CLEAN, HELPED, MISSED, Daily
from rucc_tui.play.puzzles import fresh
from rucc_tui.play.puzzles.mining import TITLES
from rucc_tui.play.puzzles.reasoner import Grade
from rucc_tui.play.text.sentences import counted
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.drawing import Drawing
from rucc_tui.ui.base.themes import ACCENT, FAINT, GOLD, LIE, QUIET, SAME

SHARE: Final = "share"
Stop = Grade | Literal["share"]  # where the cursor can be
STOPS: tuple[Stop, ...] = (*Grade, SHARE)

_HEIGHT = 20  # of the whole picture
_CARD_HEIGHT, _WIDEST_CARD, _GAP = 8, 32, 3
_DAYS_SHOWN, _DAY_WIDTH = 14, 3
_COLOURS = {CLEAN: f"bold {GOLD}", HELPED: f"bold {SAME}", MISSED: LIE}


class Day(Drawing):
    DEFAULT_CSS = "Day { height: 1fr; }"
    here: Stop

    def __init__(self, daily: Daily) -> None:
        super().__init__()
        self.daily = daily
        self.go_to_next()

    def go_to_next(self) -> None:
        grade = self.daily.next_grade
        self.here = SHARE if grade is None else grade

    def draw(self, canvas: Canvas) -> None:
        width = min((canvas.width - 2 - 2 * _GAP) // 3, _WIDEST_CARD)
        whole = 3 * width + 2 * _GAP
        left, top = (canvas.width - whole) // 2, (canvas.height - _HEIGHT) // 2
        canvas.put(left, top + _CARD_HEIGHT // 2, "─" * whole, FAINT)
        for grade in Grade:
            self._card(canvas, left + grade * (width + _GAP), top, width, grade)
        canvas.put_centred(top + 9, self._sentence(), "italic")
        self._fortnight(canvas, top + 12)
        self._frame(canvas, left, top + 17, whole, 3, SHARE, "To share")
        _put_signs(canvas, canvas.width // 2, top + 18, self.daily.to_paste)

    def _sentence(self) -> str:
        if isinstance(self.here, Grade):
            return fresh.daily_scene(self.daily.day, self.here).story
        if self.daily.unsolved:
            return "Your line shows how it went, and gives nothing away."
        return "All three solved. There are new ones tomorrow."

    def _frame(self, canvas: Canvas, x: int, y: int, width: int, height: int, stop: Stop, title: str) -> None:
        if stop == self.here:
            canvas.frame(x, y, width, height, ACCENT, "heavy", stop)
            canvas.put(x + 2, y, f" ▸ {title} ", f"bold {ACCENT}")
        else:
            canvas.frame(x, y, width, height, FAINT, "plain", stop)
            canvas.put(x + 2, y, f" {title} ", QUIET)

    def _card(self, canvas: Canvas, x: int, y: int, width: int, grade: Grade) -> None:
        day, tries, middle = self.daily.day, self.daily.tries(grade), x + width // 2
        self._frame(canvas, x, y, width, _CARD_HEIGHT, grade, grade.word.capitalize())
        _put_around(canvas, middle, y + 2, fresh.daily_scene(day, grade).title, "bold")
        _put_around(canvas, middle, y + 3, TITLES[fresh.daily_kind(day, grade)], QUIET)
        _put_signs(canvas, middle, y + 5, f"{tries.picture} {tries.words}")

    def _fortnight(self, canvas: Canvas, y: int) -> None:
        daily, kept = self.daily, self.daily.days_kept
        left = (canvas.width - _DAY_WIDTH * (_DAYS_SHOWN - 1)) // 2
        for column in range(_DAYS_SHOWN):
            day, x = daily.day - timedelta(_DAYS_SHOWN - 1 - column), left + _DAY_WIDTH * column
            canvas.put(x, y, "MTWTFSS"[day.weekday()], f"bold {ACCENT}" if day == daily.day else QUIET)
            canvas.put(x, y + 1, "●" if day in kept else "·", GOLD if day in kept else FAINT)
        if daily.streak:
            canvas.put_centred(y + 2, f"Streak: {counted(daily.streak, 'day')}", GOLD)
        else:
            canvas.put_centred(y + 2, "Solve one to start a streak.", QUIET)


def _put_around(canvas: Canvas, middle: int, y: int, text: str, style: str) -> None:
    canvas.put(middle - len(text) // 2, y, text, style)


def _put_signs(canvas: Canvas, middle: int, y: int, text: str) -> None:
    """Centred text, in which the signs for wins and misses have their colours."""
    x = middle - len(text) // 2
    for sign in text:
        x = canvas.put(x, y, sign, _COLOURS.get(sign, ""))
