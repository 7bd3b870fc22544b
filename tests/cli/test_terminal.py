"""The installed command in a real pseudo-terminal."""

import os
import re
import signal
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import pytest

from rucc_tui.library.course_record import CourseRecord
from rucc_tui.library.progress import Progress
from tests.command import INSTALLED

termios = pytest.importorskip("termios", reason="Pseudo-terminals are POSIX only")

import pexpect  # noqa: E402
import pyte  # noqa: E402

PATIENCE = 60


class Terminal:
    def __init__(self, command, env):
        env = os.environ | {"TERM": "xterm-256color", "LC_ALL": "C.UTF-8"} | env
        self.child = pexpect.spawn(command[0], command[1:], env=env, dimensions=(24, 80), timeout=PATIENCE)
        self.child.delaybeforesend, self.child.ptyproc.delayafterclose = None, 0  # we wait for what we expect
        self.screen, self.raw = pyte.Screen(80, 24), b""
        self._stream = pyte.ByteStream(self.screen)

    @property
    def text(self):
        return "\n".join(self.screen.display)

    def sees(self, words):
        while words not in self.text:
            try:
                data = self.child.read_nonblocking(65536, PATIENCE)
            except (pexpect.TIMEOUT, pexpect.EOF):
                pytest.fail(f"Never saw {words!r}:\n{self.text}")
            self.raw += data
            self._stream.feed(data)

    def quits(self):
        self.child.sendintr()
        return self.ends(0)

    def ends(self, status):
        """With the terminal as it was."""
        self.child.expect(pexpect.EOF)
        restored = b"\x1b[?1049l" in self.child.before and termios.tcgetattr(self.child.child_fd)[3] & termios.ECHO
        self.child.wait()
        return bool(restored) and self.child.exitstatus == status


@contextmanager
def terminal(line="", through=(), **env):
    opened = Terminal([*through, INSTALLED, *line.split()], env)
    try:
        yield opened
    finally:
        if opened.child.isalive():
            opened.child.kill(signal.SIGKILL)
            opened.child.wait()
        opened.child.close()


def comes_true(condition):
    for _ in range(10 * PATIENCE):
        if condition():
            return True
        time.sleep(0.1)
    return False


def test_from_the_home_screen_through_a_level_of_each_game():
    with terminal() as t:
        t.sees("Play: Odd socks")
        t.child.send("\racadab")  # without waiting. If two questions win, a and b do nothing on the result.
        t.sees("★ ★ ★")
        t.sees("enter next")
        t.child.send("\r")
        t.sees("Same basket?")
        t.child.send("adacab")
        t.sees("3 questions, par 3")
        t.sees("enter next")
        t.child.send("\r")
        t.sees("Ask:")
        t.child.send("<9\r1-4,9-12\r1-2,5-6,9-10,13-14\r1,3,5,7,9,11,13,15\r")
        t.sees("4 questions, par 4")
        assert t.quits()
    assert len(Progress().best()) == 3


def test_a_stray_byte_and_fast_typing_lose_no_keys():
    with terminal("play rucc -n 26 -k 5 -l 3") as t:
        t.sees("Same group?")
        t.child.send(b"\xff\xc3ab\xe9cdefghijklmnopqrstuvwxyz")
        t.sees("asked 13")


def test_a_paste_is_only_text_for_the_entry():
    def paste(text):
        return f"\x1b[200~{text}\x1b[201~"

    with terminal("play rucc -n 6 -k 3 -l 1 --opponent stubborn") as t:
        t.sees("Same group?")
        t.child.send(paste("https://example.org/ab/cd\r") + paste("B D\r") + "\r")
        t.sees("1 B ≠ D")
        t.child.send("ef")
        t.sees("2 E ≠ F")
        assert t.quits()
    game = Progress().unfinished()
    assert (game.questions, game.assisted) == (2, False)


ENDLESS_PAR = """
import pathlib, sys, time
from rucc_tui.__main__ import main
from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.play.scoring import par

def search(match):
    pathlib.Path("searching").touch()
    while True:
        checkpoint()
        time.sleep(0.01)

par.coached = search
del sys.argv[0]
main()
"""


def test_ctrl_c_in_mid_search_saves_and_restores():
    with terminal("play rucc -n 26 -k 5 -l 1", through=(sys.executable, "-c", ENDLESS_PAR)) as t:
        t.sees("Same group?")
        t.child.send("ab")
        t.sees("asked 1")
        assert comes_true(Path("searching").exists)
        assert t.quits()
    assert Progress().unfinished().questions == 1


@pytest.mark.parametrize("encoding", ["ascii", "latin-1"])
def test_a_terminal_without_unicode(encoding):
    with terminal("play rucc -n 4 -k 2 --opponent stubborn", PYTHONIOENCODING=encoding) as t:
        t.sees("Same group?")
        t.child.send("ab")
        t.sees("1 A # B")
        assert "+- The story so far" in t.text
        assert b"\\u" not in t.raw


def colours(raw):
    codes = {code for sequence in re.findall(rb"\x1b\[([0-9;]*)m", raw) for code in [sequence]}
    rgb = {found for code in codes for found in re.findall(rb"[34]8;2;(\d+);(\d+);(\d+)", code)}
    named = {
        code
        for code in codes
        if re.search(rb"(^|;)(3[1-6]|9[1-6]|4[1-6]|[34]8;5;\d+)($|;)", re.sub(rb"[34]8;2(;\d+){3}", b"", code))
    }
    return {colour for colour in rgb if len(set(colour)) > 1} | named


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("play three-houses", "Same house?"),
        ("simulate rucc -n 50000 -k 9 -l 3 --questioner robust-rs --responder random", "%"),
    ],
)
def test_no_color(line, words):
    with terminal(line, COLORTERM="truecolor") as t:
        t.sees(words)
        assert colours(t.raw)
    with terminal(line, COLORTERM="truecolor", NO_COLOR="1") as t:
        t.sees(words)
        assert not colours(t.raw)


def test_no_color_is_legible_in_the_sixteen_colour_theme():
    Progress().remember("theme", "light")
    for keys in ("t?", "?"):  # chosen, and then remembered
        with terminal(NO_COLOR="1", COLORTERM="truecolor") as t:
            t.sees("Play: Odd socks")
            t.child.send(keys)
            t.sees("go back")
            row = t.screen.buffer[next(y for y, line in enumerate(t.screen.display) if "go back" in line)]
            assert {(cell.fg, cell.bg) for cell in row.values() if cell.data.isalpha()} == {("default", "default")}


def test_the_app_is_seen_when_errors_go_to_a_log():
    with terminal(through=("sh", "-c", 'exec "$0" 2>log')) as t:
        t.sees("Play: Odd socks")
        assert t.quits()
    assert Path("log").read_text() == ""


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGHUP, signal.SIGINT])
def test_a_signal_restores_the_terminal(number):
    with terminal("play rucc -n 5 -k 2") as t:
        t.sees("Same group?")
        t.child.kill(number)
        assert t.ends(128 + number)
        assert b"\x1b[?1003l" in t.child.before


def test_the_app_ends_with_its_window_even_if_the_hangup_is_ignored():
    with terminal("play rucc -n 5 -k 2", through=("sh", "-c", 'trap "" HUP; exec "$0" "$@" 2>log')) as t:
        t.sees("Same group?")
        with Path(os.devnull).open() as nothing:  # closes our end, and leaves pexpect something to close
            os.dup2(nothing.fileno(), t.child.child_fd)
        assert comes_true(lambda: not t.child.isalive())
        assert t.child.exitstatus == 129
    assert Path("log").read_text() == ""


def test_extended_keys_and_the_game_id_on_exit():
    with terminal("play v1-r5k2l1-stubborn-7") as t:
        t.sees("Same group?")
        t.child.send("\x1b[57358;65;65u\x1b[98;65;66u\x1b[99;65;67u")  # Caps Lock, B, C
        t.sees("1 B ≠ C")
        t.child.send("\x1b[1089;5u")  # Ctrl+C in a Cyrillic layout
        assert t.ends(0)
        assert t.child.before.rstrip().endswith(b"rucc-tui play v1-r5k2l1-stubborn-7")


SEARCH = """
from rucc_tui.cli.terminal import guarded, say, showing_time
from rucc_tui.engine.interrupt import checkpoint

with guarded(), showing_time("Checking"):
    try:
        while True:
            checkpoint()
    finally:
        say("so far, so good")
"""


def test_the_time_of_a_long_search_is_shown_and_gives_way_to_output():
    with terminal(through=(sys.executable, "-c", SEARCH)) as t:
        t.sees("Ctrl+C stops")
        t.child.sendintr()
        t.sees("so far, so good")
        assert "Checking" not in t.text


def test_a_sum_is_typed_in_a_real_terminal_and_the_place_is_kept():
    with terminal("learn one-lie") as t:
        t.sees("A liar")
        t.child.send("1\r1\r1\r")
        t.sees("after 3 questions")
        t.child.send("\r\x1b[C\x1b[Cq=2^8\r")
        t.sees("Not q=2^8, which is 256.")
        assert t.quits()
    record = CourseRecord(Progress())
    assert (record.ticks(), record.places()["one-lie"]) == ({"one-lie/two-numbers"}, "one-lie/strings-of-a-chip")
