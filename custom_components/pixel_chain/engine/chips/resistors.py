"""The resistors around a chip, by its datasheet's rules."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
import math
from typing import Final, NamedTuple

import numpy as np

from .chip import Chip, Circuit

# The top of the range in which the datasheets want an output.
MAX_HEADROOM_V: Final = 3
# The TM1912's absolute maximum.
MAX_SWITCHED_MA: Final = 60
USUAL_SWITCHED_MA: Final = 20

# The datasheets size the supply resistor to pass this.
_REGULATOR_MA: Final = 10
# With less across a resistor that sets the current, a 0.2 V sag takes a fifth of it.
_STEADY_RESISTOR_V: Final = 1
# What an 0805 resistor is rated for.
_SMALL_RESISTOR_MW: Final = 125
_RATINGS_W: Final = (0.5, 1, 2, 3, 5)
_E24: Final = (
    *(10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30),
    *(33, 36, 39, 43, 47, 51, 56, 62, 68, 75, 82, 91),
)
# A plain wire stands in below 1 Ω.
_STOCK_OHM: Final[tuple[float, ...]] = tuple(
    step * 10**decade / 10 for decade in range(5) for step in _E24
)


class Caution(StrEnum):
    """What is unwise about a wiring. Its text is `common.KEY`."""

    HOT_SUPPLY_RESISTOR = "wiring_hot_supply_resistor"
    HOT_LED_RESISTOR = "wiring_hot_led_resistor"
    HOT_CHIP = "wiring_hot_chip"
    LOW_HEADROOM = "wiring_low_headroom"
    E24_TOO_HIGH = "wiring_e24_too_high"
    HIGH_HEADROOM = "wiring_high_headroom"
    FIXED_CURRENT = "wiring_fixed_current"
    ASSUMED_CURRENT = "wiring_assumed_current"
    UNUSED_HEADROOM = "wiring_unused_headroom"
    UNSTEADY_CURRENT = "wiring_unsteady_current"


class Remark(NamedTuple):
    """A caution, and the figures that go into its message."""

    key: Caution
    figures: Mapping[str, float]


class ImpossibleWiringError(ValueError):
    """The supply is too low. Holds the voltage needed, and the LEDs that fit."""

    def __init__(self, needed_v: float, most_leds: int) -> None:
        super().__init__(f"the LEDs need a supply of {needed_v} V")
        self.needed_v = needed_v
        self.most_leds = most_leds


@dataclass(frozen=True, kw_only=True, slots=True)
class Design:
    """A chip, its supply, and the string of LEDs on each output."""

    chip: Chip
    circuit: Circuit
    supply_v: float
    leds_in_series: int
    led_v: float
    # For a chip that sets its current. None is the datasheet's figure.
    headroom_v: float | None = None
    # For a chip that does not.
    switched_ma: float | None = None

    @property
    def output_ma(self) -> float:
        """The current through a lit string."""
        return self.chip.output_ma or self.switched_ma or USUAL_SWITCHED_MA

    @property
    def spare_v(self) -> float:
        """What the LEDs leave for their resistor and the output."""
        return _tidy(self.supply_v - self.leds_in_series * self.led_v)

    def output_v(self, led_ohm: float) -> float:
        """Return the voltage across a lit output, with this LED resistor."""
        return _tidy(self.spare_v - led_ohm * self.output_ma / 1000)


@dataclass(frozen=True, kw_only=True, slots=True)
class Wiring:
    """The three resistors, of which 0 Ω is a wire, and the heat at full white."""

    supply_ohm: float
    led_ohm: float
    data_ohm: float
    supply_resistor_mw: float
    led_resistor_mw: float
    chip_mw: float
    warnings: tuple[Remark, ...]


def nearest_e24(ohm: float) -> float:
    """Return the E24 value that is off by the smallest factor, or 0 for a wire."""
    if ohm < _STOCK_OHM[0] / 2:
        return 0
    return min(_STOCK_OHM, key=lambda stock: abs(math.log(stock / ohm)))


def calculate(design: Design) -> Wiring:
    """Size the resistors, or raise `ImpossibleWiringError`."""
    chip, circuit, current_ma = design.chip, design.circuit, design.output_ma
    if chip.output_ma is None:
        output_v = least_v = _tidy(circuit.switch_ohm * current_ma / 1000)
    else:
        output_v = design.headroom_v or circuit.headroom_v
        least_v = circuit.least_headroom_v
    if design.spare_v < least_v:
        raise ImpossibleWiringError(
            _tidy(design.leds_in_series * design.led_v + least_v),
            math.floor(_tidy((design.supply_v - least_v) / design.led_v)),
        )

    led_ohm = _tidy(max(design.spare_v - output_v, 0) / current_ma * 1000)
    if chip.output_ma is None:
        warnings = list(_switch_warnings(design))
    else:
        # The output takes up whatever a stock resistor is off by.
        fitted_ohm = _fitted_ohm(design, led_ohm)
        warnings = list(_headroom_warnings(design, output_v, led_ohm, fitted_ohm))
        output_v = design.output_v(fitted_ohm)

    supply_ohm = _supply_ohm(circuit, design.supply_v)
    chip_v = min(design.supply_v, circuit.regulator_v)
    own_ma = chip.own_draw_ma
    if supply_ohm:
        own_ma = max(own_ma, (design.supply_v - chip_v) / supply_ohm * 1000)
    supply_resistor_mw = own_ma**2 * supply_ohm / 1000
    led_resistor_mw = (design.spare_v - output_v) * current_ma
    outputs = chip.groups_per_chip * len(chip.channels)
    chip_mw = chip_v * own_ma + outputs * output_v * current_ma

    warnings += _resistor_warnings(Caution.HOT_SUPPLY_RESISTOR, supply_resistor_mw)
    warnings += _resistor_warnings(Caution.HOT_LED_RESISTOR, led_resistor_mw)
    if chip_mw > circuit.package_mw:
        figures = {"heat": math.ceil(chip_mw), "limit": circuit.package_mw}
        warnings.append(Remark(Caution.HOT_CHIP, figures))
    return Wiring(
        supply_ohm=supply_ohm,
        led_ohm=led_ohm,
        data_ohm=next(ohm for top, ohm in circuit.data_table if design.supply_v <= top),
        supply_resistor_mw=supply_resistor_mw,
        led_resistor_mw=led_resistor_mw,
        chip_mw=chip_mw,
        warnings=tuple(warnings),
    )


def _tidy(number: float) -> float:
    """Drop the float error by which 12 − 3 × 3.6 would fall short of 1.2."""
    return round(number, 6)


def _supply_ohm(circuit: Circuit, supply_v: float) -> float:
    if circuit.supply_table:
        volts, ohms = zip(*circuit.supply_table, strict=True)
        return float(np.interp(supply_v, volts, ohms))
    return _tidy(max(supply_v - circuit.regulator_v, 0) / _REGULATOR_MA * 1000)


def _fitted_ohm(design: Design, led_ohm: float) -> float:
    """Return the nearest E24 value, or the next lower if that starves the output."""
    nearest = nearest_e24(led_ohm)
    if design.output_v(nearest) >= design.circuit.good_headroom_v:
        return nearest
    return max((stock for stock in _STOCK_OHM if stock <= led_ohm), default=0)


def _headroom_warnings(
    design: Design, wanted_v: float, led_ohm: float, fitted_ohm: float
) -> Iterator[Remark]:
    wanted_v = max(wanted_v, design.circuit.good_headroom_v)
    nearest, left_v = nearest_e24(led_ohm), design.output_v(fitted_ohm)
    if design.spare_v < wanted_v or left_v < design.circuit.good_headroom_v:
        yield Remark(Caution.LOW_HEADROOM, {"left": left_v, "wanted": wanted_v})
    if fitted_ohm != nearest:
        yield Remark(Caution.E24_TOO_HIGH, {"nearest": nearest, "lower": fitted_ohm})
    if left_v > MAX_HEADROOM_V:
        figures = {"resistor": fitted_ohm, "left": left_v, "most": MAX_HEADROOM_V}
        yield Remark(Caution.HIGH_HEADROOM, figures)
    if design.switched_ma not in (None, design.output_ma):
        yield Remark(Caution.FIXED_CURRENT, {"current": design.output_ma})


def _switch_warnings(design: Design) -> Iterator[Remark]:
    if design.switched_ma is None:
        yield Remark(Caution.ASSUMED_CURRENT, {"current": design.output_ma})
    if design.headroom_v is not None:
        yield Remark(Caution.UNUSED_HEADROOM, {})
    if design.spare_v < _STEADY_RESISTOR_V:
        yield Remark(Caution.UNSTEADY_CURRENT, {"left": design.spare_v})


def _resistor_warnings(key: Caution, heat_mw: float) -> Iterator[Remark]:
    if heat_mw > _SMALL_RESISTOR_MW:
        # Half of its rating keeps a resistor cool enough inside a sleeve.
        rating = next(watts for watts in _RATINGS_W if watts * 500 >= heat_mw)
        yield Remark(key, {"heat": round(heat_mw), "rating": rating})
