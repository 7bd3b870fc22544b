"""The small board on which a false step fails. Its file gives the answers, and what survives them is computed."""

import re
from collections.abc import Sequence

from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.partition import lettered, pair
from rucc_tui.play.text.sentences import counted, listed
from rucc_tui.tutor.course import examples
from rucc_tui.tutor.course.examples import Answer, said

_NUMBERS = re.compile(r"(\d+) numbers, (\d) lies?(?:: ([\d,]+ (?:yes|no)(?:; [\d,]+ (?:yes|no))*))?")
_ITEMS = re.compile(r"([2-7]) items, (?:([2-7]) groups|k hidden), (\d) lies?(?:, (stubborn|switcher))?(?:: (.+))?")
_MOST_SHOWN, _ANSWERS_IN_A_ROW = 4, 7


def drawn_board(board: str) -> str:
    """As a figure. Where an opponent is named, the pairs are put to it, and the answers are its own.

    >>> print(drawn_board("3 items, 2 groups, 0 lies, stubborn: AB AC"))
        board      3 items in 2 groups, no lies, the stubborn adversary
        answers    A ≠ B   A ≠ C
        what fits  A | B C
    """
    if found := _NUMBERS.fullmatch(board):
        return _of_numbers(int(found[1]), int(found[2]), found[3])
    if found := _ITEMS.fullmatch(board):
        return _of_items(int(found[1]), int(found[2]) if found[2] else None, int(found[3]), found[4], found[5])
    raise ValueError(f'Cannot read "board: {board}". A board has numbers, or at most 7 items.')


def _of_numbers(n: int, lies: int, written: str | None) -> str:
    asked = [part.split() for part in written.split(";")] if written else []
    answers = [(numbers.split(","), word == "yes") for numbers, word in asked]
    costs = [(str(x), sum((str(x) in numbers) != yes for numbers, yes in answers)) for x in range(1, n + 1)]
    rows = [f"Is it {listed(numbers, 'or')}? {'Yes' if yes else 'No'}." for numbers, yes in answers]
    if len(rows) > 3:
        rows = ["  ".join(rows[start : start + 2]) for start in range(0, len(rows), 2)]
    return _figure(f"the numbers 1 to {n}{f', {_allowed(lies)}' if lies else ''}", rows, costs, lies)


def _of_items(n: int, k: int | None, lies: int, opponent: str | None, written: str | None) -> str:
    title = f"{n} items{f' in {k} groups' if k else ', k hidden'}, {_allowed(lies)}"
    words = written.split() if written else []
    last = chr(ord("A") + n - 1)
    for word in words:
        if not re.fullmatch(f"[A-{last}]{'' if opponent else '[=≠]'}[A-{last}]", word) or word[0] == word[-1]:
            form = "AB, since the opponent gives the answers" if opponent else "A=B or A≠B"
            raise ValueError(f'Cannot read "{word}" on a board of the items A to {last}. Write it as {form}.')
    if opponent and not k:
        raise ValueError("A board with an opponent needs its number of groups.")
    pairs = [pair(ord(word[0]) - ord("A"), ord(word[-1]) - ord("A")) for word in words]
    answers: list[Answer] = [(two, "=" in word) for two, word in zip(pairs, words, strict=True)]
    if opponent and k:
        answers = examples.played(RuccBoard(n, k, lies), opponent, pairs)
        title += ", the stubborn adversary" if opponent == "stubborn" else ", the switcher"
    cells = [said(*answer) for answer in answers]
    rows = ["   ".join(cells[start : start + _ANSWERS_IN_A_ROW]) for start in range(0, len(cells), _ANSWERS_IN_A_ROW)]
    costs = [(lettered(one), cost) for one, cost in examples.by_cost(n, k, answers)] if answers else []
    return _figure(title, rows, costs, lies)


def _allowed(lies: int) -> str:
    return counted(lies, "lie") if lies else "no lies"


def _figure(title: str, answers: Sequence[str], costs: Sequence[tuple[str, int]], lies: int) -> str:
    alive = sorted((row for row in costs if row[1] <= lies), key=lambda row: row[1])
    left = [f"{name}   (cost {cost})" if lies else name for name, cost in alive] or ["none"]
    if len(left) > _MOST_SHOWN:
        left[_MOST_SHOWN - 1 :] = [f"and {len(left) - _MOST_SHOWN + 1} more"]
    parts = {"board": [title]}
    if answers:
        parts |= {"answers": list(answers), "survivors" if lies else "what fits": left}
    return "\n".join(
        f"    {'' if place else label:<11}{row}" for label, rows in parts.items() for place, row in enumerate(rows)
    )
