"""Fire and water on a panel."""

import numpy as np

from ..effect import on_panel
from ..glows import coals
from ..noise import chance, draws, head_start, turns, wander
from ..palettes import Palette
from ..shapes import Floats, clamp, ease, fraction, groups, mix, spot, stretches, wave
from ..sheet import Sheet


@on_panel
def fire(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """Flames rise from the bottom edge and tear off in tongues."""
    wide = sheet.scaled(2.8, least=2)
    tall = max(2.5, sheet.height * 0.42 * sheet.size**0.5)
    tongues = sheet.clouds((wide, tall), time, 0.8, drift=(0, -2.1), seed=50)
    flicker = sheet.clouds((wide / 2, tall / 2.4), time, 0.4, drift=(0, -5.5), seed=52)
    fuel = 0.68 * tongues + 0.32 * flicker
    up = sheet.up
    heat = 0.88 - 1.15 * up + (fuel - 0.5) * (0.8 + 0.9 * up)
    return colors.ramp(heat * 1.15 - 0.22) * ease(heat * 2.2 + 0.15)


@on_panel
def candle(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """A flame sways in its own glow. A wide panel has a row of them."""
    tall = max(4.0, sheet.height * 0.85 * min(sheet.size, 1.4))
    wicks = groups(max(1, round(sheet.width / tall / 1.1)))
    seed = sheet.seed
    draught = ease(2.2 * wander(wicks, time, 2.3, seed=seed + 54) - 0.8)
    flame = 1 - (0.08 + 0.3 * draught) * wander(wicks, time, 0.19, seed=seed + 56)
    lean = (wander(wicks, time, 0.5, seed=seed + 58) - 0.5) * (0.15 + 0.4 * draught)
    wick, place = stretches(len(sheet.x), len(wicks))
    flame = flame.take(wick)
    up = (sheet.up - 0.05) * (sheet.height / tall) / flame
    aside = (place - 0.5) * (sheet.width / len(wicks) / tall) - lean.take(
        wick
    ) * up * up
    # A drop's shape: round below its widest part, and drawn out above.
    rise = up - 0.3
    distance = np.hypot(aside * (3.8 + 2.5 * clamp(rise)), np.minimum(rise, 0) * 3.1)
    distance = np.hypot(distance, np.maximum(rise, 0) * 1.35)
    body = ease(3 - 2.6 * distance)
    glow = 0.34 * flame * clamp(1.25 - 1.1 * np.hypot(aside, rise))
    return colors.ramp(1.5 - 1.4 * distance) * mix(glow, 1.0, body)


@on_panel
def embers(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """A bed of coals, seen from above."""
    size, lump = sheet.scaled(5, least=3), sheet.scaled(1.2)
    glow = sheet.clouds((size, size), time, 2.8, drift=(0.12, -0.05), seed=70)
    grain = sheet.clouds((lump, lump), time, 1.7, seed=72)
    return coals(glow, grain, colors)


@on_panel
def lava_lamp(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """Round blobs rise and sink, and melt into each other."""
    blobs = max(2, sheet.fitting(7, most=16))
    blob = groups(blobs)
    pace, start, bulk = draws(3, blob, seed=sheet.seed + 62).astype(np.float64)
    x = (blob + 0.5) / blobs + 0.3 * (wave(time / 23 * (1 + bulk) + pace * 9) - 0.5)
    y = wave(time / 21 * (0.6 + pace) + start + blob * 0.38)
    room = (sheet.width * sheet.height / blobs) ** 0.5
    radius = room * (0.5 + 0.3 * bulk)
    x, y, radius = np.array([x, y, radius], np.float32)[..., None, None]
    across = np.square((sheet.x - x * sheet.width) / radius)
    down = np.square((sheet.y - y * sheet.height) / (1.15 * radius))
    field = clamp(1 - across - down)
    wax = (field * field).sum(axis=0)
    inside = ease((wax - 0.42) * min(room * 0.6, 9) + 0.5)
    return colors.ramp(0.5 * inside + 0.38 * wax) * (0.65 + 0.35 * inside)


@on_panel
def rain(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """Drops fall from the top, the near ones brighter and faster."""
    lane = (sheet.x // max(1, round(sheet.size / 2))).astype(np.float64)
    depth = chance(lane, seed=sheet.seed + 45)
    gap = sheet.scaled(19, least=12)
    pace = (0.6 + 0.6 * depth.astype(np.float64)) / sheet.size**0.5
    whole, part = np.divmod(time * pace + depth * 64, 1)
    place = part.astype(np.float32) - sheet.y / gap
    drop = np.floor(place)
    luck = chance(lane, whole + drop, seed=sheet.seed + 46)
    behind = (place - drop - 0.62 * luck) * gap
    streak = clamp(behind) * clamp(1.15 - behind / (0.3 * gap))
    level = streak * (0.65 + 0.35 * depth) * (fraction(luck * 64) < 0.65)
    return colors.ramp(0.7 * level * level) * level


@on_panel
def ripples(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """Rings widen from each drop and cross each other."""
    drop = groups(max(2, sheet.fitting(10, most=8)))
    turn, age = turns(drop, time, 3.8, seed=sheet.seed + 44)
    x, y = 0.1 + 0.8 * draws(2, drop, turn, seed=sheet.seed + 45)[..., None, None]
    strength = ease(np.minimum(age * 20, 1.5 - 1.5 * age)) * (turn >= 0)
    across, down = sheet.x - x * sheet.width, sheet.y - y * sheet.height
    distance = np.sqrt(across * across + down * down)
    reach = sheet.scaled(12, least=7)
    behind = (age * reach)[:, None, None] - distance
    width = max(1.25, reach / 11)
    rings = spot(behind, width) + 0.55 * spot(behind - 2.4 * width, width)
    height = clamp((rings * strength[:, None, None]).sum(axis=0))
    return colors.ramp(height) * mix(0.55, 1.0, height)


@on_panel
def ocean(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """Swell behind swell rolls by, with foam on the crests."""
    time += head_start(sheet.seed)
    length = sheet.scaled(17, least=14)
    spacing = max(3.0, length * 0.33)
    along, down = sheet.x / length, sheet.y / spacing
    slant = down * 0.31
    swell = wave(along + slant + (1 - time / 4.5 % 1))
    backwash = wave(along * 1.73 - slant * 0.8 + time / 6.1 % 1)
    # Each swell is lit at its crest and darkens down to the next one's.
    depth = fraction(down + 0.62 * swell + 0.22 * backwash + (1 - time / 7 % 1))
    edge = min(0.4, 1.2 / spacing)
    height = np.minimum(depth / edge, (1 - depth) / (1 - edge))
    foam = height * height * (0.45 + 0.6 * swell)
    return colors.ramp(foam) * (0.5 + 0.5 * height)


@on_panel
def deep_sea(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """A net of sunlight plays over the sea bed."""
    time += head_start(sheet.seed)
    mesh = sheet.scaled(8, least=6)
    x, y = sheet.x / mesh, sheet.y / mesh
    # Each axis is bent by the other, twice over.
    x, y = (
        x + 0.4 * wave(y * 0.61 + time / 7 % 1),
        y + 0.4 * wave(x * 0.53 - time / 9 % 1),
    )
    x, y = (
        x + 0.25 * wave(y * 0.9 - time / 5 % 1),
        y + 0.25 * wave(x * 1.1 + time / 6 % 1),
    )
    first, second = (
        wave(x + 0.45 * y + time / 19 % 1),
        wave(y - 0.4 * x - time / 23 % 1),
    )
    net = np.maximum(first, second) ** 6 * (0.55 + 0.45 * first * second)
    water = sheet.clouds((2 * mesh, 2 * mesh), time, 6, drift=(0.05, 0), seed=69)
    light = net * (0.55 + 0.45 * water)
    return colors.ramp(0.45 * water + 0.7 * light) * mix(0.7, 1.0, light)
