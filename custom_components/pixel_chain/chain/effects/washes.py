"""Effects that fill the whole light with colour."""

from ..palettes import RAINBOW, Palette
from .effect import effect
from .shapes import Floats, groups


@effect(RAINBOW)
def rainbow(count: int, time: float, colors: Palette) -> Floats:
    """All the colours side by side, flowing along the light."""
    return colors.wheel(groups(count) / count - time / 8)
