"""Whole strategies for the boards of the atlas that are too hard to solve during play.

A strategy is a list of forks. A fork stands for a position: it has the question to ask there, and a link to the next
fork for each answer. Positions that differ only in the names of their items share a fork, so a link also says how to
rename them.
"""

import gzip  # and not lzma, which some builds of Python lack
from functools import lru_cache
from pathlib import Path
from string import ascii_lowercase
from typing import NamedTuple

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc.partition import Pair, pair
from rucc_tui.engine.rucc.position import RuccPosition

FOLDER = Path(__file__).with_name("trees")
_FORMAT = "# RUCC strategy, format 1. Rebuild it with: rucc-tui atlas book"
_HARDEST = {False: "different", True: "same", None: "-"}


class Link(NamedTuple):
    fork: int  # its place in the list
    items: tuple[int, ...]  # for each item of that fork, the number that it has in the fork that the link leaves


class Fork(NamedTuple):
    """`enough` questions, counting this one, are sure to end the game.

    On the one line of play that lasts longest, `enough` is exact and `hardest` is the answer that keeps to that line.
    Elsewhere `hardest` is None.
    """

    question: Pair
    enough: int
    links: tuple[Link | None, Link | None]  # after "different" and "same"; None where the strategy ends
    hardest: bool | None = None


class Bookmark(NamedTuple):
    """The fork that a game has reached, with its question renamed to that game's items."""

    question: Pair
    enough: int
    hardest: bool | None


def bookmark(position: RuccPosition) -> Bookmark | None:
    """None unless the board has a stored strategy, every question so far has been its own, and it has not ended."""
    if position.k is None or not (lines := _lines(position.n, position.k, position.lies)):
        return None
    fork, items = parsed(lines[0]), list(range(position.n))
    for asked, same in position.answers:
        link = fork.links[same]
        if link is None or asked != pair(items[fork.question[0]], items[fork.question[1]]):
            return None
        fork, items = parsed(lines[link.fork]), [items[item] for item in link.items]
    return Bookmark(pair(items[fork.question[0]], items[fork.question[1]]), fork.enough, fork.hardest)


def file_name(n: int, k: int, lies: int) -> str:
    return f"{n}-{k}-{lies}.tsv.gz"


@lru_cache(maxsize=4)
def _lines(n: int, k: int, lies: int) -> list[str]:
    path = FOLDER / file_name(n, k, lies)
    if not path.exists():
        return []
    heading, *lines = gzip.decompress(path.read_bytes()).decode().splitlines()
    if heading != _FORMAT:
        raise GameError(f"{path.name} is not a RUCC strategy in format 1.")
    return lines


def parsed(line: str) -> Fork:
    question, enough, different, same, hardest = line.split("\t")
    u, v = map(ascii_lowercase.index, question)
    known = None if hardest == _HARDEST[None] else hardest == _HARDEST[True]
    return Fork((u, v), int(enough), (_link(different), _link(same)), known)


def _link(text: str) -> Link | None:
    fork, _, items = text.partition(" ")
    return Link(int(fork), tuple(map(ascii_lowercase.index, items))) if items else None


def packed(forks: list[Fork]) -> bytes:
    """The contents of a strategy's file. The first fork must be the start of the game."""
    lines = [_FORMAT]
    for question, enough, links, hardest in forks:
        targets = [f"{link.fork} {_letters(link.items)}" if link else "-" for link in links]
        lines.append("\t".join([_letters(question), str(enough), *targets, _HARDEST[hardest]]))
    return gzip.compress("\n".join(lines).encode(), mtime=0)


def _letters(items: tuple[int, ...]) -> str:
    return "".join([ascii_lowercase[item] for item in items])
