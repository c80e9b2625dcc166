"""Lines that mix the built-in font with words that other fonts have drawn."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Final, NamedTuple, Self
import unicodedata

import numpy as np

from ...caching import cached
from .font import REGULAR, SMALL, Bitmap, Face, enlarged
from .lines import Align, Ink, scrolling_rows, set_text

_RIGHT_TO_LEFT: Final = frozenset({"R", "AL"})
# These belong to the sentence, whose direction may not be their word's.
_STOPS: Final = "!?.,:;"
# Rather than be smaller than this, a text in an outline font scrolls.
_LEGIBLE_SIZE: Final = 12


class Run(NamedTuple):
    """The ink of some characters that one font shapes together."""

    ink: Bitmap
    # Columns from the pen to the ink, and to the pen's next place.
    left: int
    advance: int
    # The ink's rows above the baseline.
    ascent: int

    @classmethod
    def cut(cls, bitmap: Bitmap, pen: int, baseline: int, advance: int) -> Self:
        """Cut the ink out of a bitmap."""
        rows, columns = (np.flatnonzero(bitmap.any(axis)).tolist() for axis in (1, 0))
        if not rows:
            return cls(np.zeros((0, advance), np.bool_), 0, advance, 0)
        ink = bitmap[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1].copy()
        return cls(ink, columns[0] - pen, advance, baseline - rows[0])


def split_runs(text: str, fonts: Mapping[str, int]) -> list[str]:
    """Split a text where the font or the direction changes, or a line may break.

    `fonts` numbers the font of each character that is not the built-in font's.
    """
    words: list[str] = []
    before = None
    for each in text:
        direction = unicodedata.bidirectional(each)
        alone = each.isspace() or unicodedata.east_asian_width(each) in {"W", "F"}
        kind = None if alone else (fonts.get(each), direction in _RIGHT_TO_LEFT)
        if direction == "NSM" and before and kind and before[0] == kind[0]:
            kind = before
        if kind and kind == before:
            words[-1] += each
        else:
            words.append(each)
        before = kind
    runs: list[str] = []
    for word in words:
        stem = word.rstrip(_STOPS) if _direction(word) else ""
        runs += filter(None, [stem, *word[len(stem) :]])
    return runs


def is_shaped(text: str) -> bool:
    """Return whether a text's characters join or stack, as in Arabic and Thai."""
    return any(
        unicodedata.bidirectional(each) == "AL" or unicodedata.category(each)[0] == "M"
        for each in text
    )


def _direction(run: str) -> str:
    """Return R, L, N for a number, or nothing for a run that follows its neighbours."""
    classes = set(map(unicodedata.bidirectional, run))
    if classes & _RIGHT_TO_LEFT:
        return "R"
    return "L" if "L" in classes else "N" if classes & {"EN", "AN"} else ""


def _left_to_right(runs: Sequence[str]) -> list[tuple[str, bool]]:
    """Order runs by Unicode's bidirectional levels, and say which to mirror."""
    kinds = list(map(_direction, runs))
    if "R" not in kinds:
        return [(run, False) for run in runs]
    base = last = next(each for each in kinds if each in {"L", "R"})
    # To its neighbours, a number has the direction of the word before it.
    sides = []
    for kind in kinds:
        last = kind if kind in {"L", "R"} else last
        sides.append(kind and last)
    placed, before = [], base
    for at, (run, kind, side) in enumerate(zip(runs, kinds, sides, strict=True)):
        before = side or before
        after = next(filter(None, sides[at:]), base)
        if (before if before == after else base) == "R":
            level = 2 if kind == "N" else 1
        else:
            level = 2 if base == "R" else 0
        mirrored = level == 1 and not kind and bool(unicodedata.mirrored(run[0]))
        placed.append((level, run, mirrored))
    for depth in (2, 1):
        groups = groupby(placed, lambda each: each[0] >= depth)  # noqa: B023
        placed = [x for deep, g in groups for x in list(g)[:: -1 if deep else 1]]
    return [(run, mirrored) for _, run, mirrored in placed]


@cached(megabytes=2)
def _built_in(text: str, small: bool, factor: int, descends: bool) -> Run:
    face: Face = SMALL if small else REGULAR
    rows = face.rows + descends
    # A capital after the text shows where the baseline is.
    bitmap = face.line(f"{text}H", rows)
    baseline = int(np.flatnonzero(bitmap[:, -1])[-1]) + 1
    advance = bitmap.shape[1] - face.line("H", rows).shape[1]
    large = enlarged(bitmap[:, :advance], factor)
    return Run.cut(large, 0, baseline * factor, advance * factor)


@dataclass(frozen=True, eq=False, slots=True)
class MixedFace:
    """One size of a text's runs, which draws lines as the built-in `Face` does."""

    fonts: Mapping[str, int]
    runs: Mapping[str, Run]
    # The fonts' nominal size, and whether any is scaled from outlines.
    size: int
    scaled: bool
    # The most rows of ink above and below the baseline.
    ascent: int
    descent: int

    @property
    def rows(self) -> int:
        """Return the fewest rows of a line."""
        return self.ascent + self.descent

    def _runs_of(self, text: str) -> Iterator[tuple[str, bool]]:
        """Yield runs as `_left_to_right` does, or their letters if those were drawn."""
        for run, mirrored in _left_to_right(split_runs(text, self.fonts)):
            if run in self.runs or run[0] not in self.fonts:
                yield run, mirrored
            else:
                step = -1 if _direction(run) == "R" else 1
                yield from ((letter, False) for letter in run[::step])

    def line(self, text: str, rows: int) -> Bitmap:
        """Draw a part of the text. Its height and baseline depend only on `rows`."""
        rows = max(rows, self.rows, SMALL.rows)
        # The built-in capitals are as high as the other letters, or a font's capitals.
        capitals = min(max(self.ascent, self.size * 7 // 8), rows - self.descent)
        small, factor = capitals < REGULAR.rows, max(capitals // REGULAR.rows, 1)
        above = max(self.ascent, SMALL.rows if small else REGULAR.rows * factor)
        height = min(above + max(self.descent, factor), rows)
        placed: list[tuple[int, int, Bitmap]] = []
        pen, right, font = 0, 0, None
        for each, mirrored in self._runs_of(text):
            if each[0] in self.fonts:
                run = self.runs[each]
            else:
                run = _built_in(each, small, factor, height - above >= factor)
            if placed and font != self.fonts.get(each[0]) and len(run.ink):
                # Two fonts know nothing of each other's spacing.
                pen = max(pen, right + 1 - run.left)
            font = self.fonts.get(each[0])
            ink = run.ink[:, ::-1] if mirrored else run.ink
            top = max(min(above - run.ascent, height - len(ink)), 0)
            placed.append((top, pen + run.left, ink))
            right = pen + run.left + ink.shape[1] if len(ink) else right
            pen += run.advance
        start = min((left for _, left, _ in placed), default=0)
        end = max((left + ink.shape[1] for _, left, ink in placed), default=0)
        line = np.zeros((height, max(end - start, 1)), np.bool_)
        for top, left, ink in placed:
            line[top : top + len(ink), left - start :][:, : ink.shape[1]] |= ink
        return line


@dataclass(frozen=True, eq=False)
class Glyphs:
    """What other fonts have drawn for a text, at several sizes, the largest first."""

    # Empty if the built-in font draws all that can be drawn.
    sizes: tuple[MixedFace, ...]
    # The characters that no font has.
    missing: tuple[str, ...] = ()

    def faces(self, rows: int) -> Iterator[tuple[MixedFace, int]]:
        """Yield the faces that fit in so many rows, or else the smallest.

        Each comes with the factor that enlarges it, which is 1.
        """
        fitting = [each for each in self.sizes if each.rows <= rows]
        for face in fitting or self.sizes[-1:]:
            yield face, 1

    def set_text(self, text: str, width: int, height: int, align: Align) -> Ink:
        """Set a text in the sizes that are worth more than a line that scrolls."""
        scrolling, _ = next(self.faces(scrolling_rows(width, height)))
        least = min(scrolling.size, _LEGIBLE_SIZE)
        sizes = (each for each in self.sizes if each.size >= least or not each.scaled)
        return set_text(text, width, height, align, Glyphs(tuple(sizes)).faces)
