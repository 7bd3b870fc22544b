"""Redraws the README's pictures and the tests' snapshots from the running app: python -m tests.screenshots"""

import asyncio
import os
import re
import tempfile

from tests.command import ROOT
from tests.scenes import SCENES, as_text, scene

IN_THE_DOCS = ("story", "clash", "chips", "result")


async def draw(name):
    async with scene(name) as player:
        (ROOT / "tests" / "ui" / "snapshots" / f"{name}.txt").write_text(as_text(player), encoding="utf-8")
        picture = player.app.export_screenshot(title="rucc-tui")
    if name in IN_THE_DOCS:
        # Without the web font, the picture needs no network and looks the same wherever it is shown.
        picture = re.sub(r"@font-face \{.*?\}", "", picture, flags=re.DOTALL).replace(
            "Fira Code", "DejaVu Sans Mono, Menlo"
        )
        (ROOT / "docs" / "pictures" / f"{name}.svg").write_text(picture, encoding="utf-8")


if __name__ == "__main__":
    for each in SCENES:
        with tempfile.TemporaryDirectory() as os.environ["RUCC_TUI_HOME"]:
            asyncio.run(draw(each))
