"""Simulated bridges that can be unplugged. They live in one event loop."""

from abc import ABC, abstractmethod
import asyncio
from collections import deque
from contextlib import suppress
import os
from pathlib import Path
import socket
import time
import tty
from typing import Final, override

from custom_components.pixel_chain.engine.bridge.pico.virtual import VirtualBridge
from custom_components.pixel_chain.engine.chips.chip import Chip
from tools.instance.controllers import HEADS
from tools.instance.folder import HOST
from tools.instance.pty_bridge import decode

_REMEMBERED: Final = 4096


class Board(ABC):
    """The far end of a chain's line. Times are `time.monotonic()`."""

    def __init__(self, chip: Chip, groups: int) -> None:
        """Start unplugged."""
        self.frames = 0
        self.bytes_came: deque[float] = deque(maxlen=_REMEMBERED)
        self.frames_came: deque[float] = deque(maxlen=_REMEMBERED)
        # The next read has one of its bits flipped.
        self.garbles = False
        self._chip, self._groups = chip, groups
        self._loop = asyncio.get_running_loop()
        # While it is plugged in: its descriptors, of which it uses the first.
        self._ends: tuple[int, ...] = ()

    @abstractmethod
    async def boot(self) -> None:
        """Forget all that came so far, as after a reset."""

    @abstractmethod
    async def shown(self) -> bytes:
        """Return the bytes that the chips hold."""

    @abstractmethod
    def _open(self) -> tuple[int, ...]:
        """Appear where the chain looks for it."""

    @abstractmethod
    def _take(self, data: bytes) -> int:
        """Parse bytes, and return how many frames they completed."""

    async def plug_in(self) -> None:
        """Boot, and appear."""
        await self.boot()
        self._ends = self._open()
        os.set_blocking(self._ends[0], False)
        self.listen(listening=True)

    async def unplug(self) -> None:
        """Vanish."""
        if self._ends:
            self.listen(listening=False)
            for end in self._ends:
                os.close(end)
            self._ends = ()

    def listen(self, *, listening: bool) -> None:
        """Stop reading, or go on."""
        if listening:
            self._loop.add_reader(self._ends[0], self._read, self._ends[0])
        else:
            self._loop.remove_reader(self._ends[0])

    def say(self, data: bytes) -> None:
        """Send as much to the host as the line takes."""
        if self._ends:
            with suppress(BlockingIOError):
                os.write(self._ends[0], data)

    def _read(self, near: int) -> None:
        try:
            data = os.read(near, 65536)
        except BlockingIOError:
            return
        now = time.monotonic()
        self.bytes_came.append(now)
        if self.garbles:
            self.garbles = False
            at = len(data) // 2
            data = data[:at] + bytes([data[at] ^ 1]) + data[at + 1 :]
        frames = self._take(data)
        self.frames += frames
        self.frames_came.extend([now] * frames)


class NetworkBoard(Board):
    """A controller on a UDP port, whose frames fit into one packet."""

    def __init__(self, port: int, protocol: str, chip: Chip, groups: int) -> None:
        """Start unplugged."""
        super().__init__(chip, groups)
        self.host = f"{HOST}:{port}"
        self._port, self._head = port, HEADS[protocol]

    @override
    async def boot(self) -> None:
        self._payload = b""

    @override
    async def shown(self) -> bytes:
        return self._payload[: self._groups * len(self._chip.channels)]

    @override
    def say(self, data: bytes) -> None:
        """Stay silent, as no controller answers pixels."""

    @override
    def _open(self) -> tuple[int, ...]:
        with socket.socket(type=socket.SOCK_DGRAM) as listener:
            listener.bind((HOST, self._port))
            return (listener.detach(),)

    @override
    def _take(self, data: bytes) -> int:
        self._payload = data[self._head :]
        return 1


class PtyBoard(Board):
    """A board behind the symlink `port`."""

    def __init__(self, port: Path, chip: Chip, groups: int) -> None:
        """Start unplugged."""
        super().__init__(chip, groups)
        self.port = port

    @override
    def _open(self) -> tuple[int, ...]:
        near, far = os.openpty()
        tty.setraw(far)
        self.port.symlink_to(os.ttyname(far))
        return near, far

    @override
    async def unplug(self) -> None:
        self.port.unlink(missing_ok=True)
        await super().unplug()


class StreamBoard(PtyBoard):
    """An Adalight, TPM2 or AWA board. Only whole, valid packets count."""

    @override
    async def boot(self) -> None:
        self._pending = bytearray()
        self._payload = b""

    @override
    async def shown(self) -> bytes:
        return self._payload[: self._groups * len(self._chip.channels)]

    @override
    def _take(self, data: bytes) -> int:
        self._pending += data
        frames = 0
        while True:
            try:
                found = decode(self._pending)
            except ValueError:
                del self._pending[0]
                continue
            if found is None:
                return frames
            size, self._payload = found
            del self._pending[:size]
            frames += 1


class PicoBoard(PtyBoard):
    """The Pico firmware's own logic on simulated chips, with no USB to slow it."""

    _answering: asyncio.Task[None] | None = None

    @override
    async def boot(self) -> None:
        await self._fall_silent()
        self._bridge = VirtualBridge(self._chip, self._groups)
        answers, self._writer = await self._bridge.connect()
        self._answering = asyncio.create_task(self._answer(answers))

    @override
    async def unplug(self) -> None:
        await self._fall_silent()
        await super().unplug()

    @override
    async def shown(self) -> bytes:
        return b"".join(map(bytes, self._bridge.shown()))

    @override
    def _take(self, data: bytes) -> int:
        before = self._bridge.frames
        self._writer.write(data)
        return self._bridge.frames - before

    async def _answer(self, answers: asyncio.StreamReader) -> None:
        while data := await answers.read(4096):
            self.say(data)

    async def _fall_silent(self) -> None:
        if self._answering is not None:
            self._answering.cancel()
            await asyncio.wait([self._answering])
