"""All the packs that a player has: those that ship with the game, then those installed."""

import tomllib
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

from rucc_tui.engine.errors import GameError
from rucc_tui.library import files
from rucc_tui.library.files import FileError, Note
from rucc_tui.library.packs import FieldError, Level, Pack, PackError, Problem, load_pack
from rucc_tui.play.sharing.game_id import looks_like_id
from rucc_tui.play.text.sentences import near_miss, quoted

_WORDS_OF_PLAY = ("rucc", "ulam", "next", "continue", "puzzle", "daily")


def built_in_folder() -> Path:
    """Inside the package once it is installed, and beside it in a checkout."""
    package = Path(__file__).parent.parent
    return package / "puzzles" if (package / "puzzles").is_dir() else package.parent / "puzzles"


def installed_folder() -> Path:
    return files.home() / "packs"


def _pack_files(folder: Path) -> list[Path]:
    try:
        return sorted(path for path in folder.glob("*.toml") if path.is_file())
    except OSError:
        return []


@cache
def _built_in_pack(path: Path) -> Pack:
    """Read once, since these do not change while the program runs."""
    return load_pack(path)


def _built_in_files() -> list[Path]:
    return _pack_files(built_in_folder() / "practice") + _pack_files(built_in_folder() / "campaign")


class Chapter(NamedTuple):
    number: int
    title: str
    about: str
    levels: list[Level]


@dataclass(frozen=True)
class Shelf:
    packs: tuple[Pack, ...]
    problems: tuple[Problem, ...] = ()  # of the packs that did not load

    @classmethod
    def load(cls) -> "Shelf":
        # Apart, so that a pack which ships later cannot push out one that a player added under the same id.
        packs: dict[tuple[Path, str], Pack] = {}
        problems: list[Problem] = []
        built_in = _built_in_files()
        for path in built_in + _pack_files(installed_folder()):
            try:
                pack = _built_in_pack(path) if path in built_in else load_pack(path)
            except PackError as error:
                problems += error.problems
                continue
            if packs.setdefault((path.parent, pack.id), pack) is not pack:
                problems.append(Problem(path, "", "id", f"Another pack is called {pack.id} already."))
        return cls(tuple(packs.values()), tuple(problems))

    def including(self, pack: Pack | None) -> "Shelf":
        """With a pack that is played straight from its file."""
        if pack is None:
            return self
        return Shelf((*(other for other in self.packs if other.id != pack.id), pack), self.problems)

    @cached_property
    def chapters(self) -> list[Chapter]:
        """Those of the campaign, as far as its packs are on this shelf."""
        levels = {level.key: level for level in self.levels}
        tables = tomllib.loads(Path(__file__).with_name("campaign.toml").read_text(encoding="utf-8"))["chapter"]
        return [
            Chapter(number, table["title"], table["about"], [levels[key] for key in table["levels"]])
            for number, table in enumerate(tables, 1)
            if levels.keys() >= set(table["levels"])
        ]

    @property
    def campaign(self) -> list[Level]:
        return [level for chapter in self.chapters for level in chapter.levels]

    def chapter_of(self, key: str) -> Chapter | None:
        return next((chapter for chapter in self.chapters if any(level.key == key for level in chapter.levels)), None)

    @cached_property
    def added(self) -> list[Pack]:
        built_in = _built_in_files()
        return [pack for pack in self.packs if pack.path not in built_in]

    def pack(self, name: str, note: Note) -> Pack:
        """By its id, or from its file."""
        if name.casefold().endswith(".toml"):
            return load_pack(Path(name), note)
        packs = {pack.id: pack for pack in self.packs}
        if name.casefold() not in packs:
            raise GameError(f"There is no pack called {quoted(name)}.{near_miss(name, packs)}")
        return packs[name.casefold()]

    def practice(self, pack: Pack) -> list[Level]:
        """Its levels that are not in the campaign."""
        return [level for level in pack.levels if self.chapter_of(level.key) is None]

    @property
    def levels(self) -> list[Level]:
        return [level for pack in self.packs for level in pack.levels]

    def level(self, key: str) -> Level | None:
        return next((level for level in self.levels if level.key == key), None)

    def next_level(self, done: Collection[str], after: str = "") -> Level | None:
        """The first level not done yet, looking on from `after` and then from the start.

        That is in the campaign, unless `after` is outside it, and then in its pack. Practice follows the campaign.
        """
        levels = self.campaign
        if after and self.chapter_of(after) is None:
            levels = [level for pack in self.packs if after.startswith(f"{pack.id}/") for level in self.practice(pack)]
        elif not after and all(level.key in done for level in levels):
            levels = self.levels
        start = next((i + 1 for i, level in enumerate(levels) if level.key == after), 0)
        return next((level for level in levels[start:] + levels[:start] if level.key not in done), None)

    def find(self, name: str, done: Collection[str] = ()) -> Level:
        """By pack/level, by the level's id alone, or by a pack's id, which gives its next level."""
        name = name.casefold()
        for level in self.levels:
            if name in (level.key, level.key.partition("/")[2]):
                return level
        for pack in self.packs:
            if name == pack.id:
                return next((level for level in pack.levels if level.key not in done), pack.levels[0])
        known = [
            "rucc",
            "ulam",
            *(pack.id for pack in self.packs),
            *(level.key.partition("/")[2] for level in self.levels),
        ]
        advice = near_miss(name.rpartition("/")[2], known) or " Try rucc, ulam, or a level from: rucc-tui pack list"
        raise GameError(f"There is no game, level or file called {quoted(name)}.{advice}")


def require_own_id(pack: Pack) -> None:
    if pack.id in _WORDS_OF_PLAY or looks_like_id(pack.id):
        message = f'"rucc-tui play {pack.id}" means something else already. Give the pack another id.'
        raise PackError([Problem(pack.path, "", "id", message)])


def install(path: Path, note: Note, *, overwrite: bool = False) -> Pack:
    pack = load_pack(path, note)
    for level in pack.levels:
        try:
            level.settings(0)
        except FieldError as error:
            raise PackError([Problem(path, level.place, error.field, str(error))]) from None
    if any(load_pack(built_in).id == pack.id for built_in in _built_in_files()):
        raise FileError(f"A pack called {pack.id} ships with the game. Give yours another id.")
    require_own_id(pack)
    text, target = files.read_text(path), installed_folder() / f"{pack.id}.toml"  # an id is only letters, digits and -
    if target in _pack_files(installed_folder()) and not overwrite and files.read_text(target) != text:
        raise FileError(f"A different pack called {pack.id} is installed. Add --replace to replace it.")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise FileError(f"Cannot create {files.shown(target.parent)}: {error.strerror}.") from None
    files.write_text(target, text, overwrite=True)
    return pack


def uninstall(pack_id: str) -> None:
    """Also removes a pack that no longer loads, by its file's name."""
    installed = {path.stem: path for path in _pack_files(installed_folder())}
    installed |= {pack.id: pack.path for pack in Shelf.load().packs if pack.path in installed.values()}
    if pack_id not in installed:
        raise GameError(f"No pack called {quoted(pack_id)} was added.{near_miss(pack_id, installed)}")
    try:
        installed[pack_id].unlink()
    except OSError as error:
        raise FileError(f"Cannot remove {files.shown(installed[pack_id])}: {error.strerror}.") from None
