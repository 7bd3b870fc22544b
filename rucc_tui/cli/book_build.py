"""Rebuilding the coach's book from the atlas."""

from collections.abc import Callable
from itertools import product
from pathlib import Path

from rucc_tui.engine.rucc import atlas, solver
from rucc_tui.engine.rucc.board import MOST_ITEMS_IN_PLAY, MOST_LIES_IN_PLAY
from rucc_tui.engine.rucc.book import checking, plans, trees
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.solver import growing
from rucc_tui.library.files import FileError, shown, write_bytes


def build(folder: Path, report: Callable[[str], None], most_items: int = MOST_ITEMS_IN_PLAY) -> None:
    """Adds the files that the folder lacks, so it can be stopped and run again."""
    if not (path := folder / plans.PATH.name).exists():
        found = {}
        for lies, n in product(range(2, MOST_LIES_IN_PLAY + 1), range(4, most_items + 1)):
            if plan := checking.find(n, lies):
                found[n, lies] = plan
            report(f"n={n} k=2 l={lies}: " + (f"a plan of {len(plan)} questions" if plan else "no plan found"))
        _save(path, plans.render(found).encode())
    for entry in filter(needs_a_tree, atlas.entries()):
        n, k, lies = entry[:3]
        if n <= most_items and not (path := folder / trees.FOLDER.name / trees.file_name(n, k, lies)).exists():
            forks = growing.grow(RuccPosition(n, k, lies), entry.value)
            _save(path, trees.packed(forks))
            report(f"n={n} k={k} l={lies}: a tree of {len(forks):,} forks")


def needs_a_tree(entry: atlas.SolvedBoard) -> bool:
    """Without lies RS is best play, and with n = k + 1 so is any question on which the survivors disagree."""
    n, k, lies, hidden, *_ = entry
    if hidden or not lies or n == k + 1 or plans.plan(n, k, lies):
        return False
    return not solver.is_solved_live(n, k, lies)


def _save(path: Path, content: bytes) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise FileError(f"Cannot write {shown(path)}: {error.strerror}.") from None
    write_bytes(path, content)
