"""Where a view's lights lie, in a form that stays small on a large panel."""

from typing import Any, Final
from weakref import WeakKeyDictionary

import numpy as np

from ..engine.chain.lights import Index
from ..engine.chain.maps import Spread
from ..engine.chain.shape import Shape

_NO_CELL: Final = -1


# A description is made anew at each change of the light, but a shape never changes.
# Each lives as long as its shape.
_DESCRIPTIONS: Final = WeakKeyDictionary[Shape, dict[str, Any]]()


def describe_shape(shape: Shape) -> dict[str, Any]:
    """Return a view's `length`, `ranges` on its chain, `unused` lights and `map`."""
    if shape not in _DESCRIPTIONS:
        _DESCRIPTIONS[shape] = _describe(shape)
    return _DESCRIPTIONS[shape]


def _describe(shape: Shape) -> dict[str, Any]:
    parts = np.split(shape.lights + 1, np.cumsum(shape.range_lengths)[:-1])
    edges = np.flatnonzero(np.diff(shape.unused, prepend=False, append=False))
    return {
        "length": shape.size,
        "ranges": [part[[0, -1]].tolist() for part in parts if len(part)],
        "unused": (edges.reshape(-1, 2) + np.array([1, 0])).tolist(),
        "map": _describe_map(shape),
    }


def _describe_map(shape: Shape) -> dict[str, Any] | None:
    places, lengths = shape.places, shape.range_lengths[shape.range_lengths > 0]
    cells = np.full(shape.size, _NO_CELL)
    if places is not None and shape.plane is not None:
        kind, width, height = "panel", places.width, places.height
        cells[places.leds] = places.cells
    elif len(lengths) > 1 and shape.spread not in {Spread.AUTO, Spread.WIRE}:
        kind, width, height = "steps", int(lengths.max()), len(lengths)
        cells = np.flatnonzero(np.arange(width) < lengths[:, None])
    elif places is not None and len(places.leds):
        kind, width, height = "line", len(places.leds), 1
        cells[places.leds] = places.cells.argsort().argsort()
    else:
        return None
    return {
        "kind": kind,
        "width": width,
        "height": height,
        "spread": shape.spread,
        "strides": _strides(cells),
    }


def _strides(cells: Index) -> list[list[int]]:
    """Return the steps from each cell to the next, from 0, each with its repeats."""
    steps = np.diff(cells, prepend=0)
    starts = np.flatnonzero(np.diff(steps, prepend=steps[0] + 1))
    repeats = np.diff(starts, append=len(steps))
    strides: list[list[int]] = np.column_stack((steps[starts], repeats)).tolist()
    return strides
