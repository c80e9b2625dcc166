"""A network controller's settings, and the faults that a controller can have."""

from dataclasses import dataclass
from enum import StrEnum, auto
from typing import Final

from ..errors import Fault

MAX_CONTROLLERS: Final = 16
# Of one chain. Each is a packet in every frame; the longest chain needs 128 full ones.
MAX_UNIVERSES: Final = 1024
# DMX512 has no more.
MAX_UNIVERSE_SIZE: Final = 512


class ControllerFault(Fault):
    """Why a controller cannot be reached, or does not show its frames."""

    CONTROLLER_NOT_FOUND = auto()
    CONTROLLER_NOT_UNICAST = auto()
    CONTROLLER_UNREACHABLE = auto()
    CONTROLLER_REFUSES = auto()
    CONTROLLER_TAKEN = auto()
    CONTROLLER_TWICE = auto()
    UNIVERSES_TAKEN = auto()
    UNIVERSES_TWICE = auto()
    UNIVERSES_RUN_OUT = auto()
    UNIVERSES_TOO_MANY = auto()
    WLED_SILENT = auto()
    WLED_NOT_LISTENING = auto()
    WLED_OTHER_SENDER = auto()
    WLED_OVERRIDDEN = auto()
    WLED_STAYS_OFF = auto()
    WLED_STAYS_ON = auto()


class WhenOff(StrEnum):
    """What a controller gets while its chain is off."""

    # Black, for as long as the chain is off.
    HOLD = auto()
    # Black a few times, then nothing.
    RELEASE = auto()


@dataclass(frozen=True, kw_only=True, slots=True)
class Controller:
    """A part of the chain on its own controller. The field names are stored keys."""

    host: str
    port: int
    groups: int
    reverse: bool = False
    # The first universe, and the channels in each, where the protocol has them.
    universe: int = 1
    universe_size: int = MAX_UNIVERSE_SIZE
    # Whether the controller is known to be a WLED, whose status can be read.
    wled: bool = False

    @property
    def output(self) -> tuple[str, int, int]:
        """The host, port and first universe, which identify this run."""
        return self.host, self.port, self.universe

    def is_released_by(self, when_off: str | None) -> bool:
        """Return whether `when_off` releases this controller. Unset, WLEDs are."""
        return self.wled if when_off is None else when_off == WhenOff.RELEASE

    def universes(self, channels: int) -> range:
        """Return the universes that the run fills, at `channels` bytes a group."""
        count = -(-self.groups * channels // self.universe_size)
        return range(self.universe, self.universe + count)


def usual_universe_size(channels: int) -> int:
    """Return the most channels that split no group between two universes."""
    return MAX_UNIVERSE_SIZE - MAX_UNIVERSE_SIZE % channels
