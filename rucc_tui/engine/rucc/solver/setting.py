"""Setting up a search from a position of the game: over every candidate of the board, or over the survivors alone."""

from rucc_tui.engine.errors import BoardError, GameError, require_range
from rucc_tui.engine.rucc import consistency
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.solver.budget import Budget
from rucc_tui.engine.rucc.solver.listing import list_survivors
from rucc_tui.engine.rucc.solver.pool import indices, of_survivors, whole_board
from rucc_tui.engine.rucc.solver.search import Memory, Minimax
from rucc_tui.engine.rucc.solver.symmetry import MOST_LIES, LineOfPlay, SymmetricLine, TwoGroupLine
from rucc_tui.engine.rucc.table import by_cost, is_small, table

_MOST_POOL_BITS = 250_000_000
_SPARSE = 200  # with fewer than one survivor in this many candidates, it is quicker to list the survivors


def kept_groups(position: RuccPosition, k: int | None) -> int | None:
    """How many groups the partition that the responder keeps alive must have."""
    if position.k is not None and k not in (None, position.k):
        raise BoardError(f"This position has k = {position.k}, not {k}.")
    if (k := k if position.k is None else position.k) is not None:
        require_range("The number of groups (k)", k, 1, position.n)
    return k


def nothing_survives(position: RuccPosition, k: int | None) -> GameError:
    into = "" if k is None else f" into {k} group{'' if k == 1 else 's'}"
    return GameError(f"No partition{into} fits these answers with at most {position.lies} of them wrong.")


def suits_whole_board(position: RuccPosition) -> bool:
    """Whether a search over every candidate fits in memory, and is likely to be the quicker of the two."""
    n, k, lies = position.n, position.k, position.lies
    if not is_small(n, k) or lies > MOST_LIES:
        return False
    every = table(n, k)
    survivors = consistency.rows(position.graph, k, lies)[0].bit_count()
    return every.size * len(every.same) * (lies + 1) <= _MOST_POOL_BITS and survivors * _SPARSE >= every.size


def on_whole_board(position: RuccPosition, k: int | None, budget: Budget, memory: Memory | None = None) -> Minimax:
    """A search over every candidate of a small board. Searches on one board may share a memory."""
    pool = whole_board(position.n, position.k, k, position.lies)
    state = pool.state(consistency.rows(position.graph, position.k, position.lies))
    if not state & pool.kept:
        raise nothing_survives(position, k)
    line = (TwoGroupLine if position.k == 2 else SymmetricLine)(pool, position.graph)
    return Minimax(pool, state, line, budget, memory)


def among_survivors(position: RuccPosition, k: int | None, budget: Budget, most: int) -> Minimax | None:
    """A search that ranges over the survivors alone, or None if there are more than `most`."""
    if is_small(position.n, position.k):
        rows = consistency.rows(position.graph, position.k, position.lies)
        if rows[0].bit_count() > most:
            return None
        partition, levels = table(position.n, position.k).partition, enumerate(reversed(by_cost(rows)))
        slacks = {partition(index): slack for slack, level in levels for index in indices(level)}
    elif (listed := list_survivors(position, most, budget)) is None:
        return None
    else:
        slacks = listed
    if not any(k in (None, max(partition) + 1) for partition in slacks):
        raise nothing_survives(position, k)
    return Minimax(*of_survivors(slacks, k), LineOfPlay(), budget)
