"""A page on which keys and clicks wait their turn while it thinks, so that fast typing loses none of them."""

from collections import deque

from textual import events

from rucc_tui.library.profile import Profile
from rucc_tui.play.text.sentences import clean
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.drawing import Picked
from rucc_tui.ui.base.page import ProfilePage

Press = tuple[str, str | None]
"""A key's name, and its character if it prints one."""

_UNQUEUED = ("escape", "ctrl+x", "f1", "f2")
_LONGEST_PASTE = 20_000


class QueuedPage(ProfilePage):
    """Subclasses give `obey` and `take_paste`, and call `obey_inputs` once they are ready for input."""

    queues_keys = True

    def __init__(self, profile: Profile) -> None:
        super().__init__(profile)
        self.inputs: deque[Press | Picked | str] = deque()  # text is a paste
        self.busy = True

    async def obey(self, given: Press | Picked) -> None:
        raise NotImplementedError

    async def take_paste(self, text: str) -> None:
        """The text is one line. It may fill in an entry, but must run no key and send nothing."""

    async def obey_inputs(self) -> None:
        while self.inputs:
            given = self.inputs.popleft()
            if isinstance(given, str):
                await self.take_paste(given)
            else:
                await self.obey(given)
        self.busy = False

    def on_key(self, event: events.Key) -> None:
        if event.key not in _UNQUEUED:
            event.stop()
            event.prevent_default()
            self._queue((event.key, event.character if event.is_printable else None))

    def on_paste(self, event: events.Paste) -> None:
        event.stop()
        if text := clean(event.text[:_LONGEST_PASTE]):
            self._queue(text)

    def on_picked(self, event: Picked) -> None:
        if not isinstance(event.target, Key):
            self._queue(event)

    def _queue(self, given: Press | Picked | str) -> None:
        self.inputs.append(given)
        if not self.busy:
            self.busy = True
            self.begin(self.obey_inputs)
