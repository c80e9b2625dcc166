"""Weather and the night sky on a panel."""

import numpy as np

from ..effect import Category, on_panel, panel_effect
from ..nature import SUN_SECONDS, dawn, daylight, dusk
from ..noise import chance, clouds, draws, turns
from ..palettes import Palette
from ..shapes import Floats, clamp, ease, fraction, groups, mix, pulse, spot, wave
from ..sheet import Sheet


@on_panel
def aurora(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """Two curtains hang across the sky, and their rays fade upwards."""
    columns = len(sheet.x)
    size = sheet.scaled(9, least=5) * columns / sheet.width
    image = colors.ramp(0.15)[..., None] * 0.16
    for seed, low, drift, weight in ((58, 0.05, 0.17, 1), (62, 0.42, -0.11, 0.6)):
        fold = clouds(columns, size, time, 4, drift=drift, seed=sheet.seed + seed)
        rays = clouds(
            columns, size / 5, time, 1.1, drift=-4 * drift, seed=sheet.seed + seed + 2
        )
        above = (sheet.up - low - 0.42 * fold) / (0.4 + 0.35 * rays)
        level = ease(above * 4.5 + 0.8) * clamp(1.1 - above) * (0.6 + 0.4 * rays)
        image = np.maximum(image, colors.ramp(1.15 - 1.45 * above) * (level * weight))
    return image


@on_panel
def storm(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """Clouds roll by, and a bolt zigzags down from them."""
    size = sheet.scaled(8, least=4)
    sky = sheet.clouds((size, size * 0.55), time, 3, drift=(0.3, 0), seed=66)
    strike, age = divmod(time, 5)
    delay, center = chance(groups(2), strike, seed=sheet.seed + 68).tolist()
    age -= 0.4 + 3 * delay
    flash = 0.7 * pulse(age, 0.04, 0.25) + pulse(age - 0.4, 0.04, 1.1)
    bends = np.linspace(0, 1, 7)
    kinks = chance(groups(7), strike, seed=sheet.seed + 69) - 0.5
    path = np.interp(sheet.up, bends, kinks) * min(sheet.width, sheet.height) * 0.36
    aside = sheet.x - (0.2 + 0.6 * center) * sheet.width
    bolt = spot(aside - path.astype(np.float32), max(1.1, sheet.height / 28))
    glow = 0.55 * spot(aside, 2 * size) * sky * (0.4 + 0.6 * sheet.up)
    lit = np.maximum(glow, bolt) * flash
    return colors.ramp(0.3 * sky + lit) * (0.25 + 0.35 * sky + 0.7 * lit)


def _from_the_sun(sheet: Sheet, day: float) -> Floats:
    """Return how far each cell lags behind the day. The climbing sun is ahead of it."""
    distance = np.hypot(sheet.centered[0] / sheet.height, sheet.up + 0.15 - 0.9 * day)
    return 1.1 * ease(distance * 8 - 1.5) + 0.7 * clamp(distance) - 0.6


@on_panel
def sunrise(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """The sun climbs from the bottom edge until its light fills the panel."""
    day = time / SUN_SECONDS
    return dawn(daylight(_from_the_sun(sheet, day), day), colors)


@on_panel
def sunset(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """The sun sinks behind the bottom edge."""
    day = 1 - time / SUN_SECONDS
    return dusk(daylight(_from_the_sun(sheet, day), day), colors)


@on_panel
def snowfall(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """Near and far flakes sway down onto a drift."""
    flake = groups(max(3, sheet.fitting(4.2, least=4.2, most=200)))
    depth, start = draws(2, flake, seed=sheet.seed + 82).astype(np.float64)
    radius = max(1.15, sheet.scaled(0.7))
    way = sheet.height + 2 * radius
    fall = time * (0.5 + depth) * sheet.height**0.6 * 0.55 / way + start
    x = chance(flake, np.floor(fall), seed=sheet.seed + 83) * sheet.width
    x = x + (wave(time / 4 * (0.6 + start) + depth * 16) - 0.5) * 2.2 * radius
    level = 0.6 + 0.4 * depth
    flakes = sheet.dots(
        x, fraction(fall) * way - radius, radius, colors.ramp(depth) * level
    )
    bank = wave(time / 50) * (0.08 + 0.08 * wave(sheet.x / (6 + sheet.height)))
    drift = clamp((bank - sheet.up) * sheet.height + 0.4)
    return np.maximum(flakes, colors.ramp(0.5)[..., None] * (0.7 * drift))


@on_panel
def meteor_shower(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """Shooting stars streak down at a slant."""
    meteor = groups(max(3, sheet.fitting(7, most=12)))
    turn, age = turns(meteor, time, 2.2, seed=sheet.seed + 80)
    x, y, delay = draws(3, meteor, turn, seed=sheet.seed + 81)
    age = clamp((age - 0.3 * delay * (turn > 0)) / 0.7) * (turn >= 0)
    way = min(sheet.scaled(15, least=8), 4 + sheet.width + sheet.height)
    steps = min(round(way * 0.55), 40)
    behind = groups(steps)[:, None] / steps
    flown = (0.8 * age - 0.3 - 0.45 * behind) * way
    level = (1 - behind) * clamp(1.8 * pulse(age, 0.3, 1))
    return sheet.dots(
        x * sheet.width - flown,
        y * sheet.height + flown,
        max(1.1, way / 30),
        colors.ramp(level * level) * level,
    )


@on_panel
def fireworks(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """Rockets climb, burst into balls of sparks and sink crackling."""
    shell = groups(max(2, sheet.fitting(9.5, most=8)))
    turn, age = turns(shell, time, 3.2, seed=sheet.seed + 40)
    x, y, hue, bulk = draws(4, shell, turn, seed=sheet.seed + 41)
    x, y = (0.12 + 0.76 * x) * sheet.width, (0.22 + 0.3 * y) * sheet.height
    climbed, burst = clamp(age / 0.22), clamp((age - 0.22) / 0.72)
    reach = min(sheet.scaled(7.5, least=4.5), 2 + (sheet.width + sheet.height) / 4)
    spark = groups(min(round(5 + reach * reach / 3), 80))[:, None]
    # The golden angle spreads any number of sparks evenly over a ball.
    outward = np.sqrt(1 - (spark / len(spark)) ** 2)
    flight = outward * np.exp(2.39996j * spark + 40j * hue)
    trail = groups(3)[:, None, None]
    flown = clamp(burst - 0.035 * trail)
    place = flight * (reach * (0.7 + 0.3 * bulk) * (1 - (1 - flown) ** 4))
    sunk = 0.4 * reach * flown * flown
    below = (sheet.height - y) * (1 - clamp(climbed - 0.1 * trail)) ** 2
    crackle = clamp(burst * 2 - 0.6) * wave((time + 60) * (3 + spark % 7 / 3) + hue)
    # Sparks that still lie on top of each other share their light.
    apart = np.minimum(0.25 + burst * 5, 1) * clamp(2.2 - 2.2 * burst)
    level = np.where(burst > 0, apart * (1 - crackle), 0.7 * (spark == 0))
    level = level * (turn >= 0) * 0.5**trail
    shown = mix(1.0, colors.pick(hue * len(colors)), clamp(burst * 7 - 0.2))
    radius = max(1.05, reach / 16)
    return sheet.dots(
        x + place.real,
        y + place.imag + sunk + below,
        radius,
        shown[:, None, None] * level,
    )


@panel_effect(Category.SPARKLING, Palette("5078ff c8dcff ffffff"), sparse=True)
def starfield(sheet: Sheet, time: float, colors: Palette) -> Floats:
    """A flight through space: stars stream outwards from the middle."""
    star = groups(max(4, sheet.fitting(3.6, least=3.6, most=160)))
    turn, age = turns(star, time + 3, 3, seed=sheet.seed + 94)
    angle, aside, hue = draws(3, star, turn, seed=sheet.seed + 95)
    near = age - 0.016 * groups(3)[:, None]
    outward = (0.12 + 0.12 * aside) / (1.1 - near) - 0.08
    x, y = np.cos(angle * (2 * np.pi)), np.sin(angle * (2 * np.pi))
    level = ease(near * 1.5) * (0.55 ** groups(3))[:, None]
    return sheet.dots(
        (0.5 + x * outward) * sheet.width,
        (0.5 + y * outward) * sheet.height,
        max(1.05, sheet.scaled(0.5)),
        colors.ramp(hue)[:, None] * level,
    )
