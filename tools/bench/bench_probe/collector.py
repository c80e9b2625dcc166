"""The garbage collector's time.

It walks all of Home Assistant's objects, in whichever callback happens to run.
"""

import gc
import threading
import time
from typing import Self


class CollectorClock:
    """Counts the CPU of the collections inside a `with` block, in this thread."""

    def __init__(self) -> None:
        """Start at zero."""
        self.total = self.longest = self._began = 0.0
        self._thread = threading.get_ident()

    def __enter__(self) -> Self:
        """Start to count."""
        gc.callbacks.append(self._note)
        return self

    def __exit__(self, *_: object) -> None:
        """Stop."""
        gc.callbacks.remove(self._note)

    def other_time(self) -> float:
        """Read this thread's CPU clock, less the collections so far."""
        return time.thread_time() - self.total

    def _note(self, phase: str, _: dict[str, int]) -> None:
        if threading.get_ident() != self._thread:
            return
        if phase == "start":
            self._began = time.thread_time()
        else:
            seconds = time.thread_time() - self._began
            self.total += seconds
            self.longest = max(self.longest, seconds)
