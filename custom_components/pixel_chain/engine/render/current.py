"""The current that a frame draws, estimated from the datasheets, and its limit."""

from dataclasses import dataclass
from enum import IntEnum


class Need(IntEnum):
    """What a chain asks of its supply."""

    NOTHING = 0
    # A fade to black keeps the supply on, but is no reason to switch it on.
    FADING = 1
    LIGHT = 2


@dataclass(frozen=True, slots=True)
class PowerModel:
    """A chain's own draw, and that of one output at full duty."""

    idle_ma: float
    output_ma: float

    def current_ma(self, steps: int) -> float:
        """Return what the chain draws when its outputs' bytes add up to `steps`."""
        return self.idle_ma + steps * self.output_ma / 255

    def steps_within(self, max_ma: float) -> int:
        """Return the largest sum of output bytes that stays within `max_ma`."""
        return max(int((max_ma - self.idle_ma) / self.output_ma * 255), 0)


class Meter:
    """Adds up what the frames draw. Samples would fall in step with an effect."""

    def __init__(self, now: float) -> None:
        self.current_ma = 0.0
        self._milliamp_seconds = 0.0
        self._recorded_at = self._read_at = now

    def record(self, current_ma: float, now: float) -> None:
        """Note what is drawn from now on."""
        self._milliamp_seconds += self.current_ma * (now - self._recorded_at)
        self.current_ma, self._recorded_at = current_ma, now

    def read(self, now: float) -> tuple[float, float]:
        """Return the mean current in mA, and the seconds, since the last reading."""
        self.record(self.current_ma, now)
        seconds = now - self._read_at
        mean = self._milliamp_seconds / seconds if seconds else self.current_ma
        self._milliamp_seconds, self._read_at = 0.0, now
        return mean, seconds
