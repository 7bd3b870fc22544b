"""The levels outside the campaign: practice, and the packs that the player added."""

from collections.abc import Sequence
from functools import partial

from textual.app import ComposeResult
from textual.content import Content

from rucc_tui.library.packs import Pack
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.cards import card, level_card, stars
from rucc_tui.ui.base.menu import Choice, Menu
from rucc_tui.ui.base.page import BACK, HELP, ProfilePage
from rucc_tui.ui.base.themes import ACCENT, FAINT, GOLD, QUIET
from rucc_tui.ui.boards.board import draw_preview
from rucc_tui.ui.menus.hand_in import HandInScreen


class LevelsScreen(ProfilePage):
    _opened = False

    def body(self) -> ComposeResult:
        yield Menu()

    def keys(self) -> Sequence[Key]:
        return Key("enter", "play"), HELP, BACK

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = (
            "Play these in any order. A + marks stars won with hints or undo.\n\n"
            "Add a pack with: rucc-tui pack add FILE"
        )
        return text, [("↑ ↓ pgup pgdn", "move"), ("enter", "play (or click)")]

    def on_screen_resume(self) -> None:
        shelf, progress = self.profile.shelf, self.profile.progress
        best, assisted = progress.best(), progress.best(assisted=True)
        done, under_way = progress.levels_done(), progress.under_way()
        packs = [
            pack for pack in (*shelf.added, *shelf.packs[: len(shelf.packs) - len(shelf.added)]) if shelf.practice(pack)
        ]
        levels = [level for pack in packs for level in shelf.practice(pack)]
        following = next((level for level in levels if level.key not in done), None)
        choices: list[Choice] = []
        start = None
        for pack in packs:
            if choices:
                choices.append(Choice(Content("")))
            choices.append(Choice(Content.styled(pack.title, f"bold {ACCENT}")))
            for level in shelf.practice(pack):
                won, helped = ((games[level.key].stars or 0) if level.key in games else 0 for games in (best, assisted))
                label = Content.assemble(
                    (stars(max(won, helped)), QUIET if helped > won else GOLD if won else FAINT),
                    "+ " if helped > won else "  ",
                    level.story.title,
                    (" …" if level.key in under_way else "", f"bold {ACCENT}"),
                )
                opens_the_pack = pack.about and level is shelf.practice(pack)[0]
                about = partial(level_card, level, progress, f"This pack: {pack.about}" if opens_the_pack else "")
                start = len(choices) if level is following and not self._opened else start
                choices.append(
                    Choice(label, about, partial(self.go, routes.Start(level.settings)), partial(draw_preview, level))
                )
            if pack in shelf.added:
                about = partial(card, "Hand in", "Export your best games, with your name.")
                choices.append(Choice(Content("Hand in your results"), about, partial(self._hand_in, pack)))
        self._opened = True
        count = sum(level.key in done for level in levels)
        self.title_bar.show("Practice and packs", "", f"{count} of {len(levels)} done")
        self.query_one(Menu).show(choices, start)

    def _hand_in(self, pack: Pack) -> None:
        self.app.push_screen(HandInScreen(self.profile, pack))
