"""The installed command in a real pseudo-terminal."""

import os
import re
import termios
from contextlib import contextmanager

import pexpect
import pyte
import pytest

from rucc_tui.library.encoding import look_alike
from rucc_tui.library.progress import Progress
from tests.command import INSTALLED, ROOT

PATIENCE = 60


class Terminal:
    def __init__(self, line, env):
        env = os.environ | {"TERM": "xterm-256color", "LC_ALL": "C.UTF-8"} | env
        self.child = pexpect.spawn(INSTALLED, line.split(), env=env, dimensions=(24, 80), timeout=PATIENCE)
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
        self.child.expect(pexpect.EOF)
        restored = b"\x1b[?1049l" in self.child.before and termios.tcgetattr(self.child.child_fd)[3] & termios.ECHO
        self.child.close()
        return bool(restored) and self.child.exitstatus == 0


@contextmanager
def terminal(line="", **env):
    opened = Terminal(line, env)
    try:
        yield opened
    finally:
        opened.child.close(force=True)


def test_from_the_home_screen_through_a_level_of_each_game():
    with terminal() as t:
        t.sees("Play: Odd socks")
        t.child.send("\rabacad")  # without waiting for the level to open
        t.sees("★ ★ ★")
        t.child.send("\r")
        t.sees("Same basket?")
        t.child.send("adacab")
        t.sees("3 questions · par 3")
        t.child.send("\r")
        t.sees("Ask:")
        t.child.send("<9\r1-4,9-12\r1-2,5-6,9-10,13-14\r1,3,5,7,9,11,13,15\r")
        t.sees("4 questions · par 4")
        assert t.quits()
    assert len(Progress().best()) == 3


def test_a_stray_byte_fast_typing_and_a_paste_lose_no_keys():
    with terminal("play rucc -n 26 -k 5 -l 3") as t:
        t.sees("Same group?")
        t.child.send(b"\xff\xc3ab\xe9" + b"cdefghijklmnopqrstuvwxyz" + b"\x1b[200~a z\nb y\x1b[201~")
        t.sees("asked 15")


def test_ctrl_c_in_mid_search_saves_and_restores():
    with terminal("play rucc -n 26 -k 12 -l 5 --opponent ruthless") as t:  # par is a long search here
        t.sees("Same group?")
        t.child.send("ab")
        t.sees("asked 1")
        assert "par" not in t.text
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


def test_every_sign_in_the_source_has_a_stand_in():
    files = [
        path
        for folder in ("rucc_tui", "puzzles")
        for path in (ROOT / folder).rglob("*")
        if path.suffix in (".py", ".md", ".toml")
    ]
    signs = {char for path in files for char in path.read_text(encoding="utf-8") if not char.isascii()}
    assert {sign for sign in signs if look_alike(sign) == "?"} == set()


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
