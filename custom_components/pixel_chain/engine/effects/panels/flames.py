"""Fire and heat on a panel."""
# The docstrings are the manual's descriptions.
# ruff: noqa: D401

import numpy as np

from ..effect import on_panel
from ..glows import coals
from ..noise import draws, wander
from ..palettes import Palette
from ..shapes import Floats, clamp, ease, groups, mix, stretches, wave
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
