"""Score and stars."""

from dataclasses import dataclass

from rucc_tui.engine.game import Bound
from rucc_tui.play.match import Match
from rucc_tui.play.par import Par, par, par_within
from rucc_tui.play.settings import Role
from rucc_tui.play.text import capitalised, counted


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
    target = par(match.settings) if seconds is None else par_within(match.settings, seconds)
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
