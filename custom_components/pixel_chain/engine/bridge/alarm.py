"""Wakes the event loop on time, whose own waits end on a whole millisecond."""

import asyncio
from contextlib import suppress
import os
import sys
import time
from typing import Final

_MILLISECOND: Final = 0.001
# Of the wait. To be less late than this is not worth a system call.
_HARMLESS_SHARE: Final = 0.01


class Alarm:
    """One of Linux's own timers. Elsewhere it does nothing."""

    def __init__(self, loop: asyncio.AbstractEventLoop) -> None:
        """Open nothing yet."""
        self._loop = loop
        self._descriptor: int | None = None

    def set(self, due: float) -> None:
        """See that the loop's timer for this moment does not fire late."""
        wait = due - self._loop.time()
        late = -wait % _MILLISECOND
        if sys.platform != "linux" or wait <= 0 or late < wait * _HARMLESS_SHARE:
            return
        # Without it, frames are only a little late.
        with suppress(OSError):
            if self._descriptor is None:
                self._descriptor = os.timerfd_create(
                    time.CLOCK_MONOTONIC, flags=os.TFD_NONBLOCK | os.TFD_CLOEXEC
                )
                self._loop.add_reader(self._descriptor, _silence, self._descriptor)
            os.timerfd_settime(self._descriptor, initial=wait)

    def close(self) -> None:
        """Let go of the timer. It can be set again."""
        if self._descriptor is not None:
            self._loop.remove_reader(self._descriptor)
            os.close(self._descriptor)
            self._descriptor = None


def _silence(descriptor: int) -> None:
    with suppress(BlockingIOError):
        os.read(descriptor, 8)
