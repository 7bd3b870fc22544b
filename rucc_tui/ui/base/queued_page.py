"""A page on which keys and clicks wait their turn while it thinks, so that fast typing loses none of them."""

from collections import deque

from textual import events

from rucc_tui.library.profile import Profile
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.drawing import Picked
from rucc_tui.ui.base.page import ProfilePage

Press = tuple[str, str | None]
"""A key's name, and its character if it prints one."""

_UNQUEUED = ("escape", "ctrl+x", "f1", "f2")
_LONGEST_PASTE = 20_000


class QueuedPage(ProfilePage):
    """Subclasses give `obey`, and call `obey_inputs` once they are ready for input."""

    queues_keys = True

    def __init__(self, profile: Profile) -> None:
        super().__init__(profile)
        self.inputs: deque[Press | Picked] = deque()
        self.busy = True

    async def obey(self, given: Press | Picked) -> None:
        raise NotImplementedError

    async def obey_inputs(self) -> None:
        while self.inputs:
            await self.obey(self.inputs.popleft())
        self.busy = False

    def on_key(self, event: events.Key) -> None:
        if event.key not in _UNQUEUED:
            event.stop()
            event.prevent_default()
            self._queue((event.key, event.character if event.is_printable else None))

    def on_paste(self, event: events.Paste) -> None:
        for char in event.text[:_LONGEST_PASTE].replace("\r\n", "\n"):
            self._queue(("enter", None) if char in "\r\n" else ("", char if char.isprintable() else " "))

    def on_picked(self, event: Picked) -> None:
        if not isinstance(event.target, Key):
            self._queue(event)

    def _queue(self, given: Press | Picked) -> None:
        self.inputs.append(given)
        if not self.busy:
            self.busy = True
            self.begin(self.obey_inputs)
