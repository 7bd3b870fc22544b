"""The notation of the Ulam game."""

import re
from contextlib import suppress
from itertools import pairwise

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges, merged
from rucc_tui.play.games.notation import Notation
from rucc_tui.play.text.numerals import SIGNS, whole_number, without_thousands
from rucc_tui.play.text.sentences import counted, listed, quoted


class NumberNotation(Notation[UlamPosition, Ranges, int]):
    def __init__(self, n: int, comparison: bool, noun: str = "number") -> None:
        self.n, self.noun = n, noun
        self.example = f"<{n // 2 + 1}" if comparison or n < 8 else f"<{n // 2 + 1} or 1-{n // 4},{n // 2 + 1}"
        self.call_example = str(min(n, 7))

    def parse(self, text: str, position: UlamPosition) -> Ranges:
        body = re.sub(r"^(is\s+)?(x|it)\b\s*(in\b)?", "", text.translate(SIGNS).casefold().strip(" ?\t")).strip()
        if body.startswith("take"):
            return self._taking(body.removeprefix("take"), position)
        if comparison := re.fullmatch(r"(<=|>=|<|>|==?)(.+)", body):
            return self._comparison(comparison[1], whole_number(comparison[2]))
        if re.fullmatch(r"\[(\s*\[\s*\d+\s*,\s*\d+\s*\]\s*,?)+\]", body):  # as in the JSON output
            body = " ".join(f"{first}-{last}" for first, last in re.findall(r"(\d+)\s*,\s*(\d+)", body))
        body = re.sub(r"\s*(?:-|\.\.|\bto\b)\s*", "-", re.sub(r"\s+", " ", body.strip("{}")))
        plain = without_thousands(body)
        try:
            spans = self._spans(body)
        except IllegalMove:
            # A comma parts a list. Only where that makes no sense can it be marking thousands.
            if plain == body:
                raise
            return merged(self._spans(plain))
        if plain != body and any(earlier[1] >= later[0] for earlier, later in pairwise(spans)) and self._is_list(plain):
            raise IllegalMove(
                f"Do the commas in {quoted(body)} mark thousands? Leave them out, or put a space after each."
            )
        return merged(spans)

    def _is_list(self, body: str) -> bool:
        with suppress(IllegalMove):
            return bool(self._spans(body))
        return False

    def _comparison(self, sign: str, number: int) -> Ranges:
        first = 1 if sign[0] == "<" else number + (sign == ">")
        last = self.n if sign[0] == ">" else number - (sign == "<")
        if first > last or first < 1 or last > self.n:
            raise IllegalMove(f"{sign}{number} does not divide the numbers 1 to {self.n:,}.")
        return ((first, last),)

    def _spans(self, body: str) -> list[tuple[int, int]]:
        spans = []
        for part in re.findall(r"[^\s,;]+", body) or [""]:
            if not (span := re.fullmatch(r"([1-9][0-9^e]{0,29}|0)(?:-([1-9][0-9^e]{0,29}|0))?", part)):
                raise IllegalMove(f"{quoted(part)} is not a number or a range. Try {self.example}.")
            first, last = self._number(span[1]), self._number(span[2] or span[1])
            if first > last:
                raise IllegalMove(f"The range {part} runs backwards.")
            spans.append((first, last))
        return spans

    def _number(self, text: str) -> int:
        if not 1 <= (number := whole_number(text)) <= self.n:
            raise IllegalMove(f"{quoted(text)} is not one of the numbers 1 to {self.n:,}.")
        return number

    def _taking(self, body: str, position: UlamPosition) -> Ranges:
        chips = position.counts()
        taken = [whole_number(word.strip(",")) for word in body.split()]
        if not 0 < len(taken) <= len(chips):
            raise IllegalMove(f"Say how many chips to take from each of the {counted(len(chips), 'row')}.")
        for cost, (take, count) in enumerate(zip(taken, chips, strict=False)):
            if not 0 <= take <= count:
                raise IllegalMove(f"The row with {counted(cost, 'lie')} holds {counted(count, 'chip')}.")
        return position.taking(tuple(taken))

    def typed(self, question: Ranges) -> str:
        # No thousands separators here, so that a comma always parts the list.
        return ",".join(str(first) if first == last else f"{first}-{last}" for first, last in question)

    def sentence(self, question: Ranges) -> str:
        if len(question) > 1:
            return f"Is it in {self.typed(question)}?"
        first, last = question[0]
        if first == last:
            return f"Is it {first}?"
        if first == 1:
            return f"Is it {last} or less?"
        return f"Is it {first} or more?" if last == self.n else f"Is it from {first} to {last}?"

    def advised(self, position: UlamPosition, question: Ranges) -> str:
        if len(question) <= 3:
            return super().advised(position, question)
        return f"Ask: take {' '.join(map(str, position.taken(question)))} (so many chips from each row)."

    def parse_candidate(self, text: str) -> int:
        return self._number(text)

    def candidate(self, candidate: int) -> str:
        return f"{candidate:,}"

    def to_json(self, question: Ranges) -> list[list[int]]:
        return [list(span) for span in question]

    def from_json(self, data: object) -> Ranges:
        with suppress(TypeError, ValueError):
            if isinstance(data, list) and all(type(end) is int for span in data for end in span):
                return tuple((first, last) for first, last in data)
        raise IllegalMove("A question is a list of [from, to] ranges.")

    def candidate_to_json(self, candidate: int) -> int:
        return candidate

    def nudge(self, position: UlamPosition, question: Ranges) -> str:
        counts = [count for count in position.counts() if count]
        if len(counts) == 1:
            return f"{counts[0]:,} numbers are left, all equally likely. Neither answer should be bad news."
        return "Chips in higher rows have more lies to spare, so they weigh more. Balance the weight, not the count."

    def why(self, position: UlamPosition, question: Ranges) -> str:
        yes, no = (position.after(question, answer).counts() for answer in (True, False))
        if not position.lies:
            return f"Yes leaves {counted(yes[0], 'number')} and no leaves {no[0]:,}."
        rows = [cost for cost in range(len(yes)) if yes[cost] or no[cost]][:3]
        after_yes, after_no = (listed(f"{chips[cost]:,}" for cost in rows) for chips in (yes, no))
        return f"Counting chips with {listed(rows)} lies, yes leaves {after_yes}, and no leaves {after_no}."
