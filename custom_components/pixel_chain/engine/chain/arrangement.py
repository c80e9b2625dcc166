"""Where an effect's pixels go under `reverse`, `mirror`, `width` and `spacing`."""

from typing import NamedTuple

import numpy as np

from ..caching import cached
from ..effects.canvas import Plane
from .lights import Index
from .shape import Projection


class Arrangement(NamedTuple):
    """The fields of a tuning that move an effect's pixels."""

    reverse: bool = False
    mirror: bool = False
    width: int = 1
    spacing: int = 0

    def along(self, places: Index, length: int) -> tuple[Index, int]:
        """Return the pixel at each place of one axis, or -1, and the pixels' number."""
        if self.mirror:
            places, length = np.minimum(places, length - 1 - places), (length + 1) // 2
        if self.reverse:
            places = length - 1 - places
        period = self.width + self.spacing
        pixels = np.where(places % period < self.width, places // period, -1)
        return pixels, -(-length // period)


@cached(megabytes=32)
def arranged(
    arrangement: Arrangement, count: int, plane: Plane | None
) -> tuple[Projection, Plane | None]:
    """Return how a smaller canvas fills `count` pixels, and that canvas's plane.

    A plane is reversed by half a turn, and mirrored left to right.
    """
    if plane is None:
        pixels, drawn = arrangement.along(np.arange(count), count)
        lit = np.flatnonzero(pixels >= 0)
        return Projection(count, lit, pixels[lit], drawn), None
    x, width = arrangement.along(plane.x.astype(np.intp), plane.width)
    y, height = arrangement._replace(mirror=False).along(
        plane.y.astype(np.intp), plane.height
    )
    lit = np.flatnonzero((x >= 0) & (y >= 0))
    cells, pixels = np.unique((y * width + x)[lit], return_inverse=True)
    # All of a sparse map may fall into the gaps, but a plane needs a pixel.
    y, x = np.divmod(cells if len(cells) else np.zeros(1, np.intp), width)
    return Projection(count, lit, pixels, len(cells)), Plane(width, height, x, y)
