"""The commentary under each game: the position, in the terms of its lesson. Each also suits a won game."""

from collections import Counter
from collections.abc import Sequence
from itertools import combinations
from typing import cast

from rucc_tui.engine.chips import outcomes, weight
from rucc_tui.engine.rucc import bounds, questioners
from rucc_tui.engine.rucc.partition import Pair, Partition, groups, lettered, renumbered, together
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.solver.voting import blocks_of
from rucc_tui.engine.script import Scripted
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges, contains
from rucc_tui.engine.volume import ball, bits
from rucc_tui.play.games.game import Question
from rucc_tui.play.games.items import letter
from rucc_tui.play.telling.commentary import prospects
from rucc_tui.play.text.sentences import answers_named, counted, listed
from rucc_tui.play.turns.match import Match
from rucc_tui.tutor.course import examples


def _chips(match: Match) -> tuple[int, ...]:
    counts = match.position.counts()
    assert counts is not None
    return counts


def rucc(match: Match) -> RuccPosition:
    assert isinstance(match.position, RuccPosition)
    return match.position


def ulam(match: Match) -> UlamPosition:
    assert isinstance(match.position, UlamPosition)
    return match.position


def survivors(match: Match) -> list[tuple[Partition, int]]:
    position = rucc(match)
    return [row for row in examples.by_cost(position.n, position.k, position.answers) if row[1] <= position.lies]


def _named(items: list[int] | Pair) -> str:
    return " ".join(map(letter, items))


def _both(items: Sequence[int]) -> str:
    return listed(map(letter, items))


def lies_told(match: Match) -> str:
    return f"False: {answers_named(match.lies)}." if match.lies else "No lie was told."


def rows_read_out(match: Match) -> str:
    position = ulam(match)
    rows = [match.notation.typed(Question(position.row(cost))) or "none" for cost in range(position.lies + 1)]
    if not position.lies:
        return f"Still possible: {rows[0]}."
    names = ["Top", *["Middle"] * (position.lies - 1), "Bottom"]
    return " ".join(f"{name} row: {row}." for name, row in zip(names, rows, strict=True))


def codewords_read_out(match: Match) -> str:
    numbers, plan = range(1, match.board.n + 1), cast("Sequence[Ranges]", match.draft)
    words = (f"{number}: {''.join('01'[contains(asked, number)] for asked in plan)}" for number in numbers)
    return f"Codewords: {', '.join(words)}." if plan else ""


def answers_read_out(match: Match) -> str:
    lines = [match.notation.line(*answer) for answer in match.answers]
    return f"Answers: {', '.join(lines)}." if lines else ""


def groups_read_out(match: Match) -> str:
    """The answers that a game starts with. Later ones are told as they come."""
    return "" if match.asked else answers_read_out(match)


def effects(match: Match, question: Question) -> str:
    yes, no = (prospect.effect for prospect in prospects(match, question, None))
    return f"Yes {yes}. No {no}."


def _contradicted_by(match: Match, question: Question) -> list[list[Partition]]:
    """The survivors that yes would contradict, and those that no would."""
    alive = [one for one, _ in survivors(match)]
    return [[one for one in alive if together(one, cast(Pair, question)) != yes] for yes in (True, False)]


def pushed_down(match: Match, question: Question) -> str:
    yes, no = map(len, _contradicted_by(match, question))
    return f"Of the {yes + no} that are left, yes would contradict {yes}, and no would contradict {no}."


def pairs_pushed_down(match: Match, question: Question) -> str:
    yes, no = (", ".join(sorted(map(_lone_pair, side))) or "none" for side in _contradicted_by(match, question))
    return f"Yes pushes down {yes}. No pushes down {no}."


def weights_after(target: int, match: Match, question: Question) -> str:
    """The two meters."""
    left = max(target - match.asked - 1, 0)
    yes, no = (weight(rows, left) for rows in outcomes(_chips(match), ulam(match).taken(cast(Ranges, question))))
    return f"Yes leaves a weight of {yes}, and no leaves {no}. 100% is {2**left}."


def halving(match: Match) -> str:
    (left,) = _chips(match)
    if match.ending:
        return ""
    return (
        f"{left} candidates. Perfect halving from here would take {bits(left)} more, "
        f"for {match.asked + bits(left)} in all."
    )


def doubting(match: Match) -> str:
    if match.ending:
        return lies_told(match)
    return "Either number could still be my secret." if match.asked else ""


def chips(match: Match) -> str:
    if match.ending:
        return lies_told(match)
    top, bottom = _chips(match)
    if not top:
        return f"All {bottom} survivors are on the bottom row. The lie is spent, so plain halving works from here."
    return f"{counted(top, 'chip')} on the top row and {bottom} on the bottom row."


def weighing(target: int, match: Match) -> str:
    if match.ending:
        return lies_told(match)
    rows, left = _chips(match), target - match.asked
    if left <= 0:
        return ""
    terms = [f"{count} × {ball(left, len(rows) - 1 - cost)}" for cost, count in enumerate(rows) if count]
    text = f"With {counted(left, 'question')} left, the weight is {' + '.join(terms)} = {weight(rows, left)}"
    if weight(rows, left) > 2**left:
        return f"{text}, and there is room for only {2**left}."
    return f"{text}, out of {2**left}. Either answer must leave at most {2 ** (left - 1)}."


def candidates(match: Match) -> str:
    if match.ending:
        return ""
    return "Candidates: " + " or ".join(f"({lettered(partition)})" for partition, _ in survivors(match))


def costs(match: Match) -> str:
    if match.ending:
        return lies_told(match)
    rows = [[f"({lettered(one)})" for one, cost in survivors(match) if cost == row] for row in (0, 1)]
    return " ".join(f"Cost {cost}: {', '.join(row) or 'none'}." for cost, row in enumerate(rows))


def next_of_rs(match: Match) -> Pair:
    """The first question of RS whose answer does not follow from those so far. For games without lies."""
    position = rucc(match)
    rs = Scripted(questioners.rs(range(position.n), position.k))
    while (pair := rs.ask()) is not None:
        possible = [same for same in (False, True) if position.cheapest(pair, same) is not None]
        if len(possible) == 2:
            break
        rs.hear(pair, possible[0])
    assert pair is not None  # RS ends only when one candidate is left
    return pair


def _groups_so_far(match: Match) -> str:
    """For a game without lies. It does not name the next question, which would leave nothing to work out."""
    answers = rucc(match).answers
    block = blocks_of(match.board.n, [asked for asked, same in answers if same])
    joined = [members for members in groups(renumbered(block)) if len(members) > 1]
    return f"Together so far: {'; '.join(examples.in_company(list(map(letter, one))) for one in joined) or 'none'}."


def against_stubborn(match: Match) -> str:
    if not match.ending:
        return f"{counted(sum(_chips(match)), 'candidate')}."
    secret = rucc(match).verdict().best
    across = Counter(frozenset((secret[u], secret[v])) for (u, v), same in rucc(match).answers if not same)
    members = groups(secret)
    counts = [
        f"{across[frozenset((a, b))]} for {len(members[a]) + len(members[b])} items"
        for a, b in combinations(range(len(members)), 2)
    ]
    return f'The "different" answers between each two groups: {", ".join(counts)}.'


def shuffled(match: Match) -> str:
    if not match.ending:
        return _groups_so_far(match)
    sizes = list(map(len, groups(rucc(match).verdict().best)))
    return f"RS founds them in the order {listed(sizes)}. Its mean is {examples.shown(bounds.randomized_rs(sizes))}."


def left_of_the_votes(match: Match) -> int:
    """With two groups, robust RS holds one vote for each item but the first, whatever it hears."""
    return (match.board.n - 1) * (match.board.lies + 1) + len(match.lies) - match.asked


def voting(match: Match) -> str:
    if match.ending and (left := left_of_the_votes(match)):
        return (
            f"{lies_told(match)} Nothing else fits, but robust RS does not notice. It finishes its votes with "
            f"{left} more, for {match.asked + left} in all."
        )
    if match.ending:
        return lies_told(match)
    asked = cast(Pair, match.pending)
    edge = rucc(match).graph.edge(asked)
    return (
        f'The vote on {_both(asked)}: {edge.same} for "same" and {edge.different} for "different". It ends when '
        f"either has {match.board.lies + 1}."
    )


def by_cost(match: Match) -> str:
    if match.ending:
        return lies_told(match)
    return f"Survivors: {listed(f'{count} of cost {cost}' for cost, count in enumerate(_chips(match)))}."


def last_two(match: Match) -> str:
    if match.ending:
        return lies_told(match)
    return " ".join(f"{lettered(one)} has cost {cost}." for one, cost in survivors(match))


def _lone_pair(partition: Partition) -> str:
    return _both(max(groups(partition), key=len))


def lone_pairs(match: Match) -> str:
    if match.ending:
        return lies_told(match)
    rows = [", ".join(sorted(_lone_pair(one) for one, cost in survivors(match) if cost == row)) for row in (0, 1)]
    return f"Cost 0: {rows[0] or 'none'}. Cost 1: {rows[1] or 'none'}."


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
        return lies_told(match)
    weak = match.board.closest(match.draft)
    assert weak is not None
    return f"The nearest codewords, of {weak.first} and {weak.second}, are at distance {weak.distance}. {_ready(match)}"


def _ready(match: Match) -> str:
    needed = 2 * match.board.lies + 1
    return f"That must reach {needed}." if match.fooling_answers() is not None else "That is enough: submit it."
