"""Sentences about a grouping: why the game is not over, and what an answer changes."""

from collections.abc import Collection, Iterable, Sequence

from rucc_tui.engine.rucc.partition import Partition, groups
from rucc_tui.play.games.arrangement import Arrangement
from rucc_tui.play.games.insight import Doubt
from rucc_tui.play.games.nouns import Nouns
from rucc_tui.play.text.sentences import MOST_LISTED, abridged, capitalised, if_lies, listed

_MOST_MOVES = 2


def moves(before: Partition, after: Partition) -> list[tuple[list[int], int | None]]:
    """Items that move together to make one grouping of the other, each with an item that they join, if any.

    >>> moves((0, 0, 1, 1), (0, 1, 1, 1))
    [([1], 2)]
    """
    old, new = groups(before), groups(after)
    overlaps = [sorted(set(one) & set(two)) for one in old for two in new]
    stay: dict[int, list[int]] = {}  # by new group
    for shared in sorted(filter(None, overlaps), key=len, reverse=True):
        if after[shared[0]] not in stay and all(before[kept[0]] != before[shared[0]] for kept in stay.values()):
            stay[after[shared[0]]] = shared
    found = [([item for item in group if item not in stay.get(number, ())], number) for number, group in enumerate(new)]
    return [(movers, stay[number][0] if number in stay else None) for movers, number in found if movers]


class Narrator:
    def __init__(self, names: Sequence[str], nouns: Nouns) -> None:
        self._names, self._item, self._group = names, nouns.item, nouns.group

    def named(self, items: Iterable[int]) -> str:
        return abridged([self._names[item] for item in items], MOST_LISTED)

    def moved(self, before: Partition, after: Partition, verb: str) -> str:
        """As in "Greta could be with Ada", where the verb is "could be"."""
        found = moves(before, after)
        parts: list[str] = []
        for movers, host in found[:_MOST_MOVES]:
            if host is not None:
                where = f"with {self._names[host]}"
            else:
                where = "alone" if len(movers) == 1 else "by themselves"
            parts.append(f"{self.named(movers)} {where}" if parts else f"{self.named(movers)} {verb} {where}")
        if len(found) > _MOST_MOVES:
            parts.append("others elsewhere")
        return ", and ".join(parts)

    def rival(self, leader: Partition, rival: Partition, lies: list[int]) -> Doubt:
        sentence = f"{capitalised(if_lies(lies))}, {self.moved(leader, rival, 'could be')}."
        return Doubt(sentence, tuple(lies), tuple(item for movers, _ in moves(leader, rival) for item in movers))

    def untraced(self, story: Arrangement, suspects: tuple[int, ...]) -> Doubt:
        """The cheapest survivors blame different answers."""
        least = story.knowledge.least
        among = f"answers {listed(suspects)}" if len(suspects) <= MOST_LISTED else f"{len(suspects)} answers"
        blame = f"One of {among} is a lie" if least == 1 else f"{least} of {among} are lies"
        if story.needed > 1:  # with a lie to spare, some survivor may believe them all
            blame = "At least one answer is a lie" if least == 1 else f"At least {least} answers are lies"
        return Doubt(f"{blame}, but which?", suspects)

    def unplaced(self, story: Arrangement, asked_about: Sequence[Collection[int]]) -> Doubt:
        """`asked_about` holds the items of each answer."""
        if not asked_about:
            return Doubt(f"Nothing has been asked, so no {self._item.one} has a place yet.")
        least = story.knowledge.least
        heard = [block for block in story.loose if any(item in named for item in block for named in asked_about)]
        if not heard:
            return Doubt(f"Nobody has asked about {self.named(item for block in story.loose for item in block)}.")
        if not story.places:
            return Doubt(f"The answers do not yet say of any two whether they share the same {self._group.one}.")
        block = min(heard, key=lambda block: len(story.open_to(block[0], least)))
        hosts = [f"with {self._names[story.places[place][0]]}" for place in story.open_to(block[0], least)]
        options = f"{hosts[0]} or in another {self._group.one}" if len(hosts) == 1 else abridged(hosts, 3, "or")
        numbers = [number for number, named in enumerate(asked_about, 1) if block[0] in named][-3:]
        return Doubt(f"{self.named(block)} could still be {options}.", tuple(numbers), block)

    def change(self, before: Arrangement, after: Arrangement) -> str:
        """What an answer does to the story, as in "places Hugo with Ada". Empty if it does nothing."""
        if placed := [item for item in after.order if item in after.hold and item not in before.hold]:
            return self._placing(after, placed)
        if firmer := [item for item in after.hold if after.hold[item] > before.hold[item]]:
            return f"holds {self.named(firmer)} more firmly"
        if len(after.loose) < len(before.loose):
            return f"ties {self.named(next(block for block in after.loose if block not in before.loose))} together"
        least = after.knowledge.least
        for block in after.loose:
            lost = set(before.open_to(block[0], least)) - set(after.open_to(block[0], least))
            if lost and before.places == after.places:
                return f"keeps {self.named(block)} from {self.named(after.places[i][0] for i in sorted(lost))}"
        return ""

    def _placing(self, story: Arrangement, placed: list[int]) -> str:
        homes = [place for place in story.places if not set(place).isdisjoint(placed)]
        if len(homes) > 1:
            return f"places {self.named(placed)}"
        if host := [item for item in homes[0] if item not in placed]:
            return f"places {self.named(placed)} with {self._names[host[0]]}"
        return f"starts a new {self._group.one} with {self.named(placed)}"
