"""Draws a text's words in the user's fonts, at the sizes that panels need.

This runs in `run_isolated`, so it imports nothing that imports Home Assistant.
"""

from bisect import bisect_left
from collections import Counter
from collections.abc import Collection, Mapping
from contextlib import suppress
from io import BytesIO
from pathlib import Path
import sys
from typing import Final
import unicodedata

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from ..engine.caching import cached
from ..engine.effects.displays.emoji import without
from ..engine.effects.displays.font import lacking
from ..engine.effects.displays.icons import icon_of
from ..engine.effects.displays.lettering import (
    Glyphs,
    MixedFace,
    Run,
    is_shaped,
    split_runs,
)
from ..engine.effects.displays.lines import reads_leftward
from ..engine.effects.displays.text import MAX_COLUMNS, MAX_DOTS
from .freetype import characters_of

# The heights of a line, in rows, that serve any panel.
HEIGHTS: Final = (*range(5, 17), 18, 20, 22, 24, 28, 32, 40, 48, 56, 64)

_SIZES: Final = range(4, 129)
# Where a font that imitates pixels has its own size.
_PIXEL_SIZES: Final = range(5, 25)
_SAMPLED: Final = 20


def _pixels(
    font: ImageFont.FreeTypeFont, line: str, mode: str
) -> tuple[Image.Image, int, int]:
    """Return a line's image, with the pen's column and the baseline's row in it."""
    left, top, right, bottom = map(round, font.getbbox(line, mode, anchor="ls"))
    if (right - left) * (bottom - top) > 4 * MAX_DOTS:
        raise ValueError("no font has such glyphs")
    image = Image.new(mode, (max(right - left, 1), max(bottom - top, 1)))
    ImageDraw.Draw(image).text((-left, -top), line, "white", font, anchor="ls")
    return image, -left, -top


class _Font:
    """A font file, and the runs to draw with it."""

    def __init__(self, file: bytes | Path, runs: Collection[str]) -> None:
        self._file = file
        self._runs = runs
        self._draw_at = cached(megabytes=16)(self._draw)
        self.own_size = self._find_own_size()

    def _open(
        self, size: int, layout: ImageFont.Layout | None = None
    ) -> ImageFont.FreeTypeFont:
        """Open the font at a size. A bitmap font opens only at its own size."""
        file = BytesIO(self._file) if isinstance(self._file, bytes) else self._file
        return ImageFont.FreeTypeFont(file, size, layout_engine=layout)

    def _find_own_size(self) -> int | None:
        """Return the size at which the glyphs are whole pixels, if there is one."""
        try:
            self._open(_SIZES[0])
            self._open(97)
        except OSError:
            for size in _SIZES:
                with suppress(OSError):
                    self._open(size)
                    return size
            raise
        sample = "".join(self._runs)[:_SAMPLED] + "Sag8"
        for size in _PIXEL_SIZES:
            if not any(_pixels(self._open(size), sample, "L")[0].histogram()[32:224]):
                return size
        return None

    def draw(self, size: int, most: int = sys.maxsize) -> dict[str, Run]:
        """Draw the first runs at a size. A pixel font grows only by whole multiples."""
        runs = tuple(self._runs)[:most]
        if self.own_size is None:
            return self._draw_at(size, runs)
        factor = max(size // self.own_size, 1)
        return {
            text: Run(
                run.ink.repeat(factor, axis=0).repeat(factor, axis=1),
                run.left * factor,
                run.advance * factor,
                run.ascent * factor,
            )
            for text, run in self._draw_at(self.own_size, runs).items()
        }

    def _draw(self, size: int, runs: tuple[str, ...]) -> dict[str, Run]:
        # Raqm shapes, but takes its spacing from outlines even where bitmaps are drawn.
        engines = {
            run: None if is_shaped(run) or not self.own_size else ImageFont.Layout.BASIC
            for run in runs
        }
        fonts = {each: self._open(size, each) for each in set(engines.values())}
        drawn = {}
        for run, engine in engines.items():
            font = fonts[engine]
            basic = font.layout_engine == ImageFont.Layout.BASIC
            line = run[::-1] if basic and reads_leftward(run) else run
            image, pen, baseline = _pixels(font, line, "1")
            dots = np.asarray(image.convert("L")) > 0
            drawn[run] = Run.cut(dots, pen, baseline, round(font.getlength(line, "1")))
        return drawn


def inspect_font(content: bytes) -> bytes:
    """Return a bit for each code point that a font has. Raise if it draws nothing."""
    codes = sorted(characters_of(content))
    visible = [each for each in map(chr, codes) if unicodedata.category(each)[0] != "Z"]
    sample = visible[:: max(len(visible) // _SAMPLED, 1)]
    font = _Font(content, [each for each in sample if _is_drawn(each)])
    # A font of colour emoji would turn each that is now left out into a refusal.
    if (font.own_size or 0) > HEIGHTS[-1]:
        raise ValueError("the font is higher than a line may be")
    if not any(run.ink.any() for run in font.draw(_PIXEL_SIZES[-1]).values()):
        raise ValueError("the font draws nothing")
    has = np.zeros(sys.maxunicode + 1, np.bool_)
    has[codes] = True
    return np.packbits(has).tobytes()


def _is_drawn(character: str) -> bool:
    """Return whether a character is no control code, for which fonts have boxes."""
    return unicodedata.category(character) not in {"Cc", "Cs"}


def draw_glyphs(
    text: str, first: bytes | None, others: Mapping[str, Path], heights: Collection[int]
) -> Glyphs:
    """Draw what is not the built-in font's, as large as fits in each of these heights.

    `first` is a font that comes before the built-in one. `others` has the files for
    characters that the built-in font lacks.
    """
    codes = set() if first is None else characters_of(first)
    files: dict[str, bytes | Path] = dict(others)
    if first is not None:
        files |= {each: first for each in text if ord(each) in codes}
    files = {c: file for c, file in files.items() if _is_drawn(c) and not icon_of(c)}
    missing = [each for each in lacking(text.replace("\n", " ")) if each not in files]
    numbers = {file: at for at, file in enumerate(dict.fromkeys(files.values()))}
    owners = {each: numbers[file] for each, file in files.items()}
    runs = Counter(split_runs(without(text, missing).replace("\n", " "), owners))
    fonts = [
        _Font(file, [run for run in runs if owners.get(run[0]) == number])
        for file, number in numbers.items()
    ]
    if all(each.isspace() for each in owners):
        return Glyphs((), tuple(missing))
    scaled = any(font.own_size is None for font in fonts)
    least = min(font.own_size or _SIZES[0] for font in fonts)

    def face_at(size: int, most: int = sys.maxsize) -> MixedFace:
        drawn = {
            text: run for font in fonts for text, run in font.draw(size, most).items()
        }
        ascent = max(run.ascent for run in drawn.values())
        descent = max(len(run.ink) - run.ascent for run in drawn.values())
        return MixedFace(owners, drawn, size, scaled, max(ascent, 0), max(descent, 0))

    def too_long(face: MixedFace, rows: int) -> bool:
        columns = sum(
            count * (face.runs[run].advance if run in face.runs else rows * len(run))
            for run, count in runs.items()
        )
        return columns > MAX_COLUMNS or columns * rows > MAX_DOTS

    def largest(rows: int) -> int:
        def too_large(size: int, most: int = _SAMPLED) -> bool:
            face = face_at(size, most)
            return face.rows > rows or too_long(face, min(rows, size * 3 // 2))

        # Capitals take two thirds of a size. A lone dash must not fill the rows.
        allowed = range(
            least, min(rows * 3 // 2, _SIZES[-1]) + 1, 1 if scaled else least
        )
        # A sample finds the size nearly, so that a long text is drawn only a few times.
        nearly = allowed[1 : bisect_left(allowed, True, key=too_large)]
        return next((s for s in nearly[::-1] if not too_large(s, sys.maxsize)), least)

    faces = tuple(map(face_at, sorted(set(map(largest, heights)), reverse=True)))
    if too_long(faces[-1], faces[-1].rows):
        raise ValueError("no font has such glyphs")
    return Glyphs(faces, tuple(missing))
