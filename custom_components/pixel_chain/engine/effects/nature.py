"""Flames, water, weather and the sun."""

import math
from typing import Final

import numpy as np

from ..caching import cached
from .canvas import Canvas
from .effect import Category, effect
from .noise import chance, clouds, head_start, wander
from .palettes import AURORA, FIRE, LAVA, OCEAN, Palette
from .shapes import (
    Floats,
    along,
    clamp,
    ease,
    folded,
    groups,
    mix,
    pulse,
    spot,
    stretches,
    wave,
)

SUN_SECONDS: Final = 600.0
# The lowest level that still gives one 8-bit step at the usual gamma.
_FAINTEST: Final = 0.08
_DAWN: Final = Palette("ff0000 ff3200 ff6e14 ffaa50 ffd6aa")
_DUSK: Final = Palette("5000ff c81478 ff3c14 ff9632 ffd6aa")


@cached(megabytes=1)
def _flame_shape(length: int, joined: bool) -> Floats:
    """Return each group's steady heat, and how much the flicker adds to it."""
    swing = np.ones(length)
    if joined:
        # Neighbours burn alike where they meet, or a seam would show.
        swing *= ease((1 - abs(2 * along(length) - 1)) * 7)
    steady = 0.25 - 0.75 * groups(length) / length + 0.45 * (1 - swing)
    return np.array([steady, 0.62 * swing], np.float32)


@effect(Category.NATURE, FIRE, sized=True, sparse=True)
def fire(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Flames lick up from the first group. A long chain burns in several places."""
    count, seed = canvas.count, canvas.seed
    flames = canvas.repeats(60, least=8)
    length = math.ceil(count / flames)
    # A single flame can grow no longer, so its tongues do.
    size = max(2.0, length / 6 * (canvas.size**0.5 if flames == 1 else 1))
    tongues = clouds(flames * length, size, time, 0.7, drift=2.2, seed=seed + 50)
    flicker = clouds(flames * length, size / 2.7, time, 0.36, drift=2.6, seed=seed + 52)
    fuel = (tongues + 0.53 * flicker).reshape(flames, length)
    steady, swing = _flame_shape(length, flames > 1)
    heat = folded(steady + swing * fuel, count)
    # The hottest colour is kept for the peaks, or the flames would be all amber.
    return colors.ramp(heat * 1.25 - 0.3) * ease(heat * 1.1 + 0.3)


@effect(Category.NATURE, Palette("ff5a0a ff8c28 ffb450"), sized=True)
def candle(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """A warm, quiet flame that gutters now and then. A long chain has several."""
    wick = groups(canvas.repeats(15))
    draught = ease(2.2 * wander(wick, time, 2.3, seed=canvas.seed + 54) - 0.8)
    flicker = wander(wick, time, 0.19, seed=canvas.seed + 56)
    flame = 1 - (0.2 + 0.7 * draught) * flicker
    part, place = stretches(canvas.count, len(wick))
    shown = colors.ramp(flame) * (0.35 + 0.65 * flame)
    # Between two flames lies the even glow of them all.
    glow = shown.sum(axis=1, keepdims=True) * (0.8 / len(wick))
    return mix(glow, shown.take(part, axis=1), spot(place - 0.5, 0.5))


@effect(Category.NATURE, OCEAN, sized=True)
def ocean(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Swells roll past each other, with foam where they meet."""
    time += head_start(canvas.seed)
    place = groups(canvas.count) / canvas.scaled(30, least=5)
    sway = 0.5 * wave(place * 0.37 + time / 11)
    swell = wave(place - time / 4.5 + sway)
    backwash = wave(place * 1.73 + time / 6.1)
    height = swell * (0.55 + 0.45 * backwash) + 0.12 * backwash
    return colors.ramp(height * height * 0.9) * (0.5 + 0.5 * clamp(height))


@effect(Category.NATURE, AURORA, sized=True)
def aurora(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Green curtains with violet hems drift and shimmer."""
    count, size = canvas.count, canvas.scaled(13, least=3)
    curtain = clouds(count, size, time, 4, drift=0.17, seed=canvas.seed + 58)
    # The rays bend with the curtain's folds.
    rays = wave(groups(count) / max(2.6, size / 3.5) + time / 2.3 + 2.5 * curtain)
    level = ease(curtain * 1.2) * (0.65 + 0.35 * rays)
    return colors.ramp(curtain * 1.9 - 0.45) * (0.2 + 0.8 * level)


@effect(Category.CALM, LAVA, sized=True, contrasts=True)
def lava_lamp(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Glowing blobs slowly rise, sink, join and part."""
    count, size = canvas.count, canvas.scaled(8, least=2)
    rising = clouds(count, size, time, 9, drift=0.3, seed=canvas.seed + 62)
    sinking = clouds(count, size * 1.4, time, 7, drift=-0.2, seed=canvas.seed + 64)
    wax = rising + sinking
    return colors.ramp(0.55 * ease(wax * 6 - 6.4) + 0.4 * wax - 0.25)


@effect(Category.NATURE, Palette("1e28a0 6478dc e6ebff"), sized=True)
def storm(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Dark clouds roll by, lit by a double flash every few seconds."""
    count, size = canvas.count, canvas.scaled(18, least=3)
    sky = clouds(count, size, time, 3, drift=0.3, seed=canvas.seed + 66)
    strike, age = divmod(time, 5)
    delay, center, reach = chance(groups(3), strike, seed=canvas.seed + 68)
    age -= 0.4 + 3 * float(delay)
    flash = 0.7 * pulse(age, 0.04, 0.25) + pulse(age - 0.4, 0.04, 1.1)
    lit = flash * spot(along(count) - center, 0.6 + 0.4 * reach) * (0.7 + 0.3 * sky)
    return colors.ramp(0.3 * sky + lit) * (0.3 + 0.3 * sky + 0.7 * lit)


def daylight(outward: Floats, day: float) -> Floats:
    """Return the light from 0 to 1, which comes later further out from the sun."""
    return day - 0.8 * day * (1 - day) * outward


def dawn(sun: Floats, colors: Palette) -> Floats:
    """Colour a daylight that starts at the faintest glow."""
    return colors.ramp(sun) * mix(_FAINTEST, 1.0, sun)


def dusk(sun: Floats, colors: Palette) -> Floats:
    """Colour a daylight that glows to the last, and ends in the dark."""
    return colors.ramp(sun) * np.minimum(mix(_FAINTEST, 1.0, sun), 20 * sun)


@effect(Category.ON_AND_OFF, _DAWN, takes_palette=False, seconds=SUN_SECONDS)
def sunrise(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """From the faintest red through orange to a full warm white."""
    return dawn(
        daylight((2 * along(canvas.count) - 1) ** 2, time / SUN_SECONDS), colors
    )


@effect(
    Category.ON_AND_OFF, _DUSK, takes_palette=False, seconds=SUN_SECONDS, ends_dark=True
)
def sunset(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """From warm white through orange and violet to dark."""
    return dusk(
        daylight((2 * along(canvas.count) - 1) ** 2, 1 - time / SUN_SECONDS), colors
    )
