"""The effects: pure functions of position, time and palette."""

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
from .catalog import Catalog
from .displays import TEXT_AND_IMAGE
from .effect import Effect, registered

__all__ = ["CATALOG", "CYCLES", "Effect"]

CYCLES: Final = (cycles.tm1912_cycle.__name__, cycles.tm1913_cycle.__name__)
CATALOG: Final = Catalog(
    [*(registered[name] for name in (*CYCLES, *sorted(registered))), *TEXT_AND_IMAGE]
)
