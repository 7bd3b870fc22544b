"""A game between two programs, a step at a time. The steps are those that the running algorithm reports."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from rucc_tui.engine.chips import character, weight
from rucc_tui.engine.dice import Dice
from rucc_tui.engine.game import lies_against
from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.keepers import Keeper
from rucc_tui.engine.script import TracedStep, traced
from rucc_tui.play.games.game import Answered, SomePosition
from rucc_tui.play.games.items import letter
from rucc_tui.play.setup.boards import AnyBoard
from rucc_tui.play.setup.settings import Settings, require_opponent
from rucc_tui.play.text.sentences import answers_named, counted, if_lies, listed
from rucc_tui.play.turns.match import Match
from rucc_tui.tutor.tools.beliefs import Beliefs


@dataclass(frozen=True)
class Frame:
    line: str  # a key of the listing
    text: str
    asked: int  # the answers on the board
    notes: str = ""  # what the algorithm believes so far
    question: Any = None
    items: frozenset[int] = frozenset()
    lies: tuple[int, ...] = ()  # the numbers of the answers known to be lies
    fooled: bool = False


class Show:
    """The same game as the first of `simulate` with this seed. Frames are played on demand, and kept."""

    def __init__(self, board: AnyBoard, questioner: str, responder: str, seed: int) -> None:
        require_opponent("questioner", questioner, board.questioners())
        self.settings = Settings(board, opponent=responder, seed=seed)
        self.board, self.questioner, self.notation = board, questioner, self.settings.notation
        self._algorithm = board.questioners()[questioner]
        self.listing = self._algorithm.listing(board)
        self.frames: list[Frame] = []
        self._answers: list[Answered] = []
        self._position: SomePosition = board.start()
        self._beliefs = Beliefs()
        self._answerer = board.responders()[responder](board, Dice(f"responder {seed} 0"))
        with traced() as steps:
            self._asker = self._algorithm(board, Dice(f"questioner {seed} 0"))
        self._coming = self._play(steps)

    @property
    def over(self) -> bool:
        return bool(self.frames) and self.frames[-1].line == "done"

    def advance(self) -> None:
        """Play one more frame, if there is one. A show that was interrupted here cannot go on."""
        checkpoint()
        if not self.over:
            self.frames.append(next(self._coming))

    def match_at(self, frame: Frame) -> Match:
        return Match(self.settings, tuple((move,) for move in self._answers[: frame.asked]))

    def _play(self, opening: list[TracedStep]) -> Iterator[Frame]:
        yield from self._told(opening)
        while True:
            with traced() as steps:
                question = self._asker.ask()
            yield from self._told(steps)
            if question is None:
                break
            sentence = f"Question {len(self._answers) + 1}: {self.notation.sentence(question)}"
            yield replace(self._frame("ask", sentence), question=question)
            yield from self._answered(question)
        yield self._ending()

    def _answered(self, question: Any) -> Iterator[Frame]:
        yes = self._answerer.answer(question)
        self._answerer.hear(question, yes)
        with traced() as steps:
            self._asker.hear(question, yes)
        self._answers.append((question, yes))
        self._position = self._position.after(question, yes)
        first, *later = self._told(steps or [("hear", ())])
        lie = ", which is a lie" if len(self._answers) in first.lies else ""
        yield replace(first, text=f'The answer is "{self.notation.word(yes)}"{lie}. {first.text}'.strip())
        yield from later

    def _frame(self, line: str, text: str, items: Iterable[int] = ()) -> Frame:
        lies = lies_against(self._position, self._answerer.secret) if isinstance(self._answerer, Keeper) else []
        return Frame(line, text, len(self._answers), str(self._beliefs), items=frozenset(items), lies=tuple(lies))

    def _told(self, steps: Iterable[TracedStep]) -> Iterator[Frame]:
        for name, facts in steps:
            self._beliefs.note(name, facts)
            yield self._frame(name, self._sentence(name, facts), _items_in(name, facts))

    def _sentence(self, name: str, facts: tuple[int, ...]) -> str:
        match name, facts:
            case "take", (item,):
                return f"Next is {letter(item)}."
            case "found", (item, group):
                return f"{letter(item)} starts group {group + 1}."
            case "join", (item, group):
                return f"{letter(item)} joins group {group + 1}."
            case "last", (item, group):
                return f"Only group {group + 1} is left for {letter(item)}, so that takes no question."
            case "mark", (first, second):
                return f"The blocks of {letter(first)} and {letter(second)} are marked as apart."
            case "merge", (first, second):
                return f"The blocks of {letter(first)} and {letter(second)} become one."
            case "clear", _:
                return "Two of the blocks belong together, yet all are marked. So a mark is wrong, and all are cleared."
            case "pend", (item, group):
                return f"{letter(item)} seems to be in group {group + 1}. It stays in brackets until it is confirmed."
            case "confirm", (first, second):
                return f"That one answer confirms both {letter(first)} and {letter(second)}."
            case "confirm", (item,):
                return f"That confirms {letter(item)}."
            case "conflict", _:
                return f"So there has been a lie about {' or '.join(map(letter, facts))}. Now it makes sure."
            case "leftover", (item,):
                return f"Nobody is left to pair {letter(item)} with, so it asks the first member of the group."
            case "block", (item,):
                return f"{letter(item)} starts a block."
            case "grow", (item, block):
                return f"{letter(item)} joins the block of {letter(block)}."
            case "refuse", (block, other):
                return f"The block of {letter(block)} refuses {letter(other)}."
            case "level", (first, second, refusals):
                keep = "keeps" if refusals == 1 else "keep"
                apart = (
                    f"{counted(refusals, 'refusal')} {keep} the blocks of {letter(first)} and {letter(second)} apart"
                )
                return f"A lie may be hiding here: only {apart}."
            case "wait", (item,):
                return f"{letter(item)} waits."
            case "rest", _:
                return f"What is left is the last group: {listed(map(letter, facts))}."
            case "vote", (yes, no) if self._algorithm.votes and self.board.lies:
                return self._tally(yes, no)
            case "halve", (low, middle, high):
                return f"The halves are {low:,} to {middle:,} and {middle + 1:,} to {high:,}."
            case "keep", (low, high):
                return f"That leaves {low:,} to {high:,}." if low < high else f"That leaves only {low:,}."
            case "plan", (size,):
                return f"The plan has {counted(size, 'question')}."
            case "weigh", _:
                chips = self._position.counts() or ()
                left = character(chips)
                return (
                    f"With {counted(left, 'question')} to go the weight is {weight(chips, left):,}, which fits in "
                    f"2^{left} = {1 << left:,}. With fewer it would not fit."
                )
        return ""

    def _tally(self, yes: int, no: int) -> str:
        word = self.notation.word
        tally = f'That makes {yes} for "{word(True)}" and {no} for "{word(False)}"'
        if max(yes, no) <= self.board.lies:
            return f"{tally}: not sure yet."
        return f'{tally}. So many cannot all be lies: "{word(yes > no)}" is true.'

    def _ending(self) -> Frame:
        named: Any = self._asker.conclusion()
        position, write = self._position, self._written
        cost = counted(len(self._answers), "question")
        if self._asker.rounds < len(self._answers):
            cost += f" in {counted(self._asker.rounds, 'round')}"
        if (truth := self._instead_of(named)) is not None:
            lies = lies_against(position, truth)
            if isinstance(self._answerer, Keeper):
                claim = f"it believed the lie in {answers_named(lies)}. The secret was {write(truth)}"
            else:
                claim = f"the responder can claim {write(truth)}, which fits {if_lies(lies)}"
            text = f"Fooled! After {cost} it names {write(named)}, but {claim}."
            return replace(self._frame("done", text), lies=tuple(lies), fooled=True)
        if (rival := _other_than(named, position)) is not None:
            doubt = f"{write(rival)} fits {if_lies(lies_against(position, rival))}"
            text = f"Right, but not proven. After {cost} it names {write(named)}, yet {doubt}."
        else:
            text = f"Found in {cost}: {write(named)}. No other {self.notation.noun} fits."
        return replace(self._frame("done", text), lies=tuple(lies_against(position, named)))

    def _written(self, candidate: Any) -> str:
        return self.notation.candidate(candidate).replace(" ", "")  # so that a line never breaks inside it

    def _instead_of(self, named: Any) -> Any:
        """What the responder says the secret was, if it need not admit that it was this."""
        if self._answerer.concedes(named):
            return None
        if isinstance(self._answerer, Keeper):
            return self._answerer.secret
        return _other_than(named, Match(self.settings, (tuple(self._answers),)).kept)


def _items_in(step: str, facts: tuple[int, ...]) -> tuple[int, ...]:
    """Those of a step's facts that are items, for the board to pick out."""
    if step in ("rest", "confirm", "conflict"):
        return facts
    if step in ("level", "merge"):
        return facts[:2]
    if step in ("take", "found", "join", "last", "wait", "pend", "leftover", "block", "grow"):
        return facts[:1]
    return ()


def _other_than(candidate: Any, position: SomePosition) -> Any:
    verdict = position.verdict()
    return verdict.rival if verdict.leader == candidate else verdict.leader
