"""Line mode: one command in, then events out, as sentences or as JSON."""

import re
import time
from collections.abc import Iterator
from math import inf
from pathlib import Path

from rucc_tui.cli import events
from rucc_tui.cli.events import Event
from rucc_tui.cli.terminal import lines, say, say_json, warn
from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.interrupt import cancelled_when
from rucc_tui.library.files import write_text
from rucc_tui.library.launch import Launch
from rucc_tui.library.profile import Profile
from rucc_tui.library.progress import Slot
from rucc_tui.play.scoring.par import work_towards_par
from rucc_tui.play.scoring.score import Result, result
from rucc_tui.play.sharing import records
from rucc_tui.play.telling.hints import HintSteps
from rucc_tui.play.text.sentences import clean
from rucc_tui.play.turns.match import Match
from rucc_tui.play.turns.typed import is_command, is_note, typed_move

LONGEST_LINE = 100_000
_SECONDS_OF_SILENCE = 0.3


class GameSession:
    def __init__(self, match: Match, slot: Slot, profile: Profile, record: Path | None, worded: bool = False) -> None:
        self._slot, self._profile, self._progress, self._record = slot, profile, profile.progress, record
        self.match = match = self._progress.as_opened(match)
        self._worded = worded
        self._hints: HintSteps | None = None
        if record:
            write_text(record, records.dumps(match))

    def start(self) -> Iterator[Event]:
        yield events.start(self.match, self._profile.bounds_shown(self.match.settings))
        yield from self._next()

    def obey(self, line: str) -> Iterator[Event]:
        """Raises `IllegalMove` before it changes anything."""
        before, command = self.match, line.casefold()
        if command in ("help", "?"):
            yield events.help_for(before)
        elif command == "hint":
            self._hints = hints = self._hints or HintSteps(before)
            self._keep(before.hinted())
            event = events.hint(before, hints.hint, hints.next().text)
            if hints.gave_the_move or not self._worded:  # a program is given every step at once
                self._progress.show_solution(before.settings)
            yield event
        elif command in ("status", "show"):
            yield events.status(before)
        elif command == "undo note" or (command == "undo" and self._worded and before.last_changed_notes):
            # To a program, undo always means a move.
            self._keep(before.undo_note())
            self._hints = None
            yield events.notes(self.match)
        elif command == "undo":
            self._move_to(before.undo())
            yield events.undo(self.match)
            yield from self._next()
        elif is_note(before, line):
            self._keep(typed_move(before, line))
            self._hints = self._hints if before.notes.supposed == self.match.notes.supposed else None
            yield events.notes(self.match)
        elif is_command(before, line, "preview") and before.shows_meaning:
            asked = line.partition(" ")[2]
            yield events.prospects(before, before.parse(asked) if asked else before.pending)
        else:
            self._move_to(typed_move(before, line))
            if self.match.answers == before.answers and not self.match.ending:
                yield events.draft(self.match)
            for number in range(len(before.answers) + 1, len(self.match.answers) + 1):
                yield events.answer(self.match, number)
            if self._worded and (meaning := events.meaning(before, self.match)).text:
                yield meaning
            yield from self._next()
            if self.match.asked > before.asked and not self.match.ending:
                work_towards_par(self.match.settings)

    def _next(self) -> Iterator[Event]:
        if self.match.ending:
            scored = self._scored()
            self._progress.save(self._slot, self.match, scored)
            if self.match.is_quiz or scored.stars:  # the end event holds the solution
                self._progress.show_solution(self.match.settings)
            milestone = self._profile.milestone(self.match.settings.story.key) if scored.stars else ""
            yield events.end(self.match, scored, milestone, self._profile.bounds_shown(self.match.settings))
        elif self.match.question is not None:
            yield events.question(self.match)

    def _scored(self) -> Result:
        """Coach par can take seconds. A wait that is long enough to notice is announced, outside any JSON."""
        due = time.monotonic() + _SECONDS_OF_SILENCE

        def announce() -> bool:
            nonlocal due
            if time.monotonic() >= due:
                due = inf
                (say if self._worded else warn)("Working out par. Please wait.")
            return False

        with cancelled_when(announce):
            return result(self.match)

    def _move_to(self, match: Match) -> None:
        self._hints = None
        self._keep(match)

    def _keep(self, match: Match) -> None:
        self.match = match
        self._progress.save(self._slot, match)
        if self._record:
            write_text(self._record, records.dumps(match), overwrite=True)


def command_in(line: str | None) -> str | None:
    """What was typed, or None to leave. `lines` gives None for a line that is too long."""
    if line is None:
        raise IllegalMove(f"A line is limited to {LONGEST_LINE:,} characters.")
    return None if re.fullmatch(r"quit|exit", line := clean(line), re.IGNORECASE) else line


def run(launch: Launch, profile: Profile, *, as_json: bool, record: Path | None = None) -> None:
    def tell(event: Event) -> None:
        if as_json:
            say_json(event.data)
        else:
            say(event.text)

    assert launch.match
    session = GameSession(launch.match, launch.slot or Slot(), profile, record, worded=not as_json)
    for event in session.start():
        tell(event)
    typed = lines(LONGEST_LINE)
    while not session.match.ending and (line := next(typed, "quit")) != "quit":
        try:
            if (line := command_in(line)) is None:
                return
            for event in session.obey(line) if line else ():
                tell(event)
        except IllegalMove as error:
            tell(events.error(error))
