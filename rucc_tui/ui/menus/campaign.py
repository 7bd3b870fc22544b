"""The map of the campaign: a path of levels for each chapter, and the next step."""

from collections.abc import Collection, Mapping, Sequence
from functools import partial
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.content import Content
from textual.widgets import Static

from rucc_tui.library.packs import Level
from rucc_tui.library.profile import Profile
from rucc_tui.library.shelf import Chapter
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.cards import level_card
from rucc_tui.ui.base.drawing import Drawing, Picked
from rucc_tui.ui.base.menu import Preview
from rucc_tui.ui.base.page import BACK, HELP, ProfilePage
from rucc_tui.ui.base.themes import ACCENT, FAINT, GOLD, QUIET, SAME
from rucc_tui.ui.boards.board import draw_preview

_TITLES = 26  # columns
_LEGEND = {"…": "in progress", "2": "two stars", "1": "one star", "+": "with help"}


class Map(Drawing):
    DEFAULT_CLASSES = "panel"

    chapters: Sequence[Chapter] = ()
    stars: Mapping[str, int] = {}  # by level; 0 for one that was won only with help
    under_way: Collection[str] = ()
    here = following = ""

    def draw(self, canvas: Canvas) -> None:
        down = max(canvas.height // max(len(self.chapters), 1), 1)
        longest = max((len(chapter.levels) for chapter in self.chapters), default=1)
        step = min((canvas.width - _TITLES - 8) // longest, 8)
        for row, chapter in enumerate(self.chapters):
            y, is_done = row * down + down // 2, all(level.key in self.stars for level in chapter.levels)
            is_here = any(level.key == self.here for level in chapter.levels)
            canvas.put(1, y, "✓" if is_done else " ", f"bold {SAME}")
            canvas.put(
                3, y, f"{chapter.number} {chapter.title}", f"bold {ACCENT}" if is_here else SAME if is_done else ""
            )
            canvas.put(_TITLES + 1, y, "─" * (step * (len(chapter.levels) - 1)), FAINT)
            for column, level in enumerate(chapter.levels):
                self._stop(canvas, _TITLES + column * step, y, level.key)
            won = sum(self.stars.get(level.key, 0) for level in chapter.levels)
            canvas.put_right(canvas.width - 1, y, f"★ {won:>2}/{3 * len(chapter.levels)}", GOLD if won else QUIET)

    @property
    def legend(self) -> str:
        """Explains only the signs that are on the map."""
        in_use = {self._sign(level.key)[0] for chapter in self.chapters for level in chapter.levels}
        return "   ".join(f"{sign} {words}" for sign, words in _LEGEND.items() if sign in in_use)

    def _sign(self, key: str) -> tuple[str, str]:
        """A level's sign, and its style."""
        if key in self.stars:
            return ("+", "1", "2", "★")[self.stars[key]], GOLD
        if key in self.under_way:
            return "…", f"bold {ACCENT}"
        if key == self.following:
            return "▸", f"bold {ACCENT}"
        return "○", QUIET

    def _stop(self, canvas: Canvas, x: int, y: int, key: str) -> None:
        sign, style = self._sign(key)
        if key == self.here:
            canvas.put(x, y, f"[{sign}]", f"bold reverse {GOLD}", key)
        else:
            canvas.put(x + 1, y, sign, style)
            canvas.targets |= {(x + side, y): key for side in range(3)}


class CampaignScreen(ProfilePage):
    CSS_PATH = "menus.tcss"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("left", "step(-1)"),
        Binding("right", "step(1)"),
        Binding("up", "chapter(-1)"),
        Binding("down", "chapter(1)"),
        Binding("enter", "play"),
    ]

    def __init__(self, profile: Profile) -> None:
        super().__init__(profile)
        self._chapter = profile.shelf.chapters[0]
        self._level = self._chapter.levels[0]
        self._done: set[str] | None = None  # the levels that had been won when the map was last shown

    def body(self) -> ComposeResult:
        yield Map()
        with Horizontal(classes="panel", id="stop"):
            yield Static()
            yield Preview()

    def keys(self) -> Sequence[Key]:
        return Key("enter", "play"), Key("right", "next level"), Key("down", "next chapter"), HELP, BACK

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = "The levels are best played in order, but nothing is locked. ▸ marks the next one."
        return text, [("← → ↑ ↓", "choose a level (or click it)"), ("enter", "play it (or click it again)")]

    def on_screen_resume(self) -> None:
        shelf, progress, drawn = self.profile.shelf, self.profile.progress, self.query_one(Map)
        done, best = progress.levels_done(), progress.best()
        following = next((level for level in shelf.campaign if level.key not in done), None)
        drawn.chapters, drawn.following = shelf.chapters, following.key if following else ""
        drawn.stars = {key: (best[key].stars or 0) if key in best else 0 for key in done}
        drawn.under_way = progress.under_way()
        drawn.set_title("", drawn.legend)
        count = sum(level.key in done for level in shelf.campaign)
        self.title_bar.show("Campaign", "", f"{count} of {len(shelf.campaign)} done")
        if self._done is None:
            self._choose(following or shelf.campaign[-1])
        else:
            self._choose(self._past(done - self._done))
        self._done = done

    def _past(self, just_won: set[str]) -> Level:
        """The level after those that were just won. With none, the cursor stays where it is."""
        levels = self.profile.shelf.campaign
        onward = levels[levels.index(self._level) :]
        return next((level for level in onward if level.key not in just_won), onward[-1])

    def _choose(self, level: Level) -> None:
        self._level, chapter = level, self.profile.shelf.chapter_of(level.key)
        assert chapter
        self._chapter = chapter
        self.query_one(Map).here, self.query_one(Preview).picture = level.key, partial(draw_preview, level)
        self.query_one("#stop").border_title = Content(f"Chapter {chapter.number}: {chapter.title}")
        about = f"This chapter: {chapter.about}" if level is chapter.levels[0] else ""
        self.query_one("#stop Static", Static).update(level_card(level, self.profile.progress, about))
        self.query("Map, Preview").refresh()

    def action_step(self, by: int) -> None:
        levels = self.profile.shelf.campaign
        self._choose(levels[(levels.index(self._level) + by) % len(levels)])

    def action_chapter(self, by: int) -> None:
        chapters = self.profile.shelf.chapters
        levels = chapters[(chapters.index(self._chapter) + by) % len(chapters)].levels
        self._choose(levels[min(self._chapter.levels.index(self._level), len(levels) - 1)])

    def action_play(self) -> None:
        self.go(routes.Start(self._level.settings))

    def on_picked(self, event: Picked) -> None:
        if event.target == self._level.key:
            self.action_play()
        elif isinstance(event.target, str) and (level := self.profile.shelf.level(event.target)):
            self._choose(level)
