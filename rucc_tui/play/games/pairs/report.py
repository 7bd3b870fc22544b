"""What a check found, in sentences that fit on one screen."""

from collections.abc import Iterator, Sequence

from rucc_tui.engine.rucc.partition import Partition, groups
from rucc_tui.play.games.items import Items
from rucc_tui.play.games.pairs.examination import Examination
from rucc_tui.play.games.pairs.notation import PairNotation
from rucc_tui.play.text.sentences import abridged, counted, shortened

_WIDTH, _LONGEST_NAME = 79, 20
_GROUPS, _EXAMPLES, _CLASHES_SHOWN = 6, 3, 2

_CLASHES = {
    "cycle": 'a cycle with one "different"',
    "odd-cycle": 'a cycle with an odd number of "different"',
    "too-many": "they need too many groups",
    "too-few": "they leave too few groups",
}


def report(examination: Examination, names: Sequence[str], rows: Sequence[int]) -> Iterator[str]:
    short = [shortened(name, _LONGEST_NAME) for name in names]
    fit = examination.fit
    notation = PairNotation(Items(short if len(set(short)) == len(short) else names), fit.k)
    yield _verdict(examination)
    yield from _grouping(examination, notation)
    if fit.at_least == fit.cost:
        yield "It is proven best: no grouping needs fewer lies."
    else:
        yield f"It is not proven best: every grouping needs at least {counted(fit.at_least, 'lie')}."
    if fit.rival:
        yield _rival(examination, fit.rival, notation)
    yield from _least_certain(examination, notation)
    yield from _most_suspect(examination, notation, rows)
    for clash in examination.contradictions[:_CLASHES_SHOWN]:
        yield f"Answers {abridged(clash.answers, 6)} cannot all be true: {_CLASHES[clash.kind]}."
    # A limit that the user gave and that the answers meet leaves nothing to ask.
    if examination.ask_next and not (fit.status == "unique" and fit.has_limit):
        yield f"Ask next: {notation.sentence(examination.ask_next[0])}"
    if fit.cost > _EXAMPLES or max(fit.partition) >= _GROUPS or len(names) > 26:
        yield "The rest is in --json, and the whole grouping in --csv."


def _verdict(examination: Examination) -> str:
    fit = examination.fit
    within = f"with at most {counted(fit.lies, 'lie')}" if fit.lies else "without a lie"
    grouping = "grouping" if fit.k is None else f"grouping into {counted(fit.k, 'group')}"
    open_question = "a second" if fit.cost <= fit.lies else "any"
    return {
        "unique": f"unique: exactly one {grouping} fits {within}.",
        "ambiguous": f"ambiguous: more than one {grouping} fits {within}.",
        "inconsistent": f"inconsistent: no {grouping} fits {within}.",
        "undecided": f"undecided: not known whether {open_question} grouping fits {within}.",
    }[fit.status]


def _grouping(examination: Examination, notation: PairNotation) -> Iterator[str]:
    fit = examination.fit
    label = f"Best fit, with {counted(fit.cost, 'lie')}"
    if len(line := f"{label}: {notation.candidate(fit.partition)}") <= _WIDTH:
        yield line
        return
    members = sorted(enumerate(groups(fit.partition), 1), key=lambda group: -len(group[1]))
    answers, items = counted(len(examination.position.answers), "answer"), counted(len(fit.partition), "item")
    yield f"{label} in {answers}: {items} in {counted(len(members), 'group')}"
    shown = members if len(members) <= _GROUPS + 1 else members[:_GROUPS]
    for number, group in shown:
        yield _filled(f"  group {number} ({len(group)}): ", notation.items.of(group))
    if rest := members[len(shown) :]:
        yield f"  and {len(rest)} more groups, of at most {counted(len(rest[0][1]), 'item')}"


def _filled(start: str, names: list[str]) -> str:
    """As many of the names as the line holds."""
    if len(line := start + ", ".join(names)) <= _WIDTH:
        return line
    lines = (start + abridged(names, most) for most in range(min(len(names), _WIDTH), 1, -1))
    return next((line for line in lines if len(line) <= _WIDTH), shortened(line, _WIDTH))


def _rival(examination: Examination, rival: Partition, notation: PairNotation) -> str:
    label = f"Rival, with {counted(examination.fit.graph.cost(rival), 'lie')}"
    if len(line := f"{label}: {notation.candidate(rival)}") <= _WIDTH:
        return line
    best = groups(examination.fit.partition)
    changed = [notation.items.joined(group) for group in groups(rival) if group not in best]
    return shortened(f"{label}, has instead: {' | '.join(sorted(changed, key=len))}", _WIDTH)


def _least_certain(examination: Examination, notation: PairNotation) -> Iterator[str]:
    names = notation.items.names
    if examination.fit.moves:
        yield "Least certain items:"
    for move in examination.fit.moves[:_EXAMPLES]:
        host = examination.host(move)
        place = "be alone" if host is None else f"join {names[host]}"
        price = f"with {counted(move.margin, 'more lie')}" if move.margin else "at no cost"
        yield f"  {names[move.items[0]]} could {place} {price}"


def _most_suspect(examination: Examination, notation: PairNotation, rows: Sequence[int]) -> Iterator[str]:
    if examination.lies:
        yield "Most suspect answers:"
    for number in examination.most_suspect[:_EXAMPLES]:
        yield f"  answer {number}: {notation.line(*examination.position.answers[number - 1])} (row {rows[number - 1]})"
