"""One UDP port, shared by the chains that listen on it. Nothing is ever answered."""

import asyncio
import socket
from typing import Final, Protocol

from ..timer import Timer
from .packets import LiveProtocol, Packet, Stray, identify

# Every address of this computer.
_HOST: Final = ""
_LARGEST_PACKET: Final = 65_535
# The longest chain's frames must fit while the event loop is busy. Systems cap it.
_BUFFER_BYTES: Final = 1 << 20
# About a millisecond's work, after which others get a turn.
_PACKETS_A_TURN: Final = 128
# After packets of no use, so that a flood of them is read in few, cheap turns.
_REST_SECONDS: Final = 0.002


class Hearer(Protocol):
    """A chain, as the recipient of a port's packets."""

    def hear(self, packet: Packet | Stray, address: str, now: float) -> bool:
        """Take a packet, and return whether it was of use."""

    def catch_up(self) -> None:
        """Act on all that was heard in this turn."""


def bind(port: int) -> socket.socket:
    """Return a socket that has this port to itself, or raise `OSError`."""
    both = socket.has_dualstack_ipv6() and not _HOST
    bound = socket.socket(
        socket.AF_INET6 if both else socket.AF_INET, socket.SOCK_DGRAM
    )
    try:
        if both:
            bound.setsockopt(socket.IPPROTO_IPV6, socket.IPV6_V6ONLY, 0)
        bound.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, _BUFFER_BYTES)
        bound.setblocking(False)
        bound.bind((_HOST, port))
    except OSError:
        bound.close()
        raise
    return bound


class Listener:
    """Drains a UDP socket in each turn, so that only the newest frame is drawn.

    An asyncio transport would read one packet in each turn of the event loop.
    """

    def __init__(self, protocol: LiveProtocol, port: int) -> None:
        """Open the port, or raise `OSError`."""
        self.protocol = protocol
        self.hearers: list[Hearer] = []
        self._socket = bind(port)
        # `recvfrom` would allocate this much for each packet.
        self._buffer = memoryview(bytearray(_LARGEST_PACKET))
        self._loop = asyncio.get_running_loop()
        self._rest = Timer(self._listen)
        self._listen()

    def close(self) -> None:
        """Free the port."""
        self._rest.cancel()
        self._loop.remove_reader(self._socket)
        self._socket.close()

    def _listen(self) -> None:
        self._loop.add_reader(self._socket, self._read)

    def _read(self) -> None:
        now, decode, useful = self._loop.time(), self.protocol.decode, False
        for _ in range(_PACKETS_A_TURN):
            try:
                size, peer = self._socket.recvfrom_into(self._buffer)
            except OSError:
                if not useful:
                    self._loop.remove_reader(self._socket)
                    self._rest.after(_REST_SECONDS)
                break
            raw = bytes(self._buffer[:size])
            packet = decode(raw) or identify(raw)
            # That is how a socket for both families writes an IPv4 address.
            address = peer[0].removeprefix("::ffff:") if "." in peer[0] else peer[0]
            for hearer in self.hearers:
                useful |= hearer.hear(packet, address, now)
        for hearer in tuple(self.hearers):
            hearer.catch_up()
