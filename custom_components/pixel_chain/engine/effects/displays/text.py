"""A text on a panel: as large as fits, or else scrolling."""

import base64
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, ClassVar, Final, NamedTuple, Self, override
import unicodedata
import zlib

import numpy as np
from numpy.typing import NDArray

from ...caching import cached
from ...packing import Packed, stored_name, stored_number
from ..canvas import Canvas, Plane
from ..palettes import Palette
from ..shapes import Floats
from .display import Display
from .font import REGULAR, SMALL, Bitmap, Face, enlarged, stacked

MAX_CHARACTERS: Final = 1000
MIN_ROWS: Final = SMALL.rows
# Of a text in the user's font: the most letters, each a square of the most rows.
MAX_DOTS: Final = MAX_CHARACTERS * 64 * 64
MAX_COLUMNS: Final = MAX_CHARACTERS * 256

# About three letters pass in a second.
_HEIGHTS_A_SECOND: Final = 2


def scrolling_rows(width: int, height: int) -> int:
    """Return the rows for a scrolling line, so that a few letters show at once."""
    return min(height, 64, max(10, min(width, 20), width // 3))


@dataclass(frozen=True, slots=True)
class Lettering:
    """A text's bitmap in the user's font, kept so that the font can go."""

    width: int
    height: int
    deflated_bits: bytes

    @classmethod
    def of(cls, bitmap: Bitmap) -> Self:
        """Compress a bitmap."""
        height, width = bitmap.shape
        return cls(width, height, zlib.compress(np.packbits(bitmap).tobytes()))

    def pack(self) -> Packed:
        """Return the lettering as JSON values."""
        bits = base64.b64encode(self.deflated_bits).decode()
        return {"width": self.width, "height": self.height, "bits": bits}

    @classmethod
    def unpack(cls, packed: Any) -> Self:
        """Read what `pack` returned, or raise one of `ODD_DATA`."""
        width = int(stored_number(packed["width"], 1, MAX_DOTS))
        height = int(stored_number(packed["height"], 1, MAX_DOTS // width))
        lettering = cls(width, height, base64.b64decode(packed["bits"]))
        # It raises if the bits are too few.
        lettering.bits()
        return lettering

    def bits(self) -> bytes:
        """Return the dots, eight to a byte. Raise `ValueError` if some are missing."""
        size = -(-self.width * self.height // 8)
        bits = zlib.decompressobj().decompress(self.deflated_bits, size)
        if len(bits) < size:
            raise ValueError("too few bits")
        return bits

    def bitmap(self) -> Bitmap:
        """Decompress the bitmap."""
        packed = np.frombuffer(self.bits(), np.uint8)
        dots = np.unpackbits(packed, count=self.width * self.height)
        return dots.reshape(self.height, self.width).view(np.bool_)


@dataclass(frozen=True, slots=True)
class Text(Display):
    """Words in white, for the light's colour to tint."""

    effect: ClassVar[str] = "text"
    text: str
    # None for the built-in font.
    lettering: Lettering | None = None
    # The letters are dark, and all around them is lit.
    cut_out: bool = False

    @property
    @override
    def label(self) -> str:
        return self.text

    @override
    def pack(self) -> Packed:
        packed: Packed = {"text": self.text}
        if self.cut_out:
            packed["cut_out"] = True
        if self.lettering:
            packed["lettering"] = self.lettering.pack()
        return packed

    @classmethod
    @override
    def unpack(cls, packed: Any) -> Self:
        stored_number(len(text := stored_name(packed["text"])), 1, MAX_CHARACTERS)
        drawn = Lettering.unpack(packed["lettering"]) if "lettering" in packed else None
        return cls(text, drawn, "cut_out" in packed)

    @override
    def moves(self, canvas: Canvas) -> bool:
        plane = canvas.plane
        return plane is not None and _banner(self, plane.width, plane.height).pace != 0

    @override
    def draw(self, canvas: Canvas, time: float, colors: Palette) -> Floats:
        plane = canvas.plane
        assert plane is not None
        banner = _banner(self, plane.width, plane.height)
        columns, cells = _window(plane, banner.rows)
        shift = int(time * banner.pace) % banner.period - banner.start
        packed = banner.bits.take((columns + shift) % banner.period, 1, mode="clip")
        shown = np.unpackbits(packed, axis=0, count=banner.rows + 1).take(cells)
        return (shown != self.cut_out).astype(np.float32)[np.newaxis]


class _Banner(NamedTuple):
    """A text's ink alone, so that its size does not grow with the panel's."""

    # Eight rows to a byte. The last column is dark, and stands for all margins.
    bits: NDArray[np.uint8]
    rows: int
    # The panel's column in which the ink starts, and after how many it comes again.
    start: int
    period: int
    # Columns a second.
    pace: float


@cached(megabytes=8)
def _window(plane: Plane, rows: int) -> tuple[NDArray[np.integer], NDArray[np.intp]]:
    """Return the columns that have pixels, and each pixel's cell in those columns.

    The cells are `rows` of ink in the middle of the plane, then a dark row.
    """
    columns, column = np.unique(plane.x, return_inverse=True)
    row = plane.y - (plane.height - rows) // 2
    row = np.where((row >= 0) & (row < rows), row, rows)
    return columns, row * len(columns) + column


def trimmed(bitmap: Bitmap) -> Bitmap:
    """Leave out the dark rows at the top and at the bottom."""
    inked = np.flatnonzero(bitmap.any(axis=1)).tolist() or [0]
    return bitmap[inked[0] : inked[-1] + 1]


def _sizes(rows: int) -> Iterator[tuple[Face, int]]:
    """Yield each face and factor that a line of so many rows allows, largest first."""
    for factor in range(rows // REGULAR.rows, 0, -1):
        yield REGULAR, factor
    yield SMALL, 1


def _block(lines: list[str], face: Face, rows: int) -> Bitmap:
    gap = np.zeros((1, 1), np.bool_)
    parts = [part for line in lines for part in (gap, trimmed(face.line(line, rows)))]
    return stacked(parts[1:])


def _typeset(text: str, width: int, height: int) -> Bitmap:
    for lines in (text.split("\n"), [text.replace("\n", " ")]):
        drawn: dict[tuple[Face, int], Bitmap] = {}
        # No letter takes less than a column and its gap.
        if 2 * max(map(len, lines)) - 1 > width:
            continue
        for face, factor in _sizes(min(height // len(lines), width * REGULAR.rows)):
            rows = min((height // factor + 1) // len(lines) - 1, face.rows + 4)
            if rows < face.rows:
                continue
            if (face, rows) not in drawn:
                drawn[face, rows] = _block(lines, face, rows)
            if drawn[face, rows].shape[1] * factor <= width:
                return enlarged(drawn[face, rows], factor)
    face, factor = next(_sizes(scrolling_rows(width, height)))
    rows = max(height // factor, face.rows)
    return enlarged(_block([text.replace("\n", " ")], face, rows), factor)


def _no_higher(bitmap: Bitmap, rows: int) -> Bitmap:
    """Shrink lettering that was made for a higher panel."""
    if (step := len(bitmap) / rows) <= 1:
        return bitmap
    columns = np.arange(0, bitmap.shape[1], step).astype(np.intp)
    y = ((np.arange(rows) + 0.5) * step).astype(np.intp)
    return bitmap[y].take(columns, axis=1, mode="clip")


def _reads_leftward(text: str) -> bool:
    directions = map(unicodedata.bidirectional, text)
    return next((each != "L" for each in directions if each in {"L", "R", "AL"}), False)


def _packed(ink: Bitmap) -> NDArray[np.uint8]:
    """Return `_Banner.bits`. NumPy's `packbits` is many times slower down columns."""
    bits = np.zeros((-(-len(ink) // 8), ink.shape[1] + 1), np.uint8)
    for bit in range(8):
        rows = ink[bit::8].view(np.uint8)
        bits[: len(rows), :-1] |= rows * np.uint8(128 >> bit)
    return bits


@cached(megabytes=16)
def _banner(text: Text, width: int, height: int) -> _Banner:
    lettering = text.lettering
    ink = lettering.bitmap() if lettering else _typeset(text.text, width, height)
    ink = _no_higher(ink, height)
    rows, columns = ink.shape
    if columns <= width:
        return _Banner(_packed(ink), rows, (width - columns) // 2, width, 0)
    # It begins in the middle, so that there is something to read at once.
    size = max(rows, SMALL.rows)
    start, pace = width // 2, _HEIGHTS_A_SECOND * size
    period = start + columns + size
    if _reads_leftward(text.text):
        start, pace = width + size, -pace
    return _Banner(_packed(ink), rows, start, period, pace)
