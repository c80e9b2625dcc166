"""Effects that fill the whole light with colour."""

import numpy as np

from ..chips.models import CYCLE_SECONDS, TM1912_STEPS, TM1913_STEPS
from .canvas import Canvas
from .effect import Category, effect
from .noise import chance, turns
from .palettes import PARTY, RAINBOW, SUNSET, Palette
from .shapes import (
    Floats,
    along,
    bulbs,
    ease,
    groups,
    mix,
    pulse,
    repeats,
    stretches,
    wave,
)


@effect(Category.COLORFUL, RAINBOW, sized=True, contrasts=True)
def rainbow(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """All the colours side by side, flowing along the light."""
    count = canvas.count
    rounds = min(repeats(count, 60) / canvas.size, max(1, count / 3))
    return colors.wheel(groups(count) / count * rounds - time / 8)


@effect(
    Category.CALM,
    Palette("ff0000 ff8000 ffff00 00ff00 00ffff 0000ff b400ff"),
    takes_palette=False,
)
def seven_color_fade(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """The whole light glides through the seven colours of the rainbow in 21 s."""
    return colors.wheel(time / 21)


@effect(Category.CALM, SUNSET, contrasts=True)
def gradient(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """One calm blend from end to end, whose two colours slowly change."""
    return colors.ramp(
        mix(
            0.5 * wave(time / 24),
            0.55 + 0.45 * wave(time / 24 + 0.15),
            along(canvas.count),
        )
    )


@effect(
    Category.CALM, Palette("ff7800 ff1464 7828ff 00b4ff"), contrasts=True, seconds=0
)
def blend(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """A still blend through all the colours, from the first group to the last."""
    return colors.ramp(groups(canvas.count) / max(canvas.count - 1, 1))


@effect(Category.COLORFUL, PARTY, sized=True, contrasts=True)
def plasma(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Bands of colour well up, merge and dissolve."""
    place = groups(canvas.count) / canvas.scaled(46, least=20)
    place += 0.45 * wave(place * 0.43 + time / 17)
    swirl = wave(place + time / 9) + wave(place * 0.61 - time / 5.9)
    return colors.wheel(swirl * 0.45 + time / 19 % 1)


@effect(Category.CALM)
def breathe(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """The whole light swells from a faint glow and sinks again, every 5 s."""
    return colors.wheel(time / 40) * (0.2 + 0.8 * wave(time / 5))


def double_beat(age: Floats) -> Floats:
    """Return the strength of a heart's beat, so many seconds after its start."""
    return np.maximum(pulse(age, 0.1, 0.42), 0.75 * pulse(age - 0.36, 0.1, 0.7))


@effect(Category.COLORFUL, Palette("ff0014"))
def heartbeat(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """A double beat spreads from the middle."""
    outward = np.abs(2 * along(canvas.count) - 1)
    beat, age = divmod(time, 1.4)
    level = double_beat(age - 0.2 * outward)
    glow = 0.2 + 0.8 * level * (1 - 0.5 * outward**2)
    return colors.wheel((beat + age / 1.4) / 14) * glow


@effect(
    Category.COLORFUL,
    Palette("ff0000 ffb400 00e040 0050ff c800ff"),
    sized=True,
    contrasts=True,
)
def color_wipe(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Each colour is painted over the one before."""
    coat, age = divmod(time, 3)
    count, edge = canvas.count, canvas.scaled(3)
    covered = ease((age / 2.4 * (count - 1 + edge) - groups(count)) / edge)
    return mix(colors.pick(coat - 1) * (coat > 0), colors.pick(coat), covered)


def tile_colors(tiles: Floats, time: float, colors: Palette, seed: int) -> Floats:
    """Give each tile a colour that holds for a while and then glides to another."""
    turn, age = turns(tiles, time, 4, seed=seed + 10)
    before, after = chance(tiles, np.array([turn, turn + 1]), seed=seed + 11)
    return mix(colors.wheel(before), colors.wheel(after), ease(age * 6 - 5))


@effect(
    Category.CALM,
    Palette("0050ff 00c8b4 ffc828 ff4628 b428dc"),
    sized=True,
    contrasts=True,
)
def mosaic(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Tiles of colour, each changing in its own time."""
    tiles = groups(canvas.repeats(6))
    shown = tile_colors(tiles, time, colors, canvas.seed)
    return shown.take(stretches(canvas.count, len(tiles))[0], axis=1)


@effect(Category.MOVING, sized=True, sparse=True, fills_plane=True)
def seesaw(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Odd and even groups take turns."""
    bulb, lit = bulbs(canvas.specks, canvas.size)
    clock = time / 2.4 + np.array([0.5, 0])
    # A side takes its next colour while it is dark.
    shown = colors.pick(2 * np.floor(clock) + [0, 1]) * ease(1.6 * wave(clock) - 0.2)
    return shown.take(bulb.astype(np.intp) & 1, axis=1) * lit


def _step(time: float, colors: Palette) -> Floats:
    """Return the colour of the cycle that two of the chips run by themselves."""
    return colors.pick(time * len(colors) // CYCLE_SECONDS)


@effect(Category.CHIP_CYCLES, Palette(TM1912_STEPS), takes_palette=False)
def tm1912_cycle(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """White, cyan, magenta, blue, yellow, green and red, in hard steps."""
    return _step(time, colors)


@effect(Category.CHIP_CYCLES, Palette(TM1913_STEPS), takes_palette=False)
def tm1913_cycle(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Dark, red, green, yellow, blue, magenta and cyan, in hard steps."""
    return _step(time, colors)


@effect(Category.ALERTS, sparse=True)
def blink(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """The whole light goes on and off, once a second."""
    beat, age = divmod(time, 1)
    return colors.pick(beat) * (age < 0.5)


@effect(Category.ALERTS, sparse=True)
def strobe(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Short, hard flashes, five in two seconds."""
    # The usual guideline for photosensitive viewers allows three a second.
    beat, age = divmod(time * 2.5, 1)
    return colors.pick(beat) * (age < 0.2)


@effect(Category.ALERTS, Palette("ff0000 0028ff"), sized=True, sparse=True)
def siren(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """The two halves take turns with a double flash, as on a police car."""
    turn, age = divmod(time / 0.7, 1)
    flash = colors.pick(turn) * (age < 0.25 or 0.42 <= age < 0.75)
    if canvas.count == 1:
        return flash
    parts = min(canvas.count, 2 * canvas.repeats(60))
    return flash * (stretches(canvas.count, parts)[0] % 2 == turn % 2)
