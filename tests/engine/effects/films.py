"""Effects' frames, to measure."""

import numpy as np

from custom_components.pixel_chain.engine.effects import CATALOG
from custom_components.pixel_chain.engine.effects.canvas import Canvas

ONLY_ON_PANELS = ["kaleidoscope", "radar", "spiral", "starfield", "tunnel"]


def film(name, canvas, times, palette=None):
    """Return an effect's frames on a canvas or a count, by time, channel and group."""
    if isinstance(canvas, int):
        canvas = Canvas(canvas)
    effect = CATALOG[name]
    with np.errstate(divide="raise", invalid="raise", over="raise"):
        return np.array([effect.draw(canvas, float(t), palette) for t in times])


def moments(name, number, endless_seconds=41):
    return np.linspace(0, CATALOG[name].seconds or endless_seconds, number)


def duties(frames):
    """Return what the chips get at the default gamma."""
    return np.rint(frames**2.2 * 255)
