"""Things with a shape of their own on a panel."""

import numpy as np

from ..effect import on_panel
from ..movers import bounces
from ..noise import draws, turns
from ..palettes import Palette
from ..scenes import loudness, watching
from ..shapes import (
    Floats,
    clamp,
    ease,
    fraction,
    groups,
    mix,
    pulse,
    spot,
    stretches,
    wave,
)
from ..sheet import Sheet
from ..washes import double_beat


@on_panel
def heartbeat(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """A heart swells twice and rests."""
    beat = float(double_beat(np.array(time % 1.4)))
    radius = min(sheet.width, sheet.height) * (0.36 + 0.1 * beat)
    x, y = (axis / radius for axis in sheet.centered)
    x = abs(x)
    # A circle whose sides are pushed up makes the lobes and the point.
    distance = np.hypot(x * 0.92, (y - 0.3 + 0.75 * np.sqrt(x + 0.01) - 0.07) * 1.2)
    heart = clamp((1 - distance) * radius + 0.5)
    halo = 0.35 * beat * clamp(2.2 - distance) / 1.2
    level = mix(halo, 0.55 + 0.45 * beat, heart)
    return colors.wheel(time / 19.6)[..., None] * level


@on_panel
def fireflies(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """The fireflies wander in curves."""
    fly = groups(max(2, sheet.fitting(5.5, most=60)))
    turn, age = turns(fly, time, 4.5, seed=sheet.seed + 38)
    x, y, heading, curl, hue = draws(5, fly, turn, seed=sheet.seed + 39)
    radius = sheet.scaled(1.4, least=1.4)
    flown = (
        4 * radius * (age - 0.4) * np.exp(2j * np.pi * (heading + (curl - 0.5) * age))
    )
    shown = colors.ramp(hue) * (pulse(age, 0.3, 0.85) * (turn >= 0))
    x, y = x * sheet.width + flown.real, y * sheet.height + flown.imag
    return sheet.dots(x, y, radius, shown)


@on_panel
def bouncing_balls(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """The balls bounce along the bottom edge and off the sides."""
    radius = min(sheet.scaled(1.9, least=1.4), max(1.4, sheet.height / 4))
    margin = radius * 0.4
    # A ball and the fading places where it just was.
    trail = groups(4)[:, None]
    then = np.maximum(time - 0.04 * trail, 0)
    across = then * (np.array([4.1, 2.9, 3.4]) / sheet.width**0.5 / 14) + [0, 0.2, 0.6]
    x = mix(margin, sheet.width - margin, abs(2 * fraction(across) - 1))
    y = mix(sheet.height - margin, margin, bounces(then))
    return sheet.dots(x, y, radius, colors.ramp([0, 0.5, 1])[:, None] * 0.45**trail)


@on_panel
def equalizer(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """The bars stand side by side."""
    width = max(1, round(sheet.scaled(2, least=1.6)))
    band, place = np.divmod(sheet.x, width)
    level, peak = loudness(int(band.item(-1)) + 1, time, sheet.seed)
    level, peak = np.array([level, peak], np.float32).take(band.astype(np.intp), axis=1)
    height = sheet.height - sheet.y - 0.5
    bar = clamp(level * sheet.height - height)
    mark = spot(height - peak * (sheet.height - 1), max(1, sheet.height / 40))
    gap = (place > width - 1) & (width > 2)
    return colors.ramp(sheet.up) * (np.maximum(bar, mark) * ~gap)


@on_panel
def spooky_eyes(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """Slanted eyes look about."""
    room = sheet.scaled(14, least=8)
    columns = max(1, round(sheet.width / room))
    rows = max(1, round(sheet.height / room * 1.5))
    wide, tall = sheet.width / columns, sheet.height / rows
    eyes = watching(columns * rows, time, sheet.seed)
    column, x = stretches(len(sheet.x), columns)
    row, y = stretches(len(sheet.y), rows)
    pair = row[:, None] * columns + column
    radius = max(1.3, min(wide * 0.15, tall * 0.45))
    # On whole cells, the two eyes of a pair look alike.
    left = np.rint(wide / 2 + (eyes.x - 0.5) * max(0, wide - 5 * radius))
    top = np.rint(tall / 2 + (eyes.y - 0.5) * max(0, tall - 2 * radius))
    across = (x * wide - left.take(pair)) / radius
    across -= np.copysign(1.4, across)
    outward = across * np.sign(x * wide - left.take(pair))
    down = (y[:, None] * tall - top.take(pair)) / radius + 0.3 * outward
    opened = eyes.open.take(pair)
    eye = clamp((0.68 * opened * (1 - across * across) - abs(down)) * radius + 0.6)
    glance = 0.7 * (ease(3 * wave(time / 2.9 + eyes.hue * 8) - 1) - 0.5)
    pupil = spot(across - glance.take(pair), 0.36) * (radius > 3.2)
    shown = colors.pick(eyes.hue * len(colors)).take(pair, axis=1)
    return shown * (eye * (1 - pupil) * clamp(opened * 3))
