"""What line mode can say. Each event has its JSON and its sentences side by side, so that they cannot drift apart."""

from typing import Any, NamedTuple

from rucc_tui.engine.game import lies_against
from rucc_tui.play import briefing
from rucc_tui.play.boards import describe, options_of
from rucc_tui.play.game_id import game_id
from rucc_tui.play.hints import Hint
from rucc_tui.play.match import Match
from rucc_tui.play.scoring import Result
from rucc_tui.play.settings import Role
from rucc_tui.play.text import counted


class Event(NamedTuple):
    data: dict[str, Any]
    text: str


def _event(name: str, *sentences: str, **data: Any) -> Event:
    return Event({"event": name, **data}, "\n".join(filter(None, sentences)))


def _answer_sentence(match: Match, number: int) -> str:
    asked, yes = match.answers[number - 1]
    return f"{number}. {match.notation.sentence(asked)} {'Yes' if yes else 'No'}."


def _history(match: Match) -> tuple[list[str], list[dict[str, Any]]]:
    sentences = [_answer_sentence(match, number) for number in range(1, len(match.answers) + 1)]
    return sentences, [{"question": match.notation.to_json(asked), "answer": yes} for asked, yes in match.answers]


def _bounds(match: Match) -> str:
    if (match.board.hidden_k and match.settings.role is Role.QUESTIONER) or match.puzzle:
        return ""
    lower, upper = match.settings.board.lower_bound(), match.settings.board.upper_bound()
    return f"The worst case needs from {lower.questions} ({lower.name}) to {upper.questions} ({upper.name}) questions."


def start(match: Match) -> Event:
    settings, notation = match.settings, match.notation
    reveal_k = settings.role is Role.RESPONDER
    data = options_of(settings.board) | {
        "role": settings.role,
        "opponent": settings.opponent,
        "call_it": settings.call_it,
    }
    if settings.board.hidden_k and not reveal_k:
        data["k"] = None
    items = ""
    if names := match.game.item_names():
        data["items"] = names
        items = f"The items are {', '.join(names)}."
    if puzzle := match.puzzle:
        data |= {
            "goal": puzzle.goal,
            "limit": puzzle.limit,
            "question": puzzle.question and notation.to_json(puzzle.question),
        }
    sentences, answers = _history(match)
    return _event(
        "start",
        f"{settings.story.title}: {', '.join(describe(settings.board, reveal_k))}, against {settings.opponent}.",
        settings.story.story,
        items,
        *sentences,
        briefing.task(match),
        _bounds(match),
        _commands(match)[0] + " Type help for more.",
        title=settings.story.title,
        task=briefing.task(match),
        answers=answers,
        draft=[notation.to_json(drafted) for drafted in match.draft],
        **data,
    )


def _commands(match: Match) -> list[str]:
    notation = match.notation
    if match.is_quiz:
        commands = ["Type your reply."]
    elif match.settings.role is Role.RESPONDER:
        commands = ["Type yes or no."]
    elif match.board.rounds:
        commands = [
            f"Add questions such as {notation.example}, then type submit.",
            "End a question with *3 to add it three times. Part several with ; and take one out with remove.",
        ]
    else:
        commands = [f"Type a question such as {notation.example}."]
        if match.game.typing_words:
            commands.append(match.game.typing_words)
    if match.settings.call_it:
        commands[0] += f" To end the game, type for example call {notation.call_example}."
    return commands


def help_for(match: Match) -> Event:
    others = (
        "hint gives a hint, more each time. undo takes a move back. status lists the answers. quit saves and leaves."
    )
    text = "\n".join([briefing.task(match), *_commands(match), others])
    return _event("help", text, message=text)


def status(match: Match) -> Event:
    sentences, answers = _history(match)
    counts = match.position.counts() if match.shows_survivors else None
    drafted = f"This round: {'; '.join(map(match.notation.typed, match.draft))}." if match.draft else ""
    asked = f"{counted(match.asked, 'question')} asked."
    return _event("status", *sentences, asked, drafted, briefing.survivors(match), answers=answers, survivors=counts)


def answer(match: Match, number: int) -> Event:
    asked, yes = match.answers[number - 1]
    last = number == len(match.answers)
    over = last and match.ending is not None
    left = f"{counted(match.rounds_left, 'round')} left." if match.rounds_left is not None else ""
    news = [briefing.survivors(match), left] if last and not over else []
    text = " ".join(filter(None, [_answer_sentence(match, number), *news]))
    return _event("answer", text, question=match.notation.to_json(asked), answer=yes, over=over, number=number)


def question(match: Match) -> Event:
    text = f"Question {match.asked + 1}: {match.notation.sentence(match.pending)}"
    return _event("question", text, question=match.notation.to_json(match.pending))


def draft(match: Match) -> Event:
    text = f"This round holds {counted(len(match.draft), 'question')}. Add more, or type submit."
    return _event("draft", text, "; ".join(briefing.code_facts(match)), size=len(match.draft))


def undo(match: Match) -> Event:
    drafted = f", {len(match.draft)} in this round" if match.draft else ""
    text = f"Taken back: {counted(match.asked, 'question')} asked{drafted}."
    return _event("undo", text, questions=match.asked, size=len(match.draft))


def hint(match: Match, found: Hint, step: int) -> Event:
    """Sentences come one step at a time. A bot gets all the steps at once."""
    questions = [match.notation.to_json(one) for one in found.questions]
    nudge = f"{match.settings.story.hint} {found.nudge}".strip()
    text = [f"{nudge} (hint again for the move)", f"{found.move} (hint again for why)", found.reason][min(step, 3) - 1]
    first = questions[0] if questions else None
    return _event(
        "hint", text, question=first, reason=found.reason, nudge=nudge, questions=questions, reply=found.reply
    )


def error(problem: Exception) -> Event:
    return _event("error", str(problem), message=str(problem))


def end(match: Match, result: Result) -> Event:
    ending, notation, position = match.ending, match.notation, match.position
    assert ending
    if ending.solution is None:
        reveal = [f"{notation.fit(position, witness)}." for witness in ending.witnesses]
    else:
        reveal = [f"The solution is {notation.candidate(ending.solution)}."]
        reveal += [f"A lie: {_answer_sentence(match, number)}" for number in match.lies] or ["No lie was told."]
    lower, upper, par = result.lower, result.upper, result.par
    ruler = f"{lower.name}: {lower.questions}, {par.label}: {par.questions}, {upper.name}: {upper.questions}"
    return _event(
        "end",
        ending.message,
        *reveal,
        "; ".join(briefing.code_facts(match)),
        "" if match.puzzle else f"{counted(match.asked, 'question')} ({ruler}).",
        f"Score {result.score}, {counted(result.stars, 'star')}{', assisted' if match.assisted else ''}.",
        result.remark,
        match.settings.story.closing if ending.won else "",
        f"Game ID: {game_id(match.settings)}",
        questions=match.asked,
        solution=None if ending.solution is None else notation.candidate_to_json(ending.solution),
        lies=match.lies,
        score=result.score,
        stars=result.stars,
        won=ending.won,
        outcome=ending.outcome,
        message=f"{ending.message} {result.remark}".strip(),
        witnesses=[
            {"candidate": notation.candidate_to_json(witness), "lies": lies_against(position, witness)}
            for witness in ending.witnesses
        ],
        rounds=len(match.rounds),
        assisted=match.assisted,
        lower=lower.questions,
        upper=upper.questions,
        par=par.questions,
        par_source=par.source,
        id=game_id(match.settings),
    )
