"""The words, figures and options of pair questions."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from itertools import combinations, islice
from random import Random

from rucc_tui.engine import fraction
from rucc_tui.engine.errors import BoardError, require_range
from rucc_tui.engine.game import Bound, is_open
from rucc_tui.engine.rucc import bounds, counting
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.bracket import bracket
from rucc_tui.engine.rucc.knowledge import Knowledge
from rucc_tui.engine.rucc.partition import Pair, pair
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.play.games.game import Figure, Options, Variant
from rucc_tui.play.games.groupings import GroupingGame, required_k
from rucc_tui.play.games.insight import Clash
from rucc_tui.play.games.nouns import Nouns
from rucc_tui.play.games.pairs.chains import all_apart, around_loop
from rucc_tui.play.games.pairs.notation import PairNotation

MOST_ITEMS_SIMULATED, MOST_QUESTIONS_SIMULATED, MOST_QUESTIONS_PLANNED = 100_000, 200_000_000, 500_000


def _standing_of(theorem: int | None, proven: Bound) -> str:
    if theorem is None:
        return "does not apply"
    if theorem > proven.questions:
        return "claimed by the paper, and not proven on this board"
    return "lower bound"


class PairGame(GroupingGame[RuccPosition, Pair]):
    variants = (Variant("pairs", "Are these two in the same group?", {"game": "rucc", "n": 2, "k": 2}, 9),)
    shows_plan_as_code = False  # finding its weak spot is the player's job

    board: RuccBoard

    def __init__(self, board: RuccBoard, names: Sequence[str], nouns: Nouns) -> None:
        super().__init__(board, names, nouns)
        self.board = board

    @cached_property
    def notation(self) -> PairNotation:
        return PairNotation(self.items, self.board.known_k, self.nouns)

    @staticmethod
    def board_from(options: Options) -> RuccBoard:
        k = required_k(options)
        options.refuse("a set oracle", "fraction", "largest_set")
        return RuccBoard(options.n, k, options.lies, options.hidden_k, options.rounds)

    def figures(self) -> list[Figure]:
        board = self.board
        n, k, lies, hidden = size = board.n, board.k, board.lies, board.hidden_k
        theorem, mean = bounds.theorem_1(*size), bounds.expected_rs(n, k, lies)
        lower, upper = bracket(*size)
        volume = "lower bound for the worst k" if hidden else "lower bound"
        found = [
            Figure("theorem_1", "Theorem 1", theorem, _standing_of(theorem, lower)),
            Figure("robust_rs", "robust RS", bounds.robust_rs(*size), "upper bound"),
            Figure("expected_rs", "robust RS, expected", mean, "upper bound on the mean, in random order"),
            Figure("error_free", "RS", bounds.error_free(n, k, hidden), "its worst case with no lies"),
            Figure("rounds", "rounds of parallel RS", bounds.rounds(n, k, hidden), "enough to match RS with no lies"),
            Figure("volume", "volume bound", bounds.volume(n, board.known_k, lies), volume),
            Figure("one_round", "one round", bounds.one_round(*size), "exact: the smallest plan"),
            Figure("one_round_paper", "one round, the paper", bounds.one_round_paper(*size), "upper bound"),
        ]
        found.append(Figure("best_lower", "best lower bound", lower.questions, f"by {lower.name}"))
        found.append(Figure("best_upper", "best upper bound", upper.questions, f"by {upper.name}"))
        if board.sizes:
            meaning = "exact mean for these sizes, with k hidden and no lies"
            found.append(Figure("randomized_rs", "randomized RS", bounds.randomized_rs(board.sizes), meaning))
        if board.rounds:
            enough = board.upper_bound().questions if board.rounds > 1 else bounds.one_round(*size)
            found.append(Figure("in_rounds", "within the rounds", enough, "upper bound"))
        return found

    def one_at_a_time(self) -> RuccBoard:
        return replace(self.board, rounds=None)

    def lesson(self, puzzle: bool) -> str:
        if self.board.rounds:
            return "rounds"
        if not self.board.lies:
            return "rs"
        return "clustering" if puzzle else "theorem-1"

    def random_question(self, rng: Random) -> Pair:
        return pair(*rng.sample(range(self.board.n), 2))

    def every_question(self, position: RuccPosition) -> list[Pair]:
        return list(combinations(range(self.board.n), 2))

    def habits(self) -> dict[str, Callable[[RuccPosition, int], Pair]]:
        def about_the_doubt(position: RuccPosition, asked: int) -> Pair:
            doubted = [position.answers[number - 1][0] for number in self.insight(position).doubt.answers]
            return next(two for two in (*doubted, *self.every_question(position)) if is_open(position, two))

        if self.board.rounds:
            return dict(super().habits())
        return {**super().habits(), "repeating the answer that the board doubts": about_the_doubt}

    @property
    def is_the_papers(self) -> bool:
        return not self.board.rounds

    def bracket(self) -> tuple[Bound, Bound] | None:
        board = self.board
        return None if board.rounds else bracket(board.n, board.k, board.lies, board.hidden_k)

    def proven_lower_bound(self) -> Bound:
        board, scored = self.board, self.board.lower_bound()
        if board.rounds == 1:
            return scored
        best = bracket(board.n, board.k, board.lies, board.hidden_k)[0]  # fewer rounds cannot help
        return min(scored, best, key=lambda bound: bound.questions)

    def for_reasoning(self, position: RuccPosition) -> RuccPosition:
        return position

    def with_sizes(self, sizes: tuple[int, ...]) -> RuccBoard:
        return replace(self.board, sizes=sizes)

    def volume_with(self, wrong: Fraction) -> int:
        n, k = self.board.n, self.board.known_k
        if n > counting.EXACT_UP_TO and k not in (1, n):
            return fraction.volume_bound_from_log(counting.log2_partitions(n, k)[0], wrong)
        return fraction.volume_bound(1 if k == n else self.board.candidates(), wrong)

    def common_subject(self, questions: Sequence[Pair]) -> Pair | None:
        shared = set(questions[0]).intersection(*questions)
        return (min(shared), min(shared)) if len(shared) == 1 else None

    def named(self, question: Pair) -> Pair:
        return question

    def suspects(self, position: RuccPosition, known: Knowledge) -> tuple[int, ...]:
        lie_costs = (known.cost(*asked, same=not yes) for asked, yes in position.answers)
        return tuple(number for number, cost in enumerate(lie_costs, 1) if cost == known.least)

    def clash_among(self, position: RuccPosition, numbers: Sequence[int]) -> Clash:
        from rucc_tui.engine.rucc.contradiction import contradictions  # networkx is slow to import

        found = []
        # Among the "different" answers alone, a clash needs no chains, so it is often the shorter.
        for chosen in ([number for number in numbers if not position.answers[number - 1][1]], numbers):
            among = replace(position, answers=tuple(position.answers[number - 1] for number in chosen))
            found += [[chosen[i - 1] for i in one.answers] for one in islice(contradictions(among), 1)]
        clash = super().clash_among(position, min(found, key=len, default=numbers)).answers
        return Clash(clash, self._why_impossible([position.answers[number - 1] for number in clash]))

    def _why_impossible(self, answers: Sequence[tuple[Pair, bool]]) -> str:
        """Of answers that clash, though no fewer of them do."""
        group, apart = self.nouns.group, sum(not same for _, same in answers)
        groups, is_loop = group.counted(self.board.k), around_loop([two for two, _ in answers]) is not None
        if not apart:
            return f"These answers would leave fewer than {groups}."
        if is_loop and len(answers) == 2:
            return "They say opposite things."
        if is_loop and apart == 1:
            return 'A chain of "same" cannot end in "different".'
        if is_loop and len(answers) > 3:
            return f"Each ≠ crosses to the other {group.one}, so {apart} of them cannot lead back."
        if (crowd := all_apart(answers)) and len(crowd) > self.board.k:
            return f"These answers would make {group.counted(len(crowd))}, not {self.board.k}."
        return f"These answers would make more than {groups}."

    def broken_loop(self, answers: Mapping[int, tuple[Pair, bool]]) -> tuple[int, ...]:
        from rucc_tui.engine.rucc.contradiction import contradictions  # networkx is slow to import

        # Only with two groups does their number make further loops impossible.
        k = 2 if self.board.known_k == 2 else None
        numbers, position = list(answers), RuccPosition(self.board.n, k, 0, tuple(answers.values()))
        found = next(contradictions(position), None)
        if found is None or found.kind not in ("cycle", "odd-cycle"):
            return ()
        return tuple(numbers[i - 1] for i in found.answers)

    def useful_rounds(self) -> int | None:
        board = self.board
        if board.rounds and not board.lies:
            return min(board.rounds, bounds.rounds(board.n, board.k, board.hidden_k))
        return board.rounds

    def require_plannable(self) -> None:
        require_range("The size of a plan", self.board.lower_bound().questions, 0, MOST_QUESTIONS_PLANNED, "questions")

    def require_simulable(self, responder: str) -> None:
        board, worst = self.board, self.board.upper_bound().questions
        require_range("The number of items (n)", board.n, 1, MOST_ITEMS_SIMULATED, "in a simulation")
        require_range("The worst case of one game", worst, 0, MOST_QUESTIONS_SIMULATED, "questions")
        if board.sizes and not board.responders()[responder].light:
            raise BoardError(f"Group sizes need a responder that only keeps a secret, and {responder} is not one.")
