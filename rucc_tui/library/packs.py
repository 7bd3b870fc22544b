"""Puzzle packs: one TOML file each, and only ever data. docs/teaching/packs.md describes the format."""

import re
import tomllib
import unicodedata
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any, Literal
from zlib import crc32

from pydantic import Field, ValidationError

from rucc_tui.engine.errors import GameError
from rucc_tui.library.files import FileError, Note, read_text, shown
from rucc_tui.play.games.groupings import secret_k
from rucc_tui.play.setup.boards import AnyBoard, make_board, options_of
from rucc_tui.play.setup.settings import Goal, Puzzle, Role, Settings, Story, default_opponent
from rucc_tui.play.text.sentences import clean, quoted
from rucc_tui.play.text.validation import BoardOptions, Id, LevelWords, LongText, Model, ShortText, Word, complaints

VERSION = 1
MOST_BYTES, MOST_LEVELS = 256_000, 200

# A string may be left open, so that a match never fails late, which keeps the search linear.
_STRING_OR_COMMENT = re.compile(
    r'"{3}(?:[^\\"]|\\[\s\S]|"(?!""))*+"{0,5}|"(?:[^\\"\n]|\\.)*+"?|' r"'{3}(?:[^']|'(?!''))*+'{0,5}|'[^'\n]*+'?|#.*"
)
_LONG_DOTTED_KEY = re.compile(r"(?:\.[ \t]*+[\w-]++[ \t]*+){8}")
_LONG_NUMBER = re.compile(r"\b0[xob][0-9A-Fa-f_]{100}")
_ABOUT_QUOTES = ' Text goes in straight quotes, as in game = "rucc".'


class _Header(Model):
    version: int
    id: Id | None = None
    title: ShortText = ""
    about: LongText = ""


class _LevelFields(BoardOptions, LevelWords):
    id: Id | None = None
    role: Annotated[Role, Field(strict=False), Word] = Role.QUESTIONER
    opponent: Annotated[ShortText, Word] | None = None
    names: list[ShortText] = Field(default=[], max_length=26)
    call_it: bool = False
    goal: Annotated[Goal, Field(strict=False), Word] | None = None
    answers: list[LongText] = Field(default=[], max_length=200)
    seed: Annotated[int, Field(ge=0, lt=1 << 64)] | None = None
    question: LongText | None = None
    introduces: Annotated[Literal["lower", "upper"], Word] | None = None


@dataclass(frozen=True)
class Problem:
    path: Path
    level: str
    field: str
    message: str

    def __str__(self) -> str:
        return ": ".join(filter(None, (shown(self.path), self.level, self.field, self.message)))


class PackError(FileError):
    def __init__(self, problems: list[Problem]) -> None:
        super().__init__("\n".join(map(str, problems)))
        self.problems = problems


class FieldError(GameError):
    def __init__(self, field: str, error: object) -> None:
        super().__init__(str(error))
        self.field = field


@dataclass(frozen=True)
class Level:
    story: Story
    place: str  # for messages, as in: level 3 ("Three Houses")
    _entry: _LevelFields

    @property
    def key(self) -> str:
        return self.story.key

    @property
    def role(self) -> Role:
        return self._entry.role

    @property
    def goal(self) -> Goal | None:
        return self._entry.goal

    @property
    def introduces(self) -> str | None:
        """The bound that joins the ruler from this level on."""
        return self._entry.introduces

    @property
    def opponent(self) -> str:
        return self._entry.opponent or ("ruthless" if self.goal else default_opponent(self.role))

    def board(self, seed: int = 0) -> AnyBoard:
        seed = seed if self._entry.seed is None else self._entry.seed
        options = self._entry.model_dump(include=set(BoardOptions.model_fields))
        if options["hidden_k"] and options["k"] is None:
            options["k"] = secret_k(options["n"], seed)
        return make_board(**options)

    def was_played_in(self, record: dict[str, Any]) -> bool:
        """Whether a record has this level's board and given answers. Its author may have changed them since."""
        board, puzzle = self.board(), record.get("puzzle") or {}
        drawn = {"k": None} if board.hidden_k and self._entry.k is None else {}
        if record["board"] | drawn != options_of(board) | drawn or puzzle.get("goal") != self.goal:
            return False
        return (puzzle.get("answers") or record.get("opening") or []) == self._given

    @cached_property
    def _given(self) -> list[dict[str, Any]] | None:
        """As a record holds them."""
        if not self._entry.answers:
            return []
        with suppress(GameError):
            settings = self.settings(0)
            answers = settings.puzzle.answers if settings.puzzle else settings.opening
            return [{"question": settings.notation.to_json(asked), "answer": yes} for asked, yes in answers]
        return None

    def settings(self, seed: int) -> Settings:
        """Raises `FieldError`. Slower than loading the level, because it may have to search for a plan."""
        entry, field = self._entry, "board"
        seed = seed if entry.seed is None else entry.seed
        try:
            board = self.board(seed)
            board.require_playable()
            field = "role"
            settings = Settings(
                board, self.role, default_opponent(self.role), seed, (), entry.call_it, None, self.story
            )
            field = "opponent"
            settings = replace(settings, opponent=self.opponent)
            field = "names"
            settings = replace(settings, names=tuple(entry.names))
            if entry.goal is None:
                field = "goal"
                if entry.question:
                    raise GameError("Only a last-longest puzzle has a question.")
                if entry.answers and entry.hidden_k and entry.k is None:
                    field = "k"
                    raise GameError("A level that starts from answers must fix its hidden k.")
            field = "answers"
            notation, position, answers = settings.notation, board.start(), []
            for text in entry.answers:
                question, yes = notation.parse_answered(text, position)
                answers.append((board.checked(question), yes))
                position = position.after(*answers[-1])
            if entry.goal is None:
                return replace(settings, opening=tuple(answers))
            field = "question"
            asked = None if entry.question is None else board.checked(notation.parse(entry.question, position))
            field = "goal"
            return replace(settings, puzzle=Puzzle(entry.goal, tuple(answers), asked))
        except GameError as error:
            raise FieldError(field, error) from None


@dataclass(frozen=True)
class Pack:
    id: str
    title: str
    about: str
    levels: tuple[Level, ...]
    path: Path
    has_own_id: bool = False  # or else it has taken its file's name


def slug(text: str) -> str:
    """
    >>> slug("../Café au lait!")
    'cafe-au-lait'
    """
    plain = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode().lower().replace("'", "")
    return "-".join(re.findall(r"[a-z0-9]+", plain))[:40]


def id_from(name: str) -> str:
    """Names that differ only in letters that a slug cannot hold still get different ids."""
    name = unicodedata.normalize("NFKD", name)
    if not any(char.isalnum() and not char.isascii() for char in name):
        return slug(name) or "pack"
    return f"{slug(name)[:30].strip('-') or 'pack'}-{crc32(name.encode(errors='replace')):08x}"


def load_pack(path: Path, note: Note = lambda _: None) -> Pack:
    """Raises `PackError` with every problem that shows without playing."""
    pack, problems = read_pack(path, note)
    if problems:
        raise PackError(problems)
    return pack


def read_pack(path: Path, note: Note = lambda _: None) -> tuple[Pack, list[Problem]]:
    """The levels that are sound, and the problems with the rest."""
    try:
        text = read_text(path, note, MOST_BYTES)
    except FileError as error:
        return Pack("", "", "", (), path), [Problem(path, "", "", str(error).removeprefix(f"{shown(path)}: "))]
    return parse_pack(text, path)


def parse_pack(text: str, path: Path) -> tuple[Pack, list[Problem]]:
    pack = Pack(id_from(path.stem), clean(path.stem), "", (), path)
    try:
        data = _tables(text)
    except FieldError as error:
        return pack, [Problem(path, "", error.field, str(error))]
    problems: list[Problem] = []
    tables = data.pop("level", None)
    try:
        header = _Header.model_validate(data)
        pack = replace(pack, id=header.id or pack.id, title=header.title or pack.title, about=header.about)
        pack = replace(pack, has_own_id=header.id is not None)
    except ValidationError as error:
        problems += [Problem(path, "", *complaint) for complaint in complaints(error, [*_Header.model_fields, "level"])]
    if not isinstance(tables, list) or not tables or not all(isinstance(table, dict) for table in tables):
        return pack, [*problems, Problem(path, "", "level", "A pack needs levels, each under its own [[level]] line.")]
    levels: dict[str, Level] = {}
    for number, table in enumerate(tables, 1):
        place = f"level {number}" + (f" ({quoted(table['title'])})" if isinstance(table.get("title"), str) else "")
        try:
            level = _level(table, pack.id, number, place)
            if levels.setdefault(level.key, level) is not level:
                raise FieldError("id", f"Another level is called {level.key} already. Give this one its own id.")
        except ValidationError as error:
            problems += [Problem(path, place, *complaint) for complaint in complaints(error, _LevelFields.model_fields)]
        except GameError as error:
            problems.append(Problem(path, place, getattr(error, "field", "board"), str(error)))
    return replace(pack, levels=tuple(levels.values())), problems


def _cause(error: str, bare: str) -> str:
    """`bare` is the text without its strings and comments."""
    at, lines = re.search(r"line ([0-9]+)", error), bare.split("\n")
    line = lines[min(int(at[1]), len(lines)) - 1] if at else lines[-1]
    if odd := next((char for char in line if not char.isascii() and not char.isalnum()), None):
        if unicodedata.category(odd) in ("Pi", "Pf", "Ps"):
            return _ABOUT_QUOTES
        name = unicodedata.name(odd, "invisible character").lower()
        return f" That line holds a {name} (U+{ord(odd):04X}). Type it again with plain spaces and signs."
    if re.search(r"=\s*(true|false|yes|no|on|off)\s*$", line, re.IGNORECASE):
        return " Write true or false, in small letters."
    if re.search(r"=\s*[0-9]", line):
        return " Write a number in plain digits, and other text in quotes."
    return _ABOUT_QUOTES if "Invalid value" in error else ""


def _tables(text: str) -> dict[str, Any]:
    bare = _STRING_OR_COMMENT.sub(lambda found: ("" if found[0][0] == "#" else "s") + "\n" * found[0].count("\n"), text)
    if _LONG_DOTTED_KEY.search(bare):  # it would take tomllib quadratic time and memory
        raise FieldError("", "A key has many dots in it, and no key of a pack has any.")
    if _LONG_NUMBER.search(bare):  # tomllib would read it, and then Python would refuse to print it
        raise FieldError("", "A number has 100 digits or more, which is too many for any key of a pack.")
    try:
        data = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise FieldError("", f"This is not valid TOML: {clean(str(error))[:200]}.{_cause(str(error), bare)}") from None
    if type(version := data.get("version")) is int and version != VERSION:
        raise FieldError("version", f"This rucc-tui reads packs of version {VERSION} only.")
    if isinstance(levels := data.get("level"), list) and len(levels) > MOST_LEVELS:
        raise FieldError("level", f"A pack is limited to {MOST_LEVELS} levels, not {len(levels):,}.")
    return data


def _level(table: dict[str, Any], pack_id: str, number: int, place: str) -> Level:
    if isinstance(table.get("names"), list):
        table = {"n": len(table["names"]), **table}
    entry = _LevelFields.model_validate(table)
    key = f"{pack_id}/{entry.id or slug(entry.title) or number}"
    words = entry.model_dump(include=set(LevelWords.model_fields))
    story = Story(key, **words | {"title": entry.title or f"Level {number}"})
    level = Level(story, place, entry)
    level.board()
    return level
