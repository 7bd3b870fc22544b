"""Perfect play in the RUCC game. docs/inside/rucc-solver.md explains the method.

Every function takes a position. Pass `k`, the true number of groups, only when the position hides it. The responder
must then keep some partition with k groups alive, while the questioner must rule out partitions of every size. If the
position hides k and none is passed, the responder may keep any partition alive.
"""

from rucc_tui.engine.rucc.solver.anytime import solve
from rucc_tui.engine.rucc.solver.live import best_answer, best_question, exact_value, is_solved_live, stays_within_reach

__all__ = ["best_answer", "best_question", "exact_value", "is_solved_live", "solve", "stays_within_reach"]
