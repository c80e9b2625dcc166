"""Tells a browser where a shape's lights lie: all of them, or few for a preview."""

import math
from typing import Any, Final, NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from ..engine.chain.lights import Index
from ..engine.chain.maps import Spread
from ..engine.chain.shape import Shape

_NO_CELL: Final = -1
# A preview is a few hundred pixels wide. Text on a panel of 64 x 64 stays whole.
_MINIATURE_COLUMNS: Final = 512
_MINIATURE_LIGHTS: Final = 4096


class Miniature(NamedTuple):
    """The chain's lights that a preview shows, and their `length` and `map`."""

    lights: Index
    layout: dict[str, Any]


class _Grid(NamedTuple):
    kind: str
    width: int
    height: int
    # Each light's cell, counted in rows.
    cells: Index


# A description is made anew at each change of the light, but a shape never changes.
# Each of these lives as long as its shape.
_LAYOUTS: Final = WeakKeyDictionary[Shape, dict[str, Any]]()
_MINIATURES: Final = WeakKeyDictionary[Shape, Miniature]()


def describe_shape(shape: Shape) -> dict[str, Any]:
    """Return a view's `length`, `ranges` on its chain, `unused` lights and `map`."""
    if shape not in _LAYOUTS:
        _LAYOUTS[shape] = _layout(shape)
    return _LAYOUTS[shape]


def miniature(shape: Shape) -> Miniature:
    """Return a shape's used lights in the order of their cells, thinned out if many."""
    if shape not in _MINIATURES:
        _MINIATURES[shape] = _thin_out(shape)
    return _MINIATURES[shape]


def _layout(shape: Shape) -> dict[str, Any]:
    parts = np.split(shape.lights + 1, np.cumsum(shape.range_lengths)[:-1])
    edges = np.flatnonzero(np.diff(shape.unused, prepend=False, append=False))
    grid = _grid(shape)
    return {
        "length": shape.size,
        "ranges": [part[[0, -1]].tolist() for part in parts if len(part)],
        "unused": (edges.reshape(-1, 2) + np.array([1, 0])).tolist(),
        "map": grid and _describe_grid(grid, shape.spread),
    }


def _thin_out(shape: Shape) -> Miniature:
    grid = _grid(shape) or _Grid("line", shape.size, 1, np.arange(shape.size))
    shown = np.flatnonzero((grid.cells != _NO_CELL) & ~shape.unused)
    if grid.kind == "panel":
        across = down = max(math.ceil(math.sqrt(len(shown) / _MINIATURE_LIGHTS)), 1)
    else:
        across, down = math.ceil(grid.width / _MINIATURE_COLUMNS), 1
    width, height = math.ceil(grid.width / across), math.ceil(grid.height / down)
    rows, columns = np.divmod(grid.cells[shown], grid.width)
    blocks = rows // down * width + columns // across
    # One light of each block, taken in the grid's order so that wiring does not show.
    order = grid.cells[shown].argsort()
    cells, firsts = np.unique(blocks[order], return_index=True)
    small = _describe_grid(_Grid(grid.kind, width, height, cells), shape.spread)
    lights = shape.lights[shown[order[firsts]]]
    return Miniature(lights, {"length": len(cells), "map": small})


def _grid(shape: Shape) -> _Grid | None:
    places, lengths = shape.places, shape.range_lengths[shape.range_lengths > 0]
    cells = np.full(shape.size, _NO_CELL)
    if places is not None and shape.plane is not None:
        cells[places.leds] = places.cells
        return _Grid("panel", places.width, places.height, cells)
    if len(lengths) > 1 and shape.spread not in {Spread.AUTO, Spread.WIRE}:
        width = int(lengths.max())
        cells = np.flatnonzero(np.arange(width) < lengths[:, None])
        return _Grid("steps", width, len(lengths), cells)
    if places is not None and len(places.leds):
        cells[places.leds] = places.cells.argsort().argsort()
        return _Grid("line", len(places.leds), 1, cells)
    return None


def _describe_grid(grid: _Grid, spread: Spread) -> dict[str, Any]:
    return {
        "kind": grid.kind,
        "width": grid.width,
        "height": grid.height,
        "spread": spread,
        "strides": _strides(grid.cells),
    }


def _strides(cells: Index) -> list[list[int]]:
    """Return the steps from each cell to the next, from 0, each with its repeats."""
    steps = np.diff(cells, prepend=0)
    starts = np.flatnonzero(np.diff(steps, prepend=steps[:1] + 1))
    repeats = np.diff(starts, append=len(steps))
    strides: list[list[int]] = np.column_stack((steps[starts], repeats)).tolist()
    return strides
