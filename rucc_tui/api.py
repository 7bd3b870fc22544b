"""The public Python API. docs/scripting/python-api.md says exactly what is promised; everything else is private."""

from rucc_tui.arena.judge import judge
from rucc_tui.engine.errors import GameError
from rucc_tui.play.scoring.score import result
from rucc_tui.play.scoring.simulation import simulate
from rucc_tui.play.setup.boards import AnyBoard, make_board
from rucc_tui.play.setup.figures import figures
from rucc_tui.play.setup.settings import Role, Settings, default_opponent
from rucc_tui.play.sharing.records import dumps, loads
from rucc_tui.play.telling.hints import hint
from rucc_tui.play.turns.match import Match
from rucc_tui.play.turns.typed import typed_move as move

__all__ = [
    "GameError",
    "bounds",
    "dumps",
    "hint",
    "judge",
    "loads",
    "make_board",
    "move",
    "new_match",
    "result",
    "simulate",
]


def bounds(board: AnyBoard) -> dict[str, int | float | None]:
    """The same keys as `rucc-tui bounds --json`."""
    return {figure.key: figure.number for figure in figures(board)}


def new_match(board: AnyBoard, *, role: str = "questioner", opponent: str | None = None, seed: int = 0) -> Match:
    side = Role.named(role)
    return Match(Settings(board, side, opponent or default_opponent(side), seed))
