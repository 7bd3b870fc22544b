"""The one place where files are read and written, however people saved them."""

import codecs
import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from rucc_tui.engine.errors import GameError
from rucc_tui.play.text.sentences import clean

if TYPE_CHECKING:
    from rucc_tui.play.turns.match import Match

Note = Callable[[str], object]
"""Told of anything that was assumed or skipped, so that nothing happens in silence."""

MOST_BYTES, MOST_RECORD_BYTES = 2_000_000, 8_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_BINARY_KINDS = {
    (b"PK\x03\x04", b"\xd0\xcf\x11\xe0"): "a workbook, a document or an archive",
    (b"\x1f\x8b", b"\xfd7zXZ", b"7z\xbc\xaf", b"Rar!\x1a"): "a gz, xz, 7z or rar archive",
    (b"%PDF-",): "a PDF",
    (b"\x89PNG", b"\xff\xd8\xff"): "a picture",
}


class FileError(GameError):
    """A file that cannot be read, written or understood."""


def home() -> Path:
    """The folder for progress and installed packs."""
    if chosen := os.environ.get("RUCC_TUI_HOME"):
        try:
            return Path(chosen).expanduser()
        except RuntimeError:
            raise FileError(f"RUCC_TUI_HOME is {clean(chosen)}, but that ~ names no user's home folder.") from None
    from platformdirs import user_data_path

    return user_data_path("rucc-tui", appauthor=False)


def shown(path: Path) -> str:
    return clean(str(path))


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Puts the file's name in front of any complaint."""
    try:
        yield
    except GameError as error:
        raise FileError(f"{shown(path)}: {error}") from None


def read_bytes(path: Path, most_bytes: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(most_bytes + 1)
    except (OSError, ValueError) as error:
        raise FileError(f"Cannot read {shown(path)}: {getattr(error, 'strerror', error)}.") from None
    if len(data) > most_bytes:
        raise FileError(f"{shown(path)} is too large: the limit is {most_bytes // 1000:,} kB.")
    return data


def read_text(path: Path, note: Note = lambda _: None, most_bytes: int = MOST_BYTES) -> str:
    data = read_bytes(path, most_bytes)
    with naming(path):
        return decode(data, note)


def read_record(path: Path, note: Note = lambda _: None) -> "Match":
    data = read_bytes(path, MOST_RECORD_BYTES)
    with naming(path):
        return parse_record(data, note)


def parse_record(data: bytes, note: Note) -> "Match":
    from rucc_tui.play.sharing import records  # imports pydantic

    if len(data) > MOST_RECORD_BYTES:
        raise FileError(f"This is too large for a game record: the limit is {MOST_RECORD_BYTES // 1000:,} kB.")
    if kind := _binary_kind(data):
        raise FileError(f"This is {kind}, not a game record.")
    return records.loads(decode(data, note))


def _binary_kind(data: bytes) -> str | None:
    return next((kind for start, kind in _BINARY_KINDS.items() if data.startswith(start)), None)


def decode(data: bytes, note: Note = lambda _: None) -> str:
    """Text with \\n line ends, from UTF-8, UTF-16, UTF-32 or Windows-1252."""
    if kind := _binary_kind(data):
        raise FileError(f"This is {kind}. Save what it holds as CSV or plain text.")
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if marked is None and data.count(0) > len(data) // 4:
        marked = "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    try:
        text = data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
        text = data.decode("cp1252", errors="replace")
        has_utf8_too = not data.decode("utf-8", errors="ignore").isascii()
        if marked or has_utf8_too or "\ufffd" in text:
            raise FileError(
                f"Line {line} is not valid {(marked or 'utf-8').upper()}. Save the file as UTF-8."
            ) from None
        note(f"Line {line} is not UTF-8, so the file was read as Windows-1252. If names look wrong, save it as UTF-8.")
    if "\0" in text:
        raise FileError("This is not a text file.")
    return re.sub(r"\r{0,2}\n|\r", "\n", text).replace("\ufeff", "").rstrip("\x1a")


def require_new(path: Path) -> None:
    if os.path.lexists(path):
        raise FileError(f"{shown(path)} exists already. Choose another name.")


def write_text(path: Path, text: str, *, overwrite: bool = False) -> None:
    write_bytes(path, text.encode(), overwrite=overwrite)


def write_bytes(path: Path, content: bytes, *, overwrite: bool = False) -> None:
    """All or nothing: a failed write leaves what was there."""
    try:
        if not overwrite:
            require_new(path)
        draft = path.parent / f".rucc-tui-{os.urandom(8).hex()}.part"
        try:
            with draft.open("xb") as file:  # made as the umask says
                file.write(content)
            if path.exists():
                draft.chmod(path.stat().st_mode & 0o777)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise FileError(f"Cannot write {shown(path)}: {error.strerror}.") from None


def unused(path: Path) -> Path:
    """The path, or if it is taken the first free one like name-2.json."""
    found, number = path, 1
    while os.path.lexists(found):
        number += 1
        found = path.with_stem(f"{path.stem}-{number}")
    return found
