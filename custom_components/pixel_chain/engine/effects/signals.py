"""Effects that call for attention. Each is lit from its first frame."""

from .canvas import Canvas
from .effect import Category, effect
from .palettes import Palette
from .shapes import Floats, stretches


@effect(Category.ALERTS, sparse=True)
def blink(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """The whole light goes on and off, once a second."""
    beat, age = divmod(time, 1)
    return colors.pick(beat) * (age < 0.5)


@effect(Category.ALERTS, sparse=True)
def strobe(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Short, hard flashes, five in two seconds."""
    # The usual guideline for photosensitive viewers allows three a second.
    beat, age = divmod(time * 2.5, 1)
    return colors.pick(beat) * (age < 0.2)


@effect(Category.ALERTS, Palette("ff0000 0028ff"), sized=True, sparse=True)
def siren(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """The two halves take turns with a double flash, as on a police car."""
    turn, age = divmod(time / 0.7, 1)
    flash = colors.pick(turn) * (age < 0.25 or 0.42 <= age < 0.75)
    if canvas.count == 1:
        return flash
    parts = min(canvas.count, 2 * canvas.repeats(60))
    return flash * (stretches(canvas.count, parts)[0] % 2 == turn % 2)
