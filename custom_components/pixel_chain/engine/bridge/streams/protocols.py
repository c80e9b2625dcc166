"""Adalight, TPM2 and AWA: one-way protocols that boards already run."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Final

import numpy as np
from numpy.typing import NDArray

from ...caching import cached


def _whole_triples(frame: bytes) -> bytes:
    return frame + bytes(-len(frame) % 3)


def _header(magic: bytes, count: int) -> bytes:
    high, low = divmod(count - 1, 256)
    return magic + bytes((high, low, high ^ low ^ 0x55))


def encode_adalight(frame: bytes, _channels: int) -> bytes:
    """Pack a frame for Adalight.

    The zeros behind it make up for a lost byte. Without them WLED can read a
    stray B5 as a change of baud rate.
    """
    payload = _whole_triples(frame)
    return _header(b"Ada", len(payload) // 3) + payload + bytes(3)


# Outside a packet, as after a reboot in mid-frame, each sets WLED's baud rate.
_WLED_COMMANDS: Final = bytes(range(0xB0, 0xB8))
_WLED_NEAREST: Final = bytes.maketrans(_WLED_COMMANDS, b"\xaf" * 4 + b"\xb8" * 4)
_WLED_BELOW: Final = bytes.maketrans(_WLED_COMMANDS, b"\xaf" * 8)


def encode_wled_serial(frame: bytes, channels: int) -> bytes:
    """Pack a frame for Adalight, with no byte that changes WLED's baud rate."""
    payload = _whole_triples(frame).translate(_WLED_NEAREST)
    while any(byte in _WLED_COMMANDS for byte in _header(b"", len(payload) // 3)):
        payload += bytes(3)
    return encode_adalight(payload, channels)


def encode_tpm2(frame: bytes, _channels: int) -> bytes:
    """Pack a frame for TPM2.

    Two counted zeros follow it, as WLED drops the last triple at many lengths.
    """
    payload = _whole_triples(frame) + bytes(2)
    return b"\xc9\xda" + len(payload).to_bytes(2) + payload + b"\x36"


@cached(megabytes=4)
def _awa_tables(size: int) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
    """Return how many running sums each byte is in, and its position as a byte."""
    positions = np.arange(size, dtype=np.int32)
    return (size - positions) % 255, positions % 256


def encode_awa(frame: bytes, channels: int) -> bytes:
    """Pack a frame for HyperSerial, with its three checksums."""
    # 32 bits hold the sums of twice the longest frame.
    data = np.frombuffer(frame, np.uint8).astype(np.int32)
    weights, positions = _awa_tables(len(frame))
    mixed = int((data ^ positions).sum(dtype=np.int32)) % 255
    # A third sum of "A" would look like the start of a packet.
    sums = (
        int(data.sum(dtype=np.int32)) % 255,
        int(data.dot(weights)) % 255,
        0xAA if mixed == ord("A") else mixed,
    )
    magic = b"AWa" if channels == 4 else b"Awa"
    return _header(magic, len(frame) // channels) + frame + bytes(sums)


@dataclass(frozen=True, kw_only=True, slots=True)
class StreamProtocol:
    """One protocol, and the habits of the boards that speak it."""

    # Takes the frame and the number of channels in a group.
    encode: Callable[[bytes, int], bytes]
    default_baudrate: int
    max_bytes: int
    max_groups: int | None = None
    # Small boards cannot listen while they drive the chips.
    listens_while_driving: bool
    # If `encode` raises some bytes: a table for `translate` that lowers them first.
    round_down: bytes | None = None
    # If not every board takes four bytes a group: the firmwares that do.
    rgbw_firmwares: str | None = None
    # Whether its boards go back to colours of their own when frames stop.
    has_own_show: bool = False


STREAM_PROTOCOLS: Final = {
    "wled_serial": StreamProtocol(
        encode=encode_wled_serial,
        default_baudrate=115_200,
        max_bytes=16_384 * 3,
        listens_while_driving=False,
        round_down=_WLED_BELOW,
        has_own_show=True,
    ),
    "adalight": StreamProtocol(
        encode=encode_adalight,
        default_baudrate=115_200,
        max_bytes=65_536 * 3,
        listens_while_driving=False,
    ),
    "tpm2": StreamProtocol(
        encode=encode_tpm2,
        default_baudrate=115_200,
        max_bytes=65_532,
        listens_while_driving=False,
    ),
    "awa": StreamProtocol(
        encode=encode_awa,
        default_baudrate=2_000_000,
        max_bytes=4096 * 4,
        max_groups=4096,
        listens_while_driving=True,
        rgbw_firmwares="HyperSerialPico 11+ / HyperSerialEsp8266 11+",
    ),
}
