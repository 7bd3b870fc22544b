"""What the player has done, and the saved games."""

from collections.abc import Sequence
from datetime import datetime
from functools import partial
from typing import ClassVar

from rich.cells import set_cell_size
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content

from rucc_tui.library.course_record import CourseRecord
from rucc_tui.library.packs import Level
from rucc_tui.library.progress import Saved
from rucc_tui.library.shelf import built_in_folder
from rucc_tui.play.text import counted, shortened
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.cards import card, stars
from rucc_tui.ui.base.menu import Choice, Menu
from rucc_tui.ui.base.page import BACK, HELP, ProfilePage
from rucc_tui.ui.base.themes import ACCENT, FAINT, GOLD, QUIET
from rucc_tui.ui.menus.afresh import AfreshScreen

_MOST_GAMES_LISTED = 2_000
_BAR = 10


class ProgressScreen(ProfilePage):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("r", "afresh")]

    def body(self) -> ComposeResult:
        yield Menu()

    def keys(self) -> Sequence[Key]:
        return Key("enter", "open"), Key("up", "up"), Key("down", "down"), Key("r", "start afresh"), HELP, BACK

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = "Every move is saved as it is made. Results won with hints or undo are counted apart, after a +."
        return text, [
            ("↑ ↓", "move"),
            ("enter", "continue a game, or see its result and review"),
            ("r", "start afresh; it asks first, and keeps a backup"),
        ]

    def action_afresh(self) -> None:
        self.app.push_screen(AfreshScreen(self.profile))

    def on_screen_resume(self) -> None:
        games = self.profile.progress.games()
        summary = self._summary()
        choices = [Choice(Content.styled("Summary", "bold"), lambda: summary, lambda: None), Choice(Content(""))]
        choices.append(Choice(Content.styled("Saved games" if games else "No games yet", f"bold {ACCENT}")))
        for game in games[:_MOST_GAMES_LISTED]:
            mark = ("▸▸▸", QUIET) if game.stars is None else (stars(game.stars), GOLD)
            label = Content.assemble(mark, "+ " if game.assisted else "  ", game.title)
            choices.append(Choice(label, partial(_game_card, game), partial(self.go, routes.Resume(game))))
        self.title_bar.show("Progress", "", counted(len(games), "game"))
        self.query_one(Menu).show(choices)

    def _summary(self) -> Content:
        progress, shelf = self.profile.progress, self.profile.shelf
        best, assisted = progress.best(), progress.best(assisted=True)
        lines = [Content.styled("Stars", f"bold {ACCENT}")]
        rows: list[tuple[str, Sequence[Level]]] = [(chapter.title, chapter.levels) for chapter in shelf.chapters]
        built_in = [
            level for pack in shelf.packs if pack.path.parent == built_in_folder() for level in shelf.practice(pack)
        ]
        rows += [
            ("Practice", built_in),
            *((pack.title, pack.levels) for pack in shelf.packs if pack.path.parent != built_in_folder()),
        ]
        for title, levels in rows:
            won, helped = (
                [games[one.key].stars or 0 if one.key in games else 0 for one in levels] for games in (best, assisted)
            )
            extra, whole = sum(max(b - a, 0) for a, b in zip(won, helped, strict=True)), 3 * len(levels)
            filled = _BAR * sum(won) // whole
            count = f" {sum(won)}/{whole}" + (f" +{extra}" if extra else "")
            lines.append(
                Content.assemble(
                    set_cell_size(shortened(title, 18), 19), ("█" * filled, GOLD), ("·" * (_BAR - filled), FAINT), count
                )
            )
        if elsewhere := {key for key in (*best, *assisted) if "/" in key} - {level.key for level in shelf.levels}:
            lines.append(Content.styled(f"and {counted(len(elsewhere), 'level')} from other packs", QUIET))
        lines += [
            Content(""),
            Content(f"Lessons done: {len(progress.lessons_done())}"),
            Content(f"Final test: {CourseRecord(progress).exam().get('score', 'not taken')}"),
            Content(f"Theme: {self.app.theme}"),
        ]
        return Content("\n").join(lines)


def _game_card(game: Saved) -> Content:
    when = datetime.fromtimestamp(game.saved_at).strftime("%Y-%m-%d %H:%M")
    state = "Not finished. Enter continues it." if game.stars is None else "Enter shows the result."
    return card(
        game.title, f"{counted(game.questions, 'question')}{', assisted' if game.assisted else ''}. {state}", when
    )
