"""What an effect draws on."""

from dataclasses import dataclass
from functools import cached_property
import math
from typing import Final

import numpy as np
from numpy.typing import NDArray

from ..caching import cached
from .inputs import Reading
from .shapes import ROW_STRIDE, Floats, along, groups, scaled, shared

# A plane with fewer holes than this is a panel, with an LED in every cell.
_SPARSE: Final = 0.6
# A sparse plane is drawn on about so many cells, or on two for each of its LEDs.
_CELLS: Final = 2500


@dataclass(frozen=True, eq=False)
class Plane:
    """Where a canvas's pixels lie in a grid, counted from its top left.

    Make one for each map and keep it: what it derives is worked out once.
    """

    width: int
    height: int
    # An entry for each pixel of the canvas. The grid's holes are simply absent.
    x: NDArray[np.integer]
    y: NDArray[np.integer]

    @classmethod
    def filled(cls, width: int, height: int) -> Plane:
        """Return a panel with no holes, whose pixels come row by row."""
        y, x = np.divmod(np.arange(width * height), width)
        return cls(width, height, x, y)

    @cached_property
    def extent(self) -> tuple[float, float]:
        """Return the width and height in pitches, the usual way from LED to LED."""
        filled = len(self.x) / (self.width * self.height)
        pitch = 1 if filled >= _SPARSE else filled**-0.5
        return max(self.width / pitch, 1), max(self.height / pitch, 1)

    @cached_property
    def axes(self) -> tuple[Floats, Floats]:
        """Return the middles of the columns and rows to draw, in pitches."""
        cells = max(_CELLS, 2 * len(self.x))
        coarse = max(1, math.sqrt(self.width * self.height / cells))
        x, y = (
            shared((along(math.ceil(side / coarse)) * extent).astype(np.float32))
            for side, extent in zip((self.width, self.height), self.extent, strict=True)
        )
        return x, y[:, None]

    @cached_property
    def cells(self) -> NDArray[np.intp]:
        """Return each pixel's cell in the grid of `axes`, counted row by row."""
        columns, rows = map(len, self.axes)
        column = ((self.x + 0.5) * (columns / self.width)).astype(np.intp)
        row = ((self.y + 0.5) * (rows / self.height)).astype(np.intp)
        return shared(row * columns + column)


@dataclass(frozen=True, slots=True)
class Canvas:
    """The pixels that an effect fills."""

    count: int
    # Makes one light's random effects differ from another's.
    seed: int = 0
    # The width or density of an effect's shapes, from 0.1 to 10.
    size: float = 1.0
    plane: Plane | None = None
    # Only for an effect that `is_display`: the view's `Display`.
    display: object = None
    # Only for an effect that `spaces_itself`: the groups of a bulb, and of a gap.
    width: int = 1
    spacing: int = 0
    # The readings of the display's sources, and the moment at which to take them.
    readings: tuple[Reading, ...] = ()
    moment: float = 0.0

    def scaled(self, on_sixty: float, least: float = 1.0) -> float:
        """Return a width in groups, given the one that suits 60 at the normal size."""
        return max(1.0, least / 2, scaled(self.count, on_sixty, least) * self.size)

    def repeats(self, on_sixty: float, least: float = 1.0) -> int:
        """Return how often a pattern of about this width fits."""
        width = max(least, scaled(self.count, on_sixty) * self.size)
        return max(1, round(self.count / width))

    @property
    def across(self) -> Floats:
        """Return how far along each pixel is, from 0 to 1; on a plane, rightwards."""
        if self.plane is None:
            return along(self.count)
        return along(self.plane.width).take(self.plane.x)

    @property
    def specks(self) -> Floats:
        """Return each pixel's speck: one of its own, or a block at a large size."""
        return _specks(self.count, max(self.size, 1), self.plane)


@cached(megabytes=4)
def _specks(count: int, size: float, plane: Plane | None) -> Floats:
    if plane is None:
        return shared(groups(count) // size)
    if size == 1 and plane.extent != (plane.width, plane.height):
        # Each LED of a sparse shape is a speck, however near the next one is.
        return groups(count)
    block = size * plane.width / plane.extent[0]
    return shared(plane.x // block + plane.y // block * ROW_STRIDE)
