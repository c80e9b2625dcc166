"""Colour that fills a panel, and patterns that turn about its middle."""

import numpy as np

from ..effect import Category, on_panel, panel_effect
from ..glows import rolling_colors
from ..noise import chance
from ..palettes import PARTY, RAINBOW, Palette
from ..shapes import (
    ROW_STRIDE,
    Floats,
    clamp,
    ease,
    fraction,
    groups,
    pulse,
    stretches,
    wave,
)
from ..sheet import Sheet
from ..washes import tile_colors


def _polar(sheet: Sheet, shift: tuple[float, float] = (0, 0)) -> tuple[Floats, Floats]:
    """Return each cell's distance from the middle, and its direction in turns."""
    x, y = sheet.centered
    x, y = x - shift[0], y - shift[1]
    return np.sqrt(x * x + y * y), np.arctan2(y, x) / (2 * np.pi)


@on_panel
def rainbow(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """The colours flow across at a slant."""
    length = max(4.0, (sheet.width + 0.6 * sheet.height) * sheet.size)
    return colors.wheel((sheet.x + 0.6 * sheet.y) / length - time / 8 % 1)


@on_panel
def color_waves(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """The waves bend like cloth as they cross."""
    length = sheet.scaled(10, least=6)
    x, y = sheet.x / length, sheet.y / length
    bend = 0.8 * wave(y * 0.43 + x * 0.15 + time / 11 % 1) + 1.1 * wave(
        x * 0.19 + time / 15
    )
    # The colours come round after a hundred waves.
    return rolling_colors(x + 0.5 * y + bend - time / 4.2 % 100, time, colors)


@on_panel
def plasma(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """Pools of colour swell and swirl round each other."""
    length = sheet.scaled(20, least=13)
    x, y = sheet.x / length, sheet.y / length
    eye = (
        float(wave(time / 23) - 0.5) * sheet.width,
        float(wave(time / 17 + 0.3) - 0.5) * sheet.height,
    )
    rings = wave(_polar(sheet, eye)[0] / length - time / 7 % 1)
    across = wave(x + 0.45 * wave(y * 0.7 + time / 13) + time / 9 % 1)
    down = wave(y * 0.83 + 0.45 * wave(x * 0.6 - time / 11) - time / 5.9 % 1)
    return colors.wheel((rings + across + down) * 0.36 + time / 19 % 1)


@on_panel
def mosaic(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """The tiles are squares."""
    side = sheet.scaled(4, least=2)
    columns, rows = (max(1, round(each / side)) for each in (sheet.width, sheet.height))
    tiles = (groups(columns) + groups(rows)[:, None] * ROW_STRIDE).ravel()
    shown = tile_colors(tiles, time, colors, sheet.seed).reshape(3, rows, columns)
    shown = shown.take(stretches(len(sheet.x), columns)[0], axis=2)
    return shown.take(stretches(len(sheet.y), rows)[0], axis=1)


@panel_effect(Category.COLORFUL, RAINBOW, sparse=True)
def spiral(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """Two arms wind out from the middle and turn."""
    distance, angle = _polar(sheet)
    outward = distance / sheet.scaled(7, least=5.5)
    arms = wave(2 * angle + outward - time / 2.2 % 1)
    return colors.wheel(outward * 0.4 - time / 9 % 1) * ease(arms * 1.5 - 0.15)


@panel_effect(Category.COLORFUL, Palette("ff00c8 5a28ff 00ffff 00ff64"), sparse=True)
def tunnel(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """Square frames rush out of the depth of a winding tunnel."""
    x, y = sheet.centered
    x = x - float(wave(time / 11 + 0.25) - 0.5) * sheet.width * 0.3
    y = y - float(wave(time / 8.3 + 0.25) - 0.5) * sheet.height * 0.3
    distance = np.maximum(abs(x), abs(y))
    bore = sheet.scaled(5, least=4.5)
    frames, part = divmod(time * 0.9, 1)
    depth = np.log1p(distance / bore) * 2.6 - part
    shown = colors.pick(frames % len(colors) - np.floor(depth))
    return shown * (ease(wave(depth) * 1.4 - 0.2) * clamp(0.25 + distance / bore))


@panel_effect(Category.COLORFUL, PARTY, contrasts=True)
def kaleidoscope(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """Petals of colour unfold, mirrored eight times."""
    length = sheet.scaled(11, least=8)
    x, y = (abs(axis) / length for axis in sheet.centered)
    x, y = np.maximum(x, y), np.minimum(x, y)
    turn = 2 * np.pi * (time / 37 % 1)
    cos, sin = float(np.cos(turn)), float(np.sin(turn))
    x, y = x * cos + y * sin, y * cos - x * sin
    first = wave(x + 0.4 * wave(y * 0.8 + time / 7 % 1) - time / 5 % 1)
    second = wave(y * 1.3 + time / 8.3 % 1)
    seams = ease(abs(first - second) * 3.2)
    return colors.wheel(0.4 * (first - second) + 0.2 * x + time / 17 % 1) * (
        0.3 + 0.7 * seams
    )


@panel_effect(Category.MOVING, Palette("00b41e 28ff50 dcffdc"), sparse=True)
def radar(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """A beam sweeps round, and blips glow where it has passed."""
    distance, angle = _polar(sheet)
    sweep = time / 4
    behind = fraction(sweep % 1 - angle)
    # The beam's front is a cell wide at any distance.
    front = clamp(behind * distance * 2 * np.pi + 0.3)
    beam = front * clamp(1 - behind * 2.4 / min(sheet.size, 2.4)) ** 2
    blip = groups(max(2, sheet.fitting(8, most=12)))
    bearing = (blip * 0.382 + sheet.seed * 0.618) % 1
    rounds, age = np.divmod(sweep - bearing, 1)
    reach = 0.15 + 0.3 * chance(blip, rounds, seed=sheet.seed + 96)
    heading = np.exp(2j * np.pi * bearing)
    to_edge = 1 / np.maximum(
        abs(heading.real) / sheet.width, abs(heading.imag) / sheet.height
    )
    shift = heading * reach * to_edge
    blips = sheet.dots(
        sheet.width / 2 + shift.real,
        sheet.height / 2 + shift.imag,
        sheet.scaled(1.3, least=1.2),
        colors.ramp(1 - 0.6 * age) * pulse(age, 0.02, 0.9) * (rounds >= 0),
    )
    return np.maximum(colors.ramp(0.6 * beam) * beam, blips)
