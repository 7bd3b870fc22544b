"""Setting up a custom game."""

from collections.abc import Sequence
from typing import Any, ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.content import Content
from textual.widgets import Static

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.sets.board import SetBoard
from rucc_tui.engine.rucc.sets.oracles import Oracle
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.play.boards import AnyBoard, describe, make_board, secret_k
from rucc_tui.play.briefing import OPPONENTS
from rucc_tui.play.game_id import from_id
from rucc_tui.play.notation.numbers import whole_number
from rucc_tui.play.settings import Role, Settings, default_opponent, opponents
from rucc_tui.ui.cards import card
from rucc_tui.ui.page import BACK, HELP, Page
from rucc_tui.ui.themes import LIE, QUIET
from rucc_tui.ui.widgets.bars import Key
from rucc_tui.ui.widgets.form import Field, Form

_GAMES = {"hidden grouping": "rucc", "hidden number": "ulam"}
_ROLES = {"ask": Role.QUESTIONER, "answer": Role.RESPONDER}
_QUESTIONS = {
    "pairs": "Are these two in the same group?",
    "any-pair": "Do any two of these share a group? Up to 8 items.",
    "whole-group": "Is there a whole group among these? Up to 8 items.",
    "every-group": "Does every group have a member among these? Up to 8 items.",
    "link": "Does any of these share a group with any of those? Up to 8 items.",
    "subset": "Is it one of these numbers?",
    "comparison": "Is it below this number?",
}


def _numbers(*values: int) -> list[str]:
    return [f"{value:,}" for value in values]


class CustomScreen(Page):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter", "play")]

    def __init__(self) -> None:
        super().__init__()
        sizes = _numbers(16, 32, 64, 100, 256, 1000, 10**4, 10**6, 2**20, 2**40)
        self.kind = Field("Find a", "hidden grouping", list(_GAMES), about="The RUCC game, or the Ulam game.")
        self.role = Field("You", "ask", list(_ROLES), about="Ask and finish fast, or answer and last long.")
        self.items = Field("Items", "8", _numbers(*range(2, 27)), True, "Up to 26.")
        self.numbers = Field("Numbers", "100", sizes, True, "The secret is from 1 to this. Type any size up to 2^40.")
        about_groups = "When hidden, 2 to 4 are drawn, and you must rule out every other number of groups too."
        self.groups = Field("Groups", "3", ["hidden", *_numbers(*range(2, 26))], True, about_groups)
        self.lies = Field("Lies", "1", _numbers(*range(6)), True, "How many answers may be false.")
        self.questions = Field("Questions", "pairs")
        self.rounds = Field(
            "Rounds", "no limit", about="Send questions in batches. One round means one plan, made in advance."
        )
        self.fraction = Field(
            "Wrong share", "off", ["off", "1/20", "1/10", "1/8"], True, "In place of a number of lies."
        )
        self.call_it = Field("Call it", "no", ["no", "yes"], about="No survivor count and no automatic end.")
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
        rucc, role = _GAMES[self.kind.value] == "rucc", _ROLES[self.role.value]
        self.items.shown = self.groups.shown = rucc
        self.numbers.shown = not rucc
        kinds = list(_QUESTIONS)[:5] if rucc else list(_QUESTIONS)[5:]
        self.questions.offer(kinds, kinds[0])
        self.questions.about = _QUESTIONS[self.questions.value]
        pairs = self.questions.value == "pairs"
        self.call_it.shown = role is Role.QUESTIONER
        self.rounds.shown = self.call_it.shown and self.questions.value != "comparison"
        self.rounds.offer(["no limit", *_numbers(*range(1, 10 if pairs else 2))], "no limit")
        self.fraction.shown = rucc and not pairs and self.rounds.shown and self.rounds.value == "1"
        self.lies.shown = not self.fraction.shown or self.fraction.value == "off"
        alike: AnyBoard = RuccBoard(2, 2, 0) if pairs else SetBoard(2, 2, 0, Oracle.LINK) if rucc else UlamBoard(2, 0)
        self.opponent.offer(opponents(alike, role), default_opponent(role))
        self.opponent.about = OPPONENTS[self.opponent.value]

    def _board(self, seed: int) -> AnyBoard:
        game, questions = _GAMES[self.kind.value], self.questions.value
        n = whole_number((self.items if game == "rucc" else self.numbers).value)
        options: dict[str, Any] = {"questions": questions}
        if game == "rucc":
            hidden = self.groups.value == "hidden"
            options = {"k": secret_k(n, seed) if hidden else whole_number(self.groups.value), "hidden_k": hidden}
            options["oracle"] = None if questions == "pairs" else questions
        if self.rounds.shown and self.rounds.value.isdigit():
            options["rounds"] = int(self.rounds.value)
        options |= {"lies": whole_number(self.lies.value)} if self.lies.shown else {"fraction": self.fraction.value}
        return make_board(game, n, **options)

    def _settings(self, seed: int) -> Settings:
        call_it = self.call_it.shown and self.call_it.value == "yes"
        return Settings(self._board(seed), _ROLES[self.role.value], self.opponent.value, seed, call_it=call_it)

    def on_form_changed(self) -> None:
        self._adjust()
        field = self.query_one(Form).current
        try:
            board = self._board(0)
            facts = " · ".join(describe(board))
            if not isinstance(board, SetBoard):  # whose bounds take a search
                board.require_playable()
                for bound in () if board.hidden_k else (board.lower_bound(), board.upper_bound()):
                    facts += f"\n{bound.name}: {bound.questions}"
            verdict = Content.styled(facts, QUIET)
        except GameError as error:
            verdict = Content.styled(f"✗ {error}", LIE)
        self.query_one(".card", Static).update(card(field.label, field.about) + "\n\n" + verdict)
        self.query_one(Form).refresh()

    def action_play(self) -> None:
        shared = self.game_id.value.strip().rpartition(" ")[2]
        self.game.start((lambda _: from_id(shared)) if shared else self._settings)
