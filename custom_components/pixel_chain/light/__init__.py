"""Lights: one for the chain, one for each segment, and one for each group."""

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import (
    AddConfigEntryEntitiesCallback,
    async_get_current_platform,
    async_get_platforms,
)

from ..const import DOMAIN
from ..coordinator import PixelChainConfigEntry
from ..engine.chain.views import CHAIN
from ..entity import async_add_for_each_view
from ..registry import async_find_entity
from .base import TRANSITION, check_effect
from .group import GroupLights
from .view import ViewLight

__all__ = ["TRANSITION", "ViewLight", "async_view_lights", "check_effect"]

# With no limit, all the calls of one action arrive in one turn of the event loop.
PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: PixelChainConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the lights, the chain's first: the groups take their ids from its id."""
    coordinator = entry.runtime_data
    chain = ViewLight(coordinator, coordinator.data.chain)
    platform = async_get_current_platform()
    await platform.async_add_entities([chain])
    await async_add_for_each_view(
        coordinator, async_add_entities, ViewLight, known=[CHAIN]
    )
    await GroupLights(entry, platform).async_start()


@callback
def async_view_lights(hass: HomeAssistant) -> dict[str, ViewLight]:
    """Return the lights of all running chains and segments, by entity id."""
    lights = {}
    for platform in async_get_platforms(hass, DOMAIN):
        entry = platform.config_entry
        if platform.domain != Platform.LIGHT or entry is None:
            continue
        for view_key in (CHAIN, *entry.subentries):
            entity_id = async_find_entity(hass, entry, view_key, Platform.LIGHT)
            if isinstance(light := platform.entities.get(entity_id or ""), ViewLight):
                lights[light.entity_id] = light
    return lights
