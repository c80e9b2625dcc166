"""Effects made of many small events."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..caching import cached
from .canvas import Canvas
from .effect import Category, effect
from .noise import chance, draws, turns, wander
from .palettes import HOLIDAY, ICE, OCEAN, PARTY, Palette
from .shapes import (
    Floats,
    bulbs,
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


def _happens(canvas: Canvas, turn: Floats) -> NDArray[np.bool_]:
    """Return which specks take their turn. Below the normal size, fewer do."""
    if canvas.size >= 1:
        return turn >= 0
    return (turn >= 0) & (chance(canvas.specks, turn, seed=canvas.seed) < canvas.size)


@effect(Category.SPARKLING, sized=True, sparse=True, fills_plane=True)
def twinkle(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Stars come and go in the dark."""
    star = canvas.specks
    turn, age = turns(star, time, 3.4, seed=canvas.seed + 30)
    luck = chance(star, turn, seed=canvas.seed + 31)
    # A star shines for part of its turn, at a moment left to chance.
    level = pulse(age - 0.5 * luck, 0.17, 0.5) * _happens(canvas, turn)
    return colors.wheel(luck * 64) * (level * (0.55 + 0.45 * fraction(luck * 16)))


def glints(canvas: Canvas, time: float, seconds: float) -> Floats:
    """Let each speck flash once in about so many seconds."""
    grain = canvas.specks
    turn, age = turns(grain, time, seconds, seed=canvas.seed + 32)
    luck = chance(grain, turn, seed=canvas.seed + 33)
    return pulse(age - 0.85 * luck, 0.02, 0.14) * _happens(canvas, turn + 1)


@effect(Category.SPARKLING, sized=True, fills_plane=True)
def glitter(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Quick glints on a steady glow."""
    return mix(colors.ramp(canvas.across) * 0.45, 1.0, glints(canvas, time, 2.6))


@effect(Category.SPARKLING, PARTY, sized=True, sparse=True, fills_plane=True)
def confetti(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Specks of colour pop up and slowly fade."""
    speck = canvas.specks
    turn, age = turns(speck, time, 2.6, seed=canvas.seed + 34)
    level = ease(age * 30) * (1 - age) * _happens(canvas, turn)
    return colors.wheel(chance(speck, turn, seed=canvas.seed + 35)) * level


@effect(Category.SPARKLING, HOLIDAY, sized=True, fills_plane=True)
def fairy_lights(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """A string of coloured bulbs, each gently dimming in its own time."""
    bulb, lit = bulbs(canvas.specks, canvas.size)
    level = ease(1.4 * wander(bulb, time, 1.1, seed=canvas.seed + 36))
    return colors.pick(bulb) * ((0.35 + 0.65 * level) * lit)


@effect(Category.SPARKLING, Palette("96ff00 e6ff28 ffc814"), sized=True, sparse=True)
def fireflies(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """A few soft lights wake, drift a little and go out."""
    count, fly = canvas.count, groups(canvas.repeats(12))
    turn, age = turns(fly, time, 4.5, seed=canvas.seed + 38)
    start, end, hue = draws(3, fly, turn, seed=canvas.seed + 39)
    length = count / len(fly)
    radius = max(1.4, length * 0.15)
    # Its glow may reach up to the first group of the next fly's stretch.
    room = max(0.0, 1 - (2 * radius - 1) / length)
    # A blend of two chances crowds the middle, and the outer `ease` spreads it again.
    center = 0.5 + room * (ease(mix(start, end, ease(age))) - 0.5)
    shown = colors.ramp(hue) * (pulse(age, 0.3, 0.85) * (turn >= 0))
    part, place = stretches(count, len(fly))
    return shown.take(part, axis=1) * spot(place - center[part], radius / length)


class _Bursts(NamedTuple):
    # Of each event, from 0 to 1.
    age: Floats
    luck: Floats
    # Of each group: its event, and its distance from that one's middle, 1 at the rim.
    event: NDArray[np.intp]
    distance: Floats


def _bursts(canvas: Canvas, time: float, seconds: float, seed: int) -> _Bursts:
    """Start events at random places, one at a time in each stretch of the light."""
    count, seed = canvas.count, canvas.seed + seed
    site = groups(canvas.repeats(30, least=8))
    turn, age = turns(site, time, seconds, seed=seed)
    center, luck, delay = draws(3, site, turn, seed=seed + 1)
    # An event fills part of its turn, so that they come at uneven intervals.
    age = clamp((age - 0.3 * delay * (turn > 0)) / 0.7) * (turn >= 0)
    event, place = stretches(count, len(site))
    offset = ((center - 0.5) * (0.4 if count > 2 else 0)).take(event)
    return _Bursts(age, luck, event, abs(place - 0.5 - offset) / (0.5 - abs(offset)))


@cached(megabytes=4)
def _spark_rates(canvas: Canvas) -> Floats:
    """Return how many times a second each speck flickers."""
    return 1.8 + 1.8 * chance(canvas.specks, seed=42).astype(np.float64)


@effect(
    Category.SPARKLING,
    Palette("ff1e1e ffb41e 28ff50 28a0ff e63cff"),
    sized=True,
    sparse=True,
)
def fireworks(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Shells burst white, spread in colour and crackle out."""
    age, luck, event, distance = _bursts(canvas, time, 3.4, seed=40)
    spread, glow = 1 - 0.85 * (1 - age) ** 5, pulse(age, 0.02, 1)
    age, spread, glow = np.array([age, spread, glow]).take(event, axis=1)
    # With a head start, the sparks are out of step from the first shell on.
    crackle = clamp(age * 2.2) * wave((time + 60) * _spark_rates(canvas))
    level = clamp((spread - distance) * 6) * glow * (1 - crackle)
    cooled = clamp(age * 7 + distance * 0.5 - 0.45)
    hue = colors.pick(luck * len(colors)).take(event, axis=1)
    return mix(1.0, hue, cooled) * level


@effect(Category.NATURE, OCEAN, sized=True)
def ripples(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Drops fall on still water, and rings run outwards."""
    age, _, event, distance = _bursts(canvas, time, 3.8, seed=44)
    strength = ease(np.minimum(age * 20, 3 - 3 * age)).take(event)
    behind = age.take(event) * 1.7 - distance
    width = 0.2 * max(canvas.size, 1) ** 0.25
    rings = spot(behind - 0.12, width) + 0.55 * spot(behind - 0.55, width)
    height = rings * strength * ease(2.2 - 2.2 * distance)
    return colors.ramp(height) * (0.42 + 0.58 * height)


@effect(Category.NATURE, ICE, sized=True, sparse=True)
def rain(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Near and far drops run down towards the first group."""
    count, size = canvas.count, canvas.scaled(30, least=10)
    # Long drops would race by at the pace of short ones.
    time /= canvas.size**0.5
    # One row for each depth: the near drops are brighter and faster.
    depth = groups(2)[:, None]
    place = groups(count) / size * (1 + 0.6 * depth) + time * (0.8 - 0.3 * depth)
    drop = np.floor(place)
    luck = chance(drop, depth, seed=canvas.seed + 46)
    behind = (place - drop).astype(np.float32) - 0.65 * luck
    streak = clamp(np.minimum(behind * min(size, 25), 1.4 - behind * 4))
    # Drops of uneven weight, some of them missing, keep it from marching.
    streak *= clamp(2.2 * fraction(luck * 64) - 0.5)
    level = np.maximum(streak[0], 0.6 * streak[1])
    return colors.ramp(0.6 * level * level) * level
