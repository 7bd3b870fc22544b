"""A match is its settings plus its moves. It is immutable, so undo, resume, replay and review are one mechanism."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from itertools import chain
from typing import Self

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.game import Board, Closest, lies_against, replayed
from rucc_tui.engine.last_round import LastRound
from rucc_tui.play.games.game import Answered, Candidate, Question, SomeGame, SomeNotation, SomePosition
from rucc_tui.play.setup.settings import Goal, Role, Settings
from rucc_tui.play.text.sentences import clean, counted
from rucc_tui.play.turns import opponents
from rucc_tui.play.turns.ending import Ending, Outcome, ending_at, judge_call
from rucc_tui.play.turns.goals import SolvedPuzzle
from rucc_tui.play.turns.notes import Notes

MOST_QUESTIONS = 5_000  # above the longest plan on the largest board


@lru_cache(maxsize=8)
def _solved_puzzle(settings: Settings) -> SolvedPuzzle | None:
    return SolvedPuzzle(settings.puzzle, settings.board, settings.notation) if settings.puzzle else None


@lru_cache(maxsize=8)
def _shortest_last_round(settings: Settings) -> Sequence[Question]:
    position = replayed(settings.board.start(), settings.opening)
    last_round = LastRound(position)
    return last_round.shortest(settings.game.questions_among(position, last_round.survivors))


@dataclass(frozen=True)
class Match:
    """Each move returns a new match, or raises `IllegalMove`.

    Answers come in rounds. Unless the board limits the rounds, each round is one question; if it does, questions
    wait in the `draft` until they are submitted.
    """

    settings: Settings
    rounds: tuple[tuple[Answered, ...], ...] = ()
    draft: tuple[Question, ...] = ()
    call: str | None = None
    assisted: bool = False
    player: str = ""
    notes: Notes = Notes()  # noqa: RUF009
    # For undo, and not saved: what the notes were before each change, with the moves made until then.
    earlier_notes: tuple[tuple[int, Notes], ...] = field(default=(), compare=False, repr=False)

    @property
    def game(self) -> SomeGame:
        return self.settings.game

    @property
    def notation(self) -> SomeNotation:
        return self.settings.notation

    @property
    def puzzle(self) -> SolvedPuzzle | None:
        return _solved_puzzle(self.settings)

    @property
    def asked(self) -> int:
        return sum(map(len, self.rounds))

    @cached_property
    def answers(self) -> tuple[Answered, ...]:
        """Those that it starts with, then those played."""
        return tuple(
            chain(self.settings.puzzle.answers if self.settings.puzzle else self.settings.opening, *self.rounds)
        )

    @property
    def given(self) -> int:
        """How many answers it started with."""
        return len(self.answers) - self.asked

    @cached_property
    def board(self) -> Board[SomePosition, Question, Candidate]:
        return self.settings.board.for_plan(self.asked or len(self.draft))

    @cached_property
    def position(self) -> SomePosition:
        """As the questioner sees it."""
        return replayed(self.board.start(), self.answers)

    @cached_property
    def kept(self) -> SomePosition:
        """As the responder sees it."""
        return replayed(self.board.kept(), self.answers) if self.board.hidden_k else self.position

    @property
    def is_quiz(self) -> bool:
        """A puzzle that takes one reply and no questions."""
        return self.settings.puzzle is not None and self.settings.puzzle.goal is not Goal.FINISH

    @property
    def shows_survivors(self) -> bool:
        goal = self.settings.puzzle.goal if self.settings.puzzle else None
        return not self.settings.call_it and goal not in (Goal.FIND_THE_LIE, Goal.IS_IT_SETTLED, Goal.DEDUCE)

    @property
    def shows_meaning(self) -> bool:
        """Whether the app's board shows what follows from the answers, and not only the answers and the notes."""
        works_it_out = self.settings.puzzle is not None and bool(self.game.item_names())
        return self.shows_survivors and (self.board.rounds != 1 or bool(self.settings.opening)) and not works_it_out

    @property
    def hides_k(self) -> bool:
        return self.board.hidden_k and self.settings.role is Role.QUESTIONER and not self.ending

    @property
    def rounds_left(self) -> int | None:
        return None if self.board.rounds is None else self.board.rounds - len(self.rounds)

    @cached_property
    def ending(self) -> Ending | None:
        position, noun, puzzle = self.position, self.notation.noun, self.puzzle
        if self.call is not None:
            return puzzle.judge(self.call) if puzzle else judge_call(position, self.notation, self.call)
        if self.is_quiz:
            return None
        settled = position.is_settled()
        if self.board.rounds == 1 and self.rounds and not settled:
            return ending_at(position, Outcome.FOOLED, f"Your plan can be fooled: these answers fit two {noun}s.")
        if self.settings.call_it:
            return None
        if settled:
            return ending_at(position, Outcome.SOLVED if puzzle else Outcome.FOUND, f"Only one {noun} is left.")
        if self.rounds_left == 0:
            return ending_at(position, Outcome.OUT_OF_ROUNDS, f"Out of rounds, and two {noun}s still fit.")
        if puzzle and self.asked == puzzle.limit:
            return ending_at(position, Outcome.OUT_OF_QUESTIONS, f"Out of questions, and two {noun}s still fit.")
        return None

    @property
    def lies(self) -> list[int]:
        """The numbers of the answers that were lies, once the solution is known."""
        solution = self.ending.solution if self.ending else None
        return [] if solution is None else lies_against(self.position, solution)

    @cached_property
    def question(self) -> Question | None:
        """What a responding player must answer now, or None."""
        if self.settings.role is Role.QUESTIONER or self.ending:
            return None
        return opponents.question(self.settings, self.board, self.answers, self.given)

    @property
    def pending(self) -> Question:
        """The same, for a caller that knows there is one."""
        if self.question is None:
            raise IllegalMove("No question is waiting for an answer.")
        return self.question

    def parse(self, text: str) -> Question:
        """The question that a player typed."""
        return self.board.checked(self.notation.parse(text, self.position))

    def ask(self, *questions: Question) -> Self:
        """Ask and be answered, or on a board with rounds add to the draft."""
        self._require_turn(Role.QUESTIONER, len(questions))
        drafted = replace(self, draft=(*self.draft, *map(self.board.checked, questions)))
        if self.board.rounds:
            return drafted
        if len(questions) != 1:
            raise IllegalMove("This game takes one question at a time.")
        return drafted.submit()

    def withdraw(self, question: Question) -> Self:
        """Take one copy of a question out of the draft."""
        if question not in self.draft:
            raise IllegalMove("That question is not in this round.")
        last = len(self.draft) - 1 - self.draft[::-1].index(question)
        return replace(self, draft=self.draft[:last] + self.draft[last + 1 :])

    def submit(self) -> Self:
        """Have the draft answered."""
        self._require_turn(Role.QUESTIONER)
        if not self.draft:
            raise IllegalMove("Add a question to the round first." if self.board.rounds else "This game has no rounds.")
        answers = self.fooling_answers() or opponents.answers(self.settings, self.board, self.kept, self.draft)
        return replace(self, rounds=(*self.rounds, tuple(zip(self.draft, answers, strict=True))), draft=())

    def coach(self) -> Sequence[Question]:
        """The best next question, or round, that we know."""
        if self._last_round:
            return _shortest_last_round(self.settings)
        return self.board.coach(self.position, len(self.rounds))

    @property
    def _last_round(self) -> LastRound[Question, Candidate] | None:
        """In a game of one round that starts from a position."""
        return LastRound(self.position) if self.board.rounds == 1 and self.settings.opening else None

    def weak_spot(self) -> Closest[Candidate] | None:
        """If the draft is a one-round plan that can be fooled, two candidates that it confuses."""
        if self._last_round:
            return self._last_round.weak_spot(self.draft)
        weak = self.board.closest(self.draft) if self.board.rounds == 1 else None
        return weak if weak and weak.distance <= 2 * self.board.lies else None

    def fooling_answers(self) -> list[bool] | None:
        """Answers to the draft that both candidates of its weak spot survive."""
        weak = self.weak_spot()
        return None if weak is None else opponents.fooling(self.board, self.position, weak, self.draft)

    def answer(self, yes: bool) -> Self:
        """Answer the opponent's question."""
        self._require_turn(Role.RESPONDER, 1)
        return self.with_round([(self.pending, yes)])

    def with_round(self, answers: Sequence[Answered]) -> Self:
        """The match after these answers, whoever chose them, if they are legal."""
        self._require_turn(self.settings.role, len(answers))
        played = replace(self, rounds=(*self.rounds, tuple((self.board.checked(q), yes) for q, yes in answers)))
        # A one-round plan must serve every k, so what fools it need not have the hidden number of groups.
        if (played.position if self.board.rounds == 1 else played.kept).verdict().leader is None:
            raise IllegalMove(self._why_illegal(answers))
        return played

    def _why_illegal(self, answers: Sequence[Answered]) -> str:
        notation, lies = self.notation, self.board.lies
        if len(answers) > 1:
            return f"No {notation.noun} fits these answers."
        limit = f"more than {counted(lies, 'lie')}" if lies else "a lie, and none is allowed"
        said, other = notation.word(answers[0][1]), notation.word(not answers[0][1])
        return f'After "{said}", every {notation.noun}{self.game.kept_words} needs {limit}. Say "{other}".'

    def called(self, text: str) -> Self:
        """Name the solution in a game of call-it, or reply to a puzzle."""
        if self.ending:
            raise IllegalMove("The game is over.")
        if not (self.settings.call_it or self.is_quiz):
            raise IllegalMove(f"There is no need to call it: this game ends when one {self.notation.noun} is left.")
        match = replace(self, call=clean(text) or self.notes.written(self.game.item_names()), draft=())
        _ = match.ending  # judging it now refuses a reply of the wrong form
        return match

    def undo(self) -> Self:
        """Editing a draft is free. Taking back anything else marks the game assisted."""
        if self.draft:
            return replace(self, draft=self.draft[:-1])
        if self.call is not None:
            return replace(self, call=None, assisted=True)
        if not self.rounds:
            raise IllegalMove("There is nothing to undo.")
        return self.before(self.asked)

    def before(self, move: int) -> Self:
        """The match as it stood before the round that holds this move, counted from 1."""
        kept = 0
        while move > len(self.rounds[kept]):
            move -= len(self.rounds[kept])
            kept += 1
        draft = tuple(question for question, _ in self.rounds[kept]) if self.board.rounds else ()
        earlier = replace(self, rounds=self.rounds[:kept], draft=draft, call=None, assisted=True)
        kept_notes = tuple((moves, notes) for moves, notes in self.earlier_notes if moves <= earlier.asked)
        return replace(earlier, notes=self.notes.within(len(earlier.answers)), earlier_notes=kept_notes)

    def with_notes(self, notes: Notes) -> Self:
        """A change that the player makes, and can undo."""
        if notes == self.notes:
            return self
        change = (self.asked + len(self.draft), self.notes)
        return replace(self.noted(notes), earlier_notes=(*self.earlier_notes, change))

    @property
    def last_changed_notes(self) -> bool:
        """Whether the last thing that the player did was to change their notes."""
        return bool(self.earlier_notes) and self.earlier_notes[-1][0] >= self.asked + len(self.draft)

    def undo_note(self) -> Self:
        """This is free."""
        if not self.earlier_notes:
            raise IllegalMove("There is no note to undo.")
        notes = self.earlier_notes[-1][1].within(len(self.answers))
        return replace(self, notes=notes, earlier_notes=self.earlier_notes[:-1])

    def undo_latest(self) -> Self:
        """Takes back whatever came last, a note or a move."""
        return self.undo_note() if self.last_changed_notes else self.undo()

    def noted(self, notes: Notes) -> Self:
        placed = [item for group in notes.groups for item in group]
        if len(set(placed)) < len(placed):
            raise IllegalMove(f"Put each {self.game.nouns.item.one} in one {self.game.nouns.group.one} only.")
        if len(notes.groups) > self.most_groups:
            raise IllegalMove(f"There is room for {self.game.nouns.group.counted(self.most_groups)} only.")
        if twice := set(notes.supposed) & set(notes.trusted):
            raise IllegalMove(f"Answer {min(twice)} is marked both true and a lie.")
        if strays := [number for number in notes.supposed + notes.trusted if not 1 <= number <= len(self.answers)]:
            raise IllegalMove(f"There is no answer {strays[0]}.")
        return replace(self, notes=notes)

    @property
    def most_groups(self) -> int:
        """As far as the questioner knows."""
        k = None if self.board.hidden_k else self.game.options().get("k")
        return k or len(self.game.item_names())

    def hinted(self) -> Self:
        return self if self.assisted else replace(self, assisted=True)

    def _require_turn(self, role: Role, adding: int = 0) -> None:
        if self.ending:
            raise IllegalMove("The game is over.")
        if self.is_quiz:
            raise IllegalMove("This puzzle takes a reply, not a move.")
        if role is not self.settings.role:
            raise IllegalMove("Answer yes or no." if role is Role.QUESTIONER else "It is your turn to ask.")
        if self.rounds_left == 0:
            raise IllegalMove("No rounds are left. Call it.")
        if self.asked + len(self.draft) + adding > MOST_QUESTIONS:
            raise IllegalMove(f"A game is limited to {MOST_QUESTIONS:,} questions.")
