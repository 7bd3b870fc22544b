"""Text that changes at every key."""

from textual.content import Content
from textual.widgets import Static

_LEAST_ROWS = 3  # as in the stylesheet


class Remarks(Static):
    _shown = Content()

    def show(self, text: Content) -> None:
        """Laying out the screen takes longer than drawing it, so that is done only when the text needs other rows."""
        if not text.is_same(self._shown):
            self._shown, width = text, self.content_size.width
            fits = width > 0 and max(text.get_height({}, width), _LEAST_ROWS) == self.content_size.height
            self.update(text, layout=not fits)
