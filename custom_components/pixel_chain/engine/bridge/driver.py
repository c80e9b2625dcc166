"""The interfaces that each kind of bridge implements: a driver and a transport."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Final, Literal, Protocol

import numpy as np

type Bottleneck = Literal["chips", "line", "chips_and_line", "max_fps"]

REPEAT_SECONDS: Final = 1.0


@dataclass(frozen=True, slots=True)
class FrameLimit:
    """The shortest time between two whole frames, and the bottleneck behind it."""

    seconds: float
    bottleneck: Bottleneck


class Transport(Protocol):
    """An open port or set of sockets. Only the driver knows what travels there."""

    @property
    def backlog(self) -> int:
        """How many written bytes still wait on this computer."""

    async def close(self) -> None:
        """Close the transport, whether or not the bridge has taken everything."""


class Driver[T: Transport](Protocol):
    """Speaks one bridge's protocol, on a transport that the link has opened.

    Every method reports a failure as a `BridgeError`.
    """

    @property
    def repeats_frames(self) -> bool:
        """Whether the bridge keeps refreshing the chips by itself."""

    @property
    def repeat_seconds(self) -> float:
        """How soon a still frame is sent again."""

    @property
    def limit(self) -> FrameLimit:
        """How fast whole frames can follow each other."""

    @property
    def can_send(self) -> bool:
        """Whether the bridge takes a frame now."""

    async def start(self, transport: T, /) -> None:
        """Get the bridge on a freshly opened transport ready for frames."""

    async def listen(self, request_frame: Callable[[], None]) -> None:
        """Read from the bridge until it is lost.

        Calls `request_frame` when the bridge needs the current frame again, or
        takes frames again after `can_send` said no.
        """

    def send(self, frame: bytes) -> float:
        """Write a frame. Return the seconds until the next one may follow."""


def reverse_groups(run: bytes, bytes_per_group: int) -> bytes:
    """Return a run with its groups reversed, for a strip fed from its far end."""
    return np.frombuffer(run, f"V{bytes_per_group}")[::-1].tobytes()
