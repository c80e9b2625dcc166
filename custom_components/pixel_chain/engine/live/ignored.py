"""What was last heard and not used, for users who wonder why nothing shows."""

from enum import StrEnum, auto
import math
from typing import Final, NamedTuple

# A packet counts as new again after this silence.
_RECENT_SECONDS: Final = 2.5
_MOST_RECENT: Final = 1024


class Reason(StrEnum):
    """Why a packet was not used."""

    SENDER_NOT_ALLOWED = auto()
    OTHER_PROTOCOL = auto()
    OTHER_UNIVERSE = auto()
    OTHER_CHANNELS = auto()
    OTHER_SENDER = auto()
    NO_PIXELS = auto()


class Ignored(NamedTuple):
    """A packet that was not used."""

    reason: Reason
    sender: str
    protocol: str | None = None
    # Its universe, or for DDP its first channel.
    address: int | None = None


class IgnoredLog:
    """Keeps the newest kind of ignored packet, which a steady stream never changes."""

    def __init__(self) -> None:
        """Start with nothing heard."""
        self.last: Ignored | None = None
        self._last_at = -math.inf
        self._heard_at: dict[Ignored, float] = {}

    def note(self, packet: Ignored, now: float) -> None:
        """Take a packet that was not used."""
        heard_at, recently = self._heard_at, now - _RECENT_SECONDS
        is_new = heard_at.get(packet, -math.inf) < recently
        if self._last_at < recently:
            heard_at.clear()
            self.last = packet
        elif is_new and len(heard_at) >= _MOST_RECENT:
            return
        # Polls and queries come beside a stream, and would hide what is wrong with it.
        elif is_new and packet.reason is not Reason.NO_PIXELS:
            self.last = packet
        heard_at[packet] = now
        if packet == self.last:
            self._last_at = now

    def clear(self) -> None:
        """Forget all that was heard."""
        self.last, self._last_at = None, -math.inf
