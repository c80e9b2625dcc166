"""Maps: where a view's groups lie in a plane.

A map counts LEDs from 0 along its view, and skips the unused ones.
"""

from dataclasses import dataclass
from enum import StrEnum, auto
from typing import Any, Final, NamedTuple

import numpy as np

from ..caching import cached
from .lights import Index

# What a cell of a gaps file holds, beside 0 for an LED that stays dark. A ledmap
# marks its holes in the same way.
NO_LED: Final = -1
LIT_LED: Final = 1

_NONE: Final[Index] = np.empty(0, np.intp)


class WiredIn(StrEnum):
    """The lines that a panel's wire follows."""

    ROWS = auto()
    COLUMNS = auto()


class Corner(StrEnum):
    """Where a panel's first group is, seen from the front."""

    TOP_LEFT = auto()
    TOP_RIGHT = auto()
    BOTTOM_LEFT = auto()
    BOTTOM_RIGHT = auto()


class Spread(StrEnum):
    """The lights that share one pixel of a one-dimensional effect."""

    AUTO = auto()
    WIRE = auto()
    ROWS = auto()
    COLUMNS = auto()
    RINGS = auto()


class Places(NamedTuple):
    """The mapped LEDs in rising order, and their cells, by rows from the top left."""

    leds: Index
    cells: Index
    width: int
    height: int
    # False where the cells only put a line into another order.
    is_panel: bool
    # LEDs that are wired, and never lit.
    dark: Index = _NONE


@dataclass(frozen=True, kw_only=True, slots=True)
class Grid:
    """A panel that one wire fills line by line. 0 columns mean a plain line."""

    columns: int = 0
    serpentine: bool = False
    wired_in: WiredIn = WiredIn.ROWS
    first_corner: Corner = Corner.TOP_LEFT

    def wire(self, rows: int) -> Index:
        """Return the cells of `rows` rows, in the order of the wire."""
        cells = np.arange(rows * self.columns).reshape(rows, self.columns)
        if self.first_corner in {Corner.BOTTOM_LEFT, Corner.BOTTOM_RIGHT}:
            cells = cells[::-1]
        if self.first_corner in {Corner.TOP_RIGHT, Corner.BOTTOM_RIGHT}:
            cells = cells[:, ::-1]
        lines = (cells.T if self.wired_in is WiredIn.COLUMNS else cells).copy()
        if self.serpentine:
            lines[1::2] = lines[1::2, ::-1]
        return lines.ravel()

    def place(self, count: int) -> Places | None:
        """Give `count` LEDs their cells. The last line may stay short."""
        if not self.columns:
            return None
        rows = -(-count // self.columns)
        cells = self.wire(rows)[:count]
        return Places(np.arange(count), cells, self.columns, rows, is_panel=True)


@dataclass(frozen=True, eq=False, slots=True)
class LedMap:
    """A map file that names each LED's cell. The width is 0 if the file has none."""

    leds: Index
    cells: Index
    cell_count: int
    width: int = 0

    def needs(self) -> int:
        """Return the number of LEDs that the map needs."""
        return int(self.leds.max()) + 1

    def place(self, count: int, grid: Grid) -> Places:
        """Give the first `count` LEDs their cells."""
        leds, cells, cell_count = self.leds, self.cells, self.cell_count
        # An upload clears the columns, so only a map stored by 0.2.0 has both.
        if not (width := self.width or grid.columns):
            # As in WLED, the LEDs past the map's end keep their places.
            rest = np.arange(max(cell_count, self.needs()), count)
            leds, cells = np.append(leds, rest), np.append(cells, rest)
            width = cell_count = max(cell_count, int(cells.max()) + 1)
        height = -(-cell_count // width)
        order = leds.argsort()[: np.count_nonzero(leds < count)]
        return Places(leds[order], cells[order], width, height, min(width, height) > 1)

    def pack(self) -> dict[str, Any]:
        """Return the map as JSON values."""
        return {
            "leds": _pack(self.leds),
            "cells": _pack(self.cells),
            "cell_count": self.cell_count,
            "width": self.width,
        }


@dataclass(frozen=True, eq=False, slots=True)
class Gaps:
    """A WLED gaps file, which marks each cell of a grid as lit, dark or empty."""

    marks: Index

    def needs(self) -> int:
        """Return the number of LEDs that the map needs."""
        return int(np.count_nonzero(self.marks != NO_LED))

    def place(self, count: int, grid: Grid) -> Places:
        """Give `count` LEDs their cells along the grid's wire, skipping empty cells."""
        rows = len(self.marks) // grid.columns
        wire = grid.wire(rows)
        cells = wire[self.marks[wire] != NO_LED][:count]
        lit = self.marks[cells] == LIT_LED
        leds, dark = np.flatnonzero(lit), np.flatnonzero(~lit)
        return Places(leds, cells[lit], grid.columns, rows, is_panel=True, dark=dark)

    def pack(self) -> dict[str, Any]:
        """Return the map as JSON values."""
        return {"gaps": _pack_marks(self.marks)}


type MapFile = LedMap | Gaps


def _pack(numbers: Index) -> str:
    # Home Assistant would write a list with a line for each number.
    return " ".join(map(str, numbers.tolist()))


def _unpack(packed: str) -> Index:
    return np.array(packed.split(), np.intp)


def _pack_marks(marks: Index) -> str:
    """Write marks as `_pack` would, but a million in milliseconds."""
    cells = np.full((len(marks), 2), ord(" "), np.uint8)
    # -1 becomes a slash, which comes before 0 in ASCII.
    cells[:, 0] = marks + ord("0")
    return cells.tobytes()[:-1].decode().replace("/", "-1")


# A dialog and a reload each read the map many times.
@cached(megabytes=16)
def _unpack_marks(packed: str) -> Index:
    cells = np.frombuffer(packed.encode(), np.uint8)
    digits = np.flatnonzero(cells >= ord("0"))
    marks: Index = (cells[digits] == ord("1")).astype(np.intp)
    marks[cells[digits - 1] == ord("-")] = NO_LED
    return marks


def unpack_map_file(packed: dict[str, Any]) -> MapFile:
    """Read what a file's `pack` returned."""
    if "gaps" in packed:
        return Gaps(_unpack_marks(packed["gaps"]))
    leds, cells = _unpack(packed["leds"]), _unpack(packed["cells"])
    return LedMap(leds, cells, packed["cell_count"], packed["width"])


@dataclass(frozen=True, kw_only=True, slots=True)
class Map:
    """A view's grid, map file and spread."""

    grid: Grid = Grid()
    file: MapFile | None = None
    spread: Spread = Spread.AUTO

    def place(self, count: int) -> Places | None:
        """Give `count` LEDs their cells, or return None for a plain line."""
        if self.file is None:
            return self.grid.place(count)
        return self.file.place(count, self.grid)
