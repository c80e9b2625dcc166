"""Water on a panel."""
# The docstrings are the manual's descriptions.
# ruff: noqa: D401

import numpy as np

from ..effect import on_panel
from ..noise import chance, draws, head_start, turns
from ..palettes import Palette
from ..shapes import Floats, clamp, ease, fraction, groups, mix, spot, wave
from ..sheet import Sheet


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
