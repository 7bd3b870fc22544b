"""What both front ends say about the meaning of the answers: before a move, and after it."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from rucc_tui.engine.game import lies_against
from rucc_tui.play.games.game import Candidate, Question, SomeGame, SomePosition
from rucc_tui.play.games.insight import Clash, Insight
from rucc_tui.play.scoring.reach import Reach, reach
from rucc_tui.play.setup.settings import Role
from rucc_tui.play.text.sentences import MOST_LISTED, abridged, answers_named, capitalised, counted, listed
from rucc_tui.play.turns.match import Match

SomeInsight = Insight[Candidate]
_CATCHES = "catches a lie"
_SHORT_LOOP = 6  # answers, for two loops to fit side by side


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
        if new.least < game.board.lies:  # with a lie to spare, other answers could still be the false ones
            return f"makes {answers_named(new.suspects)} the chief suspect{'s' if new.least > 1 else ''}"
        return f"pins the {'lie' if new.least == 1 else 'lies'} on {answers_named(new.suspects)}"
    if cleared := [number for number in old.suspects if number not in new.suspects]:
        return f"takes the suspicion off {answers_named(cleared)}"
    question, yes = after.answers[-1]
    if change.startswith("holds") and (was := old.arrangement) and (now := new.arrangement):
        stuck = [item for item in game.named(question) if was.hold.get(item) == now.hold.get(item, 0) < now.needed]
        return (
            f"{change}, but not {abridged([game.item_names()[item] for item in stuck], MOST_LISTED)}"
            if stuck
            else change
        )
    if change:
        return change
    idle = len(after.answers) == len(before.answers) + 1 and before.cheapest(question, not yes) is None
    return "tells you nothing new" if idle else "helps a little"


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


def open_clash(match: Match) -> Clash | None:
    """While a lie is caught and not pinned down: answers that cannot all be true, around one that is in doubt."""
    seen, position = insight(match.game, match.position), match.position
    for number in reversed(() if seen.is_pinned else seen.suspects):
        question, yes = match.answers[number - 1]
        believer, doubter = position.cheapest(question, yes), position.cheapest(question, not yes)
        if believer is not None and doubter is not None and len(lies_against(position, believer)) == seen.least:
            return clash_with(match, doubter, number)
    return None


def second_loop(match: Match, clash: Clash) -> tuple[int, ...]:
    """If the clash is a short loop: the answers of another short one, whose lie is not pinned down either."""
    seen, others = insight(match.game, match.position), dict(enumerate(match.answers, 1))
    first = {number: others.pop(number) for number in clash.answers}
    if seen.least < 2 or len(first) > _SHORT_LOOP or not match.game.broken_loop(first):
        return ()
    loop = match.game.broken_loop(others)
    is_open = len(set(loop) & set(seen.suspects)) > 1
    return loop if is_open and len(loop) <= _SHORT_LOOP else ()


class News(NamedTuple):
    text: str = ""
    caught_a_lie: bool = False


def news(before: Match, after: Match) -> News:
    """What the answers that have just come mean."""
    if after.asked <= before.asked or not after.shows_meaning or after.ending:
        return News()
    old, new = insight(after.game, before.position), insight(after.game, after.position)
    if new.least == old.least:
        return News(f"That {effect(after.game, before.position, after.position)}.")
    if after.settings.role is Role.RESPONDER:
        spent = " You have none left." if new.least == after.board.lies else ""
        return News(f"Your lie is caught!{spent}", True)
    spent = " From now on, every answer is true." if new.least == after.board.lies else ""
    return News(f"A lie is caught!{spent}", True)


def notes_verdict(match: Match) -> str:
    """What the notes contradict. It uses only the answers, so it gives nothing away."""
    notes, lies, group = match.notes, match.board.lies, match.game.nouns.group
    judged = match.game.contradicted(match.position, notes.groups)
    false = [number for number, contradicted in judged.items() if contradicted]
    sentences = []
    if false:
        sentences.append(f"Your {group.many} contradict {answers_named(false)}.")
        if len(false) > lies:
            sentences.append(f"That is too many for {counted(lies, 'lie')}." if lies else "But every answer is true.")
    elif notes.groups:
        sentences.append(f"Your {group.many} contradict no answer.")
    if believed := [number for number in notes.supposed if judged.get(number) is False]:
        sentences.append(f"They agree with {answers_named(believed)}, which you marked as a lie.")
    return " ".join(sentences)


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
        yield f"Answers in doubt: {listed(seen.suspects)}."
    if clash := open_clash(match):
        yield f"Answers that clash: {listed(clash.answers)}. {clash.reason}"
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
