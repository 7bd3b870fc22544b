"""Which desk a page gets. Each is kept, with what has been typed on it, until its task has fresh numbers."""

from rucc_tui.tutor.course.sitting import Sitting
from rucc_tui.tutor.course.task import Task
from rucc_tui.tutor.course.trials.trial import Trial
from rucc_tui.ui.course.desk import Desk, Sheet
from rucc_tui.ui.course.live_board import LiveBoard
from rucc_tui.ui.course.worksheet import Worksheet


class Desks:
    def __init__(self, sitting: Sitting, sheet: Sheet) -> None:
        self._sitting, self._sheet = sitting, sheet
        self._kept: dict[int, tuple[Task | None, Desk]] = {}

    def turn_to(self, place: int) -> Desk:
        """Can take a search."""
        self._sitting.turn_to(place)
        place, attempt = self._sitting.place, self._sitting.attempt
        task = attempt.task if attempt else None
        if place not in self._kept or self._kept[place][0] is not task:
            self._kept[place] = task, self._new()
        return self._kept[place][1]

    def _new(self) -> Desk:
        attempt = self._sitting.attempt
        if attempt and isinstance(attempt.task, Trial):
            return LiveBoard(self._sitting, self._sheet, attempt, attempt.task)
        return Worksheet(self._sitting, self._sheet)
