"""Watch: the game itself, beside the questioner's algorithm."""

import time
from collections.abc import Sequence
from functools import partial
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.timer import Timer
from textual.widgets import Static

from rucc_tui.play.setup.boards import describe
from rucc_tui.play.setup.settings import fresh_seed
from rucc_tui.tutor.tools.watch import Frame, Show
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.page import BACK, HELP, OPENING, Page, think
from rucc_tui.ui.base.themes import LIE, SAME
from rucc_tui.ui.boards.answers import AnswerList
from rucc_tui.ui.boards.board import BoardView
from rucc_tui.ui.boards.kits import views_for
from rucc_tui.ui.boards.ruler import Ruler, lower_marks
from rucc_tui.ui.boards.snapshot import SomeSnapshot, snapshot_of
from rucc_tui.ui.boards.view import Focus, MatchView
from rucc_tui.ui.study.listing import ListingView

_SPEEDS = (0.5, 1, 2, 4, 8, 16)  # steps a second
_FAR = 10**9
_GLIMPSE = 0.2  # seconds between pictures on the way to the end


class ShowScreen(Page):
    """Keys only move `wanted`. One task plays the show up to there, so no search is ever cut short by the next key."""

    CSS_PATH = "study.tcss"
    VERTICAL_BREAKPOINTS = [(0, "-short"), (36, "-tall")]  # noqa: RUF012
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("space,enter", "play"),
        Binding("right", "step(1)"),
        Binding("left", "step(-1)"),
        Binding("end", f"step({_FAR})"),
        Binding("r,home", f"step(-{_FAR})"),
        Binding("up,plus,equals_sign", "speed(1)"),
        Binding("down,minus", "speed(-1)"),
        Binding("n", "another"),
        Binding("tab", "view"),
    ]

    def __init__(self, show: Show) -> None:
        super().__init__()
        self.show = show
        self.cursor, self.wanted = -1, 0
        self.speed = _SPEEDS.index(1)
        self._clock: Timer | None = None
        self._busy = False
        self._marks = [*lower_marks(show.settings.game), show.board.upper_bound()]

    def body(self) -> ComposeResult:
        with Horizontal(id="table"):
            for turn in range(min(len(views_for(self.show.match_at(Frame("", "", 0)))), 2)):
                yield BoardView(turn)
            with Vertical(id="code"):
                yield ListingView(self.show.listing)
                yield AnswerList()
        yield Static(id="message")
        yield Ruler()

    def keys(self) -> Sequence[Key]:
        return (
            Key("space", "pause" if self._clock else "play"),
            Key("right", "step"),
            Key("left", "undo"),
            Key("up", "faster"),
            Key("down", "slower"),
            Key("r", "restart"),
            HELP,
            BACK,
        )

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = (
            "The marked line is the step that the questioner's algorithm has just taken. The ruler shows bounds on "
            "the worst case, which are proven unless marked as claimed. One game may fall below the lower, and a weak "
            "algorithm may pass the upper."
        )
        return text, [
            ("space", "play or pause"),
            ("→ ←", "one step on, or back"),
            ("↑ ↓ or + -", "faster or slower"),
            ("r", "restart this game"),
            ("end", "skip to the end"),
            ("n", "a new game, with a fresh secret and order"),
            ("tab", "change the view of the board"),
        ]

    def on_mount(self) -> None:
        show = self.show
        facts = describe(show.board, reveal_k=True) + (["k hidden"] if show.board.hidden_k else [])
        self.title_bar.show(
            f"{show.questioner} vs {show.settings.opponent}", " · ".join(facts), f"seed {show.settings.seed}"
        )
        self._set_playing(False)
        self._seek(0)

    def _seek(self, index: int) -> None:
        self.wanted = max(index, 0)
        if not self._busy:
            self._busy = True
            self.begin(self._catch_up)

    async def _catch_up(self) -> None:
        while self.cursor != self.wanted:
            self.cursor, snapshot = await think(partial(self._reach, self.wanted))
            if self.show.over:
                self.wanted = min(self.wanted, len(self.show.frames) - 1)
            self._present(self.show.frames[self.cursor], snapshot)
        self._busy = False

    def _reach(self, wanted: int) -> tuple[int, SomeSnapshot]:
        show, deadline = self.show, time.monotonic() + _GLIMPSE
        while len(show.frames) <= wanted and not show.over:
            show.advance()
            if time.monotonic() > deadline:
                break
        index = min(wanted, len(show.frames) - 1)
        return index, snapshot_of(show.match_at(show.frames[index]))

    def _present(self, frame: Frame, snapshot: SomeSnapshot) -> None:
        done = frame.line == "done"
        self.query_one(AnswerList).marks = dict.fromkeys(frame.lies, "lie") if frame.lies or done else None
        for view in self.query(MatchView):
            view.show(snapshot, Focus(frame.items, frame.question))
        self.query_one(ListingView).show(frame.line, frame.notes)
        style = f"bold {LIE if frame.fooled else SAME}" if done else ""
        self.query_one("#message", Static).update(Content.styled(frame.text, style))
        self.query_one(Ruler).show(frame.asked, self._marks)
        if done and self.cursor == self.wanted:
            self._set_playing(False)

    def _set_playing(self, playing: bool) -> None:
        if self._clock:
            self._clock.stop()
        self._clock = self.set_interval(1 / _SPEEDS[self.speed], self._tick) if playing else None
        state = f"{'playing' if playing else 'paused'} · speed {_SPEEDS[self.speed]:g}×"
        self.query_one(ListingView).set_title(self.show.questioner, state)
        self.key_bar.show(self.keys())

    def _tick(self) -> None:
        if self.is_active and not self._busy:
            self._seek(self.cursor + 1)

    @property
    def _skipping(self) -> bool:
        return self.wanted > _FAR // 2

    def action_play(self) -> None:
        playing = not (self._clock or self._skipping)
        at_end = self.show.over and self.cursor == len(self.show.frames) - 1
        self._set_playing(playing)
        self._seek(0 if at_end else self.cursor + playing)

    def action_step(self, by: int) -> None:
        self._set_playing(False)
        self._seek((self.cursor if self._skipping else self.wanted) + by)

    def action_speed(self, by: int) -> None:
        self.speed = min(max(self.speed + by, 0), len(_SPEEDS) - 1)
        self._set_playing(self._clock is not None)

    def action_another(self) -> None:
        self.begin(self._open_another, OPENING)

    async def _open_another(self) -> None:
        old = self.show
        screen = ShowScreen(await think(partial(Show, old.board, old.questioner, old.settings.opponent, fresh_seed())))
        screen.speed = self.speed
        if self.is_active:
            self.app.switch_screen(screen)

    def action_view(self) -> None:
        for view in self.query(BoardView):
            view.cycle()
