"""What pair questions and set oracles have in common."""

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, Protocol, TypeVar, cast

from rucc_tui.engine.dice import Dice
from rucc_tui.engine.errors import BoardError
from rucc_tui.engine.game import Position, Q, lies_against
from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.knowledge import Knowledge
from rucc_tui.engine.rucc.partition import Partition, renumbered
from rucc_tui.engine.rucc.sets.board import SetBoard
from rucc_tui.play.games.arrangement import Arrangement, Arranger
from rucc_tui.play.games.game import Game, Options
from rucc_tui.play.games.insight import Doubt, Insight
from rucc_tui.play.games.items import Items
from rucc_tui.play.games.narration import Narrator, moves
from rucc_tui.play.games.nouns import Nouns
from rucc_tui.play.text.sentences import counted

_MOST_REMEMBERED = 400  # arrangements of one game


def secret_k(n: int, seed: int) -> int:
    """The number of groups in a game that hides k and does not fix it."""
    return min(Dice(f"k {seed}").randint(2, 4), max(n - 1, 1))


def required_k(options: Options) -> int:
    options.refuse("the Ulam game", "questions")
    if options.k is None:
        raise BoardError("The RUCC game needs k, the number of groups.")
    return options.k


class _GroupingPosition(Position[Any, Partition], Protocol):
    @property
    def n(self) -> int: ...

    @property
    def k(self) -> int | None: ...

    def knowledge(self) -> Knowledge: ...


Grouped = TypeVar("Grouped", bound=_GroupingPosition)


class GroupingGame(Game[Grouped, Q, Partition]):
    sought = "hidden grouping"

    def __init__(self, board: RuccBoard | SetBoard, names: Sequence[str], nouns: Nouns) -> None:
        self._k, self._names, self.nouns = board.k, names, nouns
        self.kept_words = f" into {nouns.group.counted(board.k)}"
        self._arranged: dict[Grouped, Arrangement] = {}

    @cached_property
    def items(self) -> Items:
        """Made on first use, since a board for `bounds` may have a million."""
        return Items(self._names) if self._names else Items.lettered(self.board.n)

    def item_names(self) -> Sequence[str]:
        return self.items.names

    @staticmethod
    def usual(n: int | None, hidden_k: bool, seed: int) -> dict[str, int]:
        n = 8 if n is None else n
        return {"n": n, "k": secret_k(n, seed) if hidden_k else min(3, max(n - 1, 1))}

    def options(self) -> dict[str, Any]:
        return {"k": self._k, "hidden_k": self.board.hidden_k or None}

    def size_words(self, reveal_k: bool) -> list[str]:
        item, group = self.nouns
        hidden = self.board.hidden_k and not reveal_k
        return [item.counted(self.board.n), f"? {group.many}" if hidden else group.counted(self._k)]

    @cached_property
    def _narrator(self) -> Narrator:
        return Narrator(self.items.names, self.nouns)

    @abstractmethod
    def suspects(self, position: Grouped, known: Knowledge) -> tuple[int, ...]: ...

    def insight(self, position: Grouped) -> Insight[Partition]:
        story = self._arrangement(position)
        known = story.knowledge
        suspects, (shown, count) = self.suspects(position, known), self.best_survivors(position)
        asked_about = [self.deciders(question) for question, _ in position.answers]
        if count == 1:
            doubt = Doubt()
        elif len(suspects) > known.least:
            doubt = self._narrator.untraced(story, suspects)
        elif story.loose:
            doubt = self._narrator.unplaced(story, asked_about)
        else:
            leader = shown[0][0]
            rival = _plainest_rival(position, story, leader, [other for other, _ in shown[1:]])
            doubt = self._narrator.rival(leader, rival, lies_against(position, rival))
        return Insight(known.least, suspects, doubt, shown, count, arrangement=story)

    def _arrangement(self, position: Grouped) -> Arrangement:
        """It builds on the one before, so that what was placed stays placed until a lie is caught.

        That takes a search for every earlier answer, which is too slow on a large board with lies.
        """
        if position.lies and position.counts() is None:
            return Arranger(position, position.n, position.knowledge(), self.deciders).arranged(position.k)
        missing, last = [], position
        while (story := self._arranged.get(last)) is None:
            missing.append(last)
            if not last.answers:
                break
            last = replace(cast(Any, last), answers=last.answers[:-1])
        if len(self._arranged) > _MOST_REMEMBERED:
            self._arranged.clear()
        for one in reversed(missing):
            checkpoint()
            story = self._arranged[one] = Arranger(one, one.n, one.knowledge(), self.deciders).arranged(one.k, story)
        assert story
        return story

    def change(self, before: Insight[Partition], after: Insight[Partition]) -> str:
        assert before.arrangement
        assert after.arrangement
        if change := self._narrator.change(before.arrangement, after.arrangement):
            return change
        out = before.count - after.count if before.count and after.count else 0
        return f"rules out {counted(out, 'grouping')}" if out else ""

    def instead(self, solution: Partition, other: Partition) -> str:
        return self._narrator.moved(solution, other, "could be")

    def read_groups(self, text: str) -> list[list[int]]:
        return self.items.read_sets(text)

    def contradicted(self, position: Grouped, groups: Sequence[Sequence[int]]) -> dict[int, bool]:
        label = {item: number for number, group in enumerate(groups) for item in group}
        grouping = renumbered(label.get(item, -1) for item in range(position.n))
        return {
            number: position.truth(grouping, question) != yes
            for number, (question, yes) in enumerate(position.answers, 1)
            if all(item in label for item in self.deciders(question))
        }


def _plainest_rival(
    position: Position[Q, Partition], story: Arrangement, leader: Partition, known_rivals: Sequence[Partition]
) -> Partition:
    """A survivor that moves as few items as can be found, since that is the easiest to see."""
    rivals = list(known_rivals)
    if weak := [item for item in story.order if story.hold[item] < story.needed]:
        item = min(weak, key=story.hold.__getitem__)
        moved = (renumbered([*leader[:item], group, *leader[item + 1 :]]) for group in range(max(leader) + 2))
        rivals[:0] = [one for one in moved if one != leader and story.k in (None, max(one) + 1)]

    def intricacy(rival: Partition) -> tuple[int, int]:
        return sum(len(movers) for movers, _ in moves(leader, rival)), len(lies_against(position, rival))

    return min((rival for rival in rivals if len(lies_against(position, rival)) <= position.lies), key=intricacy)
