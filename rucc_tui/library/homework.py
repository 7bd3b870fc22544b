"""A class: a student exports the results of a pack, and a teacher grades them."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from rucc_tui.engine.errors import GameError
from rucc_tui.library.files import FileError, Note, read_record, shown, write_text
from rucc_tui.library.packs import Pack, slug
from rucc_tui.library.progress import Progress
from rucc_tui.play import records
from rucc_tui.play.match import Match
from rucc_tui.play.scoring import result
from rucc_tui.play.settings import Role
from rucc_tui.play.text import clean, listed, quoted

LONGEST_NAME = 60


def player_named(text: str) -> str:
    if not 0 < len(name := clean(text)) <= LONGEST_NAME:
        raise GameError(f"A player's name must have from 1 to {LONGEST_NAME} characters.")
    return name


def export(pack: Pack, progress: Progress, player: str, folder: Path) -> list[Path]:
    """The best finished game of each level: an unaided win if there is one."""
    player, keys = player_named(player), {level.key for level in pack.levels}
    games = [
        game for game in progress.games() if game.level in keys and game.stars is not None and progress.counts(game)
    ]
    games.sort(key=lambda game: (bool(game.stars), not game.assisted, game.stars, game.score))
    if not games:
        raise GameError(f"No level of {quoted(pack.title)} has been finished yet, so there is nothing to export.")
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise FileError(f"Cannot create {shown(folder)}: {error.strerror}.") from None
    paths, mark = [], os.urandom(4).hex()  # two students may share a name
    for key, game in {game.level: game for game in games}.items():
        paths.append(folder / f"{slug(player) or 'player'}-{key.replace('/', '-')}-{mark}.json")
        write_text(paths[-1], records.dumps(replace(progress.open(game.id)[0], player=player)))
    return sorted(paths)


class Graded(NamedTuple):
    """What could not be read or trusted is None."""

    file: str
    player: str | None = None
    level: str | None = None
    questions: int | None = None
    stars: int | None = None
    assisted: bool | None = None
    valid: bool = False
    problem: str | None = None


def records_in(paths: Sequence[Path]) -> Iterator[Path]:
    """Folders are searched all the way down, past the hidden files that archives and some systems add."""
    for path in paths:
        if not path.is_dir():
            yield path
            continue
        for found in sorted(path.rglob("*")):
            is_hidden = any(part.startswith((".", "__MACOSX")) for part in found.relative_to(path).parts)
            if found.is_file() and not is_hidden:
                yield found


def graded(pack: Pack, path: Path, note: Note) -> Graded:
    try:
        match = read_record(path, note)
    except GameError as error:
        return Graded(shown(path), problem=str(error).removeprefix(f"{shown(path)}: "))
    row = Graded(shown(path), match.player or None, match.settings.story.key or None, match.asked, 0, match.assisted)
    try:
        return row._replace(stars=result(_replayed(pack, match)).stars, valid=True)
    except GameError as error:
        return row._replace(problem=str(error))


def _replayed(pack: Pack, handed_in: Match) -> Match:
    """The student's moves against the teacher's level. Raises `GameError` at the first difference."""
    theirs = handed_in.settings
    level = next((level for level in pack.levels if level.key == theirs.story.key), None)
    if level is None:
        what = f"The level {quoted(theirs.story.key)}" if theirs.story.key else "A custom game"
        raise GameError(f"{what} is not part of the pack {pack.id}.")
    ours = level.settings(theirs.seed)
    if changed := [words for name, words in _FIXED.items() if getattr(ours, name) != getattr(theirs, name)]:
        raise GameError(f"It differs from the pack's level in its {listed(changed)}.")
    match = Match(ours)
    for moves in handed_in.rounds:
        if ours.role is Role.RESPONDER:
            match, what = match.answer(moves[0][1]), "question that the level's opponent would have asked"
        else:
            match, what = match.ask(*(asked for asked, _ in moves)), "answer that the level's opponent would have given"
            match = match.submit() if ours.board.rounds else match
        for number, (move, expected) in enumerate(
            zip(moves, match.rounds[-1], strict=True), match.asked - len(moves) + 1
        ):
            if move != expected:
                raise GameError(f"Move {number} does not have the {what}.")
    if handed_in.call is not None:
        if ours.names != theirs.names:
            raise GameError("It differs from the pack's level in its names.")
        match = match.called(handed_in.call)
    if not match.ending:
        raise GameError("The game is not finished.")
    return match


_FIXED = {
    "board": "board",
    "role": "role",
    "opponent": "opponent",
    "seed": "seed",
    "call_it": "rules for calling",
    "puzzle": "puzzle",
    "opening": "given answers",
}
