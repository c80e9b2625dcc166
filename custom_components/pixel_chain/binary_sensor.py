"""Whether live pixels are arriving, from whom, and why not."""

from itertools import zip_longest
from typing import Final, override

from homeassistant.components.binary_sensor import BinarySensorEntity
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import PixelChainConfigEntry
from .entity import LiveEntity, async_add_while_live

PARALLEL_UPDATES = 0

# In the order of `Ignored`'s fields.
_IGNORED: Final = (
    "ignored_reason",
    "ignored_sender",
    "ignored_protocol",
    "ignored_address",
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: PixelChainConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the sensor."""
    async_add_while_live(
        entry.runtime_data, async_add_entities, Platform.BINARY_SENSOR, ReceivingSensor
    )


class ReceivingSensor(LiveEntity, BinarySensorEntity):
    """Whether a stream is arriving, even one that a command has darkened."""

    key = "receiving"
    _unrecorded_attributes = frozenset(_IGNORED)

    @property
    @override
    def is_on(self) -> bool:
        return self.live.status is not None

    @property
    @override
    def extra_state_attributes(self) -> dict[str, str | int | None]:
        status = self.live.status
        attributes: dict[str, str | int | None] = {
            "sender": status.sender if status else None,
            "sender_name": (status.name or None) if status else None,
        }
        if (window := self.live.window) is not None:
            first, last = window.addresses[0], window.addresses[-1]
            unit = "universes" if window.protocol.has_universes else "channels"
            attributes |= {
                "protocol": window.protocol.title,
                "port": window.port,
                unit: f"{first}-{last}" if first < last else str(first),
            }
        return attributes | dict(zip_longest(_IGNORED, self.live.ignored or ()))
