"""Flow control: decides from a board's acknowledgements when the line is free.

Waiting for each answer would allow ten frames a second on a round trip of
100 ms, and a fixed number in flight would queue stale frames on a slow line. So the
round trip and the line's speed are learnt. Time is passed in, in seconds.
"""

from collections import deque
import math
from typing import Final, NamedTuple

MAX_IN_FLIGHT: Final = 16
_SAMPLES: Final = 8
# The time of a smaller packet says more about the round trip than the line.
_SAMPLE_BYTES: Final = 256
_JITTER_SECONDS: Final = 0.01
# An answer is given up after this, the round trips and a slow line's time.
_PATIENCE_SECONDS: Final = 0.5
_SLOW_BYTES_PER_SECOND: Final = 10_000


class _Flight(NamedTuple):
    sequence: int
    size: int
    sent: float


class Flights:
    """The requests that a board has not answered yet."""

    def __init__(self, frame_size: int) -> None:
        self._frame_size = frame_size
        self._open: deque[_Flight] = deque()
        self._answered_at = -math.inf
        # Any delay only adds to a sample, so the smallest is the truest.
        self._round_trips: deque[float] = deque(maxlen=_SAMPLES)
        self._byte_times: deque[float] = deque(maxlen=_SAMPLES)
        self._frame_times: deque[float] = deque(maxlen=_SAMPLES)

    @property
    def round_trip(self) -> float:
        """The time until a small packet is answered."""
        return min(self._round_trips, default=0.0)

    @property
    def frame_seconds(self) -> float:
        """The line's time for a whole frame, or 0 until there are enough samples."""
        return min(self._frame_times) if len(self._frame_times) == _SAMPLES else 0.0

    @property
    def deadline(self) -> float:
        """When the oldest open request counts as lost; infinite with no request."""
        if not self._open:
            return math.inf
        oldest = self._open[0]
        return (
            max(oldest.sent, self._answered_at)
            + _PATIENCE_SECONDS
            + 2 * self.round_trip
            + oldest.size / _SLOW_BYTES_PER_SECOND
        )

    def restart(self, round_trip: float) -> None:
        """Give up all requests, after a hello that took this long."""
        self._open.clear()
        self._round_trips.append(round_trip)

    def sent(self, sequence: int, size: int, now: float) -> None:
        """Note a request of `size` bytes that ends with this sequence number."""
        self._open.append(_Flight(sequence, size, now))

    def answered(self, sequence: int, now: float) -> bool:
        """Record an answer. Return whether it matches the oldest open request."""
        if not self._open or self._open[0].sequence != sequence:
            return False
        flight = self._open.popleft()
        self._answered_at = now
        took = now - flight.sent
        if flight.size < _SAMPLE_BYTES or took < self.round_trip:
            self._round_trips.append(took)
        if flight.size >= _SAMPLE_BYTES:
            self._byte_times.append((took - self.round_trip) / flight.size)
            if flight.size >= self._frame_size:
                self._frame_times.append(took - self.round_trip)
        return True

    def is_free(self, now: float) -> bool:
        """Whether a frame sent now would wait behind no other."""
        if not self._open:
            return True
        if len(self._open) >= MAX_IN_FLIGHT:
            return False
        round_trip = self.round_trip
        byte_time = min(self._byte_times, default=None)
        due = self._answered_at
        for flight in self._open:
            if byte_time is None and flight.size >= _SAMPLE_BYTES:
                return False
            due = max(due, flight.sent + round_trip) + flight.size * (byte_time or 0)
            if now > due + _JITTER_SECONDS + round_trip / 4:
                return False
        return now >= due - round_trip
