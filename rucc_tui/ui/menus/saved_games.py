"""Every saved game, to continue or to look at again."""

from collections.abc import Sequence
from functools import partial

from textual.app import ComposeResult
from textual.content import Content

from rucc_tui.library.progress import Saved
from rucc_tui.play.text.sentences import counted
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.cards import card, stars
from rucc_tui.ui.base.menu import Choice, Menu
from rucc_tui.ui.base.page import BACK, HELP, ProfilePage
from rucc_tui.ui.base.themes import GOLD, QUIET

_MOST_GAMES_LISTED = 2_000


class SavedGamesScreen(ProfilePage):
    def body(self) -> ComposeResult:
        yield Menu()

    def keys(self) -> Sequence[Key]:
        return Key("enter", "open"), HELP, BACK

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = "Every move is saved as it is made. A + marks a game with hints or undo."
        return text, [("↑ ↓", "move"), ("enter", "continue a game, or see its result")]

    def on_screen_resume(self) -> None:
        games = self.profile.progress.games()
        choices = [
            Choice(_label(game), partial(_card, game), partial(self.go, routes.Resume(game)))
            for game in games[:_MOST_GAMES_LISTED]
        ]
        self.title_bar.show("Saved games", "", counted(len(games), "game"))
        self.query_one(Menu).show(choices or [Choice(Content("No games yet"))])


def _label(game: Saved) -> Content:
    mark = (" … ", QUIET) if game.stars is None else (stars(game.stars), GOLD)
    return Content.assemble(mark, "+ " if game.assisted else "  ", game.title)


def _card(game: Saved) -> Content:
    facts = [str(game.day)]
    facts += [counted(game.questions, "question")] if game.questions else []
    facts += ["with help"] if game.assisted else []
    if not game.has_ended:
        state = "Not finished. Enter goes on with it."
    elif game.stars is None:
        state = "Its stars are being worked out."
    else:
        state = "Enter shows the result."
    return card(game.title, state, " · ".join(facts))
