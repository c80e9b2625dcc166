"""Levels between the chips' steps, made by neighbours that step at different levels.

Each light has a fixed place in the order, so a still frame stays still and a fade
takes each light through each step once.
"""

from functools import cached_property
import math
from typing import Final

import numpy as np

from ..chain.lights import Index
from .color import HALF, STEPS_FOR_A_HUE, Colors, Levels, Tone

# Its multiples fill the way between two steps evenly, over any row of neighbours.
_GOLDEN: Final = (math.sqrt(5) - 1) / 2
# Keeps float32's noise from moving a level that lies on a whole step, or halfway.
_MARGIN: Final = 0.004
_UNDER_HALF: Final = HALF - np.float32(_MARGIN)
_NO_LIGHT: Final = np.array(1e-18, np.float32)
# How far a channel may be from its share of the strongest, in a colour's own hue.
_HUE_SLACK: Final = 0.17


class _Hues:
    """Levels taken apart into each light's peak, and each channel's share of it."""

    def __init__(self, levels: Levels) -> None:
        self.levels = levels
        self.peak = np.maximum(levels.max(axis=0), _NO_LIGHT)
        self.shares = levels / self.peak
        self.faintest = float(self.peak.min())

    @cached_property
    def first_step(self) -> Levels:
        """For each light, the lowest step of its peak at which its hue shows."""
        from_half = np.abs(self.shares - HALF)
        # On one step a channel is on or off, and on two it can be halfway too.
        on_or_off = from_half > 0.5 - _HUE_SLACK
        in_halves = on_or_off | (from_half < _HUE_SLACK / 2)
        first: Levels = np.full_like(self.peak, STEPS_FOR_A_HUE)
        first -= in_halves.all(axis=0)
        first -= on_or_off.all(axis=0)
        return first


class Stagger:
    """Ordered dithering: adds each light's offset to levels that are then floored."""

    def __init__(self, count: int, tone: Tone) -> None:
        self._tone = tone
        places = np.arange(count) * _GOLDEN % 1 * (1 - 2 * _MARGIN) + _MARGIN
        self._head_start: Levels = (1 - places).astype(np.float32)
        self._toe = np.float32(1 / tone.gamma - 1)
        self._hues: _Hues | None = None

    def _boost(self, peak: Levels) -> Levels:
        """Return the factor by which light below the first step is raised.

        There the eye counts lit groups, so their number follows the brightness
        and not the gamma curve, on which a fade would spend its first third dark.
        """
        boost: Levels = np.minimum(np.maximum(peak, _NO_LIGHT), 1) ** self._toe
        return boost

    def by_channel(self, levels: Levels) -> Levels:
        """Let each channel step by itself, which keeps the mean colour."""
        return levels + self._head_start

    def dithered(self, levels: Levels) -> Levels:
        """Dither each channel, with light below the first step raised."""
        return self.by_channel(levels * self._boost(levels.max(axis=0)))

    def in_hue(self, levels: Levels, scale: float) -> Levels:
        """Let a light's channels step together, so that it is dark or in its hue."""
        if self._hues is None or self._hues.levels is not levels:
            self._hues = _Hues(levels)
        hues = self._hues
        peak = hues.peak * scale
        steps = np.floor(peak + self._head_start)
        if hues.faintest * scale < STEPS_FOR_A_HUE:
            first = hues.first_step
            lit = np.floor(peak * self._boost(peak) / first + self._head_start)
            np.copyto(steps, lit * first, where=peak < first)
        rounded: Levels = hues.shares * steps
        rounded += _UNDER_HALF
        return rounded

    def to_emit(self, colors: Colors, index: Index) -> Levels:
        """Return the factor that makes each of these lit colours emit, if dithered."""
        peak = self._tone.levels(colors).max(axis=0)
        needed = 1 - self._head_start[index] + _MARGIN / 2
        factor: Levels = needed / peak ** (1 / self._tone.gamma)
        return factor
