"""The built-in font: letters with their accents, fitted to the rows that there are."""

from dataclasses import dataclass
from functools import lru_cache
import re
from typing import Final
import unicodedata

import numpy as np
from numpy.typing import NDArray

from . import cyrillic_greek, glyphs
from .icons import icon_of

type Bitmap = NDArray[np.bool_]

# No letter is squeezed into fewer rows to make room for its accent.
_FEWEST_ROWS: Final = 3
# These lose their dot to an accent.
_DOTTED: Final = "ij\N{CYRILLIC SMALL LETTER BYELORUSSIAN-UKRAINIAN I}"
# A mu before anything but a small Greek letter is a unit's micro, and no mega.
_GREEK_WORD: Final = re.compile("(?!μ[^ΐά-ώ]|μ$)[Ά-ώ]+")
# Spelled with plain digits, these would run into the number before them.
_FRACTION: Final = re.compile(r"(?<=\d)(?=[¼-¾⅐-⅞])")
_EXPONENT: Final = re.compile("[⁻⁰¹²³⁴-⁹]+")


def _bitmap(rows: list[str]) -> Bitmap:
    return np.array([[dot == "#" for dot in row] for row in rows], np.bool_)


def _read(sheets: str) -> dict[str, Bitmap]:
    return {each: _bitmap(rows) for each, rows in glyphs.read_sheets(sheets)}


def _greek_capitals(word: re.Match[str]) -> str:
    """Return a Greek word in capitals, which are written without the tonos."""
    letters = unicodedata.normalize("NFD", word[0].upper())
    plain = letters.replace("\N{COMBINING ACUTE ACCENT}", "")
    return unicodedata.normalize("NFC", plain)


@dataclass(frozen=True, eq=False, slots=True)
class Face:
    """One size of the font."""

    # The height of a capital.
    rows: int
    drawings: dict[str, Bitmap]
    accents: dict[str, Bitmap]

    def line(self, text: str, rows: int) -> Bitmap:
        """Draw characters that the font has, in a line at most `rows` high."""
        if "a" not in self.drawings:
            text = _GREEK_WORD.sub(_greek_capitals, text)
        text = _EXPONENT.sub(self._exponent, _FRACTION.sub(" ", text))
        spelled = {each: self.spell(each) or () for each in set(text)}
        letters = {letter for parts in spelled.values() for letter in parts}
        descends = any(
            below or self.drawings[letter][self.rows :].any()
            for letter, _, below in letters
        )
        under = int(descends and rows > self.rows)
        # More than an accent and a gap is never needed.
        over = min(rows - under, self.rows + 3)
        # Column by column, so that a line is its characters' bytes in a row.
        columns = {
            character: b"".join(
                _glyph(self, *letter, over, under).tobytes("F") for letter in parts
            )
            for character, parts in spelled.items()
        }
        if not (dots := b"".join(map(columns.__getitem__, text))):
            return np.zeros((1, 1), np.bool_)
        return np.frombuffer(dots, np.bool_).reshape(-1, over + under)[:-1].T.copy()

    def _exponent(self, raised: re.Match[str]) -> str:
        if set(raised[0]) <= self.drawings.keys():
            return raised[0]
        return "^" + unicodedata.normalize("NFKC", raised[0])

    def spell(self, character: str) -> list[tuple[str, str, str]] | None:
        """Return a character's glyphs with their accents, or None if unknown."""
        if character in self.drawings:
            return [(character, "", "")]
        letter, *marks = list(unicodedata.normalize("NFD", character))
        above = "".join(mark for mark in marks if mark not in glyphs.BELOW)
        below = "".join(mark for mark in marks if mark in glyphs.BELOW)
        letter = letter if letter in self.drawings else letter.upper()
        if marks and character not in glyphs.ALIKE and letter in self.drawings:
            known = len(below) <= 1 and (not above or above in self.accents)
            return [(letter, above, below)] if known else None
        for other in (
            glyphs.ALIKE.get(character, character),
            unicodedata.normalize("NFKC", character),
            character.upper(),
        ):
            if other != character:
                parts = [self.spell(each) for each in other]
                return [p for part in parts for p in part or ()] if all(parts) else None
        return None


def _face(rows: int, sheets: str, size: int) -> Face:
    space = {" ": np.zeros((rows, rows // 3), np.bool_)}
    accents = {mark: _bitmap(each[size].split()) for mark, each in glyphs.ABOVE.items()}
    drawings = _read(sheets) | space
    shared = cyrillic_greek.SHARED.items()
    drawings |= {each: drawings[same] for each, same in shared if same in drawings}
    return Face(rows, drawings, accents)


REGULAR: Final = _face(7, glyphs.REGULAR + cyrillic_greek.REGULAR, 0)
SMALL: Final = _face(5, glyphs.SMALL + cyrillic_greek.SMALL, 1)


def lacking(text: str) -> list[str]:
    """Return the characters of a text that have no glyph and no icon, each once."""
    characters = dict.fromkeys(text)
    return [each for each in characters if not (icon_of(each) or REGULAR.spell(each))]


def _squeezed(body: Bitmap, rows: int) -> Bitmap:
    """Leave out the inner rows that differ least from a neighbour."""
    while len(body) > max(rows, _FEWEST_ROWS):
        changes = (body[1:] != body[:-1]).sum(axis=1)
        weight = 4 * np.minimum(changes[1:], changes[:-1]) + body[1:-1].sum(axis=1)
        body = np.delete(body, weight.argmin() + 1, axis=0)
    return body


def stacked(parts: list[Bitmap]) -> Bitmap:
    """Put bitmaps one under another, each in the middle."""
    width = max(part.shape[1] for part in parts)
    whole = np.zeros((sum(map(len, parts)), width), np.bool_)
    top = 0
    for part in parts:
        left = (width - part.shape[1]) // 2
        whole[top : top + len(part), left : left + part.shape[1]] = part
        top += len(part)
    return whole


def _accented(body: Bitmap, accent: Bitmap, rows: int) -> Bitmap:
    if accent.shape[1] == 3 and body.shape[1] == 4 and not accent[:, 1].any():
        accent = accent[:, [0, 1, 1, 2]]
    whole = stacked([accent, _squeezed(body, rows - len(accent))])
    touches = (whole[len(accent) - 1] & whole[len(accent)]).any()
    # An accent of one row would pass for a part of the letter.
    if accent[-1].any() and (len(whole) < rows or (touches and len(accent) == 1)):
        body = _squeezed(body, rows - len(accent) - 1)
        if len(accent) + len(body) < rows:
            return stacked([accent, np.zeros((1, 1), np.bool_), body])
    return whole


@lru_cache(maxsize=2048)
def _glyph(  # noqa: PLR0917 - they are the cache's key
    face: Face, letter: str, above: str, below: str, over: int, under: int
) -> Bitmap:
    """Draw a letter and the gap after it, in rows over and under the baseline."""
    drawing = face.drawings[letter]
    inked = np.flatnonzero(drawing.any(axis=1)).tolist() or [0]
    top = 2 if above and letter in _DOTTED else inked[0]
    body = drawing[top : inked[-1] + 1]
    tail = [_bitmap([glyphs.BELOW[below]])] if below else []
    # What has no row to descend into moves up.
    bottom = min(over - face.rows + inked[-1] + 1 + len(tail), over + under)
    if above:
        body = _accented(body, face.accents[above], bottom - len(tail))
    elif tail:
        body = _squeezed(body, bottom - len(tail))
    body = _squeezed(stacked([body, *tail]), bottom)
    return np.pad(body, ((bottom - len(body), over + under - bottom), (0, 1)))


def enlarged(bitmap: Bitmap, factor: int) -> Bitmap:
    """Enlarge a bitmap by a whole factor, and smooth its diagonals."""
    if factor == 1:
        return bitmap
    rows, columns = bitmap.shape
    around = np.pad(bitmap, 1)

    def beside(down: int, right: int) -> Bitmap:
        return around[1 + down :, 1 + right :][:rows, :columns]

    large = bitmap.repeat(factor, axis=0).repeat(factor, axis=1)
    cells = large.reshape(rows, factor, columns, factor)
    corner = np.add.outer(range(factor), range(factor)) < max(factor // 2, factor - 2)
    for down in (-1, 1):
        for right in (-1, 1):
            y, x = np.nonzero(beside(down, 0) & beside(0, right) & ~beside(down, right))
            cells[y, :, x, :] |= corner[::-down, ::-right]
    return large
