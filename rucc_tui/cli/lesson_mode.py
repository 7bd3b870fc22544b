"""The course in line mode: one command or reply in, then one event out, as sentences or as JSON."""

import re
from typing import Any

from rucc_tui.cli import events
from rucc_tui.cli.events import Event
from rucc_tui.cli.line_mode import LONGEST_LINE, command_in
from rucc_tui.cli.terminal import lines, say, say_json
from rucc_tui.engine.errors import GameError
from rucc_tui.play.turns.match import Match
from rucc_tui.tutor.course import examples, plain
from rucc_tui.tutor.course.exam import Exam
from rucc_tui.tutor.course.exercises.exercise import Written
from rucc_tui.tutor.course.sitting import Sitting
from rucc_tui.tutor.course.trials.games import TargetGame
from rucc_tui.tutor.course.trials.trial import Trial

_HELP = """Type your reply. A number may be a sum, such as 2^8, 3*13+2 or C(6,2).
next and back turn the page, page 3 goes there, and show reads this one again.
hint helps. reveal gives the solution, and then the tick needs fresh numbers.
again gives fresh numbers or a fresh board. undo takes a move back.
preview 1,3 or preview A B says what each answer to that question would do.
note A B | C tries out groups without sending them.
submit hands the final test in. status sums up. quit saves and leaves."""
_FRESH = 'The tick now needs a fresh one: type "again".'
_ONWARD = 'Type "next" to go on.'
_TYPED_OR_PARTITION = re.compile(r"`[^`]*`|\b[A-Z](?: [A-Z])*(?: \|(?: [A-Z])+)+\b")


def _event(name: str, *paragraphs: str, **data: Any) -> Event:
    return Event({"event": name, **data}, _joined(*paragraphs))


def _joined(*paragraphs: str) -> str:
    return plain.text(_TYPED_OR_PARTITION.sub(_spoken, "\n\n".join(filter(None, paragraphs))))


def _spoken(found: re.Match[str]) -> str:
    """A screen reader skips the bars of a partition. What is to be typed keeps them."""
    if found[0].startswith("`"):
        return found[0]
    groups = [group.split() for group in found[0].split("|")]
    return "; ".join(examples.in_company(group) if group[1:] else f"{group[0]} alone" for group in groups)


class LessonSession:
    def __init__(self, sitting: Sitting) -> None:
        self.sitting = sitting

    def start(self) -> Event:
        sitting = self.sitting
        first = self._end() if isinstance(sitting, Exam) and sitting.is_marked else self._page()
        return first._replace(text=f"{sitting.title}. Type next to turn the page, or help for more.\n\n{first.text}")

    def obey(self, line: str) -> Event:
        """Raises `GameError` before it changes anything."""
        sitting, command = self.sitting, line.casefold()
        if command in ("help", "?"):
            return Event({"event": "help", "message": _HELP}, _HELP)
        if command == "next" and sitting.place == len(sitting.pages) - 1:
            if isinstance(sitting, Exam) and not sitting.left:
                sitting.hand_in()
            return self._end()
        if command == "submit" and isinstance(sitting, Exam):
            sitting.hand_in()
            return self._end()
        if command == "status":
            return self._end()
        if command == "hint":
            hint = sitting.hint()
            return _event("hint", hint, message=hint)
        if command == "reveal":
            return self._solution()
        if command == "undo":
            warning = sitting.undo()
            return self._verdict(None, "Taken back.", warning, self._board())
        if command.partition(" ")[0] == "preview":
            return self._preview(line.partition(" ")[2])
        if command in ("next", "back"):
            sitting.turn_to(sitting.place + (1 if command == "next" else -1))
        elif wanted := re.fullmatch(r"page ([0-9]{1,9})", command):
            if not 1 <= int(wanted[1]) <= len(sitting.pages):
                raise GameError(f"The pages are 1 to {len(sitting.pages)}.")
            sitting.turn_to(int(wanted[1]) - 1)
        elif command == "again":
            sitting.again()
        elif command != "show":
            return self._replied(line)
        return self._page()

    def _page(self) -> Event:
        sitting, page, attempt = self.sitting, self.sitting.page, self.sitting.attempt
        number, ticked = sitting.place + 1, page.key in sitting.ticks
        text = _joined(page.text, page.moral if ticked else "")
        prompt = _joined(attempt.task.prompt) if attempt else ""
        data = {"event": "page", "number": number, "of": len(sitting.pages), "heading": page.heading, "text": text}
        data |= {"task": attempt and {"kind": attempt.task.kind, "prompt": prompt}, "ticked": ticked}
        title = f"Page {number} of {len(sitting.pages)}: {page.heading}{' (done)' if ticked else ''}"
        data["board"] = board = self._board_so_far()
        return Event(data, "\n\n".join(filter(None, [title, text, prompt, board])))

    def _board_so_far(self) -> str:
        """What the prompt does not say already."""
        attempt = self.sitting.attempt
        if not (attempt and attempt.match and isinstance(attempt.task, Trial)):
            return ""
        if attempt.is_over and attempt.verdict:
            return _joined(attempt.verdict.message)
        moved = [*self._answers_since(None), self._board()] if attempt.match != attempt.task.start else []
        return _joined(*moved, attempt.task.remark(attempt.match))

    def _answers_since(self, before: Match | None) -> list[str]:
        attempt = self.sitting.attempt
        if not (attempt and attempt.match and isinstance(attempt.task, Trial)):
            return []
        match, first = attempt.match, len((before or attempt.task.start).answers)
        new = enumerate(match.answers[first:], first + 1)
        return [f"Question {number}: {match.notation.spoken(*answer)}" for number, answer in new]

    def _board(self) -> str:
        attempt = self.sitting.attempt
        if attempt and attempt.match and isinstance(attempt.task, Trial) and not attempt.is_over:
            return attempt.task.read_out(attempt.match)
        return ""

    def _replied(self, line: str) -> Event:
        sitting, attempt = self.sitting, self.sitting.attempt
        before = attempt.match if attempt else None
        right, message = sitting.reply(line)
        assert attempt
        said = [*self._answers_since(before), message, self._board() if right is None else ""]
        if right:
            said += [attempt.task.solution if isinstance(attempt.task, Written) else "", sitting.page.moral]
        if right is not None and sitting.needs_fresh_numbers:
            said.append(_FRESH if attempt.is_over else f"You may keep trying. {_FRESH}")
        verdict = self._verdict(right, *said)
        is_done = (right and not sitting.needs_fresh_numbers) or (right is None and sitting.is_a_test)
        return verdict._replace(text=f"{verdict.text}\n\n{_ONWARD}") if is_done else verdict

    def _verdict(self, right: bool | None, *said: str) -> Event:
        ticked = self.sitting.page.key in self.sitting.ticks
        return _event("verdict", *said, right=right, message=_joined(*said), ticked=ticked)

    def _preview(self, question: str) -> Event:
        attempt = self.sitting.attempt
        if not (attempt and attempt.match and isinstance(attempt.task, TargetGame)) or attempt.is_over:
            raise GameError("Only a game in progress has questions to preview.")
        return self._verdict(None, attempt.task.preview(attempt.match, question))

    def _solution(self) -> Event:
        reply, attempt = self.sitting.reveal(), self.sitting.attempt
        assert attempt
        working = attempt.task.solution if isinstance(attempt.task, Written) else ""
        more = [working, self.sitting.page.moral]
        fresh = _FRESH if self.sitting.needs_fresh_numbers else ""
        return _event("solution", f"A reply that works: `{reply}`", *more, fresh, reply=reply, message=_joined(*more))

    def _end(self) -> Event:
        sitting = self.sitting
        said, marks = [sitting.standing], []
        if isinstance(sitting, Exam) and sitting.is_marked:
            for mark in sitting.marks():
                redo = f"{'mark not kept' if mark.right is None else 'not yet'} (question {mark.place + 1})"
                redo += f". Redo {mark.where}"
                said.append(f"- {mark.bound}, {mark.skill}: {'right' if mark.right else redo}.")
                marks.append({"bound": mark.bound, "skill": mark.skill, "right": mark.right, "redo": mark.where})
            said = [
                said[0],
                "\n".join(said[1:]),
                "Type page 1 and then reveal for a solution, or again for a new test.",
            ]
        elif isinstance(sitting, Exam):
            said.append("Type submit to hand it in.")
        left = [place + 1 for place in sitting.left]
        event = _event("end", *said, message=sitting.standing, left=left, marks=marks)
        return event._replace(text=event.text.replace("\n\n- ", "\n- "))


def run(sitting: Sitting, *, as_json: bool) -> None:
    def tell(event: Event) -> None:
        if as_json:
            say_json(event.data)
        else:
            say(f"{event.text}\n")

    session = LessonSession(sitting)
    tell(session.start())
    for line in lines(LONGEST_LINE):
        try:
            if (line := command_in(line)) is None:
                return
            if line:
                tell(session.obey(line))
        except GameError as error:
            tell(events.error(error))
