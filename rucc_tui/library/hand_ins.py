"""Finding the records in what a class handed in: files, folders and zips. A zip is read in memory, never unpacked."""

import io
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from rucc_tui.engine.errors import GameError
from rucc_tui.library.files import Note, parse_record, read_bytes, shown
from rucc_tui.play.text.sentences import clean
from rucc_tui.play.turns.match import Match

# These hold for a zip together with all the zips inside it.
MOST_ZIP_BYTES, MOST_UNPACKED_BYTES, MOST_ENTRIES, MOST_DEPTH = 100_000_000, 200_000_000, 10_000, 3

_ZIP_STARTS = (b"PK\x03\x04", b"PK\x05\x06")  # the second is an empty one
_ENTRY_MARK = b"PK\x01\x02"  # begins each entry of a zip's table of contents
_IS_ENCRYPTED, _HAS_UTF8_NAME = 0x1, 0x800
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, OverflowError, RuntimeError, ValueError)
_PARTS_OF_DOCUMENTS = {"[Content_Types].xml", "mimetype", "Index/Document.iwa"}  # Office, OpenDocument, iWork
_SYSTEM_FILES = {"__macosx", "thumbs.db", "desktop.ini"}
_UNPACK_IT = "Unpack it, and grade the folder."


class HandIn(NamedTuple):
    """One file: its game, or else why it has none."""

    file: str
    match: Match | None = None
    problem: str | None = None


def hand_ins(paths: Sequence[Path], note: Note) -> Iterator[HandIn]:
    """Each file is judged by what it holds, so its name does not matter."""
    for path in _files_in(paths):
        try:
            data = read_bytes(path, MOST_ZIP_BYTES)
        except GameError as error:
            yield HandIn(shown(path), problem=str(error))
        else:
            yield from _Unpacker(note).read(shown(path), data)


def _files_in(paths: Sequence[Path]) -> Iterator[Path]:
    for path in paths:
        if not path.is_dir():
            yield path
            continue
        for found in sorted(path.rglob("*")):
            if found.is_file() and not _is_hidden(found.relative_to(path).parts):
                yield found


def _is_hidden(parts: Iterable[str]) -> bool:
    """As are the files that operating systems add to folders and zips."""
    return any((part.startswith(".") and part != "..") or part.casefold() in _SYSTEM_FILES for part in parts)


class _Unpacker:
    """Reads one file, and keeps count of what the zips in it have used of the limits."""

    def __init__(self, note: Note) -> None:
        self._note = note
        self._bytes_left, self._entries_left = MOST_UNPACKED_BYTES, MOST_ENTRIES

    def read(self, name: str, data: bytes, depth: int = 0) -> Iterator[HandIn]:
        """`depth` counts the zips that this file is inside."""
        try:
            if data.startswith(_ZIP_STARTS):
                yield from self._read_zip(name, data, depth)
            else:
                yield HandIn(name, parse_record(data, lambda said: self._note(f"{name}: {said}")))
        except GameError as error:
            yield HandIn(name, problem=str(error))

    def _read_zip(self, name: str, data: bytes, depth: int) -> Iterator[HandIn]:
        with self._opened(data, depth) as archive:
            self._entries_left -= len(archive.infolist())
            paths = {entry: _path_of(entry) for entry in archive.infolist() if not entry.filename.endswith(("/", "\\"))}
            entries = [entry for entry in paths if not _is_hidden(paths[entry].parts)]
            if not entries:
                raise GameError("This zip holds no files.")
            for entry in sorted(entries, key=paths.__getitem__):
                inner_name = f"{name}/{clean(str(paths[entry]))}"
                try:
                    inner = self._unpacked(archive, entry)
                except GameError as error:
                    yield HandIn(inner_name, problem=str(error))
                else:
                    yield from self.read(inner_name, inner, depth + 1)

    def _opened(self, data: bytes, depth: int) -> zipfile.ZipFile:
        if depth == MOST_DEPTH:
            raise GameError(f"Zips inside zips are limited to a depth of {MOST_DEPTH}. {_UNPACK_IT}")
        if data.count(_ENTRY_MARK) > self._entries_left:  # before zipfile builds an object for each
            raise GameError(f"A zip is limited to {MOST_ENTRIES:,} files and folders in all. {_UNPACK_IT}")
        try:
            archive = zipfile.ZipFile(io.BytesIO(data))
        except _DAMAGE:
            raise GameError("This zip is damaged or cut short.") from None
        if not _PARTS_OF_DOCUMENTS.isdisjoint(archive.namelist()):
            raise GameError("This is a document or a workbook, not a game record.")
        return archive

    def _unpacked(self, archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
        if entry.flag_bits & _IS_ENCRYPTED:
            raise GameError(f"The zip needs a password. {_UNPACK_IT}")
        # With other methods, zipfile may unpack far more than it was asked for.
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise GameError(f"The zip uses an unusual kind of compression. {_UNPACK_IT}")
        if entry.file_size > self._bytes_left:
            raise GameError(f"A zip is limited to {MOST_UNPACKED_BYTES // 10**6} MB when unpacked. {_UNPACK_IT}")
        self._bytes_left -= entry.file_size
        try:
            with archive.open(entry) as file:
                return file.read(entry.file_size)  # no more than it claims to hold
        except _DAMAGE:
            raise GameError("The zip is damaged at this file.") from None


def _path_of(entry: zipfile.ZipInfo) -> PurePosixPath:
    """Only ever shown. Some programs write \\ for /, or use UTF-8 without saying so."""
    name = entry.filename
    if not entry.flag_bits & _HAS_UTF8_NAME:
        with suppress(UnicodeError):
            name = name.encode("cp437").decode("utf-8")
    return PurePosixPath(name.replace("\\", "/").lstrip("/"))
