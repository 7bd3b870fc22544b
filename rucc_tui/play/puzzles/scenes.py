"""The scenes that give a daily or endless puzzle its title, names and nouns."""

import tomllib
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from rucc_tui.play.setup.settings import Settings, Story


@dataclass(frozen=True)
class Scene:
    """One table of scenes.toml."""

    title: str
    story: str
    item: str
    group: str
    names: list[str]
    opponent: str
    number: str
    number_story: str

    def around(self, puzzle: Settings, key: str, grade: str) -> Settings:
        """The same puzzle, set in this scene."""
        story = Story(key, f"{self.title} ({grade})", opponent_name=self.opponent)
        if items := puzzle.game.item_names():
            story = replace(story, story=self.story, item_noun=self.item, group_noun=self.group)
        else:
            story = replace(story, story=self.number_story, item_noun=self.number)
        return replace(puzzle, names=tuple(self.names[: len(items)]), story=story)


@cache
def scenes() -> tuple[Scene, ...]:
    tables = tomllib.loads(Path(__file__).with_name("scenes.toml").read_text(encoding="utf-8"))["scene"]
    return tuple(Scene(**table) for table in tables)


def scene_number(number: int) -> Scene:
    """Counting goes round and round, so numbers that are close together never share a scene."""
    return scenes()[number % len(scenes())]
