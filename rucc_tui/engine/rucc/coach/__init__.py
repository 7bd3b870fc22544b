"""The coach: what to ask next, and how long the game has still to run. docs/inside/rucc-coach.md explains the method.

Throughout, the leader is a survivor that the fewest answers contradict, and the rival is the next best.
"""

from rucc_tui.engine.rucc.coach.choice import question
from rucc_tui.engine.rucc.coach.outlook import estimate

__all__ = ["estimate", "question"]
