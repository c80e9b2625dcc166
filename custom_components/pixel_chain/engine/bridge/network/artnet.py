"""Packets of Art-Net."""

import struct
from typing import Final

PORT: Final = 6454
UNIVERSES: Final = range(32768)
SEQUENCES: Final = range(1, 256)

NAME: Final = b"Art-Net\0"
# Opcodes and universes are little-endian, unlike the other numbers.
OP_DATA: Final = (0x5000).to_bytes(2, "little")
VERSION: Final = 14
# Name, opcode, version, sequence, physical port, universe, length.
HEADER: Final = struct.Struct(">8s2sHBB2sH")


def data_packet(data: bytes, *, universe: int, sequence: int) -> bytes:
    """Return one universe's packet, padded to the even length that it must have."""
    data += bytes(len(data) % 2)
    address = universe.to_bytes(2, "little")
    return HEADER.pack(NAME, OP_DATA, VERSION, sequence, 0, address, len(data)) + data
