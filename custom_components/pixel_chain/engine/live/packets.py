"""Reads the packets of DDP, E1.31 and Art-Net. Any other bytes give None."""

from collections.abc import Callable
from typing import Final, NamedTuple

from ..bridge.network import artnet, ddp, e131

_DDP_VERSION: Final = 0xC0
_DDP_TIMECODE: Final = 0x10
# Storage, reply and query.
_DDP_NO_PIXELS: Final = 0x0E
# Small scripts leave it at 0, and 255 is "all".
_DDP_DESTINATIONS: Final = frozenset({0, ddp.DISPLAY, 255})
# What LedFx and Hyperion used to send for RGB, and xLights for any pixels.
_DDP_OLD_RGB: Final = 0x01
# A pixel's bytes, by bits 5 to 3 of the data type: RGB, RGBW and grey.
_DDP_WIDTHS: Final = {1: 3, 3: 4, 4: 1}

_E131_FRAMING_AT: Final = len(e131.PREAMBLE) + e131.ROOT_LAYER.size
_E131_VALUES_AT: Final = _E131_FRAMING_AT + e131.FRAMING_LAYER.size
_E131_DATA_AT: Final = _E131_VALUES_AT + e131.DATA_LAYER.size
_E131_ROOT_EXTENDED: Final = 8
_E131_SYNC_VECTOR: Final = (1).to_bytes(4)
_E131_SYNC_SIZE: Final = 49
_E131_PREVIEW: Final = 0x80

_ARTNET_SYNC: Final = artnet.NAME + (0x5200).to_bytes(2, "little")
DMX_CHANNELS: Final = 512


class Pixels(NamedTuple):
    """A part of a frame."""

    # A universe, or for DDP a channel counted from 1.
    address: int
    data: bytes
    # A pixel's bytes, where the packet says so.
    width: int | None = None
    ends_frame: bool = False
    # The `Sync` that it belongs to. None if it waits for none.
    sync: int | None = 0
    usually_rgb: bool = False
    # Only E1.31 has the rest.
    source: bytes = b""
    name: bytes = b""
    priority: int = e131.DEFAULT_PRIORITY
    sequence: int | None = None
    ends_stream: bool = False


class Sync(NamedTuple):
    """Says that what was sent so far is a whole frame."""

    number: int = 0
    source: bytes = b""


class Stray(NamedTuple):
    """Bytes that the port's own protocol has no use for."""

    # Set if they are pixels in another protocol.
    protocol: str | None = None
    address: int | None = None


type Packet = Pixels | Sync
type Decoder = Callable[[bytes], Packet | None]


def _ddp(raw: bytes) -> Packet | None:
    if len(raw) < ddp.HEADER.size:
        return None
    flags, _, kind, destination, offset, length = ddp.HEADER.unpack_from(raw)
    at = ddp.HEADER.size + (4 if flags & _DDP_TIMECODE else 0)
    if (
        flags & (_DDP_VERSION | _DDP_NO_PIXELS) != ddp.VERSION_1
        or destination not in _DDP_DESTINATIONS
        or len(raw) < at + length
    ):
        return None
    pushes = bool(flags & ddp.PUSH)
    if not length:
        return Sync() if pushes else None
    data, width = raw[at : at + length], _DDP_WIDTHS.get(kind >> 3 & 7)
    return Pixels(offset + 1, data, width, pushes, usually_rgb=kind == _DDP_OLD_RGB)


def _e131(raw: bytes) -> Packet | None:
    if len(raw) < _E131_SYNC_SIZE or not raw.startswith(e131.PREAMBLE):
        return None
    _, root, source = e131.ROOT_LAYER.unpack_from(raw, len(e131.PREAMBLE))
    if root == _E131_ROOT_EXTENDED and raw[40:44] == _E131_SYNC_VECTOR:
        return Sync(int.from_bytes(raw[45:47]), source)
    if root != e131.ROOT_DATA or len(raw) < _E131_DATA_AT:
        return None
    _, framing, name, priority, sync, sequence, options, universe = (
        e131.FRAMING_LAYER.unpack_from(raw, _E131_FRAMING_AT)
    )
    _, vector, *_, count, start_code = e131.DATA_LAYER.unpack_from(raw, _E131_VALUES_AT)
    data = raw[_E131_DATA_AT : _E131_DATA_AT + count - 1]
    if (
        (framing, vector, start_code) != (e131.FRAMING_DATA, e131.SET_PROPERTY, 0)
        or options & _E131_PREVIEW
        or not count - 1 == len(data) <= DMX_CHANNELS
    ):
        return None
    return Pixels(
        universe,
        data,
        sync=sync or None,
        source=source,
        name=name,
        priority=priority,
        sequence=sequence,
        ends_stream=bool(options & e131.TERMINATED),
    )


def _artnet(raw: bytes) -> Packet | None:
    if raw.startswith(_ARTNET_SYNC):
        return Sync()
    at = artnet.HEADER.size
    if len(raw) < at:
        return None
    name, opcode, _, _, _, universe, length = artnet.HEADER.unpack_from(raw)
    if (name, opcode) != (artnet.NAME, artnet.OP_DATA):
        return None
    data = raw[at : at + length]
    # Hyperion and HyperHDR round an odd length up, but send no byte more. With gaps
    # between fixtures, Hyperion also counts the last gap past the universe's end.
    missing = min(length, DMX_CHANNELS) - len(data)
    if not 0 <= missing <= len(data) % 2:
        return None
    return Pixels(int.from_bytes(universe, "little"), data)


class LiveProtocol(NamedTuple):
    """One way in which pixels can arrive."""

    title: str
    port: int
    decode: Decoder
    # The universes, or the channels, that a packet can name.
    addresses: range
    has_universes: bool
    # How long to wait for the rest of a frame whose end is not marked.
    patience_seconds: float = 0.02


LIVE_PROTOCOLS: Final = {
    "ddp": LiveProtocol(
        "DDP",
        ddp.PORT,
        _ddp,
        range(1, 2**32 + 1),
        has_universes=False,
        # Nearly every sender does push.
        patience_seconds=0.25,
    ),
    "e131": LiveProtocol("E1.31", e131.PORT, _e131, e131.UNIVERSES, has_universes=True),
    "artnet": LiveProtocol(
        "Art-Net", artnet.PORT, _artnet, artnet.UNIVERSES, has_universes=True
    ),
}


def identify(raw: bytes) -> Stray:
    """Return what can be told of bytes that a port's protocol did not decode."""
    for protocol in LIVE_PROTOCOLS.values():
        if isinstance(packet := protocol.decode(raw), Pixels):
            return Stray(protocol.title, packet.address)
    return Stray()
