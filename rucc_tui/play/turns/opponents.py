"""The opponent's moves. It is made anew from the seed for each of them, so a match need not store it."""

from collections.abc import Sequence
from functools import lru_cache

from rucc_tui.engine.dice import Dice
from rucc_tui.engine.game import Board, Closest, is_alive, lies_against, replayed
from rucc_tui.engine.keepers import Keeper
from rucc_tui.engine.script import Scripted
from rucc_tui.play.games.game import Answered, Candidate, Question, SomePosition
from rucc_tui.play.setup.settings import Settings

_DRAWS_FOR_A_SECRET = 30
_Board = Board[SomePosition, Question, Candidate]


def question(settings: Settings, board: _Board, heard: Sequence[Answered], given: int) -> Question | None:
    """What it asks next. `heard` holds all answers so far, of which the match started with the first `given`."""
    make, dice = board.questioners()[settings.opponent], Dice(settings.seed)
    questioner = make(board, dice)
    if isinstance(questioner, Scripted):  # it cannot take up another's questions, so it starts after the opening
        heard = heard[given:]
    for move in heard:
        questioner.hear(*move)
        if isinstance(questioner, Scripted) and questioner.ask() is None:
            questioner = make(board, dice)  # it trusted every answer and is not sure yet: it starts again
    return questioner.ask()


def answers(settings: Settings, board: _Board, kept: SomePosition, questions: Sequence[Question]) -> list[bool]:
    """`kept` is the position as the responder sees it."""
    responder = board.responders()[settings.opponent](board, Dice(settings.seed))
    if settings.opening and isinstance(responder, Keeper):
        responder.secret = _secret_after_opening(settings)
    for move in kept.answers:
        responder.hear(*move)
    said = []
    for asked in questions:
        yes = responder.answer(asked)
        if not is_alive(kept.after(asked, yes)):  # it did not choose every earlier answer itself
            yes = not yes
        kept = kept.after(asked, yes)
        responder.hear(asked, yes)
        said.append(yes)
    return said


def fooling(board: _Board, position: SomePosition, weak: Closest[Candidate], plan: Sequence[Question]) -> list[bool]:
    """Answers that both candidates of a weak spot survive. Each backs the one that has needed more lies so far."""
    told, said = {one: len(lies_against(position, one)) for one in (weak.second, weak.first)}, []
    for asked in plan:
        backed = weak.second if told[weak.second] > told[weak.first] else weak.first
        said.append(board.truth(backed, asked))
        for one in told:
            told[one] += board.truth(one, asked) != said[-1]
    return said


@lru_cache(maxsize=8)
def _secret_after_opening(settings: Settings) -> Candidate:
    """One of the cheapest survivors, reached by random answers that cost no lie."""
    dice = Dice(f"opening {settings.seed}")
    position: SomePosition = replayed(settings.board.kept(), settings.opening)
    least = len(lies_against(position, position.verdict().best))
    for _ in range(_DRAWS_FOR_A_SECRET):
        tried = position.after(settings.game.random_question(dice), dice.random() < 0.5)
        if (leader := tried.verdict().leader) is not None and len(lies_against(tried, leader)) == least:
            position = tried
    return position.verdict().best
