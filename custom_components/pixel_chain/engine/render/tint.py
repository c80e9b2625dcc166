"""An effect in the lights' own colours, which filter it but never hide it."""

from collections import deque
from collections.abc import Generator, Iterator
from dataclasses import replace
from functools import cached_property
import math
from typing import Final, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..chain.lights import Index, white
from ..chain.tuning import PAINTED
from ..chain.views import Show
from ..effects.palettes import DEFAULT_PALETTE, Pixels
from .color import Colors, Mask, Tone
from .peaks import Peaks, brightness_of, peaks_of

_HIDDEN: Final = 0.5
_HIDDEN_WITH_ANY_SEED: Final = 0.25


class Dyes(NamedTuple):
    """What some lights bring to an effect."""

    # At their brightness.
    colors: Colors
    # From 0 to 1.
    brightness: NDArray[np.float32]

    def of(self, lights: slice | Index) -> Dyes:
        """Return a copy of those of some of the lights."""
        return Dyes(self.colors[:, lights].copy(), self.brightness[lights].copy())


class _Hiding(NamedTuple):
    """The lights whose colour would hide an effect, and what they show instead."""

    lights: Mask
    number: int
    # The effect's own peak.
    brightest: float
    without_palette: Tint | None


class Tint:
    """Draws a show in some lights' colours, and on its background.

    Where a colour would hide it, first the palette gives way and then the effect's
    own colours. That is settled once, from its peaks, so nothing flickers. Nothing
    is worked out before it is needed: a command does not wait for its effects, and
    covered ones cost nothing.
    """

    def __init__(
        self,
        show: Show,
        positions: slice | Index,
        dyes: Dyes,
        tone: Tone,
        lasts: float = math.inf,
    ) -> None:
        """Take the lights' positions in the show's view, and the seconds it gets."""
        self._show, self._positions, self._dyes = show, positions, dyes
        self._tone, self._lasts = tone, lasts
        self._hiding: _Hiding | None = None
        self._drawn: tuple[float, Colors] | None = None

    def prepare(self, now: float) -> Iterator[object]:
        """Do in short steps what `draw` would do at once."""
        yield from self._settle()
        yield self.draw(now)

    def _settle(self) -> Iterator[None]:
        """Find the colours that hide the effect."""
        if self._hiding is not None:
            return
        show, colors, tone = self._show, self._dyes.colors, self._tone
        # To find that a colour hides an effect takes every look there is.
        peaks = peaks_of(show, self._lasts, typical=True)
        hidden = yield from _hides(colors, peaks, tone, _HIDDEN_WITH_ANY_SEED)
        if not hidden.all():
            peaks = peaks_of(show, self._lasts)
            hidden = yield from _hides(colors, peaks, tone, _HIDDEN)
        count, without_palette = int(np.count_nonzero(hidden)), None
        if count and show.view.tuning.brings_colors:
            plain = _with_palette(show, DEFAULT_PALETTE)
            without_palette = Tint(
                plain, self._positions, self._dyes, tone, self._lasts
            )
            yield from without_palette._settle()
        self._hiding = _Hiding(hidden, count, peaks.brightness, without_palette)

    def draw(self, now: float) -> Colors:
        """Return the lights' colours at this moment. They must not be changed."""
        if self._drawn is None or self._drawn[0] != now:
            if self._hiding is None:
                deque(self._settle(), maxlen=0)
            assert self._hiding is not None
            self._drawn = now, self._draw(self._hiding, now)
        return self._drawn[1]

    def _draw(self, hiding: _Hiding, now: float) -> Colors:
        if hiding.number == len(hiding.lights):
            drawn = self._given_way(hiding, now)
        else:
            drawn = _filtered(self._pixels(self._show, now), self._dyes.colors)
            if hiding.number:
                np.copyto(drawn, self._given_way(hiding, now), where=hiding.lights)
        if self._background is not None:
            background, shapes = self._background
            drawn = drawn + background * (1 - self._pixels(shapes, now).max(axis=0))
            np.minimum(drawn, 1, out=drawn)
        return drawn

    @cached_property
    def _background(self) -> tuple[Colors, Show] | None:
        """The lights' background, and the show whose dark parts let it through."""
        show, channels = self._show, self._tone.channels
        if (color := show.view.tuning.background) is None:
            return None
        column = _filtered(_column(color), _column(white(channels)[:channels]))
        # Drawn in white, a deep colour is not mistaken for a dark part.
        shapes = _with_palette(show, PAINTED) if show.effect.takes_background else show
        return column * self._dyes.brightness, shapes

    def _pixels(self, show: Show, now: float) -> Pixels:
        return show.draw(now)[:, self._positions]

    def _given_way(self, hiding: _Hiding, now: float) -> Colors:
        if hiding.without_palette is not None:
            return hiding.without_palette.draw(now)
        brightness = brightness_of(self._pixels(self._show, now))
        brightness /= hiding.brightest
        drawn: Colors = self._dyes.colors * np.minimum(brightness, 1)
        return drawn


def _column(color: tuple[int, ...]) -> Colors:
    column: Colors = (np.array([color]).T / 255).astype(np.float32)
    return column


def _with_palette(show: Show, palette: str) -> Show:
    """Return the show with another palette, and on no background."""
    tuning = replace(show.view.tuning, palette=palette, colors=(), background=None)
    return Show(show.effect, show.view.copy(tuning), show.began)


def _filtered(pixels: Pixels, colors: Colors) -> Colors:
    if len(colors) == 1:
        return colors * brightness_of(pixels)
    if len(colors) == 3:
        return colors * pixels
    # The white in the pixels goes to W, and W lends its share to the rest.
    whiteness = pixels.min(axis=0)
    tinted = np.empty_like(colors)
    # Light adds up after gamma, for which a square is near enough.
    rest = np.sqrt(pixels * pixels - whiteness * whiteness)
    np.minimum(pixels * colors[:3] + rest * colors[3], 1, tinted[:3])
    tinted[3] = whiteness * colors[3]
    return tinted


def _hides(
    colors: Colors, peaks: Peaks, tone: Tone, share: float
) -> Generator[None, None, Mask]:
    """Return which colours would leave an effect under a share of their own peak.

    It pauses after each look at the effect.
    """
    if len(colors) == 1:
        return np.zeros(colors.shape[1], np.bool_)
    passed = colors[:3] + colors[3:].sum(axis=0)
    part = share ** (1 / tone.gamma)
    # A pale colour passes that much of all. What is dark under it is dark anyway.
    hides: Mask = passed.min(axis=0) < part * passed.max(axis=0)
    if not hides.any():
        return hides
    passed *= tone.full[:3] ** (1 / tone.gamma)
    least = part * passed.max(axis=0)
    while True:
        hides &= (passed * peaks.channels).max(axis=0) < least
        if not (hides.any() and peaks.look_further()):
            return hides
        yield
