"""Position puzzles: what each asks, and whether a reply is right. Any correct reply is accepted."""

from dataclasses import replace

from rucc_tui.engine.errors import GameError, IllegalMove
from rucc_tui.engine.game import lies_against, replayed
from rucc_tui.play.boards import AnyBoard
from rucc_tui.play.ending import Ending, Outcome, ending_at
from rucc_tui.play.games.game import SomeNotation, SomePosition
from rucc_tui.play.settings import Goal, Puzzle
from rucc_tui.play.text import answers_named, counted, listed, yes_or_no

SUMMARIES = {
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
            case Goal.FIND_THE_LIE:
                return f"Only one {notation.noun} fits. Give the number of an answer that is a lie."
            case Goal.IS_IT_SETTLED:
                leader = notation.candidate(self.verdict.best)
                return f"{leader} fits best. Is it settled? Say yes, or give another {notation.noun} that fits."
            case Goal.LAST_LONGEST:
                assert self.question is not None
                return f"{notation.sentence(self.question)} Say yes or no, to make the game last longest."

    @property
    def solution(self) -> str:
        """One right reply, for every goal but FINISH."""
        if self.goal is Goal.FIND_THE_LIE:
            return str(self.lies[0])
        if self.goal is Goal.IS_IT_SETTLED:
            return "yes" if self.verdict.settled else self.notation.candidate(self.verdict.both[1])
        return "yes" if self.lasting[True] >= self.lasting[False] else "no"

    @property
    def explanation(self) -> str:
        notation = self.notation
        if self.goal is Goal.FIND_THE_LIE:
            return f"The one {notation.noun} that fits contradicts {answers_named(self.lies)}."
        if self.goal is Goal.LAST_LONGEST:
            yes, no = self.lasting[True], self.lasting[False]
            return f"With best play, yes leaves {counted(yes, 'question')} to ask, and no leaves {no}."
        if self.verdict.settled:
            return f"Every other {notation.noun} needs more than {counted(self.position.lies, 'lie')}."
        return f"{notation.fit(self.position, self.verdict.both[1])}."

    def judge(self, reply: str) -> Ending:
        """Raises `IllegalMove` if the reply is not of the right form."""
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
            return self._ending(False, f"Yours needs {counted(against, 'lie')}. {self.explanation}")
        ending = self._ending(True, f"{notation.fit(self.position, rival)}.")
        return replace(ending, witnesses=(self.verdict.best, rival))

    def _ending(self, right: bool, why: str = "") -> Ending:
        outcome, word = (Outcome.SOLVED, "Right.") if right else (Outcome.WRONG_CALL, "Not so.")
        return ending_at(self.position, outcome, f"{word} {why or self.explanation}")
