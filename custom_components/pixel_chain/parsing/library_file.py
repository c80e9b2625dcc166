"""The file that holds a home's library, in JSON Lines. Not for the event loop.

Each line is parsed by itself, so that none stops the event loop or fills the memory.
An item's own fields are left to the readers of the actions that save it.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import auto
from functools import partial
import json
from typing import Any, BinaryIO, Final, NamedTuple

import numpy as np

from ..engine.chain.geometry import MAX_LIGHTS
from ..engine.chain.lights import Index
from ..engine.chain.losses import ODD_DATA
from ..engine.chain.renaming import ItemKind
from ..engine.packing import stored_name, stored_number
from ..messages import InvalidInputError, Refusal, quoted
from .files import MAX_MEGABYTES
from .values import check_name

MAX_LINES: Final = 20_000
LIGHT: Final = "light"

_FORMAT: Final = "pixel_chain_library"
_VERSION: Final = 1
# Room for a picture with all the images and groups that it may have.
_LONGEST_LINE: Final = 16 << 20
_MOST_JSON_MARKS: Final = 10 * MAX_LIGHTS
_LONGEST_SIDE: Final = 10**6
_LONGEST_LABEL: Final = 255


class LibraryRefusal(Refusal):
    """Why a library's file is not read, or not written."""

    NOT_A_LIBRARY = auto()
    LIBRARY_FROM_NEWER_VERSION = auto()
    LIBRARY_TOO_LARGE = auto()
    LIBRARY_LINE_TOO_LARGE = auto()
    LIBRARY_LINE_DAMAGED = auto()
    LIBRARY_INCOMPLETE = auto()


class Item(NamedTuple):
    """One saved item. Its line is parsed again when it is needed."""

    kind: ItemKind
    name: str
    line: bytes

    def fields(self) -> dict[str, Any]:
        """Return the fields of the action that saves the item."""
        fields: dict[str, Any] = json.loads(self.line)
        return {k: each for k, each in fields.items() if k not in ("kind", LIGHT)}


class Panel(NamedTuple):
    """Where a light's groups lie: each one's cell, counted in rows, or -1."""

    width: int
    height: int
    cells: Index


@dataclass(slots=True)
class Source:
    """A light in the file, with its pictures and playlists."""

    name: str
    panel: Panel | None = None
    items: list[Item] = field(default_factory=list)


@dataclass(slots=True)
class LibraryFile:
    """A file's palettes and formulas, and its lights by their ids."""

    name: str
    of_home: list[Item] = field(default_factory=list)
    lights: dict[str, Source] = field(default_factory=dict)


def write_line(fields: Mapping[str, Any]) -> bytes:
    """Return one line of a file."""
    return f"{json.dumps(fields, ensure_ascii=False, separators=(',', ':'))}\n".encode()


def write_header(count: int, **remarks: Any) -> bytes:
    """Return the first line of a file in which so many follow."""
    return write_line(
        {"format": _FORMAT, "version": _VERSION, "lines": count, **remarks}
    )


def too_large(name: str) -> InvalidInputError:
    """Return the error for a library beyond the limits of a file."""
    return InvalidInputError(
        LibraryRefusal.LIBRARY_TOO_LARGE, name, max=MAX_MEGABYTES, items=MAX_LINES
    )


def read_library(name: str, stream: BinaryIO) -> LibraryFile:
    """Read a file's lights, and the kind and name of each item."""
    if stream.seek(0, 2) > MAX_MEGABYTES << 20:
        raise too_large(name)
    stream.seek(0)
    lines = _numbered_lines(name, stream)
    expected = _read_header(name, next(lines, (0, b""))[1])
    file, found = LibraryFile(name), 0
    for number, line in lines:
        found += 1
        if _is_too_large(line):
            raise InvalidInputError(
                LibraryRefusal.LIBRARY_LINE_TOO_LARGE, name, line=number
            )
        try:
            _read_line(file, line)
        except (*ODD_DATA, RecursionError, InvalidInputError) as error:
            raise InvalidInputError(
                LibraryRefusal.LIBRARY_LINE_DAMAGED, name, line=number
            ) from error
    if found != expected:
        raise InvalidInputError(
            LibraryRefusal.LIBRARY_INCOMPLETE, name, found=found, expected=expected
        )
    return file


def _numbered_lines(name: str, stream: BinaryIO) -> Iterator[tuple[int, bytes]]:
    lines = iter(partial(stream.readline, _LONGEST_LINE + 1), b"")
    for number, line in enumerate(lines, 1):
        # Twice, for an editor that doubles the line breaks.
        if number > 2 * (MAX_LINES + 1):
            raise too_large(name)
        if line.removeprefix(b"\xef\xbb\xbf").strip():
            yield number, line


def _is_too_large(line: bytes) -> bool:
    return len(line) > _LONGEST_LINE or sum(map(line.count, b"[{,")) > _MOST_JSON_MARKS


def _read_header(name: str, line: bytes) -> int:
    """Return the number of lines that follow."""
    wrong = InvalidInputError(LibraryRefusal.NOT_A_LIBRARY, name)
    try:
        header = {} if _is_too_large(line) else json.loads(line)
        is_ours, version = header["format"] == _FORMAT, int(header["version"])
        count = int(header.get("lines", 0))
    except (*ODD_DATA, RecursionError) as error:
        raise wrong from error
    if not is_ours or version < 1:
        raise wrong
    if version > _VERSION:
        raise InvalidInputError(
            LibraryRefusal.LIBRARY_FROM_NEWER_VERSION, name, version=quoted(version)
        )
    if count > MAX_LINES:
        raise too_large(name)
    return count


def _read_line(file: LibraryFile, line: bytes) -> None:
    fields = json.loads(line)
    if fields["kind"] == LIGHT:
        key, name = _label(fields["id"]), _label(fields["name"])
        if key in file.lights:
            raise ValueError("a light comes twice")
        panel = _read_panel(fields["panel"]) if "panel" in fields else None
        file.lights[key] = Source(name, panel)
        return
    item = Item(ItemKind(fields["kind"]), check_name("name", fields["name"]), line)
    if item.kind.is_of_home:
        file.of_home.append(item)
    else:
        file.lights[fields[LIGHT]].items.append(item)


def _label(value: Any) -> str:
    # Encoding refuses half a surrogate pair, which no websocket could carry.
    return stored_name(value)[:_LONGEST_LABEL].encode().decode()


def _read_panel(fields: Any) -> Panel:
    width, height = (
        int(stored_number(fields[key], 1, _LONGEST_SIDE)) for key in ("width", "height")
    )
    stored_number(len(fields["cells"]), 1, MAX_LIGHTS)
    last = min(width * height, 2**31) - 1
    cells = [int(stored_number(each, -1, last)) for each in fields["cells"]]
    stored_number(max(cells), 0, last)
    return Panel(width, height, np.array(cells, np.int32))
