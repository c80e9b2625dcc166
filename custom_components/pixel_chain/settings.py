"""A config entry's data, options and segments, read into typed records."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, replace
from itertools import accumulate, pairwise
from typing import Any, Final, Self

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.const import CONF_HOST, CONF_PORT

from .const import (
    CONF_BAUDRATE,
    CONF_BOARD_ID,
    CONF_BRIDGE,
    CONF_CHIP,
    CONF_COLUMNS,
    CONF_DARK_GAPS,
    CONF_FIRST,
    CONF_FIRST_CORNER,
    CONF_LAST,
    CONF_LAYOUT,
    CONF_LENGTH,
    CONF_MAP,
    CONF_RANGES,
    CONF_REVERSE,
    CONF_RUNS,
    CONF_SENDER_ID,
    CONF_SERPENTINE,
    CONF_SPREAD,
    CONF_UNUSED,
    CONF_WIRED_IN,
    LIVE_OFF,
    SUBENTRY_SEGMENT,
    SUBENTRY_STAIRS,
)
from .engine.bridge.network.controller import MAX_CONTROLLERS, Controller
from .engine.bridge.pico.packets import Run
from .engine.chain.geometry import MAX_LIGHTS, Geometry, Layout
from .engine.chain.maps import Corner, Grid, Map, Spread, WiredIn, unpack_map_file
from .engine.chain.plan import Range, ViewPlan, shapes_of
from .engine.chain.shape import Shape
from .engine.chain.views import CHAIN
from .engine.chips.chip import Chip
from .engine.chips.models import CHIPS
from .engine.render.color import Tone, WhiteLed
from .engine.render.current import PowerModel
from .engine.render.encoder import CurrentLimit, RenderOptions
from .parsing.colors import temperature_color
from .parsing.ranges import parse_ranges, write_ranges

# The stored options that hold each run's own current limit.
RUN_CURRENTS: Final = tuple(
    f"max_current_{number}" for number in range(1, MAX_CONTROLLERS + 1)
)


@dataclass(frozen=True, kw_only=True, slots=True)
class Hardware:
    """A chain's chips, bridge and runs. Changing any reloads the entry."""

    geometry: Geometry
    bridge: str
    port: str
    baudrate: int | None
    runs: tuple[Run | Controller, ...]
    board_id: str | None
    # What E1.31 receivers know the chain by.
    sender_id: str

    @classmethod
    def read(cls, data: Mapping[str, Any]) -> Self:
        """Read a config entry's data."""
        layout = Layout(data.get(CONF_LAYOUT, Layout.COLOR))
        return cls(
            geometry=Geometry(CHIPS[data[CONF_CHIP]], data[CONF_LENGTH], layout),
            bridge=data[CONF_BRIDGE],
            port=data.get(CONF_PORT, ""),
            baudrate=data.get(CONF_BAUDRATE),
            runs=tuple(
                Controller(**run) if CONF_HOST in run else Run(**run)
                for run in data.get(CONF_RUNS, ())
            ),
            board_id=data.get(CONF_BOARD_ID),
            sender_id=data.get(CONF_SENDER_ID, ""),
        )

    @property
    def pico_runs(self) -> tuple[Run, ...]:
        """The runs, if they are on a Pico's pins."""
        return tuple(run for run in self.runs if isinstance(run, Run))

    @property
    def controllers(self) -> tuple[Controller, ...]:
        """The runs, if they are on network controllers."""
        return tuple(run for run in self.runs if isinstance(run, Controller))

    @property
    def lengths(self) -> list[int]:
        """The groups on each data wire."""
        return [run.groups for run in self.runs] or [self.geometry.groups]


@dataclass(frozen=True, kw_only=True, slots=True)
class Options:
    """Settings that can change while the chain runs, under their stored keys."""

    color_order: str = "RGB"
    gamma: float = 2.2
    max_fps: int = 60
    transition: float = 0
    white_balance: tuple[int, int, int] = (255, 255, 255)
    white_temperature: int = 4000
    dithering: bool = False
    group_lights: bool = True
    max_current: int = 0
    # Stored one by one, under `RUN_CURRENTS`.
    run_currents: tuple[int, ...] = (0,) * len(RUN_CURRENTS)
    supply_voltage: float = 5
    channel_current: float = 20
    power_switch: str | None = None
    power_on_delay: float = 1
    power_off_delay: float = 30
    power_on_color: tuple[int, int, int] = (0, 0, 0)
    # A `WhenOff`. Left empty, each network controller gets what suits it.
    when_off: str | None = None
    live_protocol: str = LIVE_OFF
    # Left empty, the port and the size are the usual ones.
    live_port: int | None = None
    live_start: int = 1
    live_universe_size: int | None = None
    live_channels: str = "auto"
    live_sender: str = ""
    live_timeout: float = 2.5
    live_gamma: bool = True

    @classmethod
    def read(cls, options: Mapping[str, Any], chip: Chip) -> Self:
        """Read a config entry's options, with defaults for those never set."""
        given: dict[str, Any] = {
            field.name: tuple(value) if isinstance(value, list) else value
            for field in fields(cls)
            if (value := options.get(field.name)) is not None
        }
        given["run_currents"] = tuple(options.get(key, 0) for key in RUN_CURRENTS)
        read = cls(**_usual_power(chip) | given)
        return replace(read, color_order=order_for_chip(read.color_order, chip))

    def for_rendering(
        self, geometry: Geometry, lengths: Sequence[int] = ()
    ) -> RenderOptions:
        """Return what these options say about frames, for runs of these lengths."""
        white_led = temperature_color(self.white_temperature)[:3]
        return RenderOptions(
            color_order=self.color_order,
            tone=Tone(
                channels=geometry.channels,
                gamma=self.gamma,
                white_balance=self.white_balance,
                white_led=WhiteLed(self.white_temperature, white_led),
                dithering=self.dithering,
            ),
            power=self._power(geometry.chip, geometry.groups),
            max_current_ma=self.max_current,
            run_limits=tuple(self._run_limits(geometry.chip, lengths).values()),
            live_gamma=self.live_gamma,
        )

    def _power(self, chip: Chip, groups: int) -> PowerModel:
        return PowerModel(
            idle_ma=chip.idle_ma(groups, self.supply_voltage),
            output_ma=chip.fixed_output_ma or self.channel_current,
        )

    def _run_limits(
        self, chip: Chip, lengths: Sequence[int]
    ) -> dict[str, CurrentLimit]:
        """Return the limits that are set, by option. A lone run has the chain's."""
        bounds = pairwise(accumulate(lengths, initial=0)) if len(lengths) > 1 else ()
        runs = zip(RUN_CURRENTS, self.run_currents, bounds, strict=False)
        return {
            option: CurrentLimit(
                range(start, end), self._power(chip, end - start), most
            )
            for option, most, (start, end) in runs
            if most
        }

    def starving_limit(self, hardware: Hardware) -> tuple[str, CurrentLimit] | None:
        """Return an option whose limit the dark chips use up, if there is one."""
        chip, groups = hardware.geometry.chip, hardware.geometry.groups
        whole = CurrentLimit(range(groups), self._power(chip, groups), self.max_current)
        limits = {"max_current": whole} | self._run_limits(chip, hardware.lengths)
        for option, limit in limits.items():
            if 0 < limit.max_ma <= limit.power.idle_ma:
                return option, limit
        return None


def _usual_power(chip: Chip) -> dict[str, Any]:
    usual = {"supply_voltage": chip.usual_supply_v}
    if chip.output_ma and chip.output_varies:
        usual["channel_current"] = chip.output_ma
    return usual


def order_for_chip(color_order: str, chip: Chip) -> str:
    """Add or drop the W, so that a colour order outlives a change of chip."""
    return "".join(
        letter
        for letter in dict.fromkeys(color_order + chip.channels)
        if letter in chip.channels
    )


def segments(entry: ConfigEntry) -> list[ConfigSubentry]:
    """Return a chain's segments, oldest first."""
    return [
        subentry
        for subentry in entry.subentries.values()
        if subentry.subentry_type in {SUBENTRY_SEGMENT, SUBENTRY_STAIRS}
    ]


def read_ranges(settings: Mapping[str, Any], key: str) -> tuple[Range, ...]:
    """Read stored ranges, which may reach past the end of a shortened chain."""
    return parse_ranges(key, text, MAX_LIGHTS) if (text := settings.get(key)) else ()


def segment_ranges(data: Mapping[str, Any]) -> tuple[Range, ...]:
    """Return a segment's ranges in its own order and direction."""
    ranges = read_ranges(data, CONF_RANGES) or (
        Range(data[CONF_FIRST], data[CONF_LAST]),
    )
    if data.get(CONF_REVERSE):
        return tuple(each.reversed for each in reversed(ranges))
    return ranges


def ranges_data(ranges: Sequence[Range]) -> dict[str, Any]:
    """Return ranges as a segment stores them. `first` and `last` are their bounds."""
    return {
        CONF_RANGES: write_ranges(ranges),
        CONF_FIRST: min(map(min, ranges)),
        CONF_LAST: max(map(max, ranges)),
    }


def read_map(settings: Mapping[str, Any]) -> Map:
    """Read the map in a chain's options or in a segment's data."""
    packed = settings.get(CONF_MAP)
    return Map(
        grid=Grid(
            columns=settings.get(CONF_COLUMNS, 0),
            serpentine=settings.get(CONF_SERPENTINE, False),
            wired_in=WiredIn(settings.get(CONF_WIRED_IN, WiredIn.ROWS)),
            first_corner=Corner(settings.get(CONF_FIRST_CORNER, Corner.TOP_LEFT)),
        ),
        file=unpack_map_file(packed) if packed else None,
        spread=Spread(settings.get(CONF_SPREAD, Spread.AUTO)),
    )


def read_shapes(
    options: Mapping[str, Any], segments: Mapping[str, Mapping[str, Any]], lights: int
) -> dict[str, Shape]:
    """Return the chain's shape, and those of the segments that lie on it."""
    plans = {CHAIN: ViewPlan((Range(1, lights),), read_map(options))} | {
        key: ViewPlan(
            segment_ranges(data), read_map(data), data.get(CONF_DARK_GAPS, False)
        )
        for key, data in segments.items()
    }
    return shapes_of(plans, read_ranges(options, CONF_UNUSED), lights)


def view_shapes(entry: ConfigEntry, geometry: Geometry) -> dict[str, Shape]:
    """Return the shape of each of an entry's views, by its key."""
    by_id = {segment.subentry_id: segment.data for segment in segments(entry)}
    return read_shapes(entry.options, by_id, geometry.lights)
