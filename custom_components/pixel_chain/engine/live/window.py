"""The part of what senders send that one chain takes."""

from dataclasses import dataclass
from functools import cached_property
from typing import Final, NamedTuple

from .packets import DMX_CHANNELS, LiveProtocol, Pixels


class PixelFormat(NamedTuple):
    """How a sender lays its pixels out."""

    # A pixel's bytes. 1 is grey, or takes bytes as they come.
    width: int
    universe_size: int


# Only DDP states a width, and it has no universes.
_STATED_FORMATS: Final = {
    width: (PixelFormat(width, DMX_CHANNELS),) for width in (1, 3, 4)
}


@dataclass(frozen=True, kw_only=True)
class Window:
    """So many pixels, from a channel or a universe on, at one port.

    A position counts bytes from the window's start, with 512 for each universe.
    """

    protocol: LiveProtocol
    port: int
    start: int
    pixels: int
    # The format that is assumed, unless a packet states its width.
    width: int
    universe_size: int
    # The formats that a frame's length may reveal instead.
    other_formats: tuple[PixelFormat, ...] = ()

    @cached_property
    def addresses(self) -> range:
        """The window's universes, or its channels."""
        count = self.pixels * self.width
        if self.protocol.has_universes:
            count = -(-count // self.universe_size)
        return range(self.start, self.start + count)

    @cached_property
    def formats(self) -> tuple[PixelFormat, ...]:
        """The assumed format, then the others."""
        return PixelFormat(self.width, self.universe_size), *self.other_formats

    def overlaps(self, addresses: range) -> bool:
        """Return whether the window takes any of these universes or channels."""
        return self.start < addresses.stop and addresses.start < self.addresses.stop

    def formats_of(self, packet: Pixels) -> tuple[PixelFormat, ...]:
        """Return the formats that a packet may have, the likeliest first."""
        if packet.width and self.width > 1:
            return _STATED_FORMATS[packet.width]
        return tuple(sorted(self.formats)) if packet.usually_rgb else self.formats

    def end(self, pixel_format: PixelFormat) -> int:
        """Return the position after the last pixel."""
        count = self.pixels * pixel_format.width
        if not self.protocol.has_universes:
            return count
        universes, last = divmod(count - 1, pixel_format.universe_size)
        return universes * DMX_CHANNELS + last + 1

    def place(self, packet: Pixels) -> tuple[int, bytes]:
        """Return a packet's position and bytes, less those before the window."""
        at = packet.address - self.start
        if self.protocol.has_universes:
            at *= DMX_CHANNELS
        return (at, packet.data) if at >= 0 else (0, packet.data[-at:])
