"""A timer for a moment that nearly every packet puts off."""

import asyncio
from collections.abc import Callable
import math


class Reminder:
    """It is only ever moved forward. Whoever hears it sees whether it is too early."""

    def __init__(self, ring: Callable[[], None]) -> None:
        """Plan nothing yet."""
        self._ring = ring
        self._timer: asyncio.TimerHandle | None = None

    def ring_by(self, due: float) -> None:
        """See that it rings at this moment, or before."""
        if due < (self._timer.when() if self._timer else math.inf):
            self.cancel()
            self._timer = asyncio.get_running_loop().call_at(due, self._on_time)

    def cancel(self) -> None:
        """Do not ring."""
        if self._timer is not None:
            self._timer.cancel()
            self._timer = None

    def _on_time(self) -> None:
        self._timer = None
        self._ring()
