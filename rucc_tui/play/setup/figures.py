"""Every bound for one board, each with its name and what kind of figure it is."""

from fractions import Fraction

from rucc_tui.engine import fraction as wrong_share
from rucc_tui.play.games.game import Figure
from rucc_tui.play.setup.boards import AnyBoard, game_of


def figures(board: AnyBoard, fraction: Fraction | None = None) -> list[Figure]:
    found = game_of(board).figures()
    exact = board.exact()
    guessing = ", if the questioner guesses k" if board.hidden_k and board.lies and board.rounds != 1 else ""
    found.append(Figure("exact", "exact value", exact, "not known" if exact is None else f"best play{guessing}"))
    if fraction is not None:
        found.append(_with_fraction(board, fraction))
    return found


def _with_fraction(board: AnyBoard, fraction: Fraction) -> Figure:
    wrong_share.require_fraction(fraction)
    questions = game_of(board).volume_with(fraction)
    meaning = "lower bound for one round of any yes-or-no questions"
    if questions > wrong_share.EXACT_UP_TO:
        meaning += "; the least q of the formula may be higher"
    if fraction > Fraction(1, 4):
        meaning += "; above 1/4 there may be no plan at all"
    return Figure("volume_fraction", f"volume, {fraction} wrong", questions, meaning)
