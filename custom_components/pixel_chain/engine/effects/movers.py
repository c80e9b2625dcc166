"""Effects in which something travels along the light."""

import math

import numpy as np

from .canvas import Canvas
from .effect import Category, effect
from .noise import chance
from .palettes import RAINBOW, Palette
from .shapes import (
    Floats,
    along,
    clamp,
    ease,
    folded,
    fraction,
    groups,
    mix,
    repeats,
    scaled,
    spot,
    stretches,
    wave,
)


def _track(count: int) -> int:
    """Return how far a dot travels. It needs room to leave even a single group."""
    return count - 1 if count > 1 else 2


def _dots(canvas: Canvas, places: Floats, colors: Floats) -> Floats:
    """Draw a dot for each place from 0 to 1. A long chain repeats them, mirrored."""
    count = canvas.count
    copies = repeats(count, 70)
    length = math.ceil(count / copies)
    centers = places * _track(length)
    radius = max(1.0, scaled(length, 2.8, least=1.3) * canvas.size)
    levels = spot(groups(length) - centers[:, None], radius)
    return folded((colors @ levels)[:, None].repeat(copies, axis=1), count)


@effect(Category.MOVING, sized=True, sparse=True)
def comet(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """A bright head flies past, with a tail that crumbles behind it."""
    count, tail = canvas.count, canvas.scaled(32, least=4)
    spacing = min(count, scaled(count, 120)) + tail + 1
    flown = time * scaled(count, 24, least=2.5) - groups(count)
    flight = np.floor(flown / spacing)
    behind = flown - flight * spacing
    # Each group cools at a pace of its own, alike on all lights so that comets mirror.
    cooling = 1 + 0.7 * chance(groups(count), flight, seed=20)
    heat = clamp(1 - (behind - 1) / tail * cooling)
    return colors.ramp(heat) * (heat * ease(behind) * (flight >= 0))


@effect(Category.MOVING, sized=True, sparse=True)
def chase(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Evenly spaced lights march along, as round a theatre sign."""
    spacing = max(3, round(canvas.scaled(6, least=4)))
    place = (groups(canvas.count) / spacing - time * 0.9) + 0.5
    return colors.pick(np.floor(place)) * spot(fraction(place) - 0.5, 0.33)


@effect(Category.MOVING, Palette("ff0000 ffffff"), sized=True, contrasts=True)
def stripes(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Solid bands slide along, like a candy cane."""
    width = canvas.scaled(7, least=2)
    place = groups(canvas.count) / width - time * 0.6
    band = np.floor(place)
    edge = ease((place - band) * width - (width - 1))
    return mix(colors.pick(band), colors.pick(band + 1), edge)


@effect(Category.MOVING, sized=True, sparse=True)
def scanner(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """An eye sweeps from end to end and back, with an afterglow."""
    count = canvas.count
    # The eye slows at the ends. This is when it passes each group on its way out.
    passes = np.arccos(1 - 2 * groups(count) / _track(count)) / (2 * np.pi)
    sweep = time / max(2.6, 4 * (count / 60) ** 0.35)
    since = np.minimum(fraction(sweep - passes), fraction(sweep + passes))
    glow = clamp(1 - since * 5 / min(canvas.size, 2)) ** 2 * (since <= sweep)
    eye = groups(count) - wave(sweep) * _track(count)
    radius = canvas.scaled(3.5, least=1.4)
    # The glow begins behind the eye's middle, where the eye hides its sharp start.
    level = np.maximum(spot(eye, radius), 0.8 * glow)
    return colors.wheel(time / 20 % 1 + level * 0.2) * level


def bounces(time: Floats | float) -> Floats:
    """Return the heights of three balls, from 0 to 1."""
    kept = np.array([0.8, 0.76, 0.83])
    first_flight = np.array([2.4, 2.1, 1.9])
    # Each flight is shorter by the share of speed kept: a geometric series.
    # The next throw comes before the bounces turn into a buzz.
    total = first_flight / (1 - kept)
    age = time % (total * (1 - kept**7))
    bounce = np.floor(np.log1p(-age / total) / np.log(kept))
    speed = kept**bounce
    flown = (age - total * (1 - speed)) / (first_flight * speed)
    height: Floats = 4 * flown * (1 - flown) * (speed * first_flight / 2.4) ** 2
    return height


@effect(Category.MOVING, Palette("ff2800 28ff28 1450ff"), sized=True, sparse=True)
def bouncing_balls(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Three balls are thrown up from the first group and bounce to rest."""
    return _dots(canvas, bounces(time), colors.ramp([0, 0.5, 1]))


@effect(Category.MOVING, RAINBOW, sized=True, sparse=True)
def pendulums(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Dots swing out of step, weave patterns and line up again each minute."""
    number = groups(min(6, 2 + canvas.count // 8))
    places = wave(time / 60 * (10 + number))
    return _dots(canvas, places, colors.wheel(number / len(number)))


@effect(Category.MOVING, sized=True, sparse=True)
def stack(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Blocks slide to the far end and pile up; the full pile fades away."""
    count = canvas.count
    blocks = min(count, max(2, round(8 / canvas.size)))
    # A slide takes as long as its way, and the end of a round as long as 8 steps.
    steps = blocks * (blocks + 1) / 2
    step = time * (blocks + 2) * 0.45 % (steps + blocks + 1)
    free = math.ceil(math.sqrt(2 * max(steps - step, 0) + 0.25) - 0.5)
    slid = step - (steps - free * (free + 1) / 2)
    place = along(count) * blocks
    sharpness = count / blocks
    sliding = clamp((0.5 - np.abs(place - slid + 0.5)) * sharpness + 0.5) * (free > 0)
    if slid < 1:
        sliding *= clamp(slid * sharpness * 2)
    shown = colors.ramp(groups(blocks) / max(blocks - 1, 1))
    block = stretches(count, blocks)[0]
    pile = shown.take(block, axis=1) * (block >= free)
    fade = 1 - ease((step - steps) / (blocks + 1) * 2 - 1)
    return (pile + shown[:, free - 1, None] * (sliding * (block < free))) * fade
