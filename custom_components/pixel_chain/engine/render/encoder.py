"""From a frame to the chips' bytes: rounding, current limit, colour order, padding."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..chain.geometry import Geometry, Layout
from ..chain.lights import Rgbw, new_rows
from .color import HALF, Frame, Levels, Tone, light_colors
from .current import PowerModel
from .stagger import Stagger

type _Steps = NDArray[np.uint8]


class CurrentLimit(NamedTuple):
    """The most that some of a chain's groups may draw from their supply."""

    groups: range
    power: PowerModel
    max_ma: float


@dataclass(frozen=True, kw_only=True, slots=True)
class RenderOptions:
    """The options that shape a chain's frames. The compositor needs only `tone`."""

    tone: Tone
    color_order: str
    power: PowerModel
    # 0 is no limit.
    max_current_ma: float
    run_limits: tuple[CurrentLimit, ...] = ()
    # Whether the tone's gamma applies to live input.
    live_gamma: bool = True


class Encoded(NamedTuple):
    """A frame as it goes out."""

    chip_bytes: bytes
    current_ma: float
    # The share of the light that the current limits have left: one, or one a light.
    kept: float | Levels


class Encoder:
    """Encodes one chain's frames."""

    def __init__(self, geometry: Geometry, options: RenderOptions) -> None:
        self._options = options
        self._stagger = Stagger(geometry.lights, options.tone)
        self._bytes = np.zeros(geometry.chip.frame_bytes(geometry.groups), np.uint8)
        outputs = geometry.groups * len(geometry.chip.channels)
        columns = self._bytes[:outputs].reshape(geometry.lights, -1).T
        # Which channel each of a light's bytes carries.
        order = [0] * len(columns)
        if geometry.channels > 1:
            order = ["RGBW".index(letter) for letter in options.color_order]
        self._columns = list(zip(columns, order, strict=True))
        self._outputs_a_channel = len(columns) // geometry.channels
        # The most that some lights' bytes may add up to.
        each = geometry.lights_per_group
        self._run_budgets = [
            (slice(groups.start * each, groups.stop * each), power.steps_within(max_ma))
            for groups, power, max_ma in options.run_limits
        ]
        self._budget = None
        if options.max_current_ma:
            self._budget = options.power.steps_within(options.max_current_ma)

    def encode(self, frame: Frame) -> Encoded:
        """Return the frame's bytes, and what they draw."""
        steps = self._rounded(frame).astype(np.uint8)
        kept = self._limit_runs(steps)
        total = self._total(steps)
        if self._budget is not None and total > self._budget:
            kept *= self._budget / total
            self._limit(steps, slice(None), self._budget, total)
            total = self._total(steps)
        for column, channel in self._columns:
            column[:] = steps[channel]
        current_ma = self._options.power.current_ma(total)
        return Encoded(self._bytes.tobytes(), current_ma, kept)

    def _total(self, steps: _Steps) -> int:
        return int(np.add.reduce(steps, None, np.uint32)) * self._outputs_a_channel

    def _rounded(self, frame: Frame) -> Levels:
        """Return levels that are the right steps once their fraction is cut off."""
        levels, dimming, scale = frame
        stagger = self._stagger
        if self._options.tone.dithering:
            return stagger.dithered(levels * scale)
        if dimming is None:
            return levels + HALF
        count = np.count_nonzero(dimming)
        if count == len(dimming):
            return stagger.in_hue(levels, scale)
        rounded = stagger.by_channel(levels if scale == 1 else levels * scale)
        if count:
            np.copyto(rounded, stagger.in_hue(levels, scale), where=dimming)
        return rounded

    def _limit_runs(self, steps: _Steps) -> float | Levels:
        """Dim each run that draws too much. Return the share that each light keeps."""
        if not self._run_budgets:
            return 1.0
        kept = np.ones(steps.shape[1], np.float32)
        for lights, budget in self._run_budgets:
            if (total := self._total(steps[:, lights])) > budget:
                kept[lights] = budget / total
                self._limit(steps, lights, budget, total)
        return kept

    def _limit(self, steps: _Steps, part: slice, budget: int, total: int) -> None:
        """Dim these lights' outputs by one factor, rounding down, so that they fit."""
        table = (np.arange(256) * budget // total).astype(np.uint8)
        limited = table.take(steps[:, part])
        if self._options.tone.dithering:
            # What rounding down has spared goes to the lights whose turn it is.
            lost = np.zeros(steps.shape, np.float32)
            lost[:, part] = steps[:, part] * np.float32(budget / total) - limited
            turns = self._stagger.by_channel(lost)[:, part] >= 1
            spare = (budget - self._total(limited)) // self._outputs_a_channel
            lights, channels = np.nonzero(turns.T)
            limited[channels[:spare], lights[:spare]] += 1
        steps[:, part] = limited


def uniform_group(geometry: Geometry, options: RenderOptions, rgbw: Rgbw) -> bytes:
    """Return one group's bytes when the whole chain shows one colour."""
    row = new_rows(1, geometry.channels)
    if any(rgbw):
        row["on"], row["rgbw"] = True, rgbw
        if geometry.layout is not Layout.COLOR:
            row["level"] = max(rgbw)
    tone = replace(options.tone, dithering=False)
    levels = tone.levels(light_colors(row, tone)).repeat(geometry.lights, axis=1)
    encoded = Encoder(geometry, replace(options, tone=tone)).encode(Frame(levels))
    # Every run gets the same bytes, so they are those of the most limited one.
    width = len(geometry.chip.channels)
    groups = np.frombuffer(encoded.chip_bytes, np.uint8, geometry.groups * width)
    return bytes(groups.reshape(-1, width).min(axis=0))
