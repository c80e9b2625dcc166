"""The host's side of the Pico bridge's protocol, as in docs/develop/protocol.md."""

from binascii import crc32
from collections.abc import Sequence
from dataclasses import dataclass, field
import struct
from typing import Final, NamedTuple, Self

import numpy as np

from ....firmware import protocol as wire
from ....firmware.pio import TICK_NS
from ...chips.chip import Chip, TimingRange
from ..driver import reverse_groups

# Completes whatever packet a board may be waiting in.
FILLER: Final = bytes(wire.HEADER_SIZE + wire.MAX_PAYLOAD + wire.CRC_SIZE)
# After a frame: makes up for lost bytes, so that the board notices at once.
TRAILER: Final = bytes(wire.HEADER_SIZE)
MAX_REPLY_PAYLOAD: Final = 128
MARGIN_NS: Final = 25

_HEADER: Final = struct.Struct(wire.HEADER)
_HELLO_REPLY: Final = struct.Struct(wire.HELLO_REPLY)

# A range costs its head and a turn of the board's slow loop, so near ones merge.
_SMALLEST_GAP: Final = 16
_MAX_RANGES: Final = 48
_PROBES: Final = 12
_RANGE_HEAD: Final = struct.Struct("<HH")
_FRAME_PART: Final = wire.MAX_PAYLOAD - 2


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


UNCHANGED: Final = Packet(wire.RANGES)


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


def _differs_all_over(old: bytes, new: bytes) -> bool:
    """Tell from a few probes that a long frame is not worth comparing in full."""
    if len(new) < 4 * _PROBES * _SMALLEST_GAP:
        return False
    return all(
        old[at : at + _SMALLEST_GAP] != new[at : at + _SMALLEST_GAP]
        for at in range(0, len(new) - _SMALLEST_GAP, len(new) // _PROBES)
    )


def _changed_ranges(old: bytes, new: bytes) -> list[tuple[int, int]] | None:
    """Return the starts and ends of what differs, unless that is nearly all."""
    if _differs_all_over(old, new):
        return None
    differs = np.frombuffer(old, np.uint8) != np.frombuffer(new, np.uint8)
    count = np.count_nonzero(differs)
    if count > len(new) * 3 // 4:
        return None
    changed = differs.nonzero()[0]
    first, last = int(changed[0]), int(changed[-1])
    if last - first - count < _SMALLEST_GAP:
        return [(first, last + 1)]
    gaps = changed[1:] - changed[:-1]
    cuts = (gaps > _SMALLEST_GAP).nonzero()[0]
    if len(cuts) >= _MAX_RANGES:
        widest = gaps[cuts].argsort()[1 - _MAX_RANGES :]
        cuts = np.sort(cuts[widest])
    starts = [first, *changed[cuts + 1].tolist()]
    ends = [*(changed[cuts] + 1).tolist(), last + 1]
    return list(zip(starts, ends, strict=True))


def _whole(frame: bytes) -> list[Packet]:
    return [
        Packet(wire.FRAME, at.to_bytes(2, "little") + frame[at : at + _FRAME_PART])
        for at in range(0, len(frame), _FRAME_PART)
    ]


def _ranges(frame: bytes, ranges: list[tuple[int, int]]) -> list[Packet]:
    requests = []
    payload = b""
    for start, end in ranges:
        at = start
        while at < end:
            room = wire.MAX_PAYLOAD - len(payload) - _RANGE_HEAD.size
            if room <= 0:
                requests.append(Packet(wire.MORE_RANGES, payload))
                payload = b""
                continue
            size = min(room, end - at)
            payload += _RANGE_HEAD.pack(at, size) + frame[at : at + size]
            at += size
    return [*requests, Packet(wire.RANGES, payload)]


class FrameEncoder:
    """Remembers the last frame, so that the next can be sent as its changes."""

    def __init__(self, chip: Chip, runs: Sequence[Run]) -> None:
        self._width = len(chip.channels)
        self._groups = sum(run.groups for run in runs)
        self._pieces: list[tuple[slice, bool, bytes]] = []
        start = 0
        for run in runs:
            size = run.groups * self._width
            padding = bytes(chip.frame_bytes(run.groups) - size)
            self._pieces.append((slice(start, start + size), run.reverse, padding))
            start += size
        self._size = sum(chip.frame_bytes(run.groups) for run in runs)
        has_gaps = any(padding for *_, padding in self._pieces[:-1])
        self._is_rearranged = has_gaps or any(run.reverse for run in runs)
        self._last: bytes | None = None

    def forget(self) -> None:
        """Have the next frame sent whole, not as a delta."""
        self._last = None

    def _padded(self, frame: bytes) -> bytes:
        if not self._is_rearranged:
            return frame.ljust(self._size, b"\0")
        return b"".join(
            (reverse_groups(frame[part], self._width) if reverse else frame[part])
            + padding
            for part, reverse, padding in self._pieces
        )

    def encode(self, frame: bytes) -> list[Packet]:
        """Return the packets that bring the board to this frame."""
        padded = self._padded(frame)
        last, self._last = self._last, padded
        if padded == last:
            return [UNCHANGED]
        color = frame[: self._width]
        if frame.startswith(color * self._groups):
            return [Packet(wire.FILL, color)]
        if last is not None and (ranges := _changed_ranges(last, padded)):
            size = sum(end - start + _RANGE_HEAD.size for start, end in ranges)
            if size < len(padded):
                return _ranges(padded, ranges)
        return _whole(padded)
