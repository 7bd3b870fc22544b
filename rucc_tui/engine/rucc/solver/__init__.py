"""Perfect play in the RUCC game. docs/inside/rucc-solver.md explains the method.

Every function takes a position, and `k` only when the position hides it: the responder must then keep a k-partition
alive, while the questioner must rule out partitions of every size. With neither, any partition may be kept.
"""

from rucc_tui.engine.rucc.solver.anytime import solve
from rucc_tui.engine.rucc.solver.live import best_answer, best_question, exact_value, is_solved_live, stays_within_reach

__all__ = ["best_answer", "best_question", "exact_value", "is_solved_live", "solve", "stays_within_reach"]
