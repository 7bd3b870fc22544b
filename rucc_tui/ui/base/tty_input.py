"""The terminal's bytes, cleaned before Textual reads them, so that only real key presses come out as keys."""

import codecs
import re

_ESCAPE, _PASTE_START, _PASTE_END = b"\x1b", b"\x1b[200~", b"\x1b[201~"
_PASTE_MARKS = re.compile(rb"(\x1b\[20[01]~)")

# An old-style mouse report ends in three raw bytes, which from column 96 on are not UTF-8.
# Textual skips such a report if it is whole, and otherwise types it out.
_OLD_MOUSE_REPORT, _BLANK_MOUSE_REPORT = re.compile(rb"\x1b\[M[^\x1b]{3}"), b"\x1b[M   "
_UNFINISHED_SEQUENCE = re.compile(rb"\x1b(\[(M[^\x1b]{0,2}|<?[-0-9;]{0,24}))?\Z")

# Textual types out an escape sequence inside a paste, and the text that follows it.
_ESCAPE_SEQUENCE = re.compile(rb"\x1b(\[[0-?]*[@-~])?")


class InputDecoder:
    """Stands in for Textual's UTF-8 decoder, which would end all input at the first byte that is not UTF-8."""

    def __init__(self) -> None:
        self._utf8 = codecs.getincrementaldecoder("utf-8")("ignore")
        self._held = b""  # the start of a sequence whose end has not come yet
        self._escape_is_sent = False  # the first byte of `_held`
        self._in_paste = False

    def decode(self, data: bytes, final: bool = False) -> str:
        data, self._held = self._held + data, b""
        if unfinished := _UNFINISHED_SEQUENCE.search(data):
            data, self._held = data[: unfinished.start()], unfinished[0]
        ready = b"".join(map(self._cleaned, _PASTE_MARKS.split(data)))
        if data and self._escape_is_sent:
            ready, self._escape_is_sent = ready.removeprefix(_ESCAPE), False
        if self._held == _ESCAPE and not (self._escape_is_sent or self._in_paste):
            ready, self._escape_is_sent = ready + _ESCAPE, True  # it may be the Escape key, which cannot wait
        return self._utf8.decode(ready, final)

    def _cleaned(self, piece: bytes) -> bytes:
        if piece in (_PASTE_START, _PASTE_END):
            is_nested = self._in_paste and piece == _PASTE_START
            self._in_paste = piece == _PASTE_START
            return b"" if is_nested else piece
        if self._in_paste:
            return _ESCAPE_SEQUENCE.sub(b"", piece)
        return _OLD_MOUSE_REPORT.sub(_BLANK_MOUSE_REPORT, piece)
