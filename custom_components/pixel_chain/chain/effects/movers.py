"""Effects in which something travels along the light."""

from ..palettes import Palette
from .effect import effect
from .shapes import Floats, clamp, ease, groups, scaled


@effect()
def comet(count: int, time: float, colors: Palette) -> Floats:
    """A bright head flies past, with a fading tail."""
    tail = scaled(count, 22, least=3)
    behind = (time * scaled(count, 24, least=2) - groups(count)) % (count + tail + 1)
    return colors.ramp(1 - behind / tail) * ease(behind) * clamp(1 - behind / tail)
