"""Packets of ANSI E1.31, which is also called streaming ACN or sACN."""

import struct
from typing import Final, NamedTuple

PORT: Final = 5568
UNIVERSES: Final = range(1, 64000)
SEQUENCES: Final = range(256)

# The preamble's size, the postamble's, and the protocol's name.
PREAMBLE: Final = b"\x00\x10\x00\x00ASC-E1.17\x00\x00\x00"
# Each of the three layers begins with these flags and its length to the packet's end.
_LAYER_FLAGS: Final = 0x7000
# Length, vector, the sender's UUID.
ROOT_LAYER: Final = struct.Struct(">HI16s")
# Length, vector, name, priority, sync universe, sequence, options, universe.
FRAMING_LAYER: Final = struct.Struct(">HI64sBHBBH")
# Length, vector, address type, first address, step, channels + 1, start code.
DATA_LAYER: Final = struct.Struct(">HBBHHHB")

ROOT_DATA: Final = 4
FRAMING_DATA: Final = 2
SET_PROPERTY: Final = 2
_ADDRESS_TYPE: Final = 0xA1
DEFAULT_PRIORITY: Final = 100
# The option that ends a stream. It is sent this often, as a packet may be lost.
TERMINATED: Final = 0x40
TERMINATIONS: Final = 3


class Source(NamedTuple):
    """How a receiver tells one sender from another."""

    uuid: bytes
    name: str


def data_packet(
    data: bytes, *, source: Source, universe: int, sequence: int, options: int = 0
) -> bytes:
    """Return one universe's packet, which waits for no sync packet."""
    data_size = DATA_LAYER.size + len(data)
    framing_size = FRAMING_LAYER.size + data_size
    root_size = ROOT_LAYER.size + framing_size
    root = ROOT_LAYER.pack(_LAYER_FLAGS | root_size, ROOT_DATA, source.uuid)
    framing = FRAMING_LAYER.pack(
        _LAYER_FLAGS | framing_size,
        FRAMING_DATA,
        source.name.encode(),
        DEFAULT_PRIORITY,
        0,
        sequence,
        options,
        universe,
    )
    values = DATA_LAYER.pack(
        _LAYER_FLAGS | data_size, SET_PROPERTY, _ADDRESS_TYPE, 0, 1, len(data) + 1, 0
    )
    return b"".join((PREAMBLE, root, framing, values, data))
