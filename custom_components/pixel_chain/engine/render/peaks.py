"""The most that an effect ever draws, found by looking at it."""

import math
from typing import Final

import numpy as np

from ..caching import cached
from ..chain.shape import Shape
from ..chain.tuning import NORMAL_SIZE
from ..chain.views import Show
from ..effects import Effect
from ..effects.canvas import Canvas, Plane
from ..effects.palettes import Palette, Pixels

_LUMA: Final = np.array([[0.299, 0.587, 0.114]], np.float32)

# A larger view is looked at in small, which costs less and has the same colours.
_LONGEST_LINE: Final = 60
_LONGEST_SIDE: Final = 16
_ENOUGH_PIXELS: Final = 16
# Longer than the slowest effect takes to go through its colours.
_ENDLESS_SECONDS: Final = 45
# Shares of that time, evenly spread and in step with no rhythm. A row is one look.
_MOMENTS: Final = (np.arange(128) * (math.sqrt(5) - 1) / 2 % 1).reshape(-1, 4)


def brightness_of(pixels: Pixels) -> Pixels:
    """Return one row that says how bright each pixel is."""
    # Luma alone leaves red and blue dark; the peak alone makes all hues alike.
    brightness: Pixels = 0.5 * (_LUMA @ pixels + pixels.max(axis=0))
    return brightness


class Peaks:
    """What has been seen so far. Most questions are answered by the first looks."""

    def __init__(
        self, effect: Effect, palette: Palette | None, canvas: Canvas, seconds: float
    ) -> None:
        """Start with nothing seen of the effect's first `seconds`."""
        self._effect, self._palette, self._canvas = effect, palette, canvas
        self._looks = iter(_MOMENTS * seconds)
        # A column of R, G and B.
        self.channels: Pixels = np.zeros((3, 1), np.float32)
        self.brightness = 1e-3

    def look_further(self) -> bool:
        """Draw a few more moments, or return False if all have been seen."""
        if (times := next(self._looks, None)) is None:
            return False
        pixels = np.hstack(
            [self._effect.draw(self._canvas, t, self._palette) for t in times.tolist()]
        )
        self.channels = np.maximum(self.channels, pixels.max(axis=1, keepdims=True))
        self.brightness = max(self.brightness, float(brightness_of(pixels).max()))
        return True


_known: Final = cached(megabytes=16)(Peaks)
_panel: Final = cached(megabytes=1)(Plane.filled)


def _in_small(shape: Shape, effect: Effect) -> tuple[int, Plane | None]:
    plane = shape.plane
    if plane is None or not effect.fills_plane:
        return min(shape.from_line.count, _LONGEST_LINE), None
    if len(plane.x) > _LONGEST_SIDE**2:
        plane = _panel(
            min(plane.width, _LONGEST_SIDE), min(plane.height, _LONGEST_SIDE)
        )
    return len(plane.x), plane


def peaks_of(show: Show, lasts: float, *, typical: bool = False) -> Peaks:
    """Return the peaks known so far of a show that lasts so many seconds.

    The `typical` ones may be those of another seed, which all segments then share.
    """
    view, tuning = show.view, show.view.tuning
    count, plane = _in_small(view.shape, show.effect)
    whole = show.effect.seconds or _ENDLESS_SECONDS
    seconds = min(lasts * tuning.rate, whole)
    alike = typical and seconds == whole and count >= _ENOUGH_PIXELS
    seed = 0 if alike else view.seed
    canvas = Canvas(count, seed, tuning.size / NORMAL_SIZE, plane, tuning.display)
    # The cache would keep an image's frames in memory.
    peaks = Peaks if tuning.display else _known
    return peaks(show.effect, tuning.chosen_palette, canvas, seconds)
