"""Positions for pictures of the app: the snapshot tests, and the README."""

from contextlib import asynccontextmanager

from rucc_tui.library.progress import Progress, Slot
from rucc_tui.library.shelf import Shelf
from rucc_tui.play.scoring.score import result
from rucc_tui.play.turns.match import Match
from tests.games import finished
from tests.pilot import playing

PLACED = "abacbcadbdaebeceafbfagcgbgahbh"
TO_THE_LIE = f"{PLACED}cdfgefdh"

SCENES = {
    "story": ("three-houses", PLACED, [], (80, 24)),
    "story-wide": ("three-houses", PLACED[:-2], [], (120, 40)),
    "clash": ("beat-the-clerk", "abbccddeeffgga", [], (80, 24)),
    "marks": ("two-tables-one-fib", "", ["down", "space"], (80, 24)),
    "grid": ("three-houses", TO_THE_LIE, ["tab", "tab"], (80, 24)),
    "notes": ("find-the-lie-4", "", [*"a1b1c2d2"], (80, 24)),
    "chips": ("heavy-chips", "", ["h", "enter", *"1-4,9-11"], (80, 24)),
    "result": ("the-floor", "abacbcadbdcdaecebeafcfabaebe", [], (80, 24)),
    "deduction": ("two-tables-one-fib", "", [*"ab", "space", "c", "/", "/"], (80, 24)),
    "review": ("no-slips", "ababacadaebcdecdbe", ["r", "n"], (80, 24)),
}


def level(name, pairs=""):
    """The level after these pairs have been asked."""
    match = Match(Shelf.load().find(name).settings(1))
    for i in range(0, len(pairs), 2):
        match = match.ask(match.parse(pairs[i : i + 2]))
    return match


@asynccontextmanager
async def scene(name):
    which, pairs, keys, size = SCENES[name]
    Progress().remember("motion", "off")  # so that the picture does not depend on when it is taken
    if name == "result":  # the ruler has robust RS once this level has introduced it
        won = finished(level("beat-the-clerk").settings)
        Progress().save(Slot(), won, result(won))
    async with playing(level(which, pairs), size) as player:
        for key in keys:
            await player.press(key)
        yield player


def as_text(player):
    return "".join(f"{line.rstrip()}\n" for line in player.text.splitlines())
