"""The views and the entry of set questions."""

from collections.abc import Collection

from rich.cells import cell_len

from rucc_tui.engine.rucc.sets.oracles import SetQuestion
from rucc_tui.engine.rucc.sets.position import SetPosition
from rucc_tui.play.games.insight import Clash
from rucc_tui.play.games.items import letter
from rucc_tui.play.text.sentences import shortened
from rucc_tui.play.turns.match import Match
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import LIE
from rucc_tui.ui.boards.groupings.grid import draw_grid
from rucc_tui.ui.boards.groupings.kit import GroupingKit
from rucc_tui.ui.boards.kit import View
from rucc_tui.ui.boards.sets.entry import SetEntry
from rucc_tui.ui.boards.sets.rows import draw_rows
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Focus


class SetKit(GroupingKit[SetPosition, SetQuestion]):
    def views(self, match: Match) -> list[View[SetPosition, SetQuestion]]:
        # No pair is ever asked about, so the grid has only what follows to show.
        return self.around(match, View("Grid", draw_grid)) if match.shows_meaning else self.around(match)

    def asking(self, snapshot: Snapshot[SetPosition, SetQuestion]) -> SetEntry:
        return SetEntry(snapshot)

    def fitted(self, line: str, question: SetQuestion, width: int) -> str:
        """Names that do not fit give way to their letters."""
        if cell_len(line) > width:
            line = f"{line.split()[0]:<3} " + " | ".join(" ".join(map(letter, chosen)) for chosen in question)
        return shortened(line, width)

    def draw_clash(
        self,
        canvas: Canvas,
        snapshot: Snapshot[SetPosition, SetQuestion],
        clash: Clash,
        suspects: Collection[int],
        pointed: Focus[SetQuestion],
    ) -> None:
        answers = {number: snapshot.position.answers[number - 1] for number in clash.answers}
        flags = {number: "✓" for number in answers if number not in suspects}
        draw_rows(canvas, snapshot, answers, flags, pointed, canvas.footnote(clash.reason, "bold"))

    def draw_marks(
        self, canvas: Canvas, snapshot: Snapshot[SetPosition, SetQuestion], pointed: Focus[SetQuestion]
    ) -> None:
        marks = snapshot.marks
        assert marks
        answers = {i: (snapshot.position.answers[i - 1][0], yes) for i, (_, yes) in marks.believed.items()}
        end = canvas.footnote(marks.sentence, f"bold {LIE}" if marks.is_impossible else "bold")
        draw_rows(canvas, snapshot, answers, dict.fromkeys(snapshot.match.notes.supposed, "~"), pointed, end)
