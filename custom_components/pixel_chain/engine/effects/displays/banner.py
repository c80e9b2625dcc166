"""Places a text's ink and its icon on a panel, and scrolls them."""

from typing import Final, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...caching import cached
from ..canvas import Plane
from ..shapes import Floats, shared
from . import icons
from .font import SMALL, Bitmap
from .lines import Align, Ink

# About three letters pass in a second.
_HEIGHTS_A_SECOND: Final = 2
# Beside an icon, fewer columns would not show a whole letter.
_FEWEST_COLUMNS: Final = 7
# The shares of an effect that show behind words: in the open, and next to a letter.
_OPEN: Final = 0.5
_NEAR: Final = 0.15
_CLEAR, _OUTLINE, _LETTER = range(3)


class Box(NamedTuple):
    """A rectangle of a panel."""

    left: int
    top: int
    width: int
    height: int


class Layout(NamedTuple):
    """Where a panel has a text's words and its icon."""

    words: Box
    icon: Box
    # The panel has no room for both, so the icon leads the words as they scroll.
    icon_scrolls: bool = False


def _icon_side(room: int) -> int:
    return max(room // icons.ROWS, 1) * icons.ROWS


def lay_out(width: int, height: int, *, has_icon: bool) -> Layout:
    """Divide a panel: an icon stands at the left, or above if the panel is tall."""
    whole = Box(0, 0, width, height)
    if not has_icon:
        return Layout(whole, Box(0, 0, 0, 0))
    if 2 * width < 3 * height and height > icons.ROWS + SMALL.rows:
        side = _icon_side(min(width, height // 2))
        words = Box(0, side + 1, width, height - side - 1)
        return Layout(words, Box((width - side) // 2, 0, side, side))
    side = _icon_side(min(height, width // 3))
    rows = min(side, height)
    icon = Box(0, (height - rows) // 2, side, rows)
    if width - side - 1 < _FEWEST_COLUMNS:
        return Layout(whole, icon, icon_scrolls=True)
    return Layout(Box(side + 1, 0, width - side - 1, height), icon)


class Banner(NamedTuple):
    """A text's ink alone, so that its size does not grow with the panel's."""

    # Eight rows to a byte. The last column is dark, and stands for all margins.
    bits: NDArray[np.uint8]
    rows: int
    # With an outline all round, each dot's column in `colors`. None for plain words.
    dots: NDArray[np.integer] | None
    # Red, green, blue, and the share that shows of what is behind.
    colors: Floats
    layout: Layout
    # The words' column in which the ink starts, and after how many it comes again.
    start: int
    period: int
    # Columns a second, and those after which the first pass has left the panel.
    pace: float = 0
    travel: int = 0

    def shift(self, time: float) -> int:
        """Return the ink's column that is in the words' first column."""
        return int(time * self.pace) % self.period - self.start

    def letters(self, plane: Plane, time: float) -> NDArray[np.uint8]:
        """Return 1 for each of a plane's pixels that is in a letter, else 0."""
        columns, cells = _window(plane, self.layout.words, self.rows, 0)
        packed = self.bits.take(
            (columns + self.shift(time)) % self.period, 1, mode="clip"
        )
        return np.unpackbits(packed, axis=0, count=self.rows + 1).take(cells)

    def around_letters(self, plane: Plane, time: float) -> Floats:
        """Return four rows, as in `colors`: the emoji, and the outline of the ink."""
        if self.dots is None:
            return self.colors[:, :1].repeat(len(plane.x), axis=1)
        columns, cells = _window(plane, self.layout.words, self.rows, 1)
        columns = columns + self.shift(time) + 1
        # The outline of words that stand must not come round to the other side.
        columns %= self.period if self.pace else 2 * self.period + 3
        return self.colors.take(self.dots.take(columns, 1, mode="clip").take(cells), 1)

    def icon_cells(
        self, plane: Plane, time: float
    ) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
        """Return the pixels in the icon's box, and their cells in it."""
        box = self.layout.icon
        if not self.layout.icon_scrolls:
            return _cells_in(plane, box)
        # Its room is at the ink's start, or at the end of a text that reads leftward.
        room = self.bits.shape[1] - 1 - box.width if self.pace < 0 else 0
        left = (room - self.shift(time) + box.width) % self.period - box.width
        return _cells_in(plane, box._replace(left=left))


@cached(megabytes=4)
def _cells_in(plane: Plane, box: Box) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    x, y = plane.x.astype(np.intp) - box.left, plane.y.astype(np.intp) - box.top
    inside = np.flatnonzero((x >= 0) & (x < box.width) & (y >= 0) & (y < box.height))
    return inside, (y * box.width + x)[inside]


@cached(megabytes=8)
def _window(
    plane: Plane, box: Box, rows: int, outline: int
) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Return a box's columns that have pixels, and each pixel's cell in those columns.

    The cells are `rows` of ink in the middle of the box, within their outline, and
    then a dark row, which the pixels outside the box get too.
    """
    columns, column = np.unique(plane.x.astype(np.intp) - box.left, return_inverse=True)
    row = plane.y.astype(np.intp) - box.top - (box.height - rows) // 2 + outline
    rows += 2 * outline
    row = np.where((row >= 0) & (row < rows) & (plane.x >= box.left), row, rows)
    return columns, row * len(columns) + column


def _no_higher[Dot: np.generic](dots: NDArray[Dot], rows: int) -> NDArray[Dot]:
    """Shrink lettering that was made for a higher panel."""
    if (step := len(dots) / rows) <= 1:
        return dots
    columns = np.arange(0, dots.shape[1], step).astype(np.intp)
    y = ((np.arange(rows) + 0.5) * step).astype(np.intp)
    return dots[y].take(columns, axis=1, mode="clip")


def _packed(ink: Bitmap) -> NDArray[np.uint8]:
    """Return `Banner.bits`. NumPy's `packbits` is many times slower down columns."""
    bits = np.zeros((-(-len(ink) // 8), ink.shape[1] + 1), np.uint8)
    for bit in range(8):
        rows = ink[bit::8].view(np.uint8)
        bits[: len(rows), :-1] |= rows * np.uint8(128 >> bit)
    return bits


def _colored(ink: Ink) -> tuple[NDArray[np.uint8], Floats]:
    """Return `Banner.dots`, so far with no outline, and `Banner.colors`."""
    dots = ink.bitmap.astype(np.uint8) * np.uint8(_LETTER)
    numbers = {(0, 0, 0): _CLEAR}
    drawn: dict[tuple[str, int], NDArray[np.uint8]] = {}
    for name, left, top, rows, factor in ink.insets:
        if (name, rows) not in drawn:
            numbered = [
                [numbers.setdefault(tuple(rgb), len(numbers) + _LETTER) for rgb in row]
                for row in icons.sized(name, rows).tolist()
            ]
            drawn[name, rows] = np.array(numbered, np.uint8)
        icon = drawn[name, rows].repeat(factor, axis=0).repeat(factor, axis=1)
        room = dots[top : top + len(icon), left : left + icon.shape[1]]
        room[...] = icon[: len(room), : room.shape[1]]
    colors = np.zeros((4, len(numbers) + _LETTER), np.float32)
    colors[:3, _LETTER:] = np.array(list(numbers)).T / 255
    colors[3, [_CLEAR, _OUTLINE]] = _OPEN, _NEAR
    return dots, shared(colors)


def _outlined(dots: NDArray[np.uint8]) -> NDArray[np.uint8]:
    """Add an outline, and after it a clear row and column."""
    dots = np.pad(dots, (1, 2))
    near = dots > _CLEAR
    for axis in (0, 1):
        near = near | np.roll(near, 1, axis) | np.roll(near, -1, axis)
    return np.maximum(dots, near)


_PLAIN: Final = _colored(Ink(np.zeros((1, 1), np.bool_)))[1]


def make_banner(
    ink: Ink,
    layout: Layout,
    align: Align,
    *,
    leftward: bool,
    outline: bool,
    apart: bool,
) -> Banner:
    """Return a banner. With `apart`, a pass enters only when the last has left."""
    _, _, width, height = layout.words
    lead = layout.icon.width + 1 if layout.icon_scrolls else 0
    room = ((0, 0), (0, lead) if leftward else (lead, 0))
    bitmap, dots, colors = _no_higher(ink.bitmap, height), None, _PLAIN
    if lead:
        bitmap = np.pad(bitmap, room)
    if ink.insets or outline:
        dots, colors = _colored(ink)
        dots = _outlined(np.pad(_no_higher(dots, height), room))
    rows, columns = bitmap.shape
    parts = _packed(bitmap), rows, dots, colors, layout
    if columns <= width and not lead:
        return Banner(*parts, align.margin(width - columns), width)
    # It begins in the middle, so that there is something to read at once.
    size, half = max(rows, SMALL.rows), width // 2
    period = columns + (max(half + size, width) if apart else half + size)
    start = period + width - half - columns if leftward else half
    pace = _HEIGHTS_A_SECOND * size * (-1 if leftward else 1)
    return Banner(*parts, start, period, pace, half + columns)
