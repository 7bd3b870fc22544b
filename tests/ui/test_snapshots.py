"""The main screens, as text. After a change that is meant, redraw them with: python -m tests.screenshots"""

from pathlib import Path

import pytest

from tests.scenes import SCENES, as_text, scene


@pytest.mark.parametrize("name", SCENES)
async def test_the_screen_looks_as_it_did(name):
    async with scene(name) as player:
        assert as_text(player) == (Path(__file__).parent / "snapshots" / f"{name}.txt").read_text(encoding="utf-8")
