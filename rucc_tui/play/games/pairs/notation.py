"""The notation of "are A and B in the same group?"."""

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.game import lies_against
from rucc_tui.engine.rucc.partition import Pair, pair
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.play.games.items import GroupingNotation
from rucc_tui.play.games.nouns import PLAIN
from rucc_tui.play.text.sentences import if_lies


class PairNotation(GroupingNotation[RuccPosition, Pair]):
    example = "A B"

    def parse(self, text: str, position: RuccPosition) -> Pair:
        return self._pair(self.items.read(text))

    def _pair(self, items: list[int]) -> Pair:
        if len(items) != 2:
            raise IllegalMove("A question names two items, as in A B.")
        return pair(*items)

    def typed(self, question: Pair) -> str:
        return self.items.joined(question)

    def sentence(self, question: Pair) -> str:
        first, second = self.items.of(question)
        if self.nouns.group == PLAIN.group:
            return f"Are {first} and {second} in the same group?"
        return f"Do {first} and {second} share the same {self.nouns.group.one}?"

    def line(self, question: Pair, yes: bool) -> str:
        return (" = " if yes else " ≠ ").join(self.items.of(question))

    def said(self, question: Pair, yes: bool) -> str:
        return self.line(question, yes)

    def unanswered(self, question: Pair) -> str:
        return " ? ".join(self.items.of(question))

    def word(self, yes: bool) -> str:
        return "same" if yes else "different"

    def to_json(self, question: Pair) -> list[str]:
        return self.items.of(question)

    def from_json(self, data: object) -> Pair:
        return self._pair(self.items.named(data))

    def nudge(self, position: RuccPosition, question: Pair) -> str:
        answers = {item: sum(item in asked for asked, _ in position.answers) for item in question}
        item = min(reversed(question), key=answers.__getitem__)
        name = self.items.names[item]
        return (
            f"Look at {name}, whose place is not certain yet." if answers[item] else f"Nothing is known about {name}."
        )

    def why(self, position: RuccPosition, question: Pair) -> str:
        first, second = self.items.of(question)
        sides = (position.cheapest(question, same) for same in (True, False))
        together, apart = (lies_against(position, side) for side in sides if side is not None)
        if not together and not apart:
            return f"{second} may or may not sit with {first}: both fit every answer so far."
        if len(together) == len(apart):
            return f"{second} sits with {first} {if_lies(together)}, but apart {if_lies(apart)}."
        if len(together) > len(apart):
            return f"{second} could still sit with {first} {if_lies(together)}."
        return f"{second} could still be apart from {first} {if_lies(apart)}."
