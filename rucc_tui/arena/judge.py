"""Judges one function on one board."""

import inspect
import linecache
import os
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rucc_tui.arena import words
from rucc_tui.arena.copying import pickled
from rucc_tui.arena.findings import Bout, Coverage, Findings, Job, Mishap, lies_in
from rucc_tui.arena.forms import AnyForm, form_of
from rucc_tui.arena.process import supervised
from rucc_tui.engine.errors import GameError
from rucc_tui.library.files import read_text
from rucc_tui.play.setup.boards import AnyBoard
from rucc_tui.play.text.sentences import clean, shortened

_KEYS = ("correct", "worst", "proven", "lower", "upper", "counterexample", "problem", "games", "longest")
_A_WEEK = 7 * 24 * 3600  # timers overflow on an infinite time


@dataclass(frozen=True, repr=False)
class Judgement:
    """Has the keys of `arena run --json` as attributes. As text, it is the report for people."""

    form: AnyForm
    findings: Findings
    problem: str | None

    @property
    def correct(self) -> bool:
        return not (self.problem or self.findings.lost)

    @property
    def proven(self) -> bool:
        return self.findings.coverage is Coverage.EVERY_GAME and not self.problem

    @property
    def worst(self) -> int:
        longest = self.findings.longest
        return max(len(longest.answers) if longest else 0, self.findings.asked_before_mishap)

    @property
    def lower(self) -> int:
        return self.form.board.lower_bound().questions

    @property
    def upper(self) -> int:
        return self.form.board.upper_bound().questions

    @property
    def games(self) -> int:
        return self.findings.games

    @property
    def counterexample(self) -> dict[str, Any] | None:
        return self._plain(self.findings.lost)

    @property
    def longest(self) -> dict[str, Any] | None:
        return self._plain(self.findings.longest)

    def as_json(self) -> dict[str, Any]:
        return {key: getattr(self, key) for key in _KEYS}

    def __repr__(self) -> str:
        return words.report(self.form, self.findings, self.problem)

    def _plain(self, bout: Bout | None) -> dict[str, Any] | None:
        if bout is None:
            return None
        form, candidates = self.form, {"secret": bout.secret, "returned": bout.returned, "rival": bout.rival}
        return {key: None if one is None else form.plain(one) for key, one in candidates.items()} | {
            "answers": [{"question": form.plain_question(question), "answer": yes} for question, yes in bout.answers],
            "lies": lies_in(form.board, bout.answers, bout.secret),
        }


def judge(
    questioner: Callable[..., object] | str | os.PathLike[str],
    board: AnyBoard,
    *,
    seconds: float = 20,
    progress: Callable[[float], object] = lambda _: None,
) -> Judgement:
    """Plays every liar against a function, or against the `questioner` of a file. It runs in a process of its own."""
    form = form_of(board)
    if not isinstance(seconds, int | float) or not seconds > 0:  # also refuses nan
        raise GameError(f"The time allowed must be more than 0 seconds, not {shortened(clean(str(seconds)), 20)}.")
    code: str | bytes
    if callable(questioner):
        file, code = _file_of(questioner), pickled(questioner)
    elif isinstance(questioner, str | os.PathLike):
        file, code = str(Path(questioner).absolute()), read_text(Path(questioner))
    else:
        raise GameError("Give a function to judge, or the path of a Python file.")
    job = Job(board, min(seconds, _A_WEEK), file, code)
    findings = supervised(job, progress)
    if not (findings.longest or findings.mishap or findings.lost):
        findings.mishap = Mishap("Time ran out before one game was judged.")
    return Judgement(form, findings, _problem(findings.mishap, job) if findings.mishap else None)


def _file_of(function: Callable[..., object]) -> str:
    code = getattr(inspect.unwrap(function), "__code__", None)
    return code.co_filename if code else ""


def _problem(mishap: Mishap, job: Job) -> str:
    """The student's line, and under it the message."""
    message = shortened(clean(mishap.message[:1000]), 300)
    if not mishap.line:
        return message
    if mishap.file == job.file and isinstance(job.code, str):
        source = job.code.split("\n")
    else:
        linecache.checkcache(mishap.file)
        source = linecache.getlines(mishap.file)
    text = "".join(source[mishap.line - 1 : mishap.line])
    place = f"{clean(Path(mishap.file).name)}, line {mishap.line}: {clean(text)}"
    return f"{shortened(place, 200).rstrip()}\n{message}"
