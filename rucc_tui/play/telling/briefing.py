"""What both front ends say about a match in words."""

from math import log2

from rucc_tui.play.setup.boards import options_of
from rucc_tui.play.setup.settings import Role, opponents
from rucc_tui.play.text.sentences import capitalised, counted
from rucc_tui.play.turns.match import Match


def task(match: Match) -> str:
    """What the player is to do, in a sentence or two."""
    if match.puzzle:
        return match.puzzle.task
    board, notation = match.settings.board, match.notation
    lies = counted(board.lies, "lie")
    if match.settings.role is Role.RESPONDER:
        allowed = f"at most {lies}" if board.lies else "no lie"
        return f"Make the game last as long as you can. Some {notation.noun} must always fit, with {allowed}."
    if fraction := options_of(board).get("fraction"):
        trust = f"Up to {fraction} of the answers may be lies."
    else:
        trust = f"The answers may hold {lies}." if board.lies else "Every answer is true."
    text = f"Find the hidden {notation.noun}. {trust}{match.game.asking_words}"
    if match.settings.opening:
        text += f" You start from {counted(match.given, 'answer')}."
    if board.rounds:
        text += f" You have {counted(board.rounds, 'round')} of questions."
    return text + (" Call it when you are sure." if match.settings.call_it else "")


def rules(match: Match) -> str:
    """How the game ends and is scored."""
    noun = match.notation.noun
    side = "the more the better" if match.settings.role is Role.RESPONDER else "the fewer the better"
    return (
        f"A {noun} is possible while no more answers contradict it than lies are allowed, and the game is won when "
        f"just one is left. Questions count, {side}: reach par for three stars.{match.game.rules_words}"
    )


def report(before: Match, after: Match) -> str:
    """The bare facts of a move."""
    if after.draft:
        return f"This round holds {counted(len(after.draft), 'question')}. They are answered together when you submit."
    if after.asked <= before.asked:
        return "Taken back. That counts as help." if after.assisted and not before.assisted else "Taken back."
    if after.board.rounds:
        answers = counted(after.asked - before.asked, "answer")
        return f"{answers} came back. {counted(after.rounds_left or 0, 'round')} left."
    return after.notation.spoken(*after.answers[-1])


def opponent_line(match: Match) -> str:
    """A level's opponent speaks for itself. In a custom game the player chose it, and may be told how it plays."""
    settings = match.settings
    if settings.story.opponent_line:
        return f'{capitalised(settings.story.opponent_called(settings.opponent))}: "{settings.story.opponent_line}"'
    if settings.story.key or settings.puzzle:
        return ""
    about = opponents(settings.board, settings.role)[settings.opponent].about
    return f"{capitalised(settings.story.opponent_called(settings.opponent))}: {about}"


def survivors(match: Match) -> str:
    """Empty where the mode hides them."""
    if not match.shows_survivors:
        return ""
    counts = match.position.counts()
    if counts is None:
        return f"Best fit: {match.notation.fit(match.position, match.position.verdict().best)}."
    split = ", ".join(f"{count:,} with {counted(cost, 'lie')}" for cost, count in enumerate(counts) if count)
    return f"Still possible: {sum(counts):,}" + (f" ({split})." if match.board.lies else ".")


def code_facts(match: Match) -> list[str]:
    """A one-round plan as an error-correcting code."""
    board = match.board
    plan = match.draft or [question for question, _ in match.answers]
    if board.rounds != 1 or not plan or match.settings.opening or not (match.rounds or match.game.shows_plan_as_code):
        return []
    weak = board.closest(plan)
    if weak is None:
        return []
    one, other = map(match.notation.candidate, (weak.first, weak.second))
    two = f"({one}) and ({other})" if match.game.item_names() else f"{one} and {other}"
    return [
        f"{board.candidates():,} codewords of length {len(plan)}",
        f"distance {weak.distance}, needs {2 * board.lies + 1}",
        f"confuses {two}" if weak.distance <= 2 * board.lies else f"rate ≈ {log2(board.candidates()) / len(plan):.2f}",
    ]
