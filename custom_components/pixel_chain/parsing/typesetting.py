"""Sets a text in the user's font, at the size that suits a panel.

This runs in `run_isolated`, so it imports nothing that imports Home Assistant.
"""

from bisect import bisect_left
from collections.abc import Iterable
from contextlib import suppress
from io import BytesIO
from typing import Final

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from ..engine.caching import cached
from ..engine.effects.displays.font import Bitmap, stacked
from ..engine.effects.displays.lines import scrolling_rows, trimmed
from ..engine.effects.displays.text import MAX_COLUMNS, MAX_DOTS, Lettering

type Size = tuple[int, int]

_SIZES: Final = range(4, 129)
# Where a font that imitates pixels has its own size.
_PIXEL_SIZES: Final = range(5, 25)
# Rather than be smaller than this, a text scrolls.
_LEGIBLE_SIZE: Final = 12
# No font has it, so it gives what the font draws for a character that it lacks.
_NO_CHARACTER: Final = "\uffff"
_GAP: Final = np.zeros((1, 1), np.bool_)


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

    def __init__(self, content: bytes, text: str) -> None:
        self._content = content
        self.draw = cached(megabytes=16)(self._draw)
        self._characters = [each for each in dict.fromkeys(text) if not each.isspace()]
        self.outlined = self.at(_SIZES[0]) is not None and self.at(97) is not None

    def at(
        self, size: int, layout: ImageFont.Layout | None = None
    ) -> ImageFont.FreeTypeFont | None:
        """Open the font at a size. A bitmap font opens only at its own size."""
        # Given a path, Pillow would go on to search the system's folders.
        with suppress(OSError):
            content = BytesIO(self._content)
            return ImageFont.truetype(content, size, layout_engine=layout)
        return None

    def own_size(self) -> int | None:
        """Return the size at which the glyphs are whole pixels, if there is one."""
        sample = "".join(self._characters[:20]) + "Sag8"
        for size in _PIXEL_SIZES if self.outlined else _SIZES:
            if (font := self.at(size)) is not None and not (
                self.outlined and any(_pixels(font, sample, "L").histogram()[32:224])
            ):
                return size
        if not self.outlined:
            raise ValueError("no size opens")
        return None

    def missing(self, size: int) -> list[str]:
        """Return the text's characters that would be drawn as a box."""
        font = self.at(size, ImageFont.Layout.BASIC)
        assert font is not None
        box = _pixels(font, _NO_CHARACTER, "L")
        # A bitmap font may have its question mark for a box.
        return [
            each
            for each in self._characters
            if (not each.isprintable() and not "\ue000" <= each <= "\uf8ff")
            or (each != "?" and _pixels(font, each, "L") == box)
        ]

    def _draw(self, text: str, size: int) -> Bitmap:
        """Draw the lines of a text, each in the middle."""
        font = self.at(size)
        assert font is not None
        gap = _GAP.repeat(max(size // 8, 1), axis=0)
        lines = text.split("\n")
        return stacked(
            [part for each in lines for part in (gap, _line(font, each))][1:]
        )


def typeset(
    content: bytes, text: str, panels: Iterable[Size]
) -> tuple[list[str], dict[Size, Lettering]]:
    """Return the characters that a font lacks, or else the text for each panel."""
    font = _Font(content, text)
    own_size = font.own_size()
    if missing := font.missing(own_size or 48):
        return missing, {}
    drawn = {}
    for panel in panels:
        if own_size is None:
            bitmap = _from_outlines(font, text, *panel)
        else:
            bitmap = _from_pixels(font, own_size, text, *panel)
        if bitmap.size > MAX_DOTS or bitmap.shape[1] > MAX_COLUMNS:
            raise ValueError("no font has such glyphs")
        drawn[panel] = Lettering.of(bitmap)
    return [], drawn


def _from_pixels(font: _Font, size: int, text: str, width: int, height: int) -> Bitmap:
    for lines in (text, text.replace("\n", " ")):
        bitmap = font.draw(lines, size)
        rows, columns = bitmap.shape
        if factor := min(height // rows, width // columns):
            break
    else:
        factor = scrolling_rows(width, height) // max(rows, size)
    factor = max(min(factor, 2 * height // size), 1)
    return bitmap.repeat(factor, axis=0).repeat(factor, axis=1)


def _from_outlines(font: _Font, text: str, width: int, height: int) -> Bitmap:
    def largest(lines: str, rows: int, columns: int) -> int:
        def too_large(size: int) -> bool:
            drawn_rows, drawn_columns = font.draw(lines, size).shape
            return bool(drawn_rows > rows or drawn_columns > columns)

        # Capitals take two thirds of a size. A lone dash must not fill the rows.
        sizes = _SIZES[: max(rows * 3 // 2 - _SIZES[0], 1)]
        return sizes[max(bisect_left(sizes, True, key=too_large) - 1, 0)]

    line = text.replace("\n", " ")
    scrolling = largest(line, scrolling_rows(width, height), MAX_DOTS)
    # No letter is narrower than a column.
    if max(map(len, text.split("\n"))) <= width:
        for lines in (text, line):
            size = largest(lines, height, width)
            if size >= min(scrolling, _LEGIBLE_SIZE, height):
                return font.draw(lines, size)
    return font.draw(line, scrolling)
