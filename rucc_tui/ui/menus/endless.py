"""Choosing the kind and the grade of the endless puzzles."""

from collections.abc import Sequence
from functools import partial
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.widgets import Static

from rucc_tui.library.profile import Profile
from rucc_tui.library.puzzle_history import level_of_play, next_endless
from rucc_tui.play.puzzles.fresh import KINDS
from rucc_tui.play.puzzles.mining import TITLES
from rucc_tui.play.puzzles.reasoner import Grade
from rucc_tui.play.turns.goals import SUMMARIES
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.cards import card
from rucc_tui.ui.base.form import Field, Form
from rucc_tui.ui.base.page import BACK, HELP, ProfilePage

_ANY, _MINE = "any", "my level"
_KINDS = {TITLES[kind].lower(): kind for kind in KINDS}


class EndlessScreen(ProfilePage):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter", "play")]

    def __init__(self, profile: Profile) -> None:
        super().__init__(profile)
        last = profile.progress.setting("endless kind")
        self.kind = Field("Kind", next((name for name, kind in _KINDS.items() if kind == last), _ANY))
        self.grade = Field("Grade", profile.progress.setting("endless grade"))
        self.kind.offer([_ANY, *_KINDS], _ANY)
        self.grade.offer([_MINE, *(grade.word for grade in Grade)], _MINE)

    def body(self) -> ComposeResult:
        with Horizontal():
            yield Form([self.kind, self.grade])
            yield Static(classes="panel card")

    def keys(self) -> Sequence[Key]:
        return Key("enter", "play"), Key("down", "next setting"), Key("right", "change"), HELP, BACK

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = (
            "A puzzle's grade is the hardest step that it needs. Three wins without help take your level up, and "
            "each miss takes one win back."
        )
        return text, [("↑ ↓ ← →", "choose the kind and the grade (or click)"), ("enter", "play")]

    def on_screen_resume(self) -> None:
        self.on_form_changed()

    def on_form_changed(self) -> None:
        level = level_of_play(self.profile.progress.games()).word
        self.title_bar.show("Endless puzzles", "", f"your level: {level}")
        if kind := _KINDS.get(self.kind.value):
            about = card(TITLES[kind], SUMMARIES[kind])
        else:
            about = card("A bit of everything", "Half of them are deductions.")
        self.query_one(".card", Static).update(about)

    def action_play(self) -> None:
        progress = self.profile.progress
        progress.remember("endless kind", str(_KINDS.get(self.kind.value, _ANY)))
        progress.remember("endless grade", self.grade.value)
        self.go(routes.Start(partial(next_endless, progress)))
