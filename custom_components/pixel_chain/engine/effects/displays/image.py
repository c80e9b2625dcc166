"""An image on a panel, still or animated."""

from dataclasses import dataclass, field
from functools import cached_property
from hashlib import sha256
from typing import Any, ClassVar, Final, Self, override

import numpy as np
from numpy.typing import NDArray

from ...caching import cached
from ...packing import Packed, stored_name
from ..canvas import Canvas, Plane
from ..palettes import Palette
from ..shapes import Floats
from .display import PASS_SECONDS, Display

MAX_FRAMES: Final = 2000
# Of all an image's frames, at the panel's size: a thousand of 128 by 128.
MAX_CELLS: Final = 16_384_000
# Of all the images that one action decodes: the most frames of the longest chain.
MAX_CELLS_A_CALL: Final = 2 * MAX_CELLS

_FULL: Final = np.array(255, np.float32)


@dataclass(frozen=True, eq=False)
class Reel:
    """An image's frames, at the size of the panel that they were made for."""

    # By frame, channel, row and column.
    frames: NDArray[np.uint8]
    # When each frame ends, in milliseconds from the start.
    ends: NDArray[np.int64]

    @cached_property
    def digest(self) -> str:
        """A hash of the frames and their times."""
        digest = sha256(repr(self.frames.shape).encode())
        digest.update(self.frames.data)
        digest.update(self.ends.data)
        return digest.hexdigest()[:32]


@dataclass(frozen=True, slots=True)
class Image(Display):
    """A reference to a reel by its digest. The library fills in the reel."""

    effect: ClassVar[str] = "image"
    name: str
    digest: str
    reel: Reel | None = field(default=None, repr=False)

    @property
    @override
    def label(self) -> str:
        return self.name

    @override
    def seconds_for(self, canvas: Canvas, passes: int, rate: float) -> float:
        if self.reel is None or not (rate and self.moves(canvas)):
            return passes * PASS_SECONDS
        return passes * int(self.reel.ends[-1]) / 1000 / rate

    @override
    def pack(self) -> Packed:
        return {"image": self.name, "digest": self.digest}

    @classmethod
    @override
    def unpack(cls, packed: Any) -> Self:
        return cls(stored_name(packed["image"]), stored_name(packed["digest"]))

    @override
    def moves(self, canvas: Canvas) -> bool:
        return self.reel is not None and len(self.reel.ends) > 1

    @override
    def draw(self, canvas: Canvas, time: float, colors: Palette) -> Floats:
        if (reel := self.reel) is None or (plane := canvas.plane) is None:
            return np.zeros((1, 1), np.float32)
        moment = int(time * 1000) % reel.ends.item(-1)
        frame = reel.frames[reel.ends.searchsorted(moment, side="right")]
        cells, outside = _places(plane, *frame.shape[1:])
        pixels: Floats = frame.reshape(3, -1).take(cells, axis=1) / _FULL
        pixels[:, outside] = 0
        return pixels


@cached(megabytes=4)
def _places(
    plane: Plane, rows: int, columns: int
) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Return each pixel's cell, and the pixels beside a reel of another shape."""
    step = max(columns / plane.width, rows / plane.height)
    x = np.floor((plane.x + 0.5 - plane.width / 2) * step + columns / 2)
    y = np.floor((plane.y + 0.5 - plane.height / 2) * step + rows / 2)
    inside = (x >= 0) & (x < columns) & (y >= 0) & (y < rows)
    return ((y * columns + x) * inside).astype(np.intp), np.flatnonzero(~inside)
