"""How a view's effects run, and the fields with which users describe a look."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any, Final, NamedTuple

from ..caching import cached
from ..chips.chip import Rgb
from ..effects.displays import Display
from ..effects.palettes import DEFAULT_PALETTE, PALETTES, WHITE, Palette
from ..formulas.display import Formula
from .geometry import MAX_LIGHTS
from .lights import Rgbw

# In per cent.
MIN_SPEED: Final = 0
NORMAL_SPEED: Final = 100
MAX_SPEED: Final = 1000
NORMAL_SIZE: Final = 100

MAX_COLORS: Final = 256
# The palette that leaves each group its own colour.
PAINTED: Final = "painted"
BUILT_IN_PALETTES: Final = (*PALETTES, PAINTED)


@cached(megabytes=8)
def _palette_of(colors: tuple[Rgb, ...]) -> Palette:
    return Palette(colors)


class PlainField(NamedTuple):
    """A flag or a number of `Tuning`, which users give under the attribute's name."""

    kind: type[bool | int | float]
    min: int = 0
    max: int = 1


def _plain(default: float, *description: Any) -> Any:
    return field(default=default, metadata={"plain": PlainField(*description)})


@dataclass(frozen=True, kw_only=True, slots=True)
class Tuning:
    """The pace, size, layout and colours of a view's effects.

    A field made with `_plain` is read, stored and shared with no further code.
    """

    speed: float = _plain(NORMAL_SPEED, float, MIN_SPEED, MAX_SPEED)
    size: float = _plain(NORMAL_SIZE, float, 10, 1000)
    reverse: bool = _plain(False, bool)
    mirror: bool = _plain(False, bool)
    # Each pixel covers `width` groups, and is followed by `spacing` dark ones.
    width: int = _plain(1, int, 1, MAX_LIGHTS)
    spacing: int = _plain(0, int, 0, MAX_LIGHTS)
    palette: str = DEFAULT_PALETTE
    # A saved palette's colours, so that they outlive it. With the default palette,
    # colours that were given for one effect.
    colors: tuple[Rgb, ...] = ()
    # What an effect's dark parts show.
    background: Rgb | None = None
    # What an effect such as `text` or `image` shows.
    display: Display | None = None
    # What is set on the view's entities, while one effect runs with other values.
    usual: Tuning | None = None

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

    def for_another_effect(self) -> Tuning:
        """Return what is set on the view's speed, size and palette entities."""
        if self.usual is not None:
            return self.usual
        colors = () if self.palette == DEFAULT_PALETTE else self.colors
        usual = Tuning(
            speed=self.speed, size=self.size, palette=self.palette, colors=colors
        )
        return self if usual == self else usual

    def over(self, earlier: Tuning) -> Tuning:
        """Return this tuning for one effect, after which `earlier`'s entities apply."""
        usual = earlier.for_another_effect()
        own = self if self.usual is None else replace(self, usual=None)
        return own if own.for_another_effect() == usual else replace(own, usual=usual)


PLAIN_FIELDS: Final[Mapping[str, PlainField]] = {
    each.name: each.metadata["plain"] for each in fields(Tuning) if each.metadata
}


@dataclass(frozen=True, kw_only=True, slots=True)
class LookFields:
    """A look as an action, a playlist's entry or a picture's data describes it."""

    # An effect's name, `picture: NAME` or `playlist: NAME`. Any formula is
    # `formula` here, and is the `display` of `tuned`.
    effect: str | None = None
    rgbw: Rgbw | None = None
    # With `rgbw`: the temperature that it stands for, or 0.
    kelvin: int = 0
    brightness: int | None = None
    # The attributes of `Tuning` that were given. `palette` and `colors` come together.
    tuned: Mapping[str, Any] = field(default_factory=dict)

    @property
    def formula(self) -> Formula | None:
        """The formula that was given, by its text or by its name."""
        display = self.tuned.get("display")
        return display if isinstance(display, Formula) else None

    def tuning(self, base: Tuning | None = None) -> Tuning:
        """Return the tuning, with `base`'s values or the defaults for what is left."""
        return replace(base or Tuning(), **self.tuned)

    def over(self, other: LookFields) -> LookFields:
        """Return this look with its gaps filled from `other`."""
        colored = other if self.rgbw is None else self
        return LookFields(
            effect=self.effect or other.effect,
            rgbw=colored.rgbw,
            kelvin=colored.kelvin,
            brightness=self.brightness or other.brightness,
            tuned={**other.tuned, **self.tuned},
        )
