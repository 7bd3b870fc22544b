"""Noticing a table that could be read as pairs, but is about something else. --columns overrules all of it."""

import re
from collections import Counter

from rucc_tui.library.answer_tables import words
from rucc_tui.library.answer_tables.table import AnswerTable
from rucc_tui.library.files import FileError

ID = r"\w?id|uuid|key|index|idx"

_ANSWERERS = r"(worker|annotator|labell?er|coder|assessor|grader|turker|respondent)s?(id)?"
# These are also items at times, as in a table of who trusts whom. Beside a column of tasks, they are not.
_PEOPLE = r"(rater|judge|reviewer|voter|user|participant|subject|student|expert|observer|contributor)s?(id)?"
_TASKS = (
    r"(task|item|question|hit|unit|example|instance|sample|stimulus|pair|image|photo|video|clip|file"
    r"|doc|document|text|sentence|tweet|paper|essay|movie|product)s?(id)?"
)
_NOT_PAIRS = "Each row must compare two items, as in Ana,Ben,same."


def names_who_answered(title: str) -> bool:
    return words.mentions(title, _ANSWERERS)


def tell_items_apart(table: AnswerTable, first: int, second: int) -> bool:
    """Not if the columns mostly agree, or never change, as those that say where each item came from."""
    rows = table.body[:300]
    agreeing = sum(row.cell(first) == row.cell(second) for row in rows)
    is_constant = len(rows) > 1 and len({(row.cell(first), row.cell(second)) for row in rows}) == 1
    return 2 * agreeing <= len(rows) and not is_constant


def require_pairs(table: AnswerTable) -> None:
    """Refuses counts of votes, and a matrix."""
    header, body = table.header, table.body
    if {words.meaning(cell) for cell in header.cells if cell.isalpha() and len(cell) > 1} >= {True, False}:
        raise FileError(f"Row {header.number}: these columns seem to count votes. Give each vote its own cell.")
    if not 3 <= len(body) <= len(table.used):
        return
    square = [tuple(row.filled[-len(body) :]) for row in body]
    is_symmetric = square == list(zip(*square, strict=False)) and all(map(words.is_answer, square[0][1:]))
    if is_symmetric or header.filled[-len(body) :] == [row.cells[0] for row in body]:
        raise FileError(f"This looks like a square matrix, not a table of pairs. {_NOT_PAIRS}")


def require_items(table: AnswerTable, first: int, second: int, answer: int) -> None:
    """Refuses two columns that hold different kinds of thing, such as tasks and the workers who did them."""
    title = table.header.cell
    advice = f"{_NOT_PAIRS} If both columns hold items, add --columns {first + 1},{second + 1},{answer + 1}."
    both = f"Columns {table.name(first)} and {table.name(second)}"
    shared = table.names(first) & table.names(second)
    if not shared and _are_measurements(table, first, second) and not _says_same(table, answer):
        raise FileError(f"{both} seem to hold measurements. {advice}")
    if words.item_headings([title(first), title(second)]):
        return
    if all(map(words.is_number, shared)):  # tasks and workers may both count from 1
        for column, beside in ((first, second), (second, first)):
            judges_tasks = words.mentions(title(column), _PEOPLE) and words.mentions(title(beside), _TASKS)
            if names_who_answered(title(column)) or judges_tasks:
                raise FileError(f"Column {table.name(column)} seems to name who answered. {advice}")
    if shared:
        return
    if _are_two_kinds(table, first, second) and _are_not_matched(table, first, second, answer):
        raise FileError(f"{both} seem to hold two kinds of thing, such as tasks and who answered them. {advice}")
    if _are_numbers_beside_words(table, first, second) and not _says_same(table, answer):
        raise FileError(f"{both} seem to hold two kinds of thing: one has numbers, and the other words. {advice}")


def _says_same(table: AnswerTable, answer: int) -> bool:
    """Words such as "same" and "match" show that things were compared, which 1 and 0 do not."""
    cells = [*words.heading(table.header.cell(answer)).split(), *table.sample(answer)]
    return any(words.relation(cell) is not None for cell in cells)


def _are_measurements(table: AnswerTable, first: int, second: int) -> bool:
    """Numbers, most of them not whole."""
    cells = table.sample(first) + table.sample(second)
    fractions = sum(bool(re.search(r"[.,]0*[1-9]", cell)) for cell in cells)
    return len(table.body) >= 3 and all(map(words.is_number, cells)) and 2 * fractions > len(cells)


def _are_numbers_beside_words(table: AnswerTable, first: int, second: int) -> bool:
    """As in a list of things and their properties: `Ana,31,yes`."""
    one, other = (set(map(words.is_number, table.sample(column))) for column in (first, second))
    return len(table.body) >= 3 and len(one) == len(other) == 1 and one != other


def _are_two_kinds(table: AnswerTable, first: int, second: int) -> bool:
    """Both repeat their names, and one numbers them in a way that the other does not, as t1, t2 beside Ana, Ben."""
    names = table.names(first), table.names(second)
    if not all(1 < len(found) < len(table.body) for found in names):
        return False
    one, other = ({re.sub(r"\d+", "0", name) for name in found} for found in names)
    return one.isdisjoint(other) and min(len(one), len(other)) == 1


def _are_not_matched(table: AnswerTable, first: int, second: int, answer: int) -> bool:
    """Where two lists are matched up, few names are the same as several others. A worker says "yes" to many tasks."""
    same = {(row.cell(first), row.cell(second)) for row in table.body if words.meaning(row.cell(answer))}
    for side, column in enumerate((first, second)):
        partners = Counter(two[side] for two in same)
        if 2 * sum(count > 1 for count in partners.values()) >= len(table.names(column)):
            return True
    return False
