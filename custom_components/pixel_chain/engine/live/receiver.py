"""From packets to whole frames, of one sender at a time. Time is passed in."""

from enum import StrEnum, auto
import math
from typing import Final, NamedTuple

from .packets import Packet, Pixels, Sync
from .window import FrameBuffer, LiveWindow, PixelFormat

# After this silence another sender may take over: E1.31's own time-out.
_HOLD_SECONDS: Final = 2.5
# How long data waits for a sender that used to mark its frames: Art-Net's figure.
_SYNC_SECONDS: Final = 4.0
# E1.31 drops a packet that is fewer than so many behind the last.
_LATE_PACKETS: Final = 20
# An ignored packet counts as new again after this silence.
_RECENT_SECONDS: Final = 2.5
_MOST_RECENT: Final = 1024


class Reason(StrEnum):
    """Why a packet was not used."""

    SENDER_NOT_ALLOWED = auto()
    OTHER_PROTOCOL = auto()
    OTHER_UNIVERSE = auto()
    OTHER_CHANNELS = auto()
    OTHER_SENDER = auto()
    NO_PIXELS = auto()


class Ignored(NamedTuple):
    """A packet that was not used."""

    reason: Reason
    sender: str
    protocol: str | None = None
    # Its universe, or for DDP its first channel.
    address: int | None = None


class IgnoredLog:
    """Keeps the newest kind of ignored packet, which a steady stream never changes."""

    def __init__(self) -> None:
        self.last: Ignored | None = None
        self._last_at = -math.inf
        self._heard_at: dict[Ignored, float] = {}

    def note(self, packet: Ignored, now: float) -> None:
        """Take a packet that was not used."""
        heard_at, recently = self._heard_at, now - _RECENT_SECONDS
        is_new = heard_at.get(packet, -math.inf) < recently
        if self._last_at < recently:
            heard_at.clear()
            self.last = packet
        elif is_new and len(heard_at) >= _MOST_RECENT:
            return
        # Polls and queries come beside a stream, and would hide what is wrong with it.
        elif is_new and packet.reason is not Reason.NO_PIXELS:
            self.last = packet
        heard_at[packet] = now
        if packet == self.last:
            self._last_at = now

    def clear(self) -> None:
        """Forget all that was heard."""
        self.last, self._last_at = None, -math.inf


class Sender(NamedTuple):
    """Who sends a stream."""

    address: str
    # The name in an E1.31 sender's packets, or empty.
    name: str


class LiveFrame(NamedTuple):
    """All of a window's pixels."""

    data: bytes
    # A pixel's bytes: grey, RGB or RGBW.
    width: int


def _readable(name: bytes) -> str:
    text = name.partition(b"\0")[0].decode(errors="ignore")
    return "".join(filter(str.isprintable, text)).strip()


class _Stream:
    """One sender's pixels. Those that a frame leaves out stay as they were."""

    def __init__(self, window: LiveWindow, address: str, first: Pixels) -> None:
        self.sender = Sender(address, _readable(first.name))
        # Not its port, as some senders have a socket for each universe.
        self.identity = address, first.source
        self.priority = first.priority
        self.heard_at = -math.inf
        self.frame: LiveFrame | None = None
        # The last number in each universe that has not been ended.
        self.sequences: dict[int, int] = {}
        # When what has come is shown, though no end of its frame has.
        self.shows_at = math.inf
        self._window = window
        self._sync: int | None = None
        self._marks_frames = self._pushes_here = False
        self._waiting_since: float | None = None
        self._first_at = self._last_at = 0
        self._clear(window.formats_of(first))

    def _clear(self, formats: tuple[PixelFormat, ...]) -> None:
        self.buffer = FrameBuffer(self._window, formats)
        # How far the sender has written, and where its frames are taken to end.
        self._reach, self._end = 0, self.buffer.end

    def _detect_format(self) -> None:
        if self.buffer.detect_format():
            self._end = self._reach = self.buffer.end

    def is_late(self, packet: Pixels) -> bool:
        """Note a packet's number, unless a newer packet has overtaken it."""
        if (number := packet.sequence) is None:
            return False
        last = self.sequences.get(packet.address, number - 1)
        # A sender that does not count stays at 0.
        if (last or number) and (last - number) % 256 < _LATE_PACKETS:
            return True
        self.sequences[packet.address] = number
        return False

    def write(self, packet: Pixels, now: float) -> None:
        """Take a packet that reaches into the window."""
        self.heard_at, self.priority, self._sync = now, packet.priority, packet.sync
        if (formats := self._window.formats_of(packet)) != self.buffer.formats:
            self._clear(formats)
        at, data = self._window.place(packet)
        if (since := self._waiting_since) is not None and now - since > _SYNC_SECONDS:
            self._marks_frames = self._pushes_here = False
        waits = self._marks_frames and packet.sync is not None
        if not waits and at <= self._last_at:
            self.show_short_frame()
        if self._waiting_since is None:
            self._waiting_since, self._first_at = now, at
        buffer = self.buffer
        is_last = packet.ends_frame or buffer.is_short_universe(len(data))
        buffer.write(at, data, ends_whole_frame=is_last and not self._first_at)
        if is_last:
            self._detect_format()
        end = min(at + len(data), buffer.end)
        self._last_at, self._reach = at, max(self._reach, end)
        self._end = max(self._end, end)
        if packet.ends_frame:
            self._marks_frames = self._pushes_here = True
        # The first frame is heard to its end, as its length may change the format.
        unsure = self.frame is None and not is_last and buffer.may_widen
        if packet.ends_frame or (not waits and not unsure and end == self._end):
            self._show()
        elif not waits:
            self.shows_at = now + self._window.protocol.patience_seconds

    def overhear(self, packet: Pixels) -> None:
        """Take a packet past the last pixel, which may reveal a longer format."""
        buffer = self.buffer
        if len(buffer.formats) == 1 or buffer.formats != self._window.formats_of(
            packet
        ):
            return
        at, data = self._window.place(packet)
        # After a push of our own, what follows is another chain's frame.
        if data and not (self._pushes_here and self._waiting_since is None):
            buffer.write(at, data)
            if packet.ends_frame or buffer.is_short_universe(len(data)):
                self._detect_format()

    def take_sync(self, number: int) -> None:
        """End the frame, if this is the sync that its packets wait for."""
        if number == self._sync:
            self._marks_frames = True
            self._show()

    def take_push_from_outside(self) -> None:
        """End a frame that is longer than the window."""
        # Where our frames have pushes of their own, this one is another chain's.
        if not self._pushes_here:
            self.take_sync(0)

    def show_short_frame(self) -> None:
        """Show an unfinished frame, and expect later frames to be as short."""
        if self._waiting_since is not None:
            self._end = self._reach
            self._show()

    def _show(self) -> None:
        if self._waiting_since is not None:
            self._detect_format()
            self.frame = LiveFrame(self.buffer.read(), self.buffer.format.width)
        self._waiting_since, self.shows_at = None, math.inf


class Receiver:
    """Keeps the newest whole frame of the sender that holds a window."""

    def __init__(self, window: LiveWindow, timeout: float) -> None:
        """Start with no stream. One ends after `timeout` seconds of silence."""
        self.window = window
        self.timeout = timeout
        # Both are None until a stream's first frame is whole, and after its end.
        self.frame: LiveFrame | None = None
        self.sender: Sender | None = None
        self._stream: _Stream | None = None

    @property
    def due(self) -> float:
        """When `pass_time` will have something to do."""
        if (stream := self._stream) is None:
            return math.inf
        return min(stream.shows_at, stream.heard_at + self.timeout)

    def pass_time(self, now: float) -> None:
        """Show a frame that will get no longer, or end a silent stream."""
        if (stream := self._stream) is not None and now >= stream.shows_at:
            stream.show_short_frame()
        elif now >= self.due:
            self._stream = None
        self._publish()

    def end(self) -> None:
        """Forget the stream."""
        self._stream = None
        self._publish()

    def take(self, packet: Packet, address: str, now: float) -> bool:
        """Take an admitted sender's packet. Return whether it had pixels for us."""
        stream = self._stream
        if stream is not None and stream.identity != (address, packet.source):
            stream = None
        if isinstance(packet, Sync):
            if stream is not None:
                stream.take_sync(packet.number)
                self._publish()
            return False
        used = self._take_pixels(packet, stream, address, now)
        self._publish()
        return used

    def why_unused(self, packet: Pixels, address: str) -> Reason | None:
        """Return why `take` had no use for pixels, unless that is to be expected."""
        stream = self._stream
        if packet.ends_stream:
            return None
        if not packet.data:
            return None if stream else Reason.NO_PIXELS
        if stream is None:
            by_universe = self.window.protocol.has_universes
            return Reason.OTHER_UNIVERSE if by_universe else Reason.OTHER_CHANNELS
        is_other = stream.identity != (address, packet.source)
        return Reason.OTHER_SENDER if is_other and self._reaches_us(packet) else None

    def _take_pixels(
        self, packet: Pixels, stream: _Stream | None, address: str, now: float
    ) -> bool:
        if packet.ends_stream:
            if stream is not None:
                stream.sequences.pop(packet.address, None)
                if not stream.sequences:
                    self._stream = None
            return False
        if stream is None:
            if not (self._reaches_us(packet) and self._gives_way_to(packet, now)):
                return False
            stream = self._stream = _Stream(self.window, address, packet)
        elif not self._reaches_us(packet, stream):
            stream.overhear(packet)
            if not self._reaches_us(packet, stream):
                if packet.ends_frame:
                    stream.take_push_from_outside()
                return False
        if stream.is_late(packet):
            return False
        stream.write(packet, now)
        return True

    def _reaches_us(self, packet: Pixels, stream: _Stream | None = None) -> bool:
        window = self.window
        formats = window.formats_of(packet)
        if stream is not None and stream.buffer.formats == formats:
            end = stream.buffer.end
        else:
            # Wider pixels just past our end are those of the next chain.
            end = window.end(min(formats[0], window.formats[0]))
        at, data = window.place(packet)
        return bool(data) and at < end

    def _gives_way_to(self, packet: Pixels, now: float) -> bool:
        holder = self._stream
        return (
            holder is None
            or packet.priority > holder.priority
            or now - holder.heard_at >= _HOLD_SECONDS
        )

    def _publish(self) -> None:
        if (stream := self._stream) is None:
            self.frame = self.sender = None
        elif stream.frame is not None:
            self.frame, self.sender = stream.frame, stream.sender
