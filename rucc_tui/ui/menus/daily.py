"""Today's three puzzles, which also sum up the day: how each went, the streak, and a line to share."""

from collections.abc import Sequence
from datetime import date
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType

from rucc_tui.library.encoding import look_alike
from rucc_tui.library.profile import Profile
from rucc_tui.library.puzzle_history import CLEAN, HELPED, MISSED, UNSOLVED, Daily
from rucc_tui.play.puzzles import fresh
from rucc_tui.play.puzzles.reasoner import Grade
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.drawing import Picked
from rucc_tui.ui.base.page import BACK, HELP, ProfilePage
from rucc_tui.ui.menus.day import SHARE, STOPS, Day, Stop

_SECONDS_BETWEEN_LOOKS_AT_THE_DATE = 1.0


class DailyScreen(ProfilePage):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("left,up", "step(-1)"),
        Binding("right,down", "step(1)"),
        Binding("enter", "choose"),
        Binding("c", "copy"),
        Binding("a", "copy_ascii"),
    ]

    def __init__(self, profile: Profile) -> None:
        super().__init__(profile)
        self._day = Day(self._today())

    def body(self) -> ComposeResult:
        yield self._day

    def keys(self) -> Sequence[Key]:
        here = self._day.here
        if here == SHARE:
            return Key("enter", "copy"), Key("a", "copy as ASCII"), Key("left", "puzzles"), HELP, BACK
        verb = "play" if here in self._day.daily.unsolved else "see the result"
        return Key("enter", verb), Key("right", "next"), Key("c", "copy your line"), HELP, BACK

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = (
            "Everyone gets the same three puzzles today. Solve one to keep your streak.\n\n"
            f"{CLEAN} solved   {HELPED} solved with help   {MISSED} a wrong answer   {UNSOLVED} not solved"
        )
        return text, [
            ("← → enter", "choose (or click)"),
            ("c", "copy your line to share, which gives nothing away"),
            ("a", "copy it in plain ASCII"),
        ]

    def _today(self) -> Daily:
        return Daily(self.profile.progress.games(), date.today())

    def on_mount(self) -> None:
        # One timer set for midnight would miss it when the computer sleeps, or changes time zone.
        self.set_interval(_SECONDS_BETWEEN_LOOKS_AT_THE_DATE, self._roll_over)

    def _roll_over(self) -> None:
        if date.today() != self._day.daily.day:
            self.on_screen_resume()

    def on_screen_resume(self) -> None:
        """The cursor stays where it is, until a puzzle has been solved or the day has changed."""
        before, today = self._day.daily, self._today()
        self._day.daily = today
        if (today.day, today.unsolved) != (before.day, before.unsolved):
            self._day.go_to_next()
        self.title_bar.show("Daily puzzles", "", f"{today.day:%A} {today.day.day} {today.day:%B %Y}")
        self._point_at(self._day.here)

    def _point_at(self, stop: Stop) -> None:
        self._day.here = stop
        self._day.refresh()
        self.key_bar.show(self.keys())

    def action_step(self, by: int) -> None:
        self._point_at(STOPS[(STOPS.index(self._day.here) + by) % len(STOPS)])

    def action_choose(self) -> None:
        daily, here = self._day.daily, self._day.here
        if not isinstance(here, Grade):
            self.action_copy()
        elif win := daily.tries(here).win:
            self.go(routes.Resume(win))
        else:
            self.go(routes.Start(lambda _: fresh.daily(daily.day, here)))

    def on_picked(self, event: Picked) -> None:
        for stop in STOPS:
            if event.target == stop:
                self._point_at(stop)
                self.action_choose()

    def action_copy(self) -> None:
        if Canvas.unicode:
            self._copy(self._day.daily.to_paste)
        else:
            self.action_copy_ascii()

    def action_copy_ascii(self) -> None:
        self._copy("".join(map(look_alike, self._day.daily.to_paste)))

    def _copy(self, line: str) -> None:
        self.app.copy_to_clipboard(line)
        self.tell("Copied, if your terminal allows that.")
