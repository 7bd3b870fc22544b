"""The coach: what to ask next, and how long the game has still to run. docs/inside/rucc-coach.md explains the method.

Throughout, a survivor is a partition that no more answers contradict than there may be lies. The leader is a survivor
that the fewest contradict, and the rival is the next best. A small change to a partition moves one item or merges two
groups.
"""

from rucc_tui.engine.rucc.coach.choice import question
from rucc_tui.engine.rucc.coach.outlook import estimate

__all__ = ["estimate", "question"]
