"""A class: a student exports the results of a pack, and a teacher grades them."""

import os
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.ruthless import aims_at_the_clique_bound
from rucc_tui.engine.rucc.solver.live import is_solved_live
from rucc_tui.library.files import FileError, shown, write_text
from rucc_tui.library.hand_ins import HandIn
from rucc_tui.library.packs import Level, Pack, slug
from rucc_tui.library.progress import Progress
from rucc_tui.library.shelf import built_in_folder
from rucc_tui.play.scoring.score import result
from rucc_tui.play.setup.settings import Role, Settings
from rucc_tui.play.sharing import records
from rucc_tui.play.text.sentences import clean, listed, quoted
from rucc_tui.play.turns.match import Match

LONGEST_NAME = 60


def player_named(text: str) -> str:
    if not 0 < len(name := clean(text)) <= LONGEST_NAME:
        raise GameError(f"A player's name must have from 1 to {LONGEST_NAME} characters.")
    return name


def _merit(stars: int | None, assisted: bool | None, score: int | None) -> tuple[int, ...]:
    """Sorts games from the worst: losses, wins with help, unaided wins. Then stars decide, and then the score."""
    return bool(stars), not assisted, stars or 0, score or 0


def export(pack: Pack, progress: Progress, player: str, folder: Path) -> list[Path]:
    """The best finished game of each level: an unaided win if there is one."""
    progress.score_levels()
    player, keys = player_named(player), {level.key for level in pack.levels}
    games = [
        game for game in progress.games() if game.level in keys and game.stars is not None and progress.counts(game)
    ]
    games.sort(key=lambda game: _merit(game.stars, game.assisted, game.score))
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
    repeated: bool = False  # another row has the same player and level
    best: bool = False  # the valid row that counts for this player and level


def graded(pack: Pack, hand_ins: Sequence[HandIn], advance: Callable[[int], object] = lambda _: None) -> list[Graded]:
    """A row for each. `advance` is told how many are done."""
    rows: list[Graded] = []
    scores: list[int] = []
    for hand_in in hand_ins:
        row, score = _graded(pack, hand_in)
        rows.append(row)
        scores.append(score)
        advance(len(rows))
    attempts: dict[object, list[int]] = {}
    for i, row in enumerate(rows):
        whose = (row.player.casefold(), row.level) if row.player and row.level else i  # without a name, it stands alone
        attempts.setdefault(whose, []).append(i)
    for same in attempts.values():
        valid = [i for i in same if rows[i].valid]
        best = max(valid, key=lambda i: _merit(rows[i].stars, rows[i].assisted, scores[i]), default=None)
        for i in same:
            rows[i] = rows[i]._replace(repeated=len(same) > 1, best=i == best)
    return rows


def _graded(pack: Pack, hand_in: HandIn) -> tuple[Graded, int]:
    """The row, and the game's score."""
    if (match := hand_in.match) is None:
        return Graded(hand_in.file, problem=hand_in.problem), 0
    row = Graded(hand_in.file, match.player or None, match.settings.story.key or None, match.asked, 0, match.assisted)
    try:
        level, settings = _level_played(pack, match.settings)
        row = row._replace(level=level.key)
        scored = result(_replayed(settings, match))
    except GameError as error:
        return row._replace(problem=str(error)), 0
    return row._replace(stars=scored.stars, valid=True), scored.score


def _level_played(pack: Pack, theirs: Settings) -> tuple[Level, Settings]:
    """The teacher's level that a student played, set up with the student's seed."""
    key = theirs.story.key
    if not key:
        raise GameError(f"A custom game is not part of the pack {pack.id}.")
    # A pack without an id takes its file's name, which a download may have changed to "hw (1).toml".
    wanted = key if pack.has_own_id else f"{pack.id}/{key.partition('/')[2]}"
    doubt = _ANOTHER_VERSION if pack.path.is_relative_to(built_in_folder()) else ""
    level = next((level for level in pack.levels if level.key == wanted), None)
    if level is None:
        raise GameError(f"The level {quoted(key)} is not part of the pack {pack.id}.{doubt}")
    ours = level.settings(theirs.seed)
    if changed := [words for name, words in _FIXED.items() if getattr(ours, name) != getattr(theirs, name)]:
        if key != wanted:
            doubt = " It may belong to another pack."
        raise GameError(f"It differs from the pack's level in its {listed(changed)}.{doubt}")
    return level, ours


def _replayed(ours: Settings, handed_in: Match) -> Match:
    """The student's moves against the teacher's level. Raises `GameError` at the first difference."""
    match = Match(ours)
    for moves in handed_in.rounds:
        first = match.asked + 1
        if ours.role is Role.RESPONDER:
            if match.ending or match.question != moves[0][0]:
                raise _other_move(ours, first)
            match = match.answer(moves[0][1])
        else:
            match = match.ask(*(asked for asked, _ in moves))
            match = match.submit() if ours.board.rounds else match
        for number, (move, expected) in enumerate(zip(moves, match.rounds[-1], strict=True), first):
            if move != expected:
                raise _other_move(ours, number)
    if handed_in.call is not None:
        if ours.names != handed_in.settings.names:
            raise GameError("It differs from the pack's level in its names.")
        match = match.called(handed_in.call)
    if not match.ending:
        raise GameError("The game is not finished.")
    return match


def _other_move(settings: Settings, number: int) -> GameError:
    what, done = ("question", "asked") if settings.role is Role.RESPONDER else ("answer", "given")
    if _opponent_has_changed(settings):
        return GameError(f"In this version the opponent has another {what} at move {number}.{_ANOTHER_VERSION}")
    return GameError(f"Move {number} does not have the {what} that the level's opponent would have {done}.")


def _opponent_has_changed(settings: Settings) -> bool:
    """Whether it played differently in an earlier release. tests/handins/ holds games from there against each one."""
    board = settings.board
    if not isinstance(board, RuccBoard):
        return False
    is_perfect = is_solved_live(board.n, board.k, board.lies, board.hidden_k)
    if settings.opponent == "coach":
        return board.hidden_k or not is_perfect  # perfect play needs k, which the coach is not told when it is hidden
    return settings.opponent == "ruthless" and not is_perfect and aims_at_the_clique_bound(board.n, board.k, board.lies)


_ANOTHER_VERSION = " The record may come from another version of rucc-tui."
_FIXED = {
    "board": "board",
    "role": "role",
    "opponent": "opponent",
    "seed": "seed",
    "call_it": "rules for calling",
    "puzzle": "puzzle",
    "opening": "given answers",
}
