"""What belongs to the player: their progress, and their shelf of packs."""

from datetime import date
from functools import cached_property
from typing import TYPE_CHECKING

from rucc_tui.library.files import Note
from rucc_tui.library.progress import Progress

if TYPE_CHECKING:
    from rucc_tui.library.packs import Pack
    from rucc_tui.library.shelf import Shelf
    from rucc_tui.play.setup.settings import Settings

_MOST_PROBLEMS_TOLD = 4


class Profile:
    def __init__(self, note: Note, pack: "Pack | None" = None) -> None:
        self.progress, self._note, self._pack = Progress(note, lambda key: self.shelf.level(key)), note, pack

    @cached_property
    def shelf(self) -> "Shelf":
        """Loaded on first use, to keep pydantic and the engine off the path to the first screen."""
        from rucc_tui.library.shelf import Shelf

        shelf = Shelf.load().including(self._pack)
        for problem in shelf.problems[:_MOST_PROBLEMS_TOLD]:
            self._note(f"Not loaded: {problem}")
        if more := shelf.problems[_MOST_PROBLEMS_TOLD:]:
            self._note(f"And {len(more)} more. To see them all, run pack check on each pack.")
        return shelf

    def bounds_shown(self, settings: "Settings") -> set[str]:
        """In play: which of "lower" and "upper". A level shows those that the campaign has introduced."""
        if settings.opening or settings.puzzle:  # the bounds are about whole games
            return set()
        if not settings.story.is_a_level:
            return {"lower", "upper"}
        level = self.shelf.level(settings.story.key)
        return self.bounds_introduced() | ({level.introduces} if level and level.introduces else set())

    def bounds_introduced(self) -> set[str]:
        """By the levels that are done."""
        done = self.progress.levels_done()
        return {level.introduces for level in self.shelf.levels if level.introduces and level.key in done}

    def milestone(self, key: str) -> str:
        """What winning this level or daily puzzle has completed."""
        from rucc_tui.library.puzzle_history import Daily
        from rucc_tui.play.puzzles.fresh import DAILY_ID

        if found := DAILY_ID.fullmatch(key):
            return Daily(self.progress.games(), date.fromisoformat(found[1])).to_paste
        chapter = self.shelf.chapter_of(key) if "/" in key else None
        wins = [game.level for game in self.progress.wins()]
        if chapter is None or wins.count(key) != 1 or any(level.key not in wins for level in chapter.levels):
            return ""
        if all(level.key in wins for level in self.shelf.campaign):
            return f"Chapter {chapter.number}, {chapter.title}, is finished, and so is the campaign."
        return f"Chapter {chapter.number}, {chapter.title}, is finished."

    @property
    def wants_motion(self) -> bool:
        return self.progress.setting("motion") != "off"
