"""What the boards of pair questions and set oracles share."""

from rucc_tui.engine.game import P, Q
from rucc_tui.engine.rucc.partition import Partition, groups
from rucc_tui.play.telling.commentary import SomeInsight
from rucc_tui.play.turns.match import Match
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.boards.groupings import views
from rucc_tui.ui.boards.groupings.entries import BlameEntry, CallEntry, ItemAnswerEntry
from rucc_tui.ui.boards.kit import Kit, View
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import NOTES, STORY, SURVIVORS

_ROWS_OF_A_PIECE = 3


class GroupingKit(Kit[P, Q, Partition]):
    def around(self, match: Match, *own: View[P, Q]) -> list[View[P, Q]]:
        """A game's own views, among those with boxes."""
        notes: View[P, Q] = View(NOTES, views.draw_notes, short="notes")
        if not match.shows_meaning:
            return [notes, *own]
        story: View[P, Q] = View(STORY, views.draw_story, views.story_legend, "groups")
        return [story, *own, notes, View(SURVIVORS, views.draw_survivors, views.survivors_legend, "possible")]

    def calling(self, snapshot: Snapshot[P, Q]) -> CallEntry[P, Q]:
        return CallEntry(snapshot)

    def answering(self, snapshot: Snapshot[P, Q]) -> ItemAnswerEntry[P, Q]:
        return ItemAnswerEntry(snapshot)

    def blaming(self, snapshot: Snapshot[P, Q]) -> BlameEntry[P, Q]:
        return BlameEntry(snapshot)

    def draw_candidate(
        self, canvas: Canvas, rows: range, snapshot: Snapshot[P, Q], candidate: Partition, other: Partition | None
    ) -> None:
        if other is None:  # alone on the screen, the boxes are no taller than the largest group needs
            spare = max(len(rows) - 2 - _ROWS_OF_A_PIECE * max(map(len, groups(candidate))), 0)
            rows = range(rows.start + spare // 2, rows.stop - (spare + 1) // 2)
        views.draw_grouping(canvas, rows, snapshot, candidate, other)

    def changed(self, before: SomeInsight, snapshot: Snapshot[P, Q]) -> frozenset[int]:
        old, new = before.arrangement, snapshot.insight and snapshot.insight.arrangement
        if not (old and new):
            return frozenset()

        def lacking(hold: int | None, needed: int) -> int | None:
            return None if hold is None else needed - hold

        items = (
            item
            for item in new.order
            if lacking(old.hold.get(item), old.needed) != lacking(new.hold.get(item), new.needed)
        )
        return frozenset(items) or frozenset(snapshot.game.named(snapshot.position.answers[-1][0]))
