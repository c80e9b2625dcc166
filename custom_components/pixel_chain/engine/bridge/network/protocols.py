"""The records of DDP, E1.31 and Art-Net, and how each numbers its packets."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Final

from . import artnet, ddp, e131, wled
from .controller import Controller

# Takes a controller's part of a frame, the controller, the sender and how many
# frames went before. Returns the packets.
type Packer = Callable[[bytes, Controller, e131.Source, int], list[bytes]]


def _split(data: bytes, controller: Controller) -> Iterator[tuple[int, bytes]]:
    size = controller.universe_size
    parts = (data[at : at + size] for at in range(0, len(data), size))
    return enumerate(parts, controller.universe)


def _in_turn(sequences: range, number: int) -> int:
    return sequences[number % len(sequences)]


def _ddp(data: bytes, to: Controller, _: e131.Source, number: int) -> list[bytes]:
    count = -(-len(data) // ddp.MAX_DATA)
    sequence = _in_turn(ddp.SEQUENCES, number * count)
    if to.wled and count > wled.MOST_NUMBERED_PACKETS:
        sequence = 0
    return ddp.frame_packets(data, channels=len(data) // to.groups, sequence=sequence)


def _e131(
    data: bytes, to: Controller, source: e131.Source, number: int, options: int = 0
) -> list[bytes]:
    sequence = _in_turn(e131.SEQUENCES, number)
    return [
        e131.data_packet(
            part, source=source, universe=universe, sequence=sequence, options=options
        )
        for universe, part in _split(data, to)
    ]


def _e131_end(
    data: bytes, to: Controller, source: e131.Source, number: int
) -> list[bytes]:
    # WLED and ESPHome ignore the option, and show these packets' data.
    return [
        packet
        for more in range(e131.TERMINATIONS)
        for packet in _e131(data, to, source, number + more, e131.TERMINATED)
    ]


def _artnet(data: bytes, to: Controller, _: e131.Source, number: int) -> list[bytes]:
    sequence = _in_turn(artnet.SEQUENCES, number)
    return [
        artnet.data_packet(part, universe=universe, sequence=sequence)
        for universe, part in _split(data, to)
    ]


@dataclass(frozen=True, kw_only=True, slots=True)
class NetworkProtocol:
    """A UDP protocol's port, packet format and keep-alive."""

    # As WLED reports it, too.
    title: str
    port: int
    pack: Packer
    # Makes the packets that say that a frame was the last.
    pack_end: Packer = lambda *_: []
    # The numbers that a universe may have. None where a frame is one run of bytes.
    universes: range | None = None
    # E1.31 and Art-Net ask for 0.8 to 1 s.
    keep_alive_seconds: float = 0.8


NETWORK_PROTOCOLS: Final = {
    # FPP clears its outputs after 1 s of silence, so this leaves room for a stall.
    "ddp": NetworkProtocol(
        title="DDP", port=ddp.PORT, pack=_ddp, keep_alive_seconds=0.5
    ),
    "e131": NetworkProtocol(
        title="E1.31",
        port=e131.PORT,
        pack=_e131,
        pack_end=_e131_end,
        universes=e131.UNIVERSES,
    ),
    "artnet": NetworkProtocol(
        title="Art-Net",
        port=artnet.PORT,
        pack=_artnet,
        universes=artnet.UNIVERSES,
    ),
}
