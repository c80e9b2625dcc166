"""A bridge with no hardware: the firmware's own logic on simulated chips."""

import asyncio
from collections.abc import Callable, Sequence
import secrets
from typing import Final

from ....firmware import PINS
from ....firmware.board import Board
from ....firmware.protocol import MAX_FRAME, Config
from ...chips.chip import Chip
from ...chips.simulation import SimulatedChain
from .driver import DEFAULT_PIN
from .packets import Run

BOARD_ID: Final = bytes(8)


class _Output:
    """A pin with simulated chips on it."""

    def __init__(self, chain: SimulatedChain, size: int) -> None:
        self.draft = memoryview(bytearray(size))
        self._chain = chain
        self.show()

    def show(self) -> None:
        now = asyncio.get_running_loop().time()
        self._chain.receive(bytes(self.draft), now, repeated=True)


class _Hardware:
    """A board with one run, whose flash lasts as long as the object."""

    board_id = BOARD_ID
    max_runs = 1
    max_bytes = MAX_FRAME
    pins: Sequence[int] = PINS

    def __init__(self, chain: SimulatedChain) -> None:
        self.host: asyncio.StreamReader | None = None
        self._chain = chain
        self._flash = b""

    def check(self, config: Config) -> None:
        """Accept any waveform: the simulated chips take bytes."""

    def start(self, config: Config) -> list[_Output]:
        return [_Output(self._chain, config.frame_size)]

    def load(self) -> bytes:
        return self._flash

    def save(self, data: bytes) -> None:
        self._flash = data

    def write(self, data: bytes) -> None:
        if self.host is not None:
            self.host.feed_data(data)


class _Transport(asyncio.Transport):
    """Hands written bytes straight to the board."""

    def __init__(
        self, receive: Callable[[bytes], None], protocol: asyncio.Protocol
    ) -> None:
        super().__init__()
        self._receive = receive
        self._protocol = protocol
        self._closed = False

    def write(self, data: bytes | bytearray | memoryview) -> None:
        self._receive(bytes(data))

    def get_write_buffer_size(self) -> int:
        return 0

    def is_closing(self) -> bool:
        return self._closed

    def close(self) -> None:
        if not self._closed:
            self._closed = True
            self._protocol.connection_lost(None)


def local_streams(
    receive: Callable[[bytes], None],
) -> tuple[asyncio.StreamReader, asyncio.StreamWriter]:
    """Return a port whose writes call `receive`. Answer by feeding its reader."""
    reader = asyncio.StreamReader()
    protocol = asyncio.StreamReaderProtocol(reader)
    loop = asyncio.get_running_loop()
    writer = asyncio.StreamWriter(_Transport(receive, protocol), protocol, reader, loop)
    return reader, writer


class BoardFeeder:
    """Pushes bytes into the firmware's `Board`, which on a Pico reads them itself."""

    def __init__(self, board: Board) -> None:
        self._board = board
        self._filled = 0

    def feed(self, data: bytes) -> None:
        """Let the board read these bytes."""
        rest = memoryview(data)
        while rest:
            space = self._board.parser.space[self._filled :]
            size = min(len(space), len(rest))
            space[:size] = rest[:size]
            rest = rest[size:]
            self._filled += size
            if size == len(space):
                self._filled = 0
                self._board.advance()


class VirtualBridge:
    """A board and its chips, inside this process. Make it in the event loop."""

    def __init__(self, chip: Chip, groups: int) -> None:
        self.runs = (Run(DEFAULT_PIN, groups),)
        self._loop = asyncio.get_running_loop()
        self._chain = SimulatedChain(chip, groups, self._loop.time())
        self._hardware = _Hardware(self._chain)
        self._board = Board(self._hardware, secrets.randbits(32))
        self._feeder = BoardFeeder(self._board)

    @property
    def frames(self) -> int:
        """How many frames the board has shown, without repeats of the same."""
        return self._board.frames

    def shown(self) -> list[tuple[int, ...]]:
        """Return what each group's outputs show now, in the order of the wire."""
        return self._chain.shown(self._loop.time())

    async def connect(self) -> tuple[asyncio.StreamReader, asyncio.StreamWriter]:
        """Open the board's port."""
        self._hardware.host, writer = local_streams(self._feeder.feed)
        return self._hardware.host, writer
