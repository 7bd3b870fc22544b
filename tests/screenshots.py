"""Redraws the README's pictures from the running app: python -m tests.screenshots"""

import asyncio
import os
import re
import tempfile

from rucc_tui.library.shelf import Shelf
from tests.command import ROOT
from tests.pilot import playing

SCENES = {
    "rucc": ("three-houses", [*"abacbcadbdaebeafbfcdefg"]),
    "ulam": ("twice-shy", [*"1-8", "enter", *"1-4,9-12", "enter", *"1,2,5,6,9,10,13,14"]),
    "review": ("no-slips", [*"ababacadaebcdecdbe", "r", "n"]),
}


async def main():
    folder = ROOT / "docs" / "pictures"
    folder.mkdir(exist_ok=True)
    for name, (level, keys) in SCENES.items():
        async with playing(Shelf.load().find(level).settings(1)) as player:
            for key in keys:
                await player.press(key)
            picture = player.app.export_screenshot(title="rucc-tui")
        # Without the web font, the picture needs no network and looks the same wherever it is shown.
        picture = re.sub(r"@font-face \{.*?\}", "", picture, flags=re.DOTALL).replace(
            "Fira Code", "DejaVu Sans Mono, Menlo"
        )
        (folder / f"{name}.svg").write_text(picture, encoding="utf-8")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as os.environ["RUCC_TUI_HOME"]:
        asyncio.run(main())
