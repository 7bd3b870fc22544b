"""Stored strategies that keep to a board's exact value. docs/inside/rucc-coach.md explains them."""

from rucc_tui.engine.rucc.book import plans, trees
from rucc_tui.engine.rucc.partition import Pair
from rucc_tui.engine.rucc.position import RuccPosition


def question(position: RuccPosition) -> Pair | None:
    """None if the game has left the book, or if any question that splits the survivors will now do."""
    bookmark = trees.bookmark(position)
    return bookmark.question if bookmark else plans.question(position)
