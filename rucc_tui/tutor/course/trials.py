"""The live boards in the lessons: a small game, a running commentary, and a method that can show the next move."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.sets.board import SetBoard
from rucc_tui.engine.rucc.sets.oracles import Oracle
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.play.boards import AnyBoard, options_of
from rucc_tui.play.games.game import Question
from rucc_tui.play.match import Match
from rucc_tui.play.settings import Role, Settings
from rucc_tui.play.text import counted, listed
from rucc_tui.tutor.course import remarks


def _coached(match: Match) -> Match:
    if match.settings.role is Role.RESPONDER:
        return match.answer(match.board.best_answer(match.position, match.pending))
    if match.draft:
        planned = list(match.board.coach(match.position, len(match.rounds)))
        if list(match.draft) == planned:
            return match.submit()
    return replace(match, draft=()).ask(*match.board.coach(match.position, len(match.rounds)))


def _as_rs(match: Match) -> Match:
    return match.ask(Question(remarks.next_of_rs(match)))


@dataclass(frozen=True)
class Trial:
    board: AnyBoard
    opponent: str
    commentary: Callable[[Match], str]
    method: Callable[[Match], Match] = _coached
    role: Role = Role.QUESTIONER

    def start(self, seed: int) -> Match:
        return Match(Settings(self.board, self.role, self.opponent, seed))

    def shown_move(self, match: Match) -> Match:
        """The match after the lesson's method moves. With rounds, it first fills the round and then submits it."""
        if match.ending:
            raise IllegalMove("The game is over.")
        return self.method(match)

    def remark(self, match: Match, earlier: tuple[int, ...] = ()) -> str:
        """`earlier` holds the lengths of the games already won on this board."""
        ending = match.ending
        if not ending:
            return self.commentary(match)
        if not ending.won:
            one, other = map(match.notation.candidate, ending.witnesses)
            return f"{ending.message} It could be {one}, or {other}."
        text = f"It is {match.notation.candidate(ending.witnesses[0])}, after {counted(match.asked, 'question')}."
        if earlier:
            lengths = (*earlier, match.asked)
            recent = f"{'… ' if len(lengths) > 5 else ''}{listed(lengths[-5:])}"
            text += f" Your games took {recent}: about {sum(lengths) / len(lengths):.1f} on average."
        return f"{text} {self.commentary(match)}".strip()

    @property
    def command(self) -> str:
        """Tries the same board without the app."""
        if isinstance(self.board, RuccBoard) and self.board.sizes:  # only a simulation can fix the sizes
            sizes = ",".join(map(str, self.board.sizes))
            players = f"--questioner randomized-rs --responder {self.opponent}"
            return f"rucc-tui simulate rucc --sizes {sizes} --hidden-k {players}"
        options = {"n": None, "k": None} | options_of(self.board) | {"opponent": self.opponent}
        words = ["rucc-tui play", str(options.pop("game"))]
        for name, value in options.items():
            flag = f"-{name[0]}" if name in ("n", "k", "lies") else f"--{name.replace('_', '-')}"
            words += [flag if value is True else f"{flag} {value}"] if value else []
        return " ".join([*words, *(["--role responder"] if self.role is Role.RESPONDER else []), "--plain"])


TRIALS = {
    "halving": Trial(UlamBoard(16, 0), "weight-keeper", remarks.halving),
    "chips": Trial(UlamBoard(4, 1), "ruthless", remarks.chips),
    "weight": Trial(UlamBoard(16, 1), "weight-keeper", remarks.weighing),
    "two-lies": Trial(UlamBoard(8, 2), "ruthless", remarks.weighing),
    "comparisons": Trial(UlamBoard(8, 1, comparison=True), "ruthless", remarks.weighing),
    "birds": Trial(RuccBoard(4, 2, 0), "honest", remarks.candidates, _as_rs),
    "one-pair": Trial(RuccBoard(4, 3, 0), "stubborn", remarks.candidates, _as_rs),
    "stubborn": Trial(RuccBoard(6, 3, 0), "stubborn", remarks.against_stubborn, _as_rs),
    "costs": Trial(RuccBoard(4, 2, 1), "ruthless", remarks.costs),
    "be-the-liar": Trial(RuccBoard(4, 2, 1), "robust-rs", remarks.voting, role=Role.RESPONDER),
    "switcher": Trial(RuccBoard(6, 3, 1), "switcher", remarks.bills),
    "shuffled": Trial(RuccBoard(9, 3, 0, hidden_k=True, sizes=(6, 2, 1)), "honest", remarks.shuffled, _as_rs),
    "two-rounds": Trial(RuccBoard(6, 3, 0, rounds=2), "stubborn", remarks.in_rounds),
    "one-round": Trial(RuccBoard(6, 2, 1, rounds=1), "random", remarks.weakest_cut),
    "code": Trial(UlamBoard(8, 1, rounds=1), "random", remarks.nearest_codewords),
    "link": Trial(SetBoard(6, 3, 0, Oracle.LINK), "weight-keeper", remarks.halving),
    "perfect": Trial(RuccBoard(5, 3, 1), "ruthless", remarks.best_play),
}
