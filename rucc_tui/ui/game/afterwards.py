"""The keys that work both on the result and on its details."""

from pathlib import Path
from typing import ClassVar

from textual.binding import Binding, BindingType

from rucc_tui.engine.errors import GameError
from rucc_tui.library import files
from rucc_tui.library.packs import slug
from rucc_tui.play.sharing import records
from rucc_tui.play.sharing.game_id import game_id
from rucc_tui.tutor.course import proof
from rucc_tui.tutor.course.links import lesson_for
from rucc_tui.ui.base import routes
from rucc_tui.ui.boards.answers import AnswerList
from rucc_tui.ui.game.outcome import OutcomePage

AFTERWARDS_KEYS = (
    ("r", "review the game move by move"),
    ("^r", "play this again, with a fresh secret"),
    ("l", "open the lesson that explains this game"),
    ("/", "read the level's hint"),
    ("p", "after a game against the switcher, see Theorem 1 proved on your own answers"),
    ("c", "copy the line to share"),
    ("x", "export the game's record to the current folder"),
)


class AfterwardsPage(OutcomePage):
    CSS_PATH = "game.tcss"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("c", "copy"),
        Binding("r", "review"),
        Binding("ctrl+r", "again"),
        Binding("slash", "hint"),
        Binding("l", "lesson"),
        Binding("p", "proof"),
        Binding("x", "export"),
        Binding("pageup,up", "scroll_answers(-4)"),
        Binding("pagedown,down", "scroll_answers(4)"),
    ]

    def on_mount(self) -> None:
        settings = self.match.settings
        against = "" if self.match.is_quiz else f"vs {settings.story.opponent_name or settings.opponent}"
        self.title_bar.show(settings.story.title, " · ".join(settings.described(True)), against)

    @property
    def to_share(self) -> str:
        return f"rucc-tui play {game_id(self.match.settings)}"

    def action_again(self) -> None:
        self.go(routes.Again(self.match.settings))

    def action_review(self) -> None:
        from rucc_tui.ui.game.review import ReviewScreen

        if self.match.asked:
            self.profile.progress.show_solution(self.match.settings)
            self.app.push_screen(ReviewScreen(self.match))

    def action_copy(self) -> None:
        self.app.copy_to_clipboard(self.to_share)
        self.tell("Copied, if your terminal allows that.")

    def action_hint(self) -> None:
        self.tell(self.match.settings.story.hint or "This game has no hint of its own.")

    def action_lesson(self) -> None:
        self.go(routes.Learn(lesson_for(self.match.settings)))

    def action_proof(self) -> None:
        if proof.applies(self.match):
            self.go(routes.Prove(self.match))

    def action_scroll_answers(self, lines: int) -> None:
        for answers in self.query(AnswerList):
            answers.scroll_by(lines)

    def action_export(self) -> None:
        path = files.unused(Path(f"{slug(self.match.settings.story.title) or 'game'}.json"))
        try:
            files.write_text(path, records.dumps(self.match))
            self.tell(f"Saved as {files.shown(path.resolve())}")
        except GameError as error:
            self.tell(str(error), problem=True)
