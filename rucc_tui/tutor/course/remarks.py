"""The commentary under each live board: the position, in the terms of its lesson. Each also suits a won game."""

from collections import Counter
from itertools import combinations
from typing import cast

from rucc_tui.engine.chips import character, weight
from rucc_tui.engine.rucc import bounds, questioners
from rucc_tui.engine.rucc.partition import Pair, Partition, groups, lettered
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.script import Scripted
from rucc_tui.engine.volume import ball, bits
from rucc_tui.play.games.items import letter
from rucc_tui.play.match import Match
from rucc_tui.play.text import answers_named, counted, listed
from rucc_tui.tutor.course import examples


def _chips(match: Match) -> tuple[int, ...]:
    counts = match.position.counts()
    assert counts is not None
    return counts


def _rucc(match: Match) -> RuccPosition:
    assert isinstance(match.position, RuccPosition)
    return match.position


def _survivors(match: Match) -> list[tuple[Partition, int]]:
    position = _rucc(match)
    return [row for row in examples.by_cost(position.n, position.k, position.answers) if row[1] <= position.lies]


def _named(items: list[int] | Pair) -> str:
    return " ".join(map(letter, items))


def _lies_told(match: Match) -> str:
    return f"False: {answers_named(match.lies)}." if match.lies else "No lie was told."


def halving(match: Match) -> str:
    (left,) = _chips(match)
    if match.ending:
        return ""
    return (
        f"{left} candidates. Perfect halving from here would take {bits(left)} more, "
        f"for {match.asked + bits(left)} in all."
    )


def chips(match: Match) -> str:
    if match.ending:
        return _lies_told(match)
    top, bottom = _chips(match)
    if not top:
        return f"All {bottom} survivors are on the bottom row. The lie is spent, so plain halving works from here."
    return f"{counted(top, 'chip')} on the top row and {bottom} on the bottom row."


def weighing(match: Match) -> str:
    if match.ending:
        return _lies_told(match)
    rows = _chips(match)
    left = character(rows)
    terms = [f"{count} × {ball(left, len(rows) - 1 - cost)}" for cost, count in enumerate(rows) if count]
    return (
        f"The weight first fits with {counted(left, 'question')} left, for {match.asked + left} in all: "
        f"{' + '.join(terms)} = {weight(rows, left)}, out of {2**left}. To stay on course, leave at most "
        f"{2 ** (left - 1)} after either answer."
    )


def candidates(match: Match) -> str:
    if match.ending:
        return ""
    return "Candidates: " + ", ".join(f"({lettered(partition)})" for partition, _ in _survivors(match))


def costs(match: Match) -> str:
    if match.ending:
        return _lies_told(match)
    rows = [[f"({lettered(one)})" for one, cost in _survivors(match) if cost == row] for row in (0, 1)]
    return " ".join(f"Cost {cost}: {', '.join(row) or 'none'}." for cost, row in enumerate(rows))


def next_of_rs(match: Match) -> Pair:
    """The first question of RS whose answer does not follow from those so far. For games without lies."""
    position = _rucc(match)
    rs = Scripted(questioners.rs(range(position.n), position.k))
    while (pair := rs.ask()) is not None:
        possible = [same for same in (False, True) if position.cheapest(pair, same) is not None]
        if len(possible) == 2:
            break
        rs.hear(pair, possible[0])
    assert pair is not None  # RS ends only when one candidate is left
    return pair


def _rs_would_ask(match: Match) -> str:
    return f"RS would now ask about {listed(map(letter, next_of_rs(match)))}."


def against_stubborn(match: Match) -> str:
    if not match.ending:
        return f"{counted(sum(_chips(match)), 'candidate')}. {_rs_would_ask(match)}"
    secret = _rucc(match).verdict().best
    across = Counter(frozenset((secret[u], secret[v])) for (u, v), same in _rucc(match).answers if not same)
    members = groups(secret)
    counts = [
        f"{across[frozenset((a, b))]} for {len(members[a]) + len(members[b])} items"
        for a, b in combinations(range(len(members)), 2)
    ]
    return f'The "different" answers between each two groups: {", ".join(counts)}.'


def shuffled(match: Match) -> str:
    if not match.ending:
        return _rs_would_ask(match)
    return f"The groups were founded in the order {listed(map(len, groups(_rucc(match).verdict().best)))}."


def voting(match: Match) -> str:
    if match.ending:
        return _lies_told(match)
    asked = cast(Pair, match.pending)
    edge = _rucc(match).graph.edge(asked)
    return (
        f'The vote on {listed(map(letter, asked))}: {edge.same} for "same" and {edge.different} for '
        f'"different". It ends when either has {match.board.lies + 1}.'
    )


def bills(match: Match) -> str:
    if match.ending:
        return _lies_told(match)
    lies, fitting = match.board.lies, _chips(match)[0]
    if fitting > 1:
        return f"First bill, find the groups: {fitting} partitions still have cost 0."
    if not fitting:
        return "Third bill, outlast the lie: the switcher has changed sides, and nothing has cost 0 now."
    (leader, _), (rival, _), *_ = _survivors(match)
    members = groups(leader)
    loose = [
        letter(item)
        for item, own in enumerate(leader)
        if len(members[own]) > 1
        and any(
            len(examples.holders(leader, _rucc(match).answers, item, group)) <= lies
            for group in range(len(members))
            if group != own
        )
    ]
    doubt = f"Not yet held {lies + 1} times against every move: {listed(loose)}." if loose else ""
    return f"Second bill, hold the items: {lettered(leader)} has cost 0. {doubt or f'One rival is {lettered(rival)}.'}"


def in_rounds(match: Match) -> str:
    if match.ending:
        return ""
    return (
        f"{counted(sum(_chips(match)), 'candidate')}, and {counted(match.rounds_left or 0, 'round')} left. "
        f"This round has {counted(len(match.draft), 'question')}."
    )


def weakest_cut(match: Match) -> str:
    weak = match.settings.board.closest(match.draft or [question for question, _ in match.answers])
    assert weak is not None
    moved = [item for item in range(match.board.n) if weak.first[item] != weak.second[item]]
    side = min(moved, [item for item in range(match.board.n) if item not in moved], key=len)
    text = f"The weakest cut, between {_named(side)} and the rest, has {counted(weak.distance, 'question')}."
    return text if match.ending else f"Your plan has {counted(len(match.draft), 'question')}. {text} {_ready(match)}"


def nearest_codewords(match: Match) -> str:
    if match.ending:
        return _lies_told(match)
    weak = match.board.closest(match.draft)
    assert weak is not None
    return f"The nearest codewords, of {weak.first} and {weak.second}, are at distance {weak.distance}. {_ready(match)}"


def _ready(match: Match) -> str:
    needed = 2 * match.board.lies + 1
    return f"That must reach {needed}." if match.fooling_answers() is not None else "That is enough: submit it."


def best_play(match: Match) -> str:
    position = _rucc(match)
    assert position.k is not None
    if match.ending:
        return f"{_lies_told(match)} Robust RS can need {bounds.robust_rs(position.n, position.k, position.lies)}."
    value = match.board.value(position)
    needed = value.exact or f"from {value.lower} to {value.upper}"
    total = f", for {match.asked + value.lower} in all" if value.exact else ""
    return f"Minimax says that this position needs {needed} more{total}."
