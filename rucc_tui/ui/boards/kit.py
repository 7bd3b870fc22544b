"""What the shared widgets may ask of a game's board."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Generic

from rucc_tui.engine.game import C, P, Q
from rucc_tui.play.match import Match
from rucc_tui.play.text import shortened
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.boards.entries import Entry
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Focus

View = Callable[[Canvas, Snapshot[P, Q], Focus[Q]], None]


class Kit(ABC, Generic[P, Q, C]):
    @abstractmethod
    def views(self, match: Match, open_play: bool) -> dict[str, View[P, Q]]:
        """By title, the most useful first. Only in open play may they show what the answers mean."""

    @abstractmethod
    def asking(self, snapshot: Snapshot[P, Q]) -> Entry[P, Q]: ...

    @abstractmethod
    def calling(self, snapshot: Snapshot[P, Q]) -> Entry[P, Q]: ...

    @abstractmethod
    def draw_candidate(self, canvas: Canvas, top: int, rows: int, snapshot: Snapshot[P, Q], candidate: C) -> None: ...

    def fitted(self, line: str, question: Q, width: int) -> str:
        """A line of the list of answers, in this many cells."""
        return shortened(line, width)

    def meters(self) -> View[P, Q] | None:
        """Four rows, to show in place of the count of survivors."""
        return None
