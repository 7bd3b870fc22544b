"""The report for people: one game, and then the verdict. It fits 80 columns."""

import textwrap
from itertools import groupby

from rucc_tui.arena.findings import Bout, Coverage, Findings, lies_in
from rucc_tui.arena.forms import AnyForm
from rucc_tui.play.setup.boards import AnyBoard, describe, game_of
from rucc_tui.play.text.sentences import counted, if_lies, shortened

_WIDTH, _RULER = 79, 44
_LINES_AT_EACH_END, _ANSWERS_ON_A_LINE = 7, 5
_ONLY_SEARCHED = {
    Coverage.LARGE_BOARD: "This board is too large to try every game.",
    Coverage.CHANCE: "It uses chance, or keeps state from one game to the next.",
    Coverage.OUT_OF_TIME: "Time ran out. Allow more with --seconds.",
}


def wrapped(text: str) -> str:
    return textwrap.fill(text, _WIDTH - 2, subsequent_indent="  ", break_on_hyphens=False)


def board_words(board: AnyBoard) -> str:
    return ", ".join(describe(board, reveal_k=True)) + (", k hidden" if board.hidden_k else "")


def report(form: AnyForm, findings: Findings, problem: str | None) -> str:
    lost, longest, where = findings.lost, findings.longest, board_words(form.board)
    is_proven = findings.coverage is Coverage.EVERY_GAME
    if problem:
        parts = [_game(form, lost, f"A game on {where}")] if lost and lost.returned is None else []
        parts.append("\n  ".join(map(wrapped, f"✗ {problem}".split("\n"))))
    elif lost:
        title = f"The shortest losing game {'on' if is_proven else 'found on'} {where}"
        parts = [_game(form, lost, title), wrapped(f"✗ Wrong. {_why_wrong(form, lost)}")]
        if findings.coverage is Coverage.CHANCE:
            parts.append(_ONLY_SEARCHED[Coverage.CHANCE])
    else:
        assert longest
        worst, games = len(longest.answers), counted(findings.games, "game")
        verdict = f"✓ Correct, and proven: every secret and placing of the lies, {games}."
        if not is_proven:
            verdict = f"? Right in {games}, but only searched, not proven.\n  {_ONLY_SEARCHED[findings.coverage]}"
        verdict += f"\n  Worst case: {'' if is_proven else 'at least '}{counted(worst, 'question')}."
        title = f"The longest game {'on' if is_proven else 'found on'} {where}"
        parts = [_game(form, longest, title), f"{verdict}\n{_ruler(form.board, worst)}"]
    return "\n\n".join(parts)


def _why_wrong(form: AnyForm, lost: Bout) -> str:
    if lost.rival is None and lost.returned != lost.secret:
        if not form.is_candidate(lost.returned):
            return "It returned the wrong number of groups."
        against = len(lies_in(form.board, lost.answers, lost.returned))
        allowed = f"at most {form.board.lies} can be false" if form.board.lies else "all of them are true"
        return f"What it returned contradicts {against} of the answers, and {allowed}."
    early = f"It stopped too early, with two {form.noun}s still possible."
    if lost.rival is None:
        return early
    lies = lies_in(form.board, lost.answers, lost.rival)
    if lost.rival == lost.returned:
        return f"{early} What it returned fits {if_lies(lies)}, but the secret fits too."
    return f"{early} It guessed right, but {_solution(form, lost.rival)} fits too, {if_lies(lies)}."


def _game(form: AnyForm, bout: Bout, title: str) -> str:
    """Repeats of a question share a line. A long game keeps its two ends, and the lines with lies."""
    lies, rows = lies_in(form.board, bout.answers, bout.secret), []
    for question, repeats in groupby(enumerate(bout.answers, 1), key=lambda numbered: numbered[1][0]):
        said = [(number, f"{yes} (lie)" if number in lies else str(yes)) for number, (_, yes) in repeats]
        for chunk in _chunks(said):
            numbers, replies = zip(*chunk, strict=True)
            label = f"{numbers[0]}-{numbers[-1]}" if len(numbers) > 1 else str(numbers[0])
            shown = f"{replies[0]}, {len(replies)} times" if len(replies) > _ANSWERS_ON_A_LINE else ", ".join(replies)
            rows.append((label, form.call(question), shown))
    label_width, call_width, reply_width = (max([0, *(len(row[column]) for row in rows)]) for column in range(3))
    call_width = min(call_width, max(_WIDTH - 6 - label_width - reply_width, 10))
    lines = []
    for index, (label, call, replies_text) in enumerate(rows):
        if min(index, len(rows) - 1 - index) < _LINES_AT_EACH_END or "lie" in replies_text:
            lines.append(f"  {label:>{label_width}}  {shortened(call, call_width):<{call_width}}  {replies_text}")
        elif lines[-1].strip() != "…":
            lines.append(f"  {'…':>{label_width}}")
    ending = [f"  secret    {_solution(form, bout.secret)}"]
    if bout.returned == bout.secret:
        ending.append("  returned  the same")
    elif bout.returned is not None:
        ending.append(f"  returned  {_solution(form, bout.returned)}")
    return "\n".join([wrapped(f"{title}:"), *(lines or ["  It asked nothing."]), *ending])


def _chunks(said: list[tuple[int, str]]) -> list[list[tuple[int, str]]]:
    """The numbered answers to one question, a line's worth at a time. Equal answers need only one line."""
    if len({reply for _, reply in said}) == 1:
        return [said]
    return [said[start : start + _ANSWERS_ON_A_LINE] for start in range(0, len(said), _ANSWERS_ON_A_LINE)]


def _solution(form: AnyForm, candidate: object) -> str:
    lines = textwrap.wrap(str(form.plain(candidate)), _WIDTH - 12, max_lines=4, placeholder=" …")
    return ("\n" + " " * 12).join(lines)


def _ruler(board: AnyBoard, worst: int) -> str:
    """The worst case between the two bounds, or just outside them."""
    lower, upper = board.lower_bound(), board.upper_bound()
    if lower.questions == upper.questions == game_of(board).proven_lower_bound().questions:
        return f"  The best possible worst case is {lower.questions:,}."
    left, right = f"  {lower.name} {lower.questions:,} ├", f"┤ {upper.questions:,} {upper.name}"
    width = min(_RULER, _WIDTH - len(left) - len(right))
    if worst < lower.questions:
        place = -3
    elif worst > upper.questions:
        place = width + 2
    else:
        gap = upper.questions - lower.questions
        place = round((worst - lower.questions) / gap * (width + 1)) - 1 if gap else width // 2
    column, label = len(left) + place, f"you {worst:,}"
    lines = [" " * (column - len(label) // 2) + label, " " * column + "▼", left + "─" * width + right]
    if game_of(board).proven_lower_bound().questions < lower.questions:
        lines.append(f"  {lower.name} is claimed by the paper, and not proven on this board.")
    return "\n".join(lines)
