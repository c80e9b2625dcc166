"""Keeps a bridge's transport open and sends it the newest frame, paced."""

import asyncio
from collections.abc import Awaitable, Callable, Coroutine
from contextlib import suppress
import logging
import math
from typing import Any, Final, Protocol

from ..chips.chip import Chip
from .alarm import Alarm
from .driver import Driver, Transport
from .effort import Effort, Foresight
from .errors import BridgeError, PortFault

_LOGGER = logging.getLogger(__name__)

type CreateTask = Callable[[Coroutine[Any, Any, None]], asyncio.Task[None]]

# "Without pause" on a short chain would be thousands of frames a second. This
# is a quarter of the shortest rest after which a chip may start its own cycle.
NONSTOP_SECONDS: Final = 0.005
RETRY_SECONDS: Final = (0.25, 0.5, 1.0, 2.0, 4.0)
STALL_SECONDS: Final = 5.0
_STEADY_SECONDS: Final = 0.5
_BUSY_POLL_SECONDS: Final = (0.001, 0.1)


def sends_nonstop(chip: Chip, driver: Driver[Any]) -> bool:
    """Return whether only frames without pause keep the chips from their own cycle."""
    return chip.own_cycle is not None and not driver.repeats_frames


class FrameSource(Protocol):
    """Where the link fetches a frame at the moment the line is free."""

    def frame(self, now: float) -> bytes:
        """Return the chips' bytes for this moment."""

    @property
    def moving(self) -> bool:
        """Whether frames after the last one may differ with no new command."""


class Link[T: Transport]:
    """The way to one bridge. Frames are never queued."""

    def __init__(
        self,
        *,
        open_transport: Callable[[], Awaitable[T]],
        driver: Driver[T],
        chip: Chip,
        source: FrameSource,
        max_fps: float,
        on_status: Callable[[BridgeError | None], None],
        last_frame: Callable[[float], bytes] | None = None,
        foresight: Foresight | None = None,
    ) -> None:
        """Prepare the link; `on_status` hears of each loss and each return.

        When `run` is cancelled, it sends `last_frame` before it closes the transport.
        """
        self.driver = driver
        self.max_fps = max_fps
        self.frames_sent = 0
        self.error: BridgeError | None = None
        # Whether `last_frame` left this computer before the transport was closed.
        self.sent_last_frame = False
        self._open_transport = open_transport
        self._source = source
        self._on_status = on_status
        self._nonstop = sends_nonstop(chip, driver)
        self._loop = asyncio.get_running_loop()
        self._task: asyncio.Task[None] | None = None
        self._stopping = False
        self._transport: T | None = None
        self._timer: asyncio.TimerHandle | None = None
        self._alarm = Alarm(self._loop)
        self._free_at = -math.inf
        self._tried = asyncio.Event()
        self._reported: str | None = None
        self._hung_up_at_once = False
        self._last_frame = last_frame
        self._effort = Effort(self._loop.time, foresight)
        self._frame_sent = b""
        self._backlog = 0
        self._backlog_moved_at = math.inf
        self._logged_bugs: set[type[Exception]] = set()

    @property
    def connected(self) -> bool:
        """Whether the bridge is there, even if it is stalled."""
        return self._transport is not None and (self.error is None or self.stalled)

    @property
    def stalled(self) -> bool:
        """Whether the bridge is there but has stopped taking bytes."""
        stuck = self.error is not None and self.error.key is PortFault.PORT_STALLED
        return stuck and self._transport is not None

    def start(self, create_task: CreateTask) -> asyncio.Task[None]:
        """Have `run` run, until `stop`."""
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
                self._log_once("The link to a bridge failed, and starts again", bug)
                self._report(BridgeError(PortFault.PORT_FAILED))
            if self._loop.time() - began > RETRY_SECONDS[-1] * 2:
                failures = 0
            # Counted from the start of a try, as a try may itself take seconds.
            due = began + RETRY_SECONDS[min(failures, len(RETRY_SECONDS) - 1)]
            await asyncio.sleep(max(due - self._loop.time(), RETRY_SECONDS[0]))
            failures += 1

    async def _serve(self) -> None:
        transport = await self._open_transport()
        steady_timer = None
        try:
            await self.driver.start(transport)
            self._transport, self._backlog = transport, 0
            self.request_frame()
            # A serial server whose device is gone accepts every try, and hangs up.
            if self._hung_up_at_once:
                steady_timer = self._loop.call_later(
                    _STEADY_SECONDS, self._report, None
                )
            else:
                self._report(None)
            await self._listen(transport)
        finally:
            self._transport = None
            self._cancel_timer()
            self._alarm.close()
            if steady_timer is not None:
                steady_timer.cancel()
            await transport.close()

    async def _listen(self, transport: T) -> None:
        began = self._loop.time()
        try:
            await self.driver.listen(self.request_frame)
        except BridgeError:
            self._hung_up_at_once = self._loop.time() - began < _STEADY_SECONDS
            raise
        except asyncio.CancelledError:
            self._transport, self._stopping = None, True
            self._cancel_timer()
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
            self._log_once("The last frame could not be drawn", bug)
            return
        if frame != self._frame_sent:
            await asyncio.sleep(self._free_at - self._loop.time())
            # A stuck bridge is not waited for.
            if transport.backlog:
                return
            self.driver.send(frame)
            await asyncio.sleep(self.driver.limit.seconds)
        self.sent_last_frame = not transport.backlog

    def _report(self, error: BridgeError | None) -> None:
        self.error = error
        self._tried.set()
        if str(error) != self._reported:
            self._reported = str(error)
            self._on_status(error)

    def request_frame(self) -> None:
        """Send the newest frame now, or as soon as the line is free."""
        self._effort.start_again()
        if self._transport is None:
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
        assert self._transport is not None
        self._timer = None
        now = self._loop.time()
        if now < self._free_at:
            self._timer = self._loop.call_at(self._free_at, self._send)
            return
        if (backlog := self._transport.backlog) or not self.driver.can_send:
            # Look again soon after a hiccup, and seldom at a stuck bridge.
            soonest, latest = _BUSY_POLL_SECONDS
            due = now + min(max((now - self._free_at) / 4, soonest), latest)
        else:
            due = self._draw_and_write(now)
        self._timer = self._loop.call_at(due, self._send)
        if backlog or self._backlog:
            self._watch_backlog(backlog, now)

    def _watch_backlog(self, backlog: int, now: float) -> None:
        """Report bytes that wait too long, and the end of that."""
        if backlog < self._backlog or not self._backlog:
            self._backlog_moved_at = now
        self._backlog = backlog
        if not backlog and self.stalled:
            self._report(None)
        elif now - self._backlog_moved_at >= STALL_SECONDS and not self.stalled:
            self._report(BridgeError(PortFault.PORT_STALLED))

    def _draw_and_write(self, now: float) -> float:
        """Work on a frame, send it if it is ready, and return when to go on."""
        effort = self._effort
        try:
            if effort.is_ahead:
                return self._write(self._source.frame(now))
            if (moment := effort.prepare(now)) is None:
                if self._nonstop and self._frame_sent:
                    return self._write(self._frame_sent)
                return max(now, effort.rests_until)
            due = self._write(self._source.frame(moment))
        except Exception as bug:  # noqa: BLE001 - it costs this frame, not the chain
            self._log_once("A frame could not be drawn, and was left out", bug)
            # Some bridges and chips start a show of their own when frames stay away.
            if self._frame_sent:
                self._write(self._frame_sent)
            due = max(self._free_at, now + self._gap)
        effort.finish(now, due, self.driver.expect)
        return due

    def _log_once(self, message: str, bug: Exception) -> None:
        if type(bug) not in self._logged_bugs:
            self._logged_bugs.add(type(bug))
            _LOGGER.error("%s. Repeats are not logged", message, exc_info=bug)

    @property
    def _gap(self) -> float:
        return NONSTOP_SECONDS if self._nonstop else 1 / self.max_fps

    def _write(self, frame: bytes) -> float:
        """Send a frame and return when the next one is due."""
        try:
            busy = self.driver.send(frame)
        except BridgeError:
            # The driver's `listen` sees the same loss and ends the connection.
            return self._loop.time() + self.driver.repeat_seconds
        # Read after the write, so that no delay in it narrows the next gap.
        sent = self._loop.time()
        self.frames_sent += 1
        self._frame_sent = frame
        gap = self._gap
        due = sent + max(busy, gap)
        # What showed nothing new was no frame, so a command need not wait after it.
        self._free_at = due if busy else sent
        if not (self._nonstop or self._source.moving):
            return max(due, sent + self.driver.repeat_seconds)
        # Where the bridge sets the pace, a late frame cannot be made up for.
        if busy >= gap:
            self._alarm.set(due)
        return due
