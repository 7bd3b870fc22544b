"""Whether a level can be won without thinking: by a habit, or by chance."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from random import Random

from rucc_tui.engine.game import is_alive, lies_against
from rucc_tui.play.games.game import Candidate, Question, SomePosition
from rucc_tui.play.scoring.par import par
from rucc_tui.play.scoring.score import result
from rucc_tui.play.setup.settings import Goal, Role, Settings
from rucc_tui.play.turns.match import Match

_Asker = Callable[[SomePosition, int], Question]
_Player = Callable[[Match], Match]
_TRIES_FOR_A_NEW_QUESTION = 4  # so that chance seldom repeats itself within a round


def winning_habit(settings: Settings) -> str | None:
    """The name of one that wins three stars."""
    return next((name for name, player in _habits(settings) if _wins(settings, player)), None)


def wins_by_chance(settings: Settings, rng: Random) -> bool:
    """One game of random open questions, random legal answers, or a random reply."""
    if Match(settings).is_quiz:
        return _wins(settings, lambda match: match.called(rng.choice(_replies(match, rng))))
    if settings.role is Role.RESPONDER:
        return _wins(settings, lambda match: _answered(match, rng.random() < 0.5))
    return _wins(settings, _asking(lambda position, _: settings.game.open_question(position, rng)))


def _wins(settings: Settings, player: _Player) -> bool:
    """In call-it the player is told when to call, which can only flatter it."""
    settings = replace(settings, call_it=False)
    match, limit = Match(settings), par(settings).questions
    while not match.ending:
        if settings.role is Role.RESPONDER and match.asked >= limit:
            return True
        if not match.is_quiz and match.asked >= limit:
            return False
        match = player(match)
    return result(match).stars == 3


def _habits(settings: Settings) -> Iterator[tuple[str, _Player]]:
    match = Match(settings)
    if match.puzzle and match.is_quiz:
        yield from ((name, partial(Match.called, text=reply)) for name, reply in _habitual_replies(match))
    elif settings.role is Role.RESPONDER:
        yield "always yes", lambda match: _answered(match, True)
        yield "always no", lambda match: _answered(match, False)
    else:
        yield from ((name, _asking(asker)) for name, asker in settings.game.habits().items())


def _answered(match: Match, yes: bool) -> Match:
    return match.answer(yes if is_alive(match.kept.after(match.pending, yes)) else not yes)


def _asking(asker: _Asker) -> _Player:
    """With rounds, it shares par evenly among them."""

    def play(match: Match) -> Match:
        if match.rounds_left is None:
            return match.ask(asker(match.position, match.asked))
        target = par(match.settings)
        rounds = max((target.rounds or 1) - len(match.rounds), 1)
        size = -(-(target.questions - match.asked) // rounds)
        batch: list[Question] = []
        for index in range(size):
            tried = [asker(match.position, match.asked + index) for _ in range(_TRIES_FOR_A_NEW_QUESTION)]
            batch.append(min(tried, key=batch.count))
        return match.ask(*batch).submit()

    return play


def _habitual_replies(match: Match) -> Iterator[tuple[str, str]]:
    assert match.puzzle
    if match.puzzle.goal is Goal.FIND_THE_LIE:
        yield from (("blaming the first answer", "1"), ("blaming the last answer", str(len(match.answers))))
    elif match.puzzle.goal is Goal.DEDUCE:
        yield "believing each answer in turn", match.notation.candidate(_believed(match))
    else:
        yield "always yes", "yes"
        if match.puzzle.goal is Goal.LAST_LONGEST:
            yield "always no", "no"


def _believed(match: Match) -> Candidate:
    """What fits the answers if each is believed, unless it clashes with those believed before it."""
    position = match.board.start()
    for answer in match.answers:
        tried = position.after(*answer)
        if (leader := tried.verdict().leader) is not None and not lies_against(tried, leader):
            position = tried
    return position.verdict().best


def _replies(match: Match, rng: Random) -> list[str]:
    assert match.puzzle
    if match.puzzle.goal is Goal.FIND_THE_LIE:
        return [str(number) for number in range(1, len(match.answers) + 1)]
    if match.puzzle.goal is Goal.LAST_LONGEST:
        return ["yes", "no"]
    guess = match.board.draw(rng)
    if match.puzzle.goal is Goal.DEDUCE:
        return [match.notation.candidate(guess)]
    return ["yes"] if guess == match.puzzle.verdict.best else ["yes", match.notation.candidate(guess)]
