"""The Explorer's figures: every bound of a board with its terms filled in, and how the bounds grow."""

from rucc_tui.tutor.tools.explorer.numbers import NumberSubject
from rucc_tui.tutor.tools.explorer.pairs import PairSubject
from rucc_tui.tutor.tools.explorer.subject import Subject


def subjects() -> list[Subject]:
    return [PairSubject(), NumberSubject()]
