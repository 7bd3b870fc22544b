"""How much doubt is left: survivors by the lies they need, a game's own meters, or a plan's distance."""

from rucc_tui.play.text.sentences import counted, if_so_many_lies, shortened, times
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import ACCENT, LIE, QUIET, group_colour
from rucc_tui.ui.boards.kits import kit_for
from rucc_tui.ui.boards.snapshot import SomeSnapshot
from rucc_tui.ui.boards.view import MatchView, Survivor

_MOST_ANSWERS_BESIDE_HELP = 10


class Tally(MatchView):
    def retitle(self, snapshot: SomeSnapshot) -> None:
        match, seen = snapshot.match, snapshot.insight
        title, legend, rows = "Still possible", "", 3
        if match.board.rounds == 1 and not match.shows_meaning:
            title, rows = "As a code" if snapshot.code else "One round", 4
        elif not match.shows_meaning:
            title, rows = "Work it out", 3 + match.shows_survivors if match.game.item_names() else 2
        else:
            count = sum(snapshot.counts) if snapshot.counts else seen and seen.count
            if count:
                title = f"{title}: {count:,}" if count < 1_000_000 else f"{count:,} left"
            if kit_for(match).meters():
                rows = 5
            else:
                rows = match.board.lies + 1 if snapshot.counts else 2
                legend = "← → to see them" if seen and seen.count == len(seen.shown) > 1 else ""
        self.set_rows(rows + 2)
        has_room = bool(match.game.item_names()) and len(match.answers) <= _MOST_ANSWERS_BESIDE_HELP
        self.display = match.shows_survivors or not match.is_quiz or has_room
        self.set_title(title, legend)

    def draw_match(self, canvas: Canvas, snapshot: SomeSnapshot) -> None:
        match = snapshot.match
        if snapshot.code:
            *sizes, verdict = snapshot.code
            for y, fact in enumerate(sizes):
                canvas.put(1, y, fact)
            canvas.paragraph(1, len(sizes), verdict, f"bold {LIE}" if snapshot.weak_spot else "", 2)
        elif match.board.rounds == 1 and not match.shows_meaning:
            often = times(2 * match.board.lies + 1)
            canvas.paragraph(1, 0, f"The plan must tell any two {match.notation.noun}s apart at least {often}.", QUIET)
        elif not match.shows_meaning:
            self._how_to_work(canvas, snapshot)
        elif meters := kit_for(match).meters():
            meters(canvas, snapshot, self.pointed)
        else:
            self._by_lies(canvas, snapshot)
            canvas.targets = {(x, y): Survivor(0) for x in range(canvas.width) for y in range(canvas.height)}

    def _how_to_work(self, canvas: Canvas, snapshot: SomeSnapshot) -> None:
        match = snapshot.match
        if not match.game.item_names():
            canvas.paragraph(1, 0, "You decide when you know. Press ! to call it.", QUIET)
            return
        group = shortened(match.game.nouns.group.one, 8)
        steps = [("↑ ↓", "pick an answer"), ("space", "mark it: lie, true"), ("a 2", f"put A in {group} 2")]
        for y, (keys, meaning) in enumerate(steps):
            canvas.put(1, y, keys, f"bold {ACCENT}")
            canvas.put(8, y, meaning, QUIET)
        if match.shows_survivors and snapshot.counts:
            canvas.put(1, 3, f"Still possible: {sum(snapshot.counts):,}")

    def _by_lies(self, canvas: Canvas, snapshot: SomeSnapshot) -> None:
        match, counts, seen = snapshot.match, snapshot.counts, snapshot.insight
        if counts and not match.board.lies:
            canvas.meter(1, 0, canvas.width - 2, counts[0], match.board.candidates(), ACCENT)
        elif counts:
            digits = len(f"{match.board.candidates():,}")
            for cost, count in enumerate(counts):
                x = canvas.put(1, cost, f"{if_so_many_lies(cost):<10}{count:>{digits},} ", "" if count else QUIET)
                canvas.meter(x, cost, canvas.width - 1 - x, count, sum(counts), group_colour(cost))
        elif seen:
            canvas.put(1, 0, f"The best fit needs {counted(seen.least, 'lie') if seen.least else 'no lie'}.")
            canvas.put(1, 1, "" if seen.count else "Too many to count.", QUIET)
