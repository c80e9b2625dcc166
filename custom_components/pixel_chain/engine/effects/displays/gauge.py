"""A number as a bar or a dot, on a line or across a panel."""

from dataclasses import dataclass
from enum import StrEnum, auto
from typing import Any, ClassVar, Final, NamedTuple, Self, override

import numpy as np
from numpy.typing import NDArray

from ...caching import cached
from ...chips.chip import Rgb
from ...packing import Packed, pack_color, stored_name, stored_number, unpack_color
from ..canvas import Canvas, Plane
from ..inputs import Activity, Number, NumberSource, Reading, Unknown
from ..palettes import WHITE, Palette
from ..shapes import Floats, along, clamp, groups, scaled, shared
from .display import Display

# Of `min`, `max` and thresholds, either side of 0.
MAX_VALUE: Final = 1e15
MAX_THRESHOLDS: Final = 256

# In groups a second. The source's own new readings move a slower gauge smoothly.
_SLOW: Final = 0.25
_DASHES: Final = (128, 64, 0)
_WHITE: Final = (255, 255, 255)


class Style(StrEnum):
    """How a gauge draws its value."""

    BAR = auto()
    DOT = auto()
    MIDDLE = auto()


class Threshold(NamedTuple):
    """A colour for the values from `value` upward."""

    value: float
    color: Rgb


class Scale(NamedTuple):
    """The values at a gauge's two ends, in either order."""

    empty: float
    full: float
    # Whether 0 lies in the middle, and each half has a scale of its own.
    centered: bool

    def share(self, value: float) -> float:
        """Return how far along the gauge a value lies, from 0 to 1."""
        empty, full, centered = self
        if centered:
            share = (1 + max(value / full, 0) - max(value / empty, 0)) / 2
        else:
            share = (value - empty) / (full - empty) if full != empty else value >= full
        return min(max(share, 0), 1)

    def values(self, shares: Floats) -> Floats:
        """Return the values that lie so far along."""
        ends = [self.empty, 0, self.full] if self.centered else self[:2]
        values: Floats = np.interp(shares, np.linspace(0, 1, len(ends)), ends)
        return values


@dataclass(frozen=True, slots=True)
class Gauge(Display):
    """An entity's number, between `min` and `max` or in its natural range."""

    effect: ClassVar[str] = "gauge"
    needs_plane: ClassVar[bool] = False
    # Not `WHITE` itself, in which a gauge draws only its outline.
    own_colors: ClassVar[Palette] = Palette([_WHITE])

    source: NumberSource
    min: float | None = None
    max: float | None = None
    style: Style = Style.BAR
    # In rising order.
    thresholds: tuple[Threshold, ...] = ()
    # Each group has the colour of its own value, and not that of the reading.
    zones: bool = False
    unknown_color: Rgb | None = None

    @property
    @override
    def label(self) -> str:
        return self.source.entity_id

    @override
    def pack(self) -> Packed:
        fields = {
            "source": self.source.entity_id,
            "attribute": self.source.attribute,
            "min": self.min,
            "max": self.max,
            "style": self.style.value,
            "thresholds": [
                {"value": value, "color": pack_color(color)}
                for value, color in self.thresholds
            ]
            or None,
            "zones": self.zones or None,
            "unknown_color": self.unknown_color and pack_color(self.unknown_color),
        }
        return {self.effect: {k: v for k, v in fields.items() if v is not None}}

    @classmethod
    @override
    def unpack(cls, packed: Any) -> Self:
        fields = dict(packed[cls.effect])

        def number(value: Any) -> float:
            return stored_number(value, -MAX_VALUE, MAX_VALUE)

        def optional(key: str, read: Any) -> Any:
            return read(fields[key]) if key in fields else None

        thresholds = (
            Threshold(number(each["value"]), unpack_color(each["color"]))
            for each in fields.get("thresholds", ())
        )
        entity_id = stored_name(fields["source"])
        return cls(
            NumberSource(entity_id, optional("attribute", stored_name)),
            optional("min", number),
            optional("max", number),
            Style(fields["style"]),
            tuple(sorted(thresholds)),
            "zones" in fields,
            optional("unknown_color", unpack_color),
        )

    def runs(self, reading: Reading) -> bool:
        """Return whether the source is under way, if only paused.

        One that does not say so itself runs while it is neither empty nor full.
        """
        if isinstance(reading, Number) and reading.activity is None:
            scale = self.scale(reading)
            return scale is not None and 0 < scale.share(reading.value) < 1
        return (
            isinstance(reading, Number | Unknown)
            and reading.activity is not Activity.IDLE
        )

    @override
    def moves(self, canvas: Canvas) -> bool:
        [number] = canvas.readings
        if not isinstance(number, Number) or (scale := self.scale(number)) is None:
            return False
        length = _axis(canvas.count, canvas.plane)[0]
        now, soon = (scale.share(number.at(canvas.moment + t)) for t in (0, 1))
        return canvas.moment < number.glide.ends or abs(soon - now) * length > _SLOW

    @override
    def draw(self, canvas: Canvas, time: float, colors: Palette) -> Floats:
        [number] = canvas.readings
        length, places = _axis(canvas.count, canvas.plane)
        if not isinstance(number, Number) or (scale := self.scale(number)) is None:
            line = self._unknown(length, colors)
        else:
            value = number.at(canvas.moment)
            share = scale.share(value)
            if left := number.glide.left(canvas.moment):
                share += (scale.share(number.glide.start) - share) * left
            start, end = self._stretch(scale, share, length)
            lit = clamp(end - groups(length)) - clamp(start - groups(length))
            line = self._colors(scale, value, length, colors) * lit
        return line if places is None else line.take(places, axis=1)

    def scale(self, number: Number) -> Scale | None:
        """Return the ends for a reading, or None if it has no range."""
        empty = (number.low or 0) if self.min is None else self.min
        if (full := number.high if self.max is None else self.max) is None:
            return None
        return Scale(empty, full, self.style is Style.MIDDLE and empty * full < 0)

    def _stretch(self, scale: Scale, share: float, length: int) -> tuple[float, float]:
        """Return where the lit part begins and ends, in groups."""
        tip = share * length
        if self.style is Style.DOT:
            width = round(scaled(length, 1))
            return tip - share * width, tip + (1 - share) * width
        if scale.centered:
            return min(tip, length / 2), max(tip, length / 2)
        if self.style is Style.MIDDLE:
            return (length - tip) / 2, (length + tip) / 2
        return 0, tip

    def _colors(
        self, scale: Scale, value: float, length: int, colors: Palette
    ) -> Floats:
        """Return the colours of the whole length, as if all of it were lit."""
        thresholds = () if colors is WHITE else self.thresholds
        if not self.zones:
            if reached := [color for least, color in thresholds if value >= least]:
                return _column(reached[-1])
            thresholds = ()
        mirrored = self.style is Style.MIDDLE and not scale.centered
        return _blend(colors, length, mirrored, thresholds, scale)

    def _unknown(self, length: int, colors: Palette) -> Floats:
        color = _WHITE if colors is WHITE else self.unknown_color or _DASHES
        period = 1 if self.unknown_color else 2
        line: Floats = _column(color) * (groups(length) % period == 0)
        return line


def _column(color: Rgb) -> Floats:
    return np.array(color, np.float32)[:, None] / 255


@cached(megabytes=4)
def _axis(count: int, plane: Plane | None) -> tuple[int, NDArray[np.integer] | None]:
    """Return a gauge's length, and on a panel each pixel's place along it."""
    if plane is None:
        return count, None
    if plane.height > plane.width:
        return plane.height, plane.height - 1 - plane.y
    return plane.width, plane.x


@cached(megabytes=8)
def _blend(
    colors: Palette,
    length: int,
    mirrored: bool,
    zones: tuple[Threshold, ...],
    scale: Scale,
) -> Floats:
    """Return the colours from the empty end to the full one, under any zones."""
    shares = np.abs(2 * along(length) - 1) if mirrored else along(length)
    # The first and the last colour show unblended.
    line = colors.ramp((shares - shares.min()) / (np.ptp(shares) or 1))
    if zones:
        values = scale.values(shares)
        for least, color in zones:
            line[:, values >= least] = _column(color)
    return shared(line)
