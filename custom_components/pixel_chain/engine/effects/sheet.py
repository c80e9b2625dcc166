"""The rectangle that an effect for panels draws on, and its brushes.

Lengths are in pitches, the usual way from one LED to the next. So a sparse shape in
a large grid gets the bold shapes of a small panel, and costs as little.
"""

from dataclasses import dataclass
import math

import numpy as np
from numpy.typing import NDArray

from .noise import wander
from .shapes import ROW_STRIDE, Floats, clamp, ease, groups, mix


@dataclass(frozen=True, slots=True)
class Sheet:
    """A grid of cells, all drawn at once by arithmetic on `x` and `y`."""

    # The middles of the columns from the left, and (as a column) of the rows downwards.
    x: Floats
    y: Floats
    width: float
    height: float
    seed: int
    size: float

    @property
    def up(self) -> Floats:
        """Return each row's height, from 0 at the bottom edge to 1 at the top."""
        return 1 - self.y / self.height

    @property
    def centered(self) -> tuple[Floats, Floats]:
        """Return `x` and `y` as measured from the middle."""
        return self.x - self.width / 2, self.y - self.height / 2

    def scaled(self, on_sixteen: float, least: float = 1.0) -> float:
        """Return a length, given the one that suits 16 by 16 at the normal size."""
        growth = float((self.width * self.height / 256) ** 0.33)
        return max(1.0, least / 2, max(least, on_sixteen * growth) * self.size)

    def fitting(self, on_sixteen: float, least: float = 1.0, *, most: int) -> int:
        """Return how many things fit that each want a square of about this side."""
        number = round(self.width * self.height / self.scaled(on_sixteen, least) ** 2)
        return min(max(number, 1), most)

    def clouds(
        self,
        size: tuple[float, float],
        time: float,
        seconds: float,
        *,
        drift: tuple[float, float] = (0, 0),
        seed: int,
    ) -> Floats:
        """Return soft patches of this width and height that change every `seconds`.

        They move by `drift` patches a second, to the right and down.
        """
        columns, column, right = _lattice(self.x / size[0], time * drift[0])
        rows, row, down = _lattice(self.y[:, 0] / size[1], time * drift[1])
        knots = columns + rows[:, None] * ROW_STRIDE
        values = wander(knots, time, seconds, seed=self.seed + seed)
        values = mix(values[:, column], values[:, column + 1], right)
        return mix(values[row], values[row + 1], down[:, None])

    def dots(self, x: Floats, y: Floats, radius: float, colors: Floats) -> Floats:
        """Add up round dots, with a column of `colors` for each."""
        if len(self.x) > self.width:
            # A small dot would slip between the LEDs of a sparse shape.
            radius = max(radius, 1.6)
        columns, across = _window(self.x, x.ravel(), radius)
        rows, down = _window(self.y[:, 0], y.ravel(), radius)
        levels = np.square(clamp(1 - across[:, None] - down[:, :, None]))
        cells = (rows[:, :, None] * len(self.x) + columns[:, None]).ravel()
        area = len(self.y) * len(self.x)
        image = [
            np.bincount(cells, (levels * channel[:, None, None]).ravel(), area)
            for channel in colors.reshape(3, -1)
        ]
        return np.array(image, np.float32).reshape(3, len(self.y), len(self.x))


def _lattice(place: Floats, moved: float) -> tuple[Floats, NDArray[np.intp], Floats]:
    """Return an axis's knots, and each place's knot and eased way to the next."""
    first, offset = divmod(-moved, 1)
    place = place + offset
    start = np.floor(place)
    knot = start.astype(np.intp)
    return first + groups(knot.item(-1) + 2), knot, ease(place - start)


def _window(
    axis: Floats, centers: Floats, radius: float
) -> tuple[NDArray[np.intp], Floats]:
    """Return the cells near each centre, and their squared distances in radii."""
    step = 2 * axis.item(0)
    span = min(len(axis), math.ceil(2 * radius / step))
    first = np.ceil((centers - radius) / step - 0.5).clip(0, len(axis) - span)
    cells = first.astype(np.intp)[:, None] + np.arange(span)
    offsets = axis.take(cells) - centers.astype(np.float32)[:, None]
    return cells, np.square(offsets / radius)
