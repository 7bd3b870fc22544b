"""What belongs to the player: their progress, and their shelf of packs."""

from functools import cached_property
from typing import TYPE_CHECKING

from rucc_tui.library.files import Note
from rucc_tui.library.progress import Progress

if TYPE_CHECKING:
    from rucc_tui.library.packs import Pack
    from rucc_tui.library.shelf import Shelf


class Profile:
    def __init__(self, note: Note, pack: "Pack | None" = None) -> None:
        self.progress, self._note, self._pack = Progress(note), note, pack

    @cached_property
    def shelf(self) -> "Shelf":
        """Loaded on first use, to keep pydantic and the engine off the path to the first screen."""
        from rucc_tui.library.shelf import Shelf

        shelf = Shelf.load().including(self._pack)
        for problem in shelf.problems[:2]:
            self._note(f"Not loaded: {problem}")
        return shelf

    def bounds_met(self) -> set[str]:
        """Which of "lower" and "upper" the campaign has introduced."""
        done = self.progress.levels_done()
        return {level.introduces for level in self.shelf.levels if level.introduces and level.key in done}

    @property
    def wants_motion(self) -> bool:
        return self.progress.setting("motion") != "off"
