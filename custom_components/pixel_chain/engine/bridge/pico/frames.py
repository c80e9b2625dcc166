"""Turns a chain's frames into the fewest bytes for the Pico bridge."""

from collections.abc import Sequence
import struct
from typing import Final

import numpy as np

from ....firmware import protocol as wire
from ...chips.chip import Chip
from ..driver import reverse_groups
from .packets import Packet, Run

UNCHANGED: Final = Packet(wire.RANGES)

# A range costs its head and a turn of the board's slow loop, so near ones merge.
_SMALLEST_GAP: Final = 16
_MAX_RANGES: Final = 48
_PROBES: Final = 12
_RANGE_HEAD: Final = struct.Struct("<HH")
_FRAME_PART: Final = wire.MAX_PAYLOAD - 2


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
