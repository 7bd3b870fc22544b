"""Score, stars and par."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from rucc_tui.engine.game import Bound
from rucc_tui.engine.interrupt import OutOfTime, checkpoint, time_limit
from rucc_tui.play.match import Match
from rucc_tui.play.settings import Role, Settings
from rucc_tui.play.text import capitalised, counted

LONGEST_WAIT = 1.5  # seconds that a player at the end of a game waits for coach par


@dataclass(frozen=True)
class Par:
    """`exact` is the value of the game. `coach` is what the coach gets against the same opponent and seed.

    `bound` stands in for that when time runs out. It is a proven bound on the value.
    """

    questions: int
    source: Literal["exact", "coach", "bound"]
    rounds: int | None = None

    @property
    def label(self) -> str:
        return "par" if self.source == "exact" else f"{self.source} par"


@dataclass(frozen=True)
class Result:
    score: int
    stars: int
    lower: Bound
    upper: Bound
    par: Par
    remark: str
    par_score: int  # the score at par, which with an exact par is the most that can be promised
    proven: tuple[Bound, Bound] | None = None

    @property
    def score_sentence(self) -> str:
        if self.par.source == "bound":
            return f"Score {self.score}. The coach's game ran out of time, so par is a proven bound."
        if self.par.source == "coach":
            return f"Score {self.score}, and the coach scores {self.par_score}."
        if self.score > self.par_score:
            return f"Score {self.score}, above the {self.par_score} that can be promised."
        if self.score == self.par_score:
            return f"Full marks: score {self.score}, and {self.par_score} is the most that can be promised."
        return f"Score {self.score}, and {self.par_score} is the most that can be promised."

    def bounds_sentence(self, given: int) -> str:
        """`given` counts the answers that the game started with."""
        lower, upper = self.lower, self.upper
        if self.proven:
            least, most = self.proven
            needs = (
                f"Against the hardest answers, the best method needs from {least.questions} ({least.name}) "
                f"to {most.questions} ({most.name})."
            )
            if least.questions < lower.questions:
                return f"{needs} {lower.name} claims {lower.questions}, without proof here."
            if not given and self.par.source != "exact":
                return needs
        floor = f"no method can promise fewer than {lower.questions}"
        if lower.name[0].isupper():
            floor = f"{lower.name} says that {floor}"
        if not given and self.par.source == "exact" and self.par.questions > lower.questions:
            floor += f" (here, none can beat {self.par.questions})"
        floor = f"From scratch, {floor}" if given else capitalised(floor)
        return f"{floor}. A simple method, {upper.name}, is sure of {upper.questions}."


def coached(match: Match) -> Match:
    """The match after the coach's next move for the player."""
    if match.puzzle and match.is_quiz:
        return match.called(match.puzzle.solution)
    if match.settings.role is Role.RESPONDER:
        return match.answer(match.board.best_answer(match.position, match.pending))
    verdict = match.position.verdict()
    if verdict.settled or match.rounds_left == 0:
        return match.called(match.notation.candidate(verdict.best))
    asked = match.ask(*match.coach())
    return asked.submit() if match.board.rounds else asked


@lru_cache(maxsize=16)
def exact_par(settings: Settings) -> int | None:
    """The value of the game from where it starts, if that is known."""
    board, match = settings.board, Match(settings)
    if not match.settings.opening:
        return board.exact()
    if board.rounds:
        return len(match.coach()) if board.rounds == 1 else None
    return board.value(match.position).exact


class _CoachGame:
    """The coach in the player's seat. It keeps its place when it is interrupted."""

    def __init__(self, settings: Settings) -> None:
        self.match = Match(replace(settings, call_it=False))

    def move(self) -> None:
        checkpoint()
        if not (match := self.match).ending:
            self.match = coached(match)

    def finished(self) -> Match:
        while not (match := self.match).ending:
            self.move()
        return match


_coach_game = lru_cache(maxsize=16)(_CoachGame)


def _rounds_at_par(settings: Settings) -> int | None:
    return settings.board.rounds if settings.opening else settings.game.useful_rounds()


def _known_par(settings: Settings) -> Par | None:
    board = settings.board
    if puzzle := Match(settings).puzzle:
        return Par(puzzle.limit or 0, "exact")
    # With k hidden, the value is that of a questioner who guesses k. Only with lies can the guess save questions.
    needs_a_guess = board.hidden_k and settings.role is Role.QUESTIONER and board.lies and board.rounds != 1
    if needs_a_guess or (exact := exact_par(settings)) is None:
        return None
    return Par(exact, "exact", _rounds_at_par(settings))


@lru_cache(maxsize=16)
def par(settings: Settings) -> Par:
    """Can take seconds on a large board, where it plays a whole game."""
    if known := _known_par(settings):
        return known
    match, rounds = _coach_game(settings).finished(), _rounds_at_par(settings)
    return Par(match.asked, "coach", rounds and max(rounds, len(match.rounds)))


def work_towards_par(settings: Settings) -> None:
    """One move of the coach's game. After each of the player's own, this leaves little to wait for at the end."""
    if not _known_par(settings):
        _coach_game(settings).move()


def _par_within(settings: Settings, seconds: float) -> Par:
    if known := _known_par(settings):
        return known
    try:
        with time_limit(seconds):
            return par(settings)
    except OutOfTime:
        board, asks = settings.board, settings.role is Role.QUESTIONER
        if board.rounds and asks:
            return Par(board.upper_bound().questions, "bound")
        value = board.value(Match(settings).position)
        if asks:
            return Par(value.upper, "bound")
        return Par(min(value.lower, board.lower_bound().questions), "bound")  # the hints may not force any more


def gap_closed(asked: int, lower: int, upper: int, role: Role) -> int:
    """The share of the gap between the bounds, from 0 to 100. Where they meet, it is all or nothing.

    >>> gap_closed(18, 16, 27, Role.QUESTIONER), gap_closed(18, 16, 27, Role.RESPONDER)
    (82, 18)
    """
    gained, gap = (upper - asked if role is Role.QUESTIONER else asked - lower), upper - lower
    if gained >= gap:
        return 100
    return min(max((200 * gained + gap) // (2 * gap), 1), 99) if gained > 0 else 0


def result(match: Match, seconds: float | None = None) -> Result:
    """Of a match that has ended. `seconds` limits the wait for coach par."""
    if not match.ending:
        raise ValueError("The match is not over.")
    board, role, asked = match.settings.board, match.settings.role, match.asked
    total = match.given + asked  # the bounds are about whole games
    lower, upper = board.lower_bound(), board.upper_bound()
    target = par(match.settings) if seconds is None else _par_within(match.settings, seconds)
    at_par = 100 if match.puzzle else gap_closed(match.given + target.questions, lower.questions, upper.questions, role)
    proven = match.settings.game.bracket()
    if not match.ending.won:
        return Result(0, 0, lower, upper, target, "", at_par, proven)
    if match.puzzle:
        return Result(100, 3, lower, upper, target, "", at_par)
    if role is Role.QUESTIONER:
        within = total <= upper.questions
        on_par = asked <= target.questions and (target.rounds is None or len(match.rounds) <= target.rounds)
    else:
        within, on_par = total >= lower.questions, asked >= target.questions
    score = gap_closed(total, lower.questions, upper.questions, role)
    stars = 3 if on_par else 1 + within
    return Result(score, stars, lower, upper, target, _remark(match, lower, upper, target), at_par, proven)


def closing(match: Match, scored: Result) -> str:
    """The level's last words, as far as they are true of this game."""
    story = match.settings.story
    if not scored.stars:
        return ""
    return f"{story.closing} {story.praise}".strip() if scored.stars == 3 else story.closing


def _had_a_way_on(match: Match) -> bool:
    """Whether a lie as the last answer would have been legal, and would not have ended the game."""
    (question, yes), earlier = match.answers[-1], match.before(match.asked)
    other = earlier.position.after(question, not yes)
    return len(match.lies) < match.board.lies and other.verdict().rival is not None


def _remark(match: Match, lower: Bound, upper: Bound, target: Par) -> str:
    asked, name = match.asked, lower.name if lower.name[0].isupper() else f"the {lower.name}"
    if match.settings.role is Role.RESPONDER:
        if asked < target.questions and _had_a_way_on(match):
            return "You still had a lie to tell, and it would have kept the game going."
        if asked < lower.questions and not match.given and lower == match.settings.game.proven_lower_bound():
            return f"By {name}, some way of answering lasts at least {lower.questions}."
        if asked < target.questions:
            return f"Par is {target.questions}: better answers last longer."
        if target.source == "exact":
            return f"Against the best questions, nobody lasts longer than {target.questions}."
        return "You lasted as long as the coach would." if target.source == "coach" else ""
    if asked > target.questions:
        return f"{counted(asked - target.questions, 'question')} over par."
    if asked < lower.questions and not match.given:
        return f"You beat {name}, which is about the worst case: these answers were kinder."
    if target.rounds is not None and len(match.rounds) > target.rounds:
        return f"Par also counts rounds: {target.rounds} would have cost no extra question."
    if target.source == "exact" and asked < target.questions:
        return f"Under par, with some luck: the hardest answers would have taken {target.questions}."
    if target.source == "exact":
        return (
            f"No strategy can promise fewer than {target.questions} {'from here' if match.given else 'on this board'}."
        )
    if target.source == "bound":
        return ""
    return "You beat the coach." if asked < target.questions else "You matched the coach."
