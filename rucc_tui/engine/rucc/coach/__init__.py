"""The coach: what to ask next, and how long the game has still to run. docs/rucc-coach.md explains the method."""

from rucc_tui.engine.rucc.coach.choice import question
from rucc_tui.engine.rucc.coach.outlook import estimate

__all__ = ["estimate", "question"]
