"""The effects `text` and `image`, which no list of effects offers."""

from functools import partial
from typing import Final

import numpy as np

from ..canvas import Canvas
from ..effect import Category, Effect
from ..palettes import WHITE, Palette
from ..shapes import Floats
from .image import Image
from .text import Text

__all__ = ["TEXT_AND_IMAGE", "Image", "Text"]


def _paint(name: str, canvas: Canvas, time: float, _colors: Palette) -> Floats:
    display = canvas.display
    if canvas.plane is None or display is None or display.effect != name:
        return np.zeros((1, 1), np.float32)
    return display.draw(canvas.plane, time)


TEXT_AND_IMAGE: Final = [
    Effect(
        name=name,
        category=Category.DISPLAYS,
        description=f"Shows its view's {name}.",
        painter=partial(_paint, name),
        own_colors=WHITE,
        takes_palette=False,
        fills_plane=True,
        needs_plane=True,
    )
    for name in (Text.effect, Image.effect)
]
