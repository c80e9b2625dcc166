"""Requests and replies on one open port to a Pico bridge."""

import asyncio
from collections import deque
from collections.abc import Iterable
from contextlib import suppress
from itertools import cycle
import string
from typing import Final

from ....firmware import protocol as wire
from ..errors import BridgeError, PicoFault
from ..port import Port
from .packets import (
    FILLER,
    TRAILER,
    BoardReply,
    Hello,
    Packet,
    ReplyParser,
    hello_request,
)

# The wait after each hello. In all it stays below the link's longest retry.
HELLO_SECONDS: Final = (0.25, 0.25, 0.25, 0.25, 0.5, 0.5, 0.5, 1.0)
# A board may have to finish a long frame and write to its flash first.
STATUS_SECONDS: Final = 2.0
TRIES: Final = 5

# No bridge says this much at once.
_FLOOD_BYTES: Final = 1024
_FLOOD_PAUSE_SECONDS: Final = 0.02


class Session:
    """Adds sequence numbers and CRCs to requests, and reads the replies."""

    def __init__(self, port: Port) -> None:
        self.round_trip = 0.0
        self.sequence = 0
        self._port = port
        self._key = 0
        self._parser = ReplyParser()
        self._replies: deque[BoardReply] = deque()
        self._tags = cycle(string.ascii_letters.encode())
        self._chatty = False

    @property
    def is_unread(self) -> bool:
        """Whether requests still wait on this computer."""
        return self._port.backlog > 0

    def write(self, requests: Iterable[Packet]) -> int:
        """Send requests to a board that was greeted, and return their size."""
        packets = []
        for request in requests:
            self.sequence = (self.sequence + 1) & 0xFF
            packets.append(request.encode(self.sequence, self._key))
        data = b"".join([*packets, TRAILER])
        self._port.write(data)
        return len(data)

    async def _read(self) -> BoardReply:
        """Wait for the next reply. Cancelling the wait loses no reply."""
        while not self._replies:
            if self._chatty:
                # A board that talks without end must not take over the event loop.
                await asyncio.sleep(_FLOOD_PAUSE_SECONDS)
            data = await self._port.read()
            self._replies.extend(self._parser.feed(data[-4 * _FLOOD_BYTES :]))
            self._chatty = len(data) > (_FLOOD_BYTES if self._replies else 32)
        return self._replies.popleft()

    async def read_status(self) -> tuple[int, int]:
        """Wait for the next sequence number and status, skipping late hellos."""
        while True:
            kind, sequence, payload = await self._read()
            if kind == wire.STATUS and payload:
                return sequence, payload[0]

    async def greet(self) -> Hello:
        """Exchange a hello with the board, which resynchronises its parser.

        Sends only zeros and printable characters, as anything may be listening.
        """
        loop = asyncio.get_running_loop()
        asked: dict[int, float] = {}
        for seconds in HELLO_SECONDS:
            if not asked or not self._port.backlog:
                tag = next(self._tags)
                self._port.write((FILLER if asked else b"") + hello_request(tag))
                asked[tag] = loop.time()
            with suppress(TimeoutError):
                async with asyncio.timeout(seconds):
                    while True:
                        kind, tag, payload = await self._read()
                        if kind != wire.HELLO or tag not in asked:
                            continue
                        if hello := Hello.parse(payload):
                            self.round_trip = loop.time() - asked[tag]
                            self._key = hello.key
                            return hello
        raise BridgeError(PicoFault.NO_ANSWER)

    async def ask(self, request: Packet) -> int | None:
        """Send one request and return its status, or None if it was lost."""
        loop = asyncio.get_running_loop()
        self.write([request])
        sent = loop.time()
        with suppress(TimeoutError):
            async with asyncio.timeout(STATUS_SECONDS + self.round_trip):
                while True:
                    sequence, status = await self.read_status()
                    if status == wire.DAMAGED:
                        break
                    if sequence == self.sequence:
                        # The hello may have waited for the board to boot.
                        self.round_trip = min(self.round_trip, loop.time() - sent)
                        return status
        return None


async def greet(port: Port) -> Hello:
    """Return a board's hello. Raises `no_answer` unless it runs our firmware."""
    return await Session(port).greet()


async def leave_to_repl(port: Port) -> Hello:
    """End the firmware; the chain keeps its frame until the board is reset.

    Raises `no_answer` if the firmware was not running.
    """
    session = Session(port)
    hello = await session.greet()
    for _ in range(TRIES):
        if await session.ask(Packet(wire.LEAVE)) == wire.OK:
            return hello
        try:
            await session.greet()
        except BridgeError as error:
            if error.key is not PicoFault.NO_ANSWER:
                raise
            # It has left, and only its answer was lost.
            return hello
    raise BridgeError(PicoFault.LINE_UNRELIABLE)
