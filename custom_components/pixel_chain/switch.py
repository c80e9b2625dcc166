"""The switch that lets a chain take live pixels."""

from enum import auto
from typing import Any, override

from homeassistant.components.switch import SwitchEntity
from homeassistant.const import STATE_OFF, EntityCategory, Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.restore_state import RestoreEntity

from .const import DOMAIN
from .coordinator import PixelChainConfigEntry
from .engine.chain.views import CHAIN
from .entity import LiveEntity, async_add_while_live
from .messages import ActionFailedError, Refusal
from .registry import unique_id

PARALLEL_UPDATES = 0


class _Refusal(Refusal):
    LIVE_PORT_CLOSED = auto()


async def async_setup_entry(
    hass: HomeAssistant,
    entry: PixelChainConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the switch."""
    coordinator = entry.runtime_data
    if await _async_was_off(hass, unique_id(entry, CHAIN, LiveInputSwitch.key)):
        coordinator.live.restore_off()
    async_add_while_live(
        coordinator, async_add_entities, Platform.SWITCH, LiveInputSwitch
    )


async def _async_was_off(hass: HomeAssistant, switch_id: str) -> bool:
    """Read the switch's restore state, which is all that release 0.2.0 stored."""
    entities = er.async_get(hass)
    if not (
        entity_id := entities.async_get_entity_id(Platform.SWITCH, DOMAIN, switch_id)
    ):
        return False
    # A stand-in, since a disabled switch is never added.
    reader = RestoreEntity()
    reader.hass, reader.entity_id = hass, entity_id
    last = await reader.async_get_last_state()
    return last is not None and last.state == STATE_OFF


class LiveInputSwitch(LiveEntity, SwitchEntity, RestoreEntity):
    """Opens and closes the port for live input.

    The ledger stores the switch. Where it has no answer, the restore state stands in.
    """

    key = "live_input"
    # Or "off" for a whole area would leave the chain deaf.
    _attr_entity_category = EntityCategory.CONFIG

    @property
    @override
    def is_on(self) -> bool:
        return self.live.enabled

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        try:
            self.live.async_switch(on=True)
        except OSError as error:
            raise ActionFailedError(
                _Refusal.LIVE_PORT_CLOSED, reason=str(error.strerror)
            ) from None
        self.async_write_ha_state()
        await self.live.async_save()

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        """End a stream, and close the port."""
        self.live.async_switch(on=False)
        self.async_write_ha_state()
        await self.live.async_save()
