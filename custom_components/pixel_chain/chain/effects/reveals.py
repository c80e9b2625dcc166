"""One-shot effects that bring a light on or take it away."""

from typing import Final

from ..palettes import Palette
from .effect import effect
from .shapes import Floats, along, ease, groups, scaled

_SECONDS: Final = 2.0


def _reached(place: Floats, time: float) -> Floats:
    """Return how far a soft edge has passed each group, given their turns from 0."""
    edge = scaled(len(place), 6, least=1.5)
    return ease((time / _SECONDS * (place.max() + edge) - place) / edge)


@effect(seconds=_SECONDS)
def wipe_in(count: int, time: float, colors: Palette) -> Floats:
    """Lights the groups from the first to the last."""
    return colors.ramp(along(count)) * _reached(groups(count), time)


@effect(seconds=_SECONDS, ends_dark=True)
def wipe_out(count: int, time: float, colors: Palette) -> Floats:
    """Darkens the groups from the first to the last."""
    return colors.ramp(along(count)) * (1 - _reached(groups(count), time))


@effect(seconds=_SECONDS)
def wipe_in_reverse(count: int, time: float, colors: Palette) -> Floats:
    """Lights the groups from the last to the first."""
    return colors.ramp(along(count)) * _reached(groups(count)[::-1], time)


@effect(seconds=_SECONDS, ends_dark=True)
def wipe_out_reverse(count: int, time: float, colors: Palette) -> Floats:
    """Darkens the groups from the last to the first."""
    return colors.ramp(along(count)) * (1 - _reached(groups(count)[::-1], time))
