"""Adalight, TPM2 and AWA: one-way protocols that boards already run."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Final
from zlib import adler32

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
def _positions(size: int) -> int:
    """Return the number whose base-256 digits are their own positions."""
    return int.from_bytes((bytes(range(256)) * (size // 256 + 1))[:size])


def _sum(data: bytes) -> int:
    """Return `sum(data)`, faster. Adler-32's low half is exact for 256 bytes."""
    parts = range(0, len(data), 256)
    return sum([adler32(data[at : at + 256], 0) & 0xFFFF for at in parts])


def encode_awa(frame: bytes, channels: int) -> bytes:
    """Pack a frame for HyperSerial, with its three checksums, each modulo 255.

    They sum the bytes, the first sum's running values, and each byte XOR its position.
    """
    # The frame is read as one base-256 number, which is quicker than NumPy with cold
    # caches. As 256^k is 1 + 255 k modulo 255², its remainders give the sums.
    number, total = int.from_bytes(frame), _sum(frame)
    running = (number % 255**2 * 256 - total) % 255**2 // 255
    mixed = (number ^ _positions(len(frame))) % 255
    # A third sum of "A" would look like the start of a packet.
    sums = total % 255, running, 0xAA if mixed == ord("A") else mixed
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
