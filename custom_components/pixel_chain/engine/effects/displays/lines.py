"""Sets a text in lines that suit a panel: as large as fits, wrapped, or to scroll."""

from bisect import bisect_left
from collections.abc import Callable, Hashable, Iterable, Iterator
from enum import StrEnum, auto
from functools import cache, partial
from itertools import groupby
import re
from typing import Final, NamedTuple, Protocol
import unicodedata

import numpy as np

from . import icons
from .font import REGULAR, SMALL, Bitmap, enlarged

# The most rows that accents and descenders add to a capital's.
_SPARE_ROWS: Final = 4
_SPACE_COLUMNS: Final = 2
# A reading would rather lose this space than scroll.
_BEFORE_UNIT: Final = re.compile(r"(?<=\d) (?=[°%])")


class Align(StrEnum):
    """Where lines stand that are narrower than their room."""

    LEFT = auto()
    CENTER = auto()
    RIGHT = auto()

    def margin(self, spare: int) -> int:
        """Return how many of a line's spare columns go to its left."""
        return {Align.LEFT: 0, Align.CENTER: spare // 2, Align.RIGHT: spare}[self]


class Typeface(Hashable, Protocol):
    """One size of a font."""

    @property
    def rows(self) -> int:
        """The fewest rows that a line needs."""

    def line(self, text: str, rows: int) -> Bitmap:
        """Draw a line at most `rows` high."""


# Takes a line's rows. Gives faces with their enlargements, largest first.
type Sizes = Callable[[int], Iterable[tuple[Typeface, int]]]


class Inset(NamedTuple):
    """An emoji's icon, and its place in the bitmap of a text."""

    name: str
    left: int
    top: int
    # The icon is squeezed into these rows, and then enlarged.
    rows: int
    factor: int = 1


class Ink(NamedTuple):
    """A text's letters, with room left for its emoji."""

    bitmap: Bitmap
    insets: tuple[Inset, ...] = ()

    def enlarged(self, factor: int) -> Ink:
        """Return the ink, a whole number of times as large."""
        insets = (
            each._replace(left=each.left * factor, top=each.top * factor, factor=factor)
            for each in self.insets
        )
        return Ink(enlarged(self.bitmap, factor), tuple(insets))


def scrolling_rows(width: int, height: int) -> int:
    """Return the rows for a scrolling line, so that a few letters show at once."""
    return min(height, 64, max(10, min(width, 20), width // 3))


def trimmed(bitmap: Bitmap) -> Bitmap:
    """Leave out the dark rows at the top and at the bottom."""
    inked = np.flatnonzero(bitmap.any(axis=1)).tolist() or [0]
    return bitmap[inked[0] : inked[-1] + 1]


def reads_leftward(text: str) -> bool:
    """Return whether a text's first letter is of a right-to-left script."""
    directions = map(unicodedata.bidirectional, text)
    return next((each != "L" for each in directions if each in {"L", "R", "AL"}), False)


def built_in_sizes(rows: int) -> Iterator[tuple[Typeface, int]]:
    """Yield the built-in font's `Sizes`."""
    for factor in range(rows // REGULAR.rows, 0, -1):
        yield REGULAR, factor
    yield SMALL, 1


def _assembled(placed: list[tuple[Ink, int, int]]) -> Ink:
    """Join inks, each given with its top row and left column."""
    rows = max(top + len(ink.bitmap) for ink, top, _ in placed)
    columns = max(left + ink.bitmap.shape[1] for ink, _, left in placed)
    whole = np.zeros((rows, columns), np.bool_)
    for (bitmap, _), top, left in placed:
        whole[top : top + len(bitmap), left : left + bitmap.shape[1]] = bitmap
    insets = (
        each._replace(left=each.left + left, top=each.top + top)
        for ink, top, left in placed
        for each in ink.insets
    )
    return Ink(whole, tuple(insets))


def _line(text: str, face: Typeface, rows: int) -> Ink:
    if not any(map(icons.icon_of, set(text))):
        return Ink(trimmed(face.line(text, rows)))
    # A font's letters may be flatter than any icon can be.
    icon_rows = min(max(rows, SMALL.rows), icons.ROWS)
    # Words share a baseline where they have all the rows that they want, or none spare.
    for letter_rows in (face.rows + _SPARE_ROWS, face.rows):
        letters, emoji = _between_emoji(text, face, letter_rows, icon_rows)
        if len(letters) <= rows:
            break
    height = max(len(letters), *(each.rows for each in emoji))
    insets = tuple(each._replace(top=(height - each.rows) // 2) for each in emoji)
    above = (height - len(letters)) // 2
    return Ink(
        np.pad(letters, ((above, height - len(letters) - above), (0, 0))), insets
    )


def _between_emoji(text: str, face: Typeface, rows: int, icon_rows: int) -> Ink:
    """Draw a line's words, and leave the columns for its emoji free."""
    runs = ["".join(run) for _, run in groupby(text, icons.icon_of)]
    placed: list[tuple[Ink, int, int]] = []
    left = 0
    step = -1 if reads_leftward(text) else 1
    for run in runs[::step]:
        parts = []
        if name := icons.icon_of(run[0]):
            room = np.zeros((1, icons.sized(name, icon_rows).shape[1]), np.bool_)
            parts = [Ink(room, (Inset(name, 0, 0, icon_rows),))] * len(run)
        elif words := run.strip():
            parts = [Ink(face.line(words, rows))]
        left += _SPACE_COLUMNS * run[::step].startswith(" ")
        for part in parts:
            placed.append((part, 0, left))
            left += part.bitmap.shape[1] + 1
        left += _SPACE_COLUMNS * (bool(parts) and run[::step].endswith(" "))
    ink = _assembled(placed)
    return Ink(trimmed(ink.bitmap), ink.insets)


def _block(lines: list[str], face: Typeface, rows: int, align: Align) -> Ink:
    inks = [_line(each, face, rows) for each in lines]
    if len(inks) == 1:
        return inks[0]
    width = max(each.bitmap.shape[1] for each in inks)
    placed, top = [], 0
    for ink in inks:
        placed.append((ink, top, align.margin(width - ink.bitmap.shape[1])))
        top += len(ink.bitmap) + 1
    return _assembled(placed)


def _is_wide(character: str) -> bool:
    return unicodedata.east_asian_width(character) in {"W", "F"}


def _words(line: str) -> Iterator[str]:
    """Split a line where it may break: at spaces, and beside Chinese characters."""
    start = 0
    for at in range(1, len(line)):
        before, after = line[at - 1], line[at]
        clings = unicodedata.category(before) in {"Ps", "Pi"} or (
            unicodedata.category(after) in {"Po", "Pe", "Pf"}
        )
        if after != " " and (
            before == " " or (not clings and (_is_wide(before) or _is_wide(after)))
        ):
            yield line[start:at]
            start = at
    yield line[start:]


def _wrapped(text: str, fits: Callable[[str], bool], most: int) -> list[str] | None:
    """Break a text into at most so many lines that fit, if that can be done."""
    lines: list[str] = []
    for paragraph in text.split("\n"):
        words = list(_words(paragraph))
        while words:
            if len(lines) == most or not (count := _count_fitting(words, fits)):
                return None
            lines.append("".join(words[:count]).strip())
            del words[:count]
    return lines


def _count_fitting(words: list[str], fits: Callable[[str], bool]) -> int:
    """Return how many words fit in a line. Each try draws it, so tries are few."""

    def overflows(count: int) -> bool:
        return not fits("".join(words[:count]).strip())

    bound = 1
    while bound < len(words) and not overflows(bound):
        bound *= 2
    return bisect_left(range(1, min(bound, len(words)) + 1), True, key=overflows)


def set_text(
    text: str, width: int, height: int, align: Align, sizes: Sizes = built_in_sizes
) -> Ink:
    """Return a text's ink, which is wider than `width` if it has to scroll."""
    block = cache(lambda lines, face, rows: _block(list(lines), face, rows, align))

    def standing(lines: list[str], face: Typeface, factor: int) -> Ink | None:
        rows = min((height // factor + 1) // len(lines) - 1, face.rows + _SPARE_ROWS)
        if rows < face.rows:
            return None
        ink: Ink = block(tuple(lines), face, rows)
        high, wide = (each * factor for each in ink.bitmap.shape)
        return ink.enlarged(factor) if wide <= width and high <= height else None

    def fits(face: Typeface, factor: int, line: str) -> bool:
        return bool(block((line,), face, face.rows).bitmap.shape[1] * factor <= width)

    one_line, largest = text.replace("\n", " "), width * REGULAR.rows
    for lines in (text.split("\n"), [one_line], [_BEFORE_UNIT.sub("", one_line)]):
        # No letter takes less than a column and its gap.
        if 2 * max(map(len, lines)) - 1 <= width:
            for face, factor in sizes(min(height // len(lines), largest)):
                if ink := standing(lines, face, factor):
                    return ink
    for face, factor in sizes(min(height // 2, width)):
        most = (height // factor + 1) // (face.rows + 1)
        if most < 2 or 2 * len(text) > most * (width // factor + 3):
            continue
        wrapped = _wrapped(text, partial(fits, face, factor), most)
        if wrapped and (ink := standing(wrapped, face, factor)):
            return ink
    face, factor = next(iter(sizes(scrolling_rows(width, height))))
    return _line(one_line, face, max(height // factor, face.rows)).enlarged(factor)
