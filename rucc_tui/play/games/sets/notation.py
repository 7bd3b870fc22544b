"""The notation of questions about sets of items."""

from typing import Any

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.rucc.sets.oracles import Oracle, SetQuestion
from rucc_tui.engine.rucc.sets.position import SetPosition
from rucc_tui.play.games.items import GroupingNotation, Items
from rucc_tui.play.games.nouns import PLAIN, Nouns
from rucc_tui.play.text.sentences import counted

_SENTENCES = {
    Oracle.ANY_PAIR: "Do any two of {} share a {group}?",
    Oracle.WHOLE_GROUP: "Is there a whole {group} among {}?",
    Oracle.EVERY_GROUP: "Does every {group} have a member among {}?",
    Oracle.LINK: "Does any of {} share a {group} with any of {}?",
}


def blank_question(oracle: Oracle, nouns: Nouns = PLAIN) -> str:
    return _SENTENCES[oracle].format("these", "those", group=nouns.group.one)


class SetNotation(GroupingNotation[SetPosition, SetQuestion]):
    def __init__(self, items: Items, k: int | None, oracle: Oracle, nouns: Nouns = PLAIN) -> None:
        super().__init__(items, k, nouns)
        self.oracle = oracle
        self.example = "A B | C" if oracle.sets == 2 else "A B C"

    def parse(self, text: str, position: SetPosition) -> SetQuestion:
        return tuple(map(tuple, self.items.read_sets(text)))

    def typed(self, question: SetQuestion) -> str:
        return " | ".join(map(self.items.joined, question))

    def sentence(self, question: SetQuestion) -> str:
        return _SENTENCES[self.oracle].format(*map(self.items.joined, question), group=self.nouns.group.one)

    def to_json(self, question: SetQuestion) -> list[Any]:
        return [self.items.of(chosen) for chosen in question]

    def from_json(self, data: object) -> SetQuestion:
        if not isinstance(data, list):
            raise IllegalMove("A set question is a list of lists of names.")
        return tuple(tuple(self.items.named(chosen)) for chosen in data)

    def nudge(self, position: SetPosition, question: SetQuestion) -> str:
        size = counted(sum(map(len, question)), "item")
        return f"Look for a question that is as likely yes as no. A good one here names {size}."

    def why(self, position: SetPosition, question: SetQuestion) -> str:
        counts = position.counts()
        cost = next(cost for cost, count in enumerate(counts) if count)
        yes = position.after(question, True).counts()[cost]
        best = counted(counts[cost], "grouping")
        return f"Of the {best} with the fewest lies, it is true of {yes:,} and false of {counts[cost] - yes:,}."
