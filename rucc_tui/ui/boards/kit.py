"""What the shared widgets may ask of a game's board."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from typing import Generic

from rich.cells import cell_len

from rucc_tui.engine.game import C, P, Q
from rucc_tui.play.games.insight import Clash
from rucc_tui.play.telling.commentary import SomeInsight
from rucc_tui.play.text.sentences import shortened
from rucc_tui.play.turns.match import Match
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import DIFFERENT, SAME
from rucc_tui.ui.boards.entries import AnswerEntry, Entry, TextEntry
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Focus

Draw = Callable[[Canvas, Snapshot[P, Q], Focus[Q]], None]


@dataclass(frozen=True)
class View(Generic[P, Q]):
    title: str
    draw: Draw[P, Q]
    legend: Callable[[Snapshot[P, Q]], str] = lambda _: ""
    short: str = ""  # for the key bar, if the title is long
    heading: Callable[[Snapshot[P, Q]], str] | None = None  # shown in place of the title
    shows_marks: bool = False


def draw_listed(canvas: Canvas, snapshot: Snapshot[P, Q], numbers: Sequence[int], end: int) -> None:
    """Answers as text, above the row `end`, where there is no better picture of them or no room for one."""
    down = 2 if 2 * len(numbers) <= end else 1
    top = max(end - down * len(numbers), 0) // 2
    for row, number in enumerate(numbers[-end:] if end > 0 else ()):
        answer = snapshot.position.answers[number - 1]
        line = f"{number}. {snapshot.notation.spoken(*answer)}"
        if cell_len(line) > canvas.width - 3:
            line = f"{number}. {snapshot.notation.line(*answer)}"
        canvas.put(2, top + down * row, shortened(line, max(canvas.width - 3, 1)), SAME if answer[1] else DIFFERENT)


class Kit(ABC, Generic[P, Q, C]):
    previews_par = False  # whether the player sees, before asking, if each answer would keep par in reach

    @abstractmethod
    def views(self, match: Match) -> Sequence[View[P, Q]]:
        """The most useful first. Where the match shows meaning, the first also says why the game is not over."""

    @abstractmethod
    def asking(self, snapshot: Snapshot[P, Q]) -> Entry[P, Q]: ...

    @abstractmethod
    def calling(self, snapshot: Snapshot[P, Q]) -> Entry[P, Q]: ...

    def answering(self, snapshot: Snapshot[P, Q]) -> Entry[P, Q]:
        return AnswerEntry(snapshot)

    def blaming(self, snapshot: Snapshot[P, Q]) -> Entry[P, Q]:
        return TextEntry(snapshot, "The lie is answer", "type its number, or click it")

    @abstractmethod
    def draw_candidate(
        self, canvas: Canvas, rows: range, snapshot: Snapshot[P, Q], candidate: C, other: C | None
    ) -> None:
        """`other` is a candidate to set it off against."""

    def draw_clash(
        self, canvas: Canvas, snapshot: Snapshot[P, Q], clash: Clash, suspects: Collection[int], pointed: Focus[Q]
    ) -> None:
        """`suspects` holds the numbers of the answers to stand out."""
        draw_listed(canvas, snapshot, clash.answers, canvas.footnote(clash.reason, "bold"))

    @abstractmethod
    def draw_marks(self, canvas: Canvas, snapshot: Snapshot[P, Q], pointed: Focus[Q]) -> None:
        """What follows from the answers that the player has marked."""

    @abstractmethod
    def changed(self, before: SomeInsight, snapshot: Snapshot[P, Q]) -> frozenset[int]:
        """For `Focus.changed`."""

    def fitted(self, line: str, question: Q, width: int) -> str:
        """A line of the list of answers, in this many cells."""
        return shortened(line, width)

    def meters(self) -> Draw[P, Q] | None:
        """Five rows, to show in place of the count of survivors."""
        return None
