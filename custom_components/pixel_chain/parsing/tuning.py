"""An effect's speed, size, colours and background, as people give them."""

from collections.abc import Mapping
from typing import Any, Final

from ..engine.chain.tuning import (
    MAX_SIZE,
    MAX_SPEED,
    MIN_SIZE,
    MIN_SPEED,
    NORMAL_SIZE,
    NORMAL_SPEED,
    Tuning,
)
from .colors import parse_color
from .palettes import parse_palette
from .values import Limits

ATTR_BACKGROUND: Final = "background"
ATTR_COLORS: Final = "colors"
ATTR_PALETTE: Final = "palette"
ATTR_SIZE: Final = "size"
ATTR_SPEED: Final = "speed"
TUNING_FIELDS: Final = (ATTR_COLORS, ATTR_BACKGROUND, ATTR_SPEED, ATTR_SIZE)

SIZE: Final = Limits(MIN_SIZE, MAX_SIZE)
SPEED: Final = Limits(MIN_SPEED, MAX_SPEED)


def read_tuning(fields: Mapping[str, Any], path: str = "") -> Tuning:
    """Read the `TUNING_FIELDS`. A refusal names a field after `path`."""
    colors, background = fields.get(ATTR_COLORS), None
    if fields.get(ATTR_BACKGROUND) is not None:
        rgbw, _ = parse_color(
            path + ATTR_BACKGROUND, fields[ATTR_BACKGROUND], channels=3
        )
        red, green, blue = (min(each + rgbw[3], 255) for each in rgbw[:3])
        background = (red, green, blue) if any(rgbw) else None
    return Tuning(
        speed=SPEED.number(path + ATTR_SPEED, fields.get(ATTR_SPEED, NORMAL_SPEED)),
        size=SIZE.number(path + ATTR_SIZE, fields.get(ATTR_SIZE, NORMAL_SIZE)),
        colors=() if colors is None else parse_palette(path + ATTR_COLORS, colors),
        background=background,
    )
