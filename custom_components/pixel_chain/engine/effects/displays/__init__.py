"""The kinds of display, and their effects, which no list of effects offers."""

from functools import partial
from typing import Final

import numpy as np

from ..canvas import Canvas
from ..effect import Category, Effect
from ..palettes import WHITE, Palette
from ..shapes import Floats
from .display import Display
from .gauge import Gauge
from .image import Image
from .text import Text
from .values import Clock, Value

__all__ = [
    "DISPLAY_EFFECTS",
    "KINDS",
    "Clock",
    "Display",
    "Gauge",
    "Image",
    "Text",
    "Value",
    "effect_of",
]

KINDS: Final[tuple[type[Display], ...]] = (Text, Image, Gauge, Value, Clock)


def _paint(kind: type[Display], canvas: Canvas, time: float, colors: Palette) -> Floats:
    display = canvas.display
    if not isinstance(display, kind) or (kind.needs_plane and canvas.plane is None):
        return np.zeros((1, 1), np.float32)
    return display.draw(canvas, time, colors)


def effect_of(kind: type[Display]) -> Effect:
    """Return the effect that shows a kind of display."""
    return Effect(
        name=kind.effect,
        category=Category.DISPLAYS,
        description=f"Shows its view's {kind.effect}.",
        painter=partial(_paint, kind),
        own_colors=kind.own_colors,
        takes_palette=kind.own_colors is not WHITE,
        sparse=kind.own_colors is not WHITE,
        exact_palette=kind.exact_palette,
        fills_plane=True,
        needs_plane=kind.needs_plane,
    )


DISPLAY_EFFECTS: Final = [effect_of(kind) for kind in KINDS]
