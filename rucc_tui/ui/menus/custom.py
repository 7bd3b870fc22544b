"""Setting up a custom game."""

from collections.abc import Sequence
from typing import Any, ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.content import Content
from textual.widgets import Static

from rucc_tui.engine.errors import GameError
from rucc_tui.play.games.groupings import secret_k
from rucc_tui.play.setup.boards import AnyBoard, describe, game_of, make_board, variants
from rucc_tui.play.setup.settings import Role, Settings, default_opponent, opponents
from rucc_tui.play.sharing.game_id import from_id
from rucc_tui.play.text.numerals import whole_number
from rucc_tui.play.text.sentences import counted
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.cards import card
from rucc_tui.ui.base.form import Field, Form, numerals
from rucc_tui.ui.base.page import BACK, HELP, Page
from rucc_tui.ui.base.themes import LIE, QUIET
from rucc_tui.ui.boards.ruler import lower_marks

_VARIANTS = variants()
_ROLES = {"ask": Role.QUESTIONER, "answer": Role.RESPONDER}


class CustomScreen(Page):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter", "play")]

    def __init__(self) -> None:
        super().__init__()
        sizes = numerals(16, 32, 64, 100, 256, 1000, 10**4, 10**6, 2**20, 2**40)
        about_kinds = "Who goes with whom (the RUCC game), or one secret number (the Ulam game)."
        self.kind = Field("Find a", "hidden grouping", list(_VARIANTS), about=about_kinds)
        self.role = Field("You", "ask", list(_ROLES), about="Ask and finish fast, or answer and last long.")
        self.items = Field("Items", "8", numerals(*range(2, 27)), True, "Up to 26.")
        self.numbers = Field("Numbers", "100", sizes, True, "The secret is from 1 to this. Type any size up to 2^40.")
        about_groups = "When hidden, 2 to 4 are drawn, and you must rule out every other number of groups too."
        self.groups = Field("Groups", "3", ["hidden", *numerals(*range(2, 26))], True, about_groups)
        self.lies = Field("Lies", "1", numerals(*range(6)), True, "How many answers may be false.")
        self.questions = Field("Questions", "pairs")
        self.rounds = Field(
            "Rounds", "no limit", about="Send questions in batches. One round means one plan, made in advance."
        )
        self.fraction = Field(
            "Wrong share", "off", ["off", "1/20", "1/10", "1/8"], True, "In place of a number of lies."
        )
        self.call_it = Field("Call it", "no", ["no", "yes"], about="You decide when you know the answer, and say it.")
        self.opponent = Field("Opponent", "random")
        self.game_id = Field(
            "Game ID", "", typed=True, about="Type or paste an ID to play someone else's game instead."
        )
        self._adjust()

    def body(self) -> ComposeResult:
        self.title_bar.show("Custom game")
        fields = [self.kind, self.role, self.items, self.numbers, self.groups, self.lies, self.questions, self.rounds]
        with Horizontal():
            yield Form([*fields, self.fraction, self.call_it, self.opponent, self.game_id])
            yield Static(classes="panel card")

    def keys(self) -> Sequence[Key]:
        return Key("enter", "play"), Key("down", "next setting"), Key("left", "less"), Key("right", "more"), HELP, BACK

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        keys = [("↑ ↓", "choose a setting"), ("← → or digits", "change it (or click the arrows)"), ("enter", "play")]
        return "Any board, in any mode. The result screen gives a game ID that plays the same game again.", keys

    def on_mount(self) -> None:
        self.on_form_changed()

    def _adjust(self) -> None:
        """Offer only what goes with the other settings."""
        role, kinds = _ROLES[self.role.value], list(_VARIANTS[self.kind.value])
        self.questions.offer(kinds, kinds[0])
        variant = _VARIANTS[self.kind.value][self.questions.value]
        self.questions.about = variant.about
        self.items.shown = self.groups.shown = "k" in variant.options
        self.numbers.shown = not self.items.shown
        self.call_it.shown = role is Role.QUESTIONER
        self.rounds.shown = self.call_it.shown and variant.most_rounds > 0
        self.rounds.offer(["no limit", *numerals(*range(1, max(variant.most_rounds, 1) + 1))], "no limit")
        self.fraction.shown = variant.takes_a_fraction and self.rounds.shown and self.rounds.value == "1"
        self.lies.shown = not self.fraction.shown or self.fraction.value == "off"
        offered = opponents(make_board(**variant.options), role)
        self.opponent.offer(list(offered), default_opponent(role))
        self.opponent.about = offered[self.opponent.value].about

    def _board(self, seed: int) -> AnyBoard:
        n = whole_number((self.items if self.items.shown else self.numbers).value)
        options: dict[str, Any] = {**_VARIANTS[self.kind.value][self.questions.value].options, "n": n}
        if self.groups.shown:
            hidden = self.groups.value == "hidden"
            options |= {"k": secret_k(n, seed) if hidden else whole_number(self.groups.value), "hidden_k": hidden}
        if self.rounds.shown and self.rounds.value.isdigit():
            options["rounds"] = int(self.rounds.value)
        options |= {"lies": whole_number(self.lies.value)} if self.lies.shown else {"fraction": self.fraction.value}
        return make_board(**options)

    def _settings(self, seed: int) -> Settings:
        call_it = self.call_it.shown and self.call_it.value == "yes"
        return Settings(self._board(seed), _ROLES[self.role.value], self.opponent.value, seed, call_it=call_it)

    def on_form_changed(self) -> None:
        self._adjust()
        field = self.query_one(Form).current
        try:
            board = self._board(0)
            facts = " · ".join(describe(board))
            if (game := game_of(board)).bounds_are_instant:
                board.require_playable()
                for bound in () if board.hidden_k else (*lower_marks(game), board.upper_bound()):
                    facts += f"\n{bound.name}: {counted(bound.questions, 'question')}"
            verdict = Content.styled(facts, QUIET)
        except GameError as error:
            verdict = Content.styled(f"✗ {error}", LIE)
        self.query_one(".card", Static).update(card(field.label, field.about) + "\n\n" + verdict)
        self.query_one(Form).refresh()

    def action_play(self) -> None:
        shared = self.game_id.value.strip().rpartition(" ")[2]
        self.go(routes.Start((lambda _: from_id(shared)) if shared else self._settings))
