"""Listing the survivors of a large board for the solver."""

from itertools import islice

from rucc_tui.engine.rucc.partition import Partition
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.solver.budget import Budget
from rucc_tui.engine.rucc.walk import walk


def list_survivors(position: RuccPosition, most: int, budget: Budget) -> dict[Partition, int] | None:
    """Each survivor with the lies it can still absorb, or None if there are more than `most`."""
    found = dict(islice(walk(position.graph, position.k, position.lies, budget.spend), most + 1))
    return found if len(found) <= most else None
