"""Position puzzles: what each asks, and whether a reply is right. Any correct reply is accepted."""

from dataclasses import replace

from rucc_tui.engine.errors import GameError, IllegalMove
from rucc_tui.engine.game import lies_against, replayed
from rucc_tui.play.games.game import SomeNotation, SomePosition
from rucc_tui.play.setup.boards import AnyBoard, game_of
from rucc_tui.play.setup.settings import Goal, Puzzle
from rucc_tui.play.text.sentences import answers_named, counted, listed, yes_or_no
from rucc_tui.play.turns.ending import Ending, Outcome, ending_at

SUMMARIES = {
    Goal.DEDUCE: "All the answers are given, and some are lies. Work out the one grouping that fits.",
    Goal.FINISH: "End the game in the questions that are left, whatever the answers.",
    Goal.FIND_THE_LIE: "The answers settle the game. Say which of them is a lie.",
    Goal.IS_IT_SETTLED: "Say whether the answers settle the game. If not, show a rival.",
    Goal.LAST_LONGEST: "Choose the answer that makes the game last longest.",
}


class SolvedPuzzle:
    """A puzzle on its board. Raises `GameError` if it has no definite solution."""

    def __init__(self, puzzle: Puzzle, board: AnyBoard, notation: SomeNotation) -> None:
        self.goal, self.question, self.notation, self._board = puzzle.goal, puzzle.question, notation, board
        self.position: SomePosition = replayed(board.start(), puzzle.answers)
        self.verdict = verdict = self.position.verdict()
        if verdict.leader is None:
            raise GameError(f"No {notation.noun} fits the puzzle's answers.")
        if (self.question is None) == (self.goal is Goal.LAST_LONGEST):
            raise GameError("A last-longest puzzle needs a question, and no other puzzle has one.")
        self.lies = lies_against(self.position, verdict.leader)
        if self.goal is Goal.FIND_THE_LIE and not (verdict.settled and self.lies):
            found = (
                notation.fit(self.position, verdict.leader)
                if verdict.settled
                else f"{listed(map(notation.candidate, verdict.both))} both fit"
            )
            raise GameError(
                f"To find the lie, exactly one {notation.noun} must fit, and it must need a lie. But {found}."
            )
        if self.goal is Goal.DEDUCE and game_of(board).for_reasoning(self.position) is None:
            raise GameError("A deduction needs the RUCC game with pair questions.")
        if self.goal is Goal.DEDUCE and not verdict.settled:
            both = " and ".join(f"({notation.candidate(one)})" for one in verdict.both)
            raise GameError(f"In a deduction exactly one {notation.noun} must fit. But {both} both do.")
        if self.goal in (Goal.FINISH, Goal.LAST_LONGEST) and verdict.settled:
            raise GameError("The puzzle's answers already settle the game.")
        self.limit = self._needed(self.position) if self.goal is Goal.FINISH else None
        self.lasting: dict[bool, int] = {}
        if self.question is not None:
            self.lasting = {yes: self._needed(self.position.after(self.question, yes)) for yes in (True, False)}

    def _needed(self, position: SomePosition) -> int:
        if position.verdict().leader is None:
            raise GameError("The puzzle's question has only one legal answer.")
        if (needed := self._board.value(position).exact) is None:
            raise GameError("This position is beyond the solver's reach. Use a smaller board or more answers.")
        return needed

    @property
    def task(self) -> str:
        notation = self.notation
        match self.goal:
            case Goal.FINISH:
                return f"Finish in {counted(self.limit or 0, 'question')}, whatever the answers."
            case Goal.DEDUCE:
                lies = self.position.lies
                trust = f"Up to {lies} answers are lies" if lies > 1 else "One answer may be a lie"
                item, group = notation.nouns
                return (
                    f"{trust if lies else 'These answers are true'}. Place every {item.one}. No {group.one} is empty."
                )
            case Goal.FIND_THE_LIE:
                return "Which answer is a lie? Give its number."
            case Goal.IS_IT_SETTLED:
                leader = notation.candidate(self.verdict.best)
                return f"{leader} fits best. Is it settled? Say yes, or give another {notation.noun} that fits."
            case Goal.LAST_LONGEST:
                assert self.question is not None
                return f"{notation.sentence(self.question)} Say yes or no, to make the game last longest."

    @property
    def solution(self) -> str:
        """One right reply, for every goal but FINISH."""
        if self.goal is Goal.DEDUCE:
            return self.notation.candidate(self.verdict.best)
        if self.goal is Goal.FIND_THE_LIE:
            return str(self.lies[0])
        if self.goal is Goal.IS_IT_SETTLED:
            return "yes" if self.verdict.settled else self.notation.candidate(self.verdict.both[1])
        return "yes" if self.lasting[True] >= self.lasting[False] else "no"

    @property
    def explanation(self) -> str:
        notation = self.notation
        if self.goal in (Goal.FIND_THE_LIE, Goal.DEDUCE):
            false = answers_named(self.lies) if self.lies else "no answer"
            return f"The one {notation.noun} that fits contradicts {false}."
        if self.goal is Goal.LAST_LONGEST:
            yes, no = self.lasting[True], self.lasting[False]
            return f"With best play, yes leaves {counted(yes, 'question')} to ask, and no leaves {no}."
        if self.verdict.settled:
            return f"Every other {notation.noun} needs more than {counted(self.position.lies, 'lie')}."
        return f"{notation.fit(self.position, self.verdict.both[1])}."

    def judge(self, reply: str) -> Ending:
        """Raises `IllegalMove` if the reply is not of the right form."""
        if self.goal is Goal.DEDUCE:
            against = len(lies_against(self.position, self.notation.parse_candidate(reply)))
            return self._ending(against <= self.position.lies, fault=f"Yours needs {counted(against, 'lie')}.")
        if self.goal is Goal.IS_IT_SETTLED and reply.casefold() not in ("yes", "y", "settled"):
            return self._judge_rival(reply)
        if self.goal is Goal.IS_IT_SETTLED:
            return self._ending(self.verdict.settled)
        if self.goal is Goal.FIND_THE_LIE:
            numbers = [str(number) for number in range(1, len(self.position.answers) + 1)]
            if reply not in numbers:
                raise IllegalMove(f"Give the number of an answer, from 1 to {len(numbers)}.")
            return self._ending(int(reply) in self.lies)
        if (yes := yes_or_no(reply)) is None:
            raise IllegalMove("Say yes or no.")
        return self._ending(self.lasting[yes] >= self.lasting[not yes])

    def _judge_rival(self, reply: str) -> Ending:
        notation = self.notation
        if reply.casefold() in ("no", "n"):
            raise IllegalMove(f"Then show it: give another {notation.noun} that fits, as in {notation.call_example}.")
        if (rival := notation.parse_candidate(reply)) == self.verdict.leader:
            raise IllegalMove(f"That is the best fit itself. Give another {notation.noun}, or say yes.")
        if (against := len(lies_against(self.position, rival))) > self.position.lies:
            return self._ending(False, fault=f"Yours needs {counted(against, 'lie')}.")
        ending = self._ending(True, f"{notation.fit(self.position, rival)}.")
        return replace(ending, witnesses=(self.verdict.best, rival))

    def _ending(self, right: bool, why: str = "", fault: str = "") -> Ending:
        if right:
            return ending_at(self.position, Outcome.SOLVED, f"Right. {why or self.explanation}")
        unspoilt = f"Not so. {fault}".strip()
        return replace(
            ending_at(self.position, Outcome.WRONG_CALL, f"{unspoilt} {self.explanation}"), unspoilt=unspoilt
        )
