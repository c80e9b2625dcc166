"""A view's lights, their order and places, and how an effect's pixels map to them."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from ..caching import cached
from ..effects.canvas import Plane
from .geometry import MAX_LIGHTS
from .lights import Index
from .maps import Places, Spread

# Runs of lights in rising order, each from its start up to, and without, its stop.
type Spans = tuple[tuple[int, int], ...]


def _selection(lights: Index) -> slice | Index:
    """Return lights as a slice where they lie in a row, which spares a copy."""
    steps = np.diff(lights)
    if len(lights) and (steps == 1).all():
        return slice(int(lights[0]), int(lights[-1]) + 1)
    if len(lights) and (steps == -1).all():
        return slice(int(lights[0]), int(lights[-1]) - 1 if lights[-1] else None, -1)
    return lights


class Projection:
    """The mapping from an effect's `count` pixels to a view's lights."""

    def __init__(self, size: int, positions: Index, pixels: Index, count: int) -> None:
        """Map the light at `positions[i]` to `pixels[i]`. Other lights stay black."""
        self.count = max(count, 1)
        self._pixels = np.full(size, -1)
        self._pixels[positions] = pixels
        self._black = np.flatnonzero(self._pixels < 0)
        self._is_plain = count == size and (self._pixels == np.arange(size)).all()

    def lay[T: np.generic](self, pixels: NDArray[T]) -> NDArray[T]:
        """Turn a column for each pixel into a column for each light."""
        if self._is_plain:
            return pixels
        laid = pixels.take(self._pixels, axis=1)
        laid[:, self._black] = 0
        return laid


class Shape:
    """A view's lights and their layout. Immutable.

    A light's index counts from 0 along the chain, and its position along the view.
    """

    def __init__(
        self,
        lights: Index,
        unused: NDArray[np.bool_] | None = None,
        range_lengths: Index | None = None,
        places: Places | None = None,
        spread: Spread = Spread.AUTO,
    ) -> None:
        """Take at least one light, without repeats. Other arrays go by position."""
        self.lights = lights
        self.size = len(lights)
        self.lowest, self.highest = int(lights.min()), int(lights.max())
        self._positions = np.full(self.highest - self.lowest + 1, -1, np.int32)
        self._positions[lights - self.lowest] = np.arange(self.size)
        self.selection = _selection(lights)
        # An unused light keeps its position, and is never lit.
        self.unused = np.zeros(self.size, np.bool_) if unused is None else unused
        self.used = _selection(lights[~self.unused])
        self.range_lengths = (
            np.array([self.size]) if range_lengths is None else range_lengths
        )
        self.places, self.spread = places, spread
        # Only a panel has a plane. `placed` has the position of each pixel's light.
        self.plane: Plane | None = None
        self.placed = np.flatnonzero(~self.unused) if places is None else places.leds
        if places is not None and places.is_panel and len(places.leds):
            y, x = np.divmod(places.cells, places.width)
            self.plane = Plane(places.width, places.height, x, y)

    @classmethod
    def line(cls, start: int, stop: int, *, reverse: bool = False) -> Self:
        """Return the lights from `start` up to, and without, `stop`."""
        return cls(np.arange(start, stop)[:: -1 if reverse else 1])

    @property
    def runs_backward(self) -> bool:
        """Whether the view's last light is nearer to the bridge than its first."""
        return bool(self.lights[0] > self.lights[-1])

    def positions(self, index: Index) -> Index:
        """Return each light's position in the view, or -1 for a light outside."""
        inside = (index >= self.lowest) & (index <= self.highest)
        found = self._positions.take(index - self.lowest, mode="clip")
        return np.where(inside, found, -1).astype(np.intp)

    def position(self, light: int) -> int | None:
        """Return a light's position in the view, or None for a light outside."""
        if not self.lowest <= light <= self.highest:
            return None
        position: int = self._positions.item(light - self.lowest)
        return position if position >= 0 else None

    def holds(self, index: Index) -> NDArray[np.bool_]:
        """Return whether each light belongs to the view."""
        return self.positions(index) >= 0

    def part(self, ranges: Sequence[Index], *, as_panel: bool = False) -> Shape:
        """Return the line that some ranges of positions make, as a segment's would.

        `as_panel` keeps their places, on the smallest plane that holds them.
        """
        positions, places = np.concatenate(ranges), None
        if as_panel and self.plane is not None:
            pixels = np.full(self.size, -1)
            pixels[self.placed] = np.arange(len(self.placed))
            if len(leds := np.flatnonzero(pixels[positions] >= 0)):
                kept = pixels[positions[leds]]
                x, y = (each[kept] for each in (self.plane.x, self.plane.y))
                x, y = ((each - each.min()).astype(np.intp) for each in (x, y))
                width, height = int(x.max()) + 1, int(y.max()) + 1
                places = Places(leds, y * width + x, width, height, is_panel=True)
        lengths = np.array([len(each) for each in ranges])
        return Shape(self.lights[positions], self.unused[positions], lengths, places)

    @cached_property
    def spans(self) -> Spans:
        """The view's lights, whatever their order."""
        if isinstance(self.selection, slice):
            return ((self.lowest, self.highest + 1),)
        edges = np.flatnonzero(np.diff(self._positions >= 0, prepend=0, append=0))
        pairs = (edges + self.lowest).reshape(-1, 2).tolist()
        return tuple((start, stop) for start, stop in pairs)

    @cached_property
    def from_plane(self) -> Projection:
        """The projection for two-dimensional effects."""
        count = len(self.placed)
        return Projection(self.size, self.placed, np.arange(count), count)

    @cached_property
    def from_line(self) -> Projection:
        """The projection for one-dimensional effects, as `spread` chooses."""
        spread, places = self.spread, self.places
        if spread is Spread.AUTO:
            spread = Spread.WIRE if self.plane is None else Spread.COLUMNS
        if spread is Spread.WIRE and places is not None and not places.is_panel:
            # A line that is mostly holes is drawn coarser than its map.
            cells = places.width * places.height
            count = min(cells, MAX_LIGHTS)
            pixels = places.cells * count // cells
            return Projection(self.size, places.leds, pixels, count)
        if spread is Spread.WIRE or not len(self.placed):
            positions = np.flatnonzero(~self.unused)
            pixels = np.arange(len(positions))
        else:
            positions = self.placed
            _, pixels = np.unique(self._lines(spread), return_inverse=True)
        return Projection(self.size, positions, pixels, int(pixels.max(initial=0)) + 1)

    def _lines(self, spread: Spread) -> Index:
        """Return each placed light's row, column or ring.

        With no plane, each range is a row.
        """
        if self.plane is not None:
            x, y = self.plane.x.astype(np.intp), self.plane.y.astype(np.intp)
        else:
            y = np.cumsum(self.range_lengths).searchsorted(self.placed, side="right")
            x = np.arange(len(y)) - y.searchsorted(y)
        if spread is not Spread.RINGS:
            return y if spread is Spread.ROWS else x
        from_middle = (each - (each.min() + each.max()) / 2 for each in (x, y))
        rings: Index = np.hypot(*from_middle).astype(np.intp)
        return rings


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
