"""What can go wrong with a real Home Assistant."""

from typing import Any


class InstanceError(Exception):
    """Home Assistant did not do what it was asked to."""


class FlowError(InstanceError):
    """A flow showed an error or gave up. `step` is its last answer."""

    def __init__(self, message: str, step: dict[str, Any]) -> None:
        """Keep the step beside the message."""
        super().__init__(message)
        self.step = step
