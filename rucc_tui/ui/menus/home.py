"""The home screen. Enter always does the obvious thing: continue, or play the next level."""

import asyncio
from collections.abc import Sequence
from functools import partial
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content

from rucc_tui.library.course_record import PRACTICE_SIZE, CourseRecord
from rucc_tui.library.profile import Profile
from rucc_tui.play.text.sentences import counted
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.cards import card, level_card
from rucc_tui.ui.base.drawing import Drawing
from rucc_tui.ui.base.menu import Choice, Menu
from rucc_tui.ui.base.page import HELP, ProfilePage, think
from rucc_tui.ui.base.themes import DIFFERENT, LIE, QUIET, SAME, group_colour
from rucc_tui.ui.menus.tools import ToolsScreen

_SECONDS_TO_PAINT, _MOST_PACKS_NAMED = 0.03, 2
_LOGO = (("█▀▀▄", "█▄▄▀", "█  █"), ("█  █", "█  █", "▀▄▄▀"), ("▄▀▀▀", "█   ", "▀▄▄▄"), ("▄▀▀▀", "█   ", "▀▄▄▄"))
_ABOUT_PRACTICE = "Tasks that you missed, with new numbers."

_PLACES: dict[routes.Place, tuple[str, str]] = {
    "campaign": ("Campaign map", "Every level, and your stars."),
    "daily": ("Daily puzzles", "Three new puzzles every day."),
    "endless": ("Endless puzzles", "As many as you like, at your level."),
    "levels": ("Practice and packs", "More levels, in any order."),
    "custom": ("Custom game", "Your own rules, or a friend's game ID."),
    "lessons": ("Learn", "Short lessons on the mathematics."),
    "progress": ("Progress", "Your best duels, and your saved games."),
}


class Banner(Drawing):
    def draw(self, canvas: Canvas) -> None:
        left, top = max((canvas.width - 68) // 2, 1), (canvas.height - 3) // 2
        for i, letter in enumerate(_LOGO):
            for y, row in enumerate(letter if canvas.unicode else ("", f" {'RUCC'[i]}")):
                canvas.put(left + 5 * i, top + y, row, group_colour(i))
        canvas.put(left + 23, top, "Find the truth from someone who may lie.", "bold")
        x = canvas.put(left + 23, top + 2, "A = B   B = C   ", SAME)
        x = canvas.put(x, top + 2, "A ≠ C   ", DIFFERENT)
        canvas.put(canvas.put(x, top + 2, "! ", f"bold {LIE}"), top + 2, "which is the lie?", QUIET)


class HomeScreen(ProfilePage):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("q", "app.quit"),
        Binding("t", "app.next_theme"),
        Binding("m", "motion"),
    ]

    def __init__(self, profile: Profile) -> None:
        super().__init__(profile)
        self._painted = asyncio.Event()

    def body(self) -> ComposeResult:
        yield Banner()
        yield Menu()

    def keys(self) -> Sequence[Key]:
        return Key("enter", "choose"), Key("t", "theme"), HELP, Key("q", "quit")

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = (
            "Find a hidden grouping (the RUCC game) or a hidden number (the Ulam game) in as few yes-or-no questions "
            "as you can. Some answers may be lies."
        )
        return text, [
            ("↑ ↓ enter", "choose (or click)"),
            ("t", "dark, light or 16-colour theme"),
            ("m", "switch motion off or on"),
            ("q", "quit"),
        ]

    def on_mount(self) -> None:
        self.title_bar.show("rucc-tui")
        first = Choice(Content.styled("Play", "bold"), partial(card, "Play", "Go on from where you are."), self._go_on)
        self.query_one(Menu).show([first, *self._others()], 0)
        self.call_after_refresh(self.set_timer, _SECONDS_TO_PAINT, self._painted.set)

    def on_screen_resume(self) -> None:
        self.begin(self._show_progress, "progress")

    async def _show_progress(self) -> None:
        await self._painted.wait()  # loading the packs must not hold up the first screen
        shelf, progress = await think(lambda: self.profile.shelf), self.profile.progress
        saved, done, best = await think(lambda: (progress.unfinished(), progress.levels_done(), progress.best()))
        choices = []
        if saved:
            about = partial(card, saved.title, "Go on where you left off.")
            choices.append(Choice(_bold(f"Continue: {saved.title}"), about, partial(self.go, routes.Resume(saved))))
        level = shelf.next_level(done)
        if level and not (saved and saved.level == level.key):  # or both entries would open the same game
            from rucc_tui.ui.boards.board import draw_preview  # not before the first screen

            about, picture = partial(level_card, level), partial(draw_preview, level)
            choices.append(Choice(_bold(f"Play: {level.story.title}"), about, self._play_next, picture))
        if missed := len(await think(CourseRecord(progress).misses)):
            about = partial(card, "Practice set", _ABOUT_PRACTICE)
            label = _bold(f"Practice set: {f'{PRACTICE_SIZE} of ' if missed > PRACTICE_SIZE else ''}{missed} to redo")
            choices.append(Choice(label, about, partial(self.go, routes.Learn("practice"))))
        for pack in shelf.added[:_MOST_PACKS_NAMED]:
            about = partial(card, pack.title, pack.about, counted(len(pack.levels), "level"))
            choices.append(Choice(_bold(f"Pack: {pack.title}"), about, partial(self.go, routes.Visit("levels"))))
        self._offer([*choices, *self._others()])
        won = sum(best[level.key].stars or 0 for level in shelf.campaign if level.key in best)
        self.title_bar.show(
            "rucc-tui", "", f"★ {won} of {3 * len(shelf.campaign)}" if progress.saving else "not saving"
        )

    def _offer(self, choices: list[Choice]) -> None:
        """The cursor stays on its entry, if that is still there and is not the first: the first is what to do next."""
        menu, labels = self.query_one(Menu), [choice.label.plain for choice in choices]
        here = menu.choices[menu.highlighted].label.plain if menu.highlighted else None
        menu.show(choices, labels.index(here) if here in labels else 0)

    def _others(self) -> list[Choice]:
        *ways_to_play, learn, progress = (
            Choice(Content(label), partial(card, label, text), partial(self.go, routes.Visit(place)))
            for place, (label, text) in _PLACES.items()
        )
        about_tools = partial(card, "Study tools", "Watch, the Explorer and the Lab.")
        gap, tools = Choice(Content("")), Choice(Content("Study tools"), about_tools, self._open_tools)
        return [gap, *ways_to_play, gap, learn, tools, progress]

    def _open_tools(self) -> None:
        self.app.push_screen(ToolsScreen())

    def _go_on(self) -> None:
        if saved := self.profile.progress.unfinished():
            self.go(routes.Resume(saved))
        else:
            self._play_next()

    def _play_next(self) -> None:
        shelf = self.profile.shelf
        self.go(routes.Start((shelf.next_level(self.profile.progress.levels_done()) or shelf.levels[0]).settings))

    def action_motion(self) -> None:
        state = "off" if self.profile.wants_motion else "on"
        self.profile.progress.remember("motion", state)
        self.tell(f"Motion is {state}.")


def _bold(label: str) -> Content:
    return Content.styled(label, "bold")
