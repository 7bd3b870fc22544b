"""What both front ends say about the meaning of the answers: before a move, after it, and at the end."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from rucc_tui.engine.game import lies_against, replayed
from rucc_tui.play.games.game import Candidate, Question, SomeGame, SomePosition
from rucc_tui.play.games.insight import Clash, Insight
from rucc_tui.play.match import Match
from rucc_tui.play.reach import Reach, reach
from rucc_tui.play.settings import Role
from rucc_tui.play.text import abridged, answers_named, capitalised, counted, if_lies, listed

SomeInsight = Insight[Candidate]
_CATCHES = "catches a lie"


@lru_cache(maxsize=32)
def insight(game: SomeGame, position: SomePosition) -> SomeInsight:
    return game.insight(position)


def effect(game: SomeGame, before: SomePosition, after: SomePosition) -> str:
    """What the answers between two positions do, as in "catches a lie"."""
    old, new = insight(game, before), insight(game, after)
    if new.count == 1:
        return "ends the game"
    if new.least > old.least:
        return _CATCHES
    change = game.change(old, new)
    if new.is_pinned and not old.is_pinned:
        blame = f"points to {answers_named(new.suspects)} as the {'lie' if new.least == 1 else 'lies'}"
        return f"{blame}, and {change}" if change else blame
    if cleared := [number for number in old.suspects if number not in new.suspects]:
        return f"takes the suspicion off {answers_named(cleared)}"
    question, yes = after.answers[-1]
    if change.startswith("holds") and (was := old.arrangement) and (now := new.arrangement):
        stuck = [item for item in game.named(question) if was.hold.get(item) == now.hold.get(item, 0) < now.needed]
        return f"{change}, but not {listed(game.item_names()[item] for item in stuck)}" if stuck else change
    if change:
        return change
    idle = len(after.answers) == len(before.answers) + 1 and before.cheapest(question, not yes) is None
    return "tells you nothing new" if idle else "counts against some rivals"


class Prospect(NamedTuple):
    """What one answer to a question would do."""

    effect: str
    reach: Reach = Reach.UNKNOWN


def prospects(match: Match, question: Question, par: int | None) -> tuple[Prospect, Prospect]:
    """After yes, and after no. With a par, also whether it would be in reach."""

    def after(yes: bool) -> Prospect:
        position = match.position.after(question, yes)
        # A questioner must not learn from the hidden k that an answer cannot come.
        if (position if match.hides_k else match.kept.after(question, yes)).verdict().leader is None:
            return Prospect("cannot be said: nothing would fit")
        words = effect(match.game, match.position, position)
        if words == _CATCHES and match.settings.role is Role.RESPONDER:
            words = "shows that you have lied"
        return Prospect(words) if par is None else Prospect(words, reach(match, position, par))

    return after(True), after(False)


def clash_with(match: Match, survivor: Candidate, lie: int) -> Clash:
    """A cheapest survivor's lie, with answers that it believes. They must clash, or a cheaper survivor would exist."""
    others = set(lies_against(match.position, survivor)) - {lie}
    numbers = [number for number in range(1, len(match.answers) + 1) if number not in others]
    return match.game.clash_among(match.position, numbers)


def clash_sentence(clash: Clash) -> str:
    if len(clash.answers) == 1:
        return f"Answer {clash.answers[0]} cannot be true."
    both = "both" if len(clash.answers) == 2 else "all"
    return f"Answers {abridged(clash.answers, 10)} cannot {both} be true: {clash.reason}."


class News(NamedTuple):
    text: str = ""
    clash: Clash | None = None  # if a lie was caught


def news(before: Match, after: Match) -> News:
    """What the answers that have just come mean."""
    if after.asked <= before.asked or not after.shows_meaning or after.ending:
        return News()
    old, new = insight(after.game, before.position), insight(after.game, after.position)
    if new.least == old.least:
        return News(f"That {effect(after.game, before.position, after.position)}.")
    question, yes = after.answers[new.suspects[-1] - 1]
    doubter = after.position.cheapest(question, not yes)
    assert doubter is not None
    clash = clash_with(after, doubter, new.suspects[-1])
    spent = " No more are allowed, so new answers are true." if new.least == after.board.lies else ""
    return News(f"A lie is caught! {clash_sentence(clash)}{spent}", clash)


class Exposure(NamedTuple):
    """One lie of a game that is over."""

    number: int
    clash: Clash
    cover: Candidate | None  # what it made it seem
    sentence: str


def exposures(match: Match) -> list[Exposure]:
    found = []
    for number in match.lies:
        assert match.ending
        solution, (question, yes) = match.ending.witnesses[0], match.answers[number - 1]
        clash, said = clash_with(match, solution, number), match.notation.said(question, yes)
        sentence = f"Answer {number} ({said}) was a lie"
        if (cover := _cover_story(match, number)) is not None:
            sentence += f", so it seemed that {match.game.instead(solution, cover)}"
        found.append(Exposure(number, clash, cover, f"{sentence}."))
    return found


def lies_in_brief(match: Match, lies: list[Exposure]) -> str:
    """For several lies, where a sentence each would take too much room."""
    assert match.ending
    sentence = (
        f"{capitalised(answers_named([lie.number for lie in lies][:8]))}{' and more' if lies[8:] else ''} were lies."
    )
    if (cover := lies[-1].cover) is not None:
        sentence += f" The last made it seem that {match.game.instead(match.ending.witnesses[0], cover)}."
    return sentence


def _cover_story(match: Match, lie: int) -> Candidate | None:
    """The last survivor that believed the lie."""
    if match.is_quiz:  # its answers did not come one by one
        return None
    for told in reversed(range(lie, len(match.answers))):
        if (cover := replayed(match.board.start(), match.answers[:told]).cheapest(*match.answers[lie - 1])) is not None:
            return cover
    return None


def why_over(match: Match) -> str:
    """Names the last doubt, and the answers that ended it. Empty unless a question did."""
    if not match.ending or match.ending.solution is None or not match.rounds or match.call is not None:
        return ""
    if match.board.rounds == 1:
        return ""
    solution, last = match.ending.solution, len(match.rounds[-1])
    earlier = replayed(match.board.start(), match.answers[:-last])
    rival = next((other for other in earlier.verdict().both if other != solution), None)
    if rival is None:
        return ""
    against, lies = lies_against(match.position, rival), match.board.lies
    doubt = f"The last doubt, that {match.game.instead(solution, rival)}, fell to {answers_named(against)}"
    return f"{doubt}: they cannot {'both' if len(against) == 2 else 'all'} be lies." if lies else f"{doubt}."


def notes_verdict(match: Match) -> str:
    """What the notes contradict. It uses only the answers, so it gives nothing away."""
    notes, lies, group = match.notes, match.board.lies, match.game.nouns.group
    judged = match.game.contradicted(match.position, notes.groups)
    false = [number for number, contradicted in judged.items() if contradicted]
    sentences = []
    if false:
        excess = f"That is too many: at most {lies} can be false." if lies else "But every answer is true."
        sentences.append(
            f"Your {group.many} contradict {'answer' if len(false) == 1 else 'answers'} {abridged(false, 8)}."
        )
        if len(false) > lies:
            sentences.append(excess)
    elif notes.groups:
        sentences.append(f"Your {group.many} contradict no answer.")
    if believed := [number for number in notes.supposed if judged.get(number) is False]:
        sentences.append(f"They agree with {answers_named(believed)}, which you suppose false.")
    elif notes.supposed:
        sentences.append(f"You suppose {answers_named(notes.supposed)} false.")
    return " ".join(sentences)


def supposition(match: Match, number: int) -> str:
    """What would follow if this answer were a lie. Only for a match that shows meaning."""
    question, yes = match.answers[number - 1]
    if (doubter := match.position.cheapest(question, not yes)) is None:
        return f"Answer {number} cannot be a lie: no {match.notation.noun} would fit."
    leader, lies = match.position.verdict().best, lies_against(match.position, doubter)
    if number in lies_against(match.position, leader):
        return f"{match.notation.fit(match.position, leader)}."
    return f"{capitalised(if_lies(lies))}, {match.game.instead(leader, doubter)}."


def story_sentences(match: Match) -> Iterator[str]:
    """The board, for those who read it line by line."""
    seen, names = insight(match.game, match.position), match.game.item_names()
    if story := seen.arrangement:
        for number, place in enumerate(story.places, 1):
            yield f"{capitalised(match.game.nouns.group.one)} {number}: {listed(names[item] for item in place)}."
        if story.loose:
            yield f"Not placed yet: {'; '.join(' with '.join(names[item] for item in block) for block in story.loose)}."
        if weak := [f"{names[item]} ({hold})" for item, hold in story.hold.items() if hold < story.needed]:
            yield f"Held by fewer than the {counted(story.needed, 'answer')} needed: {listed(weak)}."
    if seen.suspects:
        yield f"Suspect: {answers_named(seen.suspects)}."
    if seen.count == len(seen.shown) > 1:
        yield from (f"{match.notation.fit(match.position, survivor)}." for survivor, _ in seen.shown)
    yield seen.doubt.sentence


def pair_costs(match: Match) -> list[dict[str, object]] | None:
    if (story := insight(match.game, match.position).arrangement) is None:
        return None
    names, cost = match.game.item_names(), story.knowledge.cost
    return [
        {"pair": [names[u], names[v]], "same": cost(u, v, True), "different": cost(u, v, False)}
        for u, v in combinations(range(len(names)), 2)
    ]
