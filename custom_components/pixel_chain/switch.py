"""The switch that lets a chain take live pixels."""

from enum import auto
from typing import Any, override

from homeassistant.components.switch import SwitchEntity
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.restore_state import RestoreEntity

from .const import DOMAIN
from .coordinator import PixelChainConfigEntry
from .entity import LiveEntity
from .messages import Refusal

PARALLEL_UPDATES = 0


class _Refusal(Refusal):
    LIVE_PORT_CLOSED = auto()


async def async_setup_entry(
    hass: HomeAssistant,
    entry: PixelChainConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the switch."""
    async_add_entities([LiveInputSwitch(entry.runtime_data, "live_input")])


class LiveInputSwitch(LiveEntity, SwitchEntity, RestoreEntity):
    """While it is off, the chain does not listen.

    The ledger stores it. The restore state stands in where the ledger has no answer.
    """

    # Or "off" for a whole area would leave the chain deaf.
    _attr_entity_category = EntityCategory.CONFIG

    @property
    @override
    def is_on(self) -> bool:
        """Whether streams are wanted."""
        return self.live.enabled

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        """Open the port."""
        try:
            self.live.async_switch(on=True)
        except OSError as error:
            raise HomeAssistantError(
                translation_domain=DOMAIN,
                translation_key=_Refusal.LIVE_PORT_CLOSED,
                translation_placeholders={"reason": str(error.strerror)},
            ) from None
        self.async_write_ha_state()
        await self.live.async_save()

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        """End a stream, and close the port."""
        self.live.async_switch(on=False)
        self.async_write_ha_state()
        await self.live.async_save()
