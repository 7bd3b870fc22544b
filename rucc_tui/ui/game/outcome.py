"""A page that opens by itself when a game ends, while the player may still be typing."""

import asyncio

from rucc_tui.library.profile import Profile
from rucc_tui.library.progress import Slot
from rucc_tui.ui.base.page import ProfilePage
from rucc_tui.ui.boards.snapshot import SomeSnapshot

SECONDS_OF_A_STRAY_ENTER = 0.5


class OutcomePage(ProfilePage):
    """Enter leads on only after a pause, so that one that was doubled or held does not skip the page."""

    DEFAULT_CLASSES = "of-a-match"

    def __init__(self, profile: Profile, snapshot: SomeSnapshot, slot: Slot | None, stars: int | None = None) -> None:
        """Without a slot, the game has been saved before, and `stars` are those that it was given then."""
        super().__init__(profile)
        self.snapshot, self.match, self._slot = snapshot, snapshot.match, slot
        self.stars = stars
        self.takes_enter = slot is None

    def on_mount(self) -> None:
        if not self.takes_enter:
            self.begin(self._pause, "pause")

    async def _pause(self) -> None:
        await asyncio.sleep(SECONDS_OF_A_STRAY_ENTER)
        self.takes_enter = True
        self.key_bar.show(self.keys())

    def action_enter(self) -> None:
        if self.takes_enter:
            self.lead_on()
        else:
            self.begin(self._pause, "pause")

    def lead_on(self) -> None:
        raise NotImplementedError
