"""Colour temperatures on a chip that has a white LED."""

from dataclasses import dataclass
from typing import Final

import numpy as np
from numpy.typing import NDArray

from ..chain.lights import MIN_KELVIN
from ..chips.chip import Rgb

type _Floats = NDArray[np.float32]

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
    """Its own temperature, and that as a screen colour."""

    kelvin: int
    rgb: Rgb

    def mix(self, rgb: _Floats, kelvin: NDArray[np.uint16]) -> _Floats:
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
        colors: _Floats = (mixed ** (1 / _SCREEN_GAMMA)).astype(np.float32)
        return colors
