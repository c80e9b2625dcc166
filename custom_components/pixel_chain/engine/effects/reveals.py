"""One-shot effects that bring a light on or take it away."""

from typing import Final

import numpy as np

from ..caching import cached
from .canvas import Canvas
from .effect import Category, effect
from .noise import chance
from .palettes import Palette
from .shapes import Floats, along, ease, groups

_SECONDS: Final = 2.0

_lights = effect(Category.ON_AND_OFF, sized=True, sparse=True, seconds=_SECONDS)
_darkens = effect(
    Category.ON_AND_OFF, sized=True, sparse=True, seconds=_SECONDS, ends_dark=True
)


def _reached(place: Floats, time: float, edge: float) -> Floats:
    """Return how far a soft edge has passed each group, given their turns from 0."""
    return ease((time / _SECONDS * (place.max() + edge) - place) / edge)


def _wiped(canvas: Canvas, time: float, direction: int) -> Floats:
    place = groups(canvas.count)[::direction]
    return _reached(place, time, canvas.scaled(6, least=1.5))


@_lights
def wipe_in(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Lights the groups from the first to the last."""
    return colors.ramp(along(canvas.count)) * _wiped(canvas, time, 1)


@_darkens
def wipe_out(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Darkens the groups from the first to the last."""
    return colors.ramp(along(canvas.count)) * (1 - _wiped(canvas, time, 1))


@_lights
def wipe_in_reverse(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Lights the groups from the last to the first."""
    return colors.ramp(along(canvas.count)) * _wiped(canvas, time, -1)


@_darkens
def wipe_out_reverse(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Darkens the groups from the last to the first."""
    return colors.ramp(along(canvas.count)) * (1 - _wiped(canvas, time, -1))


def _opened(canvas: Canvas, time: float) -> Floats:
    from_middle = np.floor(np.abs(groups(canvas.count) - (canvas.count - 1) / 2))
    return _reached(from_middle, time, canvas.scaled(6, least=1.5))


@_lights
def curtain_in(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Lights the groups from the middle to both ends."""
    return colors.ramp(along(canvas.count)) * _opened(canvas, time)


@_darkens
def curtain_out(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Darkens the groups from both ends to the middle."""
    return colors.ramp(along(canvas.count)) * _opened(canvas, _SECONDS - time)


@cached(megabytes=4)
def _shuffled(canvas: Canvas) -> Floats:
    """Give each speck a turn of its own: by mere chance, a few would clump."""
    specks, speck = np.unique(canvas.specks, return_inverse=True)
    order = chance(specks, seed=canvas.seed + 129).argsort(kind="stable")
    return order.take(speck).astype(np.float64)


def _scattered(canvas: Canvas, time: float) -> Floats:
    turn = _shuffled(canvas)
    edge = max(1.5, (turn.max() + 1) / 3 * min(canvas.size, 1))
    return _reached(turn, time, edge)


@effect(
    Category.ON_AND_OFF, sized=True, sparse=True, fills_plane=True, seconds=_SECONDS
)
def dissolve_in(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Lights the groups in a scattered order."""
    return colors.ramp(canvas.across) * _scattered(canvas, time)


@effect(
    Category.ON_AND_OFF,
    sized=True,
    sparse=True,
    fills_plane=True,
    seconds=_SECONDS,
    ends_dark=True,
)
def dissolve_out(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Darkens the groups in a scattered order."""
    return colors.ramp(canvas.across) * (1 - _scattered(canvas, time))
