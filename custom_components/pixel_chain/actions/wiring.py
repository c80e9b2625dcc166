"""The action that sizes the resistors around a chip. It needs no chain."""

from collections.abc import Mapping
from enum import auto
from typing import Any, Final

from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
import voluptuous as vol

from ..const import CONF_CHIP, DOMAIN
from ..engine.chips.models import CHIPS
from ..engine.chips.resistors import (
    MAX_HEADROOM_V,
    MAX_SWITCHED_MA,
    Design,
    ImpossibleWiringError,
    Remark,
    calculate,
    nearest_e24,
)
from ..messages import InvalidInputError, Refusal, async_phrase
from ..parsing.values import Limits, check_choice

ATTR_CHANNEL_CURRENT: Final = "channel_current"
ATTR_HEADROOM: Final = "headroom"
ATTR_LED_VOLTAGE: Final = "led_voltage"
ATTR_LEDS_IN_SERIES: Final = "leds_in_series"
ATTR_SUPPLY_VOLTAGE: Final = "supply_voltage"

_ACTION: Final = "calculate_wiring"
_CHOICES: Final = [key for key, chip in CHIPS.items() if chip.circuit]
_FIELDS: Final = (
    CONF_CHIP,
    ATTR_SUPPLY_VOLTAGE,
    ATTR_LEDS_IN_SERIES,
    ATTR_LED_VOLTAGE,
    ATTR_HEADROOM,
    ATTR_CHANNEL_CURRENT,
)
_LEDS_IN_SERIES: Final = Limits(1, 30)
# From an infrared LED to a package with many dies in series.
_LED_VOLTAGE: Final = Limits(1, 32)


class _Refusal(Refusal):
    NO_CIRCUIT = auto()
    TOO_MANY_LEDS = auto()
    LED_VOLTAGE_TOO_HIGH = auto()


def _read_design(fields: Mapping[str, Any]) -> Design:
    def number(field: str, limits: Limits) -> float:
        return limits.number(field, fields.get(field))

    def optional(field: str, limits: Limits) -> float | None:
        return number(field, limits) if field in fields else None

    chip = CHIPS[check_choice(CONF_CHIP, fields.get(CONF_CHIP, ""), CHIPS)]
    if (circuit := chip.circuit) is None:
        raise InvalidInputError(
            _Refusal.NO_CIRCUIT, CONF_CHIP, chip=chip.name, choices=", ".join(_CHOICES)
        )
    supply = Limits(chip.min_supply_v, chip.max_supply_v)
    return Design(
        chip=chip,
        circuit=circuit,
        supply_v=number(ATTR_SUPPLY_VOLTAGE, supply),
        leds_in_series=_LEDS_IN_SERIES.whole(
            ATTR_LEDS_IN_SERIES, fields.get(ATTR_LEDS_IN_SERIES)
        ),
        led_v=number(ATTR_LED_VOLTAGE, _LED_VOLTAGE),
        headroom_v=optional(
            ATTR_HEADROOM, Limits(circuit.least_headroom_v, MAX_HEADROOM_V)
        ),
        switched_ma=optional(ATTR_CHANNEL_CURRENT, Limits(1, MAX_SWITCHED_MA)),
    )


def _refusal(design: Design, error: ImpossibleWiringError) -> InvalidInputError:
    figures = {
        "chip": design.chip.name,
        "supply": design.supply_v,
        "leds": design.leds_in_series,
        "led_voltage": design.led_v,
        "needed": error.needed_v,
    }
    if error.most_leds:
        return InvalidInputError(
            _Refusal.TOO_MANY_LEDS, ATTR_LEDS_IN_SERIES, max=error.most_leds, **figures
        )
    return InvalidInputError(_Refusal.LED_VOLTAGE_TOO_HIGH, ATTR_LED_VOLTAGE, **figures)


def _warning(hass: HomeAssistant, design: Design, remark: Remark) -> str:
    figures = {name: f"{round(value, 2):g}" for name, value in remark.figures.items()}
    return async_phrase(hass, remark.key, chip=design.chip.name, **figures)


def _ohms(value: float) -> float:
    """Round to whole ohms, but keep the second digit of a value such as 4.7."""
    rounded = round(value, 1 if value < 10 else 0)
    return int(rounded) if rounded.is_integer() else rounded


@callback
def _async_calculate(call: ServiceCall) -> ServiceResponse:
    design = _read_design(call.data)
    try:
        wiring = calculate(design)
    except ImpossibleWiringError as error:
        raise _refusal(design, error) from error
    return {
        "supply_resistor_ohm": _ohms(wiring.supply_ohm),
        "supply_resistor_e24_ohm": _ohms(nearest_e24(wiring.supply_ohm)),
        "led_resistor_ohm": _ohms(wiring.led_ohm),
        "led_resistor_e24_ohm": _ohms(nearest_e24(wiring.led_ohm)),
        "data_resistor_ohm": _ohms(wiring.data_ohm),
        "data_resistor_e24_ohm": _ohms(nearest_e24(wiring.data_ohm)),
        "supply_resistor_heat_mw": round(wiring.supply_resistor_mw),
        "led_resistor_heat_mw": round(wiring.led_resistor_mw),
        "chip_heat_mw": round(wiring.chip_mw),
        "warnings": [_warning(call.hass, design, each) for each in wiring.warnings],
    }


@callback
def async_setup_wiring(hass: HomeAssistant) -> None:
    """Register `calculate_wiring`."""
    hass.services.async_register(
        DOMAIN,
        _ACTION,
        _async_calculate,
        schema=vol.Schema({vol.Optional(field): object for field in _FIELDS}),
        supports_response=SupportsResponse.ONLY,
    )
