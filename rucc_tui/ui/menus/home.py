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
from rucc_tui.play.text import counted
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.cards import card, level_card
from rucc_tui.ui.base.drawing import Drawing
from rucc_tui.ui.base.menu import Choice, Menu
from rucc_tui.ui.base.page import HELP, ProfilePage, think
from rucc_tui.ui.base.themes import DIFFERENT, LIE, QUIET, SAME, group_colour

_SECONDS_TO_PAINT, _MOST_PACKS_NAMED = 0.03, 2
_LOGO = (("█▀▀▄", "█▄▄▀", "█  █"), ("█  █", "█  █", "▀▄▄▀"), ("▄▀▀▀", "█   ", "▀▄▄▄"), ("▄▀▀▀", "█   ", "▀▄▄▄"))
_ABOUT_PRACTICE = (
    f"Tasks that you missed, with new numbers, up to {PRACTICE_SIZE} at a time. One that you have since ticked comes "
    "back too, to see that it has stuck."
)

_PLACES: dict[routes.Place, tuple[str, str]] = {
    "campaign": ("Campaign map", "The chapters, your stars in each, and the next step. Nothing is locked."),
    "daily": ("Daily puzzles", "Three puzzles, easy to hard, the same for everyone today. Keep up a streak."),
    "endless": ("Endless puzzles", "Fresh puzzles that follow your level, or of a kind and grade that you choose."),
    "levels": ("Practice and packs", "More levels, deductions of every size, and any packs that you added."),
    "custom": ("Custom game", "Choose the game, the board, your role and your opponent, or enter a game ID."),
    "lessons": ("Learn", "Short lessons in which you work out every bound yourself, and a final test."),
    "watch": ("Watch", "Any questioner against any responder, step by step, beside its algorithm."),
    "explorer": ("Explorer", "Every bound for a board of your choice, a plot, and the atlas of exact values."),
    "lab": ("Lab", "Run many games, and set their histogram against what the theory predicts."),
    "progress": ("Progress", "Your stars, and every saved game to continue or review."),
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
        moving = Key("enter", "choose"), Key("up", "up"), Key("down", "down")
        return *moving, Key("t", "theme"), Key("m", "motion"), HELP, Key("q", "quit")

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = (
            "Two games of yes-or-no questions, against an opponent who may lie a few times.\n\n"
            "In the Ulam game you look for a hidden number. In the RUCC game you look for a hidden grouping, by asking "
            "whether two items are in the same group. The fewer questions you need, the better."
        )
        return text, [
            ("↑ ↓ enter", "choose (or click)"),
            ("t", "dark, light or 16-colour theme"),
            ("m", "switch motion off or on: what changed lights up, and a clash is drawn"),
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
            about = partial(
                card, saved.title, f"Pick up where you left off, after {counted(saved.questions, 'question')}."
            )
            choices.append(Choice(_bold(f"Continue: {saved.title}"), about, partial(self.go, routes.Resume(saved))))
        if level := shelf.next_level(done):
            from rucc_tui.ui.boards.board import draw_preview  # not before the first screen

            about, picture = partial(level_card, level), partial(draw_preview, level)
            choices.append(Choice(_bold(f"Play: {level.story.title}"), about, self._play_next, picture))
        if missed := len(await think(CourseRecord(progress).misses)):
            about = partial(card, "Practice set", _ABOUT_PRACTICE)
            label = _bold(f"Practice set: {f'{PRACTICE_SIZE} of ' if missed > PRACTICE_SIZE else ''}{missed} to redo")
            choices.append(Choice(label, about, partial(self.go, routes.Learn("practice"))))
        for pack in shelf.added[:_MOST_PACKS_NAMED]:
            about = partial(
                card, pack.title, pack.about, f"A pack that you added · {counted(len(pack.levels), 'level')}"
            )
            choices.append(Choice(_bold(f"Pack: {pack.title}"), about, partial(self.go, routes.Visit("levels"))))
        menu, others = self.query_one(Menu), self._others()
        from_end = len(menu.choices) - (menu.highlighted or 0)  # the player may have moved down the list already
        menu.show([*choices, *others], len(choices) + len(others) - from_end if from_end <= len(others) else 0)
        won = sum(best[level.key].stars or 0 for level in shelf.campaign if level.key in best)
        self.title_bar.show(
            "rucc-tui", "", f"★ {won} of {3 * len(shelf.campaign)}" if progress.saving else "not saving"
        )

    def _others(self) -> list[Choice]:
        places = [
            Choice(Content(label), partial(card, label, text), partial(self.go, routes.Visit(place)))
            for place, (label, text) in _PLACES.items()
        ]
        gap = Choice(Content(""))
        return [gap, *places[:5], gap, *places[5:]]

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
