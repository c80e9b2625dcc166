"""Waiting for a condition instead of a fixed time."""

from collections.abc import Callable
import time
from typing import Final

from .errors import InstanceError

PATIENCE_SECONDS: Final = 60.0
_POLL_SECONDS: Final = 0.05


def wait_for[T](
    probe: Callable[[], T | None], what: str, timeout: float = PATIENCE_SECONDS
) -> T:
    """Return the probe's first true result. `what` names it in the error."""
    deadline = time.monotonic() + timeout
    while not (result := probe()):
        if time.monotonic() > deadline:
            raise InstanceError(f"waited {timeout:g} s in vain for {what}")
        time.sleep(_POLL_SECONDS)
    return result
