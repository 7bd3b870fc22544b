"""Telling comments, titles and the header from the answers. A row that may be an answer is never dropped in silence."""

import re
from itertools import combinations

from rucc_tui.library.answer_tables import words
from rucc_tui.library.answer_tables.rows import Row
from rucc_tui.library.files import Note
from rucc_tui.play.text import abridged

_MOST_TITLES = 50
_YES_AND_NO = ("yes", "no", "y", "n")


def separate(rows: list[Row], note: Note) -> tuple[Row | None, list[Row]]:
    """The header, if there is one, and the rows of answers."""
    rows = _without_comments(rows, note)
    start = next((i for i, row in enumerate(rows[:_MOST_TITLES]) if _holds_answer(row)), min(len(rows), _MOST_TITLES))
    for i, row in enumerate(rows[:start]):
        if _names_answers(row):
            _note_titles(rows[:i], note)
            return row, rows[i + 1 :]
    body = rows[start:]
    if not body:
        return None, rows
    mentioned = {cell for row in body[1:] for cell in row.cells}
    header = None
    if len(body) > 1 and _reads_as_header(body[0], body[1:201], mentioned, note):
        header, body = body[0], body[1:]
    else:
        mentioned.update(body[0].cells)
    for i, row in enumerate(rows[:start]):
        if _may_be_data(row, body[0], mentioned):
            return None, rows[i:]  # so that it is refused as a bad row, not dropped
    if header is None and start and rows[start - 1].cell(2):
        header, start = rows[start - 1], start - 1
        note(f"Row {header.number} was read as the header.")
    _note_titles(rows[:start], note)
    return header, body


def _note_titles(titles: list[Row], note: Note) -> None:
    for title in titles:
        note(f"Row {title.number} was read as a title.")


def _without_comments(rows: list[Row], note: Note) -> list[Row]:
    """A row that starts with # or % is a comment, unless items have names like #1, or it is the header."""
    marks = tuple(mark for mark in "#%" if any(row.cells[0].startswith(mark) for row in rows))
    marks = tuple(mark for mark in marks if not any(row.cell(1).startswith(mark) for row in rows))
    if not marks:
        return rows
    kept: list[Row] = []
    skipped = []
    for row in rows:
        if not row.cells[0].startswith(marks):
            kept.append(row)
            continue
        bare = Row(row.number, row.cells[1:]) if row.cells[0] in marks else row
        if not kept and _names_answers(row) and not _holds_answer(row) and _item_headings(row):
            kept.append(bare if len(bare.cells) == len(rows[-1].cells) else row)
        else:
            skipped.append(row.number)
            if not kept and _item_headings(bare) and words.yes_means_same(bare.cell(2)) is not True:
                kept.append(bare)  # it turns the answers round, so it must not be lost
                skipped.pop()
    if len(skipped) == 1:
        note(f"Row {skipped[0]} was skipped as a comment.")
    elif skipped:
        note(f"Rows {abridged(skipped, 6)} were skipped as comments.")
    return kept


def _holds_answer(row: Row) -> bool:
    """In `a,b,answer,n`, the n is not one."""
    if any(words.heads_answers(cell) and not words.is_answer(cell) for cell in row.cells[2:]) and _item_headings(row):
        return words.is_answer(row.cell(2))
    return len(row.filled) >= 3 and any(map(words.is_answer, row.filled))


def _names_answers(row: Row) -> bool:
    return len(row.filled) >= 3 and any(map(words.heads_answers, row.cells))


def _item_headings(row: Row) -> tuple[str, ...]:
    cells = [cell for cell in row.filled[:40] if not words.is_number(cell)]
    if len(named := tuple(filter(words.heads_items, cells))) >= 2:
        return named[:2]
    return next((two for two in combinations(cells, 2) if words.are_twins(*two)), ())


def _named_alike(names: tuple[str, ...], below: Row) -> bool:
    """`A,B` above `C,D`, or `x1,x2` above `x3,x4`, are items like the others."""

    def shape(name: str) -> str:
        if len(name) == 1 and name.isalpha():
            return "A" if name.isupper() else "a"
        return re.sub(r"\d+|(?<=[ _])\w$", "0", name)

    return shape(names[0]) in map(shape, below.filled)


def _reads_as_header(row: Row, below: list[Row], mentioned: set[str], note: Note) -> bool:
    """For a first row such as `a,b,same`, which could be either. The rows below decide."""
    answers = [(i, cell) for i, cell in enumerate(row.cells) if words.is_answer(cell)]
    column, word = next((found for found in answers if words.relation(found[1]) is not None), answers[-1])
    headings = _item_headings(row)
    names = headings or tuple(cell for cell in row.filled if cell != word)[:2]
    fresh = mentioned.isdisjoint(names)
    under = [other.cell(column) for other in below]
    if words.relation(word) is None and word != "y":
        # The numbers of the voters, as in a,b,1,2,3, or the titles of counts, as in a,b,yes,no.
        titles = row.cells[column : column + 2] == ["1", "2"] or (word.isalpha() and all(map(words.is_number, under)))
        is_header = bool(headings) and fresh and titles
        if not is_header:
            return False
    elif _is_other_style(word, under):
        typed = under[0].casefold() in _YES_AND_NO  # by a person, who may well mix words
        signs = (bool(headings), fresh, len(below) > 1 and not typed)
        is_header = sum(signs) >= 2
    else:
        is_header = bool(headings) and fresh and not _named_alike(names, below[0])
        if not is_header and not (headings and (fresh or names[0].islower())):
            return False
    if is_header:
        note(f"Row {row.number} was read as the header, not as an answer.")
    else:
        note(f"Row {row.number} was read as an answer, not as a header.")
    return is_header


def _is_other_style(word: str, under: list[str]) -> bool:
    """As "same" is above 1 and 0. Above nothing but "no", it may be the writer's word for yes."""
    answers = {cell.casefold() for cell in under if words.is_answer(cell)}
    if answers <= set(_YES_AND_NO):
        return word != "y" and words.meaning(word) in map(words.meaning, answers)
    return all(map(words.is_number, answers)) or answers <= {"true", "false", "t", "f"} or answers <= {"+", "-"}


def _may_be_data(row: Row, below: Row, mentioned: set[str]) -> bool:
    """Only prose is a title, and only cells like "Person 1, Person 2" are a header in other words."""
    if len(row.filled) == 1:
        return mentioned.issuperset(re.split(r"[;,| ]+", row.filled[0])[:2])
    names = _item_headings(row) or tuple(row.filled[:2])
    over_answers = [row.cell(i) for i, cell in enumerate(below.cells) if i >= 2 and words.is_answer(cell)]
    if len(row.filled) < 3:
        return not (mentioned.isdisjoint(names) and all(map(words.is_number, below.filled)) and names[0].isalpha())
    if over_answers and not any(words.is_missing(cell) or words.is_number(cell) for cell in over_answers):
        if len(over_answers) > 1 and _item_headings(row):
            return False
        if mentioned.isdisjoint(names) and any(map(words.is_number, below.filled[2:])):
            return _named_alike(names, below) and not _item_headings(row)
    alike = len({re.split(r"[\W\d_]", name)[0] for name in names}) == 1
    return not (alike or _item_headings(row)) or not mentioned.isdisjoint(names) or _named_alike(names, below)
