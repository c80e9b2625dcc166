"""Sets of colours for the effects to draw with."""

from collections.abc import Mapping
from functools import cached_property
from types import MappingProxyType
from typing import Final

import numpy as np
from numpy.typing import ArrayLike, NDArray

# Planar R, G and B rows, from 0 to 1, before gamma.
type Pixels = NDArray[np.float32]

DEFAULT_PALETTE: Final = "default"

# Enough for a blend of seven colours to move by at most one 8-bit step.
_STEPS: Final = 2048
# A colour with no channel above this gives next to no light after gamma.
_DARK: Final = 0.12
_SHADE: Final = 0.3


def _columns(table: Pixels, places: ArrayLike) -> Pixels:
    return table.take(np.asarray(places, dtype=np.intp), axis=1, mode="clip")


class Palette:
    """Colours in a row. A look-up gives one column for each value asked for."""

    def __init__(self, colors: str | ArrayLike) -> None:
        """Take hex colours separated by spaces, or a row of R, G and B for each."""
        if isinstance(colors, str):
            colors = [list(bytes.fromhex(each)) for each in colors.split()]
        stops = np.transpose(colors) / 255
        size = stops.shape[1]
        per_stop = _STEPS // size
        places = np.arange(size * per_stop) / per_stop
        blend = np.array(
            [np.interp(places, np.arange(size), row, period=size) for row in stops]
        )
        # A straight blend of two hues sags in the middle, and gamma deepens the sag.
        peak = np.interp(places, np.arange(size), stops.max(axis=0), period=size)
        blend *= peak / np.maximum(blend.max(axis=0), 1e-9)
        self._stops: Pixels = stops.astype(np.float32)
        self._blend: Pixels = blend.astype(np.float32)
        self._last_stop = (size - 1) * per_stop

    def __len__(self) -> int:
        return int(self._stops.shape[1])

    @cached_property
    def lit(self) -> Palette:
        """The palette without black, in which a comet or a star would be lost."""
        lit = self._stops.max(axis=0) > _DARK
        return _from_stops(self._stops[:, lit]) if lit.any() and not lit.all() else self

    @cached_property
    def varied(self) -> Palette:
        """The palette with two colours at least: a lone colour gets a shade."""
        first = self._stops[:, :1]
        if (self._stops != first).any():
            return self
        return _from_stops(first * [_SHADE, 1])

    def pick(self, number: ArrayLike) -> Pixels:
        """Return the unblended colours of these numbers, counting round and round."""
        return _columns(self._stops, np.atleast_1d(number).astype(np.int64) % len(self))

    def ramp(self, share: ArrayLike) -> Pixels:
        """Blend from the first colour at 0 to the last at 1, and hold beyond."""
        steps = np.atleast_1d(share) * self._last_stop + 0.5
        return _columns(self._blend, np.minimum(steps, self._last_stop))

    def wheel(self, turns: ArrayLike) -> Pixels:
        """Blend through all colours and back to the first, once a turn."""
        phase = np.atleast_1d(turns)
        return _columns(self._blend, (phase - np.floor(phase)) * self._blend.shape[1])


def _from_stops(stops: NDArray[np.floating]) -> Palette:
    return Palette(np.rint(stops.T * 255).astype(np.uint8))


WHITE: Final = Palette("ffffff")
RAINBOW: Final = Palette("ff0000 ffff00 00ff00 00ffff 0000ff ff00ff")
PARTY: Final = Palette("7a00ff ff00a8 ff3c00 ffd000 00e0ff")
FIRE: Final = Palette("ff1400 ff5a00 ff9600 ffd250")
LAVA: Final = Palette("700018 d00000 ff4600 ffa000")
OCEAN: Final = Palette("0020c0 0064ff 00c8e6 a0fff0")
AURORA: Final = Palette("8c1eff 1e78ff 00e6b4 28ff50")
ICE: Final = Palette("2850ff 6eb4ff c8f0ff ffffff")
SUNSET: Final = Palette("5a14c8 e61e8c ff5032 ffb428")
HOLIDAY: Final = Palette("ff0000 00e020 ffa000 1040ff ff30a0")

# Seasons, then holidays through the year. Users have palettes of their own with such
# names, so these names are not reserved, and a saved palette hides its namesake here.
SEASONAL_PALETTES: Final = {
    "spring": Palette("28c83c b4f03c fff064 ff96c8"),
    "summer": Palette("0082ff 00e6d2 ffe132 ff6e46"),
    "winter": Palette("1e32b4 508cff dcf0ff ffd7a0"),
    "harvest": Palette("8c1428 d2460a f09614 ffdc78"),
    "cherry_blossom": Palette("dc2878 ff78aa ffbed2 fff0f0"),
    "new_year": Palette("2828c8 ff9614 ffd264 ffffff"),
    "lunar_new_year": Palette("b40000 ff0a00 ff8200 ffc828"),
    "lantern_festival": Palette("e6003c ff3c00 ffa01e ffe6a0"),
    "valentine": Palette("c80028 ff1464 ff78b4 ffdce6"),
    "mardi_gras": Palette("7800dc 00be32 ffbe00"),
    "holi": Palette("ff0096 ff7800 ffe600 00dc64 008cff"),
    "st_patrick": Palette("008228 00e632 ffffff ffa014"),
    "easter": Palette("aa78ff ff8cbe fff06e 8cf08c"),
    "eid": Palette("0a3cb4 00b46e ffc83c fff5dc"),
    "dragon_boat": Palette("007850 3cd23c ffd228 ff2814"),
    "pride": Palette("ff0000 ff8200 ffeb00 00be28 0046ff 9600d2"),
    "red_white_blue": Palette("ff0000 ffffff 0028ff"),
    "mid_autumn": Palette("28289b ff6414 ffb43c fff0be"),
    "diwali": Palette("8200b4 ff0064 ff6400 ffc814"),
    "thanksgiving": Palette("a00a1e e63c00 ff8c14 ffc86e 78960a"),
    "hanukkah": Palette("0028dc 3c96ff ffffff ffd278"),
    "birthday": Palette("ff2882 ffc800 28dcb4 468cff c864ff"),
}

PALETTES: Final[Mapping[str, Palette]] = MappingProxyType(
    {
        # Each effect puts its own colours in this one's place.
        DEFAULT_PALETTE: WHITE,
        "aurora": AURORA,
        "autumn": Palette("a01400 e65000 ffaa00 a0a000"),
        "candy": Palette("ff1478 ff8cc8 ffffff 50e6ff"),
        "christmas": Palette("ff0000 ffc878 00c814"),
        "fire": FIRE,
        "forest": Palette("006e28 14b414 78dc00 dcf050"),
        "halloween": Palette("7800ff ff6400 50ff00"),
        "holiday": HOLIDAY,
        "ice": ICE,
        "lava": LAVA,
        "neon": Palette("ff00c8 5a28ff 00ffff"),
        "ocean": OCEAN,
        "party": PARTY,
        "pastel": Palette("be96ff ff96b4 ffdc96 96ffbe 96d2ff"),
        "rainbow": RAINBOW,
        "sunset": SUNSET,
        "warm_white": Palette("ff9632 ffbe6e ffe1b4"),
        **SEASONAL_PALETTES,
    }
)
