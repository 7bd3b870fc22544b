"""Which columns of a table of pairs hold the two items, and which the answers."""

from collections.abc import Sequence
from itertools import combinations, pairwise

from rucc_tui.library.answer_tables import sense, words
from rucc_tui.library.answer_tables.answers import Columns, Reading, chosen_columns
from rucc_tui.library.answer_tables.table import AnswerTable
from rucc_tui.library.files import FileError, Note

_Two = tuple[int, int]


def columns_of_pairs(table: AnswerTable, reading: Reading, note: Note) -> Columns:
    if reading.columns:
        items, answers = chosen_columns(table, reading.columns, 2)
    else:
        sense.require_pairs(table)
        items, answers = _guessed(table, reading.votes, note)
        if table.holds_answers(answers[0]):  # otherwise a row will be refused, which says more
            sense.require_items(table, items[0], items[1], answers[0])
    later = [i for i in table.used if i > max(items) and i not in answers]
    votes = [i for i in later if any(words.is_answer(row.cell(i)) for row in table.body)]
    if reading.votes and len(answers) == 1:
        answers = sorted([*answers, *votes])
    advice = " To count every column after the items as an answer, add --votes." if votes and not reading.votes else ""
    table.note_unread([*items, *answers], note, advice)
    return Columns(items, answers)


def _guessed(table: AnswerTable, votes: bool, note: Note) -> Columns:
    headed, used = table.headed_answers(), table.used
    kinds = {words.heading(table.header.cell(i)).rstrip("0123456789") for i in headed}  # vote1 and vote2 are one kind
    if len(kinds) > 1 and not votes:
        raise _unclear(table, " --votes reads them all.")
    items = _headed_items(table, headed)
    later = [i for i in used if i > items[1]] if items else used[2:]
    later.sort(key=lambda i: words.mentions(table.header.cell(i), "l|r|left|right"))  # those describe one item
    answer = headed[0] if headed else next(filter(table.holds_answers, later), None)
    if answer is not None:
        return Columns(items or _likely_items(table, answer, note), [answer])
    if _starts_with_answers(table):
        note(f"Column {table.name(used[0])} was read as the answers.")
        return Columns(used[1:], used[:1])
    first, second = items or (used[0], used[0] + 1)
    return Columns((first, second), [later[0] if items and later else second + 1])  # a row will be refused


def _unclear(table: AnswerTable, more: str = "") -> FileError:
    return FileError(
        f"Row {table.header.number or table.body[0].number}: which columns should be read? "
        f"Head exactly three of them a, b and answer, or name them with --columns.{more}"
    )


def _starts_with_answers(table: AnswerTable) -> bool:
    """As in `1 a.wav b.wav`. Items 0 and 1 of a short file of ratings must not pass for that."""
    if len(table.used) != 3 or set(map(words.meaning, table.sample(table.used[0]))) != {True, False}:
        return False
    are_numbers = {words.is_number(cell) for i in table.used[1:] for cell in table.sample(i)}
    return are_numbers == {False} or (are_numbers == {True} and len(table.body) > 20)


def _headed_items(table: AnswerTable, answers: Sequence[int]) -> _Two | None:
    """A header may offer several pairs, such as id_l and id_r beside city_l and city_r."""
    titles = {i: title for i, title in enumerate(table.header.cells[:100]) if title and i not in answers}
    named = [i for i in titles if words.heads_items(titles[i])]
    others = [i for i in titles if i in named or not all(map(words.is_answer, table.sample(i)))]
    offered = [(i, j) for i, j in combinations(titles, 2) if words.are_twins(titles[i], titles[j])]
    offered = [(i, j) for i, j in offered if i in others or j in others]
    if len(named) == 2:
        offered.append((named[0], named[1]))
    offered = [(i, j) for i, j in offered if not sense.names_who_answered(titles[i])] or offered
    offered.sort(key=lambda two: two[0] not in named)
    if len(offered) < 2:
        return next(iter(offered), None)
    first, *rest = [two for two in offered if sense.tell_items_apart(table, *two)] or offered
    ids = [two for two in rest if words.mentions(titles[two[0]], sense.ID)]
    # Two people may share a name, but not an id.
    return max([first, *ids], key=lambda two: len(table.names(two[0]) | table.names(two[1])))


def _likely_items(table: AnswerTable, answer: int, note: Note) -> _Two:
    """The two columns that share the most names."""
    before = [i for i in table.used if i < answer]
    others = before if len(before) >= 2 else [i for i in table.used if i != answer]
    if len(others) > 2 and _counts_rows(table, others[0]):
        others = others[1:]
    if len(others) == 2:
        return others[0], others[1]
    if len(others) < 2 and answer >= 2:  # the first row will be refused, with the reason
        return answer - 2, answer - 1
    names = {i: table.names(i) for i in others[:12]}
    shared = {
        (i, j): len(names[i] & names[j]) / len(names[i] | names[j]) if sense.tell_items_apart(table, i, j) else 0
        for i, j in combinations(names, 2)
    }
    ranked = sorted(shared, key=shared.__getitem__, reverse=True)
    if not ranked or shared[ranked[0]] <= 1.5 * shared[ranked[1]]:
        raise _unclear(table)
    note(f"Columns {table.name(ranked[0][0])} and {table.name(ranked[0][1])} were read as the items.")
    return ranked[0]


def _counts_rows(table: AnswerTable, column: int) -> bool:
    cells = [row.cell(column) for row in table.body[:1000]]
    if not all(cell.isdecimal() and len(cell) < 19 for cell in cells):
        return False
    return all(int(earlier) < int(later) for earlier, later in pairwise(cells))
