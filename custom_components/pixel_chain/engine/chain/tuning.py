"""How a view's effects run."""

from dataclasses import dataclass, replace
from typing import Final, Self

from ..caching import cached
from ..chips.chip import Rgb
from ..effects.displays import Image, Text
from ..effects.palettes import DEFAULT_PALETTE, PALETTES, WHITE, Palette

# In per cent.
MIN_SPEED: Final = 10
NORMAL_SPEED: Final = 100
MAX_SPEED: Final = 1000
MIN_SIZE: Final = 10
NORMAL_SIZE: Final = 100
MAX_SIZE: Final = 1000

MAX_COLORS: Final = 16
# The palette that leaves each group its own colour.
PAINTED: Final = "painted"
BUILT_IN_PALETTES: Final = (*PALETTES, PAINTED)


@cached(megabytes=8)
def _palette_of(colors: tuple[Rgb, ...]) -> Palette:
    return Palette(" ".join(bytes(color).hex() for color in colors))


@dataclass(frozen=True, kw_only=True, slots=True)
class Tuning:
    """The pace, size and colours of a view's effects."""

    speed: float = NORMAL_SPEED
    size: float = NORMAL_SIZE
    palette: str = DEFAULT_PALETTE
    # Those of a user's palette, so that they outlive it. With the default palette,
    # colours that were given for one effect.
    colors: tuple[Rgb, ...] = ()
    # What an effect's dark parts show.
    background: Rgb | None = None
    # What the effect `text` or `image` shows.
    display: Text | Image | None = None

    @property
    def rate(self) -> float:
        """How many of an effect's seconds pass in a real one."""
        return self.speed / NORMAL_SPEED

    @property
    def painted(self) -> bool:
        """Whether effects animate the groups' own colours."""
        return self.palette == PAINTED

    @property
    def brings_colors(self) -> bool:
        """Whether effects are given colours, which a light's own would hide."""
        return bool(self.colors) or self.palette not in (DEFAULT_PALETTE, PAINTED)

    @property
    def chosen_palette(self) -> Palette | None:
        """The colours to draw with, or None for each effect's own."""
        if self.colors:
            return _palette_of(self.colors)
        if self.painted:
            return WHITE
        return None if self.palette == DEFAULT_PALETTE else PALETTES[self.palette]

    def for_another_effect(self) -> Self:
        """Return it without what was given for one effect."""
        colors = () if self.palette == DEFAULT_PALETTE else self.colors
        if (colors, None, None) == (self.colors, self.background, self.display):
            return self
        return replace(self, colors=colors, background=None, display=None)
