"""The app: it owns the shelf, the progress and the theme, and opens screens."""

import asyncio
import codecs
import sys
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, ClassVar, cast

from textual import events
from textual.app import App
from textual.binding import Binding, BindingType

from rucc_tui.cli.launch import Launch
from rucc_tui.cli.terminal import on_encoding_errors
from rucc_tui.engine.errors import GameError
from rucc_tui.library.progress import Progress, Saved, Slot
from rucc_tui.ui.canvas import Canvas
from rucc_tui.ui.page import OPENING, Page, think
from rucc_tui.ui.screens.home import HomeScreen
from rucc_tui.ui.themes import DARK, THEMES

if TYPE_CHECKING:
    from rucc_tui.library.shelf import Shelf
    from rucc_tui.play.match import Match
    from rucc_tui.play.settings import Settings

_SECONDS_FOR_ENTER_TO_ACT = 0.05


class RuccApp(App[None]):
    TITLE = "rucc-tui"
    CSS_PATH = Path(__file__).parent / "styles" / "app.tcss"
    ENABLE_COMMAND_PALETTE = False
    BINDINGS: ClassVar[list[BindingType]] = [Binding("ctrl+c", "quit", priority=True)]

    def __init__(self, launch: Launch | None = None) -> None:
        super().__init__()
        self.launch = launch or Launch()
        self.progress = Progress(partial(self.notify, severity="warning", markup=False, timeout=12))
        self._shelf: Shelf | None = None
        self._typed_ahead: list[events.Event] | None = None
        self.animation_level = "none"
        for theme in THEMES:
            self.register_theme(theme)
        chosen = self.progress.setting("theme")
        self.theme = next((theme.name for theme in THEMES if theme.name == chosen), DARK.name)

    @property
    def shelf(self) -> "Shelf":
        """Loaded on first use, to keep pydantic and the engine off the path to the first screen."""
        if self._shelf is None:
            from rucc_tui.library.shelf import Shelf

            self._shelf = Shelf.load().including(self.launch.pack)
            for problem in self._shelf.problems[:2]:
                self.notify(f"Not loaded: {problem}", severity="warning", markup=False, timeout=12)
        return self._shelf

    def on_mount(self) -> None:
        self.push_screen(HomeScreen())
        if self.launch.match and self.launch.review:
            from rucc_tui.ui.screens.review import ReviewScreen

            self.push_screen(ReviewScreen(self.launch.match))
        elif self.launch.match:
            self.play(self.launch.match, self.launch.slot)
        elif self.launch.lesson is not None:
            from rucc_tui.ui.screens.lessons import LessonsScreen

            self.push_screen(LessonsScreen())
            self.learn(self.launch.lesson)

    async def on_event(self, event: events.Event) -> None:
        """Keys typed just after Enter are meant for the screen that it opens, so they wait for that screen."""
        if isinstance(event, events.InputEvent | events.Paste) and not (self.is_running and self.screen_stack):
            return  # typed after Ctrl+C
        if isinstance(event, events.Key | events.Paste) and not event.is_forwarded:
            key = event.key if isinstance(event, events.Key) else ""
            if self._typed_ahead is not None and key not in ("ctrl+c", "ctrl+x", "escape"):
                self._typed_ahead.append(event)
                return
            if key == "enter" and isinstance(self.screen, Page) and not self.screen.queues_keys:
                self._typed_ahead = []
                self.run_worker(self._release_typed_ahead())
        await super().on_event(event)

    async def _release_typed_ahead(self) -> None:
        await asyncio.sleep(_SECONDS_FOR_ENTER_TO_ACT)
        while not all(screen.is_mounted for screen in self.screen_stack) or any(
            w.group == OPENING and not w.is_finished for w in self.workers
        ):
            await asyncio.sleep(0.01)
        held, self._typed_ahead = self._typed_ahead or [], None
        for event in held:
            await self.on_event(event)

    def learn(self, lesson: str) -> None:
        from rucc_tui.ui.screens.lesson import LessonScreen

        if lesson:
            self.push_screen(LessonScreen(lesson))

    def play(self, match: "Match", slot: Slot | None = None) -> None:
        """Open a match, in place of any match, result or review that is on top."""
        from rucc_tui.ui.screens.play import PlayScreen

        while self.screen.has_class("of-a-match"):
            self.pop_screen()
        self.push_screen(PlayScreen(match, slot or Slot()))

    def start(self, prepare: Callable[[int], "Settings"]) -> None:
        """Play the settings that `prepare` makes from a fresh seed. That may search, or refuse."""
        from rucc_tui.play.match import Match
        from rucc_tui.play.settings import fresh_seed

        def prepared() -> Match:
            match = Match(prepare(fresh_seed()))
            _ = match.puzzle  # refuses a puzzle that has no solution
            return match

        async def begin() -> None:
            self.play(await think(prepared))

        self._attempt(begin)

    def resume(self, saved: Saved) -> None:
        """Continue a saved game, or show the result of a finished one."""
        from rucc_tui.ui.screens.result import ResultScreen
        from rucc_tui.ui.snapshot import Snapshot

        async def reopen() -> None:
            match, slot = await think(partial(self.progress.open, saved.id))
            if saved.stars is None or not match.ending:
                self.play(match, slot)
            else:
                self.push_screen(ResultScreen(await think(partial(Snapshot.of, match)), None))

        self._attempt(reopen)

    def _attempt(self, task: Callable[[], Awaitable[None]]) -> None:
        async def guarded() -> None:
            try:
                await task()
            except GameError as error:
                self.notify(str(error), severity="error", markup=False, timeout=10)

        cast(Page, self.screen).begin(guarded, OPENING)

    def again(self, settings: "Settings") -> None:
        """The same game with a fresh secret."""
        from rucc_tui.play.settings import reseeded

        level = self.shelf.level(settings.story.key)
        self.start(level.settings if level else partial(reseeded, settings))

    def next_theme(self) -> None:
        names = [theme.name for theme in THEMES]
        self.theme = names[(names.index(self.theme) + 1) % len(names)]
        self.progress.remember("theme", self.theme)


def run(launch: Launch | None = None) -> None:
    on_encoding_errors("rucc-screen")
    _forgive_stray_bytes()
    Canvas.unicode = "utf" in (sys.stdout.encoding or "").lower()
    app = RuccApp(launch)
    app.run()
    sys.exit(app.return_code)


def _forgive_stray_bytes() -> None:
    """Textual decodes the keyboard strictly, so one byte that is not UTF-8 would end all input."""
    with suppress(ImportError):  # Windows has another driver
        from textual.drivers import linux_driver

        vars(linux_driver)["getincrementaldecoder"] = lambda name: partial(codecs.getincrementaldecoder(name), "ignore")
