"""A match as a versioned JSON record. docs/scripting/formats.md describes it."""

import json
import re
from dataclasses import asdict, replace
from typing import Annotated, Any, Literal

from pydantic import Field, ValidationError

from rucc_tui.engine.errors import GameError
from rucc_tui.play.games.game import SomeNotation
from rucc_tui.play.setup.boards import make_board, options_of
from rucc_tui.play.setup.settings import Goal, Puzzle, Role, Settings, Story
from rucc_tui.play.text.sentences import clean, quoted
from rucc_tui.play.text.validation import BoardOptions, LevelWords, LongText, Model, ShortText, complaints
from rucc_tui.play.turns.match import MOST_QUESTIONS, Match
from rucc_tui.play.turns.notes import Notes

FORMAT, VERSION = "rucc-tui-record", 1
_ALWAYS_WRITTEN = ("key", "title", "story", "hint", "closing", "lesson", "tip")


class RecordError(GameError):
    """A record that cannot be loaded."""


class _StoredStory(LevelWords):
    key: LongText = ""
    title: ShortText = Story.title


class _StoredPuzzle(Model):
    goal: Annotated[Goal, Field(strict=False)]
    answers: list[Any] = Field(max_length=MOST_QUESTIONS)
    question: Any = None


class _StoredNotes(Model):
    groups: list[list[ShortText]] = Field(default=[], max_length=100)
    supposed: list[int] = Field(default=[], max_length=MOST_QUESTIONS)
    trusted: list[int] = Field(default=[], max_length=MOST_QUESTIONS)


class _Record(Model):
    format: str
    version: Literal[1]
    board: BoardOptions
    role: Annotated[Role, Field(strict=False)]
    opponent: ShortText
    seed: int
    names: list[ShortText] = Field(default=[], max_length=100)
    call_it: bool = False
    player: ShortText = ""
    puzzle: _StoredPuzzle | None = None
    opening: list[Any] = Field(default=[], max_length=MOST_QUESTIONS)
    story: _StoredStory = _StoredStory()
    assisted: bool = False
    finished: bool
    moves: list[Any] = Field(max_length=MOST_QUESTIONS)
    draft: list[Any] = Field(default=[], max_length=MOST_QUESTIONS)
    call: Annotated[str, Field(max_length=2_000)] | None = None
    notes: _StoredNotes = _StoredNotes()


def dumps(match: Match) -> str:
    settings, notation = match.settings, match.notation
    record: dict[str, Any] = {
        "format": FORMAT,
        "version": VERSION,
        "board": options_of(settings.board),
        "role": settings.role,
        "opponent": settings.opponent,
        "seed": settings.seed,
        "names": settings.names,
        "call_it": settings.call_it,
        "story": {key: text for key, text in asdict(settings.story).items() if text or key in _ALWAYS_WRITTEN},
        "assisted": match.assisted,
        "finished": match.ending is not None,
        "draft": [notation.to_json(question) for question in match.draft],
        "call": match.call,
    }
    if match.player:
        record["player"] = match.player
    if settings.opening:
        record["opening"] = [{"question": notation.to_json(asked), "answer": yes} for asked, yes in settings.opening]
    if match.notes != Notes():
        groups = [[match.game.item_names()[item] for item in group] for group in match.notes.groups]
        record["notes"] = {"groups": groups, "supposed": match.notes.supposed}
        if match.notes.trusted:  # left out otherwise, so that earlier versions can still open the record
            record["notes"]["trusted"] = match.notes.trusted
    if puzzle := settings.puzzle:
        record["puzzle"] = {
            "goal": puzzle.goal,
            "answers": [{"question": notation.to_json(question), "answer": yes} for question, yes in puzzle.answers],
            "question": puzzle.question and notation.to_json(puzzle.question),
        }
    moves = (
        json.dumps({"round": number, "question": notation.to_json(question), "answer": yes})
        for number, answers in enumerate(match.rounds, 1)
        for question, yes in answers
    )
    # One move a line, and last, so that a record is easy to read and a cut is easy to place.
    head = "".join(f"  {json.dumps(key)}: {json.dumps(value)},\n" for key, value in record.items())
    return "{\n" + head + '  "moves": [' + ",".join(f"\n    {move}" for move in moves) + "\n  ]\n}\n"


def loads(text: str) -> Match:
    """Replays every move, and raises `RecordError` at the first that is not legal."""
    record = _validated(_json(text))
    try:
        match = Match(_settings(record), assisted=record.assisted, player=record.player)
        _ = match.puzzle
    except GameError as error:
        raise RecordError(f"The record's game cannot be played. {error}") from None
    match = _with_notes(_replayed(match, record.moves), record.notes)
    try:
        if record.draft and not match.board.rounds:
            raise GameError("This game has no rounds.")
        if record.draft:
            match = match.ask(*map(match.notation.from_json, record.draft))
        if record.call is not None:
            match = match.called(record.call)
    except GameError as error:
        raise RecordError(f"Move {match.asked + 1} is illegal. {error}") from None
    if record.finished and not match.ending:
        raise RecordError(f"The record is cut short: the game is not over, and move {match.asked + 1} is missing.")
    return match


def _with_notes(match: Match, stored: _StoredNotes) -> Match:
    names = match.game.item_names()
    try:
        if strays := [name for group in stored.groups for name in group if name not in names]:
            raise GameError(f"There is no item {quoted(strays[0])}.")
        groups = [[names.index(name) for name in group] for group in stored.groups]
        marks = Notes(supposed=tuple(sorted(set(stored.supposed))), trusted=tuple(sorted(set(stored.trusted))))
        return match.noted(marks.with_groups(groups))
    except GameError as error:
        raise RecordError(f"In the record, notes: {error}") from None


def _json(text: str) -> object:
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        if FORMAT not in text[: error.pos]:
            raise RecordError(f"This is not a game record: the JSON is broken at line {error.lineno}.") from None
        complete = len(re.findall(r'"answer"\s*:\s*(?:true|false)', text[: error.pos].partition('"moves"')[2]))
        raise RecordError(f"The record is cut short or damaged at move {complete + 1} (line {error.lineno}).") from None
    except (RecursionError, ValueError):
        raise RecordError("This is not a game record: it is nested too deeply or holds a huge number.") from None


def _validated(data: object) -> _Record:
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise RecordError(f'This is not a game record: it lacks "format": "{FORMAT}".')
    if type(version := data.get("version")) is int and version > VERSION:
        raise RecordError(f"This record has format version {version}. Upgrade rucc-tui to open it.")
    try:
        return _Record.model_validate(data)
    except ValidationError as error:
        field, message = next(complaints(error, [*_Record.model_fields, *BoardOptions.model_fields]))
        raise RecordError(f"In the record, {field}: {message}") from None


def _settings(record: _Record) -> Settings:
    board = make_board(**record.board.model_dump())
    story = Story(**record.story.model_dump())
    settings = Settings(
        board, record.role, record.opponent, record.seed, tuple(record.names), record.call_it, None, story
    )
    opening = (_move(settings.notation, move) for move in record.opening)
    settings = replace(settings, opening=tuple((board.checked(asked), yes) for asked, yes in opening))
    if not (puzzle := record.puzzle):
        return settings
    answers = (_move(settings.notation, move) for move in puzzle.answers)
    question = None if puzzle.question is None else board.checked(settings.notation.from_json(puzzle.question))
    return replace(settings, puzzle=Puzzle(puzzle.goal, tuple((board.checked(q), yes) for q, yes in answers), question))


def _move(notation: SomeNotation, data: object) -> tuple[Any, bool]:
    if not isinstance(data, dict) or "question" not in data or not isinstance(data.get("answer"), bool):
        raise GameError('A move needs a "question", and an "answer" that is true or false.')
    return notation.from_json(data["question"]), data["answer"]


def _replayed(match: Match, moves: list[Any]) -> Match:
    batch = []
    for number, data in enumerate(moves, 1):
        try:
            question, yes = _move(match.notation, data)
            batch.append((match.board.checked(question), yes))
            following = moves[number] if number < len(moves) else None
            if not (match.board.rounds and isinstance(following, dict) and following.get("round") == data.get("round")):
                match, batch = match.with_round(batch), []
        except GameError as error:
            start = match.asked + 1
            where = (
                f"Move {number}"
                if len(batch) < 2 or start + len(batch) <= number
                else f"One of moves {start} to {number}"
            )
            raise RecordError(f"{where} is illegal. {clean(str(error))}") from None
    return match
