"""The little Markdown that lessons use, and its layout in lines.

There are paragraphs, `- ` bullets, indented figures and `> ` formulas. Inside them, **bold** introduces a term and
`backticks` mark something to type.
"""

import re
from collections.abc import Iterable, Sequence
from enum import Enum, auto
from itertools import groupby
from textwrap import wrap
from typing import NamedTuple


class BlockKind(Enum):
    PARAGRAPH = auto()
    BULLET = auto()
    FIGURE = auto()
    FORMULA = auto()


class Block(NamedTuple):
    kind: BlockKind
    text: str


class Span(NamedTuple):
    text: str
    mark: str = ""  # TERM, TYPED or nothing


TERM, TYPED = "**", "`"

_MARKED = re.compile(r"(\*\*|`)(.+?)\1", re.DOTALL)
_GLUE = "\N{NO-BREAK SPACE}"
# Spaces at which a line must not break: around operators, inside C(n, 2), and within a partition or an answer.
_TIGHT = re.compile(
    r"(?<=[×+−/|≠=≤≥<>₂]) | (?=[×+−/|≠])|(?<=\b[A-Z]) (?=[A-Z]\b|=)|(?<=\b[a-zV]) (?=[=≤≥<>])|(?<=,) (?=\w+\))"
    r"|(?<=[\d)]) (?== [\d,.]+(?![\d,.]| [×+−/]))"  # nor before a result
)


def blocks(markdown: str) -> list[Block]:
    found = []
    for chunk in filter(str.strip, re.split(r"\n\s*\n", markdown)):
        lines = chunk.strip("\n").splitlines()
        if all(line.startswith("    ") for line in lines):
            found.append(Block(BlockKind.FIGURE, "\n".join(line[4:] for line in lines)))
        elif lines[0].startswith("> "):
            found.append(Block(BlockKind.FORMULA, "\n".join(line[2:] for line in lines)))
        elif lines[0].startswith("- "):
            found += [Block(BlockKind.BULLET, flowed(item)) for item in re.split(r"(?m)^- ", chunk) if item.strip()]
        else:
            found.append(Block(BlockKind.PARAGRAPH, flowed(chunk)))
    return found


def sections(markdown: str) -> list[tuple[str, str]]:
    """Each heading with the text under it."""
    parts = re.split(r"(?m)^##? (.+)\n", markdown)
    return [(heading, text.strip("\n")) for heading, text in zip(parts[1::2], parts[2::2], strict=True)]


def flowed(text: str) -> str:
    return " ".join(text.split())


def spans(text: str) -> list[Span]:
    """
    >>> [span.text for span in spans("a **chip** falls") if span.mark]
    ['chip']
    """
    found, end = [], 0
    for marked in _MARKED.finditer(text):
        found += [Span(text[end : marked.start()]), Span(marked[2], marked[1])]
        end = marked.end()
    return [*found, Span(text[end:])]


def unmarked(text: str) -> str:
    return _MARKED.sub(r"\2", text)


def wrapped(text: str, width: int) -> list[list[Span]]:
    """One paragraph in lines, with each term and formula kept whole if it can be."""
    marks = [span.mark for span in spans(text) for _ in span.text]
    plain = unmarked(text)
    whole_terms = _MARKED.sub(lambda marked: marked[2].replace(" ", _GLUE), text)
    glued, end, lines = _TIGHT.sub(_GLUE, whole_terms), 0, []
    for line in wrap(glued, max(width, 1), break_on_hyphens=False):
        start = glued.index(line, end)
        end = start + len(line)
        runs = groupby(range(start, end), key=marks.__getitem__)
        lines.append([Span("".join(plain[i] for i in run), mark) for mark, run in runs])
    return lines


def table(header: Sequence[str], rows: Iterable[Sequence[object]], left: int = 0) -> str:
    """A figure in columns. The first `left` of them are aligned to the left."""
    cells = [[f"{cell:,}" if isinstance(cell, int) else str(cell) for cell in row] for row in (header, *rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    cells.insert(1, ["─" * width for width in widths])
    aligned = ([(cell.ljust if i < left else cell.rjust)(widths[i]) for i, cell in enumerate(row)] for row in cells)
    return "\n".join("    " + "   ".join(row).rstrip() for row in aligned)
