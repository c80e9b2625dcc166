"""A stream of live pixels, as the lowest overlay."""

from dataclasses import replace
from enum import StrEnum, auto
import math
from typing import Final

import numpy as np
from numpy.typing import NDArray

from ..chain.commands import Batch
from ..chain.shape import Projection, Shape
from ..chain.views import CHAIN
from .color import Levels
from .encoder import RenderOptions
from .overlays import Overlay

# Below every notification.
_PRIORITY: Final = -1
# A larger plane is nearly all holes, which no sender would send.
_MOST_CELLS: Final = 65_536


def _layout(shape: Shape) -> Projection:
    """Return which pixel each light shows: its own number, or a panel's rows."""
    plane = shape.plane
    if plane is None or plane.width * plane.height > _MOST_CELLS:
        lights = np.arange(shape.size)
        return Projection(shape.size, lights, lights, shape.size)
    cells = plane.y.astype(np.intp) * plane.width + plane.x
    return Projection(shape.size, shape.placed, cells, int(cells.max()) + 1)


def stream_pixels(shape: Shape) -> int:
    """Return how many pixels a chain takes of a stream, with a panel's holes."""
    return _layout(shape).count


class StreamMode(StrEnum):
    """What commands have made of a stream. The values are stored."""

    SHOWN = auto()
    # By "off", until "on".
    DARKENED = auto()
    # It was black at a command, and leaves the look uncovered until it has light.
    YIELDED = auto()


class Live:
    """The newest frame of a chain's stream, and whether it covers the look."""

    def __init__(self, shape: Shape, options: RenderOptions) -> None:
        # It outlasts the frames, as a stream may go on after a restart.
        self.mode = StreamMode.SHOWN
        self._black = True
        self._pixels: NDArray[np.uint8] | None = None
        # Made for the first stream, as most chains never get one.
        self._layout: Projection | None = None
        self._fading: Overlay | None = None
        self.configure(shape, options)

    def configure(self, shape: Shape, options: RenderOptions) -> None:
        """Take up the chain's shape and options."""
        self._shape, self._layout = shape, None
        tone = options.tone
        self._tone = tone if options.live_gamma else replace(tone, gamma=1)
        if self._pixels is not None and self._pixels.shape[1] != stream_pixels(shape):
            self.end()

    @property
    def shows(self) -> bool:
        """Whether a stream covers the look."""
        return self._pixels is not None and self.mode is StreamMode.SHOWN

    @property
    def darkened(self) -> bool:
        """Whether "off" has darkened the stream."""
        return self.mode is StreamMode.DARKENED

    @property
    def has_light(self) -> bool:
        """Whether a stream covers the look with more than black."""
        return not self._black and self.mode is StreamMode.SHOWN

    @property
    def fades_until(self) -> float:
        """When the fade of a darkened stream ends."""
        return self._fading.ends if self._fading else -math.inf

    def show(self, data: bytes, width: int) -> None:
        """Take a frame of grey, RGB or RGBW pixels. It is worked out when drawn."""
        self._pixels = np.frombuffer(data, np.uint8).reshape(-1, width).T
        self._black = data == bytes(len(data))
        if self.mode is StreamMode.YIELDED and not self._black:
            self.mode = StreamMode.SHOWN

    def end(self) -> None:
        """Let the look return."""
        self._pixels, self._black = None, True

    def take(self, batch: Batch, now: float) -> bool:
        """Follow a user's commands. Return whether the overlays may have changed."""
        has_stream = self._pixels is not None or self.mode is not StreamMode.SHOWN
        if not has_stream and self._fading is None:
            return False
        if (command := batch.views.get(CHAIN)) is not None:
            if command.on or not command.seconds:
                self._fading = None
            elif self.shows:
                # Or the look would appear, only to fade out.
                self._fading = self._fade_out(command.seconds, now)
            darkens = has_stream and not command.on
            self.mode = StreamMode.DARKENED if darkens else StreamMode.SHOWN
        if has_stream and self._black and not self.darkened:
            commands = (*batch.lights.values(), *batch.views.values())
            if batch.paints or any(each.on for each in commands):
                self.mode = StreamMode.YIELDED
        return True

    def overlays(self, now: float) -> list[Overlay]:
        """Return the stream's overlays."""
        if self.shows:
            return [
                Overlay(
                    lights=self._shape.lights,
                    draw=lambda _: self._levels(),
                    moves=False,
                    ends=math.inf,
                    priority=_PRIORITY,
                )
            ]
        return [self._fading] if self._fading and now < self._fading.ends else []

    def _fade_out(self, seconds: float, now: float) -> Overlay:
        levels, ends, gamma = self._levels(), now + seconds, self._tone.gamma
        return Overlay(
            lights=self._shape.lights,
            draw=lambda now: levels * np.float32(((ends - now) / seconds) ** gamma),
            moves=True,
            ends=ends,
            priority=_PRIORITY,
        )

    def _levels(self) -> Levels:
        assert self._pixels is not None
        if self._layout is None:
            self._layout = _layout(self._shape)
        colors = self._layout.lay(self._pixels).astype(np.float32, "C")
        colors /= 255
        return self._tone.levels(_with_channels(colors, self._tone.channels))


def _with_channels(colors: Levels, channels: int) -> Levels:
    """Fit a stream's channels to those of the lights."""
    if len(colors) == channels:
        return colors
    if channels == 1:
        brightest: Levels = colors.max(axis=0, keepdims=True)
        return brightest
    fitted = np.zeros((channels, colors.shape[1]), np.float32)
    fitted[:3] = colors[:3]
    if len(colors) == 4:
        np.minimum(fitted + colors[3], 1, out=fitted)
    return fitted
