"""From the colours that people give to the light that the chips are to make.

Both are planar float32 arrays, a row a channel. `Colors` run from 0 to 1 and are
even to the eye: fades and effects work on those. `Levels` are linear light,
counted in the chips' steps from 0 to 255.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Final, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..chain.lights import MIN_KELVIN, Rows, brightness, visible_rgbw
from ..chips.chip import Rgb

type Colors = NDArray[np.float32]
type Levels = NDArray[np.float32]
type Mask = NDArray[np.bool_]

# The fewest steps in which a strong, a weak and a dark channel still differ.
STEPS_FOR_A_HUE: Final = 3
# As arrays, which NumPy need not convert in each call.
HALF: Final = np.array(0.5, np.float32)
_NEARLY_BLACK: Final = np.array(1e-9, np.float32)


# Colour temperatures arrive as screen colours, whatever the chain's own gamma.
_SCREEN_GAMMA: Final = 2.2
# Of the way from the LED's own temperature to the warmest, RGB rises over this
# share. Over the rest the LED sinks to its least.
_RGB_RISES_OVER: Final = 0.65
_LEAST_WHITE: Final = 0.25
# A shorter way, from an LED that is very warm itself, would be made of jumps.
_SHORTEST_WAY_KELVIN: Final = 900


@dataclass(frozen=True, slots=True)
class WhiteLed:
    """An RGBW chip's white LED: its temperature, and that as a screen colour."""

    kelvin: int
    rgb: Rgb

    def mix(self, rgb: Colors, kelvin: NDArray[np.uint16]) -> Colors:
        """Return R, G, B and W for temperatures and their screen colours.

        W gives the better light, so it stays at full for as long as RGB can pull
        it warmer or colder.
        """
        wanted = rgb**_SCREEN_GAMMA
        led = (np.array(self.rgb, np.float32)[:, np.newaxis] / 255) ** _SCREEN_GAMMA
        from_led = np.maximum((wanted / led).min(axis=0), 1e-6)
        lacking = np.maximum(wanted - from_led * led, 0)
        most = np.maximum(lacking.max(axis=0), 1e-6)

        way = max(self.kelvin - MIN_KELVIN, _SHORTEST_WAY_KELVIN)
        warmth = (self.kelvin - kelvin.astype(np.float32)) / way
        pull = np.where(warmth > 0, warmth / _RGB_RISES_OVER, most / from_led)
        white = np.interp(warmth, (_RGB_RISES_OVER, 1), (1, _LEAST_WHITE))
        mixed = np.vstack([lacking / most * np.minimum(pull, 1), white])
        colors: Colors = (mixed ** (1 / _SCREEN_GAMMA)).astype(np.float32)
        return colors


@dataclass(frozen=True, kw_only=True)
class Tone:
    """How one chain's LEDs show colours."""

    # Of one light: 1 (a dimmer), 3 or 4.
    channels: int
    gamma: float
    # The levels of R, G and B that look white together.
    white_balance: Rgb
    white_led: WhiteLed
    # Whether neighbours share a level that lies between two steps.
    dithering: bool

    @cached_property
    def full(self) -> Levels:
        """Each channel's level at full light, as a column."""
        full = (*self.white_balance, 255) if self.channels > 1 else (255,)
        return np.array(full[: self.channels], np.float32)[:, np.newaxis]

    @cached_property
    def _full(self) -> Levels:
        # Multiplying by one number takes half as long as by a column.
        is_even = self.full.min() == self.full.max()
        return np.array(self.full.max()) if is_even else self.full

    @cached_property
    def _gamma(self) -> NDArray[np.float32]:
        return np.array(self.gamma, np.float32)

    @cached_property
    def _inverse_gamma(self) -> NDArray[np.float32]:
        return np.array(1 / self._gamma)

    def levels(self, colors: Colors) -> Levels:
        """Return the light that shows these colours."""
        if self.gamma == 1:
            return colors * self._full
        # NumPy has vector code for `log` and `exp`, but not for a power.
        levels = np.maximum(colors, _NEARLY_BLACK)
        np.log(levels, levels)
        levels *= self._gamma
        np.exp(levels, levels)
        levels *= self._full
        return levels

    def share(self, colors: Colors) -> Levels:
        """Return the share of full light that these colours stand for."""
        share: Levels = colors**self._gamma
        return share

    def colors(self, levels: Levels) -> Colors:
        """Return the colours that this light shows."""
        colors: Colors = (levels / self._full) ** self._inverse_gamma
        return colors


def whole_steps(levels: Levels) -> Levels:
    """Return the nearest levels that a chip can hold."""
    steps: Levels = np.floor(levels + HALF)
    return steps


def full_colors(rows: Rows, tone: Tone) -> Colors:
    """Return each light's colour at full brightness, be it on or off."""
    if tone.channels == 1:
        return np.ones((1, len(rows)), np.float32)
    colors = (
        visible_rgbw(rows, tone.channels).T[: tone.channels].astype(np.float32, "C")
    )
    colors /= 255
    if tone.channels == 4 and (whites := rows["kelvin"] > 0).any():
        colors[:, whites] = tone.white_led.mix(
            colors[:3, whites], rows["kelvin"][whites]
        )
    return colors


def light_colors(rows: Rows, tone: Tone) -> Colors:
    """Return each light's colour at its brightness, as the chips show it at rest."""
    return resting_light(rows, tone)[0]


def resting_light(rows: Rows, tone: Tone) -> tuple[Colors, Levels]:
    """Return the lights' colours at their brightness, and their levels with no effect.

    Without dithering, a plain colour is put on whole steps, so that a fade begins
    and ends with no jump.
    """
    full, scale = full_colors(rows, tone), brightness(rows) / 255
    if tone.channels == 4 and np.count_nonzero(whites := rows["kelvin"] > 0):
        full[:3, whites] *= _share_of_rgb(full[:, whites], scale[whites], tone)
    colors = full * scale.astype(np.float32)
    levels = tone.levels(colors)
    if tone.dithering:
        return colors, levels
    plain = rows["effect"] == 0
    if np.count_nonzero((levels.max(axis=0) < STEPS_FOR_A_HUE) & rows["on"]):
        scale = np.maximum(scale, _least_scale(full, plain, tone)) * rows["on"]
        colors = full * scale.astype(np.float32)
        levels = tone.levels(colors)
    steps = whole_steps(levels)
    np.copyto(colors, tone.colors(steps), where=plain)
    return colors, steps


def _share_of_rgb(full: Colors, scale: NDArray[np.float64], tone: Tone) -> Colors:
    """Return how much of its RGB a colour temperature keeps on RGBW, from 0 to 1.

    The white LED alone takes the steps that are too few for a hue. RGB joins it over
    as many again.
    """
    levels = tone.levels(full * scale.astype(np.float32))
    room = np.minimum(levels.max(axis=0) / STEPS_FOR_A_HUE, levels[3])
    share: Colors = np.clip(room - 1, 0, 1) ** np.float32(1 / tone.gamma)
    return share


def _least_scale(full: Colors, plain: Mask, tone: Tone) -> NDArray[np.float32]:
    """Return the brightness that each colour needs to emit light and keep its hue."""
    levels = full ** np.float32(tone.gamma) * tone.full
    peak = levels.max(axis=0)
    share = levels / peak
    has_hue = ((share > 1 / 6) & (share < 5 / 6)).any(axis=0) | ~plain
    steps = np.minimum(full.max(axis=0) * 255, STEPS_FOR_A_HUE)
    least: NDArray[np.float32] = (np.where(has_hue, steps, 1) / peak) ** (
        1 / tone.gamma
    )
    return least


class Frame(NamedTuple):
    """Linear light, a row a channel and a column a light. It never changes."""

    levels: Levels
    # None unless some lights fade; the others then lie on whole steps, or are
    # dithered. It marks those whose fade begins or ends in the dark.
    dimming: Mask | None = None
    # A factor on all levels. While the whole chain dims as one, only this changes.
    scale: float = 1.0

    def on_screen(self, tone: Tone, kept: float | Levels) -> NDArray[np.uint8]:
        """Return a row of R, G and B for each light, which has `kept` a share."""
        light = self.levels * (self.scale * kept / tone.full)
        np.maximum(light, 0, out=light)
        if tone.channels == 4:
            light = light[:3] + light[3]
            # A screen cannot outshine its white, and clipping would lose the tint.
            light /= np.maximum(light.max(axis=0), 1)
        screen = np.empty((light.shape[1], 3), np.uint8)
        screen.T[:] = light ** (1 / tone.gamma) * 255 + HALF
        return screen
