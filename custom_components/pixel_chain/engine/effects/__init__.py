"""The effects: pure functions of position, time and palette."""

from typing import Final

# Importing a module registers its effects.
from . import glows, movers, nature, panels, reveals, scenes, sparkles, washes  # noqa: F401
from .catalog import Catalog
from .displays import DISPLAY_EFFECTS
from .effect import Effect, registered

__all__ = ["CATALOG", "CYCLES", "Effect"]

CYCLES: Final = ("tm1912_cycle", "tm1913_cycle")
# Among equally bright groups, the one with the highest effect number stands for a view.
CATALOG: Final = Catalog(
    [*(registered[name] for name in (*CYCLES, *sorted(registered))), *DISPLAY_EFFECTS]
)
