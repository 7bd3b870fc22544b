"""Watch: choosing two programs and a board."""

from collections.abc import Sequence
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widgets import Static

from rucc_tui.engine.errors import GameError
from rucc_tui.play.setup.boards import AnyBoard, make_board, variants
from rucc_tui.play.setup.settings import fresh_seed
from rucc_tui.play.text.numerals import whole_number
from rucc_tui.tutor.tools.watch import Show
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.form import Field, Form, numerals
from rucc_tui.ui.base.page import BACK, HELP, OPENING, Page, think
from rucc_tui.ui.base.themes import LIE
from rucc_tui.ui.study.listing import ListingView
from rucc_tui.ui.study.watch_show import ShowScreen

_VARIANTS = variants(watchable=True)
_FIRST_SHOWN = ("robust-rs", "halving")


class WatchScreen(Page):
    CSS_PATH = "study.tcss"
    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter", "watch")]

    def __init__(self) -> None:
        super().__init__()
        self.kind = Field("Find a", "hidden grouping", list(_VARIANTS))
        self.questioner, self.responder = Field("Questioner", ""), Field("Responder", "")
        self.items = Field("Items", "6", numerals(*range(2, 27)), True)
        self.groups = Field("Groups", "3", numerals(*range(1, 27)), True)
        self.told = Field("Groups are", "known", ["known", "hidden"])
        self.numbers = Field("Numbers", "32", numerals(8, 16, 32, 64, 100, 1000, 10**6, 2**40), True)
        self.questions = Field("Questions", "")
        self.lies = Field("Lies", "1", numerals(*range(6)), True)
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
        kinds = list(_VARIANTS[self.kind.value])
        self.questions.offer(kinds, kinds[0])
        self.questions.shown = len(kinds) > 1
        options = _VARIANTS[self.kind.value][self.questions.value].options
        self.items.shown = self.groups.shown = self.told.shown = "k" in options
        self.numbers.shown = not self.items.shown
        alike = make_board(**options)
        questioners = list(alike.questioners())
        self.questioner.offer(questioners, next(name for name in (*_FIRST_SHOWN, *questioners) if name in questioners))
        self.responder.offer(list(alike.responders()), "random")

    def _board(self) -> AnyBoard:
        options = {**_VARIANTS[self.kind.value][self.questions.value].options, "lies": whole_number(self.lies.value)}
        options["n"] = whole_number((self.items if self.items.shown else self.numbers).value)
        if self.groups.shown:
            options |= {"k": whole_number(self.groups.value), "hidden_k": self.told.value == "hidden"}
        board = make_board(**options)
        board.require_playable()
        return board

    def on_form_changed(self) -> None:
        self._adjust()
        lines, about = self.query_one(ListingView), self.query_one("#about", Static)
        lines.set_title(self.questioner.value)
        about.border_title = Content(self.responder.value)
        try:
            board = self._board()
            lines.listing = board.questioners()[self.questioner.value].listing(board)
            about.update(Content(board.responders()[self.responder.value].about))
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
