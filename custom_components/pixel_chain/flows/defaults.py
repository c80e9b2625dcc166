"""The options that a new chain starts with, and those that outlive new hardware."""

from typing import Any, Final

from homeassistant.config_entries import ConfigEntry

from ..connection.kinds import BRIDGES
from ..const import CONF_COLOR_ORDER
from ..engine.chain.views import CHAIN
from ..settings import RUN_CURRENTS, Hardware, Options, order_for_chip, view_shapes

_VOLTAGE: Final = "supply_voltage"
_CURRENT: Final = "channel_current"


def usual_order(hardware: Hardware) -> str:
    """Return the strip's order. Other boards than ours reorder, so they get RGB."""
    chip, kind = hardware.geometry.chip, BRIDGES.get(hardware.bridge)
    if chip.strip_order and kind and kind.has_firmware:
        return chip.strip_order
    return chip.channels


def first_options(hardware: Hardware) -> dict[str, Any]:
    """Return the options of a new chain."""
    order = usual_order(hardware)
    return {} if order == hardware.geometry.chip.channels else {CONF_COLOR_ORDER: order}


def carry_options(entry: ConfigEntry, new: Hardware) -> dict[str, Any]:
    """Keep what the user chose. What was only usual for the old hardware follows."""
    old, options = Hardware.read(entry.data), dict(entry.options)
    old_chip, chip = old.geometry.chip, new.geometry.chip
    before = Options.read(options, old_chip)

    if before.color_order != usual_order(old):
        options[CONF_COLOR_ORDER] = order_for_chip(before.color_order, chip)
    elif CONF_COLOR_ORDER in options:
        options[CONF_COLOR_ORDER] = usual_order(new)
    else:
        options |= first_options(new)

    if len(old.runs) > 1 >= len(new.runs) and (own := options.pop(RUN_CURRENTS[0], 0)):
        # The run that is left keeps its supply, whose limit is now the chain's.
        options["max_current"] = min(own, before.max_current or own)

    if (
        any(before.power_on_color)
        and view_shapes(entry, new.geometry)[CHAIN].unused.any()
    ):
        # Left from an earlier Pico, it would light the unused groups on the next.
        del options["power_on_color"]

    if chip != old_chip:
        volts = before.supply_voltage
        if _VOLTAGE in options and not chip.min_supply_v <= volts <= chip.max_supply_v:
            # Only a chip behind a supply resistor is run at the top of its range.
            highest = chip.resistor_draw_ma and volts > chip.max_supply_v
            options[_VOLTAGE] = chip.max_supply_v if highest else chip.usual_supply_v
        # One strip's current is no guide to another's.
        if chip.output_varies or old_chip.output_varies:
            options.pop(_CURRENT, None)
    return options
