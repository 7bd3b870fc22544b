"""What line mode can say. Each event has its JSON and its sentences side by side, so that they cannot drift apart."""

from collections.abc import Collection
from typing import Any, NamedTuple

from rucc_tui.engine.game import lies_against
from rucc_tui.play.games.game import Question
from rucc_tui.play.games.items import letter
from rucc_tui.play.scoring import reach
from rucc_tui.play.scoring.par import exact_par
from rucc_tui.play.scoring.score import Result, closing
from rucc_tui.play.setup.boards import options_of
from rucc_tui.play.setup.settings import Goal, Role
from rucc_tui.play.sharing.game_id import game_id
from rucc_tui.play.telling import briefing, commentary, summary
from rucc_tui.play.telling.hints import Hint
from rucc_tui.play.text.sentences import counted, listed
from rucc_tui.play.turns import marks
from rucc_tui.play.turns.match import Match


class Event(NamedTuple):
    data: dict[str, Any]
    text: str


def _event(name: str, *sentences: str, **data: Any) -> Event:
    return Event({"event": name, **data}, "\n".join(filter(None, sentences)))


def _answer_sentence(match: Match, number: int) -> str:
    return f"{number}. {match.notation.spoken(*match.answers[number - 1])}"


def _history(match: Match) -> tuple[list[str], list[dict[str, Any]]]:
    sentences = [_answer_sentence(match, number) for number in range(1, len(match.answers) + 1)]
    return sentences, [{"question": match.notation.to_json(asked), "answer": yes} for asked, yes in match.answers]


def _bounds(match: Match, shown: Collection[str]) -> str:
    if match.board.hidden_k and match.settings.role is Role.QUESTIONER:
        return ""
    lower, upper = match.settings.game.proven_lower_bound(), match.settings.board.upper_bound()
    if len(shown) == 2:
        return (
            f"The worst case needs from {lower.questions} ({lower.name}) to {upper.questions} ({upper.name}) questions."
        )
    if shown:
        least, bound = ("least", lower) if "lower" in shown else ("most", upper)
        return f"The worst case needs at {least} {bound.questions} questions ({bound.name})."
    return ""


def _par(match: Match) -> str:
    """The coach's would take a whole game to work out."""
    exact = None if match.puzzle or match.board.hidden_k else exact_par(match.settings)
    return "" if exact is None else f"Par is {exact}."


def start(match: Match, bounds: Collection[str]) -> Event:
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
        keyed = (name if name == letter(item) else f"{name} ({letter(item)})" for item, name in enumerate(names))
        items = f"The items are {', '.join(keyed)}."
    if puzzle := match.puzzle:
        data |= {
            "goal": puzzle.goal,
            "limit": puzzle.limit,
            "question": puzzle.question and notation.to_json(puzzle.question),
        }
    sentences, answers = _history(match)
    against = "" if match.is_quiz else f", against {settings.story.opponent_called(settings.opponent)}"
    return _event(
        "start",
        f"{settings.story.title}: {', '.join(settings.described(reveal_k))}{against}.",
        settings.story.story,
        briefing.opponent_line(match),
        items,
        *sentences,
        _notes_sentence(match),
        briefing.task(match),
        _par(match),
        _bounds(match, bounds),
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
        deduces = match.puzzle and match.puzzle.goal is Goal.DEDUCE
        commands = [f"Type the groups, as in {notation.call_example}." if deduces else "Type your reply."]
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
    others = "hint gives a hint, more each time. undo takes a move back. status sums up. quit saves and leaves."
    if match.shows_meaning:
        others += "\npreview, and then a question, says what each answer to it would do."
    others += "\nsuppose 3 marks answer 3 as a lie, and trust 3 as true. undo note takes back a note or a mark."
    if match.game.item_names():
        others += "\nnote A B | C keeps groups of your own."
        if match.settings.call_it or match.is_quiz:
            others += " call alone calls your notes."
    text = "\n".join([briefing.task(match), *_commands(match), others])
    return _event("help", text, message=text)


def status(match: Match) -> Event:
    sentences, answers = _history(match)
    counts = match.position.counts() if match.shows_survivors else None
    drafted = f"This round: {'; '.join(map(match.notation.typed, match.draft))}." if match.draft else ""
    asked = f"{counted(match.asked, 'question')} asked."
    known: list[str] = []
    pairs = suspects = None
    if match.shows_survivors:
        pairs, suspects = commentary.pair_costs(match), commentary.insight(match.game, match.position).suspects
    if match.shows_meaning:
        known = list(commentary.story_sentences(match))
    text = [*sentences, asked, drafted, briefing.survivors(match), *known, _notes_sentence(match)]
    return _event("status", *text, answers=answers, survivors=counts, pairs=pairs, suspects=suspects)


def _notes_sentence(match: Match) -> str:
    notes, sentences = match.notes, []
    if written := notes.written(match.game.item_names()):
        sentences += [f"Your notes: {written}.", commentary.notes_verdict(match)]
    if notes.supposed:
        sentences.append(f"Marked as lies: {listed(notes.supposed)}.")
    if notes.trusted:
        sentences.append(f"Marked true: {listed(notes.trusted)}.")
    if found := marks.marked(match):
        sentences.append(found.sentence)
        if found.broken_loop:
            sentences.append(f"The loop: {listed(found.broken_loop)}.")
        sentences.append(marks.consequence(match))
    return " ".join(filter(None, sentences))


def notes(match: Match) -> Event:
    names, judged = match.game.item_names(), match.game.contradicted(match.position, match.notes.groups)
    return _event(
        "notes",
        _notes_sentence(match) or "Your notes are empty.",
        groups=[[names[item] for item in group] for group in match.notes.groups],
        supposed=match.notes.supposed,
        trusted=match.notes.trusted,
        contradicted=[number for number, false in judged.items() if false],
    )


def prospects(match: Match, asked: Question) -> Event:
    yes, no = (prospect.effect for prospect in commentary.prospects(match, asked, None))
    text = f"{match.notation.sentence(asked)} Yes {yes}. No {no}."
    return _event("prospects", text, question=match.notation.to_json(asked), yes=yes, no=no)


def meaning(before: Match, after: Match) -> Event:
    """Follows the answers, in sentences only: a program asks `status` when it wants to know."""
    if after.asked <= before.asked or after.ending or not after.shows_meaning:
        return Event({}, "")
    par = exact_par(after.settings) if reach.is_judged(after) else None
    slip = "" if par is None else reach.slip(before, after, par)
    doubt = commentary.insight(after.game, after.position).doubt.sentence
    return _event("meaning", f"{commentary.news(before, after).text} {doubt}", slip and f"{slip} undo takes it back.")


def answer(match: Match, number: int) -> Event:
    asked, yes = match.answers[number - 1]
    last = number == len(match.answers)
    over = last and match.ending is not None
    left = f"{counted(match.rounds_left, 'round')} left." if match.rounds_left is not None else ""
    counted_up = briefing.survivors(match) if last and match.position.counts() else ""
    news = [counted_up, left] if last and not over else []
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


def hint(match: Match, found: Hint, step: str) -> Event:
    """Sentences come one step at a time. A bot gets all the steps at once."""
    questions = [match.notation.to_json(one) for one in found.questions]
    nudge = f"{match.settings.story.hint} {found.nudge}".strip()
    first = questions[0] if questions else None
    return _event(
        "hint",
        f"{step} (hint again for more)",
        steps=found.argument,
        question=first,
        reason=found.reason,
        nudge=nudge,
        questions=questions,
        reply=found.reply,
    )


def error(problem: Exception) -> Event:
    return _event("error", str(problem), message=str(problem))


def end(match: Match, result: Result, milestone: str, shown: Collection[str]) -> Event:
    """`shown` names the bounds that the player has met."""
    ending, notation, position = match.ending, match.notation, match.position
    assert ending
    if ending.solution is None:
        reveal = [f"{notation.fit(position, witness)}." for witness in ending.witnesses]
    else:
        reveal = [f"The solution is {notation.candidate(ending.solution)}.", summary.lies_told(match)]
    stars = f"{counted(result.stars, 'star')}{', assisted' if match.assisted else ''}"
    rivals = [f"{bound.name}: {bound.questions}." for bound in summary.rivals(match, shown).values()]
    return _event(
        "end",
        ending.message,
        *reveal,
        "; ".join(briefing.code_facts(match)),
        f"{stars}." if match.is_quiz else f"{stars}: {summary.tally(match, result)}.",
        " ".join(rivals),
        summary.surprise(match, result, shown),
        closing(match, result),
        milestone,
        f"Game ID: {game_id(match.settings)}",
        questions=match.asked,
        solution=None if ending.solution is None else notation.candidate_to_json(ending.solution),
        lies=match.lies,
        score=result.score,
        given=match.given,
        milestone=milestone,
        par_score=result.par_score,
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
        lower=result.lower.questions,
        upper=result.upper.questions,
        par=result.par.questions,
        par_source=result.par.source,
        id=game_id(match.settings),
    )
