"""A game of the arena as a record that `review` opens."""

from contextlib import suppress
from pathlib import Path

from rucc_tui.arena.findings import Bout
from rucc_tui.engine.errors import GameError, IllegalMove
from rucc_tui.library.files import FileError, read_record, shown, write_text
from rucc_tui.play.setup.boards import AnyBoard, game_of
from rucc_tui.play.setup.settings import Role, Settings, Story, default_opponent
from rucc_tui.play.sharing.records import dumps
from rucc_tui.play.turns.match import MOST_QUESTIONS, Match

_STORY = Story(title="From the arena")


def require_recordable(board: AnyBoard, path: Path) -> None:
    """An earlier record from the arena may be replaced, and no other file."""
    try:
        board.require_playable()
    except GameError as error:
        raise GameError(f"A record needs a board that can be played. {error}") from None
    if not path.parent.is_dir():
        raise FileError(f"Cannot write {shown(path)}: there is no such folder.")
    with suppress(GameError):
        if read_record(path).settings.story.title == _STORY.title:
            return
    if path.exists():
        raise FileError(f"{shown(path)} exists already, and is no record from the arena. Choose another name.")


def save(board: AnyBoard, bout: Bout, path: Path) -> None:
    write_text(path, dumps(_match(board, bout)), overwrite=True)


def _match(board: AnyBoard, bout: Bout) -> Match:
    """A game of call-it, which goes on for as long as the function asks, and judges what it returns."""
    names = tuple(map(str, range(len(game_of(board).item_names()))))
    match = _played(Settings(board, names=names, call_it=True, story=_STORY), bout)
    if bout.returned is not None and match.asked == len(bout.answers):
        with suppress(IllegalMove):  # the wrong number of groups cannot be called
            return match.called(match.notation.candidate(bout.returned))
    if match.hides_k:  # a questioner's unfinished game would not be reviewed, to keep k secret
        return _played(Settings(board, Role.RESPONDER, default_opponent(Role.RESPONDER), 0, names, story=_STORY), bout)
    return match


def _played(settings: Settings, bout: Bout) -> Match:
    match = Match(settings)
    for move in bout.answers[:MOST_QUESTIONS]:
        if not match.ending:
            match = match.with_round([move])
    return match
