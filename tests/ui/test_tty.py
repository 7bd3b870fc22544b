"""The two patches to Textual, and what the first of them makes of a terminal's bytes."""

import os
import sys
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from textual import events
from textual._xterm_parser import XTermParser

from rucc_tui.library.progress import Progress
from rucc_tui.ui.base.tty_input import InputDecoder
from tests.command import INSTALLED

WIDE_MOUSE_REPORT = b"\x1b[MC\x84*"
COLOURED_PASTE = b"\x1b[200~\x1b[31mab\x1b[0m cd\x1b[201~"


def heard(*reads):
    decoder, parser = InputDecoder(), XTermParser()
    texts = filter(None, map(decoder.decode, reads))
    messages = [message for text in texts for message in parser.feed(text)]
    return [
        message.key if isinstance(message, events.Key) else f"paste {message.text}"
        for message in messages
        if isinstance(message, events.Key | events.Paste)
    ]


old_mouse_reports = st.lists(st.integers(32, 255), min_size=3, max_size=3).map(lambda tail: b"\x1b[M" + bytes(tail))
noise = st.tuples(old_mouse_reports | st.sampled_from([b"\x1b[<35;140;10M", b"\x1b[67;140;10M", b"\xff"]), st.none())
meant = st.sampled_from(
    [(b"a", "a"), (b"M", "M"), ("é".encode(), "é"), (b"\x1b[A", "up"), (COLOURED_PASTE, "paste ab cd")]
)


@given(st.lists(noise | meant, max_size=8), st.integers(1, 9))
def test_only_what_was_pressed_or_pasted_is_heard_however_it_is_cut_up(sent, size):
    data = b"".join(raw for raw, _ in sent)
    reads = [data[start : start + size] for start in range(0, len(data), size)]
    assert heard(*reads) == [meaning for _, meaning in sent if meaning]


def test_the_escape_key_does_not_wait_but_half_a_mouse_report_does():
    decoder = InputDecoder()
    reads = [b"\x1b", b"\x1b", b"a", b"\x1b[MC", b"\x84*b"]
    assert [decoder.decode(data) for data in reads] == ["\x1b", "\x1b", "a", "", "\x1b[M   b"]


@pytest.mark.skipif(sys.platform == "win32", reason="both patches are to Textual's POSIX driver")
def test_both_patches_apply_to_the_installed_textual():
    """Unpatched, Textual draws into the log, and it stops at these bytes or asks about C and M."""
    import pexpect

    command = ["-c", 'exec "$0" play rucc -n 26 -k 3 2>log', INSTALLED]
    env = os.environ | {"TERM": "xterm-256color", "LC_ALL": "C.UTF-8"}
    with pexpect.spawn("sh", command, env=env, dimensions=(24, 140), timeout=60) as app:
        app.expect_exact(b"\x1b[?1049h")  # the app's own screen
        app.expect_exact(b"help")
        app.send(b"\xff" + WIDE_MOUSE_REPORT + b"yz")
        app.expect(b"Y (=|\xe2\x89\xa0) Z|asked 1")
        app.sendintr()
        app.expect(pexpect.EOF)
    progress = Progress()
    assert [question for question, _ in progress.open(progress.unfinished().id)[0].answers] == [(24, 25)]
    assert Path("log").read_text(encoding="utf-8") == ""
