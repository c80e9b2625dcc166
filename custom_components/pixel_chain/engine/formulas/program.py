"""A compiled formula, and how it draws."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
import math
from typing import Final, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..caching import cached
from ..effects.canvas import Canvas, Plane
from ..effects.inputs import Number, NumberSource
from ..effects.palettes import Palette
from ..effects.shapes import Floats, along, clamp, groups
from .functions import Value

# What a program's first slots hold. No formula can spell the last.
GIVEN: Final = ("t", "i", "n", "x", "y", "angle", "radius", "size", "the palette")
TIME, INDEX, SIZE, PALETTE = 0, 1, 7, 8

# Up to here, float32 is exact to far less than an LED's step.
_SMALL: Final = 1024
# On shorter rows, NumPy's broadcasting costs more than it saves.
_WIDE: Final = 32


class Step(NamedTuple):
    """An operation on some slots, whose result goes into another."""

    slot: int
    run: Callable[..., Value]
    arguments: tuple[int, ...]
    # The slots that no later step reads. Their memory is used again while it is warm.
    spent: tuple[int, ...] = ()


@dataclass(frozen=True, eq=False, slots=True)
class Program:
    """A formula as steps, of which only some are needed for each frame."""

    # In the order of `canvas.readings`.
    sources: tuple[NumberSource, ...]
    # Whether the pixels change with time, given the same readings.
    moves: bool
    uses_palette: bool
    uses_size: bool
    # Whether the result is a number, which is a level of the light's colour.
    is_level: bool
    cost: int
    # Each slot's constant, or None.
    slots: tuple[float | None, ...]
    source_slots: tuple[int, ...]
    once: tuple[Step, ...]
    each_frame: tuple[Step, ...]
    # The slots that outlive `once`.
    kept: frozenset[int]
    # The slots that stay in float64, as rounding would move an edge by a pixel.
    exact: frozenset[int]
    result: int

    def draw(self, canvas: Canvas, time: float, palette: Palette) -> Floats:
        """Return one row for a level or three for a colour, each from 0 to 1."""
        grid = _grid(canvas.count, canvas.plane)
        with np.errstate(all="ignore"):
            slots = _prepare(
                self,
                canvas.count,
                canvas.plane,
                canvas.size if self.uses_size else 1.0,
                palette if self.uses_palette else None,
            ).copy()
            slots[TIME] = np.float64(time)
            for slot, reading in zip(self.source_slots, canvas.readings, strict=False):
                if isinstance(reading, Number):
                    slots[slot] = np.float64(reading.at(canvas.moment))
            _run(self.each_frame, slots)
            cells = np.empty((1 if self.is_level else 3, *grid.shape), np.float32)
            cells[:] = clamp(slots[self.result])
        pixels = cells.reshape(len(cells), -1)
        if (unknown := np.isnan(pixels)).any():
            pixels[:, unknown.any(axis=0)] = 0
        return pixels if grid.cells is None else pixels.take(grid.cells, axis=1)


def _run(steps: Iterable[Step], slots: list[Value]) -> None:
    for slot, run, arguments, spent in steps:
        slots[slot] = run(*[slots[each] for each in arguments])
        for each in spent:
            slots[each] = None


class _Grid(NamedTuple):
    """The cells that a formula is worked out for."""

    shape: tuple[int, int]
    # Each pixel's cell, unless they are in the same order.
    cells: NDArray[np.intp] | None
    # From `i` to `radius`, in the order of `GIVEN`.
    places: tuple[Value, ...]


@cached(megabytes=8)
def _grid(count: int, plane: Plane | None) -> _Grid:
    index = groups(count)[None]
    if plane is None:
        x = along(count)[None]
        return _Grid(x.shape, None, (index, float(count), x, 0.5, x, abs(2 * x - 1)))
    width, height = plane.width, plane.height
    cells = plane.y.astype(np.intp) * width + plane.x
    order = None
    if width >= _WIDE and count == width * height and np.bincount(cells).max() == 1:
        # What depends on only one of x and y is worked out for one row or column.
        x, y = along(width)[None], along(height)[:, None]
        if (cells != index).any():
            order = cells
        index = np.empty((height, width))
        index.flat[cells] = groups(count)
    else:
        x, y = (plane.x[None] + 0.5) / width, (plane.y[None] + 0.5) / height
    right, up = (x - 0.5) * width, (0.5 - y) * height
    angle = np.arctan2(right, up) / math.tau % 1
    radius = np.hypot(right, up) * 2 / max(width, height)
    return _Grid(index.shape, order, (index, float(count), x, y, angle, radius))


@cached(megabytes=32)
def _prepare(
    program: Program,
    count: int,
    plane: Plane | None,
    size: float,
    palette: Palette | None,
) -> list[Value]:
    """Return the slots with all that depends on neither time nor readings."""
    slots: list[Value] = list(program.slots)
    slots[: len(GIVEN)] = None, *_grid(count, plane).places, float(size), palette
    _run(program.once, slots)
    return [
        _narrowed(value, slot in program.exact) if slot in program.kept else None
        for slot, value in enumerate(slots)
    ]


def _narrowed(value: Value, is_exact: bool) -> Value:
    """Return a value in a form that keeps a frame's arithmetic in float32."""
    if not isinstance(value, np.ndarray | np.generic):
        return value
    if not value.ndim:
        return float(value)
    is_small = np.abs(value).max() <= _SMALL
    return value.astype(np.float32) if is_small and not is_exact else value
