"""The solution on the result screen."""

from rucc_tui.engine.game import lies_against
from rucc_tui.play.games.game import Candidate
from rucc_tui.play.text import if_lies
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import QUIET
from rucc_tui.ui.boards.kits import kit_for
from rucc_tui.ui.boards.snapshot import SomeSnapshot
from rucc_tui.ui.boards.view import MatchView


class Reveal(MatchView):
    """The solution, after the clash that gave a lie away. Or two survivors that show there is none yet."""

    cover: Candidate | None = None  # what a lie made it seem

    def retitle(self, snapshot: SomeSnapshot) -> None:
        ending = snapshot.match.ending
        assert ending
        if self.pointed.clash:
            self.set_title("The lie comes out", "these cannot all be true")
        elif ending.solution is None:
            self.set_title("Both fit")
        else:
            hidden = "→ what the lie hid" if self.cover is not None and snapshot.game.item_names() else ""
            self.set_title("Solution", " · ".join(snapshot.code[1:]) if snapshot.code and ending.won else hidden)

    def draw_match(self, canvas: Canvas, snapshot: SomeSnapshot) -> None:
        match, kit = snapshot.match, kit_for(snapshot.match)
        assert match.ending
        if self.pointed.clash:
            kit.draw_clash(canvas, snapshot, self.pointed.clash)
        elif match.ending.solution is not None:
            kit.draw_candidate(canvas, range(canvas.height), snapshot, match.ending.solution, self.cover)
        else:
            each, first = canvas.height // 2, match.ending.witnesses[0]
            for i, witness in enumerate(match.ending.witnesses):
                lies = lies_against(match.position, witness)
                x = canvas.put(1, i * each, f"({'ab'[i]}) ", "bold")
                canvas.put(x, i * each, if_lies(lies) if lies else "fits every answer", QUIET)
                kit.draw_candidate(canvas, range(i * each + 1, (i + 1) * each), snapshot, witness, first)
