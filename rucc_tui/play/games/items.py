"""The names of a board's items, and groupings written with them."""

import json
import re
import unicodedata
from collections.abc import Iterable, Sequence
from contextlib import suppress
from string import ascii_uppercase
from typing import Any, Self

from rucc_tui.engine.errors import GameError, IllegalMove
from rucc_tui.engine.game import P, Q
from rucc_tui.engine.rucc.partition import Partition, from_groups, groups
from rucc_tui.play.games.notation import Notation
from rucc_tui.play.games.nouns import PLAIN, Nouns
from rucc_tui.play.text.sentences import MOST_LISTED, abridged, near_miss, quoted


def _words(text: str) -> tuple[str, ...]:
    return tuple(re.findall(r"[^\s,?=&]+", unicodedata.normalize("NFC", text).casefold()))


def _plain(text: str) -> str:
    """Without accents on Latin letters, and with wide signs made narrow."""
    parts = unicodedata.normalize("NFKD", text).replace("\N{IDEOGRAPHIC COMMA}", ",")
    return re.sub(r"(?<=[A-Za-z])[\u0300-\u036f]+", "", parts)


def _json_list(text: str) -> list[Any]:
    with suppress(ValueError, RecursionError):
        if isinstance(data := json.loads(text), list):
            return data
    return []


def letter(item: int) -> str:
    """A to Z, then AA, AB and so on."""
    return (letter(item // 26 - 1) if item >= 26 else "") + ascii_uppercase[item % 26]


class Items:
    """Each item goes by its name, and by its letter unless that is another item's name."""

    def __init__(self, names: Sequence[str]) -> None:
        self.names = tuple(names)
        by_name = {_words(name): item for item, name in enumerate(names)}
        self._lookup = {_words(letter(item)): item for item in range(len(names))} | by_name
        self._longest = max(map(len, self._lookup))

    @classmethod
    def lettered(cls, n: int) -> Self:
        return cls([letter(item) for item in range(n)])

    @staticmethod
    def require_typable(names: Sequence[str]) -> None:
        """Names for play must each be typed in one way only, next to the letters and to each other."""
        items = Items(names)
        for item, name in enumerate(names):
            if not _words(name) or len(name) > 24 or re.search(r"[,|/;*]", name):
                raise GameError(f"The name {quoted(name)} must have 1 to 24 characters and none of , | / ; *")
            if _words(name)[0] in ("call", "remove"):
                raise GameError(f"The name {quoted(name)} would be read as a command.")
            if items._lookup[_words(name)] != item:
                raise GameError(f"Two items are called {quoted(name)}.")
            if items._lookup[_words(letter(item))] != item:
                raise GameError(f"The name {letter(item)} is the letter of another item. Reorder the names.")

    def read(self, text: str) -> list[int]:
        """Items separated by spaces or commas, or a JSON list. Letters may also be run together, as in `ab`."""
        try:
            return self._as_typed(text)
        except IllegalMove:
            if (data := _json_list(text)) and all(isinstance(name, str) for name in data):
                return self.read(",".join(data))
            plain = [_plain(name) for name in self.names]
            if len(set(map(_words, plain))) < len(plain):  # the accents tell two names apart
                plain = list(self.names)
            with suppress(IllegalMove):
                return Items(plain)._as_typed(_plain(text))
            raise

    def _as_typed(self, text: str) -> list[int]:
        found: list[int] = []
        for part in text.split(","):
            words = _words(part)
            while words:
                length = next((i for i in range(self._longest, 0, -1) if words[:i] in self._lookup), 0)
                found += [self._lookup[words[:length]]] if length else self._spelled(words[0])
                words = words[length or 1 :]
        return found

    def _spelled(self, word: str) -> list[int]:
        if word == "and":
            return []
        letters = word.replace("-", "")
        if letters and len(set(letters)) == len(letters) and all((char,) in self._lookup for char in letters):
            return [self._lookup[char,] for char in letters]
        if len(word) == 2 and word[0] == word[1] and (word[0],) in self._lookup:
            raise IllegalMove("A question needs two different items.")
        hint = near_miss(word, [name.casefold() for name in self.names if len(name) > 1])
        raise IllegalMove(f"There is no item {quoted(word)}.{hint or f' Use A to {letter(len(self.names) - 1)}.'}")

    def read_sets(self, text: str) -> list[list[int]]:
        if (data := _json_list(text)) and all(isinstance(part, list) for part in data):
            return [self.read(json.dumps(part)) for part in data]
        signs = "|/;" + "".join(wide for wide in "\uff5c\uff0f\uff1b" if not any(wide in name for name in self.names))
        return [self.read(part) for part in re.split(f"[{signs}]", text)]

    def named(self, data: object) -> list[int]:
        """From a JSON list of exact names."""
        if not isinstance(data, list) or not all(name in self.names for name in data):
            from rucc_tui.play.text.validation import as_written  # imports pydantic

            raise IllegalMove(f"{as_written(data)} is not a list of this board's items.")
        return [self.names.index(name) for name in data]

    def of(self, items: Iterable[int]) -> list[str]:
        return [self.names[item] for item in items]

    def joined(self, items: Iterable[int]) -> str:
        return (" " if all(len(name) == 1 for name in self.names) else ", ").join(self.of(items))


class GroupingNotation(Notation[P, Q, Partition]):
    noun = "grouping"
    call_example = "A B | C D"

    def __init__(self, items: Items, k: int | None, nouns: Nouns = PLAIN) -> None:
        self.items, self.k, self.nouns = items, k, nouns

    def parse_candidate(self, text: str) -> Partition:
        members = [group for group in self.items.read_sets(text) if group]
        placed = [item for group in members for item in group]
        if twice := sorted({item for item in placed if placed.count(item) > 1}):
            raise IllegalMove(f"Put {abridged(self.items.of(twice), MOST_LISTED)} in one group only.")
        if missing := [item for item in range(len(self.items.names)) if item not in placed]:
            raise IllegalMove(f"Place {abridged(self.items.of(missing), MOST_LISTED)} too, as in A B | C D.")
        if self.k is not None and len(members) != self.k:
            groups_there = self.nouns.group.counted(self.k)
            raise IllegalMove(f"There are {groups_there}, none of them empty, and you have filled {len(members)}.")
        return from_groups(members)

    def candidate(self, candidate: Partition) -> str:
        return " | ".join(map(self.items.joined, groups(candidate)))

    def candidate_to_json(self, candidate: Partition) -> list[list[str]]:
        return [self.items.of(group) for group in groups(candidate)]
