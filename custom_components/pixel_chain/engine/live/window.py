"""The channels or universes that one chain takes, and the buffer for their bytes."""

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
class LiveWindow:
    """A chain's pixels in a stream: their port, first channel or universe, and count.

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


class FrameBuffer:
    """Holds bytes by position, so that any of the formats can be read from them."""

    def __init__(self, window: LiveWindow, formats: tuple[PixelFormat, ...]) -> None:
        self.formats = formats
        self.format = formats[0]
        self._window = window
        self._ends = {each: window.end(each) for each in formats}
        # The position after the last pixel, in the present format.
        self.end = self._ends[self.format]
        self._bytes = bytearray(max(self._ends.values()))
        self._full_universe = min(each.universe_size for each in formats)
        self._length = self._longest_packet = 0
        # Those two, as they were when the format was last detected.
        self._measured = 0, 0

    def write(self, at: int, data: bytes, *, ends_whole_frame: bool = False) -> None:
        """Store a packet's bytes, and note how far the sender's frames reach."""
        room, stop = len(self._bytes) - at, at + len(data)
        if room > 0:
            self._bytes[at:stop] = data[:room]
        elif self._window.protocol.has_universes:
            # Those of other devices, which say nothing about our frame.
            return
        self._length = stop if ends_whole_frame else max(self._length, stop)
        self._longest_packet = max(self._longest_packet, len(data))

    def is_short_universe(self, size: int) -> bool:
        """Return whether a packet of this size can only be a frame's last universe."""
        return self._window.protocol.has_universes and size < self._full_universe

    @property
    def may_widen(self) -> bool:
        """Whether further packets could still reveal a longer format."""
        return self.end < len(self._bytes) >= self._length

    def detect_format(self) -> bool:
        """Take the format that fills the window exactly. Return whether it is new."""
        if (measured := (self._length, self._longest_packet)) == self._measured:
            return False
        old, self._measured = self.format, measured
        # A shorter frame may be an update of some pixels, which changes no format.
        otherwise = self.formats[0] if self._length > self.end else old
        self.format = next(filter(self._fits, self.formats), otherwise)
        self.end = self._ends[self.format]
        return self.format != old

    def _fits(self, pixel_format: PixelFormat) -> bool:
        end = self._ends[pixel_format]
        if not self._window.protocol.has_universes:
            return self._length == end
        # Art-Net rounds a length up to an even number.
        if self._length not in {end, end + end % 2}:
            return False
        if end > DMX_CHANNELS and self._longest_packet < pixel_format.universe_size:
            return False
        # Many senders pad the last universe, so a full one proves no wider pixels.
        return (
            self.is_short_universe((end - 1) % DMX_CHANNELS + 1)
            or pixel_format.width < self.formats[0].width
            or pixel_format == self.formats[0]
        )

    def read(self) -> bytes:
        """Return the window's pixels in the present format."""
        data = bytes(self._bytes[: self.end])
        if not self._window.protocol.has_universes:
            return data
        size = self.format.universe_size
        return b"".join(data[at : at + size] for at in range(0, self.end, DMX_CHANNELS))
