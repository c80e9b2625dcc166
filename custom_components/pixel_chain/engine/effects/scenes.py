"""Effects that act out a little scene in the dark."""

import math
from typing import Final, NamedTuple

import numpy as np

from .canvas import Canvas
from .effect import Category, effect
from .noise import chance, draws, turns
from .palettes import Palette
from .shapes import (
    Floats,
    along,
    clamp,
    ease,
    folded,
    fraction,
    groups,
    mix,
    pulse,
    repeats,
    spot,
    stretches,
    wave,
)

_BEAT_SECONDS: Final = 0.5


@effect(
    Category.SPARKLING, Palette("3c28ff 28c8ff b4ffe6 ffffff"), sized=True, sparse=True
)
def meteor_shower(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Shooting stars flare up anywhere, streak towards the first group and burn out."""
    length = min(canvas.scaled(44, least=8), max(canvas.count * 1.2, 4))
    # Three skies lie over each other, each cut into stretches at other places.
    sky = groups(3)[:, None]
    place = (groups(canvas.count) + 0.5) / length + (sky + 0.25) / 3
    site = np.floor(place)
    which = (site * 3 + sky).astype(np.intp)
    sites = groups(int(which.max()) + 1)
    turn, age = turns(sites, time, 2.9, seed=canvas.seed + 80)
    delay, pace, weight = draws(3, sites, turn, seed=canvas.seed + 81)
    age = clamp((age - 0.35 * delay * (turn > 0)) / (0.35 + 0.3 * pace))
    flare = clamp(1.6 * pulse(age, 0.4, 1)) * (0.65 + 0.35 * weight) * (turn >= 0)
    head = 0.8 - 0.8 * age
    behind = (place - site - head.take(which)) * length
    tail = clamp(1 - behind / (0.3 * length))
    streaks = clamp(behind + 1) * tail * flare.take(which)
    level = streaks.max(axis=0)
    return colors.ramp(level * level) * level


@effect(Category.NATURE, Palette("96beff ffffff"), sized=True, sparse=True)
def snowfall(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Soft flakes hesitate and sink onto a drift at the first group."""
    count, gap = canvas.count, canvas.scaled(13, least=8)
    depth = groups(2)[:, None]
    place = groups(count) / gap + time * (0.36 - 0.17 * depth)
    flake = np.floor(place)
    luck = chance(flake, depth, seed=canvas.seed + 82).astype(np.float64)
    center = 0.25 + 0.5 * wave(time / 5.3 + luck * 16) * luck + 0.25 * (1 - luck)
    flakes = spot(place - flake - center, min(max(0.12, 1.2 / gap), 0.25))
    flakes *= 0.7 + 0.3 * fraction(luck * 64)
    drift = 0.7 * clamp((count * 0.12 * wave(time / 50) - groups(count)) / 2)
    level = np.maximum(np.maximum(flakes[0], 0.6 * flakes[1]), drift)
    return colors.ramp(level) * level


@effect(Category.NATURE, Palette("0050ff 3cb4ff d2f5ff"), sized=True, sparse=True)
def drip(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """A drop swells at the last group, falls ever faster and splashes."""
    taps = repeats(canvas.count, 70)
    length = math.ceil(canvas.count / taps)
    tap = groups(taps)[:, None]
    age = turns(tap, time, 3.6, seed=canvas.seed + 84)[1]
    fallen = clamp((age - 0.35) / 0.35)
    splash = clamp((age - 0.7) / 0.3)
    radius = max(1.0, max(1.2, length * 0.035) * canvas.size)
    above = groups(length) - (length - 1) * (1 - fallen**2)
    # Speed draws the drop out behind it.
    drop = spot(above / (1 + 4 * fallen * (above > 0)), radius)
    drop *= ease(age / 0.35) * (1 - ease(splash * 6))
    level = np.maximum(drop, 0.35 * spot(groups(length) - length + 1, radius))
    for height in (0.1, 0.26):
        spray = groups(length) - length * height * 4 * splash * (1 - splash)
        level = np.maximum(
            level, spot(spray, radius) * pulse(splash, 0.03, 1.15 - height)
        )
    level = level.ravel()[: canvas.count]
    return colors.ramp(level * level) * level


@effect(Category.MOVING, Palette("ff0a00 fff0c8"), sized=True, sparse=True)
def traffic(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """A road at night: tail lights go one way and headlights the other."""
    gap = canvas.scaled(26, least=18)
    # A slow and a fast lane in each direction.
    heading, pace = np.array([[1, 1, -1, -1], [0.31, 0.52, 0.36, 0.6]])[:, :, None]
    place = groups(canvas.count) / gap * heading - time * pace / canvas.size**0.5
    car = np.floor(place)
    luck = chance(car, groups(4)[:, None], seed=canvas.seed + 86)
    body = abs((place - car).astype(np.float32) - 0.15 - 0.7 * luck) * gap
    lamps = clamp(gap * 0.05 + 0.6 - body) * (fraction(luck * 64) < 0.7)
    ways = np.maximum(lamps[::2], lamps[1::2])
    return colors.ramp([0, 1]) @ ways


@effect(
    Category.MOVING,
    Palette("ff1400 28a0ff ffb400 c828ff 28ff50"),
    sized=True,
    sparse=True,
)
def collision(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Two lights race in from the ends, crash and scatter in sparks."""
    count, seed = canvas.count, canvas.seed
    tracks = repeats(count, 90)
    length = math.ceil(count / tracks)
    crash, age = divmod(time / 4, 1)
    meeting = 0.3 + 0.4 * chance(groups(tracks)[:, None], crash, seed=seed + 88)
    offset = along(length) - meeting
    left = offset < 0
    away = np.where(left, -offset / meeting, offset / (1 - meeting))
    if age < 0.45:
        behind = away - 1.05 * (1 - (age / 0.45) ** 1.6)
        tail = max(0.3 * canvas.size, 3 / length)
        level = clamp(behind * length / 2 + 1) * clamp(1 - behind / tail)
        white = level * 0
    else:
        since = (age - 0.45) / 0.55
        reach = 1.1 - 0.95 * (1 - since) ** 4
        grain = chance(groups(length), crash, seed=seed + 89)
        level = clamp((reach - away) * 5) * clamp(
            1.5 - since * (1.5 + 2.5 * grain**0.5)
        )
        white = clamp(1.2 - since * 6 - away)
    racers = colors.pick(2 * crash + groups(2)).take(left.astype(np.intp), axis=1)
    return folded(mix(racers, 1.0, white) * level, count)


class Eyes(NamedTuple):
    """Each pair of eyes' opening, place and hue, all from 0 to 1."""

    open: Floats
    x: Floats
    y: Floats
    hue: Floats


def watching(pairs: int, time: float, seed: int) -> Eyes:
    """Let pairs of eyes open, blink twice, close and move elsewhere."""
    pair = groups(pairs)
    turn, age = turns(pair, time, 5, seed=seed + 90)
    x, y, hue, first_blink = draws(4, pair, turn, seed=seed + 91)
    since = age - 0.25 - 0.2 * first_blink
    lids = 1 - clamp(2 * (spot(since, 0.025) + spot(since - 0.09, 0.025)))
    return Eyes(ease(np.minimum(age, 0.8 - age) * 9) * lids * (turn >= 0), x, y, hue)


@effect(Category.SPARKLING, Palette("ff0000 ff9600 64ff00"), sized=True, sparse=True)
def spooky_eyes(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Pairs of eyes open in the dark, blink and are gone."""
    count, pairs = canvas.count, canvas.repeats(22, least=7)
    eyes = watching(pairs, time, canvas.seed)
    room = count // pairs
    width = max(1, min(round(canvas.scaled(1.4)), room // 5))
    apart = min(3 * width, room - width)
    first = np.ceil(groups(pairs) * count / pairs - 0.5)
    first += np.floor(eyes.x * (room - apart - width + 1))
    pair = stretches(count, pairs)[0]
    place = groups(count) - first.take(pair)
    lit = (place // width == 0) | ((place - apart) // width == 0)
    shown = colors.pick(eyes.hue * len(colors)) * eyes.open
    return shown.take(pair, axis=1) * lit


def loudness(bands: int, time: float, seed: int) -> tuple[Floats, Floats]:
    """Return the level of each band of a made-up tune, and its slowly falling peak."""
    beat, part = divmod(time / _BEAT_SECONDS, 1)
    # Every second band plays off the beat.
    late, part_of = np.divmod(part + groups(bands) % 2 / 2, 1)
    back = groups(5)[:, None]
    struck = 0.15 + 0.85 * chance(groups(bands), beat + late - back, seed=seed + 92)
    age = part_of + back
    rise = ease(age * 6)
    level = (struck * rise * np.exp(-0.9 * np.maximum(age - 0.17, 0))).max(axis=0)
    return level, (struck * rise - 0.09 * age * age).max(axis=0)


@effect(
    Category.COLORFUL, Palette("00e628 c8e600 ff7800 ff0000"), sized=True, sparse=True
)
def equalizer(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Bars jump to a made-up beat, and their peaks sink back. It hears no sound."""
    count, bands = canvas.count, canvas.repeats(30, least=6)
    length = math.ceil(count / bands)
    level, peak = loudness(bands, time, canvas.seed)
    height = groups(length)
    bar = clamp(level[:, None] * length - height)
    mark = spot(height - peak[:, None] * (length - 1), canvas.scaled(1.1, least=1.1))
    shown = colors.ramp(along(length))[:, None] * np.maximum(bar, mark * (length > 3))
    return folded(shown, count)
