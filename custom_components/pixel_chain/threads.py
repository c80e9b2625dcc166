"""Runs long computations in a thread, without starving the event loop of the GIL."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
import sys
from threading import Lock
from typing import Final

from homeassistant.core import HomeAssistant

# Beside a busy thread, the event loop waits out Python's switch interval after each
# call into NumPy or the system. At the usual 5 ms, one frame takes up to 400 ms.
_SWITCH_SECONDS: Final = 0.0005

_lock: Final = Lock()
# The interval that each running job found. The first is the process's own.
_intervals: Final[list[float]] = []


@contextmanager
def _switching_often() -> Iterator[None]:
    with _lock:
        _intervals.append(sys.getswitchinterval())
        sys.setswitchinterval(_SWITCH_SECONDS)
    try:
        yield
    finally:
        with _lock:
            sys.setswitchinterval(_intervals.pop())


async def async_compute[*Arguments, Result](
    hass: HomeAssistant, job: Callable[[*Arguments], Result], *arguments: *Arguments
) -> Result:
    """Run a job in the executor, with a short switch interval while it lasts."""
    return await hass.async_add_executor_job(_switching_often()(job), *arguments)
