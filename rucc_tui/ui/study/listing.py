"""An algorithm's lines, with the one that is running picked out."""

from textwrap import wrap

from rucc_tui.engine.opponent import Listing
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.drawing import Drawing
from rucc_tui.ui.base.themes import ACCENT, GOLD, QUIET


class ListingView(Drawing):
    DEFAULT_CLASSES = "panel"

    current = notes = ""

    def __init__(self, listing: Listing) -> None:
        super().__init__()
        self.listing = listing

    def show(self, current: str, notes: str) -> None:
        self.current, self.notes = current, notes
        self.refresh()

    def draw(self, canvas: Canvas) -> None:
        width = max(canvas.width - 5, 4)
        wrapped = {key: wrap(text, width) for key, text in self.listing.items()}
        notes = wrap(self.notes, width + 3)
        gap = int(sum(map(len, wrapped.values())) + len(wrapped) + 2 <= canvas.height)
        y = 0
        for number, (key, lines) in enumerate(wrapped.items(), 1):
            here = key == self.current
            canvas.put(0, y, f"{'▸' if here else ' '}{number}", f"bold {GOLD}" if here else QUIET)
            for line in lines:
                canvas.put(3, y, f" {line}".ljust(width + 2), f"bold reverse {GOLD}" if here else "")
                y += 1
            y += gap
        for row, line in enumerate(notes, max(canvas.height - len(notes), y)):
            canvas.put(1, row, line, f"bold {ACCENT}")
