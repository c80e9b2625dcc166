"""The forms for one of a chain's network controllers."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any, Final

from homeassistant.const import CONF_HOST
from homeassistant.helpers.selector import (
    BooleanSelector,
    SelectOptionDict,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    TextSelector,
)
import voluptuous as vol

from ..const import CONF_REVERSE
from ..engine.bridge.network.controller import (
    MAX_CONTROLLERS,
    MAX_UNIVERSE_SIZE,
    Controller,
    usual_universe_size,
)
from ..engine.bridge.network.protocols import NETWORK_PROTOCOLS, NetworkProtocol
from ..engine.chips.chip import Chip
from ..parsing.hosts import host_text
from ..parsing.values import Limits
from ..settings import Hardware
from .fields import Field, Fields
from .forms import number_box

CONTROLLERS: Final = "controllers"
UNIVERSE: Final = "universe"
UNIVERSE_SIZE: Final = "universe_size"


def _host_field(wleds: Mapping[str, str]) -> Field:
    if not wleds:
        return Field(TextSelector(), may_be_empty=True)
    offers = SelectSelectorConfig(
        options=[
            SelectOptionDict(value=host, label=f"{title} ({host})")
            for host, title in wleds.items()
        ],
        custom_value=True,
        sort=True,
        mode=SelectSelectorMode.DROPDOWN,
    )
    return Field(SelectSelector(offers), may_be_empty=True)


def controller_fields(
    protocol: NetworkProtocol, chip: Chip, wleds: Mapping[str, str], *, is_first: bool
) -> Fields:
    """Return the fields that say where a controller is. `wleds` are offered."""
    fields = {CONF_HOST: _host_field(wleds)}
    if (universes := protocol.universes) is not None:
        sizes = Limits(len(chip.channels), MAX_UNIVERSE_SIZE)
        fields[UNIVERSE] = Field.whole(Limits(universes[0], universes[-1]))
        fields[UNIVERSE_SIZE] = Field.whole(sizes)
    if is_first:
        fields[CONTROLLERS] = Field.whole(Limits(1, MAX_CONTROLLERS))
    return fields


def controller_values(old: Hardware | None, index: int, chip: Chip) -> dict[str, Any]:
    """Return what those fields open with: the chain's earlier controller, if any."""
    size = usual_universe_size(len(chip.channels))
    usual = {UNIVERSE: 1, UNIVERSE_SIZE: size, CONTROLLERS: 1}
    if old is None or index >= len(old.controllers):
        return usual
    controller = old.controllers[index]
    values = asdict(controller) | {
        CONF_HOST: host_text(controller, NETWORK_PROTOCOLS[old.bridge].port),
        CONTROLLERS: len(old.controllers),
    }
    # What was only usual for the old chip follows the new one.
    if controller.universe_size == usual_universe_size(len(old.geometry.chip.channels)):
        values[UNIVERSE_SIZE] = size
    return values


def run_form(length_field: str, controller: Controller) -> vol.Schema:
    """Return the fields for the groups on a controller."""
    return vol.Schema(
        {
            vol.Optional(length_field, default=controller.groups): number_box(),
            vol.Optional(CONF_REVERSE, default=controller.reverse): BooleanSelector(),
        }
    )
