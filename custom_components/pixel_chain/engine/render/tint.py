"""Effects drawn onto their lights, whose colours filter them but never hide them."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
import math
from typing import Final, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..chain.lights import Index, white
from ..chain.tuning import PAINTED
from ..chain.views import Show
from ..effects import Effect
from ..effects.canvas import Canvas, Plane
from ..effects.displays import Image
from ..effects.inputs import Reading
from ..effects.palettes import DEFAULT_PALETTE, Palette, Pixels
from .color import Colors, Mask, Tone

_LUMA: Final = np.array([[0.299, 0.587, 0.114]], np.float32)
# A colour hides an effect that would never reach this share of the colour's light.
_LEAST_LIGHT: Final = 0.5
# Longer than the slowest effect takes to go through its colours.
_ENDLESS_SECONDS: Final = 45
# Shares of an effect's time, evenly spread and in step with no rhythm.
_MOMENTS: Final = np.arange(32) * (math.sqrt(5) - 1) / 2 % 1
# From this share of full brightness on, an image's pixel is a deep colour, not a shade.
_SOLID_IN_AN_IMAGE: Final = 0.5
_NO_LIGHT: Final = np.float32(1e-12)
_SAMPLE_PANEL: Final = Plane.filled(8, 8)


class Dyes(NamedTuple):
    """The colour and the brightness that each of some lights gives to an effect."""

    # At their brightness.
    colors: Colors
    # From 0 to 1.
    brightness: NDArray[np.float32]

    def of(self, lights: slice | Index) -> Dyes:
        """Return a copy of the dyes of these lights."""
        return Dyes(self.colors[:, lights].copy(), self.brightness[lights].copy())


class _Drawn(NamedTuple):
    """Colours, and the readings and the times for which they hold."""

    colors: Colors
    readings: list[Reading]
    since: float
    until: float


class _Peaks(NamedTuple):
    """The most that an effect draws."""

    # A column of R, G and B.
    channels: Pixels
    brightness: float


@lru_cache(maxsize=256)
def _peaks_of(
    effect: Effect, palette: Palette | None, seconds: float, on_panel: bool
) -> _Peaks:
    """Sample an effect's first seconds once, for views of any size and seed.

    A text or an image is dark here, so it takes any colour that is not pale.
    """
    plane = _SAMPLE_PANEL if on_panel else None
    canvas = Canvas(len(_SAMPLE_PANEL.x), seed=0, plane=plane)
    times = (_MOMENTS * seconds).tolist()
    pixels = np.hstack([effect.draw(canvas, time, palette) for time in times])
    brightest = float(_brightness(pixels).max())
    return _Peaks(pixels.max(axis=1, keepdims=True), brightest or 1.0)


class Tint:
    """Draws a show in some lights' colours, and on its background.

    Where a colour would hide the effect, a chosen palette gives way to the effect's
    own colours, and those to shades of the light's colour. That is decided once, from
    its peaks, so nothing flickers.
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
        self._sources = show.sources
        self._drawn: _Drawn | None = None

    def draw(self, now: float) -> Colors:
        """Return the lights' colours at this moment. They must not be changed."""
        inputs, drawn = self._show.view.inputs, self._drawn
        readings = [inputs[each] for each in self._sources]
        if (
            drawn is None
            or not drawn.since <= now <= drawn.until
            or drawn.readings != readings
        ):
            # Of many gauges, only those that move are drawn anew.
            rests = readings and not self._show.seconds_left(now)
            until = math.inf if rests else now
            drawn = self._drawn = _Drawn(self._draw(now), readings, now, until)
        return drawn.colors

    def opacity(self, now: float) -> Colors:
        """Return one row, even to the eye: 0 where nothing is drawn, 1 at full."""
        show, gamma = self._show, self._tone.gamma
        light = _strength(self.draw(now), gamma) / self._full_strength
        opacity: Colors = light ** np.float32(1 / gamma)
        if show.effect.name == Image.effect:
            opacity /= _SOLID_IN_AN_IMAGE
        elif self._white is not None:
            np.maximum(opacity, show.own_colors(now)[3, self._positions], out=opacity)
        elif show.effect.sparse:
            shapes = self._pixels(self._shapes, now).max(axis=0)
            np.maximum(opacity, shapes * (light > 0), out=opacity)
        elif peak := self._peaks.channels.max():
            # In a palette of deep colours, the brightest is no dark part.
            opacity /= peak
        return np.minimum(opacity, 1, out=opacity)

    @cached_property
    def _full_strength(self) -> Colors:
        return np.maximum(_strength(self._dyes.colors, self._tone.gamma), _NO_LIGHT)

    def _draw(self, now: float) -> Colors:
        hidden = self._hidden
        if hidden is None:
            drawn = _filtered(self._pixels(self._show, now), self._dyes.colors)
        else:
            drawn = self._given_way(now)
            if not hidden.all():
                filtered = _filtered(self._pixels(self._show, now), self._dyes.colors)
                drawn = np.where(hidden, drawn, filtered)
        if self._background is not None:
            shapes = self._pixels(self._shapes, now).max(axis=0)
            drawn = drawn + self._background * (1 - shapes)
            np.minimum(drawn, 1, out=drawn)
        if self._white is not None:
            own = self._show.own_colors(now)[:, self._positions]
            drawn = drawn * (1 - own[3]) + _filtered(own[:3], self._white)
        return drawn

    @cached_property
    def _white(self) -> Colors | None:
        """The dye for the parts that keep their colours, if the show has any."""
        if not self._show.has_own_colors:
            return None
        channels = self._tone.channels
        return _column(white(channels)[:channels]) * self._dyes.brightness

    @cached_property
    def _peaks(self) -> _Peaks:
        effect, tuning = self._show.effect, self._show.view.tuning
        seconds = min(effect.seconds or _ENDLESS_SECONDS, self._lasts * tuning.rate)
        on_panel = effect.fills_plane and self._show.view.shape.plane is not None
        return _peaks_of(effect, tuning.chosen_palette, seconds, on_panel)

    @cached_property
    def _hidden(self) -> Mask | None:
        """The lights whose colour would hide the effect, or None if there are none."""
        colors, tone = self._dyes.colors, self._tone
        if len(colors) == 1:
            return None
        filters = colors[:3] + colors[3:].sum(axis=0)
        part = _LEAST_LIGHT ** (1 / tone.gamma)
        # A pale filter passes enough of any colour.
        hidden: Mask = filters.min(axis=0) < part * filters.max(axis=0)
        if hidden.any():
            filters *= tone.full[:3] ** (1 / tone.gamma)
            passed = (filters * self._peaks.channels).max(axis=0)
            hidden &= passed < part * filters.max(axis=0)
        return hidden if hidden.any() else None

    @cached_property
    def _without_palette(self) -> Tint | None:
        """The same tint over the effect's own colours, if it was given others."""
        if not self._show.view.tuning.brings_colors:
            return None
        plain = _with_palette(self._show, DEFAULT_PALETTE)
        return Tint(plain, self._positions, self._dyes, self._tone, self._lasts)

    @cached_property
    def _shapes(self) -> Show:
        """The show whose dark parts let a background, or the light below, through."""
        # Drawn in white, a deep colour is not mistaken for a dark part.
        show = self._show
        return _with_palette(show, PAINTED) if show.effect.sparse else show

    @cached_property
    def _background(self) -> Colors | None:
        show, channels = self._show, self._tone.channels
        if (color := show.view.tuning.background) is None:
            return None
        column = _filtered(_column(color), _column(white(channels)[:channels]))
        return column * self._dyes.brightness * show.coverage()[:, self._positions]

    def _pixels(self, show: Show, now: float) -> Pixels:
        return show.draw(now)[:, self._positions]

    def _given_way(self, now: float) -> Colors:
        if self._without_palette is not None:
            return self._without_palette.draw(now)
        shades = _brightness(self._pixels(self._show, now)) / self._peaks.brightness
        drawn: Colors = self._dyes.colors * np.minimum(shades, 1)
        return drawn


def _brightness(pixels: Pixels) -> Pixels:
    """Return one row that says how bright each pixel is."""
    # Luma alone leaves red and blue dark; the peak alone makes all hues alike.
    brightness: Pixels = 0.5 * (_LUMA @ pixels + pixels.max(axis=0))
    return brightness


def _strength(colors: Colors, gamma: float) -> Colors:
    """Return one row: the light of the strongest colour, plus that of a white LED."""
    exponent = np.float32(gamma)
    strength: Colors = colors[:3].max(axis=0, keepdims=True) ** exponent
    return strength + colors[3:] ** exponent if len(colors) > 3 else strength


def _column(color: tuple[int, ...]) -> Colors:
    column: Colors = (np.array([color]).T / 255).astype(np.float32)
    return column


def _with_palette(show: Show, palette: str) -> Show:
    """Return the show with another palette, and on no background."""
    tuning = replace(show.view.tuning, palette=palette, colors=(), background=None)
    return Show(show.effect, show.view.copy(tuning), show.began)


def _filtered(pixels: Pixels, colors: Colors) -> Colors:
    if len(colors) == 1:
        return colors * _brightness(pixels)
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


class Layer:
    """A running effect and its lights, with their colours and tuning frozen."""

    def __init__(
        self,
        show: Show,
        lights: Index,
        dyes: Dyes,
        tone: Tone,
        tuned: Show | None = None,
    ) -> None:
        """Take the whole chain's dyes. `tuned` is an earlier frozen copy of `show`."""
        self.show = show
        self.tuned = tuned = tuned or replace(
            show, view=show.view.copy(show.view.tuning)
        )
        self.lights = lights
        shape = tuned.view.shape
        self._index: slice | Index = lights
        positions: slice | Index
        if len(lights) == shape.size:
            # The usual case, in which slices spare two copies a frame.
            self._index, positions = shape.selection, slice(None)
        else:
            positions = shape.positions(lights)
        in_order = slice(0, len(dyes.brightness))
        self.is_whole_chain = isinstance(self._index, slice) and self._index == in_order
        self.tint = Tint(tuned, positions, dyes.of(self._index), tone)

    @property
    def is_in_tune(self) -> bool:
        """Whether the view's tuning is unchanged since the layer was made."""
        return self.show.view.tuning is self.tuned.view.tuning

    def draw(self, colors: Colors, now: float) -> None:
        """Put the effect in the place of its lights' colours."""
        colors[:, self._index] = self.tint.draw(now)


def layers_on(lights: Mask, layers: Iterable[Layer]) -> list[Layer]:
    """Return the layers that have any of these lights."""
    if lights.all():
        return list(layers)
    return [layer for layer in layers if lights[layer.lights].any()]


def with_layers(colors: Colors, layers: Sequence[Layer], now: float) -> Colors:
    """Return the colours with the effects drawn in. Neither may be changed."""
    if len(layers) == 1 and layers[0].is_whole_chain:
        return layers[0].tint.draw(now)
    if layers:
        colors = colors.copy()
        for layer in layers:
            layer.draw(colors, now)
    return colors
