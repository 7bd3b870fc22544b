"""What a command asks the app to open."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rucc_tui.library.packs import Pack
    from rucc_tui.library.progress import Slot
    from rucc_tui.play.turns.match import Match


@dataclass(frozen=True)
class Launch:
    match: "Match | None" = None
    slot: "Slot | None" = None  # where the match is saved already
    goes_on: bool = False  # the app opens an unfinished game of this level or puzzle instead, if there is one
    pack: "Pack | None" = None  # played from a file, so not on the shelf
    review: bool = False
    lesson: str | None = None  # "" for the list of lessons
