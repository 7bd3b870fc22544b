"""What each row of a table asks, and how it was answered."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rucc_tui.library.answer_tables import words
from rucc_tui.library.answer_tables.rows import Row
from rucc_tui.library.answer_tables.table import AnswerTable
from rucc_tui.library.files import FileError, Note
from rucc_tui.play.text.sentences import clean, counted, quoted


@dataclass(frozen=True)
class Reading:
    """What the user has said about a file."""

    votes: bool = False  # every column after the items is an answer
    columns: Sequence[str] = ()  # the question's and then the answers', by heading or by number
    unknown: str | None = None  # the word that stands for no answer


UNAIDED = Reading()
_QUESTION = {1: "a question", 2: "two items"}  # by its number of columns


class Columns(NamedTuple):
    question: Sequence[int]  # one column for a question about numbers, and two for a pair
    answers: Sequence[int]


def chosen_columns(table: AnswerTable, names: Sequence[str], asking: int) -> Columns:
    """Those that the user named, of which the first `asking` hold the question."""
    titles = [cell.casefold() for cell in table.header.cells]
    numbers = [str(i + 1) for i in range(table.used[-1] + 1)]
    found = []
    for name in (name.strip().casefold() for name in names):
        if not name or name not in titles + numbers:
            raise FileError(f"There is no column {quoted(name)}. Give its heading, or its number from 1.")
        found.append(titles.index(name) if name in titles else numbers.index(name))
    if len(found) <= asking or len(set(found)) < len(found):
        raise FileError(f"--columns needs {_QUESTION[asking]} and then the answers, each once.")
    return Columns(found[:asking], found[asking:])


def answered(
    table: AnswerTable, columns: Columns, reading: Reading, note: Note
) -> Iterator[tuple[Row, list[str], list[bool]]]:
    """Each row, the cells of its question, and its answers."""
    meanings, skipped = _Meanings(table, note), 0
    unknown = None if reading.unknown is None else words.bare(clean(reading.unknown))
    has_gaps = reading.votes or len(columns.answers) > 1
    for row in table.body:
        question, said = [row.cell(column) for column in columns.question], []
        for column in columns.answers:
            word = row.cell(column)
            if (has_gaps and words.is_missing(word)) or (unknown is not None and words.bare(word) == unknown):
                skipped += column < len(row.cells)
            elif word and all(question):
                said.append(meanings.of(word, row, column))
            else:
                raise _incomplete(row, len(question))
        if not all(question):
            raise _incomplete(row, len(question))
        yield row, question, said
    if skipped:
        note(f"Skipped {counted(skipped, 'cell')} without an answer.")


def _incomplete(row: Row, asking: int) -> FileError:
    return FileError(f"Row {row.number} needs {_QUESTION[asking]} and an answer, not {quoted(', '.join(row.filled))}.")


class _Meanings:
    """Works out each word of a column once."""

    def __init__(self, table: AnswerTable, note: Note) -> None:
        self._table, self._note = table, note
        self._known: dict[tuple[int, str], bool] = {}
        self._turned: set[int] = set()
        self._zero = self._minus = ""  # the two ways of writing "no" as a number, once seen

    def of(self, word: str, row: Row, column: int) -> bool:
        if (column, word) not in self._known:
            self._known[column, word] = self._work_out(word, row, column)
        return self._known[column, word]

    def _work_out(self, word: str, row: Row, column: int) -> bool:
        if (yes := words.meaning(word)) is None:
            raise FileError(
                f"Row {row.number}: {quoted(word)} is not an answer. Use {words.FORMS}, or skip it with --unknown."
            )
        if words.relation(word) is not None:
            return yes
        self._require_one_number_for_no(row, word)
        return yes == self._yes_means_same(column, word)

    def _require_one_number_for_no(self, row: Row, word: str) -> None:
        if word[0] == "0":
            self._zero = quoted(word)
        elif word[0] in "-−":
            self._minus = quoted(word)
        if self._zero and self._minus:
            raise FileError(
                f"Row {row.number}: the answers hold both {self._zero} and {self._minus}, so {self._zero} may mean "
                '"unknown" and not "no". Name the one to skip, as in --unknown 0.'
            )

    def _yes_means_same(self, column: int, word: str) -> bool:
        title = self._table.title(column)
        if (same := words.yes_means_same(title)) is None:
            raise FileError(
                f"Row {self._table.header.number}: under the heading {quoted(title)}, {quoted(word)} "
                'could mean either. Head the column "same" or "different".'
            )
        if not same and column not in self._turned:
            self._turned.add(column)
            self._note(f'Under the heading {quoted(title)}, yes, true and 1 were read as "different".')
        return same
