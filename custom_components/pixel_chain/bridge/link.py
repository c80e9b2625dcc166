"""Keeps a bridge's port open and sends it the newest frame, paced."""

import asyncio
from collections.abc import Callable
import math
from typing import Final, Protocol

from ..chain.chips import Chip
from .driver import Driver
from .errors import BridgeError
from .port import Connect, Port

REPEAT_SECONDS: Final = 1.0
# "Without pause" on a short chain would be thousands of frames a second. This
# is a quarter of the shortest rest after which a chip may start its own cycle.
NONSTOP_SECONDS: Final = 0.005
RETRY_SECONDS: Final = (0.25, 0.5, 1.0, 2.0, 4.0)
_BUSY_POLL_SECONDS: Final = (0.001, 0.1)


class FrameSource(Protocol):
    """Where the link fetches a frame at the moment the line is free."""

    def frame(self, now: float) -> bytes:
        """Return the chips' bytes for this moment."""

    @property
    def moving(self) -> bool:
        """Whether frames after the last one may differ with no new command."""


class Link:
    """The way to one bridge. Frames are never queued."""

    def __init__(
        self,
        *,
        connect: Connect,
        driver: Driver,
        chip: Chip,
        source: FrameSource,
        max_fps: float,
        on_status: Callable[[BridgeError | None], None],
    ) -> None:
        """Prepare the link; `on_status` hears of each loss and each return."""
        self.driver = driver
        self.max_fps = max_fps
        self.frames_sent = 0
        self.error: BridgeError | None = None
        self._connect = connect
        self._source = source
        self._on_status = on_status
        self._nonstop = chip.own_cycle is not None and not driver.repeats_frames
        self._loop = asyncio.get_running_loop()
        self._port: Port | None = None
        self._timer: asyncio.TimerHandle | None = None
        self._free_at = -math.inf
        self._tried = asyncio.Event()
        self._reported: str | None = None
        self._sent = asyncio.Event()

    @property
    def connected(self) -> bool:
        """Whether frames reach the bridge."""
        return self._port is not None

    async def wait_for_first_try(self) -> None:
        """Wait until `run` has sent a first frame or failed to."""
        await self._tried.wait()

    async def run(self) -> None:
        """Hold the port open, and open it again, until cancelled."""
        failures = 0
        self._reported = None
        while True:
            began = self._loop.time()
            try:
                await self._serve()
            except BridgeError as error:
                self._report(error)
            if self._loop.time() - began > RETRY_SECONDS[-1] * 2:
                failures = 0
            # Counted from the start of a try, as a try may itself take seconds.
            due = began + RETRY_SECONDS[min(failures, len(RETRY_SECONDS) - 1)]
            await asyncio.sleep(max(due - self._loop.time(), RETRY_SECONDS[0]))
            failures += 1

    async def _serve(self) -> None:
        port = await Port.open(self._connect)
        try:
            await self.driver.start(port)
            self._port = port
            self.request_frame()
            self._report(None)
            await self.driver.listen(self.request_frame)
        finally:
            self._port = None
            self._cancel_timer()
            await port.close()

    def _report(self, error: BridgeError | None) -> None:
        self.error = error
        self._tried.set()
        if str(error) != self._reported:
            self._reported = str(error)
            self._on_status(error)

    async def flush(self) -> None:
        """Send the newest frame, and wait until the line has had time to carry it."""
        if self._port is not None:
            self._sent.clear()
            self.request_frame()
            await self._sent.wait()
            await asyncio.sleep(self.driver.limit.seconds)

    def request_frame(self) -> None:
        """Send the newest frame now, or as soon as the line is free."""
        if self._port is None:
            return
        if self._timer is not None and self._timer.when() <= self._free_at:
            return
        self._cancel_timer()
        self._send()

    def _cancel_timer(self) -> None:
        if self._timer is not None:
            self._timer.cancel()
            self._timer = None

    def _send(self) -> None:
        assert self._port is not None
        now = self._loop.time()
        if now < self._free_at:
            due = self._free_at
        elif self._port.backlog or not self.driver.can_send:
            # Look again soon after a hiccup, and seldom at a stuck bridge.
            soonest, latest = _BUSY_POLL_SECONDS
            due = now + min(max((now - self._free_at) / 4, soonest), latest)
        else:
            due = self._write(self._source.frame(now))
        self._timer = self._loop.call_at(due, self._send)

    def _write(self, frame: bytes) -> float:
        """Send a frame and return when the next one is due."""
        try:
            busy = self.driver.send(frame)
        except BridgeError:
            # The driver's `listen` sees the same loss and ends the connection.
            return self._loop.time() + REPEAT_SECONDS
        # Read after the write, so that no delay in it narrows the next gap.
        sent = self._loop.time()
        self.frames_sent += 1
        self._sent.set()
        gap = NONSTOP_SECONDS if self._nonstop else 1 / self.max_fps
        self._free_at = sent + max(busy, gap)
        if self._nonstop or self._source.moving:
            return self._free_at
        return max(self._free_at, sent + REPEAT_SECONDS)
