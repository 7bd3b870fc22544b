"""Score and stars."""

from dataclasses import dataclass

from rucc_tui.engine.game import Bound
from rucc_tui.play.scoring.par import Par, par
from rucc_tui.play.setup.settings import Role
from rucc_tui.play.text.sentences import counted
from rucc_tui.play.turns.match import Match


@dataclass(frozen=True)
class Result:
    score: int
    stars: int
    lower: Bound
    upper: Bound
    par: Par
    remark: str
    par_score: int  # the score at par, which with an exact par is the most that can be promised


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
    """Of a match that has ended. Coach par can take seconds on a large board.

    `seconds` is accepted for older callers and ignored: stars must not depend on the clock.
    """
    if not match.ending:
        raise ValueError("The match is not over.")
    board, role, asked = match.settings.board, match.settings.role, match.asked
    total = match.given + asked  # the bounds are about whole games
    lower, upper = board.lower_bound(), board.upper_bound()
    target = par(match.settings)
    at_par = 100 if match.puzzle else gap_closed(match.given + target.questions, lower.questions, upper.questions, role)
    if not match.ending.won:
        return Result(0, 0, lower, upper, target, "", at_par)
    if match.puzzle:
        return Result(100, 3, lower, upper, target, "", at_par)
    if role is Role.QUESTIONER:
        within = total <= upper.questions
        on_par = asked <= target.questions and (target.rounds is None or len(match.rounds) <= target.rounds)
    else:
        within, on_par = total >= lower.questions, asked >= target.questions
    score = gap_closed(total, lower.questions, upper.questions, role)
    stars = 3 if on_par else 1 + within
    return Result(score, stars, lower, upper, target, _remark(match, target), at_par)


def closing(match: Match, scored: Result) -> str:
    """The level's last words, as far as they are true of this game."""
    story = match.settings.story
    if not scored.stars:
        return ""
    if scored.stars == 3 and story.praise:
        return story.praise
    return story.closing


def _remark(match: Match, target: Par) -> str:
    """How the game stands against par, and what par is."""
    asked = match.asked
    if match.settings.role is Role.RESPONDER:
        if asked < target.questions:
            return "Better answers would have lasted longer."
        if target.source == "exact":
            return f"Against the best questions, nobody lasts longer than {target.questions}."
        return "You lasted as long as the coach would."
    if asked > target.questions:
        return f"{counted(asked - target.questions, 'question')} over par."
    if target.rounds is not None and len(match.rounds) > target.rounds:
        return f"Par also counts rounds: {target.rounds} would have been enough."
    if target.source == "coach":
        return "You beat the coach." if asked < target.questions else "You matched the coach."
    if asked < target.questions:
        return f"Under par, with some luck: the worst case takes {target.questions}."
    return f"No strategy can promise fewer than {target.questions} {'from here' if match.given else 'on this board'}."
