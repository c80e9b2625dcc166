"""The effects: pure functions of position, time and palette."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import Final

# Importing a module registers its effects.
from . import (  # noqa: F401
    cycles,
    glows,
    movers,
    nature,
    panels,
    reveals,
    scenes,
    signals,
    sparkles,
    washes,
)
from .displays import DISPLAY_EFFECTS
from .effect import Effect, registered

__all__ = ["ALL_EFFECTS", "CYCLES", "DRAWN_EFFECTS", "EFFECTS", "Effect"]


CYCLES: Final = (cycles.tm1912_cycle.__name__, cycles.tm1913_cycle.__name__)

# What a panel can show, in the order of a menu.
ALL_EFFECTS: Final[Mapping[str, Effect]] = MappingProxyType(
    {name: registered[name] for name in (*CYCLES, *sorted(registered))}
)
# What any light can show.
EFFECTS: Final[Mapping[str, Effect]] = MappingProxyType(
    {name: effect for name, effect in ALL_EFFECTS.items() if not effect.needs_plane}
)
# What a light can report: also a text and an image, which need an action of their own.
DRAWN_EFFECTS: Final[Mapping[str, Effect]] = MappingProxyType(
    {**ALL_EFFECTS, **DISPLAY_EFFECTS}
)
