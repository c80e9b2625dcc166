"""A timer on the running event loop that can be moved and cancelled."""

import asyncio
from collections.abc import Callable


class Timer:
    """Calls its function once, at the time that was set last."""

    def __init__(self, on_time: Callable[[], object]) -> None:
        self._on_time = on_time
        self._handle: asyncio.TimerHandle | None = None

    @property
    def is_set(self) -> bool:
        """Whether a call is still to come."""
        return self._handle is not None

    def at(self, due: float) -> None:
        """Set the timer to a time on the event loop's clock."""
        self.cancel()
        self._handle = asyncio.get_running_loop().call_at(due, self._fire)

    def after(self, seconds: float) -> None:
        """Set the timer to some seconds from now."""
        self.at(asyncio.get_running_loop().time() + seconds)

    def no_later_than(self, due: float) -> None:
        """Set the timer, unless it is set to an earlier time. Infinity is never."""
        if due < (self._handle.when() if self._handle else float("inf")):
            self.at(due)

    def cancel(self) -> None:
        """Drop the call that is still to come."""
        if self._handle is not None:
            self._handle.cancel()
            self._handle = None

    def _fire(self) -> None:
        self._handle = None
        self._on_time()
