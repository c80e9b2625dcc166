"""Packets of the Distributed Display Protocol."""

import struct
from typing import Final

PORT: Final = 4048
# Flags, sequence, data type, destination, offset in bytes, length.
HEADER: Final = struct.Struct(">BBBBIH")
VERSION_1: Final = 0x40
# Ends a frame.
PUSH: Final = 0x01
# Eight bits a channel, by the number of channels.
DATA_TYPES: Final = {3: 0x0B, 4: 0x1B}
DISPLAY: Final = 1
SEQUENCES: Final = range(1, 16)
# Whole groups of three or four bytes, as WLED cannot join a split one.
MAX_DATA: Final = 1440


def frame_packets(data: bytes, *, channels: int, sequence: int) -> list[bytes]:
    """Return a frame's packets. The last one makes the receiver show it.

    They are numbered on from `sequence`. With 0 they have no numbers.
    """
    packets = []
    for offset in range(0, len(data), MAX_DATA):
        part = data[offset : offset + MAX_DATA]
        flags = VERSION_1 | (PUSH if offset + MAX_DATA >= len(data) else 0)
        kind = DATA_TYPES[channels]
        header = HEADER.pack(flags, sequence, kind, DISPLAY, offset, len(part))
        packets.append(header + part)
        sequence = sequence and sequence % len(SEQUENCES) + 1
    return packets
