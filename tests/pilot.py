"""Driving the app in tests."""

import asyncio
from contextlib import asynccontextmanager, suppress
from unittest.mock import AsyncMock, patch

from textual import events

from rucc_tui.library.launch import Launch
from rucc_tui.play.turns.match import Match
from rucc_tui.ui.app import RuccApp
from rucc_tui.ui.base.drawing import Drawing
from rucc_tui.ui.base.menu import Menu


class Player:
    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    @property
    def screen(self):
        return self.app.screen

    @property
    def text(self):
        """What the terminal shows."""
        return "\n".join(strip.text for strip in self.screen._compositor.render_strips())

    async def settle(self):
        """Wait until nothing is left to do. Pilot's own wait watches the CPU, and ends too early on a busy machine."""
        async with asyncio.timeout(120):
            quiet_turns = 0
            while quiet_turns < 2 and self.app.is_running:
                if any(not worker.is_finished for worker in self.app.workers):
                    await asyncio.sleep(0.002)
                    quiet_turns = 0
                else:
                    screen = self.screen
                    await self.pilot.pause(0)
                    quiet_turns = quiet_turns + 1 if self.screen is screen and self._is_quiet() else 0

    def _is_quiet(self):
        screen = self.screen
        if screen._layout_required or screen._callbacks or screen._dirty_widgets:
            return False
        return not any(node.message_queue_size for node in (self.app, *screen.walk_children(with_self=True)))

    async def sees(self, words):
        """Wait for them, as when one screen gives way to another by itself."""
        with suppress(TimeoutError):
            async with asyncio.timeout(120):
                while words not in self.words:
                    await asyncio.sleep(0.01)
                    await self.settle()
        assert words in self.words

    async def press(self, *keys):
        with patch("textual.app.wait_for_idle", AsyncMock()):
            for key in keys:
                await self.pilot.press(key)
                await self.settle()

    async def choose(self, label):
        menu = self.screen.query_one(Menu)
        menu.query_one("OptionList").highlighted = [label in choice.label.plain for choice in menu.choices].index(True)
        await self.press("enter")

    def _offset(self, target):
        """Where a drawing shows this target."""
        for drawing in self.screen.query(Drawing):
            for (x, y), found in drawing.canvas.targets.items() if drawing.display else ():
                if found == target and type(found) is type(target):
                    return drawing.content_region.offset + (x, y)  # noqa: RUF005
        raise AssertionError(f"{target} is not on the screen:\n{self.text}")

    async def click(self, target, button=1):
        await self.pilot.click(offset=self._offset(target), button=button)
        await self.settle()

    async def click_at(self, x, y, button=1):
        """As a terminal sends it, and without waiting. Pilot's own click fails on a screen that is not laid out yet."""
        for kind in (events.MouseDown, events.MouseUp):
            self.app.post_message(kind(None, x, y, 0, 0, button, False, False, False))
        await self.pilot.pause(0)

    async def hover(self, target):
        await self.pilot.hover(offset=self._offset(target))
        await self.settle()

    @property
    def words(self):
        """The same on one line, for sentences under the board that may be wrapped."""
        return " ".join(self.text.split())


@asynccontextmanager
async def playing(what=None, size=(80, 24)):
    """The app at its home screen, or opened on settings, a match or a launch."""
    if what is not None and not isinstance(what, Launch):
        what = Launch(what if isinstance(what, Match) else Match(what))
    async with RuccApp(what).run_test(size=size, notifications=True) as pilot:
        player = Player(pilot)
        await player.settle()
        yield player
