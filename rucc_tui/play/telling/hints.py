"""Hints, in three steps: a nudge, the move, and why. A questioner's hint uses only what the questioner knows."""

from collections import Counter
from dataclasses import dataclass

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.game import lies_against
from rucc_tui.play.games.game import Question
from rucc_tui.play.puzzles.walkthrough import Told, walkthrough
from rucc_tui.play.setup.settings import Goal, Role
from rucc_tui.play.text.sentences import counted, times
from rucc_tui.play.turns.goals import SolvedPuzzle
from rucc_tui.play.turns.match import Match

_OPENING_MOVES = 3


@dataclass(frozen=True)
class Hint:
    nudge: str
    move: str
    reason: str
    questions: tuple[Question, ...] = ()  # to ask, or the one being answered
    reply: str | None = None  # to say, where the move is not a question
    argument: tuple[str, ...] = ()  # the steps of a deduction, to give one by one before the move
    pictured: tuple[Told, ...] = ()  # the nudge and those steps, with what a board can show of each

    @property
    def steps(self) -> tuple[str, ...]:
        return self.nudge, *self.argument, self.move, self.reason


def hint(match: Match) -> Hint:
    if match.ending:
        raise IllegalMove("The game is over.")
    if match.puzzle and match.is_quiz:
        return _for_quiz(match, match.puzzle)
    if match.settings.role is Role.RESPONDER:
        return _for_responder(match)
    notation, position = match.notation, match.position
    verdict = position.verdict()
    if verdict.settled or match.rounds_left == 0:
        leader = notation.candidate(verdict.best)
        nudge = "You already know enough." if verdict.settled else "No rounds are left, and you cannot be sure."
        return Hint(nudge, f"Call it: {leader}", f"{notation.fit(position, verdict.best)}.", reply=leader)
    questions = tuple(match.coach())
    if match.board.rounds:
        return _for_round(match, questions)
    (question,) = questions
    reason = notation.why(position, question)
    if not match.board.hidden_k and (needed := match.board.value(position).exact):
        reason += f" Best play ends in {counted(needed, 'question')}."
        if any(match.board.value(position.after(question, yes)).lower >= needed for yes in (False, True)):
            reason += " This way may take longer."
    return Hint(notation.nudge(position, question), notation.advised(position, question), reason, questions)


def _for_round(match: Match, questions: tuple[Question, ...]) -> Hint:
    notation, board = match.notation, match.board
    copies = Counter(questions)
    plan = "; ".join(notation.typed(q) + (f" *{count}" if count > 1 else "") for q, count in copies.items())
    move = f"Ask these {len(questions)}: {plan}" if len(questions) > 1 else f"Ask just this: {plan}"
    if board.rounds != 1:
        subject = match.game.common_subject(list(copies))
        if match.rounds_left == 1:
            reason = "No round follows this one, so it must settle the game whatever the answers."
        elif subject is not None:
            reason = "Comparing one item with the others finds its whole group in one round."
        else:
            reason = f"These part the {notation.noun}s that still fit, and another round can take up any doubt."
        return Hint(notation.nudge(match.position, subject or questions[0]), move, reason, questions)
    if (weak := match.weak_spot()) is None:
        nudge = f"Your plan works, with {counted(len(match.draft), 'question')}. The coach uses {len(questions)}."
    else:
        one, other = map(notation.candidate, (weak.first, weak.second))
        told = f"only {times(weak.distance)}" if weak.distance else ""
        nudge = (
            f"Your plan tells ({one}) from ({other}) {told}."
            if told
            else f"Your plan cannot tell ({one}) from ({other})."
        )
    lies = board.for_plan(len(questions)).lies
    reason = f"Any two {notation.noun}s differ on at least {2 * lies + 1} of these, more than twice the lies allowed."
    if match.settings.opening:
        reason = f"These part any two {notation.noun}s that still fit more often than they have lies to spare."
    return Hint(nudge, move, reason, questions)


def _for_responder(match: Match) -> Hint:
    notation, board, question = match.notation, match.board, match.pending
    yes = board.best_answer(match.position, question)
    word, other = notation.word(yes), notation.word(not yes)
    backed = match.kept.cheapest(question, yes)
    nudge = "You have no secret to keep: choose the answer that leaves the most doubt."
    if match.kept.after(question, not yes).verdict().leader is None:
        nudge, reason = "Only one answer is legal here.", f'No {notation.noun} would survive "{other}".'
    else:
        best, worse = (board.value(match.position.after(question, answer)).exact for answer in (yes, not yes))
        if best is not None and worse is not None:
            reason = f'Against best play, "{word}" lasts {counted(best, "more question")}, and "{other}" lasts {worse}.'
        elif backed is None:
            reason = f'"{word.capitalize()}" is a lie, but we estimate that it lasts longer.'
        else:
            told = counted(len(lies_against(match.position, backed)), "lie")
            reason = (
                f'We estimate that "{word}" lasts at least as long. It fits {notation.candidate(backed)}, with {told}.'
            )
    return Hint(nudge, f'Say "{word}".', reason, (question,), "yes" if yes else "no")


_QUIZ_NUDGES = {
    Goal.DEDUCE: "Turn each lie round, and follow the answers.",
    Goal.FIND_THE_LIE: "Find answers that cannot all be true. Then find a second such set: the lie is in both.",
    Goal.IS_IT_SETTLED: "Look for what rests on the fewest answers, and suppose that those were lies.",
    Goal.LAST_LONGEST: "Count the lies that each survivor would have to spare, not only the survivors.",
}


def _for_quiz(match: Match, puzzle: SolvedPuzzle) -> Hint:
    game, argument = match.game, []
    position = game.for_reasoning(puzzle.position)
    if position and puzzle.goal in (Goal.DEDUCE, Goal.FIND_THE_LIE):
        argument = walkthrough(
            position, game.item_names(), game.nouns.group, match.notes, puzzle.goal is Goal.FIND_THE_LIE
        )
    nudge, *rest = [told.text for told in argument] or [_QUIZ_NUDGES[puzzle.goal]]
    reply = puzzle.solution
    return Hint(nudge, f"Reply: {reply}", puzzle.explanation, (), reply, tuple(rest), tuple(argument))


class HintSteps:
    """The hints for one position, a step at a time."""

    def __init__(self, match: Match) -> None:
        self.hint = found = hint(match)
        self._steps = [*found.steps[:-1], f"{found.reason} {found.move}"]
        if own := match.settings.story.hint:
            # A level's own hint is about how to begin, so later in the game it waits until just before the move.
            begun = match.asked > _OPENING_MOVES or bool(match.is_quiz and match.notes.supposed)
            self._steps.insert(len(self._steps) - 2 if begun else 0, own)
        self._shown = 0
        self.gave_the_move = False

    def next(self) -> Told:
        self._shown = self._shown % len(self._steps) + 1
        step, count = self._steps[self._shown - 1], f"Hint {self._shown}/{len(self._steps)}"
        if step == self.hint.move:
            self.gave_the_move = True
        told = next((told for told in self.hint.pictured if told.text == step), Told(step))
        return Told(f"{count}: {told.text}", f"{count}: {told.brief or told.text}", told.clashes)
