"""Calm effects that keep the whole light lit, for living with."""

from typing import Final

import numpy as np

from .canvas import Canvas
from .effect import Category, effect
from .noise import chance, clouds, head_start, turns, wander
from .palettes import RAINBOW, Palette
from .shapes import (
    GLOW,
    Floats,
    bulbs,
    clamp,
    ease,
    fraction,
    groups,
    mix,
    pulse,
    spot,
    wave,
)
from .sparkles import glints

_BEADS: Final = Palette("ff1e00 ffc878 00b43c")
# The usual guideline for photosensitive viewers allows three flashes a second.
_STEPS_A_SECOND: Final = 3


@effect(Category.CALM, _BEADS, sized=True, fills_plane=True, contrasts=True, seconds=0)
def beads(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """A still pattern: the colours one after another, over and over."""
    bead, lit = bulbs(canvas.specks, canvas.size)
    return colors.pick(bead) * lit


@effect(Category.MOVING, _BEADS, sized=True, contrasts=True, spaces_itself=True)
def march(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """The colours one after another, stepping along a group at a time."""
    place = groups(canvas.count) - time * _STEPS_A_SECOND // 1
    pixel, within = np.divmod(place, canvas.width + canvas.spacing)
    bead, lit = bulbs(pixel // max(canvas.size, 1), canvas.size)
    return colors.pick(bead) * (lit & (within < canvas.width))


def rolling_colors(phase: Floats, time: float, colors: Palette) -> Floats:
    """Draw a wave for each whole step of the phase, each in the next colour."""
    return colors.wheel(phase * 0.17 + time / 47 % 1) * (0.3 + 0.7 * wave(phase))


@effect(Category.CALM, Palette("ff0064 ff7800 ffd200 00d2a0 0064ff 9600ff"), sized=True)
def color_waves(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Slow waves roll along, stretch and crowd, each in a colour of its own."""
    place = groups(canvas.count) / canvas.scaled(19, least=6)
    sway = 1.3 * wave(place * 0.19 + time / 15)
    return rolling_colors(place + sway - time / 4.2, time, colors)


@effect(Category.CALM, Palette("0014b4 0050c8 00a08c b4fff0"), sized=True)
def deep_sea(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Layers of blue and green water slide over each other, under threads of sun."""
    time += head_start(canvas.seed)
    layer = groups(3)[:, None]
    place = groups(canvas.count) / canvas.scaled(34, least=8) * (1 + 0.55 * layer)
    tide = 1.4 * wave(time / (17 + 6 * layer) + layer / 3)
    swells = wave(place + tide + time * (0.05 - 0.07 * layer))
    water = colors.ramp([0, 0.33, 0.66]) @ (0.2 + 0.36 * swells)
    # The sun gathers where two layers are level with each other.
    thread = spot(swells[1] - swells[2], 0.3) * ease(swells[0] + swells[1] - 0.5)
    return mix(water, colors.ramp(1), 0.75 * thread)


def coals(glow: Floats, grain: Floats, colors: Palette) -> Floats:
    """Draw lumps of the given grain in a draught that makes them glow."""
    heat = ease(glow * 1.15) * (0.3 + 0.7 * grain)
    return colors.ramp(heat * heat * 1.15) * mix(GLOW, 1.0, ease(heat * 1.3))


@effect(Category.NATURE, Palette("ff0a00 ff2800 ff6400 ffb43c"), sized=True)
def embers(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """A bed of coals glows up wherever a draught passes."""
    size, seed = canvas.scaled(11, least=3), canvas.seed
    glow = clouds(canvas.count, size, time, 2.8, drift=0.12, seed=seed + 70)
    return coals(glow, wander(canvas.specks, time, 1.7, seed=seed + 72), colors)


@effect(
    Category.SPARKLING,
    Palette("0a1eff ffc878 ffffff b4d2ff"),
    sized=True,
    fills_plane=True,
    contrasts=True,
)
def starry_night(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """Stars come out and tremble in a sky of the first colour."""
    star, seed = canvas.specks, canvas.seed
    turn, age = turns(star, time, 19, seed=seed + 74)
    luck = chance(star, turn, seed=seed + 75)
    stay = (0.1 if canvas.plane else 0.2) * min(canvas.size, 1)
    level = clamp(2 * pulse(age - 0.8 * luck, stay / 2, stay))
    level *= 0.6 + 0.4 * wave((time + 60) * (0.7 + luck.astype(np.float64)))
    sky = colors.ramp(0) * (GLOW + 0.08 * wave(canvas.across - time / 23))
    return mix(sky, colors.ramp(0.34 + 0.66 * fraction(luck * 64)), level)


@effect(Category.COLORFUL, RAINBOW, sized=True, fills_plane=True, contrasts=True)
def carnival(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """All the colours sway to and fro under a shower of white glitter."""
    hue = canvas.across * 1.5 / canvas.size + 0.9 * wave(time / 9) + time / 31 % 1
    return mix(colors.wheel(hue) * 0.7, 1.0, glints(canvas, time, 1.7))


@effect(Category.CALM, sized=True)
def shimmer(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """A sheen glides over a steady glow, as over silk."""
    width = canvas.scaled(13, least=3)
    place = groups(canvas.count) / width
    spacing = min(canvas.count / width, 6) + 2.5
    passed = fraction((time * 1.3 - place) / spacing) * spacing
    folds = 0.8 + 0.2 * wave(place * 2.3 + time / 1.3)
    sheen = spot(passed - 1.1, 1.1) * (time * 1.3 > place)
    return colors.ramp(canvas.across) * mix(GLOW, 1.0, clamp(1.1 * sheen * folds))


@effect(Category.CALM, Palette("3c64ff 96beff ffffff ffbe82 96ffdc"))
def television(canvas: Canvas, time: float, colors: Palette) -> Floats:
    """The glow of a screen, with cuts and restless scenes. The house looks lived in."""
    seed = canvas.seed
    scene, age = divmod(time / 4.5, 1)
    # Two cuts at moments left to chance make three shots of uneven length.
    cuts = (0.1 + 0.3 * chance(groups(2), scene, seed=seed + 76)) + [0, 0.5]
    shot = 3 * scene + int((age > cuts).sum())
    hue, slant, level, action = chance(groups(4), shot, seed=seed + 77)
    left, right = wander(groups(2), time, 0.45, seed=seed + 78) * action
    across = canvas.across
    shown = colors.wheel(hue + (slant - 0.5) * 0.4 * across)
    return shown * mix(
        GLOW, 1.0, (0.25 + 0.75 * level) * (1 - mix(left, right, across))
    )
