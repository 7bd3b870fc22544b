"""Moves as text: the one grammar behind line mode and the app's input line."""

import re

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.play.setup.settings import Role
from rucc_tui.play.text.sentences import quoted, yes_or_no
from rucc_tui.play.turns.match import Match


def is_command(match: Match, text: str, *commands: str) -> bool:
    """A pack may call an item Note, and that command then needs a colon after it."""
    word = text.partition(" ")[0].casefold()
    taken = {name.partition(" ")[0].casefold() for name in match.game.item_names()}
    return word.removesuffix(":") in commands and (word.endswith(":") or word not in taken)


def is_note(match: Match, text: str) -> bool:
    return is_command(match, text, "note", "suppose", "trust")


def _noted(match: Match, command: str, rest: str) -> Match:
    if command == "note":
        return match.with_notes(match.notes.with_groups(match.game.read_groups(rest)))
    if not re.fullmatch(r"[0-9]{1,9}", rest.strip()):
        raise IllegalMove(f"Give the number of an answer, as in {command} 3. The same again takes it back.")
    if command == "trust":
        return match.with_notes(match.notes.trusting(int(rest)))
    return match.with_notes(match.notes.supposing(int(rest)))


def typed_move(match: Match, text: str) -> Match:
    """The match after the move that this text means. Raises `IllegalMove`."""
    word, _, rest = text.partition(" ")
    word = word.casefold()
    if is_note(match, text):
        return _noted(match, word.removesuffix(":"), rest)
    if word == "call":
        return match.called(rest)
    if match.is_quiz:
        return match.called(text)
    if match.settings.role is Role.RESPONDER:
        if (yes := yes_or_no(text)) is None:
            raise IllegalMove(f"Answer yes or no, not {quoted(text)}.")
        return match.answer(yes)
    if word == "submit" and not rest:
        return match.submit()
    if not match.board.rounds:
        return match.ask(match.parse(text))
    if word == "remove":
        return match.withdraw(match.parse(rest))
    for part in [part for part in text.split(";") if part.strip()] or [""]:
        body, star, times = part.rpartition("*")
        if not (star and re.fullmatch(r"\s*[1-9][0-9]?\s*", times)):
            body, times = part, "1"
        match = match.ask(*[match.parse(body)] * int(times))
    return match
