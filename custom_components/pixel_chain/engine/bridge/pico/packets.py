"""The host's side of the Pico bridge's protocol, as in docs/develop/protocol.md."""

from binascii import crc32
from collections.abc import Sequence
from dataclasses import dataclass, field
import struct
from typing import Final, NamedTuple, Self

from ....firmware import protocol as wire
from ....firmware.pio import TICK_NS
from ...chips.chip import Chip, TimingRange

# Completes whatever packet a board may be waiting in.
FILLER: Final = bytes(wire.HEADER_SIZE + wire.MAX_PAYLOAD + wire.CRC_SIZE)
# After a frame: makes up for lost bytes, so that the board notices at once.
TRAILER: Final = bytes(wire.HEADER_SIZE)
MAX_REPLY_PAYLOAD: Final = 128
MARGIN_NS: Final = 25

_HEADER: Final = struct.Struct(wire.HEADER)
_HELLO_REPLY: Final = struct.Struct(wire.HELLO_REPLY)


@dataclass(frozen=True, slots=True)
class Run:
    """A part of the chain on its own pin, given by its GP number."""

    pin: int
    groups: int
    # Its groups are numbered from its far end toward the Pico.
    reverse: bool = False


@dataclass(frozen=True, kw_only=True, slots=True)
class Hello:
    """A board's identity, versions and limits, from its reply to a hello."""

    protocol: int
    firmware: int
    board_id: str
    max_runs: int
    # Of all runs together, with their padding.
    max_bytes: int
    pins: tuple[int, ...]
    # New at each start of the board.
    key: int = field(default=0, compare=False, repr=False)

    @classmethod
    def parse(cls, payload: bytes) -> Self | None:
        """Read a hello reply. Later versions may add bytes at its end."""
        if len(payload) < _HELLO_REPLY.size:
            return None
        version, firmware, key, runs, size, pins, id_size = _HELLO_REPLY.unpack_from(
            payload
        )
        board_id = payload[_HELLO_REPLY.size :][:id_size]
        if len(board_id) != id_size:
            return None
        return cls(
            protocol=version,
            firmware=firmware,
            board_id=board_id.hex(),
            max_runs=runs,
            max_bytes=size,
            pins=tuple(pin for pin in range(32) if pins >> pin & 1),
            key=key,
        )


class Packet(NamedTuple):
    """A packet for the board, before it gets its sequence number and CRC."""

    kind: int
    payload: bytes = b""

    def encode(self, sequence: int, key: int) -> bytes:
        """Return the bytes on the wire."""
        return wire.packet(wire.REQUEST_MARK, self.kind, sequence, self.payload, key)


class BoardReply(NamedTuple):
    """A packet from the board."""

    kind: int
    sequence: int
    payload: bytes


def hello_request(tag: int) -> bytes:
    """Return a hello. With a letter as its tag, a REPL takes it for a comment."""
    return _HEADER.pack(wire.REQUEST_MARK, wire.HELLO, tag, wire.HELLO_SIZE)


def _on_tick(timing: TimingRange) -> int:
    """Return the typical time, rounded to PIO ticks and kept within the margins."""
    ticks = round(timing.typical / TICK_NS)
    least = -(-(timing.min + MARGIN_NS) // TICK_NS)
    most = (timing.max - MARGIN_NS) // TICK_NS
    return min(max(ticks, least), most) * TICK_NS


def configure_request(chip: Chip, runs: Sequence[Run], power_on: bytes) -> Packet:
    """Return all that a board needs to know of a chain."""
    if len(power_on) != len(chip.channels):
        raise ValueError(f"a {chip.name} group has {len(chip.channels)} bytes")
    head = struct.pack(
        wire.CONFIG_HEAD,
        chip.idle_high,
        _on_tick(chip.zero_pulse_ns),
        _on_tick(chip.one_pulse_ns),
        _on_tick(chip.bit_period_ns),
        chip.reset_us,
        len(power_on),
    )
    wiring = b"".join(
        struct.pack(wire.CONFIG_RUN, run.pin, run.groups, chip.frame_bytes(run.groups))
        for run in runs
    )
    return Packet(wire.CONFIGURE, head + power_on + wiring)


class ReplyParser:
    """Picks a board's replies out of whatever else it prints."""

    def __init__(self) -> None:
        self.pending = b""

    def feed(self, data: bytes) -> list[BoardReply]:
        """Return the replies that these bytes complete."""
        data = self.pending + data
        replies = []
        # The last byte may be half a mark.
        keep = len(data) - 1
        at = 0
        while (start := data.find(wire.REPLY_MARK, at)) >= 0:
            at = start + 1
            if start + _HEADER.size > len(data):
                keep = min(keep, start)
                break
            _, kind, sequence, size = _HEADER.unpack_from(data, start)
            if size > MAX_REPLY_PAYLOAD:
                continue
            end = start + _HEADER.size + size
            crc = data[end : end + wire.CRC_SIZE]
            if len(crc) < wire.CRC_SIZE:
                # Look on: a damaged size must not hold up the replies behind it.
                keep = min(keep, start)
            elif crc32(data[start:end]) == int.from_bytes(crc, "little"):
                replies.append(BoardReply(kind, sequence, data[end - size : end]))
                at = end + wire.CRC_SIZE
                keep = max(at, len(data) - 1)
        self.pending = data[keep:]
        return replies
