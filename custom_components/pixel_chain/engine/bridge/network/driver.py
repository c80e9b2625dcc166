"""Sends frames to network controllers. No controller can hold up another."""

import asyncio
from collections.abc import Callable, Sequence
from ipaddress import ip_address
from itertools import accumulate, pairwise, starmap
import math
import socket
from typing import Final, Self

from ...chips.chip import Chip
from ..driver import FrameLimit, reverse_groups
from ..errors import BridgeError, Fault
from . import e131
from .controller import Controller, ControllerFault
from .protocols import NetworkProtocol
from .sockets import Address, Resolver, connect, look_up

# A controller may get another address, and so may this computer.
_RENEW_SECONDS: Final = 30
_RETRY_SECONDS: Final = 3
# A host reports refused packets about once a second at most.
_ERROR_SECONDS: Final = 2.5
# How long the first frame waits for names, so that the runs start together.
_OPENING_SECONDS: Final = 0.5
# Before a release. A packet may be lost, and a blink is no reason to let go.
_BLACK_FRAMES: Final = 3
_BLACK_SECONDS: Final = 0.9


class Outlet:
    """The UDP socket and stream state of one controller.

    Sockets are not shared, as packets for an absent host fill the send buffer.
    """

    def __init__(
        self,
        controller: Controller,
        protocol: NetworkProtocol,
        source: e131.Source,
        resolve: Resolver,
    ) -> None:
        self.controller = controller
        self.protocol = protocol
        self.address: Address | None = None
        self.own_address: Address | None = None
        # The address to try while the host's name does not resolve.
        self.fallback: Address | None = None
        self.packets_sent = self.packets_dropped = 0
        # Receivers check that a stream's numbers have no gaps, over a release too.
        self.frame_number = 0
        self.chain_is_off = True
        self.releases_when_off = False
        # A released controller gets no packets until the chain has light again.
        self.released = False
        # Called after a change of `address`, `chain_is_off` or `released`.
        self.on_change: Callable[[], None] = lambda: None
        # Set once the first look-up has ended, either way.
        self.tried = asyncio.Event()
        self._source = source
        self._resolve = resolve
        self._black_frames = 0
        self._black_since = 0.0
        self._socket: socket.socket | None = None
        # The data of the stream's last frame, and how many packets it took.
        self._last: tuple[bytes, int] | None = None
        self._fault: Fault = ControllerFault.CONTROLLER_NOT_FOUND
        self._fault_at = -math.inf

    @property
    def is_open(self) -> bool:
        """Whether there is an address to send to, and a route to it."""
        return self._socket is not None

    @property
    def fault(self) -> Fault | None:
        """Why packets do not arrive, as far as the socket can tell."""
        since = asyncio.get_running_loop().time() - self._fault_at
        return self._fault if not self.is_open or since < _ERROR_SECONDS else None

    async def follow(self, on_open: Callable[[], None]) -> None:
        """Keep the socket connected to the host's current address, until cancelled."""
        while True:
            if await self._renew():
                on_open()
            self.tried.set()
            await asyncio.sleep(_RETRY_SECONDS if self.fault else _RENEW_SECONDS)

    async def _renew(self) -> bool:
        """Resolve the host again. Return whether that led to a new socket."""
        try:
            return self._connect(await look_up(self.controller.host, self._resolve))
        except BridgeError as error:
            if not self.is_open:
                self._fault = error.key
            return self.fall_back()

    def fall_back(self) -> bool:
        """Connect a closed outlet to `fallback`. Return whether that succeeded."""
        if self.is_open or self.fallback is None:
            return False
        try:
            return self._connect(self.fallback)
        except BridgeError:
            return False

    def _connect(self, address: Address) -> bool:
        opened = connect(address, self.controller.port)
        own_address = ip_address(opened.getsockname()[0])
        if self.is_open and (address, own_address) == (self.address, self.own_address):
            # A receiver may take another port for another sender.
            opened.close()
            return False
        self.close()
        self._socket, self.address, self.own_address = opened, address, own_address
        self.on_change()
        return True

    def follow_chain(self, *, is_off: bool) -> None:
        """Note whether the chain is off in the coming frame. Light ends a release."""
        before = self.chain_is_off, self.released
        self.chain_is_off = is_off
        if not (is_off and self.releases_when_off):
            self.released, self._black_frames = False, 0
        if (is_off, self.released) != before:
            self.on_change()

    def begin(self, data: bytes) -> bytes:
        """Send a frame's packets but the last, which is returned for `finish`."""
        *leading, last = self.protocol.pack(
            data, self.controller, self._source, self.frame_number
        )
        self.frame_number += 1
        if self._socket is not None:
            self._last = data, len(leading) + 1
            for packet in leading:
                self._send(packet)
        return last

    def finish(self, last_packet: bytes) -> None:
        """Complete a frame, and release the controller once it has had enough black."""
        self._send(last_packet)
        if not (self.chain_is_off and self.releases_when_off and self.is_open):
            return
        now = asyncio.get_running_loop().time()
        if not self._black_frames:
            self._black_since = now
        self._black_frames += 1
        dark_seconds = now - self._black_since
        if self._black_frames >= _BLACK_FRAMES and dark_seconds >= _BLACK_SECONDS:
            self._end_stream()
            self.released = True
            self.on_change()

    def _send(self, packet: bytes) -> None:
        """Send a packet if the system takes it at once, or else drop it."""
        if self._socket is None:
            return
        # An error may belong to an earlier packet, and have kept this one back.
        if self._try(self._socket, packet) or self._try(self._socket, packet):
            self.packets_sent += 1
        else:
            self.packets_dropped += 1

    def _try(self, opened: socket.socket, packet: bytes) -> bool:
        try:
            opened.send(packet)
        except OSError as error:
            self._fault = ControllerFault.CONTROLLER_UNREACHABLE
            if isinstance(error, ConnectionRefusedError):
                self._fault = ControllerFault.CONTROLLER_REFUSES
            self._fault_at = asyncio.get_running_loop().time()
            return False
        return True

    def _end_stream(self) -> None:
        if self._last is None:
            return
        (data, count), self._last = self._last, None
        packets = self.protocol.pack_end(
            data, self.controller, self._source, self.frame_number
        )
        self.frame_number += len(packets) // count
        for packet in packets:
            self._send(packet)

    def close(self) -> None:
        """End the stream, and close the socket."""
        self._end_stream()
        if self._socket is not None:
            self._socket.close()
        self._socket, self._fault_at = None, -math.inf


class Outlets:
    """A network chain's transport. Opening never fails: each outlet retries alone."""

    backlog = 0

    def __init__(self, outlets: Sequence[Outlet]) -> None:
        self.each = outlets
        # Set when a controller has become reachable, and needs the current frame.
        self.opened = asyncio.Event()
        self._tasks: list[asyncio.Task[None]] = []

    async def open(self) -> Self:
        """Start to follow each host, and give the names a moment to resolve."""
        self._tasks = [
            asyncio.create_task(outlet.follow(self.opened.set)) for outlet in self.each
        ]
        try:
            async with asyncio.timeout(_OPENING_SECONDS):
                for outlet in self.each:
                    await outlet.tried.wait()
        except TimeoutError:
            for outlet in self.each:
                outlet.fall_back()
        except asyncio.CancelledError:
            await self.close()
            raise
        self.opened.clear()
        return self

    async def close(self) -> None:
        """End every stream."""
        for task in self._tasks:
            task.cancel()
        for outlet in self.each:
            outlet.close()
        await asyncio.wait(self._tasks)


class NetworkDriver:
    """Gives each controller its part of every frame."""

    repeats_frames = False
    can_send = True

    def __init__(
        self, chip: Chip, controllers: Sequence[Controller], keep_alive_seconds: float
    ) -> None:
        longest = max(each.groups for each in controllers)
        self.limit = FrameLimit(chip.frame_seconds(longest), "chips")
        self._width = len(chip.channels)
        # A controller pads its own chips.
        sizes = (each.groups * self._width for each in controllers)
        self._parts = list(starmap(slice, pairwise(accumulate(sizes, initial=0))))
        self.repeat_seconds = keep_alive_seconds
        self._outlets: Outlets | None = None
        self._black = bytes(self._parts[-1].stop)
        # Tells a chain that is off from one that shows black.
        self.chain_is_off: Callable[[], bool] = lambda: False

    async def start(self, outlets: Outlets) -> None:
        """Take the outlets; these protocols have no greeting."""
        self._outlets = outlets

    async def listen(self, request_frame: Callable[[], None]) -> None:
        """Ask for a frame for each controller that is reached late."""
        assert self._outlets is not None
        opened = self._outlets.opened
        while True:
            await opened.wait()
            opened.clear()
            request_frame()

    def send(self, frame: bytes) -> float:
        """Send a frame. The packets that complete the runs go last, back to back."""
        assert self._outlets is not None
        is_off = frame == self._black and self.chain_is_off()
        last_packets = []
        for outlet, part in zip(self._outlets.each, self._parts, strict=True):
            outlet.follow_chain(is_off=is_off)
            if not outlet.released:
                run = frame[part]
                if outlet.controller.reverse:
                    run = reverse_groups(run, self._width)
                last_packets.append((outlet, outlet.begin(run)))
        for outlet, packet in last_packets:
            outlet.finish(packet)
        return self.limit.seconds if last_packets else 0
