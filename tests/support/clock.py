"""An event-loop clock that only moves when a test says so."""

import asyncio
from contextlib import contextmanager
from datetime import UTC, datetime
import time

from homeassistant.helpers import event, script
from homeassistant.util import dt as dt_util
from homeassistant.util.async_ import get_scheduled_timer_handles

# Enough turns of the loop for a timer's task to run until it waits again.
_TURNS = 3
_PATIENCE_SECONDS = 60


class Clock:
    def __init__(self, loop):
        self._loop = loop
        self._now = loop.time()
        self._running_since = None
        loop.time = self.time

    def time(self):
        if self._running_since is None:
            return self._now
        return self._now + time.monotonic() - self._running_since

    def run(self):
        """Let it follow real time, as anything with another process needs."""
        self._now, self._running_since = self.time(), time.monotonic()

    def stop(self):
        self._now, self._running_since = self.time(), None

    def spend(self, seconds):
        """Move on inside a callback, as if it had worked for so long."""
        self._now += seconds

    async def jump(self, seconds):
        """Skip ahead, as if the host had stalled."""
        self._now += seconds
        for _ in range(_TURNS):
            await asyncio.sleep(0)

    async def advance(self, seconds):
        """Move on, firing each timer at its own moment."""
        end = self.time() + seconds
        await self.jump(0)
        while (due := self._next_timer()) < end:
            await self.jump(max(due - self.time(), 0) + 1e-7)
        await self.jump(max(end - self.time(), 0))

    def _next_timer(self):
        timers = get_scheduled_timer_handles(self._loop)
        return min(
            (t.when() for t in timers if not t.cancelled()), default=float("inf")
        )

    @contextmanager
    def running(self):
        """Follow real time for a while. Opening a port takes some."""
        was_stopped = self._running_since is None
        self.run()
        try:
            yield
        finally:
            if was_stopped:
                self.stop()

    async def until(self, condition):
        """Follow real time until the condition holds."""
        with self.running():
            await until(condition)


async def until(condition):
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while not condition():
        assert time.monotonic() < deadline, "the condition never held"
        await asyncio.sleep(0.002)


def follow_clock(monkeypatch, clock, moment):
    """Set the date to a local time, from which it follows the test's clock."""
    start = datetime.fromisoformat(moment).replace(tzinfo=dt_util.DEFAULT_TIME_ZONE)
    offset = start.timestamp() - clock.time()

    def timestamp():
        return offset + clock.time()

    def now(zone=None):
        return datetime.fromtimestamp(timestamp(), zone or start.tzinfo)

    monkeypatch.setattr(time, "time", timestamp)
    monkeypatch.setattr(event, "time_tracker_timestamp", timestamp)
    monkeypatch.setattr(event, "time_tracker_utcnow", lambda: now(UTC))
    monkeypatch.setattr(dt_util, "utcnow", lambda: now(UTC))
    monkeypatch.setattr(dt_util, "now", now)
    monkeypatch.setattr(script, "utcnow", lambda: now(UTC))


def timer_callbacks(loop):
    """Return the functions that the loop's timers will call, also through a `Timer`."""
    timers = [t for t in get_scheduled_timer_handles(loop) if not t.cancelled()]
    callbacks = [timer._callback for timer in timers]  # noqa: SLF001
    return [
        getattr(getattr(each, "__self__", None), "_on_time", each) for each in callbacks
    ]
