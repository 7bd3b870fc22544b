"""Games of every kind, for tests that must hold in every mode."""

from rucc_tui.play.scoring.par import coached
from rucc_tui.play.setup.boards import make_board
from rucc_tui.play.setup.settings import Role, Settings
from rucc_tui.play.turns.match import Match


def game(kind, n, k=None, lies=0, *, opponent=None, answering=False, seed=1, call_it=False, names=(), **options):
    role = Role.RESPONDER if answering else Role.QUESTIONER
    opponent = opponent or ("coach" if answering else "random")
    return Settings(make_board(kind, n, k, lies, **options), role, opponent, seed, names, call_it)


def finished(settings):
    match = Match(settings)
    while not match.ending:
        match = coached(match)
    return match


MODES = {
    "pairs": game("rucc", 5, 3, 1, opponent="switcher"),
    "large": game("rucc", 14, 3, 1),
    "named": game("rucc", 4, 2, 1, names=("Zoë", "[b]Mary Ann", "李", "=x")),
    "hidden k": game("rucc", 5, 2, 1, hidden_k=True),
    "answering pairs": game("rucc", 5, 2, 1, answering=True, opponent="rs"),
    "answering hidden": game("rucc", 4, 2, 1, answering=True, hidden_k=True),
    "one round": game("rucc", 5, 2, 1, rounds=1),
    "few rounds": game("rucc", 6, 3, 1, rounds=3),
    "call it": game("rucc", 5, 3, 1, call_it=True),
    "call it in rounds": game("rucc", 5, 3, 0, rounds=2, call_it=True),
    "sets": game("rucc", 5, 3, 1, oracle="beta"),
    "two sets": game("rucc", 5, 2, 1, oracle="link", hidden_k=True, opponent="weight-keeper"),
    "answering sets": game("rucc", 5, 3, 1, oracle="zeta", answering=True),
    "wrong fraction": game("rucc", 5, 3, oracle="link", rounds=1, fraction="1/8"),
    "numbers": game("ulam", 20, lies=1, opponent="ruthless"),
    "no lies": game("ulam", 16),
    "huge": game("ulam", 2**40, lies=2),
    "comparisons": game("ulam", 30, lies=1, questions="comparison"),
    "answering numbers": game("ulam", 20, lies=2, answering=True, opponent="halving"),
    "code": game("ulam", 16, lies=1, rounds=1),
    "call the number": game("ulam", 8, lies=1, call_it=True),
}
