"""Telling titles and the header from the answers. A row that may be an answer is never dropped in silence."""

import re
from collections.abc import Callable

from rucc_tui.library.answer_tables import words
from rucc_tui.library.answer_tables.rows import Row
from rucc_tui.library.answer_tables.table import AnswerTable
from rucc_tui.library.files import Note

_MOST_TITLES = 50
_YES_AND_NO = {"yes", "no", "y", "n"}


def under_header(
    rows: list[Row], is_header: Callable[[Row], bool], is_answer: Callable[[Row], bool], note: Note
) -> AnswerTable | None:
    """The table, if a header comes before the first answer."""
    for i, row in enumerate(rows[:_MOST_TITLES]):
        if is_answer(row):
            break
        if is_header(row):
            _note_titles(rows[:i], note)
            return AnswerTable(row, rows[i + 1 :])
    return None


def table_of_pairs(rows: list[Row], note: Note) -> AnswerTable:
    """Its header may also be in words that we do not know, look like an answer, or be missing."""
    if table := under_header(rows, _names_answers, _holds_answer, note):
        return table
    start = next((i for i, row in enumerate(rows[: _MOST_TITLES + 1]) if _holds_answer(row)), None)
    if start is None:  # a row will be refused, and it should not be the header
        has_header = len(rows) > 1 and _looks_like_headings(rows[0], rows[1])
        return AnswerTable(rows[0], rows[1:]) if has_header else AnswerTable(None, rows)
    above, body, header = rows[:start], rows[start:], None
    mentioned = {cell for row in body[1:] for cell in row.cells}
    if len(body) > 1 and _reads_as_header(body[0], body[1:201], mentioned, note):
        header = body.pop(0)
    else:
        mentioned.update(body[0].cells)
    for i, row in enumerate(above):
        if _may_be_data(row, body[0], mentioned):
            return AnswerTable(None, rows[i:])  # so that it is refused as a bad row, not dropped
    if header is None and above and above[-1].cell(2):
        header = above.pop()
        note(f"Row {header.number} was read as the header.")
    _note_titles(above, note)
    return AnswerTable(header, body)


def _note_titles(titles: list[Row], note: Note) -> None:
    for title in titles:
        note(f"Row {title.number} was read as a title.")


def _holds_answer(row: Row) -> bool:
    if words.is_header(row.cells[:100]):  # in `a,b,answer,n`, the n is not one
        return words.is_answer(row.cell(2))
    return len(row.filled) >= 3 and any(map(words.is_answer, row.filled))


def _names_answers(row: Row) -> bool:
    return len(row.filled) >= 3 and any(map(words.heads_answers, row.cells))


def _looks_like_headings(row: Row, below: Row) -> bool:
    headings = words.item_headings(row.cells)
    return bool(headings) and not _named_alike(headings[0], below)


def _named_alike(name: str, below: Row) -> bool:
    """`A,B` above `C,D`, or `x1,x2` above `x3,x4`, are items like the others."""

    def shape(name: str) -> str:
        if len(name) == 1 and name.isalpha():
            return "A" if name.isupper() else "a"
        return re.sub(r"\d+|(?<=[ _])\w$", "0", name)

    return shape(name) in map(shape, below.filled)


def _reads_as_header(row: Row, below: list[Row], mentioned: set[str], note: Note) -> bool:
    """For a first row such as `a,b,same`, which could be either. The rows below decide."""
    answers = [(i, cell) for i, cell in enumerate(row.cells) if words.is_answer(cell)]
    column, word = next((found for found in answers if words.relation(found[1]) is not None), answers[-1])
    headings = words.item_headings(row.cells)
    is_new = mentioned.isdisjoint(headings or [cell for cell in row.filled if cell != word][:2])
    under = [other.cell(column) for other in below]
    is_respelled = word.casefold() not in map(str.casefold, under) and words.meaning(word) in map(words.meaning, under)
    if words.relation(word) is None and word != "y":
        # Only the numbers of voters, as in a,b,1,2,3, or the titles of counts, as in a,b,yes,no.
        titles = row.cells[column : column + 2] == ["1", "2"] or (word.isalpha() and all(map(words.is_number, under)))
        is_header, in_doubt = bool(headings) and is_new and titles, False
    elif is_new and is_respelled and _stands_out(row, below) >= 2:
        is_header = in_doubt = True
    elif _is_other_style(word, under):
        by_a_program = len(below) > 1 and under[0].casefold() not in _YES_AND_NO  # a person may well mix words
        is_header, in_doubt = bool(headings) + is_new + by_a_program >= 2, True
    else:
        is_header = is_new and _looks_like_headings(row, below[0])
        in_doubt = (is_new or headings[0].islower()) if headings else is_new and is_respelled
    if is_header:
        note(f"Row {row.number} was read as the header, not as an answer.")
    elif in_doubt:
        note(f"Row {row.number} was read as an answer, not as a header.")
    return is_header


def _stands_out(row: Row, below: list[Row]) -> int:
    """How many cells are plain words, where all that is under them is of another look: `student` above 17 or Ana."""

    def is_word(cell: str) -> bool:
        return len(cell) > 1 and cell.replace("_", "").isalpha() and cell.islower()

    columns = [[other.cell(i) for other in below] for i, cell in enumerate(row.cells[:100]) if is_word(cell)]
    return sum(not any(map(is_word, under)) and not all(map(words.is_answer, under)) for under in columns)


def _is_other_style(word: str, under: list[str]) -> bool:
    """As "same" is above 1 and 0. Above nothing but "no", it may be the writer's word for yes."""
    answers = {cell.casefold() for cell in under if words.is_answer(cell)}
    if answers <= _YES_AND_NO:
        return word != "y" and words.meaning(word) in map(words.meaning, answers)
    return all(map(words.is_number, answers)) or answers <= {"true", "false", "t", "f"} or answers <= {"+", "-"}


def _may_be_data(row: Row, below: Row, mentioned: set[str]) -> bool:
    """For a row above the first answer: is it an answer gone wrong, rather than a title or a header?"""
    if len(row.filled) == 1:
        return mentioned.issuperset(re.split(r"[;,| ]+", row.filled[0])[:2])
    headings = words.item_headings(row.cells)
    names = headings or row.filled[:2]
    is_new = mentioned.isdisjoint(names)
    if len(row.filled) == 2:  # words above nothing but numbers
        return not (is_new and names[0].isalpha() and all(map(words.is_number, below.filled)))
    if is_new and _stands_out(row, [below]) >= 2:
        return False
    over_answers = [row.cell(i) for i, cell in enumerate(below.cells) if i >= 2 and words.is_answer(cell)]
    if over_answers and not any(words.is_missing(cell) or words.is_number(cell) for cell in over_answers):
        if headings and len(over_answers) > 1:  # the names of voters
            return False
        if is_new and any(map(words.is_number, below.filled[2:])):  # a word above numbers
            return not headings and _named_alike(names[0], below)
    share_a_word = len({re.split(r"[\W\d_]", name)[0] for name in names}) == 1  # as in "Person eins,Person zwei"
    return not (is_new and (headings or share_a_word)) or _named_alike(names[0], below)
