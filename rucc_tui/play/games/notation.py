"""What every notation offers. Parsing raises `IllegalMove`, and nothing else, whatever the text."""

from abc import ABC, abstractmethod
from typing import Any, Generic

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.game import C, P, Q, lies_against
from rucc_tui.play.games.nouns import PLAIN
from rucc_tui.play.text.sentences import if_lies, quoted, yes_or_no


class Notation(ABC, Generic[P, Q, C]):
    noun: str  # what a candidate is called
    example: str  # how to type a question
    call_example: str  # how to type a candidate
    nouns = PLAIN

    def spoken(self, question: Q, yes: bool) -> str:
        return f"{self.sentence(question)} {'Yes' if yes else 'No'}."

    @abstractmethod
    def parse(self, text: str, position: P) -> Q: ...

    @abstractmethod
    def typed(self, question: Q) -> str:
        """Text that `parse` reads back."""

    @abstractmethod
    def sentence(self, question: Q) -> str: ...

    def advised(self, position: P, question: Q) -> str:
        """How a hint tells the player to ask it."""
        return f"Ask: {self.sentence(question)}"

    def line(self, question: Q, yes: bool) -> str:
        """A question with its answer, as short as it can be."""
        return f"{self.word(yes):<3} {self.typed(question)}"

    def unanswered(self, question: Q) -> str:
        return f"?   {self.typed(question)}"

    def word(self, yes: bool) -> str:
        return "yes" if yes else "no"

    def parse_answered(self, text: str, position: P) -> tuple[Q, bool]:
        """A question and then its answer, as in `A B same` or `<9 no`."""
        question, _, word = text.strip().rpartition(" ")
        if (yes := yes_or_no(word)) is None:
            raise IllegalMove(f"{quoted(text)} must end in {self.word(True)} or {self.word(False)}.")
        return self.parse(question.rstrip(",; "), position), yes

    @abstractmethod
    def parse_candidate(self, text: str) -> C: ...

    @abstractmethod
    def candidate(self, candidate: C) -> str:
        """Text that `parse_candidate` reads back."""

    @abstractmethod
    def to_json(self, question: Q) -> list[Any]: ...

    @abstractmethod
    def from_json(self, data: object) -> Q: ...

    @abstractmethod
    def candidate_to_json(self, candidate: C) -> Any: ...

    @abstractmethod
    def nudge(self, position: P, question: Q) -> str:
        """Points towards a good question without giving it away."""

    @abstractmethod
    def why(self, position: P, question: Q) -> str:
        """What this question would decide in this position."""

    def fit(self, position: P, candidate: C) -> str:
        lies = lies_against(position, candidate)
        return f"{self.candidate(candidate)} fits {if_lies(lies) if lies else 'every answer'}"

    def said(self, question: Q, yes: bool) -> str:
        """The same as `line`, to stand inside a sentence."""
        return f"{self.word(yes)} to {self.typed(question)}"
