"""Watch: choosing two programs and a board."""

from collections.abc import Sequence
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widgets import Static

from rucc_tui.engine.errors import GameError
from rucc_tui.play.boards import AnyBoard, make_board
from rucc_tui.play.briefing import OPPONENTS
from rucc_tui.play.notation.numbers import whole_number
from rucc_tui.play.settings import fresh_seed
from rucc_tui.tutor.watch import Show
from rucc_tui.tutor.watch_listings import listing
from rucc_tui.ui.page import BACK, HELP, OPENING, Page, think
from rucc_tui.ui.screens.watch_show import ShowScreen
from rucc_tui.ui.themes import LIE
from rucc_tui.ui.widgets.bars import Key
from rucc_tui.ui.widgets.form import Field, Form
from rucc_tui.ui.widgets.listing import ListingView

_GAMES = {"hidden grouping": "rucc", "hidden number": "ulam"}


def _numbers(*values: int) -> list[str]:
    return [f"{value:,}" for value in values]


class WatchScreen(Page):
    CSS_PATH = "../styles/study.tcss"
    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter", "watch")]

    def __init__(self) -> None:
        super().__init__()
        self.kind = Field("Find a", "hidden grouping", list(_GAMES))
        self.questioner, self.responder = Field("Questioner", ""), Field("Responder", "")
        self.items = Field("Items", "6", _numbers(*range(2, 27)), True)
        self.groups = Field("Groups", "3", _numbers(*range(1, 27)), True)
        self.told = Field("Groups are", "known", ["known", "hidden"])
        self.numbers = Field("Numbers", "32", _numbers(8, 16, 32, 64, 100, 1000, 10**6, 2**40), True)
        self.questions = Field("Questions", "subset", ["subset", "comparison"])
        self.lies = Field("Lies", "1", _numbers(*range(6)), True)
        self._adjust()

    def body(self) -> ComposeResult:
        self.title_bar.show("Watch")
        sizes = [self.items, self.groups, self.told, self.numbers, self.questions, self.lies]
        with Horizontal():
            yield Form([self.kind, self.questioner, self.responder, *sizes])
            with Vertical():
                yield ListingView({})
                yield Static(id="about", classes="panel")

    def keys(self) -> Sequence[Key]:
        return Key("enter", "watch"), Key("down", "next setting"), Key("left", "less"), Key("right", "more"), HELP, BACK

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = (
            "Two programs play, and you follow the questioner's algorithm line by line. When the number of groups is "
            "hidden, you know it but the questioner does not.\n\n"
            "Try rs against random with one lie, to see why robust RS repeats itself."
        )
        return text, [("↑ ↓", "choose a setting"), ("← → or digits", "change it (or click)"), ("enter", "watch")]

    def on_mount(self) -> None:
        self.on_form_changed()

    def _adjust(self) -> None:
        rucc = _GAMES[self.kind.value] == "rucc"
        self.items.shown = self.groups.shown = self.told.shown = rucc
        self.numbers.shown = self.questions.shown = not rucc
        alike = make_board("rucc", 2, 2) if rucc else make_board("ulam", 2)
        self.questioner.offer(list(alike.questioners()), "robust-rs" if rucc else "halving")
        self.responder.offer(list(alike.responders()), "random")

    def _board(self) -> AnyBoard:
        lies = whole_number(self.lies.value)
        if self.numbers.shown:
            board = make_board("ulam", whole_number(self.numbers.value), lies=lies, questions=self.questions.value)
        else:
            n, k = whole_number(self.items.value), whole_number(self.groups.value)
            board = make_board("rucc", n, k, lies, hidden_k=self.told.value == "hidden")
        board.require_playable()
        return board

    def on_form_changed(self) -> None:
        self._adjust()
        lines, about = self.query_one(ListingView), self.query_one("#about", Static)
        lines.set_title(self.questioner.value)
        about.border_title = Content(self.responder.value)
        try:
            lines.listing = listing(self._board(), self.questioner.value)
            about.update(Content(OPPONENTS[self.responder.value]))
        except GameError as error:
            lines.listing = {}
            about.update(Content.styled(f"✗ {error}", LIE))
        self.query("Form, ListingView").refresh()

    def action_watch(self) -> None:
        self.begin(self._open, OPENING)

    async def _open(self) -> None:
        try:
            board, questioner, responder = self._board(), self.questioner.value, self.responder.value
            show = await think(lambda: Show(board, questioner, responder, fresh_seed()))
        except GameError as error:
            self.tell(str(error), problem=True)
            return
        if self.is_active:
            self.app.push_screen(ShowScreen(show))
