"""A quick estimate of the questions still needed."""

from rucc_tui.engine.rucc.coach import placing
from rucc_tui.engine.rucc.coach.margins import Margins
from rucc_tui.engine.rucc.position import RuccPosition


def estimate(position: RuccPosition, k: int | None = None) -> int:
    """A guess at the questions still needed with best play on both sides. It is 0 exactly when the game is over."""
    verdict = position.verdict()
    if verdict.leader is None or verdict.rival is None:
        return 0
    margins = Margins(position, verdict.leader)
    unplaced = len(set(placing.open_comparisons(position, verdict.leader)))
    weak = sum(
        max([0, *(margins.slack + 1 - margins.moving(item, g) for g in range(len(margins.groups)) if g != own)])
        for item, own in enumerate(verdict.leader)
    )
    return max(1, unplaced + weak // 2 + margins.slack)
