"""The book: stored strategies that finish within a board's exact value, so that play needs no search.

docs/inside/rucc-coach.md explains the two kinds, and how to rebuild them.
"""

from rucc_tui.engine.rucc.book import plans, trees
from rucc_tui.engine.rucc.partition import Pair
from rucc_tui.engine.rucc.position import RuccPosition


def question(position: RuccPosition) -> Pair | None:
    """The stored strategy's next question, or None if it has none.

    It has none after a question that was not its own, or so near the end that any on which the survivors disagree will
    do.
    """
    bookmark = trees.bookmark(position)
    return bookmark.question if bookmark else plans.question(position)
