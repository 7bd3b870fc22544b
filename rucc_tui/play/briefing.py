"""What both front ends say about a match in words."""

from math import log2

from rucc_tui.engine.game import lies_against
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.play.match import Match
from rucc_tui.play.notation.sets import SetNotation
from rucc_tui.play.settings import Role
from rucc_tui.play.text import counted

OPPONENTS = {
    "honest": "Keeps a secret and never lies, though you cannot count on that.",
    "random": "Keeps a secret, and lies at random moments.",
    "stubborn": 'Has no secret, never lies, and says "different" for as long as it can.',
    "switcher": "Stubborn until the last moment, when it changes its story. The proof of Theorem 1 plays like this.",
    "weight-keeper": "Has no secret, and gives the answer that keeps more weight.",
    "ruthless": "Plays perfectly where the solver reaches, and as hard as it can elsewhere.",
    "rs": "Compares each item with one member of each group. It trusts you, and starts again if still in doubt.",
    "randomized-rs": "RS with the items in random order.",
    "parallel-rs": "Compares one item with all that are left, finding a whole group at a time.",
    "robust-rs": "RS, repeating each question until it is sure.",
    "repeat-and-vote": "Halves the range, repeating each question until it is sure.",
    "halving": "Shares the weight evenly between yes and no.",
    "one-round": "Asks a fixed plan, whatever you say.",
    "coach": "Asks the best question it can find.",
}


def task(match: Match) -> str:
    """What the player is to do, in a sentence or two."""
    if match.puzzle:
        return match.puzzle.task
    board, notation = match.settings.board, match.notation
    lies = counted(board.lies, "lie")
    if match.settings.role is Role.RESPONDER:
        allowed = f"at most {lies}" if board.lies else "no lie"
        return f"Make the game last as long as you can. Some {notation.noun} must always fit, with {allowed}."
    if fraction := getattr(board, "fraction", None):
        trust = f"Up to {fraction} of the answers may be lies."
    else:
        trust = f"The answers may hold {lies}." if board.lies else "Every answer is true."
    text = f"Find the hidden {notation.noun}. {trust}"
    if isinstance(notation, SetNotation):
        text += f" You ask: {notation.blank_question}"
    if board.rounds:
        text += f" You have {counted(board.rounds, 'round')} of questions."
    return text + " Call it when you are sure." * match.settings.call_it


def rules(match: Match) -> str:
    """How the game ends and is scored."""
    noun = match.notation.noun
    side = "the more the better" if match.settings.role is Role.RESPONDER else "the fewer the better"
    weight = (
        " A chip with lies to spare weighs more, and an outcome above 100% of the weight needs an extra question."
        if match.board.game == "ulam" and match.board.lies and not match.board.rounds
        else ""
    )
    return (
        f"A {noun} is possible while no more answers contradict it than lies are allowed, and the game is won when "
        f"just one is left. Questions count, {side}: reach par for three stars. The ruler's bounds are about the worst "
        f"case, so against a kind opponent par can be below both.{weight}"
    )


def news(before: Match, after: Match) -> str:
    """What a move has just changed."""
    if after.draft:
        return f"This round holds {counted(len(after.draft), 'question')}. They are answered together when you submit."
    if after.asked <= before.asked:
        return "Taken back."
    if after.board.rounds:
        answers = counted(after.asked - before.asked, "answer")
        return f"{answers} came back. {counted(after.rounds_left or 0, 'round')} left."
    question, yes = after.answers[-1]
    said = f"{after.notation.sentence(question)} {'Yes' if yes else 'No'}."
    told, told_before = (len(lies_against(one.position, one.position.verdict().leader)) for one in (after, before))
    if not after.shows_survivors or told == told_before:
        return said
    spent = " From now on every answer must be true." * (told == after.board.lies)
    return f"{said} The answers cannot all be true: they hold at least {counted(told, 'lie')}.{spent}"


def survivors(match: Match) -> str:
    """Empty where the mode hides them."""
    if not match.shows_survivors:
        return ""
    counts = match.position.counts()
    if counts is None:
        return f"Best fit: {match.notation.fit(match.position, match.position.verdict().leader)}."
    split = ", ".join(f"{count:,} with {counted(cost, 'lie')}" for cost, count in enumerate(counts) if count)
    return f"Still possible: {sum(counts):,}" + (f" ({split})." if match.board.lies else ".")


def code_facts(match: Match) -> list[str]:
    """A one-round plan as an error-correcting code. With pair questions, finding its weak spot is the player's job."""
    board = match.board
    plan = match.draft or [question for question, _ in match.answers]
    if board.rounds != 1 or not plan or (isinstance(board, RuccBoard) and not match.rounds):
        return []
    weak = board.closest(plan)
    if weak is None:
        return []
    return [
        f"{board.candidates():,} codewords of length {len(plan)}",
        f"distance {weak.distance}, needs {2 * board.lies + 1}",
        f"rate ≈ {log2(board.candidates()) / len(plan):.2f}" if weak.distance else "not a code yet",
    ]
