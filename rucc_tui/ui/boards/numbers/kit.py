"""The views, meters and entries of the Ulam game."""

from rucc_tui.engine.chips import character, outcomes, weight
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges
from rucc_tui.play.match import Match
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import ACCENT, DIFFERENT, QUIET, SAME
from rucc_tui.ui.boards.entries import TextEntry
from rucc_tui.ui.boards.kit import Kit, View
from rucc_tui.ui.boards.numbers.chips import MOST_NUMBERS_SHOWN, draw_chips, draw_codewords, draw_numbers
from rucc_tui.ui.boards.numbers.entry import NumberEntry
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Focus


class NumberKit(Kit[UlamPosition, Ranges, int]):
    def views(self, match: Match, open_play: bool) -> dict[str, View[UlamPosition, Ranges]]:
        if not open_play:
            return {"Codewords": draw_codewords} if match.board.rounds else {"Numbers": draw_numbers}
        if match.board.n > MOST_NUMBERS_SHOWN:
            return {"Chips": draw_chips}
        if match.board.lies:
            return {"Chips": draw_chips, "Numbers": draw_numbers}
        return {"Numbers": draw_numbers, "Chips": draw_chips}

    def asking(self, snapshot: Snapshot[UlamPosition, Ranges]) -> NumberEntry:
        return NumberEntry(snapshot)

    def calling(self, snapshot: Snapshot[UlamPosition, Ranges]) -> TextEntry[UlamPosition, Ranges]:
        return TextEntry(snapshot, "Rival:" if snapshot.match.puzzle else "The number is", prefix="call ")

    def draw_candidate(self, canvas: Canvas, top: int, rows: int, snapshot: object, candidate: int) -> None:
        canvas.put_centred(top + rows // 2, f"  {candidate:,}  ", f"bold reverse {SAME}")

    def meters(self) -> View[UlamPosition, Ranges]:
        return _draw_weight


def _draw_weight(canvas: Canvas, snapshot: Snapshot[UlamPosition, Ranges], pointed: Focus[Ranges]) -> None:
    """Each meter is full at the most weight that its number of questions can carry."""
    position, chips = snapshot.position, snapshot.position.counts()
    needed = character(chips)
    width = canvas.width - 14
    rows = [("weight" if position.lies else "now", chips, needed, ACCENT)]
    if pointed.question and needed and not snapshot.match.is_quiz:
        yes, no = outcomes(chips, position.taken(pointed.question))
        rows += [("if yes", yes, needed - 1, SAME), ("if no", no, needed - 1, DIFFERENT)]
    for y, (label, row, left, style) in enumerate(rows, 1):
        load = weight(row, left)
        canvas.put(1, y, label, QUIET)
        canvas.meter(8, y, width, load, 1 << left if position.lies else chips[0], style)
        share = f"{-(-100 * load >> left)}%"
        canvas.put_right(canvas.width - 1, y, share if position.lies else f" {load:,}", style)
    canvas.put(1, 0, f"Worst case: {needed} or more to go" if needed else "Found.")
