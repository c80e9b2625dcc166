"""Opens a bridge's transport, watches it, and opens it again when it is lost."""

import asyncio
from collections.abc import Awaitable, Callable, Coroutine
from contextlib import suppress
import math
from typing import Any, Final

from ..timer import Timer
from .driver import Driver, Transport
from .errors import BridgeError, BugLog, PortFault
from .pacer import Pacer

type CreateTask = Callable[[Coroutine[Any, Any, None]], asyncio.Task[None]]

RETRY_SECONDS: Final = (0.25, 0.5, 1.0, 2.0, 4.0)
STALL_SECONDS: Final = 5.0
_STEADY_SECONDS: Final = 0.5
# A board may restart when its port opens, and a datagram may be lost. So `send_black`
# sends three frames, with these pauses after them.
_BLACK_PAUSES_SECONDS: Final = (0.5, 0.5, 0.1)
_POLL_SECONDS: Final = 0.02


class Link[T: Transport]:
    """The connection to one bridge. Its pacer sends frames while it is open.

    `on_status` hears of each loss and each return. When `run` is cancelled, it
    sends `last_frame` before it closes the transport.
    """

    def __init__(
        self,
        pacer: Pacer[T],
        *,
        open_transport: Callable[[], Awaitable[T]],
        on_status: Callable[[BridgeError | None], None],
        last_frame: Callable[[float], bytes] | None = None,
    ) -> None:
        self.pacer = pacer
        self.error: BridgeError | None = None
        # Whether `last_frame` left this computer before the transport was closed.
        self.sent_last_frame = False
        self._open_transport = open_transport
        self._on_status = on_status
        self._last_frame = last_frame
        self._loop = asyncio.get_running_loop()
        self._task: asyncio.Task[None] | None = None
        self._is_open = self._stopping = self._hung_up_at_once = False
        self._tried = asyncio.Event()
        self._reported: str | None = None
        self._backlog = 0
        self._backlog_moved_at = math.inf
        self._bugs = BugLog()

    @property
    def connected(self) -> bool:
        """Whether the bridge is there, even if it is stalled."""
        return self._is_open and (self.error is None or self.stalled)

    @property
    def stalled(self) -> bool:
        """Whether the bridge is there but has stopped taking bytes."""
        stuck = self.error is not None and self.error.key is PortFault.PORT_STALLED
        return stuck and self._is_open

    def start(self, create_task: CreateTask) -> asyncio.Task[None]:
        """Start `run` as a task, which `stop` ends."""
        self._task, self._stopping = create_task(self.run()), False
        return self._task

    def stop(self) -> None:
        """Begin to send the last frame and close the transport."""
        # A second cancel would cut that frame off.
        if self._task is not None and not self._stopping:
            self._stopping = True
            self._task.cancel()

    async def wait_until_stopped(self) -> None:
        """Wait until the transport is closed."""
        if self._task is not None:
            await asyncio.wait([self._task])

    async def wait_for_first_try(self) -> None:
        """Wait until `run` has sent a first frame or failed to."""
        await self._tried.wait()

    async def run(self) -> None:
        """Hold the transport open, and open it again, until cancelled."""
        failures = 0
        self._reported, self.sent_last_frame = None, False
        while True:
            began = self._loop.time()
            try:
                await self._serve()
            except BridgeError as error:
                self._report(error)
            except Exception as bug:  # noqa: BLE001 - it must not end the link for good
                self._bugs.log_once("The link to a bridge failed and starts again", bug)
                self._report(BridgeError(PortFault.PORT_FAILED))
            if self._loop.time() - began > RETRY_SECONDS[-1] * 2:
                failures = 0
            # Counted from the start of a try, as a try may itself take seconds.
            due = began + RETRY_SECONDS[min(failures, len(RETRY_SECONDS) - 1)]
            await asyncio.sleep(max(due - self._loop.time(), RETRY_SECONDS[0]))
            failures += 1

    async def _serve(self) -> None:
        transport = await self._open_transport()
        steady_timer = Timer(lambda: self._report(None))
        try:
            await self.pacer.driver.start(transport)
            self._is_open, self._backlog = True, 0
            self.pacer.start(transport, self._watch_backlog)
            # A serial server whose device is gone accepts every try, and hangs up.
            if self._hung_up_at_once:
                steady_timer.after(_STEADY_SECONDS)
            else:
                self._report(None)
            await self._listen(transport)
        finally:
            self._is_open = False
            self.pacer.stop()
            steady_timer.cancel()
            await transport.close()

    async def _listen(self, transport: T) -> None:
        began = self._loop.time()
        try:
            await self.pacer.driver.listen(self.pacer.request_frame)
        except BridgeError:
            self._hung_up_at_once = self._loop.time() - began < _STEADY_SECONDS
            raise
        except asyncio.CancelledError:
            self._is_open, self._stopping = False, True
            self.pacer.stop()
            with suppress(BridgeError):
                await self._send_last_frame(transport)
            raise

    async def _send_last_frame(self, transport: T) -> None:
        """Leave the chips with what they should keep showing."""
        if self._last_frame is None:
            return
        try:
            frame = self._last_frame(self._loop.time())
        except Exception as bug:  # noqa: BLE001 - the link must still close
            self._bugs.log_once("The last frame could not be drawn", bug)
            return
        self.sent_last_frame = await self.pacer.send_last(transport, frame)

    def _report(self, error: BridgeError | None) -> None:
        self.error = error
        self._tried.set()
        if str(error) != self._reported:
            self._reported = str(error)
            self._on_status(error)

    def _watch_backlog(self, backlog: int) -> None:
        """Report a bridge that has stopped taking bytes, and its recovery."""
        if not (backlog or self._backlog):
            return
        now = self._loop.time()
        if backlog < self._backlog or not self._backlog:
            self._backlog_moved_at = now
        self._backlog = backlog
        if not backlog and self.stalled:
            self._report(None)
        elif now - self._backlog_moved_at >= STALL_SECONDS and not self.stalled:
            self._report(BridgeError(PortFault.PORT_STALLED))


async def send_black[T: Transport](
    open_transport: Callable[[], Awaitable[T]], driver: Driver[T], size: int
) -> None:
    """Open a bridge only to send `size` bytes of black, or raise `BridgeError`."""
    transport = await open_transport()
    try:
        await driver.start(transport)
        listening = asyncio.create_task(driver.listen(lambda: None))
        try:
            for pause in _BLACK_PAUSES_SECONDS:
                await _wait(listening, max(driver.send(bytes(size)), pause))
                await _until_taken(listening, transport, driver)
        finally:
            listening.cancel()
            await asyncio.gather(listening, return_exceptions=True)
    finally:
        await transport.close()


async def _wait(listening: asyncio.Task[None], seconds: float) -> None:
    """Let time pass, unless the bridge is lost meanwhile."""
    await asyncio.wait([listening], timeout=seconds)
    if listening.done():
        listening.result()


async def _until_taken[T: Transport](
    listening: asyncio.Task[None], transport: T, driver: Driver[T]
) -> None:
    # A board would fill up a packet that was cut short with whatever comes next.
    try:
        async with asyncio.timeout(STALL_SECONDS):
            while transport.backlog or not driver.can_send:
                await _wait(listening, _POLL_SECONDS)
    except TimeoutError:
        raise BridgeError(PortFault.PORT_STALLED) from None
