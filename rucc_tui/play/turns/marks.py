"""What follows from the answers that the player has marked true or a lie."""

from dataclasses import dataclass

from rucc_tui.engine.game import replayed
from rucc_tui.play.games.game import Answered, SomePosition
from rucc_tui.play.text.sentences import capitalised, counted
from rucc_tui.play.turns.match import Match


@dataclass(frozen=True)
class Marked:
    """One plain step from the marks. It searches for nothing, so it leaves a puzzle to the player."""

    believed: dict[int, Answered]  # by number: each answer that the marks decide, with a lie turned into the truth
    lies_left: int  # below 0 if too many are marked
    broken_loop: tuple[int, ...]  # the numbers of believed answers that form an impossible loop
    sentence: str

    @property
    def is_impossible(self) -> bool:
        return self.lies_left < 0 or bool(self.broken_loop)


def marked(match: Match) -> Marked | None:
    """None if no answer is marked."""
    notes = match.notes
    if not notes.has_marks:
        return None
    lies_left = match.board.lies - len(notes.supposed)
    believed = {}
    for number, (question, yes) in enumerate(match.answers, 1):
        if number in notes.supposed:
            believed[number] = (question, not yes)
        elif number in notes.trusted or lies_left == 0:
            believed[number] = (question, yes)
    loop = match.game.broken_loop(believed)
    if lies_left < 0:
        allowed = f"only {match.board.lies}" if match.board.lies else "none"
        sentence = f"{counted(len(notes.supposed), 'lie')} marked, and {allowed} allowed."
    elif loop:
        sentence = "These marks cannot be right: they make an impossible loop."
    elif lies_left == 0:
        sentence = "No lie is left, so the rest are true."
    else:
        sentence = f"{counted(lies_left, 'lie')} left for the unmarked answers."
    return Marked(believed, lies_left, loop, sentence)


def insisting(start: SomePosition, marks: Marked) -> SomePosition:
    """The position in which every survivor agrees with the believed answers: each is given too often to be a lie."""
    return replayed(start, [*marks.believed.values()] * (start.lies + 1))


def consequence(match: Match) -> str:
    """What a full search makes of the marks. Empty in a puzzle, and where the plain step has refuted them."""
    marks = marked(match)
    if marks is None or marks.is_impossible or not match.shows_meaning:
        return ""
    position, noun = insisting(match.position, marks), match.notation.noun
    fitting, leader = position.verdict().leader, match.position.verdict().best
    if fitting is None:
        return f"No {noun} fits these marks."
    if fitting != leader and match.game.item_names():
        return f"With these marks, {match.game.instead(leader, fitting)}."
    counts = position.counts()
    return (
        f"These marks leave {counted(sum(counts), noun)}." if counts else capitalised(f"some {noun} fits these marks.")
    )
