"""What every screen has: a title, a key bar, help, a way back, and a way to think without freezing."""

import asyncio
from collections.abc import Awaitable, Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from threading import Event
from typing import Any, ClassVar, TypeVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.css.query import NoMatches
from textual.screen import Screen
from textual.widgets import Static

from rucc_tui.engine.interrupt import cancelled_when
from rucc_tui.library.profile import Profile
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key, KeyBar, TitleBar
from rucc_tui.ui.base.drawing import Picked

T = TypeVar("T")

LEAST_WIDTH, LEAST_HEIGHT = 80, 24
_SECONDS_FOR_A_PAINT = 0.1
OPENING = "opening"  # the group of the tasks that prepare another screen
HELP, BACK = Key("question_mark", "help"), Key("escape", "back")


class Page(Screen[None]):
    """Subclasses give `body`, `keys` and `guide`."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("escape,ctrl+x,q", "back"),
        Binding("question_mark,f1", "guide"),
        Binding("f2", "glossary"),
    ]
    HORIZONTAL_BREAKPOINTS = [(0, "-narrow"), (116, "-wide"), (170, "-huge")]  # noqa: RUF012

    queues_keys = False  # true of a screen that keeps fast typing in order by itself

    def go(self, route: routes.Route) -> None:
        self.app.post_message(routes.Go(route))

    def body(self) -> ComposeResult:
        raise NotImplementedError

    def keys(self) -> Sequence[Key]:
        """For the key bar, which must fit in 80 columns."""
        return HELP, BACK

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        """For the help screen: what this screen is for, and each key with what it does."""
        raise NotImplementedError

    def compose(self) -> ComposeResult:
        self.title_bar, self.key_bar = TitleBar(), KeyBar()
        self.key_bar.keys = self.keys()
        yield self.title_bar
        with Vertical(id="body"):
            yield from self.body()
        yield self.key_bar
        yield Static(f"Need {LEAST_WIDTH}x{LEAST_HEIGHT}: enlarge this window.", id="more-room")

    def on_resize(self, event: events.Resize) -> None:
        self.query_one("#more-room").display = event.size.width < LEAST_WIDTH or event.size.height < LEAST_HEIGHT

    def on_picked(self, event: Picked) -> None:
        if isinstance(event.target, Key):
            # simulate_key would leave out the character, by which / and * are known.
            sign = " " if event.target.name == "space" else event.target.shown
            self.app.post_message(events.Key(event.target.name, sign if len(sign) == 1 and sign.isascii() else None))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """A key can arrive while the screen is still opening, or after it has been left."""
        return self.is_mounted and not self._is_closing and self.is_active

    def action_back(self) -> None:
        if len(self.app.screen_stack) > 2:  # the home screen lies on Textual's own
            self.app.pop_screen()

    def action_guide(self) -> None:
        self.go(routes.Help(*self.guide()))

    def action_glossary(self) -> None:
        self.go(routes.LookUp())

    def begin(self, task: Callable[[], Awaitable[None]], group: str | None = None) -> None:
        """Run a task until it ends or this screen closes. It replaces any other task in its group."""

        async def until_closed() -> None:
            with self._unless_closing():
                await task()

        work: Any = until_closed
        self.run_worker(work, group=group or "", exclusive=group is not None)

    async def painted(self) -> None:
        """Waits until what has been shown is on the screen."""
        done = asyncio.Event()
        if self.is_active and self.call_after_refresh(done.set):
            with suppress(TimeoutError):  # another screen may have come on top
                await asyncio.wait_for(done.wait(), _SECONDS_FOR_A_PAINT)

    async def on_event(self, event: events.Event) -> None:
        with self._unless_closing():
            await super().on_event(event)

    @contextmanager
    def _unless_closing(self) -> Iterator[None]:
        """Textual removes a closing screen's widgets before it stops that screen's events and tasks."""
        try:
            yield
        except NoMatches:
            if not self._is_closing:
                raise

    @property
    def _is_closing(self) -> bool:
        app = self.app
        return not app.is_running or app.return_code is not None or self not in app.screen_stack

    def tell(self, message: str, *, problem: bool = False) -> None:
        self.notify(message, severity="error" if problem else "information", markup=False, timeout=8)


class ProfilePage(Page):
    """A page that shows or changes what belongs to the player."""

    def __init__(self, profile: Profile) -> None:
        super().__init__()
        self.profile = profile


async def think(search: Callable[[], T]) -> T:
    """Run a search in a thread. Await it in a task from `Page.begin`, and it is cancelled with that task."""
    abandoned = Event()

    def run() -> T:
        with cancelled_when(abandoned.is_set):
            return search()

    try:
        return await asyncio.to_thread(run)
    finally:
        abandoned.set()
