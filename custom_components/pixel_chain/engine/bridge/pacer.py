"""Decides when a chain's frames are drawn and sent.

- A frame is sent no sooner than the chips, the line and `max_fps` allow.
- Most of a frame's cost is waking up with cold caches, so moving frames are drawn
  several at a time. The pacer then sleeps until the next one that differs.
- A costly frame is drawn over several turns of the event loop, and a rest follows.
- Frames that only entities ask for get a smaller share of the event loop.
- A still frame is sent again as a keep-alive, as often as the driver asks.

One timer calls `_wake`, which holds the limit: nothing is sent before `_free_at`.
`_play` then sends a frame, and returns when the timer is to fire next.
"""

import asyncio
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
import math
from typing import Any, Final, NamedTuple

from ..chips.chip import Chip
from .driver import Driver, Transport
from .errors import BridgeError, BugLog

# The gap in place of `max_fps` for chips that start a colour cycle of their own when
# frames pause. It is a quarter of the shortest such pause.
NONSTOP_SECONDS: Final = 0.005
_MOST_FRAMES_AHEAD: Final = 24
# How far from its moment a frame that was drawn ahead may be shown.
_TOLERANCE_SECONDS: Final = 0.02
# Beyond this share of the event loop the frame rate gives way, not Home Assistant.
_LOOP_SHARE: Final = 0.25
# The same for the frames that only sources ask for, which may go on all day.
_SOURCES_SHARE: Final = 0.05
_LONGEST_TURN_SECONDS: Final = 0.004
# A command drops a half-drawn frame, but not once this much has gone into dropped
# ones: under a stream of commands, no costly frame would ever be finished.
_LONGEST_WASTE_SECONDS: Final = 0.1
_BUSY_POLL_SECONDS: Final = (0.001, 0.1)


class Drawn(NamedTuple):
    """A frame that is ready to be sent."""

    chip_bytes: bytes
    # Whether the frames after this one may differ with no new command.
    moving: bool = False
    # The frames before this moment may be drawn ahead.
    foreseeable_until: float = -math.inf
    # Called with the time when the frame's moment has come.
    on_shown: Callable[[float], None] = lambda _: None
    # Whether all that moves follows a source, as a gauge does.
    only_sources_move: bool = False


def sends_nonstop(chip: Chip, driver: Driver[Any]) -> bool:
    """Return whether only frames without pause keep the chips from their own cycle."""
    return chip.own_cycle is not None and not driver.repeats_frames


class Pacer[T: Transport]:
    """Pulls frames from `draw` and hands them to a driver. None is ever queued.

    `draw` takes a moment on the event loop's clock. `draw_parts` does most of that
    work first, and yields wherever the work may pause.
    """

    def __init__(
        self,
        driver: Driver[T],
        chip: Chip,
        *,
        max_fps: float,
        draw: Callable[[float], Drawn],
        draw_parts: Callable[[float], Iterable[object]] = lambda _: (),
    ) -> None:
        self.driver = driver
        self.max_fps = max_fps
        self.frames_sent = 0
        self._draw, self._draw_parts = draw, draw_parts
        self._nonstop = sends_nonstop(chip, driver)
        self._loop = asyncio.get_running_loop()
        self._bugs = BugLog()
        self._transport: T | None = None
        self._on_backlog: Callable[[int], None] = lambda _: None
        self._timer: asyncio.TimerHandle | None = None

        self._last_bytes = b""
        # The earliest time for the next frame, and the time for the next keep-alive.
        self._free_at = self._repeat_at = -math.inf
        # The time that the chips and the line took for the last new frame.
        self._busy_seconds = 0.0
        # How long after the line is free a moving frame usually leaves.
        self._lateness = 0.0

        # The frames drawn ahead, each with its moment.
        self._ahead: deque[tuple[float, Drawn]] = deque()
        self._frames_since_change = 0
        # The frame that is shown, if it stays until the next request.
        self._still: Drawn | None = None
        # The moment and the remaining parts of a costly frame.
        self._unfinished: tuple[float, Iterator[object]] | None = None
        self._seconds_spent = 0.0
        # The seconds that each of the last few frames took to draw.
        self._costs = deque([0.0] * 3, maxlen=3)
        self._rests_until = self._sources_wait_until = -math.inf

    def start(self, transport: T, on_backlog: Callable[[int], None]) -> None:
        """Begin to send. `on_backlog` hears the transport's backlog at each try."""
        self._transport, self._on_backlog = transport, on_backlog
        self.request_frame()

    def stop(self) -> None:
        """Send no more frames, except through `send_last`."""
        self._transport = None
        self._cancel_timer()

    def request_frame(self) -> None:
        """Drop what was drawn ahead, and send a new frame once the line is free."""
        self._ahead.clear()
        self._frames_since_change, self._still = 0, None
        if self._seconds_spent < _LONGEST_WASTE_SECONDS:
            self._unfinished = None
        if self._timer is not None and self._timer.when() <= self._free_at:
            # The pacer already wakes as soon as it may send.
            return
        if self._transport is not None:
            self._cancel_timer()
            self._wake()

    def request_frame_for_source(self) -> None:
        """Request a frame for a new reading, once the sources' share allows one."""
        self._still = None
        waits = self._loop.time() < self._sources_wait_until or self._unfinished
        # Frames are drawn ahead only where they are cheap, or an effect runs anyway.
        if self._ahead or not waits:
            self.request_frame()
        elif self._timer is not None and self._timer.when() > self._sources_wait_until:
            self._cancel_timer()
            self._timer = self._loop.call_at(self._sources_wait_until, self._wake)

    async def send_last(self, transport: T, chip_bytes: bytes) -> bool:
        """Send the frame that the chips are to keep. Return whether it has left."""
        if chip_bytes != self._last_bytes:
            await asyncio.sleep(self._free_at - self._loop.time())
            # A stuck bridge is not waited for.
            if transport.backlog:
                return False
            self.driver.send(chip_bytes)
            await asyncio.sleep(self.driver.limit.seconds)
        return not transport.backlog

    def _cancel_timer(self) -> None:
        if self._timer is not None:
            self._timer.cancel()
            self._timer = None

    def _wake(self) -> None:
        """Send a frame if the line takes one, and sleep until the next is due."""
        assert self._transport is not None
        self._timer = None
        now = self._loop.time()
        if now < self._free_at:
            self._timer = self._loop.call_at(self._free_at, self._wake)
            return
        if (backlog := self._transport.backlog) or not self.driver.can_send:
            # Try again soon after a hiccup, and seldom at a stuck bridge.
            soonest, latest = _BUSY_POLL_SECONDS
            due = now + min(max((now - self._free_at) / 4, soonest), latest)
        else:
            due = self._play(now)
        self._timer = self._loop.call_at(due, self._wake)
        self._on_backlog(backlog)

    def _play(self, now: float) -> float:
        """Show this moment's frame, and return when to wake next."""
        try:
            if (frame := self._still) is not None and now < frame.foreseeable_until:
                self._send(frame.chip_bytes)
            elif (frame := self._take_ahead(now)) is not None:
                if frame.chip_bytes != self._last_bytes or now >= self._repeat_at:
                    self._send(frame.chip_bytes)
            elif (frame := self._draw_now(now)) is not None:
                self._send(frame.chip_bytes)
            else:
                return self._wait_for_drawing(now)
        except Exception as bug:  # noqa: BLE001 - it costs this frame, not the chain
            self._bugs.log_once("A frame could not be drawn, and was left out", bug)
            self._unfinished, self._seconds_spent = None, 0.0
            # Some bridges and chips start a show of their own when frames stay away.
            if self._last_bytes:
                self._send(self._last_bytes)
            return now + self._interval
        self._still = None if frame.moving else frame
        frame.on_shown(now)
        if not frame.moving:
            return self._repeat_at
        if frame.only_sources_move and self._sources_wait_until > now + self._interval:
            return min(self._sources_wait_until, self._repeat_at)
        self._frames_since_change += 1
        if not self._ahead:
            self._draw_ahead(now, frame)
        return self._next_change(now)

    @property
    def _shortest_gap(self) -> float:
        return NONSTOP_SECONDS if self._nonstop else 1 / self.max_fps

    @property
    def _interval(self) -> float:
        """The time from one moving frame to the next."""
        return max(self._busy_seconds, self._shortest_gap) + self._lateness

    def _send(self, chip_bytes: bytes) -> None:
        try:
            busy = self.driver.send(chip_bytes)
        except BridgeError:
            # The driver's `listen` sees the same loss and ends the connection.
            self._repeat_at = self._loop.time() + self.driver.repeat_seconds
            return
        # Read after the write, so that no delay in it narrows the next gap.
        sent = self._loop.time()
        if 0 < (late := sent - self._free_at) < _LONGEST_TURN_SECONDS:
            self._lateness += (late - self._lateness) / 8
        self.frames_sent += 1
        self._last_bytes = chip_bytes
        self._busy_seconds = busy or self._busy_seconds
        gap = max(busy, self._shortest_gap)
        # `busy` is 0 if the chips got no frame, as when a Pico's is unchanged.
        self._free_at = sent + gap if busy else sent
        keep_alive = 0 if self._nonstop else self.driver.repeat_seconds
        self._repeat_at = sent + max(gap, keep_alive)

    def _draw_now(self, now: float) -> Drawn | None:
        """Work on a frame for one turn. Return it once it is finished."""
        if now < self._rests_until:
            return None
        moment, parts = self._unfinished or (now, iter(self._draw_parts(now)))
        for _ in parts:
            if (seconds := self._loop.time() - now) >= _LONGEST_TURN_SECONDS:
                self._unfinished = moment, parts
                self._seconds_spent += seconds
                return None
        frame = self._draw(moment)
        ended = self._loop.time()
        self._costs.append(self._seconds_spent + ended - now)
        self._unfinished, self._seconds_spent = None, 0.0
        # The least of a few, as one pause of the computer is no costly frame.
        self._rests_until = ended + min(self._costs) * (1 / _LOOP_SHARE - 1)
        self._sources_wait_until = ended + min(self._costs) * (1 / _SOURCES_SHARE - 1)
        return frame

    def _wait_for_drawing(self, now: float) -> float:
        """Keep the bridge fed while no new frame is ready. Return when to go on."""
        if self._last_bytes and now >= self._repeat_at:
            self._send(self._last_bytes)
        return max(now, min(self._rests_until, self._repeat_at))

    def _draw_ahead(self, now: float, frame: Drawn) -> None:
        """Draw the frames after this one, for one turn, if they are cheap.

        The batch grows with the frames since the last command, and the first two
        start none, so that a stream of commands wastes few.
        """
        interval = self._interval
        if min(self._costs) > min(interval * _LOOP_SHARE, _LONGEST_TURN_SECONDS):
            return
        count = min(self._frames_since_change - 2, _MOST_FRAMES_AHEAD)
        began = self._loop.time()
        until = began + min(interval / 2, _LONGEST_TURN_SECONDS)
        # A frame that cannot be drawn fails again at its moment, and is logged then.
        with suppress(Exception):
            for number in range(1, count + 1):
                moment = now + number * interval
                if moment >= frame.foreseeable_until or self._loop.time() > until:
                    break
                self._ahead.append((moment, frame := self._draw(moment)))
                if not frame.moving:
                    break
        if self._ahead:
            self._costs.append((self._loop.time() - began) / len(self._ahead))

    def _take_ahead(self, now: float) -> Drawn | None:
        """Return the frame that was drawn for about this moment, if there is one."""
        tolerance = min(self._interval / 2, _TOLERANCE_SECONDS)
        while self._ahead:
            moment, frame = self._ahead.popleft()
            if abs(moment - now) <= tolerance:
                return frame
        return None

    def _next_change(self, now: float) -> float:
        """Return when a moving chain next needs a frame."""
        differing = (
            moment
            for moment, frame in self._ahead
            if frame.chip_bytes != self._last_bytes
        )
        due = next(differing, self._ahead[-1][0] if self._ahead else now)
        # The very next frame leaves as soon as it may, to keep the full rate.
        if due < now + self._interval * 1.5:
            due = max(self._free_at, now + self._interval - self._lateness)
        return min(due, self._repeat_at)
