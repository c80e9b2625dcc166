"""Each light's own fade, by the clock, and the state that a halted fade leaves."""

from collections.abc import Iterable, Sequence
import math
from typing import Final, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..chain.lights import Index, Rows
from ..chain.state import Change
from ..chain.tuning import Tuning
from ..chain.views import Show
from .color import (
    Colors,
    Frame,
    Levels,
    Mask,
    Tone,
    full_colors,
    light_colors,
    whole_steps,
)
from .tint import Dyes, Layer, layers_on, with_layers

SHORTEST_SECONDS: Final = 0.001

type _Shares = NDArray[np.float32]


class _Crossfade(NamedTuple):
    """A short fade from still colours, laid over a longer fade of the same lights."""

    lights: Index
    colors: Colors
    ends: float
    seconds: float


class Fades:
    """Where each light fades from, and until when."""

    def __init__(self, channels: int, count: int) -> None:
        self.until = -math.inf
        # The lights whose fade begins or ends in the dark.
        self.dimming: Mask = np.ones(count, np.bool_)
        # Effects that go on moving, as they were tuned, while their lights fade away.
        self.leaving: list[Layer] = []
        # 1 for each of their lights, and else 0.
        self._from_effect: _Shares = np.zeros(count, np.float32)
        self._origin: Colors = np.zeros((channels, count), np.float32)
        self._origin_brightness = np.zeros(count, np.float32)
        self._end = np.zeros(count)
        self._rate = np.zeros(count)
        # Set while all lights are in one fade, which spares a frame five passes.
        self._common_rate: float | None = None
        # If that leads between plain colours and the dark: those, and whether to them.
        self._as_one: tuple[Levels, bool] | None = None
        self._crossfades: list[_Crossfade] = []

    def remaining(self, now: float) -> _Shares:
        """Return the share of each light's fade that is still to come."""
        remaining = ((self._end - now) * self._rate).astype(np.float32)
        # Two calls, as `clip` costs several times more on short arrays.
        np.maximum(remaining, np.float32(0), out=remaining)
        np.minimum(remaining, np.float32(1), out=remaining)
        return remaining

    def _weight(self, now: float) -> _Shares | float:
        if self._common_rate is None:
            return self.remaining(now)
        return min((self.until - now) * self._common_rate, 1)

    def shown(
        self, index: Index, colors: Colors, layers: Sequence[Layer], now: float
    ) -> Colors:
        """Return what some fading lights show on the way to `colors` and `layers`."""
        asked = np.zeros(len(self._rate), np.bool_)
        asked[index] = True
        origin = with_layers(self._origin, layers_on(asked, self.leaving), now)
        target = with_layers(colors, layers_on(asked, layers), now)
        shown = _blend(origin, target, self._weight(now))
        return self._crossfaded(shown, now)[:, index]

    def seconds_left(self, index: Index, now: float) -> float:
        """Return how long the longest fade of these lights goes on."""
        return (
            float(self._end[index].max(where=self._rate[index] > 0, initial=now)) - now
        )

    def crossfade(self, index: Index, old: Colors, seconds: float, now: float) -> None:
        """Blend from `old` colours into the fade that these lights have just begun."""
        self._crossfades.append(_Crossfade(index, old, now + seconds, seconds))

    def _crossfaded(self, colors: Colors, now: float) -> Colors:
        for lights, old, ends, seconds in self._crossfades:
            if now < ends and seconds:
                weight = min((ends - now) / seconds, 1)
                colors[:, lights] = _blend(old, colors[:, lights], weight)
        return colors

    def frame(
        self,
        leaving: Sequence[Layer],
        colors: Colors,
        layers: Sequence[Layer],
        tone: Tone,
        now: float,
    ) -> Frame:
        """Return the frame on the way to `colors`, with the layers that are seen."""
        if self._as_one is not None:
            lit, rising = self._as_one
            left = float(self._weight(now))
            return Frame(
                lit, self.dimming, (1 - left if rising else left) ** tone.gamma
            )
        origin = with_layers(self._origin, leaving, now)
        target, weight = with_layers(colors, layers, now), self._weight(now)
        levels = tone.levels(self._crossfaded(_blend(origin, target, weight), now))
        if not tone.dithering:
            # At rest an effect is rounded. A fade must meet that at both its ends.
            if leaving:
                share = self._from_effect * weight**tone.gamma
                levels += _rounding(origin, tone) * share
            if layers:
                levels += _rounding(target, tone) * (1 - weight) ** tone.gamma
        return Frame(levels, self.dimming)

    def start(
        self,
        change: Change,
        dyes: Dyes,
        layers: Sequence[Layer],
        tone: Tone,
        now: float,
    ) -> None:
        """Fade the changed lights from what `dyes` and `layers` show now."""
        colors = dyes.colors
        fades = change.seconds >= SHORTEST_SECONDS
        index, seconds = change.index[fades], change.seconds[fades]
        fading = (self._end > now) & (self._rate > 0)
        # A light at rest fades from its living effect, any other from a still.
        interrupted = index[fading[index]]
        rested = np.zeros_like(fading)
        rested[index] = ~fading[index]
        if len(interrupted):
            self._origin[:, interrupted] = self.shown(interrupted, colors, layers, now)
        np.copyto(self._origin, colors, where=rested)
        np.copyto(self._origin_brightness, dyes.brightness, where=rested)
        self.dimming = np.where(rested, ~colors.any(axis=0), self.dimming)

        ended = change.index[~np.isnan(change.seconds)]
        fading[ended] = False
        self._crossfades = [
            each._replace(lights=each.lights[kept], colors=each.colors[:, kept])
            for each in self._crossfades
            if now < each.ends and (kept := fading[each.lights]).any()
        ]
        self._leave(
            [(layer, fading) for layer in self.leaving]
            + [(layer, rested) for layer in layers],
            tone,
        )
        self._rate[ended] = 0
        self._rate[index], self._end[index] = 1 / seconds, now + seconds
        self.until = float(self._end.max(where=self._rate > 0, initial=-math.inf))
        as_one = len(index) == len(self._rate) and seconds.min() == seconds.max()
        self._common_rate = self._rate.item(0) if as_one else None

    def aim(self, colors: Colors, layers: Sequence[Layer], tone: Tone) -> None:
        """Take note of where the fades end, after each change to that."""
        dark = ~colors.any(axis=0)
        self.dimming = self.dimming | dark
        self._as_one = None
        if self._common_rate is not None and not layers and not self.leaving:
            if dark.all():
                self._as_one = tone.levels(self._origin), False
            elif not self._origin.any():
                self._as_one = tone.levels(colors), True

    def _leave(self, layers: Iterable[tuple[Layer, Mask]], tone: Tone) -> None:
        """Keep each layer running on its mask's lights, merging equal layers."""
        alike: dict[tuple[Show, Tuning, object], tuple[Show, Index]] = {}
        self._from_effect[:] = 0
        for layer, lights in layers:
            if len(members := layer.lights[lights[layer.lights]]):
                self._from_effect[members] = 1
                view = layer.tuned.view
                key = layer.show, view.tuning, view.shape
                if key in alike:
                    members = np.union1d(members, alike[key][1])
                alike[key] = layer.tuned, members
        dyes = Dyes(self._origin, self._origin_brightness)
        self.leaving = [
            Layer(show, members, dyes, tone, tuned)
            for (show, _, _), (tuned, members) in alike.items()
        ]


def _blend(origin: Colors, target: Colors, weight: _Shares | float) -> Colors:
    shown = origin - target
    shown *= weight
    shown += target
    return shown


def _rounding(colors: Colors, tone: Tone) -> Levels:
    """Return what rounding adds to the light of these colours."""
    levels = tone.levels(colors)
    return whole_steps(levels) - levels


def halted_rows(
    origin: Rows,
    target: Rows,
    remaining: NDArray[np.float32],
    shown: Colors,
    tone: Tone,
) -> Rows:
    """Return rows for lights that are part of the way from `origin` to `target`.

    A fade that only dims keeps its colour, temperature and effect as they were
    given. A blend of two effects is no effect, and stays as the colours `shown`.
    """
    rows = target.copy()
    rows[~target["on"]] = origin[~target["on"]]
    rows["owner"] = target["owner"]
    both = origin["on"] & target["on"]
    blended = both & (origin["effect"] != target["effect"])
    recolored = blended | both & (
        (origin["rgbw"] != target["rgbw"]).any(axis=1)
        | (origin["kelvin"] != target["kelvin"])
    )

    colors = light_colors(origin, tone) * remaining
    colors += light_colors(target, tone) * (1 - remaining)
    colors[:, blended] = shown[:, blended]
    peak = colors.max(axis=0)
    lit = peak > 0
    # A lifted colour is brighter than its level says.
    ends = origin["level"] * origin["on"], target["level"] * target["on"]
    dimmed = np.clip(
        255 * peak / full_colors(rows, tone).max(axis=0),
        np.minimum(*ends),
        np.maximum(*ends),
    )
    rows["level"][lit] = np.maximum(np.where(recolored, 255 * peak, dimmed), 1)[lit]
    rows["effect"][blended] = 0
    if tone.channels > 1:
        mixed = recolored & lit
        rgbw = np.zeros((np.count_nonzero(mixed), 4), np.uint8)
        rgbw[:, : tone.channels] = np.rint(colors[:, mixed] / peak[mixed] * 255).T
        rows["rgbw"][mixed], rows["kelvin"][mixed] = rgbw, 0
    rows["on"] = lit
    for column in ("resume", "black"):
        rows[column] = target[column] & ~lit
    return rows
