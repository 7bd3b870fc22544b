"""What the player has done: their best in each duel, their stars, and their work on the course."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import ClassVar

from rich.cells import set_cell_size
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.content import Content
from textual.widgets import Static

from rucc_tui.library.course_record import CourseRecord
from rucc_tui.library.duels import duels
from rucc_tui.library.packs import Level
from rucc_tui.library.progress import Saved
from rucc_tui.play.text.sentences import counted, shortened
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.page import BACK, HELP, ProfilePage, think
from rucc_tui.ui.base.themes import FAINT, GOLD, QUIET
from rucc_tui.ui.menus.afresh import AfreshScreen
from rucc_tui.ui.menus.duels import Duels
from rucc_tui.ui.menus.saved_games import SavedGamesScreen

_LABEL, _BAR = 20, 30  # columns


class ProgressScreen(ProfilePage):
    CSS_PATH = "menus.tcss"
    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter", "games"), Binding("r", "afresh")]

    def body(self) -> ComposeResult:
        yield Duels()
        with VerticalScroll(classes="panel", id="totals") as panel:
            panel.border_title = "So far"
            yield Static()

    def keys(self) -> Sequence[Key]:
        return Key("enter", "saved games"), Key("r", "start afresh"), HELP, BACK

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = (
            "A duel is a whole game with a liar in it. Its ruler counts questions, from the fewest that a method "
            "could hope to promise to the most that a simple one needs. The campaign introduces the two ends."
        )
        return text, [
            ("enter", "list every saved game"),
            ("r", "start afresh; it asks first, and keeps a backup"),
        ]

    def action_games(self) -> None:
        self.app.push_screen(SavedGamesScreen(self.profile))

    def action_afresh(self) -> None:
        self.app.push_screen(AfreshScreen(self.profile))

    def on_screen_resume(self) -> None:
        games = len(self.profile.progress.games())
        self.title_bar.show("Progress", "", counted(games, "game") if games else "No games yet")
        self.query_one("#totals Static", Static).update(self._totals())
        self.begin(self._show_duels, "duels")

    async def _show_duels(self) -> None:
        self.query_one(Duels).show(await think(partial(duels, self.profile)))

    def _totals(self) -> Content:
        progress, shelf = self.profile.progress, self.profile.shelf
        best, assisted = progress.best(), progress.best(assisted=True)
        practice = [level for pack in shelf.packs if pack not in shelf.added for level in shelf.practice(pack)]
        rows = [("Campaign", shelf.campaign), ("Practice", practice), *((one.title, one.levels) for one in shelf.added)]
        lines = [_row(title, _star_bar(levels, best, assisted)) for title, levels in rows if levels]
        if elsewhere := {key for key in (*best, *assisted) if "/" in key} - {level.key for level in shelf.levels}:
            lines.append(_row("Other packs", f"{counted(len(elsewhere), 'level')} won"))
        lines.append(_row("Lessons", f"{len(progress.lessons_done())} done"))
        lines.append(_row("Final test", CourseRecord(progress).last_score() or "not taken"))
        return Content("\n").join(lines)


def _row(label: str, value: Content | str) -> Content:
    return Content.assemble(set_cell_size(shortened(label, _LABEL - 1), _LABEL), value)


def _star_bar(levels: Sequence[Level], best: Mapping[str, Saved], assisted: Mapping[str, Saved]) -> Content:
    won = extra = 0
    for level in levels:
        unaided, helped = (games[level.key].stars or 0 if level.key in games else 0 for games in (best, assisted))
        won += unaided
        extra += max(helped - unaided, 0)
    whole = 3 * len(levels)
    filled = max(_BAR * won // whole, min(won, 1))
    return Content.assemble(
        ("█" * filled, GOLD),
        ("·" * (_BAR - filled), FAINT),
        f" ★ {won}/{whole}",
        (f" +{extra} with help" if extra else "", QUIET),
    )
