"""Small games with a target, played by the game's own rules."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from random import Random

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.rucc import bounds
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.sets.board import SetBoard
from rucc_tui.engine.rucc.sets.oracles import Oracle
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.play.games.game import Question
from rucc_tui.play.scoring.reach import Reach, reach
from rucc_tui.play.setup.boards import AnyBoard
from rucc_tui.play.setup.settings import Role, Settings
from rucc_tui.play.text.sentences import counted
from rucc_tui.play.turns.match import Match
from rucc_tui.play.turns.typed import typed_move
from rucc_tui.tutor.course.task import Feedback, Kind
from rucc_tui.tutor.course.trials import remarks
from rucc_tui.tutor.course.trials.trial import UNTOLD, Trial


def _coached(match: Match) -> str:
    if match.settings.role is Role.RESPONDER:
        return "yes" if match.board.best_answer(match.position, match.pending) else "no"
    planned = list(match.board.coach(match.position, len(match.rounds)))
    missing = (one for one in planned if match.draft.count(one) < planned.count(one))
    return next(map(match.notation.typed, missing), "submit")


def _as_rs(match: Match) -> str:
    return match.notation.typed(Question(remarks.next_of_rs(match)))


@dataclass(frozen=True)
class TargetGame(Trial):
    """A questioner must win within `target` questions, and a responder must last that long."""

    problem: str
    hint: str
    start: Match
    target: int
    commentary: Callable[[Match], str]
    method: Callable[[Match], str] = _coached
    reading: Callable[[Match], str] = remarks.groups_read_out
    foresight: Callable[[Match, Question], str] = remarks.effects
    shows_meters: bool = False  # only where the lesson has explained them, and needs them
    shows_holds: bool = False  # likewise
    unasked: Callable[[Match], int] = lambda _: 0  # what a method would still ask, not seeing that the game is over

    how_it_is_met: str = ""  # said after a miss. By default, the hint.

    kind = Kind.GAME

    @property
    def _answers(self) -> bool:
        return self.start.settings.role is Role.RESPONDER

    def moved(self, match: Match, text: str) -> tuple[Match, Feedback]:
        match = typed_move(match, text)
        if not (ending := match.ending):
            return match, Feedback(None, self.remark(match))
        if not ending.won:
            one, other = map(match.notation.candidate, ending.witnesses)
            return match, Feedback(False, f"{ending.message} It could be {one}, or {other}.")
        met = match.asked + self.unasked(match) >= self.target if self._answers else match.asked <= self.target
        found = f"It is {match.notation.candidate(ending.witnesses[0])}, after {counted(match.asked, 'question')}"
        if met:
            return match, Feedback(True, f"{found}. {self.commentary(match)}".strip())
        return match, Feedback(False, f"{found}, but the target was {self.target}. {self.how_it_is_met or self.hint}")

    def remark(self, match: Match) -> str:
        if not self.is_lost(match):
            return self.commentary(match)
        if self.is_lost(match.undo()):
            return f"The target is out of reach: undo, or start again. {self.commentary(match)}"
        return f"That question put the target out of reach: undo it. {self.commentary(match)}"

    def is_lost(self, match: Match) -> bool:
        """Where only a kind responder lets the target be met, it is lost only when the questions run out."""
        if self._answers or not match.asked:
            return False
        if match.asked >= self.target:
            return True
        return match.settings.opponent != "honest" and reach(match, match.position, self.target) is Reach.LOST

    def preview(self, match: Match, text: str) -> str:
        """What the board shows before a question is sent."""
        if not match.shows_meaning:
            raise IllegalMove("A plan is answered all at once, so there is nothing to preview.")
        question = match.pending if self._answers else match.parse(text)
        return f"{match.notation.sentence(question)} {self.foresight(match, question)}"

    def next_move(self, match: Match) -> str:
        return self.method(match)

    def read_out(self, match: Match) -> str:
        asked = match.notation.sentence(match.pending) if match.question is not None else ""
        return f"{'' if match.ending else self.reading(match)} {asked}".strip()

    @property
    def how_to_type(self) -> str:
        if self._answers:
            return "Type yes or no."
        then = "then submit" if self.start.board.rounds else "or put preview before one"
        return f"Type questions such as {self.start.notation.example}, {then}."

    @property
    def givens(self) -> str:
        return f"{self.prompt} {self.start.settings.seed}"


def _start(board: AnyBoard, opponent: str, rng: Random, role: Role = Role.QUESTIONER) -> Match:
    return Match(Settings(board, role, opponent, rng.randrange(1_000_000), story=UNTOLD))


def _value(board: AnyBoard) -> int:
    value = board.exact()
    assert value is not None
    return value


def _numbers(
    board: UlamBoard, rng: Random, problem: str, hint: str, commentary: Callable[[Match], str] | None = None
) -> TargetGame:
    """Without a commentary of its own, it is about the weight."""
    meters = commentary is None or bool(board.rounds)
    start = _start(board, "random" if board.rounds else "ruthless", rng)
    target = len(board.plan()) if board.rounds else _value(board)
    reading = remarks.codewords_read_out if board.rounds else remarks.rows_read_out
    foresight = partial(remarks.weights_after, target) if meters else remarks.effects
    return TargetGame(
        problem.format(target),
        hint,
        start,
        target,
        commentary or partial(remarks.weighing, target),
        reading=reading,
        foresight=foresight,
        shows_meters=meters,
    )


def halving(rng: Random) -> TargetGame:
    problem = "Find my number in {} questions. To ask whether it is below 6, type `<6`."
    hint = "Make yes and no leave equally many."
    return _numbers(UlamBoard(16, 0), rng, problem, hint, remarks.halving)


def two_numbers(rng: Random) -> TargetGame:
    problem = "My number is 1 or 2. Be sure of it in {} questions. Type `1` to ask whether it is 1."
    hint = "You may repeat a question."
    return _numbers(UlamBoard(2, 1), rng, problem, hint, remarks.doubting)


def pushing_chips(rng: Random) -> TargetGame:
    problem = "Four numbers, one lie: finish in {} questions. Ask about a set such as `1,3`, or click its chips."
    hint = "Top chips are the hard ones. Look for a question that leaves few of them after either answer."
    return _numbers(UlamBoard(4, 1), rng, problem, hint, remarks.chips)


def sixteen_in_seven(rng: Random) -> TargetGame:
    problem = "Find one of 16 numbers in {} questions. Open with `take 8 0`: 8 top chips and no bottom chips."
    hint = "Take half of each row. When the top row is odd, balance its extra chip with bottom chips on the other side."
    return _numbers(UlamBoard(16, 1), rng, problem, hint)


def three_rows(rng: Random) -> TargetGame:
    problem = "Eight numbers, two lies: finish in {} questions. `take 4 0 0` takes 4 chips from the top row."
    hint = "Share out the heaviest chips first, and even things up with lighter ones."
    return _numbers(UlamBoard(8, 2), rng, problem, hint)


def comparisons(rng: Random) -> TargetGame:
    problem = "Eight numbers, one lie. Finish in {} comparisons, such as `<5`."
    hint = "Part the line where the two weights are closest."
    return _numbers(UlamBoard(8, 1, comparison=True), rng, problem, hint)


def building_a_code(rng: Random) -> TargetGame:
    problem = "Eight numbers, one lie, one round. Submit a plan of {} sets, such as `1-4`, with distance 3."
    hint = "Let three sets tell the numbers apart. Let each further set part many of the nearest codewords."
    return _numbers(UlamBoard(8, 1, rounds=1), rng, problem, hint, remarks.nearest_codewords)


def _groups(
    board: RuccBoard,
    opponent: str,
    rng: Random,
    problem: str,
    hint: str,
    commentary: Callable[[Match], str],
    target: int | None = None,
) -> TargetGame:
    target = target or _value(board)
    method = _coached if board.lies or board.rounds else _as_rs
    start = _start(board, opponent, rng)
    return TargetGame(problem.format(target), hint, start, target, commentary, method, foresight=remarks.pushed_down)


def four_birds(rng: Random) -> TargetGame:
    problem = "Four items, two groups. Find the partition in {} questions: name two letters to ask about them."
    hint = "Ask about a pair that about half of the candidates put together."
    return _groups(RuccBoard(4, 2, 0), "stubborn", rng, problem, hint, remarks.candidates)


def one_at_a_time(rng: Random) -> TargetGame:
    problem = "Four items, three groups. Finish in {} questions, and watch what each answer removes."
    return _groups(RuccBoard(4, 3, 0), "stubborn", rng, problem, "Never repeat a pair.", remarks.candidates)


def against_stubborn(rng: Random) -> TargetGame:
    problem = "Six items, three groups. RS needs {}. Match that, and then see if any other way is faster."
    hint = "Compare each item with the founders, oldest first."
    return _groups(RuccBoard(6, 3, 0), "stubborn", rng, problem, hint, remarks.against_stubborn)


def pricing(rng: Random) -> TargetGame:
    problem = "Four items, two groups, one lie. Finish in {} questions."
    hint = "Ask about a pair on which the cheapest survivors disagree. A new pair often says more than a repeat."
    return _groups(RuccBoard(4, 2, 1), "ruthless", rng, problem, hint, remarks.costs)


def beating_votes(rng: Random) -> TargetGame:
    robust = bounds.robust_rs(6, 2, 1)
    problem = f"Six items, two groups, one lie. Robust RS needs {robust} questions. Finish in {{}}."
    hint = "Which one question could check five answers at once?"
    return _groups(RuccBoard(6, 2, 1), "ruthless", rng, problem, hint, remarks.by_cost, robust - 1)


def shuffled(rng: Random) -> TargetGame:
    board = RuccBoard(9, 3, 0, hidden_k=True, sizes=(6, 2, 1))
    start = match = _start(board, "honest", rng)
    while not match.ending:
        match = typed_move(match, _as_rs(match))
    problem = "Nine items are shuffled into groups of 6, 2 and 1, with k hidden. Do as well as RS does from A to I."
    hint = 'Compare each item with the founders, oldest first, until you hear "same".'
    return TargetGame(problem, hint, start, match.asked, remarks.shuffled, _as_rs)


def two_nights(rng: Random) -> TargetGame:
    problem = "Six items, three groups, two rounds. Add pairs to a round, and submit it. Finish in {} questions."
    hint = "Let each round find one whole group."
    return _groups(RuccBoard(6, 3, 0, rounds=2), "stubborn", rng, problem, hint, remarks.in_rounds)


def one_round(rng: Random) -> TargetGame:
    problem = "Six items, two groups, one lie, one round. Submit a plan of {} questions that cannot be fooled."
    hint = "How many questions does each item need, so that it cannot be moved alone?"
    return _groups(RuccBoard(6, 2, 1, rounds=1), "random", rng, problem, hint, remarks.weakest_cut)


def linking(rng: Random) -> TargetGame:
    pairs = bounds.error_free(6, 3)
    problem = f"Six items, three groups, no lies, the link oracle. Pairs need {pairs} questions. Finish in {pairs - 1}."
    hint = "Ask whether one item links to a set of two or three."
    start = _start(SetBoard(6, 3, 0, Oracle.LINK), "weight-keeper", rng)
    return TargetGame(problem, hint, start, pairs - 1, remarks.halving)


def lone_pair(rng: Random) -> TargetGame:
    problem = "Four items, three groups, one lie. Finish in {} questions, and watch how many candidates each moves."
    hint = "Ask about the pair of a survivor, and never about one that is out."
    game = _groups(RuccBoard(4, 3, 1), "ruthless", rng, problem, hint, remarks.lone_pairs)
    return replace(game, foresight=remarks.pairs_pushed_down)


def lying_to_votes(rng: Random) -> TargetGame:
    board, target = RuccBoard(4, 2, 1), bounds.robust_rs(4, 2, 1)
    problem = f"Four items, two groups, one lie. You answer, and robust RS asks. Make it ask {target} questions."
    hint = "A vote whose answers disagree takes longer."
    start = _start(board, "robust-rs", rng, Role.RESPONDER)
    return TargetGame(problem, hint, start, target, remarks.voting, unasked=remarks.left_of_the_votes)
