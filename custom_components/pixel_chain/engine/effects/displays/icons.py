"""The built-in icons, as sRGB pixels in which black is clear."""

from functools import lru_cache
from typing import Final

import numpy as np
from numpy.typing import NDArray

from .glyphs import read_sheets
from .icon_drawings import COLORS, DRAWINGS, EMOJI

# Rows, columns, and red, green and blue.
type Icon = NDArray[np.uint8]

ROWS: Final = 8


def _read_only(icon: Icon) -> Icon:
    icon.setflags(write=False)
    return icon


ICONS: Final = {
    name: _read_only(np.array([[COLORS[dot] for dot in row] for row in rows], np.uint8))
    for name, rows in read_sheets(DRAWINGS)
}
_NAMES: Final = {each: name for name, emoji in EMOJI.items() for each in emoji}


def icon_of(character: str) -> str | None:
    """Return the name of the icon that an emoji stands for, if there is one."""
    return _NAMES.get(character)


def _squeezed(icon: Icon, rows: int) -> Icon:
    """Leave out the dark rows at the ends, then those most like a neighbour."""
    while len(icon) > rows:
        changes = (icon[1:] != icon[:-1]).any(axis=2).sum(axis=1)
        row = np.minimum(changes[1:], changes[:-1]).argmin() + 1
        dark = [end for end in (-1, 0) if not icon[end].any()]
        icon = np.delete(icon, dark[0] if dark else row, axis=0)
    return icon


@lru_cache(maxsize=256)
def sized(name: str, rows: int) -> Icon:
    """Return an icon at most `rows` high: squeezed, or enlarged by a whole factor."""
    if factor := rows // ROWS:
        return _read_only(ICONS[name].repeat(factor, axis=0).repeat(factor, axis=1))
    return _read_only(_squeezed(ICONS[name], rows))
