"""What is said when a game is over: a few words at a glance, and the details for whoever asks."""

from collections.abc import Collection

from rucc_tui.engine.game import Bound, lies_against, replayed
from rucc_tui.play.scoring.score import Result
from rucc_tui.play.setup.settings import Role
from rucc_tui.play.text.sentences import MOST_LISTED, answers_named, counted
from rucc_tui.play.turns.match import Match


def tally(match: Match, scored: Result | None) -> str:
    """As in "18 questions, par 18". `scored` is None while par is being worked out."""
    assert match.ending
    if match.is_quiz:
        return "Solved" if match.ending.won else "Not solved"
    text = counted(match.asked, "question")
    if match.board.rounds:
        text += f" in {counted(len(match.rounds), 'round')}"
    if scored and match.ending.won and not match.puzzle:
        text += f", {scored.par.label} {scored.par.questions}"
    return text


def lies_told(match: Match) -> str:
    """Empty if the game allows no lie, or if it ended with no one solution."""
    assert match.ending
    if match.ending.solution is None or not match.board.lies:
        return ""
    lies = match.lies
    if not lies:
        return "No answer was a lie."
    if len(lies) == 1:
        return f"The lie was answer {lies[0]}: {match.notation.said(*match.answers[lies[0] - 1])}."
    if len(lies) <= MOST_LISTED:
        return f"The lies were {answers_named(lies)}."
    return f"{len(lies)} answers were lies."


def rivals(match: Match, shown: Collection[str]) -> dict[str, Bound]:
    """The bounds to measure this game against, by "lower" and "upper". `shown` names those that the player has met."""
    assert match.ending
    if not (match.settings.is_whole and match.ending.won):
        return {}
    board = match.settings.board
    lower = board.lower_bound()
    if lower != match.game.proven_lower_bound():
        lower = Bound(f"{lower.name} (claimed)", lower.questions)
    return {end: bound for end, bound in (("lower", lower), ("upper", board.upper_bound())) if end in shown}


def surprise(match: Match, scored: Result, shown: Collection[str]) -> str:
    """One sentence, for a result that the figures alone would not explain. Usually empty."""
    if not scored.stars or match.puzzle:
        return ""
    par = scored.par
    if match.settings.role is Role.RESPONDER:
        if match.asked < par.questions and _had_a_way_on(match):
            return "You still had a lie that would have kept the game going."
        return ""
    if match.asked <= par.questions and par.rounds is not None and len(match.rounds) > par.rounds:
        return scored.remark
    if "lower" in rivals(match, shown) and match.asked < scored.lower.questions:
        return f"These answers were kind: {_named(scored.lower)} is about the worst case."
    return ""


def _had_a_way_on(match: Match) -> bool:
    """Whether a lie as the last answer would have been legal, and would not have ended the game."""
    (question, yes), earlier = match.answers[-1], match.before(match.asked)
    other = earlier.position.after(question, not yes)
    return len(match.lies) < match.board.lies and other.verdict().rival is not None


def _named(bound: Bound) -> str:
    return bound.name if bound.name[0].isupper() else f"the {bound.name}"


def last_doubt(match: Match) -> str:
    """What the last question ruled out. Empty unless a question ended the game."""
    if not match.ending or match.ending.solution is None or not match.rounds or match.call is not None:
        return ""
    if match.board.rounds == 1:
        return ""
    solution, last = match.ending.solution, len(match.rounds[-1])
    earlier = replayed(match.board.start(), match.answers[:-last])
    rival = next((other for other in earlier.verdict().both if other != solution), None)
    if rival is None:
        return ""
    against = answers_named(lies_against(match.position, rival))
    doubt = f"The last doubt was that {match.game.instead(solution, rival)}."
    if not match.board.lies:
        return f"{doubt} It was ruled out by {against}."
    return f"{doubt} That would make {against} false, which is too many lies."


def score_words(match: Match, scored: Result, shown: Collection[str]) -> str:
    """Empty where the score would seem to contradict the stars, as when even perfect play scores 0."""
    if len(rivals(match, shown)) < 2:
        return ""
    if scored.stars == 3 and not scored.score >= scored.par_score > 0:
        return ""
    if scored.stars < 3 and scored.score >= scored.par_score:
        return ""
    none, full = scored.upper, scored.lower
    if match.settings.role is Role.RESPONDER:
        none, full = full, none
    scale = f"from 0 at {none.name} to 100 at {full.name}"
    return f"Score {scored.score}, on a scale {scale}. Par scores {scored.par_score}."


def bracket_words(match: Match, scored: Result, shown: Collection[str]) -> str:
    """What is proven about the board, where par is not its exact value or a rival is only claimed."""
    bracket = match.game.bracket()
    if bracket is None or len(rivals(match, shown)) < 2:
        return ""
    least, most = bracket
    needs = f"Best play is proven to need from {least.questions} ({least.name}) to {most.questions} ({most.name})."
    if least.questions < scored.lower.questions:
        return f"{needs} {scored.lower.name} claims {scored.lower.questions}, without proof here."
    return "" if scored.par.source == "exact" else needs
