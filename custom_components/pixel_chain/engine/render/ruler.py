"""What the ruler shows: marks to count by, or on a panel a test figure."""

import math
from typing import Final

import numpy as np

from ..chain.lights import Index, Rgbw, Rows, new_rows
from ..chain.shape import Shape
from ..effects.canvas import Plane

# A colour and a brightness. On a dimmer only the brightness differs.
type _Mark = tuple[Rgbw, int]

_GREEN: Final = (0, 255, 0, 0), 255
_BLUE: Final = (0, 0, 255, 0), 160
_RED: Final = (255, 0, 0, 0), 255
# A stroke of the figure is about this share of the shorter side.
_STROKE: Final = 1 / 8


def ruler_rows(shape: Shape, channels: int) -> Rows:
    """Return the ruler's row for each of a view's lights."""
    rows = new_rows(shape.size, channels)
    if shape.plane is None:
        marks = _counting_marks(shape)
    else:
        marks = [(shape.placed[part], mark) for part, mark in _letter_f(shape.plane)]
    for positions, (rgbw, level) in marks:
        rows["on"][positions] = True
        rows["rgbw"][positions], rows["level"][positions] = rgbw, level
    return rows


def _counting_marks(shape: Shape) -> list[tuple[Index, _Mark]]:
    used, tenths = np.flatnonzero(~shape.unused), np.arange(9, shape.size, 10)
    return [(tenths, _BLUE), (used[-1:], _RED), (used[:1], _GREEN)]


def _letter_f(plane: Plane) -> list[tuple[Index, _Mark]]:
    """Return the pixels of a letter that no turn or mirror leaves as it is."""
    x, y = plane.x - plane.x.min(), plane.y - plane.y.min()
    width, height = x.max() + 1, y.max() + 1
    # Where LEDs lie far apart, a thin stroke would pass between them.
    pitch = plane.width / plane.extent[0]
    stroke = max(int(min(width, height) * _STROKE), math.ceil(2 * pitch - 1))
    middle = (height - stroke) // 2
    arm = (y >= middle) & (y < middle + stroke) & (x < math.ceil(width * 2 / 3))
    return [
        (np.flatnonzero(arm), _RED),
        (np.flatnonzero(x < stroke), _BLUE),
        (np.flatnonzero(y < stroke), _GREEN),
    ]
