"""Small helpers for sentences, and for keeping other people's text harmless."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from functools import lru_cache

MOST_LISTED = 3  # answers or items in one sentence. More than that belongs in a picture.

_ESCAPE_SEQUENCE = re.compile(r"\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)")


def clean(text: str) -> str:
    """One line, without escape sequences or invisible characters.

    >>> clean(" red\\x1b[31m\\n[b]alert ")
    'red [b]alert'
    """
    text = unicodedata.normalize("NFC", _ESCAPE_SEQUENCE.sub("", text))
    visible = (char for char in text if char.isspace() or unicodedata.category(char) not in ("Cc", "Cf", "Cs"))
    return " ".join("".join(visible).split())


def is_attached(char: str) -> bool:
    """Whether it is drawn as part of the character before it: an accent, a vowel sign, a joiner or a skin tone."""
    return unicodedata.category(char) in ("Mn", "Mc", "Me", "Cf") or "\U0001f3fb" <= char <= "\U0001f3ff"


@lru_cache(maxsize=2048)
def graphemes(text: str) -> Sequence[str]:
    """The pieces that must not be parted."""
    if text.isascii():
        return text
    found: list[str] = []
    for char in text:
        if found and (is_attached(char) or found[-1].endswith("\u200d")):
            found[-1] += char
        else:
            found.append(char)
    return tuple(found)


def _cells(grapheme: str) -> int:
    is_emoji = "\ufe0f" in grapheme
    return 2 if is_emoji or unicodedata.east_asian_width(grapheme[0]) in "WF" else 1


def _fitting(pieces: Iterable[str], width: int) -> list[str]:
    kept = []
    for piece in pieces:
        width -= _cells(piece)
        if width < 0:
            break
        kept.append(piece)
    return kept


def shortened(text: str, width: int) -> str:
    """To at most this many cells of a terminal."""
    pieces = graphemes(text)
    if len(_fitting(pieces, width)) == len(pieces):
        return text
    return "".join(_fitting(pieces, width - 1)) + "…"


def tail(text: str, width: int) -> str:
    """As much of its end as fits in this many cells."""
    return "".join(reversed(_fitting(reversed(graphemes(text)), width)))


def quoted(text: str) -> str:
    """Someone's input, fit to repeat in a message."""
    return f'"{shortened(clean(text[:200]), 40)}"'


def counted(count: int, noun: str) -> str:
    """
    >>> counted(1, "lie"), counted(1200, "question")
    ('1 lie', '1,200 questions')
    """
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def times(count: int) -> str:
    return {1: "once", 2: "twice"}.get(count, f"{count:,} times")


def listed(words: Iterable[object], last: str = "and") -> str:
    """
    >>> listed([3, 5, 8])
    '3, 5 and 8'
    """
    *others, final = map(str, words)
    return f"{', '.join(others)} {last} {final}" if others else final


def abridged(words: Sequence[object], most: int, last: str = "and") -> str:
    """
    >>> abridged("ABCDE", 3), abridged("ABC", 3)
    ('A, B and 3 more', 'A, B and C')
    """
    return listed(words if len(words) <= most else [*words[: most - 1], f"{len(words) - most + 1} more"], last)


def capitalised(text: str) -> str:
    """Leaves the other letters alone, unlike `str.capitalize`."""
    return text[:1].upper() + text[1:]


def answers_named(numbers: Sequence[int]) -> str:
    """
    >>> answers_named([3, 5]), answers_named([3, 5, 8, 9])
    ('answers 3 and 5', '4 of the answers')
    """
    if len(numbers) > MOST_LISTED:
        return f"{len(numbers)} of the answers"
    return f"answer{'s' if len(numbers) > 1 else ''} {listed(numbers)}"


def if_so_many_lies(lies: int) -> str:
    """
    >>> if_so_many_lies(0), if_so_many_lies(2)
    ('if no lie', 'if 2 lies')
    """
    return f"if {counted(lies, 'lie')}" if lies else "if no lie"


def if_lies(numbers: Sequence[int]) -> str:
    """
    >>> if_lies([7]), if_lies([3, 5])
    ('if answer 7 was a lie', 'if answers 3 and 5 were lies')
    """
    if not numbers:
        return "if every answer is true"
    return f"if {answers_named(numbers)} {'were lies' if len(numbers) > 1 else 'was a lie'}"


def near_miss(word: str, choices: Iterable[str]) -> str:
    """A sentence to append to an error, or nothing."""
    close = get_close_matches(word[:80].casefold(), list(choices), 1)
    return f' Did you mean "{close[0]}"?' if close else ""


_YES_OR_NO = {
    **dict.fromkeys(("yes", "y", "same", "true", "1", "+1", "+"), True),
    **dict.fromkeys(("no", "n", "different", "false", "0", "-1", "-"), False),
}


def yes_or_no(word: str) -> bool | None:
    """None if it is neither."""
    return _YES_OR_NO.get(re.sub(r"(?<=\d)[.,]0+$", "", word.strip().casefold().replace("−", "-")))
