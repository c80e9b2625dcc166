"""The record of a chip model: pixel format, timing and electrical data."""

from dataclasses import dataclass
import math
from typing import Final, NamedTuple

type Rgb = tuple[int, int, int]

# Above this a chip hangs on a supply resistor, unless it has a regulator for more.
_DIRECT_SUPPLY_V: Final = 5.5


class TimingRange(NamedTuple):
    """A row of a datasheet's timing table, in nanoseconds. We aim for `typical`."""

    min: int
    typical: int
    max: int


@dataclass(frozen=True, kw_only=True, slots=True)
class OwnCycle:
    """The show that a chip starts by itself when its data line rests."""

    steps: tuple[Rgb, ...]
    longest_safe_rest_ms: int
    starts_after_ms: int
    runs_at_power_on: bool
    # How many groups behind it the first cycling chip drives in step.
    drives_groups: int = 0
    # The last chip rests for nearly a frame, so a longer run may start the show.
    longest_safe_run: int | None = None


@dataclass(frozen=True, kw_only=True, slots=True)
class Circuit:
    """What a datasheet says of the resistors around a chip, and of its heat."""

    # The voltage that the chip's regulator holds behind the supply resistor.
    regulator_v: float
    package_mw: int
    # Supply volts and ohms, where the datasheet has a table and no rule.
    supply_table: tuple[tuple[float, float], ...] = ()
    # The highest supply voltage that each data resistor serves, and its ohms.
    data_table: tuple[tuple[float, float], ...] = ((math.inf, 100),)
    # Across an output that sets its current: the voltage to design for, the
    # least for a good hold on the current, and the least for any.
    headroom_v: float = 1.5
    good_headroom_v: float = 1.2
    least_headroom_v: float = 0.8
    # The resistance of an output that only switches.
    switch_ohm: float = 0


@dataclass(frozen=True, kw_only=True, slots=True)
class Chip:
    """One chip model. A pulse is the time the line spends away from idle."""

    key: str

    # The pixel format.
    channels: str = "RGB"
    groups_per_chip: int = 1
    # The order in which most strips take the channels, where it is another.
    strip_order: str | None = None

    # The timing.
    idle_high: bool = False
    zero_pulse_ns: TimingRange
    one_pulse_ns: TimingRange
    bit_period_ns: TimingRange
    # The idle time after a pulse, where the datasheet bounds it too.
    zero_rest_ns: TimingRange | None = None
    one_rest_ns: TimingRange | None = None
    min_reset_us: int
    # The reset that we send: the datasheet's, with a margin.
    reset_us: int

    # What the chip shows with no data. Empty is dark.
    power_on_color: tuple[int, ...] = ()
    own_cycle: OwnCycle | None = None

    # The electrical data, all optional. With no `output_ma`, the user gives it.
    output_ma: float | None = None
    # Whether strips sold under this name differ, so that the user may know better.
    output_varies: bool = False
    own_draw_ma: float = 0
    # Its own draw on a higher voltage: what its supply resistor passes.
    resistor_draw_ma: float | None = None
    min_supply_v: float = 5
    usual_supply_v: float = 5
    max_supply_v: float = 24
    pwm_hz: int | None = None
    circuit: Circuit | None = None
    # The colour LEDs are in its package, so nothing else can be wired to its outputs.
    has_own_leds: bool = False

    @property
    def name(self) -> str:
        """The name that the chip is sold under."""
        return self.key.upper().replace("_", " ")

    @property
    def has_white(self) -> bool:
        """Whether a group has a fourth, white output."""
        return "W" in self.channels

    @property
    def fixed_output_ma(self) -> float | None:
        """An output's current, or None where the user has the last word."""
        return None if self.output_varies else self.output_ma

    @property
    def bytes_per_chip(self) -> int:
        """How many bytes a chip keeps before it passes the rest on."""
        return self.groups_per_chip * len(self.channels)

    def chip_count(self, groups: int) -> int:
        """Return how many chips hold this many groups."""
        return -(-groups // self.groups_per_chip)

    def frame_bytes(self, groups: int) -> int:
        """Return a frame's size, with a partly used last chip padded."""
        return self.chip_count(groups) * self.bytes_per_chip

    def frame_seconds(self, groups: int) -> float:
        """Return the time that the chips need for a frame and its reset."""
        bits = 8 * self.frame_bytes(groups)
        return bits * self.bit_period_ns.typical / 1e9 + self.reset_us / 1e6

    def idle_ma(self, groups: int, supply_v: float) -> float:
        """Return what the chips of this many groups draw while they are dark."""
        each = self.own_draw_ma
        if supply_v > _DIRECT_SUPPLY_V and self.resistor_draw_ma is not None:
            each = self.resistor_draw_ma
        return each * self.chip_count(groups)
