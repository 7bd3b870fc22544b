"""Running the command in tests: in this process where that is enough, and as a real process where it is not."""

import io
import json
import os
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from typing import NamedTuple
from unittest.mock import patch

from rucc_tui.__main__ import main

ROOT = Path(__file__).parent.parent
INSTALLED = str(Path(sys.executable).with_name("rucc-tui.exe" if os.name == "nt" else "rucc-tui"))
COMMAND = [INSTALLED] if Path(INSTALLED).exists() else [sys.executable, "-m", "rucc_tui"]


class Ran(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        assert self.code == 0, self.err
        return json.loads(self.out)

    @property
    def events(self):
        assert self.code == 0, self.err
        return [json.loads(line) for line in self.out.splitlines()]


def run(line, *more, typed=""):
    out, err, code = io.StringIO(), io.StringIO(), 0
    argv = ["rucc-tui", *line.split(), *map(str, more)]
    with patch("sys.argv", argv), patch("sys.stdin", io.StringIO(typed)), redirect_stdout(out), redirect_stderr(err):
        try:
            main()
        except SystemExit as stop:
            code = stop.code
    return Ran(code, out.getvalue(), err.getvalue())


def spawn(line, env=(), **options):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen([*COMMAND, *line.split()], env=os.environ | dict(env), **(pipes | options))
