"""The app: the only file that knows every screen. Each is imported when first opened, to keep start-up short."""

import asyncio
import sys
import time
from collections.abc import Awaitable, Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, ClassVar, cast

from textual import events
from textual.app import App
from textual.binding import Binding, BindingType
from textual.filter import LineFilter, Monochrome, NoColor

from rucc_tui.engine.errors import GameError
from rucc_tui.library.encoding import on_encoding_errors
from rucc_tui.library.launch import Launch
from rucc_tui.library.profile import Profile
from rucc_tui.library.progress import Saved, Slot
from rucc_tui.ui.base import keyboard, routes, tty
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.page import OPENING, Page, ProfilePage, think
from rucc_tui.ui.base.themes import DARK, THEMES
from rucc_tui.ui.menus.home import HomeScreen

if TYPE_CHECKING:
    from rucc_tui.play.setup.settings import Settings
    from rucc_tui.play.turns.match import Match

_SECONDS_FOR_ENTER_TO_ACT = 0.05
_SECONDS_OF_ADVICE = 6
_NO_COLOUR = NoColor()


class RuccApp(App[None]):
    TITLE = "rucc-tui"
    CSS_PATH = "app.tcss"
    ENABLE_COMMAND_PALETTE = False
    BINDINGS: ClassVar[list[BindingType]] = [Binding("ctrl+c", "quit", priority=True)]

    def __init__(self, launch: Launch | None = None) -> None:
        super().__init__()
        self.launch = launch or Launch()
        self.profile = Profile(partial(self.notify, severity="warning", markup=False, timeout=12), self.launch.pack)
        self._typed_ahead: list[events.Event] | None = None
        self._advised_until = 0.0
        self.last_played: Settings | None = None
        self._slot = Slot()  # of the game that was opened last
        self._scoring = asyncio.Lock()
        self.animation_level = "none"
        for theme in THEMES:
            self.register_theme(theme)
        chosen = self.profile.progress.setting("theme")
        self.theme = next((theme.name for theme in THEMES if theme.name == chosen), DARK.name)

    def get_line_filters(self) -> Sequence[LineFilter]:
        """For NO_COLOR Textual turns colours into greys, and the terminal's own colours all into black."""
        filters = super().get_line_filters()
        if self.no_color and self.native_ansi_color:
            return [_NO_COLOUR if isinstance(one, Monochrome) else one for one in filters]
        return filters

    def on_mount(self) -> None:
        if not self.is_headless:
            tty.exit_when_told(self)
        self.screen_change_signal.subscribe(self, lambda _: self.run_worker(self._score_ended_games()))
        self.push_screen(HomeScreen(self.profile))
        if self.launch.match and self.launch.review:
            from rucc_tui.ui.game.review import ReviewScreen

            self.push_screen(ReviewScreen(self.launch.match))
        elif self.launch.match and self.launch.goes_on:
            self._play(*self._where_left(self.launch.match))
        elif self.launch.match:
            self._play(self.launch.match, self.launch.slot)
        elif self.launch.lesson is not None:
            self._go(routes.Visit("lessons"))
            if self.launch.lesson:
                self._go(routes.Learn(self.launch.lesson))

    async def on_event(self, event: events.Event) -> None:
        """Keys typed just after Enter are meant for the screen that it opens, so they wait for that screen."""
        if isinstance(event, events.InputEvent | events.Paste) and not (self.is_running and self.screen_stack):
            return  # typed after Ctrl+C
        if isinstance(event, events.Key) and not event.is_forwarded:
            if keyboard.is_modifier(event):
                return
            event.key = keyboard.bound_name(event)
            self._advise(keyboard.layout_advice(event))
        if isinstance(event, events.Key | events.Paste) and not event.is_forwarded:
            key = event.key if isinstance(event, events.Key) else ""
            if self._typed_ahead is not None and key not in ("ctrl+c", "ctrl+x", "escape"):
                self._typed_ahead.append(event)
                return
            if key == "enter" and isinstance(self.screen, Page) and not self.screen.queues_keys:
                self._typed_ahead = []
                self.run_worker(self._release_typed_ahead())
        await super().on_event(event)

    def _advise(self, advice: str) -> None:
        if advice and time.monotonic() >= self._advised_until:  # one notice for a whole word
            self._advised_until = time.monotonic() + _SECONDS_OF_ADVICE
            self.notify(advice, severity="warning", markup=False, timeout=_SECONDS_OF_ADVICE)

    async def _release_typed_ahead(self) -> None:
        await asyncio.sleep(_SECONDS_FOR_ENTER_TO_ACT)
        while not all(screen.is_mounted for screen in self.screen_stack) or any(
            w.group == OPENING and not w.is_finished for w in self.workers
        ):
            await asyncio.sleep(0.01)
        held, self._typed_ahead = self._typed_ahead or [], None
        for event in held:
            await self.on_event(event)

    async def _score_ended_games(self) -> None:
        """A result screen scores its own game. These are the ones that the player did not wait for."""
        progress = self.profile.progress
        async with self._scoring:
            for game in await think(progress.unscored):
                if game.id == self._slot.id and any(screen.has_class("of-a-match") for screen in self.screen_stack):
                    continue
                await think(partial(progress.score, game))
                self._show_new_stars()

    def _show_new_stars(self) -> None:
        """A menu reads the progress again whenever it is resumed."""
        if self.screen_stack and isinstance(self.screen, ProfilePage) and not self.screen.has_class("of-a-match"):
            self.screen.post_message(events.ScreenResume())

    def on_go(self, message: routes.Go) -> None:
        if self.is_running and self.screen_stack:
            self._go(message.route)

    def _go(self, route: routes.Route) -> None:
        match route:
            case routes.Visit(place):
                screen = _screen_of(place, self.profile)
                self._close_the_match()
                if type(self.screen) is not type(screen):
                    self.push_screen(screen)
            case routes.Help(text, keys):
                from rucc_tui.ui.base.guide import GuideScreen

                self.push_screen(GuideScreen(text, keys))
            case routes.LookUp(word):
                from rucc_tui.ui.course.glossary import GlossaryScreen

                if not isinstance(self.screen, GlossaryScreen):
                    self.push_screen(GlossaryScreen(word))
            case routes.Learn(lesson, page):
                from rucc_tui.ui.course.lesson import screen_for

                self.push_screen(screen_for(self.profile, lesson, page))
            case routes.Prove(match):
                from rucc_tui.ui.course.proof import ProofScreen

                self.push_screen(ProofScreen(match))
            case routes.Play(match, slot, left):
                self._play(match, slot, left)
            case routes.Start(prepare):
                self._start(prepare, goes_on=True)
            case routes.Again(settings, left):
                from rucc_tui.play.setup.settings import reseeded

                if left:
                    self.profile.progress.abandon(left[-1].slot, left[-1].match)
                level = self.profile.shelf.level(settings.story.key)
                self._start(level.settings if level else partial(reseeded, settings), left)
            case routes.Resume(saved):
                self._resume(saved)

    def _play(self, match: "Match", slot: Slot | None = None, left: tuple[routes.Left, ...] = ()) -> None:
        """Open a match, in place of any match, result or review that is on top."""
        from rucc_tui.ui.game.play import PlayScreen

        self._close_the_match()
        self.last_played, self._slot = match.settings, slot or Slot()
        if self._slot.id is not None:
            self.profile.progress.take_up(self._slot)
        self.push_screen(PlayScreen(self.profile, match, self._slot, left))

    def _close_the_match(self) -> None:
        while self.screen.has_class("of-a-match"):
            self.pop_screen()

    def _where_left(self, new: "Match") -> "tuple[Match, Slot]":
        """The unfinished game of the same level or puzzle, or else this new one."""
        match, slot = self.profile.progress.where_left(new.settings.story.key) or (new, Slot())
        return replace(match, player=new.player or match.player), slot

    def _start(
        self, prepare: Callable[[int], "Settings"], left: tuple[routes.Left, ...] = (), goes_on: bool = False
    ) -> None:
        from rucc_tui.play.setup.settings import fresh_seed
        from rucc_tui.play.turns.match import Match

        def prepared() -> tuple[Match, Slot]:
            match = Match(prepare(fresh_seed()))
            _ = match.puzzle  # refuses a puzzle that has no solution
            return self._where_left(match) if goes_on else (match, Slot())

        async def begin() -> None:
            self._play(*await think(prepared), left)

        self._attempt(begin)

    def _resume(self, saved: Saved) -> None:
        from rucc_tui.ui.boards.snapshot import snapshot_of
        from rucc_tui.ui.game.missed import screen_after

        async def reopen() -> None:
            match, slot = await think(partial(self.profile.progress.open, saved.id))
            if not match.ending:
                self._play(match, slot)
            else:
                self.last_played = match.settings
                snapshot = await think(partial(snapshot_of, match))
                self.push_screen(screen_after(self.profile, snapshot, None, saved.stars))

        self._attempt(reopen)

    def _attempt(self, task: Callable[[], Awaitable[None]]) -> None:
        async def guarded() -> None:
            try:
                await task()
            except GameError as error:
                self.notify(str(error), severity="error", markup=False, timeout=10)

        cast(Page, self.screen).begin(guarded, OPENING)

    def action_next_theme(self) -> None:
        names = [theme.name for theme in THEMES]
        self.theme = names[(names.index(self.theme) + 1) % len(names)]
        self.profile.progress.remember("theme", self.theme)


def _screen_of(place: routes.Place, profile: Profile) -> Page:
    match place:
        case "campaign":
            from rucc_tui.ui.menus.campaign import CampaignScreen

            return CampaignScreen(profile)
        case "daily":
            from rucc_tui.ui.menus.daily import DailyScreen

            return DailyScreen(profile)
        case "endless":
            from rucc_tui.ui.menus.endless import EndlessScreen

            return EndlessScreen(profile)
        case "levels":
            from rucc_tui.ui.menus.levels import LevelsScreen

            return LevelsScreen(profile)
        case "progress":
            from rucc_tui.ui.menus.progress import ProgressScreen

            return ProgressScreen(profile)
        case "custom":
            from rucc_tui.ui.menus.custom import CustomScreen

            return CustomScreen()
        case "lessons":
            from rucc_tui.ui.course.lessons import LessonsScreen

            return LessonsScreen(profile)
        case "watch":
            from rucc_tui.ui.study.watch import WatchScreen

            return WatchScreen()
        case "explorer":
            from rucc_tui.ui.study.explorer import ExplorerScreen

            return ExplorerScreen()
        case "lab":
            from rucc_tui.ui.study.lab import LabScreen

            return LabScreen()


def run(launch: Launch | None = None) -> None:
    on_encoding_errors("rucc-screen")
    tty.clean_the_input()
    Canvas.unicode = "utf" in (sys.stdout.encoding or "").lower()
    with tty.drawing_on_stdout():
        app = RuccApp(launch)
        app.run()
    if app.last_played:
        from rucc_tui.play.sharing.game_id import game_id

        print(f"To share your last game: rucc-tui play {game_id(app.last_played)}")
    sys.exit(app.return_code)
