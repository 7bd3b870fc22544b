"""Loads and calls the student's function, and turns each way in which it can break into a message and a line."""

import inspect
import io
import os
import pickle
import random
import re
import reprlib
import sys
import time
import traceback
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from types import FrameType, ModuleType
from typing import Any, NoReturn

from rucc_tui.arena.copying import is_library
from rucc_tui.arena.findings import Answers, Job, Mishap
from rucc_tui.arena.forms import LONGEST_GAME, AnyForm
from rucc_tui.engine.errors import IllegalMove

LINES_PRINTED = 40
_ADVICE: dict[type, str] = {
    RecursionError: "It calls itself without end.",
    MemoryError: "It ran out of memory. Does a loop add to a list without end?",
    SystemExit: "It called exit(). Return the solution instead.",
}


def _most_questions(form: AnyForm) -> int:
    """Twice what crude methods take, so that only a runaway function asks more."""
    crude = max((2 * form.board.lies + 1) * form.questions_to_try, 5 * form.board.upper_bound().questions)
    return min(max(2 * crude, 1_000), 10 * LONGEST_GAME)


class _Printer(io.TextIOWrapper):
    """Goes quiet after a while: a print in each of 100,000 games helps nobody, and takes long."""

    lines_left = LINES_PRINTED

    def write(self, text: str) -> int:
        if self.lines_left > 0:
            super().write(text)
            self.lines_left -= text.count("\n")
            if self.lines_left <= 0:
                super().write("(It prints more, which is left out.)\n")
            self.flush()
        return len(text)


class _NoInput(io.TextIOBase):
    def __init__(self, refuse: Callable[[str], NoReturn]) -> None:
        self._refuse = refuse

    def read(self, size: int | None = -1) -> NoReturn:
        self._refuse("It waits for input, but nobody is typing. Take out input().")

    readline = read


class Entrant:
    """It takes over this process's streams, so it belongs in the worker. `give_up` ends that process."""

    def __init__(self, job: Job, form: AnyForm, give_up: Callable[[Mishap], NoReturn]) -> None:
        self._job, self._form, self._give_up = job, form, give_up
        self.most_questions = _most_questions(form)
        self._drew_entropy = False
        self._seeded = random.getstate()
        self.answers: Answers = []  # of the game that is running, or has just ended
        self.left_script = False  # in some game, it did not do what it had done after the same answers
        self.running_since: float | None = None  # None between games
        self.slowest = 0.0  # of the games that ended, in seconds
        self.printer = _Printer(io.FileIO(2, "w", closefd=False), "utf-8", "backslashreplace", "\n")

    def load(self) -> None:
        sys.stdout = sys.stderr = self.printer
        sys.stdin = _NoInput(self.refuse)
        setattr(os, "_exit", lambda _: self.refuse(_ADVICE[SystemExit]))  # noqa: B010
        self._watch_for_chance()
        self.running_since = time.monotonic()
        try:
            code = self._job.code
            self._function = pickle.loads(code) if isinstance(code, bytes) else self._defined_in(code)
        except BaseException as error:
            self._raised(error)
        self.running_since = None
        self._require_signature()

    def play(self, liar: Callable[[Any], bool], script: Answers) -> Any:
        """One game. Gives the candidate that the function returned.

        The script answers for as long as the function asks its questions, and then the liar does.
        """
        answers = self.answers = []
        steps = iter(script)

        def answer(question: Any) -> bool:
            nonlocal steps
            if step := next(steps, None):
                if step[0] == question:
                    answers.append(step)
                    return step[1]
                steps, self.left_script = iter(()), True
            if len(answers) == self.most_questions:
                self.refuse(f"It is still asking after {len(answers):,} questions, now {self._form.call(question)}.")
            yes = liar(question)
            answers.append((question, yes))
            return yes

        started = self.running_since = time.monotonic()
        try:
            returned = self._function(*self._form.arguments(answer, self.refuse))
            try:
                candidate = self._form.read(returned)
            except IllegalMove as error:
                self._returned_badly(returned, error)
        except BaseException as error:
            self._raised(error)
        self.running_since = None
        self.left_script |= len(answers) < len(script)
        self.slowest = max(self.slowest, time.monotonic() - started)
        return candidate

    @contextmanager
    def waiting(self) -> Iterator[None]:
        """Around a liar who thinks for long, so that its time is not taken for an endless loop."""
        self.running_since = None
        yield
        self.running_since = time.monotonic()

    def used_chance(self) -> bool:
        return self._drew_entropy or random.getstate() != self._seeded

    def refuse(self, message: str) -> NoReturn:
        self._give_up(self.at(message, traceback.walk_stack(inspect.currentframe())))

    def at(self, message: str, frames: Iterable[tuple[FrameType, int]]) -> Mishap:
        """Puts the message at the first of these frames that is the student's."""
        for frame, line in frames:
            if self._is_students(frame):
                return Mishap(message, frame.f_code.co_filename, line)
        return Mishap(message)

    def _is_students(self, frame: FrameType) -> bool:
        file, package = frame.f_code.co_filename, str(frame.f_globals.get("__name__")).partition(".")[0]
        # Some Pythons keep their own library in a zip, and then its files have no folder to tell them by.
        return file == self._job.file or not (
            is_library(file) or file == "<string>" or package in sys.stdlib_module_names
        )

    def _defined_in(self, source: str) -> Any:
        module = sys.modules["__arena__"] = ModuleType("__arena__")
        module.__file__ = self._job.file
        sys.path.append(str(Path(self._job.file).parent))  # last, so that a file called random.py hides nothing
        sys.argv, sys.dont_write_bytecode = [self._job.file], True
        exec(compile(source, self._job.file, "exec"), vars(module))
        return vars(module).get("questioner")

    def _require_signature(self) -> None:
        wanted = f"def questioner({', '.join(self._form.parameters)})"
        if not callable(self._function):
            self.refuse(f"There is no function called questioner. This game needs {wanted}.")
        try:
            with suppress(ValueError):  # a function written in C may not tell
                inspect.signature(self._function).bind(*self._form.parameters)
        except TypeError:
            self._give_up(self._at_def(f"It takes the wrong arguments. This game needs {wanted}."))
        if inspect.iscoroutinefunction(self._function) or inspect.isgeneratorfunction(self._function):
            self._give_up(self._at_def("Write a plain function, without async or yield."))

    def _at_def(self, message: str) -> Mishap:
        code = getattr(inspect.unwrap(self._function), "__code__", None)
        return Mishap(message, code.co_filename, code.co_firstlineno) if code else Mishap(message)

    def _raised(self, error: BaseException) -> NoReturn:
        if isinstance(error, SyntaxError) and error.filename and not error.filename.startswith("<"):
            self._give_up(Mishap(f"{type(error).__name__}: {error.msg}", error.filename, error.lineno))
        frames = list(traceback.walk_tb(error.__traceback__))
        traceback.clear_frames(error.__traceback__)  # frees the memory, if that is what ran out
        said = "".join(traceback.format_exception_only(error))
        said = re.sub(r"__arena__\.|[\w.]+\.<locals>\.", "", said)  # Python's long names for inner functions
        self._give_up(self.at(_ADVICE.get(type(error), said), reversed(frames)))

    def _returned_badly(self, returned: object, error: IllegalMove) -> NoReturn:
        """Python does not say which line returned a value, so the game is played again under a profiler."""
        message = f"It returned {reprlib.repr(returned)}. {error}"
        mishap, replies = self._at_def(message), iter([yes for _, yes in self.answers])

        def note(frame: FrameType, event: str, _: object) -> None:
            nonlocal mishap
            if event == "return" and self._is_students(frame):
                mishap = Mishap(message, frame.f_code.co_filename, frame.f_lineno)

        if not self.used_chance():
            arguments = self._form.arguments(lambda _: next(replies), self.refuse)
            self.printer.lines_left = 0
            with suppress(BaseException):
                sys.setprofile(note)
                self._function(*arguments)
            sys.setprofile(None)
        self._give_up(mishap)

    def _watch_for_chance(self) -> None:
        """Notes when the student's code takes fresh randomness. The shared generator is watched by its state."""
        urandom, seed = os.urandom, random.Random.seed

        def note() -> None:
            if not self._drew_entropy and self.running_since is not None:
                files = (frame.f_code.co_filename for frame, _ in traceback.walk_stack(inspect.currentframe()))
                # A library that sets itself up as it is imported does not count.
                self._drew_entropy = not any(file.startswith("<frozen importlib") for file in files)

        def noted_urandom(size: int) -> bytes:
            note()
            return urandom(size)

        def noted_seed(generator: random.Random, a: Any = None, version: int = 2) -> None:
            if a is None:
                note()
            seed(generator, a, version)

        vars(os)["urandom"] = vars(random)["_urandom"] = noted_urandom
        setattr(random.Random, "seed", noted_seed)  # noqa: B010
