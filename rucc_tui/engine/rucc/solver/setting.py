"""From a position of the game to a field and a state that can be searched."""

from rucc_tui.engine.errors import BoardError, GameError, require_range
from rucc_tui.engine.rucc import consistency
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.solver.budget import Budget
from rucc_tui.engine.rucc.solver.field import Field, State, indices, of_survivors, whole_board
from rucc_tui.engine.rucc.solver.listing import list_survivors
from rucc_tui.engine.rucc.table import by_cost, is_small, table


def kept_groups(position: RuccPosition, k: int | None) -> int | None:
    """How many groups the partition that the responder keeps alive must have."""
    if position.k is not None and k not in (None, position.k):
        raise BoardError(f"This position has k = {position.k}, not {k}.")
    if (k := k if position.k is None else position.k) is not None:
        require_range("The number of groups (k)", k, 1, position.n)
    return k


def nothing_survives(position: RuccPosition, k: int | None) -> GameError:
    into = "" if k is None else f" into {k} group{'s' * (k != 1)}"
    return GameError(f"No partition{into} fits these answers with at most {position.lies} of them wrong.")


def on_whole_board(position: RuccPosition, k: int | None) -> tuple[Field, State]:
    """Only for small boards."""
    field = whole_board(position.n, position.k, k, position.lies)
    state = field.state(consistency.rows(position.graph, position.k, position.lies))
    if not state & field.kept:
        raise nothing_survives(position, k)
    return field, state


def among_survivors(position: RuccPosition, k: int | None, most: int, budget: Budget) -> tuple[Field, State] | None:
    """A field of the survivors alone, or None if there are more than `most`."""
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
    return of_survivors(slacks, k)
