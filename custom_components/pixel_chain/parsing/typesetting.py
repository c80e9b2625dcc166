"""Draws a text in the user's font, at the size that suits a panel. It blocks."""

from bisect import bisect_left
from contextlib import suppress
from enum import auto
from functools import cache
from io import BytesIO
from typing import Final

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from ..effects.canvas import Plane
from ..effects.displays.font import Bitmap, stacked
from ..effects.displays.text import MAX_DOTS, Lettering, scrolling_rows, trimmed
from ..messages import Refusal
from .files import NamedFile
from .text import name_characters

_SIZES: Final = range(4, 129)
# Where a font that imitates pixels has its own size.
_PIXEL_SIZES: Final = range(5, 25)
# Rather than be smaller than this, a text scrolls.
_LEGIBLE_SIZE: Final = 12
# No font has it, so it gives what the font draws for a character that it lacks.
_NO_CHARACTER: Final = "\uffff"
_GAP: Final = np.zeros((1, 1), np.bool_)


class _Refusal(Refusal):
    NOT_A_FONT = auto()
    NO_GLYPH_IN_FONT = auto()
    FONT_TOO_HIGH = auto()


def _pixels(font: ImageFont.FreeTypeFont, line: str, mode: str) -> Image.Image:
    left, top, right, bottom = map(round, font.getbbox(line, mode))
    if (right - left) * (bottom - top) > 4 * MAX_DOTS:
        raise ValueError("no font has such glyphs")
    image = Image.new(mode, (max(right - left, 1), max(bottom - top, 1)))
    ImageDraw.Draw(image).text((-left, -top), line, "white", font)
    return image


def _line(font: ImageFont.FreeTypeFont, line: str) -> Bitmap:
    bitmap = trimmed(np.asarray(_pixels(font, line, "1").convert("L")) > 0)
    inked = np.flatnonzero(bitmap.any(axis=0)).tolist() or [0]
    return bitmap[:, inked[0] : inked[-1] + 1]


class _Font:
    """A font file, and a text to draw with it."""

    def __init__(self, file: NamedFile, text: str) -> None:
        self._file = file
        self._characters = [each for each in dict.fromkeys(text) if not each.isspace()]
        self.outlined = self.at(_SIZES[0]) is not None and self.at(97) is not None

    def at(
        self, size: int, layout: ImageFont.Layout | None = None
    ) -> ImageFont.FreeTypeFont | None:
        """Open it at a size, if it has that. A bitmap font has only its own."""
        # Given a path, Pillow would go on to search the system's folders.
        with suppress(OSError):
            content = BytesIO(self._file.content)
            return ImageFont.truetype(content, size, layout_engine=layout)
        return None

    def own_size(self) -> int | None:
        """Return the size at which its glyphs are whole pixels, if there is one."""
        sample = "".join(self._characters[:20]) + "Sag8"
        for size in _PIXEL_SIZES if self.outlined else _SIZES:
            if (font := self.at(size)) is not None and not (
                self.outlined and any(_pixels(font, sample, "L").histogram()[32:224])
            ):
                return size
        if not self.outlined:
            raise self._file.refusal(_Refusal.NOT_A_FONT)
        return None

    def check_glyphs(self, size: int) -> None:
        """Refuse the text if some character would be drawn as a box."""
        font = self.at(size, ImageFont.Layout.BASIC)
        assert font is not None
        box = _pixels(font, _NO_CHARACTER, "L")
        # A bitmap font may have its question mark for a box.
        missing = [
            each
            for each in self._characters
            if (not each.isprintable() and not "\ue000" <= each <= "\uf8ff")
            or (each != "?" and _pixels(font, each, "L") == box)
        ]
        if missing:
            raise self._file.refusal(
                _Refusal.NO_GLYPH_IN_FONT, characters=name_characters(missing)
            )

    def draw(self, text: str, size: int) -> Bitmap:
        """Draw the lines of a text, each in the middle."""
        font = self.at(size)
        assert font is not None
        gap = _GAP.repeat(max(size // 8, 1), axis=0)
        lines = text.split("\n")
        return stacked(
            [part for each in lines for part in (gap, _line(font, each))][1:]
        )


def draw_text(file: NamedFile, text: str, plane: Plane) -> Lettering:
    """Return a text as large as fits on a panel, or else as one line to scroll."""
    try:
        font = _Font(file, text)
        own_size = font.own_size()
        font.check_glyphs(own_size or 48)
        if own_size is None:
            bitmap = _from_outlines(font, text, plane)
        else:
            bitmap = _from_pixels(font, own_size, text, plane)
    except (OSError, ValueError) as error:
        raise file.refusal(_Refusal.NOT_A_FONT) from error
    if len(bitmap) > plane.height:
        raise file.refusal(_Refusal.FONT_TOO_HIGH, rows=len(bitmap), max=plane.height)
    if bitmap.size > MAX_DOTS:
        raise file.refusal(_Refusal.NOT_A_FONT)
    return Lettering.of(bitmap)


def _from_pixels(font: _Font, size: int, text: str, plane: Plane) -> Bitmap:
    for lines in (text, text.replace("\n", " ")):
        bitmap = font.draw(lines, size)
        rows, columns = bitmap.shape
        if factor := min(plane.height // rows, plane.width // columns):
            break
    else:
        factor = scrolling_rows(plane.width, plane.height) // max(rows, size)
    factor = max(min(factor, 2 * plane.height // size), 1)
    return bitmap.repeat(factor, axis=0).repeat(factor, axis=1)


def _from_outlines(font: _Font, text: str, plane: Plane) -> Bitmap:
    draw = cache(font.draw)

    def largest(lines: str, rows: int, columns: int) -> int:
        def too_large(size: int) -> bool:
            height, width = draw(lines, size).shape
            return bool(height > rows or width > columns)

        # Capitals take two thirds of a size. A lone dash must not fill the rows.
        sizes = _SIZES[: max(rows * 3 // 2 - _SIZES[0], 1)]
        return sizes[max(bisect_left(sizes, True, key=too_large) - 1, 0)]

    line = text.replace("\n", " ")
    scrolling = largest(line, scrolling_rows(plane.width, plane.height), MAX_DOTS)
    # No letter is narrower than a column.
    if max(map(len, text.split("\n"))) <= plane.width:
        for lines in (text, line):
            size = largest(lines, plane.height, plane.width)
            if size >= min(scrolling, _LEGIBLE_SIZE, plane.height):
                return draw(lines, size)
    return draw(line, scrolling)
