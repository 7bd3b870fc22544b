"""What answers and headings mean."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from itertools import combinations

from rucc_tui.play.text.sentences import yes_or_no

FORMS = "same/different, match/non-match, yes/no, true/false, 1/0, 1/-1 or +/-"

_ALIKE = r"same|match(es|ed|ing)?|duplicates?|dup|similar|equal|identical|alike|together|must ?link"
_UNLIKE = (
    rf"differ(s|ent)?|diff|distinct|unlike|dissimilar|apart|separate|cannot ?link"
    rf"|(no[nt]?|un|mis) ?(a |the )?({_ALIKE})"
)
_SIGNS = {"t": True, "f": False, "positive": True, "negative": False, "pos": True, "neg": False}
_RELATIONS = {"=": True, "==": True, "≠": False, "!=": False, "<>": False}
_ANSWER_HEADING = re.compile(
    r"answers?( .+)?|response|reply|result|sign|label|verdict|relation|value|judge?ment|decision|vote"
    rf"|((is|are) )?({_ALIKE}|{_UNLIKE})( \w+)?"
)
_ITEM_HEADING = re.compile(
    r"[abuvij]|(item|name|node|person)( [12ab])?|(first|second)( item)?|left|right|from|to|source|target"
)
_SIDES = {
    frozenset(two.split("/"))
    for line in ("0/1 1/2 a/b i/j u/v l/r", "left/right ltable/rtable first/second from/to source/target")
    for two in line.split()
}


@lru_cache(maxsize=4096)
def heading(cell: str) -> str:
    """
    >>> heading("isDifferent?"), heading("Item_1"), heading("img2")
    ('is different', 'item 1', 'img 2')
    """
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[^\W\d])(?=\d)", " ", cell[:200])
    return re.sub(r"[\W_]+", " ", spaced.casefold()).strip()


@lru_cache(maxsize=4096)
def relation(cell: str) -> bool | None:
    """For words that say "same" or "different" themselves, whatever the question was."""
    words = re.sub(r"[ _-]+", " ", cell.casefold())
    if re.fullmatch(_ALIKE, words):
        return True
    return False if re.fullmatch(_UNLIKE, words) else _RELATIONS.get(cell)


@lru_cache(maxsize=4096)
def meaning(cell: str) -> bool | None:
    """As an answer to "are they the same?". None if it is no answer."""
    if (said := relation(cell)) is not None:
        return said
    return _SIGNS.get(cell.casefold(), yes_or_no(cell))


def is_answer(cell: str) -> bool:
    return meaning(cell) is not None


def is_missing(cell: str) -> bool:
    return cell.casefold() in ("", "na", "n/a", "nan", "null", "?")


def is_number(cell: str) -> bool:
    return bool(re.fullmatch(r"[-+−]?\d+([.,]\d+)?", cell))


def heads_answers(cell: str) -> bool:
    return bool(_ANSWER_HEADING.fullmatch(heading(cell)))


def heads_questions(cell: str) -> bool:
    return heading(cell) in ("question", "questions", "query")


def heads_items(cell: str) -> bool:
    return bool(_ITEM_HEADING.fullmatch(heading(cell)))


def mentions(cell: str, pattern: str) -> bool:
    """Whether a word of this heading fits the pattern."""
    return any(re.fullmatch(pattern, word) for word in heading(cell).split())


def are_twins(one: str, other: str) -> bool:
    """Headings that differ only in their side.

    >>> are_twins("img1", "img2"), are_twins("id_l", "id_r"), are_twins("from", "to"), are_twins("task", "worker")
    (True, True, True, False)
    """
    first, second = heading(one).split(), heading(other).split()
    if len(first) != len(second):
        return False
    differences = {frozenset(two) for two in zip(first, second, strict=True) if two[0] != two[1]}
    return bool(differences) and differences <= _SIDES


def item_headings(cells: Sequence[str]) -> tuple[str, ...]:
    """Two cells that read as the headings of a pair, or none."""
    cells = [cell for cell in cells[:40] if cell and not is_number(cell)]
    if len(named := tuple(filter(heads_items, cells))) >= 2:
        return named[:2]
    return next((two for two in combinations(cells, 2) if are_twins(*two)), ())


def is_header(cells: Sequence[str]) -> bool:
    """Beyond doubt: it names both what was asked and the answers. `a,b,same` could also be an answer."""
    if not any(heads_answers(cell) and not is_answer(cell) for cell in cells):
        return False
    return bool(item_headings(cells)) or any(map(heads_questions, cells))


def yes_means_same(title: str) -> bool | None:
    """Under this heading. None if it could mean either."""
    words = heading(title)
    rest, unlike = re.subn(rf"\b({_UNLIKE})\b", "", words)
    if re.search(r"\b(dist|distance|difference|dissimilarity)\b", words):
        return None
    if unlike and re.search(rf"\b({_ALIKE}|no[nt]?)\b", rest):
        return None
    return not unlike


def bare(name: str) -> str:
    """Without what autocorrection, spreadsheets and input methods change: case, width, a final stop or ".0"."""
    return re.sub(r"\A(-?\d+)\.0+\Z", r"\1", unicodedata.normalize("NFKC", name).casefold().removesuffix("."))
