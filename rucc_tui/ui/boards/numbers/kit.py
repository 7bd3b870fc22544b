"""The views, meters and entries of the Ulam game."""

from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges
from rucc_tui.play.telling.commentary import SomeInsight
from rucc_tui.play.turns.match import Match
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import SAME
from rucc_tui.ui.boards.entries import TextEntry
from rucc_tui.ui.boards.kit import Draw, Kit, View
from rucc_tui.ui.boards.numbers.chips import draw_chips
from rucc_tui.ui.boards.numbers.entry import NumberEntry
from rucc_tui.ui.boards.numbers.line import (
    MOST_NUMBERS_SHOWN,
    draw_codewords,
    draw_marked_numbers,
    draw_numbers,
    draw_patterns,
    numbers_legend,
)
from rucc_tui.ui.boards.numbers.meters import draw_meters
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Focus


class NumberKit(Kit[UlamPosition, Ranges, int]):
    previews_par = True

    def views(self, match: Match) -> list[View[UlamPosition, Ranges]]:
        chips, numbers = View("Chips", draw_chips), View("Numbers", draw_numbers, numbers_legend)
        if not match.shows_meaning:
            return [View("Codewords", draw_codewords) if match.board.rounds else numbers]
        if match.board.rounds == 1:  # from a position
            return [View("Patterns", draw_patterns), chips]
        if match.board.n > MOST_NUMBERS_SHOWN:
            return [chips]
        return [chips, numbers] if match.board.lies else [numbers]

    def asking(self, snapshot: Snapshot[UlamPosition, Ranges]) -> NumberEntry:
        return NumberEntry(snapshot)

    def calling(self, snapshot: Snapshot[UlamPosition, Ranges]) -> TextEntry[UlamPosition, Ranges]:
        return TextEntry(snapshot, "Rival:" if snapshot.match.puzzle else "The number is", prefix="call ")

    def draw_candidate(self, canvas: Canvas, rows: range, snapshot: object, candidate: int, other: int | None) -> None:
        label, tall = f"    {candidate:,}    ", 5 if len(rows) >= 7 else 3 if len(rows) >= 3 else 1
        canvas.piece((canvas.width - len(label)) // 2, rows.start + (len(rows) - tall) // 2, tall, label, SAME)

    def draw_marks(self, canvas: Canvas, snapshot: Snapshot[UlamPosition, Ranges], pointed: Focus[Ranges]) -> None:
        draw_marked_numbers(canvas, snapshot, pointed)

    def changed(self, before: SomeInsight, snapshot: Snapshot[UlamPosition, Ranges]) -> frozenset[int]:
        return frozenset(range(snapshot.position.lies + 1))

    def meters(self) -> Draw[UlamPosition, Ranges]:
        return draw_meters
